//! No input may make a macro panic. A proc-macro crate cannot be linked, so its source is included.

#![no_main]

extern crate proc_macro;

#[path = "../../macros/src"]
mod source {
    pub mod async_trait;
    pub mod asyncness;
    pub mod borrow;
    pub mod by_value;
    pub mod cfg;
    pub mod common;
    pub mod deprecation;
    pub mod derive;
    pub mod elision;
    pub mod entries;
    pub mod interface;
    pub mod lints;
    pub mod lookup;
    pub mod methods;
    pub mod name;
    pub mod part;
    pub mod receiver;
    pub mod signature;
    pub mod spelling;
    pub mod switch;
    pub mod unfit;
    pub mod unparsed;
}
use source::{
    async_trait, asyncness, borrow, by_value, cfg, common, deprecation, derive, elision, entries, interface,
    lints, lookup, methods, name, part, receiver, signature, spelling, switch, unfit, unparsed,
};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(input) = text.parse::<proc_macro2::TokenStream>() else { return };
    interface::expand(quote::quote!(), input.clone());
    interface::expand(quote::quote!(types(A, &B<T>)), input.clone());
    methods::expand(quote::quote!(async, reflect), input.clone());
    derive::expand(input.clone());
    switch::expand(input);
});
