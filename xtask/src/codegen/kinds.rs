//! Writes `SyntaxKind` and the `T!` macro.

use super::model::Model;
use super::tokens::{CLASSES, Spelling, Token};

/// Nodes that the grammar does not mention, and their documentation.
const EXTRA_NODES: &[(&str, &str)] = &[
    ("Error", "Text that the parser skipped, or syntax that is out of place."),
    ("Fragment", "The root of a tree for one expression, statement, type or member."),
];

pub(super) fn generate(model: &Model) -> String {
    let spelled = || model.tokens.iter().filter_map(|token| Some((token, token.text()?)));
    let owned = |(kind, doc): &(&str, &str)| (kind.to_string(), doc.to_string());
    let mut kinds: Vec<_> =
        spelled().map(|(token, text)| (token.kind.clone(), format!("`{text}`"))).collect();
    kinds.extend(CLASSES.iter().map(owned));
    let token_count = kinds.len();
    kinds.extend(EXTRA_NODES.iter().map(owned));
    kinds.extend(model.structs.iter().map(|it| (it.name.clone(), it.doc.clone())));

    let variants: String =
        kinds.iter().map(|(kind, doc)| format!("/// {doc}\n{kind},\n")).collect();
    let all: String = kinds.iter().map(|(kind, _)| format!("Self::{kind},")).collect();
    let names: String = kinds.iter().map(|(it, _)| format!("Self::{it} => {it:?},")).collect();
    let texts: String =
        spelled().map(|(it, text)| format!("Self::{} => Some({text:?}),", it.kind)).collect();
    let keywords = |keep: fn(&Spelling) -> bool| {
        let kept = model.tokens.iter().filter(|token| keep(&token.spelling));
        kept.map(|token| format!("Self::{}", token.kind)).collect::<Vec<_>>().join("|")
    };
    let reserved = keywords(|it| matches!(it, Spelling::Reserved(_)));
    let contextual = keywords(|it| matches!(it, Spelling::Contextual(_)));
    let statements = model.kinds_of("Statement").join("|Self::");
    let members = model.kinds_of("Member").join("|Self::");
    let macro_arms: String = spelled().map(|(token, text)| macro_arm(token, text)).collect();

    format!(
        "/// The kind of a token or node. Names are stable between releases; numbers are not.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr(u16)]
        #[non_exhaustive]
        pub enum SyntaxKind {{ {variants} }}

        impl SyntaxKind {{
            /// Every kind, tokens first.
            pub const ALL: &[Self] = &[{all}];

            pub(crate) const TOKEN_COUNT: usize = {token_count};

            /// The name of the variant, such as `\"ClassKw\"`.
            pub const fn name(self) -> &'static str {{ match self {{ {names} }} }}

            /// How a keyword or punctuation is spelled.
            pub const fn text(self) -> Option<&'static str> {{ match self {{ {texts} _ => None }} }}

            /// Whether this word is a keyword everywhere, like `class` and `null`.
            pub const fn is_reserved_keyword(self) -> bool {{ matches!(self, {reserved}) }}

            /// Whether this word is an `Identifier` in other places or releases, like `record`.
            pub const fn is_contextual_keyword(self) -> bool {{ matches!(self, {contextual}) }}

            pub(crate) const fn is_statement(self) -> bool {{ matches!(self, Self::{statements}) }}

            pub(crate) const fn is_member(self) -> bool {{ matches!(self, Self::{members}) }}
        }}

/// The [`SyntaxKind`] of a keyword or punctuation: `T![class]`, `T![;]`, `T!['{{']`.
#[macro_export]
macro_rules! T {{
{macro_arms}}}
"
    )
}

fn macro_arm(token: &Token, text: &str) -> String {
    let pattern = if "(){}[]".contains(text) { format!("'{text}'") } else { text.to_owned() };
    format!("    [{pattern}] => {{ $crate::SyntaxKind::{} }};\n", token.kind)
}
