//! `set` and its like, which assign as Go does.

use crate::reflect::cause;
use goiface::SyncAny;
use goiface::prelude::*;
use goiface::reflect::{Kind, Type, value_of_mut};
use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, LinkedList, VecDeque};
use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

#[interface]
trait Shape {
    fn area(&self) -> u32;
}
#[interface]
trait Movable: Shape + Unpin {}
#[interface(types(i64, Square))]
trait Listed {}

#[derive(Implements, Clone, PartialEq, Debug)]
struct Square(u32);
#[methods]
impl Square {
    fn area(&self) -> u32 {
        self.0 * self.0
    }
}

/// The outcome of `set` on a place that starts as `place`: what it then holds, or the cause.
fn assigned<P: goiface::Element + 'static, T: 'static>(place: P, value: T) -> Result<P, String> {
    let mut holder = (place,);
    let outcome = value_of_mut(&mut holder).field(0).unwrap().set(value);
    if outcome.is_ok() { Ok(holder.0) } else { Err(cause(outcome)) }
}

fn nil<I: ?Sized + goiface::Interface>() -> Iface<I> {
    Iface::nil()
}

#[test]
fn the_content_of_an_any_goes_into_a_place_of_its_type() {
    assert_eq!(assigned(0.0, any!(2.5)), Ok(2.5));
    assert_eq!(assigned(Square(0), SyncAny::new(Square(2))), Ok(Square(2)));
    assert_eq!(assigned([0_u64; 9], any!([7_u64; 9])), Ok([7; 9]));
    assert_eq!(assigned(0_i64, any!(1)), Err("i32 is not assignable to i64".into()));
    assert_eq!(assigned(None::<u8>, Any::nil()), Err("nil is not assignable to Option<u8>".into()));

    #[derive(Implements)]
    struct Window(pub Range<u8>, u8);
    let mut window = Window(0..0, 0);
    value_of_mut(&mut window).field(0).unwrap().set(any!(1_u8..3)).unwrap();
    assert_eq!(window.0, 1..3);
}

#[test]
fn a_value_goes_into_a_place_of_an_interface_that_it_satisfies() {
    assert_eq!(assigned(nil::<dyn Shape>(), any!(Square(3))).unwrap().area(), 9);
    assert_eq!(assigned(nil::<dyn Shape>(), any!(Rc::new(Square(2)))).unwrap().area(), 4);
    assert_eq!(assigned(nil::<dyn Shape>(), any!(Ptr::new(Square(1)))).unwrap().area(), 1);
    assert!(assigned(Iface::<dyn Shape>::new(Square(1)), Any::nil()).unwrap().is_nil());
    assert_eq!(assigned(Any::nil(), SyncAny::new(Square(1))).unwrap(), Square(1));
    assert_eq!(
        assigned(nil::<dyn Shape>(), any!(1)).unwrap_err(),
        "i32 is not assignable to Iface<dyn Shape>: missing method area"
    );
}

#[test]
fn a_number_or_a_string_enters_an_interface_as_it_is() {
    assert_eq!(assigned(Any::nil(), 1).unwrap(), 1);
    assert_eq!(assigned(Any::nil(), "a").unwrap(), "a");
    assert_eq!(assigned(SyncAny::nil(), String::from("b")).unwrap().to_string(), "b");
}

#[test]
fn any_other_bare_value_is_refused_and_never_stored_without_its_methods() {
    assert_eq!(
        assigned(Any::nil(), Square(1)).unwrap_err(),
        "the methods of a bare Square cannot be seen: pass it as any!(value) or a SyncAny to assign it to \
         Iface<dyn Empty>"
    );
}

#[test]
fn a_closed_interface_takes_its_members_and_switches_on_them() {
    let is_square =
        |value: Iface<dyn Listed>| type_switch!(v = value { i64 => false, Square => v == Square(1) });
    assert!(is_square(assigned(nil(), any!(Square(1))).unwrap()));
    assert!(!is_square(assigned(nil(), 5_i64).unwrap()));
    assert!(assigned(nil::<dyn Listed>(), 5_u8).unwrap_err().ends_with("types of that closed interface"));
}

