//! Pairs braces where indentation cannot: by parsing, and patching where the parse first fails.

use text_size::TextSize;

use super::{Brace, missing_close, missing_open, range_at};
use crate::T;
use crate::diagnostic::{Problem, SyntaxError};
use crate::driver::Source;
use crate::lexer::Lexer;
use crate::parser::{Halt, Mode};
use crate::patch::{Action, Patch};
use crate::report::Class;

/// Each unpaired brace costs a few parses of the file.
const MAX_UNPAIRED: u32 = 4;

const PARSED_WELL: TextSize = TextSize::new(u32::MAX);

/// Where a parse failed.
#[derive(Clone, Copy)]
struct Stop {
    token: TextSize,
    element: TextSize,
    /// The first member that stands after the end of its class.
    fallen_member: Option<TextSize>,
    has_faults: bool,
}

/// Patches for `surplus` more `{` than `}`. `None` if `by_layout` does well, or nothing else does.
pub(super) fn balance(
    source: Source<'_>,
    braces: &[Brace],
    surplus: i32,
    by_layout: Option<&[Patch]>,
    bytes_lexed: &mut usize,
) -> Option<Vec<Patch>> {
    let mut attempt = |patches: &[Patch]| first_failure(source, patches, bytes_lexed);
    if surplus.unsigned_abs() > MAX_UNPAIRED
        || by_layout.is_some_and(|it| attempt(it).token == PARSED_WELL)
    {
        return None;
    }
    let mut patches: Vec<Patch> = Vec::new();
    let mut stop = attempt(&patches);
    let first_failure = stop.token;
    for _ in 0..surplus.unsigned_abs() {
        let tried =
            candidates(source, braces, &patches, stop, surplus > 0).into_iter().map(|patch| {
                let mut patched = patches.clone();
                patch.add_to(&mut patched, usize::MAX);
                (attempt(&patched), patched)
            });
        (stop, patches) =
            tried.reduce(|best, next| if next.0.token > best.0.token { next } else { best })?;
    }
    // Layout has a fair claim, which only a flawless parse beats.
    let is_better = if by_layout.is_some() {
        stop.token == PARSED_WELL && !stop.has_faults
    } else {
        stop.token > first_failure
    };
    is_better.then_some(patches)
}

fn first_failure(source: Source<'_>, patches: &[Patch], bytes_lexed: &mut usize) -> Stop {
    let mut p = source.parser(Mode::Trial { horizon: PARSED_WELL });
    p.input.patches = patches.to_vec();
    let fallen_member = source.run(&mut p).fallen_member;
    *bytes_lexed += p.input.bytes_lexed;
    // A reused node does not tell the class of its diagnostics, but has no slips.
    let has_faults = p.report.entries.iter().any(|(class, _)| *class != Class::Slip);
    let (token, element) = match p.halt {
        Some(Halt::Failed(failure)) => {
            (p.input.tokens[failure.token].range.start(), failure.element_start)
        }
        Some(_) => (0.into(), None),
        None => (PARSED_WELL, None),
    };
    Stop { token, element: element.unwrap_or(token), fallen_member, has_faults }
}

fn candidates(
    source: Source<'_>,
    braces: &[Brace],
    patches: &[Patch],
    stop: Stop,
    has_surplus_open: bool,
) -> Vec<Patch> {
    let text = source.text;
    if stop.token > TextSize::of(text) {
        return Vec::new();
    }
    let is_deleted =
        |brace: &&Brace| patches.iter().any(|it| it.at == brace.start() && !it.is_insertion());
    let before = |at: TextSize| {
        braces[..braces.partition_point(|it| it.start() < at)]
            .iter()
            .rev()
            .filter(move |it| !is_deleted(it))
    };
    let delete = |brace: &Brace| {
        let range = range_at(text, brace.start());
        let problem = if brace.opens() {
            Problem::Unexpected(crate::diagnostic::Excerpt::new("{"))
        } else {
            Problem::Unopened(T!['}'])
        };
        Patch::new(range.start(), Action::Delete { end: range.end() })
            .reporting(SyntaxError::new(range, problem).replaced_by(" "))
    };
    let last_end = |at: TextSize| {
        let from = before(at).next().map_or(0.into(), |brace| brace.start());
        let tokens = Lexer::new(text, source.level, from.into()).significant();
        tokens
            .take_while(|(_, range)| range.start() < at)
            .last()
            .map_or(at, |(_, range)| range.end())
    };
    let just_before =
        before(stop.token + TextSize::new(1)).filter(|it| it.opens() == has_surplus_open).take(2);

    let mut candidates = Vec::new();
    if has_surplus_open {
        for at in [stop.element, stop.token] {
            let mut depth = patches.iter().filter(|it| it.at <= at && it.is_insertion()).count();
            let open = before(at).find(|brace| {
                depth += usize::from(!brace.opens());
                brace.opens() && depth.checked_sub(1).map(|outer| depth = outer).is_none()
            });
            candidates.extend(open.map(|open| {
                let diagnostic =
                    missing_close(text, range_at(text, open.start()), last_end(at), at);
                Patch::new(at, Action::Insert(T!['}'])).reporting(diagnostic)
            }));
        }
        // At the end of the file, the failing element is the whole class.
        if stop.token == TextSize::of(text) {
            candidates.reverse();
        }
    } else {
        let early_close =
            stop.fallen_member.and_then(|member| before(member).find(|it| !it.opens()));
        candidates.extend(early_close.map(delete));
        let mut depth = 0_usize;
        let close = braces.iter().filter(|it| it.start() >= stop.token).find(|brace| {
            depth += usize::from(brace.opens());
            !brace.opens() && depth.checked_sub(1).map(|outer| depth = outer).is_none()
        });
        // The body of a lambda or an array fails only at its first `;` or `,`.
        let tokens = Lexer::new(text, source.level, stop.element.into()).significant();
        let tokens: Vec<_> = tokens.take_while(|(_, range)| range.start() <= stop.token).collect();
        let body = tokens.windows(2).rfind(|pair| matches!(pair[0].0, T![->] | T![=]));
        for at in [stop.token].into_iter().chain(body.map(|pair| pair[1].1.start())) {
            candidates.extend(close.map(|close| {
                let diagnostic = missing_open(text, last_end(at), close.start());
                Patch::new(at, Action::Insert(T!['{'])).reporting(diagnostic)
            }));
        }
    }
    candidates.extend(just_before.map(delete));
    candidates
}
