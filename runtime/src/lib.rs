//! Go's interfaces for stable Rust. A type that has the methods satisfies an interface, with no `impl`
//! and no registration, at compile time and at run time.
//!
//! ```
//! use goiface::prelude::*;
//!
//! #[derive(Implements)]
//! struct Square { side: f64 }
//!
//! #[methods]
//! impl Square {
//!     fn area(&self) -> f64 { self.side * self.side }
//!     fn grow(&mut self, by: f64) { self.side += by }
//! }
//!
//! #[interface] trait Shape { fn area(&self) -> f64; }
//! #[interface] trait Grower { fn grow(&mut self, by: f64); }
//!
//! let mut shape: Iface<dyn Shape> = Square { side: 2.0 }.into();
//! if let Ok(mut grower) = shape.assert_mut::<dyn Grower>() { grower.grow(1.0) }
//! assert_eq!(shape.area(), 9.0);
//! ```
//!
//! | To | Use |
//! |---|---|
//! | Declare an interface | [`#[interface]`](macro@interface), [`has!`] |
//! | Let a type satisfy interfaces | [`#[derive(Implements)]`](macro@Implements), [`#[methods]`](macro@methods) |
//! | Hold a value of any such type | [`Iface`], [`Ref`], [`Mut`], [`Any`], [`any!`] |
//! | Share a value and mutate it, as Go's `*T` does | [`Ptr`], `SyncPtr` |
//! | Ask what it is | [`Iface::assert`], [`type_switch!`], [`reflect`] |
//!
//! The feature `std`, on by default, gives `SyncPtr`, `io` and the macros that print. The feature `serde`
//! lets an [`Any`] deserialise and serialise.

#![no_std]

extern crate alloc;
extern crate self as goiface;
#[cfg(feature = "std")]
extern crate std;

mod ask;
mod compare;
mod descriptor;
mod element;
mod error;
mod future;
mod interface;
mod itab;
mod method_set;
mod pointer;
mod satisfy;
mod value;

#[cfg(feature = "serde")]
pub mod document;
pub mod errors;
pub mod fmt;
pub mod heap;
#[cfg(feature = "std")]
pub mod io;
pub mod reflect;
#[cfg(feature = "serde")]
mod serde;
pub mod sort;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

pub use ask::error::AssertError;
pub use ask::route::Assertable;
pub use descriptor::capability::UnsupportedError;
pub use descriptor::ty::Type;
pub use descriptor::{Element, Implements};
pub use interface::handle::Interface;
pub use interface::target::Target;
pub use itab::declaration::Empty;
pub use pointer::ptr::Ptr;
#[cfg(feature = "std")]
pub use pointer::{locks::SyncPtrGuard, sync_ptr::SyncPtr};
pub use satisfy::{Satisfies, Upcast};
pub use value::any::{Any, SyncAny};
pub use value::held::{Iface, Mut, Ref};
pub use value::lend::{ToMut, ToRef};

/// Makes a trait an interface, which every derived type that has the methods satisfies.
///
/// The trait stays a real trait, so `impl Shape` and `&dyn Shape` work. The macro also declares the
/// struct `ShapeVTable`: see [`Ref`] for its use.
///
/// - Each method takes `&self`, `&mut self`, `self` or `self: Box<Self>`, and is not generic or `unsafe`. For
///   `Box<Self>`, the macro also declares the trait `ShapeByValue`, by which an [`Iface`] calls it unboxed.
/// - A method with a body and `where Self: Sized` stays an ordinary provided method, and may be generic.
/// - A method may be `async`. Its future is `Send`, unless the trait has `#[interface(async(?Send))]`.
/// - Supertraits embed. The auto traits, `'static`, `Debug` and `Display` are plain bounds.
/// - A method with a body is optional: a type's own method wins, and else the body runs.
/// - `#[requires(condition)]` and `#[ensures(|result| condition)]` are a contract, which debug builds
///   check on each call through the interface. `result` is a reference.
/// - `#[interface(types(A, B))]` closes it to the listed types. A [`type_switch!`] on it then needs no `_`
///   arm, and is checked for each type.
/// - On a hand-written impl of the trait, it allows `async fn`.
/// - On a function, it allows [`has!`] in the parameters.
/// - `#[interface(crate = path)]` names a renamed or re-exported goiface.
///
/// ```
/// use goiface::{fmt::Stringer, prelude::*};
///
/// #[interface]
/// trait Account: Stringer {
///     #[requires(cents > 0)]
///     fn deposit(&mut self, cents: u32);
///
///     fn currency(&self) -> &str { "EUR" }
/// }
///
/// #[derive(Implements)]
/// struct Jar(u32);
/// #[methods]
/// impl Jar {
///     fn deposit(&mut self, cents: u32) { self.0 += cents }
///     fn string(&self) -> String { self.0.to_string() }
/// }
///
/// let mut account: Iface<dyn Account> = Jar(0).into();
/// account.deposit(5);
/// assert_eq!(format!("{account} {}", account.currency()), "5 EUR");
/// ```
pub use goiface_macros::interface;

