//! The support for `#[requires]` and `#[ensures]`.

use crate::descriptor::name::ShortName;

/// Gives the closure of an `#[ensures]` the type of its parameter.
#[inline(always)]
pub fn holds<R>(result: &R, condition: impl FnOnce(&R) -> bool) -> bool {
    condition(result)
}

#[cold]
#[track_caller]
pub fn breach(precondition: bool, condition: &str, method: &str, dynamic_type: &'static str) -> ! {
    let (verb, culprit) = if precondition { ("requires", "caller") } else { ("ensures", "implementer") };
    panic!("contract breached by the {culprit}: {method} on {} {verb} `{condition}`", ShortName(dynamic_type))
}
