//! Refuses a block on a pointer, which is how Go spells a pointer receiver.

use crate::common::{Errors, is_named, name_and_arguments, readable};
use crate::suspicion::{Suspicion, can_ask_about, is_same};
use quote::{ToTokens, quote};
use syn::{ItemImpl, Type, TypePtr, TypeReference};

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
pub fn suspect(ItemImpl { generics, trait_, self_ty, .. }: &ItemImpl) -> Option<Suspicion> {
    const POINTERS: [&str; 5] = ["Arc", "Box", "Ptr", "Rc", "SyncPtr"];
    let (name, arguments) = name_and_arguments(self_ty)?;
    let [target] = arguments[..] else { return None };
    if trait_.is_some() || !POINTERS.iter().any(|it| name == it) || !can_ask_about(self_ty, generics) {
        return None;
    }
    let is_pointer = is_same(self_ty, quote!(__goiface::known::#name<__GoifaceOther>));
    Some(Suspicion::new(self_ty, is_pointer, &refusal(target)))
}
