//! The name and the documentation of `has!`, which other macros expand.

/// An anonymous interface: Go's `interface{ Close() error }`.
///
/// It lists methods and embedded interfaces, each ended by `;`. It can stand as an arm of
/// [`type_switch!`](crate::type_switch), where it cannot name the generics of the function around it,
/// and in a parameter of a free function marked [`#[interface]`](macro@crate::interface):
///
/// | Parameter | Takes |
/// |---|---|
/// | `has! { .. }`, `&has! { .. }`, `&mut has! { .. }` | A value with the methods, as `impl Trait` does |
/// | `Iface<has! { .. }>`, `Ref<'_, has! { .. }>`, `Mut<'_, has! { .. }>` | An interface value, from `into` or `upcast` |
///
/// ```
/// use goiface::{io::Buffer, prelude::*};
///
/// #[interface]
/// fn size(value: &has! { fn bytes(&self) -> &[u8]; }) -> usize { value.bytes().len() }
///
/// assert_eq!(size(&Buffer::from("four")), 4);
/// ```
#[macro_export]
macro_rules! has {
    ($($input:tt)*) => {
        // A bare `compile_error!` would stand for `()`, and each use of that would be one more error.
        <[(); ::core::compile_error!(
            "`has!` works only as an arm of `type_switch!`, or in a parameter of a function marked \
             `#[interface]`; elsewhere, declare a named interface"
        )] as $crate::__private::Keep<()>>::Out
    };
}
