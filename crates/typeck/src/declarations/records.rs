//! The components, accessors and constructors of records (JLS 8.10).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{ExprKind, Modifiers, StmtId, StmtKind};

use crate::check::Checker;
use crate::classes::{Class, Method};
use crate::{Env, Known};

const METHODS_OF_OBJECT: [&str; 8] =
    ["clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait"];

impl<'a> Checker<'a> {
    pub(super) fn check_record(&mut self, record: Class<'a>) {
        let env = self.env;
        for (index, component) in (0..).zip(&record.item.components) {
            let name = component.name;
            if METHODS_OF_OBJECT.contains(&name.name.as_str()) {
                self.report.problems.retain(|it| it.location.site != name.site);
                self.error(
                    Code::InvalidRecord,
                    name.site,
                    format!(
                        "a component cannot be named `{}`, which is a method of `Object`",
                        name.name
                    ),
                );
            }
            let is_accessor =
                |it: &Method<'a>| it.item.parameters.is_empty() && !it.has(Modifiers::IMPLICIT);
            if let Some(accessor) = env.declared_methods_named(record, name.name).find(is_accessor)
            {
                self.check_accessor(accessor, index);
            } else if let Some(annotation) = env.find_annotation(
                self.code,
                &component.annotations,
                env.body_scope(record),
                Known::SafeVarargs,
            ) {
                let message = "an accessor has no `...` parameter, so it cannot be `@SafeVarargs`";
                self.error(Code::InvalidAnnotation, self.site(annotation), message);
            }
        }
        for &constructor in
            env.constructors(record).iter().filter(|it| !it.has(Modifiers::IMPLICIT))
        {
            let fault = match env.is_canonical_constructor(constructor) {
                Some(true) => canonical_fault(env, constructor)
                    .map(|why| format!("the canonical constructor {why}")),
                Some(false) if !constructor.has(Modifiers::DELEGATING) => Some(
                    "a constructor that is not the canonical one must call `this(...)`".to_owned(),
                ),
                _ => None,
            };
            fault.map(|message| {
                self.error(Code::InvalidRecord, constructor.item.name.site, message)
            });
        }
    }

    /// JLS 8.10.3
    fn check_accessor(&mut self, accessor: Method<'a>, component: u32) {
        let (env, signature) = (self.env, self.env.signature(accessor));
        let component = env.field(accessor.class, component);
        let why = if !accessor.has(Modifiers::PUBLIC) {
            "must be public".to_owned()
        } else if accessor.has(Modifiers::STATIC) {
            "cannot be static".to_owned()
        } else if !signature.variables.is_empty() {
            "cannot be generic".to_owned()
        } else if !signature.throws.is_empty() {
            "cannot have a `throws` clause".to_owned()
        } else if !env.is_same_type(signature.result, env.field_type(component)) {
            format!("must return exactly `{}`", env.show(env.field_type(component)))
        } else {
            return;
        };
        self.error(
            Code::InvalidRecord,
            accessor.item.name.site,
            format!("the accessor `{}()` {why}", accessor.name()),
        )
        .related(component.location(), "it is for this component");
    }

    /// JLS 8.10.4.1: the canonical constructor calls no other.
    pub(crate) fn check_record_constructor_body(
        &mut self,
        constructor: Method<'a>,
        statements: &[StmtId],
    ) {
        for &stmt in statements
            .iter()
            .filter(|_| self.env.is_canonical_constructor(constructor) == Some(true))
        {
            if let StmtKind::Expr(expr) = self.code[stmt].kind
                && let ExprKind::ConstructorCall { call, is_super: true } = &self.code[expr].kind
            {
                self.error(
                    Code::InvalidRecord,
                    call.name.site,
                    "the canonical constructor cannot call `super(...)`",
                );
            }
        }
    }
}

impl<'a> Env<'a> {
    /// Whether a constructor is the canonical one of a record, unless unknown types leave that open.
    pub fn is_canonical_constructor(&'a self, constructor: Method<'a>) -> Option<bool> {
        let (class, signature) = (constructor.class, self.signature(constructor));
        if !class.is(nova_java_hir::ClassKind::Record)
            || signature.parameters.len() != class.item.components.len()
        {
            return Some(false);
        }
        let pairs =
            || self.declared_fields(class).map(|it| self.field_type(it)).zip(signature.parameters);
        let is_known = !pairs().any(|(a, b)| a.is_unknown() || b.is_unknown());
        (is_known || constructor.has(Modifiers::COMPACT))
            .then(|| pairs().all(|(a, &b)| self.erasure(a) == self.erasure(b)))
    }
}

fn canonical_fault<'a>(env: &'a Env<'a>, constructor: Method<'a>) -> Option<String> {
    let (record, item) = (constructor.class, constructor.item);
    let mut pairs = item.parameters.iter().zip(&record.item.components);
    let mut types = env.declared_fields(record).zip(env.signature(constructor).parameters);
    Some(if constructor.modifiers().access() < record.modifiers().access() {
        format!(
            "must be at least as accessible as its record, which is {}",
            record.modifiers().access().as_str()
        )
    } else if !item.type_parameters.is_empty() {
        "cannot be generic".to_owned()
    } else if !item.throws.is_empty() {
        "cannot have a `throws` clause".to_owned()
    } else if constructor.has(Modifiers::DELEGATING) {
        "cannot call `this(...)`".to_owned()
    } else if let Some((_, component)) = pairs.clone().find(|(a, b)| a.name.name != b.name.name) {
        format!("must name its parameters as the components, such as `{}`", component.name.name)
    } else if pairs.any(|(a, b)| (a.modifiers ^ b.modifiers).contains(Modifiers::VARARGS))
        || types.any(|(a, &b)| !env.is_same_type(env.field_type(a), b))
    {
        "must have exactly the types of the components".to_owned()
    } else {
        return None;
    })
}
