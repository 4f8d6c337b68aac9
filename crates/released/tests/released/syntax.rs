//! The items at the root of `nova-java-syntax`.

use std::borrow::Cow;
use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::str::FromStr;

use nova_java_syntax::ast::{AstNode, CompilationUnit, Expression, Member, Statement, Type};
use nova_java_syntax::{
    Delta, DeltaError, DeltaUnit, Diagnostic, DiagnosticCode, Direction, EditError, Fix, Fragment,
    JavaLanguage, Javadoc, JavadocTag, LanguageLevel, LevelError, LiteralValue, MAX_FILE_SIZE,
    NodeOrToken, NodePtr, Parse, ParseWork, Related, Replacement, Severity, SyntaxElement,
    SyntaxKind, SyntaxNode, SyntaxToken, TextEdit, TextRange, TextSize, TokenAtOffset, TreeChange,
    Trivia, TriviaExt, WalkEvent, check, code_units, debug_tree, diff, edit_from_delta,
    identifier_name, is_identifier,
};
use rowan::Language;

use crate::tables::Auto;

implements! {
    Diagnostic: Auto, Clone, Debug, Eq;
    DiagnosticCode: Auto, Copy, Debug, Eq, Hash, Display;
    EditError: Auto, Copy, Debug, Eq, Display, Error;
    Fix: Auto, Clone, Debug, Eq;
    LanguageLevel: Auto, Copy, Debug, Eq, Hash, Default, FromStr<Err = LevelError>;
    LevelError: Auto, Clone, Debug, Eq, Display, Error;
    ParseWork: Auto, Copy, Debug, Default, Eq;
    Related: Auto, Clone, Debug, Eq;
    Replacement: Auto, Clone, Debug, Eq, Hash;
    Severity: Auto, Copy, Debug, Eq, Hash;
    SyntaxKind: Auto, Copy, Debug, Eq, Ord, Hash;
    TextEdit: Auto, Clone, Debug, Default, Eq, Hash;
    Delta: Auto, Clone, Debug, Eq;
    DeltaError: Auto, Copy, Debug, Eq, Display, Error;
    DeltaUnit: Auto, Copy, Debug, Eq;
    TreeChange: Auto, Copy, Debug, Eq;
    Fragment<Expression>: Auto, Clone, Debug;
    Javadoc: Auto, Clone, Debug;
    JavadocTag<'static>: Auto, Copy, Debug, Eq;
    LiteralValue: Auto, Clone, Debug, PartialEq;
    Parse: Auto, Clone, Debug;
    JavaLanguage: Auto, Copy, Debug, Eq, Ord, Hash, Language<Kind = SyntaxKind>;
    Trivia: Unpin, Clone, Debug, Eq;
}

values! {
    Diagnostic::range: fn(&Diagnostic) -> TextRange;
    Diagnostic::code: fn(&Diagnostic) -> DiagnosticCode;
    Diagnostic::severity: fn(&Diagnostic) -> Severity;
    Diagnostic::message: fn(&Diagnostic) -> String;
    Diagnostic::help: fn(&Diagnostic) -> Option<String>;
    Diagnostic::related: fn(&Diagnostic) -> Vec<Related>;
    Diagnostic::fix: fn(&Diagnostic) -> Option<Fix>;
    DiagnosticCode::ALL: &[DiagnosticCode];
    DiagnosticCode::as_str: fn(DiagnosticCode) -> &'static str;
    LanguageLevel::NEWEST_KNOWN_RELEASE: u32;
    LanguageLevel::new: fn(u32) -> Result<LanguageLevel, LevelError>;
    LanguageLevel::with_preview: fn(LanguageLevel, bool) -> LanguageLevel;
    LanguageLevel::release: fn(LanguageLevel) -> u32;
    LanguageLevel::preview: fn(LanguageLevel) -> bool;
    LanguageLevel::is_newer_than_known: fn(LanguageLevel) -> bool;
    MAX_FILE_SIZE: usize;
    SyntaxKind::ALL: &[SyntaxKind];
    SyntaxKind::name: fn(SyntaxKind) -> &'static str;
    SyntaxKind::text: fn(SyntaxKind) -> Option<&'static str>;
    SyntaxKind::is_reserved_keyword: fn(SyntaxKind) -> bool;
    SyntaxKind::is_contextual_keyword: fn(SyntaxKind) -> bool;
    SyntaxKind::is_token: fn(SyntaxKind) -> bool;
    SyntaxKind::is_trivia: fn(SyntaxKind) -> bool;
    TextEdit::between: fn(&str, &str) -> TextEdit;
    TextEdit::then: fn(&TextEdit, &TextEdit) -> TextEdit;
    TextEdit::delete: fn(TextRange) -> TextEdit;
    TextEdit::replacements: fn(&TextEdit) -> &[Replacement];
    TextEdit::is_empty: fn(&TextEdit) -> bool;
    TextEdit::apply: fn(&TextEdit, &str) -> Result<String, EditError>;
    check: fn(&str, LanguageLevel) -> Vec<Diagnostic>;
    identifier_name: fn(&str) -> Cow<'_, str>;
    is_identifier: fn(&str, LanguageLevel) -> bool;
    diff: fn(&Parse, &Parse) -> Vec<TreeChange>;
    Javadoc::parse: fn(&SyntaxToken) -> Option<Javadoc>;
    Javadoc::deprecates: fn(&SyntaxToken) -> bool;
    Javadoc::to_markdown: fn(&Javadoc) -> String;
    Javadoc::to_plain_text: fn(&Javadoc) -> String;
    Parse::new: fn(&str, LanguageLevel) -> Parse;
    Parse::reparse: fn(&Parse, &TextEdit, &str) -> Parse;
    Parse::syntax: fn(&Parse) -> SyntaxNode;
    Parse::tree: fn(&Parse) -> CompilationUnit;
    Parse::diagnostics: fn(&Parse) -> &[Diagnostic];
    Parse::level: fn(&Parse) -> LanguageLevel;
    Parse::work: fn(&Parse) -> ParseWork;
    debug_tree: fn(&SyntaxNode) -> String;
    Trivia::kind: fn(&Trivia) -> SyntaxKind;
    Trivia::text_range: fn(&Trivia) -> TextRange;
    Trivia::text: fn(&Trivia) -> &str;
}

