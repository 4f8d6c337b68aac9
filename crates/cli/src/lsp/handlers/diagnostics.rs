//! Diagnostics and their quick fixes.

use gen_lsp_types as lsp;
use nova_java_ide::{Diagnostic, DiagnosticCode, QueryResult, Severity};

use super::{Answer, RequestError};
use crate::lsp::snapshot::{File, IndexState, Snapshot};

/// The syntax errors of a file and, once the index is there, its type errors and warnings. The code
/// of a library is not the user's to mend, and has none.
pub(in crate::lsp) fn of(snapshot: &Snapshot, file: &File) -> QueryResult<Vec<lsp::Diagnostic>> {
    if snapshot.is_of_library {
        return Ok(Vec::new());
    }
    let mut diagnostics = snapshot.analysis.diagnostics(file.id)?;
    // Until the build is read, the file may be parsed as the wrong release.
    if snapshot.modules.is_none() && diagnostics.iter().any(|it| depends_on_release(it.code())) {
        return Ok(Vec::new());
    }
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
    let items = of(snapshot, &file)?;
    let must_wait = match snapshot.index {
        // Syntax errors do not wait for the index, since mending them makes the client ask again.
        IndexState::Missing => items.is_empty(),
        // A client that cannot be told to ask again must get the final answer.
        IndexState::Updating => !snapshot.capabilities.refreshes_diagnostics,
        IndexState::Partial | IndexState::Complete => false,
    };
    if must_wait {
        return Err(RequestError::NeedsIndex);
    }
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
        tags: tag_of(diagnostic.code()).map(|tag| vec![tag]),
        source: Some("nova".to_owned()),
        message: (diagnostic.message() + &help).into(),
        related_information: Some(related.collect()).filter(|all: &Vec<_>| !all.is_empty()),
        ..Default::default()
    }
}

fn depends_on_release(code: DiagnosticCode) -> bool {
    use DiagnosticCode::{FeatureUnavailable, FeatureWithdrawn, PreviewDisabled, RestrictedName};
    matches!(code, FeatureUnavailable | FeatureWithdrawn | PreviewDisabled | RestrictedName)
}

fn tag_of(code: DiagnosticCode) -> Option<lsp::DiagnosticTag> {
    use DiagnosticCode::{Deprecated, UnusedImport, UnusedMember, UnusedVariable};
    match code {
        UnusedImport | UnusedVariable | UnusedMember => Some(lsp::DiagnosticTag::Unnecessary),
        Deprecated => Some(lsp::DiagnosticTag::Deprecated),
        _ => None,
    }
}
