//! A field's type may ask of its struct what the derive gives it.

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
