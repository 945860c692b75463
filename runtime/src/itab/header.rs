//! An itab in memory: a header, and the slots behind it.

use crate::descriptor::Descriptor;
use crate::descriptor::capability::Capabilities;
use crate::descriptor::interface::{EMPTY, InterfaceInfo};
use crate::method_set::entry::Slot;
use alloc::alloc::{alloc, handle_alloc_error};
use core::alloc::Layout;
use core::any::TypeId;
use core::ptr::NonNull;
use core::slice;

/// What the fast paths need of the descriptor is repeated here, one load closer.
#[derive(Clone, Copy)]
pub(crate) struct Header {
    pub id: TypeId,
    pub descriptor: &'static Descriptor,
    /// The interface whose slots it has, so that its address tells what they mean.
    pub interface: fn() -> TypeId,
    /// An owned value of the type lies in the interface value itself.
    pub inline: bool,
    /// Dropping an owned value has something to do.
    pub needs_cleanup: bool,
    pub nil: bool,
    /// The slots are the trait's own methods, which check its contracts themselves.
    pub nominal: bool,
    pub slots: u16,
    /// The type's index among those of a closed interface (invariant 14), or one of the two constants.
    pub member: u16,
}

pub(crate) const NIL_MEMBER: u16 = u16::MAX;
pub(crate) const NO_MEMBER: u16 = u16::MAX - 1;

impl Header {
    pub const fn new(id: TypeId, descriptor: &'static Descriptor, interface: &InterfaceInfo) -> Self {
        let inline = fits_inline(descriptor.layout);
        let needs_cleanup = !inline || descriptor.drop.is_some();
        let (interface, slots, member) = (interface.id, interface.slots, NO_MEMBER);
        Self { id, descriptor, interface, inline, needs_cleanup, nil: false, nominal: false, slots, member }
    }

    pub const fn nil(interface: &InterfaceInfo) -> Self {
        struct Nil;
        let descriptor = const { &Descriptor::opaque::<Nil>(Capabilities::NONE) };
        Self { nil: true, member: NIL_MEMBER, ..Self::new(TypeId::of::<Nil>(), descriptor, interface) }
    }
}

/// An owned value lies in the interface value itself if it fits in two words.
pub(super) const fn fits_inline(layout: Layout) -> bool {
    layout.size() <= size_of::<[*mut (); 2]>() && layout.align() <= align_of::<*mut ()>()
}

/// There may be more room than slots.
#[repr(C)]
pub(super) struct Itab<const ROOM: usize> {
    pub header: Header,
    pub slots: [Slot; ROOM],
}

impl<const ROOM: usize> Itab<ROOM> {
    pub const fn erase(&'static self) -> ItabRef {
        ItabRef(NonNull::from_ref(self).cast())
    }
}

/// Points to a header and the slots behind it, which never change and are never freed.
#[derive(Clone, Copy)]
pub struct ItabRef(pub(super) NonNull<Header>);

impl ItabRef {
    /// That of an interface without methods.
    pub(super) const NIL: Self = const { &Itab { header: Header::nil(EMPTY), slots: [] } }.erase();

    pub(super) fn leak(descriptor: &'static Descriptor, interface: &InterfaceInfo, slots: &[Slot]) -> Self {
        assert_eq!(slots.len(), interface.slots.into());
        let (layout, _) = Layout::new::<Header>().extend(Layout::for_value(slots)).expect("an itab is small");
        // SAFETY: the layout is not empty, and has room for the header and, right behind it, the slots.
        unsafe {
            let header =
                NonNull::new(alloc(layout)).unwrap_or_else(|| handle_alloc_error(layout)).cast::<Header>();
            header.write(Header::new((descriptor.id)(), descriptor, interface));
            header.add(1).cast::<Slot>().as_ptr().copy_from_nonoverlapping(slots.as_ptr(), slots.len());
            Self(header)
        }
    }

    /// For a descriptor, which cannot name this type.
    pub(crate) fn erased(self) -> NonNull<()> {
        self.0.cast()
    }

    /// # Safety
    /// It is the result of `erased`.
    pub(crate) unsafe fn from_erased(itab: NonNull<()>) -> Self {
        Self(itab.cast())
    }

    #[inline(always)]
    pub(crate) const fn header(self) -> &'static Header {
        // SAFETY: an itab lives for good.
        unsafe { self.0.as_ref() }
    }

    #[inline(always)]
    pub(crate) const fn first_slot(self) -> NonNull<Slot> {
        // SAFETY: the slots follow the header, whose alignment is at least theirs.
        unsafe { self.0.add(1).cast() }
    }

    pub(crate) const fn slots(self) -> &'static [Slot] {
        // SAFETY: the header has the count.
        unsafe { slice::from_raw_parts(self.first_slot().as_ptr(), self.header().slots as usize) }
    }

    #[inline(always)]
    pub(crate) fn address(self) -> usize {
        self.0.addr().get()
    }

    /// The descriptor, unless this is the itab of nil.
    #[inline]
    pub(crate) fn descriptor(self) -> Option<&'static Descriptor> {
        let header = self.header();
        (!header.nil).then_some(header.descriptor)
    }
}

// SAFETY: an itab is constant data.
unsafe impl Send for ItabRef {}
// SAFETY: as for `Send`.
unsafe impl Sync for ItabRef {}