fields! {
    Fix { title: String, edit: TextEdit }
    ParseWork { bytes_lexed: usize, bytes_reused: usize }
    Related { range: TextRange, message: String }
    Replacement { range: TextRange, text: String }
    TreeChange { old_range: TextRange, new_range: TextRange }
    JavadocTag<'static> { name: &'static str, is_inline: bool, range: TextRange,
        name_range: TextRange, subject: Option<(&'static str, TextRange)> }
}

variants! {
    EditError { OutOfRange(TextSize), SplitsCharacter(TextSize), Overlap(TextSize) }
    Severity { Error, Warning }
    Delta { Retain(usize), Insert(String), Delete(usize) }
    DeltaError { TooLarge }
    DeltaUnit { Bytes, Utf16, CodePoints }
    LiteralValue { Int(i32), Long(i64), Float(f32), Double(f64), Char(u16), String(Vec<u16>),
        Boolean(bool), Null }
}

same_types! {
    Direction = rowan::Direction;
    NodeOrToken<u8, u16> = rowan::NodeOrToken<u8, u16>;
    NodePtr = rowan::ast::SyntaxNodePtr<JavaLanguage>;
    SyntaxElement = rowan::SyntaxElement<JavaLanguage>;
    SyntaxNode = rowan::SyntaxNode<JavaLanguage>;
    SyntaxToken = rowan::SyntaxToken<JavaLanguage>;
    TextRange = rowan::TextRange;
    TextSize = rowan::TextSize;
    TokenAtOffset<u8> = rowan::TokenAtOffset<u8>;
    WalkEvent<u8> = rowan::WalkEvent<u8>;
}

implements! {
    NodePtr: Auto, Copy, Debug, Eq, Hash;
    Fragment<Member>: Auto, Clone, Debug;
    Fragment<Statement>: Auto, Clone, Debug;
    Fragment<Type>: Auto, Clone, Debug;
}

values! {
    Fragment::expression: fn(&str, LanguageLevel) -> Fragment<Expression>;
    Fragment::member: fn(&str, LanguageLevel) -> Fragment<Member>;
    Fragment::statement: fn(&str, LanguageLevel) -> Fragment<Statement>;
    Fragment::ty: fn(&str, LanguageLevel) -> Fragment<Type>;
    TriviaExt::leading_trivia: fn(&SyntaxToken) -> Vec<Trivia>;
    TriviaExt::trailing_trivia: fn(&SyntaxToken) -> Vec<Trivia>;
}

/// What no table can hold: each function compiles only while the one that it calls accepts as much,
/// and returns as much.
#[expect(dead_code, reason = "compiling is the test")]
mod wrappers {
    use super::*;

    fn units(text: &str) -> impl Iterator<Item = (TextRange, u16)> + Auto {
        code_units(text)
    }

    fn tags(javadoc: &Javadoc) -> impl Iterator<Item = JavadocTag<'_>> + Auto {
        javadoc.tags()
    }

    fn within<'a>(
        parse: &'a Parse,
        node: &SyntaxNode,
    ) -> impl Iterator<Item = &'a Diagnostic> + Auto + use<'a> {
        parse.diagnostics_in(node)
    }

    fn edits(range: TextRange, a: impl Into<String>, b: impl Into<String>) -> [TextEdit; 2] {
        [TextEdit::replace(range, a), TextEdit::insert(range.start(), b)]
    }

    fn joined<S: Into<String>>(
        places: impl IntoIterator<Item = (TextRange, S)>,
    ) -> Result<TextEdit, EditError> {
        TextEdit::from_replacements::<S>(places)
    }

    fn converted(
        text: &str,
        delta: impl IntoIterator<Item = Delta>,
    ) -> Result<TextEdit, DeltaError> {
        edit_from_delta(text, delta, DeltaUnit::Bytes)
    }

    fn parts<N: AstNode<Language = JavaLanguage>>(
        it: &Fragment<N>,
    ) -> (SyntaxNode, Option<N>, &[Diagnostic]) {
        (it.syntax(), it.tree(), it.diagnostics())
    }

    fn delta_errors(step: usize) -> [DeltaError; 2] {
        [DeltaError::PastEnd { step }, DeltaError::SplitsCharacter { step }]
    }

    fn uninhabited(language: JavaLanguage) -> ! {
        match language {}
    }

    const fn names(
        kind: SyntaxKind,
        code: DiagnosticCode,
    ) -> (&'static str, Option<&'static str>, &'static str) {
        (kind.name(), kind.text(), code.as_str())
    }

    const fn classes(kind: SyntaxKind) -> [bool; 4] {
        [
            kind.is_token(),
            kind.is_trivia(),
            kind.is_reserved_keyword(),
            kind.is_contextual_keyword(),
        ]
    }
}
