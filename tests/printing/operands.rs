use goiface::errors::AnyError;
use goiface::fmt::{Stringer, fprintf, sprint, sprintf, sprintln};
use goiface::io::{Buffer, Writer};
use goiface::prelude::*;
use std::borrow::Cow;
use std::collections::{BTreeSet, HashMap};
use std::fmt::{self, Debug, Display};
use std::rc::Rc;

#[derive(Implements)]
struct Named;
#[methods]
impl Named {
    fn string(&self) -> String {
        "string".into()
    }
}

#[derive(Implements, Debug)]
struct Shown(u8, u8);

struct ForeignShown;
#[derive(Debug)]
struct ForeignDebug;
struct ForeignMute;

macro_rules! display {
    ($($ty:ty),*) => { $(impl Display for $ty {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.pad("display")
        }
    })* };
}
display!(Named, Shown, ForeignShown);

#[test]
fn string_comes_before_display_before_structure_before_debug_before_the_name() {
    #[derive(Implements, Debug)]
    struct Plain(u8, u8);
    let expected = "string display {1 2} display ForeignDebug ForeignMute\n";
    assert_eq!(sprintln!(Named, Shown(1, 2), Plain(1, 2), ForeignShown, ForeignDebug, ForeignMute), expected);
    assert_eq!(
        sprintln!(
            any!(Named),
            any!(Shown(1, 2)),
            any!(Plain(1, 2)),
            any!(ForeignShown),
            any!(ForeignDebug),
            any!(ForeignMute)
        ),
        expected
    );
    assert_eq!(sprintf!("%d", Shown(1, 2)), "{1 2}");
}

#[test]
fn foreign_fields_print_even_if_private() {
    #[derive(Implements)]
    struct Holder(ForeignShown, ForeignDebug, ForeignMute, Named, #[implements(skip)] u8);
    let holder = Holder(ForeignShown, ForeignDebug, ForeignMute, Named, 9);
    assert_eq!((sprint!(holder), holder.4), ("{display ForeignDebug ForeignMute {}}".into(), 9));
}

#[test]
fn arguments_are_borrowed_and_may_borrow() {
    #[derive(Implements)]
    struct View<'a> {
        name: &'a str,
        parts: &'a [&'a str],
    }
    #[derive(Implements)]
    struct Label<'a>(&'a str);
    #[methods]
    impl Label<'_> {
        fn string(&self) -> String {
            self.0.to_uppercase()
        }
    }
    let owned = String::from("a b");
    let parts: Vec<&str> = owned.split(' ').collect();
    assert_eq!(
        sprintf!("%q %q %q %q", owned, &owned, owned[..1], Cow::from(&owned[2..])),
        r#""a b" "a b" "a" "b""#
    );
    assert_eq!(sprintf!("%v %v %v", parts, parts[1..], &parts[..1]), "[a b] [b] [a]");
    assert_eq!(
        sprintf!("%+v %v", View { name: &owned, parts: &parts }, [Label(&owned)]),
        "{name:a b parts:[a b]} [A B]"
    );
    assert_eq!(parts.iter().map(|part| sprint!(part, 1, &2)).collect::<String>(), "a1 2b1 2");
}

