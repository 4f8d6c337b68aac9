//! Tests of `Analysis`, through the public API alone.

mod fixture;

mod changed_ranges;
mod collaboration;
mod completion;
mod definition;
mod diagnostics;
mod folding;
mod hierarchy;
mod highlighting;
mod host;
mod hover;
mod inlay_hints;
mod libraries;
mod matching_bracket;
mod navigation;
mod outline;
mod ranked_completion;
mod references;
mod rename;
mod rename_symbol;
mod robustness;
mod selection;
mod signature_help;
mod symbols;
mod workspace_symbols;
