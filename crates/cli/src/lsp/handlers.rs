//! The requests that read. Each handler asks the analysis and puts the answer in LSP's terms.

pub(super) mod actions;
mod completion;
pub(super) mod diagnostics;
mod hierarchy;
mod hints;
mod hover;
mod navigation;
mod rename;
pub(super) mod semantic_tokens;
mod structure;
mod symbols;

use gen_lsp_types::{self as lsp, Request};
use lsp_server::{ErrorCode, ResponseError};
use nova_java_ide::QueryError;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use serde_json::value::{RawValue, to_raw_value};

use super::snapshot::Snapshot;

pub(super) type Answer<T> = Result<T, RequestError>;

#[derive(Debug, PartialEq)]
pub(super) enum RequestError {
    NotInitialized,
    /// The request makes no sense at this point of the conversation.
    OutOfTurn(&'static str),
    UnknownMethod(String),
    InvalidParams(String),
    /// By the client.
    Cancelled,
    /// The snapshot has gone out of date.
    Outdated,
    /// It is too early to give the whole answer.
    NeedsIndex,
    /// Understood, and refused for this reason.
    Failed(String),
    Panicked(String),
}

/// A result, as text. A tree of [`Value`]s would cost more than most answers do.
pub(super) type Json = Box<RawValue>;

pub(super) type Handler = fn(&Snapshot, &Value) -> Answer<Json>;

macro_rules! handlers {
    ($($request:ty => $handler:path,)*) => {
        pub(super) fn find(method: &str) -> Option<Handler> {
            $(if method == <$request>::METHOD.as_str() {
                return Some(|snapshot, params| typed::<$request>($handler, snapshot, params));
            })*
            None
        }
    };
}

handlers! {
    lsp::DocumentDiagnosticRequest => diagnostics::pull,
    lsp::CodeActionRequest => actions::code_actions,
    lsp::DocumentSymbolRequest => symbols::in_document,
    lsp::FoldingRangeRequest => structure::folding_ranges,
    lsp::SelectionRangeRequest => structure::selection_ranges,
    structure::SyntaxTreeRequest => structure::syntax_tree,
    lsp::SemanticTokensRequest => semantic_tokens::full,
    lsp::SemanticTokensDeltaRequest => semantic_tokens::delta,
    lsp::SemanticTokensRangeRequest => semantic_tokens::in_range,
    lsp::WorkspaceSymbolRequest => symbols::in_workspace,
    lsp::DefinitionRequest => navigation::definition,
    lsp::DeclarationRequest => navigation::declaration,
    lsp::TypeDefinitionRequest => navigation::type_definition,
    lsp::ImplementationRequest => navigation::implementations,
    lsp::CallHierarchyPrepareRequest => hierarchy::prepare_calls,
    lsp::CallHierarchyIncomingCallsRequest => hierarchy::incoming_calls,
    lsp::CallHierarchyOutgoingCallsRequest => hierarchy::outgoing_calls,
    lsp::TypeHierarchyPrepareRequest => hierarchy::prepare_types,
    lsp::TypeHierarchySupertypesRequest => hierarchy::supertypes,
    lsp::TypeHierarchySubtypesRequest => hierarchy::subtypes,
    lsp::ReferencesRequest => navigation::references,
    lsp::DocumentHighlightRequest => navigation::highlights,
    lsp::HoverRequest => hover::hover,
    lsp::CompletionRequest => completion::completion,
    lsp::CompletionResolveRequest => completion::resolve,
    lsp::SignatureHelpRequest => hints::signature_help,
    lsp::InlayHintRequest => hints::inlay_hints,
    lsp::PrepareRenameRequest => rename::prepare,
    lsp::RenameRequest => rename::rename,
}

fn typed<R: Request>(
    handler: fn(&Snapshot, R::Params) -> Answer<R::Result>,
    snapshot: &Snapshot,
    params: &Value,
) -> Answer<Json> {
    Ok(to_json(&handler(snapshot, R::Params::deserialize(params)?)?))
}

pub(super) fn to_json(result: &impl Serialize) -> Json {
    to_raw_value(result).expect("the protocol's types are all JSON")
}

impl From<serde_json::Error> for RequestError {
    fn from(error: serde_json::Error) -> RequestError {
        RequestError::InvalidParams(error.to_string())
    }
}

impl From<QueryError> for RequestError {
    fn from(error: QueryError) -> RequestError {
        match error {
            QueryError::Cancelled => RequestError::Outdated,
            _ => RequestError::Failed(error.to_string()),
        }
    }
}

impl From<RequestError> for ResponseError {
    fn from(error: RequestError) -> ResponseError {
        use RequestError::*;
        let (code, message) = match error {
            NotInitialized => (ErrorCode::ServerNotInitialized, "send `initialize` first".into()),
            OutOfTurn(reason) => (ErrorCode::InvalidRequest, reason.into()),
            UnknownMethod(name) => (ErrorCode::MethodNotFound, format!("unknown method `{name}`")),
            InvalidParams(reason) => (ErrorCode::InvalidParams, reason),
            Cancelled => (ErrorCode::RequestCanceled, "the request was cancelled".into()),
            Outdated => (ErrorCode::ContentModified, "the document has changed".into()),
            NeedsIndex => (ErrorCode::RequestFailed, "the index is not complete".into()),
            Failed(reason) => (ErrorCode::RequestFailed, reason),
            Panicked(reason) => (ErrorCode::InternalError, format!("a bug in Nova: {reason}")),
        };
        ResponseError { code: code as i32, message, data: None }
    }
}
