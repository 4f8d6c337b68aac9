//! The conditions in the table: what, besides its form, shows that code is a certain mistake.

use super::matching::Match;
use crate::SyntaxKind::*;
use crate::grammar::{LITERALS, MODIFIERS, PRIMITIVES};
use crate::lexer::Lexer;
use crate::recovery::mentions::Mentions;
use crate::recovery::spelling;
use crate::{T, layout};

/// How many tokens of a body are read to learn what it returns.
const MAX_BODY_TOKENS: usize = 1_000;

/// Words of other languages that Java takes for types. A fix that leaves one is half a translation.
const FOREIGN_WORDS: &[&str] = &[
    "def", "fn", "fun", "func", "function", "let", "val", "Any", "Int", "Unit", "any", "bool",
    "number", "str", "string",
];

pub(super) fn always(_: &Match<'_>) -> bool {
    true
}

pub(super) fn never(_: &Match<'_>) -> bool {
    false
}

/// More than one space between the halves suggests that an operand was deleted there.
pub(super) fn has_one_space(found: &Match<'_>) -> bool {
    found.text(found.wrong()).bytes().filter(u8::is_ascii_whitespace).count() == 1
}

pub(super) fn starts_statement(found: &Match<'_>) -> bool {
    matches!(found.before(), T![;] | T!['{'] | T!['}'] | Eof) || MODIFIERS.contains(found.before())
}

pub(super) fn starts_statement_or_branch(found: &Match<'_>) -> bool {
    starts_statement(found) || matches!(found.before(), T![')'] | T![else] | T![:] | T![->])
}

pub(super) fn follows_operand(found: &Match<'_>) -> bool {
    LITERALS.with(&[Identifier, T![')'], T![']']]).contains(found.before())
}

pub(super) fn lacks_parentheses(found: &Match<'_>) -> bool {
    found.snippet.kind(found.wrong().start) != T!['(']
}

pub(super) fn has_bare_arguments(found: &Match<'_>) -> bool {
    lacks_parentheses(found) && !found.captured("$list").is_empty()
}

pub(super) fn is_argument(found: &Match<'_>) -> bool {
    matches!(found.before(), T!['('] | T![,]) && found.callee().is_some()
}

/// Whether the rest of the statement is Java, once this mistake is mended.
pub(super) fn leaves_only_java(found: &Match<'_>) -> bool {
    let keyword = found.wrong().start;
    let mut rest = found.statement().filter(|at| *at != keyword);
    rest.all(|at| !FOREIGN_WORDS.contains(&found.snippet.spelling(at)))
}

fn name_is_declared(found: &Match<'_>) -> bool {
    found.mentions("$name").is_declared()
}

pub(super) fn name_is_declared_with_type(found: &Match<'_>) -> bool {
    let (name, ty) = (found.mentions("$name"), found.capture("$type"));
    let has_brackets = found.snippet.kind(found.captured("$name").end) == T!['['];
    name.is_declared_as(ty) || has_brackets && name.follows(&format!("{ty}[]"))
}

pub(super) fn keyword_is_modifier(found: &Match<'_>) -> bool {
    let is_modifier = found.kinds(found.captured("$keyword")).all(|it| MODIFIERS.contains(it));
    is_modifier && starts_statement(found) && type_looks_like_type(found)
}

/// Whether the match is in the parentheses of a `catch`.
pub(super) fn is_in_catch(found: &Match<'_>) -> bool {
    found.open_bracket().is_some_and(|open| found.snippet.kind_before(open) == T![catch])
}

pub(super) fn is_outside_brackets(found: &Match<'_>) -> bool {
    found.open_bracket().is_none()
        && !found.snippet.is_in_comma_list
        && found.kinds(found.statement().start..found.tokens().start).all(|it| it != T![')'])
}

/// Whether `$expr` has the `..` of a range, which the lexer takes for parts of numbers.
pub(super) fn has_range(found: &Match<'_>) -> bool {
    found.capture("$expr").contains("..") && !found.capture("$expr").contains('"')
}

/// Whether a space follows the comma of the first edit. If none does, it may be a mistyped `.`.
pub(super) fn is_spaced_as_list(found: &Match<'_>) -> bool {
    !found.snippet.gap_before(found.wrong().end).is_empty()
}

pub(super) fn sizes_agree(found: &Match<'_>) -> bool {
    found.capture("$expr") == found.capture("$expr2")
}

