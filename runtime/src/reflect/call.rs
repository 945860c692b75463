//! Calling a method by name, through the adapter that `#[methods(reflect)]` writes for it.

use super::error::{Cause, Outcome};
use super::{ReflectError, Value, ValueMut};
use crate::descriptor::place::Refusal;
use crate::descriptor::structure::Structure;
use crate::{Any, Type};
use alloc::string::String;
use alloc::vec::Vec;
use core::any::type_name;
use core::mem;

/// What an adapter returns.
pub type Called = Result<Any, ReflectError>;

/// Each check gives a closure that takes the argument, so that none is taken before all are checked.
pub struct Argument<'a>(usize, &'a mut Any);

impl<'a> Argument<'a> {
    pub fn all<const N: usize>(arguments: &'a mut [Any]) -> Outcome<[Self; N]> {
        let have = arguments.len();
        let arguments =
            <&mut [Any; N]>::try_from(arguments).map_err(|_| Cause::ArgumentCount { want: N, have })?;
        let mut indexes = 0..;
        Ok(arguments.each_mut().map(|argument| Self(indexes.next().unwrap_or(N), argument)))
    }

    fn mismatch<T: ?Sized>(&self) -> ReflectError {
        Cause::ArgumentType { index: self.0, want: type_name::<T>(), have: self.1.dynamic_type() }.into()
    }

    fn borrow<T: 'static>(self) -> Outcome<&'a mut T> {
        let mismatch = self.mismatch::<T>();
        if core::any::TypeId::of::<T>() == core::any::TypeId::of::<Any>() {
            return (self.1 as &mut dyn core::any::Any).downcast_mut().ok_or(mismatch);
        }
        self.1.assert_mut::<T>().map_err(|_| mismatch)
    }

    pub fn by_value<T: 'static>(self) -> Outcome<impl FnOnce() -> T + 'a> {
        Argument(self.0, &mut *self.1).borrow::<T>()?;
        Ok(move || {
            let mut taken = Some(mem::take(self.1));
            let whole =
                (&mut taken as &mut dyn core::any::Any).downcast_mut::<Option<T>>().and_then(Option::take);
            whole.or_else(|| taken?.assert_into::<T>().ok()).expect("the type was checked")
        })
    }

    pub fn by_reference<T: 'static>(self) -> Outcome<impl FnOnce() -> &'a mut T> {
        self.borrow().map(|value| move || value)
    }

    pub fn as_slice<T: 'static>(self) -> Outcome<impl FnOnce() -> &'a mut [T]> {
        let items = self.borrow::<Vec<T>>()?.as_mut_slice();
        Ok(move || items)
    }

    pub fn as_str(self) -> Outcome<impl FnOnce() -> &'a str> {
        let mismatch = self.mismatch::<&str>();
        super::value_of(&*self.1).as_str().map(|text| move || text).map_err(|_| mismatch)
    }
}

pub fn owned_text(text: &str) -> Any {
    Any::from(String::from(text))
}

fn explain(refusal: Refusal, ty: Type, name: &str) -> ReflectError {
    match refusal {
        Refusal::NoMethod => Cause::NoMethod(ty, name.into()).into(),
        Refusal::NeedsMutable(name) => Cause::NeedsMutable(name).into(),
        Refusal::KeepsBorrow(name) => Cause::KeepsBorrow(ty, name).into(),
        Refusal::Consumes(name) => Cause::Consumes(name).into(),
        Refusal::NoAdapter(name) => Cause::NotCallable(name).into(),
    }
}

impl Value<'_> {
    /// Whether it is an interface value whose interface declares the method.
    fn passes_on(self, name: &str) -> bool {
        matches!(self.structure(), Some(Structure::Interface(it)) if it.interface.method(name).is_some())
    }

    /// Calls a `&self` method of a block that is marked `#[methods(reflect)]`.
    ///
    /// An argument is of its parameter's type, or of the type that the parameter refers to: a
    /// string for `&str`, and a `Vec` for a slice. One that is passed by value is left nil. The
    /// result is nil for `()`, and a `String` for a borrowed `&str`.
    ///
    /// # Errors
    /// If there is no such method or the arguments do not fit. No argument is taken then.
    ///
    /// ```
    /// use goiface::{prelude::*, reflect};
    ///
    /// #[derive(Implements)]
    /// struct Greeter;
    /// #[methods(reflect)]
    /// impl Greeter { fn greet(&self, name: &str) -> String { format!("Hi, {name}") } }
    ///
    /// let greeting = reflect::value_of(&Greeter).call("greet", &mut [any!("Mo")]).unwrap();
    /// assert_eq!(greeting, String::from("Hi, Mo"));
    /// ```
    #[doc(alias = "MethodByName")]
    pub fn call(self, name: &str, arguments: &mut [Any]) -> Result<Any, ReflectError> {
        let place = if self.passes_on(name) { self.elem()? } else { self }.handed_out("call")?;
        place.call(name, arguments).map_err(|refusal| explain(refusal, Type(place.descriptor()), name))?
    }
}

impl ValueMut<'_> {
    /// As [`Value::call`], for `&mut self` methods too.
    ///
    /// # Errors
    /// As for `Value::call`.
    pub fn call(&mut self, name: &str, arguments: &mut [Any]) -> Result<Any, ReflectError> {
        if self.as_value().passes_on(name) {
            return match self.reborrow().elem() {
                Ok(mut content) => content.call(name, arguments),
                Err(_) => self.as_value().call(name, arguments),
            };
        }
        let ty = Type(self.as_value().handed_out("call")?.descriptor());
        let called = self.0.as_mut().map_or(Err(Refusal::NoMethod), |place| place.call(name, arguments));
        called.map_err(|refusal| explain(refusal, ty, name))?
    }
}
