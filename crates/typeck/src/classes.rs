//! Classes, fields and methods with their types, each worked out when it is first asked for.

mod access;
mod families;
mod functional;
mod hierarchy;
mod members;
mod overriding;
mod signature;

use std::cell::Cell;

use nova_java_db::File;
use nova_java_hir::{
    self as hir, ClassId, ClassItem, ClassKind, Code, Member, MemberClass, Modifiers, Name,
    PackageMember, Primitive, Site, TypeParameter,
};

pub(crate) use self::functional::NotFunctional;
pub use self::hierarchy::{Hierarchy, Supertypes};
pub use self::signature::Signature;
use crate::env::once;
use crate::handle::Handle;
use crate::names::{Entry, Scope};
use crate::report::{Location, Origin};
use crate::types::{Ty, Types, Var, VarOrigin};
use crate::{Env, Reach};

/// A class or interface.
pub type Class<'a> = Handle<'a, ClassData<'a>>;

/// A field or an enum constant.
pub type Field<'a> = Handle<'a, FieldData<'a>>;

/// A method or a constructor.
pub type Method<'a> = Handle<'a, MethodData<'a>>;

/// What a [`Class`] points to.
pub struct ClassData<'a> {
    /// A class that is declared within a body has none.
    pub id: Option<ClassId>,
    /// Its declaration.
    pub item: &'a ClassItem,
    pub(crate) code: &'a Code,
    /// What the sites of its declaration belong to.
    pub origin: Origin,
    /// Its package.
    pub package: Name,
    /// The innermost class around it.
    pub outer: Option<Class<'a>>,
    /// Where a local or anonymous class is declared.
    declared_in: Option<Scope<'a>>,
    /// Whether its instances have one of `outer` around them (JLS 8.1.3).
    pub(crate) is_inner: bool,
    /// Its type parameters.
    pub type_parameters: &'a [Var<'a>],
    /// Whether it, or a class that it is an inner member of, has type parameters.
    pub(crate) is_generic: bool,
    pub(crate) boxes: Option<Primitive>,
    pub(crate) raw: Cell<Option<Ty<'a>>>,
    declared_type: Cell<Option<Ty<'a>>>,
    header_scope: Cell<Option<Scope<'a>>>,
    body_scope: Cell<Option<Scope<'a>>>,
    inheritance: hierarchy::Inheritance<'a>,
    functional: Cell<Option<Result<&'a [Method<'a>], NotFunctional>>>,
    fields: &'a [Cell<Option<Field<'a>>>],
    methods: &'a [Cell<Option<Method<'a>>>],
    classes: &'a [Cell<Option<Option<Class<'a>>>>],
}

/// What a [`Field`] points to.
pub struct FieldData<'a> {
    /// The class that declares it.
    pub class: Class<'a>,
    /// Its place among the fields of that class.
    pub index: u32,
    /// Its declaration.
    pub item: &'a hir::Field,
    ty: Cell<Option<Ty<'a>>>,
    pub(crate) constant: Cell<Option<crate::Constancy<'a>>>,
}

/// What a [`Method`] points to.
pub struct MethodData<'a> {
    /// The class that declares it.
    pub class: Class<'a>,
    /// Its place among the methods of that class.
    pub index: u32,
    /// Its declaration.
    pub item: &'a hir::Method,
    /// Its type parameters.
    pub type_parameters: &'a [Var<'a>],
    /// Where the types of its signature are resolved.
    pub(crate) scope: Scope<'a>,
    signature: Cell<Option<&'a Signature<'a>>>,
}

impl<'a> Class<'a> {
    /// Its simple name, which is empty for an anonymous class.
    #[inline]
    pub fn name(self) -> Name {
        self.item.name.name
    }

    /// Written and implied.
    #[inline]
    pub fn modifiers(self) -> Modifiers {
        self.item.modifiers
    }

    /// Whether it has any of these modifiers.
    #[inline]
    pub fn has(self, modifiers: Modifiers) -> bool {
        self.item.modifiers.intersects(modifiers)
    }

