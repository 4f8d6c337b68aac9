//! Blank `final` fields, which the initializers and constructors of a class assign together
//! (JLS 8.3.1.2, 16.8, 16.9), and constructors that call each other (JLS 8.8.7).
//!
//! Each member is analyzed alone, as if no field were assigned before it. The summaries are then
//! put in order, so that an edit in one constructor needs no new analysis of the others.

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{ClassItem, Member, Modifiers};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::report::{Location, Origin, Problem};

/// What one initializer or constructor does with the blank `final` fields of its class, by index.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct FieldFlow {
    /// Reads of a field that this member may not have assigned yet.
    pub(super) reads: Vec<(u32, Location)>,
    /// Assignments to a field that this member has not assigned before.
    pub(super) writes: Vec<(u32, Location)>,
    /// The places where it may end without having assigned a field.
    pub(super) omissions: Vec<(u32, Location)>,
    /// The fields that a constructor is sure to assign before `super(...)`.
    pub(super) assigned_early: Vec<u32>,
    /// The constructor that it calls with `this(...)`, and where.
    pub(super) delegate: Option<(u32, Location)>,
}

/// Checks the fields of a class, given the summary of each member. One that has an error has none.
pub(crate) fn check_fields<'f>(
    class: &ClassItem,
    origin: Origin,
    flow_of: impl Fn(Member) -> Option<&'f FieldFlow>,
) -> Vec<Problem> {
    let mut problems = Vec::from_iter(constructor_cycle(class, &flow_of));
    for is_static in [true, false] {
        let is_blank = |it: &u32| {
            let field = &class.fields[*it as usize];
            field.is_blank_final() && field.modifiers.is_static() == is_static
        };
        let blank: Vec<_> = (0..class.fields.len() as u32).filter(is_blank).collect();
        if !blank.is_empty() && !class.modifiers.contains(Modifiers::INCOMPLETE) {
            let (assigned, touched) = Default::default();
            Initialization { class, origin, blank, assigned, touched, problems: &mut problems }
                .run(is_static, &flow_of);
        }
    }
    problems
}

/// The static or the instance side of a class.
struct Initialization<'c> {
    class: &'c ClassItem,
    origin: Origin,
    blank: Vec<u32>,
    /// The fields that the initializers so far are sure to assign.
    assigned: FxHashSet<u32>,
    /// Those that they may assign, and where.
    touched: FxHashMap<u32, Location>,
    problems: &'c mut Vec<Problem>,
}

impl Initialization<'_> {
    fn run<'f>(
        mut self,
        is_static: bool,
        flow_of: impl Fn(Member) -> Option<&'f FieldFlow>,
    ) -> Option<()> {
        let class = self.class;
        let constructors =
            (0..).zip(&class.methods).filter(|(_, it)| !is_static && it.is_constructor());
        // The instance initializers run after the prologue of a constructor that calls `super(...)`.
        let mut prologues = constructors
            .clone()
            .filter(|(_, it)| !it.modifiers.contains(Modifiers::DELEGATING))
            .filter_map(|(index, _)| Some(&flow_of(Member::Method(index))?.assigned_early));
        self.assigned.extend(prologues.next().into_iter().flatten());
        prologues.for_each(|early| self.assigned.retain(|it| early.contains(it)));
        for member in initializers_in_order(class, is_static) {
            let flow = flow_of(member)?;
            self.check_uses(flow);
            self.touched.extend(flow.writes.iter().copied());
            if matches!(member, Member::Initializer(_)) || !flow.writes.is_empty() {
                let omitted: FxHashSet<_> = flow.omissions.iter().map(|it| it.0).collect();
                self.assigned.extend(self.blank.iter().filter(|it| !omitted.contains(it)));
            }
        }
        for (index, constructor) in constructors.clone().filter(|(_, it)| it.body.is_present()) {
            let Some(flow) = flow_of(Member::Method(index)) else { continue };
            self.check_uses(flow);
            let omissions = flow.omissions.iter().filter(|it| !self.assigned.contains(&it.0));
            for &(field, end) in
                omissions.filter(|_| !constructor.modifiers.contains(Modifiers::COMPACT))
            {
                let mut problem = Problem::new(
                    Code::UnassignedVariable,
                    end,
                    self.describe(field, "may not have been assigned when this constructor ends"),
                );
                problem.related(self.declaration(field), "declared here");
                self.problems.push(problem);
            }
        }
        // The implicit constructors of records and of Lombok assign their fields.
        if constructors.clone().all(|(_, it)| {
            it.modifiers & (Modifiers::IMPLICIT | Modifiers::GENERATED) == Modifiers::IMPLICIT
                && it.parameters.is_empty()
        }) {
            for &field in self.blank.iter().filter(|it| !self.assigned.contains(it)) {
                let what = if self.touched.contains_key(&field) {
                    "is not assigned on every path"
                } else {
                    "is never assigned"
                };
                self.problems.push(Problem::new(
                    Code::UnassignedVariable,
                    self.declaration(field),
                    self.describe(field, what),
                ));
            }
        }
        Some(())
    }

    fn check_uses(&mut self, flow: &FieldFlow) {
        for &(field, place) in flow.reads.iter().filter(|it| !self.assigned.contains(&it.0)) {
            self.problems.push(Problem::new(
                Code::UnassignedVariable,
                place,
                self.describe(field, "may not have been assigned yet"),
            ));
        }
        for &(field, place) in &flow.writes {
            if let Some(&earlier) = self.touched.get(&field) {
                let mut problem = Problem::new(
                    Code::FinalAssignment,
                    place,
                    self.describe(field, "may already have been assigned"),
                );
                problem.related(earlier, "assigned here");
                self.problems.push(problem);
            }
        }
    }

    fn describe(&self, field: u32, what: &str) -> String {
        format!("the final field `{}` {what}", self.class.fields[field as usize].name.name)
    }

    fn declaration(&self, field: u32) -> Location {
        Location { origin: self.origin, site: self.class.fields[field as usize].name.site }
    }
}

fn initializers_in_order(class: &ClassItem, is_static: bool) -> Vec<Member> {
    let fields = (0..)
        .zip(&class.fields)
        .filter(|(_, it)| it.modifiers.is_static() == is_static && it.initializer.is_present())
        .filter(|(_, it)| !it.modifiers.contains(Modifiers::DEFERRED));
    let blocks = (0..).zip(&class.initializers).filter(|(_, it)| it.is_static == is_static);
    let mut members: Vec<_> =
        blocks.map(|(index, it)| (it.fields_before, Member::Initializer(index))).collect();
    members.extend(fields.map(|(index, _)| (index, Member::Field(index))));
    members.sort_by_key(|it| it.0);
    members.into_iter().map(|it| it.1).collect()
}

fn constructor_cycle<'f>(
    class: &ClassItem,
    flow_of: impl Fn(Member) -> Option<&'f FieldFlow>,
) -> Option<Problem> {
    let delegating: Vec<_> = (0..)
        .zip(&class.methods)
        .filter(|(_, it)| it.modifiers.contains(Modifiers::DELEGATING))
        .collect();
    let delegate = |index| flow_of(Member::Method(index))?.delegate;
    let call_back = |start| {
        std::iter::successors(delegate(start), |it| delegate(it.0))
            .take(delegating.len())
            .find(|it| it.0 == start)
    };
    let (_, place) = delegating.iter().find_map(|it| call_back(it.0))?;
    Some(Problem::new(Code::InvalidConstructor, place, "this constructor ends up calling itself"))
}
