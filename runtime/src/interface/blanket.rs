//! Macros that exist only so that an error can explain itself.

/// Where a hand-written impl conflicts with it, the name of this macro is all that rustc's error can be made
/// to tell.
#[doc(hidden)]
#[macro_export]
macro_rules! __impl_for_every_derived_type_that_has_the_methods {
    ($($rest:tt)*) => {
        #[doc(hidden)]
        impl $($rest)*
    };
}

/// By this macro's being there, generated code knows that `::goiface` resolves.
#[doc(hidden)]
#[macro_export]
macro_rules! __first_arm {
    (false => { $($found:tt)* } $($rest:tt)*) => { $($found)* };
}
