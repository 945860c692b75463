//! Warns of a method that is spelled as in Go, and that `fmt` or `errors` would pass over at run time.

use crate::common::readable;
use crate::lints::{allowances, warning};
use proc_macro2::TokenStream;
use syn::{ImplItem, ImplItemFn, ItemImpl, ReturnType};

const BY_VALUE: &str = "`fmt` and `errors` do not see a method that takes `self`; take `&self`, or mark it \
                        `#[methods(expose)]` on a `Copy` type, or `#[methods(skip)]`";
const NOT_LENT: &str = "`errors` does not follow this `unwrap`; return `Option<&AnyError>` or `&[AnyError]`, \
                        or mark it `#[methods(skip)]`";

/// The receiver and the result of a plain method with one of these names and no marking.
fn shape(function: &ImplItemFn, names: &[&str]) -> Option<(String, String)> {
    let sig = &function.sig;
    let ReturnType::Type(_, result) = &sig.output else { return None };
    let is_plain = sig.inputs.len() == 1 && sig.asyncness.is_none() && sig.generics.params.is_empty();
    let is_candidate = is_plain && names.iter().any(|name| sig.ident == name);
    let is_marked = || function.attrs.iter().any(super::parse::is_marking);
    let receiver = sig.receiver().filter(|_| is_candidate && !is_marked())?;
    Some((readable(receiver), readable(result).replace("goiface::", "").replace("errors::", "")))
}

fn misses_text(function: &ImplItemFn) -> bool {
    shape(function, &["string", "error"])
        .is_some_and(|(receiver, result)| matches!(&*receiver, "self" | "mut self") && result == "String")
}

fn misses_cause(function: &ImplItemFn) -> bool {
    const RESULTS: [&str; 5] =
        ["AnyError", "&AnyError", "Option<AnyError>", "Vec<AnyError>", "&Vec<AnyError>"];
    shape(function, &["unwrap"])
        .is_some_and(|(receiver, result)| receiver == "&self" && RESULTS.contains(&&*result))
}

/// The block must still have its markings.
pub fn warnings(block: &ItemImpl) -> TokenStream {
    let functions = block.items.iter().filter_map(|item| match item {
        ImplItem::Fn(function) => Some(function),
        _ => None,
    });
    let is_error =
        || functions.clone().any(|it| shape(it, &["error"]).is_some_and(|(_, result)| result == "String"));
    let warnings = functions.clone().filter_map(|function| {
        let message = match function {
            _ if misses_text(function) => BY_VALUE,
            _ if misses_cause(function) && is_error() => NOT_LENT,
            _ => return None,
        };
        let allowed = allowances(block.attrs.iter().chain(&function.attrs));
        Some(warning("UNSEEN_METHOD", function.sig.ident.span(), message, &allowed))
    });
    warnings.collect()
}
