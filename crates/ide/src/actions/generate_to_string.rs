//! Writes a `toString` in the form that records have.

use nova_java_syntax::SyntaxKind;

use super::context::Context;
use super::generate_equals::of_arrays;
use super::targets::SelectedClass;
use super::{Action, ActionKind};

pub(super) fn action<'a>(context: &Context<'_, 'a>, target: &SelectedClass<'a>) -> Option<Action> {
    target.overridable(context, "toString", &[]).filter(|_| !target.fields.is_empty())?;
    let (env, mut draft) = (context.env, target.draft(context));
    let mut parts = Vec::new();
    for &field in &target.fields {
        let (name, ty) = (field.name(), env.field_type(field));
        let value = match ty.component() {
            Some(_) => format!("{}({name})", of_arrays(&mut draft, ty, "toString")?),
            None => name.to_string(),
        };
        let before =
            if parts.is_empty() { format!("{}[", target.class.name()) } else { ", ".to_owned() };
        parts.push(format!("\"{before}{name}=\" + {value}"));
    }
    let (annotation, string) =
        (draft.override_annotation()?, draft.class_named("java.lang.String")?);
    let text = parts.join("\n            + ");
    let code = format!("{annotation}public {string} toString() {{\n    return {text} + \"]\";\n}}");
    draft.add_member(&target.body, &[SyntaxKind::MethodDeclaration], code);
    draft.finish(ActionKind::Generate, "Generate `toString`")
}
