//! Reading a value through its descriptor.

use super::cells::Cells;
use super::error::{Cause, Outcome, ReflectError};
use super::{Kind, Variant};
use crate::descriptor::Descriptor;
use crate::descriptor::structure::{Field, Structure};
use crate::itab::link;
use crate::itab::storage::{Access, Borrowed};
use crate::value::lend::Stored;
use crate::{Empty, Interface, Ref, Type};
use alloc::vec::Vec;
use core::any::type_name;
use core::ptr;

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
    // Invariant 8: unless this is `None`, `data` points to a value of the type, borrowed for `'a`.
    pub(super) descriptor: Option<&'static Descriptor>,
    pub(super) data: *const (),
    pub(super) cells: Option<&'a Cells>,
    /// It was reached through a field that is not `pub`.
    pub(super) private: bool,
    /// Its type may not be `'static`, so its id proves nothing.
    pub(super) borrows: bool,
    /// It lies in a packed struct, so no reference to it may exist.
    pub(super) misaligned: bool,
}

impl<'a, I: ?Sized + Interface> From<Ref<'a, I>> for Value<'a> {
    #[inline]
    fn from(value: Ref<'a, I>) -> Self {
        Self { descriptor: value.storage().itab().descriptor(), data: value.storage().data(), ..Self::NIL }
    }
}

impl<'a> Value<'a> {
    pub(super) const NIL: Self = Self {
        descriptor: None,
        data: ptr::null(),
        cells: None,
        private: false,
        borrows: false,
        misaligned: false,
    };

    /// The type, unless the value is nil.
    #[must_use]
    pub fn ty(self) -> Option<Type> {
        self.descriptor.map(Type)
    }

    /// The sort of the value. A misaligned field of a packed struct is opaque, unless it is a
    /// number, a `bool`, a `char` or a struct.
    #[inline]
    #[must_use]
    pub fn kind(self) -> Kind {
        self.underlying().structure().map_or(Kind::Invalid, Structure::kind)
    }

