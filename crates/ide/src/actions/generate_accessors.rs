//! Writes getters and setters.

use nova_java_syntax::SyntaxKind;
use nova_java_typeck::{Field, Meaning, Name, Primitive};

use super::context::Context;
use super::targets::SelectedClass;
use super::{Action, ActionKind, names};

pub(super) fn getters<'a>(context: &Context<'_, 'a>, target: &SelectedClass<'a>) -> Option<Action> {
    generate(context, target, false)
}

pub(super) fn getters_and_setters<'a>(
    context: &Context<'_, 'a>,
    target: &SelectedClass<'a>,
) -> Option<Action> {
    generate(context, target, true)
}

fn generate<'a>(
    context: &Context<'_, 'a>,
    target: &SelectedClass<'a>,
    with_setters: bool,
) -> Option<Action> {
    let (env, class) = (context.env, target.class);
    let is_variable = |it: &Field<'a>| !it.modifiers().is_final();
    if with_setters && !target.fields.iter().any(is_variable) {
        return None;
    }
    let mut draft = target.draft(context);
    let (mut written, mut has_setter) = (Vec::<String>::new(), false);
    // A new method must not overload, override or shadow another, nor be overridden by one.
    let mut claim = |method: &str| {
        let name = Name::new(method);
        let visible = || env.visible_in(env.body_scope(class), |it| it == name);
        let is_free = written.iter().all(|it| it != method)
            && env.member_methods(env.declared_type(class), name).is_empty()
            && !visible().iter().any(|it| matches!(it.meaning, Meaning::Method(_)))
            && !env.is_declared_below(class, name);
        written.extend(is_free.then(|| method.to_owned()));
        is_free
    };
    for field in &target.fields {
        let (name, ty) = (field.name(), env.field_type(*field));
        let is_boolean = ty.primitive() == Some(Primitive::Boolean);
        let asks = name
            .as_str()
            .strip_prefix("is")
            .filter(|it| is_boolean && it.starts_with(char::is_uppercase));
        let property = names::capitalized(asks.unwrap_or(name.as_str()));
        let getter = format!("{}{property}", if is_boolean { "is" } else { "get" });
        if claim(&getter) {
            let code = format!("public {} {getter}() {{\n    return {name};\n}}", draft.ty(ty)?);
            draft.add_member(&target.body, &[SyntaxKind::MethodDeclaration], code);
        }
        let setter = format!("set{property}");
        if with_setters && is_variable(field) && claim(&setter) {
            let code = format!(
                "public void {setter}({} {name}) {{\n    this.{name} = {name};\n}}",
                draft.ty(ty)?
            );
            draft.add_member(&target.body, &[SyntaxKind::MethodDeclaration], code);
            has_setter = true;
        }
    }
    let nouns = if with_setters { "getters and setters" } else { "getters" };
    let title = format!("Generate {}", names::listed(&written, nouns));
    (has_setter == with_setters).then(|| draft.finish(ActionKind::Generate, title))?
}
