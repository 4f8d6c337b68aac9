//! The values of literals (JLS 3.10).

mod number;
mod string;

use crate::ast::{self, AstNode};
use crate::{SyntaxKind, T, TextRange};

/// What a literal stands for.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum LiteralValue {
    /// An `int`. The `2147483648` of `-2147483648` is `i32::MIN`, which Java's negation keeps.
    Int(i32),
    /// A `long`, with the same rule for the smallest one.
    Long(i64),
    /// A `float`.
    Float(f32),
    /// A `double`.
    Double(f64),
    /// A `char`: one UTF-16 code unit.
    Char(u16),
    /// A string or text block, in UTF-16 code units because it may hold lone surrogates.
    String(Vec<u16>),
    /// `true` or `false`.
    Boolean(bool),
    /// `null`.
    Null,
}

impl LiteralValue {
    /// For lowering, which has no tree of this crate. Not part of the stable API.
    #[doc(hidden)]
    pub fn of_token(kind: SyntaxKind, text: &str, is_negated: bool) -> Option<LiteralValue> {
        Some(match kind {
            SyntaxKind::IntLiteral => LiteralValue::Int(number::int(text, is_negated)?),
            SyntaxKind::LongLiteral => LiteralValue::Long(number::long(text, is_negated)?),
            SyntaxKind::FloatLiteral => LiteralValue::Float(number::float(text)?),
            SyntaxKind::DoubleLiteral => LiteralValue::Double(number::double(text)?),
            SyntaxKind::CharLiteral => LiteralValue::Char(string::character(text)?),
            SyntaxKind::StringLiteral => LiteralValue::String(string::string(text)?),
            SyntaxKind::TextBlock => LiteralValue::String(string::text_block(text)?),
            T![true] => LiteralValue::Boolean(true),
            T![false] => LiteralValue::Boolean(false),
            T![null] => LiteralValue::Null,
            _ => return None,
        })
    }
}

impl ast::Literal {
    /// The value of this literal, or `None` if it is malformed or out of range.
    ///
    /// ```
    /// use nova_java_syntax::ast::{AstNode, Literal};
    /// use nova_java_syntax::{LanguageLevel, LiteralValue, Parse};
    ///
    /// let parse = Parse::new("class A { int mask = 0xFFFF_FFF0; }", LanguageLevel::default());
    /// let literal = parse.syntax().descendants().find_map(Literal::cast).unwrap();
    /// assert_eq!(literal.value(), Some(LiteralValue::Int(-16)));
    /// ```
    pub fn value(&self) -> Option<LiteralValue> {
        let token = self.token()?;
        LiteralValue::of_token(token.kind(), token.text(), self.is_negated())
    }

    /// The value of a string or text block. It is `None` for any other literal, a malformed one, and
    /// one with a lone surrogate, which only [`value`](Self::value) can give.
    ///
    /// ```
    /// # use nova_java_syntax::{Fragment, LanguageLevel, ast::Expression};
    /// let value = |text| match Fragment::expression(text, LanguageLevel::default()).tree() {
    ///     Some(Expression::Literal(literal)) => literal.string_value(),
    ///     _ => panic!(),
    /// };
    /// assert_eq!(value(r#""caf\u00e9\n""#).as_deref(), Some("café\n"));
    /// assert_eq!(value(r#""\ud800""#), None);
    /// assert_eq!(value("'c'"), None);
    /// ```
    pub fn string_value(&self) -> Option<String> {
        let LiteralValue::String(units) = self.value()? else { return None };
        String::from_utf16(&units).ok()
    }

    /// The places in the file of this literal's valid escape sequences and Unicode escapes, in
    /// order. Only characters, strings and text blocks have any.
    pub fn escapes(&self) -> Vec<TextRange> {
        use SyntaxKind::{CharLiteral, StringLiteral, TextBlock};
        match self.token() {
            Some(token) if matches!(token.kind(), CharLiteral | StringLiteral | TextBlock) => {
                let start = token.text_range().start();
                string::escapes(token.text()).into_iter().map(|range| range + start).collect()
            }
            _ => Vec::new(),
        }
    }

    fn is_negated(&self) -> bool {
        let parent = self.syntax().parent().and_then(ast::UnaryExpression::cast);
        parent.and_then(|unary| unary.operator()).is_some_and(|operator| operator.kind() == T![-])
    }
}
