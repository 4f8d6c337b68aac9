//! Diagnostics and their quick fixes.

use gen_lsp_types as lsp;
use nova_java_ide::{Diagnostic, QueryResult, Severity};

use super::Answer;
use crate::lsp::snapshot::{File, IndexState, Snapshot};

/// The syntax errors of a file and, once the index is there, the warnings that depend on names.
pub(in crate::lsp) fn of(snapshot: &Snapshot, file: &File) -> QueryResult<Vec<lsp::Diagnostic>> {
    let mut diagnostics = snapshot.analysis.diagnostics(file.id)?;
    if snapshot.index != IndexState::Missing {
        diagnostics.extend(snapshot.analysis.semantic_diagnostics(file.id)?);
    }
    Ok(diagnostics.iter().map(|diagnostic| convert(file, diagnostic)).collect())
}

pub(super) fn pull(
    snapshot: &Snapshot,
    params: lsp::DocumentDiagnosticParams,
) -> Answer<lsp::DocumentDiagnosticReport> {
    let file = snapshot.find(&params.text_document)?;
    // A client that cannot be told to ask again must get its warnings now. Syntax errors do not wait
    // for the first index, since mending them makes the client ask again.
    let has_early_errors = snapshot.index == IndexState::Missing
        && !snapshot.analysis.diagnostics(file.id)?.is_empty();
    if !snapshot.capabilities.refreshes_diagnostics && !has_early_errors {
        snapshot.require_index()?;
    }
    let items = of(snapshot, &file)?;
    let report = lsp::RelatedFullDocumentDiagnosticReport {
        full_document_diagnostic_report: lsp::FullDocumentDiagnosticReport::new(None, items),
        related_documents: None,
    };
    Ok(report.into())
}

/// The fixes on the lines of the range: nobody should have to put the cursor on a missing `;`.
pub(super) fn quick_fixes(
    snapshot: &Snapshot,
    params: lsp::CodeActionParams,
) -> Answer<Option<Vec<lsp::CodeActionResponse>>> {
    use lsp::CodeActionKind::{Empty, QuickFix};
    let file = snapshot.find(&params.text_document)?;
    if params.context.only.is_some_and(|only| !only.contains(&QuickFix) && !only.contains(&Empty)) {
        return Ok(Some(Vec::new()));
    }
    let asked = file.lines.range(file.lines.text_range(params.range));
    let action = |diagnostic: &Diagnostic| {
        let range = file.lines.range(diagnostic.range());
        let is_near = range.start.line <= asked.end.line && asked.start.line <= range.end.line;
        let fix = is_near.then(|| diagnostic.fix()).flatten()?;
        let action = lsp::CodeAction {
            title: fix.title,
            kind: Some(QuickFix),
            diagnostics: Some(vec![convert(&file, diagnostic)]),
            is_preferred: Some(true),
            edit: Some(snapshot.workspace_edit(&file, &fix.edit)),
            ..Default::default()
        };
        Some(action.into())
    };
    Ok(Some(snapshot.analysis.diagnostics(file.id)?.iter().filter_map(action).collect()))
}

fn convert(file: &File, diagnostic: &Diagnostic) -> lsp::Diagnostic {
    let related = diagnostic.related().into_iter().map(|related| {
        lsp::DiagnosticRelatedInformation::new(file.location(related.range), related.message)
    });
    let help = diagnostic.help().map(|help| format!("\nhelp: {help}")).unwrap_or_default();
    lsp::Diagnostic {
        range: file.lines.range(diagnostic.range()),
        severity: Some(match diagnostic.severity() {
            Severity::Error => lsp::DiagnosticSeverity::Error,
            _ => lsp::DiagnosticSeverity::Warning,
        }),
        code: Some(diagnostic.code().as_str().to_owned().into()),
        source: Some("nova".to_owned()),
        message: (diagnostic.message() + &help).into(),
        related_information: Some(related.collect()).filter(|all: &Vec<_>| !all.is_empty()),
        ..Default::default()
    }
}
