//! The form and range of numbers (JLS 3.10.1, 3.10.2).

use text_size::TextRange;

use super::{Lexer, identifier_name};
use crate::SyntaxKind::{self, DoubleLiteral, FloatLiteral, IntLiteral, LongLiteral};
use crate::diagnostic::{Rule, SyntaxError};

/// What is known of a number while it is lexed.
struct Number {
    radix: u32,
    has_digits: bool,
    largest_digit: u32,
    error: Option<Rule>,
}

impl Lexer<'_> {
    pub(super) fn number(&mut self, start: usize) -> SyntaxKind {
        self.reader.position = start;
        let mut number = Number { radix: 10, has_digits: false, largest_digit: 0, error: None };
        let starts_with_zero = self.reader.eat('0');
        if starts_with_zero && self.eat_letter('x') {
            number.radix = 16;
        } else if starts_with_zero && self.eat_letter('b') {
            number.radix = 2;
        } else {
            self.reader.position = start;
        }
        self.digits(&mut number);
        let kind = self.fraction_and_suffix(&mut number);

        let is_integer = matches!(kind, IntLiteral | LongLiteral);
        let error = match number.radix {
            _ if !number.has_digits => Some(Rule::MissingDigits),
            2 if number.largest_digit > 1 => Some(Rule::BinaryDigit),
            10 if is_integer && starts_with_zero && number.largest_digit > 7 => {
                Some(Rule::OctalDigit)
            }
            _ => number.error,
        };
        if let Some(rule) = error {
            self.error(start, rule);
        }
        kind
    }

    fn fraction_and_suffix(&mut self, number: &mut Number) -> SyntaxKind {
        let is_hex = number.radix == 16;
        let has_point = number.radix != 2 && self.reader.eat('.');
        if has_point {
            self.digits(number);
        }
        let has_exponent = number.radix != 2 && self.eat_letter(if is_hex { 'p' } else { 'e' });
        if has_exponent {
            self.reader.eat_if(|sign| sign == '+' || sign == '-');
            let mut exponent = Number { radix: 10, has_digits: false, ..*number };
            self.digits(&mut exponent);
            number.error =
                if exponent.has_digits { exponent.error } else { Some(Rule::MissingExponent) };
        } else if is_hex && has_point {
            number.error = Some(Rule::HexFloatExponent);
        }
        let is_floating = has_point || has_exponent;
        let may_be_floating = is_floating || number.radix == 10;
        if may_be_floating && self.eat_letter('f') {
            FloatLiteral
        } else if (may_be_floating && self.eat_letter('d')) || is_floating {
            DoubleLiteral
        } else if self.eat_letter('l') {
            LongLiteral
        } else {
            IntLiteral
        }
    }

    /// Takes all decimal digits even in binary, so that a wrong one does not start a new token.
    fn digits(&mut self, number: &mut Number) {
        let mut after_digit = false;
        let mut ends_with_underscore = false;
        while let Some(next) = self.reader.peek() {
            if let Some(digit) = next.to_digit(number.radix.max(10)) {
                number.largest_digit = number.largest_digit.max(digit);
                (number.has_digits, after_digit) = (true, true);
            } else if next != '_' {
                break;
            } else if !after_digit {
                number.error = Some(Rule::Underscore);
            }
            ends_with_underscore = next == '_';
            self.reader.next();
        }
        if ends_with_underscore {
            number.error = Some(Rule::Underscore);
        }
    }

    fn eat_letter(&mut self, letter: char) -> bool {
        self.reader.eat_if(|next| next.to_ascii_lowercase() == letter)
    }
}

