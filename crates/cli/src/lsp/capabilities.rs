//! What the client can do, and what the server offers in return.

use nova_java_ide::ColumnUnit;
use serde_json::{Value, json};

use super::handlers::semantic_tokens;

const POSITION_ENCODINGS: [(&str, ColumnUnit); 3] =
    [("utf-8", ColumnUnit::Utf8), ("utf-16", ColumnUnit::Utf16), ("utf-32", ColumnUnit::Utf32)];

#[derive(Clone, Copy, Debug)]
pub(super) struct ClientCapabilities {
    pub(super) column_unit: ColumnUnit,
    pub(super) nested_symbols: bool,
    /// Whether it knows the kinds of symbol that came after the protocol's first version.
    pub(super) newer_symbol_kinds: bool,
    pub(super) newer_completion_kinds: bool,
    pub(super) snippets: bool,
    pub(super) label_details: bool,
    /// Whether a completion can have one range to insert in and one to replace.
    pub(super) replace_ranges: bool,
    pub(super) markdown_completions: bool,
    pub(super) markdown_signatures: bool,
    pub(super) parameter_offsets: bool,
    pub(super) folds_lines_only: bool,
    pub(super) markdown_hover: bool,
    pub(super) location_links: bool,
    pub(super) versioned_edits: bool,
    pub(super) renames_files: bool,
    pub(super) pulls_diagnostics: bool,
    pub(super) refreshes_diagnostics: bool,
    pub(super) refreshes_semantic_tokens: bool,
    pub(super) shows_progress: bool,
    pub(super) watches_files: bool,
    pub(super) serves_settings: bool,
    /// Whether it tells of changed settings once it is asked to.
    pub(super) watches_settings: bool,
}

impl ClientCapabilities {
    /// Reads each on its own, so that one of the wrong shape does not cost the others. Clients
    /// written in Lua or Lisp send `[]` or `null` for an empty object.
    pub(super) fn new(initialize: &Value) -> ClientCapabilities {
        let declared = &initialize["capabilities"];
        // Helix says that it watches files, but reports only those that it writes itself.
        let is_helix = initialize["clientInfo"]["name"] == "helix";
        let at = |path: &str| declared.pointer(path).unwrap_or(&Value::Null);
        let has = |path: &str| at(path) == true;
        let list = |path: &str| at(path).as_array().into_iter().flatten();
        let column_unit = list("/general/positionEncodings")
            .find_map(|offered| POSITION_ENCODINGS.iter().find(|(name, _)| offered == name))
            .map_or(ColumnUnit::Utf16, |&(_, unit)| unit);
        let prefers_markdown = |path: &str| list(path).next().is_some_and(|it| it == "markdown");
        let of_item = |name: &str| format!("/textDocument/completion/completionItem/{name}");
        let of_signature =
            |name: &str| format!("/textDocument/signatureHelp/signatureInformation/{name}");
        ClientCapabilities {
            column_unit,
            nested_symbols: has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
            newer_symbol_kinds: at("/textDocument/documentSymbol/symbolKind/valueSet").is_array(),
            newer_completion_kinds: at("/textDocument/completion/completionItemKind/valueSet")
                .is_array(),
            snippets: has(&of_item("snippetSupport")),
            label_details: has(&of_item("labelDetailsSupport")),
            replace_ranges: has(&of_item("insertReplaceSupport")),
            markdown_completions: prefers_markdown(&of_item("documentationFormat")),
            markdown_signatures: prefers_markdown(&of_signature("documentationFormat")),
            parameter_offsets: has(&of_signature("parameterInformation/labelOffsetSupport")),
            folds_lines_only: has("/textDocument/foldingRange/lineFoldingOnly"),
            markdown_hover: prefers_markdown("/textDocument/hover/contentFormat"),
            location_links: has("/textDocument/definition/linkSupport"),
            versioned_edits: has("/workspace/workspaceEdit/documentChanges"),
            renames_files: has("/workspace/workspaceEdit/documentChanges")
                && list("/workspace/workspaceEdit/resourceOperations").any(|it| it == "rename"),
            pulls_diagnostics: !at("/textDocument/diagnostic").is_null(),
            refreshes_diagnostics: has("/workspace/diagnostics/refreshSupport"),
            refreshes_semantic_tokens: has("/workspace/semanticTokens/refreshSupport"),
            shows_progress: has("/window/workDoneProgress"),
            watches_files: has("/workspace/didChangeWatchedFiles/dynamicRegistration") && !is_helix,
            serves_settings: has("/workspace/configuration"),
            watches_settings: has("/workspace/didChangeConfiguration/dynamicRegistration"),
        }
    }

    /// The answer to `initialize`.
    pub(super) fn offer(self) -> Value {
        let encoding = POSITION_ENCODINGS.iter().find(|&&(_, unit)| unit == self.column_unit);
        let mut capabilities = json!({
            "positionEncoding": encoding.map(|(name, _)| name),
            "textDocumentSync": {
                "openClose": true,
                "change": gen_lsp_types::TextDocumentSyncKind::Incremental,
                "save": true,
            },
            "callHierarchyProvider": true,
            "codeActionProvider": { "codeActionKinds": ["quickfix"] },
            "declarationProvider": true,
            "completionProvider": {
                "triggerCharacters": [".", "@", ":"],
                "resolveProvider": true,
                "completionItem": { "labelDetailsSupport": true },
            },
            "signatureHelpProvider": { "triggerCharacters": ["(", ","], "retriggerCharacters": [")"] },
            "inlayHintProvider": true,
            "definitionProvider": true,
            "documentHighlightProvider": true,
            "documentSymbolProvider": true,
            "foldingRangeProvider": true,
            "hoverProvider": true,
            "implementationProvider": true,
            "referencesProvider": true,
            "renameProvider": { "prepareProvider": true },
            "selectionRangeProvider": true,
            "semanticTokensProvider": {
                "legend": semantic_tokens::legend(),
                "full": { "delta": true },
                "range": true,
            },
            "typeDefinitionProvider": true,
            "typeHierarchyProvider": true,
            "workspaceSymbolProvider": true,
            "workspace": { "workspaceFolders": { "supported": true, "changeNotifications": true } },
        });
        if self.pulls_diagnostics {
            capabilities["diagnosticProvider"] =
                json!({ "interFileDependencies": true, "workspaceDiagnostics": false });
        }
        let server = json!({ "name": "nova", "version": env!("CARGO_PKG_VERSION") });
        json!({ "capabilities": capabilities, "serverInfo": server })
    }
}
