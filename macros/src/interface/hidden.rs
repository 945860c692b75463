//! Warns of a method that a call on an interface value does not reach.

use super::parse::Interface;
use crate::lints::{allowances, warning};
use proc_macro2::TokenStream;
use syn::TraitItem;

const INHERENT: [&str; 6] = ["assert", "assert_mut", "assert_into", "upcast", "is_nil", "dynamic_type"];

/// Interface values have these from traits in the prelude.
const FROM_PRELUDE: [&str; 7] = ["clone", "clone_from", "clone_into", "to_owned", "to_string", "eq", "ne"];

pub fn warnings(interface: &Interface) -> TokenStream {
    let functions = interface.item.items.iter().filter_map(|item| match item {
        TraitItem::Fn(function) => Some(function),
        _ => None,
    });
    let warnings = functions.filter_map(|function| {
        let ident = &function.sig.ident;
        let plain = syn::ext::IdentExt::unraw(ident);
        let name = INHERENT.iter().chain(&FROM_PRELUDE).find(|name| plain == name)?;
        let message = format!(
            "`Iface`, `Ref` and `Mut` have their own `{name}`, which hides this one; rename it, or call \
             it as `(*value).{name}(..)` and mark it `#[allow(deprecated)]`"
        );
        let allowed = allowances(interface.item.attrs.iter().chain(&function.attrs));
        Some(warning("HIDDEN_METHOD", ident.span(), &message, &allowed))
    });
    warnings.collect()
}
