//! The verbs of floats. Core supplies the decimal digits, and this file lays them out as Go does.

use super::integer;
use super::spec::{Spec, repeat};
use alloc::string::String;
use core::fmt::Write;

/// Every digit of an `f64` beyond this many is zero. Core refuses a much larger precision.
const EXACT_DIGITS: usize = 1100;

/// A finite magnitude.
#[derive(Clone, Copy)]
struct Float {
    magnitude: f64,
    single: bool,
}

impl Float {
    /// Writes `d.ddd` with so many decimals, or as few as identify the value, and returns the exponent.
    fn write_digits(self, out: &mut String, decimals: Option<usize>) -> i32 {
        _ = match decimals {
            Some(decimals) => write!(out, "{:.*e}", decimals.min(EXACT_DIGITS), self.magnitude),
            None if self.single => write!(out, "{:e}", self.magnitude as f32),
            None => write!(out, "{:e}", self.magnitude),
        };
        let mark = out.rfind('e').unwrap_or(out.len());
        let exponent = out[mark + 1..].parse().unwrap_or(0);
        out.truncate(mark);
        repeat(out, '0', decimals.unwrap_or(0).saturating_sub(EXACT_DIGITS));
        exponent
    }

    /// The value in units of the last decimal, rounded half to even, if 128 bits can work it out exactly.
    fn scaled(self, decimals: usize) -> Option<u64> {
        let (mantissa, exponent) = self.binary_parts();
        let shift = u32::try_from(-exponent).ok().filter(|shift| (1..127).contains(shift))?;
        let exact = u128::from(mantissa) * u128::from(10_u64.checked_pow(decimals.try_into().ok()?)?);
        ((exact + (1 << (shift - 1)) - 1 + (exact >> shift & 1)) >> shift).try_into().ok()
    }

    fn write_fixed(self, out: &mut String, decimals: usize) {
        if let Some(scaled) = self.scaled(decimals) {
            return integer::write_short::<10>(out, scaled, decimals + 1, decimals);
        }
        _ = write!(out, "{:.*}", decimals.min(EXACT_DIGITS), self.magnitude);
        repeat(out, '0', decimals.saturating_sub(EXACT_DIGITS));
    }

    /// `%g`. Returns the exponent, if one is to be shown.
    fn write_general(self, out: &mut String, precision: Option<usize>) -> Option<i32> {
        let (start, significant) = (out.len(), precision.map(|precision| precision.clamp(1, EXACT_DIGITS)));
        let exponent = self.write_digits(out, significant.map(|significant| significant - 1));
        if out.len() > start + 1 {
            out.truncate(out.trim_end_matches('0').trim_end_matches('.').len());
        }
        if exponent < -4 || exponent >= significant.unwrap_or(6) as i32 {
            return Some(exponent);
        }
        if out.len() > start + 1 {
            out.remove(start + 1);
        }
        match usize::try_from(exponent) {
            Ok(places) if start + places + 1 < out.len() => out.insert(start + places + 1, '.'),
            Ok(places) => repeat(out, '0', start + places + 1 - out.len()),
            Err(_) => out.insert_str(start, &"0.000"[..1 + exponent.unsigned_abs() as usize]),
        }
        None
    }

    /// The value is the first times two to the second.
    fn binary_parts(self) -> (u64, i32) {
        let (bits, width, bias) = match self.single {
            true => (u64::from((self.magnitude as f32).to_bits()), 23, 127),
            false => (self.magnitude.to_bits(), 52, 1023),
        };
        let (fraction, biased) = (bits & ((1 << width) - 1), (bits >> width) as i32);
        (fraction | u64::from(biased != 0) << width, biased.max(1) - bias - width)
    }

    /// Writes `0x1.hhh`, and returns the binary exponent.
    fn write_hex(self, out: &mut String, precision: Option<usize>) -> i32 {
        const PLACES: usize = 15;
        let (mantissa, exponent) = self.binary_parts();
        // The leading one goes to bit 60, which leaves `PLACES` hex digits behind it.
        let shift = mantissa.leading_zeros() - 3;
        let (mut mantissa, mut exponent) =
            if mantissa == 0 { (0, 0) } else { (mantissa << shift, exponent + 60 - shift as i32) };
        if let Some(dropped) = precision.filter(|kept| *kept < PLACES).map(|kept| 4 * (PLACES - kept)) {
            let half_to_even = (1 << (dropped - 1)) - 1 + (mantissa >> dropped & 1);
            mantissa = (mantissa + half_to_even) >> dropped << dropped;
            if mantissa >> 61 != 0 {
                (mantissa, exponent) = (mantissa >> 1, exponent + 1);
            }
        }
        _ = write!(out, "0x{}.{:015x}", mantissa >> 60, mantissa & ((1 << 60) - 1));
        let places = precision.unwrap_or(PLACES.saturating_sub(mantissa.trailing_zeros() as usize / 4));
        out.truncate(out.len() - PLACES.saturating_sub(places) - usize::from(places == 0));
        repeat(out, '0', places.saturating_sub(PLACES));
        exponent
    }
}

/// The `#` flag: a point always, and trailing zeros up to `digits` significant ones.
fn show_all_digits(out: &mut String, start: usize, digits: usize) {
    let number = &out[start..];
    let shown = number.trim_start_matches(['0', '.']).bytes().filter(|byte| *byte != b'.').count();
    let shown = if number == "0" { 1 } else { shown };
    if !number.contains('.') {
        out.push('.');
    }
    repeat(out, '0', digits.saturating_sub(shown));
}

fn write_finite(out: &mut String, spec: &Spec, float: Float) {
    let (start, verb) = (out.len(), spec.verb.to_ascii_lowercase());
    let exponent = match verb {
        'b' => {
            let (mantissa, exponent) = float.binary_parts();
            _ = write!(out, "{mantissa}p{exponent:+}");
            return;
        }
        'e' => Some(float.write_digits(out, Some(spec.precision.unwrap_or(6)))),
        'f' => {
            float.write_fixed(out, spec.precision.unwrap_or(6));
            None
        }
        'x' => Some(float.write_hex(out, spec.precision)),
        _ => float.write_general(out, spec.precision),
    };
    if spec.sharp {
        show_all_digits(
            out,
            start,
            if matches!(spec.verb, 'v' | 'g' | 'G' | 'x') { spec.precision.unwrap_or(6) } else { 0 },
        );
    }
    if let Some(exponent) = exponent {
        _ = write!(out, "{}{exponent:+03}", if verb == 'x' { 'p' } else { 'e' });
    }
    if spec.verb.is_ascii_uppercase() {
        out[start..].make_ascii_uppercase();
    }
}

/// Returns whether the verb applies.
pub(super) fn write(out: &mut String, spec: &Spec, value: f64, single: bool) -> bool {
    if !matches!(spec.verb, 'v' | 'b' | 'e' | 'E' | 'f' | 'F' | 'g' | 'G' | 'x' | 'X') {
        return false;
    }
    let (start, sign) = (out.len(), spec.sign(value.is_sign_negative() && !value.is_nan()));
    out.push_str(if sign.is_empty() && value.is_infinite() { "+" } else { sign });
    let after_sign = out.len();
    if value.is_finite() {
        write_finite(out, spec, Float { magnitude: value.abs(), single });
    } else {
        out.push_str(if value.is_nan() { "NaN" } else { "Inf" });
    }
    match value.is_finite() && spec.pads_with_zeros() {
        true => spec.pad_with(out, start, after_sign, '0'),
        false => spec.pad_with(out, start, start, ' '),
    }
    true
}
