//! Judges what [`Find`](super::search::Find) found against what an interface wants.
//!
//! Each fault fails exactly one test here. `#[interface]` wraps each test, for each method, in a
//! trait of its own that carries the message.

use super::borrow::Witness;
use super::flag::{No, Yes};
use super::name::{Differ, Pair};
use super::promotion::{Behind, Deeper, Tie};
use super::receiver::{ByValue, Frozen, Lent, Local, Other, Shared, Unique};
use super::search::{Bare, Callable, Found, Hidden, Missing};
use super::source::Owning;
use core::marker::PhantomData;

/// Does the finding pass this test?
pub trait Passes<Test> {}

/// `Optional` says whether the interface has a body to fall back on.
pub struct IsPresent<Optional>(PhantomData<Optional>);
/// For a consuming method, it stands for all tests of presence and receiver. It is one of a finding and the
/// source that has it (invariant 12).
pub struct Consumes<Optional>(PhantomData<Optional>);
pub struct IsUnambiguous;
/// `W` is the witness of a method that surely passes [`Releases`], and so needs no message for that.
pub struct Receives<Wanted, W = ()>(PhantomData<(Wanted, W)>);
/// Behind a cell, the borrow must end with the call (invariant 10).
pub struct Releases<W>(PhantomData<W>);
/// `Needed` says whether the method is `async` with a future that must be `Send` (invariant 11).
pub struct Sends<Needed>(PhantomData<Needed>);
pub struct HasSignature<Wanted>(PhantomData<Wanted>);
/// The one test that fails for a `Bare` type.
pub struct HasMethods;

/// What the source of an upcast declares under a name, with no value at hand.
pub struct Promised<Finding>(PhantomData<Finding>);

impl<Finding> Behind<Promised<()>> for Finding {
    type Out = Promised<Finding>;
}

