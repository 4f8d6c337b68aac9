//! A change across files, as one plain value.

use nova_java_db::FileId;
use nova_java_syntax::TextEdit;

/// Edits and moves that belong together. A host can show them, or apply them all at once.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct WorkspaceEdit {
    /// At most one for each file, in the order of the files. Each is for the text before any change.
    pub edits: Vec<(FileId, TextEdit)>,
    /// The files that must then go elsewhere.
    pub moves: Vec<FileMove>,
}

/// A new place for a file. Only the host knows paths, so it is given from the file's own folder.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FileMove {
    /// The file.
    pub file: FileId,
    /// Its new name, such as `Basket.java`, unless it keeps its name.
    pub new_name: Option<String>,
    /// Its old and its new package, with dots, if it goes to the folder of another.
    pub packages: Option<(String, String)>,
}
