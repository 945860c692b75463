//! Setting a value through its descriptor.

use super::error::{Cause, Outcome};
use super::{ReflectError, Value};
use crate::descriptor::structure::Structure;
use crate::itab::storage::Access;
use crate::value::lend::Stored;
use crate::{Interface, Mut};
use core::marker::PhantomData;

/// A mutable view of a value of any type: a `reflect.Value` of Go's that can be set.
///
/// Each step into the value consumes the view, and fails at a private field or a shared pointer.
/// [`reborrow`](Self::reborrow) keeps it.
///
/// ```
/// let mut pair = (1, String::from("one"));
/// let mut value = goiface::reflect::value_of_mut(&mut pair);
/// value.reborrow().field(0).unwrap().set(2).unwrap();
/// value.field(1).unwrap().get_mut::<String>().unwrap().push('!');
/// assert_eq!(pair, (2, "one!".into()));
/// ```
#[doc(alias = "CanSet")]
pub struct ValueMut<'a>(
    // Invariant 8, and the value may be handed out and mutated.
    pub(super) Value<'a>,
    PhantomData<&'a mut ()>,
);

impl<'a, I: ?Sized + Interface> From<Mut<'a, I>> for ValueMut<'a> {
    fn from(value: Mut<'a, I>) -> Self {
        let storage = value.storage();
        Self(
            Value { descriptor: storage.itab().descriptor(), data: storage.data(), ..Value::NIL },
            PhantomData,
        )
    }
}

impl<'a> ValueMut<'a> {
    /// `value.data` must come from that of `self` by steps that keep the right to mutate.
    fn step(value: Value<'a>) -> Outcome<Self> {
        if value.descriptor.is_some() {
            value.handed_out("set")?;
        }
        Ok(Self(value, PhantomData))
    }

    /// The value inside any newtypes, with the mutable address that the functions of its structure need.
    fn open(self) -> Outcome<(Value<'a>, *mut ())> {
        Self::step(self.0.underlying()).map(|inner| (inner.0, inner.0.data.cast_mut()))
    }

    fn read_only<T>(value: Value<'_>) -> Outcome<T> {
        value.ty().map_or_else(|| value.wrong_kind("set"), |ty| Err(Cause::ReadOnly(ty).into()))
    }

    /// A shared view, for reading.
    #[must_use]
    pub fn as_value(&self) -> Value<'_> {
        self.0
    }

    /// Lends the view for a shorter time.
    pub fn reborrow(&mut self) -> ValueMut<'_> {
        ValueMut(self.0, PhantomData)
    }

    /// The value as its own type.
    ///
    /// # Errors
    /// If it is of another type.
    pub fn get_mut<T: 'static>(self) -> Result<&'a mut T, ReflectError> {
        // SAFETY: the value is a `T`, and `self` gives up its exclusive borrow (invariant 8).
        self.0.check_type::<T>("get_mut").map(|()| unsafe { &mut *self.0.data.cast_mut().cast() })
    }

    /// Replaces the value by one of the same type.
    ///
    /// # Errors
    /// If it is of another type. [`ReflectError::into_inner`] hands `value` back.
    pub fn set<T: 'static>(&mut self, value: T) -> Result<(), ReflectError<T>> {
        match self.reborrow().get_mut() {
            Ok(place) => *place = value,
            Err(error) => return Err(error.with(value)),
        }
        Ok(())
    }

    /// As [`Value::field`].
    ///
    /// # Errors
    /// Also if the field is private.
    pub fn field(self, index: usize) -> Result<Self, ReflectError> {
        Self::step(self.0.field(index)?)
    }

    /// As [`Value::field_by_name`].
    ///
    /// # Errors
    /// Also if the field, or an embedded field that leads to it, is private or a shared pointer.
    pub fn field_by_name(self, name: &str) -> Result<Self, ReflectError> {
        self.0.path_to(name)?.path().iter().try_fold(self, |owner, &index| match owner.0.structure() {
            Some(Structure::Pointer { .. }) => owner.elem()?.field(index),
            _ => owner.field(index),
        })
    }

    /// As [`Value::index`].
    ///
    /// # Errors
    /// Also if the sequence is shared, or a heap.
    pub fn index(self, index: usize) -> Result<Self, ReflectError> {
        let (this, data) = self.open()?;
        let Some(Structure::Sequence(it)) = this.structure() else { return this.wrong_kind("index") };
        let (Some(get_mut), len) = (it.get_mut, this.len()?) else { return Self::read_only(this) };
        // SAFETY: the function is that of the value's type, which may be mutated (invariant 8).
        let element = unsafe { get_mut(data, index) }.ok_or(Cause::OutOfRange { index, len })?;
        Self::step(this.part((it.element)(), element))
    }

    /// As [`Value::entry`].
    ///
    /// # Errors
    /// Also if the map is a set.
    pub fn entry<K: 'static>(self, key: &K) -> Result<Self, ReflectError> {
        let (this, data) = self.open()?;
        this.check_key::<K>()?;
        let Some(Structure::Map(it)) = this.structure() else { return this.wrong_kind("entry") };
        let Some(get_mut) = it.get_mut else { return Self::read_only(this) };
        // SAFETY: as in `index`, and `check_key` found `K` to be the key type.
        let value = unsafe { get_mut(data, (&raw const *key).cast()) }.ok_or(Cause::NoKey)?;
        Self::step(this.part((it.element)(), value))
    }

    /// As [`Value::elem`].
    ///
    /// # Errors
    /// Also for a shared pointer, a `Ref` and a cell.
    pub fn elem(self) -> Result<Self, ReflectError> {
        let (this, data) = self.open()?;
        match this.structure() {
            Some(Structure::Pointer { to, .. } | Structure::Optional(to)) => {
                let Some(get_mut) = to.get_mut else { return Self::read_only(this) };
                // SAFETY: as in `index`.
                Self::step(
                    unsafe { get_mut(data) }.map_or(Value::NIL, |target| this.part((to.element)(), target)),
                )
            }
            Some(Structure::Interface(it)) if it.mutable => Self::step(this.elem()?),
            Some(Structure::Interface(_) | Structure::Cell { .. }) => Self::read_only(this),
            _ => this.wrong_kind("elem"),
        }
    }
}
