//! The verbs of strings and bytes.

use super::spec::Spec;
use alloc::string::String;
use core::fmt::Write;

/// Letters, marks, numbers, punctuation, symbols and the ASCII space.
pub(super) fn is_printable(c: char) -> bool {
    if c.is_ascii() {
        return !c.is_ascii_control();
    }
    // `escape_debug` draws the same line, except for a combining mark at the start of a string.
    let mut bytes = *b"a\0\0\0\0";
    let length = 1 + c.encode_utf8(&mut bytes[1..]).len();
    str::from_utf8(&bytes[..length]).is_ok_and(|text| text.escape_debug().count() == 2)
}

/// Writes one character as it stands between two `quote`s in Go's source.
pub(super) fn escape(out: &mut String, c: char, quote: char, ascii_only: bool) {
    const NAMED: &[u8; 7] = b"abtnvfr";
    let code = u32::from(c);
    match code {
        _ if c == quote || c == '\\' => out.extend(['\\', c]),
        _ if is_printable(c) && (c.is_ascii() || !ascii_only) => out.push(c),
        7..=13 => out.extend(['\\', char::from(NAMED[code as usize - 7])]),
        0..0x80 => _ = write!(out, "\\x{code:02x}"),
        0x80..0x1_0000 => _ = write!(out, "\\u{code:04x}"),
        _ => _ = write!(out, "\\U{code:08x}"),
    }
}

/// Each character, or each byte that is part of none.
fn units(bytes: &[u8]) -> impl Iterator<Item = Result<char, u8>> {
    bytes
        .utf8_chunks()
        .flat_map(|chunk| chunk.valid().chars().map(Ok).chain(chunk.invalid().iter().map(|byte| Err(*byte))))
}

fn quote(out: &mut String, spec: &Spec, bytes: &[u8]) {
    let shown = || units(bytes).take(spec.precision.unwrap_or(usize::MAX));
    let stays_raw = |c: char| c == '\t' || !(c.is_ascii_control() || c == '`' || c == '\u{FEFF}');
    if spec.sharp && shown().all(|unit| unit.is_ok_and(stays_raw)) {
        return out.extend(['`'].into_iter().chain(shown().flatten()).chain(['`']));
    }
    out.push('"');
    for unit in shown() {
        match unit {
            Ok(c) => escape(out, c, '"', spec.plus),
            Err(byte) => _ = write!(out, "\\x{byte:02x}"),
        }
    }
    out.push('"');
}

fn hex(out: &mut String, spec: &Spec, bytes: &[u8]) {
    for (index, byte) in bytes.iter().take(spec.precision.unwrap_or(usize::MAX)).enumerate() {
        if spec.space && index > 0 {
            out.push(' ');
        }
        if spec.sharp && (spec.space || index == 0) {
            out.extend(['0', spec.verb]);
        }
        _ = if spec.verb == 'x' { write!(out, "{byte:02x}") } else { write!(out, "{byte:02X}") };
    }
}

pub(super) fn applies(verb: char) -> bool {
    matches!(verb, 'v' | 's' | 'q' | 'x' | 'X')
}

/// Returns whether the verb applies. A byte that is not UTF-8 shows as U+FFFD under `%s`.
pub(super) fn write_bytes(out: &mut String, spec: &Spec, bytes: &[u8]) -> bool {
    let start = out.len();
    match spec.verb {
        'v' | 's' => {
            let shown = units(bytes).take(spec.precision.unwrap_or(usize::MAX));
            out.extend(shown.map(|unit| unit.unwrap_or(char::REPLACEMENT_CHARACTER)));
        }
        'q' => quote(out, spec, bytes),
        'x' | 'X' => hex(out, spec, bytes),
        _ => return false,
    }
    spec.pad(out, start);
    true
}

/// Returns whether the verb applies.
#[inline]
pub(super) fn write(out: &mut String, spec: &Spec, text: &str) -> bool {
    if matches!(spec.verb, 'v' | 's') && spec.precision.is_none() {
        spec.write(out, text);
        return true;
    }
    write_bytes(out, spec, text.as_bytes())
}
