//! Variable declarators and their initializers (JLS 8.3, 10.6, 14.4).

use super::modifiers::{Modifiers, Target};
use super::{braced, expressions, names, types};
use crate::SyntaxKind::*;
use crate::T;
use crate::diagnostic::{Expected, Rule};
use crate::list::List;
use crate::parser::{Node, Parser};

/// What a declarator declares.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Declared {
    Field,
    /// A field of an interface.
    Constant,
    Local {
        is_var: bool,
    },
    Resource {
        is_var: bool,
    },
}

/// A local declaration after its modifiers, without a `;`.
pub(super) fn local_variables(
    p: &mut Parser<'_>,
    modifiers: Modifiers,
    is_resource: bool,
) -> Declarators {
    modifiers.check(p, Target::LOCAL_VARIABLE);
    let is_var = types::local_type(p).is_some_and(|ty| ty.kind == VarType);
    declarators(
        p,
        if is_resource { Declared::Resource { is_var } } else { Declared::Local { is_var } },
    )
}

/// What a for-each loop must know of its variable.
pub(super) struct Declarators {
    pub(super) count: usize,
    pub(super) has_value: bool,
}

pub(super) fn declarators(p: &mut Parser<'_>, declared: Declared) -> Declarators {
    let mut result = Declarators { count: 1, has_value: declarator(p, declared) };
    while p.eat(T![,]) {
        match declared {
            Declared::Resource { .. } => p.violation(p.range(), Rule::SeveralVariables),
            Declared::Local { is_var: true } if result.count == 1 => {
                p.violation(p.range(), Rule::VarSeveral)
            }
            _ => {}
        }
        result.has_value |= declarator(p, declared);
        result.count += 1;
    }
    result
}

/// Returns whether it has a value.
fn declarator(p: &mut Parser<'_>, declared: Declared) -> bool {
    let (node, name) = (p.start(), p.range());
    let (is_unnamed, is_var) = match declared {
        Declared::Field | Declared::Constant => {
            names::identifier(p);
            (false, false)
        }
        Declared::Local { is_var } | Declared::Resource { is_var } => {
            (names::identifier_or_underscore(p), is_var)
        }
    };
    if types::at_dimension(p) {
        // javac overlooks brackets that have an annotation.
        if (is_var || is_unnamed) && p.at(T!['[']) {
            p.violation(p.range(), if is_var { Rule::VarArray } else { Rule::BracketsAfterName });
        }
        types::dimensions(p);
    }
    let has_value = p.eat(T![=]);
    if has_value {
        if is_var && p.at(T!['{']) {
            p.violation(p.range(), Rule::VarArrayInitializer);
        }
        if initializer(p).is_none() {
            p.missing(Expected::Expression);
        }
    } else if declared == Declared::Constant {
        p.violation(name, Rule::InterfaceFieldValue);
    } else if matches!(declared, Declared::Resource { .. }) {
        p.violation(name, Rule::ResourceValue);
    } else if is_unnamed && !p.at(T![:]) {
        p.violation(name, Rule::UnnamedValue);
    }
    node.complete(p, VariableDeclarator);
    has_value
}

#[inline]
pub(super) fn initializer(p: &mut Parser<'_>) -> Option<Node> {
    if p.at(T!['{']) { Some(array_initializer(p)) } else { expressions::expression(p) }
}

/// JLS 10.6
pub(super) fn array_initializer(p: &mut Parser<'_>) -> Node {
    braced(p, ArrayInitializer, List::ArrayElements)
}
