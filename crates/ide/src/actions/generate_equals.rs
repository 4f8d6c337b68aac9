//! Writes `equals` and `hashCode`, which must agree and so come together.

use nova_java_syntax::SyntaxKind;
use nova_java_typeck::{Method, Modifiers, Primitive, Ty};

use super::context::Context;
use super::draft::Draft;
use super::targets::SelectedClass;
use super::{Action, ActionKind, names};

pub(super) fn action<'a>(context: &Context<'_, 'a>, target: &SelectedClass<'a>) -> Option<Action> {
    let (env, class) = (context.env, target.class);
    let equals = target.overridable(context, "equals", &[env.object()])?;
    let hash_code = target.overridable(context, "hashCode", &[])?;
    let is_own = |it: Method<'a>| env.raw(it.class) != env.object() && !it.has(Modifiers::ABSTRACT);
    let fields: Vec<_> =
        target.fields.iter().filter(|it| !it.modifiers().contains(Modifiers::TRANSIENT)).collect();
    // An interface that declares `equals`, such as `List`, says itself what is equal.
    let is_specified = env.hierarchy(class).classes.iter().any(|&it| {
        it.is_interface()
            && it.name() != "Comparator"
            && env.declared_methods_named(it, equals.name()).next().is_some()
    });
    if fields.is_empty() || is_own(equals) != is_own(hash_code) || is_specified {
        return None;
    }

    let (mut draft, scope) = (target.draft(context), env.body_scope(class));
    let [object, other] = ["object", "other"].map(|it| names::unshadowing(context, scope, it));
    let (mut comparisons, mut hashed) = (Vec::new(), Vec::new());
    if is_own(equals) {
        comparisons.push(format!("super.equals({object})"));
        hashed.push("super.hashCode()".to_owned());
    }
    for field in fields {
        let (name, ty) =
            (field.name(), Some(env.field_type(*field)).filter(|it| !it.is_unknown())?);
        comparisons.push(match ty.primitive() {
            Some(it @ (Primitive::Float | Primitive::Double)) => {
                let class = draft.class(env.boxed(env.primitive(it)).class()?)?;
                format!("{class}.compare({name}, {other}.{name}) == 0")
            }
            Some(_) => format!("{name} == {other}.{name}"),
            None if ty.component().is_some() => {
                format!("{}({name}, {other}.{name})", of_arrays(&mut draft, ty, "equals")?)
            }
            None => format!(
                "{}.equals({name}, {other}.{name})",
                draft.class_named("java.util.Objects")?
            ),
        });
        hashed.push(match ty.component() {
            Some(_) => format!("{}({name})", of_arrays(&mut draft, ty, "hashCode")?),
            None => name.to_string(),
        });
    }
    let wildcards = vec![env.unbounded_wildcard(); class.type_parameters.len()];
    let own = draft.ty(env.class_type(
        class,
        &wildcards,
        env.declared_type(class).class_type()?.outer,
    ))?;
    let (annotation, root) = (draft.override_annotation()?, draft.ty(env.object())?);
    let (objects, comparisons) =
        (draft.class_named("java.util.Objects")?, comparisons.join("\n            && "));
    let equals = format!(
        "{annotation}public boolean equals({root} {object}) {{
    if ({object} == null || getClass() != {object}.getClass()) {{
        return false;
    }}
    {own} {other} = ({own}) {object};
    return {comparisons};
}}"
    );
    let hash_code = format!(
        "{annotation}public int hashCode() {{\n    return {objects}.hash({});\n}}",
        hashed.join(", ")
    );
    draft.add_member(&target.body, &[SyntaxKind::MethodDeclaration], equals);
    draft.add_member(&target.body, &[SyntaxKind::MethodDeclaration], hash_code);
    draft.finish(ActionKind::Generate, "Generate `equals` and `hashCode`")
}

/// The method of `Arrays` that does for the contents of an array what `method` does for an object.
pub(super) fn of_arrays<'a>(
    draft: &mut Draft<'_, 'a>,
    array: Ty<'a>,
    method: &str,
) -> Option<String> {
    let arrays = draft.class_named("java.util.Arrays")?;
    Some(match array.component()?.component() {
        Some(_) => format!("{arrays}.deep{}", names::capitalized(method)),
        None => format!("{arrays}.{method}"),
    })
}
