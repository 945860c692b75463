//! Method names as types, so that the trait solver can prove two names equal *or different*.
//!
//! Equal names are one type, which holds the exact text. The solver cannot prove two constants
//! different, so a name also has ten digits of a hash. Two names with one hash are neither equal nor
//! different: to compare them is a compile error, and never a wrong answer.

use core::marker::PhantomData;

/// The first two digits pick a bucket. `Rest` is a [`Tail`].
pub struct Name<A, B, Rest>(PhantomData<(A, B, Rest)>);

/// `Spelling` is a tuple of [`Text`].
#[allow(clippy::type_complexity)]
pub struct Tail<C, D, E, F, G, H, I, J, Spelling>(PhantomData<(C, D, E, F, G, H, I, J, Spelling)>);

/// Sixteen bytes of a name.
pub struct Text<const BYTES: u128>;

pub struct Pair<A, B>(PhantomData<(A, B)>);
pub struct Digits<A, B>(PhantomData<(A, B)>);

/// Are the two of a [`Pair`] different names, or the two [`Digits`] different?
#[diagnostic::on_unimplemented(
    message = "two different method names here have the same hash",
    note = "rename one of the methods"
)]
pub trait Differ {}

macro_rules! digits {
    ([$($before:ident)*]) => {};
    ([$($before:ident)*] $digit:ident $($after:ident)*) => {
        pub struct $digit;
        $(impl Differ for Digits<$digit, $before> {})*
        $(impl Differ for Digits<$digit, $after> {})*
        digits!([$($before)* $digit] $($after)*);
    };
}

pub mod digit {
    use super::{Differ, Digits};

    digits!([] D0 D1 D2 D3 D4 D5 D6 D7 D8 D9 D10 D11 D12 D13 D14 D15);
}

/// One impl for each place where two hashes can first differ.
macro_rules! first_difference {
    ($ty:ident [$($same:ident)*]) => {};
    ($ty:ident [$($same:ident)*] $ours:ident $theirs:ident $($our_rest:ident $their_rest:ident)*) => {
        #[diagnostic::do_not_recommend]
        impl<$($same,)* $ours, $theirs, $($our_rest, $their_rest,)* Ours, Theirs> Differ
            for Pair<
                $ty<$($same,)* $ours, $($our_rest,)* Ours>,
                $ty<$($same,)* $theirs, $($their_rest,)* Theirs>,
            >
        where
            Digits<$ours, $theirs>: Differ,
        {
        }
        first_difference!($ty [$($same)* $ours] $($our_rest $their_rest)*);
    };
}
first_difference!(Name [] A A2 B B2);
first_difference!(Tail [] C C2 D D2 E E2 F F2 G G2 H H2 I I2 J J2);

#[diagnostic::do_not_recommend]
#[rustfmt::skip]
impl<A, B, C, D, E, F, G, H, I, J, Ours, C2, D2, E2, F2, G2, H2, I2, J2, Theirs> Differ
    for Pair<
        Name<A, B, Tail<C, D, E, F, G, H, I, J, Ours>>,
        Name<A, B, Tail<C2, D2, E2, F2, G2, H2, I2, J2, Theirs>>,
    >
where
    Pair<Tail<C, D, E, F, G, H, I, J, Ours>, Tail<C2, D2, E2, F2, G2, H2, I2, J2, Theirs>>: Differ,
{
}
