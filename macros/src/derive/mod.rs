//! `#[derive(Implements)]`.

mod blocks;
mod expand;
mod hiding;
mod parse;
mod sizedness;
mod source;
mod structure;
mod traits;

use crate::common::Errors;
use crate::lookup;
use proc_macro2::TokenStream;
use quote::quote;

pub fn expand(input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let Some(input) = errors.keep(syn::parse2(input)) else { return quote!(#errors) };
    let mut item = parse::Item::parse(input, &mut errors);
    let stand_in = lookup::stand_in(|| item.options.runtime.clone(), "implements").map(|(module, name)| {
        item.options.runtime = name.into();
        module
    });
    let (machinery, warnings) = (expand::machinery(&item), hiding::warnings(&item));
    quote!(#stand_in #machinery #warnings #errors)
}
