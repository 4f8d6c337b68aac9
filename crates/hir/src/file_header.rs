//! What stands in a file beside its classes: the package, imports and module (JLS chapter 7).

use nova_java_syntax::LanguageLevel;

use crate::{ClassId, Code, ExprId, Ident, Name, Site};

/// Names joined by dots.
pub type Path = Box<[Ident]>;

/// All that is in scope throughout a file.
#[derive(Debug, Default, PartialEq)]
pub struct Header {
    /// The release that the file is read as.
    pub level: LanguageLevel,
    /// Empty for the unnamed package.
    pub package: Name,
    /// The name of the package as it is written.
    pub package_path: Path,
    /// The annotations of the package or module.
    pub annotations: Box<[ExprId]>,
    /// In the order of the text.
    pub imports: Vec<Import>,
    /// The module declaration.
    pub module: Option<ModuleDeclaration>,
    /// The classes that the file adds to its package, sorted by their names.
    pub classes: Vec<(Name, ClassId)>,
    /// Whether it is a compact source file, which imports `java.base`.
    pub is_compact: bool,
    /// Whether there is a syntax error outside all classes, which may hide an import.
    pub has_syntax_error: bool,
    /// The annotations.
    pub code: Code,
}

impl Header {
    /// The first top-level class of a name.
    pub fn class(&self, name: Name) -> Option<ClassId> {
        let first = self.classes.get(self.classes.partition_point(|it| it.0 < name))?;
        (first.0 == name).then_some(first.1)
    }
}

/// An import (JLS 7.5).
#[derive(Debug, PartialEq)]
pub struct Import {
    /// What it imports.
    pub kind: ImportKind,
    /// Whether it is `static`.
    pub is_static: bool,
    /// Without the `.*`.
    pub path: Path,
    /// The whole declaration.
    pub site: Site,
}

/// The forms of an [`Import`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImportKind {
    /// `import a.B;`
    Single,
    /// `import a.*;`
    OnDemand,
    /// `import module a;`
    Module,
}

/// `module a.b { ... }` (JLS 7.7)
#[derive(Debug, PartialEq)]
pub struct ModuleDeclaration {
    /// The dotted name.
    pub name: Ident,
    /// Whether it is `open`.
    pub is_open: bool,
    /// In the order of the text.
    pub directives: Vec<Directive>,
}

/// One line of a module declaration. Packages and modules have their dotted names.
#[derive(Debug, PartialEq)]
#[expect(missing_docs, reason = "the fields mirror the grammar")]
pub enum Directive {
    Requires { module: Ident, is_transitive: bool },
    Exports { package: Ident, path: Path, to: Vec<Ident> },
    Opens { package: Ident, path: Path, to: Vec<Ident> },
    Uses { service: Path },
    Provides { service: Path, providers: Vec<Path> },
}
