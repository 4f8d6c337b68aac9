//! `nova lsp`, driven through its standard input and output.

mod client_process;
mod disk;
mod editor;
mod features;
mod libraries;
mod projects;
mod protocol;
mod refreshing;
mod synchronization;
mod typing;
mod workspace;
