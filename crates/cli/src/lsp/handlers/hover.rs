//! Hover, as Markdown or as plain text.

use gen_lsp_types as lsp;
use nova_java_ide::Documentation;

use super::Answer;
use crate::lsp::snapshot::Snapshot;

pub(super) fn hover(snapshot: &Snapshot, params: lsp::HoverParams) -> Answer<Option<lsp::Hover>> {
    let (file, position) = snapshot.cursor(&params.text_document_position_params)?;
    snapshot.require_index()?;
    let Some(hover) = snapshot.analysis.hover(position)? else { return Ok(None) };
    let mut code =
        hover.container.map(|it| format!("// {it}\n")).unwrap_or_default() + &hover.signature;
    code.extend(hover.value.map(|it| format!(" = {it}")));
    code.extend(hover.instantiated.map(|it| format!("\n// here\n{it}")));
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

pub(super) fn documentation(text: Documentation, as_markdown: bool) -> lsp::Documentation {
    match as_markdown {
        true => lsp::MarkupContent { kind: lsp::MarkupKind::Markdown, value: text.markdown }.into(),
        false => lsp::Documentation::String(text.plain_text),
    }
}
