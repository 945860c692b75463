//! A calculator's syntax tree: a closed interface, and switches that the compiler checks.

use goiface::fmt::{Stringer, printf};
use goiface::prelude::*;

// Go would seal this with an unexported method. Only these four types satisfy it.
#[interface(types(Num, Var, Neg, Binary))]
trait Expr: Stringer {}

type Tree = Iface<dyn Expr>;

#[derive(Implements, Clone, PartialEq)]
struct Num(f64);
#[derive(Implements, Clone, PartialEq)]
struct Var;
#[derive(Implements, Clone, PartialEq)]
struct Neg(Tree);
#[derive(Implements, Clone, PartialEq)]
struct Binary(Tree, Operator, Tree);

#[derive(Clone, Copy, PartialEq)]
enum Operator {
    Plus,
    Times,
}

#[methods]
impl Num {
    fn string(&self) -> String {
        self.0.to_string()
    }
}

#[methods]
impl Var {
    fn string(&self) -> String {
        "x".into()
    }
}

#[methods]
impl Neg {
    fn string(&self) -> String {
        format!("-{}", self.0)
    }
}

#[methods]
impl Binary {
    fn string(&self) -> String {
        let sign = if self.1 == Operator::Plus { '+' } else { '*' };
        format!("({} {sign} {})", self.0, self.2)
    }
}

// There is no `_`. Remove an arm, or list a fifth type, and this stops compiling.
fn eval(expr: &Tree, x: f64) -> f64 {
    type_switch!(e = expr {
        Num => e.0,
        Var => x,
        Neg => -eval(&e.0, x),
        Binary => match e.1 {
            Operator::Plus => eval(&e.0, x) + eval(&e.2, x),
            Operator::Times => eval(&e.0, x) * eval(&e.2, x),
        },
    })
}

// An arm with a guard does not count for its type, since the guard can fail.
fn simplify(expr: Tree) -> Tree {
    type_switch!(e = expr {
        Num | Var => e,
        Binary if e.1 == Operator::Times && e.0 == Num(1.0) => simplify(e.2),
        Binary => Binary(simplify(e.0), e.1, simplify(e.2)).into(),
        Neg => match simplify(e.0).assert_into::<Neg>() {
            Ok(twice) => twice.0,
            Err(other) => Neg(other.into_inner()).into(),
        },
    })
}

fn main() {
    let one_x = Binary(Num(1.0).into(), Operator::Times, Var.into());
    let tree: Tree = Binary(Neg(Neg(one_x.into()).into()).into(), Operator::Plus, Num(2.5).into()).into();
    printf!("%v is %v where x is 4\n", tree, eval(&tree, 4.0));

    let simple = simplify(tree.clone());
    printf!("%v is simpler, and is %v too\n", simple, eval(&simple, 4.0));

    // Unlike an enum's variant, each node is a type, and the tree is an interface value like any other.
    for value in [any!(simple), any!(Var), any!(2.5)] {
        match value.assert::<dyn Expr>() {
            Ok(expr) => printf!("%T: %v\n", expr, expr),
            Err(error) => println!("{error}"),
        }
    }
}
