//! Reflection moves values of types that it cannot name. Each is dropped once, whatever its layout.

use goiface::prelude::*;
use goiface::reflect::{Type, value_of, value_of_mut};
use goiface::{Element, Implements};
use std::cell::Cell;
use std::collections::BTreeMap;

thread_local!(static LIVE: Cell<i32> = const { Cell::new(0) });

#[interface]
trait Aligned {
    fn is_aligned(&self) -> bool;
}

#[derive(Implements)]
#[implements(std(Default))]
struct Tracked<T: Element>(T);

impl<T: Element + Default> Default for Tracked<T> {
    fn default() -> Self {
        LIVE.set(LIVE.get() + 1);
        Self(T::default())
    }
}

impl<T: Element> Drop for Tracked<T> {
    fn drop(&mut self) {
        LIVE.set(LIVE.get() - 1);
    }
}

#[methods(reflect)]
impl<T: Element> Tracked<T> {
    fn is_aligned(&self) -> bool {
        std::ptr::from_ref(self).is_aligned()
    }

    fn check(&self, owned: Iface<dyn Aligned>, lent: Ref<'_, dyn Aligned>) -> bool {
        owned.is_aligned() && lent.is_aligned()
    }
}

#[derive(Implements, Default)]
#[repr(align(64))]
struct Wide(u8);

#[derive(Implements, Default)]
#[repr(align(64))]
struct WideNothing;

fn moves_everywhere<T: Implements + Default>() {
    type Places<T> = (T, Iface<dyn Aligned>, Vec<T>, Vec<Iface<dyn Aligned>>, Option<T>, BTreeMap<String, T>);
    let new = || Type::of::<Tracked<T>>().zero().unwrap();
    let mut places = Places::<Tracked<T>>::default();
    for _ in 0..2 {
        let mut all = value_of_mut(&mut places);
        (0..2).for_each(|index| all.reborrow().field(index).unwrap().set(new()).unwrap());
        (2..4).for_each(|index| all.reborrow().field(index).unwrap().push(new()).unwrap());
        all.reborrow().field(2).unwrap().push(Tracked::<T>::default()).unwrap();
        all.reborrow().field(4).unwrap().set_elem(new()).unwrap();
        all.reborrow().field(5).unwrap().insert(String::from("key"), new()).unwrap();
        all.reborrow().field(5).unwrap().insert(1, new()).unwrap_err();
        all.field(0).unwrap().set_zero().unwrap();
    }
    assert!(LIVE.get() == 10 && places.1.is_aligned() && places.3[1].is_aligned());

    let mut arguments = [new(), new()];
    assert_eq!(value_of(&places.0).call("check", &mut arguments).unwrap(), true);
    assert!(LIVE.get() == 11 && arguments[1].assert::<Tracked<T>>().is_ok());
    drop((places, arguments));
    assert_eq!(LIVE.get(), 0);
}

#[test]
fn a_value_of_any_layout_is_moved_and_dropped_once() {
    moves_everywhere::<()>();
    moves_everywhere::<u8>();
    moves_everywhere::<(Box<u8>, u16)>();
    moves_everywhere::<[String; 3]>();
    moves_everywhere::<Wide>();
    moves_everywhere::<WideNothing>();
}

#[test]
fn a_zero_that_fails_halfway_drops_what_it_made() {
    #[derive(Implements)]
    struct NoDefault;
    assert!(Type::of::<[(Box<Tracked<u8>>, Box<NoDefault>); 3]>().zero().is_err());
    assert_eq!(LIVE.get(), 0);
}

#[test]
fn an_array_that_fails_to_clone_drops_the_clones_before() {
    #[derive(Implements)]
    struct Unique;
    let counted = std::rc::Rc::new(());
    let array = any!([any!(counted.clone()), any!(counted.clone()), any!(Unique)]);
    assert!(Iface::try_clone(&array).is_err());
    assert_eq!(std::rc::Rc::strong_count(&counted), 3);
}

#[test]
#[cfg(panic = "unwind")]
fn a_panic_in_a_default_a_drop_or_a_comparison_leaves_the_place_whole() {
    use std::panic::{AssertUnwindSafe, catch_unwind};

    #[derive(Implements, PartialEq, Eq)]
    struct Touchy(String);
    impl Default for Touchy {
        fn default() -> Self {
            panic!("no default")
        }
    }
    impl Drop for Touchy {
        fn drop(&mut self) {
            assert_ne!(self.0, "old");
        }
    }
    impl Ord for Touchy {
        fn cmp(&self, _: &Self) -> std::cmp::Ordering {
            panic!("no order")
        }
    }
    impl PartialOrd for Touchy {
        fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
            Some(self.cmp(other))
        }
    }
    let panics = |action: &mut dyn FnMut()| catch_unwind(AssertUnwindSafe(action)).is_err();
    let touchy = |text: &str| Touchy(text.into());

    let mut value = touchy("old");
    assert!(panics(&mut || _ = value_of_mut(&mut value).set_zero()));
    assert!(panics(&mut || _ = value_of_mut(&mut value).set(any!(touchy("new")))));
    assert_eq!(value.0, "new");

    let mut map = BTreeMap::new();
    map.insert(touchy("a"), Tracked::<Wide>::default());
    assert!(panics(&mut || _ = value_of_mut(&mut map).insert(touchy("b"), Tracked::<Wide>::default())));
    assert_eq!((map.len(), LIVE.get()), (1, 1));
}
