//! Switch statements and expressions (JLS 14.11, 15.28).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{
    Case, ClassKind, Constant, ExprId, ExprKind, Ident, Modifiers, Primitive, Site, Switch,
};
use nova_java_parser::Feature;
use rustc_hash::FxHashMap;

use super::dominance::EarlierPatterns;
use super::exhaustiveness::Label;
use super::operands::Form;
use super::patterns::{Locals, Matched};
use super::{Checker, Constancy};
use crate::classes::{Class, Field};
use crate::names::{Entry, Lookup, Scope};
use crate::report::{Meaning, Role};
use crate::types::Ty;

/// What a constant label stands for. No two may be equal.
#[derive(PartialEq, Eq, Hash)]
enum Key<'a> {
    Null,
    Enum(Field<'a>),
    Integer(i64),
    /// Any other constant, as source.
    Text(String),
}

/// What the labels of a switch have said so far.
struct Labels<'a> {
    selector: Ty<'a>,
    enum_class: Option<Class<'a>>,
    constants: FxHashMap<Key<'a>, Site>,
    /// The patterns that have no guard, and those before in the same case.
    patterns: EarlierPatterns<'a>,
    covering: Vec<Label<'a>>,
    default: Option<Site>,
    /// The `case null, default`, after which no label may come.
    null_default: Option<Site>,
    unconditional: Option<Site>,
    /// Whether a label is unknown or has an error, so that nothing can be said of what is missing.
    is_in_doubt: bool,
}

