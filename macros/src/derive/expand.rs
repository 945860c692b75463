//! The impls that say where a type's methods come from.

use super::parse::{Field, Item};
use super::structure;
use crate::common::{ImplParts, flag, generated_at, guard, is_concrete, local, mentions, readable, tree};
use crate::part;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{GenericParam, TypeParamBound};

fn embedded(item: &Item) -> impl Iterator<Item = (Literal, &Field)> {
    let fields = item.struct_fields().iter().enumerate();
    fields.filter(|(_, field)| field.embedded).map(|(index, field)| (Literal::usize_unsuffixed(index), field))
}

/// A cycle of embedded types is a cycle of these constants, so rustc's error shows this name.
fn embed_guard(item: &Item, index: &Literal, field: &Field) -> Option<Ident> {
    let name = format!("A_TYPE_CANNOT_EMBED_ITSELF_FIELD_{index}");
    is_concrete(&field.ty, &item.generics).then(|| Ident::new(&name, generated_at(field.ty.span())))
}

fn embed_guards(item: &Item) -> TokenStream {
    let guards = embedded(item).filter_map(|(index, field @ Field { ty, .. })| {
        let message = format!(
            "`{}` cannot be embedded, since its methods are unknown; put `#[derive(Implements)]` and any `#[methods]` \
             block that it needs on it, or remove `#[embed]` and write methods that call the field's",
            readable(ty)
        );
        let probe = quote!(__goiface::Probe::<#ty>::__GOIFACE_HAS_METHOD_SET);
        Some(guard(&embed_guard(item, &index, field)?, probe, ty.span(), &message))
    });
    guards.collect()
}

fn embedded_tree(item: &Item) -> TokenStream {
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

fn parts(item: &Item, ImplParts { params, predicates }: &ImplParts) -> TokenStream {
    let self_ty = item.self_type();
    let each = item.options.parts.iter().map(|part| {
        let (name, constant, present) =
            (part::spell(Some(part)), part::constant(Some(part)), has_block(item, Some(part)));
        let message = format!(
            "`{}` has no `#[methods(part = {part})]` block; write one, or remove `{part}` here",
            item.ident
        );
        let check = quote_spanned!(part.span()=> const _: () = ::core::assert!(#present, #message););
        let check = (!item.is_generic()).then(|| {
            quote! {
                trait #constant { const #constant: ::core::primitive::bool = false; }
                impl<__GoifaceType> #constant for __GoifaceType {}
                #check
            }
        });
        quote! {
            #[doc(hidden)]
            impl<#params> __goiface::ListsPart<#name> for #self_ty where #predicates {}
            #check
        }
    });
    each.collect()
}

/// The field that a bare signature forwards to when no embedded field has the method.
fn sole_field(item: &Item) -> Option<(Literal, &Field)> {
    match (embedded(item).count(), item.struct_fields()) {
        (1, _) => embedded(item).next(),
        (_, [only]) if !item.packed => Some((Literal::usize_unsuffixed(0), only)),
        _ => None,
    }
}

fn fields(item: &Item, ImplParts { params, predicates }: &ImplParts) -> TokenStream {
    let (self_ty, sole) = (item.self_type(), sole_field(item));
    let reachable: Vec<_> =
        if sole.is_some() { sole.iter().cloned().collect() } else { embedded(item).collect() };
    if reachable.is_empty() {
        return TokenStream::new();
    }
    let this = local("this");
    let offsets = reachable.iter().map(|(index, Field { member, ty, .. })| {
        quote! {
            #[doc(hidden)]
            unsafe impl<#params> __goiface::FieldAt<#index, #ty> for #self_ty where #predicates {
                const OFFSET: ::core::primitive::usize = ::core::mem::offset_of!(Self, #member);

                #[inline]
                fn prove(#this: &mut Self) -> *mut #ty {
                    &raw mut *&mut #this.#member
                }
            }
        }
    });
    let mut type_params =
        item.generics.params.iter().filter(|param| !matches!(param, GenericParam::Lifetime(_)));
    let embeds_parameter =
        type_params.any(|param| embedded(item).any(|(_, field)| mentions(&field.ty, param)));
    let searched = if embeds_parameter { quote!(()) } else { embedded_tree(item) };
    let sees_field = sole.as_ref().map(|(_, Field { visibility, .. })| {
        quote! {
            impl<#params> #self_ty where #predicates {
                #[doc(hidden)]
                #visibility const __GOIFACE_SEES_FIELD: __goiface::Yes = __goiface::Yes;
            }
        }
    });
    let sole =
        sole.map_or(quote!(()), |(index, Field { ty, .. })| quote!(__goiface::IntoField<Self, #index, #ty>));
    quote! {
        #(#offsets)*
        #sees_field

        #[doc(hidden)]
        unsafe impl<#params __GoifaceSearched, __GoifaceSole> __goiface::Forwards for #self_ty
        where
            #predicates
            (): __goiface::Keep<(#searched, #sole), Out = (__GoifaceSearched, __GoifaceSole)>,
        {
            type Searched = __GoifaceSearched;
            type Sole = __GoifaceSole;
        }
    }
}

fn deref(item: &Item) -> Option<TokenStream> {
    let Field { member, ty, .. } = item.struct_fields().iter().find(|field| field.derefs)?;
    let (self_ty, ImplParts { params, predicates }) = (item.self_type(), ImplParts::new(&item.generics));
    Some(quote! {
        #[automatically_derived]
        impl<#params> ::core::ops::Deref for #self_ty where #predicates {
            type Target = #ty;

            #[inline]
            fn deref(&self) -> &Self::Target {
                &self.#member
            }
        }

        #[automatically_derived]
        impl<#params> ::core::ops::DerefMut for #self_ty where #predicates {
            #[inline]
            fn deref_mut(&mut self) -> &mut Self::Target {
                &mut self.#member
            }
        }
    })
}

/// Only a sized type has a method set, so a last field of a `?Sized` parameter must be sized.
fn sized_predicates(item: &Item) -> TokenStream {
    let is_maybe =
        |bound: &TypeParamBound| matches!(bound, TypeParamBound::Trait(bound) if bound.maybe.is_some());
    let in_params = item.generics.type_params().any(|param| param.bounds.iter().any(is_maybe));
    let in_clause = item.generics.where_clause.iter().flat_map(|clause| &clause.predicates).any(
        |predicate| matches!(predicate, syn::WherePredicate::Type(predicate) if predicate.bounds.iter().any(is_maybe)),
    );
    let last = item.struct_fields().last().filter(|_| in_params || in_clause);
    last.map(|Field { ty, .. }| quote!(#ty: ::core::marker::Sized,)).unwrap_or_default()
}

/// The bounds under which the type has a method set, apart from those of its blocks.
fn method_set_predicates(item: &Item) -> TokenStream {
    let self_ty = item.self_type();
    let std_traits = item.options.std_traits.iter().map(|name| {
        let module = match name.to_string().as_str() {
            "Clone" => quote!(::core::clone),
            "PartialEq" => quote!(::core::cmp),
            "Hash" => quote!(::core::hash),
            "Serialize" => quote!(__goiface),
            _ => quote!(::core::fmt),
        };
        quote_spanned!(name.span()=> #self_ty: #module::#name,)
    });
    let generic_embeds = embedded(item).map(|(_, field)| &field.ty).filter(|ty| {
        item.generics.type_params().any(|param| mentions(ty, &GenericParam::Type(param.clone())))
    });
    quote!(#(#std_traits)* #(#generic_embeds: __goiface::Element,)*)
}

fn interface_checks(item: &Item, params: &TokenStream, predicates: &TokenStream) -> Option<TokenStream> {
    let self_ty = item.self_type();
    let checks = item.options.interfaces.iter().map(|interface| {
        let value = Ident::new("__goiface_value", interface.span());
        quote_spanned!(interface.span()=> let _ = |#value: &Self| { let _: &dyn #interface = #value; };)
    });
    (!item.options.interfaces.is_empty()).then(|| {
        quote! {
            trait __GoifaceImplements { fn check(); }
            impl<#params> __GoifaceImplements for #self_ty where #predicates { fn check() { #(#checks)* } }
        }
    })
}

fn source(item: &Item) -> TokenStream {
    let (blocks, fields, embeds) = (blocks_tree(item), embedded_tree(item), embedded(item).next().is_some());
    if !embeds && !item.is_generic() && item.options.parts.is_empty() {
        return blocks;
    }
    let knows = ["Debug", "Display"].map(|name| flag(!item.is_generic() || item.declares(name)));
    quote!(__goiface::Derived<#blocks, #fields, #(#knows),*>)
}

fn method_set(item: &Item, params: &TokenStream, predicates: &TokenStream) -> TokenStream {
    let (self_ty, source) = (item.self_type(), source(item));
    // The source has no bound to meet, and no private type in it.
    if params.is_empty() && embedded(item).next().is_none() {
        return quote! {
            #[doc(hidden)]
            unsafe impl __goiface::MethodSet for #self_ty where #predicates {
                type Source = #source;
            }
        };
    }
    quote! {
        #[doc(hidden)]
        unsafe impl<#params __GoifaceSource: __goiface::Source> __goiface::MethodSet for #self_ty
        where
            #predicates
            (): __goiface::Keep<#source, Out = __GoifaceSource>,
        {
            type Source = __GoifaceSource;
        }
    }
}

pub fn machinery(item: &Item) -> TokenStream {
    let mut own = ImplParts::new(&item.generics);
    let (parts, declared) = (parts(item, &own), own.predicates.clone());
    own.predicates.extend(sized_predicates(item));
    let (guards, fields, deref) = (embed_guards(item), fields(item, &own), deref(item));
    let ImplParts { params, predicates } = &own;
    let (self_ty, extra) = (item.self_type(), method_set_predicates(item));
    let method_set = method_set(item, params, &quote!(#predicates #extra));
    let has_params = !item.generics.params.is_empty();
    let has_method_set = has_params.then(|| quote!(#extra Self: __goiface::MethodSet,));
    let is_element = has_params.then(|| quote!(Self: __goiface::Element<Itself = Self> + 'static,));
    let descriptor = structure::descriptor(item);
    let checks = interface_checks(item, params, &quote!(#predicates #extra));
    let serialize = item.options.std_traits.iter().find(|name| *name == "Serialize");
    let needs_serde =
        serialize.map(|name| quote_spanned!(generated_at(name.span())=> __goiface::require_serde!();));
    item.options.runtime.scope(quote! {
        use __goiface::{Absent as _, ProbeFallback as _, SniffFallback as _};

        #method_set

        #[doc(hidden)]
        unsafe impl<#params __GoifaceInterface: ?::core::marker::Sized> __goiface::Admits<__GoifaceInterface> for #self_ty
        where
            #declared
        {
            type Itself = Self;
        }

        #[doc(hidden)]
        unsafe impl<#params> __goiface::Element for #self_ty where #predicates #has_method_set {
            type Itself = Self;
            const DESCRIPTOR: &'static __goiface::Descriptor = unsafe { #descriptor };
        }

        #[automatically_derived]
        impl<#params> __goiface::Implements for #self_ty where #predicates #is_element {}

        #parts
        #guards
        #fields
        #deref
        #checks
        #needs_serde
    })
}
