//! Packs class files into compressed blocks.

use anyhow::{Result, ensure};
use zlib_rs::{DeflateConfig, ReturnCode};

use crate::pool::Bytes;

/// A block ends once it has this many bytes. Reading a class inflates its whole block, and larger
/// ones compress little better.
const BLOCK_SIZE: usize = 48 << 10;

#[derive(Default)]
pub(crate) struct Blocks(Vec<Bytes>);

impl Blocks {
    /// Adds the class files of one package, each with its name.
    pub(crate) fn add(
        &mut self,
        module: &str,
        folder: &str,
        files: &[(&str, Vec<u8>)],
    ) -> Result<()> {
        let mut size = 0;
        let ends_block = |(_, bytes): &(&str, Vec<u8>)| {
            size = if size < BLOCK_SIZE { size } else { 0 } + bytes.len();
            size >= BLOCK_SIZE
        };
        for files in files.split_inclusive(ends_block) {
            let mut block = Bytes::default();
            block.short_bytes(module.as_bytes()).short_bytes(folder.as_bytes());
            block.list(files, |block, (name, bytes)| {
                block.short_bytes(name.as_bytes()).length(bytes.len());
            });
            let joined: Vec<u8> = files.iter().flat_map(|(_, bytes)| bytes).copied().collect();
            block.long_bytes(&deflate(&joined)?);
            self.0.push(block);
        }
        Ok(())
    }

    pub(crate) fn finish(self) -> Vec<u8> {
        let mut data = Bytes::default();
        data.list(&self.0, |data, block| _ = data.raw(&block.0));
        data.0
    }
}

fn deflate(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut buffer = vec![0; zlib_rs::compress_bound(bytes.len())];
    let config = DeflateConfig { window_bits: -15, ..DeflateConfig::best_compression() };
    let (deflated, code) = zlib_rs::compress_slice(&mut buffer, bytes, config);
    ensure!(code == ReturnCode::Ok, "cannot compress a block: {code:?}");
    Ok(deflated.to_vec())
}
