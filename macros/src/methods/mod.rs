//! `#[methods]`.

mod expand;
mod forward;
mod near_misses;
mod parse;
mod pointer;
mod reflect;
mod trait_impl;

use crate::common::{Errors, name_and_arguments};
use crate::deprecation::{self, Host};
use crate::{cfg, lookup, swapped, unknown_types, unparsed};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Item;

pub fn expand(raw_options: TokenStream, input: TokenStream) -> TokenStream {
    let runtime = |options| parse::Options::parse(options, &mut Errors::default()).runtime;
    lookup::with_runtime(runtime, "methods", raw_options, |options| {
        expand_in(Host::Attribute, options, input)
    })
}

pub fn expand_in(host: Host, raw_options: TokenStream, mut input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let options = parse::Options::parse(raw_options.clone(), &mut errors);
    let mut item = match unparsed::parse_item(&mut input) {
        Some(item @ Item::Impl(_)) => item,
        Some(Item::Trait(_)) => {
            let message = "`#[methods]` goes on an `impl` block; a trait takes `#[interface]`";
            return swapped::hand_over(&options.runtime, "interface", raw_options, input, message);
        }
        // rustc reports the syntax error itself, and better.
        None if is_impl(&input) => return input,
        other => {
            if let Some(other) = other {
                input = swapped::with_derive(&options.runtime, &other, input);
            }
            let message = "`#[methods]` goes on an `impl` block, and a type takes `#[derive(Implements)]`; \
                           `#[methods(skip)]` and `#[methods(expose)]` work only inside such a block";
            let error = syn::Error::new(proc_macro2::Span::call_site(), message).to_compile_error();
            return quote!(#input #error);
        }
    };
    let runtime = &options.runtime;
    if let Some(fork) = cfg::fork_item(&mut item, quote!(#runtime::methods(#raw_options))) {
        return fork;
    }
    if host == Host::Attribute
        && let Some(deferred) = deprecation::defer(&item, runtime, quote!(methods(#raw_options)), &input)
    {
        return deferred;
    }
    let Item::Impl(item) = item else { return input };
    let warnings = near_misses::warnings(&item);
    let mark = swapped::mark_as_expanded(&item.attrs);
    let block = parse::Block::parse(item, options, &mut errors);
    let machinery = block.item.trait_.is_none().then(|| expand::machinery(&block, errors.as_type()));
    let mut item = if block.is_rewritten { block.item.to_token_stream() } else { input };
    // For `impl Stack<T>`, the advice to add a parameter is right.
    if block.item.trait_.is_none() && name_and_arguments(&block.item.self_ty).is_none() {
        item = unknown_types::with_empty_generics(item, &block.item.attrs);
    }
    quote!(#mark #item #machinery #warnings #errors)
}

fn is_impl(input: &TokenStream) -> bool {
    input
        .clone()
        .into_iter()
        .any(|token| matches!(token, proc_macro2::TokenTree::Ident(ident) if ident == "impl"))
}
