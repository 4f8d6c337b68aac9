//! Structural search and rewrite: Java with holes, matched by shape and by meaning.
//!
//! Each step is dearer than the one before, and sees only what that one leaves: the pattern's words
//! rule out files, `matcher` compares trees, and `meaning` asks the type checker. For a rewrite,
//! `expansion` then writes the new text, and `trial` checks it.

mod expansion;
mod matcher;
mod meaning;
mod part;
mod pattern;
mod snippet;
mod template;
mod trial;

use std::{error, fmt};

use nova_java_syntax::ast::AstNode;
use nova_java_syntax::{Parse, TextEdit, TextRange};
use nova_java_typeck::{Bug, Env, Reach, Semantics};

use self::matcher::Found;
use self::meaning::Verdict;
pub use self::pattern::Pattern;
pub use self::snippet::PatternError;
pub use self::template::Rewrite;
use crate::{Analysis, FileId, QueryError};

/// Code that fits a [`Pattern`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Match {
    /// All of it.
    pub range: TextRange,
    /// What each named hole stands for, in the order of the pattern.
    pub holes: Vec<Hole>,
    /// False if the code has the pattern's shape, but unknown types hide whether it has its meaning.
    pub is_certain: bool,
}

/// What a hole stands for in one [`Match`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hole {
    /// Its name, without `$`.
    pub name: String,
    /// The code. That of a run may be empty.
    pub range: TextRange,
}

/// What a [`Rewrite`] makes of one file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct FileRewrite {
    /// The replacements, and their imports.
    pub edit: TextEdit,
    /// The matches that the edit replaces, in order.
    pub rewritten: Vec<TextRange>,
    /// The other matches, in order.
    pub skipped: Vec<Skipped>,
}

/// A match that a [`Rewrite`] leaves alone.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Skipped {
    /// The match.
    pub range: TextRange,
    /// Why.
    pub reason: SkipReason,
}

/// Why a match is left alone.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SkipReason {
    /// The new code would have a compile error, with this message.
    CompileError(String),
    /// Unknown types hide whether it is a match, or whether the new code would compile.
    InDoubt,
    /// The file has a syntax error, so that its code cannot be checked.
    BrokenFile,
    /// It shares code with another match, and does not lie within a hole of that.
    Overlap,
    /// The replacement declares this name, which would take over a use in the old code.
    Capture(String),
    /// It would change this constant, which other files may need as it is.
    Constant(String),
}

/// Why a search or a rewrite did not run to its end.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SearchError {
    /// What any question may end with.
    Query(QueryError),
    /// None of the files can see this type, which the pattern or the replacement names.
    UnknownType(String),
    /// This type of a hole has too many or too few type arguments.
    WrongTypeArguments(String),
}

