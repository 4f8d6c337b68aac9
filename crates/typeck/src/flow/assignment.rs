//! Definite assignment (JLS chapter 16), and which variables are effectively final (JLS 4.12.4).
//!
//! The code is walked once. Where the JLS speaks of a loop's later rounds, the assignments within
//! the loop are looked up in a log.

mod expressions;
mod statements;

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{Child, ClassItem, Member, MemberClass, Name, Placement, Site, StmtKind};

use super::bit_set::BitSet;
use super::{FieldFlow, Jump, check_fields};
use crate::check::{Capture, Checker};
use crate::classes::Class;
use crate::handle::Handle;
use crate::names::{Entry, LocalKind};
use crate::report::Problem;

impl<'a> Checker<'a> {
    /// Checks the variables of a member of a top-level or member class, with all that lies within it.
    pub(crate) fn check_assignments(&mut self, class: Class<'a>, member: Member, root: Child) {
        let mut findings =
            Findings { problems: Vec::new(), reassigned: BitSet::empty(self.locals.len()) };
        let flow = Assignment::new(self, &mut findings, class, member).run(root);
        self.flow_problems.append(&mut findings.problems);
        self.field_flows.extend(flow.map(|it| (member, it)));
        for capture in std::mem::take(&mut self.captures) {
            self.check_capture(capture, &findings.reassigned);
        }
    }

    fn check_capture(&mut self, Capture { local, site, across }: Capture<'a>, reassigned: &BitSet) {
        if reassigned.contains(local.index) {
            let user = match across {
                Some(Entry::Lambda(_)) => "a lambda cannot use it",
                Some(Entry::Guard) => "a guard cannot use it",
                Some(_) => "an inner class cannot use it",
                None => "it cannot be a resource",
            };
            let message = format!("`{}` is assigned more than once, so {user}", local.name());
            let mut problem =
                Problem::new(Code::NotEffectivelyFinal, self.report.at(site), message);
            problem.related(local.location, "declared here");
            self.flow_problems.push(problem);
        }
    }
}

/// What is known of each variable at one point: first the locals, then the fields of the class.
#[derive(Clone)]
struct State {
    assigned: BitSet,
    unassigned: BitSet,
}

impl State {
    /// Where no path leads, everything holds.
    fn unreachable(capacity: usize) -> State {
        State { assigned: BitSet::full(capacity), unassigned: BitSet::full(capacity) }
    }

    /// Keeps what also holds on another path to the same point.
    fn join(&mut self, other: &State) {
        self.assigned.intersect(&other.assigned);
        self.unassigned.intersect(&other.unassigned);
    }
}

/// A jump on its way to its target.
struct Exit {
    jump: Jump,
    site: Site,
    state: State,
    /// For the `yield` of a `boolean`, the value that it gives on this path.
    value: Option<bool>,
}

/// What the analyses of a member and of its local classes share.
struct Findings {
    problems: Vec<Problem>,
    /// The locals that are not effectively final.
    reassigned: BitSet,
}

struct Assignment<'c, 'a> {
    checker: &'c Checker<'a>,
    findings: &'c mut Findings,
    class: Class<'a>,
    /// Whether the member initializes the static fields, or the others. None for a method.
    initializes_static: Option<bool>,
    capacity: usize,
    state: State,
    /// The fields, and the locals whose declarations have been passed.
    declared: BitSet,
    exits: Vec<Exit>,
    /// The assignments to variables that were not assigned yet, in order.
    writes: Vec<(usize, Site)>,
    /// The labels of the statement that is about to be visited.
    labels: Vec<Name>,
    flow: FieldFlow,
}

impl<'c, 'a> Assignment<'c, 'a> {
    fn new(
        checker: &'c Checker<'a>,
        findings: &'c mut Findings,
        class: Class<'a>,
        member: Member,
    ) -> Self {
        let initializes_static = match member {
            Member::Field(index) => Some(class.item.fields[index as usize].modifiers.is_static()),
            Member::Initializer(index) => Some(class.item.initializers[index as usize].is_static),
            Member::Method(index) => {
                class.item.methods[index as usize].is_constructor().then_some(false)
            }
            Member::Class(_) => None,
        };
        let capacity =
            checker.locals.len() + initializes_static.map_or(0, |_| class.item.fields.len());
        let mut state =
            State { assigned: BitSet::empty(capacity), unassigned: BitSet::full(capacity) };
        // Parameters and the like have a value wherever they are in scope.
        for local in checker.locals.iter().filter(|it| it.kind != LocalKind::Variable) {
            state.assigned.set(local.index, true);
            state.unassigned.set(local.index, false);
        }
        let mut declared = BitSet::full(capacity);
        (0..checker.locals.len()).for_each(|local| declared.set(local, false));
        let (exits, writes, labels, flow) = Default::default();
        Assignment {
            checker,
            findings,
            class,
            initializes_static,
            capacity,
            state,
            declared,
            exits,
            writes,
            labels,
            flow,
        }
    }

