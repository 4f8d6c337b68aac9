//! `new` (JLS 15.9, 15.10.1).

use super::members::class_body;
use super::types::{self, Diamond};
use super::{primaries, variables};
use crate::SyntaxKind::{self, *};
use crate::T;
use crate::diagnostic::{Expected, Rule};
use crate::level::Feature;
use crate::list::{Owner, OwnerKind};
use crate::parser::{Marker, Parser};

pub(super) fn creation(p: &mut Parser<'_>, is_qualified: bool) -> SyntaxKind {
    let start = p.start();
    p.bump(T![new]);
    let has_type_arguments = types::explicit_type_arguments(p);
    let first_segment = super::lookahead::past_annotations(p, 0);
    let is_simple = !is_qualified || p.nth(first_segment + 1) != T![.];
    let Some(ty) = types::element_type(p, Diamond::AllowedLast) else {
        p.missing(Expected::Type);
        if p.at(T!['(']) {
            primaries::argument_list(p);
        }
        return ClassInstanceCreation;
    };
    types::forbid_void(p, ty);
    types::forbid_var(p, ty);
    let type_range = p.range_from(ty.start);
    let has_diamond =
        matches!(p.tokens_from(ty.start), [.., a, b] if (a.kind, b.kind) == (T![<], T![>]));

    if !is_qualified && (ty.kind == PrimitiveType || types::at_dimension(p)) {
        if has_diamond {
            p.violation(type_range, Rule::Diamond);
        } else if has_type_arguments {
            p.violation(type_range, Rule::ArrayTypeArguments);
        }
        array_rest(p, start);
        return ArrayCreation;
    }
    if ty.kind == PrimitiveType {
        p.violation(type_range, Rule::NotAClass);
    } else if !is_simple {
        p.violation(type_range, Rule::QualifiedInnerClass);
    } else if has_diamond && has_type_arguments {
        p.violation(type_range, Rule::DiamondWithArguments);
    }
    primaries::argument_list(p);
    if p.at(T!['{']) {
        if has_diamond {
            p.require(Feature::AnonymousDiamond, type_range);
        }
        class_body(p, Owner::unnamed(OwnerKind::Anonymous));
    }
    ClassInstanceCreation
}

/// The dimensions and the initializer of a new array.
fn array_rest(p: &mut Parser<'_>, start: Marker) {
    if !types::at_dimension(p) {
        return p.missing(Expected::Token(T!['[']));
    }
    let (mut first_size, mut has_empty) = (None, false);
    while types::at_dimension(p) {
        match types::dimension(p) {
            Some(size) => {
                if has_empty {
                    p.violation(size, Rule::SizeAfterEmpty);
                }
                first_size.get_or_insert((size, has_empty));
            }
            None => has_empty = true,
        }
    }
    if p.at(T!['{']) {
        if let Some((size, false)) = first_size {
            p.violation(size, Rule::SizeAndInitializer);
        }
        variables::array_initializer(p);
    } else if first_size.is_none() {
        p.violation(p.range_from(start), Rule::MissingArraySize);
    }
}
