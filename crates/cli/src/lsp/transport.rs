//! Reads messages. Unlike the reader in `lsp_server`, this one goes on after a malformed one.

use std::io::{self, BufRead, Read};

use lsp_server::{ErrorCode, Message};
use serde_json::Value;

/// A larger `Content-Length` is a mistake, and waiting for that much would swallow all later input.
const MAX_CONTENT_LENGTH: u64 = 1 << 30;

/// Something that is not a message, and the error that JSON-RPC gives it.
#[derive(Debug)]
pub(super) struct Malformed {
    /// Null unless the id could be made out.
    pub(super) id: Value,
    pub(super) code: ErrorCode,
    pub(super) reason: String,
}

/// The next message, or `None` at the end of the input.
pub(super) fn read(input: &mut impl BufRead) -> io::Result<Option<Result<Message, Malformed>>> {
    let mut length = None;
    let mut has_header = false;
    loop {
        let mut line = Vec::new();
        if input.read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        let line = String::from_utf8_lossy(&line).trim().to_ascii_lowercase();
        if line.is_empty() && has_header {
            break;
        }
        has_header |= !line.is_empty();
        // After a wrong length, the rest of that body stands in front of the next header.
        if let Some((_, value)) = line.rsplit_once("content-length:") {
            length = value.trim().parse().ok().filter(|&length| length <= MAX_CONTENT_LENGTH);
        }
    }
    let Some(length) = length else {
        return Ok(Some(Err(unreadable("the header has no valid Content-Length".to_owned()))));
    };
    let mut body = Vec::new();
    let is_complete = input.take(length).read_to_end(&mut body)? as u64 == length;
    Ok(is_complete.then(|| message(&String::from_utf8_lossy(&body))))
}

fn unreadable(reason: String) -> Malformed {
    Malformed { id: Value::Null, code: ErrorCode::ParseError, reason }
}

fn message(body: &str) -> Result<Message, Malformed> {
    let json: Value = serde_json::from_str(body)
        .or_else(|_| serde_json::from_str(&without_lone_surrogates(body)))
        .map_err(|error| unreadable(error.to_string()))?;
    let id = json.get("id").cloned();
    let message = match (json.get("method").is_some(), id.is_some()) {
        (true, true) => serde_json::from_value(json).map(Message::Request).ok(),
        (true, false) => serde_json::from_value(json).map(Message::Notification).ok(),
        (false, true) => response(json),
        (false, false) => None,
    };
    message.ok_or_else(|| Malformed {
        id: id.filter(|id| id.is_number() || id.is_string()).unwrap_or_default(),
        code: ErrorCode::InvalidRequest,
        reason: "this is not a request, a response or a notification".to_owned(),
    })
}

fn response(mut json: Value) -> Option<Message> {
    // Some clients send both members, one of them null.
    let unused = if json["error"].is_null() { "error" } else { "result" };
    json.as_object_mut()?.remove(unused);
    serde_json::from_value(json).map(Message::Response).ok()
}

/// An editor's text may hold half of a surrogate pair, which no Rust string can. To drop the
/// message would put the document out of step, while U+FFFD keeps every column in its place.
fn without_lone_surrogates(json: &str) -> String {
    const ESCAPE: usize = r"\u0000".len();
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix(r"\u")?.get(..4)?, 16).ok();
    let mut mended = String::with_capacity(json.len());
    let mut rest = json;
    while let Some(backslash) = rest.find('\\') {
        mended.push_str(&rest[..backslash]);
        rest = &rest[backslash..];
        let (kept, length) = match (unit(rest), rest.get(ESCAPE..).and_then(unit)) {
            (Some(0xd800..0xdc00), Some(0xdc00..0xe000)) => (&rest[..2 * ESCAPE], 2 * ESCAPE),
            (Some(0xd800..0xe000), _) => (r"\ufffd", ESCAPE),
            _ if rest.starts_with(r"\\") => (r"\\", 2),
            _ => (r"\", 1),
        };
        mended.push_str(kept);
        rest = &rest[length..];
    }
    mended + rest
}
