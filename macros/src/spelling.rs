//! Gives a user's type a name in item position, so that it means one thing wherever it is used.
//!
//! The same tokens can be another type in an expression, or in an impl that adds a parameter.

use crate::common::ImplParts;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

#[derive(Clone)]
pub struct Spellings {
    /// The type whose impls hold the spellings, if they may name `Self` or a parameter. Else aliases
    /// serve, which cost the compiler less.
    holder: Option<TokenStream>,
    types: Vec<TokenStream>,
}

fn alias(index: usize) -> Ident {
    format_ident!("__GoifaceSpelled{index}")
}

impl Spellings {
    pub fn new(holder: Option<TokenStream>) -> Self {
        Self { holder, types: Vec::new() }
    }

    pub fn uses_aliases(&self) -> bool {
        self.holder.is_none()
    }

    /// A type that is the one spelled.
    pub fn name(&mut self, ty: TokenStream) -> TokenStream {
        let index = self.types.len();
        self.types.push(ty);
        match &self.holder {
            Some(holder) => quote!(<#holder as __goiface::Spelled<__GoifaceHere, #index>>::Out),
            None => alias(index).into_token_stream(),
        }
    }

    /// The items that the names refer to.
    pub fn items(&self, ImplParts { params, predicates }: &ImplParts, self_ty: &TokenStream) -> TokenStream {
        let (types, indexes) = (&self.types, 0..self.types.len());
        if self.uses_aliases() {
            let aliases = indexes.map(alias);
            return quote!(#(type #aliases = #types;)*);
        }
        quote! {
            enum __GoifaceHere {}
            #(
                impl<#params> __goiface::Spelled<__GoifaceHere, #indexes> for #self_ty where #predicates {
                    type Out = #types;
                }
            )*
        }
    }
}
