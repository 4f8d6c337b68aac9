//! A file that is open in a server.

use std::fs;
use std::path::Path;
use std::time::Instant;

use anyhow::{Context, Result};
use serde_json::{Value, json};

use super::client::{Answer, Client};

pub(in crate::bench) struct Document {
    uri: String,
    /// As it was opened. Scripts type within lines and delete what they typed, so its places hold.
    pub(in crate::bench) text: String,
    version: u64,
}

/// A line, and a column in UTF-16.
#[derive(Clone, Copy)]
pub(in crate::bench) struct Place {
    line: usize,
    column: usize,
}

impl Place {
    pub(in crate::bench) fn right(self, columns: usize) -> Place {
        Place { column: self.column + columns, ..self }
    }

    fn to_json(self) -> Value {
        json!({ "line": self.line, "character": self.column })
    }
}

pub(in crate::bench) fn uri(path: &Path) -> String {
    let encode = |&byte: &u8| match byte.is_ascii_alphanumeric() || b"/.-_".contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    format!("file://{}", path.as_os_str().as_encoded_bytes().iter().map(encode).collect::<String>())
}

impl Document {
    pub(in crate::bench) fn open(client: &mut Client, path: &Path) -> Result<Document> {
        let text = fs::read_to_string(path).with_context(|| path.display().to_string())?;
        let document =
            json!({ "uri": uri(path), "languageId": "java", "version": 0, "text": text });
        client.notify("textDocument/didOpen", json!({ "textDocument": document }))?;
        Ok(Document { uri: uri(path), text, version: 0 })
    }

    pub(in crate::bench) fn close(self, client: &mut Client) -> Result<()> {
        client.notify("textDocument/didClose", json!({ "textDocument": { "uri": self.uri } }))
    }

    pub(in crate::bench) fn place_at(&self, offset: usize) -> Place {
        let before = &self.text[..offset];
        let column = before.rsplit('\n').next().unwrap_or_default().encode_utf16().count();
        Place { line: before.matches('\n').count(), column }
    }

    /// The place after the first occurrence of some code.
    pub(in crate::bench) fn place_after(&self, code: &str) -> Result<Place> {
        let start =
            self.text.find(code).with_context(|| format!("{} has no `{code}`", self.uri))?;
        Ok(self.place_at(start + code.len()))
    }

    /// Replaces so many characters, and gives the time just before it.
    pub(in crate::bench) fn edit(
        &mut self,
        client: &mut Client,
        at: Place,
        deleted: usize,
        text: &str,
    ) -> Result<Instant> {
        self.version += 1;
        let range = json!({ "start": at.to_json(), "end": at.right(deleted).to_json() });
        let document = json!({ "uri": self.uri, "version": self.version });
        let params = json!({ "textDocument": document, "contentChanges": [{ "range": range, "text": text }] });
        let start = Instant::now();
        client.notify("textDocument/didChange", params).map(|()| start)
    }

    /// Sends a `textDocument` request. One about the whole document ignores the place.
    pub(in crate::bench) fn ask(
        &self,
        client: &mut Client,
        request: &str,
        at: Place,
    ) -> Result<Answer> {
        let mut params = json!({ "textDocument": { "uri": self.uri }, "position": at.to_json() });
        if request == "references" {
            params["context"] = json!({ "includeDeclaration": false });
        }
        client.request(&format!("textDocument/{request}"), params)
    }

    /// Waits for an error on this line that names a type. Gives its time, and how many errors the
    /// rest of the file has.
    pub(in crate::bench) fn await_error(
        &self,
        client: &mut Client,
        at: Place,
        ty: &str,
    ) -> Result<(Instant, usize)> {
        let is_awaited = |it: &&Value| {
            is_on_line(it, at) && it["message"].as_str().is_some_and(|it| it.contains(ty))
        };
        let answer = client
            .await_message(|it| self.is_diagnosed_by(it) && errors(it).any(|it| is_awaited(&it)))?;
        Ok((answer.arrived, errors(&answer.value).filter(|it| !is_on_line(it, at)).count()))
    }

    pub(in crate::bench) fn await_no_error(&self, client: &mut Client, at: Place) -> Result<()> {
        client
            .await_message(|it| {
                self.is_diagnosed_by(it) && !errors(it).any(|it| is_on_line(it, at))
            })
            .map(drop)
    }

    /// jdtls names no version, so scripts take care that an old answer cannot pass for a new one.
    fn is_diagnosed_by(&self, message: &Value) -> bool {
        let params = &message["params"];
        message["method"] == "textDocument/publishDiagnostics"
            && params["uri"] == self.uri
            && params["version"].as_u64().is_none_or(|it| it == self.version)
    }
}

fn errors(message: &Value) -> impl Iterator<Item = &Value> {
    message["params"]["diagnostics"]
        .as_array()
        .into_iter()
        .flatten()
        .filter(|it| it["severity"] == 1)
}

fn is_on_line(diagnostic: &Value, at: Place) -> bool {
    diagnostic["range"]["start"]["line"] == at.line
}
