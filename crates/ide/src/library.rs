//! Finds the declaration of a library's class or member in the library's source text.
//!
//! That text is not compiled, so names in it are not resolved. Overloads are told apart by how the
//! erasures of their parameters are written.

use std::sync::Arc;

use nova_java_db::{LibrarySource, ParsedSource};
use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, identifier_name};
use nova_java_typeck::{Class, ClassId, Env, Meaning, Method, Name};

use crate::{SymbolKind, declaration};

/// A declaration in a file of a library.
pub(crate) struct LibraryDeclaration {
    pub(crate) source: Arc<LibrarySource>,
    /// In the sense of [`declaration`].
    pub(crate) node: SyntaxNode,
}

/// The declaration of a class or member of a library, if the library's text spells it out.
pub(crate) fn declaration<'a>(
    env: &'a Env<'a>,
    meaning: Meaning<'a>,
) -> Option<LibraryDeclaration> {
    let class = if let Meaning::Class(class) = meaning { class } else { meaning.owner()? };
    let ClassId::Library { library, package, name } = class.id? else { return None };
    let binary_name = package.join(name).as_str().replace('.', "/");
    let ParsedSource { source, parse } = library.source_of(env.db, &binary_name)?;
    let class_node = find_class(parse.syntax(), class)?;
    let node = match meaning {
        Meaning::Field(field) => members_named(&class_node, field.name()).find_map(as_variable)?,
        Meaning::Method(method) => find_method(env, &class_node, method)?,
        _ => class_node,
    };
    Some(LibraryDeclaration { source, node })
}

fn find_class(root: SyntaxNode, class: Class<'_>) -> Option<SyntaxNode> {
    let from_innermost: Vec<_> = class.with_outer_classes().collect();
    from_innermost.iter().rev().try_fold(root, |outer, class| {
        members_named(&outer, class.name()).find(|it| ast::TypeDeclaration::can_cast(it.kind()))
    })
}

/// The declarations of one name directly within a class or a file.
fn members_named(owner: &SyntaxNode, name: Name) -> impl Iterator<Item = SyntaxNode> + use<> {
    use SyntaxKind::{ClassBody, EnumBody, FieldDeclaration, RecordHeader};
    let opened = |kinds: &'static [SyntaxKind]| {
        move |node: SyntaxNode| match kinds.contains(&node.kind()) {
            true => node.children().collect(),
            false => vec![node],
        }
    };
    let members = owner.children().flat_map(opened(&[ClassBody, EnumBody, RecordHeader]));
    members.flat_map(opened(&[FieldDeclaration])).filter(move |it| is_named(it, name.as_str()))
}

fn is_named(node: &SyntaxNode, name: &str) -> bool {
    declaration::name(node).is_some_and(|it| identifier_name(it.text()) == name)
}

fn as_variable(node: SyntaxNode) -> Option<SyntaxNode> {
    use SymbolKind::{EnumConstant, Field, RecordComponent};
    matches!(declaration::kind(&node)?, Field | EnumConstant | RecordComponent).then_some(node)
}

fn find_method<'a>(env: &'a Env<'a>, class: &SyntaxNode, method: Method<'a>) -> Option<SyntaxNode> {
    let erasures = env.signature(method).parameters.iter().map(|&it| env.denote(env.erasure(it)));
    let wanted: Vec<_> = erasures.collect();
    let kind = Meaning::Method(method).kind();
    let namesakes = || members_named(class, method.shown_name());
    let scored = namesakes().filter(|it| declaration::kind(it) == Some(kind));
    let best = scored.filter_map(|it| Some((fit(&it, &wanted)?, it))).max_by_key(|it| it.0);
    let component = || {
        let is_accessor = kind == SymbolKind::Method && wanted.is_empty();
        namesakes().find(|it| is_accessor && it.kind() == SyntaxKind::RecordComponent)
    };
    best.map(|it| it.1).or_else(component)
}

/// How well a method's parameters fit these canonical names, if they can be the same. A name is
/// absent if its class is not on the class path.
///
/// Each segment that agrees counts, so `java.sql.Date` is preferred to `Date` where it fits, and
/// each that does not counts against it: a member class may be named through a subclass.
fn fit(method: &SyntaxNode, wanted: &[Option<String>]) -> Option<isize> {
    let written = parameters(method);
    if written.len() != wanted.len() {
        return None;
    }
    let score = |(parameter, wanted): (&SyntaxNode, &Option<String>)| {
        let Some(wanted) = wanted else { return Some(0) };
        let written = erasure_of(parameter)?;
        let pairs = written.rsplit('.').zip(wanted.rsplit('.'));
        let mut agreements = pairs.map(|(written, wanted)| written == wanted);
        agreements.next().filter(|&is_same_simple_name| is_same_simple_name)?;
        Some(agreements.map(|agrees| if agrees { 1 } else { -2 }).sum::<isize>())
    };
    written.iter().zip(wanted).map(score).sum()
}

/// The parameters of a method or constructor. Those of a compact one are its record's components.
pub(crate) fn parameters(method: &SyntaxNode) -> Vec<SyntaxNode> {
    use SyntaxKind::*;
    let is_compact = method.kind() == CompactConstructorDeclaration;
    let owner = method.ancestors().nth(if is_compact { 2 } else { 0 });
    let lists = owner.into_iter().flat_map(|it| it.children());
    let lists = lists.filter(|it| matches!(it.kind(), ParameterList | RecordHeader));
    let all = lists.flat_map(|it| it.children());
    all.filter(|it| matches!(it.kind(), Parameter | RecordComponent)).collect()
}

/// The erasure of a parameter's type (JLS 4.6), with names as they are written: `Map.Entry[]`.
fn erasure_of(parameter: &SyntaxNode) -> Option<String> {
    /// Only a cycle of bounds is longer.
    const MOST_BOUNDS: usize = 32;
    let dimensions_of = |node: &SyntaxNode| {
        let parts = node.children_with_tokens();
        parts.filter(|it| matches!(it.kind(), SyntaxKind::Dimension | SyntaxKind::Ellipsis)).count()
    };
    let mut dimensions = dimensions_of(parameter);
    let mut ty = parameter.children().find_map(ast::Type::cast)?;
    if let ast::Type::ArrayType(array) = &ty {
        dimensions += dimensions_of(array.syntax());
        ty = array.element_type()?;
    }
    for _ in 0..MOST_BOUNDS {
        let name = written_name(&ty)?;
        match type_parameter_named(ty.syntax(), &name).map(|it| it.bounds().next()) {
            Some(Some(bound)) => ty = bound,
            Some(None) => return Some("java.lang.Object".to_owned() + &"[]".repeat(dimensions)),
            None => return Some(name + &"[]".repeat(dimensions)),
        }
    }
    None
}

fn written_name(ty: &ast::Type) -> Option<String> {
    let class = match ty {
        ast::Type::PrimitiveType(it) => return Some(it.keyword()?.text().to_owned()),
        ast::Type::ClassType(it) => it.clone(),
        _ => return None,
    };
    let segments = std::iter::successors(Some(class), ast::ClassType::qualifier);
    let segments = segments.map(|it| Some(identifier_name(it.identifier()?.text()).into_owned()));
    let mut segments = segments.collect::<Option<Vec<_>>>()?;
    segments.reverse();
    Some(segments.join("."))
}

fn type_parameter_named(at: &SyntaxNode, name: &str) -> Option<ast::TypeParameter> {
    let lists = at.ancestors().filter_map(|it| it.children().find_map(ast::TypeParameters::cast));
    lists.flat_map(|it| it.parameters()).find(|it| is_named(it.syntax(), name))
}