#[test]
fn no_assignment_gains_an_auto_trait() {
    #[interface]
    trait Sent: Shape + Send {}
    #[interface]
    trait Deeper: Sent {}
    #[interface]
    trait AlsoMovable: Movable {}
    let causes = [
        assigned(nil::<dyn Shape + Send>(), any!(Square(1))).unwrap_err(),
        assigned(nil::<dyn Shape + Sync>(), any!(Square(1))).unwrap_err(),
        assigned(nil::<dyn Deeper>(), any!(Square(1))).unwrap_err(),
        assigned(SyncAny::nil(), any!(Rc::new(1))).unwrap_err(),
    ];
    assert!(causes.iter().all(|it| it.ends_with("not known to be Send or Sync: pass it in a SyncAny")));
    assert_eq!(assigned(nil::<dyn Deeper + Sync>(), SyncAny::new(Square(2))).unwrap().area(), 4);
    assert!(assigned(nil::<dyn Deeper>(), Any::nil()).unwrap().is_nil());
    assert!(assigned(nil::<dyn AlsoMovable>(), SyncAny::new(Square(1))).unwrap_err().contains("auto traits"));
    assert_eq!(assigned(nil::<dyn Movable>(), Iface::<dyn Movable>::new(Square(2))).unwrap().area(), 4);
}