#[test]
fn impls_that_only_the_compiler_knows_are_used() {
    struct Manual;
    impl Stringer for Manual {
        fn string(&self) -> String {
            "manual".into()
        }
    }
    impl goiface::errors::Error for Manual {
        fn error(&self) -> String {
            "failed".into()
        }
    }
    fn bounded(value: &impl Stringer, shown: impl Display) -> String {
        sprintf!("%q %q", value, shown)
    }
    assert_eq!(bounded(&Manual, 7), r#""manual" "7""#);
    assert_eq!(sprint!(Manual, &Named as &dyn Stringer), "failed string");
    assert_eq!(sprint!([Iface::<dyn Stringer>::opaque(Manual)]), "[manual]");
    assert_eq!(AnyError::opaque(Manual).to_string(), "failed");
    assert_eq!(sprint!(Iface::<dyn Stringer>::nil()), "<nil>");
}

#[test]
fn rusts_own_kinds_print_in_gos_style() {
    #[derive(Implements)]
    enum Event {
        Quit,
        Key(char),
        Move { x: i32, y: i32 },
    }
    let events = [Event::Quit, Event::Key('k'), Event::Move { x: 1, y: 2 }];
    assert_eq!(sprintf!("%v %+v", events, events[2]), "[Quit Key{k} Move{1 2}] Move{x:1 y:2}");
    assert_eq!(sprint!((1, "a"), (), Some(2), None::<u8>, Ok::<_, u8>(3)), "{1 a} {} 2 <nil> Ok{3}");
    assert_eq!(sprint!(BTreeSet::from([2, 1]), Box::new(4), Rc::new(5)), "map[1:{} 2:{}] 4 5");
    assert_eq!(sprintf!("%c %[1]d %[1]q %[1]U", 'é'), "é 233 'é' U+00E9");
    assert_eq!(sprintf!("%d %x", i128::MIN, u128::MAX), format!("{} {:x}", i128::MIN, u128::MAX));
}

#[test]
fn map_keys_sort_by_value() {
    let floats: HashMap<Any, ()> = [2.5, -1.0, f64::NAN, 10.0, -7.0].map(|key| (any!(key), ())).into();
    assert_eq!(sprint!(floats), "map[NaN:{} -7:{} -1:{} 2.5:{} 10:{}]");
    let pairs = HashMap::from([((2, "a"), 0), ((1, "b"), 1), ((1, "a"), 2), ((10, ""), 3)]);
    assert_eq!(sprint!(pairs), "map[{1 a}:2 {1 b}:1 {2 a}:0 {10 }:3]");
    let mixed = HashMap::from([(any!(2), 0), (any!("a"), 1), (Any::nil(), 2), (any!(1), 3)]);
    assert_eq!(sprint!(mixed), "map[<nil>:2 a:1 1:3 2:0]");
}

#[test]
fn types_and_addresses() {
    let (shared, list) = (Rc::new(1), vec![1_u8]);
    assert_eq!(
        sprintf!("%T %T %T %T %T", list, any!(Named), &any!(1), Any::nil(), ForeignMute),
        "Vec<u8> Named i32 <nil> ForeignMute"
    );
    assert_eq!(sprintf!("%p %p %p", shared, list, 1), format!("{shared:p} {:p} %!p(i32=1)", list.as_ptr()));
}

#[test]
fn interface_values_display_and_debug() {
    #[derive(Implements)]
    struct Mute {
        id: Option<u8>,
        tags: HashMap<&'static str, (u8, char)>,
    }
    let mute = any!(Mute { id: Some(1), tags: HashMap::from([("a", (2, 'c'))]) });
    assert_eq!(format!("{mute} {mute:?}"), r#"{1 map[a:{2 c}]} Mute { id: Some(1), tags: {"a": (2, 'c')} }"#);
    assert_eq!(
        format!("{:?} {:?} {:?}", any!(vec![any!("a"), Any::nil()]), any!(Shown(1, 2)), Any::nil()),
        r#"["a", <nil>] Shown(1, 2) <nil>"#
    );
    assert_eq!(
        format!(
            "{:>8}|{:5}|{:+06.2}|{:.1}|{:^7}",
            any!(Named),
            any!(12),
            any!(1.23456),
            any!("ab"),
            any!([1])
        ),
        "  string|   12|+01.23|a|  [1]  "
    );
}

#[test]
fn a_plain_bound_keeps_its_impl_on_an_opaque_value() {
    #[interface]
    trait Entry: Debug {}
    impl Entry for ForeignDebug {}
    let entry = Iface::<dyn Entry>::opaque(ForeignDebug);
    assert_eq!(format!("{entry:?} {:?}", &*entry), "ForeignDebug ForeignDebug");
}

#[test]
fn fprintf_takes_either_kind_of_writer() {
    let (mut bytes, mut writer) = (Vec::new(), Iface::<dyn Writer>::new(Buffer::new()));
    assert_eq!(fprintf!(&mut bytes, "%03d", 7).unwrap() + fprintf!(writer, "é%t", true).unwrap(), 9);
    assert_eq!((bytes, writer.to_string()), (b"007".to_vec(), "étrue".into()));
}

#[test]
fn fixed_floats_round_as_std_does() {
    let mut rng = fastrand::Rng::with_seed(7);
    for _ in 0..20_000 {
        let number = (rng.u64(..) >> rng.u32(..64)) as f64 * 2_f64.powi(rng.i32(-90..5));
        let (decimals, single) = (rng.usize(..22), number as f32);
        assert_eq!(
            sprintf!("%.*f %.*f", decimals, number, decimals, single),
            format!("{number:.decimals$} {single:.decimals$}")
        );
    }
}

#[test]
fn of_two_merged_methods_the_required_one_prints() {
    #[interface]
    trait MayPrint {
        fn string(&self) -> String {
            "default".into()
        }
    }
    #[interface]
    trait Prints: MayPrint + goiface::fmt::Stringer {}
    struct Foreign;
    impl MayPrint for Foreign {}
    impl goiface::fmt::Stringer for Foreign {
        fn string(&self) -> String {
            "own".into()
        }
    }
    impl Prints for Foreign {}
    assert_eq!(sprintf!("%v", [Iface::<dyn Prints>::opaque(Foreign)]), "[own]");
}

#[test]
fn a_reflected_value_prints_what_it_holds() {
    use goiface::reflect::{value_of, value_of_mut};

    #[derive(Implements)]
    struct Cents(u32);
    #[methods]
    impl Cents {
        fn string(&self) -> String {
            format!("{}c", self.0)
        }
    }
    #[derive(Implements)]
    struct Till {
        pub open: Cents,
        closed: Cents,
        pub note: Any,
    }
    let (till, mut numbers) = (Till { open: Cents(1), closed: Cents(2), note: Any::nil() }, vec![10, 11]);
    let [open, closed, note] = [0, 1, 2].map(|index| value_of(&till).field(index).unwrap());
    assert_eq!(sprintf!("%q %05.2f %+d", value_of(&"a"), value_of(&2.5), &value_of(&3)), "\"a\" 02.50 +3");
    assert_eq!(sprintf!("%q %d %v %d", open, open, closed, note), "\"1c\" 1 2 <nil>");
    assert_eq!(
        sprintf!("%+v %d", value_of(&till), value_of(&"a")),
        "{open:1c closed:2 note:<nil>} %!d(&str=a)"
    );
    assert_eq!(sprintf!("%x", value_of_mut(&mut numbers)), "[a b]");
    assert_eq!(
        sprintf!("%v %d", value_of(&Any::nil()), note.elem().unwrap()),
        "<invalid reflect.Value> <invalid reflect.Value>"
    );
    assert!(sprintf!("%T", open).starts_with("Value"));
}

#[test]
fn a_public_field_of_a_private_embedded_struct_has_its_methods() {
    #[derive(Implements)]
    struct Inner {
        pub shown: Named,
        hidden: Named,
    }
    #[derive(Implements)]
    struct Outer {
        #[embed]
        embedded: Inner,
        plain: Inner,
    }
    let inner = || Inner { shown: Named, hidden: Named };
    assert_eq!(sprint!(Outer { embedded: inner(), plain: inner() }), "{{string {}} {{} {}}}");
}

#[test]
fn a_guard_prints_as_what_it_guards() {
    #[derive(Implements)]
    struct Budget {
        left: Vec<u8>,
    }
    let (local, shared) = (Ptr::new(Budget { left: vec![10] }), SyncPtr::new(Budget { left: vec![11] }));
    assert_eq!(sprintf!("%+v %x", local.borrow(), shared.lock()), "{left:[10]} {0b}");
    let text = std::sync::RwLock::new(goiface::io::Buffer::from("by its method"));
    assert_eq!(sprintf!("%s %T", text.read().unwrap(), local.borrow_mut()), "by its method Budget");
}
