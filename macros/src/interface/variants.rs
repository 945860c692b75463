//! `Interface` for the trait alone, and with `Send`, `Sync` and both.

use super::parse::Interface;
use super::supertraits::Plain;
use crate::common::{ImplParts, flag, local, static_predicates};
use proc_macro2::TokenStream;
use quote::quote;

fn variant(interface: &Interface, added: &[Plain]) -> TokenStream {
    let (ImplParts { params, predicates }, handle) = (&interface.generics, local("handle"));
    let (base, statics) = (interface.dyn_type(), static_predicates(&interface.item.generics));
    let path = interface.guard.as_ref().map_or_else(|| interface.path(), |guard| guard.bound.clone());
    let added_paths = added.iter().map(|plain| plain.std_path());
    let bounds = quote!(#path + 'static #(+ #added_paths)*);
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
                #handle
            }
        }
    }
}

pub fn all(interface: &Interface) -> TokenStream {
    let added: [&[Plain]; 4] = [&[], &[Plain::Send], &[Plain::Sync], &[Plain::Send, Plain::Sync]];
    added.into_iter().map(|added| variant(interface, added)).collect()
}
