//! Go's assignability: a value into a place of its type, or of an interface that it satisfies.
//!
//! Each assignment is checked before any value is moved, so that a failure can hand them all back.

use super::error::{Cause, Outcome};
use crate::value::described::nest;
use crate::{Any, Empty, Iface, Interface, SyncAny, Type};
use alloc::string::String;
use core::any::{TypeId, type_name};

/// The value as a `Wanted`, if that is its type.
pub(super) fn cast<Wanted: 'static, T: 'static>(value: T) -> Result<Wanted, T> {
    let mut slot = Some(value);
    let wanted = (&mut slot as &mut dyn core::any::Any).downcast_mut().and_then(Option::take);
    wanted.ok_or_else(|| slot.expect("it was not taken"))
}

/// Generic code can tell no more of a type than its id, so only these enter an interface as they are.
macro_rules! plain_types {
    ($($ty:ty),*) => {
        fn plain_type<T: 'static>() -> Option<Type> {
            [$(Type::of::<$ty>()),*].into_iter().find(|ty| ty.id() == TypeId::of::<T>())
        }

        fn store_plain(value: &mut dyn core::any::Any) -> Option<SyncAny> {
            $(if let Some(plain) = value.downcast_mut::<$ty>() {
                return Some(core::mem::take(plain).into());
            })*
            None
        }
    };
}
plain_types! {
    bool, char, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, f32, f64, String, &'static str
}

/// Whether a value of the type `have`, or nil, is assignable.
pub(super) fn check_content(have: Option<Type>, thread_safe: bool, to: Type) -> Outcome<()> {
    let barred = match to.0.structure.entrance() {
        _ if have == Some(to) => return Ok(()),
        Some(entrance) => entrance.admit(have.map(|ty| ty.0), thread_safe).err(),
        None => return Err(Cause::NotAssignable { have: have.map(|ty| ty.short_name().0), to }.into()),
    };
    have.zip(barred).map_or(Ok(()), |(have, why)| Err(Cause::Barred { have, to, why }.into()))
}

/// The type of what an `Any` or a `SyncAny` holds, and whether it is the second.
pub(super) fn content_of(value: &dyn core::any::Any) -> Option<(Option<Type>, bool)> {
    let local = value.downcast_ref::<Any>().map(|it| (it.dynamic_type(), false));
    local.or_else(|| value.downcast_ref::<SyncAny>().map(|it| (it.dynamic_type(), true)))
}

pub(super) fn check<T: 'static>(value: &T, to: Type) -> Outcome<()> {
    if to.0.is::<T>() {
        return Ok(());
    }
    match content_of(value).or_else(|| Some((Some(plain_type::<T>()?), true))) {
        Some((have, thread_safe)) => check_content(have, thread_safe, to),
        None if to.0.structure.entrance().is_some() => {
            Err(Cause::Unknown { have: type_name::<T>(), to }.into())
        }
        None => Err(Cause::NotAssignable { have: Some(type_name::<T>()), to }.into()),
    }
}

/// An `Any` that holds exactly a `to`. The content has passed `check_content`.
pub(super) fn convert_content<I: ?Sized + Interface>(value: Iface<I>, to: Type) -> Any {
    match value.dynamic_type() == Some(to) {
        true => value.upcast::<dyn Empty>(),
        false => nest(value, to.0).expect("the assignment was checked"),
    }
}

/// As `convert_content`, for a value that has passed `check`.
pub(super) fn convert<T: 'static>(value: T, to: Type) -> Any {
    if to.0.is::<T>() {
        return Any::opaque(value);
    }
    match cast::<Any, T>(value).map_err(cast::<SyncAny, T>) {
        Ok(local) => convert_content(local, to),
        Err(Ok(shared)) => convert_content(shared, to),
        Err(Err(mut plain)) => convert_content(store_plain(&mut plain).expect("the type was checked"), to),
    }
}
