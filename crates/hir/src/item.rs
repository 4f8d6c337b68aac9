//! Classes and their members, with whole signatures.

use crate::{Child, ClassId, ExprId, Ident, Modifiers, Name, Site, StmtId, TypeRef, Variable};

/// A class or interface. The ids in it belong to the [`Code`](crate::Code) of its
/// [`Class`](crate::Class), or for a local class to that of the body around it.
#[derive(Clone, Debug, PartialEq)]
pub struct ClassItem {
    /// Empty for an anonymous class.
    pub name: Ident,
    /// What kind of class it is.
    pub kind: ClassKind,
    /// Written and implied.
    pub modifiers: Modifiers,
    /// Its annotations.
    pub annotations: Box<[ExprId]>,
    /// Its type parameters.
    pub type_parameters: Box<[TypeParameter]>,
    /// What a class extends, if it says so.
    pub superclass: Option<TypeRef>,
    /// What a class implements, or an interface extends.
    pub interfaces: Box<[TypeRef]>,
    /// The `permits` clause.
    pub permits: Box<[TypeRef]>,
    /// The components of a record. Each also has a field and an accessor among the members.
    pub components: Box<[Variable]>,
    /// With the enum constants, in the order of the text.
    pub fields: Vec<Field>,
    /// With the constructors, in the order of the text, and then the implicit ones.
    pub methods: Vec<Method>,
    /// The initializer blocks.
    pub initializers: Vec<Initializer>,
    /// The member classes and interfaces.
    pub classes: Vec<MemberClass>,
    /// Sorted by the hash of the name.
    by_name: Box<[(u32, Member)]>,
}

/// The kinds of class and interface.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ClassKind {
    /// A class that is neither an enum nor a record.
    Class,
    /// An interface that is not an annotation interface.
    Interface,
    /// An enum.
    Enum,
    /// A record.
    Record,
    /// An `@interface`.
    Annotation,
}

impl ClassKind {
    /// Whether this is an interface of either kind.
    #[inline]
    pub fn is_interface(self) -> bool {
        matches!(self, ClassKind::Interface | ClassKind::Annotation)
    }
}

/// A member of a [`ClassItem`], by its index in the list of its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Member {
    /// One of the fields.
    Field(u32),
    /// One of the methods and constructors.
    Method(u32),
    /// One of the initializer blocks.
    Initializer(u32),
    /// One of the member classes.
    Class(u32),
}

impl Member {
    /// Another of the same kind.
    pub(crate) fn with_index(self, index: u32) -> Member {
        match self {
            Member::Field(_) => Member::Field(index),
            Member::Method(_) => Member::Method(index),
            Member::Initializer(_) => Member::Initializer(index),
            Member::Class(_) => Member::Class(index),
        }
    }
}

/// `T extends A & B`
#[derive(Clone, Debug, PartialEq)]
pub struct TypeParameter {
    /// Its name.
    pub name: Ident,
    /// Its annotations.
    pub annotations: Box<[ExprId]>,
    /// Empty if it has none.
    pub bounds: Box<[TypeRef]>,
}

/// Where the body of a method or the initializer of a field is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Placement<Id> {
    /// There is none in source.
    Absent,
    /// In the same [`Code`](crate::Code) as the member: it is in a local class, or may be a constant.
    Inline(Id),
    /// In a [`Body`](crate::Body) of its own, so that an edit there leaves the class equal.
    Separate,
}

impl<Id: Into<Child>> Placement<Id> {
    fn widened(self) -> Placement<Child> {
        match self {
            Placement::Absent => Placement::Absent,
            Placement::Inline(id) => Placement::Inline(id.into()),
            Placement::Separate => Placement::Separate,
        }
    }

    /// Whether there is one.
    pub fn is_present(&self) -> bool {
        !matches!(self, Placement::Absent)
    }
}

/// A field or an enum constant.
#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    /// Its name.
    pub name: Ident,
    /// Written and implied.
    pub modifiers: Modifiers,
    /// Its annotations.
    pub annotations: Box<[ExprId]>,
    /// Its type.
    pub ty: TypeRef,
    /// What it is initialized with.
    pub initializer: Placement<ExprId>,
}

impl Field {
    /// Whether it is `final` and has no initializer (JLS 4.12.4), not even a generated one.
    pub fn is_blank_final(&self) -> bool {
        self.modifiers.is_final()
            && !self.initializer.is_present()
            && !self.modifiers.contains(Modifiers::GENERATED)
    }
}

/// A method, a constructor, or an element of an annotation interface.
#[derive(Clone, Debug, PartialEq)]
pub struct Method {
    /// [`Name::CONSTRUCTOR`] for a constructor.
    pub name: Ident,
    /// Written and implied.
    pub modifiers: Modifiers,
    /// Its annotations.
    pub annotations: Box<[ExprId]>,
    /// Its type parameters.
    pub type_parameters: Box<[TypeParameter]>,
    /// `A this`. Its name is what is written after the type, such as `Outer.this`.
    pub receiver: Option<Box<Variable>>,
    /// Its parameters. Those from a class file may have no names.
    pub parameters: Box<[Variable]>,
    /// `void` for a constructor.
    pub result: TypeRef,
    /// The `throws` clause.
    pub throws: Box<[TypeRef]>,
    /// The default value of an annotation's element.
    pub default_value: Option<ExprId>,
    /// Its block.
    pub body: Placement<StmtId>,
}

