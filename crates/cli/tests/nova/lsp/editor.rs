//! A small client for the real server.

use std::collections::VecDeque;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use serde_json::{Value, json};

use crate::project::Project;

/// Only a server that hangs takes this long.
const TIMEOUT: Duration = Duration::from_secs(120);

pub(super) struct Editor {
    pub(super) project: Project,
    /// The `capabilities` that the server answered `initialize` with.
    pub(super) offered: Value,
    server: Child,
    incoming: Receiver<Value>,
    /// What has arrived, and no test has asked for yet.
    unread: VecDeque<Value>,
    last_id: u32,
}

impl Editor {
    /// Starts a server, and says nothing to it.
    pub(super) fn launch(project: Project) -> Editor {
        Editor::launch_with_flags(project, "")
    }

    pub(super) fn launch_with_flags(project: Project, flags: &str) -> Editor {
        let mut command = project.command(&format!("lsp {flags}"));
        // The server finds no JDK, and keeps out of the user's cache.
        command.env_remove("JAVA_HOME").env("PATH", project.path("bin"));
        command.env("XDG_CACHE_HOME", project.path("cache"));
        let mut server = command.stderr(Stdio::null()).spawn().unwrap();
        let mut output = BufReader::new(server.stdout.take().unwrap());
        let (sender, incoming) = mpsc::channel();
        thread::spawn(move || {
            while let Some(message) = read_message(&mut output) {
                _ = sender.send(message);
            }
        });
        Editor {
            project,
            offered: Value::Null,
            server,
            incoming,
            unread: VecDeque::new(),
            last_id: 0,
        }
    }

    /// Starts a server for which the project's `src` is the workspace.
    pub(super) fn start(project: Project, capabilities: Value) -> Editor {
        Editor::start_with_options(project, capabilities, Value::Null)
    }

    pub(super) fn start_with_options(
        project: Project,
        capabilities: Value,
        options: Value,
    ) -> Editor {
        std::fs::create_dir_all(project.path("src")).unwrap();
        let mut editor = Editor::launch(project);
        let params = json!({
            "processId": null,
            "rootUri": editor.uri("src"),
            "capabilities": capabilities,
            "initializationOptions": options,
        });
        editor.offered = editor.request("initialize", params)["capabilities"].take();
        editor.notify("initialized", json!({}));
        editor
    }

    pub(super) fn uri(&self, name: &str) -> String {
        let path = self.project.path(name).to_str().unwrap().replace('\\', "/");
        let path = path.replace(' ', "%20").replace('é', "%C3%A9");
        format!("file:///{}", path.trim_start_matches('/'))
    }

    pub(super) fn write(&mut self, bytes: impl AsRef<[u8]>) {
        self.server.stdin.as_mut().unwrap().write_all(bytes.as_ref()).unwrap();
    }

    pub(super) fn send(&mut self, body: impl ToString) {
        let body = body.to_string();
        self.write(format!("Content-Length: {}\r\n\r\n{body}", body.len()));
    }

