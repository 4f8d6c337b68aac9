//! Signature help and inlay hints.

use gen_lsp_types as lsp;
use nova_java_ide::{CallSignature, FileRange, InlayHint, InlayHintKind, TextSize};

use super::Answer;
use super::hover::documentation;
use crate::lsp::capabilities::ClientCapabilities;
use crate::lsp::snapshot::Snapshot;

pub(super) fn signature_help(
    snapshot: &Snapshot,
    params: lsp::SignatureHelpParams,
) -> Answer<Option<lsp::SignatureHelp>> {
    let (_, position) = snapshot.cursor(&params.text_document_position_params)?;
    snapshot.require_index()?;
    let Some(help) = snapshot.analysis.signature_help(position)? else { return Ok(None) };
    let signatures: Vec<_> =
        help.signatures.into_iter().map(|it| signature(it, snapshot.capabilities)).collect();
    let active_parameter = signatures[help.active].active_parameter.clone();
    Ok(Some(lsp::SignatureHelp {
        signatures,
        active_signature: Some(help.active as u32),
        active_parameter,
    }))
}

fn signature(signature: CallSignature, client: ClientCapabilities) -> lsp::SignatureInformation {
    let CallSignature { label, parameters, active_parameter, .. } = signature;
    // An index past the last parameter marks none.
    let active = active_parameter.unwrap_or(parameters.len()) as u32;
    // These offsets count UTF-16, whatever the encoding of positions is.
    let units = |offset: TextSize| label[..offset.into()].encode_utf16().count() as u32;
    let parameters = parameters.into_iter().map(|it| lsp::ParameterInformation {
        label: match client.parameter_offsets {
            true => lsp::ParameterInformationLabel::Tuple((
                units(it.range.start()),
                units(it.range.end()),
            )),
            false => lsp::ParameterInformationLabel::String(label[it.range].to_owned()),
        },
        documentation: it.documentation.map(|it| documentation(it, client.markdown_signatures)),
    });
    lsp::SignatureInformation {
        parameters: Some(parameters.collect()),
        label,
        documentation: signature
            .documentation
            .map(|it| documentation(it, client.markdown_signatures)),
        active_parameter: Some(lsp::ActiveParameter::Int(active)),
    }
}

pub(super) fn inlay_hints(
    snapshot: &Snapshot,
    params: lsp::InlayHintParams,
) -> Answer<Option<Vec<lsp::InlayHint>>> {
    let file = snapshot.find(&params.text_document)?;
    snapshot.require_index()?;
    let place = FileRange { file: file.id, range: file.lines.text_range(params.range) };
    let hint = |InlayHint { offset, label, kind, .. }| {
        let (label, lsp_kind) = match kind {
            InlayHintKind::ParameterName => (label + ":", lsp::InlayHintKind::Parameter),
            InlayHintKind::ChainType => (label, lsp::InlayHintKind::Type),
            _ => (format!(": {label}"), lsp::InlayHintKind::Type),
        };
        lsp::InlayHint {
            position: file.lines.position(offset),
            label: lsp::Label::String(label),
            kind: Some(lsp_kind),
            padding_left: (kind == InlayHintKind::ChainType).then_some(true),
            padding_right: (kind == InlayHintKind::ParameterName).then_some(true),
            text_edits: None,
            tooltip: None,
            data: None,
        }
    };
    Ok(Some(snapshot.analysis.inlay_hints(place)?.into_iter().map(hint).collect()))
}
