//! A place that may be changed, and the values that are put into one.

use super::{Place, Refusal};
use crate::descriptor::structure::{Busy, Structure};
use crate::descriptor::{Describe, Descriptor, PutFn};
use crate::method_set::owner::Owner;
use crate::method_set::receiver::Receiver;
use core::marker::PhantomData;
use core::ptr;

impl Place<'_> {
    /// Lends the target of a `Ptr` or a `SyncPtr` that is not nil.
    pub fn lend_cell_content<R>(self, write: impl FnOnce(PlaceMut<'_>) -> R) -> Option<Result<R, Busy>> {
        let Structure::CellPointer(it) = self.structure() else { return None };
        let (mut write, mut result) = (Some(write), None);
        let mut lend = |data: *mut ()| {
            let place = Place { descriptor: (it.element)(), data, cells: None, ..self };
            result = write.take().map(|write| write(PlaceMut(place, PhantomData)));
        };
        // SAFETY: the function is that of the value's type. It lends the target exclusively.
        unsafe { (it.write)(self.data, &mut lend) }?.map(|()| result).transpose()
    }
}

/// A value that its owner has given up. It leaks unless it is put somewhere within `'a`.
pub(crate) struct Loose<'a>(&'static Descriptor, Owner, PhantomData<&'a mut ()>);

impl Loose<'_> {
    /// # Safety
    /// The value is of this type, which is `'static`, and stays where it is for the lifetime.
    pub unsafe fn new(descriptor: &'static Descriptor, owner: Owner) -> Self {
        Self(descriptor, owner, PhantomData)
    }

    fn of_type(self, wanted: Describe) -> Option<Owner> {
        self.0.same_type(wanted()).then_some(self.1)
    }
}

/// A [`Place`] that is borrowed exclusively: by exclusive steps, or from a cell.
pub(crate) struct PlaceMut<'a>(Place<'a>, PhantomData<&'a mut ()>);

impl<'a> PlaceMut<'a> {
    /// # Safety
    /// The place may be mutated for `'a`.
    pub unsafe fn new(place: Place<'a>) -> Self {
        Self(place, PhantomData)
    }

    fn step(place: Option<Place<'a>>) -> Option<Self> {
        place.map(|place| Self(place, PhantomData))
    }

    pub fn shared(&self) -> Place<'_> {
        self.0
    }

    pub fn reborrow(&mut self) -> PlaceMut<'_> {
        PlaceMut(self.0, PhantomData)
    }

    pub fn get<T: 'static>(self) -> Option<&'a mut T> {
        let Place { descriptor, data, borrows, misaligned, .. } = self.0;
        // SAFETY: the value is an aligned `T`, and `self` gives up its exclusive borrow.
        (!borrows && !misaligned && descriptor.is::<T>()).then(|| unsafe { &mut *data.cast_mut().cast() })
    }

    pub fn call<A: 'static, R: 'static>(&mut self, name: &str, arguments: &mut [A]) -> Result<R, Refusal> {
        // SAFETY: the place may be mutated.
        unsafe { self.0.call_as(Receiver::Unique, name, arguments) }
    }

    pub fn field(self, index: usize) -> Option<Self> {
        Self::step(self.0.field(index).map(|(_, place)| place))
    }

    pub fn item(self, index: usize) -> Option<Self> {
        let Structure::Sequence(it) = self.0.structure() else { return None };
        // SAFETY: the function is that of the value's type, which may be mutated.
        Self::step(self.0.part((it.element)(), unsafe { it.get_mut?(self.0.data.cast_mut(), index) }))
    }

    pub fn entry(self, key: Place<'_>) -> Option<Self> {
        let Structure::Map(it) = self.0.structure() else { return None };
        let get_mut = it
            .get_mut
            .filter(|_| !key.misaligned && Place { descriptor: (it.key)(), ..self.0 }.is_like(key))?;
        // SAFETY: as in `item`, and the key is one of the map's.
        Self::step(self.0.part((it.element)(), unsafe { get_mut(self.0.data.cast_mut(), key.data) }))
    }

    pub fn content(self) -> Option<Self> {
        Self::step(match self.0.structure() {
            Structure::Pointer { to, .. } | Structure::Optional(to) => {
                // SAFETY: as in `item`.
                self.0.part((to.element)(), unsafe { to.get_mut?(self.0.data.cast_mut()) })
            }
            Structure::Interface(it) if it.mutable => self.0.content(),
            _ => None,
        })
    }

    /// Its address, if its type is `'static` and a reference to it may exist.
    fn whole(&mut self) -> Option<*mut ()> {
        (!self.0.borrows && !self.0.misaligned).then_some(self.0.data.cast_mut())
    }

    /// Exchanges two values of one type.
    pub fn swap(&mut self, mut other: PlaceMut<'_>) -> Option<()> {
        let (ours, theirs) = self.whole().zip(other.whole()).filter(|_| self.0.is_like(other.0))?;
        // SAFETY: both are values of one type, and each is borrowed exclusively.
        unsafe {
            ptr::swap_nonoverlapping::<u8>(ours.cast(), theirs.cast(), self.0.descriptor.layout.size())
        };
        Some(())
    }

    /// Appends to a sequence, or gives an option or a pointer a new target.
    pub fn put(&mut self, item: Loose<'_>) -> Option<()> {
        let (element, put): (Describe, PutFn) = self.0.structure().put()?;
        // SAFETY: the function is that of the value's type, which may be mutated, and the item is one of its.
        unsafe { put(self.whole()?, item.of_type(element)?) };
        Some(())
    }

    pub fn insert(&mut self, key: Loose<'_>, value: Loose<'_>) -> Option<()> {
        let Structure::Map(it) = self.0.structure() else { return None };
        // SAFETY: as in `put`.
        unsafe { (it.insert)(self.whole()?, key.of_type(it.key)?, value.of_type(it.element)?) };
        Some(())
    }
}
