//! `nova lsp`, driven through its standard input and output.

mod editor;
mod features;
mod protocol;
mod synchronization;
mod workspace;
