//! Typed views of syntax nodes, generated from `java.ungram`.
//!
//! Every accessor may find nothing, since in broken code any child may be absent. An absent child
//! never makes another answer in its place.
//!
//! ```
//! use nova_java_syntax::ast::{AstNode, Statement};
//! use nova_java_syntax::{Fragment, LanguageLevel};
//!
//! let broken = Fragment::statement("if (a) else b();", LanguageLevel::default());
//! let Some(Statement::IfStatement(statement)) = broken.tree() else { panic!() };
//! assert!(statement.then_branch().is_none());
//! assert_eq!(statement.else_branch().unwrap().syntax().text(), "b();");
//! ```

mod generated;
mod support;
mod traits;

pub use rowan::ast::AstNode;

pub use self::generated::*;
pub use self::traits::{HasDocComment, HasModifiers, HasName, HasTypeParameters};
use crate::Trivia;

impl CompilationUnit {
    /// The trivia that leads the end of the file: all after the line of its last token.
    pub fn final_trivia(&self) -> Vec<Trivia> {
        crate::trivia::leading_through(last_token(self.syntax()))
    }
}

impl QualifiedName {
    /// The name as the compiler reads it: without spaces or comments, and with Unicode escapes decoded.
    ///
    /// ```
    /// # use nova_java_syntax::{LanguageLevel, Parse};
    /// let parse = Parse::new("package com . /* ours */ sh\\u006fp;", LanguageLevel::default());
    /// assert_eq!(parse.tree().package().unwrap().path().unwrap().dotted(), "com.shop");
    /// ```
    pub fn dotted(&self) -> String {
        let names = self.segments().map(|it| crate::identifier_name(it.text()).into_owned());
        names.collect::<Vec<_>>().join(".")
    }
}

/// rowan's own `last_token` recurses.
fn last_token(root: &crate::SyntaxNode) -> Option<crate::SyntaxToken> {
    std::iter::successors(root.last_child_or_token(), |it| it.as_node()?.last_child_or_token())
        .last()?
        .into_token()
}
