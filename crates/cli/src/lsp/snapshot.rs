//! What a handler works on, and the conversions between its offsets and the client's positions.

use std::collections::HashMap;
use std::sync::Arc;

use gen_lsp_types::{self as lsp, TextDocumentIdentifier, TextDocumentPositionParams, Uri};
use nova_java_ide::{
    Analysis, AnalysisHost, Change, ColumnUnit, FileId, FilePosition, LanguageLevel, LineIndex,
    ModuleId, Place, Position, QueryError, QueryResult, TextEdit, TextRange, TextSize,
};
use nova_java_project::SourceCache;

use super::capabilities::ClientCapabilities;
use super::documents::Documents;
use super::handlers::semantic_tokens::SentTokens;
use super::handlers::{Answer, RequestError};
use super::modules::Modules;
use super::uri::{self, Address};

/// The server's state at one moment.
pub(super) struct Snapshot {
    // Declared, and so dropped, before `analysis`. A change waits for that, and then finds the
    // documents unshared and need not copy them.
    pub(super) documents: Arc<Documents>,
    pub(super) analysis: Analysis,
    pub(super) capabilities: ClientCapabilities,
    /// Absent until the builds have been read.
    pub(super) modules: Option<Arc<Modules>>,
    /// Whether its one document is a file of a library.
    pub(super) is_of_library: bool,
    pub(super) source_cache: Arc<SourceCache>,
    pub(super) index: IndexState,
    pub(super) sent_tokens: Arc<SentTokens>,
}

/// How far the index has caught up with the disk.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum IndexState {
    /// The analysis resolves each name within its own file.
    Missing,
    /// It has all that the open documents see, and the other modules are yet to come.
    Partial,
    /// It is there, but some files are being read again.
    Updating,
    Complete,
}

/// One file of a snapshot.
pub(super) struct File {
    pub(super) id: FileId,
    pub(super) uri: Uri,
    version: Option<i32>,
    pub(super) lines: Lines,
}

/// Positions in the encoding that was agreed with the client.
pub(super) struct Lines {
    index: nova_java_ide::Arc<LineIndex>,
    unit: ColumnUnit,
}

impl Snapshot {
    /// If `file` is a copy of another, a snapshot that has only this file and its libraries, and its id there.
    pub(super) fn of_copy(&self, file: FileId) -> Option<(Snapshot, FileId)> {
        let document = self.documents.get(file)?;
        let text = document.copy.as_deref()?.to_owned();
        let (mut host, mut documents) = (AnalysisHost::new(), Documents::default());
        let (mut config, level) = match (&document.library, &self.modules) {
            (Some(config), _) => ((**config).clone(), LanguageLevel::default().with_preview(true)),
            (None, Some(modules)) => {
                let module = modules.module_of(&document.address);
                (modules.configs()[module].clone(), modules.level_of(module))
            }
            (None, None) => Default::default(),
        };
        config.is_complete = false;
        host.configure_module(ModuleId::DEFAULT, &config).ok()?;
        let id = host.apply(Change::Add(text, level)).ok()?;
        let is_of_library = document.library.is_some();
        documents.insert(id, document.address.clone());
        documents.set_open(id, document.open.clone()?);
        let snapshot = Snapshot {
            documents: Arc::new(documents),
            analysis: host.analysis(),
            // Until the loader is done, the file may yet turn out to be in the workspace.
            index: if is_of_library { IndexState::Complete } else { self.index },
            modules: self.modules.clone(),
            is_of_library,
            source_cache: Arc::clone(&self.source_cache),
            sent_tokens: Arc::default(),
            ..*self
        };
        Some((snapshot, id))
    }

    /// Ends a handler that is too early. It runs again when the index is complete.
    pub(super) fn require_index(&self) -> Answer<()> {
        if self.index == IndexState::Complete { Ok(()) } else { Err(RequestError::NeedsIndex) }
    }

    /// Like [`Snapshot::require_index`], unless all uses of the name at `position` are in its file.
    pub(super) fn require_index_unless_local(&self, position: FilePosition) -> Answer<()> {
        // Those are the names that can be renamed.
        let is_local =
            self.index != IndexState::Complete && self.analysis.prepare_rename(position)?.is_ok();
        if is_local { Ok(()) } else { self.require_index() }
    }

    pub(super) fn file(&self, id: FileId) -> QueryResult<File> {
        let document = self.documents.get(id).ok_or(QueryError::UnknownFile(id))?;
        let lines = Lines::of(&self.analysis, id, self.capabilities.column_unit)?;
        Ok(File { id, uri: document.uri(), version: document.version(), lines })
    }

