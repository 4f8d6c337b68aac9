//! The tests of the parser and its trees, through the public API.

mod diagnostics;
mod diff;
mod fixtures;
mod fragments;
mod grammar;
mod limits;
mod oracle;
mod recovery;
mod reuse;
mod rules;
mod snapshots;
mod text_edit;
mod trees;
