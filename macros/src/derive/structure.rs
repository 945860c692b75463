//! The descriptor of a type: its std traits and its fields.

use super::parse::{Body, Field, Item, STD_TRAITS};
use crate::common::{is_primitive, local};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::Member;
use syn::ext::IdentExt;

fn capabilities(item: &Item) -> TokenStream {
    let fields =
        STD_TRAITS.iter().zip(["clone", "eq", "hash", "debug", "display"]).map(|(std_trait, field)| {
            let (field, constant) =
                (format_ident!("{field}"), format_ident!("__GOIFACE_{}", field.to_uppercase()));
            if item.is_generic() && !item.declares(std_trait) {
                quote!(#field: ::core::option::Option::None)
            } else {
                quote!(#field: __goiface::Probe::<Self>::#constant)
            }
        });
    quote!(__goiface::Capabilities { #(#fields),* })
}

fn field(field: &Field, offset: TokenStream) -> TokenStream {
    let Field { member, ty, public, embedded, tags, .. } = field;
    let name = match member {
        Member::Named(ident) => ident.unraw().to_string(),
        Member::Unnamed(index) => index.index.to_string(),
    };
    let described = if is_primitive(ty) {
        quote!(__goiface::KnownField::<#ty>::TYPE)
    } else {
        let probe = quote!(__goiface::Probe::<#ty>);
        quote!(&#probe::field_type(#probe::__GOIFACE_ELEMENT, #probe::__GOIFACE_EQ, #probe::__GOIFACE_DEBUG, #probe::__GOIFACE_DISPLAY))
    };
    let tags = tags.iter().map(|(key, value)| quote!((#key, #value)));
    quote!(__goiface::Field { name: #name, offset: #offset, ty: #described, public: #public, embedded: #embedded, tags: &[#(#tags),*] })
}

fn visible(fields: &[Field]) -> impl Iterator<Item = &Field> {
    fields.iter().filter(|field| !field.skipped)
}

fn of_struct(fields: &[Field]) -> TokenStream {
    let form = match fields {
        [Field { member: Member::Unnamed(_), embedded: false, skipped: false, .. }] => quote!(Newtype),
        _ => quote!(Struct),
    };
    let fields = visible(fields)
        .map(|it @ Field { member, .. }| field(it, quote!(::core::mem::offset_of!(Self, #member))));
    quote!(__goiface::Structure::#form(&[#(#fields),*]))
}

fn of_enum(variants: &[(Ident, Vec<Field>)]) -> TokenStream {
    let (value, wanted) = (local("value"), local("wanted"));
    let described = variants.iter().map(|(ident, fields)| {
        let (name, fields) = (ident.unraw().to_string(), visible(fields).map(|it| field(it, quote!(0))));
        quote!(__goiface::Variant { name: #name, fields: &[#(#fields),*] })
    });
    let arms = variants.iter().enumerate().map(|(index, (ident, fields))| {
        let members = visible(fields).map(|field| &field.member);
        let bindings: Vec<_> =
            (0..visible(fields).count()).map(|index| local(&format!("field{index}"))).collect();
        quote! {
            Self::#ident { #(#members: ref #bindings,)* .. } => {
                (#index, __goiface::nth_field(&[#((&raw const *#bindings).cast()),*], #wanted))
            }
        }
    });
    quote! {
        __goiface::Structure::Enum(__goiface::Enum {
            variants: &[#(#described),*],
            locate: |#value, #wanted| match *#value.cast::<Self>() { #(#arms)* },
        })
    }
}

/// An expression that must stand in an `unsafe` block.
pub fn descriptor(item: &Item) -> TokenStream {
    let id = if item.generics.params.is_empty() {
        quote!(::core::any::TypeId::of)
    } else {
        quote!(__goiface::erased_type_id)
    };
    let structure = match &item.body {
        Body::Struct(fields) => of_struct(fields),
        Body::Enum(variants) => of_enum(variants),
        Body::Opaque => quote!(__goiface::Structure::Opaque),
    };
    let capabilities = capabilities(item);
    quote!(__goiface::Descriptor::derived::<Self>(#id::<Self>, #capabilities, #structure))
}

/// A function that never runs, and compiles only if each field has the type that the derive was shown, and
/// each one that is borrowed is aligned. A later macro may have rewritten the item.
pub fn field_proofs(item: &Item) -> TokenStream {
    let (this, bound) = (local("this"), local("field"));
    let proofs: TokenStream = match &item.body {
        Body::Struct(fields) => {
            let sole = super::expand::sole_field(item).map(|(_, field)| &field.member);
            let proofs = fields.iter().map(|Field { member, ty, embedded, .. }| {
                let aligned = (*embedded || sole == Some(member)).then(|| quote!(let _ = &(*#this).#member;));
                quote!(let _: *mut #ty = &raw mut (*#this).#member; #aligned)
            });
            proofs.collect()
        }
        Body::Enum(variants) => {
            let fields =
                variants.iter().flat_map(|(ident, fields)| visible(fields).map(move |field| (ident, field)));
            let proofs = fields.map(|(ident, Field { member, ty, .. })| {
                quote!(match *#this { Self::#ident { #member: ref mut #bound, .. } => { let _: *mut #ty = &raw mut *#bound; } _ => {} })
            });
            proofs.collect()
        }
        Body::Opaque => TokenStream::new(),
    };
    if proofs.is_empty() {
        proofs
    } else {
        quote!(#[inline] unsafe fn prove_fields(#this: *mut Self) { unsafe { #proofs } })
    }
}
