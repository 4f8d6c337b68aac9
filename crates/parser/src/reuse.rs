//! Takes nodes from the old tree after an edit, instead of parsing them.
//!
//! Before each list element the grammar asks for a *run*: old siblings that would parse as they did.
//! A node can be in a run if:
//!
//! 1. the edit left its text alone, and the token after it cannot make it parse another way;
//! 2. it stood in the same kind of list, with the same context;
//! 3. no recovery happened in it, and none is planned there now.

mod braces;
mod changes;
mod old_tree;
mod respelling;
mod run;

use text_size::{TextRange, TextSize};

use self::changes::Changes;
use self::old_tree::OldParse;
pub use self::old_tree::{OldTree, Parent, SiblingVisitor};
pub use self::respelling::{OldToken, respell};
use self::run::{Run, Search};
use crate::brace::Braces;
use crate::cursor::{OldComments, Origin, last_end};
use crate::list::{Body, List, Order, Owner};
use crate::offsets::within;
use crate::output::Event;
use crate::parser::{Arrow, Drive, ErrorKind, Parser, ReuseElements};
use crate::record::Record;
use crate::{MAX_FILE_SIZE, SyntaxKind, TextEdit};

pub(crate) struct Reuse<'a> {
    old: OldParse<'a>,
    changes: Changes,
}

impl<'a> Reuse<'a> {
    /// `None` if nothing can be reused, or if `edit` cannot have led to `text`.
    pub(crate) fn new(
        text: &str,
        edit: &TextEdit,
        record: &'a Record,
        tree: &'a dyn OldTree,
    ) -> Option<Reuse<'a>> {
        if !record.is_reusable || text.len() > MAX_FILE_SIZE {
            return None;
        }
        let changes = Changes::new(record.text_len, edit, text)?;
        Some(Reuse { old: OldParse { record, tree }, changes })
    }

    /// The braces of the new text.
    pub(crate) fn braces(&self, text: &str, bytes_lexed: &mut usize) -> Braces {
        braces::update(self.old, &self.changes, text, bytes_lexed)
    }

    /// The run that starts at the current token. An old declaration starts at its doc comment.
    fn find_run(&self, p: &Parser<'_>, list: List, order: &Order) -> Option<Run> {
        let run_at = |start| Search::new(p, self.old, &self.changes, list, start)?.find(order);
        let Some(doc_comment) = doc_comment_start(p) else { return run_at(p.range().start()) };
        // An old declaration that has no doc comment would now take this one.
        run_at(doc_comment)
            .or_else(|| run_at(p.range().start()).filter(|run| !run.first_kind.takes_doc_comment()))
    }

    /// Puts the run in the tree, with all that the old parse recorded about it.
    fn take(&self, p: &mut Parser<'_>, run: &Run) {
        let (record, state) = (self.old.record, p.state_mut());
        let (from, to) = (run.old.start(), run.new_start);
        for error in within(&record.diagnostics, run.old, |it| it.range.start()) {
            state.report.push(ErrorKind::Certain, error.moved(from, to));
        }
        let bodies = within(&record.bodies, run.old, |body| body.start).iter();
        state.bodies.extend(bodies.map(|body| Body {
            start: body.start + to - from,
            owner: Owner { name: body.owner.name.map(|it| it + to - from), ..body.owner },
        }));
        // The old height counts one level for skipped tokens, and the new one will add it again.
        let height = record.height.saturating_sub(run.parent_depth + 1) as u16;
        let index = state.cursor.position() as u32;
        state.events.push(Event::Run { height, index, old_start: from });
        state.cursor.jump_over(TextRange::at(to, run.old.len()));
    }
}

impl ReuseElements for Reuse<'_> {
    fn take_run(&self, p: &mut Parser<'_>, list: List, order: &mut Order) -> bool {
        let token = p.token();
        let is_plain = token.origin == Origin::Text && !token.is_irregular;
        if !is_plain || p.at(SyntaxKind::Eof) || p.is_quiet() || p.arrow() == Arrow::EndsLabel {
            return false;
        }
        let Some(run) = self.find_run(p, list, order) else { return false };
        *order = run.order;
        self.take(p, &run);
        true
    }
}

impl OldComments for Reuse<'_> {
    fn comment_at(&self, offset: TextSize) -> Option<(SyntaxKind, TextRange)> {
        let unchanged = self.changes.unchanged_from(offset)?;
        let (kind, old) = self.old.tree.token_at(unchanged.start())?;
        let is_comment = matches!(kind, SyntaxKind::BlockComment | SyntaxKind::DocComment);
        let is_whole = old.start() == unchanged.start() && old.end() <= unchanged.end();
        let has_error = !within(&self.old.record.unreusable, old, |at| *at).is_empty();
        (is_comment && is_whole && !has_error).then_some((kind, old))
    }
}

/// The start of the last doc comment between the previous token and the current one.
fn doc_comment_start(p: &Parser<'_>) -> Option<TextSize> {
    let cursor = &p.state().cursor;
    let trivia = TextRange::new(last_end(cursor.consumed()).unwrap_or_default(), p.range().start());
    let gaps = within(cursor.gaps(), trivia, |gap| gap.range.start());
    Some(gaps.iter().rfind(|gap| gap.kind == SyntaxKind::DocComment)?.range.start())
}
