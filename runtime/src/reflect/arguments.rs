//! What the adapters of `#[methods(reflect)]` do with their arguments.
//!
//! Each check gives a closure that takes the argument, so that none is taken before all are checked. An
//! adapter names no type. It infers each parameter's from a call that never runs, and then an inherent check
//! for interface values hides that of [`CheckFallback`].

use super::error::{Cause, Outcome};
use super::{ReflectError, assign};
use crate::ask::switch::no_case;
use crate::{Any, Iface, Interface, Mut, Ref, Type};
use alloc::borrow::{Borrow, ToOwned};
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::any::{TypeId, type_name};
use core::marker::PhantomData;
use core::mem;

/// What an adapter returns.
pub type Called = Result<Any, ReflectError>;

pub fn owned_text(text: &str) -> Any {
    Any::from(String::from(text))
}

/// Stands for a value in the call that never runs.
pub fn never<T>() -> T {
    no_case()
}

pub struct Argument<'a>(usize, &'a mut Any);

/// An argument for a parameter whose type, or whose target, is `T`.
pub struct Passed<'a, T: ?Sized, How>(Argument<'a>, PhantomData<(*mut T, How)>);

/// `VIEW` says that `T` is spelled `Ref` or `Mut`, and has the lifetime of the call.
pub struct ByValue<const VIEW: bool>;
pub struct ByReference<const MUTABLE: bool>;

const CHECKED: &str = "the type was checked";

impl<'a> Argument<'a> {
    pub fn all<const N: usize>(arguments: &'a mut [Any]) -> Outcome<[Self; N]> {
        let have = arguments.len();
        let arguments =
            <&mut [Any; N]>::try_from(arguments).map_err(|_| Cause::ArgumentCount { want: N, have })?;
        let mut indexes = 0..;
        Ok(arguments.each_mut().map(|argument| Self(indexes.next().unwrap_or(N), argument)))
    }

    // One method for each form, since rustc checks each literal argument as a body of its own.
    pub fn by_value<T>(self) -> Passed<'a, T, ByValue<false>> {
        Passed(self, PhantomData)
    }

    pub fn by_view<T>(self) -> Passed<'a, T, ByValue<true>> {
        Passed(self, PhantomData)
    }

    pub fn by_shared<T: ?Sized>(self) -> Passed<'a, T, ByReference<false>> {
        Passed(self, PhantomData)
    }

    pub fn by_unique<T: ?Sized>(self) -> Passed<'a, T, ByReference<true>> {
        Passed(self, PhantomData)
    }

    pub fn as_slice<T: 'static>(self) -> Outcome<impl FnOnce() -> &'a mut [T]> {
        let items = self.borrow::<Vec<T>>()?.as_mut_slice();
        Ok(move || items)
    }

    pub fn as_str(self) -> Outcome<impl FnOnce() -> &'a str> {
        let mismatch = self.mismatch::<&str>();
        super::value_of(&*self.1).as_str().map(|text| move || text).map_err(|_| mismatch)
    }

    fn mismatch<T: ?Sized>(&self) -> ReflectError {
        Cause::ArgumentType { index: self.0, want: type_name::<T>(), have: self.1.dynamic_type() }.into()
    }

    fn borrow<T: 'static>(self) -> Outcome<&'a mut T> {
        let mismatch = self.mismatch::<T>();
        if TypeId::of::<T>() == TypeId::of::<Any>() {
            return (self.1 as &mut dyn core::any::Any).downcast_mut().ok_or(mismatch);
        }
        self.1.assert_mut::<T>().map_err(|_| mismatch)
    }

    fn take<T: 'static>(self) -> Outcome<impl FnOnce() -> T> {
        Argument(self.0, &mut *self.1).borrow::<T>()?;
        Ok(move || {
            let whole = assign::cast::<T, Any>(mem::take(self.1));
            whole.or_else(Any::assert_into::<T>).expect(CHECKED)
        })
    }

    /// The closure leaves the argument an `Iface<I>`, or holding one.
    fn enter<I: ?Sized + Interface>(self) -> Outcome<impl FnOnce() -> Self> {
        let (index, to) = (self.0, Type::of::<Iface<I>>());
        let is_whole = to.0.is::<Any>();
        assign::check_content(self.1.dynamic_type(), false, to).map_err(|error| match error.cause {
            Cause::Barred { have, to, why } => Cause::ArgumentBarred { index, have, to, why },
            other => other,
        })?;
        Ok(move || {
            if !is_whole {
                *self.1 = assign::convert_content(mem::take(self.1), to);
            }
            self
        })
    }

    fn lend_in<I: ?Sized + Interface>(self) -> Outcome<impl FnOnce() -> &'a mut Iface<I>> {
        self.enter::<I>().map(|enter| move || enter().borrow().expect(CHECKED))
    }
}