/// Exposes the `&self` and `&mut self` methods of an `impl` block to interfaces, in every crate.
///
/// Constructors, and methods that are generic or `unsafe`, stay ordinary. So does one that takes `self`,
/// `Box<Self>`, `Rc<Self>` or `Arc<Self>`, unless it is marked `#[methods(expose)]`. A signature without a
/// body forwards to the promoted method of its name, or else to the only field.
///
/// | Option | Meaning |
/// |---|---|
/// | `#[methods(async)]` | Also exposes the `async` methods, whose futures must be `Send`. With `async(?Send)` they need not be |
/// | `#[methods(part = name)]` | A further block, which the type lists in `#[implements(parts(name))]` |
/// | `#[methods(reflect)]` | Lets [reflection](reflect::Value::call) call the methods by name |
/// | `#[methods(crate = path)]` | Names a renamed or re-exported goiface |
/// | `#[methods(skip)]`, `#[methods(expose)]` | On a method. If the block has a `pub` method, each less visible one must choose |
///
/// ```
/// use goiface::prelude::*;
///
/// #[derive(Implements)]
/// pub struct Stack(Vec<u8>);
///
/// #[methods]
/// impl Stack {
///     pub fn len(&self) -> usize;
///     pub fn is_full(&self) -> bool { self.len() >= self.room() }
///     #[methods(skip)]
///     fn room(&self) -> usize { 8 }
/// }
///
/// assert_eq!(goiface::Type::of::<Stack>().methods().len(), 2);
/// ```
pub use goiface_macros::methods;

/// Lets a struct or an enum satisfy interfaces, and enter interface values.
///
/// Its methods come from its [`#[methods]`](macro@methods) blocks and its embedded fields. A generic
/// type needs a block, even an empty one, and takes part only where the bounds of all its blocks hold.
///
/// | On the type | Meaning |
/// |---|---|
/// | `#[implements(Shape, ..)]` | Checks here that it satisfies these interfaces |
/// | `#[implements(parts(name, ..))]` | Lists its `#[methods(part = name)]` blocks |
/// | `#[implements(std(Clone, Default, PartialEq, Hash, Debug, Display, Serialize))]` | Declares the std traits of a generic type, which are then bounds too |
/// | `#[implements(traits(Trait, ..))]` | Lists the ordinary traits that [`Iface::as_trait`] can find. On a generic type they are bounds too |
/// | `#[implements(crate = path)]` | Names a renamed or re-exported goiface |
///
/// | On a field | Meaning |
/// |---|---|
/// | `#[embed]` | Promotes its methods, also through a [`Ptr`]: the shallowest name wins, and a tie hides it. A sole one that is as visible as the struct also gives `Deref` and `DerefMut` |
/// | `#[embed(deref)]`, `#[embed(no_deref)]` | Overrides that choice of `Deref` |
/// | `#[tag(key = "value")]` | A [tag](reflect::Field::tag) |
/// | `#[implements(skip)]` | Hides it from [`reflect`] and [`fmt`] |
///
/// ```
/// use goiface::{io::{self, Buffer}, prelude::*};
///
/// #[derive(Implements)]
/// #[implements(io::ReadWriter)]
/// struct Mailbox {
///     #[embed]
///     letters: Buffer,
///     #[tag(json = "name")]
///     owner: String,
/// }
/// ```
pub use goiface_macros::Implements;

/// What most programs need: the macros, the interface values and the pointers.
pub mod prelude {
    #[cfg(feature = "std")]
    #[doc(no_inline)]
    pub use crate::SyncPtr;
    #[doc(no_inline)]
    pub use crate::{
        Any, Iface, Implements, Mut, Ptr, Ref, SyncAny, any, has, interface, methods, type_switch,
    };
}
