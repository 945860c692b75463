//! Lets rustc show an unknown type in a signature once.
//!
//! It merges equal errors. But for `Result<u8, Unknown>` it advises a type parameter on the user's item, and
//! on none of those that repeat the signature. It gives no such advice for a generated `<>`.

use crate::common::{generated_at, is_any};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote_spanned;
use syn::Attribute;

/// The tokens of a trait or a block that has these attributes, with `<>` if it has no parameters.
pub fn with_empty_generics(item: TokenStream, attrs: &[Attribute]) -> TokenStream {
    // Another macro might not expect it.
    if !attrs.iter().all(|attr| is_any(attr, &["allow", "doc", "expect"])) {
        return item;
    }
    let mut tokens = Vec::from_iter(item);
    let place = tokens.iter().enumerate().find_map(|(index, token)| match token {
        TokenTree::Ident(keyword) if keyword == "impl" => Some(index + 1),
        TokenTree::Ident(keyword) if keyword == "trait" => Some(index + 2),
        _ => None,
    });
    let is_free = |place: &usize| {
        tokens.get(*place).is_some_and(|next| !matches!(next, TokenTree::Punct(it) if it.as_char() == '<'))
    };
    if let Some(place) = place.filter(is_free) {
        let span = generated_at(tokens[place - 1].span());
        tokens.splice(place..place, quote_spanned!(span=> <>));
    }
    tokens.into_iter().collect()
}
