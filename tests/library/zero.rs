//! Zero values and nil.

use crate::reflect::cause;
use goiface::prelude::*;
use goiface::reflect::{Type, deep_equal, value_of, value_of_mut};
use goiface::{Element, Implements};
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::hash::{BuildHasherDefault, DefaultHasher};
use std::ops::Range;
use std::rc::Rc;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

#[derive(Implements, Default, PartialEq, Debug)]
struct Limits {
    pub depth: u8,
    pub span: Range<u8>,
    name: String,
}

#[derive(Implements)]
struct NoDefault {
    count: u8,
    next: Option<Box<NoDefault>>,
}

#[test]
fn the_zero_of_a_std_type_is_its_default() {
    fn check<T: Implements + Default>(other: T) {
        let zero = Type::of::<T>().zero().unwrap();
        assert!(deep_equal(&zero, &any!(T::default())), "{}", Type::of::<T>());
        let mut other = any!(other);
        assert_eq!((value_of(&zero).is_zero(), value_of(&other).is_zero()), (Ok(true), Ok(false)), "{other}");
        value_of_mut(&mut other).set_zero().unwrap();
        assert!(deep_equal(&zero, &other));
    }
    macro_rules! check {
        ($($value:expr),*) => { $(check($value);)* };
    }
    check!(true, 'a', -1, 1_u128, f32::NAN, "a", String::from("a"), Rc::<str>::from("a"), Duration::MAX);
    check!(vec![0], VecDeque::from([0]), [0, 1], &[0][..], Box::<[u8]>::from([0]), (0, (1,)), Some(0));
    check!(BTreeMap::from([(0, 0)]), BTreeSet::from([0]), HashMap::from([(0, 0)]), HashSet::from([0]));
    check!(Box::new(1), Rc::new(1), Arc::new(1), Cell::new(1), RefCell::new(1), Ptr::new(0), SyncPtr::new(0));
    check!((any!(0),), Limits { name: "a".into(), ..Limits::default() });
    assert_eq!(Type::of::<[u8; 40]>().zero().unwrap(), [0_u8; 40]);
    assert_eq!(value_of(&-0.0).is_zero(), Ok(true));
}

#[test]
fn a_field_of_another_crates_type_has_its_default() {
    let mut limits = Limits { span: 1..2, ..Limits::default() };
    let mut span = value_of_mut(&mut limits).field_by_name("span").unwrap();
    assert_eq!((span.is_zero(), span.set_zero(), span.is_zero()), (Ok(false), Ok(()), Ok(true)));
    assert_eq!(limits.span, 0..0);
}

#[test]
fn the_type_of_a_private_field_is_not_made_unless_it_derives() {
    #[derive(Implements)]
    struct Private(Range<u8>, u8);
    assert!(Type::of::<Private>().fields().next().unwrap().ty().zero().is_err());
}

#[test]
fn a_large_array_behind_a_pointer_is_made_off_the_stack() {
    type Memory = [u8; 1 << 20];
    let make = || [Type::of::<Box<Memory>>(), Type::of::<Rc<Memory>>()].map(|ty| ty.zero().is_ok());
    let on_a_small_stack = std::thread::Builder::new().stack_size(1 << 17).spawn(make).unwrap();
    assert_eq!(on_a_small_stack.join().unwrap(), [true; 2]);
}

#[test]
fn the_zero_of_an_interface_value_is_nil() {
    assert!(Type::of::<goiface::errors::AnyError>().zero().unwrap().is_nil());
    let mut holder = (goiface::errors::new("lost"),);
    value_of_mut(&mut holder).field(0).unwrap().set_zero().unwrap();
    assert!(holder.0.is_nil());
}

#[test]
fn a_default_of_the_types_own_is_its_zero() {
    #[derive(Implements, PartialEq, Debug)]
    struct Port(u16);
    impl Default for Port {
        fn default() -> Self {
            Self(80)
        }
    }
    assert_eq!(Type::of::<Port>().zero().unwrap(), Port(80));
    assert_eq!((value_of(&Port(80)).is_zero(), value_of(&Port(0)).is_zero()), (Ok(true), Ok(false)));
}

#[test]
fn a_generic_type_declares_its_default() {
    #[derive(Implements, Default)]
    #[implements(std(Default))]
    struct Declared<T: Element>(T, u8);
    #[methods]
    impl<T: Element> Declared<T> {}
    #[derive(Implements, Default)]
    struct Undeclared<T>(T, u8);
    #[methods]
    impl<T> Undeclared<T> {}
    assert_eq!(Type::of::<Declared<i32>>().zero().unwrap().to_string(), "{0 0}");
    assert!(
        cause(Type::of::<Undeclared<i32>>().zero()).ends_with("which a generic type declares in std(..)")
    );
}

