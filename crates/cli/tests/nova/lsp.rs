//! `nova lsp`, driven through its standard input and output.

mod client_process;
mod disk;
mod editor;
mod features;
mod protocol;
mod refreshing;
mod synchronization;
mod workspace;
