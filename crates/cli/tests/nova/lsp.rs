//! `nova lsp`, driven through its standard input and output.

mod actions;
mod client_process;
mod disk;
mod editor;
mod features;
mod libraries;
mod navigation;
mod projects;
mod protocol;
mod refreshing;
mod synchronization;
mod typing;
mod workspace;
