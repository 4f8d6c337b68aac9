//! Writes an edit back to the disk, whole or not at all.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{error, fmt};

use nova_java_syntax::TextEdit;

use crate::files::{self, Saved};
use crate::{Charset, LoadedFile, Program};

/// Why [`Program::save`] left a file as it was.
#[derive(Debug)]
#[non_exhaustive]
pub struct SaveError {
    /// The file.
    pub path: PathBuf,
    /// What stood in the way.
    pub cause: SaveCause,
}

/// What kept a file from being written.
#[derive(Debug)]
#[non_exhaustive]
pub enum SaveCause {
    /// It is no longer as it was loaded.
    Changed,
    /// Its permissions do not let it be written.
    ReadOnly,
    /// It is standard input, a pipe or a device.
    NotAFile,
    /// It has other names, which a new file would not have.
    HardLinked,
    /// Its own text would not give its bytes again, so other parts of it would change.
    Malformed(Charset),
    /// The new text has a character that its encoding lacks.
    Unencodable(Charset),
    /// The edit does not fit the text that the host has for it.
    InvalidEdit,
    /// The system refused.
    Io(io::Error),
}

impl Program {
    /// Writes a file with an edit of the text that the host has for it. The host is not changed.
    ///
    /// The file keeps its encoding, byte-order mark and permissions, and a symbolic link stays a link.
    /// It is replaced in one step, so that nobody sees it half written.
    ///
    /// ```
    /// use nova_java_ide::TextEdit;
    /// use nova_java_project::{LoadOptions, Program};
    ///
    /// let folder = tempfile::tempdir()?;
    /// let path = folder.path().join("A.java");
    /// std::fs::write(&path, "class A {}")?;
    /// let program = Program::load(&[&path], &LoadOptions::default())?;
    /// program.save(&program.files[0], &TextEdit::insert(0.into(), "final "))?;
    /// assert_eq!(std::fs::read_to_string(&path)?, "final class A {}");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn save(&self, file: &LoadedFile, edit: &TextEdit) -> Result<(), SaveError> {
        let analysis = self.host.analysis();
        let saved = analysis.file_text(file.id).or(Err(SaveCause::InvalidEdit)).and_then(|old| {
            let new = edit.apply(old).or(Err(SaveCause::InvalidEdit))?;
            if new == old { Ok(()) } else { replace(&file.path, file.encoding, old, &new) }
        });
        saved.map_err(|cause| SaveError { path: file.path.clone(), cause })
    }
}

fn replace(path: &Path, encoding: Option<Charset>, old: &str, new: &str) -> Result<(), SaveCause> {
    if path == Path::new("-") || !path.metadata()?.is_file() {
        return Err(SaveCause::NotAFile);
    }
    let path = dunce::canonicalize(path)?;
    // A rename asks only the folder for permission, so the file itself is asked here.
    let metadata = match File::options().write(true).open(&path) {
        Err(error) if error.kind() == io::ErrorKind::PermissionDenied => {
            return Err(SaveCause::ReadOnly);
        }
        opened => opened?.metadata()?,
    };
    if metadata.permissions().readonly() {
        return Err(SaveCause::ReadOnly);
    }
    let bytes = fs::read(&path)?;
    let saved =
        Saved::of(&bytes, encoding).filter(|it| it.text == old).ok_or(SaveCause::Changed)?;
    if saved.encode(old).as_ref() != Some(&bytes) {
        return Err(SaveCause::Malformed(saved.charset));
    }
    let new_bytes = saved.encode(new).ok_or(SaveCause::Unencodable(saved.charset))?;

    let folder = path.parent().ok_or(SaveCause::NotAFile)?;
    let mut copy = tempfile::Builder::new().prefix(".nova-").tempfile_in(folder)?;
    take_identity(copy.as_file(), &metadata)?;
    copy.write_all(&new_bytes)?;
    copy.as_file().set_permissions(metadata.permissions())?;
    copy.as_file().sync_data()?;
    // Waiting for the disk takes long enough for an editor to save.
    if fs::read(&path)? != bytes {
        return Err(SaveCause::Changed);
    }
    copy.persist(&path).map_err(|it| it.error)?;
    Ok(())
}

