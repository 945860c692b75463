//! What `#[interface]` says of an interface. Each trait here is implemented on `dyn Shape`.

use super::cache::Cache;
use super::constant::{Keeps, Recipe};
use super::storage::Storage;
use crate::descriptor::capability::Capabilities;
use crate::descriptor::probe::Probe;
use crate::method_set::name::{Bool, No};
use crate::method_set::path::Path;
use crate::method_set::table::{Slot, Tabled};
use core::any::TypeId;
use core::marker::PhantomData;

/// # Safety
/// Invariant 4: `VTable` is `repr(C)`, with one [`Slot`] for each of `Methods` by index, and then
/// the `VTable` of `Supers`. Invariant 6: `Send` and `Sync` say which of them the trait implies.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an interface",
    label = "an interface can embed only other interfaces",
    note = "put `#[interface]` on the trait",
    note = "only `Send`, `Sync`, `'static`, `Debug` and `Display` may stand as plain bounds"
)]
pub unsafe trait Declaration {
    type VTable;
    type Methods;
    type Supers: Supers;
    type Send: Bool;
    type Sync: Bool;
    /// Whether a method, own or embedded, takes `&mut self`.
    type Mutates: Bool;
}

/// The part of a declaration that only a `'static` interface has.
///
/// # Safety
/// Invariant 4: `INFO` describes the declaration, no other interface shares its caches unless
/// `GENERIC` is set, and `Table` has the methods of a handle to this interface.
pub unsafe trait Dispatch: Declaration<VTable: 'static, Supers: StaticSupers> + 'static {
    const INFO: &'static InterfaceInfo;
    /// A `static` in a generic impl is shared by all its instances.
    const GENERIC: bool;
    type Table<S: Storage, P: Path>: Tabled;
    /// `Self`, which is how generic code learns that it keeps any recipe.
    type Keeper<R: Recipe<Self::VTable>>: ?Sized + Keeps<R>;

    fn caches() -> &'static Caches;
}

/// The vtable of a `T` at the end of `P`, from its impl of the trait.
///
/// # Safety
/// Invariant 4.
pub unsafe trait Nominal<T, P>: Declaration {
    const VTABLE: Self::VTable;
    /// The `Debug` and `Display` of `T` that the trait implies.
    const FORMATS: Capabilities = Capabilities::NONE;
}

/// The methods of `Source`, which belongs to `T`, satisfy the interface.
///
/// # Safety
/// Invariants 4 and 5: each slot is that of a method with the right signature and receiver.
pub unsafe trait Structural<T: ?Sized, Source>: Declaration {
    const OWN: &'static [Slot];
    const VTABLE: Self::VTable;
}

/// Each method of the interface is declared as `Source`, which belongs to `T`, has it.
pub trait AgreesWith<T: ?Sized, Source> {}

/// Every interface but `Empty`, which pointers satisfy as any value does.
pub trait NotEmpty {}

pub struct Caches {
    pub(super) assertions: Cache,
    pub(super) upcasts: Cache,
}

impl Caches {
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self { assertions: Cache::new(), upcasts: Cache::new() }
    }
}

pub struct Requirement {
    pub name: &'static str,
    pub signature: TypeId,
    pub mutates: bool,
    pub optional: bool,
}

pub struct InterfaceInfo {
    pub id: TypeId,
    pub name: fn() -> &'static str,
    pub methods: &'static [Requirement],
    pub embedded: Embedded,
    pub needs_debug: bool,
    pub needs_display: bool,
}

impl InterfaceInfo {
    /// Visits this interface and all that it embeds, in the order of their slots.
    pub(crate) fn for_each(&'static self, visit: &mut dyn FnMut(&'static Self)) {
        visit(self);
        self.embedded.for_each(visit);
    }
}