    /// The structure, as far as it may be used on this value.
    #[inline]
    pub(super) fn structure(self) -> Option<&'static Structure> {
        use Structure::{Bool, Char, Float, Int, Newtype, Struct, Uint};
        let structure = &self.descriptor?.structure;
        let needs_no_reference =
            || matches!(structure, Bool | Char | Int | Uint | Float | Struct(_) | Newtype(_));
        Some(if !self.misaligned || needs_no_reference() { structure } else { &Structure::Opaque })
    }

    #[inline]
    pub(crate) fn underlying(mut self) -> Self {
        while let Some(Structure::Newtype([only])) = self.structure() {
            self = self.at_field(only, only.offset);
        }
        self
    }

    /// A value that this one holds or points to, at an aligned address.
    pub(super) fn part(self, descriptor: &'static Descriptor, data: *const ()) -> Self {
        Self { descriptor: Some(descriptor), data, misaligned: false, ..self }
    }

    fn at_field(self, field: &Field, offset: usize) -> Self {
        let descriptor = field.descriptor();
        let (align, outer) =
            (descriptor.layout.align(), self.descriptor.map_or(1, |outer| outer.layout.align()));
        let misaligned = align > 1 && (self.misaligned || outer < align || !offset.is_multiple_of(align));
        Self {
            private: self.private || !field.public,
            misaligned,
            ..self.part(descriptor, self.data.wrapping_byte_add(offset))
        }
    }

    pub(super) fn wrong_kind<T>(self, operation: &'static str) -> Outcome<T> {
        Err(Cause::WrongKind { operation, kind: self.kind() }.into())
    }

    /// The descriptor, if a reference to the value may be given out.
    pub(super) fn handed_out(self, operation: &'static str) -> Outcome<&'static Descriptor> {
        match self.descriptor {
            None => self.wrong_kind(operation),
            Some(_) if self.private => Err(Cause::Private.into()),
            Some(_) if self.borrows => Err(Cause::Borrows.into()),
            Some(_) if self.misaligned => Err(Cause::Packed.into()),
            Some(descriptor) => Ok(descriptor),
        }
    }

    pub(super) fn check_type<T: 'static>(self, operation: &'static str) -> Outcome<()> {
        let descriptor = self.handed_out(operation)?;
        if descriptor.is::<T>() {
            Ok(())
        } else {
            Err(Cause::WrongType { have: Type(descriptor), want: type_name::<T>() }.into())
        }
    }

    /// The value as its own type.
    ///
    /// # Errors
    /// If it is of another type, or was reached through a private field.
    pub fn get<T: 'static>(self) -> Result<&'a T, ReflectError> {
        // SAFETY: the value is a `T` that may be handed out, and is borrowed for `'a` (invariant 8).
        self.check_type::<T>("get").map(|()| unsafe { &*self.data.cast() })
    }

    /// The value as an interface value, to assert or switch on. One that is an interface value
    /// already gives what it holds.
    ///
    /// # Errors
    /// If it was reached through a private field.
    #[doc(alias = "Interface")]
    pub fn interface(self) -> Result<Ref<'a, dyn Empty>, ReflectError> {
        let value = if let Some(Structure::Interface(_)) = self.structure() { self.elem()? } else { self };
        if value.descriptor.is_none() {
            return Ok(Ref::nil());
        }
        let itab = link::assert_described::<dyn Empty>(value.handed_out("interface")?);
        // SAFETY: the itab is the value's, which may be handed out and is borrowed for `'a`.
        Ok(itab.map_or(Ref::nil(), |itab| unsafe {
            Ref::from_storage(Borrowed::new(itab, value.data.cast_mut()))
        }))
    }

    /// The variant of an enum.
    ///
    /// # Errors
    /// For any other kind.
    pub fn variant(self) -> Result<Variant, ReflectError> {
        let this = self.underlying();
        let Some(Structure::Enum(it)) = this.structure() else { return self.wrong_kind("variant") };
        // SAFETY: the function is that of the value's type (invariant 8).
        let (index, _) = unsafe { (it.locate)(this.data, 0) };
        Ok(Variant { variant: &it.variants[index], index })
    }

    fn field_list(self, operation: &'static str) -> Outcome<&'static [Field]> {
        match self.structure() {
            Some(Structure::Struct(fields) | Structure::Newtype(fields)) => Ok(fields),
            Some(Structure::Enum(_)) => Ok(self.variant()?.variant.fields),
            _ => self.wrong_kind(operation),
        }
    }

    /// A field of a struct, a tuple or the present variant of an enum.
    ///
    /// # Errors
    /// For any other kind, or if there is no such field.
    pub fn field(self, index: usize) -> Result<Self, ReflectError> {
        let fields = self.field_list("field")?;
        let field = fields.get(index).ok_or(Cause::OutOfRange { index, len: fields.len() })?;
        let offset = match self.structure() {
            // Only the distance is used, so that the result keeps the permissions of `data`.
            // SAFETY: the function is that of the value's type (invariant 8).
            Some(Structure::Enum(it)) => unsafe { (it.locate)(self.data, index) }.1.addr() - self.data.addr(),
            _ => field.offset,
        };
        Ok(self.at_field(field, offset))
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
            Some(Structure::Pointer { .. }) => owner.elem()?.field(index),
            _ => owner.field(index),
        })
    }

    /// The number of elements of a sequence or a map, or of bytes of a string.
    ///
    /// # Errors
    /// For any other kind.
    #[allow(clippy::len_without_is_empty)]
    pub fn len(self) -> Result<usize, ReflectError> {
        let this = self.underlying();
        match this.structure() {
            // SAFETY: the function is that of the value's type (invariant 8).
            Some(Structure::Sequence(it)) => Ok(unsafe { (it.len)(this.data) }),
            // SAFETY: as above.
            Some(Structure::Map(it)) => Ok(unsafe { (it.len)(this.data) }),
            Some(Structure::Str(_)) => this.as_str().map(str::len),
            _ => self.wrong_kind("len"),
        }
    }

    /// An element of a sequence.
    ///
    /// # Errors
    /// For any other kind, or if there is no such element.
    pub fn index(self, index: usize) -> Result<Self, ReflectError> {
        let this = self.underlying();
        let Some(Structure::Sequence(it)) = this.structure() else { return self.wrong_kind("index") };
        // SAFETY: the function is that of the value's type (invariant 8).
        match unsafe { (it.get)(this.data, index) } {
            Some(element) => Ok(this.part((it.element)(), element)),
            None => Err(Cause::OutOfRange { index, len: self.len()? }.into()),
        }
    }

    /// The keys and values of a map, in the map's own order.
    ///
    /// # Errors
    /// For any other kind.
    #[doc(alias = "MapRange")]
    pub fn entries(self) -> Result<Vec<(Self, Self)>, ReflectError> {
        let this = self.underlying();
        let Some(Structure::Map(it)) = this.structure() else { return self.wrong_kind("entries") };
        let mut entries = Vec::new();
        let mut collect =
            |key, value| entries.push((this.part((it.key)(), key), this.part((it.element)(), value)));
        // SAFETY: the function is that of the value's type (invariant 8).
        unsafe { (it.for_each)(this.data, &mut collect) };
        Ok(entries)
    }

    /// The value of a map for `key`, which is of exactly the map's key type.
    ///
    /// # Errors
    /// For any other kind or key type, or if the key is absent.
    #[doc(alias = "MapIndex")]
    pub fn entry<K: 'static>(self, key: &K) -> Result<Self, ReflectError> {
        self.check_key::<K>()?;
        // SAFETY: `check_key` found `K` to be the map's key type.
        unsafe { self.lookup((&raw const *key).cast()) }.ok_or(Cause::NoKey.into())
    }

    pub(super) fn check_key<K: 'static>(self) -> Outcome<()> {
        let Some(Structure::Map(it)) = self.underlying().structure() else { return self.wrong_kind("entry") };
        Self { private: false, ..self.part((it.key)(), ptr::null()) }.check_type::<K>("entry")
    }

    /// # Safety
    /// If the value is a map, `key` points to a value of its key type.
    pub(super) unsafe fn lookup(self, key: *const ()) -> Option<Self> {
        let this = self.underlying();
        let Structure::Map(it) = this.structure()? else { return None };
        // SAFETY: the function is that of the value's type (invariant 8), and the caller vouches for the key.
        unsafe { (it.get)(this.data, key) }.map(|value| this.part((it.element)(), value))
    }

    /// What a pointer, an option, an interface value or a cell holds. `None` and nil hold nil.
    ///
    /// # Errors
    /// For any other kind, or for a cell that cannot be read: see [`open_cells`](Self::open_cells).
    pub fn elem(self) -> Result<Self, ReflectError> {
        let this = self.underlying();
        let part = match this.structure() {
            Some(Structure::Pointer { to, .. } | Structure::Optional(to)) => {
                // SAFETY: the function is that of the value's type (invariant 8).
                unsafe { (to.get)(this.data) }.map(|data| ((to.element)(), data))
            }
            Some(Structure::Interface(it)) => {
                // SAFETY: as above.
                unsafe { (it.get)(this.data) }.map(|(inner, data)| (inner, data.cast_const()))
            }
            Some(Structure::Cell { element, open }) => {
                let cells = this.cells.ok_or(Cause::ClosedCell)?;
                // SAFETY: as above, and `cells` is dropped before the value that it was opened on.
                Some((element(), cells.keep(unsafe { open(this.data) }.ok_or(Cause::BusyCell)?)))
            }
            _ => return self.wrong_kind("elem"),
        };
        Ok(part.map_or(Self::NIL, |(descriptor, data)| this.part(descriptor, data)))
    }

    /// The address of the value itself, which tells it from others of its type.
    #[doc(alias = "Pointer", alias = "UnsafeAddr")]
    #[must_use]
    pub fn address(self) -> usize {
        self.data.addr()
    }
}
