//! Chooses the most specific of the applicable methods (JLS 15.12.2.5, 18.5.4).

use nova_java_hir::{Modifiers, with_stack};

use super::Checker;
use super::applicability::{Applicable, Phase, Selection};
use super::operands::{Form, Operand};
use crate::classes::Method;
use crate::infer::Inference;
use crate::types::Ty;

impl<'a> Checker<'a> {
    pub(super) fn most_specific(
        &self,
        applicable: &[Applicable<'a>],
        arguments: &[Operand<'a>],
    ) -> Selection<'a> {
        if let [only] = applicable {
            return Selection::Chosen(*only);
        }
        let beats = |a: &Applicable<'a>, b: &Applicable<'a>| {
            self.is_more_specific(a, b, arguments) && !self.is_more_specific(b, a, arguments)
        };
        let mut maximal: Vec<Applicable<'a>> = Vec::new();
        for candidate in applicable {
            if !maximal.iter().any(|it| beats(it, candidate)) {
                maximal.retain(|it| !beats(candidate, it));
                maximal.push(*candidate);
            }
        }
        match maximal[..] {
            [only] => Selection::Chosen(only),
            _ => self
                .among_equivalent(&maximal)
                .map_or(Selection::Ambiguous(maximal), Selection::Chosen),
        }
    }

    /// Of methods with one signature: the only concrete one, or else the preferred abstract one.
    fn among_equivalent(&self, maximal: &[Applicable<'a>]) -> Option<Applicable<'a>> {
        let env = self.env;
        if !maximal.iter().all(|it| env.are_override_equivalent(it.generic, maximal[0].generic)) {
            return None;
        }
        let is_overridden = |it: &Applicable<'a>| {
            let is_below = |other: &Applicable<'a>| {
                other.method.class != it.method.class
                    && env.is_subclass(other.method.class, it.method.class)
            };
            maximal.iter().any(is_below)
        };
        let mut left: Vec<_> = maximal.iter().filter(|it| !is_overridden(it)).collect();
        let mut concrete =
            left.iter().filter(|it| !it.method.has(Modifiers::ABSTRACT | Modifiers::DEFAULT));
        match (concrete.next(), concrete.next()) {
            (Some(only), None) => return Some(**only),
            (Some(_), Some(_)) => return None,
            _ => {}
        }
        // Only type arguments can give one signature to two defaults, or to two methods of one class.
        if let [first, second, ..] = left[..]
            && (first.method.class == second.method.class
                || left.iter().all(|it| it.method.has(Modifiers::DEFAULT)))
        {
            return None;
        }
        if let [first, _, ..] = left[..]
            && left.iter().all(|it| it.method.class.is_interface())
        {
            // Where several interfaces declare a method of `Object` again, javac takes the original.
            let mut originals =
                env.member_methods(env.object(), first.method.name()).iter().copied();
            let is_same = |&it: &Method<'a>| {
                it.has(Modifiers::PUBLIC) && env.have_same_erasure(env.signature(it), first.generic)
            };
            if let Some(method) = originals.find(is_same) {
                return Some(Applicable { method, ..*first });
            }
        }
        // The JLS leaves the choice open. javac meets them in this order, and prefers the second.
        left.sort_by_key(|it| {
            let class = it.method.class;
            class
                .is_interface()
                .then(|| (std::cmp::Reverse(env.rank(class)), env.show_qualified(class)))
        });
        if left.len() > 1 {
            left.swap(0, 1);
        }
        let methods: Vec<_> = left.iter().map(|it| (it.method, it.signature)).collect();
        let (method, signature) = env.preferred(&methods)?;
        left.into_iter().find(|it| it.method == method).map(|it| Applicable { signature, ..*it })
    }

