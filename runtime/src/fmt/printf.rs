//! Runs a format over its operands.

use super::directive::{Count, Directive, MAX_COUNT, Parser, Subject};
use super::operand::Operand;
use super::spec::Spec;
use super::walk::{self, concrete};
use crate::reflect::Kind;
use alloc::string::String;
use core::fmt::Write;

/// The argument of a `*`.
fn count_from(operand: Option<&&dyn Operand>) -> Option<i128> {
    let value = walk::referent(operand?.value());
    let number = value.as_int().ok().or_else(|| value.as_uint().ok()?.try_into().ok());
    number.filter(|number| number.unsigned_abs() <= MAX_COUNT as u128)
}

#[inline]
fn complete_spec(out: &mut String, directive: &Directive, operands: &[&dyn Operand]) -> Spec {
    let mut spec = directive.spec;
    match directive.width {
        Count::Absent => {}
        Count::Written(width) => spec.width = Some(width),
        Count::Argument(index) => match count_from(operands.get(index)) {
            Some(width) => {
                spec = Spec {
                    width: Some(width.unsigned_abs() as usize),
                    minus: spec.minus || width < 0,
                    ..spec
                }
            }
            None => out.push_str("%!(BADWIDTH)"),
        },
    }
    match directive.precision {
        Count::Absent => {}
        Count::Written(precision) => spec.precision = Some(precision),
        Count::Argument(index) => {
            spec.precision = count_from(operands.get(index)).and_then(|precision| precision.try_into().ok());
            if spec.precision.is_none() {
                out.push_str("%!(BADPREC)");
            }
        }
    }
    spec
}

#[cold]
fn report_extra(out: &mut String, extra: &[&dyn Operand]) {
    for (index, operand) in extra.iter().enumerate() {
        out.push_str(if index == 0 { "%!(EXTRA " } else { ", " });
        if let Some(ty) = concrete(operand.value()).ty() {
            _ = write!(out, "{ty}=");
        }
        walk::print(out, &Spec::DEFAULT, *operand);
    }
    out.push(')');
}

fn run(
    out: &mut String,
    directive: &Directive,
    operands: &[&dyn Operand],
    wrap: &mut dyn FnMut(usize) -> bool,
) {
    let mut spec = complete_spec(out, directive, operands);
    match directive.subject {
        Subject::Argument(index) => {
            if spec.verb == 'w' && wrap(index) {
                spec.verb = 'v';
            }
            walk::print(out, &spec, operands[index]);
        }
        Subject::Percent => out.push('%'),
        Subject::Missing => _ = write!(out, "%!{}(MISSING)", spec.verb),
        Subject::BadIndex => _ = write!(out, "%!{}(BADINDEX)", spec.verb),
        Subject::NoVerb => out.push_str("%!(NOVERB)"),
    }
}

/// `wrap` is told the index of each operand of a `%w`, and answers whether that is an error.
pub(crate) fn format_with(
    format: &str,
    operands: &[&dyn Operand],
    mut wrap: impl FnMut(usize) -> bool,
) -> String {
    let mut out = String::with_capacity(format.len() + 12 * operands.len());
    let mut parser = Parser::new(format, operands.len());
    loop {
        match parser.text() {
            "" => {}
            text => out.push_str(text),
        }
        if let Some((spec, index)) = parser.plain_directive() {
            walk::print(&mut out, &spec, operands[index]);
        } else if parser.has_ended() {
            break;
        } else if let Some(directive) = parser.directive() {
            run(&mut out, &directive, operands, &mut wrap);
        }
    }
    if let extra @ [_, ..] = &operands[parser.first_extra()..] {
        report_extra(&mut out, extra);
    }
    out
}

pub fn sprintf(format: &str, operands: &[&dyn Operand]) -> String {
    format_with(format, operands, |_| false)
}

pub fn sprint(operands: &[&dyn Operand]) -> String {
    let (mut out, mut after_string) = (String::new(), true);
    for operand in operands {
        let is_string = walk::referent(operand.value()).kind() == Kind::String;
        if !is_string && !after_string {
            out.push(' ');
        }
        walk::print(&mut out, &Spec::DEFAULT, *operand);
        after_string = is_string;
    }
    out
}

pub fn sprintln(operands: &[&dyn Operand]) -> String {
    let mut out = String::new();
    for (index, operand) in operands.iter().enumerate() {
        if index > 0 {
            out.push(' ');
        }
        walk::print(&mut out, &Spec::DEFAULT, *operand);
    }
    out + "\n"
}

/// Through `print!`, so that a test harness captures it.
#[cfg(feature = "std")]
pub fn print(text: &str) {
    std::print!("{text}");
}
