//! The result of parsing a file.

use std::fmt;

use nova_java_parser::{Entry, OldToken, Record};
use rowan::GreenNode;

use crate::ast::{self, AstNode};
use crate::builder::{build, respell};
use crate::old_tree::Cursor;
use crate::{Diagnostic, LanguageLevel, ParseWork, SyntaxKind, SyntaxNode, TextEdit};

/// A file's tree and diagnostics. It is immutable, and can be shared between threads.
#[derive(Clone)]
pub struct Parse {
    pub(crate) green: GreenNode,
    record: Record,
}

impl Parse {
    /// Parses a file. This never fails: what is wrong goes into the diagnostics.
    ///
    /// The tree spells the text exactly, up to the 4 GiB that an offset can count.
    ///
    /// ```
    /// # use nova_java_syntax::{LanguageLevel, Parse};
    /// let parse = Parse::new("record Point(int x) {}", LanguageLevel::new(11)?);
    /// let message = "records need Java 16, and this is read as Java 11";
    /// assert_eq!(parse.diagnostics()[0].message(), message);
    /// # Ok::<(), nova_java_syntax::LevelError>(())
    /// ```
    pub fn new(text: &str, level: LanguageLevel) -> Parse {
        let (green, record) =
            build(text, None, |sink| nova_java_parser::parse(text, level, Entry::File, sink));
        Parse { green, record }
    }

    /// Parses the file after an edit, sharing the nodes that the edit leaves alone.
    ///
    /// The result equals [`Parse::new`] of `new_text`, which must be the old text with `edit`
    /// applied. If their lengths or the inserted text show that it is not, it is parsed afresh.
    ///
    /// ```
    /// # use nova_java_syntax::{LanguageLevel, Parse, TextEdit};
    /// let (old, new) = ("class A { int a; void f() {} }", "class A { int ab; void f() {} }");
    /// let parse = Parse::new(old, LanguageLevel::default());
    /// let parse = parse.reparse(&TextEdit::between(old, new), new);
    /// assert_eq!(parse.syntax().to_string(), new);
    /// assert_eq!(parse.work().bytes_reused, "void f() {}".len());
    /// ```
    #[must_use]
    pub fn reparse(&self, edit: &TextEdit, new_text: &str) -> Parse {
        let old = Cursor::new(self.syntax());
        if let Some(parse) = self.respelled(&old, edit, new_text) {
            return parse;
        }
        let (green, record) = build(new_text, Some(&old), |sink| {
            nova_java_parser::reparse(new_text, edit, &self.record, &old, sink)
        });
        Parse { green, record }
    }

    fn respelled(&self, old: &Cursor, edit: &TextEdit, new_text: &str) -> Option<Parse> {
        let before = edit.replacements().first()?.range.start().checked_sub(1.into())?;
        let token = old.token(before).filter(|it| it.kind() == SyntaxKind::Identifier)?;
        let (text, range, parent) = (token.text(), token.text_range(), token.parent()?.kind());
        let old_token = OldToken { text, range, parent };
        let (name, record) = nova_java_parser::respell(new_text, edit, &self.record, old_token)?;
        Some(Parse { green: respell(&token, name), record })
    }

    /// The root of the untyped tree.
    pub fn syntax(&self) -> SyntaxNode {
        SyntaxNode::new_root(self.green.clone())
    }

    /// The root of the typed tree.
    pub fn tree(&self) -> ast::CompilationUnit {
        ast::CompilationUnit::cast(self.syntax()).expect("the root of a file is a compilation unit")
    }

    /// The diagnostics, sorted by position. After 100, a last one says that more are left out.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        self.record.shown()
    }

    /// The diagnostics that lie within a node of this tree. What is missing at its end counts.
    pub fn diagnostics_in(&self, node: &SyntaxNode) -> impl Iterator<Item = &Diagnostic> + use<'_> {
        let (all, range) = (self.diagnostics(), node.text_range());
        let from_start = &all[all.partition_point(|it| it.range().start() < range.start())..];
        let starting_inside =
            from_start.iter().take_while(move |it| it.range().start() <= range.end());
        starting_inside.filter(move |it| it.range().end() <= range.end())
    }

    /// The level that the file was read at.
    pub fn level(&self) -> LanguageLevel {
        self.record.level
    }

    /// How many bytes this parse lexed, and how many it took over from the old tree.
    pub fn work(&self) -> ParseWork {
        self.record.work
    }
}

impl fmt::Debug for Parse {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (syntax, diagnostics) = (self.syntax(), self.diagnostics());
        f.debug_struct("Parse")
            .field("syntax", &format_args!("{syntax:?}"))
            .field("diagnostics", &diagnostics)
            .finish()
    }
}
