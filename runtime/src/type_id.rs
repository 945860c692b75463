//! The identity of a type that may borrow.

use core::any::TypeId;
use core::marker::PhantomData;

/// The id of `T` with each free lifetime read as `'static`.
///
/// It identifies `T` only where `T: 'static` is known by other means (invariant 1): in an
/// interface value, or in a reflected value that is not marked as borrowing.
pub fn erased_type_id<T: ?Sized>() -> TypeId {
    trait Identify {
        fn id(&self) -> TypeId
        where
            Self: 'static;
    }
    impl<T: ?Sized> Identify for PhantomData<T> {
        fn id(&self) -> TypeId
        where
            Self: 'static,
        {
            TypeId::of::<T>()
        }
    }
    let witness: &dyn Identify = &PhantomData::<T>;
    // SAFETY: the witness holds no data and `id` reads none, so no borrow is used beyond its life.
    unsafe { core::mem::transmute::<&dyn Identify, &(dyn Identify + 'static)>(witness) }.id()
}
