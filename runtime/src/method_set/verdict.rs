//! Judges what [`Resolve`](super::promotion::Resolve) found against what an interface wants.
//!
//! Each fault fails exactly one test here. `#[interface]` wraps each test, for each method, in a
//! trait of its own that carries the message.

use super::block::{Entries, Method, Missing, Shared, Unexposed, Unique};
use super::name::{Bool, No, Yes};
use super::path::{Freeze, Path, Root};
use super::promotion::{At, Hit, Site, Tie};
use super::table::Slot;
use core::marker::PhantomData;

/// Implemented by the tests that pass.
pub trait Passes {}

macro_rules! tests {
    ($($test:ident: $rule:ident<$($argument:ident),*>;)*) => { $(
        pub struct $test<Found, $($argument),*>(PhantomData<(Found, $($argument),*)>);
        impl<Found: $rule<$($argument),*>, $($argument),*> Passes for $test<Found, $($argument),*> {}
    )* };
}
tests! {
    AmbiguityTest: IsUnambiguous<>;
    ReceiverTest: Receives<Wanted>;
    SignatureTest: HasSignature<Wanted>;
    AgreementTest: Agrees<Recv, Sig>;
    SameTypeTest: IsSame<Other>;
}

pub struct PresenceTest<FoundAndExcused, Optional>(PhantomData<(FoundAndExcused, Optional)>);
impl<Found: IsPresent<Optional, Excused>, Excused, Optional> Passes
    for PresenceTest<(Found, Excused), Optional>
{
}

/// What was found, without the name, site and path that no test needs and no error should show.
pub trait Summarise {
    type Out;
}
impl Summarise for Missing {
    type Out = Missing;
}
impl<Depth> Summarise for At<Depth, Tie> {
    type Out = At<(), Tie>;
}
impl<Depth, Name, Recv, Sig, const INDEX: usize, Optional, S, P: Path> Summarise
    for At<Depth, Hit<Method<Name, Recv, Sig, INDEX, Optional>, S, P>>
{
    type Out = At<(), Hit<Method<(), Recv, Sig, 0, Optional>, (), <P::Shared as Bool>::If<Freeze, Root>>>;
}

pub trait IsSame<Other> {}
impl<A> IsSame<A> for A {}

/// `Optional` says whether the interface has a body to fall back on, `Excused` whether another
/// error already covers every missing method.
pub trait IsPresent<Optional, Excused> {}
impl<Excused> IsPresent<Yes, Excused> for Missing {}
impl IsPresent<No, Yes> for Missing {}
impl<Optional, Excused, Depth> IsPresent<Optional, Excused> for At<Depth, Tie> {}
impl<Optional, Excused, Depth, Name, Recv: Exposed, Sig, const INDEX: usize, Lacks, S, P>
    IsPresent<Optional, Excused> for At<Depth, Hit<Method<Name, Recv, Sig, INDEX, Lacks>, S, P>>
{
}

pub trait Exposed {}
impl Exposed for Shared {}
impl Exposed for Unique {}

pub trait IsUnambiguous {}
impl IsUnambiguous for Missing {}
impl<Depth, M, S, P> IsUnambiguous for At<Depth, Hit<M, S, P>> {}

pub trait Receives<Wanted> {}
impl<Wanted> Receives<Wanted> for Missing {}
impl<Wanted, Depth> Receives<Wanted> for At<Depth, Tie> {}
impl<Wanted, Depth, Name, Recv, Sig, const INDEX: usize, Optional, S, P> Receives<Wanted>
    for At<Depth, Hit<Method<Name, Recv, Sig, INDEX, Optional>, S, P>>
where
    Recv: Serves<Wanted, P>,
{
}

pub trait Serves<Wanted, P> {}
impl<Wanted, P> Serves<Wanted, P> for Shared {}
impl<Wanted, P> Serves<Wanted, P> for Unexposed {}
impl<P: Path<Shared = No>> Serves<Unique, P> for Unique {}

pub trait HasSignature<Wanted> {}
impl<Wanted> HasSignature<Wanted> for Missing {}
impl<Wanted, Depth> HasSignature<Wanted> for At<Depth, Tie> {}
impl<Wanted, Depth, Name, Recv, Sig, const INDEX: usize, Optional, S, P> HasSignature<Wanted>
    for At<Depth, Hit<Method<Name, Recv, Sig, INDEX, Optional>, S, P>>
where
    Recv: Compares<Sig, Wanted>,
{
}

pub trait Compares<Sig, Wanted> {}
impl<Sig, Wanted> Compares<Sig, Wanted> for Unexposed {}
impl<Sig, Wanted> Compares<Sig, Wanted> for Shared where Pair<Sig, Wanted>: Equal {}
impl<Sig, Wanted> Compares<Sig, Wanted> for Unique where Pair<Sig, Wanted>: Equal {}

/// Two interfaces declare one name alike.
pub trait Agrees<Recv, Sig> {}
impl<Wanted, WantedSig, Depth, Name, Recv, Sig, const INDEX: usize, Optional, S, P> Agrees<Wanted, WantedSig>
    for At<Depth, Hit<Method<Name, Recv, Sig, INDEX, Optional>, S, P>>
where
    Pair<(Recv, Sig), (Wanted, WantedSig)>: Equal,
{
}

pub struct Pair<A, B>(PhantomData<(A, B)>);
pub trait Equal {}
impl<A> Equal for Pair<A, A> {}
// With a single impl, rustc accepts types that differ only in lifetimes and leaves them to the
// borrow checker, whose error explains nothing. A second one makes it compare them at once.
impl<A, B> Equal for Pair<A, B> where Pair<A, B>: Never {}
pub trait Never {}

/// The code of what was found, for a receiver at the start of its path.
pub trait Callable {
    const SLOT: Slot;
}
impl Callable for Missing {
    const SLOT: Slot = Slot::EMPTY;
}
impl<Depth> Callable for At<Depth, Tie> {
    const SLOT: Slot = Slot::EMPTY;
}
impl<Depth, Name, Recv, Sig, const INDEX: usize, Optional, Holder, Part, P> Callable
    for At<Depth, Hit<Method<Name, Recv, Sig, INDEX, Optional>, Site<Holder, Part>, P>>
where
    Holder: ?Sized + Entries<Part, P>,
{
    const SLOT: Slot = Holder::ENTRIES[INDEX].slot;
}

/// A plain bound such as `Debug` must be known to the run time too.
#[diagnostic::on_unimplemented(
    message = "the generic type `{T}` does not declare a std trait that this interface requires",
    label = "a run-time assertion could not see it",
    note = "declare it on the type: `#[implements(std(Debug))]` or `#[implements(std(Display))]`"
)]
pub trait Declared<T: ?Sized>: IsSame<Yes> {}
impl<T: ?Sized> Declared<T> for Yes {}
