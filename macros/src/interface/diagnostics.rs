//! Lets generated code use `#[diagnostic::..]`, which is an error under `#![no_implicit_prelude]`.
//!
//! No macro can ask whether the prelude is there, but name resolution tells. `use core as found` imports
//! each kind of item of that name that it sees: always a decoy constant, and with the prelude also the
//! crate, which then shadows a glob. So `found::cfg_select!` is core's macro, which passes its items on,
//! or else one that takes their first attribute off. `found` is private, or rustc would suggest importing
//! core's items through it.

use crate::analyzer;
use crate::common::unique;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;

/// A hidden module that knows whether the prelude is there.
pub struct Prelude(Ident);

impl Prelude {
    pub fn new(interface: &Ident) -> Self {
        Self(unique(&format!("__goiface_{}_", interface.unraw())))
    }

    /// Each of the items must start with one `#[diagnostic::..]`.
    pub fn allow_diagnostics(&self, items: TokenStream) -> TokenStream {
        let module = &self.0;
        // rust-analyzer needs no prelude for the attribute, and completes nothing inside `cfg_select!`.
        if *analyzer::IS_HOST {
            return items;
        }
        quote!(#module::cfg_select! { _ => { #items } })
    }
}

impl ToTokens for Prelude {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let module = &self.0;
        tokens.extend(quote! {
            mod #module {
                const core: () = ();
                use {self::without_prelude::*, core as found};
                pub(crate) use self::found::cfg_select;

                mod without_prelude {
                    pub(crate) mod found {
                        macro_rules! plain {
                            (_ => { $(#[$diagnostic:meta] $item:item)* }) => { $($item)* };
                        }
                        pub(crate) use plain as cfg_select;
                    }
                }
            }
        });
    }
}

/// Keeps rustc from reading braces in a message as a placeholder.
pub fn escape(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}
