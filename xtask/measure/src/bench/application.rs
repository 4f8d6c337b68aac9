//! The language server on a Spring Boot application with Maven and Lombok.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use nova_java_project::Project;
use nova_java_project::files::all_java_files_in;
use nova_java_syntax::{LanguageLevel, Parse, SyntaxKind};

use super::lsp::{self, Client, Document, JdtlsSetup, has_content};
use super::table::Figure;
use super::{Bench, percentile, workspaces};

const CONTROLLER: &str = "web/src/main/java/example/bookshop/web/OrderController.java";
const CHECKOUT: &str = "service/src/main/java/example/bookshop/service/Checkout.java";
const CATALOG: &str = "service/src/main/java/example/bookshop/service/Catalog.java";

/// A file, the start of a body in it, and what is typed there.
const TYPING: &[(&str, &str, &[&str])] = &[
    (CHECKOUT, "advance(long id) {", &["orders.findAll", "catalog.search", "events.publishEvent"]),
    (CATALOG, "find(String isbn) {", &["isbn.strip", "books.findByIsbn", "PageRequest.ofSize"]),
    (CONTROLLER, "Request request) {", &["request.getQuantities", "ResponseEntity.accepted"]),
];

const BETWEEN_KEYSTROKES: Duration = Duration::from_millis(100);

/// One a second for an hour, sent without the pauses.
const REQUESTS: usize = 3_600;

pub(super) fn run(bench: &Bench<'_>) -> Result<()> {
    let setup = JdtlsSetup { lombok: Some(fetch_libraries()?), builds: true };
    lsp::compare(bench, "The server on a Spring Boot application", &setup, |server, rows| {
        let root = workspaces::application()?;
        let mut client = server.start(&root)?;
        rows.measure(&mut client, ["first start, to a type error"], |it| first_error(it, &root))?;
        let names = ["completion after a keystroke, median", "the same, 95th percentile"];
        rows.measure(&mut client, names, |it| completion(it, &root))?;
        let names = ["memory after 3,600 requests", "answers that were not empty"];
        rows.measure(&mut client, names, |it| many_requests(it, &root))?;
        client.shut_down()?;
        rows.measure(&mut server.start(&root)?, ["second start, to a type error"], |it| {
            first_error(it, &root)
        })
    })
}

/// Has Maven download all that the build needs, as neither server may. Gives Lombok's jar.
fn fetch_libraries() -> Result<PathBuf> {
    let root = workspaces::application()?;
    let mut maven = Command::new("mvn");
    let status = maven.args(["-q", "-B", "test-compile"]).current_dir(&root).status();
    ensure!(status.context("cannot run `mvn`")?.success(), "Maven failed in {}", root.display());
    let project = Project::discover(&root)?.context("the application has no build")?;
    let mut jars = project.modules().iter().flat_map(|it| &it.classpath);
    let lombok = jars.find(|it| it.ancestors().any(|it| it.ends_with("org/projectlombok/lombok")));
    lombok.cloned().context("the application has no Lombok")
}

/// The error can be found only with Spring's jars.
fn first_error(client: &mut Client, root: &Path) -> Result<[Figure; 1]> {
    const MISTAKE: &str = " int status = ResponseEntity.ok().build().getStatusCode();";
    let mut document = Document::open(client, &root.join(CONTROLLER))?;
    let body = document.place_after("Request request) {")?;
    document.edit(client, body, 0, MISTAKE)?;
    let (arrived, others) = document.await_error(client, body, "HttpStatusCode")?;
    ensure!(others == 0, "it found {others} errors in code that compiles");
    document.edit(client, body, MISTAKE.len(), "")?;
    document.close(client)?;
    Ok([Figure::Time(arrived - client.started)])
}

/// Asks after every key. No list may be empty, and each word must be offered while it is typed.
fn completion(client: &mut Client, root: &Path) -> Result<[Figure; 2]> {
    client.await_rest()?;
    let mut times = Vec::new();
    for (path, body, expressions) in TYPING {
        let mut document = Document::open(client, &root.join(path))?;
        let body = document.place_after(body)?;
        for expression in *expressions {
            document.edit(client, body, 0, ";")?;
            let mut awaited: Vec<_> = expression.split('.').collect();
            for index in 0..expression.len() {
                client.pause(BETWEEN_KEYSTROKES)?;
                let start =
                    document.edit(client, body.right(index), 0, &expression[index..=index])?;
                let answer = document.ask(client, "completion", body.right(index + 1))?;
                times.push(answer.arrived - start);
                ensure!(has_content(&answer.value), "nothing after `{}`", &expression[..=index]);
                let items = answer.value.get("items").unwrap_or(&answer.value);
                for label in
                    items.as_array().into_iter().flatten().filter_map(|it| it["label"].as_str())
                {
                    awaited.retain(|&word| label.split(['(', ' ']).next() != Some(word));
                }
            }
            ensure!(awaited.is_empty(), "{awaited:?} was never offered");
            document.edit(client, body, expression.len() + 1, "")?;
        }
        document.close(client)?;
    }
    Ok([50, 95].map(|percent| Figure::Time(percentile(&mut times, percent))))
}

/// Opens every file, and goes round them with an edit and a few requests at one name after another.
fn many_requests(client: &mut Client, root: &Path) -> Result<[Figure; 2]> {
    const KINDS: [&str; 6] = [
        "hover",
        "definition",
        "documentHighlight",
        "completion",
        "references",
        "semanticTokens/full",
    ];
    let mut documents = Vec::new();
    for path in all_java_files_in(root) {
        let document = Document::open(client, &path?)?;
        let tree = Parse::new(&document.text, LanguageLevel::default()).syntax();
        let names = tree.descendants().filter(|it| it.kind() == SyntaxKind::NameExpression);
        let names: Vec<_> =
            names.map(|it| document.place_at(it.text_range().end().into())).collect();
        documents.extend((!names.is_empty()).then_some((document, names)));
    }
    let (mut useful, count) = (0, documents.len());
    for visit in 0..REQUESTS / KINDS.len() {
        let (document, names) = &mut documents[visit % count];
        let name = names[visit / count % names.len()];
        document.edit(client, name, 0, " ")?;
        for kind in KINDS {
            useful += usize::from(has_content(&document.ask(client, kind, name)?.value));
        }
        document.edit(client, name, 1, "")?;
    }
    ensure!(useful > REQUESTS / 2, "only {useful} answers were not empty");
    Ok([Figure::Bytes(client.resident_bytes()?), Figure::Count(useful)])
}
