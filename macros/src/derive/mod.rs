//! `#[derive(Implements)]`.

mod expand;
mod hiding;
mod parse;
mod source;
mod structure;
mod traits;

use crate::common::Errors;
use proc_macro2::TokenStream;
use quote::quote;

pub fn expand(input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let item = errors.keep(syn::parse2(input)).map(|input| parse::Item::parse(input, &mut errors));
    let machinery = item.as_ref().map(expand::machinery);
    let warnings = item.as_ref().map(hiding::warnings);
    quote!(#machinery #warnings #errors)
}
