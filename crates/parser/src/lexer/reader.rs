//! Reads characters through Unicode escapes (JLS 3.3).

use text_size::TextRange;

use crate::offsets::range;

#[derive(Clone)]
pub(super) struct Reader<'t> {
    pub(super) text: &'t str,
    pub(super) position: usize,
    /// The end of the last backslash, if it was the odd one of a run, and how it was written.
    odd_backslash: Option<(usize, Written)>,
}

#[derive(Clone, Copy, PartialEq)]
enum Written {
    Plainly,
    AsEscape,
}

impl<'t> Reader<'t> {
    pub(super) fn new(text: &'t str, position: usize) -> Reader<'t> {
        Reader { text, position, odd_backslash: None }
    }

    #[inline]
    pub(super) fn rest(&self) -> &'t [u8] {
        &self.text.as_bytes()[self.position..]
    }

    /// The next character. Half of a surrogate pair reads as U+FFFD.
    #[inline]
    pub(super) fn peek(&self) -> Option<char> {
        match *self.text.as_bytes().get(self.position)? {
            byte @ ..0x80 if byte != b'\\' => Some(byte.into()),
            _ => self.clone().decode(),
        }
    }

    #[inline]
    pub(super) fn next(&mut self) -> Option<char> {
        match *self.text.as_bytes().get(self.position)? {
            byte @ ..0x80 if byte != b'\\' => {
                self.position += 1;
                Some(byte.into())
            }
            _ => self.decode(),
        }
    }

    #[inline]
    pub(super) fn eat(&mut self, wanted: char) -> bool {
        self.eat_if(|next| next == wanted)
    }

    #[inline]
    pub(super) fn eat_if(&mut self, wanted: impl Fn(char) -> bool) -> bool {
        self.peek().is_some_and(wanted) && self.next().is_some()
    }

    /// Moves to what `find` finds in the raw bytes ahead, or to the end.
    #[inline]
    pub(super) fn skip_to(&mut self, find: impl Fn(&[u8]) -> Option<usize>) {
        let rest = self.rest();
        self.position += find(rest).unwrap_or(rest.len());
    }

    /// Passes Unicode escapes that mean nothing special in a string. Generated tables have
    /// thousands in a row.
    #[inline]
    pub(super) fn eat_inert_escapes(&mut self) -> bool {
        let is_inert = |escape: &&[u8; 6]| {
            let [b'\\', b'u', digits @ ..] = escape else { return false };
            digits.iter().fold(true, |all, digit| all & digit.is_ascii_hexdigit())
                && !matches!(digits, b"0022" | b"005c" | b"005C")
                && !matches!(digits, [b'0', b'0', b'0', b'a' | b'A' | b'd' | b'D'])
        };
        let is_after_backslash = self.odd_backslash.is_some_and(|(end, _)| end == self.position);
        let escapes = self.rest().as_chunks().0.iter().take_while(is_inert);
        let count = if is_after_backslash { 0 } else { escapes.count() };
        self.position += 6 * count;
        count > 0
    }

    /// The length of a `\u` here that lacks its four digits, with those that it has.
    #[inline]
    pub(super) fn malformed_escape(&self) -> Option<usize> {
        if self.rest().starts_with(b"\\u") { self.escape()?.err() } else { None }
    }

    fn escape(&self) -> Option<Result<(u16, usize), usize>> {
        let rest = self.rest();
        if !rest.starts_with(b"\\u")
            || self.odd_backslash == Some((self.position, Written::Plainly))
        {
            return None;
        }
        let digits_at = 1 + rest[1..].iter().take_while(|&&byte| byte == b'u').count();
        let digits = rest[digits_at..].iter().take(4).map_while(|&it| char::from(it).to_digit(16));
        let (count, unit) = digits.fold((0, 0), |(count, unit), it| (count + 1, unit << 4 | it));
        Some(if count == 4 { Ok((unit as u16, digits_at + 4)) } else { Err(digits_at + count) })
    }

    /// The next code point, or the one UTF-16 unit that an escape spells.
    fn next_unit(&mut self) -> Option<u32> {
        let start = self.position;
        let (unit, len, written) = match self.escape() {
            Some(Ok((unit, len))) => (unit.into(), len, Written::AsEscape),
            _ => {
                let character = self.text.get(start..)?.chars().next()?;
                (character.into(), character.len_utf8(), Written::Plainly)
            }
        };
        self.position += len;
        if unit == u32::from('\\') {
            let ends_pair = self.odd_backslash.is_some_and(|(end, _)| end == start);
            self.odd_backslash = (!ends_pair).then_some((self.position, written));
        }
        Some(unit)
    }

    #[cold]
    fn decode(&mut self) -> Option<char> {
        let unit = self.next_unit()?;
        if let (0xD800..0xDC00, Some(Ok((low @ 0xDC00..0xE000, len)))) = (unit, self.escape()) {
            self.position += len;
            return char::decode_utf16([unit as u16, low]).next()?.ok();
        }
        Some(char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER))
    }
}

/// The UTF-16 units of a token's text after Unicode escapes (JLS 3.3), each with its range there.
pub fn code_units(text: &str) -> impl Iterator<Item = (TextRange, u16)> {
    let mut reader = Reader::new(text, 0);
    let mut low_surrogate = None;
    std::iter::from_fn(move || {
        low_surrogate.take().or_else(|| {
            let start = reader.position;
            let unit = reader.next_unit()?;
            let written = range(start, reader.position);
            let mut units = [unit as u16, 0];
            if let Some([_, low]) = char::from_u32(unit).map(|it| &*it.encode_utf16(&mut units)) {
                low_surrogate = Some((written, *low));
            }
            Some((written, units[0]))
        })
    })
}
