use crate::panic_of;
use geometry::{Labelled, Scalable, Shape};
use goiface::prelude::*;
use goiface::{AssertError, Empty};
use shapes::{Card, Rect, Tile};
use std::fmt::Debug;
use std::rc::Rc;

fn text<T, V>(outcome: Result<T, AssertError<V>>) -> String {
    let error = outcome.err().expect("a miss");
    assert_eq!(error.to_string(), format!("{error:?}"));
    error.to_string().strip_prefix("interface conversion: ").unwrap().into()
}

#[test]
fn a_miss_speaks_gos_words() {
    let shape: Iface<dyn Shape> = Rect(1.0, 1.0).into();
    assert_eq!(text(shape.assert::<Card>()), "Shape is Rect, not Card");
    assert_eq!(text(shape.assert::<Rc<Rect>>()), "Shape is Rect, not Rc<Rect>");
    assert_eq!(text(any!(vec![String::new()]).assert::<&str>()), "Any is Vec<String>, not &str");
    assert_eq!(text(any!(Tile(1)).assert::<dyn Scalable>()), "Tile is not Scalable: missing method scale");
    assert_eq!(text(Iface::<dyn Shape>::nil().assert::<Rect>()), "Shape is nil, not Rect");
    assert_eq!(text(Any::nil().assert::<dyn Shape>()), "interface is nil, not Shape");
    assert!(
        panic_of(|| shape.assert::<Card>().map(drop).unwrap())
            .ends_with("interface conversion: Shape is Rect, not Card")
    );
}

#[test]
fn a_miss_says_why_a_method_does_not_count() {
    #[interface]
    trait SharedScale {
        fn scale(&self, by: f64);
    }
    #[derive(Implements)]
    struct Twins(#[embed] Rect, #[embed] Tile);
    let rect = || Rect(1.0, 1.0);
    let why = |message: String| message.split_once("missing method ").unwrap().1.to_owned();
    assert_eq!(why(text(any!(rect()).assert::<dyn SharedScale>())), "scale (it takes &mut self)");
    assert_eq!(
        why(text(any!(Rc::new(rect())).assert::<dyn Scalable>())),
        "scale (it takes &mut self, behind a shared pointer)"
    );
    assert_eq!(
        why(text(any!(Twins(rect(), Tile(1))).assert::<dyn Labelled>())),
        "label (it is ambiguous among embedded fields)"
    );
    assert_eq!(
        why(text(Any::opaque(rect()).assert::<dyn Shape>())),
        "area (the value is stored as opaque, with no methods to discover)"
    );
}

#[test]
fn names_keep_their_paths_only_if_they_would_read_alike() {
    mod left {
        #[derive(goiface::Implements)]
        pub struct Id;
    }
    mod right {
        pub struct Id;
    }
    let expected = "Any is {path}::left::Id, not {path}::right::Id";
    let path = "interfaces::assertions::names_keep_their_paths_only_if_they_would_read_alike";
    assert_eq!(text(any!(left::Id).assert::<right::Id>()), expected.replace("{path}", path));
}

#[test]
fn assert_into_hands_the_value_back() {
    let value = any!(Rect(1.0, 2.0)).assert_into::<String>().unwrap_err().into_inner();
    let error = value.assert_into::<dyn goiface::fmt::Stringer>().unwrap_err();
    assert_eq!(error.dynamic_type().unwrap().name(), "Rect");
    let shape: Iface<dyn Shape> = error.into_inner().assert_into::<dyn Shape>().unwrap();
    assert_eq!(shape.assert_into::<Rect>().unwrap(), Rect(1.0, 2.0));
}

#[test]
fn a_plain_bound_counts_at_run_time_as_it_does_at_compile_time() {
    #[interface]
    trait Inspected: Labelled + Debug + 'static {}
    assert!(implements!(Rect: Inspected) && !implements!(Tile: Inspected));
    assert_eq!(
        format!("{:?}", &*any!(Rc::new(Rect(1.0, 2.0))).assert::<dyn Inspected>().unwrap()),
        "Rect(1.0, 2.0)"
    );
    assert_eq!(text(any!(Tile(1)).assert::<dyn Inspected>()), "Tile is not Inspected: missing trait Debug");
}

#[test]
fn an_interface_without_methods_is_satisfied_by_derived_types() {
    #[interface]
    trait Marker: Empty {}
    assert!(implements!(Tile: Marker) && any!(Tile(1)).assert::<dyn Marker>().is_ok());
    assert!(!implements!(u8: Marker));
    assert_eq!(text(any!(1_u8).assert::<dyn Marker>()), "u8 is not Marker: it does not derive Implements");
}

#[test]
fn a_supertrait_brings_send_with_it() {
    #[interface]
    trait Job: Send {}
    #[interface]
    trait Named: Job + Labelled {}
    let named: Iface<dyn Named> = Tile(1).into();
    let sendable = std::thread::spawn(move || named.upcast::<dyn Empty + Send>()).join().unwrap();
    assert_eq!(sendable.assert_into::<dyn Named>().unwrap().label(), "tile");
}

#[test]
fn an_assertion_to_an_interface_value_says_to_write_dyn() {
    use goiface::errors::{AnyError, Error};
    #[interface]
    trait Holds<T> {}

    let (value, hint) = (any!(7), " (interface values do not nest: write `");
    let advice = |error: goiface::AssertError| Some(error.to_string().split_once(hint)?.1.to_owned());
    assert_eq!(advice(value.assert::<AnyError>().unwrap_err()).unwrap(), "dyn Error`)");
    assert_eq!(
        advice(Any::nil().assert::<Ref<'static, dyn Error + Sync>>().unwrap_err()).unwrap(),
        "dyn Error`)"
    );
    assert_eq!(
        advice(value.assert::<Mut<'static, dyn Holds<Box<dyn Error + Send>> + Send>>().unwrap_err()).unwrap(),
        "dyn Holds<Box<dyn Error + Send>>`)"
    );
    assert_eq!(advice(value.assert::<Vec<AnyError>>().unwrap_err()), None);
}
