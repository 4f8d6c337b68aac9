//! What stands before a dot in code that is half typed, and all that can follow it.

use nova_java_hir::{self as hir, Modifiers, Name};
use rustc_hash::FxHashSet;

use crate::classes::Class;
use crate::names::{Lookup, Scope, Value, Visible};
use crate::report::Meaning;
use crate::types::Ty;
use crate::{Env, Reach};

/// What stands before a `.` or a `::`.
#[derive(Clone, Copy)]
pub enum Receiver<'a> {
    /// An expression of this type.
    Value(Ty<'a>),
    /// `super`, with the supertype that it stands for.
    Super(Ty<'a>),
    /// The name of a type.
    Type(Ty<'a>),
    /// A package, which need not exist. The empty name holds those that have no dot.
    Package(Name),
}

impl<'a> Receiver<'a> {
    /// The type whose members follow.
    pub fn ty(self) -> Option<Ty<'a>> {
        match self {
            Receiver::Value(ty) | Receiver::Super(ty) | Receiver::Type(ty) => Some(ty),
            Receiver::Package(_) => None,
        }
    }
}

impl<'a> Env<'a> {
    /// JLS 6.5.2: a simple name before a dot is a variable, or else a type, or else a package.
    pub fn receiver_named(&'a self, scope: Scope<'a>, name: Name) -> Receiver<'a> {
        let (Lookup::Found(found) | Lookup::Unknown(Some(found))) = self.lookup_value(scope, name)
        else {
            return self.type_or_package_named(scope, name);
        };
        let site = found.within.map_or(self.object(), |it| self.declared_type(it));
        Receiver::Value(self.capture(match found.it {
            Value::Local(local) => local.ty(self),
            Value::Field(field) => self.field_type_in(field, site),
        }))
    }

    /// The same where no variable can stand.
    pub fn type_or_package_named(&'a self, scope: Scope<'a>, name: Name) -> Receiver<'a> {
        match self.type_in_scope(scope, name) {
            Some(Meaning::Class(class)) => Receiver::Type(self.raw(class)),
            Some(Meaning::TypeVariable(variable)) => Receiver::Type(self.variable_type(variable)),
            _ => Receiver::Package(name),
        }
    }

    /// What `receiver.name` is before another dot.
    pub fn member_receiver(
        &'a self,
        scope: Scope<'a>,
        receiver: Receiver<'a>,
        name: Name,
    ) -> Option<Receiver<'a>> {
        if let Receiver::Package(package) = receiver {
            let class = self.class_in_package(scope, package, name).filter(|_| !package.is_empty());
            let class = class.map(|it| Receiver::Type(self.raw(it)));
            return Some(class.unwrap_or(Receiver::Package(package.join(name))));
        }
        self.bounds_of(receiver.ty()?).into_iter().find_map(|site| {
            let class = site.class()?;
            let through = Some(class).filter(|_| !matches!(receiver, Receiver::Super(_)));
            match self.field_of(scope, class, through, name) {
                Lookup::Found(it) => {
                    Some(Receiver::Value(self.capture(self.field_type_in(it, site))))
                }
                _ => Some(Receiver::Type(self.raw(*self.member_classes(class, name).first()?))),
            }
        })
    }

    /// The members, classes and packages after `receiver.` that code in `scope` may use, from the
    /// nearest. After a type, those that need an instance are among them.
    pub fn visible_after(
        &'a self,
        scope: Scope<'a>,
        receiver: Receiver<'a>,
        is_wanted: impl Fn(Name) -> bool,
    ) -> Vec<Visible<'a>> {
        let ty = match receiver {
            Receiver::Package(package) => return self.package_members(scope, package, is_wanted),
            Receiver::Value(ty) | Receiver::Super(ty) | Receiver::Type(ty) => ty,
        };
        let can_follow = |meaning| match (receiver, meaning) {
            (Receiver::Type(_), _) => true,
            (_, Meaning::Method(it)) if it.has(Modifiers::STATIC) => !it.class.is_interface(),
            (Receiver::Super(_), Meaning::Method(it)) => !it.has(Modifiers::ABSTRACT),
            _ => true,
        };
        let mut seen = FxHashSet::default();
        let mut members = self.visible_members(scope, ty, matches!(receiver, Receiver::Super(_)));
        members.retain(|it| {
            is_wanted(it.meaning.name()) && can_follow(it.meaning) && seen.insert(it.meaning)
        });
        members
    }

    fn package_members(
        &'a self,
        scope: Scope<'a>,
        package: Name,
        is_wanted: impl Fn(Name) -> bool,
    ) -> Vec<Visible<'a>> {
        let names = self.package(package).top_level_classes().map(|it| it.0);
        let mut names: Vec<_> = names.filter(|&it| !package.is_empty() && is_wanted(it)).collect();
        names.sort_unstable();
        let classes = names.into_iter().filter_map(|it| self.class_in_package(scope, package, it));

        let all = match self.reach {
            Reach::Workspace => hir::all_packages(self.db, self.module),
            Reach::File => &[],
        };
        let mut seen = FxHashSet::default();
        let subpackages = all.iter().filter_map(|name| {
            let rest = name.as_str().strip_prefix(package.as_str())?;
            let rest = if package.is_empty() { rest } else { rest.strip_prefix('.')? };
            let next = Name::new(rest.split('.').next().filter(|it| !it.is_empty())?);
            let is_new = is_wanted(next) && !seen.contains(&next);
            (is_new && self.package(*name).hidden.is_none() && seen.insert(next))
                .then(|| Meaning::Package(package.join(next)))
        });
        let meanings = classes.map(Meaning::Class).chain(subpackages);
        meanings.map(|meaning| Visible { meaning, site: None }).collect()
    }

    /// The top-level class `package.name`, if code in `scope` may use it.
    pub fn class_in_package(
        &'a self,
        scope: Scope<'a>,
        package: Name,
        name: Name,
    ) -> Option<Class<'a>> {
        let Lookup::Found(class) = self.top_level_class(scope.file, package, name) else {
            return None;
        };
        (self.package(package).hidden.is_none() && self.can_access_class(scope, class))
            .then_some(class)
    }
}
