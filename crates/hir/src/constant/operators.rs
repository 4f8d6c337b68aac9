//! Java's operators on constants. Where Java would throw or refuse the types, there is no value.

use std::ops::{Add, Div, Mul, Rem, Sub};

use nova_java_syntax::{SyntaxKind, T};

use super::Constant;
use crate::Primitive;

/// A class file holds no longer string. The bound also stops `B = A + A; C = B + B; ...`.
const MAX_STRING_LENGTH: usize = u16::MAX as usize;

impl Constant {
    /// JLS 15.15
    pub fn unary(self, operator: SyntaxKind) -> Option<Self> {
        if let Self::Boolean(value) = self {
            return (operator == T![!]).then_some(Self::Boolean(!value));
        }
        let ty = self.primitive()?.promoted(Primitive::Int)?;
        match (operator, self.cast(ty)?) {
            (T![+], value) => Some(value),
            (T![-], Self::Float(value)) => Some(Self::Float(-value)),
            (T![-], Self::Double(value)) => Some(Self::Double(-value)),
            (T![-], value) => Self::from_integer(value.as_integer()?.wrapping_neg(), ty),
            (T![~], value) => Self::from_integer(!value.as_integer()?, ty),
            _ => None,
        }
    }

    /// JLS 15.17 to 15.24
    pub fn binary(self, operator: SyntaxKind, right: Self) -> Option<Self> {
        match (self, right) {
            (left @ Self::String(_), right) | (left, right @ Self::String(_))
                if operator == T![+] =>
            {
                let mut text = left.into_text();
                text.extend(right.into_text());
                (text.len() <= MAX_STRING_LENGTH).then_some(Self::String(text))
            }
            (Self::String(left), Self::String(right)) => equality(left, operator, right),
            (Self::Boolean(left), Self::Boolean(right)) => match operator {
                T![&] | T![&&] => Some(Self::Boolean(left && right)),
                T![|] | T![||] => Some(Self::Boolean(left || right)),
                T![^] => Some(Self::Boolean(left != right)),
                _ => equality(left, operator, right),
            },
            (left, right) if matches!(operator, T![<<] | T![>>] | T![>>>]) => {
                shift(&left, operator, right.as_integer()?)
            }
            (left, right) => {
                let ty = left.primitive()?.promoted(right.primitive()?)?;
                match (left.cast(ty)?, right.cast(ty)?) {
                    (Self::Float(a), Self::Float(b)) => floating(a, operator, b, Self::Float),
                    (Self::Double(a), Self::Double(b)) => floating(a, operator, b, Self::Double),
                    (a, b) => integer(a.as_integer()?, operator, b.as_integer()?, ty),
                }
            }
        }
    }
}

/// An `int` operation is the `long` one, cut to 32 bits.
fn integer(left: i64, operator: SyntaxKind, right: i64, ty: Primitive) -> Option<Constant> {
    let value = match operator {
        T![/] | T![%] if right == 0 => return None,
        T![+] => left.wrapping_add(right),
        T![-] => left.wrapping_sub(right),
        T![*] => left.wrapping_mul(right),
        T![/] => left.wrapping_div(right),
        T![%] => left.wrapping_rem(right),
        T![&] => left & right,
        T![|] => left | right,
        T![^] => left ^ right,
        _ => return comparison(left, operator, right),
    };
    Constant::from_integer(value, ty)
}

fn floating<F>(left: F, operator: SyntaxKind, right: F, wrap: fn(F) -> Constant) -> Option<Constant>
where
    F: PartialOrd + Add<Output = F> + Sub<Output = F>,
    F: Mul<Output = F> + Div<Output = F> + Rem<Output = F>,
{
    Some(wrap(match operator {
        T![+] => left + right,
        T![-] => left - right,
        T![*] => left * right,
        T![/] => left / right,
        T![%] => left % right,
        _ => return comparison(left, operator, right),
    }))
}

/// JLS 15.19: the left operand alone gives the type, and the distance wraps at its width.
fn shift(left: &Constant, operator: SyntaxKind, distance: i64) -> Option<Constant> {
    let ty = left.primitive()?.promoted(Primitive::Int)?;
    let bits = if ty == Primitive::Long { 64 } else { 32 };
    let (value, distance) = (left.as_integer()?, distance & (bits - 1));
    let shifted = match operator {
        T![<<] => value << distance,
        T![>>] => value >> distance,
        _ => ((value as u64 & (u64::MAX >> (64 - bits))) >> distance) as i64,
    };
    Constant::from_integer(shifted, ty)
}

fn comparison<V: PartialOrd>(left: V, operator: SyntaxKind, right: V) -> Option<Constant> {
    Some(Constant::Boolean(match operator {
        T![<] => left < right,
        T![<=] => left <= right,
        T![>] => left > right,
        T![>=] => left >= right,
        _ => return equality(left, operator, right),
    }))
}

fn equality<V: PartialEq>(left: V, operator: SyntaxKind, right: V) -> Option<Constant> {
    match operator {
        T![==] => Some(Constant::Boolean(left == right)),
        T![!=] => Some(Constant::Boolean(left != right)),
        _ => None,
    }
}
