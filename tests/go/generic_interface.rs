use goiface::fmt::{sprint, sprintf};
use goiface::prelude::*;
use goiface::{Assertable, Empty};

#[interface]
trait Container<T> {
    fn put(&self, item: T);
    fn at(&self, i: usize) -> T;
    fn size(&self) -> usize;
}
#[interface]
trait Measured {
    fn size(&self) -> usize;
}
#[interface]
trait Tagged<T> {
    fn size(&self) -> usize;
}
#[interface]
trait Lesser<T> {
    fn less(&self, other: T) -> bool;
}

#[derive(Implements)]
struct Shelf<T>(Vec<T>);
#[derive(Implements)]
struct Digits(String);
#[derive(Implements)]
struct Mixed;
#[derive(Implements, PartialEq)]
#[implements(std(PartialEq))]
struct Cell<T>(T);
#[derive(Implements, Clone, Copy, PartialEq)]
struct Grams(i32);
#[derive(Implements, Clone, Copy)]
struct Release(i32, i32);
#[derive(Implements)]
struct Ruler(i32);

#[methods]
impl<T: Clone> Shelf<T> {
    fn put(&mut self, item: T) {
        self.0.push(item);
    }
    fn at(&self, i: usize) -> T {
        self.0[i].clone()
    }
    fn size(&mut self) -> usize {
        self.0.len()
    }
}
#[methods]
impl Digits {
    fn put(&mut self, item: i32) {
        self.0 += &sprint!(item % 10);
    }
    fn at(&self, i: usize) -> i32 {
        (self.0.as_bytes()[i] - b'0').into()
    }
    fn size(&mut self) -> usize {
        self.0.len()
    }
}
#[methods]
impl Mixed {
    fn put(&self, _: i32) {}
    fn at(&self, _: usize) -> &'static str {
        "?"
    }
    fn size(&self) -> usize {
        0
    }
}
#[methods]
impl<T> Cell<T> {}
#[methods]
impl Grams {
    fn less(&self, other: Self) -> bool {
        self.0 < other.0
    }
}
#[methods]
impl Ruler {
    fn less(&self, other: i32) -> bool {
        self.0 < other
    }
}
#[methods]
impl Release {
    fn less(&self, other: Release) -> bool {
        (self.0, self.1) < (other.0, other.1)
    }
}

fn shelf<T>(items: Vec<T>) -> Ptr<Shelf<T>> {
    Ptr::new(Shelf(items))
}

fn load<T: 'static>(c: Iface<dyn Container<T>>, items: Vec<T>) -> Vec<T> {
    items.into_iter().for_each(|item| c.put(item));
    (0..c.size()).map(|i| c.at(i)).collect()
}

fn largest<T: Lesser<T> + Copy>(items: &[T]) -> T {
    items.iter().fold(items[0], |best, item| if best.less(*item) { *item } else { best })
}

fn is<T: ?Sized + Assertable<dyn Empty>>(x: &Any) -> bool {
    x.assert::<T>().is_ok()
}

fn holds(x: Any) -> String {
    let (int, string, any) = (is::<dyn Container<i32>>(&x), is::<dyn Container<&str>>(&x), is::<dyn Container<Any>>(&x));
    sprintf!("int=%t string=%t any=%t sized=%t", int, string, any, is::<dyn Measured>(&x))
}

fn front(s: &Iface<dyn Measured>) -> String {
    type_switch!(c = s {
        dyn Container<i32> => sprint!("number ", c.at(0) + 1),
        dyn Container<&str> => sprint!("text ", c.at(0), "!"),
        _ => sprint!("unknown of length ", s.size()),
    })
}

pub fn main() {
    let digits = |text: &str| Ptr::new(Digits(text.into()));
    say!("generic type, int:", load(shelf::<i32>(vec![]).into(), vec![14, 25]));
    say!("generic type, string:", load(shelf::<&str>(vec![]).into(), vec!["x", "y"]));
    say!("generic type, any:", load(shelf::<Any>(vec![]).into(), vec![any!(1), any!("two"), Any::nil()]));
    say!("plain type, int:", load(digits("9").into(), vec![14, 25]));

    say!("shelf of int:", holds(any!(shelf::<i32>(vec![]))));
    say!("shelf of string:", holds(any!(shelf::<&str>(vec![]))));
    say!("shelf of any:", holds(any!(shelf::<Any>(vec![]))));
    say!("shelf of named int:", holds(any!(shelf::<Grams>(vec![]))));
    say!("shelf by value:", holds(any!(Shelf::<i32>(vec![]))));
    say!("digits:", holds(any!(digits(""))));
    say!("methods disagree on T:", holds(any!(Mixed)));
    say!("unused parameter:", is::<dyn Tagged<i32>>(&any!(shelf::<&str>(vec![]))), is::<dyn Tagged<bool>>(&any!(digits(""))));
    say!("concrete instantiations:", is::<Cell<i32>>(&any!(Cell(1))), is::<Cell<Grams>>(&any!(Cell(1))));
    say!("equality of instantiations:", any!(Cell(1)) == any!(Cell(1)), any!(Cell(1)) == any!(Cell(Grams(1))));

    let sized: [Iface<dyn Measured>; 4] = [shelf(vec![6]).into(), shelf(vec!["hey"]).into(), digits("42").into(), shelf(vec![true]).into()];
    for (i, s) in sized.iter().enumerate() {
        sayf!("switch %d: %s\n", i, front(s));
    }
    let nested: Iface<dyn Container<Iface<dyn Container<i32>>>> = shelf(Vec::<Iface<dyn Container<i32>>>::new()).into();
    nested.put(digits("507").into());
    say!("container of containers:", nested.size(), nested.at(0).at(2));

    say!("largest named int:", largest(&[Grams(30), Grams(120), Grams(45)]));
    say!("largest struct:", largest(&[Release(1, 9), Release(2, 0), Release(1, 12)]));
    let lesser: Iface<dyn Lesser<Release>> = Release(1, 4).into();
    say!("self-referential as a value:", lesser.less(Release(1, 5)), lesser.less(Release(1, 4)));
    say!("less than own type:", is::<dyn Lesser<Grams>>(&any!(Grams(1))), is::<dyn Lesser<i32>>(&any!(Grams(1))));
    say!("less than other type:", is::<dyn Lesser<Ruler>>(&any!(Ruler(1))), is::<dyn Lesser<i32>>(&any!(Ruler(1))));
}
