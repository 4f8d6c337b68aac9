//! The names of a file: identifiers, and the subjects of `@param` tags.

use nova_java_syntax::{
    Javadoc, SyntaxKind, SyntaxNode, SyntaxToken, TextRange, TextSize, identifier_name,
};
use nova_java_typeck::{Meaning, Role, Semantics};

use rustc_hash::FxHashMap;

use crate::{cursor, declaration};

/// A name in the text, and what it stands for.
pub(crate) struct Name<'a> {
    pub(crate) range: TextRange,
    /// Several for an import of overloads, or a call that fits none or many. Never none.
    pub(crate) meanings: Vec<Meaning<'a>>,
}

/// The name that a cursor touches, if its meaning is known.
pub(crate) fn at<'a>(
    semantics: &Semantics<'a>,
    root: &SyntaxNode,
    offset: TextSize,
) -> Option<Name<'a>> {
    let comment = cursor::touching(root, offset).find(|it| it.kind() == SyntaxKind::DocComment);
    let tags = comment.and_then(|it| Some(documented_parameters(&it, &Javadoc::parse(&it)?)));
    let tag = tags.into_iter().flatten().find(|(range, _)| range.contains_inclusive(offset));
    let mut uses = semantics.name_at(tag.as_ref().map_or(offset, |it| it.1.text_range().start()));
    uses.retain(|it| it.role != Role::Uncertain);
    let range = tag.map_or(uses.first()?.range, |it| it.0);
    Some(Name { range, meanings: uses.iter().map(|it| it.meaning).collect() })
}

/// The identifiers below `node` that spell `name`, with or without Unicode escapes.
pub(crate) fn spelled(node: &SyntaxNode, name: &str) -> impl Iterator<Item = SyntaxToken> {
    node.descendants_with_tokens().filter_map(|element| element.into_token()).filter(move |token| {
        token.kind() == SyntaxKind::Identifier && identifier_name(token.text()) == name
    })
}

/// For each `@param` in a doc comment, the name in it and the identifier that declares that name.
pub(crate) fn documented_parameters(
    comment: &SyntaxToken,
    javadoc: &Javadoc,
) -> Vec<(TextRange, SyntaxToken)> {
    // A stray comment's parent has parameters too, but the comment is not about them.
    let owner = comment.parent().filter(|_| comment.index() == 0);
    let parameters = owner.as_ref().map(parameters_by_subject).unwrap_or_default();
    let tags = javadoc.tags().filter(|tag| tag.name == "param" && !tag.is_inline);
    let documented = tags.filter_map(|tag| {
        let (subject, range) = tag.subject?;
        let brackets = TextSize::from(u32::from(subject.starts_with('<')));
        let range = TextRange::new(range.start() + brackets, range.end() - brackets);
        Some((range, parameters.get(subject)?.clone()))
    });
    documented.collect()
}

/// The names of a declaration's parameters, each under what `@param` calls it: `x` or `<T>`.
fn parameters_by_subject(owner: &SyntaxNode) -> FxHashMap<String, SyntaxToken> {
    use SyntaxKind::{ParameterList, RecordHeader, TypeParameter, TypeParameters};
    let lists = owner
        .children()
        .filter(|child| matches!(child.kind(), ParameterList | RecordHeader | TypeParameters));
    let parameters = lists.flat_map(|list| list.children()).filter_map(|parameter| {
        let token = declaration::kind(&parameter).and(declaration::name(&parameter))?;
        let name = identifier_name(token.text()).into_owned();
        Some((if parameter.kind() == TypeParameter { format!("<{name}>") } else { name }, token))
    });
    parameters.collect()
}
