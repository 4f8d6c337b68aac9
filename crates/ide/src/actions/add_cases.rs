//! Adds the cases that a switch lacks.

use nova_java_parser::Feature;
use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, T};
use nova_java_typeck::{ClassKind, Meaning, MissingCase, Modifiers, Ty};

use super::context::Context;
use super::draft::Draft;
use super::names::{self, Names};
use super::nodes::{child, identifier_in, token_in};
use super::{Action, ActionKind};

/// For a switch that must be exhaustive. The new cases throw, until their code is written.
pub(super) fn fix<'a>(context: &Context<'_, 'a>, keyword: &SyntaxToken) -> Option<Action> {
    let switch = keyword.parent().filter(|it| !context.has_syntax_error(it))?;
    let selector = switch.first_child()?;
    let mut cases = Vec::new();
    for case in context.semantics.missing_cases(keyword.text_range()) {
        let case = with_patterns_only(context, case, false);
        cases.extend((!cases.contains(&case)).then_some(case));
    }
    let mut draft = Draft::new(context, context.scope(&selector));
    let placeholder = draft.placeholder()?;
    let is_all = |ty: Ty<'a>| {
        context.ty(&selector).is_some_and(|it| context.env.type_id(it) == context.env.type_id(ty))
    };
    if matches!(cases[..], [MissingCase::Any(ty)] if is_all(ty)) {
        append(context, &mut draft, &switch, &["default".to_owned()], Some(&placeholder))?;
        return draft.finish(ActionKind::QuickFix, "Add a `default`");
    }
    let label = |case| {
        Some(format!("case {}", pattern(context, &mut draft, &mut Names::around(&switch), case)?))
    };
    let labels = cases.iter().map(label).collect::<Option<Vec<_>>>()?;
    append(context, &mut draft, &switch, &labels, Some(&placeholder))?;
    draft.finish(ActionKind::QuickFix, format!("Add {}", names::listed(&labels, "missing cases")))
}

/// For a switch statement over an enum, which may leave constants out. The new cases do nothing.
pub(super) fn to_enum_switch(context: &Context<'_, '_>) -> Option<Action> {
    let keyword = context.word_at_cursor().filter(|it| it.kind() == T![switch])?;
    let switch = ast::SwitchStatement::cast(keyword.parent()?)?;
    let class = context.ty(switch.selector()?.syntax())?.class()?;
    if !class.is(ClassKind::Enum) || !context.is_valid(switch.syntax()) {
        return None;
    }
    let fields = context.env.declared_fields(class);
    let mut missing: Vec<_> =
        fields.filter(|it| it.modifiers().contains(Modifiers::ENUM_CONSTANT)).collect();
    for entry in switch.body()?.syntax().children() {
        let label = child(&entry, SyntaxKind::SwitchLabel)
            .filter(|it| token_in(it, T![default]).is_none())?;
        for item in label.children() {
            let name = identifier_in(&item)?;
            let Meaning::Field(constant) = context.meaning(&name)? else { return None };
            missing.retain(|&it| it != constant);
        }
    }
    let labels: Vec<_> = missing.iter().map(|it| format!("case {}", it.name())).collect();
    let mut draft = Draft::without_types(context);
    append(context, &mut draft, switch.syntax(), &labels, None)?;
    draft.finish(ActionKind::Generate, format!("Add {}", names::listed(&labels, "missing cases")))
}

/// A record pattern cannot hold a constant, so there it stands for all of its type.
fn with_patterns_only<'a>(
    context: &Context<'_, 'a>,
    case: MissingCase<'a>,
    is_nested: bool,
) -> MissingCase<'a> {
    match case {
        MissingCase::Constant(it) | MissingCase::QualifiedConstant(it) if is_nested => {
            MissingCase::Any(context.env.raw(it.class))
        }
        MissingCase::Record(class, components) => {
            let nested = components.into_iter().map(|it| with_patterns_only(context, it, true));
            MissingCase::Record(class, nested.collect())
        }
        other => other,
    }
}

fn pattern<'a>(
    context: &Context<'_, 'a>,
    draft: &mut Draft<'_, 'a>,
    taken: &mut Names,
    case: &MissingCase<'a>,
) -> Option<String> {
    Some(match case {
        MissingCase::Any(ty) => {
            let text = draft.ty(*ty).or_else(|| draft.ty(context.env.erasure(*ty)))?;
            format!("{text} {}", taken.take(&names::for_type(*ty)))
        }
        MissingCase::Constant(it) => it.name().to_string(),
        MissingCase::QualifiedConstant(it) => format!("{}.{}", draft.class(it.class)?, it.name()),
        MissingCase::Boolean(value) => value.to_string(),
        MissingCase::Record(class, components) => {
            let components = components.iter().map(|it| pattern(context, draft, taken, it));
            let components = components.collect::<Option<Vec<_>>>()?.join(", ");
            format!("{}({components})", draft.class(*class)?)
        }
    })
}

/// Adds entries in the form of those that are there.
fn append(
    context: &Context<'_, '_>,
    draft: &mut Draft<'_, '_>,
    switch: &SyntaxNode,
    labels: &[String],
    statement: Option<&str>,
) -> Option<()> {
    let block = child(switch, SyntaxKind::SwitchBlock).filter(|_| !labels.is_empty())?;
    let last_group = block.last_child().and_then(ast::SwitchGroup::cast);
    let has_rules = last_group.is_none() && context.has(Feature::SwitchRules);
    if let Some(group) = last_group {
        let falls_through = match group.statements().last() {
            Some(last) => context.semantics.can_complete(last.syntax().text_range())?,
            None => true,
        };
        if falls_through && switch.kind() == SyntaxKind::SwitchStatement {
            draft.editor.append(group.syntax(), "break;");
        }
    }
    for label in labels {
        let entry = match has_rules {
            true => format!("{label} -> {}", statement.unwrap_or("{}")),
            false => format!("{label}:\n    {}", statement.unwrap_or("break;")),
        };
        draft.editor.append(&block, entry);
    }
    Some(())
}
