//! Calling a method by name, through the adapter that `#[methods(reflect)]` writes for it.

use super::error::Cause;
use super::{ReflectError, Value, ValueMut};
use crate::descriptor::place::Refusal;
use crate::descriptor::structure::Structure;
use crate::value::described::unnest;
use crate::{Any, Type};
use core::mem;

/// Takes each argument back out of the `Iface` that it was lent in, also if the method panics.
struct Lent<'a>(&'a mut [Any]);

impl Drop for Lent<'_> {
    fn drop(&mut self) {
        self.0.iter_mut().for_each(|argument| *argument = unnest(mem::take(argument)));
    }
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
    /// | Parameter | Argument |
    /// |---|---|
    /// | `T`, `&T`, `&mut T` | A `T` |
    /// | `&str`, a slice, `&Path` and its like | A string, a `Vec`, a `PathBuf` |
    /// | `Iface<dyn I>`, `&dyn I`, a `Ref` or `Mut` with an elided lifetime | Nil, or what satisfies `I` |
    /// | `&dyn` of an ordinary trait | A value that [`as_trait`](crate::Iface::as_trait) finds it in |
    ///
    /// An `Any` gains no `Send` or `Sync`, so for an `Iface` with those, pass `Any::opaque(iface)`.
    ///
    /// An argument that is passed by value is left nil. The result is nil for `()`, and a `String` for a
    /// borrowed `&str`. An interface value inside another value has the methods that its interface declares.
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
        place
            .call(name, Lent(arguments).0)
            .map_err(|refusal| explain(refusal, Type(place.descriptor()), name))?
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
        let called =
            self.0.as_mut().map_or(Err(Refusal::NoMethod), |place| place.call(name, Lent(arguments).0));
        called.map_err(|refusal| explain(refusal, ty, name))?
    }
}
