//! Why an expression does not fit its target, as data, and then in words.

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{Name, Primitive, Site};

use super::Checker;
use crate::classes::{Method, NotFunctional};
use crate::infer::{Conflict, Relation};
use crate::report::Location;
use crate::types::Ty;
use crate::{Env, count};

#[derive(Clone, Copy)]
pub(super) struct Mismatch<'a> {
    pub(super) site: Site,
    pub(super) reason: Reason<'a>,
}

#[derive(Clone, Copy)]
pub(super) enum Reason<'a> {
    Types {
        found: Ty<'a>,
        expected: Ty<'a>,
    },
    Conflict(Option<Conflict<'a>>),
    NotFunctional(Ty<'a>, NotFunctional),
    /// A lambda for an interface whose method is generic.
    GenericFunction(Method<'a>),
    ParameterCount {
        method: Method<'a>,
        found: usize,
    },
    ParameterType {
        found: Ty<'a>,
        expected: Ty<'a>,
    },
    UnexpectedResult(Method<'a>),
    MissingResult(Ty<'a>),
    /// No method of this name takes these types.
    NoReferencedMethod(Name, &'a [Ty<'a>]),
    AmbiguousReference(Method<'a>, Method<'a>),
    /// A static method after a value, or an instance method that has no receiver.
    WrongReferenceForm(Method<'a>),
    InaccessibleReference(Method<'a>),
}

impl<'a> Reason<'a> {
    fn code(self) -> Code {
        match self {
            Reason::Types { .. } => Code::MismatchedTypes,
            Reason::Conflict(_) => Code::CannotInfer,
            Reason::NoReferencedMethod(..)
            | Reason::AmbiguousReference(..)
            | Reason::WrongReferenceForm(_) => Code::InvalidMethodReference,
            Reason::InaccessibleReference(_) => Code::Inaccessible,
            _ => Code::InvalidLambda,
        }
    }

    pub(super) fn describe(self, env: &'a Env<'a>) -> String {
        let qualified = |method: Method<'a>| match method.is_constructor() {
            true => env.show_method(method),
            false => format!("{}.{}", env.show_class(method.class), env.show_method(method)),
        };
        match self {
            Reason::Types { found, expected } if found.is_void() => {
                format!("expected `{}`, but this gives no value", env.show(expected))
            }
            Reason::Types { found, expected } => match env.show_both(found, expected) {
                (found, expected) if found == expected => {
                    format!(
                        "expected `{expected}`, found another `{found}` that may be a different type"
                    )
                }
                (found, expected) => format!("expected `{expected}`, found `{found}`"),
            },
            Reason::Conflict(None) => "no type arguments fit this call".to_owned(),
            Reason::Conflict(Some(Conflict { parameter, earlier, later })) => {
                let (first, second) = env.show_both(earlier.1, later.1);
                let aside = if first == second && earlier.1 != later.1 {
                    ", since a wildcard in one stands for a type that is not known"
                } else {
                    ""
                };
                let demand = |relation, ty| match relation {
                    Relation::Equal => format!("be `{ty}`"),
                    Relation::Lower => format!("hold `{ty}`"),
                    Relation::Upper => format!("extend `{ty}`"),
                };
                format!(
                    "`{}` cannot both {} and {}{aside}",
                    parameter.name(),
                    demand(earlier.0, first),
                    demand(later.0, second)
                )
            }
            Reason::NotFunctional(ty, why) => {
                format!("`{}` is not a functional interface: {}", env.show(ty), why.reason())
            }
            Reason::GenericFunction(method) => {
                format!(
                    "a lambda cannot implement `{}`, because that is generic",
                    qualified(method)
                )
            }
            Reason::ParameterCount { method, found } => {
                let expected = count(method.item.parameters.len(), "parameter");
                format!("`{}` has {expected}, but this has {found}", qualified(method))
            }
            Reason::ParameterType { found, expected } => {
                let (found, expected) = env.show_both(found, expected);
                format!("this parameter must have the type `{expected}`, not `{found}`")
            }
            Reason::UnexpectedResult(method) => {
                format!("this lambda gives a value, but `{}` returns nothing", qualified(method))
            }
            Reason::MissingResult(ty) => {
                format!("this lambda must give a value of type `{}` on every path", env.show(ty))
            }
            Reason::NoReferencedMethod(name, types) if name == Name::CONSTRUCTOR => {
                format!("no constructor takes `({})`", env.show_all(types))
            }
            Reason::NoReferencedMethod(name, types) => {
                format!("no method `{name}` can be called with `({})`", env.show_all(types))
            }
            Reason::AmbiguousReference(a, b) => {
                format!("this could refer to `{}` or `{}`", qualified(a), qualified(b))
            }
            Reason::WrongReferenceForm(method) if method.modifiers().is_static() => {
                format!("`{}` is static, so it cannot be called on a value here", qualified(method))
            }
            Reason::WrongReferenceForm(method) => {
                format!("`{}` needs an instance, and there is none here", qualified(method))
            }
            Reason::InaccessibleReference(method) => {
                format!("`{}` is {}", qualified(method), method.modifiers().access().as_str())
            }
        }
    }

    pub(super) fn help(self, env: &'a Env<'a>) -> Option<String> {
        let Reason::Types { found, expected } = self else { return None };
        let is_number = |it: Option<Primitive>| it.is_some_and(Primitive::is_numeric);
        if is_number(found.primitive()) && is_number(expected.primitive()) {
            Some(format!(
                "cast it with `({})`, which may lose part of the value",
                env.show(expected)
            ))
        } else if found.is_reference()
            && !found.is_null()
            && found.variable().is_none()
            && env.is_subtype(expected, found)
        {
            Some(format!(
                "if it is sure to be of type `{0}`, cast it with `({0})`",
                env.show(expected)
            ))
        } else {
            None
        }
    }
}

impl<'a> Checker<'a> {
    /// `cause` is the declaration that asks for the type.
    pub(super) fn report_mismatch(
        &mut self,
        Mismatch { site, reason }: Mismatch<'a>,
        cause: Option<Location>,
    ) {
        let env = self.env;
        let problem = self.error(reason.code(), site, reason.describe(env));
        problem.help = reason.help(env);
        if let Some(cause) = cause {
            problem.related(cause, "expected because of this");
        }
    }

    /// Reports that a value of type `found` stands where one of type `expected` belongs.
    pub(crate) fn mismatched(&mut self, site: Site, found: Ty<'a>, expected: Ty<'a>) {
        self.report_mismatch(Mismatch { site, reason: Reason::Types { found, expected } }, None);
    }
}
