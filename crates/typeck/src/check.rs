//! Types the code of one body, or of one class's declarations (JLS chapters 14 and 15).
//!
//! Each expression is typed once. One whose type depends on its context becomes an [`Operand`],
//! which overload resolution can try against many targets, and which is completed against one.

mod annotations;
mod applicability;
mod calls;
mod conditionals;
mod constants;
mod creation;
mod dominance;
mod exhaustiveness;
mod expressions;
mod inapplicable;
mod lambdas;
mod members;
mod method_references;
mod mismatch;
mod most_specific;
mod operands;
mod operators;
mod patterns;
mod qualifiers;
mod solver;
mod statements;
mod switches;
mod variables;
mod warnings;

use nova_java_diagnostic::DiagnosticCode;
use nova_java_hir::{ClassItem, Code, ExprId, Member, Name, Site, StmtId, TypeRef, Variable};
use nova_java_syntax::LanguageLevel;
use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) use self::annotations::Targets;
pub use self::constants::{Constancy, ElementValue};
pub use self::exhaustiveness::MissingCase;
use self::operands::Operand;
pub(crate) use self::qualifiers::Qualifier;
pub(crate) use self::warnings::Warnings;
use crate::Env;
use crate::classes::{Class, Method, Signature};
use crate::flow::FieldFlow;
use crate::handle::Handle;
use crate::names::{Entry, Local, Scope, TypeResolver};
use crate::report::{Meaning, Origin, Problem, Report, Role};
use crate::types::Ty;

/// The type of an expression, and its value if it is a constant.
#[derive(Clone, Copy)]
pub(crate) struct Typed<'a> {
    pub(crate) ty: Ty<'a>,
    pub(crate) constant: Constancy<'a>,
}

impl<'a> From<Ty<'a>> for Typed<'a> {
    #[inline]
    fn from(ty: Ty<'a>) -> Typed<'a> {
        Typed { ty, constant: Constancy::NotConstant }
    }
}

/// All that is known of one expression.
#[derive(Clone, Copy, Default)]
pub struct Fact<'a> {
    /// Its type. That of a lambda or method reference is its functional interface type.
    pub ty: Option<Ty<'a>>,
    /// Its value.
    pub constant: Constancy<'a>,
    /// The variable that it names, or the method that it calls, if that is certain.
    pub meaning: Option<Meaning<'a>>,
    /// The method's type as it is instantiated here, or a lambda's function type.
    pub signature: Option<&'a Signature<'a>>,
    /// The type that its context asks for.
    pub expected: Option<Ty<'a>>,
    /// Where it stands.
    pub scope: Option<Scope<'a>>,
}

/// The scopes on either side of a statement, or the one that another piece of code stands in.
#[derive(Clone, Copy)]
pub(crate) struct ScopeAt<'a> {
    pub(crate) site: Site,
    pub(crate) inside: Scope<'a>,
    /// For a statement, what the next one sees.
    pub(crate) after: Option<Scope<'a>>,
}

/// A use of a local variable that must be effectively final, which only flow analysis can tell.
#[derive(Clone, Copy)]
pub(crate) struct Capture<'a> {
    pub(crate) local: Local<'a>,
    pub(crate) site: Site,
    /// What uses it. None for a resource of a `try`.
    pub(crate) across: Option<Entry<'a>>,
}