    /// Whether it is an interface of either kind.
    #[inline]
    pub fn is_interface(self) -> bool {
        self.item.kind.is_interface()
    }

    /// Whether it is of this kind.
    #[inline]
    pub fn is(self, kind: ClassKind) -> bool {
        self.item.kind == kind
    }

    /// Whether it is a member of another class.
    pub fn is_member(self) -> bool {
        self.outer.is_some() && self.declared_in.is_none()
    }

    /// Whether it is declared by a statement or an expression.
    pub fn is_local(self) -> bool {
        self.declared_in.is_some()
    }

    /// Whether it is declared by an expression.
    pub fn is_anonymous(self) -> bool {
        self.is_local() && self.name().is_empty()
    }

    /// Whether it is a local class whose enclosing instance has type arguments.
    pub(crate) fn is_local_in_generic(self) -> bool {
        self.is_local() && self.is_inner && self.outer.is_some_and(|it| it.is_generic)
    }

    pub(crate) fn declaring_scope(self) -> Option<Scope<'a>> {
        self.declared_in
    }

    /// Itself and the classes around it, from the innermost.
    pub fn with_outer_classes(self) -> impl Iterator<Item = Class<'a>> {
        std::iter::successors(Some(self), |class| class.outer)
    }

    /// The top-level class that it is declared within.
    pub fn outermost(self) -> Class<'a> {
        self.with_outer_classes().last().unwrap_or(self)
    }

    /// The source file that declares it.
    pub fn file(self) -> Option<File> {
        self.origin.file()
    }

    /// A site within its declaration.
    pub fn at(self, site: Site) -> Location {
        Location { origin: self.origin, site }
    }

    /// Its name in its declaration.
    pub fn location(self) -> Location {
        self.at(self.item.name.site)
    }

    /// What messages call its kind.
    pub fn noun(self) -> &'static str {
        match self.item.kind {
            ClassKind::Class => "class",
            ClassKind::Interface => "interface",
            ClassKind::Enum => "enum",
            ClassKind::Record => "record",
            ClassKind::Annotation => "annotation interface",
        }
    }
}

impl Field<'_> {
    /// Its name.
    #[inline]
    pub fn name(self) -> Name {
        self.item.name.name
    }

    /// Written and implied.
    #[inline]
    pub fn modifiers(self) -> Modifiers {
        self.item.modifiers
    }

    /// Its name in its declaration.
    pub fn location(self) -> Location {
        self.class.at(self.item.name.site)
    }

    /// Whether it is `final` and has no initializer (JLS 4.12.4).
    pub(crate) fn is_blank_final(self) -> bool {
        self.item.is_blank_final()
    }
}

impl Method<'_> {
    /// Its name, which is `<init>` for a constructor.
    #[inline]
    pub fn name(self) -> Name {
        self.item.name.name
    }

    /// Its name, or for a constructor that of its class.
    pub fn shown_name(self) -> Name {
        if self.is_constructor() { self.class.name() } else { self.name() }
    }

    /// Written and implied.
    #[inline]
    pub fn modifiers(self) -> Modifiers {
        self.item.modifiers
    }

    /// Whether it has any of these modifiers.
    #[inline]
    pub fn has(self, modifiers: Modifiers) -> bool {
        self.item.modifiers.intersects(modifiers)
    }

    /// Whether it is of variable arity.
    #[inline]
    pub fn is_varargs(self) -> bool {
        self.has(Modifiers::VARARGS)
    }

    /// Whether it is a constructor.
    #[inline]
    pub fn is_constructor(self) -> bool {
        self.item.is_constructor()
    }

    /// Whether a call with this many arguments could mean it (JLS 15.12.2.1).
    #[inline]
    pub fn accepts_count(self, arguments: usize) -> bool {
        let parameters = self.item.parameters.len();
        arguments == parameters || self.is_varargs() && arguments + 1 >= parameters
    }

    /// Its name in its declaration.
    pub fn location(self) -> Location {
        self.class.at(self.item.name.site)
    }
}

