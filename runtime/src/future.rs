//! The future of an `async` method that is called through an interface (invariant 11).
//!
//! The method's slot gives a [`Starter`], which fits in two registers. The call only records that and the
//! arguments. The first poll builds the method's own future where it will stay, so that nothing is copied.

use crate::method_set::flag::{Known, No, Yes};
use alloc::boxed::Box;
use core::cell::UnsafeCell;
use core::future::Future;
use core::marker::{PhantomData, PhantomPinned};
use core::mem::{self, MaybeUninit};
use core::pin::Pin;
use core::task::{Context, Poll};

/// Where a future lies. It may point into itself, so no reference to this is exclusive.
#[repr(align(16))]
struct Room(UnsafeCell<MaybeUninit<[u8; 128]>>, PhantomPinned);

impl Room {
    /// Whether an `F` fits, wherever the room lies.
    const fn fits<F>() -> bool {
        size_of::<F>() + align_of::<F>().saturating_sub(align_of::<Self>()) <= size_of::<Self>()
    }

    #[inline(always)]
    fn place<F>(&self) -> *mut F {
        let start = self.0.get().cast::<F>();
        let is_aligned = align_of::<F>() <= align_of::<Self>();
        if is_aligned { start } else { start.map_addr(|address| address.next_multiple_of(align_of::<F>())) }
    }
}

/// Polls the future in the room, or drops it if there is no context.
type Resume<R> = unsafe fn(&mut Running<R>, Option<&mut Context<'_>>) -> Poll<R>;

struct Running<R> {
    /// From the first step on, it is `Some` exactly while the room holds a future. If it were set before,
    /// rustc would zero the room with it.
    resume: MaybeUninit<Option<Resume<R>>>,
    room: Room,
}

impl<R> Running<R> {
    /// # Safety
    /// `self` is pinned and empty, an `F` fits, and what it borrows outlives `self`.
    #[inline(always)]
    unsafe fn hold<F: Future<Output = R>>(&mut self, future: F) {
        self.resume.write(Some(Self::resume::<F>));
        // SAFETY: the caller's promise.
        unsafe { self.room.place::<F>().write(future) }
    }

    /// # Safety
    /// `self` is pinned, and holds an `F`.
    #[inline(always)]
    unsafe fn resume<F: Future<Output = R>>(&mut self, context: Option<&mut Context<'_>>) -> Poll<R> {
        let future = self.room.place::<F>();
        // SAFETY: the caller's promise.
        let outcome = context.map(|context| unsafe { Pin::new_unchecked(&mut *future) }.poll(context));
        if !matches!(outcome, Some(Poll::Pending)) {
            // First, so that a panic in the drop does not lead to another.
            self.resume.write(None);
            // SAFETY: nothing reaches the future any more.
            unsafe { future.drop_in_place() }
        }
        outcome.unwrap_or(Poll::Pending)
    }
}

/// The receiver, or a box of what does not fit in its place.
#[derive(Clone, Copy)]
struct Word(MaybeUninit<*mut ()>);

impl Word {
    const fn fits<T>() -> bool {
        size_of::<T>() <= size_of::<Self>() && align_of::<T>() <= align_of::<Self>()
    }

    #[inline(always)]
    fn new<T>(value: T) -> Self {
        let mut word = MaybeUninit::<*mut ()>::uninit();
        if Self::fits::<T>() {
            // SAFETY: it fits.
            unsafe { word.as_mut_ptr().cast::<T>().write(value) }
        } else {
            word.write(Box::into_raw(Box::new(value)).cast());
        }
        Self(word)
    }

    /// # Safety
    /// `new` made it of a `T`, which is taken only once.
    #[inline(always)]
    unsafe fn take<T>(self) -> T {
        // SAFETY: the caller's promise.
        unsafe {
            if Self::fits::<T>() {
                self.0.as_ptr().cast::<T>().read()
            } else {
                *Box::from_raw(self.0.assume_init().cast::<T>())
            }
        }
    }
}

/// Builds the future and polls it, or drops what it would be built from if there is no context.
type Start<Args, R> = unsafe fn(Word, Args, &mut Running<R>, Option<&mut Context<'_>>) -> Poll<R>;

struct Bound<Args, R> {
    receiver: Word,
    start: Start<Args, R>,
}

/// An `async` method with its receiver, which is borrowed for `'s`. `Sends` says whether its future is
/// `Send`, and is `()` in a method's signature.
#[repr(transparent)]
pub struct Starter<'s, Args, R, Sends>(Bound<Args, R>, PhantomData<(&'s (), Sends)>);