    /// Returns the summary of an initializer or constructor.
    fn run(mut self, root: Child) -> Option<FieldFlow> {
        self.visit(root);
        self.initializes_static?;
        let end = match root {
            Child::Stmt(block)
                if let StmtKind::Block { closing_brace, .. } = self.checker.code[block].kind =>
            {
                closing_brace
            }
            _ => Site::NONE,
        };
        self.jump(Jump::Return, end);
        // An expression that assigns no field leaves them all as they are.
        if matches!(root, Child::Expr(_)) && self.flow.writes.is_empty() {
            return Some(self.flow);
        }
        for field in self.blank_fields() {
            let variable = self.checker.locals.len() + field as usize;
            let ends = self
                .exits
                .iter()
                .filter(|it| it.jump == Jump::Return && !it.state.assigned.contains(variable));
            self.flow.omissions.extend(ends.map(|it| (field, self.checker.report.at(it.site))));
        }
        Some(self.flow)
    }

    fn visit(&mut self, code: Child) {
        match code {
            Child::Expr(expr) => self.expr(expr),
            Child::Stmt(stmt) => self.stmt(stmt),
        }
    }

    fn blank_fields(&self) -> impl Iterator<Item = u32> + use<'a> {
        let (fields, is_static) =
            (self.checker.env.declared_fields(self.class), self.initializes_static);
        fields
            .filter(move |it| it.is_blank_final() && Some(it.modifiers().is_static()) == is_static)
            .map(|it| it.index)
    }

    /// The index of a field, if `variable` is not a local.
    fn as_field(&self, variable: usize) -> Option<u32> {
        variable.checked_sub(self.checker.locals.len()).map(|it| it as u32)
    }

    fn read(&mut self, variable: usize, site: Site) {
        if self.state.assigned.contains(variable) {
            return;
        }
        // One error for a variable is enough.
        self.state.assigned.set(variable, true);
        let place = self.checker.report.at(site);
        match self.as_field(variable) {
            Some(field) => self.flow.reads.push((field, place)),
            None => {
                let local = self.checker.locals[variable];
                let mut problem = Problem::new(
                    Code::UnassignedVariable,
                    place,
                    format!("`{}` may not have been assigned yet", local.name()),
                );
                problem.related(local.location, "declared here without a value");
                self.findings.problems.push(problem);
            }
        }
    }

    fn write(&mut self, variable: usize, site: Site) {
        if !self.state.unassigned.contains(variable) {
            self.write_again(variable, site, "may already have been assigned");
        } else if let Some(field) = self.as_field(variable) {
            self.flow.writes.push((field, self.checker.report.at(site)));
        }
        if !self.state.assigned.contains(variable) {
            self.writes.push((variable, site));
        }
        self.state.assigned.set(variable, true);
        self.state.unassigned.set(variable, false);
    }

    fn write_again(&mut self, variable: usize, site: Site, what: &str) {
        let (name, declaration) = match self.as_field(variable) {
            Some(field) => {
                let field = self.checker.env.field(self.class, field);
                (field.name(), field.location())
            }
            None => match self.checker.locals[variable] {
                local if local.is_final() => (local.name(), local.location),
                _ => return self.findings.reassigned.set(variable, true),
            },
        };
        let mut problem = Problem::new(
            Code::FinalAssignment,
            self.checker.report.at(site),
            format!("`{name}` is final, and {what}"),
        );
        problem.related(declaration, "declared here");
        self.findings.problems.push(problem);
    }

    /// Ends the current path, and returns what held on it.
    fn leave(&mut self) -> State {
        std::mem::replace(&mut self.state, State::unreachable(self.capacity))
    }

    fn jump(&mut self, jump: Jump, site: Site) {
        let state = self.leave();
        self.exits.push(Exit { jump, site, state, value: None });
    }

    /// Joins the jumps from `first` on whose target is the current point.
    fn arrive(&mut self, first: usize, has_arrived: impl Fn(Jump) -> bool) {
        self.exits
            .extract_if(first.., |it| has_arrived(it.jump))
            .for_each(|exit| self.state.join(&exit.state));
    }

    /// JLS 16.6: the members of a local or anonymous class see what is assigned before it.
    fn local_class(&mut self, item: &'a ClassItem) {
        if let Some(&class) = self.checker.local_classes.get(&Handle(item)) {
            nova_java_hir::with_stack(|| self.class_members(class));
        }
    }

    fn class_members(&mut self, class: Class<'a>) {
        let (checker, mut flows) = (self.checker, rustc_hash::FxHashMap::default());
        for member in class.item.members() {
            let root = match member {
                Member::Class(index)
                    if matches!(class.item.classes[index as usize], MemberClass::Inline(_)) =>
                {
                    checker
                        .env
                        .member_class(class, index)
                        .inspect(|&it| nova_java_hir::with_stack(|| self.class_members(it)));
                    continue;
                }
                _ if let Placement::Inline(root) = class.item.body_of(member) => root,
                _ => continue,
            };
            let mut inner = Assignment::new(checker, self.findings, class, member);
            for local in (0..checker.locals.len()).filter(|&it| self.declared.contains(it)) {
                inner.declared.set(local, true);
                inner.state.assigned.set(local, self.state.assigned.contains(local));
                inner.state.unassigned.set(local, false);
            }
            flows.extend(inner.run(root).map(|it| (member, it)));
        }
        self.findings
            .problems
            .extend(check_fields(class.item, class.origin, |member| flows.get(&member)));
    }
}
