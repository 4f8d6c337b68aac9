//! The commands that run once and exit, one to a file.

pub(crate) mod check;
pub(crate) mod completions;
pub(crate) mod explain;
pub(crate) mod outline;
pub(crate) mod parse;
pub(crate) mod project;
pub(crate) mod resolve;