/// What a class gets from the place where it is declared.
struct Surroundings<'a> {
    id: Option<ClassId>,
    code: &'a Code,
    origin: Origin,
    package: Name,
    outer: Option<Class<'a>>,
    declared_in: Option<Scope<'a>>,
}

impl<'a> Env<'a> {
    /// The class with this id, unless it is gone or cannot be read.
    pub fn class(&'a self, id: ClassId) -> Option<Class<'a>> {
        if let Some(known) = self.caches.classes.get(&id) {
            return known;
        }
        // A corrupt class file may claim to lie within itself.
        self.caches.classes.insert(id, None);
        let hir::Class { package, outer, item, code } = id.lookup(self.db)?;
        let outer = outer.and_then(|outer| hir::with_stack(|| self.class(outer)));
        let (origin, package) = (Origin::Class(id), *package);
        let around = Surroundings { id: Some(id), code, origin, package, outer, declared_in: None };
        let class = self.new_class(item, around);
        self.caches.classes.insert(id, Some(class));
        Some(class)
    }

    /// A local or anonymous class, which is declared in `scope` by code of `origin`.
    pub(crate) fn local_class(
        &'a self,
        item: &'a ClassItem,
        code: &'a Code,
        origin: Origin,
        scope: Scope<'a>,
    ) -> Class<'a> {
        let (package, outer) = (scope.package, scope.class);
        self.new_class(
            item,
            Surroundings { id: None, code, origin, package, outer, declared_in: Some(scope) },
        )
    }

    fn new_class(&'a self, item: &'a ClassItem, around: Surroundings<'a>) -> Class<'a> {
        let Surroundings { id, code, origin, package, outer, declared_in } = around;
        let is_inner = outer.is_some()
            && item.kind == ClassKind::Class
            && !item.modifiers.is_static()
            && declared_in.is_none_or(|scope| !scope.is_static());
        let type_parameters = self.declare_variables(&item.type_parameters, origin);
        let is_in_generic =
            is_inner && declared_in.is_none() && outer.is_some_and(|it| it.is_generic);
        let is_box = |it: &Primitive| item.name.name == it.box_name();
        let is_in_java_lang = outer.is_none() && package == "java.lang";
        let class = self.handle(ClassData {
            id,
            item,
            code,
            origin,
            package,
            outer,
            declared_in,
            is_inner,
            type_parameters,
            is_generic: !type_parameters.is_empty() || is_in_generic,
            boxes: is_in_java_lang.then(|| Primitive::ALL.into_iter().find(is_box)).flatten(),
            raw: Cell::default(),
            declared_type: Cell::default(),
            header_scope: Cell::default(),
            body_scope: Cell::default(),
            inheritance: hierarchy::Inheritance::default(),
            functional: Cell::default(),
            fields: self.list(item.fields.iter().map(|_| Cell::default())),
            methods: self.list(item.methods.iter().map(|_| Cell::default())),
            classes: self.list(item.classes.iter().map(|_| Cell::default())),
        });
        type_parameters.iter().for_each(|it| it.scope.set(Some(self.header_scope(class))));
        class
    }

    fn declare_variables(
        &'a self,
        parameters: &'a [TypeParameter],
        origin: Origin,
    ) -> &'a [Var<'a>] {
        self.list(parameters.iter().map(|parameter| {
            let location = Location { origin, site: parameter.name.site };
            self.new_variable(VarOrigin::Declared(parameter, location), None)
        }))
    }