// SAFETY: `starter` has checked the receiver.
unsafe impl<Args, R> Send for Starter<'_, Args, R, Yes> {}

impl<'s, Args, R> Starter<'s, Args, R, ()> {
    /// # Safety
    /// If `Sends` is `Yes`, it is so for the method that gave this.
    #[inline(always)]
    pub unsafe fn assume<Sends>(self) -> Starter<'s, Args, R, Sends> {
        Starter(self.0, PhantomData)
    }
}

impl<Args, R, Sends> Starter<'_, Args, R, Sends> {
    /// As a slot gives it.
    ///
    /// # Safety
    /// The receiver was passed by value, and is valid for `'s`.
    #[inline(always)]
    pub unsafe fn erase<'s>(self) -> Starter<'s, Args, R, ()> {
        Starter(self.0, PhantomData)
    }
}

/// Names the types of the arguments, and so their lifetimes, where only the receiver is passed.
pub struct Taking<Args>(PhantomData<fn(Args) -> Args>);

impl<Args> Taking<Args> {
    pub const THESE: Self = Self(PhantomData);
}

/// Is `T` `Send`, if the flag is set? The question hangs on `()`, since only then is its message shown.
#[diagnostic::on_unimplemented(
    message = "the future of this `async` method is not `Send`",
    label = "its receiver, an argument, or a value that it keeps across an `.await` is not `Send`",
    note = "`&self` is `Send` if `Self` is `Sync`: in an interface, add `Send + Sync` as supertraits",
    note = "to stay on one thread, write `#[methods(async(?Send))]` and `#[interface(async(?Send))]`"
)]
pub trait SendsIf<Flag, T> {}
impl<T> SendsIf<No, T> for () {}
#[diagnostic::do_not_recommend]
impl<T: Send> SendsIf<Yes, T> for () {}

/// Does this interface have `async` methods, and are their futures `Send`?
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an interface with `async` methods",
    note = "put `#[interface]` on the trait, or take it off this `impl`"
)]
#[doc(hidden)]
pub trait HasAsyncMethods {
    type Sends;
}

/// Gives a closure its types, so that it need not stand in the `unsafe` call of [`starter`]. There it could
/// call this method, whose error differs between processors:
///
/// ```compile_fail,E0133
/// #[derive(goiface::Implements)]
/// struct Wide;
/// #[goiface::methods(async)]
/// impl Wide {
///     #[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx512f"))]
///     #[cfg_attr(not(target_arch = "x86_64"), target_feature(enable = "sve"))]
///     async fn sum(&self) {}
/// }
/// ```
#[inline(always)]
pub fn paired<Receiver, Args, F, Method: Fn(Receiver, Args) -> F>(
    receiver: Receiver,
    _: Taking<Args>,
    method: Method,
) -> (Receiver, Method) {
    (receiver, method)
}

