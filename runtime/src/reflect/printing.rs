//! What `fmt` needs beyond public reflection: views of values that borrow, and the text of values
//! that may not be handed out. Nothing here lets such a value escape.

use super::Value;
use crate::descriptor::Element;
use crate::descriptor::place::Place;
use crate::descriptor::probe::Findings;
use crate::descriptor::structure::Structure;
use crate::pointer::visit::{self, Purpose};
use crate::{Empty, Ref};
use alloc::string::String;
use core::fmt::{Debug, Display};

#[derive(Clone, Copy, PartialEq)]
pub enum TextMethod {
    Error,
    String,
}

pub(crate) enum Scalar<'a> {
    Bool(bool),
    Char(char),
    Integer { negative: bool, magnitude: u128 },
    Float { number: f64, single: bool },
    Text(&'a str),
}

impl<'a> Value<'a> {
    #[inline]
    pub(crate) fn borrowing<T: Element>(value: &'a T) -> Self {
        Self { place: Some(Place::of(value)), private: false }
    }

    #[inline]
    pub(crate) fn foreign<T: ?Sized, F: Findings<&'a T>>(value: &'a &'a T) -> Self {
        Self { place: Some(Place::foreign::<T, F>(value)), private: false }
    }

    /// The result of the value's `error` or `string` method, if it has one.
    pub(crate) fn text(self, method: TextMethod) -> Option<String> {
        let place = self.place?;
        let has_method = || if method == TextMethod::Error { place.has_error() } else { place.has_string() };
        match self.cell_address() {
            None => Self::call_text_method(place, method),
            Some(_) if !has_method() => None,
            // Go prints this where the method of a nil pointer panics.
            Some(0) => Some("<nil>".into()),
            Some(address) => {
                let purpose =
                    if method == TextMethod::Error { Purpose::ErrorMethod } else { Purpose::StringMethod };
                visit::once(address, purpose, || Self::call_text_method(place, method))
                    .unwrap_or_else(|cut| Some(cut.text().into()))
            }
        }
    }

    fn call_text_method(place: Place<'_>, method: TextMethod) -> Option<String> {
        match (place.structure(), method) {
            (Structure::Interface(_), TextMethod::Error) => place.interface_text("error"),
            (Structure::Interface(_), TextMethod::String) => place.interface_text("string"),
            (_, TextMethod::Error) => place.error(),
            (_, TextMethod::String) => place.string(),
        }
    }

    /// What an interface value holds.
    pub(crate) fn content(self) -> Option<Ref<'a, dyn Empty>> {
        self.place?.content()?.as_any()
    }

    /// As `content`, if the interface is `Send` and `Sync`.
    pub(crate) fn thread_safe_content(self) -> Option<Ref<'a, dyn Empty + Send + Sync>> {
        self.place?.thread_safe_content()
    }

    pub(crate) fn is_private(self) -> bool {
        self.private
    }

    /// The value, if it is one of std's that prints by its kind alone.
    #[inline(always)]
    pub(crate) fn scalar(&self) -> Option<Scalar<'a>> {
        let place = self.place?;
        match place.structure() {
            Structure::Bool => place.as_bool().map(Scalar::Bool),
            Structure::Char => place.as_char().map(Scalar::Char),
            Structure::Int => place
                .as_int()
                .map(|number| Scalar::Integer { negative: number < 0, magnitude: number.unsigned_abs() }),
            Structure::Uint => {
                place.as_uint().map(|magnitude| Scalar::Integer { negative: false, magnitude })
            }
            Structure::Float => place
                .as_float()
                .map(|number| Scalar::Float { number, single: place.descriptor().layout.size() == 4 }),
            Structure::Str(_) => place.as_str().map(Scalar::Text),
            _ => None,
        }
    }

    /// Whether it is a `&T`.
    pub(crate) fn is_shared_reference(self) -> bool {
        matches!(self.structure(), Some(Structure::Pointer { to, by_address: false, .. }) if to.get_mut.is_none())
    }

    /// Whether it is an `Rc` or an `Arc`.
    pub(crate) fn is_counted_pointer(self) -> bool {
        matches!(self.structure(), Some(Structure::Pointer { by_address: true, .. }))
    }

    /// Where a pointer of any kind points.
    pub(crate) fn target_address(self) -> usize {
        self.underlying().cell_address().unwrap_or_else(|| self.elem().map_or(0, Value::address))
    }

    pub(crate) fn own_display(self) -> Option<&'a dyn Display> {
        self.place?.display()
    }

    pub(crate) fn own_debug(self) -> Option<&'a dyn Debug> {
        self.place?.debug()
    }
}
