use goiface::prelude::*;

#[interface(types(Num, Neg))]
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

#[interface]
trait Open {
    fn eval(&self) -> i32;
}

fn main() {
    let _ = Iface::<dyn Open>::nil().upcast::<dyn Expr>();
}
