//! Constants as text: Java's string conversion, and Java source.

use std::fmt::{self, LowerExp, Write};
use std::str::FromStr;

use super::Constant;

impl Constant {
    /// JLS 5.1.11
    pub(super) fn into_text(self) -> Vec<u16> {
        let text = match self {
            Self::String(text) => return text,
            Self::Char(unit) => return vec![unit],
            Self::Long(value) => value.to_string(),
            Self::Float(value) => floating_text(value),
            Self::Double(value) => floating_text(value),
            Self::Boolean(_) | Self::Byte(_) | Self::Short(_) | Self::Int(_) => self.to_string(),
        };
        text.encode_utf16().collect()
    }
}

impl fmt::Display for Constant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Boolean(value) => write!(f, "{value}"),
            Self::Byte(value) => write!(f, "{value}"),
            Self::Short(value) => write!(f, "{value}"),
            Self::Int(value) => write!(f, "{value}"),
            Self::Long(value) => write!(f, "{value}L"),
            Self::Float(value) if value.is_finite() => write!(f, "{}f", floating_text(value)),
            Self::Float(value) => write!(f, "Float.{}", special_value_name(value.into())),
            Self::Double(value) if value.is_finite() => f.write_str(&floating_text(value)),
            Self::Double(value) => write!(f, "Double.{}", special_value_name(value)),
            Self::Char(unit) => write_quoted(f, &[unit], '\''),
            Self::String(ref text) => write_quoted(f, text, '"'),
        }
    }
}

fn special_value_name(value: f64) -> &'static str {
    match value {
        f64::INFINITY => "POSITIVE_INFINITY",
        f64::NEG_INFINITY => "NEGATIVE_INFINITY",
        _ => "NaN",
    }
}

fn write_quoted(f: &mut fmt::Formatter<'_>, text: &[u16], quote: char) -> fmt::Result {
    f.write_char(quote)?;
    for decoded in char::decode_utf16(text.iter().copied()) {
        match decoded {
            Ok('\n') => f.write_str("\\n"),
            Ok('\r') => f.write_str("\\r"),
            Ok('\t') => f.write_str("\\t"),
            Ok(c) if c == quote || c == '\\' => write!(f, "\\{c}"),
            Ok(c) if is_visible(c) => f.write_char(c),
            Ok(c) => {
                c.encode_utf16(&mut [0; 2]).iter().try_for_each(|unit| write!(f, "\\u{unit:04X}"))
            }
            Err(error) => write!(f, "\\u{:04X}", error.unpaired_surrogate()),
        }?;
    }
    f.write_char(quote)
}

fn is_visible(c: char) -> bool {
    matches!(c, ' '..='~') || c.escape_debug().len() == 1
}

/// `Double.toString` and `Float.toString`, as they are since Java 19.
fn floating_text<F>(value: F) -> String
where
    F: Copy + PartialEq + LowerExp + FromStr + Into<f64>,
{
    let wide: f64 = value.into();
    let sign = if wide.is_sign_negative() { "-" } else { "" };
    let Some((digits, exponent)) = decimal(value) else {
        return if wide.is_nan() { "NaN".to_owned() } else { format!("{sign}Infinity") };
    };
    let with_point = |whole: usize| {
        let padded = format!("{digits:0<width$}", width = whole + 1);
        format!("{sign}{}.{}", &padded[..whole], &padded[whole..])
    };
    match exponent {
        0..7 => with_point(exponent as usize + 1),
        -3..0 => format!("{sign}0.{}{digits}", "0".repeat((-exponent - 1) as usize)),
        _ => format!("{}E{exponent}", with_point(1)),
    }
}

/// The digits that Java prints for a finite value, less trailing zeros, and the first one's exponent.
fn decimal<F: Copy + PartialEq + LowerExp + FromStr>(value: F) -> Option<(String, i32)> {
    let split = |text: &str| {
        let (mantissa, exponent) = text.split_once('e')?;
        let digits = mantissa.trim_end_matches(['0', '.']).replace(['-', '.'], "");
        Some((digits, exponent.parse().ok()?))
    };
    let shortest = split(&format!("{value:e}"))?;
    // Unlike Rust, Java takes the closest of at least two digits, and the even one in a tie.
    let closest = format!("{value:.0$e}", shortest.0.len().max(2) - 1);
    if closest.parse().ok() == Some(value) { split(&closest) } else { Some(shortest) }
}
