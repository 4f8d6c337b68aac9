//! The commands that hand over to other crates, which are too heavy to build with this one.

use std::env;
use std::process::Command;
use std::time::SystemTime;

use anyhow::{Result, ensure};

use crate::workspace_root;

/// `bench` and `conformance`, which the `measure` crate implements.
pub(crate) fn measure(arguments: &[&str]) -> Result<()> {
    if arguments.first() == Some(&"bench") {
        run(cargo().args(["build", "--release", "--package", "nova-java"]))?;
    }
    let mut measure = cargo();
    measure.args(["run", "--release", "--package", "measure"]);
    if arguments.contains(&"--system-allocator") {
        measure.args(["--features", "system-allocator"]);
    }
    run(measure.arg("--").args(arguments))
}

/// `platform`, which the crate of that name implements.
pub(crate) fn platform(options: &[&str]) -> Result<()> {
    run(cargo().args(["run", "--package", "platform", "--"]).args(options))
}

/// The property tests of `reparse`, with this many chains of edits. The default seed is the time.
pub(crate) fn oracle(chains: &str, seed: Option<&str>) -> Result<()> {
    let now = (SystemTime::UNIX_EPOCH.elapsed()?.as_secs() as u32).to_string();
    let seed = seed.unwrap_or(&now);
    println!("{chains} chains, seed {seed}");
    let mut test = cargo();
    test.args([
        "test",
        "--profile",
        "checked",
        "--package",
        "nova-java-syntax",
        "--test",
        "syntax",
        "oracle",
    ]);
    run(test.env("NOVA_ORACLE_CHAINS", chains).env("NOVA_ORACLE_SEED", seed))
}

fn cargo() -> Command {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo.current_dir(workspace_root());
    cargo
}

fn run(command: &mut Command) -> Result<()> {
    let status = command.status()?;
    ensure!(status.success(), "the command failed: {status}");
    Ok(())
}
