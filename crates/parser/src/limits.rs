//! The limits that keep any input from exhausting the stack or memory.

/// The size in bytes of the largest file that is parsed: 64 MiB.
pub const MAX_FILE_SIZE: usize = 64 << 20;

/// How deep the parser recurses: 500 levels, and the class and method around them. This fits a
/// 2 MiB stack in a debug build.
pub(crate) const MAX_NESTING: u32 = 512;

/// How deep a tree gets. rowan drops trees recursively, and overflows 2 MiB past 4,000 levels.
pub(crate) const MAX_TREE_DEPTH: u32 = 3_000;

/// The deepest tree whose nodes are reused. In a shallower one, no node can hide a passed limit.
pub(crate) const MAX_REUSED_TREE_DEPTH: u32 = 480;

/// How many diagnostics a file shows.
pub(crate) const MAX_SHOWN_DIAGNOSTICS: usize = 100;

/// How many diagnostics a parse keeps, so that hidden ones appear as the shown ones are mended.
pub(crate) const MAX_KEPT_DIAGNOSTICS: usize = 10_000;
