//! The procedural macros of `goiface`, which re-exports and documents them.
//!
//! Each macro parses its input into a model, reports what is wrong with it, and expands what is
//! left. Expansion cannot fail.

#![forbid(unsafe_code)]

mod analyzer;
mod async_trait;
mod asyncness;
mod borrow;
mod by_value;
mod cfg;
mod common;
mod deprecation;
mod derive;
mod elision;
mod entries;
mod fragments;
mod interface;
mod lints;
mod lookup;
mod methods;
#[cfg(test)]
mod mutation_tests;
mod name;
mod naming;
mod part;
mod receiver;
mod signature;
mod sizeless;
mod slips;
mod spelling;
mod subject;
mod suspicion;
mod swapped;
mod switch;
mod unfit;
mod unknown_types;
mod unparsed;
mod wrapped;

use deprecation::Host;
use proc_macro::TokenStream;

#[proc_macro_attribute]
pub fn interface(options: TokenStream, item: TokenStream) -> TokenStream {
    interface::expand(options.into(), item.into()).into()
}

#[proc_macro_attribute]
pub fn methods(options: TokenStream, item: TokenStream) -> TokenStream {
    methods::expand(options.into(), item.into()).into()
}

#[proc_macro_derive(Implements, attributes(implements, embed, tag))]
pub fn implements(item: TokenStream) -> TokenStream {
    derive::expand(item.into()).into()
}

#[doc(hidden)]
#[proc_macro_attribute]
pub fn add_derive(options: TokenStream, item: TokenStream) -> TokenStream {
    swapped::add_derive(options.into(), item.into()).into()
}

#[doc(hidden)]
#[proc_macro_derive(Deferred, attributes(__goiface_deferred))]
pub fn deferred(carrier: TokenStream) -> TokenStream {
    match deprecation::resume(carrier.into()) {
        Some((name, options, item)) if name == "interface" => {
            interface::expand_in(Host::Derive, options, item)
        }
        Some((_, options, item)) => methods::expand_in(Host::Derive, options, item),
        None => Default::default(),
    }
    .into()
}

#[doc(hidden)]
#[proc_macro]
pub fn type_switch(input: TokenStream) -> TokenStream {
    switch::expand(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn mark_wrapped(input: TokenStream) -> TokenStream {
    wrapped::expand(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn name_each(input: TokenStream) -> TokenStream {
    naming::expand(input.into()).into()
}
