//! Interface values as parts of other values: as elements, and as embedded fields.

use crate::descriptor::capability::Composite;
use crate::descriptor::structure::{Dynamic, Entrance, Structure};
use crate::descriptor::{Descriptor, element, erased, making};
use crate::interface::handle::{Handle, Threads};
use crate::itab::declaration::{Declaration, Dispatch, NotEmpty, Super, Supers};
use crate::itab::header::ItabRef;
use crate::itab::methods::MethodsOf;
use crate::itab::storage::Access;
use crate::itab::{constant, link};
use crate::method_set::flag::Yes;
use crate::method_set::hiding::LeadsToMethods;
use crate::method_set::path::{Freeze, Path};
use crate::method_set::search::{Everywhere, Find};
use crate::method_set::source::{Hiding, Indirect, Source, Tables};
use crate::value::held::Stored;
use crate::{Element, Iface, Implements, Interface, Mut, Ref};
use core::marker::PhantomData;

/// The methods that the interface of the value `V` declares, and not those of the dynamic type.
pub struct InterfaceMethods<V>(PhantomData<V>);

type Base<V> = <<V as Stored>::Interface as Interface>::Base;

impl<V: Stored> Source for InterfaceMethods<V> {
    type Buckets = Everywhere<Self>;
    type Pointed = Hiding<Self>;
    type KnowsDebug = Yes;
    type KnowsDisplay = Yes;
}

impl<V: Stored> LeadsToMethods for InterfaceMethods<V> where Base<V>: NotEmpty {}

impl<V: Stored> Tables for InterfaceMethods<V> {
    type Table<P: Path> = <Base<V> as Dispatch>::Table<V::Storage, P>;
}

impl<V: Stored, Name, Finding> Find<Name> for InterfaceMethods<V>
where
    MethodsOf<Super<Base<V>>>: Find<Name, Out = Finding>,
{
    type Out = Finding;
}

const fn entrance<I: ?Sized + Interface>() -> Entrance {
    Entrance {
        itab: |ty| {
            ty.map_or(Some(constant::nil::<I::Base>()), link::assert_described::<I::Base>)
                .map(ItabRef::erased)
        },
        needs_threads: I::Threads::EITHER,
        needs_auto_traits: Super::<I::Base>::HAS_AUTO_TRAITS,
    }
}

const fn descriptor<V: Stored + Composite + Element + Default>(
    mutable: bool,
    entrance: Option<Entrance>,
) -> Descriptor {
    let get = erased::read::<V, _>(|value| {
        let storage = value.storage();
        storage.itab().descriptor().map(|descriptor| (descriptor, storage.data()))
    });
    let text = erased::text::<V>(|value, name| Handle::<V::Interface, _>::text(value.storage(), name));
    let thread_safe = <V::Interface as Interface>::Threads::SAFE;
    Descriptor::std::<V>(
        erased::composite::<V>().or_default(Some(making::default_fn::<V>())),
        Structure::Interface(Dynamic {
            interface: Base::<V>::INFO,
            get,
            mutable,
            thread_safe,
            text,
            entrance,
        }),
    )
}

// Each of the three is laid out as the handle whose methods the source has.
element!(
    [I: ?Sized + Interface] Iface<I>, InterfaceMethods<Self>, descriptor::<Self>(true, Some(entrance::<I>()))
);
element!([I: ?Sized + Interface] Mut<'_, I>, InterfaceMethods<Self>, descriptor::<Self>(true, None));
element!(
    [I: ?Sized + Interface] Ref<'_, I>, Indirect<Freeze, InterfaceMethods<Self>>,
    descriptor::<Self>(false, None)
);

/// Can an interface value be stored in another? None can. The question hangs on `()`, since only then does
/// rustc show its message.
#[diagnostic::on_unimplemented(
    message = "`{Value}` is an interface value already: write `any!(value)` for an `Any`, or \
               `value.upcast()` for another interface"
)]
pub trait Nests<Value> {}

impl<I: ?Sized + Interface> Implements for Iface<I> where (): Nests<Self> {}
