use crate::panic_of;
use goiface::fmt::sprintf;
use goiface::prelude::*;
use goiface::{Empty, Interface, Type, reflect};
use std::collections::HashSet;
use std::rc::Rc;

#[interface(types(Num, Neg, Sum))]
trait Expr {
    fn string(&self) -> String;
}
#[interface]
trait Text {
    fn string(&self) -> String;
}

#[derive(Implements, Clone, PartialEq, Hash, Debug)]
struct Num(i32);
#[derive(Implements, Clone, PartialEq, Hash, Debug)]
struct Neg(Iface<dyn Expr>);
#[derive(Implements, Clone, PartialEq, Hash, Debug)]
struct Sum(Iface<dyn Expr>, Iface<dyn Expr>);

#[methods]
impl Num {
    fn string(&self) -> String {
        self.0.to_string()
    }
}
#[methods]
impl Neg {
    fn string(&self) -> String {
        format!("-{}", self.0.string())
    }
}
#[methods]
impl Sum {
    fn string(&self) -> String {
        format!("({} + {})", self.0.string(), self.1.string())
    }
}

#[derive(Implements)]
struct Outsider(#[embed] Num);

fn tree() -> Iface<dyn Expr> {
    Sum(Num(5).into(), Neg(Num(2).into()).into()).into()
}

fn eval(expr: &Iface<dyn Expr>) -> i32 {
    type_switch!(e = expr { Sum => eval(&e.0) + eval(&e.1), Num => e.0, Neg => -eval(&e.0) })
}

#[test]
fn a_switch_with_an_arm_for_each_type_needs_no_default() {
    assert_eq!((eval(&tree()), tree().string()), (3, "(5 + -2)".into()));
}

#[test]
fn only_the_listed_types_satisfy_it_as_they_are_spelled() {
    assert!(
        implements!(Num: Expr)
            && implements!(Iface<dyn Expr>: Expr)
            && implements!(Ref<'static, dyn Expr>: Expr)
    );
    assert!(implements!(Outsider: Text) && !implements!(Outsider: Expr) && !implements!(Ptr<Num>: Expr));
    for outsider in [any!(Outsider(Num(1))), any!(Ptr::new(Num(1))), any!(Box::new(Num(1))), any!(1)] {
        let error = outsider.assert::<dyn Expr>().unwrap_err().to_string();
        assert!(error.ends_with("is not Expr: it is not one of the types of that closed interface"));
    }
    assert!(Type::of::<Neg>().implements::<dyn Expr>() && !Type::of::<Outsider>().implements::<dyn Expr>());
    assert!(!implements!(dyn Text: goiface::Upcast<dyn Expr>));
}

#[test]
fn each_way_in_gives_a_value_that_switches() {
    fn by_bound(value: impl Expr + Implements) -> Iface<dyn Expr> {
        value.into()
    }
    fn as_opaque<T: 'static>(value: T) -> Any {
        any!(value)
    }
    let neg = || Neg(Num(4).into());
    let values = [
        Iface::new(neg()),
        by_bound(neg()),
        any!(neg()).assert_into::<dyn Expr>().unwrap(),
        as_opaque(neg()).assert_into::<dyn Expr>().unwrap(),
        Iface::<dyn Text>::from(neg()).assert_into::<dyn Expr>().unwrap(),
        Iface::<dyn Expr + 'static>::from(neg())
            .upcast::<dyn Text>()
            .assert_into::<dyn Expr>()
            .unwrap()
            .clone(),
    ];
    for value in values {
        assert_eq!((eval(&value), value.string()), (-4, "-4".into()));
    }
    assert_eq!(type_switch!(Ref::<dyn Expr>::from(&neg()) { Num => 0, Neg => 1, Sum => 2 }), 1);
}

#[test]
fn its_values_compare_print_and_reflect() {
    assert!(tree() == tree() && tree() != Num(3) && any!(tree()) == tree());
    assert_eq!(HashSet::from([tree(), tree(), Num(1).into()]).len(), 2);
    assert_eq!(sprintf!("%v %T", tree(), tree()), "(5 + -2) Sum");
    assert_eq!(format!("{:?}", tree()), "Sum(Num(5), Neg(Num(2)))");
    assert_eq!(reflect::value_of(&tree()).kind(), reflect::Kind::Struct);
}

#[test]
fn nil_panics_unless_it_has_an_arm() {
    let nil = Iface::<dyn Expr>::nil();
    assert_eq!(panic_of(|| eval(&nil)), "type switch without a nil arm on a nil Expr");
    assert_eq!(panic_of(|| nil.string()), "method string called on a nil Expr");
    assert_eq!(type_switch!(&nil { Num | Neg => 1, nil => 2, Sum => 3 }), 2);
    assert_eq!(type_switch!(&nil { Num => 1, _ => 2 }), 2);
}

#[test]
fn guards_and_other_arms_come_in_their_order() {
    type Number = Num;
    let by_index = |expr: Iface<dyn Expr>| {
        type_switch!(e = expr {
            Num if e.0 == 0 => "zero",
            Num | Neg if e.string().len() > 2 => "long",
            Number => "number",
            Num | Neg | Sum => "other",
        })
    };
    let values = || [Num(0).into(), Num(100).into(), Num(1).into(), Neg(Num(1).into()).into(), tree()];
    assert_eq!(values().map(by_index), ["zero", "long", "number", "other", "other"]);
    let asking = |expr: Iface<dyn Expr>| {
        type_switch!(e = &expr {
            Neg => "negation",
            dyn Text if e.string() == "0" => "zero",
            impl std::fmt::Display => "displayed",
            Num | Sum => "other",
        })
    };
    assert_eq!(values().map(asking), ["zero", "other", "other", "negation", "other"]);
}

#[test]
fn its_arms_coerce_diverge_and_mutate_as_those_of_a_match() {
    fn boxed(expr: Iface<dyn Expr>) -> Box<dyn Expr> {
        type_switch!(e = expr { Num => Box::new(e), Neg => Box::new(e), Sum => Box::new(e.0) })
    }
    #[allow(clippy::needless_return)]
    fn arity(expr: &Iface<dyn Expr>) -> u8 {
        type_switch!(expr { Num => return 0, Neg => return 1, Sum => return 2 })
    }
    fn double(expr: &mut Iface<dyn Expr>) {
        type_switch!(e = expr { Num => e.0 *= 2, Neg => double(&mut e.0), Sum => double(&mut e.1) });
    }
    let mut expr = tree();
    double(&mut expr);
    assert_eq!((eval(&expr), arity(&expr), boxed(expr).string()), (1, 2, "5".into()));
}

#[test]
fn code_that_is_generic_over_the_interface_takes_it_for_open() {
    fn text<I: ?Sized + Interface>(value: &Iface<I>) -> Option<String> {
        type_switch!(v = value { dyn Expr => return Some(v.string()) });
        None
    }
    assert_eq!(text(&tree()).unwrap(), "(5 + -2)");
    assert_eq!((text(&Iface::<dyn Expr>::nil()), text::<dyn Empty>(&any!(1))), (None, None));
}

#[interface(types(i64, f64, String, &str, (), Vec<Iface<dyn Json>>, Ptr<i64>, Box<i64>))]
trait Json {}

#[test]
fn std_types_are_members_of_one_without_methods() {
    fn size(value: &Iface<dyn Json>) -> usize {
        type_switch!(v = value {
            i64 | f64 | Ptr<i64> | Box<i64> => 8,
            String => v.len(),
            &str => v.len(),
            () => 0,
            Vec<Iface<dyn Json>> => v.iter().map(size).sum(),
        })
    }
    let inner: Vec<Iface<dyn Json>> = vec![1.5.into(), "ab".into(), ().into(), Ptr::new(1i64).into()];
    let outer = vec![
        inner.into(),
        Iface::new(Box::new(1i64)),
        any!(String::from("c")).assert_into::<dyn Json>().unwrap(),
    ];
    assert_eq!(size(&outer.into()), 27);
    assert!(implements!(i64: Json) && !implements!(i32: Json) && any!(1i32).assert::<dyn Json>().is_err());
}

#[interface(types(Ptr<Counter>, Box<Counter>, Rc<Fixed>, Fixed, u8))]
trait Tally {
    #[requires(by > 0)]
    fn add(&mut self, by: u8) -> u8;
    fn reset(&mut self) -> bool {
        false
    }
}

#[derive(Implements)]
struct Counter([u64; 3], u8);
#[methods]
impl Counter {
    fn add(&mut self, by: u8) -> u8 {
        self.1 += by;
        self.1
    }
    fn reset(&mut self) -> bool {
        self.0 == [0; 3]
    }
}
#[derive(Implements)]
struct Fixed([u8; 40]);
#[methods]
impl Fixed {
    fn add(&self, by: u8) -> u8 {
        self.0[39] + by
    }
}
impl Tally for u8 {
    fn add(&mut self, by: u8) -> u8 {
        *self + by
    }
}

#[test]
fn pointers_and_types_with_a_hand_written_impl_are_members() {
    let counter = || Counter([0; 3], 1);
    let stored = [
        Iface::<dyn Tally>::new(Ptr::new(counter())),
        Iface::new(Box::new(counter())),
        Iface::new(Rc::new(Fixed([1; 40]))),
        Fixed([1; 40]).into(),
        1u8.into(),
    ];
    for (index, value) in stored.into_iter().enumerate() {
        let mut value = if index % 2 == 0 { value } else { any!(value).assert_into::<dyn Tally>().unwrap() };
        assert_eq!((value.add(2), Mut::from(&mut value).reset()), (3, index < 2));
        let arm = type_switch!(&value { Ptr<Counter> => 0, Box<Counter> => 1, Rc<Fixed> => 2, Fixed => 3, u8 => 4 });
        assert_eq!(arm, index);
        let is_checked = cfg!(debug_assertions) && arm < 4;
        assert!(!is_checked || panic_of(|| value.add(0)).contains("by > 0"));
    }
    assert_eq!(any!(1u8).assert_mut::<dyn Tally>().unwrap().add(1), 2);
    assert!(!implements!(Counter: Tally) && any!(counter()).assert::<dyn Tally>().is_err());
}

#[interface(types(Leaf<T>, Branch<T>))]
trait Tree<T: Clone + Send + 'static>: Send {
    fn first(&self) -> &T;
    fn into_first(self) -> T;
    async fn count(&self) -> usize {
        1
    }
}