pub enum Embedded {
    One(&'static InterfaceInfo),
    Many(&'static [Embedded]),
}

impl Embedded {
    fn for_each(&self, visit: &mut dyn FnMut(&'static InterfaceInfo)) {
        match self {
            Self::One(interface) => interface.for_each(visit),
            Self::Many(all) => all.iter().for_each(|embedded| embedded.for_each(visit)),
        }
    }
}

pub const fn embedded_in<D: ?Sized + Dispatch>() -> Embedded {
    D::Supers::INFO
}

pub type EmbeddedVTables<D> = <<D as Declaration>::Supers as Supers>::VTable;

impl<D: ?Sized + Declaration> Probe<Super<D>> {
    pub const __GOIFACE_IS_INTERFACE: bool = true;
}

#[diagnostic::on_unimplemented(
    message = "this trait has the name of a plain bound, but is not std's",
    note = "to embed an interface of your own with such a name, write its path, as in `self::Display`"
)]
pub trait IsStdTrait<Std: ?Sized> {}
#[diagnostic::do_not_recommend]
impl<Std: ?Sized> IsStdTrait<Std> for Std {}

pub fn is_std_trait<Std: ?Sized, Named: ?Sized + IsStdTrait<Std>>() {}

/// One embedded interface.
pub struct Super<D: ?Sized>(PhantomData<D>);

#[repr(C)]
pub struct Both<Left, Right>(Left, Right);

/// A tree of pairs of [`Super`].
///
/// # Safety
/// Only this module implements it.
pub unsafe trait Supers {
    type VTable;
    type Send: Bool;
    type Sync: Bool;
    type Mutates: Bool;
}
// SAFETY: no slots and no bounds.
unsafe impl Supers for () {
    type VTable = ();
    type Send = No;
    type Sync = No;
    type Mutates = No;
}
// SAFETY: as the declaration says.
unsafe impl<D: ?Sized + Declaration> Supers for Super<D> {
    type VTable = D::VTable;
    type Send = D::Send;
    type Sync = D::Sync;
    type Mutates = D::Mutates;
}
// SAFETY: the slots of both in order, and the bounds of either.
unsafe impl<Left: Supers, Right: Supers> Supers for (Left, Right) {
    type VTable = Both<Left::VTable, Right::VTable>;
    type Send = <Left::Send as Bool>::Or<Right::Send>;
    type Sync = <Left::Sync as Bool>::Or<Right::Sync>;
    type Mutates = <Left::Mutates as Bool>::Or<Right::Mutates>;
}

/// The vtables of the embedded interfaces, made the way that `How` says.
///
/// # Safety
/// Only this module implements it.
pub unsafe trait SuperVTables<How>: Supers {
    const VTABLE: Self::VTable;
}
pub struct Nominally<T, P>(PhantomData<(T, P)>);
pub struct Structurally<T: ?Sized, Source>(PhantomData<(Source, T)>);

// SAFETY: no slots.
unsafe impl<How> SuperVTables<How> for () {
    const VTABLE: () = ();
}
// SAFETY: `Nominal` vouches for it.
unsafe impl<D: ?Sized + Nominal<T, P>, T, P> SuperVTables<Nominally<T, P>> for Super<D> {
    const VTABLE: D::VTable = D::VTABLE;
}
// SAFETY: `Structural` vouches for it.
unsafe impl<D: ?Sized + Structural<T, Source>, T: ?Sized, Source> SuperVTables<Structurally<T, Source>>
    for Super<D>
{
    const VTABLE: D::VTable = D::VTABLE;
}
// SAFETY: both halves are made the same way.
unsafe impl<Left: SuperVTables<How>, Right: SuperVTables<How>, How> SuperVTables<How> for (Left, Right) {
    const VTABLE: Self::VTable = Both(Left::VTABLE, Right::VTABLE);
}

impl<T: ?Sized, Source> AgreesWith<T, Source> for () {}
impl<D: ?Sized + AgreesWith<T, Source>, T: ?Sized, Source> AgreesWith<T, Source> for Super<D> {}
impl<Left: AgreesWith<T, Source>, Right: AgreesWith<T, Source>, T: ?Sized, Source> AgreesWith<T, Source>
    for (Left, Right)
{
}

/// Only this crate can name the trait.
pub trait StaticSupers: Supers {
    const INFO: Embedded;

    /// Where the vtable of `Wanted` starts, in bytes. The optimiser folds it to a constant.
    fn offset_of<Wanted: ?Sized + 'static>() -> Option<usize>;
}
impl StaticSupers for () {
    const INFO: Embedded = Embedded::Many(&[]);

    #[inline(always)]
    fn offset_of<Wanted: ?Sized + 'static>() -> Option<usize> {
        None
    }
}
impl<D: ?Sized + Dispatch> StaticSupers for Super<D> {
    const INFO: Embedded = Embedded::One(D::INFO);

    #[inline]
    fn offset_of<Wanted: ?Sized + 'static>() -> Option<usize> {
        if TypeId::of::<D>() == TypeId::of::<Wanted>() {
            return Some(0);
        }
        let own = size_of::<D::VTable>() - size_of::<EmbeddedVTables<D>>();
        Some(own + D::Supers::offset_of::<Wanted>()?)
    }
}
impl<Left: StaticSupers, Right: StaticSupers> StaticSupers for (Left, Right) {
    const INFO: Embedded = Embedded::Many(&[Left::INFO, Right::INFO]);

    #[inline]
    fn offset_of<Wanted: ?Sized + 'static>() -> Option<usize> {
        match Left::offset_of::<Wanted>() {
            None => Some(size_of::<Left::VTable>() + Right::offset_of::<Wanted>()?),
            found => found,
        }
    }
}
