//! Fields, methods, constructors and initializers (JLS 8.3 to 8.8, 9.3, 9.4, 9.6.1).

use text_size::TextRange;

use super::modifiers::{self, Modifiers, Target};
use super::variables::{self, Declared};
use super::{annotations, body, braced, names, parameters, skipping, type_declarations, types};
use crate::SyntaxKind::*;
use crate::diagnostic::{Expected, Problem, Rule, SyntaxError};
use crate::level::Feature;
use crate::list::{Enclosure, List, Owner, OwnerKind};
use crate::parser::{Marker, Node, Parser};
use crate::{T, identifier_name};

/// Whether the current token is the name of the type, or could be.
fn at_owner_name(p: &Parser<'_>, owner: Owner) -> bool {
    match owner.name {
        Some(name) if p.token().is_written_identifier() => {
            identifier_name(&p.text()[name]) == identifier_name(p.token_text())
        }
        _ => owner.can_have_constructor(),
    }
}

/// JLS 8.1.7, 9.1.5
pub(super) fn class_body(p: &mut Parser<'_>, owner: Owner) {
    if skipping::find_body(p) {
        p.note_body(owner);
        braced(p, ClassBody, List::Members(owner));
    }
}

pub(super) fn member(p: &mut Parser<'_>, owner: Owner) -> Option<Node> {
    let node = p.start();
    let modifiers = modifiers::modifiers(p);
    member_rest(p, node, modifiers, owner)
}

/// After the modifiers.
pub(super) fn member_rest(
    p: &mut Parser<'_>,
    node: Marker,
    modifiers: Modifiers,
    owner: Owner,
) -> Option<Node> {
    if modifiers.is_empty() && p.eat(T![;]) {
        return Some(node.complete(p, EmptyDeclaration));
    }
    if let Some(kind) = type_declarations::kind_here(p) {
        return Some(type_declarations::type_declaration(p, node, modifiers, kind, Some(owner)));
    }
    if p.at(T!['{']) {
        return initializer(p, node, modifiers, owner);
    }
    let type_parameters = types::type_parameters(p);
    if let (Some(range), OwnerKind::AnnotationInterface) = (type_parameters, owner.kind) {
        p.violation(range, Rule::TypeParametersNotAllowed);
    }
    let is_generic = type_parameters.is_some();
    if p.at(Identifier) {
        match p.nth(1) {
            T!['('] if at_owner_name(p, owner) => {
                return Some(constructor(p, node, modifiers, owner));
            }
            T!['('] => return Some(method_without_type(p, node, modifiers, owner)),
            T!['{'] | T![throws] if !is_generic && at_owner_name(p, owner) => {
                return Some(compact_constructor(p, node, modifiers, owner));
            }
            _ => {}
        }
    }
    let Some(ty) = types::return_type(p) else {
        if !p.is_past(node) {
            return None;
        }
        p.missing(if is_generic { Expected::Type } else { Expected::Declaration });
        return Some(node.complete(p, IncompleteDeclaration));
    };
    let after_name = if p.at(Identifier) { p.nth(1) } else { p.current() };
    let is_half_typed_method = ty.kind == VoidType && !matches!(after_name, T![;] | T![=] | T![,]);
    if after_name == T!['('] || is_generic || is_half_typed_method {
        method(p, modifiers, owner, Some(ty));
        Some(node.complete(p, MethodDeclaration))
    } else {
        types::forbid_void(p, ty);
        field(p, modifiers, owner);
        Some(node.complete(p, FieldDeclaration))
    }
}

