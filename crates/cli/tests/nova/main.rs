//! Tests that run the real binary.

mod arguments;
mod builds;
mod check;
mod lsp;
mod outline;
mod parse;
mod project;
mod rendering;
mod saved_files;
mod types;
