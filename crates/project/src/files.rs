//! From paths to text. The commands and the language server find and read files in the same way.
//!
//! This module is public for the `nova` binary alone, and may change in any release.

mod decoding;
mod discovery;
mod git_index;
mod ignore_rules;
mod stamp;

use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use nova_java_syntax::MAX_FILE_SIZE;

pub use self::decoding::{BYTE_ORDER_MARK, Irregularity};
pub use self::discovery::{
    FoundFile, all_java_files_among, all_java_files_in, is_ignore_file, is_java_file,
    java_files_among, java_files_in,
};
pub use self::stamp::Stamp;
pub use crate::locate::{build_file_names, is_build_file};
use crate::{Charset, Problem};

/// Where one text comes from.
#[derive(Debug)]
pub enum Input {
    /// What is piped in.
    StandardInput,
    /// A file of any name.
    File(PathBuf),
}

/// A decoded text.
#[derive(Debug)]
pub struct Source {
    /// The path as the user gave it, or `-`.
    pub name: String,
    /// With its byte-order mark, if it is UTF-8.
    pub text: String,
    /// What javac would not have accepted about the way the file is saved.
    pub irregularities: Vec<Irregularity>,
}

/// A file or folder that yields no text.
#[derive(Debug)]
pub struct InputError {
    path: PathBuf,
    cause: Cause,
}

#[derive(Debug)]
pub(crate) enum Cause {
    Io(io::Error),
    LinkLoop { ancestor: PathBuf },
    AllIgnored,
    TooLarge,
    Irregular,
    Binary,
    Utf32,
}

impl Input {
    /// What a command-line argument stands for: itself, or the Java files in it.
    pub fn expand(path: &Path) -> Vec<Result<Input, InputError>> {
        if path == Path::new("-") {
            vec![Ok(Input::StandardInput)]
        } else if path.is_dir() {
            java_files_in(path).into_iter().map(|found| found.map(Input::File)).collect()
        } else {
            vec![Ok(Input::File(path.to_owned()))]
        }
    }

    /// Reads and decodes the text, in `encoding` unless the file itself says otherwise.
    pub fn read(&self, encoding: Option<Charset>) -> Result<Source, InputError> {
        let (path, bytes) = match self {
            Input::StandardInput => (Path::new("-"), read_within_limit(io::stdin(), 0)),
            Input::File(path) => (path.as_path(), read_file(path)),
        };
        let (text, irregularity) = bytes
            .and_then(|bytes| decoding::decode(bytes, encoding))
            .map_err(|cause| InputError { path: path.to_owned(), cause })?;
        let mut irregularities = Vec::from_iter(irregularity);
        if text.starts_with("#!") && is_java_file(path) {
            irregularities.insert(0, Irregularity::Shebang);
        }
        Ok(Source { name: path.to_string_lossy().into_owned(), text, irregularities })
    }
}

/// The text of a build file, in the encoding that `declared` finds in it, if any.
pub(crate) fn read_build_file(
    path: &Path,
    declared: impl Fn(&[u8]) -> Option<Charset>,
) -> Result<String, Problem> {
    let decoded = read_regular_file(path).and_then(|bytes| {
        let encoding = declared(&bytes);
        decoding::decode(bytes, encoding)
    });
    let (text, _) = decoded.map_err(|cause| Problem::unreadable(path, &cause))?;
    Ok(text.trim_start_matches(BYTE_ORDER_MARK).to_owned())
}

/// The text in `bytes`, whose encoding nothing states, without a byte-order mark.
pub(crate) fn decode_leniently(bytes: Vec<u8>) -> Option<String> {
    let (text, _) = decoding::decode(bytes, None).ok()?;
    Some(text.trim_start_matches(BYTE_ORDER_MARK).to_owned())
}

/// Whether `path` names a `lombok.config`.
pub fn is_lombok_config(path: &Path) -> bool {
    path.ends_with("lombok.config")
}

/// Whether the name of `path` starts with a dot.
pub(crate) fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}

/// Reads a file that nobody named, and that therefore must not be a pipe that blocks.
pub(crate) fn read_regular_file(path: &Path) -> Result<Vec<u8>, Cause> {
    if path.metadata().map_err(Cause::Io)?.is_file() {
        read_file(path)
    } else {
        Err(Cause::Irregular)
    }
}

fn read_file(path: &Path) -> Result<Vec<u8>, Cause> {
    let file = File::open(path).map_err(Cause::Io)?;
    match usize::try_from(file.metadata().map_err(Cause::Io)?.len()) {
        Ok(size @ ..=MAX_FILE_SIZE) => read_within_limit(file, size),
        _ => Err(Cause::TooLarge),
    }
}

/// A pipe or a device has no size to ask for, and may never end.
fn read_within_limit(reader: impl Read, expected_size: usize) -> Result<Vec<u8>, Cause> {
    let mut bytes = Vec::with_capacity(expected_size + 1);
    reader.take(MAX_FILE_SIZE as u64 + 1).read_to_end(&mut bytes).map_err(Cause::Io)?;
    if bytes.len() > MAX_FILE_SIZE { Err(Cause::TooLarge) } else { Ok(bytes) }
}

/// The system's words for `cause`, without its error number.
pub fn describe_io_error(cause: &io::Error) -> String {
    let text = cause.to_string();
    text.split_once(" (os error").map_or(&*text, |(words, _)| words).to_lowercase()
}

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "cannot read {}: {}", self.path.display(), self.cause)
    }
}

impl std::error::Error for InputError {}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Cause::Io(cause) => f.write_str(&describe_io_error(cause)),
            Cause::LinkLoop { ancestor } => {
                write!(f, "it is a link that loops back to {}", ancestor.display())
            }
            Cause::TooLarge => write!(f, "it is over the limit of {} MiB", MAX_FILE_SIZE >> 20),
            Cause::AllIgnored => {
                f.write_str("a .gitignore or .ignore file excludes every Java file in it")
            }
            Cause::Irregular => f.write_str("it is not a regular file"),
            Cause::Binary => f.write_str("it is a binary file, not Java source"),
            Cause::Utf32 => f.write_str("it is saved as UTF-32; save it as UTF-8"),
        }
    }
}
