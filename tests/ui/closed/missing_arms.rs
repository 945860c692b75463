use goiface::prelude::*;

#[interface(types(Num, Neg, Other))]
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

fn main() {
    type_switch!(Iface::<dyn Expr>::nil() { Num => 0, Neg if true => 1, nil => 2 });
}
