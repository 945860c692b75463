use crate::panic_of;
use geometry::{Labelled, LabelledVTable, Scalable, ScalableVTable, Shape};
use goiface::prelude::*;
use goiface::{Empty, Type};
use shapes::Rect;
use std::collections::{BTreeMap, HashSet, VecDeque};

#[test]
fn values_are_three_words_and_borrows_two() {
    let word = size_of::<usize>();
    assert_eq!(
        [size_of::<Iface<dyn Shape>>(), size_of::<Option<Iface<dyn Shape>>>(), size_of::<Any>()],
        [3 * word; 3]
    );
    assert_eq!(
        [size_of::<Ref<dyn Shape>>(), size_of::<Mut<dyn Shape>>(), size_of::<Option<Ref<dyn Shape>>>()],
        [2 * word; 3]
    );
}

#[test]
fn every_form_of_type_derives_with_or_without_a_block() {
    #[derive(Implements)]
    struct Unit;
    #[derive(Implements)]
    struct Braces {}
    #[derive(Implements)]
    enum Never {}
    #[derive(Implements)]
    enum Sign {
        Plus,
        Other { text: String },
    }
    #[methods]
    impl Sign {
        fn label(&self) -> &str {
            if let Self::Other { text } = self { text } else { "+" }
        }
    }
    let values = [any!(Unit), any!(Braces {}), any!(Sign::Plus), any!(Sign::Other { text: "?".into() })];
    let labels =
        values.each_ref().map(|value| value.assert::<dyn Labelled>().ok().map(LabelledVTable::label));
    assert_eq!(labels, [None, None, Some("+"), Some("?")]);
    assert_eq!(Type::of::<Never>().variants().len(), 0);
}

#[test]
fn std_types_are_implements_and_have_no_methods() {
    #[interface]
    trait Len {
        fn len(&self) -> usize;
    }
    let values: [Any; 7] = [
        'c'.into(),
        String::new().into(),
        (1, "a", [2.0]).into(),
        vec![any!(1)].into(),
        VecDeque::from([Some(Box::new(1))]).into(),
        BTreeMap::from([(1, Any::nil())]).into(),
        HashSet::from([1]).into(),
    ];
    assert!(values.iter().all(|value| value.assert::<dyn Len>().is_err() && *value == value.clone()));
}

#[test]
fn any_does_not_nest_but_opaque_stores_what_it_is_given() {
    let shape = || Iface::<dyn Shape>::new(Rect(1.0, 2.0));
    assert_eq!(any!(shape()).dynamic_type(), Some(Type::of::<Rect>()));
    assert_eq!(Any::opaque(shape()).assert::<Iface<dyn Shape>>().unwrap().area(), 2.0);
}

#[test]
fn a_hand_written_impl_is_stored_and_upcast_but_not_discovered() {
    #[interface]
    trait Count {
        fn count(&self) -> u32;
    }
    #[interface]
    trait Tally {
        fn count(&self) -> u32;
    }
    struct Foreign;
    impl Count for Foreign {
        fn count(&self) -> u32 {
            9
        }
    }
    impl Count for u32 {
        fn count(&self) -> u32 {
            *self
        }
    }
    let (number, foreign) = (Iface::<dyn Count>::new(7_u32), Iface::<dyn Count>::opaque(Foreign));
    assert!(number.assert::<u32>().is_ok() && foreign.assert::<Foreign>().is_ok());
    assert!(number.assert::<dyn Tally>().is_err());
    assert_eq!([number, foreign].map(|value| value.upcast::<dyn Tally>().count()), [7, 9]);
}

#[test]
fn generic_code_can_store_a_value_or_a_pointer() {
    fn store<T: Shape + Implements + Clone>(shape: T) -> [Iface<dyn Shape>; 3] {
        [Iface::new(Box::new(shape.clone())), Iface::new(std::rc::Rc::new(shape.clone())), shape.into()]
    }
    fn recover<T: Shape + 'static>(shape: &Iface<dyn Shape>) -> bool {
        shape.assert::<T>().is_ok()
    }
    let stored = store(Rect(2.0, 2.0));
    assert_eq!(
        stored.each_ref().map(|shape| (shape.area(), recover::<Rect>(shape))),
        [(4.0, false), (4.0, false), (4.0, true)]
    );
}

