//! Thunks that walk a [`Path`] and then call a method. They live here, one for each number of
//! parameters, so that the macros generate no function for a method.

use super::path::Path;
use super::table::{Code, Entry, Slot};
use core::marker::PhantomData;
use core::mem::transmute_copy;

pub struct Via<P>(PhantomData<P>);

macro_rules! thunks {
    ($($entry:ident($($arg:ident: $ty:ident),*);)*) => {
        impl<P: Path> Via<P> { $(
            /// # Safety
            /// `method` is a function item whose first parameter is a thin reference to the type
            /// at the end of `P`, and `direct` is its address.
            pub const unsafe fn $entry<F, Recv, $($ty,)* R>(name: &'static str, method: F, direct: Code) -> Entry
            where
                F: Copy + FnOnce(Recv, $($ty),*) -> R,
            {
                #[inline]
                #[allow(clippy::too_many_arguments)]
                unsafe fn thunk<P: Path, F, Recv, $($ty,)* R>(start: *mut (), $($arg: $ty),*) -> R
                where
                    F: FnOnce(Recv, $($ty),*) -> R,
                {
                    // SAFETY: a function item has no bytes. `start` is the start of `P`
                    // (invariant 4), and the caller may borrow its end as `Recv` (invariant 5).
                    unsafe { transmute_copy::<(), F>(&())(transmute_copy(&P::walk(start)), $($arg),*) }
                }
                let _ = method;
                let code = if P::IS_IDENTITY { direct } else { thunk::<P, F, Recv, $($ty,)* R> as Code };
                Entry { name, slot: Slot(code), invoke: None }
            }
        )* }
    };
}

thunks! {
    entry0();
    entry1(a: A);
    entry2(a: A, b: B);
    entry3(a: A, b: B, c: C);
    entry4(a: A, b: B, c: C, d: D);
    entry5(a: A, b: B, c: C, d: D, e: E);
    entry6(a: A, b: B, c: C, d: D, e: E, g: G);
    entry7(a: A, b: B, c: C, d: D, e: E, g: G, h: H);
    entry8(a: A, b: B, c: C, d: D, e: E, g: G, h: H, i: I);
    entry9(a: A, b: B, c: C, d: D, e: E, g: G, h: H, i: I, j: J);
    entry10(a: A, b: B, c: C, d: D, e: E, g: G, h: H, i: I, j: J, k: K);
    entry11(a: A, b: B, c: C, d: D, e: E, g: G, h: H, i: I, j: J, k: K, l: L);
    entry12(a: A, b: B, c: C, d: D, e: E, g: G, h: H, i: I, j: J, k: K, l: L, m: M);
    entry13(a: A, b: B, c: C, d: D, e: E, g: G, h: H, i: I, j: J, k: K, l: L, m: M, n: N);
    entry14(a: A, b: B, c: C, d: D, e: E, g: G, h: H, i: I, j: J, k: K, l: L, m: M, n: N, o: O);
    entry15(a: A, b: B, c: C, d: D, e: E, g: G, h: H, i: I, j: J, k: K, l: L, m: M, n: N, o: O, q: Q);
    entry16(a: A, b: B, c: C, d: D, e: E, g: G, h: H, i: I, j: J, k: K, l: L, m: M, n: N, o: O, q: Q, s: S);
}
