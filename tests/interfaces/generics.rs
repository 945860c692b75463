use geometry::Labelled;
use goiface::fmt::Stringer;
use goiface::prelude::*;
use std::fmt::{Debug, Display};

#[derive(Implements, Clone, PartialEq, Debug)]
#[implements(parts(text))]
struct Wrapper<T>(T);
#[methods]
impl<T> Wrapper<T> {
    fn label(&self) -> &str {
        "wrapper"
    }
}
#[methods(part = text)]
impl<T: Display> Wrapper<T> {
    fn string(&self) -> String {
        self.0.to_string()
    }
}

#[test]
fn the_bounds_of_all_blocks_decide_both_answers() {
    assert!(implements!(Wrapper<u8>: Labelled + Stringer + Implements));
    assert_eq!(any!(Wrapper(7)).assert::<dyn Stringer>().unwrap().string(), "7");
    assert!(!implements!(Wrapper<()>: Labelled) && !implements!(Wrapper<()>: Implements));
    assert!(any!(Wrapper(())).assert::<dyn Labelled>().is_err());
}

#[test]
fn std_traits_of_a_generic_type_count_only_if_declared() {
    #[interface]
    trait Inspected: Debug {}
    #[derive(Implements, Clone, PartialEq, Debug)]
    #[implements(std(Clone, Debug))]
    struct Declaring<T>(T);
    #[methods]
    impl<T> Declaring<T> {}
    struct Bare;

    assert!(!implements!(Wrapper<u8>: Inspected) && any!(Wrapper(1)).assert::<dyn Inspected>().is_err());
    assert!(implements!(Declaring<u8>: Inspected) && any!(Declaring(1)).assert::<dyn Inspected>().is_ok());
    assert!(Iface::try_clone(&any!(Wrapper(1))).is_err() && Iface::try_clone(&any!(Declaring(1))).is_ok());
    assert!(Iface::try_eq(&any!(Declaring(1)), &Declaring(1)).is_err());
    assert!(!implements!(Declaring<Bare>: Implements));
}

#[test]
fn each_instance_can_have_its_own_block() {
    #[derive(Implements)]
    struct Unit<T, const N: usize>(T);
    #[methods]
    impl Unit<u8, 1> {
        fn label(&self) -> &str {
            "byte"
        }
    }
    #[methods]
    impl<const N: usize> Unit<char, N> {
        fn label(&self) -> &str {
            &"chars"[..N]
        }
    }
    let labels = [any!(Unit::<u8, 1>(0)), any!(Unit::<char, 4>('a'))]
        .map(|it| it.assert::<dyn Labelled>().unwrap().label().to_owned());
    assert_eq!(labels, ["byte", "char"]);
}

#[interface]
trait Source<T, const N: usize = 1> {
    fn take(&self) -> [T; N];
}
#[interface]
trait Factory<T: 'static>: Source<T, 2> {
    fn spawn(&self) -> Option<Iface<dyn Child<T>>>;
}
#[interface]
trait Child<T: 'static> {
    fn parent(&self) -> Iface<dyn Factory<T>>;
}

#[derive(Implements)]
struct Sevens;
#[methods]
impl Sevens {
    fn take(&self) -> [u8; 2] {
        [7; 2]
    }
    fn spawn(&self) -> Option<Iface<dyn Child<u8>>> {
        Some(Sevens.into())
    }
    fn parent(&self) -> Iface<dyn Factory<u8>> {
        Sevens.into()
    }
}

#[test]
fn instances_of_a_generic_interface_differ_at_run_time() {
    let value = any!(Sevens);
    for _ in 0..2 {
        assert!(value.assert::<dyn Source<u8>>().is_err() && value.assert::<dyn Source<i8, 2>>().is_err());
        assert_eq!(value.assert::<dyn Source<u8, 2>>().unwrap().take(), [7, 7]);
    }
}

#[test]
fn interfaces_mention_each_other() {
    let factory = any!(Sevens).assert_into::<dyn Factory<u8>>().unwrap();
    assert_eq!(factory.spawn().unwrap().parent().upcast::<dyn Source<u8, 2>>().take(), [7, 7]);
}

#[test]
fn an_interface_can_have_a_lifetime() {
    #[interface]
    trait Splitter<'a> {
        fn next_word(&mut self) -> &'a str;
    }
    #[derive(Implements)]
    struct Words<'a>(&'a str);
    #[methods]
    impl<'a> Words<'a> {
        fn next_word(&mut self) -> &'a str {
            let (word, rest) = self.0.split_once(' ').unwrap_or((self.0, ""));
            self.0 = rest;
            word
        }
    }
    let text = String::from("a b");
    let splitter: &mut dyn Splitter<'_> = &mut Words(&text);
    assert_eq!([splitter.next_word(), splitter.next_word()], ["a", "b"]);
    assert_eq!(any!(Words("c d")).assert_mut::<dyn Splitter<'static>>().unwrap().next_word(), "c");
}