/// JLS 8.6, 8.7
fn initializer(
    p: &mut Parser<'_>,
    node: Marker,
    modifiers: Modifiers,
    owner: Owner,
) -> Option<Node> {
    if owner.kind == OwnerKind::File || skipping::body_ahead(p) != Block {
        // More likely a body that has lost its header.
        if !modifiers.is_empty() {
            p.missing(Expected::Declaration);
            skipping::headless_body(p);
        }
        return (!modifiers.is_empty()).then(|| node.complete(p, IncompleteDeclaration));
    }
    if owner.is_interface() {
        p.violation(p.range(), Rule::InitializerNotAllowed);
    } else if !modifiers.check(p, Target::INITIALIZER) {
        // This is more likely a body that has lost its header, whose content may be anything.
        p.become_quiet(p.range().start());
    } else if modifiers.has(T![static]) {
        check_static(p, modifiers, owner);
    } else if owner.kind == OwnerKind::Record {
        p.violation(p.range(), Rule::RecordInitializer);
    }
    modifiers.forbid_annotations(p);
    super::block(p);
    Some(node.complete(p, Initializer))
}

fn check_static(p: &mut Parser<'_>, modifiers: Modifiers, owner: Owner) {
    if owner.is_inner
        && let Some(range) = modifiers.range_of(p, T![static])
    {
        p.require(Feature::StaticInInnerClasses, range);
    }
}

/// After the type (JLS 8.3, 9.3).
fn field(p: &mut Parser<'_>, modifiers: Modifiers, owner: Owner) {
    modifiers.check(p, if owner.is_interface() { Target::INTERFACE_FIELD } else { Target::FIELD });
    if owner.kind == OwnerKind::Record && !modifiers.has(T![static]) {
        p.violation(p.range(), Rule::RecordField);
    }
    // An inner class could always have constants, and only types tell which `final` is one.
    if !modifiers.has(T![final]) {
        check_static(p, modifiers, owner);
    }
    variables::declarators(
        p,
        if owner.is_interface() { Declared::Constant } else { Declared::Field },
    );
    p.expect(T![;]);
}

/// After the return type (JLS 8.4, 9.4, 9.6.1).
fn method(p: &mut Parser<'_>, modifiers: Modifiers, owner: Owner, return_type: Option<Node>) {
    let is_element = owner.kind == OwnerKind::AnnotationInterface;
    let target = match owner.kind {
        OwnerKind::AnnotationInterface => Target::ELEMENT,
        OwnerKind::Interface => Target::INTERFACE_METHOD,
        OwnerKind::Record => Target::RECORD_METHOD,
        OwnerKind::Unknown => Target::ANY_METHOD,
        _ => Target::METHOD,
    };
    if modifiers.check(p, target) {
        modifiers.check_method_pairs(p);
    }
    check_static(p, modifiers, owner);
    if owner.kind == OwnerKind::Interface
        && let Some(range) = modifiers.range_of(p, T![private])
    {
        p.require(Feature::PrivateInterfaceMethods, range);
    }
    names::identifier(p);
    let list = p.start();
    if parameters::parameter_list(p) > 0 && is_element {
        p.violation(p.range_from(list), Rule::ElementParameters);
    }
    if return_type.is_some_and(|ty| ty.kind == VoidType) && types::at_dimension(p) {
        p.violation(p.range(), Rule::VoidArray);
    }
    types::dimensions(p);
    throws_clause(p, is_element.then_some("an element of an annotation interface"));
    if p.at(T![default]) {
        default_value(p, owner);
    }
    if let (OwnerKind::Interface, true) = (owner.kind, p.at(T![;]))
        && let Some(range) = modifiers.range_of(p, T![strictfp])
    {
        p.violation(range, Problem::NotAllowedOn(T![strictfp], "a method without a body"));
    }
    let needs_no_body = modifiers.has(T![abstract])
        || modifiers.has(T![native])
        || owner.is_interface() && !modifiers.has(T![default]) && !modifiers.has(T![static]);
    // In `void f(); { }`, the block is more likely the body than an initializer.
    if p.at(T![;]) && (needs_no_body || p.nth(1) != T!['{']) {
        return p.bump(T![;]);
    }
    if is_element && p.at(T!['{']) {
        p.violation(p.range(), Rule::ElementBody);
    }
    if needs_no_body && !p.at(T!['{']) {
        p.missing(Expected::Token(T![;]));
    }
    // Without a type, it may be a constructor whose class was renamed.
    let enclosure = if return_type.is_some() { Enclosure::Block } else { Enclosure::Constructor };
    if !needs_no_body || !matches!(p.current(), T!['}'] | Eof) {
        body(p, Block, List::Statements(enclosure));
    }
}

