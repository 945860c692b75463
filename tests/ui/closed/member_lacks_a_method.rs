use goiface::prelude::*;

#[interface(types(Num, Blank))]
trait Expr {
    fn eval(&self) -> i32;
}

macro_rules! nodes {
    ($($name:ident)*) => { $(
        #[derive(Implements)]
        struct $name;
        #[methods]
        impl $name {
            fn eval(&self) -> i32 { 0 }
        }
    )* };
}
nodes!(Num Neg Other);

#[derive(Implements)]
struct Blank;

fn main() {
    type_switch!(Iface::<dyn Expr>::from(Num) { Num => 0, _ => 1 });
}