/// Whether `$type` and `$type2` both look like classes, at the start of a declaration.
pub(super) fn are_both_classes(found: &Match<'_>) -> bool {
    let is_class =
        |name: &str| name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase);
    starts_statement(found) && is_class(found.capture("$type")) && is_class(found.capture("$type2"))
}

/// In `2 r`, whether `r` is a known value and no comma or `;` can be meant before it.
pub(super) fn is_spaced_factor(found: &Match<'_>) -> bool {
    !found.snippet.gap_before(found.wrong().start).is_empty()
        && is_outside_brackets(found)
        && name_is_factor(found)
        && !matches!(found.after(), T![=] | T![++] | T![--])
}

pub(super) fn type_is_class(found: &Match<'_>) -> bool {
    found.mentions("$type").follows("class")
}

pub(super) fn type_is_interface(found: &Match<'_>) -> bool {
    found.mentions("$type").follows("interface")
}

pub(super) fn name_is_enum(found: &Match<'_>) -> bool {
    found.mentions("$name").follows("enum")
}

pub(super) fn joined_name_is_used(found: &Match<'_>) -> bool {
    found.file_has(&found.joined())
}

/// `int a b;` may lack a comma instead, which it does if both names are used.
pub(super) fn is_split_name(found: &Match<'_>) -> bool {
    let are_both_used = found.mentions("$name").exist() && found.mentions("$name2").exist();
    starts_statement(found)
        && type_looks_like_type(found)
        && found.capture("$name").starts_with(char::is_lowercase)
        && (joined_name_is_used(found) || !are_both_used)
}

pub(super) fn name2_looks_like_variable(found: &Match<'_>) -> bool {
    found.capture("$name2").starts_with(char::is_lowercase)
}

/// Whether `$type` has the form of a type's name, and not that of a variable's or a constant's.
pub(super) fn type_looks_like_type(found: &Match<'_>) -> bool {
    let name = found.capture("$type");
    PRIMITIVES.with(&[T![void]]).contains(found.snippet.kind(found.captured("$type").start))
        || name.contains('<')
        || name.rsplit('.').next().is_some_and(|last| {
            last.starts_with(char::is_uppercase) && last.contains(char::is_lowercase)
        })
}

/// The same, or it is the name of a type in another language.
pub(super) fn type_may_be_type(found: &Match<'_>) -> bool {
    type_looks_like_type(found) || FOREIGN_WORDS.contains(&found.capture("$type"))
}

pub(super) fn is_typed_argument(found: &Match<'_>) -> bool {
    is_argument(found) && type_looks_like_type(found)
}

/// In `a => b`, whether `a` is a new name in a place where a lambda can stand.
pub(super) fn is_lambda(found: &Match<'_>) -> bool {
    let fits = is_argument(found) || matches!(found.before(), T![=] | T![return] | T![->] | T![>]);
    fits && (!name_is_declared(found) || body_uses_name(found) || has_parentheses(found))
}

/// Whether the match starts with a `(`. Nobody compares `(a) >= b`.
fn has_parentheses(found: &Match<'_>) -> bool {
    found.snippet.kind(found.tokens().start) == T!['(']
}

pub(super) fn lambda_is_certain(found: &Match<'_>) -> bool {
    let mut body = found.kinds(found.tokens().end..found.statement().end);
    !name_is_declared(found) && (body_uses_name(found) || body.any(|kind| kind == T!['(']))
        || has_parentheses(found)
        || found.after() == T!['{']
        || found.snippet.kind(found.tokens().end + 1) == T![.] && body_uses_name(found)
}

fn body_uses_name(found: &Match<'_>) -> bool {
    let mut body = found.tokens().end..found.statement().end;
    found.after() == T!['{'] || body.any(|at| found.snippet.spelling(at) == found.capture("$name"))
}

/// Whether `$expr` is a whole condition: a body follows, and it is not already in parentheses with
/// something stray behind them.
pub(super) fn is_bare_condition(found: &Match<'_>) -> bool {
    let (snippet, condition) = (found.snippet, found.captured("$expr"));
    let next = snippet.kind(condition.end);
    let body_follows = matches!(next, T!['{'] | T![;])
        || next.is_reserved_keyword() && next != T![instanceof]
        || next == Identifier
            && (snippet.starts_line(condition.end) || snippet.kind(condition.end - 1) == T![')']);
    let mut depth = 0;
    let group_end = condition.clone().find(|at| {
        depth += i32::from(snippet.kind(*at) == T!['(']) - i32::from(snippet.kind(*at) == T![')']);
        depth == 0
    });
    let goes_on = |close: usize| {
        let next = snippet.kind(close + 1);
        let starts_operand =
            LITERALS.with(&[Identifier, T!['('], T![new], T![this], T![!]]).contains(next);
        close + 1 < condition.end
            && (!starts_operand || matches!(snippet.spelling(close + 1), "and" | "or"))
    };
    body_follows
        && !snippet.starts_line(condition.start)
        && (snippet.kind(condition.start) != T!['('] || group_end.is_some_and(goes_on))
}

