use crate::harness::attempt;
use goiface::errors::AnyError;
use goiface::fmt::sprintf;
use goiface::prelude::*;
use std::collections::HashMap;

#[interface]
trait Counter {
    fn count(&self) -> i32;
}
#[interface]
trait Peeker {
    fn peek(&self) -> i32;
}

#[derive(Implements)]
struct Chain {
    head: i32,
    rest: Ptr<Chain>,
}
#[derive(Implements, Clone, Default)]
struct Fixed {
    n: i32,
}
#[derive(Default)]
struct Holder {
    inner: Iface<dyn Counter>,
}
#[derive(Implements, Default)]
struct Wrapper(#[embed] Iface<dyn Counter>);
#[derive(Implements)]
struct Fault;

#[methods]
impl Chain {
    fn count(&self) -> i32 {
        1 + if Ptr::is_nil(&self.rest) { 0 } else { self.rest.count() }
    }
    fn peek(&self) -> i32 {
        self.head
    }
}
#[methods]
impl Fixed {
    fn count(&self) -> i32 {
        1
    }
}
#[methods]
impl Fault {
    fn error(&self) -> String {
        "fault".into()
    }
}

fn classify(message: &str) -> String {
    if message.contains("nil") { "nil" } else { "other" }.into()
}

fn branch(c: &Iface<dyn Counter>) -> String {
    type_switch!(v = c {
        nil => "nil case".into(),
        Ptr<Chain> => sprintf!("pointer case, nil=%t", Ptr::is_nil(v)),
        _ => "no case".into(),
    })
}

pub fn main() {
    let zero = Iface::<dyn Counter>::default();
    say!("zero value is nil:", zero.is_nil());
    say!("zero value prints:", zero);
    say!("zero field is nil:", Holder::default().inner.is_nil());
    say!("nil converted to any is nil:", any!(zero.clone()).is_nil());

    let mut slots = vec![Iface::<dyn Counter>::default(); 3];
    slots[1] = Fixed::default().into();
    say!("made slice is nil:", slots[0].is_nil(), slots[1].is_nil(), slots[2].is_nil());
    say!("made slice prints:", slots);
    slots[1] = Iface::nil();
    say!("reset to nil:", slots[1].is_nil());
    let by_name = HashMap::from([("stored", Iface::<dyn Counter>::nil())]);
    for (label, key) in [("map entry holding nil:", "stored"), ("map entry absent:", "absent")] {
        say!(label, by_name.get(key).cloned().unwrap_or_default().is_nil(), by_name.contains_key(key));
    }

    attempt("call on nil", classify, || zero.count());
    attempt("call on nil embedded interface", classify, || Counter::count(&Wrapper::default()));
    let fixed = zero.assert::<Fixed>();
    say!("nil to concrete, comma-ok:", fixed.cloned().unwrap_or_default().n, fixed.is_ok());
    let peeker = zero.assert::<dyn Peeker>();
    say!("nil to interface, comma-ok:", peeker.unwrap_or_default().is_nil(), peeker.is_ok());
    attempt("nil to concrete, plain", classify, || zero.assert::<Fixed>().unwrap().n);
    attempt("nil to interface, plain", classify, || zero.assert::<dyn Peeker>().unwrap().peek());
    say!("switch on nil:", branch(&zero));

    let empty = Ptr::<Chain>::nil();
    let typed: Iface<dyn Counter> = empty.clone().into();
    say!("pointer is nil:", Ptr::is_nil(&empty));
    say!("interface holding it is nil:", typed.is_nil());
    say!("typed nil prints:", typed);
    say!("typed nil equals typed nil:", typed == Ptr::<Chain>::nil());
    say!("typed nils of two types:", typed == any!(Ptr::<Fixed>::nil()));
    say!("switch on typed nil:", branch(&typed));
    let chain = typed.assert::<Ptr<Chain>>();
    say!("typed nil to concrete:", Ptr::is_nil(chain.unwrap()), chain.is_ok());
    let peeker = typed.assert::<dyn Peeker>();
    say!("typed nil to interface:", peeker.unwrap().is_nil(), peeker.is_ok());
    attempt("nil-aware method on typed nil", classify, || typed.count());
    let link = |head, rest| Ptr::new(Chain { head, rest });
    attempt("nil-aware method on a chain", classify, || Iface::<dyn Counter>::new(link(1, link(2, Ptr::nil()))).count());
    attempt("field read on typed nil", classify, || peeker.unwrap().peek());
    attempt("value method on typed nil", classify, || Iface::<dyn Counter>::new(Ptr::<Fixed>::nil()).count());
    say!("typed nil error is nil:", AnyError::new(SyncPtr::<Fault>::nil()).is_nil());
    say!("plain nil error is nil:", AnyError::nil().is_nil());
}
