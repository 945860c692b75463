//! Thunks that walk a [`Path`] and then call a method. They live here, one for each number of
//! parameters, so that the macros generate no function for a method.

use super::block::Entries;
use super::path::{Path, Root};
use super::table::{Code, Entry, Slot};
use core::marker::PhantomData;
use core::mem::transmute;

/// Makes the entries of `Holder` and `Part` for the path `P`.
pub struct Via<P, Holder: ?Sized, Part>(PhantomData<(P, Part, Holder)>);

macro_rules! thunks {
    ($($entry:ident($($arg:ident: $ty:ident),*);)*) => {
        impl<P: Path, Holder: ?Sized + Entries<Part, Root>, Part> Via<P, Holder, Part> { $(
            /// # Safety
            /// `method` is the code of entry `INDEX`, and its first parameter is a thin reference to
            /// the type at the end of `P`.
            pub const unsafe fn $entry<const INDEX: usize, Recv, $($ty,)* R>(
                name: &'static str,
                method: fn(Recv, $($ty),*) -> R,
            ) -> Entry {
                #[inline]
                #[allow(clippy::too_many_arguments)]
                unsafe fn thunk<P, Holder, Part, const INDEX: usize, $($ty,)* R>(start: *mut (), $($arg: $ty),*) -> R
                where
                    P: Path,
                    Holder: ?Sized + Entries<Part, Root>,
                {
                    let method = const { Holder::ENTRIES[INDEX].slot.0 };
                    // SAFETY: for the empty path, the entry is the method itself. `start` is the start
                    // of `P` (invariant 4), and the caller may borrow its end (invariant 5).
                    unsafe { transmute::<Code, fn(*mut (), $($ty),*) -> R>(method)(P::walk(start), $($arg),*) }
                }
                let code =
                    if P::IS_IDENTITY { method as Code } else { thunk::<P, Holder, Part, INDEX, $($ty,)* R> as Code };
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
