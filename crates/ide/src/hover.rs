//! What to show about the name, keyword or literal under the pointer.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, T, TextRange, TextSize};
use nova_java_typeck::{Meaning, Semantics, Signature, Ty};

use crate::documentation::Documented;
use crate::name::{self, Name};
use crate::{Analysis, Documentation, FilePosition, QueryResult, cursor, rendering, signature};

/// A description of a name or a literal.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hover {
    /// The text that is described.
    pub range: TextRange,
    /// Java code: the declaration without its body, or a type. A call that could mean any of
    /// several overloads has a line for each.
    pub signature: String,
    /// A generic method or field with the types that it has here: `Integer get(Object key)`.
    pub instantiated: Option<String>,
    /// The class or package that declares it, if that is in another file: `java.util.Map`.
    pub container: Option<String>,
    /// The value of a constant or literal, written as Java.
    pub value: Option<String>,
    /// The declaration's Javadoc, or the one that it inherits. For a parameter, its `@param` text.
    pub documentation: Option<Documentation>,
}

impl Hover {
    fn new(range: TextRange, signature: String) -> Hover {
        let (instantiated, container, value, documentation) = Default::default();
        Hover { range, signature, instantiated, container, value, documentation }
    }
}

impl Analysis {
    /// A description of the name or literal at a position. On `var`, `this` and `super` it gives the
    /// type, and on `->` and `::` the method that is implemented.
    pub fn hover(&self, position: FilePosition) -> QueryResult<Option<Hover>> {
        self.semantics_at(position, |semantics, root| {
            let offset = position.offset;
            let keyword =
                || cursor::touching(&root, offset).find_map(|it| on_keyword(semantics, &it));
            Ok(match name::at(semantics, &root, offset) {
                Some(name) => Some(on_name(semantics, &root, &name)),
                None => on_literal(semantics, &root, offset).or_else(keyword),
            })
        })
    }
}

fn on_name<'a>(semantics: &Semantics<'a>, root: &SyntaxNode, name: &Name<'a>) -> Hover {
    let [meaning] = name.meanings[..] else {
        let first = Documented::new(semantics, name.meanings[0]);
        let line = |&it| declared(semantics, it, &first.other(it));
        return Hover::new(
            name.range,
            name.meanings.iter().map(line).collect::<Vec<_>>().join("\n"),
        );
    };
    let env = semantics.env;
    let user = cursor::token_after(root, name.range.start()).and_then(|it| it.parent());
    let fact = user.and_then(|it| semantics.fact(it.text_range()));
    let fact = fact.filter(|it| it.meaning == Some(meaning)).unwrap_or_default();
    let mut hover = on_declaration(semantics, name.range, meaning, fact.signature);
    if let (Meaning::Field(field), Some(ty)) = (meaning, fact.ty) {
        let [declared, here] = [env.field_type(field), ty].map(|it| env.show(it));
        hover.instantiated = (declared != here).then(|| format!("{here} {}", field.name()));
    }
    hover
}

/// `here` is the type that a method has where it is used.
fn on_declaration<'a>(
    semantics: &Semantics<'a>,
    range: TextRange,
    meaning: Meaning<'a>,
    here: Option<&Signature<'a>>,
) -> Hover {
    let (env, documented) = (semantics.env, Documented::new(semantics, meaning));
    let mut hover = Hover::new(range, declared(semantics, meaning, &documented));
    hover.documentation = documented.whole();
    if meaning.location().and_then(|it| it.origin.file()) != Some(semantics.file) {
        hover.container = rendering::container(env, meaning);
    }
    match (meaning, here) {
        (Meaning::Field(it), _) => {
            hover.value = env.field_constant(it).value().map(ToString::to_string)
        }
        (Meaning::Local(it), _) => hover.value = it.constant().map(ToString::to_string),
        (Meaning::Method(method), Some(here)) => {
            let [declared, shown] =
                [env.signature(method), here].map(|it| rendering::method(env, method, it));
            let is_known =
                !here.result.has_unknown() && !here.parameters.iter().any(|it| it.has_unknown());
            hover.instantiated = (is_known && declared != shown).then_some(shown);
        }
        _ => {}
    }
    hover
}

/// The declaration as it is written, unless the text leaves out its type or all of it.
fn declared<'a>(
    semantics: &Semantics<'a>,
    meaning: Meaning<'a>,
    documented: &Documented<'_, 'a>,
) -> String {
    let env = semantics.env;
    let is_written = |node: &&SyntaxNode| match meaning {
        Meaning::Local(local) => !local.item.ty.is_inferred() || local.ty(env).is_unknown(),
        Meaning::Method(_) => {
            matches!(
                node.kind(),
                SyntaxKind::MethodDeclaration | SyntaxKind::ConstructorDeclaration
            )
        }
        _ => true,
    };
    let written = documented.node.as_ref().filter(is_written);
    written.map_or_else(|| rendering::declaration(env, meaning), signature::of)
}

fn on_keyword<'a>(semantics: &Semantics<'a>, token: &SyntaxToken) -> Option<Hover> {
    let (env, range, parent) = (semantics.env, token.text_range(), token.parent()?);
    let of_type = |ty: Ty<'a>| {
        let class = ty.class().map(Meaning::Class);
        (!ty.is_unknown()).then(|| Hover {
            container: class.and_then(|it| rendering::container(env, it)),
            documentation: class.and_then(|it| Documented::new(semantics, it).whole()),
            ..Hover::new(range, env.show(ty))
        })
    };
    match token.kind() {
        T![var] => {
            of_type(semantics.inferred_variables(parent.parent()?.text_range()).first()?.1.ty(env))
        }
        T![this] | T![super] => of_type(semantics.fact(parent.text_range())?.ty?),
        T![->] | T![::] => {
            let (method, here) = env.functional_method(semantics.fact(parent.text_range())?.ty?)?;
            Some(on_declaration(semantics, range, Meaning::Method(method), Some(here)))
        }
        _ => None,
    }
}

fn on_literal(semantics: &Semantics<'_>, root: &SyntaxNode, offset: TextSize) -> Option<Hover> {
    let literal =
        cursor::touching(root, offset).find_map(|token| ast::Literal::cast(token.parent()?))?;
    if matches!(literal.token()?.kind(), T![true] | T![false] | T![null]) {
        return None;
    }
    // The sign counts as part of a number: `2147483648` is nothing without it.
    let negation = (literal.syntax().parent().and_then(ast::UnaryExpression::cast))
        .filter(|unary| unary.operator().is_some_and(|operator| operator.kind() == T![-]));
    let range = negation.map_or(literal.syntax().text_range(), |it| it.syntax().text_range());
    let fact = semantics.fact(range)?;
    let value = Some(fact.constant.value()?.to_string());
    Some(Hover { value, ..Hover::new(range, semantics.env.show(fact.ty?)) })
}
