//! Lets an `Iface` call a `self: Box<Self>` method without a box, which the trait itself cannot offer.

use super::parse::Interface;
use crate::common::{ImplParts, generated_at, static_predicates};
use crate::lints::generated_visibility;
use crate::receiver::Receiver;
use crate::signature::{Method, name_parameters};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{FnArg, parse_quote};

/// The method with `self` for its receiver, and the body that it has on an `Iface`.
fn unboxed(method: &Method, interface: &Interface) -> (TokenStream, TokenStream) {
    let (path, runtime) = (interface.path(), &interface.runtime);
    let mut sig = method.asynchronous.as_ref().map_or(&method.sig, |it| &it.public).clone();
    let (arguments, this) = (name_parameters(&mut sig), sig.receiver().map(|it| it.self_token));
    if let Some(FnArg::Receiver(receiver)) = sig.inputs.first_mut() {
        *receiver = parse_quote!(#this);
    }
    let (ident, summary) = (&sig.ident, format!(" Calls `{}::{}`.", interface.item.ident, method.name.text));
    let call = quote!(<Self as #path>::#ident(#runtime::__private::Box::new(#this), #(#arguments),*));
    (quote!(#[doc = #summary] #sig;), quote!(#[inline] #sig { #call }))
}

/// The trait `NameByValue`, if the interface has such a method.
pub fn companion(interface: &Interface) -> Option<TokenStream> {
    let Interface { item, runtime, anonymous, generics: ImplParts { params, predicates }, .. } = interface;
    let methods = interface.requirements.iter().map(|requirement| &requirement.method);
    let boxed = methods.filter(|method| method.receiver == Receiver::Boxed);
    let (declared, defined): (Vec<_>, Vec<_>) = boxed.map(|method| unboxed(method, interface)).unzip();
    declared.first()?;
    let (visibility, path, statics) =
        (generated_visibility(&item.vis), interface.path(), static_predicates(&item.generics));
    let ident = format_ident!("{}ByValue", item.ident, span = generated_at(item.ident.span()));
    let (generics, arguments) = (&item.generics, item.generics.split_for_impl().1);
    let summary =
        format!(" Lets an `Iface` call the `Box<Self>` methods of [`{}`] without a box.", item.ident);
    let hidden = anonymous.as_ref().map(|_| quote!(#[doc(hidden)]));
    let allowed = &interface.allowances;
    Some(quote! {
        #[doc = #summary]
        #hidden
        #allowed
        #visibility trait #ident #generics where #predicates { #(#declared)* }

        #allowed
        impl<#params __GoifaceInterface: ?::core::marker::Sized> #ident #arguments
            for #runtime::__private::Iface<__GoifaceInterface>
        where
            #statics
            #predicates
            Self: #path,
        {
            #(#defined)*
        }
    })
}
