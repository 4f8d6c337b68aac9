//! From a meaning to its place in the text, and from an id back to its meaning.

use nova_java_db::File;
use nova_java_hir::{self as hir, Member, SourceMap};
use nova_java_syntax::TextRange;

use super::Semantics;
use crate::classes::Class;
use crate::report::{Location, Meaning, Origin, Role};
use crate::types::{Ty, Types};
use crate::{SymbolId, TypeId};

/// Where something is declared in source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Declaration {
    /// The file.
    pub file: File,
    /// Its name. That of an anonymous class is its `{`.
    pub name_range: TextRange,
    /// All of it. The variables of `int a, b;` share one.
    pub range: TextRange,
}

impl<'a> Semantics<'a> {
    /// Where something is declared, unless it is implicit or in a library. An implicit accessor is
    /// declared by its record component.
    pub fn declaration(&self, meaning: Meaning<'a>) -> Option<Declaration> {
        let location = meaning.location()?;
        let file = location.origin.file()?;
        let find = |map: &SourceMap| {
            Some(Declaration {
                file,
                name_range: map.range(location.site)?,
                range: map.range(location.site.declaration())?,
            })
        };
        match location.origin {
            Origin::Class(class) => find(&hir::item_tree(self.env.db, file).class(class)?.map),
            origin if file == self.file => find(self.unit(origin)?.map),
            origin => find(Semantics::new(self.env, file).unit(origin)?.map),
        }
    }

    /// What an id stands for. What is local to a body is found only in this file.
    pub fn meaning_of(&self, id: SymbolId) -> Option<Meaning<'a>> {
        match id {
            SymbolId::Package(name) => Some(Meaning::Package(name)),
            SymbolId::Class(class) => self.env.class(class).map(Meaning::Class),
            SymbolId::Member(class, member) => self.member_of(self.env.class(class)?, member),
            SymbolId::Local(location) => self.declared_at(location),
            SymbolId::LocalMember(location, member) => match self.declared_at(location)? {
                Meaning::Class(class) => self.member_of(class, member),
                _ => None,
            },
        }
    }

    fn member_of(&self, class: Class<'a>, member: Member) -> Option<Meaning<'a>> {
        match member {
            Member::Field(index) if (index as usize) < class.item.fields.len() => {
                Some(Meaning::Field(self.env.field(class, index)))
            }
            Member::Method(index) if (index as usize) < class.item.methods.len() => {
                Some(Meaning::Method(self.env.method(class, index)))
            }
            _ => None,
        }
    }

    fn declared_at(&self, location: Location) -> Option<Meaning<'a>> {
        let checked = self.checked(self.unit(location.origin)?)?;
        let declared = checked
            .checker
            .report
            .names
            .iter()
            .filter(|it| it.role == Role::Declaration)
            .map(|it| it.meaning);
        let anonymous = checked.checker.local_classes.values().map(|&it| Meaning::Class(it));
        declared.chain(anonymous).find(|it| it.location() == Some(location))
    }

    /// The local and anonymous classes within a range, and their members that are classes.
    pub fn local_classes(&self, range: TextRange) -> Vec<Class<'a>> {
        let mut found = Vec::new();
        for unit in self.units_touching(range) {
            let Some(checked) = self.checked(unit) else { continue };
            let is_within = |it: &Class<'a>| {
                unit.map.range(it.item.name.site).is_some_and(|it| range.contains_range(it))
            };
            found.extend(checked.checker.local_classes.values().copied().filter(is_within));
        }
        found.sort_by_key(|it| {
            self.declaration(Meaning::Class(*it)).map(|it| it.name_range.start())
        });
        found
    }

    /// The top-level and member classes of the file, each before its own members.
    pub fn classes(&self) -> impl Iterator<Item = Class<'a>> + use<'a> {
        let env = self.env;
        self.items.written_classes().filter_map(move |it| env.class(it.id))
    }

    /// The type that an id stands for. What cannot be found again is unknown.
    pub fn type_of_id(&self, id: &TypeId) -> Ty<'a> {
        let env = self.env;
        let all = |ids: &[TypeId]| ids.iter().map(|it| self.type_of_id(it)).collect::<Types<'a>>();
        match id {
            TypeId::Unknown => env.unknown(),
            TypeId::Void => env.void(),
            TypeId::Null => env.null(),
            TypeId::Primitive(it) => env.primitive(*it),
            TypeId::Class { class, arguments, outer } => match self.meaning_of(*class) {
                Some(Meaning::Class(class))
                    if arguments.is_empty() || arguments.len() == class.type_parameters.len() =>
                {
                    env.class_type(
                        class,
                        &all(arguments),
                        outer.as_deref().map(|it| self.type_of_id(it)),
                    )
                }
                _ => env.unknown(),
            },
            TypeId::Array(component) => env.array(self.type_of_id(component)),
            TypeId::Variable(location, name) => {
                let class = if let Origin::Class(class) = location.origin {
                    env.class(class)
                } else {
                    None
                };
                let of_methods = class
                    .into_iter()
                    .flat_map(|it| env.declared_methods(it))
                    .flat_map(|it| it.0.type_parameters);
                let mut declared = class
                    .into_iter()
                    .flat_map(|it| it.0.type_parameters)
                    .chain(of_methods)
                    .copied();
                let local = || {
                    if let Meaning::TypeVariable(it) = self.declared_at(*location)? {
                        Some(it)
                    } else {
                        None
                    }
                };
                let variable = declared
                    .find(|it| it.name() == *name && it.location() == Some(*location))
                    .or_else(local);
                variable.map_or(env.unknown(), |it| env.variable_type(it))
            }
            TypeId::Wildcard(None) => env.unbounded_wildcard(),
            TypeId::Wildcard(Some((kind, bound))) => env.wildcard(*kind, self.type_of_id(bound)),
            TypeId::Intersection(parts) => env.intersection(&all(parts)),
        }
    }
}