#[test]
fn a_borrowed_interface_value_takes_no_owned_one() {
    let refused = assigned(Ref::<'static, dyn Shape>::nil(), any!(Square(1))).unwrap_err();
    assert!(refused.starts_with("Square is not assignable to Ref<"), "{refused}");
}

#[test]
fn a_failure_hands_every_value_back() {
    assert_eq!(value_of_mut(&mut 0_u8).set(any!(Square(4))).unwrap_err().into_inner(), Square(4));
    assert_eq!(value_of_mut(&mut vec![0]).push(SyncAny::new("a")).unwrap_err().into_inner(), "a");
    assert_eq!(value_of_mut(&mut 0).push(Square(1)).unwrap_err().into_inner(), Square(1));
    assert_eq!(value_of_mut(&mut Some(0)).set_elem(Square(1)).unwrap_err().into_inner(), Square(1));
    let mut map = BTreeMap::<String, u8>::new();
    let (key, value) =
        value_of_mut(&mut map).insert(any!(String::from("k")), any!(1)).unwrap_err().into_inner();
    assert_eq!((key, value, map.len()), (any!(String::from("k")), any!(1), 0));
}

#[test]
fn a_number_is_set_at_any_width_unless_it_overflows() {
    macro_rules! at_the_edges {
        ($set:ident $wide:ty: $($ty:ty),*) => { $(
            let mut number: $ty = 1;
            let (min, max) = (<$ty>::MIN as $wide, <$ty>::MAX as $wide);
            for edge in [min, max] {
                assert_eq!((value_of_mut(&mut number).$set(edge), number as $wide), (Ok(()), edge));
            }
            for past in [min.checked_sub(1), max.checked_add(1)].into_iter().flatten() {
                let refused = cause(value_of_mut(&mut number).$set(past));
                assert_eq!((refused, number), (format!("{past} overflows {}", stringify!($ty)), <$ty>::MAX));
            }
        )* };
    }
    at_the_edges!(set_int i128: i8, i16, i32, i64, i128, isize);
    at_the_edges!(set_uint u128: u8, u16, u32, u64, u128, usize);
    assert_eq!(cause(value_of_mut(&mut 0_u8).set_int(1)), "call of set_int on a value of kind uint");
    assert_eq!(cause(value_of_mut(&mut Any::nil()).set_uint(1)), "call of set_uint on nil");
}

#[test]
fn an_f32_rounds_and_takes_infinity_but_nothing_between() {
    let set = |value| {
        let mut number = 1_f32;
        value_of_mut(&mut number).set_float(value).map(|()| number).map_err(|error| error.to_string())
    };
    assert_eq!([set(0.1), set(1e-60), set(f64::NEG_INFINITY)], [Ok(0.1), Ok(0.0), Ok(f32::NEG_INFINITY)]);
    assert_eq!(
        (set(f32::MAX.into()), set(-1e39)),
        (Ok(f32::MAX), Err("reflect: -1e39 overflows f32".into()))
    );
    assert!(set(f64::NAN).unwrap().is_nan());
    let mut wide = 0_f64;
    assert_eq!((value_of_mut(&mut wide).set_float(1e300), wide), (Ok(()), 1e300));
}

#[test]
fn every_string_that_owns_its_text_is_set() {
    let mut all =
        (String::new(), Box::<str>::default(), Cow::from(""), Rc::<str>::from(""), Arc::<str>::from(""));
    (0..5).for_each(|index| value_of_mut(&mut all).field(index).unwrap().set_str("é").unwrap());
    assert_eq!([&*all.0, &all.1, &all.2, &all.3, &all.4], ["é"; 5]);
    assert_eq!(
        cause(value_of_mut(&mut "").set_str("a")),
        "call of set_str on &str, which cannot take in a value"
    );
    let mut pair = (false, 'a');
    value_of_mut(&mut pair).field(0).unwrap().set_bool(true).unwrap();
    value_of_mut(&mut pair).field(1).unwrap().set_char('b').unwrap();
    assert_eq!(pair, (true, 'b'));
}

#[test]
fn a_newtype_is_set_and_grown_only_if_its_field_is_public() {
    #[derive(Implements)]
    struct Level(pub u8);
    #[derive(Implements)]
    struct Levels(pub Vec<Level>);
    let mut levels = Levels(Vec::new());
    let mut place = value_of_mut(&mut levels);
    assert_eq!((place.kind(), place.ty()), (Kind::Sequence, Some(Type::of::<Levels>())));
    place.push(Level(1)).unwrap();
    let mut level = place.index(0).unwrap();
    assert_eq!((level.set_uint(2), cause(level.set_uint(256))), (Ok(()), "256 overflows Level".into()));
    assert_eq!(levels.0[0].0, 2);
    assert!(cause(value_of_mut(&mut Square(1)).set_uint(2)).ends_with("make the one field of Square pub"));
}

#[test]
fn every_sequence_that_can_grow_takes_an_item() {
    let mut all = (vec![1], VecDeque::from([1]), LinkedList::from([1]), BinaryHeap::from([1]));
    (0..4).for_each(|index| value_of_mut(&mut all).field(index).unwrap().push(any!(2)).unwrap());
    assert_eq!(any!(all).to_string(), "{[1 2] [1 2] [1 2] [2 1]}");
    assert_eq!(
        cause(value_of_mut(&mut [1]).push(2)),
        "call of push on [i32; 1], which cannot take in a value"
    );
    assert_eq!(cause(value_of_mut(&mut vec![1]).push("a")), "&str is not assignable to i32");

    let mut shapes = Vec::<Iface<dyn Shape>>::new();
    value_of_mut(&mut shapes).push(any!(Square(2))).unwrap();
    value_of_mut(&mut shapes).push(Iface::<dyn Shape>::new(Square(3))).unwrap();
    value_of_mut(&mut shapes).push(Any::nil()).unwrap();
    assert!(shapes[0].area() == 4 && shapes[1].area() == 9 && shapes[2].is_nil());
}

#[test]
fn a_map_or_a_set_takes_an_entry_and_replaces_one() {
    let mut map = HashMap::<Any, Iface<dyn Shape>>::new();
    for side in [2, 3] {
        value_of_mut(&mut map).insert("k", any!(Square(side))).unwrap();
    }
    assert_eq!((map.len(), map[&any!("k")].area()), (1, 9));
    let mut set = BTreeSet::from([1]);
    value_of_mut(&mut set).insert(any!(2), ()).unwrap();
    assert_eq!(set, [1, 2].into());
    assert_eq!(cause(value_of_mut(&mut vec![1]).insert(0, 1)), "call of insert on a value of kind sequence");
}

#[test]
fn an_option_or_an_owning_pointer_gets_a_new_target() {
    let (shared, cell) = (Rc::new(1), Ptr::new(1));
    let mut all =
        (None::<i32>, Box::new(1), shared.clone(), Arc::new(1), cell.clone(), SyncPtr::<i32>::nil());
    (0..6).for_each(|index| value_of_mut(&mut all).field(index).unwrap().set_elem(any!(2)).unwrap());
    assert_eq!([all.0.unwrap(), *all.1, *all.2, *all.3, *all.4.borrow(), *all.5.lock()], [2; 6]);
    assert_eq!((*shared, *cell.borrow()), (1, 1));
    assert!(cause(value_of_mut(&mut &1).set_elem(2)).ends_with("cannot take in a value"));
}
