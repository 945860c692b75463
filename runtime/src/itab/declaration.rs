//! What `#[interface]` says of an interface. Each trait here is implemented on `dyn Shape`.

use super::cache::Cache;
use super::header::{ItabRef, NO_MEMBER};
use super::members::{Members, Open};
use super::storage::Storage;
use crate::descriptor::capability::Capabilities;
use crate::descriptor::interface::{EMPTY, Embedded, InterfaceInfo};
use crate::method_set::entry::{Entries, Entry};
use crate::method_set::flag::{Bool, No};
use crate::method_set::path::Path;
use crate::method_set::receiver::{self, Shared};
use crate::method_set::source::MethodSet;
use crate::method_set::table::Tabled;
use core::any::TypeId;
use core::marker::PhantomData;

/// What does the interface declare?
///
/// # Safety
/// Invariant 4: `INFO` describes `Supers`, and the `Methods` of [`Declares`]. Invariant 6: `Send` and
/// `Sync` say which of them the trait implies.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an interface",
    label = "an interface can embed only other interfaces",
    note = "if the trait is your own, mark it `#[interface]`",
    note = "else remove it, list it in each type's `#[implements(traits(..))]`, and ask for it with \
            `Iface::as_trait`"
)]
#[doc(hidden)]
pub unsafe trait Declaration {
    /// The struct that users see, which has the size of the slots.
    type VTable;
    type Supers: Supers;
    type Send: Bool;
    type Sync: Bool;
    /// The most that a method, own or embedded, needs of its receiver.
    type Needs: receiver::Right;
    /// Its own list of types, or else that of the first closed interface that it embeds.
    type Members: Members;
    const INFO: &'static InterfaceInfo;
}

/// Which methods does the interface itself declare? Apart from [`Declaration`], so that most proofs skip it.
///
/// # Safety
/// Invariant 4.
#[doc(hidden)]
pub unsafe trait Declares: Declaration {
    type Methods;
}

/// What more does an interface have that is `'static`, and so can have values?
///
/// # Safety
/// Invariant 4: no other interface shares its caches unless `GENERIC` is set, and `Table` has the
/// methods of a handle to this interface.
#[doc(hidden)]
pub unsafe trait Dispatch: Declaration + 'static {
    /// A `static` in a generic impl is shared by all its instances.
    const GENERIC: bool;
    /// Gives the itab of a member by its id, if the interface is closed.
    const MEMBER: Option<FindMember> = None;
    type Table<S: Storage, P: Path>: Tabled;

    fn caches() -> &'static Caches;
}

pub type FindMember = fn(TypeId) -> Option<ItabRef>;

/// The part whose entries are the methods of `T`'s impl of the trait.
pub struct ImplOf<T>(PhantomData<T>);

/// Does `T` implement the trait, and with which code?
///
/// # Safety
/// Invariant 4: `Table` is the `InterfaceTable` of that impl.
#[doc(hidden)]
pub unsafe trait Nominal<T>: Declaration {
    type Table<P: Path>: Tabled;
    /// The `Debug` and `Display` of `T` that the trait implies.
    const FORMATS: Capabilities = Capabilities::NONE;
    /// The index that an itab of `T` carries (invariant 14).
    const INDEX: u16 = NO_MEMBER;
}

/// Do the methods of `Subject` pass the tests of the interface's own? The errors blame `T`.
///
/// # Safety
/// Invariants 4 and 5: for [`Fit`], each has the right signature and receiver.
#[diagnostic::on_unimplemented(message = "`{T}` lacks a supertrait of the interface, such as `Unpin`")]
#[doc(hidden)]
pub unsafe trait Structural<T: ?Sized, Subject, Tests = Fit> {}

/// The tests for satisfying an interface.
pub struct Fit;

/// Is it any interface but `Empty`, which pointers satisfy as any value does?
#[doc(hidden)]
pub trait NotEmpty {
    /// It has a size if the interface is closed. It has the error of a refused supertrait, which so keeps an
    /// embedder quiet too.
    type Closedness;
}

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

/// Is this trait std's, as its name says?
#[diagnostic::on_unimplemented(
    message = "this trait has the name of a plain bound, but is not std's",
    note = "to embed an interface of your own with such a name, write its path, as in `self::Display`"
)]
pub trait IsStdTrait<Std: ?Sized> {}
#[diagnostic::do_not_recommend]
impl<Std: ?Sized> IsStdTrait<Std> for Std {}

pub fn is_std_trait<Std: ?Sized, Named: ?Sized + IsStdTrait<Std>>() {}

pub type EmbeddedVTables<D> = <<D as Declaration>::Supers as Supers>::VTable;

/// One interface, with all that it embeds.
pub struct Super<D: ?Sized>(PhantomData<D>);

/// What does a tree of pairs of [`Super`] add to an interface?
///
/// # Safety
/// Only this module and `auto_traits` implement it.
pub unsafe trait Supers {
    type VTable;
    type Send: Bool;
    type Sync: Bool;
    type Needs: receiver::Right;
    type Members: Members;
    const INFO: Embedded;
    /// `Unpin`, `UnwindSafe` or `RefUnwindSafe` is among them, at any depth.
    const HAS_AUTO_TRAITS: bool;

