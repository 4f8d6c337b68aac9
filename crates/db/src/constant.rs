//! The values of constant expressions, with Java's conversions (JLS 5, 15.29).

mod operators;
mod text;

use nova_java_syntax::LiteralValue;

/// The value of a constant expression. It displays as Java source, such as `1L` or `"a\n"`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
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

/// The types that a constant can have. The numeric ones ascend by width.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum ConstantType {
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
    Boolean,
    String,
}

impl ConstantType {
    pub(crate) fn from_keyword(keyword: &str) -> Option<Self> {
        Some(match keyword {
            "byte" => Self::Byte,
            "short" => Self::Short,
            "char" => Self::Char,
            "int" => Self::Int,
            "long" => Self::Long,
            "float" => Self::Float,
            "double" => Self::Double,
            "boolean" => Self::Boolean,
            _ => return None,
        })
    }

    pub(crate) fn is_floating(self) -> bool {
        matches!(self, Self::Float | Self::Double)
    }

    /// The type in which an operator works on the two, if they are numbers (JLS 5.6).
    fn promoted(self, other: Self) -> Option<Self> {
        Some(self.max(other).max(Self::Int)).filter(|&wider| wider <= Self::Double)
    }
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

    pub(crate) fn ty(&self) -> ConstantType {
        match self {
            Self::Boolean(_) => ConstantType::Boolean,
            Self::Char(_) => ConstantType::Char,
            Self::Byte(_) => ConstantType::Byte,
            Self::Short(_) => ConstantType::Short,
            Self::Int(_) => ConstantType::Int,
            Self::Long(_) => ConstantType::Long,
            Self::Float(_) => ConstantType::Float,
            Self::Double(_) => ConstantType::Double,
            Self::String(_) => ConstantType::String,
        }
    }

    pub(crate) fn as_integer(&self) -> Option<i64> {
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
    pub(crate) fn cast(self, target: ConstantType) -> Option<Self> {
        if self.ty() == target {
            return Some(self);
        }
        let floating = match self {
            Self::Float(value) => f64::from(value),
            Self::Double(value) => value,
            _ => return Self::from_integer(self.as_integer()?, target),
        };
        match target {
            ConstantType::Double => Some(Self::Double(floating)),
            ConstantType::Float => Some(Self::Float(floating as f32)),
            ConstantType::Long => Some(Self::Long(floating as i64)),
            _ => Self::from_integer((floating as i32).into(), target),
        }
    }

    /// JLS 5.2: a constant widens, and an `int` also narrows to a type that can hold it.
    pub(crate) fn assign(self, target: ConstantType) -> Option<Self> {
        let (source, before) = (self.ty(), self.as_integer());
        let converted = self.cast(target)?;
        let widens = source <= target && target >= ConstantType::Int;
        let fits = source <= ConstantType::Int && converted.as_integer() == before;
        (widens || fits).then_some(converted)
    }

    fn from_integer(value: i64, target: ConstantType) -> Option<Self> {
        Some(match target {
            ConstantType::Byte => Self::Byte(value as i8),
            ConstantType::Short => Self::Short(value as i16),
            ConstantType::Char => Self::Char(value as u16),
            ConstantType::Int => Self::Int(value as i32),
            ConstantType::Long => Self::Long(value),
            ConstantType::Float => Self::Float(value as f32),
            ConstantType::Double => Self::Double(value as f64),
            ConstantType::Boolean | ConstantType::String => return None,
        })
    }
}