/// JLS 9.6.2
fn default_value(p: &mut Parser<'_>, owner: Owner) {
    let node = p.start();
    if !matches!(owner.kind, OwnerKind::AnnotationInterface | OwnerKind::Unknown) {
        p.violation(p.range(), Rule::DefaultValue);
    }
    p.bump(T![default]);
    annotations::required_element_value(p);
    node.complete(p, DefaultValue);
}

/// JLS 8.4.6
fn throws_clause(p: &mut Parser<'_>, forbidden_on: Option<&'static str>) {
    if p.at(T![throws]) {
        if let Some(what) = forbidden_on {
            p.violation(p.range(), Problem::NotAllowedOn(T![throws], what));
        }
        let first = p.start();
        type_declarations::type_clause(p, T![throws], ThrowsClause);
        let mut depth = 0;
        let arguments = p.tokens_from(first).iter().find(|token| {
            depth += i32::from(token.kind == T!['(']) - i32::from(token.kind == T![')']);
            depth == 0 && token.kind == T![<]
        });
        if let Some(range) = arguments.map(|token| token.range) {
            p.violation(range, Rule::GenericException);
        }
    }
}

fn method_without_type(
    p: &mut Parser<'_>,
    node: Marker,
    modifiers: Modifiers,
    owner: Owner,
) -> Node {
    let name = p.range();
    let is_call = modifiers.is_empty() && !owner.is_interface() && {
        super::lookahead::past_parentheses(p, 1).is_some_and(|after| p.nth(after) == T![;])
    };
    if is_call {
        p.error(name, Rule::StatementOutsideMethod);
    }
    p.suspicious_violation(SyntaxError::new(name, Rule::MissingReturnType));
    method(p, modifiers, owner, None);
    node.complete(p, MethodDeclaration)
}

fn check_constructor(p: &mut Parser<'_>, modifiers: Modifiers, owner: Owner) {
    if !owner.can_have_constructor() {
        p.violation(p.range(), Rule::ConstructorNotAllowed);
    }
    let is_enum = owner.kind == OwnerKind::Enum;
    modifiers.check(p, if is_enum { Target::ENUM_CONSTRUCTOR } else { Target::CONSTRUCTOR });
}

/// JLS 8.8
fn constructor(p: &mut Parser<'_>, node: Marker, modifiers: Modifiers, owner: Owner) -> Node {
    check_constructor(p, modifiers, owner);
    names::identifier(p);
    parameters::parameter_list(p);
    throws_clause(p, None);
    if p.at(T![;]) && p.nth(1) != T!['{'] {
        p.report_violation(
            SyntaxError::new(p.range(), Rule::ConstructorWithoutBody).replaced_by(" {}"),
        );
        p.bump(T![;]);
    } else {
        body(p, Block, List::Statements(Enclosure::Constructor));
    }
    node.complete(p, ConstructorDeclaration)
}

/// JLS 8.10.4.2
fn compact_constructor(
    p: &mut Parser<'_>,
    node: Marker,
    modifiers: Modifiers,
    owner: Owner,
) -> Node {
    check_constructor(p, modifiers, owner);
    let is_in_record = matches!(owner.kind, OwnerKind::Record | OwnerKind::Unknown);
    if !is_in_record {
        let error = SyntaxError::new(p.range(), Rule::CompactConstructor);
        p.report_violation(error.with_fix(TextRange::empty(p.range().end()), "()"));
    }
    names::identifier(p);
    throws_clause(p, is_in_record.then_some("a compact constructor"));
    let enclosure = if owner.kind == OwnerKind::Record {
        Enclosure::CompactConstructor
    } else {
        Enclosure::Constructor
    };
    body(p, Block, List::Statements(enclosure));
    node.complete(p, CompactConstructorDeclaration)
}
