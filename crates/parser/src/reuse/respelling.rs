//! The commonest edit of valid code: a name that is used becomes another name.
//!
//! The grammar would read the same nodes again, so only that token is replaced.

use text_size::{TextRange, TextSize};

use super::changes::Changes;
use crate::SyntaxKind::{self, *};
use crate::brace::{Brace, Braces};
use crate::lexer::Lexer;
use crate::list::{Body, Owner};
use crate::record::{ParseWork, Record};
use crate::{LanguageLevel, MAX_FILE_SIZE, TextEdit};

/// A token of the old tree.
pub struct OldToken<'a> {
    /// Its spelling.
    pub text: &'a str,
    /// Its place in the old text.
    pub range: TextRange,
    /// The kind of the node that holds it.
    pub parent: SyntaxKind,
}

/// The new spelling of `token` and the record of `text`, if `edit` changes nothing else in the tree.
pub fn respell<'t>(
    text: &'t str,
    edit: &TextEdit,
    old: &Record,
    token: OldToken<'_>,
) -> Option<(&'t str, Record)> {
    // Recovery reads spellings, and a declared name tells a constructor from a method.
    let is_use =
        matches!(token.parent, NameExpression | FieldAccess | MethodInvocation | ClassType);
    if !is_use || !old.diagnostics.is_empty() || !old.is_reusable || text.len() > MAX_FILE_SIZE {
        return None;
    }
    let [change] = Changes::new(old.text_len, edit, text)?.sorted[..] else { return None };
    // The first letter stays, since it ends the token before.
    if change.old.start() <= token.range.start() || change.old.end() > token.range.end() {
        return None;
    }
    let (from, to) = (token.range.end(), change.new.end() + (token.range.end() - change.old.end()));
    let name = text.get(token.range.start().into()..to.into())?;
    if !is_plain_name(token.text, old.level) || !is_plain_name(name, old.level) {
        return None;
    }
    let moved = |at: TextSize| if at < from { at } else { at - from + to };
    let moved_body = |body: &Body| {
        let name = body.owner.name.map(|it| TextRange::at(moved(it.start()), it.len()));
        Body { start: moved(body.start), owner: Owner { name, ..body.owner } }
    };
    let mut all = old.braces.all.clone();
    let first_moved = all.partition_point(|it| it.start() < from);
    all[first_moved..].iter_mut().for_each(|it: &mut Brace| *it = it.moved(from, to));
    let record = Record {
        work: ParseWork { bytes_lexed: name.len(), bytes_reused: text.len() - name.len() },
        unreusable: old.unreusable.iter().map(|&it| moved(it)).collect(),
        bodies: old.bodies.iter().map(moved_body).collect(),
        braces: Braces { all, are_balanced: old.braces.are_balanced },
        height: old.height,
        is_reusable: true,
        ..Record::new(text, old.level, Vec::new())
    };
    Some((name, record))
}

/// Whether a word is no keyword of any kind, nor the start of `non-sealed`, and has no escape.
fn is_plain_name(word: &str, level: LanguageLevel) -> bool {
    word.bytes().all(|it| it.is_ascii_alphanumeric() || it == b'_')
        && Lexer::new(word, level, 0).token() == Identifier
        && word != "non"
}
