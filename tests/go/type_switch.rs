use crate::harness::type_name;
use goiface::Empty;
use goiface::fmt::{sprint, sprintf};
use goiface::prelude::*;

#[interface]
trait Animal {
    fn legs(&self) -> i32;
}
#[interface]
trait Swimmer {
    fn swim(&self) -> String;
}

#[derive(Implements)]
struct Otter(&'static str);
#[derive(Implements, Clone)]
struct Hen(i32);
#[derive(Implements)]
struct Ant;
#[derive(Implements)]
struct Eel;
#[derive(Implements)]
struct Age(i32);

#[methods]
impl Otter {
    fn legs(&self) -> i32 {
        4
    }
    fn swim(&self) -> String {
        format!("{} paddles", self.0)
    }
}
#[methods]
impl Hen {
    fn legs(&self) -> i32 {
        2
    }
}
#[methods]
impl Ant {
    fn legs(&self) -> i32 {
        6
    }
}
#[methods]
impl Eel {
    fn swim(&self) -> String {
        "eel glides".into()
    }
}

fn interface_first(x: Any) -> String {
    type_switch!(v = x {
        dyn Swimmer => sprint!("Swimmer ", v.swim()),
        Otter => sprint!("Otter ", v.0),
        Hen => sprint!("Hen ", v.0),
        dyn Animal => sprint!("Animal ", v.legs()),
        dyn Empty => "any".into(),
        _ => "no case".into(),
    })
}

fn grouped(a: Iface<dyn Animal>) -> String {
    type_switch!(v = a {
        Hen | Ant => sprintf!("group %s legs=%d hen=%t", type_name(&v), v.legs(), v.assert::<Hen>().is_ok()),
        nil | dyn Swimmer => sprintf!("nil or swimmer, nil=%t", v.is_nil()),
        _ => "no case".into(),
    })
}

/// Go tries `default` last wherever it stands, which is where `_` must stand.
fn with_default(x: Any) -> String {
    type_switch!(v = x {
        i32 => sprint!("int ", v + 1),
        &str => sprint!("string ", v.to_uppercase()),
        nil => "nil".into(),
        _ => sprint!("default ", v),
    })
}

fn next(calls: &mut i32) -> Any {
    *calls += 1;
    any!(Hen(*calls))
}

pub fn main() {
    say!("interface case before concrete:", interface_first(any!(Otter("Pip"))));
    say!("concrete case before interface:", interface_first(any!(Hen(3))));
    say!("first interface only:", interface_first(any!(Eel)));
    say!("second interface only:", interface_first(any!(Ant)));
    say!("pointer skips the value case:", interface_first(any!(Ptr::new(Hen(3)))));
    say!("case any takes the rest:", interface_first(any!(2.5)));
    say!("case any skips nil:", interface_first(Any::nil()));
    say!("group, first type:", grouped(Hen(1).into()));
    say!("group, second type:", grouped(Ant.into()));
    say!("group with nil, nil:", grouped(Iface::nil()));
    say!("group with nil, value:", grouped(Otter("Mo").into()));
    say!("case above default:", with_default(any!(41)));
    say!("case below default:", with_default(any!("low")));
    say!("nil below default:", with_default(Any::nil()));
    say!("named int takes default:", with_default(any!(Age(9))));

    let mut calls = 0;
    type_switch!(next(&mut calls) {
        Otter | dyn Swimmer => say!("no binding: swimmer"),
        Hen => say!("no binding: hen"),
    });
    say!("subject evaluations:", calls);

    let kept = any!(Hen(1));
    type_switch!(mut v = kept.clone() {
        Hen => {
            v.0 = 12;
            say!("binding is a copy:", v.0, kept.assert::<Hen>().unwrap().0);
        }
    });

    let mut trail = Vec::new();
    for (i, x) in [any!(1), any!("skip"), any!(-2), any!(true), any!(Eel), any!(7)].iter().enumerate() {
        type_switch!(v = x {
            i32 if *v < 0 => {}
            i32 => trail.push("positive".to_owned()),
            &str => continue,
            bool => {}
            Eel => break,
        });
        trail.push(sprint!("end", i));
    }
    say!("break and continue:", trail);
}
