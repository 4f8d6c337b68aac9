//! Name resolution by JLS chapter 6, as far as it goes without a type checker.
//!
//! A [`Resolver`] serves one request. It reads memoized item trees and the index, and keeps the rest
//! to itself: scopes, supertypes and constants hang on a tree that the next keystroke replaces.

mod case_labels;
mod declared_types;
mod evaluate;
mod imports;
mod lexical;
mod meaning;
mod members;
mod overloads;
mod places;
mod supertypes;
mod uses;
mod visible;
mod zero_division;

use std::fmt;

use nova_java_syntax::{
    SyntaxKind, SyntaxNode, SyntaxToken, TextRange, TextSize, ast, identifier_name,
};
use rustc_hash::FxHashMap;

use self::case_labels::CaseNames;
use self::meaning::{ItemRef, Lookup};
use self::places::Places;
use self::supertypes::Hierarchy;
use crate::index::WorkspaceIndex;
use crate::{Constant, Database, Definition, FileId, Namespace, Resolution, Symbol, UnknownFile};

/// How far a [`Resolver`] looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    /// At its own file alone, so that it never waits for the index.
    File,
    /// At every file. The first name that needs the index builds it, or waits for it.
    Workspace,
}

/// Answers questions about the names in one file.
///
/// It remembers what it works out, so ask one resolver about all the names of a request.
///
/// ```
/// use nova_java_db::{Database, DefinitionKind, Reach, Resolver};
/// use nova_java_syntax::LanguageLevel;
///
/// let mut db = Database::default();
/// let base = db.add_file("class Base { int size; }".to_owned(), LanguageLevel::default())?;
/// let text = "class A extends Base { int copy = size; }";
/// let file = db.add_file(text.to_owned(), LanguageLevel::default())?;
///
/// let mut resolver = Resolver::new(&db, file, Reach::Workspace)?;
/// let size = resolver.syntax().token_at_offset(35.into()).next().unwrap();
/// let definition = resolver.resolve(&size).definitions()[0];
/// assert_eq!((definition.file, definition.kind), (base, DefinitionKind::Field));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Resolver<'db> {
    db: &'db Database,
    file: FileId,
    root: SyntaxNode,
    index: WorkspaceIndex<'db>,
    places: Places<'db>,
    hierarchy: Hierarchy,
    /// What each type has inherited, and each file has imported, under the names asked for so far.
    known_names: FxHashMap<(members::Origin, Namespace, Box<str>), Lookup>,
    /// By the range of a switch's block.
    case_names: FxHashMap<TextRange, CaseNames>,
    constants: FxHashMap<Definition, Option<Constant>>,
}

impl<'db> Resolver<'db> {
    /// A resolver for the names in `file`.
    ///
    /// It does not put the file in use, so a search may visit every file without keeping its tree.
    /// For a file that the user looks at, call [`Database::parse`] first.
    pub fn new(db: &'db Database, file: FileId, reach: Reach) -> Result<Self, UnknownFile> {
        db.input(file)?;
        let mut places = Places::new(db);
        Ok(Self {
            db,
            file,
            root: places.syntax(file),
            index: WorkspaceIndex::new(db, reach),
            places,
            hierarchy: Hierarchy::default(),
            known_names: FxHashMap::default(),
            case_names: FxHashMap::default(),
            constants: FxHashMap::default(),
        })
    }

    /// The root of the file's tree.
    pub fn syntax(&self) -> &SyntaxNode {
        &self.root
    }

    /// What an identifier of the file stands for. The name in a declaration stands for that
    /// declaration, and any other kind of token for nothing.
    pub fn resolve(&mut self, token: &SyntaxToken) -> Resolution {
        if token.kind() != SyntaxKind::Identifier {
            return Resolution::Unknown;
        }
        self.db.unwind_if_cancelled();
        self.identifier(token)
    }

    /// What the simple name `name` would stand for if it were written at `offset`.
    pub fn resolve_at(&mut self, offset: TextSize, name: &str, namespace: Namespace) -> Resolution {
        self.db.unwind_if_cancelled();
        let scope = self.places.scope_at(self.file, offset);
        let lookup = self.simple_name(scope, &identifier_name(name), namespace);
        self.resolution(&lookup)
    }

    /// The node whose name is `definition`, in any file: a `VariableDeclarator`, a `Parameter`, a
    /// `MethodDeclaration` and so on.
    pub fn declaration(&mut self, definition: Definition) -> Option<SyntaxNode> {
        self.db.input(definition.file).ok()?;
        self.places.declaration(definition)
    }

    /// Everything that a simple name at `offset` could stand for, without what is shadowed.
    /// Inner scopes come first, and each overload is listed.
    pub fn names_in_scope(&mut self, offset: TextSize) -> Vec<Symbol> {
        let scope = self.places.scope_at(self.file, offset);
        self.visible_names(scope)
    }

    /// The accessible members that could follow `qualifier` and a dot.
    ///
    /// The qualifier is a node of this file: `this`, `super`, or the name of a type or a package, as
    /// an expression or as a type. Any other expression has none.
    pub fn members_after(&mut self, qualifier: &SyntaxNode) -> Vec<Symbol> {
        self.visible_members(qualifier).unwrap_or_default()
    }

    /// The constants that could follow `case`, if the switch is known to be over an enum.
    pub fn case_constants(&mut self, block: &ast::SwitchBlock) -> Option<Vec<Symbol>> {
        self.visible_constants(block)
    }

    /// Whether a member called `name` could hide, at the offset `used`, a declaration of that name
    /// at the offset `declared`. It would belong to a class that is around only the use.
    pub fn may_be_hidden_by_member(
        &mut self,
        [declared, used]: [TextSize; 2],
        name: &str,
        namespace: Namespace,
    ) -> bool {
        let [declared, used] = [declared, used].map(|at| self.places.scope_at(self.file, at));
        self.member_between(declared, used, &identifier_name(name), namespace)
    }

    /// The value of an expression of this file, if it is a constant expression (JLS 15.29).
    pub fn expression_value(&mut self, expression: &ast::Expression) -> Option<Constant> {
        self.evaluate_expression(expression.clone())
    }

    /// The value of a variable of any file, if it is a constant variable (JLS 4.12.4).
    pub fn variable_value(&mut self, variable: Definition) -> Option<Constant> {
        self.db.input(variable.file).ok()?;
        self.evaluate_variable(variable)
    }

    /// The divisors of `/`, `%`, `/=` and `%=` in this file that are a constant integer zero, in
    /// order. The dividend must be known to be of a primitive integral type.
    ///
    /// This walks the whole tree, so it does not belong between a keystroke and its syntax errors.
    pub fn divisions_by_zero(&mut self) -> Vec<TextRange> {
        self.zero_divisors()
    }

    fn package_of(&self, item: ItemRef) -> &'db str {
        self.places.file_items(self.places.file_of(item)).package()
    }
}

impl fmt::Debug for Resolver<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Resolver").field("file", &self.file).finish_non_exhaustive()
    }
}
