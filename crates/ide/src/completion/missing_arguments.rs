//! The parameters of a lambda have no type while the call around it lacks arguments, as in
//! `toMap(it -> it.`. Completion then looks at the text with those filled in.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, TextSize};

use super::context::{Context, Qualifier};
use crate::call::OpenCall;
use crate::cursor;

/// The text with `null` for each argument that a call lacks after the lambda at the cursor.
pub(super) fn filled_in(context: &Context<'_, '_>) -> Option<String> {
    let has_no_type = match context.qualifier {
        Qualifier::None => false,
        Qualifier::Unknown => true,
        Qualifier::Dot(it) | Qualifier::Colons(it) => it.ty().is_some_and(|it| it.is_unknown()),
    };
    let dot = context.previous.as_ref().filter(|_| has_no_type)?;
    let mut lambdas = dot.parent_ancestors().filter(|it| it.kind() == SyntaxKind::LambdaExpression);
    let (end, missing) = lambdas.find_map(|lambda| {
        let list = lambda.parent().filter(|it| it.kind() == SyntaxKind::ArgumentList)?;
        let given: Vec<_> =
            list.children().filter(|it| ast::Expression::can_cast(it.kind())).collect();
        let call = OpenCall::after(context.semantics, &cursor::previous(&lambda.first_token()?)?)?;
        let needed = call
            .overloads
            .iter()
            .map(|it| it.signature.parameters.len() - usize::from(it.method.is_varargs()));
        let missing = needed.filter(|&it| it >= given.len()).min()? - given.len();
        (missing > 0 && call.chosen.is_none())
            .then_some((given.last()?.text_range().end(), missing))
    })?;
    let (mut text, end) =
        (context.semantics.text().to_owned(), TextSize::max(end, context.word.end()));
    text.insert_str(end.into(), &", null".repeat(missing));
    Some(text)
}
