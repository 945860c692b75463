//! A view of a value that can be set, and the steps into it.

use super::error::{Cause, Outcome};
use super::value::wrong_type;
use super::{Kind, ReflectError, Value};
use crate::descriptor::place::Place;
use crate::descriptor::place::unique::PlaceMut;
use crate::descriptor::structure::Structure;
use crate::{Interface, Mut, Type};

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
    /// `None` for nil. The value may be handed out.
    pub(super) Option<PlaceMut<'a>>,
);

impl<'a, I: ?Sized + Interface> From<Mut<'a, I>> for ValueMut<'a> {
    fn from(value: Mut<'a, I>) -> Self {
        Self(Mut::into_place_mut(value))
    }
}

/// Whether the parts of a sequence, a map, a pointer, an option, a cell or an interface value can be set.
fn is_writable(structure: &Structure) -> bool {
    match structure {
        Structure::Sequence(it) => it.get_mut.is_some(),
        Structure::Map(it) => it.get_mut.is_some(),
        Structure::Pointer { to, .. } | Structure::Optional(to) => to.get_mut.is_some(),
        Structure::Interface(it) => it.mutable,
        _ => false,
    }
}

impl Value<'_> {
    /// Calls `write` with the target of a [`Ptr`](crate::Ptr) or a `SyncPtr`, which is borrowed or locked
    /// meanwhile: Go's `reflect.ValueOf(pointer).Elem()`.
    ///
    /// # Errors
    /// For any other type, for nil, for a value that is in use, and behind a private field.
    ///
    /// ```
    /// use goiface::{prelude::*, reflect};
    ///
    /// let count = Ptr::new(1);
    /// reflect::value_of(&any!(count.clone())).open_mut(|mut target| target.set(2)).unwrap().unwrap();
    /// assert_eq!(*count.borrow(), 2);
    /// ```
    pub fn open_mut<R>(self, write: impl FnOnce(ValueMut<'_>) -> R) -> Result<R, ReflectError> {
        let place = self.underlying().handed_out("open_mut")?;
        let ty = Type(place.descriptor());
        match place.lend_cell_content(|target| write(ValueMut(Some(target)))) {
            Some(lent) => lent.map_err(|busy| Cause::BusyPointer(ty, busy).into()),
            None if place.cell_address().is_some() => Err(Cause::NilPointer(ty).into()),
            None if self.kind() == Kind::Pointer => Err(Cause::ReadOnly(ty).into()),
            None => self.wrong_kind("open_mut"),
        }
    }
}

impl<'a> ValueMut<'a> {
    /// The value inside any newtypes, which must be of one of these kinds.
    pub(super) fn of_kind(mut self, operation: &'static str, kinds: &[Kind]) -> Outcome<Self> {
        while self.as_value().is_newtype() {
            let newtype = self.ty();
            self = self.field(0).map_err(|error| match (&error.cause, newtype) {
                (Cause::Private, Some(ty)) => Cause::PrivateNewtype(ty).into(),
                _ => error,
            })?;
        }
        if kinds.contains(&self.kind()) { Ok(self) } else { self.as_value().wrong_kind(operation) }
    }

    /// As `of_kind`, and it must let its parts be set.
    fn open(self, operation: &'static str, kinds: &[Kind]) -> Outcome<Self> {
        let this = self.of_kind(operation, kinds)?;
        match this.ty().zip(this.as_value().structure()) {
            Some((ty, Structure::CellPointer(_))) => Err(Cause::NeedsOpening(ty).into()),
            Some((ty, structure)) if !is_writable(structure) => Err(Cause::ReadOnly(ty).into()),
            _ => Ok(this),
        }
    }

    /// As [`Value::ty`].
    #[must_use]
    pub fn ty(&self) -> Option<Type> {
        self.as_value().ty()
    }

    /// As [`Value::kind`].
    #[must_use]
    pub fn kind(&self) -> Kind {
        self.as_value().kind()
    }

    /// As [`Value::is_nil`].
    ///
    /// # Errors
    /// As for `Value::is_nil`.
    pub fn is_nil(&self) -> Result<bool, ReflectError> {
        self.as_value().is_nil()
    }

    /// As [`Value::is_zero`].
    ///
    /// # Errors
    /// As for `Value::is_zero`.
    pub fn is_zero(&self) -> Result<bool, ReflectError> {
        self.as_value().is_zero()
    }

    /// A shared view, for reading.
    #[must_use]
    pub fn as_value(&self) -> Value<'_> {
        Value { place: self.0.as_ref().map(PlaceMut::shared), private: false }
    }

    /// Lends the view for a shorter time.
    pub fn reborrow(&mut self) -> ValueMut<'_> {
        ValueMut(self.0.as_mut().map(PlaceMut::reborrow))
    }

    /// The value as its own type.
    ///
    /// # Errors
    /// If it is of another type.
    pub fn get_mut<T: 'static>(self) -> Result<&'a mut T, ReflectError> {
        let have = self.as_value().handed_out("get_mut")?.descriptor();
        self.0.and_then(PlaceMut::get).ok_or_else(|| wrong_type::<T>(have))
    }

    /// As [`Value::field`].
    ///
    /// # Errors
    /// Also if the field is private.
    pub fn field(self, index: usize) -> Result<Self, ReflectError> {
        self.as_value().field(index)?.handed_out("set")?;
        Ok(Self(self.0.and_then(|place| place.field(index))))
    }

    /// As [`Value::field_by_name`].
    ///
    /// # Errors
    /// Also if the field, or an embedded field that leads to it, is private or a shared pointer.
    pub fn field_by_name(self, name: &str) -> Result<Self, ReflectError> {
        let field = self.as_value().path_to(name)?;
        field.path().iter().try_fold(self, |owner, &index| match owner.as_value().structure() {
            Some(Structure::Pointer { .. } | Structure::CellPointer(_)) => owner.elem()?.field(index),
            _ => owner.field(index),
        })
    }

    /// As [`Value::index`].
    ///
    /// # Errors
    /// Also if the sequence is shared, or a heap.
    pub fn index(self, index: usize) -> Result<Self, ReflectError> {
        let this = self.open("index", &[Kind::Sequence])?;
        this.as_value().index(index)?;
        Ok(Self(this.0.and_then(|place| place.item(index))))
    }

    /// As [`Value::entry`].
    ///
    /// # Errors
    /// Also if the map is a set.
    pub fn entry<K: 'static>(self, key: &K) -> Result<Self, ReflectError> {
        let this = self.open("entry", &[Kind::Map])?;
        this.as_value().entry(key)?;
        Ok(Self(this.0.and_then(|place| place.entry(Place::opaque(key)))))
    }

    /// As [`Value::elem`].
    ///
    /// # Errors
    /// Also for a shared pointer, a `Ref` and a cell. [`Value::open_mut`] sets through a [`Ptr`](crate::Ptr).
    pub fn elem(self) -> Result<Self, ReflectError> {
        let this = self.open("elem", &[Kind::Pointer, Kind::Option, Kind::Interface, Kind::Cell])?;
        Ok(Self(this.0.and_then(PlaceMut::content)))
    }
}
