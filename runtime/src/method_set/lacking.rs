//! Words the error for a generic type that lacks a block, or does not meet its bounds.
//!
//! rustc reports a failed bound once, for whichever impl asks for it first. So the derive asks before its
//! source does. The questions hang on `()`, or rustc would show the message of the outermost trait, such as
//! `Into`.

use super::source::{Block, BlockWithoutPart};
use core::marker::PhantomData;

pub struct NeedsBlock<T>(PhantomData<T>);
pub struct NeedsPart<T, Label>(PhantomData<(T, Label)>);

/// Is this need met? It hangs on a type of this crate, so that a user's crate cannot rely on a no for
/// coherence.
pub trait IsMet {}
impl<T> IsMet for NeedsBlock<T> where (): HasBlock<T> + MeetsBounds<T, BlockWithoutPart> {}
impl<T, Label: NamesPart> IsMet for NeedsPart<T, Label> where
    (): HasPart<T, Label> + MeetsBounds<T, Label::Part>
{
}

/// Which part does this type stand for? An error shows its name, where the part's own would be digits.
#[doc(hidden)]
pub trait NamesPart {
    type Part;
}

#[diagnostic::on_unimplemented(
    message = "`{T}` has no `#[methods]` block",
    label = "a generic type needs one without a `part`, even an empty one",
    note = "put `#[methods]` on an `impl` block for these arguments, as in `#[methods] impl<T> Name<T> {{}}`"
)]
pub trait HasBlock<T> {}
#[diagnostic::do_not_recommend]
impl<T: Block<BlockWithoutPart>> HasBlock<T> for () {}

#[diagnostic::on_unimplemented(
    message = "`{T}` has no `#[methods(part = ..)]` block for a part that it lists",
    label = "write the block, or remove the part from `#[implements(parts(..))]`"
)]
pub trait HasPart<T, Label> {}
#[diagnostic::do_not_recommend]
impl<T: Block<Label::Part>, Label: NamesPart> HasPart<T, Label> for () {}

/// Does `T` meet the bounds of the block? Its associated type asks for them one step sooner than
/// [`HasBlock`] does, so that rustc names the one that fails.
pub trait MeetsBounds<T, Part> {}
impl<T: Block<Part>, Part> MeetsBounds<T, Part> for () where T::Methods: Sized {}
