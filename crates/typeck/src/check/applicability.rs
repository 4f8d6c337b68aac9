//! Overload resolution: which methods are applicable to some arguments (JLS 15.12.2).

use nova_java_hir::with_stack;
use smallvec::SmallVec;

use super::Checker;
use super::mismatch::{Mismatch, Reason};
use super::operands::{Form, Operand};
use super::solver::{Outcome, Solver};
use crate::classes::{Method, NotFunctional, Signature};
use crate::infer::Conversion;
use crate::types::{Substitution, Ty};

/// The three phases of JLS 15.12.2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Phase {
    Strict,
    Loose,
    VariableArity,
}

impl Phase {
    pub(super) fn conversion(self) -> Conversion {
        if self == Phase::Strict { Conversion::Strict } else { Conversion::Loose }
    }

    /// The type of the parameter that takes the argument with this index.
    #[inline]
    pub(super) fn parameter<'a>(self, signature: &Signature<'a>, index: usize) -> Option<Ty<'a>> {
        match signature.parameters {
            [fixed @ .., last] if self == Phase::VariableArity && index >= fixed.len() => {
                Some(last.component().unwrap_or(*last))
            }
            parameters => parameters.get(index).copied(),
        }
    }

    fn allows(self, method: Method<'_>, arguments: usize) -> bool {
        match self {
            Phase::VariableArity => method.is_varargs() && method.accepts_count(arguments),
            _ => method.item.parameters.len() == arguments,
        }
    }
}

/// A method that a call may mean, with its type as a member of the receiver's.
#[derive(Clone, Copy)]
pub(super) struct Candidate<'a> {
    pub(super) method: Method<'a>,
    pub(super) signature: &'a Signature<'a>,
    pub(super) is_accessible: bool,
}

pub(super) type Candidates<'a> = SmallVec<[Candidate<'a>; 8]>;

/// A candidate that is applicable.
#[derive(Clone, Copy)]
pub(super) struct Applicable<'a> {
    pub(super) method: Method<'a>,
    /// With any explicit type arguments filled in.
    pub(super) signature: &'a Signature<'a>,
    /// The type by which it is compared with other candidates.
    pub(super) generic: &'a Signature<'a>,
    pub(super) phase: Phase,
    pub(super) is_unchecked: bool,
    /// Whether its type arguments can be resolved, which JLS 18.5.1 asks of an applicable method.
    pub(super) has_solution: bool,
}

