//! Reflection on a field whose type is an interface value.

use goiface::prelude::*;
use goiface::reflect::{Type, value_of, value_of_mut};
use goiface::{Empty, Upcast};

#[interface]
trait Reads {
    fn read(&self) -> u8;
}
#[interface]
trait Resets {
    fn reset(&mut self);
    fn read(&self) -> u8;
}
#[interface]
trait Meter: Reads + Resets {
    fn unit(&self) -> String {
        "none".into()
    }
    fn finish(self: Box<Self>) -> u8;
}

#[derive(Implements)]
struct Dial(u8);
#[methods(reflect)]
impl Dial {
    fn read(&self) -> u8 {
        self.0
    }
    fn reset(&mut self) {
        self.0 = 0;
    }
    fn calibrate(&self) {}
    #[methods(expose)]
    fn finish(self) -> u8 {
        self.0
    }
}

#[derive(Implements)]
struct Panel {
    pub meter: Iface<dyn Meter>,
    pub spare: Iface<dyn Reads + Send>,
    pub label: Any,
}

fn panel() -> Panel {
    Panel { meter: Dial(7).into(), spare: Iface::nil(), label: any!(Dial(1)) }
}

#[test]
fn the_type_lists_what_the_interface_declares_once_and_sorted() {
    let listed = |ty: Type| ty.methods().iter().map(|it| (it.name(), it.mutates())).collect::<Vec<_>>();
    let fields: Vec<_> = Type::of::<Panel>().fields().map(|field| listed(field.ty())).collect();
    assert_eq!(fields[0], [("finish", true), ("read", false), ("reset", true), ("unit", false)]);
    assert_eq!((&fields[1][..], &fields[2][..]), (&[("read", false)][..], &[][..]));
    assert_eq!(listed(Type::of::<Ref<'static, dyn Reads>>()), fields[1]);
}

#[test]
fn a_listed_method_is_called_on_the_content_and_no_other_is() {
    let mut panel = panel();
    let field = |panel, name| value_of(panel).field_by_name(name).unwrap();
    assert_eq!(field(&panel, "meter").call("read", &mut []).unwrap(), 7_u8);
    let refused = [("meter", "calibrate"), ("label", "read"), ("spare", "read"), ("meter", "reset")]
        .map(|(name, method)| field(&panel, name).call(method, &mut []).unwrap_err().to_string());
    assert_eq!(
        refused,
        [
            "reflect: Iface<dyn Meter> has no method calibrate",
            "reflect: Iface<dyn Empty> has no method read",
            "reflect: call of call on nil",
            "reflect: method reset takes &mut self, but the value is shared"
        ]
    );
    value_of_mut(&mut panel).field(0).unwrap().call("reset", &mut []).unwrap();
    assert_eq!(panel.meter.finish(), 0);
}

#[interface]
trait ReadsMutably {
    fn read(&mut self) -> u8;
}
#[interface]
trait ReadsWide {
    fn read(&self) -> u64;
}
#[interface]
trait MayRead {
    fn read(&self) -> u8 {
        0
    }
}
#[interface]
trait ReadsLater {
    async fn read(&self) -> u8;
}
#[interface(async(?Send))]
trait ReadsLocally {
    async fn read(&self) -> u8;
}
#[interface]
trait Finishes {
    fn finish(self) -> u8;
}
#[interface]
trait Shown: Reads + std::fmt::Debug {}
#[interface(types(Dial))]
trait Known: Reads {}
#[interface]
trait KnownToo: Known {}
#[interface]
trait KnownAndResets: Known + Resets {}
#[interface(types(Dial))]
trait Narrowed: Known {}

#[test]
fn the_type_implements_exactly_the_interfaces_that_it_upcasts_to() {
    let mut answers = Vec::new();
    macro_rules! each_pair {
        ($($all:ident)*) => { each_pair!(@from [$($all)*] [$($all)*]) };
        (@from [$($from:ident)*] $all:tt) => { $(each_pair!(@to $from $all);)* };
        (@to $from:ident [$($to:ident)*]) => { $(
            answers.push(implements!(dyn $from: Upcast<dyn $to>));
            let at_run_time = Type::of::<Iface<dyn $from>>().implements::<dyn $to>();
            assert_eq!(answers.last(), Some(&at_run_time), stringify!($from to $to));
        )* };
    }
    each_pair!(
        Empty Reads Resets Meter ReadsMutably ReadsWide MayRead ReadsLater ReadsLocally Finishes Shown
        Known KnownToo KnownAndResets Narrowed
    );
    assert!(answers.contains(&true) && answers.contains(&false));
}