/// Whether the operand of `not` ends here, so that `!` applies to as much as `not` did.
pub(super) fn ends_condition(found: &Match<'_>) -> bool {
    matches!(found.after(), T![')'] | T![;] | T![,] | T![&&] | T![||] | T![?] | T!['{'] | T![:])
        || matches!(found.snippet.spelling(found.tokens().end), "and" | "or")
}

/// Whether a `.` that starts a line is laid out as the next call of a chain.
pub(super) fn is_laid_out_as_rest(found: &Match<'_>) -> bool {
    let (snippet, next) = (found.snippet, found.wrong().end);
    let indent = |at: usize| layout::indent_of_line(snippet.text, snippet.tokens[at].1.start());
    snippet.kind(next) != T![.] && snippet.kind(next) != T![=]
        || !snippet.starts_line(next)
        || indent(next) > indent(0) + 1
}

pub(super) fn name_is_like_keyword(found: &Match<'_>) -> bool {
    let keyword = found.pattern.edits[0].replacement;
    spelling::keywords_like(found.capture("$name")).any(|it| it.text() == Some(keyword))
}

/// Whether `$code` is statements that are laid out as the branch of the `if` before them.
pub(super) fn is_laid_out_as_branch(found: &Match<'_>) -> bool {
    let (snippet, code) = (found.snippet, found.captured("$code"));
    let indent = |at: usize| layout::indent_of_line(snippet.text, snippet.tokens[at].1.start());
    let level = indent(found.tokens().start);
    !matches!(snippet.kind(code.start), T!['{'] | T![;])
        && code.filter(|at| snippet.starts_line(*at)).all(|at| indent(at) > level)
}

/// `3x` is a product if `x` is known. After a `/`, it is unclear what is divided by what.
pub(super) fn is_clear_product(found: &Match<'_>) -> bool {
    !matches!(found.before(), T![/] | T![%])
}

pub(super) fn name_is_factor(found: &Match<'_>) -> bool {
    is_not_call(found) && (name_is_declared(found) || found.after() == T![.])
}

pub(super) fn is_not_call(found: &Match<'_>) -> bool {
    !matches!(found.before(), Identifier | T![>] | T![if] | T![while] | T![for] | T![this])
}

/// Whether no comma can be meant between a string and its neighbour. In the arguments of most
/// calls one can, unless the string's edge or the `+` beside it shows a sentence being built.
pub(super) fn is_concatenation(found: &Match<'_>) -> bool {
    let (snippet, gap, string) = (found.snippet, found.wrong().start, found.captured("$string"));
    let in_array = found.open_bracket().map_or(snippet.is_in_comma_list, |open| {
        snippet.kind(open) == T!['{']
            && matches!(snippet.kind_before(open), T![=] | T![']'] | T![,] | T!['{'] | T!['('])
    });
    let are_strings = [snippet.kind(gap - 1), snippet.kind(gap)] == [StringLiteral; 2];
    let callee = found.callee();
    if callee.is_none() && !in_array {
        // At the end of a line, a `;` is more likely missing.
        let is_label = found.kinds(found.statement()).any(|it| it == T![case]);
        return !is_label && (are_strings || !snippet.starts_line(gap));
    }
    let content = found.text(string.clone()).trim_matches('"');
    let edge = if string.end == gap { content.chars().next_back() } else { content.chars().next() };
    let is_open_ended = edge.is_some_and(|it| " :=/-$#([".contains(it));
    let is_in_sum = [snippet.kind_before(found.tokens().start), found.after()].contains(&T![+]);
    let is_format = content.contains('%') || content.contains("{}");
    let is_sentence = is_in_sum || !in_array && content.contains(char::is_alphabetic);
    let touches = snippet.gap_before(gap).is_empty() && !are_strings;
    matches!(callee, Some("print" | "println"))
        || !is_format && (touches || is_open_ended && is_sentence)
}

