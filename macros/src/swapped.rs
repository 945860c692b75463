//! `#[interface]` in the place of `#[methods]`, or the reverse.

use crate::common::{Runtime, report, split_attributes};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{Attribute, Error};

/// Reports the attribute, and lets the other one expand the item, so that its users still compile.
pub fn hand_over(
    runtime: &Runtime,
    to: &str,
    options: TokenStream,
    item: TokenStream,
    message: &str,
) -> TokenStream {
    // `#[interface]` leaves a `#[diagnostic::..]` on a trait that it has expanded.
    let is_other =
        |attr: &Attribute| attr.path().segments.iter().any(|it| it.ident == to || it.ident == "diagnostic");
    let has_other = split_attributes(item.clone()).is_some_and(|(attrs, _)| attrs.iter().any(is_other));
    let name = Ident::new(to, Span::call_site());
    let attribute = (!has_other).then(|| quote!(#[#runtime::#name(#options)]));
    let error = report(&Error::new(Span::call_site(), message));
    quote!(#attribute #item #error)
}
