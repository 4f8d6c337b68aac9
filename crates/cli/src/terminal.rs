//! Writing to what may be a terminal: colour, one-line messages, and text that is safe to show.

use std::io::{self, Write};

use annotate_snippets::{Group, Level, Renderer};
use anstream::stream::RawStream;
use anstream::{AutoStream, ColorChoice};
use nova_java_project::files::describe_io_error;

/// A renderer that colours if `stream` is a terminal, unless `NO_COLOR` or the like says otherwise.
pub(crate) fn renderer_for(stream: &impl RawStream) -> Renderer {
    match AutoStream::choice(stream) {
        ColorChoice::Never => Renderer::plain(),
        _ => Renderer::styled(),
    }
}

/// Writes text that holds colour codes only if [`renderer_for`] put them there.
pub(crate) fn print(bytes: &[u8]) -> io::Result<()> {
    let mut stdout = AutoStream::always(io::stdout().lock());
    stdout.write_all(bytes)?;
    stdout.flush()
}

/// Like [`print`], to standard error. A failure to write there has nowhere to be reported.
pub(crate) fn print_aside(text: &str) {
    _ = AutoStream::always(io::stderr().lock()).write_all(text.as_bytes());
}

pub(crate) fn error(message: &str) {
    print_message(Level::ERROR, message);
}

pub(crate) fn warning(message: &str) {
    print_message(Level::WARNING, message);
}

pub(crate) fn note(message: &str) {
    print_message(Level::NOTE, message);
}

fn print_message(level: Level<'_>, message: &str) {
    let title = Group::with_title(level.primary_title(printable(message)));
    print_aside(&(renderer_for(&io::stderr()).render(&[title]) + "\n"));
}

/// Reports an error in writing the output, and tells whether the run has failed by it.
/// It has not if the reader merely stopped listening, as `head` does.
pub(crate) fn report_write_error(cause: &io::Error) -> bool {
    let has_failed = cause.kind() != io::ErrorKind::BrokenPipe;
    if has_failed {
        error(&format!("cannot write the output: {}", describe_io_error(cause)));
    }
    has_failed
}

/// `text` with one visible character in the place of each that could command a terminal.
pub(crate) fn printable(text: &str) -> String {
    const CONTROL_PICTURES: u32 = 0x2400;
    let stand_in = |c: char| match c {
        '\t' => c,
        '\0'..' ' => char::from_u32(CONTROL_PICTURES + u32::from(c)).unwrap_or('\u{fffd}'),
        _ if commands_terminal(c) => '\u{fffd}',
        _ => c,
    };
    text.chars().map(stand_in).collect()
}

/// Whether `c` is a control character, or reorders the text around it.
pub(crate) fn commands_terminal(c: char) -> bool {
    c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}
