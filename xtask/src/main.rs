//! Developer commands: `cargo xtask help` lists them.

mod cargo;
mod codegen;
mod package;

use std::path::Path;

use anyhow::{Result, bail};

const USAGE: &str = "\
usage: cargo xtask COMMAND

  bench [--help]         time Nova beside tree-sitter-java on a JDK's sources
  conformance [--help]   compare Nova with javac on a JDK's sources
  oracle [CHAINS [SEED]] compare reparses with fresh parses, for longer than the tests do
  package                build the packages, then install and use them outside the checkout
  platform --jdk HOME    write the API of JDK 25 that is built into Nova
  codegen [--check]      write the generated files, or check that they are current";

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    match arguments[..] {
        ["bench" | "conformance", ..] => cargo::measure(&arguments),
        ["oracle"] => cargo::oracle("200000", None),
        ["oracle", chains] => cargo::oracle(chains, None),
        ["oracle", chains, seed] => cargo::oracle(chains, Some(seed)),
        ["package"] => package::run(),
        ["platform", ref options @ ..] => cargo::platform(options),
        ["codegen"] => codegen::write(),
        ["codegen", "--check"] => codegen::check(),
        [] | ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => bail!("unknown command\n\n{USAGE}"),
    }
}

fn workspace_root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask lies inside the workspace")
}
