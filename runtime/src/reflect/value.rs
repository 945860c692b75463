//! Reading a value through its descriptor.

use super::error::{Cause, Outcome, ReflectError};
use super::{Kind, Variant};
use crate::descriptor::Descriptor;
use crate::descriptor::place::{self, Place};
use crate::descriptor::structure::{Field, Structure};
use crate::{Empty, Interface, Ref, Type};
use alloc::vec::Vec;
use core::any::type_name;

/// A shared view of a value of any type, or of nil: Go's `reflect.Value`. It displays as `%v`.
///
/// Readers such as [`as_int`](Self::as_int) and [`len`](Self::len) see through tuple structs with
/// one field, as [`Kind`] does.
///
/// ```
/// use goiface::{prelude::*, reflect};
///
/// let pair = any!((7, "seven"));
/// let second = reflect::value_of(&pair).field(1).unwrap();
/// assert_eq!(second.as_str(), Ok("seven"));
/// ```
#[derive(Clone, Copy)]
pub struct Value<'a> {
    /// `None` for nil.
    pub(super) place: Option<Place<'a>>,
    /// It was reached through a field that is not `pub`.
    pub(super) private: bool,
}

impl<'a, I: ?Sized + Interface> From<Ref<'a, I>> for Value<'a> {
    #[inline]
    fn from(value: Ref<'a, I>) -> Self {
        Self { place: Ref::into_place(value), private: false }
    }
}

impl<'a> Value<'a> {
    /// The type, unless the value is nil.
    #[must_use]
    pub fn ty(self) -> Option<Type> {
        self.place.map(|place| Type(place.descriptor()))
    }

    /// The sort of the value. A misaligned field of a packed struct is opaque, unless it is a
    /// number, a `bool`, a `char` or a struct.
    #[inline]
    #[must_use]
    pub fn kind(self) -> Kind {
        self.underlying().structure().map_or(Kind::Invalid, Structure::kind)
    }

