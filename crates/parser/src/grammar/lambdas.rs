//! Lambda expressions (JLS 15.27).

use super::parameters::{self, Of};
use super::{block, expressions};
use crate::SyntaxKind::{LambdaExpression, LambdaParameters};
use crate::T;
use crate::parser::{Node, Parser};

pub(super) fn lambda(p: &mut Parser<'_>) -> Node {
    let node = p.start();
    if p.at(T!['(']) {
        parameters::parameters(p, Of::Lambda);
    } else {
        parameters::parameter(p, Of::Lambda, true);
    }
    node.complete(p, LambdaParameters);
    p.expect(T![->]);
    if p.at(T!['{']) {
        block(p)
    } else {
        expressions::required_expression(p)
    }
    node.complete(p, LambdaExpression)
}
