//! Starts the real `nova lsp` with all of a JDK's sources as its workspace.

use std::io::{BufReader, Write};
use std::path::Path;
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};

use super::{COMPONENT, percentile, resident_bytes};
use crate::jdk::{Jdk, target_folder};

const RUNS: usize = 5;

pub(super) fn run(jdk: &Jdk) -> Result<()> {
    let component = jdk.read(COMPONENT)?.remove(0);
    let document = json!({ "uri": uri(&component.path), "languageId": "java", "version": 0, "text": component.text });
    let open =
        Notification::new("textDocument/didOpen".to_owned(), json!({ "textDocument": document }));
    let mut open_component = Vec::new();
    Message::from(open).write(&mut open_component)?;

    let (mut diagnosed, mut indexed, mut memory) = (Vec::new(), Vec::new(), 0);
    for _ in 0..RUNS {
        let start = Instant::now();
        let mut server = Server::start(jdk)?;
        server.input.write_all(&open_component)?;
        server.await_notification("textDocument/publishDiagnostics")?;
        diagnosed.push(start.elapsed());

        // This request waits for the index.
        let found = server.request("workspace/symbol", json!({ "query": "ConcurrentHashMap" }))?;
        indexed.push(start.elapsed());
        ensure!(found[0]["name"] == "ConcurrentHashMap", "the index lacks a class of the JDK");
        memory = memory.max(resident_bytes(&server.process.id().to_string())?);
    }
    let median = |times: &mut [Duration]| percentile(times, 50).as_secs_f64() * 1e3;
    println!("\nThe server on the whole JDK, from the start of its process: {RUNS} runs");
    println!("  first diagnostics of Component.java, median {:8.0} ms", median(&mut diagnosed));
    println!("  index complete, median                      {:8.0} ms", median(&mut indexed));
    println!("  resident memory after that, maximum         {:8.0} MB", memory as f64 / 1e6);
    Ok(())
}

fn uri(path: &Path) -> String {
    format!("file://{}", path.to_string_lossy().replace('%', "%25"))
}

struct Server {
    process: Child,
    input: ChildStdin,
    output: BufReader<ChildStdout>,
}

impl Server {
    fn start(jdk: &Jdk) -> Result<Server> {
        let nova = target_folder()?.join("release/nova");
        let process =
            Command::new(&nova).arg("lsp").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
        let mut process = process.with_context(|| format!("cannot run {}", nova.display()))?;
        let (input, output) =
            process.stdin.take().zip(process.stdout.take()).context("no pipes")?;
        let mut server = Server { process, input, output: BufReader::new(output) };
        let options = json!({ "release": jdk.level.release(), "enablePreview": true });
        let params = json!({ "rootUri": uri(&jdk.sources), "capabilities": {}, "initializationOptions": options });
        server.request("initialize", params)?;
        Message::from(Notification::new("initialized".to_owned(), json!({})))
            .write(&mut server.input)?;
        Ok(server)
    }

    fn request(&mut self, method: &str, params: Value) -> Result<Value> {
        Message::from(Request::new(0.into(), method.to_owned(), params)).write(&mut self.input)?;
        loop {
            if let Message::Response(response) = self.receive()? {
                return response.response_result.map_err(|error| anyhow::anyhow!(error.message));
            }
        }
    }

    fn await_notification(&mut self, method: &str) -> Result<()> {
        while !matches!(self.receive()?, Message::Notification(it) if it.method == method) {}
        Ok(())
    }

    fn receive(&mut self) -> Result<Message> {
        Message::read(&mut self.output)?.context("the server has ended")
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        _ = self.process.kill();
        _ = self.process.wait();
    }
}
