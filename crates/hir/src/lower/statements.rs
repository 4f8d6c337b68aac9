//! Lowers statements and switches.

use nova_java_db::Node;
use nova_java_syntax::{SyntaxKind, T, TextRange};

use super::classes::Nesting;
use super::{Lowerer, is_expression, is_pattern, is_statement, is_type_declaration};
use crate::{
    Case, Catch, ExprKind, Ident, Local, Loop, Modifiers, Name, Site, Stmt, StmtId, StmtKind,
    Switch, Try, TypeRef, TypeRefKind, Variable, with_stack,
};

impl<'t> Lowerer<'_, 't> {
    pub(super) fn stmt(&mut self, node: Option<Node<'t>>) -> StmtId {
        let Some(node) = node else { return self.add_stmt(StmtKind::Empty, Site::NONE) };
        let kind = with_stack(|| self.stmt_kind(node));
        let site = self.site(node);
        self.add_stmt(kind, site)
    }

    fn add_stmt(&mut self, kind: StmtKind, site: Site) -> StmtId {
        self.code.stmts.alloc(Stmt { kind, site })
    }

    fn first_stmt(&mut self, mut nodes: impl Iterator<Item = Node<'t>>) -> StmtId {
        self.stmt(nodes.find(is_statement))
    }

    fn stmts_in(&mut self, parent: Node<'t>) -> Box<[StmtId]> {
        let nodes = parent.children().filter(is_statement);
        let mut statements = Vec::with_capacity(nodes.clone().count());
        statements.extend(nodes.map(|node| self.stmt(Some(node))));
        self.add_cleanups(&mut statements);
        statements.into()
    }

    /// The declarations and expressions of a `for`'s first part, or of a list of resources.
    fn head_stmts_in(&mut self, parent: Option<Node<'t>>) -> Box<[StmtId]> {
        let nodes = parent.into_iter().flat_map(Node::children);
        let lower = |node| {
            if !is_expression(&node) {
                return is_statement(&node).then(|| self.stmt(Some(node)));
            }
            let expr = self.expr(Some(node));
            Some(self.add_stmt(StmtKind::Expr(expr), self.code[expr].site))
        };
        nodes.filter_map(lower).collect()
    }

    fn stmt_kind(&mut self, node: Node<'t>) -> StmtKind {
        use SyntaxKind as Kind;
        let children = || node.children();
        match node.kind() {
            Kind::Block => StmtKind::Block {
                statements: self.stmts_in(node),
                closing_brace: self.closing_brace(node),
            },
            Kind::ExpressionStatement => StmtKind::Expr(self.first_expr(children())),
            Kind::LocalVariableDeclaration => StmtKind::Locals(self.locals(node)),
            Kind::LabeledStatement => StmtKind::Labeled {
                label: self.declared_name(node, node),
                body: self.first_stmt(children()),
            },
            Kind::ConstructorInvocation => self.constructor_call(node),
            Kind::IfStatement => StmtKind::If {
                condition: self.first_expr(children()),
                then_branch: self.first_stmt(node.before(T![else])),
                else_branch: node.has(T![else]).then(|| self.first_stmt(node.after(T![else]))),
            },
            Kind::AssertStatement => StmtKind::Assert {
                condition: self.first_expr(node.before(T![:])),
                message: self.optional_expr(node.after(T![:])),
            },
            Kind::SwitchStatement => StmtKind::Switch(Box::new(self.switch(node))),
            Kind::WhileStatement | Kind::ForStatement => {
                let init = self.head_stmts_in(node.child(Kind::ForInit));
                let condition = match node.kind() {
                    Kind::WhileStatement => Some(self.first_expr(children())),
                    _ => self.optional_expr(children()),
                };
                let update = self.exprs_in(node.child(Kind::ForUpdate));
                let body = self.first_stmt(children());
                StmtKind::Loop(Box::new(Loop { init, condition, update, body }))
            }
            Kind::DoStatement => StmtKind::Do {
                body: self.first_stmt(children()),
                condition: self.first_expr(children()),
            },
            Kind::EnhancedForStatement => self.for_each(node),
            Kind::BreakStatement => StmtKind::Break(self.label_in(node)),
            Kind::ContinueStatement => StmtKind::Continue(self.label_in(node)),
            Kind::YieldStatement => StmtKind::Yield(self.first_expr(children())),
            Kind::ReturnStatement => StmtKind::Return(self.optional_expr(children())),
            Kind::ThrowStatement => StmtKind::Throw(self.first_expr(children())),
            Kind::SynchronizedStatement => StmtKind::Synchronized {
                lock: self.first_expr(children()),
                body: self.first_stmt(children()),
            },
            Kind::TryStatement => StmtKind::Try(Box::new(self.try_statement(node))),
            _ if is_type_declaration(&node) => {
                StmtKind::Class(Box::new(self.class(node, Nesting::Local)))
            }
            _ => StmtKind::Empty,
        }
    }

    fn closing_brace(&mut self, block: Node<'t>) -> Site {
        let brace = block.children().next_back().filter(|it| it.kind() == T!['}']);
        self.map.add(brace.map_or(TextRange::empty(block.range().end()), Node::range))
    }

    fn label_in(&mut self, jump: Node<'t>) -> Option<Ident> {
        jump.child(SyntaxKind::Identifier).map(|token| self.ident(token))
    }

    fn locals(&mut self, node: Node<'t>) -> Box<[Local]> {
        let (modifiers, annotations) = self.modifiers(node);
        let ty = self.type_in(node);
        let declarators = node.children_of(SyntaxKind::VariableDeclarator);
        let count = declarators.clone().count();
        if count == 0 {
            let name = self.declared_name(node, node);
            let variable = Variable { name, modifiers, annotations, ty };
            return Box::new([Local { variable, initializer: None }]);
        }
        let shared = std::iter::repeat_n((annotations, ty), count);
        let lower = |((annotations, ty), declarator): (_, Node<'t>)| {
            let name = self.declared_name(declarator, node);
            let ty = self.with_dimensions(ty, declarator);
            let has_value = declarator.has(T![=]);
            let initializer = has_value.then(|| self.first_expr(declarator.children()));
            Local { variable: Variable { name, modifiers, annotations, ty }, initializer }
        };
        let mut locals: Box<[_]> = shared.zip(declarators).map(lower).collect();
        self.infer_lombok_locals(&mut locals);
        locals
    }

    fn constructor_call(&mut self, node: Node<'t>) -> StmtKind {
        let is_super = node.has(T![super]);
        let qualifier = self.optional_expr(node.children());
        let site = self.site_of(node, if is_super { T![super] } else { T![this] });
        let call = self.call(node, qualifier, Ident { name: Name::CONSTRUCTOR, site });
        let site = self.site(node);
        StmtKind::Expr(self.code.add(ExprKind::ConstructorCall { call, is_super }, site))
    }

    fn for_each(&mut self, node: Node<'t>) -> StmtKind {
        let declaration = node.before(T![:]).find(is_statement);
        let declared = declaration.and_then(|it| self.locals(it).into_iter().next());
        StmtKind::ForEach {
            variable: Box::new(declared.map_or_else(missing_variable, |it| it.variable)),
            iterable: self.first_expr(node.children()),
            body: self.first_stmt(node.after(T![:])),
        }
    }

    fn try_statement(&mut self, node: Node<'t>) -> Try {
        let resources = self.head_stmts_in(node.child(SyntaxKind::ResourceList));
        let body = self.first_stmt(node.children());
        let catch = |clause: Node<'t>| {
            let parameter = clause.child(SyntaxKind::Parameter);
            let parameter = parameter.map_or_else(missing_variable, |it| self.variable(it));
            Catch { parameter, body: self.first_stmt(clause.children()) }
        };
        let catches = node.children_of(SyntaxKind::CatchClause).map(catch).collect();
        let finally =
            node.child(SyntaxKind::FinallyClause).map(|it| self.first_stmt(it.children()));
        Try { resources, body, catches, finally }
    }

    pub(super) fn switch(&mut self, node: Node<'t>) -> Switch {
        let keyword = self.site_of(node, T![switch]);
        let selector = self.first_expr(node.children());
        let block = node.child(SyntaxKind::SwitchBlock);
        let entries = block.into_iter().flat_map(Node::children).filter(|entry| {
            matches!(entry.kind(), SyntaxKind::SwitchRule | SyntaxKind::SwitchGroup)
        });
        let has_rules = entries.clone().any(|entry| entry.kind() == SyntaxKind::SwitchRule);
        let yields = node.kind() == SyntaxKind::SwitchExpression;
        let cases = entries.map(|entry| self.case(entry, yields)).collect();
        let closing_brace = self.closing_brace(block.unwrap_or(node));
        Switch { keyword, selector, cases, has_rules, closing_brace }
    }

    fn case(&mut self, entry: Node<'t>, is_in_expression: bool) -> Case {
        let label = entry.child(SyntaxKind::SwitchLabel);
        let parts = || label.into_iter().flat_map(Node::children);
        let site = self.site(label.unwrap_or(entry));
        let constants = self.exprs_in(label);
        let patterns = parts().filter(is_pattern).map(|it| self.pattern(it)).collect();
        let guard = label.and_then(|it| it.child(SyntaxKind::Guard));
        let guard = guard.map(|it| self.first_expr(it.children()));
        let statements = self.stmts_in(entry);
        if let (true, SyntaxKind::SwitchRule, &[only]) =
            (is_in_expression, entry.kind(), &*statements)
            && let StmtKind::Expr(value) = self.code[only].kind
        {
            self.code.stmts[only].kind = StmtKind::Yield(value);
        }
        let is_default = parts().any(|part| part.kind() == T![default]);
        Case { site, constants, patterns, is_default, guard, statements }
    }
}

fn missing_variable() -> Variable {
    Variable {
        name: Ident::implicit(""),
        modifiers: Modifiers::empty(),
        annotations: Box::default(),
        ty: TypeRef::implicit(TypeRefKind::Missing),
    }
}