    /// The index of the first slot of `Wanted`. The optimiser folds it to a constant.
    fn offset_of<Wanted: ?Sized + 'static>() -> Option<usize>
    where
        Self: 'static;
}

// SAFETY: no slots and no bounds.
unsafe impl Supers for () {
    type VTable = ();
    type Send = No;
    type Sync = No;
    type Needs = Shared;
    type Members = Open;
    const INFO: Embedded = Embedded::None;
    const HAS_AUTO_TRAITS: bool = false;

    #[inline(always)]
    fn offset_of<Wanted: ?Sized + 'static>() -> Option<usize> {
        None
    }
}

// SAFETY: as the declaration says.
unsafe impl<D: ?Sized + Declaration> Supers for Super<D> {
    type VTable = D::VTable;
    type Send = D::Send;
    type Sync = D::Sync;
    type Needs = D::Needs;
    type Members = D::Members;
    const INFO: Embedded = Embedded::One(D::INFO);
    const HAS_AUTO_TRAITS: bool = D::Supers::HAS_AUTO_TRAITS;

    #[inline]
    fn offset_of<Wanted: ?Sized + 'static>() -> Option<usize>
    where
        Self: 'static,
    {
        if TypeId::of::<D>() == TypeId::of::<Wanted>() {
            return Some(0);
        }
        Some(const { D::INFO.methods.len() } + D::Supers::offset_of::<Wanted>()?)
    }
}

// SAFETY: the slots of both in order, and the bounds of either.
unsafe impl<Left: Supers, Right: Supers> Supers for (Left, Right) {
    type VTable = (Left::VTable, Right::VTable);
    type Send = <Left::Send as Bool>::Or<Right::Send>;
    type Sync = <Left::Sync as Bool>::Or<Right::Sync>;
    type Needs = <Left::Needs as receiver::Right>::Max<Right::Needs>;
    type Members = <Left::Members as Members>::Or<Right::Members>;
    const INFO: Embedded = Embedded::Both(&Left::INFO, &Right::INFO);
    const HAS_AUTO_TRAITS: bool = Left::HAS_AUTO_TRAITS || Right::HAS_AUTO_TRAITS;

    #[inline]
    fn offset_of<Wanted: ?Sized + 'static>() -> Option<usize>
    where
        Self: 'static,
    {
        match Left::offset_of::<Wanted>() {
            None => Some(const { Left::INFO.slot_count() as usize } + Right::offset_of::<Wanted>()?),
            found => found,
        }
    }
}

// SAFETY: no methods.
unsafe impl<T: ?Sized, Subject, Tests> Structural<T, Subject, Tests> for () {}
// SAFETY: the bounds cover its own methods and the embedded ones.
unsafe impl<D, T: ?Sized, Subject, Tests> Structural<T, Subject, Tests> for Super<D> where
    D: ?Sized + Structural<T, Subject, Tests> + Declaration<Supers: Structural<T, Subject, Tests>>
{
}
// SAFETY: the bounds cover both.
unsafe impl<Left, Right, T: ?Sized, Subject, Tests> Structural<T, Subject, Tests> for (Left, Right)
where
    Left: Structural<T, Subject, Tests>,
    Right: Structural<T, Subject, Tests>,
{
}

/// Stands for any value of the interface `D`, as the subject of an upcast's tests.
pub struct Upcasting<D: ?Sized>(PhantomData<D>);

// SAFETY: its table is empty, and an upcast takes its slots from the source itab.
unsafe impl<D: ?Sized> MethodSet for Upcasting<D> {
    type Source = Self;
}

/// The interface without methods, which every type satisfies: Go's `interface{}`.
///
/// ```
/// use goiface::{Empty, prelude::*};
///
/// let number = 7;
/// assert_eq!(Ref::<dyn Empty>::from(&number).assert::<i32>().unwrap(), &7);
/// ```
pub trait Empty {}
impl<T: ?Sized> Empty for T {}

// SAFETY: no slots and no bounds.
unsafe impl Declaration for dyn Empty {
    type VTable = ();
    type Supers = ();
    type Send = No;
    type Sync = No;
    type Needs = Shared;
    type Members = Open;
    const INFO: &'static InterfaceInfo = EMPTY;
}

// SAFETY: no methods, and caches of its own.
unsafe impl Dispatch for dyn Empty {
    const GENERIC: bool = false;
    type Table<S: Storage, P: Path> = ();

    fn caches() -> &'static Caches {
        static CACHES: Caches = Caches::new();
        &CACHES
    }
}

// SAFETY: no slots.
unsafe impl<T> Nominal<T> for dyn Empty {
    type Table<P: Path> = ();
}

// SAFETY: no methods.
unsafe impl<T: ?Sized, Subject, Tests> Structural<T, Subject, Tests> for dyn Empty {}

// SAFETY: no methods.
unsafe impl Declares for dyn Empty {
    type Methods = ();
}

// SAFETY: no entries.
unsafe impl<T, P> Entries<ImplOf<T>, P> for dyn Empty {
    const ENTRIES: &'static [Entry] = &[];
}
