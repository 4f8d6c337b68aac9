//! Code actions.

use gen_lsp_types as lsp;
use nova_java_ide::{Action, ActionKind, FileRange};

use super::{Answer, diagnostics};
use crate::lsp::snapshot::{File, IndexState, Snapshot};

/// Each kind with its name in LSP.
pub(in crate::lsp) const KINDS: [(ActionKind, &str); 5] = [
    (ActionKind::QuickFix, "quickfix"),
    (ActionKind::Extract, "refactor.extract"),
    (ActionKind::Inline, "refactor.inline"),
    (ActionKind::Generate, "refactor.rewrite"),
    (ActionKind::OrganizeImports, "source.organizeImports"),
];

pub(super) fn code_actions(
    snapshot: &Snapshot,
    params: lsp::CodeActionParams,
) -> Answer<Option<Vec<lsp::CodeActionResponse>>> {
    let file = snapshot.find(&params.text_document)?;
    let is_wanted = |name: &str| {
        let only = params.context.only.as_deref();
        only.is_none_or(|only| only.iter().any(|it| includes(it.as_str(), name)))
    };
    let mut kinds: Vec<_> = KINDS.iter().filter(|it| is_wanted(it.1)).map(|it| it.0).collect();
    // The fixes of syntax errors do not wait for the index. What is asked for by name does.
    if snapshot.index == IndexState::Missing && kinds.contains(&ActionKind::QuickFix) {
        kinds = vec![ActionKind::QuickFix];
    } else if !kinds.is_empty() && !kinds.contains(&ActionKind::QuickFix) {
        snapshot.require_index()?;
    }
    let at = FileRange { file: file.id, range: file.lines.text_range(params.range) };
    let actions = snapshot.analysis.actions(at, &kinds)?;
    actions.into_iter().map(|it| convert(snapshot, &file, it)).collect::<Answer<_>>().map(Some)
}

/// Kinds form a tree: `refactor` includes `refactor.inline`, and the empty kind includes all.
fn includes(general: &str, kind: &str) -> bool {
    let rest = kind.strip_prefix(general);
    general.is_empty() || rest.is_some_and(|it| it.is_empty() || it.starts_with('.'))
}

fn convert(snapshot: &Snapshot, file: &File, action: Action) -> Answer<lsp::CodeActionResponse> {
    let [(edited, edit)] = &action.edit.edits[..] else { unreachable!("an action edits one file") };
    let edit = match *edited == file.id {
        true => snapshot.workspace_edit(file, edit),
        false => snapshot.workspace_edit(&snapshot.file(*edited)?, edit),
    };
    let action = lsp::CodeAction {
        title: action.title,
        kind: KINDS.iter().find(|it| it.0 == action.kind).map(|it| it.1.into()),
        diagnostics: action.diagnostic.map(|it| vec![diagnostics::convert(file, &it)]),
        is_preferred: action.is_certain.then_some(true),
        edit: Some(edit),
        ..Default::default()
    };
    Ok(action.into())
}
