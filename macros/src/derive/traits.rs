//! `#[implements(traits(..))]`.

use super::options::Listed;
use super::parse::Item;
use crate::common::{generated_at, is_bound};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::TypeParamBound;
use syn::spanned::Spanned;

impl Listed {
    /// `dyn Trait + Send` also answers for `dyn Trait`.
    fn variants(&self) -> Vec<Vec<&TypeParamBound>> {
        let mut variants = vec![Vec::from_iter(&self.0)];
        for name in ["Send", "Sync"] {
            for index in 0..variants.len() {
                let without: Vec<_> =
                    variants[index].iter().copied().filter(|it| !is_bound(it, name)).collect();
                let has_trait = without.iter().any(|it| matches!(it, TypeParamBound::Trait(_)));
                if has_trait && without.len() < variants[index].len() {
                    variants.push(without);
                }
            }
        }
        variants
    }
}

/// A generic type takes part only where it has the traits that it lists.
pub fn predicates(item: &Item) -> TokenStream {
    let listed = item.options.traits.iter().filter(|_| item.is_generic()).map(|listed| &listed.0);
    quote!(#(Self: #listed,)*)
}

/// The field of the descriptor, if the type lists a trait. The coercion proves each (invariant 13).
pub fn field(item: &Item) -> Option<TokenStream> {
    let entries = item.options.traits.iter().flat_map(|listed| {
        let span = generated_at(listed.0.to_token_stream().span());
        listed.variants().into_iter().map(move |bounds| {
            quote_spanned!(span=> __goiface::Listed::of::<dyn #(#bounds)+*>(::core::ptr::null::<Self>()))
        })
    });
    item.options.traits.first().map(|_| quote!(traits: &const { [#(#entries),*] },))
}
