//! Problems as one SARIF 2.1.0 log, which code scanning services read.

use std::ops::Range;

use nova_java_project::files::Source;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use super::{Lines, Problem, json};

/// What a path keeps as it is in a URI.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_');

/// The log up to its first result.
pub(crate) fn opening() -> String {
    let tool = json!({ "driver": { "name": "nova", "version": env!("CARGO_PKG_VERSION") } });
    let schema = "https://json.schemastore.org/sarif-2.1.0.json";
    format!(
        r#"{{"$schema":"{schema}","version":"2.1.0","runs":[{{"tool":{tool},"columnKind":"unicodeCodePoints","results":["#
    ) + "\n"
}

/// The log after its last result, with what is missing from the class path.
pub(crate) fn closing(gaps: &[String], is_successful: bool) -> String {
    let notifications: Vec<_> =
        gaps.iter().map(|it| json!({ "level": "warning", "message": message(it) })).collect();
    let invocation = json!({ "executionSuccessful": is_successful, "toolExecutionNotifications": notifications });
    let mut text = b"\n],\"invocations\":[".to_vec();
    json::write(&mut text, &invocation);
    String::from_utf8_lossy(&text).into_owned() + "]}]}\n"
}

/// What stands between two results.
pub(crate) const SEPARATOR: &[u8] = b",\n";

/// The results of one file.
pub(crate) fn render(source: &Source, problems: &[Problem]) -> Vec<u8> {
    let (lines, uri) = (Lines::new(&source.text), uri(&source.name));
    let place = |range: Range<usize>| {
        let (start, end) = (lines.position(range.start), lines.position(range.end));
        let region = json!({ "startLine": start.line, "startColumn": start.column, "endLine": end.line, "endColumn": end.column });
        json!({ "artifactLocation": { "uri": uri }, "region": region })
    };
    let result = |problem: &Problem| {
        let related = problem.related.iter().map(|it| json!({ "physicalLocation": place(it.range.into()), "message": message(&it.message) }));
        let mut line = Vec::new();
        let result = json!({
            "ruleId": problem.code,
            "level": problem.severity_name(),
            "message": message(&problem.full_message()),
            "locations": [{ "physicalLocation": place(problem.range.clone()) }],
            "relatedLocations": related.collect::<Vec<_>>(),
        });
        json::write(&mut line, &result);
        line
    };
    problems.iter().map(result).collect::<Vec<_>>().join(SEPARATOR)
}

/// In SARIF's plain text, `[a](b)` is a link, and `{0}` a placeholder.
fn message(text: &str) -> Value {
    json!({ "text": text.replace("](", "] (").replace('{', "{{").replace('}', "}}") })
}

fn uri(path: &str) -> String {
    let path = if cfg!(windows) { path.replace('\\', "/") } else { path.to_owned() };
    let encoded = utf8_percent_encode(path.trim_start_matches("./"), ESCAPED).to_string();
    match std::path::Path::new(&path).is_absolute() {
        true => format!("file:///{}", encoded.trim_start_matches('/')),
        false => encoded,
    }
}
