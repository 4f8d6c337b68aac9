//! The body of one member, from its parameters to its flow.

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{Child, ExprKind, Member, Modifiers, StmtId, StmtKind};

use super::Checker;
use crate::classes::{Class, Method};
use crate::handle::Handle;
use crate::names::{LocalKind, Scope};
use crate::report::Problem;
use crate::types::{Ty, Types};

impl<'a> Checker<'a> {
    /// Types the block or initializer of a member, and checks what it throws and whether it ends.
    /// For an initializer of an anonymous class, returns the exceptions that go to its creator.
    pub(crate) fn member_body(
        &mut self,
        class: Class<'a>,
        member: Member,
        root: Child,
    ) -> Types<'a> {
        let env = self.env;
        env.db.unwind_if_revision_cancelled();
        let is_static = match (member, root) {
            (Member::Method(index), Child::Stmt(block)) => {
                self.method_body(env.method(class, index), block);
                return Types::new();
            }
            (Member::Field(index), Child::Expr(value)) => {
                let (field, scope) = (env.field(class, index), env.member_scope(class, member));
                self.assign(
                    value,
                    scope,
                    env.field_type(field),
                    Some(class.at(field.item.ty.site)),
                );
                field.modifiers().is_static()
            }
            (Member::Initializer(index), Child::Stmt(block)) => {
                let initializer = &class.item.initializers[index as usize];
                self.stmt(block, env.member_scope(class, member));
                if !self.check_reachability(block) {
                    let message = "an initializer must be able to reach its end";
                    self.flow_problems.push(Problem::new(
                        Code::UnreachableCode,
                        class.at(initializer.site),
                        message,
                    ));
                }
                initializer.is_static
            }
            _ => return Types::new(),
        };
        if class.is_anonymous() {
            return self.check_exceptions(root, None);
        }
        let allowed = if is_static { Types::new() } else { self.thrown_by_all_constructors(class) };
        self.check_exceptions(root, Some(&allowed))
    }

    /// JLS 11.2.3: what an instance initializer may throw.
    fn thrown_by_all_constructors(&self, class: Class<'a>) -> Types<'a> {
        let env = self.env;
        let constructors =
            env.constructors(class).iter().filter(|it| !it.has(Modifiers::DELEGATING));
        let clauses: Vec<_> = constructors.map(|&it| env.signature(it).throws).collect();
        let is_allowed = |&ty: &Ty<'a>| {
            clauses.iter().all(|clause| clause.iter().any(|&it| env.is_subtype(ty, it)))
        };
        clauses.iter().copied().flatten().copied().filter(is_allowed).collect()
    }

    /// The scope of a method's body, with its parameters.
    pub(crate) fn parameter_scope(&mut self, method: Method<'a>) -> Scope<'a> {
        let kind = if method.has(Modifiers::COMPACT) {
            LocalKind::Component
        } else {
            LocalKind::Parameter
        };
        let parameters = method.item.parameters.iter().zip(self.env.signature(method).parameters);
        parameters.fold(method.scope, |scope, (item, &ty)| {
            let known = self.local_of.get(&Handle(item)).copied();
            let local = known.unwrap_or_else(|| {
                self.new_local(item, kind, Some(ty), method.class.at(item.name.site))
            });
            self.with_local(scope, local)
        })
    }

    fn method_body(&mut self, method: Method<'a>, block: StmtId) {
        let (env, signature) = (self.env, self.env.signature(method));
        let scope = self.parameter_scope(method);
        let StmtKind::Block { statements, closing_brace } = &self.code[block].kind else { return };
        if method.is_constructor() {
            self.check_record_constructor_body(method, statements);
            let is_call = |&stmt: &StmtId| matches!(self.code[stmt].kind, StmtKind::Expr(it) if matches!(self.code[it].kind, ExprKind::ConstructorCall { .. }));
            if statements.iter().any(is_call) {
                scope.member.inspect(|member| member.is_early.set(true));
            } else {
                let site = self.code[block].site;
                let thrown = self.implicit_super_call(method.class, site, scope);
                self.check_thrown(thrown, signature.throws, site);
            }
        }
        self.stmt(block, scope);
        if self.check_reachability(block)
            && !signature.result.is_void()
            && !signature.result.is_unknown()
            && !self.may_never_end
        {
            let message = format!(
                "`{}` must return `{}`, but it can reach its end",
                method.name(),
                env.show(signature.result)
            );
            let mut problem =
                Problem::new(Code::MissingReturn, self.report.at(*closing_brace), message);
            problem.related(method.class.at(method.item.result.site), "because of this");
            self.flow_problems.push(problem);
        }
        let mut allowed = Types::from_slice(signature.throws);
        allowed.extend(env.sneaky_throws(method));
        self.check_exceptions(Child::Stmt(block), Some(&allowed));
    }

    /// The `super()` of a default constructor (JLS 8.8.9).
    pub(crate) fn default_constructor(&mut self, constructor: Method<'a>) {
        let site = constructor.class.item.name.site;
        let thrown = self.implicit_super_call(constructor.class, site, constructor.scope);
        self.check_thrown(thrown, &[], site);
    }

    /// Ends the check. It drops each finding that an earlier error may have caused.
    pub(crate) fn finish_checking(&mut self, has_syntax_error: bool) {
        if has_syntax_error || self.report.problems.iter().any(Problem::is_error) {
            self.field_flows.clear();
            self.report.problems.retain(|it| !has_syntax_error || !it.is_error());
        } else {
            self.warn_of_unused_locals();
            self.report.problems.append(&mut self.flow_problems);
        }
    }
}
