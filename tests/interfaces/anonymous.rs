use geometry::Labelled;
use goiface::prelude::*;
use shapes::{Rect, Tile};

#[interface]
fn grow<T: Copy>(
    target: &mut has! { fn scale(&mut self, by: T); },
    by: T,
    model: &has! { Labelled; },
) -> String {
    target.scale(by);
    model.label().to_owned()
}

#[interface]
fn total(shapes: Vec<Iface<has! { fn area(&self) -> f64; }>>) -> f64 {
    shapes.iter().map(|shape| shape.area()).sum()
}

#[test]
fn a_parameter_can_be_anonymous() {
    let mut rect = Rect(1.0, 1.0);
    assert_eq!(grow(&mut rect, 3.0, &Tile(1)), "tile");
    let shape: Iface<dyn geometry::Shape> = Rect(1.0, 2.0).into();
    assert_eq!(total(vec![rect.into(), shape.upcast()]), 11.0);
}

#[test]
fn an_arm_can_be_anonymous_and_stays_out_of_other_arms() {
    #[derive(Implements)]
    struct Outer(#[embed] Tile, #[embed] String);
    let describe = |value: &mut Any| {
        type_switch!(mut v = value {
            Outer => v.label().to_owned(),
            has! { fn scale(&mut self, by: f64); fn label(&self) -> &str; } => {
                v.scale(2.0);
                v.label().to_owned()
            }
            _ => String::new(),
        })
    };
    assert_eq!(describe(&mut any!(Outer(Tile(1), String::new()))), "tile");
    let mut rect = any!(Rect(1.0, 1.0));
    assert_eq!((describe(&mut rect).as_str(), rect), ("rect", any!(Rect(2.0, 2.0))));
}
