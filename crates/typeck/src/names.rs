//! Scopes (JLS 6.3), and what a simple name means in one (JLS 6.4, 6.5).

mod imports;
mod local_index;
mod lookup;
mod on_demand;
mod type_names;
mod visible;
mod well_formed;

use std::cell::Cell;

use nova_java_hir::{Constant, Ident, Member, Name, Variable};

pub(crate) use self::imports::{Container, FileScope};
use self::local_index::LocalIndex;
pub(crate) use self::lookup::{Found, Instance, Lookup, TypeName, Value};
pub(crate) use self::type_names::{PackageOrType, TypeResolver};
pub use self::visible::Visible;
use crate::Env;
use crate::classes::Class;
use crate::handle::Handle;
use crate::report::Location;
use crate::types::{Ty, Var};

/// A point in the code, as the chain of all that is declared around it. It never changes, so a
/// lambda can keep its scope until its parameter types are known.
pub type Scope<'a> = Handle<'a, ScopeData<'a>>;

/// What a [`Scope`] points to.
pub struct ScopeData<'a> {
    pub(crate) entry: Entry<'a>,
    parent: Option<Scope<'a>>,
    /// The nearest scope further out that is not a local variable's.
    beyond_locals: Option<Scope<'a>>,
    /// The variables from here up to there.
    locals: LocalIndex<'a>,
    /// The innermost class whose body this is in.
    pub class: Option<Class<'a>>,
    /// The same, but a class's header counts as within it.
    pub(crate) enclosing_class: Option<Class<'a>>,
    pub(crate) member: Option<&'a MemberScope>,
    /// The package of the code.
    pub package: Name,
    /// None within a class file.
    pub(crate) file: Option<FileScope<'a>>,
}

#[derive(Clone, Copy)]
pub(crate) enum Entry<'a> {
    Root,
    /// The type parameters of a class.
    ClassHeader(Class<'a>),
    /// Its `permits` clause.
    Permits(Class<'a>),
    /// The members of a class.
    ClassBody(Class<'a>),
    Member(&'a MemberScope),
    /// Those of a method.
    TypeParameters(&'a [Var<'a>]),
    Local(Local<'a>),
    LocalClass(Class<'a>),
    /// With whether it labels a loop.
    Label(Ident, bool),
    Loop,
    Switch,
    /// Each with the index of the list that collects its results.
    SwitchExpression(usize),
    Lambda(usize),
    /// The `when` of a case.
    Guard,
    /// Below a declaration with `@SuppressWarnings`, or one that is deprecated.
    Suppression(crate::check::Warnings),
}

/// The member of a class that code belongs to.
pub(crate) struct MemberScope {
    pub(crate) member: Member,
    pub(crate) is_static: bool,
    /// Whether the code being checked comes before a constructor's `this(...)` or `super(...)` has
    /// run: an early construction context (JLS 8.8.7).
    pub(crate) is_early: Cell<bool>,
}

/// A local variable, a parameter or a pattern binding.
pub type Local<'a> = Handle<'a, LocalData<'a>>;

/// What a [`Local`] points to.
pub struct LocalData<'a> {
    /// Its declaration.
    pub item: &'a Variable,
    /// What declares it.
    pub kind: LocalKind,
    /// Its name in its declaration.
    pub location: Location,
    /// Its number among those of one body.
    pub(crate) index: usize,
    /// None within the initializer of a `var`.
    pub(crate) ty: Cell<Option<Ty<'a>>>,
    pub(crate) constant: Cell<crate::Constancy<'a>>,
    pub(crate) is_read: Cell<bool>,
    /// Whether any assignment to it has been seen.
    pub(crate) is_assigned: Cell<bool>,
}

/// What declares a [`Local`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LocalKind {
    /// A method, a constructor or a lambda.
    Parameter,
    /// A compact constructor, for a component of its record.
    Component,
    /// A statement.
    Variable,
    /// An enhanced `for`.
    LoopVariable,
    /// A `try`.
    Resource,
    /// A `catch`.
    Exception,
    /// A pattern.
    Binding,
}

impl<'a> Local<'a> {
    /// Its name, which is empty for `_`.
    #[inline]
    pub fn name(self) -> Name {
        self.item.name.name
    }

    /// Its type, as declared or inferred.
    pub fn ty(self, env: &'a Env<'a>) -> Ty<'a> {
        self.ty.get().unwrap_or(env.unknown())
    }

    /// Its value, if it is a constant variable.
    pub fn constant(self) -> Option<&'a Constant> {
        self.constant.get().value()
    }

    /// Whether it is declared `final`, or implicitly so (JLS 4.12.4).
    pub fn is_final(self) -> bool {
        let is_multi_catch = matches!(self.item.ty.kind, nova_java_hir::TypeRefKind::Union(_));
        self.item.modifiers.is_final() || self.kind == LocalKind::Resource || is_multi_catch
    }
}

