//! Refuses a `dyn` or a slice that is passed by value, as in Go. Each generated item would report it.

use crate::common::{Errors, peel, readable};
use syn::{FnArg, Generics, ReturnType, Signature, Type};

/// What to write instead, if the type surely has no size. A name such as `str` might be the user's own.
pub fn advice(ty: &Type) -> Option<String> {
    let written = || readable(peel(ty));
    match peel(ty) {
        // In edition 2015, `dyn::Name` is a path.
        Type::TraitObject(_) if written().starts_with("dyn::") => None,
        Type::TraitObject(_) => Some(format!(
            "`{0}` has no size; write `Iface<{0}>` for an interface, or put it behind `&` or `Box`",
            written()
        )),
        Type::Slice(slice) => {
            Some(format!("`{0}` has no size; write `&{0}` or `Vec<{1}>`", written(), readable(&slice.elem)))
        }
        _ => None,
    }
}

/// Tells whether the type, or a part of its tuple, is refused.
fn refuse(ty: &mut Type, errors: &mut Errors) -> bool {
    if let Type::Tuple(tuple) = ty {
        return tuple.elems.iter_mut().fold(false, |any, part| refuse(part, errors) | any);
    }
    advice(ty).map(|message| errors.replace(ty, message)).is_some()
}

/// Tells whether it has changed the signature. `outer` are the generics of the trait or the block.
pub fn refuse_in(sig: &mut Signature, outer: &Generics, errors: &mut Errors) -> bool {
    // A bound that never holds can make any type sized.
    if sig.generics.where_clause.is_some() || outer.where_clause.is_some() {
        return false;
    }
    let mut is_changed = false;
    for input in &mut sig.inputs {
        if let FnArg::Typed(typed) = input {
            is_changed |= refuse(&mut typed.ty, errors);
        }
    }
    if let ReturnType::Type(_, result) = &mut sig.output {
        is_changed |= refuse(result, errors);
    }
    is_changed
}