#[test]
fn generic_code_can_decorate() {
    #[derive(Implements)]
    struct Loud<T>(#[embed] T);
    #[methods]
    impl<T: Stringer> Loud<T> {
        fn string(&self) -> String {
            self.0.string() + "!"
        }
    }
    fn decorate<T: Stringer + Implements>(inner: T) -> Iface<dyn Stringer> {
        Loud(inner).into()
    }
    let loud = decorate(Wrapper(1));
    assert_eq!((loud.string().as_str(), loud.assert::<dyn Labelled>().unwrap().label()), ("1!", "wrapper"));
}

#[test]
fn a_generic_interface_embeds_whatever_the_bounds_and_defaults_are() {
    trait Widens {
        type Wide;
    }
    impl Widens for i32 {
        type Wide = i64;
    }
    /// Only its name is std's.
    trait Hash {
        type Output;
    }
    impl Hash for i32 {
        type Output = i64;
    }

    #[interface]
    trait Sum<T: Widens, Total = <T as Widens>::Wide> {
        fn sum(&self) -> Total;
    }
    #[interface]
    trait Totals<T: Widens>: Sum<T> {}
    #[interface]
    trait Digest<H: Hash>: Sum<i32, <H as Hash>::Output> {}
    #[interface]
    trait Window<'a, T: Hash, const N: usize, const SORTED: bool> {
        fn window(&self) -> &'a [T; N];
    }
    #[interface]
    trait Series<'a, T: Hash + 'a, const N: usize>: Window<'a, T, N, true> {}

    #[derive(Implements)]
    struct Pair(&'static [i32; 2]);
    #[methods]
    impl Pair {
        fn sum(&self) -> i64 {
            self.0.iter().copied().map(i64::from).sum()
        }
        fn window(&self) -> &'static [i32; 2] {
            self.0
        }
    }

    let totals: Iface<dyn Totals<i32>> = Pair(&[i32::MAX, 1]).into();
    assert_eq!(totals.sum(), 1 << 31);
    assert_eq!(totals.assert::<dyn Digest<i32>>().unwrap().sum(), 1 << 31);
    assert_eq!(totals.assert::<dyn Series<'static, i32, 2>>().unwrap().window(), &[i32::MAX, 1]);
}

#[test]
fn a_default_may_lead_back_to_the_embedder() {
    /// Only its name is std's.
    trait Ord {
        type Key;
    }
    struct Leaf;
    impl Ord for Leaf {
        type Key = u8;
    }
    impl<T: ?Sized + Tree<Leaf>> Ord for T {
        type Key = u16;
    }

    #[interface]
    trait Keyed<T: Ord, Key = <T as Ord>::Key> {
        fn key(&self) -> Key;
    }
    #[interface]
    trait Tree<T: Ord>: Keyed<T> {}
    #[interface]
    trait Forest<T: Iterator<Item: Ord>>: Keyed<T::Item> {}

    #[derive(Implements)]
    struct Root;
    #[methods]
    impl Root {
        fn key(&self) -> u8 {
            7
        }
    }

    let tree: Iface<dyn Tree<Leaf>> = Root.into();
    assert_eq!(tree.assert::<dyn Forest<std::vec::IntoIter<Leaf>>>().unwrap().key(), 7);
    assert_eq!(size_of::<<Root as Ord>::Key>(), 2);
}

#[test]
fn a_generic_interface_may_have_a_lifetime_as_a_supertrait() {
    #[interface]
    trait Source<T>: 'static {
        fn get(&self) -> T;
    }
    #[interface]
    trait Twice<T>: Source<T> {
        fn both(&self) -> [T; 2] {
            [self.get(), self.get()]
        }
    }
    #[interface]
    trait Named<'a>: 'a {
        fn name(&self) -> &'a str;
    }
    #[derive(Implements)]
    struct One;
    #[methods]
    impl One {
        fn get(&self) -> u8 {
            1
        }
        fn name(&self) -> &'static str {
            "one"
        }
    }

    let source: Iface<dyn Source<u8>> = One.into();
    assert_eq!((*source.assert::<dyn Twice<u8>>().unwrap()).both(), [1, 1]);
    assert_eq!(source.assert_into::<dyn Named<'static>>().unwrap().name(), "one");
}
