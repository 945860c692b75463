//! Whose methods fill the itab of a pointer.

use crate::itab::declaration::{Declares, Nominal, Super};
use crate::itab::members::Listing;
use crate::method_set::flag::{Bool, No, Yes};
use crate::method_set::path::Pointer;
use crate::method_set::promotion::{Deeper, Tie};
use crate::method_set::receiver::{Consuming, IsCounted, Right, Shared, Unique};
use crate::method_set::search::{ByFirst, BySecond, Callable, Find, Found, Hidden, Missing, Named};
use crate::method_set::source::{DerivesImplements, MethodSet};
use core::panic::{RefUnwindSafe, UnwindSafe};

/// The target's impl of the trait, which generic code knows of and which may be hand-written.
pub struct ByTarget;
/// The pointer's own method set.
pub struct ByPointer;

/// Which way suits (the right that the pointer grants, the right that the interface needs)? The target's impl
/// must not get more than the pointer has (invariants 5 and 12).
pub trait Chooses<P, D: ?Sized, Way> {}
impl<P, D: ?Sized, Needs: Right> Chooses<P, D, ByTarget> for (Consuming, Needs) {}
impl<P, D: ?Sized, Grants> Chooses<P, D, ByPointer> for (Grants, Listing) {}
impl<P, D: ?Sized> Chooses<P, D, ByTarget> for (Unique, Shared) {}
impl<P, D: ?Sized> Chooses<P, D, ByTarget> for (Unique, Unique) {}
impl<P: Pointer<Target: DerivesImplements<D>>, D: ?Sized> Chooses<P, D, ByPointer> for (Unique, Consuming) {}
impl<P, D: ?Sized> Chooses<P, D, ByPointer> for (Shared, Unique) {}
impl<P: Pointer<Target: DerivesImplements<D>>, D: ?Sized> Chooses<P, D, ByPointer> for (Shared, Consuming) {}

// An `Rc` may have methods that its target lacks, but generic code cannot show that it has none. So `Way` is
// inferred. Without such a method, the first bound settles it, and the second then has the target's errors.
// With one, the target does not implement the trait, and the second bound settles it.
impl<P: Pointer, D: ?Sized, Way> Chooses<P, D, Way> for (Shared, Shared) where
    Super<D>: MayTake<P::Target, Way> + Takes<P::Target, Way>
{
}

/// Is this way worth trying for a shared pointer to `T`?
pub trait MayTake<T, Way> {}
impl<T, Interface> MayTake<T, ByTarget> for Interface {}
impl<T: MethodSet + DerivesImplements<()>, Interface: HasCounted<T::Source, Flag = Yes>> MayTake<T, ByPointer>
    for Interface
{
}

/// Is it the way for a shared pointer to `T`?
pub trait Takes<T, Way> {}
impl<T, D: ?Sized + Nominal<T>> Takes<T, ByTarget> for Super<D> {}
impl<T, D: ?Sized> Takes<T, ByPointer> for Super<D> where Self: MayTake<T, ByPointer> {}

/// Of these declared names, does `Source` have one that takes an `Rc` or an `Arc`?
pub trait HasCounted<Source> {
    type Flag: Bool;
}
impl<Source> HasCounted<Source> for () {
    type Flag = No;
}
impl<Source, A: HasCounted<Source>, B: HasCounted<Source>> HasCounted<Source> for (A, B) {
    type Flag = <A::Flag as Bool>::Or<B::Flag>;
}
impl<Source, D: ?Sized + Declares> HasCounted<Source> for Super<D>
where
    (D::Methods, D::Supers): HasCounted<Source>,
{
    type Flag = <(D::Methods, D::Supers) as HasCounted<Source>>::Flag;
}
impl<Source: Find<Name, Out = Finding>, Name, Declared, Finding: IsCounted> HasCounted<Source>
    for Named<Name, Declared>
{
    type Flag = Finding::Flag;
}

macro_rules! in_buckets {
    ($($node:ident),*) => { $(
        impl<Source, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P> HasCounted<Source>
            for $node<(A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P)>
        where
            (Eight<A, B, C, D, E, F, G, H>, Eight<I, J, K, L, M, N, O, P>): HasCounted<Source>,
        {
            type Flag =
                <(Eight<A, B, C, D, E, F, G, H>, Eight<I, J, K, L, M, N, O, P>) as HasCounted<Source>>::Flag;
        }
    )* };
}
type Eight<A, B, C, D, E, F, G, H> = (((A, B), (C, D)), ((E, F), (G, H)));
in_buckets!(ByFirst, BySecond);

macro_rules! without_methods {
    ($($bound:ident),*) => { $(
        impl<Source> HasCounted<Source> for Super<dyn $bound> {
            type Flag = No;
        }
    )* };
}
without_methods!(Unpin, UnwindSafe, RefUnwindSafe);

impl<Recv: IsCounted, Sig, Optional> IsCounted for Found<Callable<Recv, Sig, Optional>> {
    type Flag = Recv::Flag;
}
macro_rules! uncounted {
    ($([$($generics:tt)*] $finding:ty),*) => { $(
        impl<$($generics)*> IsCounted for $finding {
            type Flag = No;
        }
    )* };
}
uncounted!([Why] Missing<Why>, [Finding] Deeper<Finding>, [] Found<Hidden>, [] Found<Tie>);