impl Analysis {
    /// Finds a pattern in many files, on all cores. No tree is kept.
    ///
    /// `deliver` is called on this thread for each file, in order, with its matches by position.
    ///
    /// ```
    /// use nova_java_ide::{AnalysisHost, Change, Pattern};
    ///
    /// let text = "class A { boolean f(String s, Object o) { return s.equals(o) || o.equals(s); } }";
    /// let mut host = AnalysisHost::new();
    /// let file = host.apply(Change::Add(text.into(), Default::default()))?;
    /// let pattern = Pattern::new("$a.equals($b)")?.with_type("a", "java.lang.CharSequence")?;
    ///
    /// let mut found = Vec::new();
    /// host.analysis().search(&pattern, &[file], |_, matches| found = matches.unwrap())?;
    /// assert_eq!(found.iter().map(|it| &text[it.range]).collect::<Vec<_>>(), ["s.equals(o)"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn search(
        &self,
        pattern: &Pattern,
        files: &[FileId],
        deliver: impl FnMut(FileId, Result<Vec<Match>, Bug>),
    ) -> Result<(), SearchError> {
        self.require_types(pattern, &pattern.required_classes(), files)?;
        let search = |semantics: &Semantics<'_>| {
            let found = find(semantics, pattern).map(|it| it.1).unwrap_or_default();
            found.iter().map(|(found, verdict)| found.to_match(*verdict == Verdict::Yes)).collect()
        };
        Ok(self.in_batch(files, search, deliver)?)
    }

    /// Works out a rewrite of many files, on all cores. The host is not changed.
    ///
    /// The new text of each file is type-checked. A match is left alone if its replacement would
    /// add a compile error, or if unknown types leave that in doubt.
    ///
    /// ```
    /// use nova_java_ide::{AnalysisHost, Change, FileRewrite, Pattern, Rewrite};
    ///
    /// let text = "class A { boolean f(String s, java.io.File f) { return s.length() == 0 || f.length() == 0; } }";
    /// let mut host = AnalysisHost::new();
    /// let file = host.apply(Change::Add(text.into(), Default::default()))?;
    /// let rewrite = Rewrite::new(Pattern::new("$s.length() == 0")?, "$s.isEmpty()")?;
    ///
    /// let mut result = FileRewrite::default();
    /// host.analysis().rewrite(&rewrite, &[file], |_, it| result = it.unwrap())?;
    /// assert!(result.edit.apply(text)?.contains("s.isEmpty() || f.length() == 0"));
    /// assert_eq!(&text[result.skipped[0].range], "f.length() == 0");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn rewrite(
        &self,
        rewrite: &Rewrite,
        files: &[FileId],
        deliver: impl FnMut(FileId, Result<FileRewrite, Bug>),
    ) -> Result<(), SearchError> {
        self.require_types(&rewrite.pattern, &rewrite.required_classes(), files)?;
        let work = |semantics: &Semantics<'_>| match find(semantics, &rewrite.pattern) {
            Some((parse, found)) => trial::rewrite_file(semantics, &parse, rewrite, found),
            None => FileRewrite::default(),
        };
        Ok(self.in_batch(files, work, deliver)?)
    }

    /// A mistyped type would match nothing, which looks like success.
    fn require_types(
        &self,
        pattern: &Pattern,
        classes: &[String],
        files: &[FileId],
    ) -> Result<(), SearchError> {
        self.query(|db| {
            let mut modules = Vec::new();
            for &file in files {
                let module = db.input(file)?.module(db);
                modules.extend((!modules.contains(&module)).then_some(module));
            }
            nova_java_hir::prime_index(db, self.threads, |_| {});
            let in_no_module = |holds: &dyn for<'a> Fn(&'a Env<'a>) -> bool| {
                !files.is_empty()
                    && !modules.iter().any(|&it| holds(&Env::new(db, it, Reach::Workspace)))
            };
            if let Some(name) = classes
                .iter()
                .find(|it| in_no_module(&|env| meaning::class_named(env, it).is_some()))
            {
                return Ok(Err(SearchError::UnknownType(name.clone())));
            }
            let mut types = pattern.types.iter().filter_map(|it| it.1.tree());
            let malformed =
                types.find(|it| in_no_module(&|env| meaning::written_type(env, it).is_some()));
            Ok(malformed
                .map_or(Ok(()), |it| Err(SearchError::WrongTypeArguments(it.syntax().to_string()))))
        })?
    }
}

/// The matches in a file, if it has any, with its tree.
fn find(semantics: &Semantics<'_>, pattern: &Pattern) -> Option<(Parse, Vec<(Found, Verdict)>)> {
    if !pattern.may_be_in(semantics.text()) {
        return None;
    }
    let parse = Parse::new(semantics.text(), semantics.file.level(semantics.env.db));
    let found = matcher::find(pattern, &parse.syntax(), |found| {
        semantics.env.db.unwind_if_revision_cancelled();
        meaning::verdict(semantics, pattern, found)
    });
    (!found.is_empty()).then_some((parse, found))
}

impl fmt::Display for SkipReason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::CompileError(message) => write!(f, "the result would not compile: {message}"),
            Self::InDoubt => f.write_str("unknown types leave it in doubt"),
            Self::BrokenFile => f.write_str("the file has a syntax error"),
            Self::Overlap => f.write_str("it overlaps another match"),
            Self::Capture(name) => {
                write!(f, "the replacement declares `{name}`, which the code already uses")
            }
            Self::Constant(name) => {
                write!(f, "it would change the constant `{name}`, which other files may rely on")
            }
        }
    }
}

impl From<QueryError> for SearchError {
    fn from(error: QueryError) -> Self {
        Self::Query(error)
    }
}

impl fmt::Display for SearchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Query(error) => error.fmt(f),
            Self::WrongTypeArguments(ty) => {
                write!(f, "`{ty}` has the wrong number of type arguments")
            }
            Self::UnknownType(name) if name.contains('.') => {
                write!(f, "unknown type `{name}`: it is in neither the sources nor the libraries")
            }
            Self::UnknownType(name) => {
                write!(f, "unknown type `{name}`: write it with its package")
            }
        }
    }
}

impl error::Error for SearchError {}
