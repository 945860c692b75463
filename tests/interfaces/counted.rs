//! Methods that take an `Rc` or an `Arc`.

use goiface::prelude::*;
use goiface::reflect;
use std::rc::Rc;
use std::sync::Arc;

#[interface]
trait Subscribe {
    fn subscribe(&self, list: &mut Vec<Any>);
}
#[interface]
trait Count {
    fn count(&mut self) -> usize;
}
#[interface]
trait Name {
    fn name(&self) -> &str;
}
#[interface]
trait Member: Name + Subscribe {}

macro_rules! counted {
    ($module:ident: $pointer:ident, not $other:ident) => {
        mod $module {
            use super::*;

            #[derive(Implements)]
            struct Node(String);
            #[methods(reflect)]
            impl Node {
                #[methods(expose)]
                fn subscribe(self: $pointer<Self>, list: &mut Vec<Any>) {
                    list.push(any!(self));
                }
                #[methods(expose)]
                fn count(self: &$pointer<Self>) -> usize {
                    $pointer::strong_count(self)
                }
                #[methods(expose)]
                fn name(self: &$pointer<Node>) -> &str {
                    &self.0
                }
            }

            #[derive(Implements)]
            struct HoldsPointer(u64, #[embed] $pointer<Node>);
            #[derive(Implements)]
            struct HoldsValue(#[embed] Node);

            fn node() -> Node {
                Node("node".into())
            }

            #[test]
            fn the_method_can_pass_its_receiver_on() {
                let (node, mut list) = ($pointer::new(node()), Vec::new());
                let mut member = Iface::<dyn Member>::new(node.clone());
                member.subscribe(&mut list);
                any!(node.clone()).assert::<dyn Subscribe>().unwrap().subscribe(&mut list);
                assert_eq!(list, [any!(node.clone()), any!(node.clone())]);
                assert_eq!(member.assert_mut::<dyn Count>().unwrap().count(), 4);
                assert_eq!(Iface::<dyn Count>::new(node.clone()).count(), 5);
                assert_eq!(member.assert::<$pointer<Node>>().unwrap().0, member.name());
            }

            #[test]
            fn it_is_promoted_from_an_embedded_pointer() {
                let outer = HoldsPointer(0, $pointer::new(node()));
                assert_eq!((Name::name(&outer), outer.0), ("node", 0));
                let mut list = Vec::new();
                Iface::<dyn Subscribe>::from(Ptr::new(outer)).subscribe(&mut list);
                assert_eq!(list[0].assert_mut::<dyn Count>().unwrap().count(), 1);
            }

            #[test]
            fn nothing_but_that_pointer_has_it() {
                assert!(!implements!(Node: Name) && !implements!(Ptr<Node>: Subscribe));
                assert!(!implements!(HoldsValue: Count));
                let others = [
                    any!(node()),
                    any!(Box::new(node())),
                    any!($other::new(node())),
                    any!(Ptr::new(node())),
                    any!($pointer::new(HoldsValue(node()))),
                ];
                let why = concat!("(only an ", stringify!($pointer), " of its type has it)");
                for other in others {
                    assert!(other.assert::<dyn Subscribe>().err().unwrap().to_string().ends_with(why));
                    assert!(other.assert::<dyn Count>().is_err());
                    assert!(reflect::value_of(&other).call("count", &mut []).is_err());
                }
            }

            #[test]
            fn reflection_calls_it() {
                let (node, mut list) = ($pointer::new(node()), [any!(Vec::<Any>::new())]);
                reflect::value_of(&node).call("subscribe", &mut list).unwrap();
                assert_eq!(reflect::value_of(&node).call("count", &mut []).unwrap(), 2usize);
            }
        }
    };
}
counted!(rc: Rc, not Arc);
counted!(arc: Arc, not Rc);

#[test]
fn generic_code_still_stores_a_pointer_by_the_bound_on_its_target() {
    fn share<T: Name + Implements>(value: T) -> Iface<dyn Name> {
        Iface::new(Rc::new(value))
    }
    #[derive(Implements)]
    struct Plain;
    #[methods]
    impl Plain {
        fn name(&self) -> &str {
            "plain"
        }
    }
    assert_eq!(share(Plain).name(), "plain");
}
