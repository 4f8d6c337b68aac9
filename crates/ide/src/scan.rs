//! Looking through the workspace: first in the text for a word, and then at the files that have it.

use std::sync::OnceLock;

use nova_java_db::{Database, FileId};
use nova_java_syntax::{SyntaxNode, TextSize, identifier_name};
use nova_java_typeck::{Bug, Env, Meaning, Modifiers, Name, Reach, Semantics, SymbolId};

use crate::{Analysis, FilePosition, QueryResult};

/// Where a symbol can be named.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Extent {
    /// In one file.
    File(FileId),
    /// In the code of one file, and in the doc comments of all.
    Private(FileId),
    Workspace,
}

impl Extent {
    pub(crate) fn of<'a>(semantics: &Semantics<'a>, meaning: Meaning<'a>) -> Extent {
        let file = meaning.location().and_then(|it| it.origin.file());
        match (meaning.id(), file.map(|it| it.id(semantics.env.db))) {
            (Some(SymbolId::Local(_) | SymbolId::LocalMember(..)), Some(file)) => {
                Extent::File(file)
            }
            (Some(SymbolId::Member(..)), Some(file))
                if meaning.modifiers().contains(Modifiers::PRIVATE)
                    && !meaning.modifiers().contains(Modifiers::COMPONENT) =>
            {
                Extent::Private(file)
            }
            _ => Extent::Workspace,
        }
    }
}

impl Analysis {
    /// Like [`Analysis::semantics_at`], but with the index even in a snapshot that does without.
    pub(crate) fn indexed_semantics_at<T>(
        &self,
        position: FilePosition,
        run: impl FnOnce(&Semantics<'_>, SyntaxNode) -> T,
    ) -> QueryResult<T> {
        self.query_at(position, |root| self.indexed_semantics(position.file, |it| run(it, root)))
    }

    pub(crate) fn indexed_semantics<T>(
        &self,
        file: FileId,
        run: impl FnOnce(&Semantics<'_>) -> T,
    ) -> QueryResult<T> {
        self.query(|db| {
            let file = db.input(file)?;
            let env = Env::new(db, file.module(db), Reach::Workspace);
            Ok(run(&Semantics::new(&env, file)))
        })
    }

    /// The files within an extent that have a word, in order.
    pub(crate) fn files_that_may_name(
        &self,
        word: Name,
        extent: Extent,
    ) -> QueryResult<Vec<FileId>> {
        match extent {
            Extent::File(file) => Ok(vec![file]),
            Extent::Private(file) => {
                let link = format!("#{word}");
                let finder = memchr::memmem::Finder::new(&link);
                let mut files = self.files_where(|it| finder.find(it.as_bytes()).is_some())?;
                if let Err(index) = files.binary_search(&file) {
                    files.insert(index, file);
                }
                Ok(files)
            }
            Extent::Workspace => self.files_where(|text| may_mention(text, word.as_str())),
        }
    }

    /// The files for whose text `is_wanted` holds, in order.
    pub(crate) fn files_where(
        &self,
        is_wanted: impl Fn(&str) -> bool + Sync,
    ) -> QueryResult<Vec<FileId>> {
        const FILES_IN_A_RUN: usize = 256;
        self.query(|db| {
            let files: Vec<_> = db.files().collect();
            let runs: Vec<_> =
                files.chunks(FILES_IN_A_RUN).map(|it| (it, OnceLock::new())).collect();
            let search = |db: &Database, run: usize| {
                let files = runs[run].0.iter().inspect(|_| db.unwind_if_cancelled());
                let found = files.filter(|it| is_wanted(it.text(db))).map(|it| it.id(db));
                runs[run].1.get_or_init(|| found.collect::<Vec<_>>());
            };
            db.in_parallel(runs.len(), self.threads, search, |_| {});
            Ok(runs.into_iter().filter_map(|it| it.1.into_inner()).flatten().collect())
        })
    }

    /// What `work` gives for each file, in order.
    pub(crate) fn scan<T: Send>(
        &self,
        files: &[FileId],
        work: impl Fn(&Semantics<'_>) -> T + Sync,
    ) -> QueryResult<Vec<(FileId, Result<T, Bug>)>> {
        if let [file] = *files {
            return Ok(vec![(file, Ok(self.indexed_semantics(file, work)?))]);
        }
        let mut results = Vec::new();
        self.in_batch(files, work, |file, result| results.push((file, result)))?;
        Ok(results)
    }
}

/// Whether a name may stand in a text, which is far cheaper to learn than to parse it.
pub(crate) fn may_mention(text: &str, name: &str) -> bool {
    let has_word = |text: &str| word_offsets(text, name).next().is_some();
    has_word(text) || (!is_plain(text) && has_word(&decoded(text)))
}

/// Where a text may name a method in code, by the characters around the name. None if a doc comment
/// may link to it, or if it is spelled in another way, since only a tree can tell more of those.
pub(crate) fn method_name_offsets(text: &str, name: &str) -> Option<Vec<TextSize>> {
    if !is_plain(text) && word_offsets(&decoded(text), name).next().is_some() {
        return None;
    }
    let mut offsets = Vec::new();
    for offset in word_offsets(text, name) {
        let (before, after) = text.split_at(offset.into());
        let in_comment = before.trim_end_matches([' ', '\t', '\r', '\n', '*', '/']);
        if ["#", "[", "@link", "@linkplain", "@see"].iter().any(|it| in_comment.ends_with(it)) {
            return None;
        }
        // A call, an element of an annotation, an import, or any of them behind a comment.
        let next = after[name.len()..].trim_start();
        let is_followed = next.starts_with(['(', '=', ';', '/', '\\']);
        let is_reference = before.trim_end().ends_with([':', '>', '/']) || starts_line(before);
        offsets.extend((is_followed || is_reference).then_some(offset));
    }
    Some(offsets)
}

fn starts_line(before: &str) -> bool {
    before.trim_end_matches([' ', '\t']).ends_with(['\n', '\r'])
}

/// Whether a text has no Unicode escape or ignorable character, which spell a name in other ways.
pub(crate) fn is_plain(text: &str) -> bool {
    has_only_plain_bytes(text) && memchr::memmem::find(text.as_bytes(), b"\\u").is_none()
}

fn has_only_plain_bytes(text: &str) -> bool {
    text.bytes().fold(true, |all, byte| all & matches!(byte, b' '..=b'~' | b'\t'..=b'\r'))
}

/// The lines of a text that are not plain, with each name spelled plainly.
pub(crate) fn decoded(text: &str) -> String {
    let lines = text.split_inclusive('\n');
    let lines = lines.filter(|it| !has_only_plain_bytes(it) || it.contains("\\u"));
    lines.map(identifier_name).collect()
}

/// Where `word` stands in a text, other than as a part of a longer word.
pub(crate) fn word_offsets(text: &str, word: &str) -> impl Iterator<Item = TextSize> {
    let is_in_word = |it: char| it.is_ascii_alphanumeric();
    let starts = memchr::memmem::find_iter(text.as_bytes(), word).filter(move |&start| {
        !word.is_empty()
            && !text[..start].ends_with(is_in_word)
            && !text[start + word.len()..].starts_with(is_in_word)
    });
    starts.map(|start| TextSize::from(start as u32))
}
