//! The language server with all of a JDK's sources as its workspace.

use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use super::lsp::{self, Client, Document, JdtlsSetup, has_content, median};
use super::table::Figure;
use super::{Bench, COMPONENT, workspaces};

/// Where the edits are made, from the start of the file to its end.
const BODIES: [&str; 5] = [
    "public void setName(String name) {",
    "public void setBackground(Color c) {",
    "void dispatchEventImpl(AWTEvent e) {",
    "public void addNotify() {",
    "public void applyComponentOrientation(ComponentOrientation orientation) {",
];

/// It is an error while it has its `L`.
const MISTAKE: &str = " int typed = 1L;";
const BEFORE_L: usize = MISTAKE.len() - "L;".len();

const QUERIES: [&str; 5] =
    ["hover", "definition", "documentSymbol", "foldingRange", "semanticTokens/full"];

pub(super) fn run(bench: &Bench<'_>) -> Result<()> {
    let root = workspaces::whole_jdk(bench)?;
    // Compiling the JDK in the background would only hold jdtls up.
    let setup = JdtlsSetup { lombok: None, builds: false };
    lsp::compare(bench, "The server on the whole JDK", &setup, |server, rows| {
        let client = &mut server.start(&root)?;
        let file = &mut Document::open(client, &root.join(COMPONENT))?;
        rows.measure(client, ["start, to a type error in Component.java"], |it| {
            first_error(it, file)
        })?;
        rows.measure(client, ["start, to the end of indexing", "memory after that"], |client| {
            let time = client.await_rest()? - client.started;
            Ok([Figure::Time(time), Figure::Bytes(client.resident_bytes()?)])
        })?;
        rows.measure(client, ["a keystroke in a body, to the file's type errors"], |it| {
            keystrokes(it, file)
        })?;
        for query in QUERIES {
            rows.measure(client, [&format!("a keystroke and {query}")], |it| {
                query_after_keystrokes(it, file, query)
            })?;
        }
        rows.measure(client, ["references to String.length()", "references found"], |it| {
            references(it, &root)
        })
    })
}

fn first_error(client: &mut Client, file: &mut Document) -> Result<[Figure; 1]> {
    let body = file.place_after(BODIES[0])?;
    file.edit(client, body, 0, MISTAKE)?;
    let (arrived, others) = file.await_error(client, body, "long")?;
    ensure!(others == 0, "it found {others} errors in code that compiles");
    file.edit(client, body, MISTAKE.len(), "")?;
    file.await_no_error(client, body)?;
    Ok([Figure::Time(arrived - client.started)])
}

/// Times only the key that makes the error, since a check of syntax alone could tell that it is gone.
fn keystrokes(client: &mut Client, file: &mut Document) -> Result<[Figure; 1]> {
    let mut times = Vec::new();
    for body in BODIES {
        let body = file.place_after(body)?;
        file.edit(client, body, 0, MISTAKE)?;
        file.await_error(client, body, "long")?;
        for _ in 0..4 {
            file.edit(client, body.right(BEFORE_L), 1, "")?;
            file.await_no_error(client, body)?;
            client.pause(Duration::from_millis(100))?;
            let start = file.edit(client, body.right(BEFORE_L), 0, "L")?;
            times.push(file.await_error(client, body, "long")?.0 - start);
        }
        file.edit(client, body, MISTAKE.len(), "")?;
    }
    Ok([median(times)])
}

fn query_after_keystrokes(
    client: &mut Client,
    file: &mut Document,
    query: &str,
) -> Result<[Figure; 1]> {
    let name = file.place_after("peer.setBackgr")?;
    let mut times = Vec::new();
    for body in BODIES.repeat(2) {
        let body = file.place_after(body)?;
        client.pause(Duration::from_millis(100))?;
        let start = file.edit(client, body, 0, " ")?;
        let answer = file.ask(client, query, name)?;
        ensure!(has_content(&answer.value), "the answer is empty");
        times.push(answer.arrived - start);
        file.edit(client, body, 1, "")?;
    }
    Ok([median(times)])
}

/// The class is final, so that both servers look for the same calls.
fn references(client: &mut Client, root: &Path) -> Result<[Figure; 2]> {
    let string = Document::open(client, &root.join("java.base/java/lang/String.java"))?;
    client.await_rest()?;
    client.renew_time();
    let start = Instant::now();
    let answer = string.ask(client, "references", string.place_after("public int len")?)?;
    let found = answer.value.as_array().map_or(0, Vec::len);
    ensure!(found > 1_000, "only {found} references were found");
    Ok([Figure::Time(answer.arrived - start), Figure::Count(found)])
}