/// The state of checking one piece of code, and then its result.
pub(crate) struct Checker<'a> {
    pub(crate) env: &'a Env<'a>,
    pub(crate) code: &'a Code,
    pub(crate) level: LanguageLevel,
    pub(crate) report: Report<'a>,
    /// By expression. Empty where only the value of a constant is wanted.
    pub(crate) facts: Vec<Fact<'a>>,
    pub(crate) scopes: Vec<ScopeAt<'a>>,
    pub(crate) locals: Vec<Local<'a>>,
    pub(crate) local_of: FxHashMap<Handle<'a, Variable>, Local<'a>>,
    pub(crate) local_classes: FxHashMap<Handle<'a, ClassItem>, Class<'a>>,
    /// The first overload that was declared with each list of erased parameter types.
    pub(crate) overloads: FxHashMap<(Class<'a>, Name, &'a [Ty<'a>]), Method<'a>>,
    pub(crate) captures: Vec<Capture<'a>>,
    /// What the implicit `close()` of each resource throws.
    pub(crate) closing: FxHashMap<StmtId, &'a [Ty<'a>]>,
    /// The types that each `catch` parameter catches, and where they are written.
    pub(crate) caught: FxHashMap<Local<'a>, &'a [(Ty<'a>, Site)]>,
    /// The switch statements that must cover every value, by their keyword.
    pub(crate) exhaustive_switches: FxHashSet<Site>,
    /// The labels that each switch lacks, by its keyword.
    pub(crate) missing_cases: Vec<(Site, Vec<MissingCase<'a>>)>,
    /// What flow analysis finds. It is reported only if nothing else is wrong in the code.
    pub(crate) flow_problems: Vec<Problem>,
    /// How each member of a top-level or member class treats its blank `final` fields.
    pub(crate) field_flows: Vec<(Member, FieldFlow)>,
    /// Whether the end of the body that was last walked may be out of reach after all: a condition
    /// there is not known, or a statement is unreachable.
    pub(crate) may_never_end: bool,
    /// The variables that get a warning if nothing reads them.
    watched_locals: Vec<(Local<'a>, Scope<'a>)>,
    /// The results of the lambdas and switch expressions that are being typed.
    results: Vec<Vec<Operand<'a>>>,
    /// The expression under a cast or in a statement, and the type that this gives to a call of a
    /// signature polymorphic method there (JLS 15.12.3).
    polymorphic_result: Option<(ExprId, Ty<'a>)>,
}

impl<'a> Checker<'a> {
    pub(crate) fn new(
        env: &'a Env<'a>,
        code: &'a Code,
        origin: Origin,
        level: LanguageLevel,
    ) -> Self {
        let facts = vec![Fact::default(); code.exprs().len()];
        Checker { level, facts, ..Checker::for_constants(env, code, origin) }
    }

    fn for_constants(env: &'a Env<'a>, code: &'a Code, origin: Origin) -> Self {
        Checker {
            env,
            code,
            level: LanguageLevel::default(),
            report: Report::new(origin),
            facts: Vec::new(),
            scopes: Vec::new(),
            locals: Vec::new(),
            local_of: FxHashMap::default(),
            local_classes: FxHashMap::default(),
            overloads: FxHashMap::default(),
            captures: Vec::new(),
            closing: FxHashMap::default(),
            caught: FxHashMap::default(),
            exhaustive_switches: FxHashSet::default(),
            missing_cases: Vec::new(),
            flow_problems: Vec::new(),
            field_flows: Vec::new(),
            may_never_end: false,
            watched_locals: Vec::new(),
            results: Vec::new(),
            polymorphic_result: None,
        }
    }

    #[inline]
    pub(crate) fn fact(&self, expr: ExprId) -> Fact<'a> {
        self.facts.get(expr.into_raw().into_u32() as usize).copied().unwrap_or_default()
    }

    #[inline]
    fn update(&mut self, expr: ExprId, change: impl FnOnce(&mut Fact<'a>)) {
        self.facts.get_mut(expr.into_raw().into_u32() as usize).map(change);
    }

    #[inline]
    pub(crate) fn site(&self, expr: ExprId) -> Site {
        self.code[expr].site
    }

    pub(crate) fn error(
        &mut self,
        code: DiagnosticCode,
        site: Site,
        message: impl Into<String>,
    ) -> &mut Problem {
        self.report.error(code, site, message)
    }

    /// Reports an error, and gives the type that causes no further one.
    fn fail(&mut self, code: DiagnosticCode, site: Site, message: impl Into<String>) -> Typed<'a> {
        self.error(code, site, message);
        self.unknown()
    }

    /// What nothing is known of, not even whether it is a constant.
    fn unknown(&self) -> Typed<'a> {
        Typed { ty: self.env.unknown(), constant: Constancy::Unknown }
    }

    /// Notes that `expr`, whose name is at `site`, certainly means this.
    fn note_use(&mut self, expr: ExprId, site: Site, meaning: Meaning<'a>, scope: Scope<'a>) {
        self.report.note(site, meaning, Role::Use);
        self.update(expr, |fact| fact.meaning = Some(meaning));
        self.env.warn_if_deprecated(&mut self.report, scope, site, meaning);
    }

    /// Resolves names of types with a report, and checks the annotations that it meets.
    pub(crate) fn with_resolver<T>(
        &mut self,
        scope: Scope<'a>,
        resolve: impl FnOnce(&mut TypeResolver<'_, 'a>) -> T,
    ) -> T {
        let mut resolver = TypeResolver::new(self.env, scope, Some(&mut self.report));
        let result = resolve(&mut resolver);
        for annotations in resolver.annotations {
            self.annotations(annotations, scope, Targets::TYPE_USE);
        }
        result
    }

    /// Resolves a type that is written in this code.
    pub(crate) fn ty(&mut self, written: &'a TypeRef, scope: Scope<'a>) -> Ty<'a> {
        let ty = self.with_resolver(scope, |resolver| resolver.ty(written));
        self.report.written_types.push((written.site, ty));
        ty
    }

    /// Notes the scope that some code other than an expression or a statement stands in.
    pub(crate) fn note_scope(&mut self, site: Site, scope: Scope<'a>) {
        self.scopes.push(ScopeAt { site, inside: scope, after: None });
    }

    pub(crate) fn has_feature(&self, feature: nova_java_parser::Feature) -> bool {
        feature.is_in(self.level)
    }
}
