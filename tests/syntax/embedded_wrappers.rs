//! Which embedded fields draw the warning that they hide methods. The compiler is the judge: an `expect`
//! that is not met is an error here, and so is a warning that is not expected.

#![deny(deprecated, unfulfilled_lint_expectations)]
#![allow(dead_code, clippy::redundant_allocation)]

use goiface::{Element, Type, prelude::*};
use std::cell::{Cell, OnceCell, RefCell};
use std::rc::{self, Rc};
use std::sync::{self, Arc, LazyLock, Mutex, OnceLock, RwLock};

#[derive(Implements, Clone, Copy)]
struct Log;
#[methods]
impl Log {
    fn level(&self) -> u8 {
        3
    }
}

#[derive(Implements)]
struct Silent;

#[interface]
trait Leveled {
    fn level(&self) -> u8;
}

type MaybeLog = Option<Box<Log>>;

mod own {
    use goiface::prelude::*;

    #[derive(Implements)]
    pub struct Cell<T: Copy>(T);
    #[methods]
    impl<T: Copy> Cell<T> {
        pub fn level(&self) -> u8 {
            1
        }
    }

    #[derive(Implements)]
    pub struct Mutex<const N: usize>;
    #[methods]
    impl<const N: usize> Mutex<N> {}
}

macro_rules! cases {
    ($(#[$lint:meta] $($name:ident [$($generics:tt)*] [$($arguments:tt)*] $ty:ty),*;)*) => {
        $($(
            #[$lint]
            mod $name {
                use super::*;

                #[derive(Implements)]
                pub(super) struct Outer<$($generics)*>(#[embed] $ty);
                #[methods]
                impl<$($generics)*> Outer<$($arguments)*> {}
            }
        )*)*
    };
}

cases! {
    #[expect(deprecated)]
        option [] [] Option<Log>,
        alias [] [] MaybeLog,
        optional_ptr [] [] Option<Ptr<Log>>,
        optional_interface [] [] Option<Iface<dyn Leveled>>,
        cell [] [] Cell<Log>,
        rc_ref_cell [] [] Rc<RefCell<Log>>,
        arc_mutex [] [] Arc<Mutex<Log>>,
        rw_lock [] [] RwLock<Log>,
        once_cell [] [] OnceCell<Log>,
        once_lock [] [] OnceLock<Log>,
        lazy_lock [] [] LazyLock<Log>,
        weak [] [] rc::Weak<RefCell<Log>>,
        sync_weak [] [] sync::Weak<Log>,
        two_pointers [] [] Rc<Box<Log>>,
        pointer_to_ptr [] [] Box<Ptr<Log>>,
        ptr_to_pointer [] [] Ptr<Box<Log>>,
        ptr_to_cell [] [] Ptr<RefCell<Log>>,
        pointer_to_interface [] [] Box<Iface<dyn Leveled>>,
        borrowed ['a] ['a] Option<&'a Log>,
        borrowed_lock ['a] ['a] &'a Mutex<Log>,
        generic_pointers [T: Element] [T] Rc<Box<T>>,
        generic_lock [T: Element] [T] Arc<Mutex<T>>,
        parameter [T: Element] [T] Option<Box<T>>;
    #[deny(deprecated)]
        number [] [] Option<u8>,
        lock [] [] Mutex<()>,
        foreign_in_a_lock [] [] Mutex<std::ops::Range<u8>>,
        no_methods [] [] Option<Silent>,
        optional_any [] [] Option<Any>,
        list [] [] Vec<Log>,
        borrowed_text ['a] ['a] Option<&'a str>,
        borrowed_object ['a] ['a] Option<&'a (dyn Leveled + Send)>,
        generic_list [T: Element] [T] Option<Vec<T>>,
        own_cell [T: Copy] [T] own::Cell<T>,
        boxed_own_cell [T: Copy] [T] Box<own::Cell<T>>,
        own_constant [const N: usize] [N] own::Mutex<N>,
        boxed [] [] Box<Log>,
        ptr [] [] Ptr<Log>,
        generic_ptr [T: Element] [T] SyncPtr<T>;
}

#[derive(Implements)]
struct Allowed {
    #[embed]
    #[allow(deprecated)]
    log: MaybeLog,
}

#[test]
fn a_wrapper_still_compiles_and_promotes_nothing() {
    assert_eq!(Type::of::<Allowed>().methods(), []);
    assert!(Type::of::<generic_ptr::Outer<Log>>().implements::<dyn Leveled>());
    assert!(!Type::of::<parameter::Outer<Log>>().implements::<dyn Leveled>());
}
