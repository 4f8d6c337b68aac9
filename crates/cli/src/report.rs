//! The problems of a file, in the one form from which both text and JSON are written.

mod excerpt;
pub(crate) mod github;
pub(crate) mod human;
pub(crate) mod json;
mod lines;
pub(crate) mod sarif;

use std::ops::Range;

use nova_java_project::files::{BYTE_ORDER_MARK, Irregularity, Source};
use nova_java_syntax::{Diagnostic, Fix, Related, Severity};

pub(crate) use self::lines::Lines;

/// A diagnostic, or a remark on the way a file is saved.
#[derive(Debug)]
pub(crate) struct Problem {
    pub(crate) severity: Severity,
    code: &'static str,
    message: String,
    range: Range<usize>,
    label: Option<String>,
    help: Option<String>,
    related: Vec<Related>,
    fix: Option<Fix>,
}

/// The irregularities of `source`, which may explain its `diagnostics`, and then those.
pub(crate) fn problems(source: &Source, diagnostics: &[Diagnostic]) -> Vec<Problem> {
    let irregularities = source.irregularities.iter().map(|&it| describe(it, &source.text));
    irregularities.chain(diagnostics.iter().map(Problem::from)).collect()
}

impl Problem {
    fn severity_name(&self) -> &'static str {
        if self.severity == Severity::Error { "error" } else { "warning" }
    }

    /// The message with its label and its help, for a format that has one text for all.
    fn full_message(&self) -> String {
        let (label, help) = (
            self.label.iter().map(|it| format!(": {it}")),
            self.help.iter().map(|it| format!("\nhelp: {it}")),
        );
        self.message.clone() + &label.chain(help).collect::<String>()
    }
}

impl From<&Diagnostic> for Problem {
    fn from(diagnostic: &Diagnostic) -> Problem {
        Problem {
            severity: diagnostic.severity(),
            code: diagnostic.code().as_str(),
            message: diagnostic.message(),
            range: diagnostic.range().into(),
            label: diagnostic.label(),
            help: diagnostic.help(),
            related: diagnostic.related(),
            fix: diagnostic.fix(),
        }
    }
}

fn describe(irregularity: Irregularity, text: &str) -> Problem {
    let character_at = |at: usize| at..text.ceil_char_boundary(at + 1);
    let warning = |code, range, message: &str, help: &str| Problem {
        severity: Severity::Warning,
        code,
        message: message.to_owned(),
        range,
        label: None,
        help: Some(help.to_owned()),
        related: Vec::new(),
        fix: None,
    };
    match irregularity {
        Irregularity::ByteOrderMark => warning(
            "byte-order-mark",
            0..BYTE_ORDER_MARK.len_utf8(),
            "this file starts with a byte-order mark, which javac refuses",
            "save it as UTF-8 without a BOM",
        ),
        Irregularity::Shebang => warning(
            "shebang",
            0.."#!".len(),
            "javac refuses a `#!` line in a `.java` file",
            "to run the file as a script, give it a name that does not end in `.java`",
        ),
        Irregularity::Utf16(encoding) => warning(
            "guessed-encoding",
            0..0,
            &format!("this file is not UTF-8, and was read as {encoding}"),
            &format!("save it as UTF-8, or pass `--encoding {encoding}`"),
        ),
        Irregularity::Guessed { offset } => warning(
            "guessed-encoding",
            character_at(offset),
            "this file is not UTF-8, and was read as windows-1252",
            "save it as UTF-8, or name its encoding with `--encoding`",
        ),
        Irregularity::Malformed { encoding, offset } => Problem {
            severity: Severity::Error,
            ..warning(
                "malformed-encoding",
                character_at(offset),
                &format!("the bytes here are not valid {encoding}"),
                "type the character again, or name the file's encoding with `--encoding`",
            )
        },
    }
}
