//! From a method or class down to what implements it, and from a method up to what it overrides.

use nova_java_db::transient_tree;
use nova_java_syntax::{SyntaxNode, T, TextRange, TextSize};
use nova_java_typeck::{Class, Meaning, Method, Modifiers, Name, Semantics, SymbolId};
use rustc_hash::FxHashSet;

use crate::references::overridden;
use crate::subclasses::{Ancestor, Descent};
use crate::{Analysis, FilePosition, Place, QueryResult, Target, cursor, name};

impl Analysis {
    /// All in the workspace that extends or implements the class at a position, or that overrides
    /// the method there, by file and then in order. Lambdas and method references are among them,
    /// each with its `->` or `::` for a name.
    pub fn implementations(&self, position: FilePosition) -> QueryResult<Vec<Target>> {
        let wanted = self.indexed_semantics_at(position, |semantics, root| {
            Implemented::at(semantics, &root, position.offset)
        })?;
        let Some(wanted) = wanted else { return Ok(Vec::new()) };
        let below = self.scan_subclasses(&[wanted.class], Descent::All, |semantics, class| {
            wanted.in_class(semantics, class)
        })?;
        let is_functional = wanted.is_functional || below.classes.iter().any(|it| it.1.1);
        let mut targets: Vec<_> = below.classes.into_iter().flat_map(|it| it.1.0).collect();
        if is_functional {
            // A lambda need not spell the name of its interface.
            let files = self.files_where(|text| text.contains("->") || text.contains("::"))?;
            let lambdas = self.scan(&files, |semantics| wanted.lambdas(semantics))?;
            targets.extend(lambdas.into_iter().flat_map(|it| it.1.unwrap_or_default()));
        }
        targets.sort_by_key(|it| (it.file, it.name_range.start()));
        targets.dedup();
        Ok(targets)
    }

    /// The nearest methods that the method at a position overrides, one for each line of descent.
    /// At the `->` of a lambda or the `::` of a method reference, it is the method that this
    /// implements.
    pub fn super_methods(&self, position: FilePosition) -> QueryResult<Vec<Place>> {
        self.semantics_at(position, |semantics, root| {
            let operator = cursor::touching(&root, position.offset)
                .find(|it| matches!(it.kind(), T![->] | T![::]));
            let name = name::at(semantics, &root, position.offset);
            let methods: Vec<_> = match (name.as_ref().map(|it| &it.meanings[..]), operator) {
                (Some(&[meaning @ Meaning::Method(_)]), _) => {
                    let all: Vec<_> = overridden(semantics, meaning).collect();
                    let further: FxHashSet<_> =
                        all.iter().flat_map(|&it| overridden(semantics, it)).collect();
                    all.into_iter().filter(|it| !further.contains(it)).collect()
                }
                (_, Some(operator)) => {
                    let ty = operator.parent().and_then(|it| semantics.fact(it.text_range())?.ty);
                    let method = ty.and_then(|it| semantics.env.functional_method(it));
                    method.map(|it| Meaning::Method(it.0)).into_iter().collect()
                }
                _ => Vec::new(),
            };
            Ok(methods.into_iter().filter_map(|it| Place::of(semantics, it)).collect())
        })
    }
}

/// A class, or one of its methods.
struct Implemented {
    class: Ancestor,
    method: Option<(SymbolId, Name)>,
    /// Whether a lambda could implement it.
    is_functional: bool,
}

impl Implemented {
    fn at(semantics: &Semantics<'_>, root: &SyntaxNode, offset: TextSize) -> Option<Self> {
        let (class, method) = match name::at(semantics, root, offset)?.meanings[..] {
            [Meaning::Class(class)] => (class, None),
            [it @ Meaning::Method(method)] => (method.class, Some((it.id()?, method.name()))),
            _ => return None,
        };
        let mut wanted =
            Self { class: Ancestor::new(semantics, class)?, method, is_functional: false };
        wanted.is_functional = wanted.is_function_of(semantics, class);
        Some(wanted)
    }

    /// The implementations that a subclass brings, and whether a lambda of that class would be one.
    fn in_class<'a>(&self, semantics: &Semantics<'a>, class: Class<'a>) -> (Vec<Target>, bool) {
        let found = match self.method {
            None => Vec::from_iter(
                Some(Meaning::Class(class)).filter(|it| it.id() != Some(self.class.id)),
            ),
            Some((method, name)) => {
                let pairs = semantics.env.joined_methods(class, name).into_iter();
                // Two abstract methods that are inherited as one do not implement each other.
                let implements = |[own, other]: &[Method<'a>; 2]| {
                    Meaning::Method(*other).id() == Some(method)
                        && (own.class == class || !own.has(Modifiers::ABSTRACT))
                };
                pairs.filter(implements).map(|[own, _]| Meaning::Method(own)).collect()
            }
        };
        let targets = found.into_iter().filter_map(|it| Target::of(semantics, it)).collect();
        (targets, self.is_function_of(semantics, class))
    }

    fn is_function_of<'a>(&self, semantics: &Semantics<'a>, class: Class<'a>) -> bool {
        let env = semantics.env;
        let is_below = |it: &Class<'a>| Meaning::Class(*it).id() == Some(self.class.id);
        let function = || env.functional_method(env.declared_type(class));
        class.is_interface()
            && env.hierarchy(class).classes.iter().any(|it| it.is_interface() && is_below(it))
            && function().is_some_and(|(function, _)| {
                let is_wanted = |it| {
                    self.method.is_none_or(|wanted| Meaning::Method(it).id() == Some(wanted.0))
                };
                let mut joined = env.joined_methods(class, function.name()).into_iter();
                is_wanted(function)
                    || joined.any(|[own, other]| own == function && is_wanted(other))
            })
    }

    fn lambdas(&self, semantics: &Semantics<'_>) -> Vec<Target> {
        let (env, mut found) = (semantics.env, semantics.functional_expressions());
        found.retain(|&(_, ty)| {
            env.bounds_of(ty)
                .iter()
                .filter_map(|it| it.class())
                .any(|it| self.is_function_of(semantics, it))
        });
        if found.is_empty() {
            return Vec::new();
        }
        let (file, root) = (semantics.file.id(env.db), transient_tree(env.db, semantics.file));
        let target = |range: TextRange| {
            let node = root.covering_element(range).into_node()?;
            let operator =
                node.children_with_tokens().find(|it| matches!(it.kind(), T![->] | T![::]))?;
            Some(Target { file, range, name_range: operator.text_range() })
        };
        found.into_iter().filter_map(|it| target(it.0)).collect()
    }
}
