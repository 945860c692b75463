//! `shapes` and `geometry` have never heard of each other.

use geometry::{Cornered, Inquisitive, Labelled, Scalable, Shape};
use goiface::prelude::*;
use shapes::{Card, Rect, Tile};

#[test]
fn a_type_of_one_crate_satisfies_an_interface_of_another() {
    let boxed: Box<dyn Shape> = Box::new(Rect(2.0, 3.0));
    assert_eq!((boxed.label(), boxed.area()), ("rect", 6.0));
    let mut value = any!(Rect(2.0, 3.0));
    value.assert_mut::<dyn Scalable>().unwrap().scale(2.0);
    assert_eq!(value.assert::<dyn Shape>().unwrap().area(), 24.0);
}

#[test]
fn the_right_name_with_another_signature_satisfies_neither_way() {
    assert!(implements!(Tile: Labelled) && !implements!(Tile: Shape));
    let error = any!(Tile(2)).assert::<dyn Shape>().unwrap_err().to_string();
    assert_eq!(
        error,
        "interface conversion: Tile is not Shape: missing method area (it has another signature)"
    );
}

#[test]
fn only_exposed_methods_cross_crates() {
    assert_eq!(Cornered::corners(&Rect(1.0, 1.0)), 4);
    assert!(!implements!(Rect: Inquisitive));
    let error = any!(Rect(1.0, 1.0)).assert::<dyn Inquisitive>().unwrap_err().to_string();
    assert!(error.ends_with("missing method scaled (it is not in the method set)"), "{error}");
}

#[test]
fn interfaces_and_types_embed_across_crates() {
    #[interface]
    trait Figure: Shape + Scalable {}
    #[derive(Implements)]
    #[implements(Figure)]
    struct Framed(u8, #[embed] Rect);
    #[derive(Implements)]
    struct Deck(#[embed] Card);

    let mut figure: Iface<dyn Figure> = Framed(0, Rect(1.0, 2.0)).into();
    figure.scale(3.0);
    assert_eq!((figure.label(), figure.area()), ("rect", 18.0));
    assert_eq!(Shape::area(&Deck(Card::new(5.0))), 5.0);
    assert_eq!(any!(Deck(Card::new(5.0))).assert::<dyn Shape>().unwrap().area(), 5.0);
}

#[test]
fn two_versions_of_a_type_never_mix() {
    let (first, next) = (any!(Rect(1.0, 1.0)), any!(shapes_next::Rect("next".into())));
    assert_eq!([&first, &next].map(shapes_next::describe), ["other", "\"next\""]);
    assert_eq!(
        [&first, &next].map(|value| value.assert::<dyn Labelled>().unwrap().label().to_owned()),
        ["rect", "next"]
    );
    let error = next.assert::<Rect>().unwrap_err().to_string();
    assert_eq!(
        error,
        "interface conversion: Any is shapes::Rect, not shapes::Rect (types from different scopes)"
    );
}

#[test]
fn an_interface_of_another_crate_is_implemented_by_hand_for_a_pointer_to_a_local_type() {
    struct Local;
    macro_rules! by_hand {
        ($($pointer:ty => $area:literal),*) => { $(
            impl Labelled for $pointer {
                fn label(&self) -> &str {
                    "local"
                }
            }
            impl Shape for $pointer {
                fn area(&self) -> f64 {
                    $area
                }
            }
        )* };
    }
    by_hand!(Box<Local> => 1.0, &Local => 2.0, &mut Local => 3.0);
    assert_eq!(
        [Shape::area(&Box::new(Local)), Shape::area(&&Local), Shape::area(&&mut Local)],
        [1.0, 2.0, 3.0]
    );
}
