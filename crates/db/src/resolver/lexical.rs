//! Looks up a simple name, from the innermost scope outward (JLS 6.4.1, 6.5.5, 6.5.6, 15.12.1).

use std::rc::Rc;

use super::Resolver;
use super::meaning::{Class, ItemRef, Lookup, Meaning};
use super::places::Scope;
use crate::{DefinitionKind, FileId, MAX_NAME_SEGMENTS, Namespace};

impl Resolver<'_> {
    pub(super) fn simple_name(&mut self, from: Scope, name: &str, namespace: Namespace) -> Lookup {
        let mut lookup = Lookup::default();
        let mut next = Some(from);
        while let Some(scope) = next.filter(|_| lookup.meaning.is_none()) {
            lookup = lookup.or_else(|| self.name_in(scope, name, namespace));
            next = self.places.outer(scope).filter(|_| namespace != Namespace::Label);
        }
        // A library's member type all but never has the name of a type that is in scope in its
        // subclass, and to doubt that would leave such a class with no type resolved.
        lookup.is_doubtful &= namespace != Namespace::Type;
        lookup
    }

    pub(super) fn member_between(
        &mut self,
        outer: Scope,
        inner: Scope,
        name: &str,
        namespace: Namespace,
    ) -> bool {
        let own_class = match outer {
            Scope::Header(class) => Some(class),
            _ => self.places.enclosing_classes(outer).next(),
        };
        let between = self.places.enclosing_classes(inner).take_while(|it| Some(*it) != own_class);
        between.collect::<Vec<_>>().into_iter().any(|class| {
            let member = self.member(Class::Source(class), name, namespace);
            member.meaning.is_some() || member.is_doubtful && namespace != Namespace::Type
        })
    }

    /// JLS 6.5.4.1
    pub(super) fn type_or_package(&mut self, scope: Scope, name: &str) -> Meaning {
        let found = self.simple_name(scope, name, Namespace::Type).meaning;
        found.unwrap_or_else(|| Meaning::Package(name.into()))
    }

    /// The type or package that follows `qualifier` and a dot (JLS 6.5.4.2).
    pub(super) fn type_in(&mut self, file: FileId, qualifier: &Meaning, name: &str) -> Meaning {
        match qualifier {
            Meaning::Package(package) => (self.top_level_type(file, package, name))
                .unwrap_or_else(|| Meaning::Package(Rc::from(format!("{package}.{name}")))),
            Meaning::Class(class) => {
                self.member(*class, name, Namespace::Type).meaning.unwrap_or(Meaning::Hidden)
            }
            _ => Meaning::Hidden,
        }
    }

    /// Names joined by dots. In an import, the first is a package whatever is in scope.
    pub(super) fn path(&mut self, scope: Scope, path: &str) -> Meaning {
        let file = self.places.file_around(scope);
        let mut names = path.split('.');
        let first = names.next().unwrap_or_default();
        let mut meaning = match scope {
            Scope::Imports(_) => Meaning::Package(first.into()),
            _ => self.type_or_package(scope, first),
        };
        for name in names.by_ref().take(MAX_NAME_SEGMENTS) {
            meaning = self.type_in(file, &meaning, name);
        }
        if names.next().is_none() { meaning } else { Meaning::Hidden }
    }

    pub(super) fn class_named(&mut self, scope: Scope, path: &str) -> Class {
        match self.path(scope, path) {
            Meaning::Class(class) => class,
            _ => Class::Unknown,
        }
    }

    fn name_in(&mut self, scope: Scope, name: &str, namespace: Namespace) -> Lookup {
        match (scope, namespace) {
            (Scope::Body(body, offset), _) => {
                let local = self.places[body].scopes.get(name, namespace, offset);
                local.map(|local| self.places.local_meaning(body, local)).into()
            }
            (_, Namespace::Label) => Lookup::default(),
            (Scope::Imports(file), _) => self.imported(file, name, namespace),
            (Scope::Header(class), Namespace::Type) => self.type_parameter(class, name),
            (Scope::Header(_), _) => Lookup::default(),
            // A type parameter yields to a member type that is declared, but not to one inherited.
            (Scope::Members(class), Namespace::Type) => {
                let declared = self.declared_members(class, name, namespace).into_iter().next();
                Lookup::from(declared.map(|item| self.places.item_meaning(item)))
                    .or_else(|| self.type_parameter(class, name))
                    .or_else(|| self.member(Class::Source(class), name, namespace))
            }
            (Scope::Members(class), _) => self.member(Class::Source(class), name, namespace),
        }
    }

    fn type_parameter(&self, class: ItemRef, name: &str) -> Lookup {
        let tree = self.places.tree(class);
        let mut named = tree.children_named(class.item, name).iter();
        let parameter = named.find(|&&item| tree[item].kind == DefinitionKind::TypeParameter);
        parameter.map(|&item| Meaning::Item(class.with(item))).into()
    }
}
