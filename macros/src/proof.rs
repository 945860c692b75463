//! The impl in which rustc checks that a macro has spelled each method's signature truly.
//!
//! Tokens can mean another type where they are repeated, and a later macro can rewrite a method.
//! So every other impl takes its signatures from this one, which adds no parameter to the user's.

use crate::common::{ImplParts, local};
use crate::signature::Method;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

pub struct Proof<'a> {
    pub generics: &'a ImplParts,
    pub self_ty: &'a dyn ToTokens,
    /// The searchable set of the methods.
    pub method_set: TokenStream,
    pub exposed: Vec<&'a Method>,
    /// What stands before `::` and the name of a method.
    pub owner: TokenStream,
}

/// The trait that a [`Proof`] implements.
pub fn signatures() -> TokenStream {
    quote!(__goiface::Signatures<__GoifaceHere>)
}

/// A bound that makes `__GoifaceMethods` the proven set.
pub fn binds_methods() -> TokenStream {
    quote!(Self: __goiface::Signatures<__GoifaceHere, Methods = __GoifaceMethods>)
}

impl ToTokens for Proof<'_> {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { generics: ImplParts { params, predicates }, self_ty, method_set, exposed, owner } = self;
        let types = exposed.iter().map(|method| method.own_type());
        let idents = exposed.iter().map(|method| &method.sig.ident);
        let calls = exposed.iter().map(|Method { sig, parameters, .. }| {
            let arguments: Vec<_> =
                (0..=parameters.len()).map(|index| local(&format!("arg{index}"))).collect();
            let ident = &sig.ident;
            quote!(|#(#arguments),*| #owner::#ident(#(#arguments),*))
        });
        let signatures = signatures();
        tokens.extend(quote! {
            enum __GoifaceHere {}

            #[doc(hidden)]
            unsafe impl<#params> #signatures for #self_ty where #predicates {
                type Methods = #method_set;
                type Pointers = (#(#types,)*);
                const POINTERS: Self::Pointers = (#(#owner::#idents,)*);

                #[inline]
                fn prove() -> Self::Pointers {
                    (#(#calls,)*)
                }
            }
        });
    }
}