impl<T, const VIEW: bool> Passed<'_, T, ByValue<VIEW>> {
    pub fn __goiface_never(&self) -> T {
        never()
    }
}

impl<T: ?Sized, const MUTABLE: bool> Passed<'_, T, ByReference<MUTABLE>> {
    pub fn __goiface_never<'any>(&self) -> &'any mut T {
        never()
    }
}

impl<I: ?Sized + Interface, const VIEW: bool> Passed<'_, Iface<I>, ByValue<VIEW>> {
    pub fn __goiface_check(self) -> Outcome<impl FnOnce() -> Iface<I>> {
        self.0.enter::<I>().map(|enter| move || enter().take().expect(CHECKED)())
    }
}

impl<'a, I: ?Sized + Interface, const MUTABLE: bool> Passed<'a, Iface<I>, ByReference<MUTABLE>> {
    pub fn __goiface_check(self) -> Outcome<impl FnOnce() -> &'a mut Iface<I>> {
        self.0.lend_in()
    }
}

impl<'a, I: ?Sized + Interface, const MUTABLE: bool> Passed<'a, I, ByReference<MUTABLE>> {
    pub fn __goiface_check(self) -> Outcome<impl FnOnce() -> &'a mut I> {
        self.0.lend_in::<I>().map(|lend| move || &mut **lend())
    }
}

impl<'a> Passed<'a, str, ByReference<false>> {
    pub fn __goiface_check(self) -> Outcome<impl FnOnce() -> &'a str> {
        self.0.as_str()
    }
}

impl<'a, I: ?Sized + Interface> Passed<'a, Ref<'a, I>, ByValue<true>> {
    pub fn __goiface_check(self) -> Outcome<impl FnOnce() -> Ref<'a, I>> {
        self.0.lend_in::<I>().map(|lend| move || Ref::from(&*lend()))
    }
}

impl<'a, I: ?Sized + Interface> Passed<'a, Mut<'a, I>, ByValue<true>> {
    pub fn __goiface_check(self) -> Outcome<impl FnOnce() -> Mut<'a, I>> {
        self.0.lend_in::<I>().map(|lend| move || Mut::from(lend()))
    }
}

/// How is an argument checked for a parameter that is no interface value? A method call tries the impls in
/// this order, since it adds `&` and then `&mut` only if it must.
pub trait CheckFallback {
    type Parameter;

    fn __goiface_check(self) -> Outcome<impl FnOnce() -> Self::Parameter>;
}

impl<T: 'static, const VIEW: bool> CheckFallback for Passed<'_, T, ByValue<VIEW>> {
    type Parameter = T;

    fn __goiface_check(self) -> Outcome<impl FnOnce() -> T> {
        self.0.take()
    }
}

impl<'a, T: 'static, const MUTABLE: bool> CheckFallback for Passed<'a, T, ByReference<MUTABLE>> {
    type Parameter = &'a mut T;

    fn __goiface_check(self) -> Outcome<impl FnOnce() -> &'a mut T> {
        self.0.borrow().map(|value| move || value)
    }
}

/// For a target such as `Path`.
impl<'p, T: ?Sized + ToOwned + 'static> CheckFallback for &'p Passed<'_, T, ByReference<false>> {
    type Parameter = &'p T;

    fn __goiface_check(self) -> Outcome<impl FnOnce() -> &'p T> {
        let argument: &Any = self.0.1;
        let owned = argument.assert::<T::Owned>().map(Borrow::borrow);
        let target = owned.or_else(|_| argument.assert::<&T>().copied());
        target.map(|target| move || target).map_err(|_| self.0.mismatch::<T::Owned>())
    }
}

/// For the `dyn` of an ordinary trait.
impl<'p, T: ?Sized + 'static> CheckFallback for &'p mut Passed<'_, T, ByReference<false>> {
    type Parameter = &'p T;

    fn __goiface_check(self) -> Outcome<impl FnOnce() -> &'p T> {
        let Argument(index, argument) = &self.0;
        let target =
            Iface::as_trait(argument).map_err(|why| Cause::ArgumentTrait(*index, why.to_string()))?;
        Ok(move || target)
    }
}

impl<'p, T: ?Sized + 'static> CheckFallback for &'p mut Passed<'_, T, ByReference<true>> {
    type Parameter = &'p mut T;

    fn __goiface_check(self) -> Outcome<impl FnOnce() -> &'p mut T> {
        let Argument(index, argument) = &mut self.0;
        let target =
            Iface::as_trait_mut(argument).map_err(|why| Cause::ArgumentTrait(*index, why.to_string()))?;
        Ok(move || target)
    }
}
