//! Writes a constructor that sets fields.

use nova_java_syntax::SyntaxKind;
use nova_java_typeck::{Access, ClassKind, Field, Method, Modifiers};

use super::context::Context;
use super::targets::SelectedClass;
use super::{Action, ActionKind, names};

pub(super) fn action<'a>(context: &Context<'_, 'a>, target: &SelectedClass<'a>) -> Option<Action> {
    let (env, class) = (context.env, target.class);
    let is_blank = |it: &Field<'a>| {
        it.modifiers().is_final()
            && !it.modifiers().is_static()
            && !it.item.initializer.is_present()
    };
    let is_chosen = |it: &Field<'a>| {
        target.fields.contains(it)
            && !it.modifiers().is_final()
            && !(target.is_whole && it.item.initializer.is_present())
    };
    let fields: Vec<_> =
        env.declared_fields(class).filter(|it| is_blank(it) || is_chosen(it)).collect();
    let has_blanks = fields.iter().any(is_blank);
    let existing = env.constructors(class);
    let is_implicit = |it: &Method<'a>| it.has(Modifiers::IMPLICIT);
    // An overload with as many parameters could draw calls to itself, or make them ambiguous.
    if fields.is_empty()
        || existing.iter().any(|it| it.accepts_count(fields.len()) || is_implicit(it) && !it.accepts_count(0))
        || has_blanks && class.item.initializers.iter().any(|it| !it.is_static)
        || !class.is(ClassKind::Enum) && !has_plain_super_constructor(context, target)
        // Field initializers may throw what all constructors declare (JLS 11.2.3).
        || existing.iter().all(|it| !it.item.throws.is_empty())
    {
        return None;
    }

    let mut draft = target.draft(context);
    let access = match class.modifiers().access() {
        _ if class.is(ClassKind::Enum) => "",
        Access::Public => "public ",
        Access::Protected => "protected ",
        Access::Package => "",
        Access::Private => "private ",
    };
    let (mut parameters, mut body) = (Vec::new(), String::new());
    for &field in &fields {
        let name = field.name();
        parameters.push(format!("{} {name}", draft.ty(env.field_type(field))?));
        body += &format!("    this.{name} = {name};\n");
    }
    let (name, after) =
        (class.name(), [SyntaxKind::ConstructorDeclaration, SyntaxKind::FieldDeclaration]);
    // The default constructor is there only while no other is.
    if existing.iter().any(is_implicit) && !has_blanks {
        draft.add_member(&target.body, &after, format!("{access}{name}() {{}}"));
    }
    draft.add_member(
        &target.body,
        &after,
        format!("{access}{name}({}) {{\n{body}}}", parameters.join(", ")),
    );
    let names: Vec<_> = fields.iter().map(|it| it.name().as_str()).collect();
    draft.finish(
        ActionKind::Generate,
        format!("Generate a constructor for {}", names::listed(&names, "fields")),
    )
}

/// Whether an implicit `super()` would be valid.
fn has_plain_super_constructor<'a>(context: &Context<'_, 'a>, target: &SelectedClass<'a>) -> bool {
    let (env, class) = (context.env, target.class);
    let Some(parent) = env.supertypes(class).superclass.and_then(|it| it.class()) else {
        return false;
    };
    let is_inner = parent.is_member() && !parent.modifiers().is_static();
    let has_outer = || {
        !class.modifiers().is_static()
            && class.outer.zip(parent.outer).is_some_and(|(own, outer)| env.is_subclass(own, outer))
    };
    let is_plain = |&it: &Method<'a>| {
        it.item.parameters.is_empty()
            && env.can_access(env.body_scope(class), None, parent, it.modifiers())
            && !env.signature(it).throws.iter().any(|&it| env.is_checked_exception(it))
    };
    (!is_inner || has_outer()) && env.constructors(parent).iter().any(is_plain)
}
