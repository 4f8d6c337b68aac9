//! Completion of names and keywords.

mod candidates;
mod context;
mod keywords;
mod place;

use nova_java_syntax::TextRange;
use nova_java_typeck::{Meaning, Modifiers};

use self::candidates::Candidate;
use self::context::Context;
use crate::{Analysis, FilePosition, QueryResult, SymbolKind, rendering, signature};

/// What can be typed at a position.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Completions {
    /// The word around the cursor, which an item replaces. It is empty if none has been begun.
    pub range: TextRange,
    /// Everything that fits here, the nearest declarations first. The host filters them by what
    /// has been typed.
    pub items: Vec<Completion>,
}

/// A name or keyword that fits.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Completion {
    /// The text to insert.
    pub label: String,
    /// What it is.
    pub kind: CompletionKind,
    /// The signature of a symbol of this file, or else the type or package that declares it.
    pub detail: Option<String>,
    /// Whether the symbol is deprecated.
    pub is_deprecated: bool,
}

/// What a [`Completion`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CompletionKind {
    /// A keyword.
    Keyword,
    /// A name.
    Symbol(SymbolKind),
}

impl Analysis {
    /// The names in scope and the keywords that fit at a position, or the members after a dot. There
    /// are none in comments and literals, or where a new name belongs. No item needs an import.
    pub fn completions(&self, position: FilePosition) -> QueryResult<Completions> {
        self.semantics_at(position, |semantics, root| {
            let Some(context) = Context::new(semantics, root, position.offset) else {
                let range = TextRange::empty(position.offset);
                return Ok(Completions { range, items: Vec::new() });
            };
            let candidates = candidates::at(&context, &|_| true);
            let mut items: Vec<_> = candidates.into_iter().map(|it| plain(&context, it)).collect();
            items.dedup();
            Ok(Completions { range: context.word, items })
        })
    }
}

fn plain<'a>(context: &Context<'_, 'a>, candidate: Candidate<'a>) -> Completion {
    let describe = |meaning: Meaning<'a>| {
        // A signature from another file would cost a parse of that file.
        let node = rendering::declaration_in(context.semantics, &context.root, meaning);
        node.as_ref().map(signature::of).or_else(|| rendering::container(context.env, meaning))
    };
    let meaning = candidate.meaning();
    Completion {
        label: candidate.name().to_owned(),
        kind: candidate.kind(),
        detail: meaning.and_then(describe),
        is_deprecated: meaning.is_some_and(|it| it.modifiers().contains(Modifiers::DEPRECATED)),
    }
}
