//! A last field's type may ask of its struct what the derive gives it, or project from a parameter.

use goiface::prelude::*;
use std::marker::PhantomData;

#[interface]
trait Entity {
    fn id(&self) -> u32;
}

struct Id<T: Entity>(u32, PhantomData<T>);

trait Keyed {
    type Path;
}
impl<T: Implements> Keyed for T {
    type Path = u32;
}

struct Key(<Order as Keyed>::Path);

#[derive(Implements)]
struct Page(<Page as Keyed>::Path);

#[derive(Implements)]
struct User(Id<User>);
#[methods]
impl User {
    fn id(&self) -> u32 {
        self.0.0
    }
}

#[derive(Implements)]
struct Order(Key);
#[methods]
impl Order {
    fn id(&self) -> u32 {
        self.0.0
    }
}

#[test]
fn a_last_field_may_lead_back_to_its_struct() {
    let entities: [Iface<dyn Entity>; 2] = [User(Id(1, PhantomData)).into(), Order(Key(2)).into()];
    assert_eq!(entities.map(|entity| entity.id()), [1, 2]);
    assert_eq!(any!(Page(3)).assert::<Page>().unwrap().0, 3);
}

struct Number<T: Numbered>(T::Number);

trait Numbered {
    type Number;
}
impl<T: goiface::Element> Numbered for T {
    type Number = u32;
}

#[derive(Implements)]
struct Invoice(Number<Invoice>);
#[methods]
impl Invoice {
    fn id(&self) -> u32 {
        self.0.0
    }
}

#[test]
fn the_size_of_a_last_field_may_depend_on_its_struct_being_an_element() {
    let invoice: Iface<dyn Entity> = Invoice(Number(4)).into();
    assert_eq!(invoice.id(), 4);
}

#[derive(Implements)]
struct Lookahead<Source: Iterator>(std::iter::Peekable<Source>, Slot<Source>);
#[methods]
impl<Source: Iterator> Lookahead<Source> {}

struct Slot<Source: Iterator>(Source::Item);

#[test]
fn the_size_of_a_last_field_may_depend_on_the_bounds_of_a_parameter() {
    let stored: Any = Lookahead((1_u8..3).peekable(), Slot(0)).into();
    let Lookahead(mut rest, Slot(first)) = stored.assert_into::<Lookahead<std::ops::Range<u8>>>().unwrap();
    assert_eq!((first, rest.next()), (0, Some(1)));
}
