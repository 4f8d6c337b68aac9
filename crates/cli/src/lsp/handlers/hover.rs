//! Hover, as Markdown or as plain text.

use gen_lsp_types as lsp;

use super::Answer;
use crate::lsp::snapshot::Snapshot;

pub(super) fn hover(snapshot: &Snapshot, params: lsp::HoverParams) -> Answer<Option<lsp::Hover>> {
    let (file, position) = snapshot.cursor(&params.text_document_position_params)?;
    snapshot.require_index()?;
    let Some(hover) = snapshot.analysis.hover(position)? else { return Ok(None) };
    let code = match hover.value {
        Some(value) => format!("{} = {value}", hover.signature),
        None => hover.signature,
    };
    let (kind, code, prose) = match snapshot.capabilities.markdown_hover {
        true => {
            // The code starts no line with a backtick, so it cannot close the fence.
            let fenced = format!("```java\n{code}\n```");
            (lsp::MarkupKind::Markdown, fenced, hover.documentation.map(|it| it.markdown))
        }
        false => (lsp::MarkupKind::PlainText, code, hover.documentation.map(|it| it.plain_text)),
    };
    let value = code + &prose.map(|prose| format!("\n\n{prose}")).unwrap_or_default();
    let contents = lsp::MarkupContent { kind, value }.into();
    Ok(Some(lsp::Hover { contents, range: Some(file.lines.range(hover.range)) }))
}
