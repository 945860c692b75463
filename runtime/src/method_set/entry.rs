//! A method as a value: its name, receiver, signature and code.

use super::borrow::Witness;
use super::path::{Access, Fail, MOVES, Path, Root, fail};
use super::receiver::Receiver;
use core::any::TypeId;
use core::marker::PhantomData;
use core::{mem, ptr};

/// The receiver in the type `for<'s> fn(This<'s>, Args..) -> R`, which is a method's signature. It
/// is passed as any thin pointer is, so a method's own address can fill a slot.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct This<'s>(*mut (), PhantomData<&'s ()>);

impl This<'_> {
    /// The caller chooses the lifetime, which must be that of a borrow of the value (invariant 5).
    #[inline(always)]
    pub(crate) fn at(address: *mut ()) -> Self {
        Self(address, PhantomData)
    }

    #[inline(always)]
    pub(super) fn address(self) -> *mut () {
        self.0
    }
}

/// The receiver in the signature of an `async` method, which no plain method can therefore have.
#[repr(transparent)]
pub struct AsyncThis<'s>(pub This<'s>);

/// Turns a reference into a [`This`] of the same lifetime, with no function for rustc to instantiate.
#[repr(C)]
pub union SharedThis<'s, T> {
    pub from: &'s T,
    pub this: This<'s>,
}

/// As [`SharedThis`].
#[repr(C)]
pub union UniqueThis<'s, T> {
    pub from: &'s mut T,
    pub this: This<'s>,
}

/// What does `fn(&'s ()) -> R` return? There the compiler has tied every elided lifetime to `'s`, even
/// one that a macro cannot see, as in `Cow<str>`.
pub trait Returns {
    type Input;
    type Output: ?Sized;
}
impl<Receiver, R: ?Sized> Returns for fn(Receiver) -> R {
    type Input = Receiver;
    type Output = R;
}

/// Puts a lifetime that a macro elides beside a type. No lint then minds how that type spells it.
pub type Eliding<'a, T> = T;

/// The address of a function whose signature is recorded beside it.
pub type Code = *const ();

/// One place in a vtable. It is empty for an optional method that the type lacks.
#[derive(Clone, Copy, PartialEq)]
#[repr(transparent)]
pub struct Slot(pub Code);

// SAFETY: the address of a function means the same on every thread.
unsafe impl Send for Slot {}
// SAFETY: as for `Send`.
unsafe impl Sync for Slot {}

impl Slot {
    pub(crate) const EMPTY: Self = Self(ptr::null());

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.0.is_null()
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Asyncness {
    Plain,
    Send,
    Local,
}

#[derive(Clone, Copy)]
pub struct Entry {
    pub(crate) name: &'static str,
    /// The digits of the name's type.
    pub(crate) hash: u64,
    pub(crate) receiver: Receiver,
    pub(crate) asyncness: Asyncness,
    pub(crate) signature: fn() -> TypeId,
    /// Compares the types of its witness, if it has one.
    witness: Option<fn() -> bool>,
    /// An interface declares it with a body.
    pub(crate) optional: bool,
    pub(crate) slot: Slot,
    reflected: Option<Reflected>,
}

/// What `#[methods(reflect)]` adds to an entry.
#[derive(Clone, Copy)]
struct Reflected {
    adapter: Slot,
    adapter_type: fn() -> TypeId,
    /// [`Path::enter`] of the entry's path.
    enter: unsafe fn(*mut (), Access, &mut dyn FnMut(*mut ())),
}

fn keeps_borrow<W: Witness>() -> bool {
    erased_type_id::<W::Actual>() != erased_type_id::<W::Released>()
}

/// A `&self` method, as yet without code. Free functions cost the compiler less than associated ones.
pub const fn shared<Sig>(name: &'static str, hash: u64, optional: bool) -> Entry {
    Entry {
        name,
        hash,
        receiver: Receiver::Shared,
        asyncness: Asyncness::Plain,
        signature: erased_type_id::<Sig>,
        witness: None,
        optional,
        slot: Slot::EMPTY,
        reflected: None,
    }
}

pub const fn unique<Sig>(name: &'static str, hash: u64, optional: bool) -> Entry {
    // Const evaluation copies a whole value faster than it does each field.
    let mut entry = shared::<Sig>(name, hash, optional);
    entry.receiver = Receiver::Unique;
    entry
}

/// A method whose receiver is no plain borrow.
pub const fn taking(receiver: Receiver, entry: Entry) -> Entry {
    Entry { receiver, ..entry }
}

/// A method that may keep the borrow.
pub const fn watched<W: Witness>(mut entry: Entry) -> Entry {
    entry.witness = Some(keeps_borrow::<W>);
    entry
}

/// An `async` method, whose future may be `Send`.
pub const fn asynchronous(sends: bool, entry: Entry) -> Entry {
    Entry { asyncness: if sends { Asyncness::Send } else { Asyncness::Local }, ..entry }
}

pub const fn unexposed(name: &'static str, hash: u64) -> Entry {
    Entry { receiver: Receiver::Unexposed, ..shared::<()>(name, hash, false) }
}

impl Entry {
    pub(crate) const fn mutates(&self) -> bool {
        matches!(self.receiver, Receiver::Unique)
    }

