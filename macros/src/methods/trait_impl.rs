//! Refuses `#[methods] impl Shape for Square`, which is how Rust spells what needs no `impl` here.

use crate::common::{Errors, readable};
use quote::quote;
use syn::{ImplItem, ItemImpl, Path, WherePredicate};

/// Going by its members, and by the names of std's traits that have only such members.
fn seems_interface(path: &Path, items: &[ImplItem]) -> bool {
    const OF_STD: &str = "AsMut AsRef Borrow BorrowMut BufRead Clone Debug Display Drop Into Ord PartialEq \
                          PartialOrd Read Seek ToString Write";
    let is_method = |item: &ImplItem| match item {
        ImplItem::Fn(it) => it.sig.receiver().is_some() && it.sig.generics.type_params().next().is_none(),
        _ => false,
    };
    let is_std = path.segments.last().is_some_and(|last| OF_STD.split(' ').any(|name| last.ident == name));
    !is_std && !items.is_empty() && items.iter().all(is_method)
}

/// Tells whether it has changed the item.
pub fn refuse(item: &mut ItemImpl, errors: &mut Errors) -> bool {
    let Some((path, _)) = &item.trait_ else { return false };
    let message = format!(
        "`#[methods]` goes on an inherent `impl` block, not on a trait impl; for an interface, remove `{} \
         for`, or mark a hand-written impl `#[interface]`; for another trait, add a block whose methods call \
         the trait's",
        readable(path)
    );
    errors.at(path, message);
    let Some(erroneous) = errors.as_type().filter(|_| seems_interface(path, &item.items)) else {
        return false;
    };
    // An impl for this type serves every use, and hides its conflict with the blanket impl of an interface of
    // this crate. It would conflict with each impl of a plain trait.
    let self_ty = std::mem::replace(&mut *item.self_ty, erroneous.clone());
    let keeps_parameters_in_use = quote!(#erroneous: ::core::iter::Iterator<Item = #self_ty>);
    item.generics
        .make_where_clause()
        .predicates
        .extend(syn::parse2::<WherePredicate>(keeps_parameters_in_use));
    true
}
