use goiface::prelude::*;
use goiface::reflect::{Kind, ReflectError, Type, deep_equal, value_of, value_of_mut};
use std::collections::{BTreeMap, HashSet, VecDeque};
use std::rc::Rc;

pub fn cause<T, V>(outcome: Result<T, ReflectError<V>>) -> String {
    outcome.err().expect("an error").to_string().strip_prefix("reflect: ").unwrap().into()
}

#[derive(Implements, Default)]
struct Place {
    pub city: String,
    pub floor: i8,
}

#[derive(Implements, Default)]
struct Badge {
    pub floor: u8,
    pub level: u8,
}

#[derive(Implements, Default)]
struct Person {
    #[embed]
    pub place: Box<Place>,
    #[embed]
    badge: Badge,
    #[tag(json = "years", r#type = "age")]
    pub age: u32,
    pub(crate) secret: u32,
    #[implements(skip)]
    pub hidden: u32,
    pub span: std::ops::Range<u8>,
}

#[test]
fn fields_are_listed_and_found_through_embedding() {
    let ty = Type::of::<Person>();
    assert_eq!(
        format!("{:?}", ty.fields().collect::<Vec<_>>()),
        "[place: Box<Place>, badge: Badge, age: u32, secret: u32, span: Range<u8>]"
    );
    assert_eq!(
        ty.field_by_name("age").unwrap().tags().collect::<Vec<_>>(),
        [("json", "years"), ("type", "age")]
    );
    assert_eq!(
        (ty.field_by_name("city").unwrap().path(), ty.field_by_name("level").unwrap().path()),
        (&[0, 0][..], &[1, 1][..])
    );
    assert_eq!(cause(ty.field_by_name("floor")), "ambiguous selector Person.floor");
    assert_eq!(
        (cause(ty.field_by_name("hidden")), Person::default().hidden),
        ("Person has no field hidden".into(), 0)
    );
}

#[test]
fn private_fields_are_read_but_never_handed_out_or_set() {
    let mut person = Person { secret: 7, ..Person::default() };
    let secret = value_of(&person).field_by_name("secret").unwrap();
    assert_eq!(secret.as_uint(), Ok(7));
    let private = "a private field can be read, but not handed out or set";
    assert_eq!(
        [cause(secret.get::<u32>()), cause(secret.interface()), cause(secret.call("any", &mut []))],
        [private; 3]
    );
    for name in ["secret", "level"] {
        assert_eq!(cause(value_of_mut(&mut person).field_by_name(name)), private);
    }
    value_of_mut(&mut person).field_by_name("city").unwrap().set(String::from("Oslo")).unwrap();
    assert_eq!(person.place.city, "Oslo");
}

#[test]
fn a_foreign_field_is_opaque_but_can_be_got_and_set() {
    let mut person = Person::default();
    value_of_mut(&mut person).field_by_name("span").unwrap().set(1_u8..3).unwrap();
    let span = value_of(&person).field_by_name("span").unwrap();
    assert_eq!(
        (span.kind(), span.get::<std::ops::Range<u8>>(), span.to_string()),
        (Kind::Opaque, Ok(&(1..3)), "1..3".into())
    );
    assert!(!deep_equal(&person, &Person::default()) && deep_equal(&Person::default(), &Person::default()));
}

#[test]
fn a_failed_set_hands_the_value_back() {
    let error = value_of_mut(&mut 1).set(String::from("kept")).unwrap_err();
    assert_eq!(
        (error.to_string(), error.into_inner()),
        ("reflect: the value is i32, not String".into(), "kept".into())
    );
}

#[test]
fn elements_are_read_and_set_through_every_owner() {
    let mut value = any!(BTreeMap::from([("k", VecDeque::from([Some(Box::new(any!((1, 'a'))))]))]));
    let tuple =
        value_of_mut(&mut value).entry(&"k").and_then(|it| it.index(0)?.elem()?.elem()?.elem()).unwrap();
    tuple.field(1).unwrap().set('b').unwrap();
    assert_eq!(value.to_string(), "map[k:[{1 b}]]");
    let map = value_of(&value);
    assert_eq!((map.len(), map.entries().unwrap()[0].0.as_str()), (Ok(1), Ok("k")));
    assert_eq!(
        (map.ty().unwrap().key().unwrap().name(), map.ty().unwrap().elem().unwrap().kind()),
        ("&str".into(), Kind::Sequence)
    );
    assert_eq!(
        [cause(map.entry(&"x")), cause(map.entry(&1))],
        ["the map has no such key", "the value is &str, not i32"]
    );
}

#[test]
fn a_list_without_an_index_prints_and_compares_in_its_order() {
    let list = |last| std::collections::LinkedList::from([b'a', b'b', last]);
    assert_eq!(goiface::fmt::sprintf!("%v %s", list(b'c'), list(b'c')), "[97 98 99] abc");
    assert!(deep_equal(&list(1), &list(1)) && !deep_equal(&list(1), &list(2)));
}

#[test]
fn nothing_is_set_through_what_is_shared() {
    assert_eq!(cause(value_of_mut(&mut Rc::new(1)).elem()), "nothing can be set through Rc<i32>");
    assert_eq!(cause(value_of_mut(&mut &1).elem()), "nothing can be set through &i32");
    assert_eq!(cause(value_of_mut(&mut &[1][..]).index(0)), "nothing can be set through &[i32]");
    assert!(cause(value_of_mut(&mut HashSet::from([1])).entry(&1)).starts_with("nothing can be set"));
    let mut borrowed = [Ref::<dyn goiface::Empty>::from(&1)];
    assert!(cause(value_of_mut(&mut borrowed).index(0).unwrap().elem()).starts_with("nothing can be set"));
}

