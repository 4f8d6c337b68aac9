//! Rename. It finds every occurrence, and then proves that no name changes its meaning.

mod conflicts;
mod local;
mod refusal;
mod trial;

use nova_java_syntax::{LanguageLevel, TextEdit, TextRange, identifier_name, is_identifier};

use self::local::Local;
pub use self::refusal::{RenameError, RenameRefusal};
use self::trial::Trial;
use crate::{Analysis, FilePosition, QueryResult, SymbolKind, WorkspaceEdit};

impl Analysis {
    /// The name at a position, if [`Analysis::rename`] can rename it: a local variable, parameter,
    /// pattern binding, label or type parameter.
    pub fn prepare_rename(
        &self,
        position: FilePosition,
    ) -> QueryResult<Result<TextRange, RenameError>> {
        self.semantics_at(position, |semantics, root| {
            Ok(Local::at(semantics, &root, position.offset).map(|local| local.origin))
        })
    }

    /// The edit to the position's file that renames a local symbol everywhere, its `@param`
    /// included. It is refused unless every name in the file keeps its meaning.
    pub fn rename(
        &self,
        position: FilePosition,
        new_name: &str,
    ) -> QueryResult<Result<TextEdit, RenameError>> {
        let plan = self.semantics_at(position, |semantics, root| {
            let local = Local::at(semantics, &root, position.offset);
            Ok(local.and_then(|local| local.plan(semantics, new_name)))
        })?;
        let (edit, watched) = match plan {
            Ok(plan) => plan,
            Err(error) => return Ok(Err(error)),
        };
        let change =
            WorkspaceEdit { edits: vec![(position.file, edit.clone())], moves: Vec::new() };
        let trial = Trial { change: &change, watched: [(position.file, watched)].into(), new_name };
        Ok(trial.run(self, self.reach)?.map(|()| edit).map_err(|it| it.reason))
    }
}

/// Whether a symbol of this kind may be called so (JLS 3.8).
fn check_name(name: &str, kind: SymbolKind, level: LanguageLevel) -> Result<(), RenameError> {
    use SymbolKind::{AnnotationInterface, Class, Enum, Interface, Record, TypeParameter};
    let is_type =
        matches!(kind, Class | Interface | Enum | Record | AnnotationInterface | TypeParameter);
    let is_restricted =
        matches!(&*identifier_name(name), "permits" | "record" | "sealed" | "var" | "yield");
    if is_identifier(name, level) && !(is_type && is_restricted) {
        Ok(())
    } else {
        Err(RenameError::InvalidName(name.to_owned()))
    }
}
