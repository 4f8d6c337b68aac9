//! Classes, interfaces, enums and records (JLS 8.1, 8.9, 8.10, 9.1, 9.6).

use super::members::class_body;
use super::modifiers::{self, Modifiers, Target};
use super::{lists, names, parameters, primaries, separated, skipping, types};
use crate::SyntaxKind::{self, *};
use crate::T;
use crate::diagnostic::{Problem, Rule};
use crate::level::Feature;
use crate::list::{List, Owner, OwnerKind};
use crate::parser::{Marker, Node, Parser};

/// The kind of type whose keyword is here.
#[inline]
pub(super) fn kind_here(p: &mut Parser<'_>) -> Option<OwnerKind> {
    match p.word() {
        T![class] => Some(OwnerKind::Class),
        T![interface] => Some(OwnerKind::Interface),
        T![enum] => Some(OwnerKind::Enum),
        T![@] if p.nth(1) == T![interface] => Some(OwnerKind::AnnotationInterface),
        T![record] if p.nth(1) == Identifier => {
            let is_record = p.level().has(Feature::Records) || matches!(p.nth(2), T!['('] | T![<]);
            is_record.then_some(OwnerKind::Record)
        }
        _ => None,
    }
}

/// After the modifiers. A local declaration has no `outer`.
pub(super) fn type_declaration(
    p: &mut Parser<'_>,
    node: Marker,
    modifiers: Modifiers,
    kind: OwnerKind,
    outer: Option<Owner>,
) -> Node {
    let (keyword, node_kind, target, noun) = match kind {
        OwnerKind::Interface => {
            (T![interface], InterfaceDeclaration, Target::INTERFACE, "an interface")
        }
        OwnerKind::Enum => (T![enum], EnumDeclaration, Target::ENUM, "an enum"),
        OwnerKind::Record => (T![record], RecordDeclaration, Target::RECORD, "a record"),
        OwnerKind::AnnotationInterface => (
            T![interface],
            AnnotationInterfaceDeclaration,
            Target::ANNOTATION_INTERFACE,
            "an annotation interface",
        ),
        _ => (T![class], ClassDeclaration, Target::CLASS, "a class"),
    };
    let is_static = kind != OwnerKind::Class || modifiers.has(T![static]);
    if modifiers.check(p, target) {
        check_place(p, modifiers, kind, is_static, outer);
    }
    p.eat(T![@]);
    p.bump_word(keyword);
    let name = names::type_identifier(p);
    let type_parameters = types::type_parameters(p);
    if let (Some(range), OwnerKind::Enum | OwnerKind::AnnotationInterface) = (type_parameters, kind)
    {
        p.violation(range, Rule::TypeParametersNotAllowed);
    }
    if kind == OwnerKind::Record {
        parameters::record_header(p);
    }
    clauses(p, modifiers, kind, noun);

    let is_inner = !is_static && outer.is_none_or(|outer| outer.has_inner_members());
    let owner = Owner { kind, is_inner, name };
    if kind == OwnerKind::Enum {
        enum_body(p, owner)
    } else {
        class_body(p, owner)
    }
    node.complete(p, node_kind)
}

fn check_place(
    p: &mut Parser<'_>,
    modifiers: Modifiers,
    kind: OwnerKind,
    is_static: bool,
    outer: Option<Owner>,
) {
    match outer {
        _ if kind == OwnerKind::Record && !p.level().has(Feature::Records) => {
            p.require(Feature::Records, p.range());
        }
        None if kind == OwnerKind::AnnotationInterface => {
            p.violation(p.range(), Rule::LocalAnnotationInterface)
        }
        None => {
            if modifiers.check(p, Target::LOCAL_TYPE) && is_static {
                p.require(Feature::LocalEnumsAndInterfaces, p.range());
            }
        }
        Some(outer) if outer.is_interface() => _ = modifiers.check(p, Target::TYPE_IN_INTERFACE),
        Some(outer) if outer.is_inner && is_static => {
            p.require(Feature::StaticInInnerClasses, p.range());
        }
        Some(_) => {}
    }
}

/// JLS 8.1.4 to 8.1.6
fn clauses(p: &mut Parser<'_>, modifiers: Modifiers, kind: OwnerKind, noun: &'static str) {
    let is_open = matches!(kind, OwnerKind::Class | OwnerKind::Interface);
    let can_implement = matches!(kind, OwnerKind::Class | OwnerKind::Enum | OwnerKind::Record);
    for (keyword, clause, is_allowed) in [
        (T![extends], ExtendsClause, is_open),
        (T![implements], ImplementsClause, can_implement),
        (T![permits], PermitsClause, is_open),
    ] {
        if !p.at_word(keyword) {
            continue;
        }
        let (range, first) = (p.range(), p.start());
        let count = type_clause(p, keyword, clause);
        let decoration = p.tokens_from(first).iter().find(|it| matches!(it.kind, T![<] | T![@]));
        let decoration = decoration.map(|token| token.range);
        if !is_allowed {
            p.violation(range, Problem::NotAllowedOn(keyword, noun));
        } else if keyword == T![extends] && kind == OwnerKind::Class && count > 1 {
            p.violation(range, Rule::ClassExtendsSeveral);
        } else if keyword == T![permits] && !modifiers.has(T![sealed]) {
            p.violation(range, Rule::PermitsWithoutSealed);
        } else if let (T![permits], Some(range)) = (keyword, decoration) {
            p.violation(range, Rule::PermittedType);
        }
    }
}

/// A keyword and types. Returns how many.
pub(super) fn type_clause(p: &mut Parser<'_>, keyword: SyntaxKind, kind: SyntaxKind) -> usize {
    let node = p.start();
    let mut count = 0;
    p.bump_word(keyword);
    separated(p, T![,], |p| {
        types::class_type(p);
        count += 1;
    });
    node.complete(p, kind);
    count
}

/// JLS 8.9.1
fn enum_body(p: &mut Parser<'_>, owner: Owner) {
    if !skipping::find_body(p) {
        return;
    }
    let node = p.start();
    p.note_body(owner);
    p.bump(T!['{']);
    if p.at(T![,]) && matches!(p.nth(1), T![;] | T!['}']) {
        p.bump(T![,]);
    }
    p.nested(|p| {
        lists::elements(p, List::EnumConstants(owner));
        enum_rest(p, owner);
    });
    p.expect(T!['}']);
    node.complete(p, EnumBody);
}

/// The part of an enum's body after the constants.
pub(crate) fn enum_rest(p: &mut Parser<'_>, owner: Owner) {
    if p.eat(T![;]) {
        lists::elements(p, List::Members(owner));
    }
}

pub(super) fn enum_constant(p: &mut Parser<'_>) -> Option<Node> {
    if !p.at(Identifier) && !p.at(T![@]) {
        return None;
    }
    let node = p.start();
    modifiers::modifiers(p).check(p, Target::ENUM_CONSTANT);
    names::identifier(p);
    if p.at(T!['(']) {
        primaries::argument_list(p);
    }
    if p.at(T!['{']) {
        class_body(p, Owner::unnamed(OwnerKind::Anonymous));
    }
    Some(node.complete(p, EnumConstant))
}
