//! The names of a file: identifiers, and the links and `@param` tags of doc comments.

use std::cell::LazyCell;

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{
    Javadoc, SyntaxKind, SyntaxNode, SyntaxToken, TextRange, TextSize, identifier_name,
};
use nova_java_typeck::{Meaning, Modifiers, NameUse, Role, Semantics};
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
    let mut uses = uses_at(semantics, root, offset);
    uses.retain(|it| it.role != Role::Uncertain);
    Some(Name { range: uses.first()?.range, meanings: uses.iter().map(|it| it.meaning).collect() })
}

/// All that the name at a cursor may mean, in code or in a doc comment.
pub(crate) fn uses_at<'a>(
    semantics: &Semantics<'a>,
    root: &SyntaxNode,
    offset: TextSize,
) -> Vec<NameUse<'a>> {
    let comment = cursor::touching(root, offset).find(|it| it.kind() == SyntaxKind::DocComment);
    let is_touched = |range: TextRange| range.contains_inclusive(offset);
    let documented = comment.map(|it| in_comment(semantics, &it, is_touched));
    let mut uses =
        documented.filter(|it| !it.is_empty()).unwrap_or_else(|| semantics.name_at(offset));
    // The name of an enum constant also calls a constructor, and that of a record component also
    // declares an accessor.
    let declared = uses.iter().filter(|it| it.role == Role::Declaration);
    if let Some(&own) = declared.min_by_key(|it| !matches!(it.meaning, Meaning::Field(_))) {
        uses = vec![own];
    }
    uses
}

/// Like [`at`], for going somewhere. `A` in `new A()` leads to the constructor if one is written,
/// and a constructor that is not written to its class.
pub(crate) fn destination_at<'a>(
    semantics: &Semantics<'a>,
    root: &SyntaxNode,
    offset: TextSize,
) -> Option<Name<'a>> {
    let mut name = callee_at(semantics, root, offset)?;
    for meaning in &mut name.meanings {
        if let Meaning::Method(method) = *meaning
            && method.is_constructor()
            && method.has(Modifiers::IMPLICIT)
        {
            *meaning = Meaning::Class(method.class);
        }
    }
    Some(name)
}

/// Like [`at`], but `A` in `new A()` is the constructor. A qualified name stays the class, and so
/// does the supertype of an anonymous class.
pub(crate) fn callee_at<'a>(
    semantics: &Semantics<'a>,
    root: &SyntaxNode,
    offset: TextSize,
) -> Option<Name<'a>> {
    let name = at(semantics, root, offset)?;
    let constructors = || {
        let keyword = cursor::code_token_before(root, name.range.start())?;
        let creation = ast::ClassInstanceCreation::cast(keyword.parent()?)?;
        if creation.body().is_some() || created_class(&keyword)?.text_range() != name.range {
            return None;
        }
        Some(at(semantics, root, keyword.text_range().start())?.meanings)
    };
    Some(Name { meanings: constructors().unwrap_or(name.meanings), range: name.range })
}

/// The names of a doc comment for which `is_wanted` holds: those in links, and after `@param`.
pub(crate) fn in_comment<'a>(
    semantics: &Semantics<'a>,
    comment: &SyntaxToken,
    is_wanted: impl Fn(TextRange) -> bool,
) -> Vec<NameUse<'a>> {
    let Some(javadoc) = Javadoc::parse(comment) else { return Vec::new() };
    let mut found = Vec::new();
    for (range, name) in documented_parameters(comment, &javadoc) {
        let meaning = is_wanted(range).then(|| declared_by(semantics, &name)).flatten();
        found.extend(meaning.map(|meaning| NameUse { range, meaning, role: Role::Use }));
    }
    let subject = LazyCell::new(|| member_around(semantics, comment));
    for link in javadoc.references() {
        let parameters = link.parameters.iter().flatten().map(|it| &it.path);
        let paths = [&link.path].into_iter().chain(parameters).chain(&link.type_arguments);
        if paths.flatten().chain(&link.member).any(|it| is_wanted(it.range)) {
            let names = semantics.names_in_link(*subject, &link);
            found.extend(names.into_iter().filter(|it| is_wanted(it.range)));
        }
    }
    found
}

/// What an identifier declares. A record component is its field.
pub(crate) fn declared_by<'a>(
    semantics: &Semantics<'a>,
    name: &SyntaxToken,
) -> Option<Meaning<'a>> {
    let uses = semantics.name_at(name.text_range().start()).into_iter();
    let declared = uses.filter(|it| it.role == Role::Declaration).map(|it| it.meaning);
    declared.min_by_key(|it| !matches!(it, Meaning::Field(_)))
}

/// The innermost named class or member around a token. A doc comment is within its subject.
pub(crate) fn member_around<'a>(
    semantics: &Semantics<'a>,
    token: &SyntaxToken,
) -> Option<Meaning<'a>> {
    token.parent_ancestors().find_map(|node| {
        let is_variable = |it: &SyntaxNode| it.kind() == SyntaxKind::VariableDeclarator;
        let is_field = node.kind() == SyntaxKind::FieldDeclaration;
        let node = if is_field { node.children().find(is_variable)? } else { node };
        declaration::kind(&node).filter(|&it| !declaration::is_local(it))?;
        declared_by(semantics, &declaration::name(&node)?)
    })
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
    // The parameters of a compact constructor are the components of its record.
    let owner = owner.and_then(|it| match it.kind() {
        SyntaxKind::CompactConstructorDeclaration => it.ancestors().nth(2),
        _ => Some(it),
    });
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

/// The simple name of the class after a `new`.
pub(crate) fn created_class(keyword: &SyntaxToken) -> Option<SyntaxToken> {
    let class = keyword.parent()?.children().find(|it| it.kind() == SyntaxKind::ClassType)?;
    declaration::name(&class).filter(|it| it.text_range().start() > keyword.text_range().start())
}
