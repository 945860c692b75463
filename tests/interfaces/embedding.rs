use geometry::{Labelled, Scalable, Shape};
use goiface::prelude::*;
use shapes::{Rect, Tile};
use std::ops::Deref;
use std::rc::Rc;
use std::sync::Arc;

fn label_of(value: Any) -> Option<String> {
    value.assert::<dyn Labelled>().ok().map(|value| value.label().to_owned())
}

#[derive(Implements)]
struct Wrap<T>(u8, #[embed] T);
#[methods]
impl<T> Wrap<T> {}

#[test]
fn a_parameter_can_be_any_kind_of_field() {
    static RECT: Rect = Rect(1.0, 1.0);
    let shape: Iface<dyn Shape> = RECT.clone().into();
    let values = [
        any!(Wrap(0, RECT.clone())),
        any!(Wrap(0, Arc::new(RECT.clone()))),
        any!(Wrap(0, &RECT)),
        any!(Wrap(0, Wrap(1, shape))),
    ];
    assert!(values.into_iter().all(|value| label_of(value).as_deref() == Some("rect")));
    assert_eq!(label_of(any!(Wrap(0, String::new()))), None);
}

#[test]
fn borrowed_fields_promote_by_their_kind() {
    let mut rect = Rect(1.0, 1.0);
    Scalable::scale(&mut Wrap(0, &mut rect), 2.0);
    Scalable::scale(&mut Wrap(0, Mut::<dyn Scalable>::from(&mut rect)), 2.0);
    assert_eq!(Shape::area(&Wrap(0, Ref::<dyn Shape>::from(&rect))), 16.0);
    assert!(
        !implements!(Wrap<&'static Rect>: Scalable)
            && !implements!(Wrap<Ref<'static, dyn Scalable>>: Scalable)
    );
    assert!(any!(Wrap(0, Ref::<dyn Scalable>::nil())).assert::<dyn Scalable>().is_err());
}

#[test]
fn a_shared_pointer_freezes_all_that_is_behind_it() {
    assert!(
        implements!(Wrap<Box<Wrap<Box<Rect>>>>: Scalable)
            && !implements!(Wrap<Rc<Wrap<Box<Rect>>>>: Scalable)
    );
    assert!(any!(Rc::new(Wrap(0, Box::new(Rect(1.0, 1.0))))).assert::<dyn Scalable>().is_err());
}

#[test]
fn an_unexposed_method_hides_but_a_constructor_and_other_impls_do_not() {
    #[derive(Implements)]
    struct Skipping(#[embed] Tile);
    #[derive(Implements)]
    struct Generic(#[embed] Tile);
    #[derive(Implements)]
    struct Building(#[embed] Tile);
    #[derive(Implements)]
    struct Elsewhere(#[embed] Tile);
    #[methods]
    impl Skipping {
        #[methods(skip)]
        fn label(&self) -> &str {
            "skipped"
        }
    }
    #[methods]
    impl Generic {
        fn label<T: Default>(&self) -> T {
            T::default()
        }
    }
    #[methods]
    impl Building {
        fn label() -> Self {
            Self(Tile(1))
        }
    }
    impl Elsewhere {
        fn label(&self) -> &str {
            "plain"
        }
    }
    assert_eq!(
        (Skipping(Tile(1)).label(), Generic(Tile(1)).label::<u8>(), Elsewhere(Tile(1)).label()),
        ("skipped", 0, "plain")
    );
    assert!(!implements!(Skipping: Labelled) && !implements!(Generic: Labelled));
    let values =
        [any!(Skipping(Tile(1))), any!(Generic(Tile(1))), any!(Building::label()), any!(Elsewhere(Tile(1)))];
    assert_eq!(values.map(label_of), [None, None, Some("tile".into()), Some("tile".into())]);
}

#[test]
fn a_sole_visible_embed_gives_deref() {
    #[derive(Implements)]
    pub struct Open(#[embed] pub Rect);
    #[derive(Implements)]
    pub struct Closed(#[embed] Rect);
    #[derive(Implements)]
    pub struct Declined(#[embed(no_deref)] pub Rect);
    #[derive(Implements)]
    struct Several(#[embed] Rect, #[embed] Tile);
    #[derive(Implements)]
    struct Chosen(#[embed] Rect, #[embed(deref)] Tile);
    let mut open = Open(Rect(1.0, 2.0));
    (*open).0 = 3.0;
    assert_eq!((open.0.0, Chosen(Rect(1.0, 1.0), Tile(2)).area()), (3.0, 4));
    assert!(!implements!(Closed: Deref) && !implements!(Declined: Deref) && !implements!(Several: Deref));
}

#[test]
fn a_bare_signature_forwards_to_the_field_that_has_it() {
    #[interface]
    trait Titled {
        fn label(&self) -> &str;
    }
    #[derive(Implements)]
    struct Deep(#[embed] Tile);
    #[derive(Implements)]
    struct Pair(#[embed] Deep, #[embed] Box<Rect>);
    #[methods]
    impl Pair {
        fn label(&self) -> &str;
        fn scale(&mut self, by: f64);
    }
    #[derive(Implements)]
    struct Stack<T>(Vec<T>);
    #[methods]
    impl<T> Stack<T> {
        fn push(&mut self, item: T);
        fn first(&self) -> Option<&T>;
    }
    #[derive(Implements)]
    struct Decorator(u8, #[embed] Iface<dyn Shape>);
    #[methods]
    impl Decorator {
        fn label(&self) -> &str;
    }

    let mut pair = Pair(Deep(Tile(1)), Box::new(Rect(1.0, 1.0)));
    pair.scale(2.0);
    assert_eq!((pair.label(), Titled::label(&pair), pair.1.0), ("rect", "rect", 2.0));
    let mut stack = Stack(Vec::new());
    stack.push('a');
    assert_eq!((stack.first(), Decorator(0, Rect(1.0, 1.0).into()).label()), (Some(&'a'), "rect"));
}

#[derive(Implements)]
#[implements(Shape, parts(naming, r#type))]
struct Parted;
#[methods]
impl Parted {
    fn area(&self) -> f64 {
        1.0
    }
}
mod elsewhere {
    #[goiface::methods(part = naming)]
    impl super::Parted {
        fn label(&self) -> &str {
            "parted"
        }
    }
    #[goiface::methods(part = r#type)]
    impl super::Parted {}
}

#[test]
fn parts_join_one_method_set() {
    let value = any!(Parted);
    let shape = value.assert::<dyn Shape>().unwrap();
    assert_eq!((shape.label(), shape.area()), ("parted", 1.0));
}

#[test]
fn one_method_meets_a_name_that_two_embedded_interfaces_declare() {
    #[interface]
    trait Stretchable {
        fn scale(&mut self, by: f64);
    }
    #[interface]
    trait Both: Scalable + Stretchable + Shape {}
    fn double(value: &mut impl Stretchable) {
        value.scale(2.0);
    }
    let mut both = any!(Rect(1.0, 1.0)).assert_into::<dyn Both>().unwrap();
    Scalable::scale(&mut both, 2.0);
    double(&mut both);
    let mut embedded = Wrap(0, both);
    double(&mut embedded);
    assert_eq!(any!(embedded).assert::<dyn Shape>().unwrap().area(), 64.0);
}
