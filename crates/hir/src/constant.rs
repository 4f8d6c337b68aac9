//! The values of constant expressions, with Java's conversions (JLS 5, 15.29).

mod operators;
mod text;

use nova_java_syntax::LiteralValue;

use crate::Primitive;

/// The value of a constant expression. It displays as Java source, such as `1L` or `"a\n"`.
#[derive(Clone, Debug, PartialEq)]
pub enum Constant {
    /// A `boolean`.
    Boolean(bool),
    /// A `char`: one UTF-16 code unit.
    Char(u16),
    /// A `byte`.
    Byte(i8),
    /// A `short`.
    Short(i16),
    /// An `int`.
    Int(i32),
    /// A `long`.
    Long(i64),
    /// A `float`.
    Float(f32),
    /// A `double`.
    Double(f64),
    /// A `String`, in UTF-16 code units because it may hold lone surrogates.
    String(Vec<u16>),
}

impl Constant {
    pub(crate) fn from_literal(literal: LiteralValue) -> Option<Self> {
        Some(match literal {
            LiteralValue::Boolean(value) => Self::Boolean(value),
            LiteralValue::Char(value) => Self::Char(value),
            LiteralValue::Int(value) => Self::Int(value),
            LiteralValue::Long(value) => Self::Long(value),
            LiteralValue::Float(value) => Self::Float(value),
            LiteralValue::Double(value) => Self::Double(value),
            LiteralValue::String(value) => Self::String(value),
            _ => return None,
        })
    }

    /// Its type, unless it is a string.
    pub fn primitive(&self) -> Option<Primitive> {
        Some(match self {
            Self::Boolean(_) => Primitive::Boolean,
            Self::Char(_) => Primitive::Char,
            Self::Byte(_) => Primitive::Byte,
            Self::Short(_) => Primitive::Short,
            Self::Int(_) => Primitive::Int,
            Self::Long(_) => Primitive::Long,
            Self::Float(_) => Primitive::Float,
            Self::Double(_) => Primitive::Double,
            Self::String(_) => return None,
        })
    }

    /// Its value, if its type is integral.
    pub fn as_integer(&self) -> Option<i64> {
        match *self {
            Self::Char(value) => Some(value.into()),
            Self::Byte(value) => Some(value.into()),
            Self::Short(value) => Some(value.into()),
            Self::Int(value) => Some(value.into()),
            Self::Long(value) => Some(value),
            _ => None,
        }
    }

    /// JLS 5.5. Rust's `as` wraps, rounds and saturates just as Java does.
    pub fn cast(&self, target: Primitive) -> Option<Self> {
        if self.primitive()? == target {
            return Some(self.clone());
        }
        let floating = match *self {
            Self::Float(value) => f64::from(value),
            Self::Double(value) => value,
            _ => return Self::from_integer(self.as_integer()?, target),
        };
        match target {
            Primitive::Double => Some(Self::Double(floating)),
            Primitive::Float => Some(Self::Float(floating as f32)),
            Primitive::Long => Some(Self::Long(floating as i64)),
            _ => Self::from_integer((floating as i32).into(), target),
        }
    }

    /// JLS 5.2: whether this is an `int` or narrower, and `target` can hold its value.
    pub fn fits(&self, target: Primitive) -> bool {
        self.primitive().is_some_and(|own| own <= Primitive::Int)
            && self.cast(target).is_some_and(|it| it.as_integer() == self.as_integer())
    }

    fn from_integer(value: i64, target: Primitive) -> Option<Self> {
        Some(match target {
            Primitive::Byte => Self::Byte(value as i8),
            Primitive::Short => Self::Short(value as i16),
            Primitive::Char => Self::Char(value as u16),
            Primitive::Int => Self::Int(value as i32),
            Primitive::Long => Self::Long(value),
            Primitive::Float => Self::Float(value as f32),
            Primitive::Double => Self::Double(value as f64),
            Primitive::Boolean => return None,
        })
    }
}
