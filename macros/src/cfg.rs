//! Conditional compilation. An attribute macro sees `#[cfg]` unevaluated, so it lets the compiler
//! evaluate one condition at a time: it invokes itself twice, once for each outcome.

use crate::common::split_attributes;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, FnArg, GenericParam, ImplItem, Item, Meta, Token, TraitItem, parse_quote};

/// Finds the first condition, and then applies one outcome of it.
#[derive(Default)]
pub struct Resolver {
    pub condition: Option<TokenStream>,
    pub outcome: Option<bool>,
}

/// The condition of a `cfg` or `cfg_attr`, and the attributes of the latter.
fn split(attr: &Attribute) -> Option<(TokenStream, Option<Vec<Meta>>)> {
    let Meta::List(list) = &attr.meta else { return None };
    if list.path.is_ident("cfg") {
        return Some((list.tokens.clone(), None));
    }
    let parser = |input: ParseStream| {
        let mut condition = TokenStream::new();
        while !input.peek(Token![,]) {
            condition.extend([input.parse::<proc_macro2::TokenTree>()?]);
        }
        input.parse::<Token![,]>()?;
        Ok((condition, Some(Punctuated::<Meta, Token![,]>::parse_terminated(input)?.into_iter().collect())))
    };
    list.path.is_ident("cfg_attr").then(|| parser.parse2(list.tokens.clone()).ok()).flatten()
}

impl Resolver {
    /// Whether the owner of the attributes stays.
    pub fn keeps(&mut self, attrs: &mut Vec<Attribute>) -> bool {
        let mut keep = true;
        for attr in std::mem::take(attrs) {
            let parts = split(&attr).filter(|(condition, _)| {
                self.condition.get_or_insert_with(|| condition.clone()).to_string() == condition.to_string()
            });
            match (parts, self.outcome) {
                (Some((_, None)), Some(holds)) => keep &= holds,
                (Some((_, Some(metas))), Some(true)) => {
                    attrs.extend(metas.into_iter().map(|meta| Attribute { meta, ..attr.clone() }))
                }
                (Some(_), Some(false)) => {}
                _ => attrs.push(attr),
            }
        }
        keep
    }

    fn retain<T, P: Default>(
        &mut self,
        list: &mut Punctuated<T, P>,
        attrs: impl Fn(&mut T) -> &mut Vec<Attribute>,
    ) {
        let kept = std::mem::take(list)
            .into_pairs()
            .filter_map(|mut pair| self.keeps(attrs(pair.value_mut())).then_some(pair));
        *list = kept.collect();
    }

    /// For an item that syn keeps as tokens, such as a signature without a body.
    fn keeps_verbatim(&mut self, tokens: &mut TokenStream) -> bool {
        let Some((mut attrs, rest)) = split_attributes(tokens.clone()) else { return true };
        let keep = self.keeps(&mut attrs);
        *tokens = quote!(#(#attrs)* #rest);
        keep
    }
}

impl VisitMut for Resolver {
    // The compiler evaluates what is in a body, since bodies are passed on untouched.
    fn visit_block_mut(&mut self, _: &mut syn::Block) {}

    fn visit_item_impl_mut(&mut self, block: &mut syn::ItemImpl) {
        block.items.retain_mut(|item| match item {
            ImplItem::Fn(function) => self.keeps(&mut function.attrs),
            ImplItem::Verbatim(tokens) => self.keeps_verbatim(tokens),
            _ => true,
        });
        visit_mut::visit_item_impl_mut(self, block);
    }

    fn visit_item_trait_mut(&mut self, item: &mut syn::ItemTrait) {
        item.items.retain_mut(|item| match item {
            TraitItem::Fn(item) => self.keeps(&mut item.attrs),
            TraitItem::Const(item) => self.keeps(&mut item.attrs),
            TraitItem::Type(item) => self.keeps(&mut item.attrs),
            TraitItem::Macro(item) => self.keeps(&mut item.attrs),
            TraitItem::Verbatim(tokens) => self.keeps_verbatim(tokens),
            _ => true,
        });
        visit_mut::visit_item_trait_mut(self, item);
    }

    fn visit_signature_mut(&mut self, sig: &mut syn::Signature) {
        self.retain(&mut sig.inputs, |input| match input {
            FnArg::Receiver(receiver) => &mut receiver.attrs,
            FnArg::Typed(typed) => &mut typed.attrs,
        });
        visit_mut::visit_signature_mut(self, sig);
    }

    fn visit_generics_mut(&mut self, generics: &mut syn::Generics) {
        self.retain(&mut generics.params, |param| match param {
            GenericParam::Lifetime(param) => &mut param.attrs,
            GenericParam::Type(param) => &mut param.attrs,
            GenericParam::Const(param) => &mut param.attrs,
        });
    }
}

/// If `input` has a condition: that condition, and `input` where it holds and where it does not.
pub fn fork<T: Clone>(input: &mut T, visit: impl Fn(&mut Resolver, &mut T)) -> Option<(TokenStream, [T; 2])> {
    let mut finder = Resolver::default();
    visit(&mut finder, input);
    let condition = finder.condition?;
    let outcomes = [true, false].map(|holds| {
        let mut resolved = input.clone();
        visit(&mut Resolver { condition: Some(condition.clone()), outcome: Some(holds) }, &mut resolved);
        resolved
    });
    Some((condition, outcomes))
}

/// The two invocations of `attribute` that replace `item`, if it has a condition.
pub fn fork_item(item: &mut Item, attribute: impl ToTokens) -> Option<TokenStream> {
    let (condition, [with, without]) = fork(item, Resolver::visit_item_mut)?;
    let attribute: Attribute = parse_quote!(#[#attribute]);
    Some(quote!(#[cfg(#condition)] #attribute #with #[cfg(not(#condition))] #attribute #without))
}