#[derive(Implements)]
struct Leaf<T>(T);
#[derive(Implements)]
struct Branch<T: Clone + Send + 'static>(Vec<Iface<dyn Tree<T>>>);
#[methods]
impl<T> Leaf<T> {
    fn first(&self) -> &T {
        &self.0
    }
    #[methods(expose)]
    fn into_first(self) -> T {
        self.0
    }
}
#[methods]
impl<T: Clone + Send> Branch<T> {
    fn first(&self) -> &T {
        self.0[0].first()
    }
    #[methods(expose)]
    fn into_first(mut self) -> T {
        self.0.remove(0).into_first()
    }
}

#[test]
fn it_may_be_generic_and_have_any_kind_of_method() {
    fn leaves<T: Clone + Send + 'static>(tree: &Iface<dyn Tree<T>>) -> Vec<T> {
        type_switch!(t = tree { Leaf<T> => vec![t.0.clone()], Branch<T> => t.0.iter().flat_map(leaves).collect() })
    }
    let tree: Iface<dyn Tree<char>> = Branch(vec![Leaf('a').into(), Leaf('b').into()]).into();
    assert_eq!((leaves(&tree), *tree.first()), (vec!['a', 'b'], 'a'));
    assert_eq!(crate::executor::block_on(tree.count()), 1);
    assert_eq!(tree.into_first(), 'a');
    let leaf = SyncAny::new(Leaf(1u8));
    assert!(leaf.assert::<dyn Tree<u8>>().is_ok() && leaf.assert::<dyn Tree<i8>>().is_err());
}

