//! Lets generated code use an item that the user has deprecated, with no `allow`.
//!
//! rustc reports no such use in what a derive writes. So an attribute macro hands such an item to a derive,
//! which expands it in the attribute's place.

use crate::common::{Runtime, find_ident, unique};
use crate::lints::generated;
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::quote;
use syn::visit::Visit;
use syn::visit_mut::VisitMut;
use syn::{Attribute, Block, DeriveInput, Item, PathSegment};

/// Which macro is running.
#[derive(Clone, Copy, PartialEq)]
pub enum Host {
    Attribute,
    Derive,
}

struct Finder(bool);

impl Visit<'_> for Finder {
    fn visit_attribute(&mut self, attr: &Attribute) {
        self.0 |= attr.path().is_ident("deprecated");
    }

    /// syn keeps a signature without a body as tokens.
    fn visit_token_stream(&mut self, tokens: &TokenStream) {
        self.0 |= find_ident(tokens, &|ident, _| ident == "deprecated").is_some();
    }

    fn visit_block(&mut self, _: &Block) {}
}

/// Makes each mention of a deprecated item the derive's own. Only inside the item may the user's stand.
pub struct OwnName(Ident);

impl OwnName {
    pub fn of(ident: &Ident, attrs: &[Attribute]) -> Option<Self> {
        attrs.iter().any(|attr| attr.path().is_ident("deprecated")).then(|| Self(ident.clone()))
    }
}

impl VisitMut for OwnName {
    fn visit_path_segment_mut(&mut self, segment: &mut PathSegment) {
        if segment.ident == self.0 {
            segment.ident = generated(&segment.ident);
        }
        self.visit_path_arguments_mut(&mut segment.arguments);
    }

    fn visit_block_mut(&mut self, _: &mut Block) {}
}

/// What stands in for the item, if it or one of its methods is deprecated.
pub fn defer(
    item: &Item,
    runtime: &Runtime,
    attribute: TokenStream,
    input: &TokenStream,
) -> Option<TokenStream> {
    let mut finder = Finder(false);
    finder.visit_item(item);
    finder.0.then(|| {
        let carrier = unique("__GoifaceDeprecated");
        quote! {
            #[derive(#runtime::__private::Deferred)]
            #[__goiface_deferred(#attribute { #input })]
            enum #carrier {}
        }
    })
}

/// The attribute's name, its options and its item, from the input of the derive.
pub fn resume(carrier: TokenStream) -> Option<(Ident, TokenStream, TokenStream)> {
    let carrier: DeriveInput = syn::parse2(carrier).ok()?;
    let attr = carrier.attrs.iter().find(|attr| attr.path().is_ident("__goiface_deferred"))?;
    match &Vec::from_iter(attr.meta.require_list().ok()?.tokens.clone())[..] {
        [TokenTree::Ident(name), TokenTree::Group(options), TokenTree::Group(item)]
            if item.delimiter() == Delimiter::Brace =>
        {
            Some((name.clone(), options.stream(), item.stream()))
        }
        _ => None,
    }
}
