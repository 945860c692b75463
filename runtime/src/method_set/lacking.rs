//! Words the error for a generic type that lacks a block, or does not meet its bounds.
//!
//! rustc reports a failed bound once, for whichever impl asks for it first, and counts its recursion along
//! that way. So the derive asks before its source does, and in fewer steps.

use super::source::{Block, BlockWithoutPart};
use core::marker::PhantomData;

/// The questions hang on this. For `T` itself, rustc would show the message of the outermost trait, such as
/// `Into`. With `T` as a trait's argument, a user's crate could rely on a no for coherence.
pub struct BlocksOf<T>(PhantomData<T>);

/// Which part does this type stand for? An error shows its name, where the part's own would be digits.
#[doc(hidden)]
pub trait NamesPart {
    type Part;
}

#[diagnostic::on_unimplemented(
    message = "this generic type has no `#[methods]` block",
    label = "it needs one without a `part`, even an empty one",
    note = "put `#[methods]` on an `impl` block for these arguments, as in `#[methods] impl<T> Name<T> {{}}`"
)]
pub trait HasBlock {}
#[diagnostic::do_not_recommend]
impl<T: Block<BlockWithoutPart>> HasBlock for BlocksOf<T> {}

#[diagnostic::on_unimplemented(
    message = "this generic type has no `#[methods(part = ..)]` block for a part that it lists",
    label = "write the block, or remove the part from `#[implements(parts(..))]`"
)]
pub trait HasPart {}
#[diagnostic::do_not_recommend]
impl<T: Block<Label::Part>, Label: NamesPart> HasPart for BlocksOf<(T, Label)> {}

/// Does `T` meet the bounds of the block? Its associated type asks for them one step sooner than
/// [`HasBlock`] does, so that rustc names the one that fails.
pub trait MeetsBounds<Part> {}
impl<T: Block<Part>, Part> MeetsBounds<Part> for BlocksOf<T> where T::Methods: Sized {}
