//! Method names as types, so that the trait solver can prove two names equal *or different*.
//!
//! A name is `(bucket, spelling)`. The spelling is a balanced tree of letters, so it is exact and
//! shallow. The bucket is one letter of a hash, which settles most comparisons in one step.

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

macro_rules! digits {
    () => {};
    ($digit:ident $($other:ident)*) => {
        pub struct $digit;
        impl SameName<$digit> for $digit { type Out = Yes; }
        impl<A, B> SameName<(A, B)> for $digit { type Out = No; }
        impl<A, B> SameName<$digit> for (A, B) { type Out = No; }
        $(
            impl SameName<$other> for $digit { type Out = No; }
            impl SameName<$digit> for $other { type Out = No; }
        )*
        digits!($($other)*);
    };
}
digits!(D0 D1 D2 D3 D4 D5 D6 D7);

/// Each letter is a pair of octal digits. `escape` brackets the code point of any other character.
#[allow(non_camel_case_types)]
pub mod letter {
    macro_rules! letters {
        ($($high:ident: $($letter:ident)*;)*) => { $(letters!(@row $high [D0 D1 D2 D3 D4 D5 D6 D7] $($letter)*);)* };
        (@row $high:ident [$($low:ident)*] $($letter:ident)*) => { $(pub type $letter = (super::$high, super::$low);)* };
    }
    letters! {
        D0: a b c d e f g h;
        D1: i j k l m n o p;
        D2: q r s t u v w x;
        D3: y z A B C D E F;
        D4: G H I J K L M N;
        D5: O P Q R S T U V;
        D6: W X Y Z _0 _1 _2 _3;
        D7: _4 _5 _6 _7 _8 _9 __ escape;
    }
}