#[cfg(unix)]
fn take_identity(copy: &File, original: &Metadata) -> Result<(), SaveCause> {
    use std::os::unix::fs::{MetadataExt, fchown};
    if original.nlink() > 1 {
        return Err(SaveCause::HardLinked);
    }
    // Only the superuser can give a file away, but any member of its group can keep that.
    _ = fchown(copy, None, Some(original.gid()));
    _ = fchown(copy, Some(original.uid()), None);
    Ok(())
}

#[cfg(not(unix))]
fn take_identity(_: &File, _: &Metadata) -> Result<(), SaveCause> {
    Ok(())
}

impl From<io::Error> for SaveCause {
    fn from(error: io::Error) -> SaveCause {
        SaveCause::Io(error)
    }
}

impl fmt::Display for SaveError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "cannot write {}: ", self.path.display())?;
        match &self.cause {
            SaveCause::Changed => f.write_str("it has changed since it was read"),
            SaveCause::ReadOnly => f.write_str("it is read-only"),
            SaveCause::NotAFile => f.write_str("it is not a regular file"),
            SaveCause::HardLinked => {
                f.write_str("it has other hard links, which would keep the old text")
            }
            SaveCause::Malformed(charset) => {
                write!(f, "some of its bytes would not survive as {charset}")
            }
            SaveCause::Unencodable(charset) => {
                write!(
                    f,
                    "the new code has a character that {charset} lacks; write it as a \\u escape"
                )
            }
            SaveCause::InvalidEdit => f.write_str("the edit was not made for its text"),
            SaveCause::Io(cause) => f.write_str(&files::describe_io_error(cause)),
        }
    }
}

impl error::Error for SaveError {}

#[cfg(test)]
mod tests {
    use super::*;

    fn saved(bytes: &[u8], encoding: Option<&str>, added: &str) -> Result<Vec<u8>, SaveCause> {
        let folder = tempfile::tempdir().unwrap();
        let (path, encoding) =
            (folder.path().join("A.java"), encoding.map(|it| it.parse().unwrap()));
        fs::write(&path, bytes).unwrap();
        let old = files::Input::File(path.clone()).read(encoding).unwrap().text;
        let outcome = replace(&path, encoding, &old, &format!("{old}{added}"));
        let now = fs::read(&path).unwrap();
        assert!(outcome.is_ok() || now == bytes);
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
        outcome.map(|()| now)
    }

    #[test]
    fn a_file_keeps_its_encoding() {
        let cases: [(&[u8], _, &[u8]); _] = [
            (b"//\xc3\xa9", None, b"\xc3\xa9"),
            (b"\xef\xbb\xbf//", None, b"\xc3\xa9"),
            (b"//\xe9\x80", None, b"\xe9"),
            (b"\xff\xfe/\0/\0", None, b"\xe9\0"),
            (b"\0/\0/", None, b"\0\xe9"),
            (b"//\x80", Some("ISO-8859-1"), b"\xe9"),
            (b"//", Some("Cp850"), b"\x82"),
            (b"//\xd6\xd0", Some("GBK"), b"\xa8\xa6"),
        ];
        for (bytes, encoding, added) in cases {
            assert_eq!(saved(bytes, encoding, "é").unwrap(), [bytes, added].concat());
        }
    }

    #[test]
    fn no_byte_or_character_is_lost() {
        assert!(matches!(saved(b"//\xe9", None, "中"), Err(SaveCause::Unencodable(_))));
        assert!(matches!(saved(b"//", Some("US-ASCII"), "é"), Err(SaveCause::Unencodable(_))));
        assert!(matches!(saved(b"//\xe9", Some("UTF-8"), "a"), Err(SaveCause::Malformed(_))));
    }

    #[test]
    fn a_file_that_changed_meanwhile_is_left_alone() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("A.java");
        fs::write(&path, "class A {}").unwrap();
        let program = Program::load(&[&path], &Default::default()).unwrap();
        fs::write(&path, "class B {}").unwrap();
        let error =
            program.save(&program.files[0], &TextEdit::insert(0.into(), "final ")).unwrap_err();
        assert!(error.to_string().ends_with("A.java: it has changed since it was read"), "{error}");
        assert_eq!(fs::read_to_string(&path).unwrap(), "class B {}");
    }
}
