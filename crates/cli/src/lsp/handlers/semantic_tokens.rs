//! Highlighting as semantic tokens. No token spans lines, which suits every client.

use std::iter;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use gen_lsp_types::{self as lsp, SemanticToken};
use nova_java_ide::{FileId, Highlight, HighlightKind, SymbolKind, TextRange, TextSize};
use rustc_hash::FxHashMap;

use super::Answer;
use crate::lsp::snapshot::{File, Snapshot};

/// Gives the legend and the function from a highlight to its place in the legend, from one table.
macro_rules! token_types {
    ($($name:literal: $kind:pat,)*) => {
        const TOKEN_TYPES: &[&str] = &[$($name),*];

        fn token_type(kind: HighlightKind) -> Option<u32> {
            use {HighlightKind::*, SymbolKind::*};
            [$(matches!(kind, $kind)),*].iter().position(|&is_it| is_it).map(|index| index as u32)
        }
    };
}

token_types! {
    "keyword": Keyword | DocTag,
    "modifier": Modifier,
    "operator": Operator,
    "number": Number,
    "string": String,
    // The protocol has no type for an escape, and themes set this one off from strings.
    "regexp": Escape,
    "comment": Comment | DocComment,
    "decorator": Annotation,
    "namespace": Symbol(Module | Package),
    "class": Symbol(Class | Record),
    "interface": Symbol(Interface | AnnotationInterface),
    "enum": Symbol(Enum),
    "typeParameter": Symbol(TypeParameter),
    "enumMember": Symbol(EnumConstant),
    "property": Symbol(Field | RecordComponent),
    "method": Symbol(Method | Constructor),
    "parameter": Symbol(Parameter),
    "variable": Symbol(LocalVariable),
    "label": Symbol(Label),
}

type Applies = fn(&Highlight) -> bool;

const MODIFIERS: [(&str, Applies); 5] = [
    ("declaration", |it| it.is_declaration),
    ("static", |it| it.is_static),
    ("readonly", |it| it.is_final),
    ("deprecated", |it| it.is_deprecated),
    ("documentation", |it| matches!(it.kind, HighlightKind::DocComment | HighlightKind::DocTag)),
];

pub(in crate::lsp) fn legend() -> lsp::SemanticTokensLegend {
    lsp::SemanticTokensLegend {
        token_types: TOKEN_TYPES.iter().map(|&name| name.to_owned()).collect(),
        token_modifiers: MODIFIERS.iter().map(|&(name, _)| name.to_owned()).collect(),
    }
}

/// The tokens that were last sent for each open file, from which a delta is made.
#[derive(Debug, Default)]
pub(in crate::lsp) struct SentTokens {
    by_file: Mutex<FxHashMap<FileId, lsp::SemanticTokens>>,
    last_id: AtomicU64,
}

impl SentTokens {
    pub(in crate::lsp) fn forget(&self, file: FileId) {
        self.by_file().remove(&file);
    }

    fn by_file(&self) -> MutexGuard<'_, FxHashMap<FileId, lsp::SemanticTokens>> {
        self.by_file.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

pub(super) fn full(
    snapshot: &Snapshot,
    params: lsp::SemanticTokensParams,
) -> Answer<Option<lsp::SemanticTokens>> {
    whole_file(snapshot, &snapshot.find(&params.text_document)?).map(Some)
}

pub(super) fn delta(
    snapshot: &Snapshot,
    params: lsp::SemanticTokensDeltaParams,
) -> Answer<Option<lsp::SemanticTokensDeltaResponse>> {
    let file = snapshot.find(&params.text_document)?;
    let old = snapshot.sent_tokens.by_file().get(&file.id).cloned();
    let new = whole_file(snapshot, &file)?;
    Ok(Some(match old.filter(|old| old.result_id == Some(params.previous_result_id)) {
        Some(old) => {
            let edits = Vec::from_iter(difference(&old.data, &new.data));
            lsp::SemanticTokensDelta { result_id: new.result_id, edits }.into()
        }
        None => new.into(),
    }))
}

pub(super) fn in_range(
    snapshot: &Snapshot,
    params: lsp::SemanticTokensRangeParams,
) -> Answer<Option<lsp::SemanticTokens>> {
    let file = snapshot.find(&params.text_document)?;
    let highlights = highlights(snapshot, file.id, file.lines.text_range(params.range))?;
    Ok(Some(lsp::SemanticTokens { result_id: None, data: encode(&file, &highlights) }))
}

fn whole_file(snapshot: &Snapshot, file: &File) -> Answer<lsp::SemanticTokens> {
    let all = TextRange::up_to(TextSize::of(snapshot.analysis.file_text(file.id)?));
    let data = encode(file, &highlights(snapshot, file.id, all)?);
    let id = snapshot.sent_tokens.last_id.fetch_add(1, Ordering::Relaxed);
    let tokens = lsp::SemanticTokens { result_id: Some(id.to_string()), data };
    if snapshot.documents.is_open(file.id) {
        snapshot.sent_tokens.by_file().insert(file.id, tokens.clone());
    }
    Ok(tokens)
}

/// A client that can be told to ask again gets most of its colours before the index is complete.
fn highlights(snapshot: &Snapshot, file: FileId, range: TextRange) -> Answer<Vec<Highlight>> {
    if !snapshot.capabilities.refreshes_semantic_tokens {
        snapshot.require_index()?;
    }
    Ok(snapshot.analysis.highlights_in(file, range)?)
}

fn encode(file: &File, highlights: &[Highlight]) -> Vec<SemanticToken> {
    let mut tokens = Vec::with_capacity(highlights.len());
    let mut previous = lsp::Position::default();
    for highlight in highlights {
        let Some(token_type) = token_type(highlight.kind) else { continue };
        let bits = MODIFIERS
            .iter()
            .zip(0..)
            .map(|((_, applies), bit)| u32::from(applies(highlight)) << bit);
        let token_modifiers_bitset = bits.sum();
        for lsp::Range { start, end } in file.lines.split(highlight.range) {
            let margin = if start.line == previous.line { previous.character } else { 0 };
            tokens.push(SemanticToken {
                delta_line: start.line - previous.line,
                delta_start: start.character - margin,
                length: end.character - start.character,
                token_type,
                token_modifiers_bitset,
            });
            previous = start;
        }
    }
    tokens
}

/// One edit that replaces all between the common start and the common end.
fn difference(old: &[SemanticToken], new: &[SemanticToken]) -> Option<lsp::SemanticTokensEdit> {
    const NUMBERS_A_TOKEN: usize = 5;
    let numbers = |it: &SemanticToken| -> [u32; NUMBERS_A_TOKEN] {
        [it.delta_line, it.delta_start, it.length, it.token_type, it.token_modifiers_bitset]
    };
    let start = iter::zip(old, new).take_while(|(a, b)| a == b).count();
    let (old, new) = (&old[start..], &new[start..]);
    let end = iter::zip(old.iter().rev(), new.iter().rev()).take_while(|(a, b)| a == b).count();
    let (old, new) = (&old[..old.len() - end], &new[..new.len() - end]);
    (old != new).then(|| lsp::SemanticTokensEdit {
        start: (start * NUMBERS_A_TOKEN) as u32,
        delete_count: (old.len() * NUMBERS_A_TOKEN) as u32,
        data: Some(new.iter().flat_map(numbers).collect()),
    })
}
