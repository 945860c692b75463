//! For every (type, interface) pair of each family: the compiler's answer, the run-time assertion and
//! the method that answers all agree with real Go, or with the manual where Go has no such thing.

// A random family may leave a type unused.
#![allow(dead_code)]

use goiface::prelude::*;
use std::marker::PhantomData;
use std::rc::Rc;

/// Has exactly the methods of the pointer, which itself implements no trait.
#[derive(Implements)]
struct Behind<P>(#[embed] P);
#[methods]
impl<P> Behind<P> {}

trait Ask {
    fn ask(&mut self) -> String;
}

/// Answers "-" unless an inherent `ask`, which needs `T: I`, hides this one.
trait Unsatisfied<T>: Sized {
    fn ask(self, _: T) -> String {
        "-".into()
    }
}
struct Compiler<I: ?Sized, T>(PhantomData<T>, PhantomData<I>);
impl<I: ?Sized, T> Unsatisfied<T> for Compiler<I, T> {}

macro_rules! askers {
    ($interface:ident: $($declarer:ident::$method:ident($($argument:tt)?))*) => {
        impl Ask for dyn $interface {
            fn ask(&mut self) -> String {
                <[String]>::join(&[$($declarer::$method(self, $($argument)?)),*], " ")
            }
        }
        impl<T: $interface + 'static> Compiler<dyn $interface, T> {
            fn ask(self, mut value: T) -> String {
                <dyn $interface>::ask(&mut value)
            }
        }
    };
}

#[track_caller]
fn expect(line: &str, who: &str, answer: String) {
    assert_eq!(Some(answer.as_str()), line.split(": ").nth(1), "{who} differs from `{line}`");
}

fn assert_and_ask<I>(mut value: Any) -> String
where
    I: ?Sized + goiface::Interface + Ask,
    I: for<'a> goiface::Assertable<dyn goiface::Empty, Unique<'a> = Mut<'a, I>>,
{
    value.assert_mut::<I>().map_or("-".into(), |mut value| I::ask(&mut value))
}

macro_rules! check {
    ($line:literal, plain $ty:ident, $($rest:tt)*) => {
        check!(@ $line, $ty, $ty::new(String::new()), $ty::new(String::new()), $($rest)*)
    };
    ($line:literal, itself $pointer:ident $ty:ident, $($rest:tt)*) => {
        check!(@ $line, $pointer<$ty>, $pointer::new($ty::new(String::new())), $pointer::new($ty::new(String::new())), $($rest)*)
    };
    ($line:literal, $pointer:ident $ty:ident, $($rest:tt)*) => {
        check!(@ $line, Behind<$pointer<$ty>>, Behind($ty::new(String::new()).into()), $pointer::new($ty::new(String::new())), $($rest)*)
    };
    (@ $line:literal, $subject:ty, $as_subject:expr, $value:expr, $interface:ident) => {
        expect($line, "the compiler", Compiler::<dyn $interface, $subject>(PhantomData, PhantomData).ask($as_subject));
        expect($line, "the assertion", assert_and_ask::<dyn $interface>(Any::new($value)));
    };
    (@ $line:literal, $subject:ty, $as_subject:expr, $value:expr, $interface:ident, stored) => {
        check!(@ $line, $subject, $as_subject, $value, $interface);
        expect($line, "the constant itab", <dyn $interface>::ask(&mut *Iface::<dyn $interface>::new($value)));
    };
}

include!(concat!(env!("OUT_DIR"), "/families.rs"));
