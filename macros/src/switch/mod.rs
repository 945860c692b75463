//! `type_switch!`.

mod expand;
mod parse;

use crate::cfg;
use crate::common::{Errors, report};
use proc_macro2::TokenStream;
use quote::quote;

pub fn expand(input: TokenStream) -> TokenStream {
    let mut switch = match syn::parse2::<parse::Switch>(input) {
        Ok(switch) => switch,
        Err(error) => {
            let error = report(&error);
            return quote!({ #error });
        }
    };
    let resolve = |resolver: &mut cfg::Resolver, switch: &mut parse::Switch| {
        switch.arms.retain_mut(|arm| resolver.keeps(&mut arm.attrs))
    };
    if let Some((condition, [with, without])) = cfg::fork(&mut switch, resolve) {
        let runtime = &switch.runtime;
        return quote!({
            #[cfg(#condition)] { #runtime::__private::type_switch! { #with } }
            #[cfg(not(#condition))] { #runtime::__private::type_switch! { #without } }
        });
    }
    let mut errors = Errors::default();
    switch.validate(&mut errors);
    let expansion = expand::switch(&switch, &mut errors);
    quote!({ #errors #expansion })
}
