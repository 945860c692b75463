//! `#[derive(Implements)]`.

mod expand;
mod parse;
mod structure;

use crate::common::Errors;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;

pub fn expand(input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let item = errors.keep(syn::parse2(input)).map(|input| parse::Item::parse(input, &mut errors));
    let machinery = item.as_ref().map(expand::machinery);
    quote!(#machinery #errors)
}

/// The inherent constant by which the derive finds out that a block exists.
pub fn part_constant(part: Option<&Ident>) -> Ident {
    match part {
        Some(part) => format_ident!("__GOIFACE_HAS_PART_{}", part.unraw().to_string()),
        None => format_ident!("__GOIFACE_ONLY_BLOCK_WITHOUT_PART"),
    }
}
