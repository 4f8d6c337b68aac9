//! Drives Nova's server and jdtls with one script, and prints their figures side by side.

mod client;
mod document;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fs};

use anyhow::{Context, Result};
use serde_json::{Value, json};

pub(super) use self::client::Client;
use self::client::TimeIsUp;
pub(super) use self::document::Document;
use self::document::uri;
use super::table::{self, Figure};
use super::{Bench, percentile, scratch};

/// How to start a language server.
pub(super) struct Server {
    name: &'static str,
    command: Command,
    initialization_options: Value,
    /// Where it keeps its log and its caches.
    folder: PathBuf,
    limit: Duration,
}

/// What jdtls needs to know of a workspace.
pub(super) struct JdtlsSetup {
    pub(super) lombok: Option<PathBuf>,
    /// Whether it compiles the workspace in the background, as it does by default.
    pub(super) builds: bool,
}

impl Server {
    pub(super) fn nova(bench: &Bench<'_>) -> Result<Server> {
        let (folder, mut command) = (scratch("nova")?, Command::new(&bench.nova));
        command.arg("lsp").env("XDG_CACHE_HOME", &folder);
        let initialization_options = json!({ "jdk": bench.jdk.home });
        Ok(Server { name: "Nova", command, initialization_options, folder, limit: bench.limit() })
    }

    fn jdtls(bench: &Bench<'_>, setup: &JdtlsSetup) -> Result<Server> {
        let on_path = || {
            env::split_paths(&env::var_os("PATH")?)
                .map(|it| it.join("jdtls"))
                .find(|it| it.is_file())
        };
        let launcher =
            bench.options.jdtls.clone().or_else(on_path).and_then(|it| it.canonicalize().ok());
        let launcher =
            launcher.context("no jdtls found: give --jdtls, put it on PATH, or give --alone")?;
        let (folder, mut command) = (scratch("jdtls")?, Command::new(&launcher));
        // conda-forge's launcher finds the rest through this variable.
        command.envs(launcher.ancestors().nth(2).map(|it| ("CONDA_PREFIX", it)));
        command.env("JAVA_HOME", &bench.jdk.home).arg("-data").arg(folder.join("data"));
        // It knows no host, so it cannot wait for the network.
        fs::write(folder.join("hosts"), "")?;
        command.arg(format!("--jvm-arg=-Djdk.net.hosts.file={}", folder.join("hosts").display()));
        command
            .args(setup.lombok.iter().map(|it| format!("--jvm-arg=-javaagent:{}", it.display())));
        let import =
            json!({ "maven": { "offline": { "enabled": true } }, "gradle": { "enabled": false } });
        let java = json!({ "import": import, "autobuild": { "enabled": setup.builds } });
        let initialization_options = json!({ "settings": { "java": java } });
        Ok(Server { name: "jdtls", command, initialization_options, folder, limit: bench.limit() })
    }

    /// Starts it on a workspace. A second start finds the caches that the first left.
    pub(super) fn start(&mut self, root: &Path) -> Result<Client> {
        let mut client = Client::spawn(&mut self.command, &self.folder.join("log"), self.limit)?;
        let tokens = json!({ "requests": { "full": true }, "tokenTypes": [], "tokenModifiers": [], "formats": ["relative"] });
        let text_document = json!({
            "publishDiagnostics": { "versionSupport": true },
            "completion": { "completionItem": { "snippetSupport": true, "labelDetailsSupport": true } },
            "documentSymbol": { "hierarchicalDocumentSymbolSupport": true },
            "semanticTokens": tokens,
        });
        let params = json!({
            "processId": std::process::id(),
            "rootUri": uri(root),
            "capabilities": { "textDocument": text_document },
            "initializationOptions": self.initialization_options,
        });
        client.request("initialize", params)?;
        client.notify("initialized", json!({}))?;
        Ok(client)
    }
}

/// The figures of one server, in the order of the script.
#[derive(Default)]
pub(super) struct Rows(Vec<(String, Figure)>);

impl Rows {
    /// Measures some rows. If the server's time runs out, they say so, and the script goes on.
    pub(super) fn measure<const N: usize>(
        &mut self,
        client: &mut Client,
        names: [&str; N],
        work: impl FnOnce(&mut Client) -> Result<[Figure; N]>,
    ) -> Result<()> {
        client.renew_time();
        let figures = match work(client).map_err(|error| error.downcast::<TimeIsUp>()) {
            Ok(figures) => figures,
            Err(Ok(TimeIsUp(limit))) => [Figure::Unfinished(limit); N],
            Err(Err(error)) => return Err(error.context(names[0].to_owned())),
        };
        self.0.extend(names.into_iter().map(str::to_owned).zip(figures));
        Ok(())
    }
}

pub(super) fn median(mut times: Vec<Duration>) -> Figure {
    Figure::Time(percentile(&mut times, 50))
}

/// Whether an answer has anything in it.
pub(super) fn has_content(answer: &Value) -> bool {
    match answer {
        Value::Array(items) => !items.is_empty(),
        Value::String(text) => !text.is_empty(),
        Value::Object(fields) => {
            ["items", "data", "contents"].iter().filter_map(|it| fields.get(*it)).all(has_content)
        }
        other => !other.is_null(),
    }
}

/// Runs a script on Nova and then on jdtls. What was measured before a failure is still printed.
pub(super) fn compare(
    bench: &Bench<'_>,
    title: &str,
    setup: &JdtlsSetup,
    script: impl Fn(&mut Server, &mut Rows) -> Result<()>,
) -> Result<()> {
    let jdtls = (!bench.options.alone).then(|| Server::jdtls(bench, setup)).transpose()?;
    let mut rows = [Rows::default(), Rows::default()];
    let mut servers = [Server::nova(bench)?].into_iter().chain(jdtls).zip(&mut rows);
    let outcome = servers.try_for_each(|(mut server, rows)| {
        script(&mut server, rows).with_context(|| {
            format!("{}, whose log is in {}", server.name, server.folder.display())
        })
    });
    table::header(title, "jdtls");
    for (index, (name, figure)) in rows[0].0.iter().enumerate() {
        table::row(name, *figure, rows[1].0.get(index).map(|it| it.1));
    }
    outcome
}
