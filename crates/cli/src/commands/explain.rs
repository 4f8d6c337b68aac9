//! `nova explain`: what a diagnostic's code means, with an example.

use crate::{Status, terminal};

/// The text of `docs/diagnostics.md`, which lies outside the package.
const PAGE: &str = include_str!("explain/diagnostics.md");

pub(crate) fn run(code: Option<&str>) -> Status {
    let mut sections = PAGE.split("\n## ").skip(1).filter_map(|it| it.split_once("\n\n"));
    let text = match code {
        None => sections
            .map(|(code, text)| format!("{code:<26}{}\n", text.lines().next().unwrap_or_default()))
            .collect(),
        Some(wanted) => match sections.find(|it| it.0 == wanted) {
            Some((_, text)) => text
                .lines()
                .filter(|it| !it.starts_with("```"))
                .flat_map(|it| [it, "\n"])
                .collect::<String>(),
            None => {
                terminal::error(&format!(
                    "there is no code `{wanted}`; `nova explain` lists them all"
                ));
                return Status::Failure;
            }
        },
    };
    match terminal::print(text.as_bytes()) {
        Err(cause) if terminal::report_write_error(&cause) => Status::Failure,
        _ => Status::Success,
    }
}
