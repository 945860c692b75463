use goiface::Empty;
use goiface::prelude::*;
use std::collections::BTreeMap;
use std::fmt::{Debug, Display};
use std::io::{self, BufRead, Cursor, Read};
use std::rc::Rc;
use std::sync::Arc;

type Bytes = dyn Iterator<Item = u8>;

#[derive(Implements, Debug)]
#[implements(traits(io::BufRead, Iterator<Item = u8> + Send + Sync))]
#[implements(traits(dyn AsRef<[u8]>))]
struct Tape(Cursor<Vec<u8>>);

impl Read for Tape {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        self.0.read(into)
    }
}
impl BufRead for Tape {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.0.fill_buf()
    }
    fn consume(&mut self, count: usize) {
        self.0.consume(count);
    }
}
impl Iterator for Tape {
    type Item = u8;
    fn next(&mut self) -> Option<u8> {
        let mut byte = [0];
        self.read_exact(&mut byte).ok().map(|()| byte[0])
    }
}
impl AsRef<[u8]> for Tape {
    fn as_ref(&self) -> &[u8] {
        self.0.get_ref()
    }
}

fn tape() -> Tape {
    Tape(Cursor::new(b"ab\ncd".to_vec()))
}

fn miss<D: ?Sized + 'static>(value: &Any) -> String {
    Iface::as_trait::<D>(value).err().expect("a miss").to_string()
}

#[test]
fn a_listed_trait_is_borrowed_mutated_and_taken() {
    let mut value = any!(tape());
    assert_eq!(Iface::as_trait::<dyn AsRef<[u8]>>(&value).unwrap().as_ref().len(), 5);
    assert_eq!(Iface::as_trait_mut::<Bytes>(&mut value).unwrap().next(), Some(b'a'));
    let lines = Iface::into_trait::<dyn BufRead>(value).unwrap().lines();
    assert_eq!(lines.map(Result::unwrap).collect::<Vec<_>>(), ["b", "cd"]);
}

#[test]
fn a_borrow_gives_a_result_with_its_own_lifetime() {
    fn bytes<'a>(value: Ref<'a, dyn Empty>) -> [&'a [u8]; 2] {
        [Ref::as_trait::<dyn AsRef<[u8]>>(&value), Ref::as_trait(value)].map(|it| it.unwrap().as_ref())
    }
    fn iterator<'a>(mut value: Mut<'a, dyn Empty>) -> &'a mut Bytes {
        assert_eq!(Mut::as_trait::<Bytes>(&value).unwrap().size_hint(), (0, None));
        assert_eq!(Mut::as_trait_mut::<Bytes>(&mut value).unwrap().next(), Some(b'a'));
        let value = Mut::into_trait::<dyn Display>(value).err().unwrap().into_inner();
        Mut::into_trait::<Bytes>(value).unwrap()
    }
    let mut tape = tape();
    assert_eq!(bytes(Ref::from(&tape)), [b"ab\ncd"; 2]);
    assert_eq!(iterator(Mut::from(&mut tape)).next(), Some(b'b'));
}

#[test]
fn only_what_is_listed_is_found() {
    let value = any!(tape());
    assert_eq!(
        miss::<dyn Read>(&value),
        "interface conversion: Tape is not dyn Read: its type does not list that in #[implements(traits(..))]"
    );
    assert!(Iface::as_trait::<dyn Iterator<Item = i8>>(&value).is_err());
    assert!(Iface::as_trait::<[u8]>(&value).is_err());
    assert_eq!(miss::<dyn Read>(&Any::nil()), "interface conversion: interface is nil, not dyn Read");
    assert_eq!(
        Iface::into_trait::<dyn Read>(value).err().unwrap().into_inner().dynamic_type().unwrap().name(),
        "Tape"
    );
}

#[test]
fn send_and_sync_are_there_only_if_they_are_listed() {
    let value = any!(tape());
    assert!(Iface::as_trait::<dyn Iterator<Item = u8> + Send>(&value).is_ok());
    assert!(Iface::as_trait::<dyn Iterator<Item = u8> + Sync>(&value).is_ok());
    assert!(Iface::as_trait::<dyn Iterator<Item = u8> + Sync + Send>(&value).is_ok());
    assert!(Iface::as_trait::<dyn BufRead + Send>(&value).is_err());
    assert!(Iface::as_trait::<dyn Debug + Send>(&any!(Rc::new(1))).is_err());
}

#[test]
fn a_pointer_gives_as_much_as_it_allows() {
    let rights = |mut value: Any| {
        let shared = Iface::as_trait::<dyn AsRef<[u8]>>(&value).is_ok_and(|it| it.as_ref().len() == 5);
        let unique = Iface::as_trait_mut::<Bytes>(&mut value).is_ok_and(|it| it.next() == Some(b'a'));
        [shared, unique, Iface::into_trait::<Bytes>(value).is_ok_and(|it| it.count() == 4)]
    };
    let leaked = || Box::leak(Box::new(tape()));
    for owner in [any!(Box::new(tape())), any!(Box::new(Box::new(tape())))] {
        assert_eq!(rights(owner), [true; 3]);
    }
    for unique in [any!(leaked()), any!(Box::new(leaked()))] {
        assert_eq!(rights(unique), [true, true, false]);
    }
    let boxed = || Box::new(tape());
    for shared in
        [any!(Rc::new(tape())), any!(Arc::new(boxed())), any!(&*leaked()), any!(Box::new(Rc::new(tape())))]
    {
        assert_eq!(rights(shared), [true, false, false]);
    }
    let error = Iface::into_trait::<Bytes>(any!(Rc::new(tape()))).err().unwrap();
    assert!(error.to_string().ends_with("traits(..) is behind a shared pointer: use as_trait"));
    assert!(error.into_inner().assert::<Rc<Tape>>().is_ok());
    assert!(miss::<Bytes>(&any!(Ptr::new(tape()))).ends_with("does not lend the traits(..) of its target"));
}

