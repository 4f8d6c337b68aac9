//! Completion of names and keywords.

mod candidates;
mod context;
mod expectation;
mod item;
mod keywords;
mod matching;
mod missing_arguments;
mod overrides;
mod place;
mod ranking;
mod unimported;

use nova_java_syntax::{Parse, TextRange};
use nova_java_typeck::{Meaning, Modifiers};

use self::candidates::Candidate;
use self::context::{Context, Qualifier};
pub use self::item::CompletionItem;
use self::item::Items;
use self::place::Place;
use self::ranking::Ranking;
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

/// What a host can do with completions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CompletionOptions {
    /// Whether to insert places for arguments, as in `add(${1:index}, ${2:element})`. Off by default.
    pub snippets: bool,
    /// The most items to give: 1,000 by default.
    pub limit: usize,
}

impl Default for CompletionOptions {
    fn default() -> Self {
        CompletionOptions { snippets: false, limit: 1000 }
    }
}

/// What matches the word that is being typed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CompletionList {
    /// The word around the cursor, which an item replaces. It is empty if none has been begun.
    pub range: TextRange,
    /// The likeliest first.
    pub items: Vec<CompletionItem>,
    /// Whether a longer word may have items that are not among these.
    pub is_incomplete: bool,
}

impl Analysis {
    /// What matches the part of the word before a position, by its start or by its camel humps.
    ///
    /// Beyond [`Analysis::completions`], this has classes with their imports and methods to override.
    /// It ranks by the expected type, by nearness, and by use in the workspace.
    ///
    /// ```
    /// use nova_java_ide::{AnalysisHost, Change, FilePosition, TextSize};
    ///
    /// let mut host = AnalysisHost::new();
    /// let text = "class A { java.util.List<String> names = new ArrL";
    /// let file = host.apply(Change::Add(text.into(), Default::default()))?;
    /// let cursor = FilePosition { file, offset: TextSize::of(text) };
    /// let best = host.analysis().completions_with(cursor, Default::default())?.items.remove(0);
    /// assert_eq!(best.label, "ArrayList");
    /// assert!(best.additional_edit.unwrap().apply(text)?.starts_with("import java.util.ArrayList;"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn completions_with(
        &self,
        position: FilePosition,
        options: CompletionOptions,
    ) -> QueryResult<CompletionList> {
        self.semantics_at(position, |semantics, root| {
            let range = TextRange::empty(position.offset);
            let nothing = CompletionList { range, items: Vec::new(), is_incomplete: false };
            let Some(context) = Context::new(semantics, root, position.offset) else {
                return Ok(nothing);
            };
            let Some(text) = missing_arguments::filled_in(&context) else {
                return Ok(ranked(&context, options));
            };
            let root = Parse::new(&text, context.level).syntax();
            Ok(semantics.with_text(text, |draft| {
                Context::new(draft, root, position.offset)
                    .map_or(nothing, |it| ranked(&it, options))
            }))
        })
    }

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

fn ranked(context: &Context<'_, '_>, options: CompletionOptions) -> CompletionList {
    let is_wanted = |name: &str| matching::compare(context.typed(), name).is_some();
    let (ranking, takes_any_class) = (Ranking::new(context), unimported::can_stand_at(context));
    let mut candidates = candidates::at(context, &is_wanted);
    if takes_any_class {
        candidates.extend(unimported::classes(context, &ranking));
    }
    if context.place == Place::Member && matches!(context.qualifier, Qualifier::None) {
        candidates.extend(overrides::candidates(context, &is_wanted));
    }
    let score = |(position, it)| (ranking.score(it, position), it);
    let mut scored: Vec<_> = candidates.into_iter().enumerate().map(score).collect();
    scored.sort_by(|a, b| b.0.total_cmp(&a.0));
    let items = Items::new(context, options);
    CompletionList {
        range: context.word,
        items: scored.iter().take(options.limit).filter_map(|it| items.item(it.1)).collect(),
        is_incomplete: takes_any_class
            || scored.len() > options.limit
            || matching::can_widen(context.typed()),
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
