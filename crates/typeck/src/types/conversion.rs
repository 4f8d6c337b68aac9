//! Boxing, promotion and the other conversions between proper types (JLS chapter 5).

use nova_java_hir::{Constant, Primitive};

use super::{Ty, TyKind};
use crate::env::once;
use crate::infer::{Conversion, Inference};
use crate::{Env, Known};

impl<'a> Env<'a> {
    /// JLS 4.10
    #[inline]
    pub fn is_subtype(&'a self, ty: Ty<'a>, of: Ty<'a>) -> bool {
        ty == of || Inference::new(self).subtype(ty, of)
    }

    /// JLS 4.3.4
    #[inline]
    pub fn is_same_type(&'a self, a: Ty<'a>, b: Ty<'a>) -> bool {
        a == b || Inference::new(self).same_type(a, b)
    }

    /// JLS 5.2, for a value that is not a constant.
    #[inline]
    pub fn is_assignable(&'a self, ty: Ty<'a>, to: Ty<'a>) -> bool {
        ty == to || Inference::new(self).compatible(ty, to, Conversion::Assignment)
    }

    /// JLS 5.2: an `int` constant also goes to a narrower type that holds it, and to that type's box.
    pub(crate) fn narrows_to(&'a self, constant: &Constant, target: Ty<'a>) -> bool {
        let target = target.primitive().or_else(|| self.box_content(target));
        target.is_some_and(|it| it < Primitive::Int && constant.fits(it))
    }

    /// JLS 5.1.7. A type that is not primitive is its own box.
    pub fn boxed(&'a self, ty: Ty<'a>) -> Ty<'a> {
        let Some(primitive) = ty.primitive() else { return ty };
        once(&self.boxes[primitive as usize], || self.type_named("java.lang", primitive.box_name()))
    }

    /// What exactly this class boxes.
    pub(crate) fn box_content(&'a self, ty: Ty<'a>) -> Option<Primitive> {
        ty.class()?.boxes
    }

    /// The primitive type that this is, or unboxes to (JLS 5.1.8).
    #[inline]
    pub fn unboxed(&'a self, ty: Ty<'a>) -> Option<Primitive> {
        match ty.kind {
            TyKind::Primitive(primitive) => Some(primitive),
            TyKind::Class(it) => it.class.boxes,
            TyKind::Variable(_) => self.unboxed(self.without_variables(ty)),
            TyKind::Intersection(parts) => parts.iter().find_map(|&it| self.unboxed(it)),
            _ => None,
        }
    }

    pub(crate) fn string(&'a self) -> Ty<'a> {
        self.known(Known::String)
    }

    pub(crate) fn type_of_constant(&'a self, constant: &Constant) -> Ty<'a> {
        constant.primitive().map_or_else(|| self.string(), |it| self.primitive(it))
    }

    /// The value that a constant has in a variable or after a cast of this type, if it stays one.
    pub(crate) fn convert_constant(
        &'a self,
        value: &'a Constant,
        to: Ty<'a>,
    ) -> Option<&'a Constant> {
        match to.primitive() {
            _ if self.type_of_constant(value) == to => Some(value),
            Some(target) => Some(self.keep_constant(value.cast(target)?)),
            None => None,
        }
    }

    /// JLS 11.1.1. A type that is not fully known counts as unchecked.
    pub(crate) fn is_checked_exception(&'a self, ty: Ty<'a>) -> bool {
        !self.is_subtype(ty, self.known(Known::RuntimeException))
            && !self.is_subtype(ty, self.known(Known::Error))
    }
}
