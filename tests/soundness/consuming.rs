//! A consumed value is dropped once, wherever it lies and however the call ends. Valgrind sees to its box.

use crate::executor::{block_on, pause};
use goiface::prelude::*;
use std::cell::Cell;
use std::fmt::Debug;
use std::pin::pin;
use std::task::{Context, Waker};

thread_local!(static DROPS: Cell<u32> = const { Cell::new(0) });

#[interface(async(?Send))]
trait ByValue {
    fn close(self, fails: bool) -> usize;
    fn shut(self, fails: bool) -> usize;
    async fn finish(self) -> usize;
}
#[interface(async(?Send))]
trait InBox {
    fn close(self: Box<Self>, fails: bool) -> usize;
    fn shut(self: Box<Self>, fails: bool) -> usize;
    async fn finish(self: Box<Self>) -> usize;
}

trait Measured {
    fn measure(&mut self) -> usize;
}

impl<T> Measured for Tracked<T> {
    fn measure(&mut self) -> usize {
        self.size(false)
    }
}

#[derive(Implements)]
#[implements(traits(Measured))]
struct Tracked<T>(T);

impl<T> Drop for Tracked<T> {
    fn drop(&mut self) {
        DROPS.set(DROPS.get() + 1);
    }
}

#[methods(async(?Send))]
impl<T> Tracked<T> {
    #[methods(expose)]
    fn close(self, fails: bool) -> usize {
        self.size(fails)
    }
    #[methods(expose)]
    #[allow(clippy::boxed_local)]
    fn shut(self: Box<Self>, fails: bool) -> usize {
        self.size(fails)
    }
    #[methods(expose)]
    async fn finish(self) -> usize {
        pause().await;
        self.size(false)
    }
    fn size(&self, fails: bool) -> usize {
        assert!(std::ptr::from_ref(self).is_aligned());
        if fails {
            std::panic::resume_unwind(Box::new(()));
        }
        size_of::<T>()
    }
}

#[derive(Default)]
#[repr(align(64))]
struct Aligned<T>(T);

fn drops_once(action: impl FnOnce()) {
    DROPS.set(0);
    action();
    assert_eq!(DROPS.get(), 1);
}

fn each_end(value: impl Fn() -> Iface<dyn ByValue>, size: usize) {
    let boxed = || value().upcast::<dyn InBox>();
    let calls: [&dyn Fn(bool) -> usize; 4] = [
        &|fails| value().close(fails),
        &|fails| value().shut(fails),
        &|fails| boxed().close(fails),
        &|fails| boxed().shut(fails),
    ];
    for call in calls {
        drops_once(|| assert_eq!(call(false), size));
        #[cfg(panic = "unwind")]
        drops_once(|| {
            assert!(std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| call(true))).is_err())
        });
    }
    drops_once(|| assert_eq!(block_on(value().finish()), size));
    drops_once(|| assert_eq!(block_on(boxed().finish()), size));
    drops_once(|| drop(value().finish()));
    drops_once(|| assert!(pin!(value().finish()).poll(&mut Context::from_waker(Waker::noop())).is_pending()));
}

fn each_route<T: 'static>(content: impl Fn() -> T) {
    let (value, size) = (|| Tracked(content()), size_of::<T>());
    let asserted = |any: Any| any.assert_into::<dyn ByValue>().unwrap();
    each_end(|| value().into(), size);
    each_end(|| Iface::new(Box::new(value())), size);
    each_end(|| Iface::opaque(value()), size);
    each_end(|| Iface::opaque(Iface::<dyn ByValue>::from(value())), size);
    each_end(|| asserted(Any::new(value())), size);
    each_end(|| asserted(Any::new(Box::new(value()))), size);
    let owners: [&dyn Fn() -> Any; 3] =
        [&|| value().into(), &|| Box::new(value()).into(), &|| Box::new(Box::new(value())).into()];
    for owner in owners {
        drops_once(|| assert_eq!(Iface::as_trait_mut::<dyn Measured>(&mut owner()).unwrap().measure(), size));
        drops_once(|| assert_eq!(Iface::into_trait::<dyn Measured>(owner()).unwrap().measure(), size));
        drops_once(|| assert!(!Iface::into_trait::<dyn Debug>(owner()).unwrap_err().into_inner().is_nil()));
    }
    drops_once(|| assert_eq!(ByValue::shut(value(), false), size));
    drops_once(|| assert_eq!(InBox::close(Box::new(value()), false), size));
}

#[test]
fn a_value_of_any_layout_is_dropped_once() {
    each_route(|| ());
    each_route(|| Box::new(1u8));
    each_route(|| Box::<str>::from("two words"));
    each_route(|| String::from("three words"));
    each_route(Aligned::<()>::default);
    each_route(|| Aligned(Box::new(1u8)));
}

#[test]
fn a_pointer_or_container_that_is_taken_as_debug_is_dropped_once() {
    let counted = std::rc::Rc::new(7);
    for value in [any!(counted.clone()), any!(vec![counted.clone()]), any!(Ptr::new(Some(counted.clone())))] {
        assert!(format!("{:?}", Iface::into_trait::<dyn Debug>(value).unwrap()).contains('7'));
    }
    assert_eq!(std::rc::Rc::strong_count(&counted), 1);
}
