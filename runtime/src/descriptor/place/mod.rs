//! A pointer paired with its descriptor. Every function in a descriptor is called from here, so that
//! reflection, comparing and printing are safe code.

pub mod unique;

use super::capability::{Capabilities, Operation, Outcome};
use super::probe::Findings;
use super::structure::{Busy, Field, OpenCell, Structure};
use super::ty::Type;
use super::{Descriptor, Element, Part};
use crate::method_set::receiver::Receiver;
use crate::method_set::table::Selection;
use alloc::string::String;
use alloc::vec::Vec;
use core::any::type_name;
use core::cell::RefCell;
use core::fmt::{Debug, Display};
use core::hash::Hasher;

/// Invariant 8: `data` points to a value of the descriptor's type, which is borrowed for `'a`.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    descriptor: &'static Descriptor,
    data: *const (),
    /// Its type may not be `'static`, so its id proves nothing.
    borrows: bool,
    /// It lies in a packed struct, so no reference to it may exist.
    misaligned: bool,
    /// If it is there, it is dropped before the value.
    cells: Option<&'a Cells>,
}

/// Reads the value with the first type whose size it has, widened.
macro_rules! scalar_readers {
    ($($name:ident -> $wide:ty, $structure:ident: $($ty:ty),*;)*) => { $(
        #[inline]
        pub fn $name(self) -> Option<$wide> {
            let Structure::$structure = self.descriptor.structure else { return None };
            $(if self.descriptor.layout.size() == size_of::<$ty>() {
                // SAFETY: structure and size identify the type (invariant 1), which may be misaligned.
                return Some(unsafe { self.data.cast::<$ty>().read_unaligned() }.into());
            })*
            None
        }
    )* };
}

impl<'a> Place<'a> {
    /// # Safety
    /// `data` points to an aligned value of the type, which is `'static` and borrowed for `'a`.
    #[inline]
    pub unsafe fn stored(descriptor: &'static Descriptor, data: *const ()) -> Self {
        Self { descriptor, data, borrows: false, misaligned: false, cells: None }
    }

    #[inline]
    pub fn of<T: Element>(value: &'a T) -> Self {
        let data = (&raw const *value).cast();
        Self { descriptor: T::DESCRIPTOR, data, borrows: true, misaligned: false, cells: None }
    }

    /// Takes a reference to a reference, so that `T` may be unsized.
    #[inline]
    pub fn foreign<T: ?Sized, F: Findings<&'a T>>(value: &'a &'a T) -> Self {
        let descriptor =
            const { &Descriptor { name: type_name::<T>, ..Descriptor::opaque::<&'a T>(F::CAPABILITIES) } };
        Self { descriptor, data: (&raw const *value).cast(), ..Self::of(&()) }
    }

    /// Nothing is known of it but its type.
    pub fn opaque<T: 'static>(value: &'a T) -> Self {
        let descriptor = const { &Descriptor::opaque::<T>(Capabilities::NONE) };
        Self { descriptor, data: (&raw const *value).cast(), borrows: false, ..Self::of(&()) }
    }

