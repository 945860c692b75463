//! A name that suggests a mistake is none where it is the user's own.

use goiface::{Iface, Implements, interface, methods};

#[interface]
trait Shape {
    fn area(&self) -> u32;
}

#[derive(Implements)]
struct Square(u32);

#[methods]
impl Square {
    fn area(&self) -> u32 {
        self.0 * self.0
    }
}

#[allow(non_camel_case_types)]
type str = String;
type Vec<T> = std::vec::Vec<Box<T>>;
type Result<T> = std::result::Result<(), Box<T>>;
struct Option<T: ?Sized>(Box<T>);

#[interface]
trait Scene {
    fn title(&self, prefix: str) -> (str, usize);
    fn shapes(&self) -> &Vec<dyn Shape>;
    fn check(&self, shape: Option<dyn Shape>) -> Result<dyn Shape>;
    fn lend<'a>(&self, shape: Option<dyn Shape + 'a>) -> Option<dyn Shape + 'a>;
}

#[derive(Implements)]
struct Drawing {
    name: str,
    shapes: Vec<dyn Shape>,
}

#[methods]
impl Drawing {
    fn title(&self, prefix: str) -> (String, usize) {
        (prefix + &self.name, self.shapes.len())
    }

    fn shapes(&self) -> &Vec<dyn Shape> {
        &self.shapes
    }

    fn check(&self, shape: Option<dyn Shape>) -> Result<dyn Shape> {
        Err(shape.0)
    }

    fn lend<'a>(&self, shape: Option<dyn Shape + 'a>) -> Option<dyn Shape + 'a> {
        shape
    }
}

#[test]
fn own_containers_may_hold_what_has_no_size() {
    let scene: Iface<dyn Scene> = Drawing { name: "sketch".into(), shapes: vec![Box::new(Square(2))] }.into();
    assert_eq!(scene.title("a ".into()), ("a sketch".into(), 1));
    assert_eq!(scene.shapes()[0].area(), 4);
    assert_eq!(scene.check(scene.lend(Option(Box::new(Square(3))))).unwrap_err().area(), 9);
}

#[derive(Implements)]
#[implements(parts(scaling))]
struct Ptr<T>(T);

#[methods]
impl<T> Ptr<T> {}

#[methods(part = scaling)]
impl Ptr<Square> {
    fn area(&self) -> u32 {
        2 * self.0.area()
    }
}

#[test]
fn an_own_pointer_may_have_methods() {
    assert_eq!(Iface::<dyn Shape>::new(Ptr(Square(2))).area(), 8);
}
