//! Lowers expressions and patterns.

use nova_java_db::Node;
use nova_java_syntax::{LiteralValue, SyntaxKind, T, TextRange};

use super::types::is_element_value;
use super::{Lowerer, is_expression, is_pattern, is_type};
use crate::{
    Call, Child, Constant, ExprId, ExprKind, Ident, Lambda, MethodReference, Name, New, Operation,
    Pattern, Site, TypeRef, TypeRefKind, with_stack,
};

impl<'t> Lowerer<'_, 't> {
    pub(super) fn expr(&mut self, node: Option<Node<'t>>) -> ExprId {
        let Some(node) = node else { return self.code.add(ExprKind::Missing, Site::NONE) };
        if node.kind() == SyntaxKind::NameExpression {
            let name = self.ident_in(node);
            return self.code.add(ExprKind::Name(name), name.site);
        }
        let kind = with_stack(|| self.expr_kind(node));
        let site = self.site(node);
        self.code.add(kind, site)
    }

    /// The first expression among `nodes`.
    pub(super) fn first_expr(&mut self, mut nodes: impl Iterator<Item = Node<'t>>) -> ExprId {
        self.expr(nodes.find(is_expression))
    }

    pub(super) fn optional_expr(
        &mut self,
        mut nodes: impl Iterator<Item = Node<'t>>,
    ) -> Option<ExprId> {
        nodes.find(is_expression).map(|node| self.expr(Some(node)))
    }

    pub(super) fn exprs_in(&mut self, parent: Option<Node<'t>>) -> Box<[ExprId]> {
        let Some(parent) = parent else { return Box::default() };
        let nodes = parent.children().filter(is_element_value);
        let mut exprs = Vec::with_capacity(nodes.clone().count());
        exprs.extend(nodes.map(|node| self.expr(Some(node))));
        exprs.into()
    }

    fn expr_kind(&mut self, node: Node<'t>) -> ExprKind {
        use SyntaxKind as Kind;
        match node.kind() {
            Kind::Literal => self.literal(node),
            Kind::FieldAccess => {
                let receiver = self.first_expr(node.children());
                ExprKind::Field { receiver, name: self.ident_in(node) }
            }
            Kind::MethodInvocation => {
                let receiver = self.optional_expr(node.children());
                let name = self.ident_in(node);
                ExprKind::Call(self.call(node, receiver, name))
            }
            Kind::ThisExpression => ExprKind::This { qualifier: self.qualifying_type(node) },
            Kind::SuperExpression => ExprKind::Super { qualifier: self.qualifying_type(node) },
            Kind::ClassLiteral => ExprKind::ClassLiteral(Box::new(self.type_in(node))),
            Kind::ParenthesizedExpression => {
                ExprKind::Parenthesized(self.first_expr(node.children()))
            }
            Kind::ClassInstanceCreation => {
                let outer = self.optional_expr(node.before(T![new]));
                let (keyword, ty) = (self.site_of(node, T![new]), self.type_in(node));
                self.creation(node, outer, keyword, ty)
            }
            Kind::ArrayCreation => self.array_creation(node),
            Kind::ArrayInitializer | Kind::ElementValueArray => {
                ExprKind::ArrayInitializer(self.exprs_in(Some(node)))
            }
            Kind::ArrayAccess => ExprKind::Index {
                array: self.first_expr(node.before(T!['['])),
                index: self.first_expr(node.after(T!['['])),
            },
            Kind::MethodReference => self.method_reference(node),
            Kind::UnaryExpression | Kind::PostfixExpression => {
                let operand = self.first_expr(node.children());
                match operator_in(node).map(Node::kind) {
                    Some(operator @ (T![++] | T![--])) => ExprKind::Increment { operator, operand },
                    Some(operator) => ExprKind::Unary { operator, operand },
                    None => ExprKind::Parenthesized(operand),
                }
            }
            Kind::CastExpression => ExprKind::Cast {
                ty: Box::new(self.type_in(node)),
                operand: self.first_expr(node.children()),
            },
            Kind::BinaryExpression => self.binary(node),
            Kind::InstanceofExpression => {
                let operand = self.first_expr(node.children());
                match node.children().find(is_pattern) {
                    Some(it) => ExprKind::Match { operand, pattern: Box::new(self.pattern(it)) },
                    None => ExprKind::Instanceof { operand, ty: Box::new(self.type_in(node)) },
                }
            }
            Kind::ConditionalExpression => ExprKind::Conditional {
                condition: self.first_expr(node.before(T![?])),
                then_branch: self.first_expr(node.after(T![?]).take_while(|it| it.kind() != T![:])),
                else_branch: self.first_expr(node.children().filter(is_expression).skip(2)),
            },
            Kind::AssignmentExpression => self.assignment(node),
            Kind::LambdaExpression => ExprKind::Lambda(Box::new(self.lambda(node))),
            Kind::SwitchExpression => ExprKind::Switch(Box::new(self.switch(node))),
            Kind::Annotation => ExprKind::Annotation(Box::new(self.annotation(node))),
            _ => ExprKind::Missing,
        }
    }

    fn literal(&mut self, node: Node<'t>) -> ExprKind {
        let Some(token) = node.children().next() else { return ExprKind::Missing };
        // The parser has already reported a `2147483648` without its sign.
        match LiteralValue::of_token(token.kind(), &self.source.text[token.range()], true) {
            Some(LiteralValue::Null) => ExprKind::Null,
            value => {
                value.and_then(Constant::from_literal).map_or(ExprKind::Missing, ExprKind::Literal)
            }
        }
    }

    fn qualifying_type(&mut self, node: Node<'t>) -> Option<Box<TypeRef>> {
        node.children().find(is_type).map(|ty| Box::new(self.ty(ty)))
    }

    pub(super) fn call(
        &mut self,
        node: Node<'t>,
        receiver: Option<ExprId>,
        name: Ident,
    ) -> Box<Call> {
        let type_arguments = self.types_in(node.child(SyntaxKind::TypeArguments));
        let arguments = self.exprs_in(node.child(SyntaxKind::ArgumentList));
        Box::new(Call { receiver, type_arguments, name, arguments })
    }

    pub(super) fn enum_constant_creation(&mut self, node: Node<'t>) -> ExprId {
        let site = self.site_of(node, SyntaxKind::Identifier);
        let kind = self.creation(node, None, site, TypeRef { kind: TypeRefKind::Enclosing, site });
        self.code.add(kind, site)
    }

    fn creation(
        &mut self,
        node: Node<'t>,
        outer: Option<ExprId>,
        keyword: Site,
        ty: TypeRef,
    ) -> ExprKind {
        let type_arguments = self.types_in(node.child(SyntaxKind::TypeArguments));
        let arguments = self.exprs_in(node.child(SyntaxKind::ArgumentList));
        let body = node.child(SyntaxKind::ClassBody).map(|it| Box::new(self.anonymous_class(it)));
        ExprKind::New(Box::new(New { outer, keyword, type_arguments, ty, arguments, body }))
    }

    fn array_creation(&mut self, node: Node<'t>) -> ExprKind {
        let element = self.type_in(node);
        let ty = Box::new(self.with_dimensions(element, node));
        let dimensions = node.children_of(SyntaxKind::Dimension);
        let sizes = dimensions.filter_map(|it| self.optional_expr(it.children())).collect();
        ExprKind::NewArray { ty, sizes, initializer: self.optional_expr(node.children()) }
    }

    fn method_reference(&mut self, node: Node<'t>) -> ExprKind {
        let qualifier = match self.qualifying_type(node) {
            Some(ty) => {
                let site = ty.site;
                self.code.add(ExprKind::Type(ty), site)
            }
            None => self.first_expr(node.children()),
        };
        let type_arguments = self.types_in(node.child(SyntaxKind::TypeArguments));
        let name = match node.child(T![new]) {
            Some(keyword) => Ident { name: Name::CONSTRUCTOR, site: self.site(keyword) },
            None => self.ident_in(node),
        };
        ExprKind::MethodReference(Box::new(MethodReference { qualifier, type_arguments, name }))
    }

    fn binary(&mut self, node: Node<'t>) -> ExprKind {
        let mut parts = node.children().filter(|it| it.kind() != SyntaxKind::DocComment).peekable();
        let first = self.expr(parts.next_if(is_expression));
        let mut rest = Vec::with_capacity(node.children().count() / 2);
        while let Some(part) = parts.next() {
            // Where the operator is missing, the operand takes the place of both.
            let operand =
                if is_expression(&part) { Some(part) } else { parts.next_if(is_expression) };
            let site = self.site(part);
            rest.push(Operation { operator: part.kind(), site, operand: self.expr(operand) });
        }
        ExprKind::Binary { first, rest: rest.into() }
    }

    fn assignment(&mut self, node: Node<'t>) -> ExprKind {
        let target = self.first_expr(node.children());
        let value = self.first_expr(node.children().filter(is_expression).skip(1));
        let Some(token) = operator_in(node) else { return ExprKind::Assign { target, value } };
        let operator = match token.kind() {
            T![+=] => T![+],
            T![-=] => T![-],
            T![*=] => T![*],
            T![/=] => T![/],
            T![%=] => T![%],
            T![&=] => T![&],
            T![|=] => T![|],
            T![^=] => T![^],
            T![<<=] => T![<<],
            T![>>=] => T![>>],
            T![>>>=] => T![>>>],
            _ => return ExprKind::Assign { target, value },
        };
        let operation = Operation { operator, site: self.site(token), operand: value };
        ExprKind::CompoundAssign { target, operation }
    }

    fn lambda(&mut self, node: Node<'t>) -> Lambda {
        let list = node.child(SyntaxKind::LambdaParameters);
        let parameters = list.into_iter().flat_map(|it| it.children_of(SyntaxKind::Parameter));
        let parameters = parameters.map(|it| self.variable(it)).collect();
        let head_end = node.child(T![->]).unwrap_or(node).range().end();
        let head = self.map.add(TextRange::new(node.range().start(), head_end));
        let body = match node.child(SyntaxKind::Block) {
            Some(block) => Child::Stmt(self.stmt(Some(block))),
            None => Child::Expr(self.first_expr(node.children())),
        };
        Lambda { parameters, head, body }
    }

    pub(super) fn pattern(&mut self, node: Node<'t>) -> Pattern {
        if node.kind() != SyntaxKind::RecordPattern {
            return Pattern::Type(self.variable(node));
        }
        let ty = self.type_in(node);
        let components = node.children().filter(is_pattern);
        let components = with_stack(|| components.map(|it| self.pattern(it)).collect());
        Pattern::Record { ty, components, site: self.site(node) }
    }
}

fn operator_in(node: Node<'_>) -> Option<Node<'_>> {
    node.children().find(|child| child.kind().is_token() && !child.kind().is_trivia())
}