    fn is_more_specific(
        &self,
        own: &Applicable<'a>,
        other: &Applicable<'a>,
        arguments: &[Operand<'a>],
    ) -> bool {
        let mut inference = Inference::new(self.env);
        let target =
            self.env.instantiate(other.generic, &inference.declare(other.generic.variables));
        let compared = match own.phase {
            Phase::VariableArity => {
                arguments.len().max(own.generic.parameters.len()).max(target.parameters.len())
            }
            _ => arguments.len(),
        };
        let holds = (0..compared).all(|index| {
            let pair =
                own.phase.parameter(own.generic, index).zip(own.phase.parameter(&target, index));
            pair.is_none_or(|(s, t)| {
                // javac compares a capture by its lower bound, which is all that can be passed for it.
                let capture = s.variable().filter(|it| it.wildcard().is_some());
                let s = capture.map_or(s, |it| it.lower.unwrap_or(self.env.null()));
                self.is_better_parameter(&mut inference, s, t, arguments.get(index).copied())
            })
        });
        holds && inference.incorporate()
    }

    /// Whether the type `s` is more specific than `t` for an argument.
    fn is_better_parameter(
        &self,
        inference: &mut Inference<'a>,
        s: Ty<'a>,
        t: Ty<'a>,
        argument: Option<Operand<'a>>,
    ) -> bool {
        match argument {
            Some(argument)
                if self.is_explicit_function(argument) && self.are_unrelated_functions(s, t) =>
            {
                self.is_better_function(inference, s, t, argument)
            }
            _ => inference.subtype_without_capture(s, t),
        }
    }

    /// Whether an argument is an explicitly typed lambda or an exact method reference.
    fn is_explicit_function(&self, argument: Operand<'a>) -> bool {
        match argument.form {
            Form::Value(_) | Form::Call(_) => false,
            Form::Branches(branches) => {
                branches.iter().all(|&it| with_stack(|| self.is_explicit_function(it)))
            }
            Form::Lambda(_) | Form::Reference(_) => self.is_pertinent(argument, self.env.unknown()),
        }
    }

    fn are_unrelated_functions(&self, s: Ty<'a>, t: Ty<'a>) -> bool {
        let env = self.env;
        s.class()
            .zip(t.class())
            .is_some_and(|(a, b)| !env.is_subclass(a, b) && !env.is_subclass(b, a))
            && env.functional_method(s).is_some()
            && env.functional_method(t).is_some()
    }

    fn is_better_function(
        &self,
        inference: &mut Inference<'a>,
        s: Ty<'a>,
        t: Ty<'a>,
        argument: Operand<'a>,
    ) -> bool {
        let env = self.env;
        let functions = [env.capture(s), s, t].map(|it| env.functional_method(it));
        let [Some((_, captured)), Some((_, plain)), Some((_, other))] = functions else {
            return false;
        };
        let other = env.adapted(other, captured);
        other.parameters.len() == plain.parameters.len()
            && other
                .parameters
                .iter()
                .zip(plain.parameters)
                .all(|(&t, &s)| inference.same_type(t, s))
            && self.is_better_result(inference, captured.result, other.result, argument)
    }

    /// Whether the result `s` is more specific than `t` for what a lambda or method reference gives.
    fn is_better_result(
        &self,
        inference: &mut Inference<'a>,
        s: Ty<'a>,
        t: Ty<'a>,
        argument: Operand<'a>,
    ) -> bool {
        let one_is_primitive = s.primitive().is_some() != t.primitive().is_some();
        let prefers_s = |gives_primitive: bool| gives_primitive == s.primitive().is_some();
        match argument.form {
            Form::Branches(branches) => {
                branches.iter().all(|&it| with_stack(|| self.is_better_result(inference, s, t, it)))
            }
            _ if t.is_void() => true,
            _ if s.is_void() => false,
            Form::Reference(reference) if one_is_primitive => {
                prefers_s(reference.exact.is_some_and(|it| it.result().primitive().is_some()))
            }
            Form::Lambda(lambda) => match lambda.results.get().unwrap_or_default() {
                [] => inference.subtype_without_capture(s, t),
                results if one_is_primitive => results.iter().all(|it| {
                    prefers_s(
                        matches!(it.form, Form::Value(typed) if typed.ty.primitive().is_some()),
                    )
                }),
                results => results
                    .iter()
                    .all(|&it| with_stack(|| self.is_better_parameter(inference, s, t, Some(it)))),
            },
            _ => inference.subtype_without_capture(s, t),
        }
    }
}
