//! What is said when no method or constructor fits a call.

use nova_java_diagnostic::DiagnosticCode as Code;

use super::Checker;
use super::applicability::{Candidate, Candidates, Phase, Rejection};
use super::calls::CallSite;
use super::mismatch::Reason;
use super::operands::Form;
use crate::count;

impl<'a> Checker<'a> {
    /// Says why the closest candidate does not fit, and returns those that are as close.
    pub(super) fn report_inapplicable(
        &mut self,
        candidates: &[Candidate<'a>],
        at: CallSite<'a>,
    ) -> Candidates<'a> {
        let (env, given) = (self.env, at.arguments.values.len());
        let is_shown =
            |it: &&Candidate<'a>| it.is_accessible || candidates.iter().all(|it| !it.is_accessible);
        let shown: Candidates<'a> = candidates.iter().filter(is_shown).copied().collect();
        let Some(first) = shown.first() else {
            // The API of an older release, and the built-in one, leave out private members.
            self.error(
                Code::Inaccessible,
                at.name,
                "this class has no constructor that can be used here",
            );
            return shown;
        };
        let name = first.method.shown_name();
        let mut rejections = Vec::new();
        for candidate in shown.iter().filter(|it| it.method.accepts_count(given)) {
            let phase =
                if candidate.method.is_varargs() { Phase::VariableArity } else { Phase::Loose };
            rejections.extend(
                self.try_candidate(candidate, at.arguments, phase).err().map(|it| (*candidate, it)),
            );
        }
        let progress =
            |it: &Rejection<'a>| if let Rejection::Argument(index, _) = it { index + 1 } else { 0 };
        let furthest = rejections.iter().map(|it| progress(&it.1)).max();
        let closest: Vec<_> =
            rejections.iter().filter(|it| Some(progress(&it.1)) == furthest).collect();
        let Some(&&(candidate, rejection)) = closest.first() else {
            self.report_argument_count(&shown, at);
            return shown;
        };
        let signature = env.show_signature(candidate.method, candidate.signature);
        let is_alone = rejections.len() == 1 && candidate.signature.variables.is_empty();
        let problem = match rejection {
            Rejection::TypeArgumentCount => {
                let expected = count(candidate.signature.variables.len(), "type argument");
                self.error(
                    Code::InvalidTypeArguments,
                    at.name,
                    format!("`{name}` takes {expected}, not {}", at.arguments.types.len()),
                )
            }
            Rejection::TypeArgument(index, bound) => {
                let ((argument, bound), variable) = (
                    env.show_both(at.arguments.types[index], bound),
                    candidate.signature.variables[index],
                );
                let message = format!(
                    "`{argument}` cannot stand for `{}`, which must extend `{bound}`",
                    variable.name()
                );
                self.error(Code::BoundViolation, at.name, message)
            }
            Rejection::Argument(index, mismatch) => {
                let what = match (mismatch.reason, at.arguments.values[index].form) {
                    (Reason::Types { .. }, Form::Value(typed)) => {
                        format!("`{}`", env.show(typed.ty))
                    }
                    (_, Form::Lambda(_)) => "this lambda".to_owned(),
                    (_, Form::Reference(_)) => "this method reference".to_owned(),
                    _ => "this".to_owned(),
                };
                let message = format!(
                    "`{name}` cannot take {what} as its {}",
                    ordinal_argument(index, given)
                );
                let (detail, place) =
                    (mismatch.reason.describe(env), self.report.at(mismatch.site));
                let problem = self.error(
                    Code::NoApplicableMethod,
                    if is_alone { mismatch.site } else { at.name },
                    message,
                );
                problem.help = mismatch.reason.help(env);
                if is_alone { problem.label(detail) } else { problem.related(place, detail) }
            }
        };
        problem.related(candidate.method.location(), "declared here");
        if shown.len() > 1 {
            problem.help(format!("the closest of {} overloads is `{signature}`", shown.len()));
        }
        closest.iter().map(|it| it.0).collect()
    }

    fn report_argument_count(&mut self, candidates: &[Candidate<'a>], at: CallSite<'a>) {
        const MOST_SHOWN: usize = 4;
        let (env, method, given) = (self.env, candidates[0].method, at.arguments.values.len());
        let signatures = candidates
            .iter()
            .take(MOST_SHOWN)
            .map(|it| format!("`{}`", env.show_signature(it.method, it.signature)));
        let signatures = signatures.collect::<Vec<_>>().join(", ")
            + if candidates.len() > MOST_SHOWN { " and more" } else { "" };
        let (name, expected) = (method.shown_name(), method.item.parameters.len());
        let message = match candidates {
            _ if at.expr.is_none() => format!(
                "`{name}` has no constructor without parameters, so one must be called with `super(...)`"
            ),
            [_] if method.is_varargs() => {
                format!("`{name}` takes at least {}, not {given}", count(expected - 1, "argument"))
            }
            [_] => format!("`{name}` takes {}, not {given}", count(expected, "argument")),
            _ => format!("no overload of `{name}` takes {}", count(given, "argument")),
        };
        let problem = self
            .error(Code::NoApplicableMethod, at.name, message)
            .help(format!("there is {signatures}"));
        if candidates.len() == 1 {
            problem.related(method.location(), "declared here");
        }
    }
}

fn ordinal_argument(index: usize, count: usize) -> String {
    match ["first", "second", "third", "fourth", "fifth"].get(index) {
        _ if count == 1 => "argument".to_owned(),
        Some(ordinal) => format!("{ordinal} argument"),
        None => format!("argument number {}", index + 1),
    }
}
