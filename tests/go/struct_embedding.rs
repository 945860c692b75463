use goiface::fmt::{sprint, sprintf};
use goiface::prelude::*;

#[interface]
trait Caller {
    fn call(&self) -> String;
}
#[interface]
trait Introducer {
    fn intro(&self) -> String;
}
#[interface]
trait Stepper {
    fn step(&self) -> i32;
}

#[derive(Implements, Clone, Copy)]
struct Owl {
    wood: &'static str,
}
#[derive(Implements, Clone, Copy)]
struct Frog;
#[derive(Implements)]
struct Odometer(i32);

#[methods]
impl Owl {
    fn call(&self) -> String {
        "hoot".into()
    }
    fn intro(&self) -> String {
        self.call() + " from " + self.wood
    }
}
#[methods]
impl Frog {
    fn call(&self) -> String {
        "croak".into()
    }
}
#[methods]
impl Odometer {
    fn step(&mut self) -> i32 {
        self.0 += 1;
        self.0
    }
}

#[derive(Implements, Clone, Copy)]
struct Nest(#[embed] Owl);
#[derive(Implements)]
struct Perch(#[embed] Owl);
#[derive(Implements, Clone, Copy)]
struct Tree(#[embed] Nest);
#[derive(Implements, Clone)]
struct Mimic(#[embed] Owl);
#[derive(Implements)]
struct Bank(#[embed] Nest, #[embed] Frog);
#[derive(Implements, Clone, Copy)]
struct Duet(#[embed] Owl, #[embed] Frog);
#[derive(Implements)]
struct Stage(#[embed] Duet);
#[derive(Implements)]
struct Settled(#[embed] Duet);
#[derive(Implements)]
struct Diamond(#[embed] Nest, #[embed] Perch);
#[derive(Implements, Clone, Copy)]
struct Sign {
    #[embed]
    owl: Owl,
    call: &'static str,
}
#[derive(Implements, Clone, Copy)]
struct Phone(#[embed] Owl);
#[derive(Implements, Clone, Copy)]
struct Booth(#[embed] Phone, #[embed] Tree);
#[derive(Implements)]
struct ByValue(#[embed] Odometer);
#[derive(Implements)]
struct ByPointer(#[embed] Ptr<Odometer>);
#[derive(Implements)]
struct Loud(#[embed] Iface<dyn Caller>);
#[derive(Implements)]
struct Plain(#[embed] Iface<dyn Caller>);

#[methods]
impl Mimic {
    fn call(&self) -> String {
        format!("not {}", self.0.call())
    }
}
#[methods]
impl Settled {
    fn call(&self) -> String {
        format!("{}/{}", self.0.0.call(), self.0.1.call())
    }
}
#[methods]
impl Phone {
    fn call(&self, n: i32) -> String {
        sprint!("dial ", n)
    }
}
#[methods]
impl Loud {
    fn call(&self) -> String {
        self.0.call().to_uppercase() + "!"
    }
}

fn probe(x: Any) -> String {
    let call = x.assert::<dyn Caller>().map_or("-".into(), |c| c.call());
    let intro = x.assert::<dyn Introducer>().map_or("-".into(), |i| i.intro());
    sprintf!("call=%s intro=%s", call, intro)
}

fn step_twice(x: Any) -> String {
    let Ok(s) = x.assert::<dyn Stepper>() else { return "not a Stepper".into() };
    s.step();
    sprint!(s.step())
}

pub fn main() {
    let owl = Owl { wood: "elm" };
    let tree = Tree(Nest(owl));
    say!("promoted one level:", probe(any!(Nest(owl))));
    say!("promoted two levels:", probe(any!(tree)));
    say!("promoted field:", tree.wood, tree.0.0.wood);
    say!("outer is not the embedded type:", any!(tree).assert::<Owl>().is_ok());

    let mimic: Iface<dyn Caller> = Mimic(owl).into();
    say!("override:", mimic.call());
    say!("no virtual dispatch:", mimic.assert::<dyn Introducer>().unwrap().intro());
    say!("shallowest wins:", probe(any!(Bank(Nest(owl), Frog))));

    let duet = Duet(owl, Frog);
    say!("tie removes the method:", probe(any!(duet)));
    say!("tie, explicit paths:", duet.0.call(), duet.1.call());
    say!("tie seen from outside:", probe(any!(Stage(duet))));
    say!("tie settled by own method:", probe(any!(Settled(duet))));
    say!("one type along two paths:", probe(any!(Diamond(Nest(owl), Perch(owl)))));

    let sign = Sign { owl, call: "painted" };
    say!("field shadows method:", probe(any!(sign)));
    say!("field and shadowed method:", sign.call, sign.owl.call());
    say!("other signature hides method:", probe(any!(Phone(owl))));
    let booth = Booth(Phone(Owl { wood: "oak" }), tree);
    say!("promoted other signature hides method:", probe(any!(booth)));
    type_switch!(v = any!(booth) {
        has! { fn call(&self, n: i32) -> String; } => say!("the hiding method is promoted:", v.call(5)),
    });

    say!("embedded value, outer value:", step_twice(any!(ByValue(Odometer(10)))));
    say!("embedded value, outer pointer:", step_twice(any!(Ptr::new(ByValue(Odometer(20))))));
    say!("embedded pointer, outer value:", step_twice(any!(ByPointer(Ptr::new(Odometer(30))))));
    say!("embedded pointer, outer pointer:", step_twice(any!(Ptr::new(ByPointer(Ptr::new(Odometer(40)))))));

    say!("embedded interface forwards only its own methods:", probe(any!(Plain(owl.into()))));
    say!("decorator:", probe(any!(Loud(Frog.into()))));
    say!("stacked decorators:", probe(any!(Loud(Plain(Loud(mimic).into()).into()))));
    say!("value inside the decorator:", probe(any!(Loud(owl.into()).0)));
    say!("nil embedded interface still satisfies:", any!(Plain(Iface::nil())).assert::<dyn Caller>().is_ok());
}
