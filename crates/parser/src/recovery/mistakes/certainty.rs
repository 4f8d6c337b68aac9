//! The conditions that withhold the fix of a known mistake, where it could change what was meant.

use super::matching::Match;
use crate::SyntaxKind::*;
use crate::T;

/// In Java, `==` on strings compares their identity.
pub(super) fn compares_no_string(found: &Match<'_>) -> bool {
    found.text(found.wrong()) == ":=" || ![found.before(), found.after()].contains(&StringLiteral)
}

/// `a ** b ** c` groups from the right.
pub(super) fn is_lone_power(found: &Match<'_>) -> bool {
    let (snippet, tokens) = (found.snippet, found.tokens());
    let is_power = |at: usize| [snippet.kind(at), snippet.kind(at + 1)] == [T![*]; 2];
    !is_power(tokens.end) && !tokens.start.checked_sub(2).is_some_and(is_power)
}

/// Some values of other languages look like types, as in `a is None`.
pub(super) fn type_is_no_value(found: &Match<'_>) -> bool {
    !["None", "True", "False", "Nothing", "Null", "Nil", "Empty"].contains(&found.capture("$type"))
}

/// In `a == 1 or 2` and `name or "none"`, the word is no `||`.
pub(super) fn joins_no_bare_literal(found: &Match<'_>) -> bool {
    let is_logical = matches!(found.pattern.edits[0].replacement, "&&" | "||");
    let is_literal =
        matches!(found.after(), IntLiteral | DoubleLiteral | CharLiteral | StringLiteral);
    let next = found.tokens().end + 1;
    let is_bare = matches!(found.snippet.kind(next), T![')'] | T![;] | T![:] | T![,] | T![->])
        || matches!(found.snippet.spelling(next), "and" | "or");
    !(is_logical && is_literal && is_bare)
}

/// JavaScript's `for (i in values)` runs through the indices, and Java's loop through the values.
pub(super) fn name_is_no_index(found: &Match<'_>) -> bool {
    found.capture("$type") != "var" || !found.mentions("$name").stand_in_brackets()
}

/// `""` is how SQL and Visual Basic write one quote.
pub(super) fn quotes_are_not_doubled(found: &Match<'_>) -> bool {
    found.snippet.kind(found.captured("$words").start) != StringLiteral
}

/// `"Sum: " a + b` may want its sum in parentheses, and the `ok` of `"Press "ok" now"` may be text.
pub(super) fn is_clear_concatenation(found: &Match<'_>) -> bool {
    let (snippet, operand) = (found.snippet, found.captured("$operand"));
    let is_quoted = [snippet.kind_before(operand.start), snippet.kind(operand.end)]
        == [StringLiteral; 2]
        && operand.len() == 1
        && snippet.gap_before(operand.start).is_empty()
        && snippet.gap_before(operand.end).is_empty();
    let is_text = |at| matches!(snippet.kind(at), StringLiteral | CharLiteral);
    let starts_expression = !is_text(operand.start)
        && match snippet.kind(operand.end) {
            T![+] => !is_text(operand.end + 1),
            T![-] | T![==] | T![!=] | T![<] | T![<=] | T![>] | T![?] | T![&&] | T![||] => true,
            _ => false,
        };
    !is_quoted && !starts_expression
}
