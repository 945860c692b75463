//! Spells where a type's methods come from: its blocks and its embedded fields.

use super::blocks::blocks_tree;
use super::parse::{Field, Item};
use crate::common::{flag, generated_at, is_concrete, local, name_and_arguments, peel, readable, tree};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{GenericArgument, Type};

pub fn embedded(item: &Item) -> impl Iterator<Item = (Literal, &Field)> {
    let fields = item.struct_fields().iter().enumerate();
    fields.filter(|(_, field)| field.embedded).map(|(index, field)| (Literal::usize_unsuffixed(index), field))
}

/// The constant that says whether a concrete field has a method set. It fails if a sized one has none, which
/// silences the errors of the struct's uses. A cycle of embedded types is a cycle of these constants, and
/// rustc shows the name in both errors.
fn embed_guard(item: &Item, index: &Literal, field: &Field) -> Option<Ident> {
    let name = format!("FIELD_{index}_NEEDS_IMPLEMENTS_AND_CANNOT_EMBED_ITSELF");
    is_concrete(&field.ty, &item.generics).then(|| Ident::new(&name, generated_at(field.ty.span())))
}

/// Is it a `dyn`, or a pointer to one?
fn is_object(ty: &Type) -> bool {
    match (peel(ty), name_and_arguments(ty)) {
        (Type::Reference(reference), _) => is_object(&reference.elem),
        (_, Some((_, arguments))) => {
            matches!(arguments[..], [.., GenericArgument::Type(Type::TraitObject(_))])
        }
        (ty, None) => matches!(ty, Type::TraitObject(_)),
    }
}

fn advice(embedded: &Type) -> &'static str {
    if is_object(embedded) {
        return "embed an interface as `Iface<dyn Name>`, and put `#[interface]` on its trait";
    }
    "put `#[derive(Implements)]` and any `#[methods]` block that it needs on it, or remove `#[embed]` and \
     write methods that call the field's"
}

pub fn embed_guards(item: &Item) -> TokenStream {
    let guards = embedded(item).filter_map(|(index, field @ Field { ty, .. })| {
        let mut guard = embed_guard(item, &index, field)?;
        // At the field, rustc would report an unknown type again, to advise a parameter for the constant.
        guard.set_span(Span::call_site());
        let message =
            format!("`{}` cannot be embedded, since its methods are unknown; {}", readable(ty), advice(ty));
        let known = local("known");
        // An unsized field has its own error.
        let holds = quote!(#known || !__goiface::Probe::<#ty>::__GOIFACE_IS_SIZED);
        let assertion = quote_spanned!(ty.span()=> __goiface::assert!(#holds, "{}", #message));
        Some(quote! {
            const #guard: ::core::primitive::bool = {
                let #known = __goiface::Probe::<#ty>::__GOIFACE_HAS_METHOD_SET;
                #assertion;
                #known
            };
        })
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

pub fn source(item: &Item) -> TokenStream {
    if let Some(fault) = &item.fault {
        return quote!(#fault);
    }
    let (blocks, fields, embeds) = (blocks_tree(item), embedded_tree(item), embedded(item).next().is_some());
    if !embeds && !item.is_generic() && item.options.parts.is_empty() {
        return blocks;
    }
    let knows = ["Debug", "Display"].map(|name| flag(!item.is_generic() || item.declares(name)));
    quote!(__goiface::Derived<#blocks, #fields, #(#knows),*>)
}
