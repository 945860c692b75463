//! Finds where a signature without a body forwards to.
//!
//! A promoted method is called through its slot, since its owner may be private to another crate.
//! Only a field of the type itself is handed to the generated code, for an ordinary method call.

use super::entry::{Code, This, shared};
use super::flag::{No, Yes};
use super::path::{FieldAt, IntoField, Path, Root};
use super::promotion::Deeper;
use super::receiver::{Shared, Unique};
use super::search::{Find, Missing};
use super::source::Tables;
use super::table::Tabled;
use super::verdict::{HasSignature, Is, IsPresent, IsUnambiguous, Passes, Receives, Sends};
use core::marker::PhantomData;
use core::mem;

/// Which fields can a signature without a body forward to?
///
/// # Safety
/// Invariant 3: `Searched` is a tree of `Self`'s embedded fields, and `Sole` is `()` or the step
/// into one of its fields.
#[diagnostic::on_unimplemented(
    message = "no field of `{Self}` is known to have this method",
    label = "this signature has no body",
    note = "a signature forwards to the embedded field that has the method, or else to the only field",
    note = "give the method a body"
)]
#[doc(hidden)]
pub unsafe trait Forwards {
    /// Empty if a field's type names a parameter, since its methods might not be known in the block.
    type Searched;
    /// The only embedded field or, failing that, the only field.
    type Sole;
}

/// Is the sole field visible here, and which is it?
#[diagnostic::on_unimplemented(
    message = "no field that is visible here is known to have this method",
    label = "this signature has no body",
    note = "give the method a body"
)]
pub trait SoleField {
    type Field;
    type Path: Path<Shared = No>;
}
#[diagnostic::do_not_recommend]
impl<Outer: FieldAt<INDEX, Field>, const INDEX: usize, Field, SeesField: Is<Yes>> SoleField
    for (IntoField<Outer, INDEX, Field>, SeesField)
{
    type Field = Field;
    type Path = IntoField<Outer, INDEX, Field>;
}

/// With a single impl, rustc would infer a sole field where there is none, and report that too.
enum NoField {}
#[diagnostic::do_not_recommend]
impl<SeesField> SoleField for (NoField, SeesField) {
    type Field = ();
    type Path = Root;
}

/// Is it `&T` or `&mut T`, and how does it lend a field?
pub trait Borrow<'a> {
    type Of;
    type Kind;
    type Narrowed<Field: 'a>;

    fn address(self) -> *mut ();

    /// # Safety
    /// `field` lies inside the value that a `Self` borrowed.
    unsafe fn narrow<Field>(field: *mut Field) -> Self::Narrowed<Field>;
}

macro_rules! borrow {
    ($kind:ident, $($mutability:ident)?) => {
        impl<'a, T> Borrow<'a> for &'a $($mutability)? T {
            type Of = T;
            type Kind = $kind;
            type Narrowed<Field: 'a> = &'a $($mutability)? Field;

            #[inline(always)]
            fn address(self) -> *mut () {
                core::ptr::NonNull::from(self).as_ptr().cast()
            }

            #[inline(always)]
            unsafe fn narrow<Field: 'a>(field: *mut Field) -> Self::Narrowed<Field> {
                // SAFETY: the caller's promise.
                unsafe { &$($mutability)? *field }
            }
        }
    };
}
borrow!(Shared,);
borrow!(Unique, mut);

/// A promoted method with its receiver, ready for the arguments. `Sig` equals the signature that
/// its own block has proven, so the call is checked against the method itself (invariant 9).
pub struct PromotedCall<'a, Sig> {
    code: Code,
    this: This<'a>,
    signature: PhantomData<fn(Sig) -> Sig>,
}

impl<'a, Sig> PromotedCall<'a, Sig> {
    /// # Safety
    /// The method is called at most once, and only on this receiver.
    #[inline(always)]
    pub unsafe fn into_parts(call: Self) -> (Sig, This<'a>) {
        // SAFETY: the code has the signature `Sig`, which is a function pointer (invariant 2).
        (unsafe { mem::transmute_copy(&call.code) }, call.this)
    }
}

/// What is the method called on? Only this crate can name the trait.
#[diagnostic::on_unimplemented(
    message = "this signature cannot be forwarded: the embedded method is ambiguous, not exposed, or has \
               another signature or receiver",
    label = "this signature has no body",
    note = "give the method a body that calls the field you mean",
    note = "a method that borrows from behind a `Ptr` cannot be forwarded, and an `async(?Send)` one only \
            in such a block"
)]
pub trait Destination<'a, B, Sig, Needs, SeesField> {
    type Target;

    /// # Safety
    /// `Self` is what the embedded fields of the borrowed type have under the method's name.
    unsafe fn reach<const HASH: u64>(outer: B) -> Self::Target;
}

impl<'a, B, Sig, Needs, SeesField, Sole, Field: 'a, Why> Destination<'a, B, Sig, Needs, SeesField>
    for Missing<Why>
where
    B: Borrow<'a, Of: Forwards<Sole = Sole>>,
    (Sole, SeesField): SoleField<Field = Field>,
{
    type Target = B::Narrowed<Field>;

    #[inline(always)]
    unsafe fn reach<const HASH: u64>(outer: B) -> Self::Target {
        // SAFETY: the path leads to a field of the borrowed value (invariant 3).
        unsafe { B::narrow(<(Sole, SeesField) as SoleField>::Path::walk(outer.address()).cast()) }
    }
}

#[diagnostic::do_not_recommend]
impl<'a, B, Sig, W, Needed, SeesField, What, Recv, Searched: Tables>
    Destination<'a, B, Sig, (W, Needed), SeesField> for Deeper<What>
where
    B: Borrow<'a, Of: Forwards<Searched = Searched>, Kind = Recv>,
    Self: Passes<IsPresent<No>> + Passes<IsUnambiguous>,
    Self: Passes<Receives<Recv, W>> + Passes<HasSignature<Sig>> + Passes<Sends<Needed>>,
{
    type Target = PromotedCall<'a, Sig>;

    #[inline(always)]
    unsafe fn reach<const HASH: u64>(outer: B) -> Self::Target {
        let code = const { <Searched::Table<Root>>::TABLE.slot_of(&shared::<()>("", HASH, false)).0 };
        PromotedCall { code, this: This::at(outer.address()), signature: PhantomData }
    }
}

/// `Sig` may be spelled anyhow: the bounds make it the very signature of the method that is found.
///
/// # Safety
/// `HASH` is that of `Name`, and `Needs` the pair of the witness of `Sig` and whether the call is taken to be
/// `Send`. `SeesField` is the type of `__GOIFACE_SEES_FIELD` where the call stands.
#[inline(always)]
pub unsafe fn forward<'a, Name, const HASH: u64, Sig, Needs, B, SeesField, Finding, Target>(
    outer: B,
    _: SeesField,
) -> Target
where
    B: Borrow<'a, Of: Forwards<Searched: Find<Name, Out = Finding>>>,
    Finding: Destination<'a, B, Sig, Needs, SeesField, Target = Target>,
{
    // SAFETY: `Finding` is what the bound says.
    unsafe { Finding::reach::<HASH>(outer) }
}