impl Method {
    /// A method with no annotations, type parameters, `throws` clause or body.
    pub(crate) fn new(
        name: Ident,
        modifiers: Modifiers,
        parameters: Box<[Variable]>,
        result: TypeRef,
    ) -> Method {
        Method {
            name,
            modifiers,
            annotations: Box::default(),
            type_parameters: Box::default(),
            receiver: None,
            parameters,
            result,
            throws: Box::default(),
            default_value: None,
            body: Placement::Absent,
        }
    }

    /// Whether this is a constructor.
    pub fn is_constructor(&self) -> bool {
        self.name.name == Name::CONSTRUCTOR
    }
}

/// `{ ... }` or `static { ... }` in a class.
#[derive(Clone, Debug, PartialEq)]
pub struct Initializer {
    /// Whether it is `static`.
    pub is_static: bool,
    /// Its first token.
    pub site: Site,
    /// How many fields are declared before it.
    pub fields_before: u32,
    /// Its block.
    pub body: Placement<StmtId>,
}

/// A member class or interface.
#[derive(Clone, Debug, PartialEq)]
pub enum MemberClass {
    /// One that is looked up on its own, with its simple name.
    Declared(Name, ClassId),
    /// One within a local class.
    Inline(Box<ClassItem>),
}

impl ClassItem {
    /// A class with no supertypes or members.
    pub(crate) fn new(name: Ident, kind: ClassKind, modifiers: Modifiers) -> ClassItem {
        ClassItem {
            name,
            kind,
            modifiers,
            annotations: Box::default(),
            type_parameters: Box::default(),
            superclass: None,
            interfaces: Box::default(),
            permits: Box::default(),
            components: Box::default(),
            fields: Vec::new(),
            methods: Vec::new(),
            initializers: Vec::new(),
            classes: Vec::new(),
            by_name: Box::default(),
        }
    }

    /// Ends the adding of members.
    pub(crate) fn index_members(&mut self) {
        self.fields.shrink_to_fit();
        self.methods.shrink_to_fit();
        let hashed = |member| (self.name_of(member).stable_hash() as u32, member);
        let mut by_name: Box<[_]> = self.members().map(hashed).collect();
        by_name.sort_unstable();
        self.by_name = by_name;
    }

    /// All members: the fields, methods, initializers and classes.
    pub fn members(&self) -> impl Iterator<Item = Member> + use<> {
        let fields = (0..self.fields.len() as u32).map(Member::Field);
        let methods = (0..self.methods.len() as u32).map(Member::Method);
        let initializers = (0..self.initializers.len() as u32).map(Member::Initializer);
        let classes = (0..self.classes.len() as u32).map(Member::Class);
        fields.chain(methods).chain(initializers).chain(classes)
    }

    /// The members of one name, in the order of [`ClassItem::members`].
    #[inline]
    pub fn members_named(&self, name: Name) -> impl Iterator<Item = Member> {
        let hash = name.stable_hash() as u32;
        let rest = &self.by_name[self.by_name.partition_point(|it| it.0 < hash)..];
        let alike = rest.iter().take_while(move |it| it.0 == hash).map(|it| it.1);
        alike.filter(move |&member| self.name_of(member) == name)
    }

    /// Where a member of this name is, or would be, in an order that keeps namesakes together.
    pub(crate) fn place_by_name(&self, name: Name, member: Member) -> usize {
        self.by_name.partition_point(|&it| it < (name.stable_hash() as u32, member))
    }

    /// The member at a place of that order.
    pub(crate) fn member_by_name(&self, place: usize) -> Option<Member> {
        Some(self.by_name.get(place)?.1)
    }

    /// Where the block or the initializer of a member is.
    pub fn body_of(&self, member: Member) -> Placement<Child> {
        match member {
            Member::Field(index) => self.fields[index as usize].initializer.widened(),
            Member::Method(index) => self.methods[index as usize].body.widened(),
            Member::Initializer(index) => self.initializers[index as usize].body.widened(),
            Member::Class(_) => Placement::Absent,
        }
    }

    /// The name of a member. That of an initializer is empty.
    #[inline]
    pub fn name_of(&self, member: Member) -> Name {
        match member {
            Member::Field(index) => self.fields[index as usize].name.name,
            Member::Method(index) => self.methods[index as usize].name.name,
            Member::Initializer(_) => Name::default(),
            Member::Class(index) => match &self.classes[index as usize] {
                MemberClass::Declared(name, _) => *name,
                MemberClass::Inline(item) => item.name.name,
            },
        }
    }
}
