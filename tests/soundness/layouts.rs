//! Every kind of layout goes through every operation, inline and on the heap.

use goiface::prelude::*;
use goiface::reflect::{deep_equal, value_of};
use std::cell::Cell;

thread_local! {
    static LIVE: Cell<isize> = const { Cell::new(0) };
}

/// Has no size, and counts how many of it are alive.
#[derive(Implements, PartialEq)]
struct Tally;

impl Default for Tally {
    fn default() -> Self {
        LIVE.set(LIVE.get() + 1);
        Self
    }
}

impl Clone for Tally {
    fn clone(&self) -> Self {
        Default::default()
    }
}

impl Drop for Tally {
    fn drop(&mut self) {
        LIVE.set(LIVE.get() - 1);
    }
}

#[interface]
trait Counter {
    fn get(&self) -> u8;
    fn bump(&mut self);
}

#[interface]
trait Getter {
    fn get(&self) -> u8;
}

#[derive(Implements, Clone, Default, PartialEq)]
#[implements(std(Clone, PartialEq))]
struct Outer<T>(u8, #[embed] T);
#[methods]
impl<T> Outer<T> {}

/// `step` is what one `bump` adds to `get`.
fn exercise<T: Counter + Implements + Default + Clone>(step: u8) {
    let mut stored = Iface::<dyn Counter>::new(T::default());
    stored.bump();
    let mut moved = Box::new([Iface::nil(), stored]);
    moved.swap(0, 1);
    let [mut stored, _] = *moved;
    stored.assert_mut::<T>().unwrap().bump();
    stored.assert_mut::<dyn Counter>().unwrap().bump();
    let copy = stored.clone();
    assert!(copy == stored && deep_equal(&copy, &stored));
    assert_eq!(copy.to_string(), stored.to_string());
    stored.bump();
    assert_eq!((copy.upcast::<dyn Getter>().get(), stored.get()), (3 * step, 4 * step));

    let missed = any!(stored).assert_into::<String>().unwrap_err().into_inner();
    let mut value: T =
        type_switch!(v = missed { T if v.get() > 100 => T::default(), T => v, _ => panic!("lost") });
    Mut::<dyn Counter>::from(&mut value).bump();
    let mut boxed = Any::new(Box::new(value)).assert_into::<dyn Counter>().unwrap();
    boxed.bump();
    assert_eq!(boxed.get(), 6 * step);
    drop(Iface::<dyn Counter>::opaque(T::default()));
}

macro_rules! layouts {
    ($($test:ident: $(#[$repr:meta])? ($($field:ty),*), $step:literal, |$this:ident| $get:expr, $bump:expr;)*) => { $(
        #[test]
        fn $test() {
            #[derive(Implements, Clone, Default, PartialEq)]
            $(#[$repr])?
            struct Subject($($field),*);
            #[methods]
            impl Subject {
                fn get(&self) -> u8 {
                    assert!(std::hint::black_box(&raw const *self).is_aligned());
                    let $this = self;
                    $get
                }
                fn bump(&mut self) {
                    let $this = self;
                    $bump
                }
            }
            exercise::<Subject>($step);
            exercise::<Outer<Subject>>($step);
            assert_eq!(LIVE.get(), 0, "a value was leaked or dropped twice");
        }
    )* };
}

const WORDS: usize = 2 * size_of::<usize>();

layouts! {
    zero_sized: (Tally), 0, |_it| 0, ();
    zero_sized_and_over_aligned: #[repr(align(256))] (Tally), 0, |_it| 0, ();
    over_aligned: #[repr(align(64))] (u8, Tally), 1, |it| it.0, it.0 += 1;
    two_words_but_over_aligned: (u128, Tally), 1, |it| it.0 as u8, it.0 += 1;
    exactly_two_words: ([u8; WORDS], Tally), 1, |it| it.0[WORDS - 1], it.0[WORDS - 1] += 1;
    one_byte_more: ([u8; WORDS + 1], Tally), 1, |it| it.0[WORDS], it.0[WORDS] += 1;
    packed: #[repr(C, packed)] (u8, u64), 1, |it| it.1 as u8, it.1 += 1;
    packed_on_the_heap: #[repr(C, packed(2))] (u8, u128, (u8, u32)), 1, |it| it.1 as u8, it.1 += 1;
    padded: (u8, u64, Tally), 1, |it| it.0, it.0 += 1;
    holds_a_cell: (Cell<u8>, Tally), 1, |it| it.0.replace(it.0.get()), it.0.update(|n| n + 1);
    holds_a_cell_on_the_heap: (Cell<u8>, [usize; 2], Tally), 1, |it| it.0.replace(it.0.get()), it.0.update(|n| n + 1);
    holds_a_box: (Box<(u8, Tally)>), 1, |it| it.0.0, it.0.0 += 1;
    holds_a_box_on_the_heap: (Box<u8>, String, Tally), 1, |it| *it.0, *it.0 += 1;
}

#[test]
#[allow(deprecated)]
fn a_deprecated_field_is_found_at_its_offset() {
    #[derive(Implements)]
    #[deprecated]
    struct Old(u8, u64, #[embed] goiface::io::Buffer, u16);
    let old = any!(Old(1, 2, "text".into(), 3));
    let number = |index| goiface::reflect::value_of(&old).field(index).unwrap().as_uint().unwrap();
    assert_eq!(([0, 1, 3].map(number), old.to_string()), ([1, 2, 3], "text".into()));
}

#[test]
fn reflection_never_borrows_a_misaligned_field() {
    #[derive(Implements)]
    #[repr(C, packed)]
    struct Tight(pub u8, pub u32, pub &'static str, pub (u8, u16));
    let tight = Tight(1, 2, "three", (4, 5));
    assert_eq!(goiface::fmt::sprint!(tight), "{1 2 &str {4 5}}");
    let field = |index| value_of(&tight).field(index).unwrap();
    assert_eq!((field(0).get::<u8>(), field(1).as_uint()), (Ok(&1), Ok(2)));
    assert!(
        field(1).get::<u32>().is_err()
            && field(2).as_str().is_err()
            && field(3).field(1).unwrap().interface().is_err()
    );
}

#[test]
fn a_struct_inside_a_packed_one_is_misaligned_throughout() {
    #[derive(Implements)]
    struct Inner(pub u64, pub Option<u32>);
    #[derive(Implements)]
    #[repr(C, packed(2))]
    struct Tight(pub u16, pub Inner);
    let mut tight = Tight(0, Inner(5, Some(1)));
    let inner = value_of(&tight).field(1).unwrap();
    assert!(inner.get::<Inner>().is_err() && inner.field(1).unwrap().elem().is_err());
    assert_eq!(inner.field(0).unwrap().as_uint(), Ok(5));
    assert!(goiface::reflect::value_of_mut(&mut tight).field(1).is_err());
}
