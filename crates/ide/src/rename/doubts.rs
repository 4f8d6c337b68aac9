//! Uses of a name that the checker cannot see, or cannot be sure of.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{Severity, SyntaxKind, SyntaxNode};
use nova_java_typeck::{Class, Constancy, Meaning, Modifiers, Semantics};

use super::RenameError;
use crate::name;

/// Whether a member has a syntax error, so that its names may have been misread.
pub(super) fn is_broken(semantics: &Semantics<'_>, member: &SyntaxNode) -> bool {
    let errors = semantics.syntax_diagnostics().into_iter();
    let mut errors = errors.filter(|it| it.severity() == Severity::Error);
    errors.any(|it| member.text_range().intersect(it.range()).is_some())
}

/// JLS 6.3.2: a pattern variable is in scope after an `if` whose branch cannot complete normally.
/// That is not known of a loop whose condition may or may not be a constant, so neither is the
/// meaning of `word` after that `if`.
pub(super) fn check_binding(
    semantics: &Semantics<'_>,
    declaration: &SyntaxNode,
    word: &str,
) -> Result<(), RenameError> {
    let may_be_endless = |node: SyntaxNode| {
        use SyntaxKind::{DoStatement, ForStatement, WhileStatement};
        let is_loop = matches!(node.kind(), WhileStatement | DoStatement | ForStatement);
        let condition = node.children().find(|it| is_loop && ast::Expression::can_cast(it.kind()));
        let fact = condition.and_then(|it| semantics.fact(it.text_range()));
        fact.is_some_and(|it| matches!(it.constant, Constancy::Unknown))
    };
    let doubtful = || {
        let pattern = Some(declaration).filter(|it| it.kind() == SyntaxKind::TypePattern)?;
        let statement = pattern.ancestors().find(|it| ast::Statement::can_cast(it.kind()))?;
        let statement = Some(statement).filter(|it| it.kind() == SyntaxKind::IfStatement)?;
        statement.descendants().find(|it| may_be_endless(it.clone()))?;
        let block =
            statement.ancestors().skip(1).find(|it| it.kind() != SyntaxKind::LabeledStatement)?;
        name::spelled(&block, word).find(|it| {
            it.text_range().start() >= statement.text_range().end()
                && it.parent().is_some_and(|it| it.kind() == SyntaxKind::NameExpression)
        })
    };
    doubtful().map_or(Ok(()), |it| Err(RenameError::UncertainUse(it.text_range())))
}

/// Refuses a declaration of this file after which Lombok names members: a field with a getter, a
/// parameter that a builder sets, or a class with a builder.
pub(super) fn check_lombok<'a>(
    semantics: &Semantics<'a>,
    meaning: Meaning<'a>,
) -> Result<(), RenameError> {
    let env = semantics.env;
    let Some(own) = semantics.declaration(meaning).filter(|_| semantics.text().contains("lombok"))
    else {
        return Ok(());
    };
    let is_generated = |it: Meaning<'a>| {
        it.modifiers().contains(Modifiers::IMPLICIT)
            && !it.modifiers().contains(Modifiers::COMPONENT)
    };
    let is_named_after = |it: Meaning<'a>| match (it, meaning) {
        (Meaning::Class(generated), Meaning::Class(class)) => {
            generated.name().as_str().starts_with(class.name().as_str())
        }
        (Meaning::Method(method), _) if method.is_constructor() => false,
        _ => semantics.declaration(it).is_some_and(|it| it.name_range == own.name_range),
    };
    let mut classes: Vec<Class<'a>> = semantics.classes().filter(|it| it.outer.is_none()).collect();
    classes.extend(semantics.local_classes_where(|body| body.contains_range(own.name_range)));
    while let Some(class) = classes.pop() {
        let nested =
            (0..class.item.classes.len() as u32).filter_map(|it| env.member_class(class, it));
        let fields = env.declared_fields(class).map(Meaning::Field);
        let methods = env.declared_methods(class).map(Meaning::Method);
        let mut members = fields.chain(methods).chain(nested.clone().map(Meaning::Class));
        if members.any(|it| is_generated(it) && is_named_after(it)) {
            return Err(RenameError::NamesGeneratedMembers(own.name_range));
        }
        classes.extend(nested);
    }
    Ok(())
}
