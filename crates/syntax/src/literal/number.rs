//! Integer and floating-point literals (JLS 3.10.1, 3.10.2).

use crate::code_units;

pub(super) fn int(text: &str, is_negated: bool) -> Option<i32> {
    integer(&normalize(text)?, i32::BITS, is_negated).map(|bits| bits as i32)
}

pub(super) fn long(text: &str, is_negated: bool) -> Option<i64> {
    integer(normalize(text)?.strip_suffix('l')?, i64::BITS, is_negated).map(|bits| bits as i64)
}

pub(super) fn float(text: &str) -> Option<f32> {
    let text = normalize(text)?;
    let text = text.strip_suffix('f')?;
    let value = match text.strip_prefix("0x") {
        Some(digits) => f32::from_bits(hexadecimal_float(digits, BINARY32)? as u32),
        None => text.parse().ok()?,
    };
    is_representable(value.into(), text).then_some(value)
}

pub(super) fn double(text: &str) -> Option<f64> {
    let text = normalize(text)?;
    let text = text.strip_suffix('d').unwrap_or(&text);
    let value = match text.strip_prefix("0x") {
        Some(digits) => f64::from_bits(hexadecimal_float(digits, BINARY64)?),
        None => text.parse().ok()?,
    };
    is_representable(value, text).then_some(value)
}

/// The literal in lower case, with Unicode escapes decoded and without underscores.
fn normalize(text: &str) -> Option<String> {
    code_units(text)
        .filter(|&(_, unit)| unit != u16::from(b'_'))
        .map(|(_, unit)| u8::try_from(unit).ok().map(|byte| char::from(byte.to_ascii_lowercase())))
        .collect()
}

/// The bit pattern of an integer of `width` bits. Only a decimal may not spill into the sign.
fn integer(text: &str, width: u32, is_negated: bool) -> Option<u64> {
    let (radix, digits) = match text.as_bytes() {
        [b'0', b'x', ..] => (16, &text[2..]),
        [b'0', b'b', ..] => (2, &text[2..]),
        [b'0', _, ..] => (8, &text[1..]),
        _ => (10, text),
    };
    let all_ones = u64::MAX >> (u64::BITS - width);
    let largest = if radix == 10 { all_ones / 2 + u64::from(is_negated) } else { all_ones };
    u64::from_str_radix(digits, radix).ok().filter(|&value| value <= largest)
}

/// A literal may round neither to infinity nor, unless it is written as zero, to zero.
fn is_representable(value: f64, text: &str) -> bool {
    let exponent_marker = if text.starts_with("0x") { 'p' } else { 'e' };
    let mut significand = text.chars().take_while(|&c| c != exponent_marker);
    value.is_finite() && (value != 0.0 || significand.all(|c| matches!(c, '0' | '.' | 'x')))
}

/// An IEEE 754 binary format.
#[derive(Clone, Copy)]
struct Format {
    fraction_bits: i64,
    max_exponent: i64,
}

const BINARY32: Format = Format { fraction_bits: 23, max_exponent: 127 };
const BINARY64: Format = Format { fraction_bits: 52, max_exponent: 1023 };

/// The bit pattern nearest to a number such as `1.8p3`.
fn hexadecimal_float(text: &str, format: Format) -> Option<u64> {
    let (significand, exponent) = text.split_once('p')?;
    let (whole, fraction) = significand.split_once('.').unwrap_or((significand, ""));
    if whole.is_empty() && fraction.is_empty() {
        return None;
    }
    let mut exponent = saturating_exponent(exponent)? - 4 * fraction.len() as i64;
    let mut mantissa = 0_u64;
    for digit in whole.chars().chain(fraction.chars()) {
        let digit = u64::from(digit.to_digit(16)?);
        if mantissa.leading_zeros() >= 4 {
            mantissa = mantissa << 4 | digit;
        } else {
            // So far below the last place, a digit can only break a tie.
            mantissa |= u64::from(digit != 0);
            exponent += 4;
        }
    }
    round(mantissa, exponent, format)
}

fn saturating_exponent(text: &str) -> Option<i64> {
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let magnitude = i64::from(digits.parse().unwrap_or(u32::MAX));
    Some(if text.starts_with('-') { -magnitude } else { magnitude })
}