/// Checks that a number fits its type. The parser asks, since only it knows of a unary minus.
#[inline]
pub(crate) fn range_error(
    kind: SyntaxKind,
    text: &str,
    range: TextRange,
    is_negated: bool,
) -> Option<SyntaxError> {
    if matches!(kind, IntLiteral | LongLiteral) && text.len() < 10 {
        return None;
    }
    let mut text = identifier_name(text).replace('_', "");
    text.make_ascii_lowercase();
    let rule = match kind {
        IntLiteral if !fits(&text, 32, is_negated) => {
            let error = SyntaxError::new(range, Rule::IntTooLarge);
            let end = TextRange::empty(range.end());
            return Some(if fits(&text, 64, is_negated) {
                error.with_fix(end, "L")
            } else {
                error
            });
        }
        LongLiteral if !fits(text.trim_end_matches('l'), 64, is_negated) => Rule::LongTooLarge,
        FloatLiteral => match magnitude(&text, &FLOAT)? {
            Magnitude::TooLarge => Rule::FloatTooLarge,
            Magnitude::TooSmall => Rule::FloatTooSmall,
        },
        DoubleLiteral => match magnitude(&text, &DOUBLE)? {
            Magnitude::TooLarge => Rule::DoubleTooLarge,
            Magnitude::TooSmall => Rule::DoubleTooSmall,
        },
        _ => return None,
    };
    Some(SyntaxError::new(range, rule))
}

/// A malformed number fits, since it has its own error.
fn fits(text: &str, bits: u32, is_negated: bool) -> bool {
    let (digits, radix) = match text.as_bytes() {
        [b'0', b'x', ..] => (&text[2..], 16),
        [b'0', b'b', ..] => (&text[2..], 2),
        [b'0', ..] => (text, 8),
        _ => (text, 10),
    };
    let bound = if radix == 10 { (1 << (bits - 1)) + u128::from(is_negated) } else { 1 << bits };
    match u128::from_str_radix(digits, radix) {
        Ok(value) => value < bound,
        Err(error) => *error.kind() != std::num::IntErrorKind::PosOverflow,
    }
}

enum Magnitude {
    TooLarge,
    TooSmall,
}

/// An IEEE 754 binary format.
struct Format {
    significand_bits: i64,
    max_exponent: i64,
    parse: fn(&str) -> Option<f64>,
}

const FLOAT: Format = Format {
    significand_bits: 24,
    max_exponent: 127,
    parse: |text| text.parse::<f32>().ok().map(f64::from),
};
const DOUBLE: Format =
    Format { significand_bits: 53, max_exponent: 1023, parse: |text| text.parse().ok() };

fn magnitude(text: &str, format: &Format) -> Option<Magnitude> {
    let text = text.trim_end_matches(['f', 'd']);
    if let Some(hex) = text.strip_prefix("0x") {
        return hex_magnitude(hex, format);
    }
    let value = (format.parse)(text)?;
    let is_zero = !text.split('e').next()?.contains(|digit| matches!(digit, '1'..='9'));
    if value.is_infinite() {
        Some(Magnitude::TooLarge)
    } else {
        (value == 0.0 && !is_zero).then_some(Magnitude::TooSmall)
    }
}

fn hex_magnitude(text: &str, format: &Format) -> Option<Magnitude> {
    let (significand, exponent) = text.split_once('p')?;
    let exponent = exponent.parse::<f64>().ok()?.clamp(-1e12, 1e12) as i64;
    let whole_digits = significand.find('.').unwrap_or(significand.len()) as i64;
    let digits = significand.chars().filter_map(|digit| digit.to_digit(16));
    let mut bits = digits.flat_map(|digit| (0..4).rev().map(move |bit| digit >> bit & 1 == 1));
    let leading_zeros = bits.position(|bit| bit)? as i64;
    let top = exponent + 4 * whole_digits - leading_zeros - 1;

    // Rounding to nearest carries past the largest value, or drops half of the smallest.
    let half_smallest = 1 - format.max_exponent - format.significand_bits;
    let all = format.significand_bits as usize;
    if top > format.max_exponent
        || top == format.max_exponent && bits.by_ref().take(all).filter(|bit| *bit).count() == all
    {
        Some(Magnitude::TooLarge)
    } else {
        let vanishes = top < half_smallest || top == half_smallest && !bits.any(|bit| bit);
        vanishes.then_some(Magnitude::TooSmall)
    }
}
