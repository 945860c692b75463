//! `#[interface]`.

mod advice;
pub mod anonymous;
mod asynchronous;
mod bodies;
mod calls;
mod checks;
mod closed;
mod contract;
mod declaration;
mod diagnostics;
mod embedding;
mod expand;
mod handwritten;
mod hidden;
mod parse;
mod probe;
mod refusal;
mod supertraits;
mod unboxed;
mod variants;

use crate::common::{Errors, Runtime};
use crate::deprecation::{self, Host, OwnName};
use crate::{asyncness, cfg, lookup, swapped, unparsed};
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::parse::Parser;
use syn::visit_mut::VisitMut;
use syn::{Item, Type};

struct Options {
    runtime: Runtime,
    is_anonymous: bool,
    sends: bool,
    types: Vec<Type>,
}

impl Options {
    fn parse(tokens: TokenStream, errors: &mut Errors) -> Self {
        let mut options =
            Self { runtime: Runtime::default(), is_anonymous: false, sends: true, types: Vec::new() };
        let parser = syn::meta::parser(|option| {
            if option.path.is_ident("__anonymous") {
                options.is_anonymous = true;
            } else if option.path.is_ident("async") {
                options.sends = asyncness::parse_option(&option)?;
            } else if option.path.is_ident("types") && options.types.is_empty() {
                options.types = closed::parse_option(&option, errors)?;
            } else if !options.runtime.take_option(&option)? {
                return Err(option.error(
                    "unknown or repeated option; `#[interface]` takes `types(..)`, `async(?Send)` and \
                     `crate = path`",
                ));
            }
            Ok(())
        });
        let parsed = parser.parse2(tokens.clone());
        if errors.keep(parsed).is_none() && options.types.is_empty() {
            options.types = closed::likely_list(tokens).unwrap_or_default();
        }
        options
    }
}

pub fn expand(options: TokenStream, input: TokenStream) -> TokenStream {
    let runtime = |options| Options::parse(options, &mut Errors::default()).runtime;
    lookup::with_runtime(runtime, "interface", options, |options| expand_in(Host::Attribute, options, input))
}

pub fn expand_in(host: Host, options: TokenStream, mut input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let Options { runtime, is_anonymous, sends, types } = Options::parse(options.clone(), &mut errors);
    // rustc reports a syntax error itself, and better.
    let Some(mut item) = unparsed::parse_item(&mut input) else { return input };
    if matches!(&item, Item::Impl(block) if block.trait_.is_none()) {
        let message = "`#[interface]` goes on a trait or on its impl; this block takes `#[methods]`";
        return swapped::hand_over(&runtime, "methods", options, input, message);
    }
    if let Some(fork) = cfg::fork_item(&mut item, quote!(#runtime::interface(#options))) {
        return fork;
    }
    if host == Host::Attribute
        && matches!(item, Item::Trait(_))
        && let Some(deferred) = deprecation::defer(&item, &runtime, quote!(interface(#options)), &input)
    {
        return deferred;
    }
    if let (Some(first), false) = (types.first(), matches!(item, Item::Trait(_))) {
        errors.at(first, "`types(..)` goes on the trait; remove it here");
    }
    let expansion = match item {
        Item::Trait(mut item) => {
            if let Some(mut own) = OwnName::of(&item.ident, &item.attrs) {
                own.visit_item_trait_mut(&mut item);
            }
            let mut interface = parse::Interface::parse(item, runtime, sends, types, &mut errors);
            interface.anonymous = is_anonymous.then(|| anonymous::text(&interface));
            expand::interface(&interface)
        }
        Item::Fn(function) => anonymous::function(function, &runtime, &mut errors),
        Item::Impl(item) => handwritten::expand(item, &runtime, &mut errors),
        other => {
            let message = "`#[interface]` goes on a trait, on its impl, or on a function with a `has!` \
                           parameter; a type takes `#[derive(Implements)]`, and its `impl` block \
                           `#[methods]`";
            errors.keep::<()>(Err(syn::Error::new(Span::call_site(), message)));
            swapped::with_derive(&runtime, &other, input)
        }
    };
    quote!(#expansion #errors)
}
