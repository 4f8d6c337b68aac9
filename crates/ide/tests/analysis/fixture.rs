//! Workspaces written as one string: `//---` begins another file, and `$0` is the cursor.

use nova_java_ide::{
    Analysis, AnalysisHost, Change, FileId, FilePosition, LanguageLevel, TextRange,
};

pub(crate) struct Fixture {
    pub(crate) host: AnalysisHost,
    pub(crate) files: Vec<FileId>,
    /// The start of the first file, if there is no `$0`.
    pub(crate) cursor: FilePosition,
}

impl Fixture {
    pub(crate) fn new(source: &str) -> Self {
        let mut host = AnalysisHost::new();
        let mut files = Vec::new();
        let mut cursor = None;
        for written in ::fixture::parse(source) {
            let file = host.apply(Change::Add(written.text, LanguageLevel::default())).unwrap();
            files.push(file);
            cursor =
                written.cursors.first().map(|&offset| FilePosition { file, offset }).or(cursor);
        }
        let cursor = cursor.unwrap_or(FilePosition { file: files[0], offset: 0.into() });
        Self { host, files, cursor }
    }

    pub(crate) fn analysis(&self) -> Analysis {
        self.host.analysis()
    }

    /// The file with the cursor.
    pub(crate) fn file(&self) -> FileId {
        self.cursor.file
    }

    pub(crate) fn text(&self, file: FileId, range: TextRange) -> String {
        self.analysis().file_text(file).unwrap()[range].to_owned()
    }

    /// The text of a file, with each range shown as `«label text»`. Ranges may nest.
    pub(crate) fn mark(
        &self,
        file: FileId,
        ranges: impl IntoIterator<Item = (TextRange, String)>,
    ) -> String {
        let mut marks = Vec::new();
        for (range, label) in ranges {
            let separator = if label.is_empty() { "" } else { " " };
            marks.push((range.start(), 1, format!("«{label}{separator}")));
            marks.push((range.end(), if range.is_empty() { 2 } else { 0 }, "»".to_owned()));
        }
        marks.sort_by_key(|&(offset, order, _)| (offset, order));
        let mut text = self.analysis().file_text(file).unwrap().to_owned();
        for (offset, _, mark) in marks.iter().rev() {
            text.insert_str((*offset).into(), mark);
        }
        text
    }

    /// The lines of all files that hold any of the ranges, marked.
    pub(crate) fn marked_lines(&self, ranges: &[(FileId, TextRange, String)]) -> String {
        let marked = self.files.iter().map(|&file| {
            let own = ranges.iter().filter(|(owner, ..)| *owner == file);
            self.mark(file, own.map(|(_, range, label)| (*range, label.clone())))
        });
        let marked: Vec<_> = marked.collect();
        let lines = marked.iter().flat_map(|text| text.lines()).filter(|line| line.contains('«'));
        lines.map(str::trim).collect::<Vec<_>>().join("\n")
    }
}
