//! Prints one operand. Its parts wait on a stack of their own, so that any depth is safe.

use super::operand::Operand;
use super::spec::Spec;
use super::{float, integer, order, text};
use crate::Type;
use crate::pointer::visit::{self, Purpose};
use crate::reflect::printing::{Scalar, TextMethod};
use crate::reflect::{Items, Kind, ReflectError, Value};
use alloc::collections::BTreeSet;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::any::TypeId;
use core::fmt::Write;

/// Follows `step` to its end, which a cycle lacks, so it gives up far beyond any honest chain.
fn follow<'a>(value: Value<'a>, step: impl Fn(Value<'a>) -> bool) -> Value<'a> {
    let next = |value: &Value<'a>| (!value.is_newtype() && step(*value)).then(|| value.elem().ok()).flatten();
    core::iter::successors(Some(value), next).take(64).last().unwrap_or(value)
}

/// The value inside an interface value, also inside a borrowed one.
pub(super) fn concrete(value: Value<'_>) -> Value<'_> {
    let is_interface = |value: Value<'_>| value.kind() == Kind::Interface;
    follow(value, |value| {
        is_interface(value) || value.is_shared_reference() && value.elem().is_ok_and(is_interface)
    })
}

/// The value behind interface values, options and shared references, which all print as it does.
pub(crate) fn referent(value: Value<'_>) -> Value<'_> {
    follow(value, |value| {
        matches!(value.kind(), Kind::Interface | Kind::Option) || value.is_shared_reference()
    })
}

fn has_parts(ty: Type) -> bool {
    matches!(ty.kind(), Kind::Struct | Kind::Enum | Kind::Sequence | Kind::Map)
}

/// Returns whether the verb applies.
#[inline(always)]
fn write_scalar(out: &mut String, spec: &Spec, scalar: Scalar<'_>) -> bool {
    match scalar {
        Scalar::Integer { negative, magnitude } => integer::write(out, spec, negative, magnitude),
        Scalar::Float { number, single } => float::write(out, spec, number, single),
        Scalar::Text(text) => text::write(out, spec, text),
        Scalar::Char(it) if matches!(spec.verb, 'v' | 's') => {
            text::write(out, spec, it.encode_utf8(&mut [0; 4]))
        }
        Scalar::Char(it) => integer::write(out, spec, false, it.into()),
        Scalar::Bool(it) if matches!(spec.verb, 'v' | 't') => {
            spec.write(out, if it { "true" } else { "false" });
            true
        }
        Scalar::Bool(_) => false,
    }
}

/// How a value came to be printed.
#[derive(Clone, Copy)]
struct Place {
    /// It is the operand itself, or what that refers to.
    top: bool,
    /// No private field leads to it, so its methods are called.
    public: bool,
    /// It is a private embedded struct, whose public fields count as its owner's.
    promotes: bool,
    /// It is the field of a newtype, which does not inherit its methods.
    underlying: bool,
    /// It is shown as `%v` inside the report of a bad verb.
    reported: bool,
}

impl Place {
    const OPERAND: Self =
        Self { top: true, public: true, promotes: false, underlying: false, reported: false };
}

enum Task<'a> {
    Print(Value<'a>, Place),
    Text(&'static str),
    /// The rest of a sequence, and what goes before its next element.
    Elements(Items<'a>, &'static str, Place),
    Leave((usize, TypeId)),
}

struct Walk<'a, 'o> {
    out: &'o mut String,
    spec: Spec,
    tasks: Vec<Task<'a>>,
    /// The containers that are being printed, by address and type.
    path: BTreeSet<(usize, TypeId)>,
}

#[inline]
pub(super) fn print(out: &mut String, spec: &Spec, operand: &dyn Operand) {
    let value = operand.value();
    let is_plain = !spec.debug && !operand.knows_a_text();
    if !(is_plain && value.scalar().is_some_and(|scalar| write_scalar(out, spec, scalar))) {
        print_any(out, spec, operand);
    }
}

fn print_any(out: &mut String, spec: &Spec, operand: &dyn Operand) {
    let value = operand.value();
    if spec.verb == 'T' {
        match concrete(value).ty() {
            Some(ty) => _ = text::write(out, &Spec { verb: 's', ..*spec }, &ty.name()),
            None => spec.write(out, "<nil>"),
        }
    } else if let Some(held) = operand.reflected().filter(|_| spec.verb != 'p') {
        print_reflected(out, spec, held);
    } else if let Some(text) = operand_text(spec, operand) {
        write_own_text(out, spec, value, &text);
    } else {
        walk(out, spec, value, Place::OPERAND);
    }
}

/// As in Go, no option applies to what stands for the text of a nil pointer.
fn write_own_text(out: &mut String, spec: &Spec, value: Value<'_>, text: &str) {
    if text == "<nil>" && referent(value).is_nil_pointer() {
        out.push_str(text);
    } else {
        text::write(out, spec, text);
    }
}

fn print_reflected(out: &mut String, spec: &Spec, held: Value<'_>) {
    match held.kind() {
        Kind::Invalid => out.push_str("<invalid reflect.Value>"),
        kind => walk(
            out,
            spec,
            held,
            Place { top: kind != Kind::Interface, public: !held.is_private(), ..Place::OPERAND },
        ),
    }
}

fn walk(out: &mut String, spec: &Spec, value: Value<'_>, place: Place) {
    value.open_cells(|value| {
        Walk { out, spec: *spec, tasks: Vec::new(), path: BTreeSet::new() }.operand(value, place)
    });
}

/// The result of a method of the operand, of which the run time or only the compiler knows.
pub(crate) fn method_text(operand: &dyn Operand, method: TextMethod) -> Option<String> {
    let value = operand.value();
    referent(value).text(method).or_else(|| value.text(method)).or_else(|| operand.text(method))
}

/// The text that the operand gives of itself, if the verb takes it.
pub(super) fn operand_text(spec: &Spec, operand: &dyn Operand) -> Option<String> {
    let wanted = text::applies(spec.verb) && !spec.debug && referent(operand.value()).ty().is_some();
    let text = |method| method_text(operand, method);
    wanted.then(|| text(TextMethod::Error).or_else(|| text(TextMethod::String))).flatten()
}

impl<'a> Walk<'a, '_> {
    fn operand(&mut self, value: Value<'a>, place: Place) {
        let inner = concrete(value);
        match (self.spec.verb, inner.kind()) {
            ('p', Kind::Pointer) => _ = integer::write_address(self.out, &self.spec, inner.target_address()),
            ('p', Kind::Sequence | Kind::Map) => {
                _ = integer::write_address(self.out, &self.spec, inner.index(0).unwrap_or(inner).address())
            }
            ('p' | 'w', _) => self.bad_verb(inner, place),
            _ => self.print(value, place),
        }
        while let Some(task) = self.tasks.pop() {
            match task {
                Task::Print(value, place) => self.print(value, place),
                Task::Text(text) => self.out.push_str(text),
                Task::Elements(rest, gap, place) => self.element(rest, gap, place),
                Task::Leave(container) => _ = self.path.remove(&container),
            }
        }
    }

    fn spec(&self, place: Place) -> Spec {
        if place.reported { Spec { verb: 'v', ..self.spec } } else { self.spec }
    }

    fn bad_verb(&mut self, value: Value<'a>, place: Place) {
        _ = write!(self.out, "%!{}(", self.spec.verb);
        self.tasks.push(Task::Text(")"));
        match value.ty() {
            None => self.out.push_str("<nil>"),
            Some(ty) => {
                _ = write!(self.out, "{ty}=");
                let top = place.top || value.cell_address().is_some();
                self.tasks.push(Task::Print(
                    value,
                    Place { top, reported: true, public: false, promotes: false, ..place },
                ));
            }
        }
    }

    /// The text that the value gives of itself, if that is to be used.
    fn own_text(&self, value: Value<'a>, spec: &Spec, place: Place) -> Option<String> {
        let is_opaque = value.kind() == Kind::Opaque && !value.is_newtype();
        if spec.debug {
            return value.own_debug().map(|debug| format!("{debug:?}"));
        }
        if value.scalar().is_some() || !text::applies(spec.verb) {
            return None;
        }
        let has_say = place.public && !place.underlying;
        let method = |method| match value.kind() {
            // The dynamic type comes first, but only the interface knows of a hand-written impl.
            Kind::Interface if !value.is_newtype() => {
                value.elem().ok()?.text(method).or_else(|| value.text(method))
            }
            _ => value.text(method),
        };
        let by_method =
            has_say.then(|| method(TextMethod::Error).or_else(|| method(TextMethod::String))).flatten();
        let by_display =
            || value.own_display().filter(|_| has_say || is_opaque).map(|display| display.to_string());
        by_method
            .or_else(by_display)
            .or_else(|| value.own_debug().filter(|_| is_opaque).map(|debug| format!("{debug:?}")))
    }

    fn print(&mut self, value: Value<'a>, place: Place) {
        let spec = self.spec(place);
        if let Some(text) = self.own_text(value, &spec, place) {
            return write_own_text(self.out, &spec, value, &text);
        }
        match self.structure(value, &spec, place) {
            Ok(true) => {}
            Ok(false) => self.bad_verb(value, place),
            // The only failure is a cell or a pointer whose content is in use.
            Err(_) => self.out.push_str("<borrowed>"),
        }
    }

    /// Returns whether the verb applies.
    fn structure(&mut self, whole: Value<'a>, spec: &Spec, place: Place) -> Result<bool, ReflectError> {
        let Some(ty) = whole.ty() else {
            if place.top && spec.verb != 'v' {
                return Ok(false);
            }
            if place.top {
                spec.write(self.out, "<nil>")
            } else {
                self.out.push_str("<nil>")
            }
            return Ok(true);
        };
        let (value, place) = (whole.underlying(), Place { underlying: false, ..place });
        let kind = value.kind();
        if matches!(kind, Kind::Bool | Kind::Char | Kind::Int | Kind::Uint | Kind::Float | Kind::String)
            && !(spec.debug && whole.is_newtype())
        {
            // Only a misaligned string cannot be read.
            return value
                .scalar()
                .map_or_else(|| value.as_str().map(|_| false), |it| Ok(write_scalar(self.out, spec, it)));
        }
        if whole.is_newtype() && !spec.debug {
            self.tasks.push(Task::Print(value, Place { underlying: kind != Kind::Interface, ..place }));
            return Ok(true);
        }
        if whole.is_newtype() || matches!(kind, Kind::Struct | Kind::Enum) {
            return self.fields(whole, spec, place);
        }
        if kind == Kind::Opaque {
            return Ok(text::write(self.out, spec, &ty.name()));
        }
        if let Some(address) = value.cell_address() {
            return self.cell_pointer(value, address, spec, place);
        }
        let container = (value.address(), ty.id());
        let holds_scalars = ty.elem().is_ok_and(|element| {
            matches!(element.kind(), Kind::Int | Kind::Uint | Kind::Float | Kind::String)
        });
        if !holds_scalars || kind == Kind::Map {
            if !self.path.insert(container) {
                self.out.push_str("<cycle>");
                return Ok(true);
            }
            self.tasks.push(Task::Leave(container));
        }
        match kind {
            Kind::Sequence => self.sequence(value, spec, place),
            Kind::Map => self.map(value, spec, place),
            _ => self.indirect(value, spec, place),
        }
    }

    fn fields(&mut self, value: Value<'a>, spec: &Spec, place: Place) -> Result<bool, ReflectError> {
        let variant = value.variant().ok().filter(|_| !value.is_newtype());
        let fields: Vec<_> = value.fields()?.collect();
        if let (Some(variant), []) = (variant, &fields[..]) {
            return Ok(text::write(self.out, spec, variant.name()));
        }
        let by_position =
            fields.first().is_none_or(|(field, _)| field.name().starts_with(|c: char| c.is_ascii_digit()));
        let type_name =
            value.ty().filter(|_| spec.debug).map(Type::name).filter(|name| !name.starts_with('('));
        self.out.push_str(variant.map_or(type_name.as_deref().unwrap_or(""), |variant| variant.name()));
        let [open, between, colon, close] = match (spec.debug, by_position) {
            (false, _) => ["{", " ", ":", "}"],
            (true, true) if fields.is_empty() => [""; 4],
            (true, true) => ["(", ", ", "", ")"],
            (true, false) => [" { ", ", ", ": ", " }"],
        };
        self.out.push_str(open);
        self.tasks.push(Task::Text(close));
        for (index, (field, part)) in fields.into_iter().enumerate().rev() {
            let is_reached = place.public || place.promotes;
            let promotes =
                is_reached && field.is_embedded() && matches!(part.kind(), Kind::Struct | Kind::Pointer);
            let public = is_reached && field.is_public();
            self.tasks.push(Task::Print(part, Place { top: false, public, promotes, ..place }));
            if !by_position && (spec.field_names || spec.debug) {
                self.tasks.extend([Task::Text(colon), Task::Text(field.name())]);
            }
            self.tasks.extend((index > 0).then_some(Task::Text(between)));
        }
        Ok(true)
    }

    fn sequence(&mut self, value: Value<'a>, spec: &Spec, place: Place) -> Result<bool, ReflectError> {
        let holds_bytes = value.ty().and_then(|ty| ty.elem().ok()) == Some(Type::of::<u8>());
        if holds_bytes && spec.verb != 'v' && text::applies(spec.verb) {
            let bytes = value.items()?.map(|byte| Ok(byte.as_uint()? as u8));
            return Ok(text::write_bytes(self.out, spec, &bytes.collect::<Result<Vec<_>, ReflectError>>()?));
        }
        self.out.push('[');
        self.tasks.push(Task::Elements(value.items()?, "", Place { top: false, ..place }));
        Ok(true)
    }

    fn element(&mut self, mut rest: Items<'a>, gap: &str, place: Place) {
        let Some(element) = rest.next() else { return self.out.push(']') };
        self.out.push_str(gap);
        self.tasks.push(Task::Elements(rest, if self.spec.debug { ", " } else { " " }, place));
        self.print(element, place);
    }

    fn map(&mut self, value: Value<'a>, spec: &Spec, place: Place) -> Result<bool, ReflectError> {
        let (mut entries, place) = (value.entries()?, Place { top: false, ..place });
        order::sort(&mut entries);
        let [open, between, colon, close] =
            if spec.debug { ["{", ", ", ": ", "}"] } else { ["map[", " ", ":", "]"] };
        self.out.push_str(open);
        self.tasks.push(Task::Text(close));
        for (index, (key, value)) in entries.into_iter().enumerate().rev() {
            self.tasks.extend([Task::Print(value, place), Task::Text(colon), Task::Print(key, place)]);
            self.tasks.extend((index > 0).then_some(Task::Text(between)));
        }
        Ok(true)
    }

    /// As Go prints a pointer: only an operand's target is shown, and only if that has parts.
    fn cell_pointer(
        &mut self,
        pointer: Value<'a>,
        address: usize,
        spec: &Spec,
        place: Place,
    ) -> Result<bool, ReflectError> {
        let Some(ty) = pointer.ty() else { return Ok(false) };
        if address == 0 && spec.verb == 'v' {
            spec.write(self.out, "<nil>");
            return Ok(true);
        }
        let shows_target = address != 0 && (spec.debug || place.top && has_parts(ty.elem()?));
        if !shows_target {
            return Ok(integer::write_address(self.out, spec, address));
        }
        let place = Place { top: false, ..place };
        if !spec.debug {
            self.tasks.push(Task::Print(pointer.elem()?, place));
            self.out.push('&');
            return Ok(true);
        }
        // In a walk of its own, so that each target is let go of before the next.
        let print = |pointer: Value<'_>| pointer.elem().map(|target| walk(self.out, spec, target, place));
        match visit::once(address, Purpose::Debug, || pointer.open_cells(print)) {
            Ok(printed) => printed?,
            Err(cut) => self.out.push_str(cut.text()),
        }
        Ok(true)
    }

    fn indirect(&mut self, value: Value<'a>, spec: &Spec, place: Place) -> Result<bool, ReflectError> {
        let target = value.elem()?;
        let is_pointer = value.kind() == Kind::Pointer && !value.is_shared_reference() && !spec.debug;
        if is_pointer && value.is_counted_pointer() && !place.top {
            return Ok(integer::write_address(self.out, spec, target.address()));
        }
        if spec.debug && value.kind() == Kind::Option {
            if target.ty().is_none() {
                self.out.push_str("None");
                return Ok(true);
            }
            self.out.push_str("Some(");
            self.tasks.push(Task::Text(")"));
        }
        let content = if target.kind() == Kind::Cell {
            target.ty().and_then(|cell| cell.elem().ok())
        } else {
            target.ty()
        };
        if is_pointer && content.is_some_and(has_parts) {
            self.out.push('&');
        }
        self.tasks.push(Task::Print(target, Place { top: place.top && !is_pointer, ..place }));
        Ok(true)
    }
}
