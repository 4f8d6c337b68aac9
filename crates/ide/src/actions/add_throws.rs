//! Declares the checked exceptions that a method or constructor lets through.

use nova_java_syntax::{SyntaxKind, SyntaxToken, TextEdit, TextRange};
use nova_java_typeck::{ClassKind, Env, Meaning, Method, Modifiers, Ty};

use super::context::Context;
use super::draft::Draft;
use super::nodes::{child, identifier_in};
use super::{Action, ActionKind};

pub(super) fn fix(context: &Context<'_, '_>, token: &SyntaxToken) -> Option<Action> {
    use SyntaxKind::*;
    let env = context.env;
    let declaration = token.parent_ancestors().find(|it| {
        matches!(
            it.kind(),
            MethodDeclaration | ConstructorDeclaration | LambdaExpression | ClassBody
        )
    })?;
    let parameters = child(&declaration, ParameterList)
        .filter(|_| token.parent().is_some_and(|it| it.kind() != MethodReference))?;
    let body = child(&declaration, Block)?;
    let Meaning::Method(method) = context.meaning(&identifier_in(&declaration)?)? else {
        return None;
    };
    let declared = env.signature(method).throws;
    let thrown = context.semantics.thrown_by(body.text_range());
    let missing = most_general(env, &thrown, declared);
    if missing.is_empty() || !may_throw(env, method, &missing) {
        return None;
    }
    let mut draft = Draft::new(context, context.semantics.scope_at(body.text_range().start()));
    let names = missing.iter().map(|&it| draft.ty(it)).collect::<Option<Vec<_>>>()?.join(", ");
    let header_end = body.prev_sibling().unwrap_or(parameters);
    let text = match header_end.kind() {
        ThrowsClause => format!(", {names}"),
        _ => format!(" throws {names}"),
    };
    let imports = draft.imports()?;
    let imports = imports.replacements().iter().map(|it| (it.range, it.text.clone()));
    let clause = (TextRange::empty(header_end.text_range().end()), text);
    let edit = TextEdit::from_replacements(imports.chain([clause])).ok()?;
    Some(Action::new(ActionKind::QuickFix, format!("Add `throws {names}`"), context.file(), edit))
}

/// Those of `thrown` that neither another of them nor one of `handled` includes.
pub(super) fn most_general<'a>(
    env: &'a Env<'a>,
    thrown: &[Ty<'a>],
    handled: &[Ty<'a>],
) -> Vec<Ty<'a>> {
    let mut found = Vec::<Ty<'a>>::new();
    for ty in thrown.iter().map(|&it| env.upward_projection(it)) {
        if !handled.iter().chain(&found).any(|&it| env.is_subtype(ty, it)) {
            found.retain(|&it| !env.is_subtype(it, ty));
            found.push(ty);
        }
    }
    found
}

/// JLS 8.4.8.3, 8.10.3, 8.10.4
fn may_throw<'a>(env: &'a Env<'a>, method: Method<'a>, exceptions: &[Ty<'a>]) -> bool {
    let class = method.class;
    let components = &class.item.components;
    let is_part_of_record = class.is(ClassKind::Record)
        && match method.is_constructor() {
            true => !method.has(Modifiers::DELEGATING),
            false => {
                method.item.parameters.is_empty()
                    && components.iter().any(|it| it.name.name == method.name())
            }
        };
    let allows = |overridden: Method<'a>| {
        let allowed = env.signature_in(overridden, env.declared_type(class)).throws;
        most_general(env, exceptions, allowed).is_empty()
    };
    // Nothing could catch what the constructor of an enum constant throws.
    let is_of_enum = method.is_constructor() && class.is(ClassKind::Enum);
    let is_alone = method.is_constructor() || method.modifiers().is_private();
    !is_part_of_record
        && !is_of_enum
        && (is_alone || !env.hierarchy(class).has_unknown_members)
        && env.overridden_methods(method).into_iter().all(allows)
}