#[test]
fn a_default_for_one_lifetime_alone_compiles() {
    struct Foreign<'a>(#[allow(dead_code)] &'a str);
    impl Default for Foreign<'static> {
        fn default() -> Self {
            Self("foreign")
        }
    }
    macro_rules! hidden {
        () => { Foreign<'a> };
    }
    #[derive(Implements)]
    struct Text<'a>(&'a str, pub Foreign<'a>, pub hidden!());
    impl Default for Text<'static> {
        fn default() -> Self {
            Self("none", Foreign::default(), Foreign::default())
        }
    }
    assert_eq!(Type::of::<Text<'static>>().zero().unwrap().assert::<Text<'static>>().unwrap().0, "none");
}

#[test]
fn a_default_that_refuses_its_const_argument_is_not_compiled() {
    struct Queue<const CAPACITY: usize>;
    impl<const CAPACITY: usize> Default for Queue<CAPACITY> {
        fn default() -> Self {
            const { assert!(CAPACITY > 0) };
            Self
        }
    }
    const NONE: usize = 0;
    #[derive(Implements)]
    struct Queues(pub Queue<0>, pub (Queue<NONE>,));

    let mut queues = Queues(Queue, (Queue,));
    for index in 0..2 {
        let refused = cause(value_of_mut(&mut queues).field(index).unwrap().set_zero());
        assert!(refused.contains("has no known zero value"), "{refused}");
    }
}

#[test]
fn a_missing_default_names_the_part_and_leaves_the_value() {
    let mut value = (1, Box::new(NoDefault { count: 2, next: None }));
    assert!(cause(value_of_mut(&mut value).set_zero()).starts_with("NoDefault has no known zero value"));
    assert_eq!((value.0, value.1.count), (1, 2));
    assert!(Type::of::<HashSet<u8, BuildHasherDefault<DefaultHasher>>>().zero().is_err());
    assert_eq!(cause(value_of_mut(&mut Any::nil()).set_zero()), "call of set_zero on nil");
}

#[test]
fn without_a_default_the_parts_decide() {
    #[derive(Implements)]
    enum Side {
        Left,
    }
    let none = || NoDefault { count: 0, next: None };
    let zero = [any!(none()), any!([none(), none()]), any!(RefCell::new(none())), Any::nil()];
    let other = [any!(NoDefault { next: Some(Box::new(none())), ..none() }), any!(Side::Left), any!(&0)];
    assert!(zero.iter().all(|value| value_of(value).is_zero() == Ok(true)));
    assert!(other.iter().all(|value| value_of(value).is_zero() == Ok(false)));
}

#[test]
fn a_part_that_cannot_be_judged_is_an_error_unless_another_decides() {
    #[derive(Implements, Default)]
    struct Guarded(Mutex<u8>, u8);
    #[derive(Implements)]
    struct Stamped(Instant, u8);
    assert!(cause(value_of(&Guarded::default()).is_zero()).starts_with("Mutex<u8> cannot be compared"));
    assert!(cause(value_of(&Stamped(Instant::now(), 0)).is_zero()).starts_with("Instant has no known zero"));
    assert_eq!(value_of(&Guarded(Mutex::new(0), 1)).is_zero(), Ok(false));
    assert_eq!(value_of(&Stamped(Instant::now(), 1)).is_zero(), Ok(false));
}

#[test]
fn a_pointer_that_is_in_use_is_not_zero_and_is_not_opened() {
    let pointer = Ptr::new(0);
    let _in_use = pointer.borrow_mut();
    assert_eq!(value_of(&(pointer.clone(),)).is_zero(), Ok(false));
}

#[test]
fn nil_is_an_empty_interface_value_pointer_or_option() {
    let nil = (Any::nil(), None::<u8>, Ptr::<u8>::nil(), SyncPtr::<u8>::nil());
    let not_nil = (any!(Ptr::<u8>::nil()), Some(0), Ptr::new(0), Box::new(0), Vec::<u8>::new());
    assert!(value_of(&nil).fields().unwrap().all(|(_, field)| field.is_nil() == Ok(true)));
    assert!(value_of(&not_nil).fields().unwrap().all(|(_, field)| field.is_nil() == Ok(false)));
    assert_eq!(value_of_mut(&mut Any::nil()).is_nil(), Ok(true));
    assert_eq!(cause(value_of(&0).is_nil()), "call of is_nil on a value of kind int");
}