#[test]
fn misuse_names_its_cause() {
    assert_eq!(cause(value_of(&"a").as_int()), "call of as_int on a value of kind string");
    assert_eq!(cause(value_of(&Any::nil()).field(0)), "call of field on nil");
    assert_eq!(cause(value_of(&[1]).index(1)), "index 1 is out of range for length 1");
    assert_eq!(
        cause(value_of(&std::cell::Cell::new(1)).elem()),
        "a cell can be read only inside Value::open_cells"
    );
    assert_eq!(cause(Type::of::<u8>().elem()), "call of elem on a value of kind uint");
}

#[test]
fn enums_show_their_variants() {
    #[derive(Implements, PartialEq, Debug)]
    enum Event {
        Quit,
        Move {
            x: u8,
            #[implements(skip)]
            cached: u8,
            y: u64,
        },
    }
    let mut event = Event::Move { x: 1, cached: 0, y: 2 };
    assert_eq!(format!("{:?}", Type::of::<Event>().variants().collect::<Vec<_>>()), "[Quit, Move]");
    assert_eq!(
        (value_of(&event).variant().unwrap().index(), value_of(&Event::Quit).fields().unwrap().count()),
        (1, 0)
    );
    value_of_mut(&mut event).field_by_name("y").unwrap().set(9_u64).unwrap();
    assert_eq!(event, Event::Move { x: 1, cached: 0, y: 9 });
    assert!(!deep_equal(&event, &Event::Quit) && deep_equal(&event, &Event::Move { x: 1, cached: 5, y: 9 }));
}

#[test]
fn a_newtype_has_the_kind_of_its_field() {
    #[derive(Implements)]
    struct Names(pub Vec<&'static str>);
    let mut names = Names(vec!["a"]);
    value_of_mut(&mut names).index(0).unwrap().set("b").unwrap();
    assert_eq!(
        (value_of(&names).kind(), value_of(&names).index(0).unwrap().as_str()),
        (Kind::Sequence, Ok("b"))
    );
}

#[derive(Implements, Default)]
struct Log(String);
#[methods(reflect)]
impl Log {
    fn add(&mut self, text: String, times: &usize, marks: &[char], extra: Any) {
        self.0 += &format!("{}{marks:?}{extra}", text.repeat(*times));
    }
    fn text(&self) -> &str {
        &self.0
    }
    fn bytes(&self) -> &[u8] {
        self.0.as_bytes()
    }
}

#[test]
fn a_call_by_name_checks_every_argument_before_it_takes_any() {
    #[derive(Implements, Default)]
    struct Outer(u8, #[embed] Box<Log>);
    let mut outer = Outer::default();
    let mut arguments = [any!(String::from("ab")), any!(2), any!(vec!['x']), any!(7)];
    assert_eq!(cause(value_of_mut(&mut outer).call("add", &mut arguments)), "argument 1 is i32, not usize");
    assert_eq!(
        cause(value_of_mut(&mut outer).call("add", &mut arguments[..1])),
        "the method takes 4 arguments, not 1"
    );
    arguments[1] = any!(2_usize);
    assert_eq!(
        cause(value_of(&outer).call("add", &mut arguments)),
        "method add takes &mut self, but the value is shared"
    );
    assert!(value_of_mut(&mut outer).call("add", &mut arguments).unwrap().is_nil());
    assert_eq!(arguments.each_ref().map(|argument| argument.is_nil()), [true, false, false, true]);
    assert_eq!(value_of(&outer).call("text", &mut []).unwrap(), String::from("abab['x']7"));
}

#[test]
fn a_method_that_cannot_be_called_by_name_says_so() {
    assert!(
        cause(value_of(&Log::default()).call("bytes", &mut []))
            .starts_with("method bytes cannot be called by name")
    );
    assert!(cause(value_of(&shapes::Tile(1)).call("area", &mut [])).contains("#[methods(reflect)]"));
    assert_eq!(cause(value_of(&shapes::Rect(1.0, 1.0)).call("scaled", &mut [])), "Rect has no method scaled");
    assert!(
        cause(value_of_mut(&mut Rc::new(Log::default())).call("add", &mut [])).contains("takes &mut self")
    );
    let methods: Vec<_> =
        Type::of::<Log>().methods().iter().map(|method| (method.name(), method.mutates())).collect();
    assert_eq!(methods, [("add", true), ("bytes", false), ("text", false)]);
}

#[test]
fn a_field_of_an_unbounded_parameter_is_opaque_unless_it_is_a_scalar() {
    #[derive(Implements, PartialEq)]
    #[implements(std(PartialEq))]
    struct Pair<A, B>(A, B);
    #[methods]
    impl<A, B> Pair<A, B> {}
    let pair = Pair(1_u8, vec![2]);
    assert_eq!([0, 1].map(|index| value_of(&pair).field(index).unwrap().kind()), [Kind::Uint, Kind::Opaque]);
    assert!(deep_equal(&pair, &Pair(1_u8, vec![2])) && !deep_equal(&pair, &Pair(1_u8, vec![3])));
}
