//! `#[interface] impl Store for Foreign { async fn .. }`.

use super::bodies::{Body, Home, as_outer};
use crate::async_trait;
use crate::asyncness::Futures;
use crate::common::{Errors, Runtime, generated_at, respan};
use crate::lints::allowances;
use crate::signature::{Context, Receivers, result_span};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use std::mem::take;
use syn::spanned::Spanned;
use syn::{FnArg, ImplItem, ItemImpl, PathArguments, ReturnType, Signature, Type, TypePath, parse_quote};

fn refuse_async_trait(item: &mut ItemImpl, errors: &mut Errors) {
    async_trait::take_off(&mut item.attrs, "#[interface]", errors);
    let functions = item.items.iter_mut().filter_map(|entry| match entry {
        ImplItem::Fn(it) => Some((&mut it.attrs, &mut it.sig, Some(&mut it.block))),
        _ => None,
    });
    async_trait::undo(functions, errors);
}

/// Moves where an error in a `path<..>` shows, and leaves the user's types inside it.
fn move_ends(ty: &mut Type, to: Span) {
    let Type::Path(TypePath { path, .. }) = ty else { return };
    let Some(PathArguments::AngleBracketed(list)) =
        path.segments.last_mut().map(|it| take(&mut it.arguments))
    else {
        return;
    };
    let (open, inner, close) = (respan(quote!(#path<), to), list.args, respan(quote!(>), to));
    *ty = Type::Verbatim(quote!(#open #inner #close));
}

/// The signature that gives a `Starter`. One that is not the interface's is an error at what the user wrote.
fn placed(mut sig: Signature, written: &Signature) -> Signature {
    if let (Some(named), Some(receiver)) = (sig.inputs.first_mut(), written.receiver()) {
        let moved = respan(named.to_token_stream(), receiver.self_token.span);
        *named = parse_quote!(#moved);
    }
    if let Some(FnArg::Typed(taking)) = sig.inputs.last_mut() {
        move_ends(&mut taking.ty, written.paren_token.span.join());
    }
    if let ReturnType::Type(_, starter) = &mut sig.output {
        move_ends(starter, result_span(written));
    }
    sig
}

pub fn expand(mut item: ItemImpl, runtime: &Runtime, errors: &mut Errors) -> TokenStream {
    refuse_async_trait(&mut item, errors);
    let Some((path, _)) = &item.trait_ else { return item.into_token_stream() };
    // The interface knows whether its futures are `Send`.
    let flag = quote!(<dyn #path + 'static as #runtime::__private::HasAsyncMethods>::Sends);
    let futures = Futures { flag, ..Futures::new(runtime, true) };
    let self_ty = item.self_ty.to_token_stream();
    let home = Home { runtime, generics: &item.generics, param: TokenStream::new(), self_ty };
    let context = Context { self_ty: Some(&item.self_ty), receivers: Receivers::OfInterface };
    for entry in &mut item.items {
        // What no interface can declare stays as it is, for rustc to report.
        if let ImplItem::Fn(function) = entry
            && let Ok(method) = futures.method(&function.sig, context)
            && let Some(it) = &method.asynchronous
        {
            let body =
                Body::new(it, runtime, true, as_outer(&function.attrs), function.block.to_token_stream());
            let block = home.statements(it, body);
            let (sig, allowed) = (placed(method.sig.clone(), &function.sig), allowances(&function.attrs));
            // A method that the interface lacks is reported from its `fn` to its body's end.
            let body = quote_spanned!(generated_at(function.block.span())=> { #block });
            *entry = ImplItem::Verbatim(quote!(#[inline] #allowed #sig #body));
        }
    }
    item.into_token_stream()
}
