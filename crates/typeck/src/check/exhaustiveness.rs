//! Which values the labels of a switch cover (JLS 14.11.1.1, 14.30.3).

use std::hash::Hash;

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{ClassKind, Modifiers, Primitive, Switch, with_stack};
use rustc_hash::FxHashMap;

use super::Checker;
use super::patterns::Matched;
use crate::Env;
use crate::classes::{Class, Field};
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

/// Values that no label of a switch matches.
#[derive(Clone, PartialEq)]
pub enum MissingCase<'a> {
    /// All of this type.
    Any(Ty<'a>),
    /// A constant of the enum that is switched over.
    Constant(Field<'a>),
    /// A constant of an enum that is one of several permitted subtypes.
    QualifiedConstant(Field<'a>),
    /// `true` or `false`
    Boolean(bool),
    /// The instances of a record that have these components.
    Record(Class<'a>, Vec<MissingCase<'a>>),
}

impl<'a> MissingCase<'a> {
    fn show(&self, env: &'a Env<'a>) -> String {
        match self {
            Self::Any(ty) => format!("{} _", env.show(env.erasure(*ty))),
            Self::Constant(it) => it.name().to_string(),
            Self::QualifiedConstant(it) => format!("{}.{}", env.show_class(it.class), it.name()),
            Self::Boolean(value) => value.to_string(),
            Self::Record(class, components) => {
                let shown: Vec<_> =
                    components.iter().map(|it| with_stack(|| it.show(env))).collect();
                format!("{}({})", env.show_class(*class), shown.join(", "))
            }
        }
    }
}

impl<'a> Matched<'a> {
    pub(super) fn has_unknown(self, env: &'a Env<'a>) -> bool {
        env.has_unknown_supertype(self.ty.element())
            || self.components.into_iter().flatten().any(|it| with_stack(|| it.has_unknown(env)))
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
        let missing = Coverage { env: self.env, steps: 0 }.missing(&[selector], &rows).concat();
        let mut cases: Vec<_> =
            missing.iter().take(MOST_SHOWN).map(|it| format!("`{}`", it.show(self.env))).collect();
        cases.extend((missing.len() > MOST_SHOWN).then(|| "more".to_owned()));
        let Some((last, others)) = cases.split_last() else { return };
        let location = self.report.at(switch.keyword);
        let mut problem = if missing.last() == Some(&MissingCase::Any(selector)) {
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
        self.missing_cases.push((switch.keyword, missing));
    }
}

/// One label for each column.
type Row<'a> = Vec<Label<'a>>;

/// One pattern for each column, that together match values which no row does.
type Witness<'a> = Vec<MissingCase<'a>>;

struct Coverage<'a> {
    env: &'a Env<'a>,
    steps: u32,
}

/// Past this many steps, a switch counts as exhaustive.
const MAX_STEPS: u32 = 200_000;

impl<'a> Coverage<'a> {
    /// The tuples of values of `types` that no row matches. Each row has one label for each type.
    fn missing(&mut self, types: &[Ty<'a>], rows: &[Row<'a>]) -> Vec<Witness<'a>> {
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
            return prefixed(&MissingCase::Any(first), despite_first);
        }
        let bounds = env.bounds_of(first);
        let by_bounds = bounds.iter().filter_map(|&bound| {
            with_stack(|| self.missing_by_parts(first, bound, rest, rows, &is_total))
        });
        by_bounds
            .min_by_key(Vec::len)
            .unwrap_or_else(|| prefixed(&MissingCase::Any(first), despite_first))
    }

    /// The same, by splitting `bound` into its constants, subclasses or components, if it has any.
    fn missing_by_parts(
        &mut self,
        whole: Ty<'a>,
        bound: Ty<'a>,
        rest: &[Ty<'a>],
        rows: &[Row<'a>],
        is_total: &dyn Fn(Label<'a>) -> bool,
    ) -> Option<Vec<Witness<'a>>> {
        let env = self.env;
        let mut missing = Vec::new();
        if env.unboxed(bound) == Some(Primitive::Boolean) {
            for value in [true, false] {
                let rows = tails(rows, |it| {
                    is_total(it) || matches!(it, Label::Boolean(own) if own == value)
                });
                missing.extend(prefixed(&MissingCase::Boolean(value), self.missing(rest, &rows)));
            }
            return Some(missing);
        }
        let class = bound.class()?;
        if class.is(ClassKind::Enum) {
            let is_constant = |it: &Field<'a>| it.modifiers().contains(Modifiers::ENUM_CONSTANT);
            // For javac, only a pattern covers an enum that has no constants.
            env.declared_fields(class).find(is_constant)?;
            let groups =
                Groups::new(rows, |it| if let Label::Constant(it) = it { Some(it) } else { None });
            for constant in env.declared_fields(class).filter(is_constant) {
                let rows = tails(groups.rows_for(constant), |it| {
                    is_total(it) || matches!(it, Label::Constant(_))
                });
                missing
                    .extend(prefixed(&MissingCase::Constant(constant), self.missing(rest, &rows)));
            }
        } else if class.is(ClassKind::Record) {
            return self.missing_components(bound, rest, rows, is_total);
        } else if class.modifiers().contains(Modifiers::SEALED | Modifiers::ABSTRACT) {
            let Some(permitted) =
                env.permitted_subclasses(class).filter(|_| !env.hierarchy(class).is_cyclic)
            else {
                return Some(Vec::new());
            };
            // A pattern of one final class says nothing of another.
            let groups = Groups::new(rows, |label| match label {
                Label::Pattern(it) if !is_total(label) => {
                    it.ty.class().filter(|it| it.has(Modifiers::FINAL))
                }
                _ => None,
            });
            for &subclass in permitted {
                let declared = env.declared_type(subclass);
                if env.is_castable(whole, declared) && env.is_subclass(subclass, class) {
                    let types =
                        [&[env.upward_projection(env.narrowed(bound, subclass))], rest].concat();
                    let widen = |row: &Row<'a>| {
                        [&[if is_total(row[0]) { Label::Anything } else { row[0] }], &row[1..]]
                            .concat()
                    };
                    let rows: Vec<_> = match subclass.has(Modifiers::FINAL) {
                        true => groups.rows_for(subclass).map(widen).collect(),
                        false => rows.iter().map(widen).collect(),
                    };
                    let qualify = |mut it: Witness<'a>| {
                        if let MissingCase::Constant(constant) = it[0] {
                            it[0] = MissingCase::QualifiedConstant(constant);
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
        rows: &[Row<'a>],
        is_total: &dyn Fn(Label<'a>) -> bool,
    ) -> Option<Vec<Witness<'a>>> {
        let (env, class) = (self.env, record.class()?);
        let arity = class.item.components.len();
        let components_of = |label| match label {
            Label::Pattern(Matched { ty, components }) if ty.class() == Some(class) => components,
            _ => None,
        };
        rows.iter().find_map(|row| components_of(row[0]))?;
        let expand = |row: &Row<'a>| {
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
        let fold = |mut witness: Witness<'a>| {
            let components: Vec<_> = witness.drain(..arity).collect();
            witness.insert(0, MissingCase::Record(class, components));
            witness
        };
        Some(self.missing(&types, &rows).into_iter().map(fold).collect())
    }
}

/// Rows by the one thing that their first label can match, so that each is not tried for all.
struct Groups<'r, 'a, K> {
    keyed: FxHashMap<K, Vec<&'r Row<'a>>>,
    others: Vec<&'r Row<'a>>,
}

impl<'r, 'a, K: Eq + Hash> Groups<'r, 'a, K> {
    fn new(rows: &'r [Row<'a>], key_of: impl Fn(Label<'a>) -> Option<K>) -> Self {
        let mut groups = Groups { keyed: FxHashMap::default(), others: Vec::new() };
        for row in rows {
            match key_of(row[0]) {
                Some(key) => groups.keyed.entry(key).or_default().push(row),
                None => groups.others.push(row),
            }
        }
        groups
    }

    fn rows_for(&self, key: K) -> impl Iterator<Item = &'r Row<'a>> {
        self.keyed.get(&key).into_iter().flatten().chain(&self.others).copied()
    }
}

/// The rows whose first label passes, without that label.
fn tails<'r, 'a: 'r>(
    rows: impl IntoIterator<Item = &'r Row<'a>>,
    passes: impl Fn(Label<'a>) -> bool,
) -> Vec<Row<'a>> {
    rows.into_iter().filter(|row| passes(row[0])).map(|row| row[1..].to_vec()).collect()
}

fn prefixed<'a>(first: &MissingCase<'a>, mut witnesses: Vec<Witness<'a>>) -> Vec<Witness<'a>> {
    const MOST_KEPT: usize = 1000;
    witnesses.truncate(MOST_KEPT);
    witnesses.iter_mut().for_each(|it| it.insert(0, first.clone()));
    witnesses
}