    pub(super) fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({ "jsonrpc": "2.0", "method": method, "params": params }));
    }

    /// Sends a request, and returns its id.
    pub(super) fn ask(&mut self, method: &str, params: Value) -> u32 {
        self.last_id += 1;
        self.send(
            json!({ "jsonrpc": "2.0", "id": self.last_id, "method": method, "params": params }),
        );
        self.last_id
    }

    pub(super) fn response(&mut self, id: impl Into<Value>) -> Value {
        let id = id.into();
        self.next(|message| message.get("method").is_none() && message["id"] == id)
    }

    #[track_caller]
    pub(super) fn request(&mut self, method: &str, params: Value) -> Value {
        let id = self.ask(method, params);
        let response = self.response(id);
        response.get("result").unwrap_or_else(|| panic!("{method}: {response}")).clone()
    }

    pub(super) fn error(&mut self, method: &str, params: Value) -> Value {
        let id = self.ask(method, params);
        self.response(id)["error"].take()
    }

    /// The parameters of the next notification of this method.
    pub(super) fn notification(&mut self, method: &str) -> Value {
        self.next(|message| message["method"] == method)["params"].take()
    }

    /// Answers the server's next request of this method, and returns its parameters.
    pub(super) fn answer(&mut self, method: &str, result: Value) -> Value {
        let mut request = self.next(|message| message["method"] == method);
        self.send(json!({ "jsonrpc": "2.0", "id": request["id"], "result": result }));
        request["params"].take()
    }

    pub(super) fn has_unread(&self, method: &str) -> bool {
        self.unread.iter().any(|message| message["method"] == method)
    }

    pub(super) fn next(&mut self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            if let Some(index) = self.unread.iter().position(&is_wanted) {
                return self.unread.remove(index).unwrap();
            }
            match self.incoming.recv_timeout(TIMEOUT) {
                Ok(message) => self.unread.push_back(message),
                Err(error) => panic!("{error}, after {:#?}", self.unread),
            }
        }
    }

    pub(super) fn open(&mut self, uri: &str, text: &str) {
        let document = json!({ "uri": uri, "languageId": "java", "version": 0, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
    }

    pub(super) fn change(&mut self, uri: &str, version: u32, changes: Value) {
        let document = json!({ "uri": uri, "version": version });
        let params = json!({ "textDocument": document, "contentChanges": changes });
        self.notify("textDocument/didChange", params);
    }

    pub(super) fn tell_of_change(&mut self, name: &str) {
        let changes = json!([{ "uri": self.uri(name), "type": 2 }]);
        self.notify("workspace/didChangeWatchedFiles", json!({ "changes": changes }));
    }

    pub(super) fn diagnostics(&mut self) -> Vec<Value> {
        list(&self.notification("textDocument/publishDiagnostics")["diagnostics"]).to_vec()
    }

    /// The names of the workspace's symbols that match `query`, sorted.
    pub(super) fn symbols(&mut self, query: &str) -> Vec<String> {
        let symbols = self.request("workspace/symbol", json!({ "query": query }));
        let name = |symbol: &Value| symbol["name"].as_str().unwrap().to_owned();
        let mut names: Vec<_> = list(&symbols).iter().map(name).collect();
        names.sort();
        names
    }

    pub(super) fn process_id(&self) -> u32 {
        self.server.id()
    }

    pub(super) fn close_input(&mut self) {
        self.server.stdin = None;
    }

    /// Waits for the server to end by itself.
    pub(super) fn exit_status(&mut self) -> i32 {
        loop {
            match self.incoming.recv_timeout(TIMEOUT) {
                Ok(message) => self.unread.push_back(message),
                Err(mpsc::RecvTimeoutError::Timeout) => panic!("the server has not ended"),
                Err(_) => return self.server.wait().unwrap().code().unwrap(),
            }
        }
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        _ = self.server.kill();
        _ = self.server.wait();
    }
}

fn read_message(output: &mut impl BufRead) -> Option<Value> {
    let header = output.lines().next()?.ok()?;
    let length: usize = header.strip_prefix("Content-Length: ").unwrap().parse().unwrap();
    let mut body = vec![0; "\r\n".len() + length];
    output.read_exact(&mut body).ok()?;
    Some(serde_json::from_slice(&body).unwrap())
}

pub(super) fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap_or_else(|| panic!("not a list: {value}"))
}

pub(super) fn document(uri: &str) -> Value {
    json!({ "textDocument": { "uri": uri } })
}

pub(super) fn position(line: u32, character: u32) -> Value {
    json!({ "line": line, "character": character })
}

pub(super) fn range(start: (u32, u32), end: (u32, u32)) -> Value {
    json!({ "start": position(start.0, start.1), "end": position(end.0, end.1) })
}

pub(super) fn at(uri: &str, line: u32, character: u32) -> Value {
    with(document(uri), "position", position(line, character))
}

pub(super) fn with(mut object: Value, key: &str, value: impl Into<Value>) -> Value {
    object[key] = value.into();
    object
}
