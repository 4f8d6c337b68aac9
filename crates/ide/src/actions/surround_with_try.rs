//! Catches the checked exceptions that a statement lets through, and throws them on as unchecked.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{Code, SyntaxKind, SyntaxNode, SyntaxToken};
use nova_java_typeck::{Known, Meaning, Role, Ty};

use super::add_throws::most_general;
use super::context::Context;
use super::draft::Draft;
use super::names::Names;
use super::nodes::{child, identifier_in, is_expression, is_in_sequence, outermost_member};
use super::{Action, ActionKind};

pub(super) fn fix(context: &Context<'_, '_>, token: &SyntaxToken) -> Option<Action> {
    use SyntaxKind::*;
    let (env, code) = (context.env, code_around(token)?);
    if context.has_syntax_error(&code)
        || matches!(code.kind(), ThrowStatement | ConstructorInvocation)
    {
        return None;
    }
    let is_rule = code.kind() == ExpressionStatement && code.parent()?.kind() == SwitchRule;
    let thrower = if is_rule { code.first_child()? } else { code.clone() };
    let mut handled = handled_around(context, &code)?;
    let caught = most_general(env, &context.semantics.thrown_by(thrower.text_range()), &handled);
    if caught.is_empty() || caught.iter().any(|it| it.class().is_none()) {
        return None;
    }
    // What reached an outer handler or the caller before must still do so.
    handled.extend([Known::RuntimeException, Known::Error].map(|it| env.known(it)));
    handled.retain(|&it| caught.iter().any(|&by| env.is_subtype(it, by)));
    let passed = most_general(env, &handled, &[]);

    let mut draft = Draft::new(context, context.scope(&code));
    let name = Names::around(&code).take("e");
    let mut clauses = String::new();
    let wrapper = draft.class_named("java.lang.RuntimeException")?;
    for (types, thrown) in [(passed, name.clone()), (caught, format!("new {wrapper}({name})"))] {
        let types = types.iter().map(|&it| it.class().and_then(|_| draft.ty(it)));
        let types = types.collect::<Option<Vec<_>>>()?.join(" | ");
        if !types.is_empty() {
            clauses += &format!(" catch ({types} {name}) {{\n    throw {thrown};\n}}");
        }
    }
    let hole = Names::around(&code).take("$code");
    let attempt = |statement: &str| format!("try {{\n    {statement};\n}}{clauses}");
    let in_braces = |text: String| format!("{{\n    {}\n}}", text.replace('\n', "\n    "));
    let (template, filling) = match code.kind() {
        LocalVariableDeclaration => {
            let (declaration, name, value) = split(context, &mut draft, &code)?;
            (format!("{declaration};\n{}", attempt(&format!("{name} = {hole}"))), value)
        }
        _ if is_rule => {
            let yields = code.ancestors().nth(3)?.kind() == SwitchExpression;
            (in_braces(attempt(&format!("{}{hole}", if yields { "yield " } else { "" }))), thrower)
        }
        _ if is_expression(&code) => {
            let returns = !context.fact(&code.parent()?).signature?.result.is_void();
            (
                in_braces(attempt(&format!("{}{hole}", if returns { "return " } else { "" }))),
                thrower,
            )
        }
        _ if declares_for_later(context, &code) => return None,
        _ => (attempt(&hole), thrower),
    };
    draft.editor.replace(&code, Code::template(&template, &[(&hole, &filling)]));
    draft.finish(ActionKind::QuickFix, "Surround with `try`")
}

/// The statement around a token, with its labels, or the expression that is the body of a lambda.
fn code_around(token: &SyntaxToken) -> Option<SyntaxNode> {
    use SyntaxKind::*;
    token.parent().filter(|it| it.kind() != MethodReference)?;
    let mut around = token.parent_ancestors().take_while(|it| it.kind() != ClassBody);
    around.find(|it| match it.parent().map(|it| it.kind()) {
        Some(LambdaExpression) => true,
        Some(LabeledStatement) => false,
        _ if it.kind() == LocalVariableDeclaration => is_in_sequence(it),
        _ => ast::Statement::can_cast(it.kind()),
    })
}

/// The exceptions that are caught or declared around some code.
fn handled_around<'a>(context: &Context<'_, 'a>, code: &SyntaxNode) -> Option<Vec<Ty<'a>>> {
    use SyntaxKind::*;
    let mut handled = Vec::new();
    for (inner, outer) in code.ancestors().zip(code.ancestors().skip(1)) {
        match outer.kind() {
            TryStatement if matches!(inner.kind(), Block | ResourceList) => {
                for clause in ast::TryStatement::cast(outer)?.catch_clauses() {
                    let ty = clause.parameter()?.ty()?.syntax().clone();
                    let types =
                        if ty.kind() == UnionType { ty.children().collect() } else { vec![ty] };
                    for ty in types {
                        handled.push(context.qualifier(&ty)?.0);
                    }
                }
            }
            LambdaExpression => {
                handled.extend(context.fact(&outer).signature?.throws);
                break;
            }
            MethodDeclaration | ConstructorDeclaration => {
                let Meaning::Method(method) = context.meaning(&identifier_in(&outer)?)? else {
                    return None;
                };
                handled.extend(context.env.signature(method).throws);
                break;
            }
            ClassBody | EnumBody => break,
            _ => {}
        }
    }
    Some(handled)
}

/// The parts of `Type name = value;`, so that the variable can be declared before the `try`.
fn split<'a>(
    context: &Context<'_, 'a>,
    draft: &mut Draft<'_, 'a>,
    statement: &SyntaxNode,
) -> Option<(String, String, SyntaxNode)> {
    let declaration = ast::LocalVariableDeclaration::cast(statement.clone())?;
    let [declarator] = declaration.declarators().collect::<Vec<_>>().try_into().ok()?;
    let (name, value) =
        (identifier_in(declarator.syntax())?, declarator.initializer()?.syntax().clone());
    let Meaning::Local(local) = context.meaning(&name)? else { return None };
    // Annotations such as `@SuppressWarnings` are about the value, and would no longer reach it.
    if value.kind() == SyntaxKind::ArrayInitializer || !local.item.annotations.is_empty() {
        return None;
    }
    let written = declaration.ty()?.syntax().clone();
    let is_plain = written.kind() != SyntaxKind::VarType
        && child(declarator.syntax(), SyntaxKind::Dimension).is_none();
    let ty = if is_plain { written.to_string() } else { draft.ty(local.ty(context.env))? };
    let modifier = if local.is_final() { "final " } else { "" };
    Some((format!("{modifier}{ty} {name}"), name.to_string(), value))
}

/// Whether a statement declares a class or a pattern variable that the code after it uses.
fn declares_for_later(context: &Context<'_, '_>, statement: &SyntaxNode) -> bool {
    let range = statement.text_range();
    let names = outermost_member(statement).map(|it| context.semantics.names_in(it.text_range()));
    let (inside, outside): (Vec<_>, Vec<_>) =
        names.into_iter().flatten().partition(|it| range.contains_range(it.range));
    let mut declared = inside.iter().filter(|it| it.role == Role::Declaration);
    declared.any(|it| outside.iter().any(|later| later.meaning == it.meaning))
}