#[test]
fn a_call_on_nil_names_the_interface_and_the_method() {
    assert_eq!(panic_of(|| Iface::<dyn Shape + Send>::nil().area()), "method area called on a nil Shape");
    assert_eq!(panic_of(|| Ref::<dyn Shape>::nil().label().len()), "method label called on a nil Shape");
    assert_eq!(
        panic_of(|| ScalableVTable::scale(Mut::<dyn Scalable>::nil(), 1.0)),
        "method scale called on a nil Scalable"
    );
}

#[test]
fn borrows_keep_their_lifetime_and_lend() {
    fn label<'a>(shape: Ref<'a, dyn Shape>) -> (&'a str, &'a Rect) {
        (LabelledVTable::label(shape), shape.assert::<Rect>().unwrap())
    }
    let mut rect = Rect(1.0, 1.0);
    let mut borrow = Mut::<dyn Scalable>::from(&mut rect);
    ScalableVTable::scale(Mut::reborrow(&mut borrow), 2.0);
    borrow.scale(2.0);
    borrow.upcast::<dyn Empty>().assert_into::<Rect>().unwrap().0 += 1.0;
    assert_eq!(label(Ref::from(&rect)), ("rect", &Rect(5.0, 4.0)));
}

#[test]
fn every_interface_takes_send_and_sync() {
    let shape = Iface::<dyn Shape + Send + Sync>::new(Rect(1.0, 2.0));
    let any: SyncAny = std::thread::spawn(move || shape.upcast()).join().unwrap();
    let shared = any.assert::<dyn Shape + Sync>().unwrap();
    assert_eq!(std::thread::scope(|scope| scope.spawn(move || shared.area()).join().unwrap()), 2.0);
    assert!(implements!(Iface<dyn Shape + Send>: Send) && !implements!(Iface<dyn Shape + Send>: Sync));
    assert!(!implements!(Iface<dyn Shape>: Send) && !implements!(Ref<'static, dyn Shape + Send>: Send));
    assert!(
        implements!(Mut<'static, dyn Shape + Send>: Send)
            && !implements!(Mut<'static, dyn Shape + Sync>: Send)
    );
}

#[test]
fn values_implement_their_interface_and_its_supertraits_only() {
    assert!(implements!(Iface<dyn Shape>: Labelled) && !implements!(Iface<dyn Labelled>: Shape));
    assert!(
        implements!(Mut<'static, dyn Scalable>: Scalable)
            && !implements!(Ref<'static, dyn Scalable>: Scalable)
    );
    assert!(
        !implements!(Any: Implements) && !implements!(Box<Rect>: Shape) && !implements!(&'static Rect: Shape)
    );
}

#[test]
fn a_type_that_borrows_satisfies_interfaces() {
    #[derive(Implements)]
    #[implements(Labelled)]
    struct Word<'a>(&'a str);
    #[methods]
    impl Word<'_> {
        fn label(&self) -> &str {
            self.0
        }
    }
    #[derive(Implements)]
    struct Quoted<'a, 'b>(#[embed] &'b Word<'a>);
    let text = String::from("local");
    let word = Word(&text);
    assert_eq!([&word as &dyn Labelled, &Quoted(&word)].map(Labelled::label), ["local"; 2]);
    assert_eq!(any!(Word("static")).assert::<dyn Labelled>().unwrap().label(), "static");
}

#[test]
fn a_hidden_method_is_reached_as_its_warning_says() {
    #[interface]
    #[allow(deprecated)]
    trait Cell {
        fn is_nil(&self) -> bool;
        fn clone(&self) -> u8;
    }
    #[derive(Implements)]
    struct Nothing;
    #[methods]
    impl Nothing {
        fn is_nil(&self) -> bool {
            true
        }

        fn clone(&self) -> u8 {
            2
        }
    }
    let cell: Iface<dyn Cell> = Nothing.into();
    assert_eq!((cell.is_nil(), (*cell).is_nil(), (*cell).clone()), (false, true, 2));
}
