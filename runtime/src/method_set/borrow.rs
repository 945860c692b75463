//! Whether a method can keep its receiver borrowed after the call, which a `Ptr` cannot allow (invariant 10).
//!
//! No macro can tell, since a lifetime may hide, as in `Cow<str>`. So the macros spell a witness: two types
//! that are equal only if nothing but the receiver has the receiver's lifetime.

use super::flag::{No, Yes};
use core::marker::PhantomData;

/// Why such a method is missed at run time.
pub(crate) const KEEPS_BORROW: &str = " (it would keep the target of a Ptr or SyncPtr borrowed after the \
                                       call: return an owned value, such as a String, a clone or a Ptr)";

/// Which two types are equal if the borrow ends with the call?
pub trait Witness {
    type Actual;
    type Released;
}

/// For a method that plainly keeps nothing.
impl Witness for () {
    type Actual = ();
    type Released = ();
}

/// For a method that plainly keeps the borrow.
impl Witness for Yes {
    type Actual = Yes;
    type Released = No;
}

/// For a method with no named lifetime. `F` is `fn(&()) -> R`, where elision ties `R` as in the method.
pub struct Elided<F>(PhantomData<F>);
impl<F: FnOnce(&'static ()) -> R, R> Witness for Elided<F> {
    type Actual = F;
    type Released = fn(&()) -> R;
}

/// For any method. Both are `for<'s, ..> fn(*mut &'_ (), Args.., R)`, whose first parameter has the
/// receiver's lifetime `'s` in `Actual`, and one of its own in `Released`.
pub struct Explicit<Actual, Released>(PhantomData<(Actual, Released)>);
impl<Actual, Released> Witness for Explicit<Actual, Released> {
    type Actual = Actual;
    type Released = Released;
}
