//! Puts two plain methods in the place of an interface's `async` one, so that the trait can be `dyn`.

use super::bodies::{Body, Home, as_outer, may_use_self};
use crate::async_trait;
use crate::common::{Errors, Runtime, is_any};
use crate::lints::allowances;
use crate::signature::{Method, name_parameters};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Block, Expr, Generics, ItemTrait, Stmt, TraitItem, TraitItemFn, parse_quote};

pub fn refuse_async_trait(item: &mut ItemTrait, errors: &mut Errors) {
    // Without an `async fn` it does no harm.
    if item.items.iter().any(|entry| matches!(entry, TraitItem::Fn(it) if it.sig.asyncness.is_some())) {
        async_trait::take_off(&mut item.attrs, "#[interface]", errors);
    }
    let functions = item.items.iter_mut().filter_map(|entry| match entry {
        TraitItem::Fn(it) => Some((&mut it.attrs, &mut it.sig, it.default.as_mut())),
        _ => None,
    });
    async_trait::undo(functions, errors);
}

/// Where the interface's own bodies live: there `Self` is any implementer, and may be unsized.
pub fn home<'a>(runtime: &'a Runtime, generics: &'a Generics, path: &TokenStream) -> Home<'a> {
    let param = quote!(__GoifaceSelf: ?::core::marker::Sized + #path);
    Home { runtime, generics, param, self_ty: quote!(__GoifaceSelf) }
}

/// If the method is `async`, makes `function` the hidden one that gives its `Starter`, and returns the one
/// that users call.
pub fn split(
    function: &mut TraitItemFn,
    method: &Method,
    home: &Home,
    owner: &TokenStream,
) -> Option<TraitItem> {
    const OF_THE_CALL: [&str; 3] = ["doc", "deprecated", "must_use"];
    let (it, runtime) = (method.asynchronous.as_ref()?, home.runtime);
    let attrs = std::mem::take(&mut function.attrs);
    let allowed = allowances(&attrs);
    let default = function.default.take().map(|block| {
        let attrs = as_outer(attrs.iter().filter(|attr| !is_any(attr, &OF_THE_CALL)));
        let body =
            Body::new(it, runtime, may_use_self(quote!(#attrs #block)), attrs, block.to_token_stream());
        let block = Expr::Verbatim(home.statements(it, body));
        Block { brace_token: Default::default(), stmts: vec![Stmt::Expr(block, None)] }
    });
    let inline = default.as_ref().map(|_| quote!(#[inline]));
    let (sig, ident) = (&method.sig, &method.sig.ident);
    *function = parse_quote!(#[doc(hidden)] #inline #allowed #sig;);
    function.semi_token = function.semi_token.filter(|_| default.is_none());
    function.default = default;

    let mut public = it.public.clone();
    let (arguments, this) = (name_parameters(&mut public), sig.receiver()?.self_token);
    let attrs = as_outer(attrs.iter().filter(|attr| is_any(attr, &OF_THE_CALL)));
    let note = format!(" Declared as `{}`.", method.readable());
    Some(TraitItem::Verbatim(quote! {
        #attrs
        #[doc = ""]
        #[doc = #note]
        #[inline]
        #allowed
        #public {
            #runtime::__private::AsyncCall::new(
                #owner::#ident(#this, #runtime::__private::Taking::THESE),
                (#(#arguments,)*),
            )
        }
    }))
}