macro_rules! passes {
    ($([$($generics:tt)*] $found:ty: $test:ty;)*) => { $(impl<$($generics)*> Passes<$test> for $found {})* };
}
passes! {
    [Test, Finding: Passes<Test>] Deeper<Finding>: Test;

    [] Missing: HasMethods;
    [What] Found<What>: HasMethods;

    [] Missing: IsPresent<Yes>;
    [Optional] Missing<Bare>: IsPresent<Optional>;
    [Optional] Found<Tie>: IsPresent<Optional>;
    [Optional, R: Borrows, S, O] Found<Callable<R, S, O>>: IsPresent<Optional>;

    [Source] (Missing, Source): Consumes<Yes>;
    [Optional, Source] (Missing<Bare>, Source): Consumes<Optional>;
    [Optional, R: Moves, S, O, Source: Owning] (Found<Callable<R, S, O>>, Source): Consumes<Optional>;

    [Why] Missing<Why>: IsUnambiguous;
    [] Found<Hidden>: IsUnambiguous;
    [R, S, O] Found<Callable<R, S, O>>: IsUnambiguous;

    [Wanted, W, Why] Missing<Why>: Receives<Wanted, W>;
    [Wanted, W] Found<Tie>: Receives<Wanted, W>;
    [Wanted, W] Found<Hidden>: Receives<Wanted, W>;
    [Wanted, W, S, O] Found<Callable<Shared, S, O>>: Receives<Wanted, W>;
    [W, S, O] Found<Callable<Unique, S, O>>: Receives<Unique, W>;
    [Wanted, W, S, O] Found<Callable<Local<Shared>, S, O>>: Receives<Wanted, W>;
    [W, S, O] Found<Callable<Local<Unique>, S, O>>: Receives<Unique, W>;
    [Wanted, W: EndsWithTheCall, S, O] Found<Callable<Lent, S, O>>: Receives<Wanted, W>;
    // `IsPresent` refuses those of these that no borrow can call.
    [Wanted, W, K, S, O] Found<Callable<Other<K>, S, O>>: Receives<Wanted, W>;
    [Wanted, W, K, S, O] Found<Callable<Local<Other<K>>, S, O>>: Receives<Wanted, W>;

    [W, Why] Missing<Why>: Releases<W>;
    [W] Found<Tie>: Releases<W>;
    [W] Found<Hidden>: Releases<W>;
    [W, S, O] Found<Callable<Shared, S, O>>: Releases<W>;
    [W, S, O] Found<Callable<Unique, S, O>>: Releases<W>;
    [W, S, O] Found<Callable<Frozen, S, O>>: Releases<W>;
    [W, R, S, O] Found<Callable<Local<R>, S, O>>: Releases<W>;
    [W, K, S, O] Found<Callable<Other<K>, S, O>>: Releases<W>;
    [W: EndsWithTheCall, S, O] Found<Callable<Lent, S, O>>: Releases<W>;

    [Needed, Why] Missing<Why>: Sends<Needed>;
    [Needed] Found<Tie>: Sends<Needed>;
    [Needed] Found<Hidden>: Sends<Needed>;
    [Needed, S, O] Found<Callable<Shared, S, O>>: Sends<Needed>;
    [Needed, S, O] Found<Callable<Unique, S, O>>: Sends<Needed>;
    [Needed, K, S, O] Found<Callable<Other<K>, S, O>>: Sends<Needed>;
    [R, S, O] Found<Callable<Local<R>, S, O>>: Sends<No>;
    // Another test refuses each `async` method with one of these receivers.
    [Needed, S, O] Found<Callable<Frozen, S, O>>: Sends<Needed>;
    [Needed, S, O] Found<Callable<Lent, S, O>>: Sends<Needed>;

    [Wanted, Why] Missing<Why>: HasSignature<Wanted>;
    [Wanted] Found<Tie>: HasSignature<Wanted>;
    [Wanted] Found<Hidden>: HasSignature<Wanted>;
    [R, S, O] Found<Callable<R, S, O>>: HasSignature<S>;

    // The source of an upcast must declare even an optional method, and require a required one.
    [R: Borrows, S, O] Promised<Found<Callable<R, S, O>>>: IsPresent<Yes>;
    [R: Borrows, S] Promised<Found<Callable<R, S, No>>>: IsPresent<No>;
    [R: Moves, S, O, Source] (Promised<Found<Callable<R, S, O>>>, Source): Consumes<Yes>;
    [R: Moves, S, Source] (Promised<Found<Callable<R, S, No>>>, Source): Consumes<No>;
    [Finding] Promised<Finding>: HasMethods;
    [Finding] Promised<Finding>: IsUnambiguous;
    [Wanted, W, Finding: Passes<Receives<Wanted, W>>] Promised<Finding>: Receives<Wanted, W>;
    [W, Finding] Promised<Finding>: Releases<W>;
    [Needed, Finding: Passes<Sends<Needed>>] Promised<Finding>: Sends<Needed>;
    [Wanted, Finding: Passes<HasSignature<Wanted>>] Promised<Finding>: HasSignature<Wanted>;
}

/// Can a method with this receiver be called on a borrow of some kind?
pub trait Borrows {}
impl Borrows for Shared {}
impl Borrows for Unique {}
impl Borrows for Frozen {}
impl Borrows for Lent {}
impl<T: Copy> Borrows for Other<ByValue<T>> {}
impl<Recv: Borrows> Borrows for Local<Recv> {}

/// Can a method with this receiver be given the value?
pub trait Moves {}
impl<T> Moves for Other<ByValue<T>> {}
impl<Recv: Moves> Moves for Local<Recv> {}

// This never applies. With a single impl, rustc accepts signatures that differ only in lifetimes and
// leaves them to the borrow checker, whose error explains nothing. A second makes it compare at once.
impl<Want, R, S, O> Passes<HasSignature<Want>> for Found<Callable<R, S, O>> where Pair<S, Want>: Differ {}

/// Are the two types of this witness equal?
pub trait EndsWithTheCall {}
impl<W: Witness> EndsWithTheCall for W where
    Found<Callable<Lent, W::Actual>>: Passes<HasSignature<W::Released>>
{
}

/// Does the run time know that `T` has a plain bound such as `Debug`?
#[diagnostic::on_unimplemented(
    message = "the generic type `{T}` does not declare a std trait that this interface requires",
    label = "a run-time assertion could not see it",
    note = "declare it on the type: `#[implements(std(Debug))]` or `#[implements(std(Display))]`"
)]
pub trait Declared<T: ?Sized>: Is<Yes> {}
impl<T: ?Sized> Declared<T> for Yes {}

/// Is it this very type? As a supertrait, it keeps other crates from adding impls.
pub trait Is<T: ?Sized> {}
impl<T: ?Sized> Is<T> for T {}
