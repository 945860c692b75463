//! An attribute in the place of the other, or of the derive. The right one expands the item, so that its
//! users still compile.

use crate::common::{Runtime, find_ident, readable, report, split_attributes};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::parse::Parser;
use syn::{Attribute, Error, Item, ItemEnum, ItemStruct, Meta};

fn is_called(attr: &Attribute, name: &str) -> bool {
    attr.path().segments.iter().any(|it| it.ident == name)
}

fn mark() -> TokenStream {
    quote!(#[doc = ""])
}

/// What `#[methods]` leaves on a block for an `#[interface]` below it, which may be another crate's.
pub fn mark_as_expanded(attrs: &[Attribute]) -> Option<TokenStream> {
    attrs.iter().any(|attr| matches!(attr.meta, Meta::Path(_)) && is_called(attr, "interface")).then(mark)
}

/// Reports the attribute, and hands the item to the one called `to`.
pub fn hand_over(
    runtime: &Runtime,
    to: &str,
    options: TokenStream,
    item: TokenStream,
    message: &str,
) -> TokenStream {
    // `#[interface]` leaves a `#[diagnostic::..]` on a trait that it has expanded.
    let is_other =
        |attr| is_called(attr, to) || is_called(attr, "diagnostic") || readable(attr) == readable(mark());
    let (attrs, _) = split_attributes(item.clone()).unwrap_or_default();
    let name = Ident::new(to, Span::call_site());
    let attribute = (!attrs.iter().any(is_other)).then(|| quote!(#[#runtime::#name(#options)]));
    let error = report(&Error::new(Span::call_site(), message));
    quote!(#attribute #item #error)
}

/// The tokens of `item`, with the derive if it is a type that has none.
///
/// A derive above the attribute is gone by now, but its `#[implements]` is in scope and hides [`add_derive`].
pub fn with_derive(runtime: &Runtime, item: &Item, tokens: TokenStream) -> TokenStream {
    let (Item::Struct(ItemStruct { attrs, .. }) | Item::Enum(ItemEnum { attrs, .. })) = item else {
        return tokens;
    };
    let is_derive =
        |attr| is_called(attr, "derive") && find_ident(attr, &|it, _| it == "Implements").is_some();
    if attrs.iter().any(is_derive) {
        return tokens;
    }
    quote! {
        use #runtime::__private::unless_derived::*;
        #[implements(crate = #runtime,)]
        #tokens
    }
}

pub fn add_derive(options: TokenStream, item: TokenStream) -> TokenStream {
    let runtime = Runtime::parse_prefix.parse2(options.clone()).ok().flatten().unwrap_or_default();
    quote!(#[derive(#runtime::Implements)] #[implements(#options)] #item)
}
