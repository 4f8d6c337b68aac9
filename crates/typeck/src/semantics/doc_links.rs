//! What the links of doc comments mean, by the rules of the JavaDoc specification.

use nova_java_hir::Name;
use nova_java_syntax::{JavadocName, JavadocParameter, JavadocReference};

use super::{NameUse, Semantics};
use crate::Env;
use crate::classes::{Class, Method};
use crate::names::{Lookup, Scope};
use crate::report::{Meaning, Role};
use crate::types::Ty;

impl<'a> Semantics<'a> {
    /// The names of a link whose meaning is known, in order. `subject` is the class or member that
    /// the comment is about, unless it is about a package or a module.
    pub fn names_in_link(
        &self,
        subject: Option<Meaning<'a>>,
        link: &JavadocReference,
    ) -> Vec<NameUse<'a>> {
        let env = self.env;
        let scope = match subject {
            Some(Meaning::Class(class)) => env.body_scope(class),
            Some(Meaning::Field(field)) => env.body_scope(field.class),
            Some(Meaning::Method(method)) => method.scope,
            _ => env.file_scope(self.file).scope(env),
        };
        let mut resolver = LinkResolver { env, scope, names: Vec::new() };
        resolver.link(link);
        resolver.names.sort_by_key(|it| it.range.start());
        resolver.names
    }
}

struct LinkResolver<'a> {
    env: &'a Env<'a>,
    scope: Scope<'a>,
    names: Vec<NameUse<'a>>,
}

/// The type of a parameter in a link, with what its names mean.
type Written<'l, 'a> = (&'l JavadocParameter, Option<Meaning<'a>>);

impl<'a> LinkResolver<'a> {
    fn note(&mut self, name: &JavadocName, meaning: Meaning<'a>) {
        self.names.push(NameUse { range: name.range, meaning, role: Role::Use });
    }

    fn link(&mut self, link: &JavadocReference) {
        link.type_arguments.iter().for_each(|it| _ = self.path(it));
        let parameters: Option<Vec<_>> = (link.parameters.as_ref())
            .map(|all| all.iter().map(|it| (it, self.path(&it.path))).collect());
        let around = || self.scope.class.into_iter().flat_map(Class::with_outer_classes).collect();
        let around: Vec<_> = around();
        let (name, classes) = match (self.path(&link.path), &link.member, &link.path[..]) {
            (Some(Meaning::Class(class)), Some(member), _) => (member, vec![class]),
            (Some(Meaning::TypeVariable(variable)), Some(member), _) => {
                let bound = self.env.erasure(self.env.variable_type(variable));
                (member, bound.class().into_iter().collect())
            }
            (None, Some(member), []) | (None, None, [member]) => (member, around),
            _ => return,
        };
        let find = |class| self.member(class, Name::new(&name.text), parameters.as_deref());
        if let Some(member) = classes.into_iter().find_map(find) {
            self.note(name, member);
        }
    }

    /// The type or package that dotted names stand for.
    fn path(&mut self, path: &[JavadocName]) -> Option<Meaning<'a>> {
        let env = self.env;
        let mut meanings = Vec::new();
        for name in path.iter().map(|it| Name::new(&it.text)) {
            let meaning = match meanings.last() {
                None => Some(env.type_in_scope(self.scope, name).unwrap_or(Meaning::Package(name))),
                Some(&Meaning::Package(package)) => {
                    match env.top_level_class(None, package, name) {
                        Lookup::Found(class) | Lookup::Inaccessible(class) => {
                            Some(Meaning::Class(class))
                        }
                        _ => Some(Meaning::Package(package.join(name))),
                    }
                }
                Some(&Meaning::Class(class)) => {
                    env.member_classes(class, name).first().map(|&it| Meaning::Class(it))
                }
                Some(_) => None,
            };
            let Some(meaning) = meaning else { break };
            meanings.push(meaning);
        }
        // Names that lead to no class are a package only as far as there is one.
        let is_empty = |it: &mut Meaning<'a>| matches!(*it, Meaning::Package(it) if env.package(it).top_level_classes().next().is_none());
        while meanings.pop_if(is_empty).is_some() {}
        path.iter().zip(&meanings).for_each(|(name, &meaning)| self.note(name, meaning));
        meanings.last().copied().filter(|_| meanings.len() == path.len())
    }

    /// Without parentheses, a name is a field or else the first method of that name.
    fn member(
        &self,
        class: Class<'a>,
        name: Name,
        parameters: Option<&[Written<'_, 'a>]>,
    ) -> Option<Meaning<'a>> {
        let env = self.env;
        let classes = env.hierarchy(class).classes.iter().copied().chain(env.object().class());
        if parameters.is_none()
            && let Some(field) = classes.clone().find_map(|it| env.declared_field(it, name))
        {
            return Some(Meaning::Field(field));
        }
        let constructors = if name == class.name() { env.constructors(class) } else { &[] };
        let methods = classes.flat_map(|it| env.declared_methods_named(it, name));
        let fits =
            |it: &Method<'a>| parameters.is_none_or(|all| self.has_parameters(class, *it, all));
        constructors.iter().copied().chain(methods).find(fits).map(Meaning::Method)
    }

    fn has_parameters(
        &self,
        class: Class<'a>,
        method: Method<'a>,
        written: &[Written<'_, 'a>],
    ) -> bool {
        let env = self.env;
        let declared = env.signature(method).parameters;
        let inherited = env.signature_in(method, env.declared_type(class)).parameters;
        declared.len() == written.len()
            && [declared, inherited]
                .iter()
                .any(|types| types.iter().zip(written).all(|(&ty, &it)| self.is_written_as(ty, it)))
    }

    /// Types are compared by their erasures. One that is not in scope is compared by its name.
    fn is_written_as(&self, ty: Ty<'a>, (written, meaning): Written<'_, 'a>) -> bool {
        let env = self.env;
        let dimensions = std::iter::successors(ty.component(), |it| it.component()).count();
        let (element, erased) = (ty.element(), env.erasure(ty.element()));
        dimensions == written.dimensions
            && match meaning {
                Some(Meaning::Class(class)) => erased.class() == Some(class),
                Some(Meaning::TypeVariable(it)) => erased == env.erasure(env.variable_type(it)),
                _ => written.path.last().is_some_and(|name| {
                    element.is_unknown()
                        || erased.class().is_some_and(|it| it.name() == &*name.text)
                        || env.show(element) == name.text
                }),
            }
    }
}
