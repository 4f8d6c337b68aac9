//! The memory of Nova's server over 100,000 edits across many files of the JDK.

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};
use nova_java_project::files::all_java_files_in;

use super::lsp::{Client, Document, Server};
use super::table::Figure;
use super::{Bench, workspaces};

const ROUNDS: usize = 10;
const FILES: usize = 200;
const EDITS_IN_A_VISIT: usize = 50;

/// Each round visits the same files, so all growth after the first is a leak.
pub(super) fn run(bench: &Bench<'_>) -> Result<()> {
    let root = workspaces::whole_jdk(bench)?;
    let mut files = all_java_files_in(&root).into_iter().collect::<Result<Vec<_>, _>>()?;
    files.retain(|path| {
        let is_usual = fs::metadata(path).is_ok_and(|it| (3_000..15_000).contains(&it.len()));
        is_usual && !path.ends_with("module-info.java") && !path.ends_with("package-info.java")
    });
    ensure!(files.len() >= FILES, "the JDK has too few files");
    let files: Vec<_> = files.iter().step_by(files.len() / FILES).take(FILES).collect();

    let mut client = Server::nova(bench)?.start(&root)?;
    client.await_rest()?;
    println!("\nThe server's memory on the whole JDK, over edits in {FILES} files");
    let (mut edits, mut memory) = (0, Vec::new());
    for _ in 0..ROUNDS {
        client.renew_time();
        files.iter().try_for_each(|path| visit(&mut client, path, &mut edits))?;
        let bytes = client.resident_bytes()?;
        println!("  {edits:7} edits {:>10}", Figure::Bytes(bytes));
        memory.push(bytes as f64);
    }
    println!("  the last round ends with {:.2} times the first's", memory[ROUNDS - 1] / memory[0]);
    Ok(())
}

/// Each edit brings a new name into a body, and each tenth one into a declaration.
fn visit(client: &mut Client, path: &Path, edits: &mut usize) -> Result<()> {
    let mut document = Document::open(client, path)?;
    let (end, mut typed) = (document.place_at(document.text.len()), 0);
    for _ in 0..EDITS_IN_A_VISIT {
        let code = format!("class Typed {{ void m{}() {{ int v{edits} = 1L; }} }}", *edits / 10);
        document.edit(client, end, typed, &code)?;
        document.await_error(client, end, "long")?;
        (typed, *edits) = (code.len(), *edits + 1);
    }
    document.close(client)
}