    pub(crate) const fn consumes(&self) -> bool {
        matches!(self.receiver, Receiver::Consuming)
    }

    /// Invariant 10 rests on this only where an interface declares the method.
    pub(crate) fn keeps_borrow(&self) -> bool {
        self.witness.is_some_and(|differs| differs())
    }

    pub(crate) fn is_async(&self) -> bool {
        self.asyncness != Asyncness::Plain
    }

    const fn access(&'static self, fail: Fail) -> Access {
        Access { mutates: self.mutates(), method: &self.name, fail }
    }

    /// # Safety
    /// `code` has the entry's signature, and takes the receiver from the start of the entry's path.
    pub const unsafe fn with_code(self, code: Code) -> Self {
        Self { slot: Slot(code), ..self }
    }

    /// # Safety
    /// `adapter` calls this entry's method, and `P` is the entry's path.
    pub const unsafe fn callable<P: Path, A: 'static, R: 'static>(self, adapter: Adapter<A, R>) -> Self {
        let reflected = Reflected {
            adapter: Slot(adapter as Code),
            adapter_type: TypeId::of::<Adapter<A, R>>,
            // SAFETY: `call` passes the start of the path.
            enter: |start, access, then| unsafe { P::enter(start, access, then) },
        };
        Self { reflected: Some(reflected), ..self }
    }

    /// Calls the method through its adapter, if it has one of this type.
    ///
    /// # Safety
    /// `start` is the start of the entry's path, and may be borrowed as the receiver along that path needs.
    pub(crate) unsafe fn call<A: 'static, R: 'static>(
        &'static self,
        start: *mut (),
        arguments: &mut [A],
    ) -> Option<R> {
        let reflected = self.reflected.filter(|it| (it.adapter_type)() == TypeId::of::<Adapter<A, R>>())?;
        let mut result = None;
        // SAFETY: `callable` stored a function of this type, which keeps no borrow of the owner.
        unsafe {
            let adapter = mem::transmute::<Code, Adapter<A, R>>(reflected.adapter.0);
            let mut call = |owner| result = Some(adapter(Callee(This::at(owner)), arguments));
            (reflected.enter)(start, self.access(fail), &mut call);
        }
        result
    }
}

/// Calls a method with arguments that are known only at run time.
pub(crate) type Adapter<A, R> = for<'a> unsafe fn(Callee<'a>, &'a mut [A]) -> R;

/// The owner of a method. `'a` keeps a result from borrowing it.
pub struct Callee<'a>(This<'a>);

impl<'a> Callee<'a> {
    /// An unsized `T` has its error at its derive, and gets no other here.
    fn address<T: ?Sized>(self) -> *mut T {
        const { assert!(size_of::<*mut T>() == size_of::<*mut ()>()) };
        // SAFETY: both are thin pointers.
        unsafe { core::mem::transmute_copy(&self.0.0) }
    }

    /// # Safety
    /// The owner is a `T`.
    pub unsafe fn shared<T: ?Sized>(self) -> &'a T {
        // SAFETY: the caller's promise, and the value is borrowed for the call.
        unsafe { &*self.address() }
    }

    /// # Safety
    /// As for `shared`, and `T` is `Copy`.
    pub unsafe fn copied<T>(self) -> T {
        // SAFETY: the caller's promise.
        unsafe { self.0.0.cast::<T>().read() }
    }

    /// # Safety
    /// As for `shared`, and the method takes `&mut self`.
    pub unsafe fn unique<T: ?Sized>(self) -> &'a mut T {
        // SAFETY: as in `shared`, and only a `PlaceMut` or an open cell reaches such a method.
        unsafe { &mut *self.address() }
    }
}

/// Which type did a macro spell under this index? It stands in for an alias where the tokens may name
/// `Self` or a parameter. `Here` is private to the expansion, which lets the impl name private types.
pub trait Spelled<Here, const INDEX: usize> {
    type Out;
}

/// What is the code of each method of `Part`, which is a block or an impl, for a receiver at the end of `P`?
///
/// # Safety
/// Invariant 2: the entries are the methods that the solver can `Find` there, and rustc has checked each
/// against its signature.
#[doc(hidden)]
pub unsafe trait Entries<Part, P> {
    const ENTRIES: &'static [Entry];

    fn fail(why: core::fmt::Arguments<'_>) -> ! {
        fail(why)
    }
}

/// Stands for the entries of `Holder` and `Part` on the path `P`.
pub struct Via<P, Holder: ?Sized, Part>(PhantomData<(P, Part, Holder)>);