    /// What this module sees of a package.
    pub fn package(&'a self, name: Name) -> &'a hir::Package {
        self.caches.packages.get_or(name, || match self.reach {
            Reach::Workspace => hir::package(self.db, self.module, name),
            Reach::File => hir::platform_package(self.db, self.module, name),
        })
    }

    /// The class that a class file means by `package.Outer$Inner`. It may be one in source.
    pub(crate) fn binary_class(&'a self, package: Name, name: Name) -> Option<Class<'a>> {
        let id_of = |name| {
            let (PackageMember::Class(id) | PackageMember::Duplicate(id)) =
                self.package(package).class(name)?;
            Some(id)
        };
        let in_source = || {
            let (top_level, nested) = name.as_str().split_once('$')?;
            let top_level =
                self.class(id_of(Name::new(top_level)).filter(|id| id.file().is_some())?)?;
            nested
                .split('$')
                .try_fold(top_level, |outer, name| self.declared_class(outer, Name::new(name)))
        };
        let find = || in_source().or_else(|| self.class(id_of(name)?));
        self.caches.binary_classes.get_or((package, name), find)
    }

    /// The scope of a class's type parameters, supertypes and annotations.
    pub(crate) fn header_scope(&'a self, class: Class<'a>) -> Scope<'a> {
        once(&class.header_scope, || {
            let around = match (class.declared_in, class.outer, class.file()) {
                (Some(scope), ..) if class.is_anonymous() => scope,
                (Some(scope), ..) => self.push(scope, Entry::LocalClass(class)),
                (None, Some(outer), _) => hir::with_stack(|| self.body_scope(outer)),
                (None, None, Some(file)) => self.file_scope(file).scope(self),
                (None, None, None) => self.root_scope(class.package, None),
            };
            self.push(around, Entry::ClassHeader(class))
        })
    }

    /// The scope of a `permits` clause, which may name the private members of its class (JLS 6.6.1).
    pub(crate) fn permits_scope(&'a self, class: Class<'a>) -> Scope<'a> {
        self.push(self.header_scope(class), Entry::Permits(class))
    }

    /// The scope of a class's members.
    pub fn body_scope(&'a self, class: Class<'a>) -> Scope<'a> {
        once(&class.body_scope, || self.push(self.header_scope(class), Entry::ClassBody(class)))
    }

    /// The type of `this` in a class: the class with its own type parameters as arguments.
    pub fn declared_type(&'a self, class: Class<'a>) -> Ty<'a> {
        once(&class.declared_type, || {
            let arguments: Types<'a> =
                class.type_parameters.iter().map(|&it| self.variable_type(it)).collect();
            let outer = class.outer.filter(|_| class.is_inner && class.is_member());
            self.class_type(
                class,
                &arguments,
                outer.map(|it| hir::with_stack(|| self.declared_type(it))),
            )
        })
    }

    /// The field of a class that has this index.
    #[inline]
    pub fn field(&'a self, class: Class<'a>, index: u32) -> Field<'a> {
        once(&class.fields[index as usize], || {
            let (item, (ty, constant)) = (&class.item.fields[index as usize], Default::default());
            self.handle(FieldData { class, index, item, ty, constant })
        })
    }

    /// The method or constructor of a class that has this index.
    #[inline]
    pub fn method(&'a self, class: Class<'a>, index: u32) -> Method<'a> {
        once(&class.methods[index as usize], || {
            let item = &class.item.methods[index as usize];
            let type_parameters = self.declare_variables(&item.type_parameters, class.origin);
            let mut scope = self.member_scope(class, Member::Method(index));
            if !type_parameters.is_empty() {
                scope = self.push(scope, Entry::TypeParameters(type_parameters));
                type_parameters.iter().for_each(|it| it.scope.set(Some(scope)));
            }
            let signature = Cell::default();
            self.handle(MethodData { class, index, item, type_parameters, scope, signature })
        })
    }

    /// The member class that has this index, unless it cannot be read.
    pub fn member_class(&'a self, outer: Class<'a>, index: u32) -> Option<Class<'a>> {
        once(&outer.classes[index as usize], || match &outer.item.classes[index as usize] {
            MemberClass::Declared(_, id) => self.class(*id),
            MemberClass::Inline(item) => {
                let ClassData { code, origin, package, .. } = *outer;
                let around = Surroundings {
                    id: None,
                    code,
                    origin,
                    package,
                    outer: Some(outer),
                    declared_in: None,
                };
                Some(self.new_class(item, around))
            }
        })
    }

    /// The type of a field, as it is declared.
    #[inline]
    pub fn field_type(&'a self, field: Field<'a>) -> Ty<'a> {
        once(&field.ty, || {
            self.resolve_type(
                &field.item.ty,
                self.member_scope(field.class, Member::Field(field.index)),
            )
        })
    }
}
