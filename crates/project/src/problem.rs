//! What is wrong with a project, or missing from it.

use std::error::Error;
use std::fmt;
use std::path::{Path, PathBuf};

use crate::files::Cause;

/// A mistake in a build file, or a reason why a class path is incomplete.
///
/// It is displayed as one line, with its place and its command.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    kind: ProblemKind,
    message: String,
    file: PathBuf,
    line: Option<u32>,
    command: Option<String>,
}

/// What a [`Problem`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ProblemKind {
    /// A build file is wrong, or cannot be read.
    Mistake,
    /// Libraries are not on the disk. A project has at most one such problem.
    MissingLibraries,
    /// Gradle has not been asked since a build file changed. See [`Project::from_gradle`].
    ///
    /// [`Project::from_gradle`]: crate::Project::from_gradle
    GradleNotRun,
    /// Gradle could not be run, or failed.
    GradleFailed,
    /// The build generates sources, and has not done so yet.
    NotGenerated,
    /// Some classes are written in Kotlin, Groovy or Scala.
    OtherLanguage,
    /// A module's jar has classes under other names than any source gives them.
    Shaded,
}

/// A line of a build file.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Location<'a> {
    pub(crate) file: &'a Path,
    pub(crate) line: u32,
}

impl Location<'_> {
    pub(crate) fn mistake(self, message: impl Into<String>) -> Problem {
        Problem { line: Some(self.line), ..Problem::new(ProblemKind::Mistake, self.file, message) }
    }
}

impl Problem {
    pub(crate) fn new(kind: ProblemKind, file: &Path, message: impl Into<String>) -> Problem {
        Problem { kind, message: message.into(), file: file.to_owned(), line: None, command: None }
    }

    pub(crate) fn unreadable(file: &Path, cause: &Cause) -> Problem {
        let message = match cause {
            Cause::Binary => "it is a binary file".to_owned(),
            _ => format!("cannot read it: {cause}"),
        };
        Problem::new(ProblemKind::Mistake, file, message)
    }

    pub(crate) fn with_command(self, command: Option<&str>) -> Problem {
        Problem { command: command.map(str::to_owned), ..self }
    }

    /// What it is about.
    pub fn kind(&self) -> ProblemKind {
        self.kind
    }

    /// The message, without place or command. It may quote the project's files.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The file with the mistake, or else the project's main build file.
    pub fn file(&self) -> &Path {
        &self.file
    }

    /// The line of the mistake, counted from 1.
    pub fn line(&self) -> Option<u32> {
        self.line
    }

    /// A command that supplies what is missing, for the user to run in the project's root.
    pub fn command(&self) -> Option<&str> {
        self.command.as_deref()
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.file.display())?;
        if let Some(line) = self.line {
            write!(f, ":{line}")?;
        }
        write!(f, ": {}", self.message)?;
        self.command.iter().try_for_each(|command| write!(f, "; run `{command}`"))
    }
}

/// Its name in JSON, such as `missing-libraries`.
impl fmt::Display for ProblemKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            ProblemKind::Mistake => "mistake",
            ProblemKind::MissingLibraries => "missing-libraries",
            ProblemKind::GradleNotRun => "gradle-not-run",
            ProblemKind::GradleFailed => "gradle-failed",
            ProblemKind::NotGenerated => "not-generated",
            ProblemKind::OtherLanguage => "other-language",
            ProblemKind::Shaded => "shaded",
        })
    }
}

impl Error for Problem {}

/// The first few of `names`, and how many more there are.
pub(crate) fn list_some(names: &[String]) -> String {
    const SHOWN: usize = 3;
    match names.split_at_checked(SHOWN) {
        Some((shown, rest @ [_, ..])) => format!("{} and {} more", shown.join(", "), rest.len()),
        _ => names.join(", "),
    }
}
