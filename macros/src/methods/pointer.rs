//! Refuses a block on a pointer, which is how Go spells a pointer receiver.

use crate::common::{Errors, Runtime, is_concrete, is_named, name_and_arguments, readable};
use crate::suspicion::{Suspicion, is_mistaken, sample};
use quote::ToTokens;
use syn::{ItemImpl, Type, TypePtr, TypeReference, parse_quote};

fn refusal(target: impl ToTokens) -> String {
    let advice = format!("write `impl {}`, whose methods take `&self` or `&mut self`", readable(target));
    format!("a pointer has the methods of its target; {advice}")
}

/// Makes a block on `&T` one on `T`, and tells whether it was one.
pub fn take_off(self_ty: &mut Type, errors: &mut Errors) -> bool {
    let (Type::Reference(TypeReference { elem, .. }) | Type::Ptr(TypePtr { elem, .. })) = self_ty else {
        return false;
    };
    if !matches!(&**elem, Type::Path(_)) || is_named(elem, "str") {
        return false;
    }
    let target = (**elem).clone();
    errors.at(&*self_ty, refusal(&target));
    *self_ty = target;
    true
}

/// For a block on what is named like a smart pointer.
pub fn suspect(item: &ItemImpl, runtime: &Runtime, errors: &mut Errors) -> Option<Suspicion> {
    const POINTERS: [&str; 5] = ["Arc", "Box", "Ptr", "Rc", "SyncPtr"];
    let (name, arguments) = name_and_arguments(&item.self_ty)?;
    let ([target], None, true) = (&arguments[..], &item.trait_, POINTERS.iter().any(|it| name == it)) else {
        return None;
    };
    let sample = sample(&item.self_ty, 0, parse_quote!(__goiface::Pointee));
    is_concrete(&sample, &item.generics)
        .then(|| Suspicion::raise(&item.self_ty, is_mistaken(sample), &refusal(target), runtime, errors))
}
