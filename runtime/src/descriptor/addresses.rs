//! Pointers that compare and hash by the address of their target, as Go's do.

use super::capability::Capabilities;
use super::erased;
use alloc::rc::{self, Rc};
use alloc::sync::{self, Arc};

/// Where does it point?
pub trait ByAddress: Clone {
    /// Its own `PartialEq` and `Hash` take its content, as those of `Rc` do.
    const COMPARES_CONTENT: bool = true;

    fn address(&self) -> usize;
}

macro_rules! by_address {
    ($($pointer:ty),*) => { $(
        impl<T: ?Sized> ByAddress for $pointer {
            fn address(&self) -> usize {
                Self::as_ptr(self).addr()
            }
        }
    )* };
}
by_address!(Rc<T>, rc::Weak<T>);
by_address!(Arc<T>, sync::Weak<T>);

pub(super) const fn by_address<P: ByAddress>() -> Capabilities {
    let hash = erased::hash::<P>(|pointer, state| {
        state.write_usize(pointer.address());
        Ok(())
    });
    Capabilities {
        clone: Some(erased::clone_fn::<P>()),
        eq: Some(erased::eq::<P>(|left, right| Ok(left.address() == right.address()))),
        hash: Some(hash),
        by_address: P::COMPARES_CONTENT,
        ..Capabilities::NONE
    }
}