    #[inline]
    pub fn descriptor(self) -> &'static Descriptor {
        self.descriptor
    }

    #[inline]
    pub fn data(self) -> *const () {
        self.data
    }

    pub fn borrows(self) -> bool {
        self.borrows
    }

    pub fn is_misaligned(self) -> bool {
        self.misaligned
    }

    /// The structure, as far as it may be used here.
    #[inline]
    pub fn structure(self) -> &'static Structure {
        use Structure::{Bool, Char, Float, Int, Newtype, Struct, Uint};
        let structure = &self.descriptor.structure;
        let needs_no_reference =
            || matches!(structure, Bool | Char | Int | Uint | Float | Struct(_) | Newtype(_));
        if !self.misaligned || needs_no_reference() { structure } else { &Structure::Opaque }
    }

    /// The capabilities, as far as they may be used here.
    #[inline]
    pub fn capabilities(self) -> &'static Capabilities {
        if self.misaligned { &Capabilities::NONE } else { &self.descriptor.capabilities }
    }

    /// Whether both are known to be of one type.
    #[inline]
    pub fn is_like(self, other: Place<'_>) -> bool {
        !self.borrows && !other.borrows && self.descriptor.same_type(other.descriptor)
    }

    /// The same value with the descriptor of `other`, if that is of its type.
    pub fn described_as(self, other: Place<'_>) -> Self {
        if self.is_like(other) { Self { descriptor: other.descriptor, ..self } } else { self }
    }

    pub fn get<T: 'static>(self) -> Option<&'a T> {
        // SAFETY: the value is an aligned `T`, and is borrowed for `'a`.
        (!self.borrows && !self.misaligned && self.descriptor.is::<T>())
            .then(|| unsafe { &*self.data.cast() })
    }

    scalar_readers! {
        as_bool -> bool, Bool: bool;
        as_char -> char, Char: char;
        as_int -> i128, Int: i32, i64, i8, i16, i128;
        as_uint -> u128, Uint: u64, u32, u8, u16, u128;
        as_float -> f64, Float: f64, f32;
    }

    #[inline]
    pub fn as_str(self) -> Option<&'a str> {
        let Structure::Str(text) = self.structure() else { return None };
        // SAFETY: the function is that of the value's type, which is borrowed for `'a`.
        Some(unsafe { &*text(self.data) })
    }

    /// A value that this one holds or points to, at an aligned address.
    fn part(self, descriptor: &'static Descriptor, part: Part) -> Option<Self> {
        part.map(|data| Self { descriptor, data: data.as_ptr(), misaligned: false, ..self })
    }

    pub fn variant_index(self) -> Option<usize> {
        let Structure::Enum(it) = self.structure() else { return None };
        // SAFETY: the function is that of the value's type.
        Some(unsafe { (it.locate)(self.data, 0) }.0)
    }

    /// The fields of a struct, or of the present variant of an enum.
    #[inline]
    pub fn fields(self) -> Option<&'static [Field]> {
        match self.structure() {
            Structure::Struct(fields) | Structure::Newtype(fields) => Some(fields),
            Structure::Enum(it) => Some(it.variants[self.variant_index()?].fields),
            _ => None,
        }
    }

    pub fn field(self, index: usize) -> Option<(&'static Field, Self)> {
        let field = self.fields()?.get(index)?;
        let offset = match self.structure() {
            // Only the distance is used, so that the result keeps the permissions of `data`.
            // SAFETY: the function is that of the value's type.
            Structure::Enum(it) => unsafe { (it.locate)(self.data, index) }.1.addr() - self.data.addr(),
            _ => field.offset,
        };
        let descriptor = field.descriptor();
        let (align, outer) = (descriptor.layout.align(), self.descriptor.layout.align());
        let misaligned = align > 1 && (self.misaligned || outer < align || !offset.is_multiple_of(align));
        Some((field, Self { descriptor, data: self.data.wrapping_byte_add(offset), misaligned, ..self }))
    }

    /// The number of elements of a sequence or a map.
    pub fn len(self) -> Option<usize> {
        let len = match self.structure() {
            Structure::Sequence(it) => it.len,
            Structure::Map(it) => it.len,
            _ => return None,
        };
        // SAFETY: the function is that of the value's type.
        Some(unsafe { len(self.data) })
    }

    pub fn item(self, index: usize) -> Option<Self> {
        let Structure::Sequence(it) = self.structure() else { return None };
        // SAFETY: the function is that of the value's type.
        self.part((it.element)(), unsafe { (it.get)(self.data, index) })
    }

    /// The items of a sequence, in linear time.
    pub fn items(self) -> Option<Items<'a>> {
        let Structure::Sequence(it) = self.structure() else { return None };
        let Some(for_each) = it.for_each else { return Some(Items::Indexed(self, 0)) };
        let mut items = Vec::new();
        // SAFETY: the function is that of the value's type.
        unsafe {
            for_each(self.data, &mut |data| items.push(Self { descriptor: (it.element)(), data, ..self }))
        };
        Some(Items::Listed(items.into_iter()))
    }

    pub fn entries(self) -> Option<Vec<(Self, Self)>> {
        let Structure::Map(it) = self.structure() else { return None };
        let (mut entries, at) = (Vec::new(), |descriptor, data| Self { descriptor, data, ..self });
        let mut collect = |key, value| entries.push((at((it.key)(), key), at((it.element)(), value)));
        // SAFETY: the function is that of the value's type.
        unsafe { (it.for_each)(self.data, &mut collect) };
        Some(entries)
    }

    /// The value of a map for this key, if that is of the key type.
    pub fn entry(self, key: Place<'_>) -> Option<Self> {
        let Structure::Map(it) = self.structure() else { return None };
        let fits = !key.misaligned && Self { descriptor: (it.key)(), ..self }.is_like(key);
        // SAFETY: the function is that of the value's type, and the key is one of the map's.
        self.part((it.element)(), fits.then(|| unsafe { (it.get)(self.data, key.data) })?)
    }

    /// Calls `read` with a place from which `cell_content` looks into cells.
    pub fn open_cells<R>(self, read: impl FnOnce(Place<'_>) -> R) -> R {
        read(Place { cells: Some(&Cells(RefCell::default())), ..self })
    }

    pub fn opens_cells(self) -> bool {
        self.cells.is_some()
    }

    /// What a pointer, an option or an interface value holds.
    pub fn content(self) -> Option<Self> {
        match self.structure() {
            Structure::Pointer { to, .. } | Structure::Optional(to) => {
                // SAFETY: the function is that of the value's type.
                self.part((to.element)(), unsafe { (to.get)(self.data) })
            }
            // SAFETY: as above. What an interface value holds is aligned and `'static`.
            Structure::Interface(it) => unsafe {
                (it.get)(self.data).map(|(ty, data)| Self { cells: self.cells, ..Self::stored(ty, data) })
            },
            _ => None,
        }
    }

    /// What a cell holds, or a `Ptr` or `SyncPtr` that is not nil, if this place opens cells.
    pub fn cell_content(self) -> Option<Result<Self, Busy>> {
        let cells = self.cells?;
        // SAFETY: the function is that of the value's type, and the guards are dropped before the value.
        let (element, guard) = unsafe {
            match self.structure() {
                Structure::Cell { element, open } => (element, open(self.data).ok_or(Busy::InUse)),
                Structure::CellPointer(it) => (&it.element, (it.read)(self.data)?),
                _ => return None,
            }
        };
        let keep = |guard| cells.0.borrow_mut().push_mut(guard).0.content();
        Some(guard.map(keep).map(|data| Self { descriptor: element(), data, ..self }))
    }

    /// Where a `Ptr` or a `SyncPtr` points, which is zero for nil.
    pub fn cell_address(self) -> Option<usize> {
        let Structure::CellPointer(it) = self.structure() else { return None };
        // SAFETY: the function is that of the value's type.
        Some(unsafe { (it.address)(self.data) })
    }

    /// Calls the interface's own `fn(&self) -> String` of this name, on an interface value.
    pub fn interface_text(self, name: &str) -> Option<String> {
        let Structure::Interface(it) = self.structure() else { return None };
        // SAFETY: the function is that of the value's type.
        unsafe { (it.text)(self.data, name) }
    }

    /// Compares by the `==` of `self`, if it has one and both are of one type.
    #[inline]
    pub fn equals(self, other: Place<'_>) -> Option<Outcome<bool>> {
        let eq = self.capabilities().eq.filter(|_| self.is_like(other) && !other.misaligned)?;
        // SAFETY: both are aligned values of the function's type.
        Some(unsafe { eq(self.data, other.data) })
    }

    pub fn hash(self, state: &mut dyn Hasher) -> Outcome<()> {
        let hash = self.capabilities().hash.ok_or(Operation::Hash.unsupported(Type(self.descriptor)))?;
        // SAFETY: the function is that of the value's type.
        unsafe { (hash.one)(self.data, state) }
    }

    pub fn display(self) -> Option<&'a dyn Display> {
        // SAFETY: the vtable is that of the value's type, which is borrowed for `'a`.
        self.descriptor
            .own_display()
            .filter(|_| !self.misaligned)
            .map(|vtable| unsafe { &*vtable.attach::<dyn Display>(self.data) })
    }

    pub fn debug(self) -> Option<&'a dyn Debug> {
        // SAFETY: as in `display`.
        self.descriptor
            .own_debug()
            .filter(|_| !self.misaligned)
            .map(|vtable| unsafe { &*vtable.attach::<dyn Debug>(self.data) })
    }

    /// Lends the value by its own `Serialize`, if that can be run. It may be the impl for `'static` alone.
    #[cfg(feature = "serde")]
    pub fn serialize(self, write: &mut dyn FnMut(&dyn erased_serde::Serialize)) {
        if let Some(super::capability::Serialization::Own(lend)) = self.capabilities().serialize
            && !self.borrows
        {
            // SAFETY: the function is that of the value's type, which is `'static`.
            unsafe { lend(self.data, write) }
        }
    }
}

