//! The names of the files that git tracks.
//!
//! They are read from the index, since running `git` may run programs that the repository names.

use std::fs;
use std::path::Path;

/// The bytes of times, owner, mode and size with which each entry starts.
const STATUS_SIZE: usize = 40;
const SHA_1_SIZE: usize = 20;
const SHA_256_SIZE: usize = 32;
const HAS_EXTENDED_FLAGS: u16 = 0x4000;
const NAME_LENGTH: u16 = 0x0fff;

/// The tracked Java files, relative to the top of the work tree. A damaged index has none.
pub(super) fn tracked_java_files(git_folder: &Path) -> Vec<String> {
    // A split index keeps most of its entries in a second file.
    let listing = fs::read_dir(git_folder).into_iter().flatten().flatten();
    let shared = listing.filter(|it| it.file_name().to_string_lossy().starts_with("sharedindex."));
    let indexes = shared.map(|it| it.path()).chain([git_folder.join("index")]);
    let indexes = indexes.filter_map(|path| super::read_regular_file(&path).ok());
    indexes.flat_map(|index| java_files(&index)).collect()
}

fn java_files(index: &[u8]) -> Vec<String> {
    // The index does not say which hash it uses. With the wrong one, names have the wrong lengths.
    [SHA_1_SIZE, SHA_256_SIZE].into_iter().find_map(|size| parse(index, size)).unwrap_or_default()
}

fn parse(index: &[u8], hash_size: usize) -> Option<Vec<String>> {
    let (version, rest) = index.strip_prefix(b"DIRC")?.split_first_chunk()?;
    let (count, mut entry) = rest.split_first_chunk()?;
    let is_compressed = u32::from_be_bytes(*version) == 4;
    let (mut files, mut name) = (Vec::new(), Vec::new());
    for _ in 0..u32::from_be_bytes(*count) {
        let (flags, mut rest) = entry.get(STATUS_SIZE + hash_size..)?.split_first_chunk()?;
        let flags = u16::from_be_bytes(*flags);
        if flags & HAS_EXTENDED_FLAGS != 0 {
            rest = rest.get(2..)?;
        }
        // In version 4, a name replaces some bytes at the end of the one before it.
        let replaced = if is_compressed { take_varint(&mut rest)? } else { name.len() };
        name.truncate(name.len().checked_sub(replaced)?);
        let length = rest.iter().position(|&byte| byte == 0)?;
        name.extend(&rest[..length]);
        if name.len().min(NAME_LENGTH.into()) != usize::from(flags & NAME_LENGTH) {
            return None;
        }
        if name.ends_with(b".java") && name.len() < NAME_LENGTH.into() {
            files.push(String::from_utf8_lossy(&name).into_owned());
        }
        let size = entry.len() - rest.len() + length + 1;
        entry = entry.get(if is_compressed { size } else { size.next_multiple_of(8) }..)?;
    }
    (entry.len() >= hash_size).then_some(files)
}

fn take_varint(bytes: &mut &[u8]) -> Option<usize> {
    let mut value = 0_usize;
    loop {
        let byte = bytes.split_off_first()?;
        value |= usize::from(byte & 0x7f);
        if byte & 0x80 == 0 {
            return Some(value);
        }
        value = value.checked_add(1)?.checked_mul(0x80)?;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each was written by git, for the same files.
    const INDEXES: [&[u8]; 4] = [
        include_bytes!("../../../../test_data/git/index-v2"),
        include_bytes!("../../../../test_data/git/index-v3"),
        include_bytes!("../../../../test_data/git/index-v4"),
        include_bytes!("../../../../test_data/git/index-sha256"),
    ];

    #[test]
    fn each_version_is_read() {
        let long = format!("src/{}.java", "L".repeat(200));
        for index in INDEXES {
            assert_eq!(java_files(index), [&long, "src/build/Café.java", "src/build/deep/B.java"]);
        }
    }

    #[test]
    fn a_damaged_index_causes_no_panic() {
        for index in INDEXES {
            for at in 0..index.len() {
                let mut damaged = index.to_vec();
                damaged[at] = 0xff;
                assert!(java_files(&damaged).len() <= 3 && java_files(&index[..at]).len() <= 3);
            }
        }
    }
}
