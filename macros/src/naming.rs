//! Gives each argument of a printing macro a name, which `macro_rules!` can do only by recursion.

use crate::common::local;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

/// Turns `{ macro path } { first } { argument }..` into a call of that macro.
pub fn expand(input: TokenStream) -> TokenStream {
    let mut parts = input.into_iter();
    let Some(TokenTree::Group(path)) = parts.next() else { return TokenStream::new() };
    let (path, first) = (path.stream(), parts.next());
    let names = (0..).map(|index| local(&format!("operand{index}")));
    let named = parts.zip(names).map(|(argument, name)| quote!(#name #argument));
    quote!(#path!(@named #first #(#named)*))
}
