// The operands and their order are what is tested.
#![allow(clippy::cmp_owned, clippy::nonminimal_bool)]

use crate::panic_of;
use goiface::prelude::*;
use shapes::{Rect, Tile};
use std::collections::{BTreeMap, BinaryHeap, HashMap, HashSet, LinkedList};
use std::hash::{BuildHasher, DefaultHasher, RandomState};
use std::rc::Rc;

#[test]
fn equal_values_are_one_key_and_all_others_are_not() {
    let shared = Rc::new(1..2);
    let makers: [&dyn Fn() -> Any; 17] = [
        &Any::nil,
        &|| any!(1),
        &|| any!(1_i64),
        &|| any!(0.0_f32),
        &|| any!("a"),
        &|| any!(String::from("a")),
        &|| any!(Rc::<str>::from("a")),
        &|| any!(Box::new(1)),
        &|| any!(&1),
        &|| any!(shared.clone()),
        &|| any!(1..2),
        &|| any!(vec![any!(1), Any::nil()]),
        &|| any!(vec![any!(1)]),
        &|| any!((Some(1), Err::<u8, _>('e'), [1.5])),
        &|| any!(LinkedList::from([1])),
        &|| any!(BTreeMap::from([(1, any!("v"))])),
        &|| any!(&[1, 2][..]),
    ];
    let table: HashMap<Any, usize> = makers.iter().enumerate().map(|(index, make)| (make(), index)).collect();
    for (index, make) in makers.iter().enumerate() {
        assert_eq!((table[&make()], table[&make().clone()]), (index, index));
        assert_eq!(makers.iter().filter(|other| other() == make()).count(), 1);
    }
}

#[test]
fn both_zeros_are_one_key_at_any_depth() {
    let state = RandomState::new();
    for (plus, minus) in
        [(any!(0.0), any!(-0.0)), (any!(0.0_f32), any!(-0.0_f32)), (any!(vec![(0.0,)]), any!(vec![(-0.0,)]))]
    {
        assert!(plus == minus && state.hash_one(&plus) == state.hash_one(&minus));
    }
}

#[test]
fn counted_pointers_compare_by_address() {
    assert_ne!(any!(Rc::new(1)), any!(Rc::new(1)));
    assert_ne!(any!(Rc::new(1..2)), any!(Rc::new(1..2)));
    let tile = any!(Rc::new(Tile(1)));
    assert_eq!(tile, tile.clone());
}

#[test]
fn a_missing_trait_panics_in_gos_words_or_gives_an_error() {
    let tile = any!(Tile(1));
    assert_eq!(panic_of(|| tile == Tile(1)), "runtime error: comparing uncomparable type Tile");
    assert_eq!(
        panic_of(|| HashSet::from([any!(Rect(1.0, 1.0))])),
        "runtime error: hash of unhashable type Rect"
    );
    assert_eq!(panic_of(|| tile.clone()), "runtime error: cloning unclonable type Tile");
    assert!(tile != 1 && tile != Any::nil());

    let nested = any!(vec![any!(1), any!(Some(any!(Tile(1))))]);
    let errors = [
        Iface::try_eq(&nested, &nested).err(),
        Iface::try_hash(&nested, &mut DefaultHasher::new()).err(),
        Iface::try_clone(&nested).err(),
    ];
    assert_eq!(errors.map(|error| error.unwrap().dynamic_type().name()), ["Tile"; 3]);
}

#[test]
fn containers_have_what_their_elements_have() {
    assert!(Iface::try_eq(&any!(Vec::<Tile>::new()), &Vec::<Tile>::new()).is_err());
    assert!(Iface::try_clone(&any!(Box::new(Tile(1)))).is_err() && Iface::try_clone(&any!(&Tile(1))).is_ok());
    let map = || HashMap::from([(1, Rect(1.0, 2.0)), (2, Rect(3.0, 4.0))]);
    assert!(any!(map()).clone() == map() && any!(map()) != HashMap::from([(1, Rect(1.0, 2.0))]));
    assert_eq!(
        any!(BinaryHeap::from([1, 2])).clone().assert_into::<BinaryHeap<i32>>().unwrap().pop(),
        Some(2)
    );
}

#[test]
fn borrowed_and_opaque_values_compare() {
    let mut rect = Rect(1.0, 2.0);
    let (owned, opaque) = (any!(rect.clone()), Any::opaque(rect.clone()));
    assert!(
        Ref::<dyn geometry::Shape>::from(&rect) == owned
            && owned == Mut::<dyn geometry::Shape>::from(&mut rect)
    );
    assert!(opaque == owned && owned == opaque && Iface::try_eq(&opaque, &opaque).is_err());
}

#[test]
fn a_pointer_or_a_cell_stands_for_the_interface_value_behind_it() {
    use goiface::errors::{self, AnyError};
    use std::sync::{Arc, LazyLock, OnceLock};

    static LOST: LazyLock<AnyError> = LazyLock::new(|| errors::new("lost"));
    static SEVEN: LazyLock<i32> = LazyLock::new(|| 7);
    static LATER: OnceLock<SyncAny> = OnceLock::new();
    let (lost, other) = (LOST.clone(), errors::new("lost"));
    let (to_value, to_cell): (&AnyError, &LazyLock<AnyError>) = (&LOST, &LOST);
    assert!(lost == LOST && lost == to_value && lost == to_cell && Ref::from(&lost) == LOST);
    assert!(other != LOST && other != to_value && other != to_cell && AnyError::nil() != LOST);
    assert!(lost == Box::new(lost.clone()) && lost == Arc::new(Box::new(lost.clone())));
    assert_eq!(Iface::try_eq(&lost, &LOST), Ok(true));
    assert!(any!(7) == SEVEN && any!(8) != SEVEN && Any::nil() == Box::new(Any::nil()));

    assert!(any!(1) != LATER && Any::nil() != LATER);
    LATER.get_or_init(|| SyncAny::new(1));
    assert!(any!(1) == LATER);
}

#[test]
fn no_other_wrapper_stands_for_its_content() {
    assert!(any!(7) != Box::new(7) && any!(7) != Some(any!(7)) && any!(7) != any!(Box::new(any!(7))));
    let pointer = std::rc::Rc::new(any!(7));
    assert!(any!(pointer.clone()) == pointer && any!(pointer) != std::rc::Rc::new(any!(7)));
}
