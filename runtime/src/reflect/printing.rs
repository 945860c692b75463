//! What `fmt` needs beyond public reflection: views of values that borrow, and the text of values
//! that may not be handed out. Nothing here lets such a value escape.

use super::Value;
use crate::descriptor::capability::FormatFn;
use crate::descriptor::probe::Findings;
use crate::descriptor::structure::{Dynamic, Structure};
use crate::descriptor::{Descriptor, Element};
use crate::itab::link;
use crate::itab::storage::Borrowed;
use crate::value::lend::Stored;
use crate::{Empty, Ref, interface};
use alloc::string::String;
use core::any::type_name;
use core::fmt::{self, Display};

#[interface]
trait HasError {
    fn error(&self) -> String;
}

#[interface]
trait HasString {
    fn string(&self) -> String;
}

#[derive(Clone, Copy, PartialEq)]
pub enum TextMethod {
    Error,
    String,
}

impl<'a> Value<'a> {
    #[inline]
    pub(crate) fn borrowing<T: Element>(value: &'a T) -> Self {
        Self { descriptor: Some(T::DESCRIPTOR), data: (&raw const *value).cast(), borrows: true, ..Self::NIL }
    }

    /// Takes a reference to a reference, so that `T` may be unsized.
    #[inline]
    pub(crate) fn foreign<T: ?Sized, F: Findings<&'a T>>(value: &'a &'a T) -> Self {
        let descriptor =
            const { &Descriptor { name: type_name::<T>, ..Descriptor::opaque::<&'a T>(F::CAPABILITIES) } };
        Self { descriptor: Some(descriptor), data: (&raw const *value).cast(), borrows: true, ..Self::NIL }
    }

    /// The result of the value's `error` or `string` method, if it has one.
    pub(crate) fn text(self, method: TextMethod) -> Option<String> {
        let descriptor = self.descriptor.filter(|_| !self.misaligned)?;
        if let Structure::Interface(it) = &descriptor.structure {
            // SAFETY: the function is that of the value's type (invariant 8).
            return unsafe {
                (it.text)(self.data, if method == TextMethod::Error { "error" } else { "string" })
            };
        }
        // SAFETY: each itab is the value's. The `Ref` is only called, by a signature with no lifetime to mistake.
        unsafe {
            let storage = |itab| Borrowed::new(itab, self.data.cast_mut());
            match method {
                TextMethod::Error => link::assert_described::<dyn HasError>(descriptor)
                    .map(|itab| Ref::<dyn HasError>::from_storage(storage(itab)).error()),
                TextMethod::String => link::assert_described::<dyn HasString>(descriptor)
                    .map(|itab| Ref::<dyn HasString>::from_storage(storage(itab)).string()),
            }
        }
    }

    /// What an interface value holds, which is `'static` even if the interface value borrows it.
    pub(crate) fn content(self) -> Option<Ref<'a, dyn Empty>> {
        let Structure::Interface(_) = self.structure()? else { return None };
        Self { borrows: false, ..self }.interface().ok()
    }

    /// As `content`, if the interface is `Send` and `Sync`.
    pub(crate) fn thread_safe_content(self) -> Option<Ref<'a, dyn Empty + Send + Sync>> {
        let Structure::Interface(Dynamic { thread_safe: true, .. }) = self.structure()? else { return None };
        // SAFETY: any itab serves `Empty`, and the value has the bounds of its interface (invariant 6).
        self.content().map(|content| unsafe { Ref::from_storage(*content.storage()) })
    }

    pub(crate) fn is_private(self) -> bool {
        self.private
    }

    /// Whether it is a std value that prints by its kind alone.
    #[inline]
    pub(crate) fn is_scalar(self) -> bool {
        use Structure::{Bool, Char, Float, Int, Str, Uint};
        matches!(self.structure(), Some(Bool | Char | Int | Uint | Float | Str(_)))
    }

    pub(crate) fn is_newtype(self) -> bool {
        matches!(self.structure(), Some(Structure::Newtype(_)))
    }

    /// Whether it is a `&T`.
    pub(crate) fn is_shared_reference(self) -> bool {
        matches!(self.structure(), Some(Structure::Pointer { to, by_address: false }) if to.get_mut.is_none())
    }

    /// Whether it is an `Rc` or an `Arc`.
    pub(crate) fn is_counted_pointer(self) -> bool {
        matches!(self.structure(), Some(Structure::Pointer { by_address: true, .. }))
    }

    pub(crate) fn own_display(self) -> Option<impl Display + 'a> {
        self.formatted(self.descriptor?.capabilities.display?)
    }

    /// The value's own `Debug`, as a `Display`.
    pub(crate) fn own_debug(self) -> Option<impl Display + 'a> {
        self.formatted(self.descriptor?.capabilities.debug?)
    }

    fn formatted(self, format: FormatFn) -> Option<impl Display + 'a> {
        // SAFETY: the function is that of the value's type, which is aligned and borrowed for `'a` (invariant 8).
        (!self.misaligned).then(move || fmt::from_fn(move |f| unsafe { format({ self }.data, f) }))
    }
}
