//! Spells where a type's methods come from: its blocks and its embedded fields.

use super::parse::{Field, Item};
use crate::common::{ImplParts, flag, generated_at, is_concrete, readable, tree};
use crate::part;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

pub fn embedded(item: &Item) -> impl Iterator<Item = (Literal, &Field)> {
    let fields = item.struct_fields().iter().enumerate();
    fields.filter(|(_, field)| field.embedded).map(|(index, field)| (Literal::usize_unsuffixed(index), field))
}

/// A cycle of embedded types is a cycle of these constants, so rustc's error shows this name.
fn embed_guard(item: &Item, index: &Literal, field: &Field) -> Option<Ident> {
    let name = format!("A_TYPE_CANNOT_EMBED_ITSELF_FIELD_{index}");
    is_concrete(&field.ty, &item.generics).then(|| Ident::new(&name, generated_at(field.ty.span())))
}

/// Constants that say whether each field has a method set, and an error if not. The impls leave the field out
/// then, so that the user gets none from them.
pub fn embed_guards(item: &Item) -> TokenStream {
    let guards = embedded(item).filter_map(|(index, field @ Field { ty, .. })| {
        let message = format!(
            "`{}` cannot be embedded, since its methods are unknown; put `#[derive(Implements)]` and any \
             `#[methods]` block that it needs on it, or remove `#[embed]` and write methods that call the \
             field's",
            readable(ty)
        );
        let probe = quote!(__goiface::Probe::<#ty>::__GOIFACE_HAS_METHOD_SET);
        let known = embed_guard(item, &index, field)?;
        // An unsized field has its own error.
        let holds = quote!(#known || !__goiface::Probe::<#ty>::__GOIFACE_IS_SIZED);
        let check = quote_spanned!(ty.span()=> const _: () = __goiface::assert!(#holds, "{}", #message););
        Some(quote!(const #known: ::core::primitive::bool = #probe; #check))
    });
    guards.collect()
}

pub fn embedded_tree(item: &Item) -> TokenStream {
    let embeds = embedded(item).map(|(index, field @ Field { ty, .. })| {
        let known = embed_guard(item, &index, field)
            .map_or(quote!(#ty), |known| quote!(__goiface::IfPresent<#known, #ty>));
        quote!(__goiface::Embed<__goiface::IntoField<Self, #index, #ty>, #known>)
    });
    tree(&embeds.collect::<Vec<_>>())
}

/// Whether a type that is not generic has this block.
fn has_block(item: &Item, part: Option<&Ident>) -> TokenStream {
    let (ty, constant) = (item.static_type(), part::constant(part));
    quote!(<#ty>::#constant)
}

fn blocks_tree(item: &Item) -> TokenStream {
    let parts = [None].into_iter().chain(item.options.parts.iter().map(Some));
    let blocks = parts.map(|part| {
        let present = if item.is_generic() { quote!(true) } else { has_block(item, part) };
        let part = part::spell(part);
        quote!(__goiface::Own<Self, #part, { #present }>)
    });
    tree(&blocks.collect::<Vec<_>>())
}

pub fn parts(item: &Item, ImplParts { params, predicates }: &ImplParts) -> TokenStream {
    let self_ty = item.self_type();
    let each = item.options.parts.iter().map(|part| {
        let (name, constant, present) =
            (part::spell(Some(part)), part::constant(Some(part)), has_block(item, Some(part)));
        let message = format!(
            "`{}` has no `#[methods(part = {part})]` block; write one, or remove `{part}` here",
            item.ident
        );
        let check = quote_spanned!(part.span()=> const _: () = __goiface::assert!(#present, #message););
        let check = (!item.is_generic()).then(|| {
            quote! {
                trait #constant { const #constant: ::core::primitive::bool = false; }
                impl<__GoifaceType> #constant for __GoifaceType {}
                #check
            }
        });
        quote! {
            impl<#params> __goiface::ListsPart<#name> for #self_ty where #predicates {}
            #check
        }
    });
    each.collect()
}

pub fn source(item: &Item) -> TokenStream {
    let (blocks, fields, embeds) = (blocks_tree(item), embedded_tree(item), embedded(item).next().is_some());
    if !embeds && !item.is_generic() && item.options.parts.is_empty() {
        return blocks;
    }
    let knows = ["Debug", "Display"].map(|name| flag(!item.is_generic() || item.declares(name)));
    quote!(__goiface::Derived<#blocks, #fields, #(#knows),*>)
}
