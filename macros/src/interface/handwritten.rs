//! `#[interface] impl Store for Foreign { async fn .. }`.

use super::bodies::{Body, Home, as_outer};
use crate::asyncness::{self, Futures};
use crate::common::{Errors, Runtime};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{ImplItem, ItemImpl, parse_quote};

/// One error, however many methods the macro has rewritten.
fn undo_async_trait(item: &mut ItemImpl, errors: &mut Errors) {
    let mut is_reported = asyncness::refuse_async_trait(&mut item.attrs, "#[interface]", errors);
    for entry in &mut item.items {
        if let ImplItem::Fn(function) = entry
            && asyncness::undo_async_trait(&mut function.sig)
        {
            function.attrs = vec![parse_quote!(#[allow(unused)])];
            function.block = parse_quote!({ ::core::unimplemented!() });
            if !std::mem::replace(&mut is_reported, true) {
                errors.at(&function.sig.ident, asyncness::async_trait_advice("#[interface]"));
            }
        }
    }
}

pub fn expand(mut item: ItemImpl, runtime: &Runtime, errors: &mut Errors) -> TokenStream {
    undo_async_trait(&mut item, errors);
    let Some((path, _)) = &item.trait_ else {
        errors.at(&item.self_ty, "`#[interface]` goes on the impl of a trait; this block takes `#[methods]`");
        return item.into_token_stream();
    };
    // The interface knows whether its futures are `Send`.
    let flag = quote!(<dyn #path + 'static as #runtime::__private::HasAsyncMethods>::Sends);
    let futures = Futures { flag, ..Futures::new(runtime, true) };
    let self_ty = item.self_ty.to_token_stream();
    let home = Home { runtime, generics: &item.generics, param: TokenStream::new(), self_ty };
    for entry in &mut item.items {
        // What no interface can declare stays as it is, for rustc to report.
        if let ImplItem::Fn(function) = entry
            && let Ok(method) = futures.method(&function.sig, Some(&item.self_ty))
            && let Some(it) = &method.asynchronous
        {
            let body = Body::with_receiver(it, as_outer(&function.attrs), function.block.to_token_stream());
            let block = home.statements(it, body);
            let sig = &method.sig;
            *entry = ImplItem::Verbatim(quote! {
                #[inline]
                #[allow(mismatched_lifetime_syntaxes, nonstandard_style, clippy::type_complexity)]
                #sig { #block }
            });
        }
    }
    item.into_token_stream()
}
