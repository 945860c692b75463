//! What `Ptr` and `SyncPtr` have alike: nil, their panics, their std traits and their descriptors.

use super::visit::{self, Purpose};
use crate::descriptor::Element;
use crate::descriptor::cell_pointers::Shares;
use crate::descriptor::name::ShortName;
use crate::descriptor::structure::Busy;
use crate::descriptor::traits::{debug_element, display_element};
use crate::method_set::path::Fail;
use core::any::type_name;
use core::fmt::{self, Debug, Display, Formatter};

#[cold]
#[inline(never)]
pub(super) fn called_on_nil<P>(method: &str, fail: Fail) -> ! {
    fail(format_args!("method {method} called on a nil {}", ShortName(type_name::<P>())))
}

#[cold]
#[inline(never)]
pub(super) fn called_in_use<P>(method: &str, busy: Busy, fail: Fail) -> ! {
    fail(format_args!("method {method} called on a {} {busy}", ShortName(type_name::<P>())))
}

#[cold]
#[track_caller]
pub(super) fn cannot_open<P>(function: &str, busy: Option<Busy>) -> ! {
    let pointer = ShortName(type_name::<P>());
    match busy {
        Some(busy) => panic!("{function} called on a {pointer} {busy}"),
        None => panic!("{function} called on a nil {pointer}"),
    }
}

/// Writes the target with `write`, or else why it cannot.
pub(crate) fn format<P: Shares>(
    pointer: &P,
    purpose: Purpose,
    f: &mut Formatter<'_>,
    write: impl FnOnce(&P::Target, &mut Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    let written = visit::once(pointer.address(), purpose, || match pointer.read() {
        Some(Ok(target)) => write(&target, f),
        Some(Err(_)) => f.pad("<borrowed>"),
        None => f.pad("<nil>"),
    });
    written.unwrap_or_else(|cut| f.pad(cut.text()))
}

/// Gives a pointer the `Debug` and `Display` that the descriptor of its target has.
#[repr(transparent)]
pub(super) struct AsTarget<P>(P);

impl<P: Shares<Target: Element>> Debug for AsTarget<P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        format(&self.0, Purpose::Debug, f, debug_element)
    }
}

impl<P: Shares<Target: Element>> Display for AsTarget<P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        format(&self.0, Purpose::Display, f, display_element)
    }
}

macro_rules! pointer_traits {
    ($pointer:ident) => {
        const _: () = {
            use core::cmp::Ordering;
            use core::fmt::{self, Debug, Display, Formatter};
            use core::hash::{Hash, Hasher};
            use $crate::descriptor::addresses::ByAddress;
            use $crate::descriptor::cell_pointers::descriptor;
            use $crate::descriptor::{Descriptor, Element, Implements};
            use $crate::method_set::flag::Known;
            use $crate::method_set::source::{CellPointerSource, DerivesImplements, MethodSet};
            use $crate::pointer::common::{AsTarget, format};
            use $crate::pointer::visit::Purpose;

            impl<T> $pointer<T> {
                /// The pointer to nothing. An interface value that holds it is not nil.
                #[must_use]
                pub const fn nil() -> Self {
                    Self(None)
                }

                /// Whether it points to nothing.
                #[must_use]
                pub const fn is_nil(this: &Self) -> bool {
                    this.0.is_none()
                }
            }

            impl<T> ByAddress for $pointer<T> {
                const COMPARES_CONTENT: bool = false;

                fn address(&self) -> usize {
                    self.0.as_ref().map_or(0, ByAddress::address)
                }
            }

            impl<T> $crate::descriptor::erased::Takes<T> for $pointer<T> {
                fn put(&mut self, target: T) {
                    *self = Self::new(target);
                }
            }

            /// Another pointer to the same value.
            impl<T> Clone for $pointer<T> {
                #[inline]
                fn clone(&self) -> Self {
                    Self(self.0.clone())
                }
            }

            /// Nil.
            impl<T> Default for $pointer<T> {
                fn default() -> Self {
                    Self::nil()
                }
            }

            /// By address.
            impl<T> PartialEq for $pointer<T> {
                fn eq(&self, other: &Self) -> bool {
                    self.address() == other.address()
                }
            }

            impl<T> Eq for $pointer<T> {}

            /// By address.
            impl<T> PartialOrd for $pointer<T> {
                fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                    Some(self.cmp(other))
                }
            }

            impl<T> Ord for $pointer<T> {
                fn cmp(&self, other: &Self) -> Ordering {
                    self.address().cmp(&other.address())
                }
            }

            /// By address.
            impl<T> Hash for $pointer<T> {
                fn hash<H: Hasher>(&self, state: &mut H) {
                    state.write_usize(self.address());
                }
            }

            impl<T> fmt::Pointer for $pointer<T> {
                fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                    fmt::Pointer::fmt(&core::ptr::without_provenance::<()>(self.address()), f)
                }
            }

            /// The target, or else `<nil>`, `<borrowed>`, `<cycle>`, or `<too deep>` behind 128 pointers.
            impl<T: Debug> Debug for $pointer<T> {
                fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                    format(self, Purpose::Debug, f, T::fmt)
                }
            }

            /// As `Debug`.
            impl<T: Display> Display for $pointer<T> {
                fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                    format(self, Purpose::Display, f, T::fmt)
                }
            }

            // Asking for the target's method set makes a cycle of embedded pointers a cycle for rustc too.
            // SAFETY: the source is the target's, behind the step that opens this pointer.
            unsafe impl<T: MethodSet> MethodSet for $pointer<T> {
                type Source = CellPointerSource<Self>;
            }

            // SAFETY: the descriptor and its functions are made for `Self` (invariant 1).
            unsafe impl<T: Element> Element for $pointer<T> {
                // So a pointer to a type without the derive gets one error.
                type Itself = <T::Itself as Known<Self>>::Then;
                const DESCRIPTOR: &'static Descriptor = &descriptor::<Self, AsTarget<Self>>();
            }

            impl<T: Element> Implements for $pointer<T> where Self: 'static {}

            // SAFETY: the target is derived, and the pointer has its methods.
            unsafe impl<T, __GoifaceInterface: ?Sized, const __GOIFACE_LISTS: u8>
                DerivesImplements<__GoifaceInterface, __GOIFACE_LISTS> for $pointer<T>
            where
                T: DerivesImplements<__GoifaceInterface, __GOIFACE_LISTS>,
            {
                type Itself = <T::Itself as Known<Self>>::Then;
            }
        };
    };
}
pub(super) use pointer_traits;
