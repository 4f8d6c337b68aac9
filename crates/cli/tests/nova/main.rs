//! Tests that run the real binary.

mod arguments;
mod check;
mod lsp;
mod outline;
mod parse;
mod project;
mod saved_files;
