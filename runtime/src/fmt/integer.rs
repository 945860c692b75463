//! The verbs of integers and characters.

use super::spec::{Spec, repeat};
use super::text;
use alloc::string::String;
use core::fmt::Write;

/// Room for 128 binary digits.
type Digits = [u8; 128];

/// The decimal digits of a `u64`.
const MAX_SHORT: usize = 20;

#[inline]
fn digits<const BASE: u64>(buffer: &mut Digits, mut magnitude: u128, upper: bool) -> &[u8] {
    let alphabet = if upper { b"0123456789ABCDEF" } else { b"0123456789abcdef" };
    let mut at = buffer.len();
    let mut put = |digit: u64| {
        at -= 1;
        buffer[at] = alphabet[digit as usize];
    };
    // Division is slow on 128 bits, so it is used only while it has to be.
    while magnitude > u128::from(u64::MAX) {
        put((magnitude % u128::from(BASE)) as u64);
        magnitude /= u128::from(BASE);
    }
    let mut rest = magnitude as u64;
    while rest >= BASE {
        put(rest % BASE);
        rest /= BASE;
    }
    put(rest);
    &buffer[at..]
}

fn write_number(out: &mut String, spec: &Spec, negative: bool, magnitude: u128) {
    let start = out.len();
    if spec.precision == Some(0) && magnitude == 0 {
        return spec.pad_with(out, start, start, ' ');
    }
    let mut buffer = [0; 128];
    let (digits, marker) = match spec.verb {
        'b' => (digits::<2>(&mut buffer, magnitude, false), "0b"),
        'o' | 'O' => (digits::<8>(&mut buffer, magnitude, false), "0"),
        'x' => (digits::<16>(&mut buffer, magnitude, false), "0x"),
        'X' => (digits::<16>(&mut buffer, magnitude, true), "0X"),
        _ => (digits::<10>(&mut buffer, magnitude, false), ""),
    };
    let sign = spec.sign(negative);
    let filled = spec.width.filter(|_| spec.pads_with_zeros()).map(|width| width.saturating_sub(sign.len()));
    let zeros = spec.precision.or(filled).unwrap_or(0).saturating_sub(digits.len());
    if !sign.is_empty() {
        out.push_str(sign);
    }
    if spec.verb == 'O' {
        out.push_str("0o");
    }
    if spec.sharp && !(marker == "0" && (zeros > 0 || magnitude == 0)) {
        out.push_str(marker);
    }
    if zeros > 0 {
        repeat(out, '0', zeros);
    }
    out.extend(digits.iter().map(|digit| char::from(digit & 0x7F)));
    spec.pad_with(out, start, start, ' ');
}

/// Writes at least `least` digits, and puts a point before the last `decimals` of them.
#[inline(always)]
pub(super) fn write_short<const BASE: u64>(out: &mut String, mut rest: u64, least: usize, decimals: usize) {
    let (mut buffer, mut count) = ([0; MAX_SHORT], 0);
    while rest > 0 || count < least {
        buffer[count] = b"0123456789abcdef"[(rest % BASE) as usize];
        (rest, count) = (rest / BASE, count + 1);
    }
    for (place, digit) in buffer[..count].iter().enumerate().rev() {
        out.push(char::from(digit & 0x7F));
        if place == decimals && decimals > 0 {
            out.push('.');
        }
    }
}

/// Returns whether the verb applies.
#[inline]
pub(super) fn write(out: &mut String, spec: &Spec, negative: bool, magnitude: u128) -> bool {
    let is_plain = !(spec.plus | spec.space | spec.sharp | spec.zero) && spec.precision.is_none();
    let (Ok(short), true, 'v' | 'd' | 'x') = (u64::try_from(magnitude), is_plain, spec.verb) else {
        return write_any(out, spec, negative, magnitude);
    };
    let start = out.len();
    if negative {
        out.push('-');
    }
    if spec.verb == 'x' {
        write_short::<16>(out, short, 1, 0)
    } else {
        write_short::<10>(out, short, 1, 0)
    }
    spec.pad_with(out, start, start, ' ');
    true
}

fn write_any(out: &mut String, spec: &Spec, negative: bool, magnitude: u128) -> bool {
    let character = || u32::try_from(magnitude).ok().filter(|_| !negative).and_then(char::from_u32);
    let start = out.len();
    match spec.verb {
        'v' | 'd' | 'b' | 'o' | 'O' | 'x' | 'X' => write_number(out, spec, negative, magnitude),
        'c' => spec.write(out, character().unwrap_or(char::REPLACEMENT_CHARACTER).encode_utf8(&mut [0; 4])),
        'q' => {
            out.push('\'');
            text::escape(out, character().unwrap_or(char::REPLACEMENT_CHARACTER), '\'', spec.plus);
            out.push('\'');
            spec.pad(out, start);
        }
        'U' => {
            let code = if negative { u128::from((magnitude as u64).wrapping_neg()) } else { magnitude };
            let mut buffer = [0; 128];
            let length = digits::<16>(&mut buffer, code, true).len();
            out.push_str("U+");
            repeat(out, '0', spec.precision.unwrap_or(0).max(4).saturating_sub(length));
            _ = write!(out, "{code:X}");
            if let Some(shown) = character().filter(|shown| spec.sharp && text::is_printable(*shown)) {
                _ = write!(out, " '{shown}'");
            }
            spec.pad_with(out, start, start, ' ');
        }
        _ => return false,
    }
    true
}

/// An address, under `%p`, `%v` or the verb of an integer. Returns whether the verb applies.
pub(super) fn write_address(out: &mut String, spec: &Spec, address: usize) -> bool {
    match spec.verb {
        'p' | 'v' => write(out, &Spec { verb: 'x', sharp: !spec.sharp, ..*spec }, false, address as u128),
        'b' | 'o' | 'd' | 'x' | 'X' => write(out, spec, false, address as u128),
        _ => false,
    }
}
