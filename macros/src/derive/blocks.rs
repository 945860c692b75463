//! Finds a type's `#[methods]` blocks, and gives one error for each that is missing.
//!
//! A constant asks a plain type. None can ask a generic one, whose error is thus a bound's, at each use.

use super::parse::Item;
use crate::common::{ImplParts, generated_at, tree};
use crate::part;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ext::IdentExt;

fn all_parts(item: &Item) -> impl Iterator<Item = Option<&Ident>> {
    [None].into_iter().chain(item.options.parts.iter().map(Some))
}

/// The constant or the type whose name the error for a missing part shows.
fn check_name(part: &Ident) -> Ident {
    format_ident!("__GoifacePart_{}", part.unraw(), span = generated_at(part.span()))
}

/// Whether a plain type has this block.
fn has_block(item: &Item, part: Option<&Ident>) -> TokenStream {
    let (ty, part) = (item.static_type(), part::spell(part));
    quote!(__goiface::Probe::<(#part, #ty)>::__GOIFACE_HAS_BLOCK)
}

/// The source has this constant in it, so its error silences those of the type's uses.
fn plain_check(item: &Item, part: &Ident) -> TokenStream {
    let (name, present) = (check_name(part), has_block(item, Some(part)));
    let message = format!(
        "`{}` has no `#[methods(part = {part})]` block; write one, or remove `{part}` here",
        item.ident
    );
    let assertion = quote_spanned!(part.span()=> __goiface::assert!(#present, #message));
    quote!(const #name: ::core::primitive::bool = { #assertion; true };)
}

/// The type that stands for the part in the error.
fn generic_check(part: &Ident) -> TokenStream {
    let (name, spelled) = (check_name(part), part::spell(Some(part)));
    quote! {
        #[doc(hidden)]
        pub enum #name {}
        impl __goiface::NamesPart for #name { type Part = #spelled; }
    }
}

/// The bounds that only word the error of a generic type.
pub fn block_predicates(item: &Item) -> TokenStream {
    let each = all_parts(item).filter(|_| item.is_generic() && item.fault.is_none()).map(|part| {
        let is_there = match part.map(check_name) {
            None => quote!(__goiface::BlocksOf<Self>: __goiface::HasBlock),
            Some(name) => {
                quote_spanned!(name.span()=> __goiface::BlocksOf<(Self, #name)>: __goiface::HasPart)
            }
        };
        let part = part::spell(part);
        quote!(#is_there, __goiface::BlocksOf<Self>: __goiface::MeetsBounds<#part>,)
    });
    each.collect()
}

pub fn blocks_tree(item: &Item) -> TokenStream {
    let blocks = all_parts(item).map(|part| {
        let present = match part {
            _ if item.is_generic() => quote!(true),
            Some(part) => check_name(part).into_token_stream(),
            None => has_block(item, None),
        };
        let part = part::spell(part);
        quote!(__goiface::Own<Self, #part, { #present }>)
    });
    tree(&blocks.collect::<Vec<_>>())
}

pub fn parts(item: &Item, ImplParts { params, predicates }: &ImplParts) -> TokenStream {
    let self_ty = item.self_type();
    // The error may be in the list.
    if item.fault.is_some() {
        return quote! {
            impl<#params __GoifacePart> __goiface::ListsPart<__GoifacePart> for #self_ty where #predicates {}
        };
    }
    let each = item.options.parts.iter().map(|part| {
        let name = part::spell(Some(part));
        let check = if item.is_generic() { generic_check(part) } else { plain_check(item, part) };
        quote! {
            impl<#params> __goiface::ListsPart<#name> for #self_ty where #predicates {}
            #check
        }
    });
    each.collect()
}