pub(crate) enum Items<'a> {
    Indexed(Place<'a>, usize),
    Listed(alloc::vec::IntoIter<Place<'a>>),
}

impl<'a> Iterator for Items<'a> {
    type Item = Place<'a>;

    fn next(&mut self) -> Option<Place<'a>> {
        match self {
            Self::Indexed(sequence, next) => sequence.item(*next).inspect(|_| *next += 1),
            Self::Listed(items) => items.next(),
        }
    }
}

/// Why a method was not called.
pub(crate) enum Refusal {
    NoMethod,
    NeedsMutable(&'static str),
    KeepsBorrow(&'static str),
    Consumes(&'static str),
    NoAdapter(&'static str),
}

impl Place<'_> {
    /// Calls a `&self` method through its adapter.
    pub fn call<A: 'static, R: 'static>(self, name: &str, arguments: &mut [A]) -> Result<R, Refusal> {
        // SAFETY: nothing is mutated.
        unsafe { self.call_as(Receiver::Shared, name, arguments) }
    }

    /// # Safety
    /// The value may be borrowed as `access` says.
    unsafe fn call_as<A: 'static, R: 'static>(
        self,
        access: Receiver,
        name: &str,
        arguments: &mut [A],
    ) -> Result<R, Refusal> {
        let Selection::Method(method, receiver) = self.descriptor.methods.select(name) else {
            return Err(Refusal::NoMethod);
        };
        match receiver {
            _ if self.borrows || self.misaligned => Err(Refusal::NoMethod),
            Receiver::Unexposed | Receiver::InRc | Receiver::InArc => Err(Refusal::NoMethod),
            Receiver::Consuming | Receiver::Uncopied => Err(Refusal::Consumes(method.name)),
            Receiver::Unique | Receiver::Frozen if receiver != access => {
                Err(Refusal::NeedsMutable(method.name))
            }
            Receiver::Lent if method.keeps_borrow() => Err(Refusal::KeepsBorrow(method.name)),
            _ => Ok(()),
        }?;
        // SAFETY: the entry is this type's method (invariant 2), and the value is aligned, `'static`
        // and may be borrowed as the receiver needs (invariant 5).
        unsafe { method.call(self.data.cast_mut(), arguments) }.ok_or(Refusal::NoAdapter(method.name))
    }
}

/// Keeps cells borrowed while their content is read.
struct Cells(RefCell<Vec<OpenCell>>);

impl Drop for Cells {
    fn drop(&mut self) {
        // A later cell may lie inside an earlier one.
        self.0.get_mut().drain(..).rev().for_each(drop);
    }
}