#[test]
fn flow_analysis_knows_that_an_arm_is_taken() {
    #[allow(clippy::needless_return)]
    fn arity(expr: &Iface<dyn Expr>) -> u8 {
        let arity;
        type_switch!(expr { Num => arity = 0, Neg => arity = 1, Sum => arity = 2 });
        type_switch!(expr { Num | Neg => return arity, Sum => return 10 * arity });
    }
    assert_eq!((arity(&Num(1).into()), arity(&tree())), (0, 20));
}

#[test]
fn a_type_parameter_may_be_an_arm() {
    fn is<T: ?Sized + goiface::Assertable<dyn Expr>>(expr: &Iface<dyn Expr>) -> bool {
        type_switch!(expr { T => true, _ => false })
    }
    fn is_member<T: Expr + 'static>(expr: &Iface<dyn Expr>) -> bool {
        type_switch!(expr { T => true, _ => false })
    }
    assert!(is::<Sum>(&tree()) && is::<dyn Text>(&tree()) && !is::<Num>(&tree()));
    assert!(is_member::<Sum>(&tree()) && !is_member::<Num>(&tree()));
}

#[test]
fn a_future_that_awaits_in_a_guard_is_send() {
    fn sent<F: Future + Send>(future: F) -> F::Output {
        crate::executor::block_on(future)
    }
    let value = Iface::<dyn Tally + Send + Sync>::from(1u8);
    let arm = sent(async {
        type_switch!(&value {
            u8 if async { false }.await => 0,
            u8 | Fixed | Box<Counter> | Ptr<Counter> | Rc<Fixed> => 1,
        })
    });
    assert_eq!(arm, 1);
}

#[test]
fn a_generic_list_takes_a_std_type_with_a_hand_written_impl() {
    #[interface(types(Option<T>, Vec<T>))]
    trait Several<T: goiface::Element, const UNIT: usize> {
        fn count(&self) -> usize;
    }
    impl<T: goiface::Element, const UNIT: usize> Several<T, UNIT> for Option<T> {
        fn count(&self) -> usize {
            UNIT * self.iter().len()
        }
    }
    impl<T: goiface::Element, const UNIT: usize> Several<T, UNIT> for Vec<T> {
        fn count(&self) -> usize {
            UNIT * self.len()
        }
    }

    let all: [Iface<dyn Several<u8, 10>>; 2] = [Some(1).into(), vec![1, 2].into()];
    assert_eq!(all.each_ref().map(|it| it.count()), [10, 20]);
    assert_eq!(all.each_ref().map(|it| type_switch!(it { Option<u8> => 'o', Vec<u8> => 'v' })), ['o', 'v']);
}
