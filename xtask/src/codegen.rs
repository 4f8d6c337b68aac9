//! Turns `java.ungram` into the kinds, the token macro and the typed AST, and lists the
//! diagnostic codes.

mod ast;
mod diagnostics;
mod kinds;
mod model;
mod tokens;

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::workspace_root;

const HEADER: &str = "//! Generated from `java.ungram` by `cargo xtask codegen`. Do not edit.\n\n";

/// Writes each generated file that is stale.
pub(crate) fn write() -> Result<()> {
    for (path, text) in stale_files()? {
        fs::write(workspace_root().join(path), text).with_context(|| format!("writing {path}"))?;
        println!("wrote {path}");
    }
    Ok(())
}

/// Fails if a generated file is stale.
pub(crate) fn check() -> Result<()> {
    let stale: Vec<_> = stale_files()?.into_iter().map(|(path, _)| path).collect();
    ensure!(stale.is_empty(), "stale: {}; run `cargo xtask codegen`", stale.join(", "));
    Ok(())
}

fn stale_files() -> Result<Vec<(&'static str, String)>> {
    let source = fs::read_to_string(workspace_root().join("crates/syntax/java.ungram"))?;
    let model = model::Model::new(&source).context("java.ungram")?;
    let mut files = vec![
        ("crates/parser/src/syntax_kind/generated.rs", rust_file(&kinds::generate(&model))?),
        ("crates/syntax/src/ast/generated.rs", rust_file(&ast::generate(&model))?),
        ("docs/diagnostics.md", diagnostics::generate()?),
        ("crates/cli/src/commands/explain/diagnostics.md", diagnostics::generate()?),
    ];
    files.retain(|(path, text)| {
        let committed = fs::read_to_string(workspace_root().join(path)).unwrap_or_default();
        committed.replace("\r\n", "\n") != *text
    });
    Ok(files)
}

fn rust_file(code: &str) -> Result<String> {
    let mut rustfmt = Command::new("rustfmt")
        .args(["--edition", "2024"])
        .current_dir(workspace_root())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .context("codegen needs rustfmt: `rustup component add rustfmt`")?;
    write!(rustfmt.stdin.take().context("rustfmt has no input")?, "{HEADER}{code}")?;
    let output = rustfmt.wait_with_output()?;
    ensure!(output.status.success(), "rustfmt rejected the generated code");
    Ok(String::from_utf8(output.stdout)?.replace("\r\n", "\n"))
}

#[cfg(test)]
mod tests {
    #[test]
    fn generated_files_are_current() {
        super::check().unwrap();
    }
}
