//! Tests of `Analysis`, through the public API alone.

mod fixture;

mod batches;
mod changed_ranges;
mod collaboration;
mod completion;
mod definition;
mod diagnostics;
mod folding;
mod highlighting;
mod host;
mod hover;
mod imports;
mod matching_bracket;
mod outline;
mod references;
mod rename;
mod rewrite;
mod robustness;
mod search;
mod selection;
mod workspace_symbols;
