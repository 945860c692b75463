//! Splits a format into text and directives. It is `const`, so that the same code checks a literal
//! format at compile time.

use super::spec::Spec;

/// The largest width or precision.
pub(super) const MAX_COUNT: usize = 1_000_000;

/// A width or a precision.
#[derive(Clone, Copy)]
pub(super) enum Count {
    Absent,
    Written(usize),
    /// `*`, with the index of its argument, which may be past the last.
    Argument(usize),
}

#[derive(Clone, Copy)]
pub(super) enum Subject {
    Argument(usize),
    Percent,
    Missing,
    BadIndex,
    NoVerb,
}

#[derive(Clone, Copy)]
pub(super) struct Directive {
    /// Without its width and precision.
    pub spec: Spec,
    pub width: Count,
    pub precision: Count,
    pub subject: Subject,
}

pub(super) struct Parser<'a> {
    format: &'a str,
    at: usize,
    arguments: usize,
    next_argument: usize,
    uses_indexes: bool,
    bad_index: bool,
}

impl<'a> Parser<'a> {
    pub const fn new(format: &'a str, arguments: usize) -> Self {
        Self { format, at: 0, arguments, next_argument: 0, uses_indexes: false, bad_index: false }
    }

    /// The index of the first argument that was left over. Indexes excuse them all.
    pub const fn first_extra(&self) -> usize {
        if self.uses_indexes { self.arguments } else { self.next_argument }
    }

    #[inline]
    pub const fn has_ended(&self) -> bool {
        self.at >= self.format.len()
    }

    #[inline]
    const fn peek(&self) -> Option<u8> {
        if self.at < self.format.len() { Some(self.format.as_bytes()[self.at]) } else { None }
    }

    #[inline]
    const fn eat(&mut self, wanted: u8) -> bool {
        let found = matches!(self.peek(), Some(byte) if byte == wanted);
        self.at += found as usize;
        found
    }

    /// The text up to the next directive.
    #[inline]
    pub const fn text(&mut self) -> &'a str {
        let start = self.at;
        while matches!(self.peek(), Some(byte) if byte != b'%') {
            self.at += 1;
        }
        self.format.split_at(self.at).0.split_at(start).1
    }

    /// As in Go, a number that is too large takes all up to `end` with it.
    #[inline]
    const fn number(&mut self, end: usize) -> Option<usize> {
        let (start, mut value) = (self.at, 0);
        while let Some(digit @ b'0'..=b'9') = self.peek() {
            value = 10 * value + (digit - b'0') as usize;
            self.at += 1;
            if value > MAX_COUNT {
                self.at = end;
                return None;
            }
        }
        if self.at > start { Some(value) } else { None }
    }

    /// Reads `[n]`, and tells whether there was one with a number in it.
    #[inline]
    const fn index(&mut self) -> bool {
        if !self.eat(b'[') {
            return false;
        }
        self.uses_indexes = true;
        let (bytes, mut close) = (self.format.as_bytes(), self.at);
        while close < bytes.len() && bytes[close] != b']' {
            close += 1;
        }
        if close == bytes.len() || self.at + 1 == bytes.len() {
            self.bad_index = true;
            return false;
        }
        let number = match self.number(close) {
            Some(number) if self.at == close => Some(number),
            _ => None,
        };
        self.at = close + 1;
        match number {
            Some(number) if 1 <= number && number <= self.arguments => self.next_argument = number - 1,
            _ => self.bad_index = true,
        }
        number.is_some()
    }

    #[inline]
    const fn count(&mut self) -> Count {
        if self.eat(b'*') {
            let index = self.next_argument;
            self.next_argument += (index < self.arguments) as usize;
            return Count::Argument(index);
        }
        match self.number(self.format.len()) {
            Some(number) => Count::Written(number),
            None => Count::Absent,
        }
    }

    #[inline]
    const fn verb(&mut self) -> Option<char> {
        let Some(first) = self.peek() else { return None };
        let length = if first < 0x80 { 1 } else { first.leading_ones() };
        let (mut code, end) = (first as u32 & (0xFF >> length), self.at + length as usize);
        self.at += 1;
        while self.at < end {
            code = code << 6 | self.format.as_bytes()[self.at] as u32 & 0x3F;
            self.at += 1;
        }
        char::from_u32(code)
    }

    /// At most two digits.
    #[inline(always)]
    const fn short_number(bytes: &[u8]) -> (Option<usize>, &[u8]) {
        match *bytes {
            [tens @ b'1'..=b'9', ones @ b'0'..=b'9', ref rest @ ..] => {
                (Some((10 * (tens - b'0') + (ones - b'0')) as usize), rest)
            }
            [digit @ b'1'..=b'9', ref rest @ ..] => (Some((digit - b'0') as usize), rest),
            _ => (None, bytes),
        }
    }

    /// A shortcut for the usual directive, such as `%d` or `%8.2f`, and the index of its argument. It takes
    /// nothing of any other.
    #[inline(always)]
    pub const fn plain_directive(&mut self) -> Option<(Spec, usize)> {
        let [b'%', rest @ ..] = self.format.as_bytes().split_at(self.at).1 else { return None };
        let (width, rest) = Self::short_number(rest);
        let (precision, rest) = match rest {
            [b'.', digits @ ..] if matches!(digits, [b'1'..=b'9', ..]) => Self::short_number(digits),
            _ => (None, rest),
        };
        let [verb @ (b'a'..=b'v' | b'x' | b'A'..=b'Z'), rest @ ..] = rest else { return None };
        if self.next_argument >= self.arguments {
            return None;
        }
        (self.at, self.next_argument) = (self.format.len() - rest.len(), self.next_argument + 1);
        Some((Spec { verb: *verb as char, width, precision, ..Spec::DEFAULT }, self.next_argument - 1))
    }

    /// The directive that follows `text`, unless the format has ended.
    #[inline]
    pub const fn directive(&mut self) -> Option<Directive> {
        if !self.eat(b'%') {
            return None;
        }
        self.bad_index = false;
        let mut spec = Spec::DEFAULT;
        loop {
            match self.peek() {
                Some(b'+') => spec.plus = true,
                Some(b'-') => spec.minus = true,
                Some(b'#') => spec.sharp = true,
                Some(b' ') => spec.space = true,
                Some(b'0') => spec.zero = true,
                _ => break,
            }
            self.at += 1;
        }

        // An index applies to a `*` or to the verb, so it must stand right before one.
        let mut indexed = self.index();
        let width = self.count();
        self.bad_index |= indexed && matches!(width, Count::Written(_));
        indexed &= !matches!(width, Count::Argument(_));
        let mut precision = Count::Absent;
        if self.at + 1 < self.format.len() && self.eat(b'.') {
            self.bad_index |= indexed;
            indexed = self.index();
            precision = match self.count() {
                Count::Absent => Count::Written(0),
                count => count,
            };
            indexed &= !matches!(precision, Count::Argument(_));
        }
        if !indexed {
            self.index();
        }

        let verb = self.verb();
        let subject = match verb {
            None => Subject::NoVerb,
            Some('%') => Subject::Percent,
            Some(_) if self.bad_index => Subject::BadIndex,
            Some(_) if self.next_argument >= self.arguments => Subject::Missing,
            Some(_) => {
                self.next_argument += 1;
                Subject::Argument(self.next_argument - 1)
            }
        };
        if let Some(verb) = verb {
            spec.verb = verb;
        }
        if let 'v' | 'w' = spec.verb {
            spec = Spec { field_names: spec.plus, debug: spec.sharp, plus: false, sharp: false, ..spec };
        }
        Some(Directive { spec, width, precision, subject })
    }
}