/// Encodes `mantissa * 2^exponent`, rounding ties to even.
fn round(mantissa: u64, exponent: i64, format: Format) -> Option<u64> {
    if mantissa == 0 {
        return Some(0);
    }
    let min_exponent = 1 - format.max_exponent;
    let leading = (exponent + i64::from(mantissa.ilog2())).max(min_exponent);
    if leading > format.max_exponent {
        return None;
    }
    let dropped_bits = leading - format.fraction_bits - exponent;
    let rounded = if dropped_bits <= 0 {
        mantissa << -dropped_bits
    } else {
        let (mantissa, last_place) = (u128::from(mantissa), 1_u128 << dropped_bits.min(127));
        let (kept, rest) = (mantissa / last_place, mantissa % last_place);
        let rounds_up = rest > last_place / 2 || (rest == last_place / 2 && kept % 2 == 1);
        kept as u64 + u64::from(rounds_up)
    };
    // The leading bit of a normal number, and any carry of the rounding, add to the exponent field.
    Some((((leading - min_exponent) as u64) << format.fraction_bits) + rounded)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_in_every_radix() {
        for text in ["255", "2_5__5", "0xfF", "0XF_F", "0377", "0_377", "0b1111_1111", r"\u003255"]
        {
            assert_eq!(int(text, false), Some(255), "{text}");
        }
        assert_eq!(int("0", false), Some(0));
        assert_eq!(long("0L", false), Some(0));
    }

    #[test]
    fn only_decimals_stop_at_the_sign_bit() {
        assert_eq!(int("0xFFFFFFFF", false), Some(-1));
        assert_eq!(int("0x1FFFFFFFF", false), None);
        assert_eq!(int("2147483648", false), None);
        assert_eq!(int("2147483648", true), Some(i32::MIN));
        assert_eq!(int("2147483649", true), None);
        assert_eq!(long("01777777777777777777777l", false), Some(-1));
        assert_eq!(long("9223372036854775808L", false), None);
        assert_eq!(long("9223372036854775808L", true), Some(i64::MIN));
    }

    #[test]
    fn malformed_numbers_have_no_value() {
        for text in ["0x", "0b", "0b2", "09"] {
            assert_eq!(int(text, false), None, "{text}");
        }
        for text in ["1e", "1e+", "0x1.0", "0x.p1", "0x1p", "1e400", "1e-400"] {
            assert_eq!(double(text), None, "{text}");
        }
    }

    #[test]
    fn decimal_floats() {
        assert_eq!(double("1."), Some(1.0));
        assert_eq!(double(".5E1_0D"), Some(0.5e10));
        assert_eq!(double("0e99999999999"), Some(0.0));
        assert_eq!(double("4.9e-324"), Some(f64::from_bits(1)));
        assert_eq!(float("3.4028235e38f"), Some(f32::MAX));
        assert_eq!(float("3.5e38f"), None);
    }

    #[test]
    fn hexadecimal_floats_reach_both_ends_of_the_range() {
        assert_eq!(double("0x1.8p1"), Some(3.0));
        assert_eq!(double("0x.Dp4d"), Some(13.0));
        assert_eq!(double("0x1.fffffffffffffP+1023"), Some(f64::MAX));
        assert_eq!(double("0x1.fffffffffffff8p1023"), None);
        assert_eq!(double("0x1.0p-1022"), Some(f64::MIN_POSITIVE));
        assert_eq!(double("0x0.0000000000001P-1022"), Some(f64::from_bits(1)));
        assert_eq!(double("0x1p-1075"), None);
        assert_eq!(double("0x1p-99999999999999999999"), None);
        assert_eq!(double("0x0p99999999999999999999"), Some(0.0));
        assert_eq!(float("0x1.fffffeP+127f"), Some(f32::MAX));
        assert_eq!(float("0x0.000002P-126f"), Some(f32::from_bits(1)));
    }

    #[test]
    fn hexadecimal_floats_round_ties_to_even() {
        assert_eq!(float("0x1.000001p0f"), Some(1.0));
        assert_eq!(float("0x1.000003p0f"), Some(1.0 + 2.0 * f32::EPSILON));
        assert_eq!(float("0x1.000001000000000000000001p0f"), Some(1.0 + f32::EPSILON));
        assert_eq!(float("0x1.ffffffp0f"), Some(2.0));
        assert_eq!(double("0x1.1p-1075"), Some(f64::from_bits(1)));
    }
}
