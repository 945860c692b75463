//! `#[interface]`.

pub mod anonymous;
mod calls;
mod checks;
mod contract;
mod expand;
mod parse;
mod supertraits;

use crate::cfg;
use crate::common::{Errors, Runtime};
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Item;
use syn::parse::Parser;

pub fn expand(options: TokenStream, input: TokenStream) -> TokenStream {
    let (mut errors, mut runtime) = (Errors::default(), Runtime::default());
    let parser = syn::meta::parser(|option| match runtime.take_option(&option)? {
        true => Ok(()),
        false => Err(option.error("unknown option; `#[interface]` takes only `crate = path`")),
    });
    errors.keep(parser.parse2(options.clone()));
    // rustc reports a syntax error itself, and better.
    let Ok(mut item) = syn::parse2::<Item>(input.clone()) else { return input };
    if let Some(fork) = cfg::fork_item(&mut item, quote!(#runtime::interface(#options))) {
        return fork;
    }
    let expansion = match item {
        Item::Trait(item) => expand::interface(&parse::Interface::parse(item, runtime, &mut errors)),
        Item::Fn(function) => anonymous::function(function, &runtime, &mut errors),
        _ => {
            let message = "`#[interface]` goes on a trait, or on a function with a `has!` parameter; \
                           a type takes `#[derive(Implements)]`, and its `impl` block `#[methods]`";
            errors.keep::<()>(Err(syn::Error::new(Span::call_site(), message)));
            input
        }
    };
    quote!(#expansion #errors)
}