/// In `"a "b" c"`, whether `b` is part of the text, and no variable that lacks its `+`.
pub(super) fn words_are_text(found: &Match<'_>) -> bool {
    let words = found.captured("$words");
    let first = Mentions::of(found.snippet.text, found.snippet.range(words.start..words.start + 1));
    let is_code = |kind| matches!(kind, T![+] | T!['('] | T![')'] | T![;] | T!['{'] | T!['}']);
    !found.kinds(words.clone()).any(is_code)
        && found.snippet.kind(words.start) != T![,]
        && (!first.is_declared() || found.snippet.kind(words.start + 1) == Identifier)
}

pub(super) fn is_print_call(found: &Match<'_>) -> bool {
    found.before() == T![.]
}

/// `1,500` may be one and a half where it is assigned to a floating-point variable.
pub(super) fn is_whole_number(found: &Match<'_>) -> bool {
    found.text(found.wrong()).contains('.')
        || !is_floating(found)
        || !found.capture("$number3").is_empty()
        || found.capture("$number2") == "000"
}

pub(super) fn is_floating(found: &Match<'_>) -> bool {
    found.kinds(found.statement()).any(|kind| matches!(kind, T![double] | T![float]))
}

pub(super) fn has_thousands(found: &Match<'_>) -> bool {
    found.capture("$number2").bytes().take_while(u8::is_ascii_digit).count() == 3
}

pub(super) fn is_array_value(found: &Match<'_>) -> bool {
    is_argument(found) || matches!(found.before(), T![=] | T![return])
}

/// Whether the elements of an array go to an argument, or to a variable of their own type.
pub(super) fn element_type_fits(found: &Match<'_>) -> bool {
    found.element_type().is_some_and(|element| {
        let array = format!("{element}[]");
        let target = found.tokens().start.checked_sub(2).filter(|_| found.before() == T![=]);
        match target {
            Some(name) => Mentions::of(found.snippet.text, found.snippet.range(name..name + 1))
                .follows(&array),
            None => is_argument(found) || found.file_has(&array),
        }
    })
}

/// Whether a list of several values initializes a variable that is declared as an array.
pub(super) fn initializes_array(found: &Match<'_>) -> bool {
    let declaration: Vec<_> = found.kinds(found.statement().start..found.tokens().start).collect();
    declaration.windows(2).any(|pair| pair == [T!['['], T![']']])
        && found.kinds(found.captured("$list")).any(|kind| kind == T![,])
}

pub(super) fn starts_value(found: &Match<'_>) -> bool {
    matches!(found.before(), T![=] | T![,] | T!['['] | T!['('] | T![return])
}

pub(super) fn size_fits_list(found: &Match<'_>) -> bool {
    let commas = found.kinds(found.captured("$list")).filter(|kind| *kind == T![,]).count();
    found.capture("$number").parse() == Ok(commas + 1)
}

/// `int("5")` parses a string, which no cast does.
pub(super) fn converts_number(found: &Match<'_>) -> bool {
    let (snippet, mut operand) = (found.snippet, found.captured("$group"));
    let is_text = |at| {
        snippet.kind(at) == StringLiteral
            || snippet.kind(at) == Identifier
                && (snippet.kind(at + 1) == T!['(']
                    && snippet.spelling(at).to_lowercase().contains("line")
                    || Mentions::of(snippet.text, snippet.range(at..at + 1)).follows("String"))
    };
    !operand.any(is_text)
}

/// Whether the method whose `{` ends the match is named like one, and has no value to return.
pub(super) fn is_void_method(found: &Match<'_>) -> bool {
    let open = found.snippet.gap_before(found.tokens().end).start();
    let body = Lexer::new(found.snippet.text, found.snippet.level, open.into()).significant();
    let (mut depth, mut previous) = (1, Eof);
    for (kind, _) in body.take(MAX_BODY_TOKENS) {
        depth += i32::from(kind == T!['{']) - i32::from(kind == T!['}']);
        if depth == 0 {
            return starts_statement(found)
                && found.capture("$name").starts_with(char::is_lowercase);
        } else if kind == T![throw] || previous == T![return] && kind != T![;] {
            break;
        }
        previous = kind;
    }
    false
}

/// Whether a `:` ends its line, after code that has no use for one.
pub(super) fn ends_plain_statement(found: &Match<'_>) -> bool {
    let before = found.statement().start..found.wrong().start;
    let takes_colon = |it| matches!(it, T![?] | T![case] | T![default] | T![assert] | T![for]);
    layout::ends_line(found.snippet.text, found.snippet.range(found.wrong()).end())
        && before.len() > 1
        && found.open_bracket().is_none()
        && !found.kinds(before).any(takes_colon)
}
