//! Decompresses data whose size is known.

use zlib_rs::{InflateConfig, ReturnCode};

use crate::error::{Problem, Result, checked_size};

/// One byte of deflated data never stands for more bytes than this.
const MAX_RATIO: usize = 1032;

#[derive(Clone, Copy)]
pub(crate) enum Framing {
    /// Bare deflated data, as in a zip file.
    Raw,
    /// With zlib's header and checksum.
    Zlib,
}

/// Decompresses `data`, which must give exactly `size` bytes.
pub(crate) fn inflate(data: &[u8], framing: Framing, size: u64, limit: u64) -> Result<Vec<u8>> {
    const WRONG_SIZE: Problem = Problem::Corrupt("its data does not have the stated size");
    let size = checked_size(size, limit)?;
    if size > data.len().saturating_mul(MAX_RATIO) {
        return Err(WRONG_SIZE);
    }
    let window_bits = match framing {
        Framing::Raw => -15,
        Framing::Zlib => 15,
    };
    // One spare byte tells data that is too long from data that is cut short.
    let mut bytes = vec![0; size + 1];
    let (output, code) = zlib_rs::decompress_slice(&mut bytes, data, InflateConfig { window_bits });
    match (code, output.len()) {
        (ReturnCode::Ok, length) if length == size => {
            bytes.truncate(size);
            Ok(bytes)
        }
        (code, length) if code == ReturnCode::Ok || length > size => Err(WRONG_SIZE),
        _ => Err(Problem::Corrupt("its data cannot be decompressed")),
    }
}
