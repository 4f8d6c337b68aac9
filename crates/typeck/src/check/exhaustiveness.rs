//! Which values the labels of a switch cover (JLS 14.11.1.1, 14.30.3).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{ClassKind, Modifiers, Primitive, Switch, with_stack};

use super::Checker;
use super::patterns::Matched;
use crate::Env;
use crate::classes::Field;
use crate::report::Problem;
use crate::types::Ty;

/// What one label, or a part of one, matches.
#[derive(Clone, Copy)]
pub(super) enum Label<'a> {
    Anything,
    Pattern(Matched<'a>),
    Constant(Field<'a>),
    Boolean(bool),
}

impl<'a> Matched<'a> {
    pub(super) fn has_unknown(self, env: &'a Env<'a>) -> bool {
        env.has_unknown_supertype(self.ty.element())
            || self.components.into_iter().flatten().any(|it| with_stack(|| it.has_unknown(env)))
    }

    /// Whether this matches all that `other` does.
    pub(super) fn dominates(self, env: &'a Env<'a>, other: Matched<'a>) -> bool {
        env.covers(self.ty, other.ty)
            && self.components.is_none_or(|own| {
                other.components.is_some_and(|theirs| {
                    own.iter().zip(theirs).all(|(a, &b)| with_stack(|| a.dominates(env, b)))
                })
            })
    }
}

impl<'a> Env<'a> {
    /// Whether a type pattern of type `pattern` is unconditional for `ty`.
    pub(super) fn covers(&'a self, pattern: Ty<'a>, ty: Ty<'a>) -> bool {
        use Primitive::{Double, Float, Int, Long};
        match (ty.primitive(), pattern.primitive()) {
            // These three widenings may lose digits (JLS 5.7.2).
            (Some(Int | Long), Some(Float)) | (Some(Long), Some(Double)) => false,
            (Some(ty), Some(pattern)) => ty.is_subtype_of(pattern),
            (None, Some(_)) => false,
            _ => self.is_subtype(self.boxed(ty), self.erasure(pattern)),
        }
    }
}

impl<'a> Checker<'a> {
    pub(super) fn check_exhaustive(
        &mut self,
        switch: &Switch,
        selector: Ty<'a>,
        labels: &[Label<'a>],
    ) {
        const MOST_SHOWN: usize = 5;
        let rows: Vec<_> = labels.iter().map(|&it| vec![it]).collect();
        let missing = Coverage { env: self.env, steps: 0 }.missing(&[selector], &rows);
        let mut cases: Vec<_> =
            missing.iter().take(MOST_SHOWN).map(|it| format!("`{}`", it.concat())).collect();
        cases.extend((missing.len() > MOST_SHOWN).then(|| "more".to_owned()));
        let Some((last, others)) = cases.split_last() else { return };
        let location = self.report.at(switch.keyword);
        let mut problem = if *last == format!("`{}`", any_of(self.env, selector)) {
            Problem::new(
                Code::NotExhaustive,
                location,
                format!("this switch does not cover every `{}`", self.env.show(selector)),
            )
        } else if others.is_empty() {
            Problem::new(
                Code::NotExhaustive,
                location,
                format!("this switch does not cover {last}"),
            )
        } else {
            Problem::new(
                Code::NotExhaustive,
                location,
                format!("this switch does not cover {} and {last}", others.join(", ")),
            )
        };
        problem.help("add the missing cases, or a `default`");
        self.flow_problems.push(problem);
        self.missing_cases.push((switch.keyword, missing.iter().map(|it| it.concat()).collect()));
    }
}

/// One pattern for each column, as source, that together match values which no row does.
type Witness = Vec<String>;

struct Coverage<'a> {
    env: &'a Env<'a>,
    steps: u32,
}

/// Past this many steps, a switch counts as exhaustive.
const MAX_STEPS: u32 = 200_000;

impl<'a> Coverage<'a> {
    /// The tuples of values of `types` that no row matches. Each row has one label for each type.
    fn missing(&mut self, types: &[Ty<'a>], rows: &[Vec<Label<'a>>]) -> Vec<Witness> {
        let env = self.env;
        self.steps += 1;
        let Some((&first, rest)) = types.split_first() else {
            return if rows.is_empty() { vec![Witness::new()] } else { Vec::new() };
        };
        if self.steps > MAX_STEPS || env.has_unknown_supertype(first) {
            return Vec::new();
        }
        let is_total = |label: Label<'a>| match label {
            Label::Anything => true,
            Label::Pattern(Matched { ty, components: None }) => {
                env.covers(ty, first)
                    || env.unboxed(first).is_some_and(|it| {
                        ty.primitive().is_some() && env.covers(ty, env.primitive(it))
                    })
            }
            _ => false,
        };
        let despite_first = with_stack(|| self.missing(rest, &tails(rows, is_total)));
        // With no label that tells values of this type apart, splitting it would say nothing more.
        let is_top = rest.is_empty() && rows.is_empty() && self.steps == 2;
        if despite_first.is_empty() || !is_top && rows.iter().all(|row| is_total(row[0])) {
            return prefixed(&any_of(env, first), despite_first);
        }
        let bounds = env.bounds_of(first);
        let by_bounds = bounds.iter().filter_map(|&bound| {
            with_stack(|| self.missing_by_parts(first, bound, rest, rows, &is_total))
        });
        by_bounds
            .min_by_key(Vec::len)
            .unwrap_or_else(|| prefixed(&any_of(env, first), despite_first))
    }

    /// The same, by splitting `bound` into its constants, subclasses or components, if it has any.
    fn missing_by_parts(
        &mut self,
        whole: Ty<'a>,
        bound: Ty<'a>,
        rest: &[Ty<'a>],
        rows: &[Vec<Label<'a>>],
        is_total: &dyn Fn(Label<'a>) -> bool,
    ) -> Option<Vec<Witness>> {
        let env = self.env;
        let mut missing = Vec::new();
        if env.unboxed(bound) == Some(Primitive::Boolean) {
            for value in [true, false] {
                let rows = tails(rows, |it| {
                    is_total(it) || matches!(it, Label::Boolean(own) if own == value)
                });
                missing.extend(prefixed(&value.to_string(), self.missing(rest, &rows)));
            }
            return Some(missing);
        }
        let class = bound.class()?;
        if class.is(ClassKind::Enum) {
            for constant in env
                .declared_fields(class)
                .filter(|it| it.modifiers().contains(Modifiers::ENUM_CONSTANT))
            {
                let rows = tails(rows, |it| {
                    is_total(it) || matches!(it, Label::Constant(own) if own == constant)
                });
                missing.extend(prefixed(constant.name().as_str(), self.missing(rest, &rows)));
            }
        } else if class.is(ClassKind::Record) {
            return self.missing_components(bound, rest, rows, is_total);
        } else if class.modifiers().contains(Modifiers::SEALED | Modifiers::ABSTRACT) {
            let Some(permitted) =
                env.permitted_subclasses(class).filter(|_| !env.hierarchy(class).is_cyclic)
            else {
                return Some(Vec::new());
            };
            for &subclass in permitted {
                let declared = env.declared_type(subclass);
                if env.is_castable(whole, declared) && env.is_subclass(subclass, class) {
                    let types =
                        [&[env.upward_projection(env.narrowed(bound, subclass))], rest].concat();
                    let rows: Vec<_> = rows
                        .iter()
                        .map(|row| {
                            [&[if is_total(row[0]) { Label::Anything } else { row[0] }], &row[1..]]
                                .concat()
                        })
                        .collect();
                    let qualify = |mut it: Witness| {
                        if subclass.is(ClassKind::Enum) && !it[0].contains(' ') {
                            it[0] = format!("{}.{}", env.show_class(subclass), it[0]);
                        }
                        it
                    };
                    missing.extend(self.missing(&types, &rows).into_iter().map(qualify));
                }
            }
        } else {
            return None;
        }
        Some(missing)
    }

    fn missing_components(
        &mut self,
        record: Ty<'a>,
        rest: &[Ty<'a>],
        rows: &[Vec<Label<'a>>],
        is_total: &dyn Fn(Label<'a>) -> bool,
    ) -> Option<Vec<Witness>> {
        let (env, class) = (self.env, record.class()?);
        let arity = class.item.components.len();
        let components_of = |label| match label {
            Label::Pattern(Matched { ty, components }) if ty.class() == Some(class) => components,
            _ => None,
        };
        rows.iter().find_map(|row| components_of(row[0]))?;
        let expand = |row: &Vec<Label<'a>>| {
            let head = match components_of(row[0]) {
                Some(components) => components.iter().map(|&it| Label::Pattern(it)).collect(),
                None => is_total(row[0]).then(|| vec![Label::Anything; arity])?,
            };
            Some([&head[..], &row[1..]].concat())
        };
        let rows: Vec<_> = rows.iter().filter_map(expand).collect();
        let components = (0..arity)
            .filter_map(|it| Some(env.upward_projection(env.component_type(record, it)?)));
        let types: Vec<_> = components.chain(rest.iter().copied()).collect();
        let fold = |mut witness: Witness| {
            let components: Vec<_> = witness.drain(..arity).collect();
            witness.insert(0, format!("{}({})", env.show_class(class), components.join(", ")));
            witness
        };
        Some(self.missing(&types, &rows).into_iter().map(fold).collect())
    }
}

/// The rows whose first label passes, without that label.
fn tails<'a>(rows: &[Vec<Label<'a>>], passes: impl Fn(Label<'a>) -> bool) -> Vec<Vec<Label<'a>>> {
    rows.iter().filter(|row| passes(row[0])).map(|row| row[1..].to_vec()).collect()
}

fn prefixed(first: &str, mut witnesses: Vec<Witness>) -> Vec<Witness> {
    const MOST_KEPT: usize = 1000;
    witnesses.truncate(MOST_KEPT);
    witnesses.iter_mut().for_each(|it| it.insert(0, first.to_owned()));
    witnesses
}

/// The pattern that matches all values of a type.
fn any_of<'a>(env: &'a Env<'a>, ty: Ty<'a>) -> String {
    format!("{} _", env.show(env.erasure(ty)))
}
