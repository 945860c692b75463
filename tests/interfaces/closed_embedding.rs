use goiface::fmt::Stringer;
use goiface::prelude::*;
use std::rc::Rc;

#[interface(types(Circle, Square, Rc<Line>))]
trait Shape: Stringer {
    fn corners(&self) -> u8;
}
#[interface]
trait Sided: Shape {
    fn sides(&self) -> u8;
}
#[interface(types(Square, Circle))]
trait Solid: Sided + Send {}
#[interface]
trait Drawn: Stringer + Solid {}

macro_rules! shapes {
    ($($name:ident $corners:literal $sides:literal),*) => { $(
        #[derive(Implements)]
        struct $name;
        #[methods]
        impl $name {
            fn string(&self) -> String {
                stringify!($name).into()
            }
            fn corners(&self) -> u8 {
                $corners
            }
            fn sides(&self) -> u8 {
                $sides
            }
        }
    )* };
}
shapes!(Circle 0 1, Square 4 4, Line 2 1, Blob 9 9);

fn name(shape: Ref<'_, dyn Shape>) -> &'static str {
    type_switch!(shape { Circle => "circle", Square => "square", Rc<Line> => "line" })
}

#[test]
fn an_embedder_is_closed_to_the_same_types() {
    let sided: [Iface<dyn Sided>; 3] =
        [Circle.into(), any!(Square).assert_into::<dyn Sided>().unwrap(), Iface::new(Rc::new(Line))];
    let arms = sided.each_ref().map(|it| type_switch!(it { Rc<Line> => 2, Square => 1, Circle => 0 }));
    assert_eq!(arms, [0, 1, 2]);
    assert_eq!(sided.each_ref().map(|it| (it.corners(), it.sides())), [(0, 1), (4, 4), (2, 1)]);
    assert_eq!(sided.each_ref().map(|it| name(Ref::from(it).upcast())), ["circle", "square", "line"]);
    assert_eq!(sided[2].string(), "Line");
    assert!(!implements!(Blob: Sided) && any!(Blob).assert::<dyn Sided>().is_err());
    assert!(any!(Line).assert::<dyn Sided>().is_err() && any!(Rc::new(Line)).assert::<dyn Sided>().is_ok());
}

#[test]
fn an_embedder_may_list_some_of_them() {
    let (solid, drawn) = (Iface::<dyn Solid>::from(Circle), Iface::<dyn Drawn>::from(Square));
    assert_eq!(type_switch!(&solid { Circle => 0, Square => 1 }), 0);
    assert_eq!(type_switch!(&drawn { Circle => 0, Square => 1 }), 1);
    assert_eq!((solid.corners(), drawn.corners()), (0, 4));
    assert_eq!([name(Ref::from(&solid).upcast()), name(Ref::from(&drawn).upcast())], ["circle", "square"]);
    assert_eq!(type_switch!(drawn.upcast::<dyn Solid>() { Circle => 0, Square => 1 }), 1);
    assert!(Iface::<dyn Solid>::nil().upcast::<dyn Shape>().is_nil());
    assert!(!implements!(dyn Shape: goiface::Upcast<dyn Solid>));
}

#[interface(types(i64, f64, String))]
trait Scalar {}
#[interface]
trait Cell: Scalar + Send {}
#[interface(types(f64, i64))]
trait Number: Scalar {}

#[test]
fn std_types_pass_to_an_embedder_without_methods() {
    fn kind(value: Iface<dyn Scalar>) -> u8 {
        type_switch!(value { i64 => 0, f64 => 1, String => 2 })
    }
    assert_eq!(kind(Iface::<dyn Cell>::from(String::new()).upcast()), 2);
    assert_eq!([Iface::<dyn Number>::from(1i64), 1.0.into()].map(|it| kind(it.upcast())), [0, 1]);
    assert!(!implements!(String: Number) && any!(String::new()).assert::<dyn Number>().is_err());
    assert!(implements!(f64: Cell) && !implements!(f32: Cell));

    #[interface]
    trait Tagged<Tag>: Cell {}
    #[interface]
    trait Counted<Tag, const N: usize>: Tagged<[Tag; N]> {}
    assert_eq!(kind(Iface::<dyn Counted<char, 2>>::from(1.0).upcast()), 1);
}

#[test]
fn a_struct_that_embeds_a_value_gets_its_methods_and_is_no_member() {
    #[derive(Implements)]
    struct Framed(#[embed] Iface<dyn Shape>);
    let framed = any!(Framed(Square.into()));
    assert_eq!(
        type_switch!(v = &framed { dyn Shape => 0, has! { fn corners(&self) -> u8; } => v.corners(), _ => 1 }),
        4
    );
}

#[test]
fn a_switch_in_another_crate_needs_no_default() {
    use geometry::{Flip, Move, Shift};
    let steps = [Iface::<dyn Move>::from(Shift(3)), Flip.into()];
    assert_eq!(steps.each_ref().map(|it| type_switch!(v = it { Shift => v.0, Flip => 0 })), [3, 0]);
    assert_eq!(steps.iter().fold(1, |at, step| step.apply(at)), -4);
}

#[test]
fn a_generic_one_may_be_embedded() {
    #[interface(types(Vec<T>, Option<T>))]
    trait Many<T: goiface::Element> {}
    #[derive(Implements)]
    struct One<T>(T);
    #[methods]
    impl<T> One<T> {}
    #[interface(types(One<T>))]
    trait Single<T> {}
    #[interface]
    trait Embedder<T>: Single<T> {}

    assert_eq!(type_switch!(v = Iface::<dyn Embedder<u8>>::from(One(7)) { One<u8> => v.0 }), 7);
    assert_eq!(
        type_switch!(v = Iface::<dyn Many<u8>>::from(vec![1]) { Vec<u8> => v.len(), Option<u8> => 0 }),
        1
    );
}