    pub(super) fn find(&self, document: &TextDocumentIdentifier) -> Answer<File> {
        let uri = document.uri.clone();
        let address = Address::of(&uri);
        let open = self.documents.find_open(&address);
        let Some(id) = open.or_else(|| self.documents.find(&address.without_links())) else {
            self.require_index()?;
            return Err(RequestError::Failed(format!(
                "{uri} is neither open nor in the workspace"
            )));
        };
        if !self.documents.is_open(id) {
            // The loader may be about to bring a newer text.
            self.require_index()?;
        }
        Ok(File { uri, ..self.file(id)? })
    }

    pub(super) fn cursor(&self, at: &TextDocumentPositionParams) -> Answer<(File, FilePosition)> {
        let file = self.find(&at.text_document)?;
        let position = file.position(at.position);
        Ok((file, position))
    }

    pub(super) fn location(&self, file: FileId, range: TextRange) -> QueryResult<lsp::Location> {
        Ok(self.file(file)?.location(range))
    }

    /// The way to a declaration. One in a library is first written to the cache, as a read-only file.
    pub(super) fn link(&self, place: &Place) -> Answer<lsp::LocationLink> {
        let (target_uri, lines, range, name_range) = match place {
            Place::Workspace(target) => {
                let File { uri, lines, .. } = self.file(target.file)?;
                (uri, lines, target.range, target.name_range)
            }
            Place::Library(target) => {
                let path = self.source_cache.write(&target.source).map_err(|error| {
                    let path = self.source_cache.path_of(&target.source.origin);
                    RequestError::Failed(format!("cannot write {}: {error}", path.display()))
                })?;
                let index = nova_java_ide::Arc::new(LineIndex::new(&target.source.text));
                let lines = Lines { index, unit: self.capabilities.column_unit };
                (uri::from_path(&path), lines, target.range, target.name_range)
            }
        };
        Ok(lsp::LocationLink {
            origin_selection_range: None,
            target_uri,
            target_range: lines.range(range),
            target_selection_range: lines.range(name_range),
        })
    }

    /// A [`Snapshot::link`] from `origin` to each place.
    pub(super) fn links(
        &self,
        origin: Option<lsp::Range>,
        places: &[Place],
    ) -> Answer<Vec<lsp::LocationLink>> {
        let link = |it| Ok(lsp::LocationLink { origin_selection_range: origin, ..self.link(it)? });
        places.iter().map(link).collect()
    }

    pub(super) fn workspace_edit(&self, file: &File, edit: &TextEdit) -> lsp::WorkspaceEdit {
        let edits = edit.replacements().iter().map(|replacement| lsp::TextEdit {
            range: file.lines.range(replacement.range),
            new_text: replacement.text.clone(),
        });
        let uri = file.uri.clone();
        if !self.capabilities.versioned_edits {
            let changes = Some(HashMap::from([(uri, edits.collect())]));
            return lsp::WorkspaceEdit { changes, ..Default::default() };
        }
        let text_document = lsp::OptionalVersionedTextDocumentIdentifier {
            version: file.version,
            text_document_identifier: TextDocumentIdentifier { uri },
        };
        let edit = lsp::TextDocumentEdit { text_document, edits: edits.map(Into::into).collect() };
        lsp::WorkspaceEdit { document_changes: Some(vec![edit.into()]), ..Default::default() }
    }
}

impl File {
    pub(super) fn position(&self, position: lsp::Position) -> FilePosition {
        FilePosition { file: self.id, offset: self.lines.offset(position) }
    }

    pub(super) fn location(&self, range: TextRange) -> lsp::Location {
        lsp::Location { uri: self.uri.clone(), range: self.lines.range(range) }
    }
}

impl Lines {
    pub(super) fn of(analysis: &Analysis, file: FileId, unit: ColumnUnit) -> QueryResult<Lines> {
        Ok(Lines { index: analysis.line_index(file)?, unit })
    }

    /// A position past the end of its line, or of the text, stands for that end.
    pub(super) fn offset(&self, position: lsp::Position) -> TextSize {
        self.index.offset(Position { line: position.line, column: position.character }, self.unit)
    }

    pub(super) fn text_range(&self, range: lsp::Range) -> TextRange {
        TextRange::empty(self.offset(range.start)).cover_offset(self.offset(range.end))
    }

    pub(super) fn position(&self, offset: TextSize) -> lsp::Position {
        let Position { line, column } = self.index.position(offset, self.unit);
        lsp::Position { line, character: column }
    }

    pub(super) fn range(&self, range: TextRange) -> lsp::Range {
        lsp::Range { start: self.position(range.start()), end: self.position(range.end()) }
    }

    /// The parts of `range` that lie on each of its lines, without the empty ones.
    pub(super) fn split(&self, range: TextRange) -> impl Iterator<Item = lsp::Range> {
        let lsp::Range { start, end } = self.range(range);
        let parts = (start.line..=end.line)
            .filter_map(move |line| self.index.line_range(line)?.intersect(range));
        parts.filter(|part| !part.is_empty()).map(|part| self.range(part))
    }
}