pub(super) enum Selection<'a> {
    Chosen(Applicable<'a>),
    Ambiguous(Vec<Applicable<'a>>),
    /// Any of these, since the type of an argument or a parameter is unknown.
    InDoubt(Vec<Applicable<'a>>),
    /// This one would do, if the code could use it.
    Inaccessible(Method<'a>),
    NotApplicable,
}

/// Why a candidate is not applicable.
#[derive(Clone, Copy)]
pub(super) enum Rejection<'a> {
    TypeArgumentCount,
    /// The type argument with this index is not within its bound.
    TypeArgument(usize, Ty<'a>),
    Argument(usize, Mismatch<'a>),
}

/// What a call passes.
#[derive(Clone, Copy)]
pub(super) struct Arguments<'a> {
    pub(super) types: &'a [Ty<'a>],
    pub(super) values: &'a [Operand<'a>],
}

const PHASES: [Phase; 3] = [Phase::Strict, Phase::Loose, Phase::VariableArity];

impl<'a> Checker<'a> {
    /// JLS 15.12.2: the first phase that finds an applicable method decides.
    pub(super) fn select(
        &mut self,
        candidates: &[Candidate<'a>],
        arguments: Arguments<'a>,
    ) -> Selection<'a> {
        if let Some(exact) = exact_match(candidates, arguments) {
            return Selection::Chosen(exact);
        }
        let mut unsolvable = None;
        for phase in PHASES {
            let accessible = candidates.iter().filter(|it| it.is_accessible);
            let mut applicable: SmallVec<[_; 4]> =
                accessible.filter_map(|it| self.applicable(it, arguments, phase)).collect();
            unsolvable = unsolvable.or(applicable.first().copied());
            applicable.retain(|it| it.has_solution);
            if applicable.is_empty() {
                continue;
            }
            let has_rivals = candidates
                .iter()
                .filter(|it| it.method.accepts_count(arguments.values.len()))
                .count()
                > 1;
            if has_rivals
                && let Some(possible) =
                    self.possible_despite_doubt(candidates, &applicable, arguments)
            {
                return Selection::InDoubt(possible);
            }
            return match self.most_specific(&applicable, arguments.values) {
                Selection::Ambiguous(rivals)
                    if rivals.iter().any(|it| self.env.is_partly_known(it.signature)) =>
                {
                    Selection::InDoubt(rivals)
                }
                selection => selection,
            };
        }
        // Inferring its type arguments says best what is wrong.
        if let Some(closest) = unsolvable {
            return Selection::Chosen(closest);
        }
        let mut hidden = candidates.iter().filter(|it| !it.is_accessible);
        let fitting = hidden
            .find(|it| PHASES.iter().any(|&phase| self.applicable(it, arguments, phase).is_some()));
        fitting.map_or(Selection::NotApplicable, |it| Selection::Inaccessible(it.method))
    }

    /// All candidates that fit in any phase, if there are several and unknown types decide among them.
    fn possible_despite_doubt(
        &mut self,
        candidates: &[Candidate<'a>],
        applicable: &[Applicable<'a>],
        arguments: Arguments<'a>,
    ) -> Option<Vec<Applicable<'a>>> {
        let env = self.env;
        let is_vague = |it: &Applicable<'a>| {
            it.signature.has_unknown_parameters()
                || it.signature.variables.iter().any(|&it| env.upper_bound(it).has_unknown())
        };
        let is_in_doubt = applicable.iter().any(is_vague)
            || arguments.values.iter().any(|&it| self.is_in_doubt(it));
        let accessible = candidates.iter().filter(|it| is_in_doubt && it.is_accessible);
        let fitting = |it| PHASES.iter().find_map(|&phase| self.applicable(it, arguments, phase));
        let possible: Vec<_> = accessible.filter_map(fitting).collect();
        let differs =
            |it: &Applicable<'a>| it.signature.parameters != possible[0].signature.parameters;
        (possible.len() > 1 && is_vague(&possible[0]) || possible.iter().any(differs))
            .then_some(possible)
    }

    fn applicable(
        &mut self,
        candidate: &Candidate<'a>,
        arguments: Arguments<'a>,
        phase: Phase,
    ) -> Option<Applicable<'a>> {
        let has_arity = phase.allows(candidate.method, arguments.values.len());
        has_arity.then(|| self.try_candidate(candidate, arguments, phase).ok())?
    }

    /// JLS 15.12.2.2 to 15.12.2.4, for a candidate of the right arity.
    pub(super) fn try_candidate(
        &mut self,
        &Candidate { method, signature: generic, .. }: &Candidate<'a>,
        arguments: Arguments<'a>,
        phase: Phase,
    ) -> Result<Applicable<'a>, Rejection<'a>> {
        let signature = self.with_type_arguments(generic, arguments.types)?;
        let mut solver = Solver::trial(self.env);
        let outcome = self.fit_arguments(&mut solver, signature, arguments.values, phase);
        outcome.map_err(|(index, mismatch)| Rejection::Argument(index, mismatch))?;
        let is_unchecked = solver.inference.is_unchecked;
        let has_solution =
            !solver.inference.has_captured_bounds() || solver.inference.resolve_all();
        Ok(Applicable { method, signature, generic, phase, is_unchecked, has_solution })
    }

    /// A method that is not generic ignores type arguments (JLS 15.12.2.1).
    pub(super) fn with_type_arguments(
        &self,
        signature: &'a Signature<'a>,
        types: &[Ty<'a>],
    ) -> Result<&'a Signature<'a>, Rejection<'a>> {
        let env = self.env;
        if types.is_empty() || signature.variables.is_empty() {
            return Ok(signature);
        } else if types.len() != signature.variables.len() {
            return Err(Rejection::TypeArgumentCount);
        }
        for (index, (&variable, &ty)) in signature.variables.iter().zip(types).enumerate() {
            let bound = env.substitute(
                env.upper_bound(variable),
                &Substitution::new(signature.variables, types),
            );
            if !env.bounds_as_written(bound).iter().all(|&it| env.is_assignable(ty, it)) {
                return Err(Rejection::TypeArgument(index, bound));
            }
        }
        Ok(env.alloc(env.instantiate(signature, types)))
    }

    /// JLS 15.12.2.2: whether an argument has a say in which methods are applicable.
    pub(super) fn is_pertinent(&self, operand: Operand<'a>, target: Ty<'a>) -> bool {
        match operand.form {
            Form::Value(_) | Form::Call(_) => true,
            Form::Branches(branches) => {
                branches.iter().all(|&it| with_stack(|| self.is_pertinent(it, target)))
            }
            _ if target.inference_variable().is_some() => false,
            Form::Reference(reference) => reference.exact.is_some(),
            Form::Lambda(lambda) => {
                lambda.declared.and(lambda.results.get()).is_some_and(|results| {
                    let is_plain =
                        |it: &Operand<'a>| matches!(it.form, Form::Value(_) | Form::Call(_));
                    results.iter().all(is_plain) || {
                        let result = self
                            .env
                            .functional_method(target)
                            .map_or(self.env.unknown(), |it| it.1.result);
                        results.iter().all(|&it| with_stack(|| self.is_pertinent(it, result)))
                    }
                })
            }
        }
    }

    /// JLS 15.12.2.1: whether an argument has the shape that its parameter asks for.
    pub(super) fn check_potential(
        &mut self,
        solver: &Solver<'a>,
        operand: Operand<'a>,
        target: Ty<'a>,
    ) -> Outcome<'a> {
        let function = match operand.form {
            Form::Value(_) | Form::Call(_) => return Ok(()),
            Form::Branches(branches) => {
                return branches
                    .iter()
                    .try_for_each(|&it| with_stack(|| self.check_potential(solver, it, target)));
            }
            _ if target.inference_variable().is_some() => return Ok(()),
            _ => self.function_type_for(solver, operand, self.env.without_wildcards(target))?,
        };
        match (operand.form, function) {
            (Form::Lambda(lambda), Some((method, function))) => {
                self.check_shape(solver, operand, lambda, method, function)
            }
            (Form::Reference(reference), Some((_, function))) => {
                self.check_arity(solver, reference, function)
            }
            _ => Ok(()),
        }
    }

    /// The function type that a lambda or method reference has for a target, unless that is unknown.
    pub(super) fn function_type_for(
        &self,
        solver: &Solver<'a>,
        operand: Operand<'a>,
        target: Ty<'a>,
    ) -> Outcome<'a, Option<(Method<'a>, &'a Signature<'a>)>> {
        match self.env.function_type(target) {
            Ok(function) => Ok(Some(function)),
            Err(NotFunctional::Unknown) => Ok(None),
            Err(why) => {
                let reason = Reason::NotFunctional(solver.inference.approximate(target), why);
                Err(Mismatch { site: self.head_site(operand), reason })
            }
        }
    }
}

/// The method whose parameters have just the types of the arguments. Unless an abstract twin or a
/// generic method rivals it, nothing can be more specific, and most calls need no more than this.
fn exact_match<'a>(
    candidates: &[Candidate<'a>],
    arguments: Arguments<'a>,
) -> Option<Applicable<'a>> {
    let is_exact = |candidate: &&Candidate<'a>| {
        let parameters = candidate.signature.parameters;
        let has_type = |(argument, &parameter): (&Operand<'a>, &Ty<'a>)| matches!(argument.form, Form::Value(typed) if typed.ty == parameter && !parameter.has_unknown());
        parameters.len() == arguments.values.len()
            && arguments.values.iter().zip(parameters).all(has_type)
    };
    let mut exact = candidates.iter().filter(is_exact);
    let &Candidate { method, signature, is_accessible } = exact.next()?;
    let is_plain = |it: &Candidate<'a>| it.signature.variables.is_empty();
    (is_accessible && exact.next().is_none() && candidates.iter().all(is_plain)).then_some(
        Applicable {
            method,
            signature,
            generic: signature,
            phase: Phase::Strict,
            is_unchecked: false,
            has_solution: true,
        },
    )
}
