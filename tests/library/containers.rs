//! A std type in an `Any` makes the very calls on a serialiser that it makes outside.

use goiface::errors;
use goiface::fmt::errorf;
use goiface::prelude::*;
use serde_test::{Configure, Token, assert_ser_tokens};
use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet, LinkedList, VecDeque};
use std::rc::{Rc, Weak};
use std::sync::{Arc, Mutex, RwLock};

#[test]
fn each_container_and_number_gives_the_tokens_that_it_gives_outside() {
    use Token::*;
    macro_rules! gives {
        ($tokens:expr => $($value:expr),*) => { $(
            assert_ser_tokens(&$value.compact(), &$tokens);
            assert_ser_tokens(&any!($value).compact(), &$tokens);
        )* };
    }
    let one = [Seq { len: Option::Some(1) }, I32(1), SeqEnd];
    gives!(one => vec![1], VecDeque::from([1]), LinkedList::from([1]), BinaryHeap::from([1]), Box::<[i32]>::from([1]));
    gives!(one => BTreeSet::from([1]), HashSet::from([1]), [1].as_slice(), Cow::from(vec![1]));
    gives!([Tuple { len: 2 }, U8(1), U8(2), TupleEnd] => [1_u8, 2], (1_u8, 2_u8));
    let entry = [Map { len: Option::Some(1) }, Char('k'), None, MapEnd];
    gives!(entry => BTreeMap::from([('k', Option::<u8>::None)]), HashMap::from([('k', Ptr::<u8>::nil())]));
    gives!([Some, Some, Unit] => Option::Some(Option::Some(())), Ptr::new(Option::Some(())));
    gives!([I16(-1)] => Box::new(-1_i16), Cell::new(-1_i16), RefCell::new(-1_i16));
    gives!([NewtypeVariant { name: "Result", variant: "Err" }, F32(0.5)] => Err::<u8, _>(0.5_f32));
    let widths = [Tuple { len: 6 }, I8(-1), I64(-1), I64(-1), U16(1), U32(1), U64(1), TupleEnd];
    gives!(widths => (-1_i8, -1_i64, -1_isize, 1_u16, 1_u32, 1_usize));
}

#[test]
fn any_sees_the_impl_of_a_lock_or_a_weak_pointer_at_any_depth() {
    let target = Rc::new(7);
    macro_rules! alike {
        ($($value:expr),*) => { $(
            let outside = serde_json::to_string(&$value).unwrap();
            assert_eq!(serde_json::to_string(&any!($value)).unwrap(), outside);
        )* };
    }
    alike!(Mutex::new(1), RwLock::new(vec![any!("a")]), Arc::new(Mutex::new(1..3)), Rc::downgrade(&target));
    alike!(
        Weak::<u8>::new(),
        vec![(1, Some(Box::new(Mutex::new(2))))],
        Rc::new(RefCell::new(Rc::downgrade(&target)))
    );
    alike!(BTreeMap::from([("a", Arc::new(RwLock::new(1)))]), BTreeMap::from([("a", any!(Mutex::new(1)))]));

    let shared = Arc::new(Mutex::new(1));
    let (seen, unseen) = (any!(shared.clone()), Any::from(shared.clone()));
    *shared.lock().unwrap() = 2;
    assert!(seen == unseen && seen.assert::<Arc<Mutex<i32>>>().is_ok());
    assert_eq!(serde_json::to_string(&seen.clone()).unwrap(), "2");
    let error = serde_json::to_string(&unseen).unwrap_err().to_string();
    assert!(error.starts_with("cannot serialise Mutex<i32> ") && error.contains("`any!`"), "{error}");
    assert!(serde_json::to_string(&any!(Mutex::new(std::io::empty()))).is_err());
}

#[test]
fn toml_leaves_out_none_and_writes_a_set_as_an_array() {
    #[derive(Implements, serde::Serialize)]
    struct Own {
        absent: Option<u8>,
        present: Any,
    }
    let options = BTreeMap::from([("a", Some(BTreeSet::from([2, 1]))), ("b", None)]);
    assert_eq!(toml::to_string(&any!(options.clone())), toml::to_string(&options));
    assert_eq!(toml::to_string(&any!(options)).unwrap(), "a = [1, 2]\n");
    let own = any!(Own { absent: None, present: any!(Some(1_i128)) });
    assert_eq!(toml::to_string(&own).unwrap(), "present = 1\n");
    assert_eq!(toml::to_string(&Own { absent: None, present: any!(None::<u8>) }).unwrap(), "");
}

#[test]
fn an_error_names_the_type_that_could_not_be_written() {
    #[derive(Implements, PartialEq, Eq, PartialOrd, Ord)]
    enum Suit {
        Clubs,
    }
    let error = |value: &Any| serde_json::to_string(value).unwrap_err().to_string();
    for value in [any!(BTreeSet::from([Suit::Clubs])), any!([Some((any!(Ptr::new(Suit::Clubs)),))])] {
        assert!(error(&value).starts_with("cannot serialise Suit "), "{}", error(&value));
    }
    let cell = any!(RefCell::new(1));
    let _in_use = cell.assert::<RefCell<i32>>().unwrap().borrow_mut();
    assert!(error(&cell).starts_with("cannot serialise RefCell<i32> "), "{}", error(&cell));
}

#[test]
fn an_error_that_the_library_made_is_written_as_its_text() {
    let joined = errors::join([errors::new("a"), errors::new("b")]);
    let all =
        [errors::new("a"), errorf!("b: %w", errors::new("a")), joined, errors::from_std(std::fmt::Error)];
    let texts = all.each_ref().map(ToString::to_string);
    assert_eq!(serde_json::to_string(&all).unwrap(), serde_json::to_string(&texts).unwrap());
}
