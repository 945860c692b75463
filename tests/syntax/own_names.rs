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

/// Here the names differ from std's in more than what they hold.
#[deny(deprecated)]
mod other_parameters {
    use goiface::{Iface, Implements, interface, methods};

    type Result<'a, T> = core::result::Result<&'a T, ()>;
    type Vec<T> = std::vec::Vec<<T as ToOwned>::Owned>;
    struct HashMap<K: ?Sized + 'static, const N: usize>([&'static K; N]);
    #[deprecated]
    type Option<T> = Box<T>;
    const TWO: usize = 2;

    #[interface]
    trait Words {
        #[allow(mismatched_lifetime_syntaxes)]
        fn first(&self) -> Result<str>;
        fn all(&self) -> Vec<str>;
    }

    #[derive(Implements)]
    struct Arc<const N: usize>(HashMap<str, TWO>);

    #[methods]
    impl Arc<TWO> {
        #[allow(deprecated)]
        fn new(_: Option<[impl Copy]>, _: Option<str>) -> Self {
            Self(HashMap(["a", "b"]))
        }

        #[allow(mismatched_lifetime_syntaxes)]
        fn first(&self) -> Result<str> {
            Ok(self.0.0[0])
        }

        fn all(&self) -> Vec<str> {
            self.0.0.map(String::from).into()
        }
    }

    #[test]
    fn own_names_may_have_any_parameters() {
        let words: Iface<dyn Words> = Arc::new(Box::new([1]), "".into()).into();
        assert_eq!((words.first(), words.all()), (Ok("a"), vec!["a".into(), "b".into()]));
    }
}

/// To ask about these types is to ask whether `Parser` is a `Shape`.
mod depending_on_the_impls {
    use super::Shape;
    use goiface::{Iface, Implements, methods};

    type Result<T, E> = core::result::Result<T, Box<E>>;
    type Count = <Parser as Counted>::Count;

    trait Counted {
        type Count;
    }
    impl<T: Shape> Counted for T {
        type Count = u32;
    }

    #[derive(Implements)]
    struct Parser(Result<Count, str>);

    #[methods]
    impl Parser {
        fn parse<'r#a>(text: &'a str, _: &[Result<&'a u8, str>], _: Result<Count, str>) -> Self {
            Self(text.parse().map_err(|_| text.into()))
        }

        fn area(&self) -> u32 {
            *self.0.as_ref().unwrap_or(&0)
        }
    }

    #[test]
    fn a_suspect_type_may_depend_on_its_own_block() {
        assert_eq!(Iface::<dyn Shape>::new(Parser::parse("7", &[], Ok(0))).area(), 7);
    }
}

/// To ask about these types is to ask for the impls of `Node`.
mod depending_on_the_interface {
    use goiface::{Iface, Implements, Interface, interface, methods};

    trait Stored {
        type As;
    }
    impl<I: ?Sized + Interface> Stored for I {
        type As = Iface<I>;
    }

    trait Keyed {
        type Key;
    }
    impl<T: ?Sized + Node> Keyed for T {
        type Key = u8;
    }

    type Vec<I> = std::vec::Vec<<I as Stored>::As>;
    type Option<T> = core::option::Option<<T as Keyed>::Key>;
    type Result<T, E> = core::result::Result<Box<T>, E>;

    #[interface]
    trait Node {
        fn children(&self) -> Vec<dyn Node>;
        fn key(&self) -> Option<dyn Node>;
        fn name(&self) -> Result<str, [u8; size_of::<Iface<dyn Node>>()]>;
    }

    #[derive(Implements)]
    struct Chain(u8);

    #[methods]
    impl Chain {
        fn children(&self) -> Vec<dyn Node> {
            vec![Chain(self.0 + 1).into()]
        }

        fn key(&self) -> Option<dyn Node> {
            Some(self.0)
        }

        fn name(&self) -> Result<str, [u8; size_of::<Iface<dyn Node>>()]> {
            Ok("chain".into())
        }
    }

    #[test]
    fn a_suspect_type_may_depend_on_its_own_interface() {
        let child = Iface::<dyn Node>::new(Chain(1)).children().remove(0);
        assert_eq!((child.key(), child.name()), (Some(2), Ok("chain".into())));
    }
}
