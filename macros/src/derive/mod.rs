//! `#[derive(Implements)]`.

mod blocks;
mod expand;
mod hiding;
mod options;
mod parse;
mod sizedness;
mod source;
mod structure;
mod traits;

use crate::common::Errors;
use crate::fragments::Regroup;
use crate::lookup;
use proc_macro2::TokenStream;
use quote::quote;
use syn::DeriveInput;
use syn::visit_mut::VisitMut;

/// A type whose fields do not parse still takes part, so that its uses give no more errors.
fn without_fields(input: TokenStream) -> Option<DeriveInput> {
    let mut header = Vec::from_iter(input);
    header.pop();
    syn::parse2(quote!(#(#header)* {})).ok()
}

pub fn expand(input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let parsed = errors.keep(syn::parse2(input.clone())).or_else(|| without_fields(input));
    let Some(mut input) = parsed else { return quote!(#errors) };
    Regroup.visit_derive_input_mut(&mut input);
    let mut item = parse::Item::parse(input, &mut errors);
    let stand_in = lookup::stand_in(|| item.options.runtime.clone(), "implements").map(|(module, name)| {
        item.options.runtime = name.into();
        module
    });
    let (machinery, warnings) = (expand::machinery(&item), hiding::warnings(&item));
    quote!(#stand_in #machinery #warnings #errors)
}
