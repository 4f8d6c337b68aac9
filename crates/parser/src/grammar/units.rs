//! The top of a file (JLS 7.3 to 7.6).

use super::members;
use super::modifiers::{self, Modifiers, Target};
use super::{modules, names};
use crate::SyntaxKind::*;
use crate::T;
use crate::diagnostic::{Rule, SyntaxError};
use crate::level::Feature;
use crate::list::{Owner, OwnerKind};
use crate::parser::{Marker, Node, Parser};

pub(super) fn top_level_declaration(p: &mut Parser<'_>) -> Option<Node> {
    let node = p.start();
    if p.at(T![import]) {
        return Some(import_declaration(p));
    }
    let modifiers = modifiers::modifiers(p);
    if p.at(T![package]) {
        Some(package_declaration(p, node, modifiers))
    } else if modules::at_module_declaration(p) {
        Some(modules::module_declaration(p, node, modifiers))
    } else {
        members::member_rest(p, node, modifiers, Owner::unnamed(OwnerKind::File))
    }
}

/// JLS 7.4.1
fn package_declaration(p: &mut Parser<'_>, node: Marker, modifiers: Modifiers) -> Node {
    modifiers.check(p, Target::PACKAGE);
    p.bump(T![package]);
    names::qualified_name(p);
    p.expect(T![;]);
    node.complete(p, PackageDeclaration)
}

/// JLS 7.5
fn import_declaration(p: &mut Parser<'_>) -> Node {
    let node = p.start();
    p.bump(T![import]);
    if p.at_word(T![module]) && p.nth(1) == Identifier {
        p.require(Feature::ModuleImports, p.range());
        p.bump_word(T![module]);
        names::qualified_name(p);
    } else {
        let is_static = p.eat(T![static]);
        let path = p.start();
        let segments = names::qualified_name(p);
        if p.eat(T![.]) {
            p.expect(T![*]);
        } else if segments == 1 && p.at(T![;]) {
            p.suspicious_violation(SyntaxError::new(p.range_from(path), Rule::SimpleImport));
        } else if !is_static {
            names::check_last_name(p, path);
        }
    }
    p.expect(T![;]);
    node.complete(p, ImportDeclaration)
}
