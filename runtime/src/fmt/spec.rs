//! The verb and modifiers of one directive, and padding.

use alloc::string::String;

#[derive(Clone, Copy)]
pub(super) struct Spec {
    pub verb: char,
    pub plus: bool,
    pub minus: bool,
    pub sharp: bool,
    pub space: bool,
    pub zero: bool,
    /// `%+v`, in which the flag adds no sign.
    pub field_names: bool,
    /// `%#v`.
    pub debug: bool,
    pub width: Option<usize>,
    pub precision: Option<usize>,
}

pub(super) fn repeat(out: &mut String, fill: char, count: usize) {
    out.extend(core::iter::repeat_n(fill, count));
}

impl Spec {
    pub const DEFAULT: Self = Self {
        verb: 'v',
        plus: false,
        minus: false,
        sharp: false,
        space: false,
        zero: false,
        field_names: false,
        debug: false,
        width: None,
        precision: None,
    };

    pub fn pads_with_zeros(&self) -> bool {
        self.zero && !self.minus
    }

    /// The sign that a number shows.
    pub fn sign(&self, negative: bool) -> &'static str {
        match (negative, self.plus, self.space) {
            (true, ..) => "-",
            (_, true, _) => "+",
            (.., true) => " ",
            _ => "",
        }
    }

    /// Pads what has been written from `start` on.
    #[inline]
    pub fn pad(&self, out: &mut String, start: usize) {
        self.pad_with(out, start, start, if self.pads_with_zeros() { '0' } else { ' ' });
    }

    /// As `pad`, with padding on the left put in at `gap`.
    #[inline]
    pub fn pad_with(&self, out: &mut String, start: usize, gap: usize, fill: char) {
        if let Some(width) = self.width {
            self.pad_to(width, out, start, gap, fill);
        }
    }

    fn pad_to(&self, width: usize, out: &mut String, start: usize, gap: usize, fill: char) {
        let mut missing = width.saturating_sub(out[start..].chars().count());
        if self.minus {
            return repeat(out, ' ', missing);
        }
        let short = if fill == '0' { "0000000000000000" } else { "                " };
        if missing > short.len() {
            out.insert_str(gap, &short.repeat(missing / short.len()));
            missing %= short.len();
        }
        out.insert_str(gap, &short[..missing]);
    }

    #[inline]
    pub fn write(&self, out: &mut String, text: &str) {
        let start = out.len();
        out.push_str(text);
        self.pad(out, start);
    }
}
