//! What stands before a dot.
//!
//! Half-typed code may be parsed as anything: with the next line, `list.` can be the type of a
//! variable. So a chain of names is read from the tokens, and only other expressions from the tree.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, T, identifier_name};
use nova_java_typeck::{Name, Receiver, Scope, Semantics};

use crate::cursor;

/// Names joined by dots.
pub(crate) struct Chain {
    /// Empty if the chain ends in something else.
    names: Vec<Name>,
    /// The last token of the expression that the names are members of.
    head: Option<SyntaxToken>,
    /// The token before all of it.
    pub(crate) previous: Option<SyntaxToken>,
}

/// What the first name of a chain can be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Start {
    Anything,
    TypeOrPackage,
    Package,
}

impl Chain {
    /// The `.` or `::` that a member's name after `previous` belongs to. Type arguments may lie between.
    pub(crate) fn dot_at(previous: &SyntaxToken) -> Option<SyntaxToken> {
        let arguments = previous.parent().filter(|it| it.kind() == SyntaxKind::TypeArguments);
        let dot = match arguments.filter(|_| previous.kind() == T![>]) {
            Some(arguments) => cursor::previous(&arguments.first_token()?)?,
            None => previous.clone(),
        };
        matches!(dot.kind(), T![.] | T![::]).then_some(dot)
    }

    /// The chain that ends before a `.` or a `::`.
    pub(crate) fn before(dot: &SyntaxToken) -> Chain {
        Chain::ending_with(cursor::previous(dot))
    }

    pub(crate) fn ending_with(last: Option<SyntaxToken>) -> Chain {
        const MOST_NAMES: usize = 256;
        let mut chain = Chain { names: Vec::new(), head: last, previous: None };
        while chain.names.len() < MOST_NAMES
            && let Some(name) = chain.head.take_if(|it| it.kind() == SyntaxKind::Identifier)
        {
            chain.names.push(Name::new(&identifier_name(name.text())));
            match cursor::previous(&name) {
                Some(dot) if dot.kind() == T![.] => chain.head = cursor::previous(&dot),
                other => chain.previous = other,
            }
        }
        if let Some(head) = &chain.head {
            let start = head_node(head).map_or(head.text_range(), |it| it.text_range()).start();
            chain.previous =
                head.parent().and_then(|it| cursor::code_token_before(&it.tree_top(), start));
        }
        chain.names.reverse();
        chain
    }

    /// Whether it consists of names alone.
    pub(crate) fn is_plain(&self) -> bool {
        self.head.is_none()
    }

    pub(crate) fn resolve<'a>(
        &self,
        semantics: &Semantics<'a>,
        scope: Scope<'a>,
        start: Start,
    ) -> Option<Receiver<'a>> {
        let (env, mut names) = (semantics.env, self.names.iter().copied());
        let first = match (&self.head, start) {
            (Some(head), _) => resolve_head(semantics, scope, head)?,
            (None, Start::Anything) => env.receiver_named(scope, names.next()?),
            (None, Start::TypeOrPackage) => env.type_or_package_named(scope, names.next()?),
            (None, Start::Package) => Receiver::Package(names.next()?),
        };
        names.try_fold(first, |receiver, name| env.member_receiver(scope, receiver, name))
    }
}

/// The smallest expression or type whose last token is `last`.
fn head_node(last: &SyntaxToken) -> Option<SyntaxNode> {
    let is_head = |kind| ast::Type::can_cast(kind) || ast::Expression::can_cast(kind);
    cursor::ended_by(last).find(|it| is_head(it.kind()))
}

fn resolve_head<'a>(
    semantics: &Semantics<'a>,
    scope: Scope<'a>,
    last: &SyntaxToken,
) -> Option<Receiver<'a>> {
    let env = semantics.env;
    let typed = head_node(last).and_then(|node| match ast::Type::can_cast(node.kind()) {
        true => Some(Receiver::Type(semantics.type_around(node.text_range())?.1)),
        false => Some(Receiver::Value(semantics.fact(node.text_range())?.ty?)),
    });
    match (last.kind(), typed) {
        (T![super], Some(Receiver::Value(ty))) => Some(Receiver::Super(ty)),
        (T![super], _) => Some(Receiver::Super(env.supertypes(scope.class?).all().next()?)),
        (T![this], None) => Some(Receiver::Value(env.declared_type(scope.class?))),
        _ => typed,
    }
}