    #[inline]
    pub(super) fn structure(self) -> Option<&'static Structure> {
        self.place.map(Place::structure)
    }

    #[inline]
    pub(crate) fn underlying(mut self) -> Self {
        while self.is_newtype()
            && let Ok(inner) = self.field(0)
        {
            self = inner;
        }
        self
    }

    #[inline]
    pub(crate) fn is_newtype(self) -> bool {
        matches!(self.structure(), Some(Structure::Newtype(_)))
    }

    /// Where it points, if it is a `Ptr` or a `SyncPtr`. That is zero for nil.
    pub(crate) fn cell_address(self) -> Option<usize> {
        self.place?.cell_address()
    }

    pub(crate) fn is_nil_pointer(self) -> bool {
        self.cell_address() == Some(0)
    }

    /// A value that this one holds or points to.
    fn part(self, place: Place<'a>) -> Self {
        Self { place: Some(place), ..self }
    }

    /// The result of `read` on the value inside any newtypes, which gives none for the wrong kind.
    #[inline]
    pub(super) fn read<R>(
        self,
        operation: &'static str,
        read: impl FnOnce(Place<'a>) -> Option<R>,
    ) -> Outcome<R> {
        self.underlying().place.and_then(read).map_or_else(|| self.wrong_kind(operation), Ok)
    }

    pub(super) fn wrong_kind<T>(self, operation: &'static str) -> Outcome<T> {
        Err(Cause::WrongKind { operation, kind: self.kind() }.into())
    }

    /// The place, if a reference to the value may be given out.
    pub(super) fn handed_out(self, operation: &'static str) -> Outcome<Place<'a>> {
        match self.place {
            None => self.wrong_kind(operation),
            Some(_) if self.private => Err(Cause::Private.into()),
            Some(place) if place.borrows() => Err(Cause::Borrows.into()),
            Some(place) if place.is_misaligned() => Err(Cause::Packed.into()),
            Some(place) => Ok(place),
        }
    }

    /// The value as its own type.
    ///
    /// # Errors
    /// If it is of another type, or was reached through a private field.
    pub fn get<T: 'static>(self) -> Result<&'a T, ReflectError> {
        let place = self.handed_out("get")?;
        place.get().ok_or_else(|| wrong_type::<T>(place.descriptor()))
    }

    /// The value as an interface value, to assert or switch on. One that is an interface value
    /// already gives what it holds.
    ///
    /// # Errors
    /// If it was reached through a private field.
    #[doc(alias = "Interface")]
    pub fn interface(self) -> Result<Ref<'a, dyn Empty>, ReflectError> {
        let value = if let Some(Structure::Interface(_)) = self.structure() { self.elem()? } else { self };
        if value.place.is_none() {
            return Ok(Ref::nil());
        }
        Ok(value.handed_out("interface")?.as_any().unwrap_or_default())
    }

    /// The variant of an enum.
    ///
    /// # Errors
    /// For any other kind.
    pub fn variant(self) -> Result<Variant, ReflectError> {
        self.read("variant", |place| {
            let (Structure::Enum(it), index) = (place.structure(), place.variant_index()?) else {
                return None;
            };
            Some(Variant { variant: &it.variants[index], index })
        })
    }

    fn field_list(self, operation: &'static str) -> Outcome<&'static [Field]> {
        self.place.and_then(Place::fields).map_or_else(|| self.wrong_kind(operation), Ok)
    }

    /// A field of a struct, a tuple or the present variant of an enum.
    ///
    /// # Errors
    /// For any other kind, or if there is no such field.
    pub fn field(self, index: usize) -> Result<Self, ReflectError> {
        match self.place.and_then(|place| place.field(index)) {
            Some((field, place)) => Ok(Self { place: Some(place), private: self.private || !field.public }),
            None => Err(Cause::OutOfRange { index, len: self.field_list("field")?.len() }.into()),
        }
    }

    /// Each field of a struct, a tuple or the present variant of an enum, with its value.
    ///
    /// # Errors
    /// For any other kind.
    pub fn fields(self) -> Result<impl Iterator<Item = (super::Field, Self)> + 'a, ReflectError> {
        let fields = super::Field::all(self.field_list("fields")?).enumerate();
        Ok(fields.filter_map(move |(index, field)| Some((field, self.field(index).ok()?))))
    }

    /// The indexes that lead to the field with this name.
    pub(super) fn path_to(self, name: &str) -> Outcome<super::Field> {
        let (fields, ty) = (self.field_list("field_by_name")?, self.ty().expect("nil has no fields"));
        super::Field::all(fields)
            .find(|field| field.name() == name)
            .map_or_else(|| ty.field_by_name(name), Ok)
    }

    /// As [`field`](Self::field), by name and also through embedded fields.
    ///
    /// # Errors
    /// As for `field` and [`Type::field_by_name`].
    #[doc(alias = "FieldByName")]
    pub fn field_by_name(self, name: &str) -> Result<Self, ReflectError> {
        self.path_to(name)?.path().iter().try_fold(self, |owner, &index| match owner.structure() {
            Some(Structure::Pointer { .. } | Structure::CellPointer(_)) => owner.elem()?.field(index),
            _ => owner.field(index),
        })
    }

    /// The number of elements of a sequence or a map, or of bytes of a string.
    ///
    /// # Errors
    /// For any other kind.
    #[allow(clippy::len_without_is_empty)]
    pub fn len(self) -> Result<usize, ReflectError> {
        self.read("len", |place| place.len().or_else(|| place.as_str().map(str::len)))
    }

    /// An element of a sequence.
    ///
    /// # Errors
    /// For any other kind, or if there is no such element.
    pub fn index(self, index: usize) -> Result<Self, ReflectError> {
        let is_sequence = |place: &Place<'_>| matches!(place.structure(), Structure::Sequence(_));
        match self.read("index", |place| Some(place).filter(is_sequence))?.item(index) {
            Some(element) => Ok(self.underlying().part(element)),
            None => Err(Cause::OutOfRange { index, len: self.len()? }.into()),
        }
    }

    /// The elements of a sequence. Asking a `LinkedList` for each `index` takes quadratic time.
    pub(crate) fn items(self) -> Outcome<Items<'a>> {
        Ok(Items { places: self.read("index", Place::items)?, private: self.underlying().private })
    }

    /// The keys and values of a map, in the map's own order.
    ///
    /// # Errors
    /// For any other kind.
    #[doc(alias = "MapRange")]
    pub fn entries(self) -> Result<Vec<(Self, Self)>, ReflectError> {
        let (this, entries) = (self.underlying(), self.read("entries", Place::entries)?);
        Ok(entries.into_iter().map(|(key, value)| (this.part(key), this.part(value))).collect())
    }

    /// The value of a map for `key`, which is of exactly the map's key type.
    ///
    /// # Errors
    /// For any other kind or key type, or if the key is absent.
    #[doc(alias = "MapIndex")]
    pub fn entry<K: 'static>(self, key: &K) -> Result<Self, ReflectError> {
        let (this, Some(Structure::Map(it))) = (self.underlying(), self.underlying().structure()) else {
            return self.wrong_kind("entry");
        };
        if this.place.is_some_and(Place::borrows) {
            return Err(Cause::Borrows.into());
        }
        if !(it.key)().is::<K>() {
            return Err(wrong_type::<K>((it.key)()));
        }
        this.lookup(Place::opaque(key)).ok_or(Cause::NoKey.into())
    }

    pub(super) fn lookup(self, key: Place<'_>) -> Option<Self> {
        self.place?.entry(key).map(|value| self.part(value))
    }

    /// What a pointer, an option, an interface value or a cell holds. `None` and nil hold nil.
    ///
    /// # Errors
    /// For any other kind, or for a cell or a [`Ptr`](crate::Ptr) that cannot be read: see
    /// [`open_cells`](Self::open_cells).
    pub fn elem(self) -> Result<Self, ReflectError> {
        let this = self.underlying();
        let Some(place) = this.place else { return self.wrong_kind("elem") };
        let ty = Type(place.descriptor());
        let content = match place.structure() {
            Structure::Pointer { .. } | Structure::Optional(_) | Structure::Interface(_) => place.content(),
            Structure::Cell { .. } if !place.opens_cells() => return Err(Cause::ClosedCell.into()),
            Structure::Cell { .. } => place.cell_content().transpose().or(Err(Cause::BusyCell))?,
            Structure::CellPointer(_) if !place.opens_cells() && !this.is_nil_pointer() => {
                return Err(Cause::NeedsOpening(ty).into());
            }
            Structure::CellPointer(_) => {
                place.cell_content().transpose().map_err(|busy| Cause::BusyPointer(ty, busy))?
            }
            _ => return self.wrong_kind("elem"),
        };
        Ok(Self { place: content, private: this.private && content.is_some() })
    }

    /// Calls `read` with a view in which [`elem`](Self::elem) also looks into `Cell` and `RefCell`, and
    /// behind [`Ptr`](crate::Ptr) and `SyncPtr`. Each stays borrowed or locked until `read` returns.
    ///
    /// ```
    /// let counter = std::cell::RefCell::new(3);
    /// let count = goiface::reflect::value_of(&counter).open_cells(|cell| cell.elem()?.as_int());
    /// assert_eq!(count, Ok(3));
    /// ```
    pub fn open_cells<R>(self, read: impl FnOnce(Value<'_>) -> R) -> R {
        match self.place {
            Some(place) => place.open_cells(|place| read(Value { place: Some(place), ..self })),
            None => read(self),
        }
    }

    /// The address of the value itself, which tells it from others of its type.
    #[doc(alias = "Pointer", alias = "UnsafeAddr")]
    #[must_use]
    pub fn address(self) -> usize {
        self.place.map_or(0, |place| place.data().addr())
    }
}

pub(crate) struct Items<'a> {
    places: place::Items<'a>,
    private: bool,
}

impl<'a> Iterator for Items<'a> {
    type Item = Value<'a>;

    fn next(&mut self) -> Option<Value<'a>> {
        self.places.next().map(|place| Value { place: Some(place), private: self.private })
    }
}

pub(super) fn wrong_type<Wanted>(have: &'static Descriptor) -> ReflectError {
    Cause::WrongType { have: Type(have), want: type_name::<Wanted>() }.into()
}