#[test]
fn embedding_gives_no_trait() {
    #[derive(Implements)]
    struct Outer(#[embed] Tape);
    assert!(miss::<Bytes>(&any!(Outer(tape()))).contains("Outer is not"));
}

#[derive(Implements)]
#[implements(traits(AsRef<T>, for<'a> Fold<&'a str>, Debug))]
struct Wrap<T>(T);
#[methods]
impl<T> Wrap<T> {}

trait Fold<A> {
    fn fold(&self, argument: A) -> A;
}
impl<A, T> Fold<A> for Wrap<T> {
    fn fold(&self, argument: A) -> A {
        argument
    }
}
impl<T> AsRef<T> for Wrap<T> {
    fn as_ref(&self) -> &T {
        &self.0
    }
}
impl<T: Debug> Debug for Wrap<T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "<{:?}>", self.0)
    }
}

#[derive(Implements)]
#[implements(traits(AsRef<&'a str>))]
struct Borrowing<'a>(&'a str);
impl<'a> AsRef<&'a str> for Borrowing<'a> {
    fn as_ref(&self) -> &&'a str {
        &self.0
    }
}

#[derive(Implements)]
struct Silent;

#[interface]
trait Loose {}

#[test]
fn a_generic_type_takes_part_where_it_has_its_traits() {
    let (value, text) = (any!(Wrap(7)), String::from("short"));
    assert_eq!(Iface::as_trait::<dyn AsRef<i32>>(&value).unwrap().as_ref(), &7);
    assert_eq!(Iface::as_trait::<dyn for<'a> Fold<&'a str>>(&value).unwrap().fold(&text), "short");
    assert!(Iface::as_trait::<dyn AsRef<u32>>(&value).is_err());
    assert!(implements!(Wrap<u8>: Implements) && !implements!(Wrap<Silent>: Implements));
    assert!(implements!(Wrap<u8>: Loose) && !implements!(Wrap<Silent>: Loose));
    assert_eq!(*Iface::as_trait::<dyn AsRef<&str>>(&any!(Borrowing("a"))).unwrap().as_ref(), "a");
}

/// The run time answers as the compiler does, and writes what std writes.
macro_rules! formats_alike {
    ($bound:ident $format:literal: $($value:expr),*; not $($lacking:expr),*) => {
        $(
            let expected = format!($format, $value);
            assert_eq!(format!($format, Iface::as_trait::<dyn $bound>(&any!($value)).unwrap()), expected);
            assert_eq!(format!($format, Iface::into_trait::<dyn $bound>(any!($value)).unwrap()), expected);
        )*
        $(assert!(miss::<dyn $bound>(&any!($lacking)).contains("traits(..)"));)*
    };
}

#[test]
fn debug_and_display_need_no_declaration() {
    formats_alike!(Debug "{:?}":
        1, "a", tape(), 1..3, Wrap(1), vec![Some(Wrap(1))], vec![Rc::new(Wrap(1))], Rc::new(vec![1]), Rc::new(tape()), Ptr::new(tape()), vec![1, 2], Some((1, "a")),
        Box::new(vec![1.5]), Ptr::new(vec![1]), BTreeMap::from([(1, [2])]), Ok::<u8, String>(1), vec![any!(1)];
        not Silent, Box::new(Silent), Ptr::new(Silent), vec![Silent], Some((1, Silent)), Err::<u8, _>(Silent)
    );
    formats_alike!(Display "{:>30}":
        1u8, 1e21, 'c', true, "a", String::from("a"), Box::new(2), Rc::new(2), &2, Ptr::new(3), std::fmt::Error,
        Rc::new(std::net::IpAddr::from([1, 2, 3, 4]));
        not tape(), vec![1], Ptr::new(tape()), ()
    );
}

#[test]
fn an_arm_binds_as_its_subject_does() {
    let mut value = any!(tape());
    let first = type_switch!(v = &value {
        impl Display => v.to_string(),
        impl AsRef<[u8]> if v.as_ref().is_empty() => "empty".into(),
        impl AsRef<[u8]> => v.as_ref()[0].to_string(),
        _ => "none".into(),
    });
    assert_eq!(first, "97");
    type_switch!(v = &mut value { impl Iterator<Item = u8> + Send => assert_eq!(v.next(), Some(b'a')) });
    let rest = |value: Any| {
        type_switch!(v = value {
            impl BufRead => v.lines().count(),
            nil | impl Display => 0,
            impl Debug => format!("{v:?}").len(),
            _ => 1,
        })
    };
    // An `Rc` cannot give its target away, but is `Debug` itself.
    let values = [value, Any::nil(), any!(5), any!(Rc::new(tape())), any!(Silent)];
    assert_eq!(values.map(rest), [2, 0, 0, format!("{:?}", tape()).len(), 1]);
}
