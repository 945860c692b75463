//! `Display` and `Debug` for interface values and reflected values.

use super::spec::Spec;
use super::walk;
use crate::descriptor::traits::ByStructure;
use crate::interface::handle::Handle;
use crate::itab::storage::Storage;
use crate::reflect::{Kind, Value, ValueMut};
use crate::{Element, Iface, Interface, Mut, Ref};
use alloc::string::String;
use core::fmt::{self, Alignment, Debug, Display, Formatter, Write};

/// As `Formatter::pad`, but a precision cuts nothing off.
fn pad(f: &mut Formatter<'_>, text: &str, default: Alignment) -> fmt::Result {
    let missing = f.width().unwrap_or(0).saturating_sub(text.chars().count());
    let before = match f.align().unwrap_or(default) {
        Alignment::Left => 0,
        Alignment::Center => missing / 2,
        Alignment::Right => missing,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    f.write_str(text)?;
    (before..missing).try_for_each(|_| f.write_char(fill))
}

/// `%v`. Width and alignment apply to the whole, and the other options mean what they do in Rust.
impl Display for Value<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if let Some(text) = walk::operand_text(&Spec::DEFAULT, self) {
            return f.pad(&text);
        }
        let inner = walk::referent(*self);
        if let Some(own) = inner.own_display() {
            return own.fmt(f);
        }
        let (mut spec, mut text) = (Spec::DEFAULT, String::new());
        let is_number = matches!(inner.kind(), Kind::Int | Kind::Uint | Kind::Float);
        if is_number {
            spec = Spec {
                plus: f.sign_plus(),
                zero: f.sign_aware_zero_pad(),
                width: f.width().filter(|_| f.sign_aware_zero_pad()),
                ..spec
            };
        }
        match inner.kind() {
            Kind::Float if f.precision().is_some() => {
                spec = Spec { verb: 'f', precision: f.precision(), ..spec }
            }
            Kind::String => spec.precision = f.precision(),
            _ => {}
        }
        walk::print(&mut text, &spec, self);
        pad(f, &text, if is_number { Alignment::Right } else { Alignment::Left })
    }
}

/// The value's own `Debug`, or else its structure in the same style.
impl Debug for Value<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if let Some(own) = walk::concrete(*self).own_debug() {
            return own.fmt(f);
        }
        let mut text = String::new();
        walk::print(&mut text, &Spec { debug: true, ..Spec::DEFAULT }, self);
        f.write_str(&text)
    }
}

impl<T: Element> Debug for ByStructure<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&Value::borrowing(&self.0), f)
    }
}

macro_rules! through_value {
    ($([$($generics:tt)*] $ty:ty: |$this:ident| $value:expr;)*) => { $(
        /// As Go's `%v`.
        impl<$($generics)*> Display for $ty {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                let $this = self;
                Display::fmt(&$value, f)
            }
        }

        /// The value's own `Debug`, or else its structure in the same style.
        impl<$($generics)*> Debug for $ty {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                let $this = self;
                Debug::fmt(&$value, f)
            }
        }
    )* };
}
through_value! {
    [I: ?Sized + Interface] Iface<I>: |this| Value::borrowing(this);
    [I: ?Sized + Interface] Ref<'_, I>: |this| Value::borrowing(this);
    [I: ?Sized + Interface] Mut<'_, I>: |this| Value::borrowing(this);
    [I: ?Sized + Interface, S: Storage] Handle<I, S>: |this| Value::borrowing(&Ref::of_handle(this));
    [] ValueMut<'_>: |this| this.as_value();
}
