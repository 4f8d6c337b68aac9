//! The rules for a whole text: a file, or a fragment such as one expression.

use super::lists::Elements;
use crate::LanguageLevel;
use crate::SyntaxKind::{Eof, Error};
use crate::cursor::{Cursor, OldComments};
use crate::diagnostic::{Expected, Problem};
use crate::list::{Entry, List, Order};
use crate::parser::{Drive, ErrorKind, Mode, Parser, ReuseElements, State};

/// A text, and how to read it.
#[derive(Clone, Copy)]
pub(crate) struct Input<'t> {
    pub(crate) text: &'t str,
    pub(crate) level: LanguageLevel,
    pub(crate) entry: Entry,
    pub(crate) reuse: Option<&'t dyn ReuseElements>,
}

impl<'t> Input<'t> {
    /// A parser for [`whole_text`].
    pub(crate) fn parser(self, mode: Mode<'t>) -> Parser<'t> {
        let old_comments = self.reuse.map(|reuse| reuse as &dyn OldComments);
        let state = State::new(Cursor::new(self.text, self.level, old_comments), mode);
        Parser::new(self.text, self.level, State { reuse: self.reuse, ..state })
    }
}

/// Parses the text from its start. Returns what its top level holds.
pub(crate) fn whole_text(p: &mut Parser<'_>, entry: Entry) -> Order {
    p.state_mut().start_at(0.into());
    let mut file = Elements::new(p, List::TopLevel, &Order::default());
    match entry {
        Entry::File => file.parse(p),
        Entry::Expression => fragment(p, entry, Expected::Expression),
        Entry::Statement => fragment(p, entry, Expected::Statement),
        Entry::Type => fragment(p, entry, Expected::Type),
        Entry::Member => fragment(p, entry, Expected::Declaration),
    }
    if p.state().halt.is_none() {
        p.report_pending_errors();
        if let Some(error) = file.order().finish() {
            p.state_mut().report.push(ErrorKind::Violation, error);
        }
    }
    *file.order()
}

/// One element, and an `Error` for all that is left over.
fn fragment(p: &mut Parser<'_>, entry: Entry, expected: Expected) {
    let (start, mode) = (p.start(), p.state().mode);
    Elements::new(p, List::Fragment(entry), &Order::default()).parse_one(p);
    p.state_mut().mode = mode;
    if !p.is_past(start) {
        p.missing(expected);
    }
    let rest = p.start();
    p.pass_cuts();
    if !p.at(Eof) {
        p.error(p.range(), Problem::LeftOver(expected));
    }
    while !p.at(Eof) {
        p.bump_any();
        p.pass_cuts();
    }
    rest.complete(p, Error);
}
