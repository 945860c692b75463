//! Method names as types, so that the trait solver can prove two names equal *or different*.
//!
//! A name is `(bucket, spelling)`. The spelling is a balanced tree of letters, so it is exact and
//! shallow. The bucket is two octal digits of a hash, which settles most comparisons in one step.

pub struct Yes;
pub struct No;

pub trait Bool: 'static {
    const VALUE: bool;
    type Or<B: Bool>: Bool;
    type If<Then, Else>;
}
impl Bool for Yes {
    const VALUE: bool = true;
    type Or<B: Bool> = Yes;
    type If<Then, Else> = Then;
}
impl Bool for No {
    const VALUE: bool = false;
    type Or<B: Bool> = B;
    type If<Then, Else> = Else;
}

pub trait SameName<Other> {
    type Out: Bool;
}

/// Compares the rest only if the start was equal.
pub trait AndSame<A, B> {
    type Out: Bool;
}
impl<A, B> AndSame<A, B> for No {
    type Out = No;
}
impl<A: SameName<B>, B> AndSame<A, B> for Yes {
    type Out = A::Out;
}

impl<A: SameName<C, Out: AndSame<B, D>>, B, C, D> SameName<(C, D)> for (A, B) {
    type Out = <A::Out as AndSame<B, D>>::Out;
}

/// Declares types of which each is the same as itself only.
macro_rules! distinct {
    ($($atom:ident)*) => { distinct!(@each [] $($atom)*); };
    (@each [$($before:ident)*]) => {};
    (@each [$($before:ident)*] $atom:ident $($after:ident)*) => {
        pub struct $atom;
        impl SameName<$atom> for $atom { type Out = Yes; }
        impl<Left, Right> SameName<(Left, Right)> for $atom { type Out = No; }
        impl<Left, Right> SameName<$atom> for (Left, Right) { type Out = No; }
        $(impl SameName<$before> for $atom { type Out = No; })*
        $(impl SameName<$after> for $atom { type Out = No; })*
        distinct!(@each [$($before)* $atom] $($after)*);
    };
}
distinct!(D0 D1 D2 D3 D4 D5 D6 D7);

/// One impl for each two letters makes a comparison one step, and compile time follows the steps.
/// `escape` brackets the code point of any other character.
#[allow(non_camel_case_types)]
pub mod letter {
    use super::{No, SameName, Yes};

    distinct!(a b c d e f g h i j k l m n o p q r s t u v w x y z _0 _1 _2 _3 _4 _5 _6 _7 _8 _9 __ escape);
}