/// # Safety
/// `Method` captures nothing, and `receiver` is valid for `'s`.
#[inline(always)]
pub unsafe fn starter<'s, Sends, Receiver, Args, F: Future, Method: Copy + Fn(Receiver, Args) -> F>(
    (receiver, _): (Receiver, Method),
) -> Starter<'s, Args, F::Output, Sends>
where
    (): SendsIf<Sends, <F as Known<(Receiver, Args, F)>>::Then>,
{
    unsafe fn start<Receiver, Args, F: Future, Method: Fn(Receiver, Args) -> F>(
        receiver: Word,
        arguments: Args,
        running: &mut Running<F::Output>,
        context: Option<&mut Context<'_>>,
    ) -> Poll<F::Output> {
        // SAFETY: `AsyncCall` passes the word once. A closure that captures nothing has no bytes.
        let (receiver, method) = unsafe { (receiver.take(), mem::zeroed::<Method>()) };
        let Some(context) = context else { return Poll::Pending };
        // The future borrows only from the receiver and the arguments, whose lifetimes the call's type has.
        if const { Room::fits::<F>() } {
            // SAFETY: `AsyncCall` is pinned and empty, and the future fits.
            return unsafe {
                running.hold(method(receiver, arguments));
                running.resume::<F>(Some(context))
            };
        }
        let mut boxed = Box::into_pin(Box::write(Box::new_uninit(), method(receiver, arguments)));
        let outcome = boxed.as_mut().poll(context);
        if outcome.is_pending() {
            // SAFETY: `AsyncCall` is pinned and empty, and a box fits.
            unsafe { running.hold(boxed) }
        }
        outcome
    }
    let bound = Bound { receiver: Word::new(receiver), start: start::<Receiver, Args, F, Method> };
    Starter(bound, PhantomData)
}

/// What an `async` method of an interface returns: a future whose output is `R`.
#[must_use = "futures do nothing unless you `.await` or poll them"]
pub struct AsyncCall<'s, Args, R, Sends> {
    /// Until the first poll.
    waiting: Option<(Starter<'s, Args, R, Sends>, Args)>,
    running: Running<R>,
    not_send: PhantomData<*const ()>,
}

// SAFETY: `starter` has checked the receiver, the arguments and the future.
unsafe impl<Args, R> Send for AsyncCall<'_, Args, R, Yes> {}
// SAFETY: nothing can be done through a shared reference.
unsafe impl<Args, R, Sends> Sync for AsyncCall<'_, Args, R, Sends> {}

impl<'s, Args, R, Sends> AsyncCall<'s, Args, R, Sends> {
    #[inline(always)]
    pub fn new(starter: Starter<'s, Args, R, Sends>, arguments: Args) -> Self {
        let room = Room(UnsafeCell::new(MaybeUninit::uninit()), PhantomPinned);
        Self {
            waiting: Some((starter, arguments)),
            running: Running { resume: MaybeUninit::uninit(), room },
            not_send: PhantomData,
        }
    }

    /// Takes the next step, which without a context is to drop all. `None` if that has happened.
    ///
    /// # Safety
    /// `self` is pinned, or there is no context.
    #[inline(always)]
    unsafe fn step(&mut self, context: Option<&mut Context<'_>>) -> Option<Poll<R>> {
        // SAFETY: the caller's promise, and each function is called in the state that it is stored for.
        Some(unsafe {
            match self.waiting.take() {
                Some((Starter(it, _), arguments)) => {
                    self.running.resume.write(None);
                    (it.start)(it.receiver, arguments, &mut self.running, context)
                }
                None => self.running.resume.assume_init()?(&mut self.running, context),
            }
        })
    }
}

impl<Args, R, Sends> Future for AsyncCall<'_, Args, R, Sends> {
    type Output = R;

    #[inline(always)]
    fn poll(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<R> {
        // SAFETY: `self` is pinned. Only the arguments move, which nothing has seen pinned.
        unsafe { self.get_unchecked_mut().step(Some(context)) }.unwrap_or_else(|| polled_after_the_end())
    }
}

impl<Args, R, Sends> Drop for AsyncCall<'_, Args, R, Sends> {
    #[inline(always)]
    fn drop(&mut self) {
        #[inline(never)]
        fn cancel<Args, R, Sends>(call: &mut AsyncCall<'_, Args, R, Sends>) {
            // SAFETY: there is no context.
            unsafe { call.step(None) };
        }
        // SAFETY: the first step has set it.
        if self.waiting.is_some() || unsafe { self.running.resume.assume_init() }.is_some() {
            cancel(self);
        }
    }
}

#[cold]
#[inline(never)]
fn polled_after_the_end() -> ! {
    panic!("the future of an async method was polled after its end")
}
