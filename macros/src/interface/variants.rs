//! `Interface` for the trait alone, and with `Send`, `Sync` and both.

use super::parse::Interface;
use super::supertraits::Plain;
use crate::common::{ImplParts, flag, local, static_predicates};
use proc_macro2::TokenStream;
use quote::quote;

/// If a supertrait was refused, no handle implements the trait, so the coercion must not be asked for.
fn coercion_trait() -> TokenStream {
    quote! {
        trait __GoifaceCoerce<const VALID: ::core::primitive::bool, I: ?__goiface::Sized> {
            fn coerce(_: *mut Self) -> *mut I {
                __goiface::no_case()
            }
        }
        impl<H, I: ?__goiface::Sized> __GoifaceCoerce<false, I> for H {}
    }
}

/// The expression that coerces `handle`, and the impl that it needs.
fn coercion(interface: &Interface, bounds: &TokenStream) -> (TokenStream, Option<TokenStream>) {
    let (ImplParts { params, predicates }, handle) = (&interface.generics, local("handle"));
    let Some(is_valid) = interface.validity() else { return (quote!(#handle), None) };
    let coerce = quote! {
        impl<#params __GoifaceHandle: #bounds> __GoifaceCoerce<true, dyn #bounds> for __GoifaceHandle
        where
            #predicates
        {
            #[inline(always)]
            fn coerce(#handle: *mut Self) -> *mut (dyn #bounds) {
                #handle
            }
        }
    };
    (quote!(__GoifaceCoerce::<{ #is_valid }, Self>::coerce(#handle)), Some(coerce))
}

fn variant(interface: &Interface, added: &[Plain]) -> TokenStream {
    let (ImplParts { params, predicates }, handle) = (&interface.generics, local("handle"));
    let (path, base, statics) =
        (interface.path(), interface.dyn_type(), static_predicates(&interface.item.generics));
    let added_paths = added.iter().map(|plain| plain.std_path());
    let bounds = quote!(#path + 'static #(+ #added_paths)*);
    let (coerced, coerce_impl) = coercion(interface, &bounds);
    let has = |plain, name: TokenStream| {
        let has_it = added.contains(&plain) || interface.supertraits.has(plain);
        let may_inherit = !has_it && !interface.supertraits.embedded.is_empty();
        if may_inherit { quote!(<#base as __goiface::Declaration>::#name) } else { flag(has_it) }
    };
    let (send, sync) = (has(Plain::Send, quote!(Send)), has(Plain::Sync, quote!(Sync)));
    quote! {
        #[doc(hidden)]
        unsafe impl<#params> __goiface::Target for dyn #bounds where #statics #predicates {
            type Shared<'__goiface> = __goiface::Ref<'__goiface, Self>;
            type Unique<'__goiface> = __goiface::Mut<'__goiface, Self>;
            type Owned = __goiface::Iface<Self>;
            type Kind = __goiface::ToInterface;
        }

        #[doc(hidden)]
        unsafe impl<#params> __goiface::Interface for dyn #bounds where #statics #predicates {
            type Base = #base;
            type Threads = (#send, #sync);

            #[inline(always)]
            fn unsize<__GoifaceStorage: __goiface::Storage>(
                #handle: *mut __goiface::Handle<Self, __GoifaceStorage>,
            ) -> *mut Self {
                #coerced
            }
        }

        #coerce_impl
    }
}

pub fn all(interface: &Interface) -> TokenStream {
    let coercion_trait = interface.validity().map(|_| coercion_trait());
    let added: [&[Plain]; 4] = [&[], &[Plain::Send], &[Plain::Sync], &[Plain::Send, Plain::Sync]];
    let variants = added.map(|added| variant(interface, added));
    quote!(#coercion_trait #(#variants)*)
}
