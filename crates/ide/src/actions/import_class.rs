//! Imports a class for a simple name that means nothing.

use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken};
use nova_java_typeck::{Class, ClassKind, Known, Meaning, NameUse, Role};

use super::context::Context;
use super::draft::Draft;
use super::nodes::{child, identifier_in, name_of};
use super::{Action, ActionKind};

pub(super) fn fixes(context: &Context<'_, '_>, token: &SyntaxToken) -> Vec<Action> {
    let Some(node) = token.parent().filter(|it| may_be_simple_type_name(it, token)) else {
        return Vec::new();
    };
    let names = context.semantics.names_in(token.text_range());
    let is_found = |it: &NameUse<'_>| {
        it.range == token.text_range()
            && it.role != Role::Candidate
            && !matches!(it.meaning, Meaning::Package(_))
    };
    let name = name_of(token);
    let is_imported = || {
        let paths = context.parse.tree().imports().filter_map(|it| it.path());
        paths.filter_map(|it| it.segments().last()).any(|it| name_of(&it) == name)
    };
    if names.iter().any(is_found) || is_imported() {
        return Vec::new();
    }
    let mut classes = context.env.classes_named(context.scope(&node), name);
    classes.retain(|&it| !it.package.is_empty() && fits(context, &node, it));
    classes.sort_by_key(|it| (it.file().is_none(), it.package.as_str().len(), it.package.as_str()));
    let import = |class: &Class<'_>| {
        let (path, mut draft) = (class.package.join(name), Draft::without_types(context));
        draft.editor.add_import(path.as_str());
        let action = draft.finish(ActionKind::QuickFix, format!("Import `{path}`"))?;
        // The class that was meant may be in the part of the class path that is missing.
        Some(action.certain(classes.len() == 1 && !context.env.has_gaps()))
    };
    classes.iter().filter_map(import).collect()
}

fn may_be_simple_type_name(node: &SyntaxNode, token: &SyntaxToken) -> bool {
    use SyntaxKind::*;
    let is_first = token.kind() == Identifier && identifier_in(node).as_ref() == Some(token);
    let parent = node.parent().map(|it| it.kind());
    is_first
        && match node.kind() {
            ClassType => child(node, ClassType).is_none(),
            QualifiedName => parent == Some(Annotation),
            NameExpression => {
                matches!(parent, Some(FieldAccess | MethodInvocation | MethodReference))
            }
            _ => false,
        }
}

/// Whether a class could stand where the name in `node` does.
pub(super) fn fits<'a>(context: &Context<'_, 'a>, node: &SyntaxNode, class: Class<'a>) -> bool {
    use SyntaxKind::*;
    let (env, Some(parent)) = (context.env, node.parent()) else { return false };
    let has_member = |name: SyntaxToken| {
        let classes = env.hierarchy(class).classes;
        classes.iter().any(|it| it.item.members_named(name_of(&name)).next().is_some())
    };
    let takes_arguments = child(node, TypeArguments).is_none_or(|it| match it.children().count() {
        0 => !class.type_parameters.is_empty(),
        count => count == class.type_parameters.len(),
    });
    let is_throwable = || env.is_subtype(env.raw(class), env.known(Known::Throwable));
    let owner = parent.parent().map(|it| it.kind());
    takes_arguments
        && match parent.kind() {
            Annotation => class.is(ClassKind::Annotation) || node.text().contains_char('.'),
            ClassType | FieldAccess | MethodInvocation | MethodReference => {
                identifier_in(&parent).is_none_or(has_member)
            }
            ImplementsClause => class.is_interface(),
            ExtendsClause => class.is_interface() == (owner == Some(InterfaceDeclaration)),
            ClassInstanceCreation => {
                child(&parent, ClassBody).is_some() || !class.modifiers().is_abstract()
            }
            ThrowsClause | UnionType => is_throwable(),
            Parameter if owner == Some(CatchClause) => is_throwable(),
            _ => true,
        }
}
