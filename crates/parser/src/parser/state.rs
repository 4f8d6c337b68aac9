//! The state of a parse, for the code that drives grammar rules: lists, recovery and reuse.

use text_size::{TextRange, TextSize};

use super::Parser;
use super::report::{self, Report};
use crate::SyntaxKind;
use crate::cursor::{Cursor, OldComments};
use crate::diagnostic::Expected;
use crate::list::{Body, List, Order};
use crate::output::Event;

pub(crate) struct State<'t> {
    pub(crate) cursor: Cursor<'t>,
    pub(crate) events: Vec<Event>,
    /// The bodies of types, in order.
    pub(crate) bodies: Vec<Body>,
    pub(crate) report: Report,
    pub(crate) mode: Mode<'t>,
    /// While this is set the grammar sees only `Eof`, and so every rule returns at once.
    pub(crate) halt: Option<Halt>,
    pub(crate) nesting: u32,
    pub(crate) reuse: Option<&'t dyn ReuseElements>,
    /// The token after the last [suspicious violation](Parser::suspicious_violation).
    pub(crate) suspicious_token: Option<usize>,
}

/// What the parser does at a parse error.
#[derive(Clone, Copy)]
pub(crate) enum Mode<'t> {
    /// Gives up on the whole text. A suspicious violation counts as a parse error too.
    Optimistic,
    /// Halts, so that recovery can repair the innermost list element.
    Strict(&'t dyn RepairElement),
    /// Reports it, and goes on as best it can. The elements of inner lists are still repaired.
    Tolerant(&'t dyn RepairElement),
    /// Halts. It also halts at the first list element that starts past `horizon`.
    Trial {
        horizon: TextSize,
        /// The start of the last list element that was begun.
        last_element: TextSize,
    },
    /// Halts. It also halts at a violation that is the usual sign of a lost brace.
    BraceTrial,
}

/// Why a parse has stopped.
#[derive(Clone, Copy)]
pub(crate) enum Halt {
    Failed(Failure),
    PassedHorizon,
    /// Recovery has patched an earlier element of the innermost list, which must start again.
    ListPatched,
    TooDeep(TextRange),
}

/// The first token that did not fit the grammar.
#[derive(Clone, Copy)]
pub(crate) struct Failure {
    pub(crate) token: usize,
    pub(crate) expected: Option<Expected>,
    /// The start of the innermost list element that it is in.
    pub(crate) element_start: Option<TextSize>,
}

/// A list that is being parsed.
#[derive(Clone, Copy)]
pub(crate) struct OpenList {
    pub(crate) list: List,
    /// The index of its first token.
    pub(crate) first_token: usize,
    /// What it has held so far.
    pub(crate) order: Order,
}

/// What a list asks of recovery.
pub(crate) trait RepairElement {
    /// Parses the next element, with repairs if it is broken, and returns its kind.
    fn element<'t>(&'t self, p: &mut Parser<'t>, list: &OpenList) -> Option<SyntaxKind>;
}

/// What a list asks of reuse.
pub(crate) trait ReuseElements: OldComments {
    /// Takes the next elements from the old tree, and returns whether there were any to take.
    fn take_run(&self, p: &mut Parser<'_>, list: List, order: &mut Order) -> bool;
}

/// A point that a parse can go back to.
#[derive(Clone, Copy)]
pub(crate) struct Checkpoint {
    pub(crate) position: usize,
    events: usize,
    bodies: usize,
    report: report::Checkpoint,
}

impl<'t> State<'t> {
    pub(crate) fn new(cursor: Cursor<'t>, mode: Mode<'t>) -> State<'t> {
        State {
            cursor,
            events: Vec::new(),
            bodies: Vec::new(),
            report: Report::default(),
            mode,
            halt: None,
            nesting: 0,
            reuse: None,
            suspicious_token: None,
        }
    }

    /// Forgets all that was parsed, and starts at `offset`.
    pub(crate) fn start_at(&mut self, offset: TextSize) {
        self.events.clear();
        self.bodies.clear();
        self.report.rewind(Report::default().checkpoint());
        self.halt = None;
        self.cursor.start_at(offset);
    }

    #[inline]
    pub(crate) fn checkpoint(&self) -> Checkpoint {
        let (events, bodies) = (self.events.len(), self.bodies.len());
        let (position, report) = (self.cursor.position(), self.report.checkpoint());
        Checkpoint { position, events, bodies, report }
    }

    /// Goes back, to read the tokens again under the present patches.
    pub(crate) fn rewind(&mut self, checkpoint: &Checkpoint) {
        self.events.truncate(checkpoint.events);
        self.bodies.truncate(checkpoint.bodies);
        self.report.rewind(checkpoint.report);
        self.halt = None;
        self.cursor.rewind(checkpoint.position);
    }

    /// Halts the parse, unless it has halted already.
    #[cold]
    pub(crate) fn stop(&mut self, halt: Halt) {
        self.halt.get_or_insert(halt);
        self.cursor.freeze();
    }

    pub(super) fn fail(&mut self, token: usize, expected: Option<Expected>) {
        self.stop(Halt::Failed(Failure { token, expected, element_start: None }));
    }

    /// The parse error at which the parse has halted.
    pub(crate) fn failure(&self) -> Option<Failure> {
        match self.halt {
            Some(Halt::Failed(failure)) => Some(failure),
            _ => None,
        }
    }

    /// The start of the token with this index.
    pub(crate) fn start_of(&self, token: usize) -> TextSize {
        self.cursor.tokens()[token].range.start()
    }
}
