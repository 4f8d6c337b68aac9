//! A fast Java syntax checker and language server, with no JVM.
fn main() {}
