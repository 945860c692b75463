//! Words the error for a generic type that lacks a block, or does not meet its bounds.
//!
//! rustc reports a failed bound once, for whichever impl asks for it first. So the derive asks these two
//! questions, in this order, before its source does. They hang on `()`, or rustc would show the message of
//! the outermost trait, such as `Into`.

use super::source::{Block, BlockWithoutPart};

/// Has `T` a block without a part? The derive declares a twin for each part.
#[diagnostic::on_unimplemented(
    message = "`{T}` has no `#[methods]` block",
    label = "a generic type needs one without a `part`, even an empty one",
    note = "put `#[methods]` on an `impl` block for these arguments, as in `#[methods] impl<T> Name<T> {{}}`"
)]
pub trait HasBlock<T> {}
#[diagnostic::do_not_recommend]
impl<T: Block<BlockWithoutPart>> HasBlock<T> for () {}

/// Does `T` meet the bounds of the block? Its associated type asks for them one step sooner than
/// [`HasBlock`] does, so that rustc names the one that fails.
pub trait MeetsBounds<T, Part> {}
impl<T: Block<Part>, Part> MeetsBounds<T, Part> for () where T::Methods: Sized {}