impl<P, Holder: ?Sized, Part> Clone for Via<P, Holder, Part> {
    fn clone(&self) -> Self {
        *self
    }
}
impl<P, Holder: ?Sized, Part> Copy for Via<P, Holder, Part> {}

pub const fn via<P, Holder: ?Sized, Part>() -> Via<P, Holder, Part> {
    Via(PhantomData)
}

pub struct Index<const INDEX: usize>;

/// The first indexes by name, since rustc checks each literal argument as a body of its own.
pub mod index {
    macro_rules! named {
        ($($name:ident $index:literal)*) => { $(pub const $name: super::Index<$index> = super::Index;)* };
    }
    named!(I0 0 I1 1 I2 2 I3 3 I4 4 I5 5 I6 6 I7 7 I8 8 I9 9 I10 10 I11 11 I12 12 I13 13 I14 14 I15 15);
}

/// One thunk for each number of parameters, so that the macros write no function for a method.
macro_rules! entries {
    ([$($done:tt)*]) => {};
    ([$($arg:ident: $ty:ident,)*] $entry:ident $next:ident $next_ty:ident $($rest:tt)*) => {
        /// # Safety
        /// `code` is the declared method, which is entry `INDEX`, and its first parameter is a thin reference
        /// to the type at the end of `P`.
        pub const unsafe fn $entry<P, Holder, Part, const INDEX: usize, T, $($ty,)* R>(
            _: Via<P, Holder, Part>,
            _: Index<INDEX>,
            mut declared: Entry,
            code: fn(T, $($ty),*) -> R,
        ) -> Entry
        where
            P: Path,
            Holder: ?Sized + Entries<Part, Root>,
        {
            #[inline]
            #[allow(clippy::too_many_arguments)]
            unsafe fn thunk<P, Holder, Part, const INDEX: usize, $($ty,)* R>(
                start: *mut (),
                $($arg: $ty),*
            ) -> R
            where
                P: Path,
                Holder: ?Sized + Entries<Part, Root>,
            {
                let method = const { Holder::ENTRIES[INDEX].slot.0 };
                // SAFETY: for the empty path, the entry is the method itself. `start` is the start of
                // `P` (invariant 4), and the caller may borrow its end (invariant 5).
                unsafe {
                    let method = mem::transmute::<Code, fn(*mut (), $($ty),*) -> R>(method);
                    method(P::walk(start), $($arg),*)
                }
            }
            /// It would serve any path, but `enter` instantiates closures that only a `Ptr` should pay for.
            #[inline]
            #[allow(clippy::too_many_arguments)]
            unsafe fn opening_thunk<P, Holder, Part, const INDEX: usize, $($ty,)* R>(
                start: *mut (),
                $($arg: $ty),*
            ) -> R
            where
                P: Path,
                Holder: ?Sized + Entries<Part, Root>,
            {
                let (method, access) =
                    const { (Holder::ENTRIES[INDEX].slot.0, Holder::ENTRIES[INDEX].access(Holder::fail)) };
                // SAFETY: as in `thunk`, and the borrow of the end stops with the call (invariant 10).
                unsafe {
                    let method = mem::transmute::<Code, fn(*mut (), $($ty),*) -> R>(method);
                    P::enter(start, access, move |owner| method(owner, $($arg),*))
                }
            }
            declared.slot.0 = match P::STEPS {
                0 => code as Code,
                MOVES => thunk::<P, Holder, Part, INDEX, $($ty,)* R> as Code,
                _ => opening_thunk::<P, Holder, Part, INDEX, $($ty,)* R> as Code,
            };
            declared
        }
        entries!([$($arg: $ty,)* $next: $next_ty,] $($rest)*);
    };
}

pub mod with_code {
    use super::*;

    entries! { []
        entry0 a A entry1 b B entry2 c C entry3 d D entry4 e E entry5 f F entry6 g G entry7 h H entry8 i I
        entry9 j J entry10 k K entry11 l L entry12 m M entry13 n N entry14 o O entry15 q Q entry16 s S
    }
}

/// The id of `T` with each free lifetime read as `'static`.
///
/// It identifies `T` only where `T: 'static` is known by other means (invariant 1): in an
/// interface value, or in a reflected value that is not marked as borrowing.
pub fn erased_type_id<T: ?Sized>() -> TypeId {
    trait Identify {
        fn id(&self) -> TypeId
        where
            Self: 'static;
    }
    impl<T: ?Sized> Identify for PhantomData<T> {
        fn id(&self) -> TypeId
        where
            Self: 'static,
        {
            TypeId::of::<T>()
        }
    }
    let witness: &dyn Identify = &PhantomData::<T>;
    // SAFETY: the witness holds no data and `id` reads none, so no borrow is used beyond its life.
    unsafe { core::mem::transmute::<&dyn Identify, &(dyn Identify + 'static)>(witness) }.id()
}
