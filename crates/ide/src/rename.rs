//! Rename. It finds every occurrence, and then proves that no name changes its meaning.

mod conflicts;
mod doubts;
mod family;
mod local;
mod member;
mod occurrences;
mod package;
mod refusal;
mod trial;

use std::collections::BTreeMap;

use nova_java_db::FileId;
use nova_java_syntax::{
    LanguageLevel, SyntaxNode, TextEdit, TextRange, TextSize, identifier_name, is_identifier,
};
use nova_java_typeck::{Bug, Meaning, Reach, Role, Semantics};

use self::local::Local;
use self::member::Member;
use self::package::Package;
pub use self::refusal::{RenameError, RenameRefusal};
use self::trial::Trial;
use crate::{
    Analysis, FileMove, FilePosition, QueryError, QueryResult, SymbolKind, WorkspaceEdit, name,
};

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

    /// The name at a position, if [`Analysis::rename_symbol`] can rename it. For a package, that is
    /// its whole dotted name. This looks at no other use, so the rename may yet be refused.
    pub fn prepare_rename_symbol(
        &self,
        position: FilePosition,
    ) -> QueryResult<Result<TextRange, RenameError>> {
        self.semantics_at(position, |semantics, root| {
            Ok(Subject::at(semantics, &root, position.offset).map(|subject| match subject {
                Subject::Local(origin) => origin,
                Subject::Member(member) => member.origin,
                Subject::Package(package) => package.origin,
            }))
        })
    }

    /// The edits and moves that rename the symbol at a position in all files, Javadoc included. It
    /// is refused unless every name keeps its meaning and no error appears.
    ///
    /// A class takes its constructors and its file along, a package its files, a method all that
    /// override it or that it overrides, and a record component its accessor and its parameter.
    ///
    /// ```
    /// use nova_java_ide::{AnalysisHost, Change, FilePosition};
    ///
    /// let mut host = AnalysisHost::new();
    /// let mut add = |text: &str| host.apply(Change::Add(text.into(), Default::default()));
    /// let file = add("interface Shape { int area(); }")?;
    /// let square = add("record Square(int area) implements Shape {}")?;
    ///
    /// let area = FilePosition { file, offset: 22.into() };
    /// let change = host.analysis().rename_symbol(area, "size")??;
    /// for (file, edit) in change.edits {
    ///     host.apply(Change::Edit(file, edit))?;
    /// }
    /// assert_eq!(host.analysis().file_text(square)?, "record Square(int size) implements Shape {}");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn rename_symbol(
        &self,
        position: FilePosition,
        new_name: &str,
    ) -> QueryResult<Result<WorkspaceEdit, RenameRefusal>> {
        match self.rename_or_stop(position, new_name) {
            Ok(change) => Ok(Ok(change)),
            Err(Stop::Refused(refusal)) => Ok(Err(refusal)),
            Err(Stop::Failed(error)) => Err(error),
        }
    }

    fn rename_or_stop(
        &self,
        position: FilePosition,
        new_name: &str,
    ) -> Result<WorkspaceEdit, Stop> {
        let here = |error: RenameError| error.within(position.file);
        let subject = self
            .indexed_semantics_at(position, |it, root| Subject::at(it, &root, position.offset))?;
        let plan = match subject.map_err(here)? {
            Subject::Local(_) => {
                let edit = self.rename(position, new_name)?.map_err(here)?;
                return Ok(WorkspaceEdit { edits: vec![(position.file, edit)], moves: Vec::new() });
            }
            Subject::Member(member) => member.plan(self, new_name)?,
            Subject::Package(package) => package.plan(self, new_name)?,
        };
        let (mut change, mut watched) = (WorkspaceEdit::default(), BTreeMap::new());
        for (file, plan) in plan.files {
            let edit = TextEdit::from_replacements(plan.replacements);
            let edit = edit.map_err(|_| here(RenameError::InvalidName(new_name.to_owned())))?;
            change.edits.extend((!edit.replacements().is_empty()).then_some((file, edit)));
            watched.extend((!plan.watched.is_empty()).then_some((file, plan.watched)));
        }
        change.moves = plan.moves;
        Trial { change: &change, watched, new_name }.run(self, Reach::Workspace)??;
        Ok(change)
    }
}

/// What is to be renamed.
enum Subject {
    /// With its occurrence at the cursor.
    Local(TextRange),
    Member(Member),
    Package(Package),
}

impl Subject {
    fn at(
        semantics: &Semantics<'_>,
        root: &SyntaxNode,
        offset: TextSize,
    ) -> Result<Self, RenameError> {
        let uses = name::uses_at(semantics, root, offset);
        let origin = *uses.first().ok_or(RenameError::NoSymbol)?;
        if uses.len() > 1 || matches!(origin.role, Role::Candidate | Role::Uncertain) {
            return Err(RenameError::UncertainUse(origin.range));
        }
        if let Meaning::Package(name) = origin.meaning {
            return Package::new(semantics, root, name, origin.range).map(Self::Package);
        }
        match Local::at(semantics, root, offset) {
            Err(RenameError::Unsupported(_) | RenameError::RecordParameter) => {
                Member::new(semantics, root, origin).map(Self::Member)
            }
            local => local.map(|it| Self::Local(it.origin)),
        }
    }
}

/// A rename that has not been tried yet.
#[derive(Default)]
struct Plan {
    files: BTreeMap<FileId, FilePlan>,
    moves: Vec<FileMove>,
}

#[derive(Default)]
struct FilePlan {
    replacements: Vec<(TextRange, String)>,
    /// Where the names start that must keep their meaning.
    watched: Vec<TextSize>,
}

impl Plan {
    /// Adds what `work` plans for each file.
    fn add(
        &mut self,
        analysis: &Analysis,
        files: &[FileId],
        work: impl Fn(&Semantics<'_>) -> Result<FilePlan, RenameError> + Sync,
    ) -> Result<(), Stop> {
        for (file, outcome) in analysis.scan(files, work)? {
            let found =
                outcome.map_err(|bug| unsearched(file, &bug))?.map_err(|it| it.within(file))?;
            let plan = self.files.entry(file).or_default();
            plan.replacements.extend(found.replacements);
            plan.watched.extend(found.watched);
        }
        Ok(())
    }
}

/// Code that could not be checked may hold a use.
fn unsearched(file: FileId, bug: &Bug) -> RenameRefusal {
    RenameError::UncertainUse(bug.range).within(file)
}

/// Why a rename ends early.
enum Stop {
    Failed(QueryError),
    Refused(RenameRefusal),
}

impl From<QueryError> for Stop {
    fn from(error: QueryError) -> Self {
        Self::Failed(error)
    }
}

impl From<RenameRefusal> for Stop {
    fn from(refusal: RenameRefusal) -> Self {
        Self::Refused(refusal)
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
