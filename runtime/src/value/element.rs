//! Interface values as parts of other values: as elements, and as embedded fields.

use super::interface::{Interface, Threads};
use super::lend::Stored;
use crate::descriptor::capability::{Capabilities, Composite};
use crate::descriptor::structure::{Dynamic, Structure};
use crate::descriptor::{Descriptor, Element};
use crate::itab::declaration::{Declaration, Dispatch, Super};
use crate::itab::link;
use crate::itab::methods::MethodsOf;
use crate::itab::storage::Access;
use crate::method_set::entry::{Code, This};
use crate::method_set::flag::Yes;
use crate::method_set::path::{Freeze, Path};
use crate::method_set::search::{Everywhere, Find};
use crate::method_set::source::{Indirect, MethodSet, NoMethods, Source, Tables};
use crate::{Iface, Mut, Ref};
use alloc::string::String;
use core::any::TypeId;
use core::marker::PhantomData;
use core::mem;

/// The methods that the interface of the value `V` declares, and not those of the dynamic type.
pub struct InterfaceMethods<V>(PhantomData<V>);

type Base<V> = <<V as Stored>::Interface as Interface>::Base;

impl<V: Stored> Source for InterfaceMethods<V> {
    type Buckets = Everywhere<Self>;
    type Pointed = NoMethods;
    type KnowsDebug = Yes;
    type KnowsDisplay = Yes;
}

impl<V: Stored> Tables for InterfaceMethods<V> {
    type Table<P: Path> = <Base<V> as Dispatch>::Table<V::Storage, P>;
}

impl<V: Stored, Name, Finding> Find<Name> for InterfaceMethods<V>
where
    MethodsOf<Super<Base<V>>>: Find<Name, Out = Finding>,
{
    type Out = Finding;
}

const fn descriptor<V: Stored + Composite>(mutable: bool) -> Descriptor {
    let get: unsafe fn(*const ()) -> _ = |value| {
        // SAFETY: the argument points to a `V` (invariant 1).
        let storage = unsafe { &*value.cast::<V>() }.storage();
        storage.itab().descriptor().map(|descriptor| (descriptor, storage.data()))
    };
    let text: unsafe fn(*const (), &str) -> _ = |value, name| {
        // SAFETY: as for `get`.
        let storage = unsafe { &*value.cast::<V>() }.storage();
        let signature = TypeId::of::<fn(This<'_>) -> String>();
        let slot = link::shared_slot(Base::<V>::INFO, storage.itab(), name, signature)?;
        // SAFETY: the slot is that of a `&self` method of the value with this signature (invariant 4).
        Some(unsafe { mem::transmute::<Code, unsafe fn(*mut ()) -> String>(slot.0)(storage.data()) })
    };
    let thread_safe = <V::Interface as Interface>::Threads::SAFE;
    Descriptor::std::<V>(
        Capabilities::composite::<V>(),
        Structure::Interface(Dynamic { get, mutable, thread_safe, text }),
    )
}

macro_rules! element {
    ($($ty:ty: $source:ty, mutable: $mutable:literal;)*) => { $(
        // SAFETY: each of the three is laid out as the handle whose methods the source has.
        unsafe impl<I: ?Sized + Interface> MethodSet for $ty {
            type Source = $source;
        }
        // SAFETY: invariant 1: the descriptor is built for `Self`.
        unsafe impl<I: ?Sized + Interface> Element for $ty {
            type Itself = Self;
            const DESCRIPTOR: &'static Descriptor = &descriptor::<Self>($mutable);
        }
    )* };
}
element! {
    Iface<I>: InterfaceMethods<Self>, mutable: true;
    Mut<'_, I>: InterfaceMethods<Self>, mutable: true;
    Ref<'_, I>: Indirect<Freeze, InterfaceMethods<Self>>, mutable: false;
}
