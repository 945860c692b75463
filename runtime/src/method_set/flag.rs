//! Truth and choice, as types.

pub struct Yes;
pub struct No;

/// What follows from `Yes` or `No`?
pub trait Bool: 'static {
    const VALUE: bool;
    type Or<B: Bool>: Bool;
}
impl Bool for Yes {
    const VALUE: bool = true;
    type Or<B: Bool> = Yes;
}
impl Bool for No {
    const VALUE: bool = false;
    type Or<B: Bool> = B;
}

/// What is left of `T`? `(): Keep<T, Out = X>` binds `X` to it, which lets a public impl give a private
/// type as an associated type.
pub trait Keep<T: ?Sized> {
    type Out;
}
impl<T> Keep<T> for () {
    type Out = T;
}
impl<T, const N: usize> Keep<T> for [u8; N] {
    type Out = T;
}

/// As `Keep`, for `for<'a> (): KeepUnchecked<(&'a Self, T), Out = X>`. Inside an impl its `X` is unknown, so
/// rustc must not check `T`, whose bounds may need that impl, nor take another type's equal `T` for this one.
pub trait KeepUnchecked<Pair> {
    type Out;
}
impl<Borrow, T> KeepUnchecked<(Borrow, T)> for () {
    type Out = T;
}

/// `T` if the condition holds, and else `()`.
pub type IfPresent<const PRESENT: bool, T> = <Present<PRESENT> as Keep<T>>::Out;
pub struct Present<const PRESENT: bool>;
impl<T> Keep<T> for Present<true> {
    type Out = T;
}
impl<T: ?Sized> Keep<T> for Present<false> {
    type Out = ();
}

/// What is `T`, once `Self` is known? Until then, no bound on the result is an error.
pub trait Known<T: ?Sized> {
    type Then: ?Sized;
}
impl<Any: ?Sized, T: ?Sized> Known<T> for Any {
    type Then = T;
}
