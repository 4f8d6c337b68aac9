//! The kinds of mistake. Each gives a range and its new text, if the file has a place for it.

use fastrand::Rng;
use nova_java_syntax::SyntaxKind::{self, *};
use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxNode, TextRange};

type Mutation = Option<(TextRange, String)>;
type Mutator = fn(&SyntaxNode, &mut Rng) -> Mutation;

pub(super) const ALL: [(&str, Mutator); 14] = [
    ("modifier added", add_modifier),
    ("modifier removed", remove_modifier),
    ("supertype", |root, rng| change_type(root, rng, &[ExtendsClause, ImplementsClause])),
    ("bound", change_bound),
    ("result type", |root, rng| change_type(root, rng, &[MethodDeclaration])),
    ("variable type", |root, rng| {
        change_type(root, rng, &[Parameter, FieldDeclaration, LocalVariableDeclaration])
    }),
    ("type argument", |root, rng| change_type(root, rng, &[TypeArguments, WildcardType])),
    ("throws clause", change_throws),
    ("annotation", change_annotation),
    ("member deleted", |root, rng| {
        Some((
            pick(root, rng, |it| {
                has_parent(it, &[ClassBody, EnumBody]) && it.kind() != EnumConstant
            })?
            .text_range(),
            String::new(),
        ))
    }),
    ("statement deleted", |root, rng| {
        Some((
            pick(root, rng, |it| has_parent(it, &[Block, SwitchGroup, SwitchBlock]))?.text_range(),
            String::new(),
        ))
    }),
    ("statement moved", |root, rng| swap(root, rng, |it| has_parent(it, &[Block]))),
    ("expression", |root, rng| {
        swap(root, rng, |it| {
            ast::Expression::can_cast(it.kind()) && !has_parent(it, &[ExpressionStatement])
        })
    }),
    ("argument", |root, rng| swap(root, rng, |it| has_parent(it, &[ArgumentList]))),
];

fn pick(
    root: &SyntaxNode,
    rng: &mut Rng,
    is_wanted: impl Fn(&SyntaxNode) -> bool,
) -> Option<SyntaxNode> {
    rng.choice(root.descendants().filter(is_wanted).collect::<Vec<_>>())
}

fn has_parent(node: &SyntaxNode, kinds: &[SyntaxKind]) -> bool {
    node.parent().is_some_and(|it| kinds.contains(&it.kind()))
}

fn is_declaration(node: &SyntaxNode) -> bool {
    ast::Member::can_cast(node.kind()) && node.kind() != Initializer
        || matches!(node.kind(), Parameter | LocalVariableDeclaration)
}

/// The place before the first token of a declaration that is not a comment.
fn start_of(declaration: &SyntaxNode) -> Option<TextRange> {
    Some(TextRange::empty(
        declaration.children_with_tokens().find(|it| !it.kind().is_trivia())?.text_range().start(),
    ))
}

fn add_modifier(root: &SyntaxNode, rng: &mut Rng) -> Mutation {
    let declaration = pick(root, rng, is_declaration)?;
    let of_members =
        ["static", "final", "abstract", "private", "protected", "sealed", "default", "native"];
    let keyword =
        if ast::Member::can_cast(declaration.kind()) { rng.choice(of_members)? } else { "final" };
    let access = ast::Modifiers::cast(declaration.first_child()?)
        .and_then(|it| it.keywords().find(|it| matches!(it.text(), "public" | "protected")));
    let replaced = access.filter(|_| keyword.starts_with('p')).map(|it| it.text_range());
    Some((replaced.or(start_of(&declaration))?, format!("{keyword} ")))
}

fn remove_modifier(root: &SyntaxNode, rng: &mut Rng) -> Mutation {
    let keywords = root
        .descendants()
        .filter_map(ast::Modifiers::cast)
        .flat_map(|it| it.keywords().collect::<Vec<_>>());
    Some((rng.choice(keywords.collect::<Vec<_>>())?.text_range(), String::new()))
}

/// Some type that the file or `java.lang` has.
fn any_type(root: &SyntaxNode, rng: &mut Rng) -> Option<String> {
    match rng.u8(..3) {
        0 => rng
            .choice([
                "Object",
                "String",
                "Number",
                "Runnable",
                "Comparable<String>",
                "Exception",
                "Cloneable",
            ])
            .map(str::to_owned),
        _ => Some(
            pick(root, rng, |it| {
                matches!(it.kind(), ClassType | PrimitiveType | ArrayType)
                    && !has_parent(it, &[ClassType])
            })?
            .to_string(),
        ),
    }
}

fn change_type(root: &SyntaxNode, rng: &mut Rng, parents: &[SyntaxKind]) -> Mutation {
    let ty = pick(root, rng, |it| ast::Type::can_cast(it.kind()) && has_parent(it, parents))?;
    let erased =
        ty.to_string().split_once('<').map(|it| it.0.to_owned()).filter(|_| rng.u8(..4) == 0);
    Some((ty.text_range(), erased.or_else(|| any_type(root, rng))?))
}

fn change_bound(root: &SyntaxNode, rng: &mut Rng) -> Mutation {
    let parameter = pick(root, rng, |it| it.kind() == TypeParameter)?;
    let name = parameter.children_with_tokens().find(|it| it.kind() == Identifier)?;
    let bound =
        if rng.u8(..4) == 0 { String::new() } else { format!(" extends {}", any_type(root, rng)?) };
    Some((TextRange::new(name.text_range().end(), parameter.text_range().end()), bound))
}

fn change_throws(root: &SyntaxNode, rng: &mut Rng) -> Mutation {
    let clause =
        rng.choice(["", " throws Exception", " throws java.io.IOException", " throws Error"])?;
    let has_clause =
        |it: &SyntaxNode| it.next_sibling().is_some_and(|it| it.kind() == ThrowsClause);
    let list =
        pick(root, rng, |it| it.kind() == ParameterList && (!clause.is_empty() || has_clause(it)))?;
    let end = list
        .next_sibling()
        .filter(|_| has_clause(&list))
        .unwrap_or(list.clone())
        .text_range()
        .end();
    Some((TextRange::new(list.text_range().end(), end), clause.to_owned()))
}

fn change_annotation(root: &SyntaxNode, rng: &mut Rng) -> Mutation {
    let known = [
        "@Override",
        "@FunctionalInterface",
        "@SafeVarargs",
        "@Deprecated(1)",
        "@SuppressWarnings",
        "@SuppressWarnings(\"all\")",
    ];
    let annotation = if rng.bool() {
        rng.choice(known)?.to_owned()
    } else {
        pick(root, rng, |it| it.kind() == Annotation)?.to_string()
    };
    Some((start_of(&pick(root, rng, is_declaration)?)?, annotation + " "))
}

/// Puts a copy of one node in the place of another, both from one member.
fn swap(
    root: &SyntaxNode,
    rng: &mut Rng,
    is_wanted: impl Fn(&SyntaxNode) -> bool + Copy,
) -> Mutation {
    let target = pick(root, rng, is_wanted)?;
    let member = target
        .ancestors()
        .filter(|it| {
            matches!(it.kind(), MethodDeclaration | ConstructorDeclaration | FieldDeclaration)
        })
        .last()?;
    Some((target.text_range(), pick(&member, rng, is_wanted)?.to_string()))
}