impl<'a> Scope<'a> {
    /// This scope and those around it, from the innermost.
    pub(crate) fn outward(self) -> impl Iterator<Item = Scope<'a>> {
        std::iter::successors(Some(self), |scope| scope.parent)
    }

    /// The same, where local variables may be left out.
    #[inline]
    pub(crate) fn outward_past_locals(self) -> impl Iterator<Item = Scope<'a>> {
        std::iter::successors(Some(self), |scope| scope.beyond_locals)
    }

    /// The variable of this name among those that [`Scope::outward_past_locals`] leaves out next,
    /// and this scope's own.
    #[inline]
    pub(crate) fn local_named(self, name: Name) -> Option<Local<'a>> {
        self.locals.find(name)
    }

    /// The scopes from here out to the innermost member, where local variables may be left out.
    pub(crate) fn within_member(self) -> impl Iterator<Item = Entry<'a>> {
        let entries = self.outward_past_locals().map(|scope| scope.entry);
        entries.take_while(|entry| !matches!(entry, Entry::Member(_) | Entry::ClassBody(_)))
    }

    /// Whether this is a static context (JLS 8.1.3).
    pub fn is_static(self) -> bool {
        self.member.is_none_or(|member| member.is_static)
    }

    pub(crate) fn is_early(self) -> bool {
        self.member.is_some_and(|member| member.is_early.get())
    }
}

impl<'a> Env<'a> {
    pub(crate) fn root_scope(&'a self, package: Name, file: Option<FileScope<'a>>) -> Scope<'a> {
        let (parent, beyond_locals, class, enclosing_class, member) = Default::default();
        let (entry, locals) = (Entry::Root, LocalIndex::default());
        self.handle(ScopeData {
            entry,
            parent,
            beyond_locals,
            locals,
            class,
            enclosing_class,
            member,
            package,
            file,
        })
    }

    /// The scope just inside `parent`, in which `entry` is declared.
    #[inline]
    pub(crate) fn push(&'a self, parent: Scope<'a>, entry: Entry<'a>) -> Scope<'a> {
        let mut scope = ScopeData { entry, parent: Some(parent), ..*parent };
        if !matches!(parent.entry, Entry::Local(_)) {
            (scope.beyond_locals, scope.locals) = (Some(parent), LocalIndex::default());
        }
        match entry {
            Entry::Local(local) => scope.locals = scope.locals.with(self, local),
            Entry::ClassHeader(class) => scope.enclosing_class = Some(class),
            Entry::ClassBody(class) => (scope.class, scope.member) = (Some(class), None),
            Entry::Permits(class) => scope.class = Some(class),
            Entry::Member(member) => scope.member = Some(member),
            _ => {}
        }
        self.handle(scope)
    }

    /// The scope of a member's type, and of its initializer or block.
    pub(crate) fn member_scope(&'a self, class: Class<'a>, member: Member) -> Scope<'a> {
        let is_static = match member {
            Member::Field(index) => class.item.fields[index as usize].modifiers.is_static(),
            Member::Method(index) => class.item.methods[index as usize].modifiers.is_static(),
            Member::Initializer(index) => class.item.initializers[index as usize].is_static,
            Member::Class(_) => true,
        };
        let member = self.alloc(MemberScope { member, is_static, is_early: Cell::new(false) });
        self.push(self.body_scope(class), Entry::Member(member))
    }
}
