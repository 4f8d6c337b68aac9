//! Go to type definition.

use nova_java_syntax::TextRange;
use nova_java_typeck::Meaning;

use crate::symbol::details;
use crate::{Analysis, FilePosition, Place, Places, QueryResult, name};

impl Analysis {
    /// The declaration of the type that the name or expression at a position has. For an array
    /// that is the type of its elements, and for an intersection there are several.
    pub fn type_definition(&self, position: FilePosition) -> QueryResult<Option<Places>> {
        self.semantics_at(position, |semantics, root| {
            let env = semantics.env;
            let of_name = || {
                let name = name::at(semantics, &root, position.offset)?;
                let &[meaning] = &name.meanings[..] else { return None };
                // A use has the type arguments that its declaration lacks.
                let used = semantics.type_around(name.range).filter(|&(range, _)| {
                    semantics.fact(range).is_some_and(|it| it.meaning == Some(meaning))
                        && semantics
                            .declaration(meaning)
                            .is_none_or(|it| it.name_range != name.range)
                });
                let ty = used.map(|it| it.1).or_else(|| details::type_of(semantics, meaning))?;
                Some((name.range, ty))
            };
            let found =
                of_name().or_else(|| semantics.type_around(TextRange::empty(position.offset)));
            let Some((origin, ty)) = found else { return Ok(None) };
            let ty = ty.element();
            let types = match ty.variable().filter(|it| it.location().is_some()) {
                Some(variable) => vec![Meaning::TypeVariable(variable)],
                None => env
                    .bounds_of(ty)
                    .iter()
                    .filter_map(|it| it.class())
                    .map(Meaning::Class)
                    .collect(),
            };
            let places: Vec<_> =
                types.into_iter().filter_map(|it| Place::of(semantics, it)).collect();
            Ok((!places.is_empty()).then_some(Places { origin, places }))
        })
    }
}