impl<'a> Checker<'a> {
    pub(super) fn switch_expression(&mut self, switch: &'a Switch, scope: Scope<'a>) -> Form<'a> {
        let inside = Entry::SwitchExpression(self.results.len());
        self.results.push(Vec::new());
        self.switch(switch, scope, inside);
        let results = self.results.pop().unwrap_or_default();
        self.check_switch_expression_flow(switch);
        if results.is_empty() {
            return Form::Value(self.fail(
                Code::InvalidSwitch,
                switch.keyword,
                "this switch expression never gives a value",
            ));
        }
        Form::Branches(self.env.slice(&results))
    }

    /// `inside` tells a statement from an expression.
    pub(super) fn switch(&mut self, switch: &'a Switch, scope: Scope<'a>, inside: Entry<'a>) {
        let env = self.env;
        let selector = self.selector(switch, scope);
        let enum_class = env
            .bounds_of(selector)
            .iter()
            .filter_map(|it| it.class())
            .find(|it| it.is(ClassKind::Enum));
        let (constants, patterns, covering, default, null_default, unconditional) =
            Default::default();
        let is_in_doubt = selector.has_unknown();
        let mut labels = Labels {
            selector,
            enum_class,
            constants,
            patterns,
            covering,
            default,
            null_default,
            unconditional,
            is_in_doubt,
        };
        let mut block = env.push(scope, inside);
        for (index, case) in switch.cases.iter().enumerate() {
            let bindings = self.case_label(switch, case, &mut labels, block);
            if !bindings.is_empty() && !switch.has_rules {
                self.check_no_fall_through(switch, index);
            }
            let start = self.with_bindings(block, &bindings);
            self.scopes.push(super::ScopeAt { site: case.site, inside: block, after: Some(start) });
            case.statements.iter().fold(start, |scope, &stmt| self.stmt(stmt, scope));
            // A variable of one group is in scope in the groups after it.
            for &stmt in case.statements.iter().filter(|_| !switch.has_rules) {
                block = self.with_locals_of(stmt, block);
            }
        }
        let booleans = labels.covering.iter().filter(|it| matches!(it, Label::Boolean(_)));
        if let Some(site) =
            labels.default.or(labels.unconditional).filter(|_| booleans.count() == 2)
            && labels.constants.keys().filter(|it| **it != Key::Null).count() == 2
        {
            self.error(Code::DuplicateCase, site, "`true` and `false` already match everything");
        }
        let has_patterns = switch.cases.iter().any(|it| !it.patterns.is_empty());
        let is_enhanced = has_patterns
            || labels.constants.contains_key(&Key::Null)
            || !self.is_classic_selector(selector);
        if is_enhanced || matches!(inside, Entry::SwitchExpression(_)) {
            self.exhaustive_switches.insert(switch.keyword);
            if labels.default.or(labels.unconditional).is_none() && !labels.is_in_doubt {
                self.check_exhaustive(switch, selector, &labels.covering);
            }
        }
    }

    /// Whether a switch over this type was allowed before patterns (JLS 14.11.2).
    fn is_classic_selector(&self, ty: Ty<'a>) -> bool {
        let env = self.env;
        env.unboxed(ty).is_some_and(|it| it <= Primitive::Int)
            || env.bounds_of(ty).iter().any(|&it| {
                it.is_unknown()
                    || it == env.string()
                    || it.class().is_some_and(|it| it.is(ClassKind::Enum))
            })
    }

    fn selector(&mut self, switch: &'a Switch, scope: Scope<'a>) -> Ty<'a> {
        let (env, site) = (self.env, self.site(switch.selector));
        let ty = env.without_capture(self.value(switch.selector, scope).ty);
        let name = || env.show(ty);
        if self.is_classic_selector(ty) {
            ty
        } else if ty.is_void() {
            self.fail(Code::InvalidSwitch, site, "a switch needs a value, and this gives none").ty
        } else if ty.primitive().is_some() && !self.has_feature(Feature::PrimitivePatterns) {
            self.fail(
                Code::InvalidSwitch,
                site,
                format!("a switch cannot be over `{}` without preview features", name()),
            )
            .ty
        } else if !self.has_feature(Feature::SwitchPatterns) {
            self.fail(
                Code::FeatureUnavailable,
                site,
                format!("a switch over `{}` needs Java 21", name()),
            )
            .ty
        } else {
            ty
        }
    }

    /// Checks one label, and returns the variables that are in scope after it.
    fn case_label(
        &mut self,
        switch: &'a Switch,
        case: &'a Case,
        labels: &mut Labels<'a>,
        scope: Scope<'a>,
    ) -> Locals<'a> {
        case.constants.iter().for_each(|&it| self.case_constant(switch, it, labels, scope));
        let mut bindings = Locals::new();
        let matched: Vec<_> = case
            .patterns
            .iter()
            .map(|it| (self.pattern(it, labels.selector, scope, &mut bindings), it.type_ref().site))
            .collect();
        if let (Some(local), 2..) = (bindings.first(), matched.len()) {
            self.error(
                Code::InvalidPattern,
                local.item.name.site,
                "a case with several patterns cannot declare variables",
            )
            .help("write `_`");
        }
        let mut is_guarded = false;
        if let Some(guard) = case.guard {
            let (test, own) = self.condition(
                guard,
                self.env.push(self.with_bindings(scope, &bindings), Entry::Guard),
            );
            if test.constant.as_boolean() == Some(false) {
                self.error(Code::InvalidSwitch, self.site(guard), "this guard is always false");
            }
            labels.is_in_doubt |= matches!(test.constant, Constancy::Unknown);
            is_guarded = test.constant.as_boolean() != Some(true);
            bindings.extend(own.when_true);
        }
        let unguarded = labels.patterns.len();
        for (pattern, site) in matched {
            self.case_pattern(pattern, site, is_guarded, labels);
        }
        if is_guarded {
            labels.patterns.truncate(unguarded);
        }
        if case.is_default {
            if let Some(earlier) = labels.default.or(labels.unconditional) {
                self.report_duplicate_case(
                    case.site,
                    earlier,
                    "this switch already has a label that matches everything",
                );
            }
            labels.default = Some(case.site);
            labels.null_default =
                labels.null_default.or((!case.constants.is_empty()).then_some(case.site));
        }
        bindings
    }

    fn report_duplicate_case(&mut self, site: Site, earlier: Site, message: &str) {
        let earlier = self.report.at(earlier);
        self.error(Code::DuplicateCase, site, message).related(earlier, "the first is here");
    }

    fn report_dominated(&mut self, site: Site, by: Site) {
        let by = self.report.at(by);
        self.error(Code::DominatedCase, site, "this case can never be chosen")
            .related(by, "this matches all of it first")
            .help("move it further up");
    }

    /// JLS 14.11.1
    fn case_pattern(
        &mut self,
        pattern: Matched<'a>,
        site: Site,
        is_guarded: bool,
        labels: &mut Labels<'a>,
    ) {
        let env = self.env;
        if pattern.has_unknown(env) {
            labels.is_in_doubt = true;
            return;
        }
        let is_unconditional = !is_guarded
            && !labels.is_in_doubt
            && pattern.components.is_none()
            && env.covers(pattern.ty, labels.selector);
        if let Some(earlier) = labels.default.or(labels.unconditional).filter(|_| is_unconditional)
        {
            self.report_duplicate_case(
                site,
                earlier,
                "this switch already has a label that matches everything",
            );
        } else if let Some(by) = labels.patterns.dominating(env, pattern).or(labels.default) {
            self.report_dominated(site, by);
        }
        labels.unconditional = labels.unconditional.or(is_unconditional.then_some(site));
        labels.patterns.push(pattern, site);
        if !is_guarded {
            labels.covering.push(Label::Pattern(pattern));
        }
    }

    fn case_constant(
        &mut self,
        switch: &'a Switch,
        expr: ExprId,
        labels: &mut Labels<'a>,
        scope: Scope<'a>,
    ) {
        let (env, site, selector) = (self.env, self.site(expr), labels.selector);
        self.update(expr, |fact| (fact.expected, fact.scope) = (Some(selector), Some(scope)));
        let found = match (&self.code[expr].kind, labels.enum_class) {
            (ExprKind::Name(name), Some(class)) => {
                self.enum_label(expr, *name, class, scope).map(|it| (Key::Enum(it), selector))
            }
            (ExprKind::Name(name), None)
                if selector.is_unknown() && !self.has_other_than_names(switch) =>
            {
                // It may be a constant of any enum.
                if let Some(meaning) = env.variable_in_scope(scope, name.name) {
                    self.report.note(name.site, meaning, Role::Uncertain);
                }
                None
            }
            _ => self.value_label(expr, selector, scope),
        };
        let Some((key, ty)) = found else {
            labels.is_in_doubt = true;
            return;
        };
        match (&key, self.fact(expr).constant.as_boolean()) {
            (Key::Enum(constant), _) => labels.covering.push(Label::Constant(*constant)),
            (_, Some(value)) => labels.covering.push(Label::Boolean(value)),
            _ => {}
        }
        let dominating = match key {
            Key::Null => labels.default,
            _ => labels.patterns.dominating(env, Matched { ty: env.boxed(ty), components: None }),
        };
        if let Some(earlier) = labels.constants.insert(key, site) {
            self.report_duplicate_case(
                site,
                earlier,
                "this switch already has a case for this value",
            );
        } else if let Some(by) = dominating.or(labels.null_default) {
            self.report_dominated(site, by);
        }
    }

    /// Whether a label shows that the switch is not over an enum.
    fn has_other_than_names(&self, switch: &Switch) -> bool {
        let mut constants = switch.cases.iter().flat_map(|it| &it.constants);
        constants.any(|&it| {
            matches!(
                self.code[it].kind,
                ExprKind::Literal(_) | ExprKind::Unary { .. } | ExprKind::Binary { .. }
            )
        })
    }

    fn enum_label(
        &mut self,
        expr: ExprId,
        name: Ident,
        class: Class<'a>,
        scope: Scope<'a>,
    ) -> Option<Field<'a>> {
        let env = self.env;
        let is_constant = |it: &Field<'a>| it.modifiers().contains(Modifiers::ENUM_CONSTANT);
        let constant = env.declared_field(class, name.name).filter(is_constant);
        match constant {
            Some(constant) => {
                self.note_use(expr, name.site, Meaning::Field(constant), scope);
                self.record(expr, env.raw(class).into(), scope);
            }
            None if class.has(Modifiers::INCOMPLETE) => {}
            None => {
                self.error(
                    Code::UnknownVariable,
                    name.site,
                    format!("`{}` has no constant `{}`", env.show_class(class), name.name),
                )
                .suggest(
                    name.name,
                    env.declared_fields(class).filter(is_constant).map(Field::name),
                );
            }
        }
        constant
    }

    /// A label that is `null`, a constant expression, or the qualified name of an enum constant.
    fn value_label(
        &mut self,
        expr: ExprId,
        selector: Ty<'a>,
        scope: Scope<'a>,
    ) -> Option<(Key<'a>, Ty<'a>)> {
        let (env, site) = (self.env, self.site(expr));
        if let ExprKind::Name(name) = self.code[expr].kind
            && matches!(env.lookup_value(scope, name.name), Lookup::Missing)
            && env.type_in_scope(scope, name.name).is_some()
        {
            self.error(
                Code::InvalidPattern,
                site,
                format!("`{0}` is a type: to match it, write `{0} name` or `{0} _`", name.name),
            );
            return None;
        }
        let typed = self.value(expr, scope);
        let constant = match self.fact(self.code.without_parentheses(expr)).meaning {
            Some(Meaning::Field(field)) if field.modifiers().contains(Modifiers::ENUM_CONSTANT) => {
                Some(field)
            }
            _ => None,
        };
        let key = match (typed.constant.value(), constant) {
            _ if typed.ty.is_unknown() || selector.is_unknown() => return None,
            _ if matches!(self.code[expr].kind, ExprKind::Null) => Key::Null,
            (_, Some(_)) if !self.has_feature(Feature::SwitchPatterns) => {
                self.error(
                    Code::FeatureUnavailable,
                    site,
                    "before Java 21, a case names an enum constant by its simple name",
                );
                return None;
            }
            (_, Some(constant)) => Key::Enum(constant),
            (Some(value), _) => {
                value.as_integer().map_or_else(|| Key::Text(value.to_string()), Key::Integer)
            }
            (None, None) => {
                if typed.constant.is_ruled_out() {
                    self.error(Code::NotConstant, site, "the value of a case must be a constant");
                }
                return None;
            }
        };
        let fits = |value: &Constant| match env.unboxed(selector) {
            Some(wide) if wide > Primitive::Int => {
                value.primitive() == Some(wide) && self.has_feature(Feature::PrimitivePatterns)
            }
            _ if !self.is_classic_selector(selector) || selector.variable().is_some() => false,
            _ => env.is_assignable(typed.ty, selector) || env.narrows_to(value, selector),
        };
        if typed
            .constant
            .value()
            .map_or_else(|| env.is_assignable(typed.ty, env.erasure(selector)), fits)
        {
            return Some((key, typed.ty));
        }
        let (label, selector) = env.show_both(typed.ty, selector);
        self.error(
            Code::MismatchedTypes,
            site,
            format!(
                "a switch over `{selector}` cannot have a constant of type `{label}` as a case"
            ),
        );
        None
    }

    /// JLS 14.11.1: the variables of a pattern are set only if that very pattern matched.
    fn check_no_fall_through(&mut self, switch: &'a Switch, index: usize) {
        let case = &switch.cases[index];
        let falls_in = index > 0
            && self.can_all_complete(&switch.cases[index - 1].statements)
            && !case.statements.is_empty();
        let falls_out = case.statements.is_empty()
            && switch.cases[index..].iter().any(|it| !it.statements.is_empty());
        if falls_in || falls_out {
            self.error(
                Code::InvalidSwitch,
                case.site,
                "a pattern that declares variables cannot share its statements with another case",
            )
            .help("end the statements of each case with `break`, or use `->`");
        }
    }
}
