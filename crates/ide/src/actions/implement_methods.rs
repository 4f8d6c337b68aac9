//! Writes the abstract methods that a class lacks.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxToken, is_identifier};
use nova_java_typeck::{Access, ClassKind, Modifiers};

use super::context::Context;
use super::draft::{Draft, MethodHeader};
use super::names::{self, Names};
use super::nodes::is_class_body;
use super::{Action, ActionKind};

pub(super) fn fix(context: &Context<'_, '_>, token: &SyntaxToken) -> Option<Action> {
    let owner = token.parent_ancestors().find(|it| {
        ast::TypeDeclaration::can_cast(it.kind())
            || matches!(it.kind(), SyntaxKind::ClassInstanceCreation | SyntaxKind::EnumConstant)
    })?;
    let body = owner.children().find(is_class_body)?;
    let class = context.class_with_body(&body)?;
    if class.has(Modifiers::INCOMPLETE) || class.is(ClassKind::Annotation) {
        return None;
    }
    let missing = context.env.methods_to_implement(class)?;
    let mut draft = Draft::new(context, context.env.body_scope(class));
    for &(method, signature) in &missing {
        let access = match method.modifiers().access() {
            Access::Public => "public ",
            Access::Protected => "protected ",
            Access::Package | Access::Private => "",
        };
        let mut taken = Names::default();
        let parameters = method.item.parameters.iter().zip(signature.parameters);
        let parameter_names: Vec<_> = parameters
            .map(|(parameter, &ty)| match parameter.name.name.as_str() {
                name if is_identifier(name, context.parse.level()) => taken.take(name),
                _ => taken.take(&names::for_type(ty)),
            })
            .collect();
        let header = MethodHeader {
            modifiers: &(draft.override_annotation()? + access),
            name: method.name(),
            parameter_names: &parameter_names,
            is_varargs: method.is_varargs(),
        };
        let stub = draft.method_stub(&header, signature)?;
        draft.editor.append(&body, stub);
    }
    let names: Vec<_> = missing.iter().map(|it| it.0.name().as_str()).collect();
    draft.finish(ActionKind::QuickFix, format!("Implement {}", names::listed(&names, "methods")))
}
