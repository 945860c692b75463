//! Parses an item even if a function's body has a syntax error, which rustc reports itself, and better.

use crate::analyzer::FAULTY_BODY;
use crate::common::with_content;
use crate::fragments::Regroup;
use crate::slips;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;
use syn::visit_mut::VisitMut;
use syn::{Block, Expr, Item, Stmt};

const MARKER: &str = "__goiface_unparsed";

/// Puts a faulty block into a macro call, where any tokens parse. It keeps its own braces, so that rustc
/// finds the error at the same place again, and reports it once.
fn hide(block: &Group) -> Group {
    if syn::parse2::<Block>(quote!(#block)).is_ok() {
        return block.clone();
    }
    let marker = quote::format_ident!("{MARKER}");
    with_content(block, quote!(#marker! { #block }))
}

/// Changes each group in braces, apart from those of macro calls. A body that has lost its braces gets new
/// ones.
fn map_blocks(tokens: TokenStream, change: &impl Fn(&Group) -> Group) -> TokenStream {
    let mut before = [false; 2];
    let mapped = tokens.into_iter().map(|token| {
        let is_argument = before == [true; 2];
        let is_bang = matches!(&token, TokenTree::Punct(it) if it.as_char() == '!');
        before = [matches!(token, TokenTree::Ident(_)) || is_bang && before[0], is_bang];
        match token {
            TokenTree::Group(it) if it.delimiter() == Delimiter::Brace && !is_argument => change(&it).into(),
            TokenTree::Ident(it) if it == FAULTY_BODY => Group::new(Delimiter::Brace, quote!(#it)).into(),
            other => other,
        }
    });
    mapped.collect()
}

struct Reveal;

impl VisitMut for Reveal {
    fn visit_block_mut(&mut self, block: &mut Block) {
        if let [Stmt::Macro(call)] = &block.stmts[..]
            && call.mac.path.is_ident(MARKER)
        {
            block.stmts = vec![Stmt::Expr(Expr::Verbatim(call.mac.tokens.clone()), None)];
        }
    }
}

fn parse_around_bodies(input: &TokenStream) -> Option<Item> {
    let in_methods = |items: &Group| with_content(items, map_blocks(items.stream(), &hide));
    let parse = |tokens| syn::parse2::<Item>(tokens).ok();
    parse(input.clone()).or_else(|| {
        let function = || parse(map_blocks(input.clone(), &hide)).filter(|it| matches!(it, Item::Fn(_)));
        let mut item = function().or_else(|| parse(map_blocks(input.clone(), &in_methods)))?;
        Reveal.visit_item_mut(&mut item);
        Some(item)
    })
}

/// Also repairs the slips in the signatures of `input`.
pub fn parse_item(input: &mut TokenStream) -> Option<Item> {
    let mut item = parse_around_bodies(input).or_else(|| {
        let repaired = slips::repair(input)?;
        parse_around_bodies(&repaired).inspect(|_| *input = repaired)
    })?;
    Regroup.visit_item_mut(&mut item);
    Some(item)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_body_that_rust_analyzer_took_out_is_a_block_again() {
        for (given, parsed) in [
            (
                quote!(fn f() -> u8 __ra_fixup),
                quote!(
                    fn f() -> u8 {
                        __ra_fixup
                    }
                ),
            ),
            (
                quote!(trait A { fn f(&self) __ra_fixup fn g(&self); }),
                quote!(
                    trait A {
                        fn f(&self) {
                            __ra_fixup
                        }
                        fn g(&self);
                    }
                ),
            ),
            (quote!(impl A { fn f(&self) __ra_fixup }), quote!(impl A { fn f(&self) { __ra_fixup } })),
        ] {
            let item = parse_around_bodies(&given);
            assert_eq!(quote!(#item).to_string(), parsed.to_string());
        }
    }
}
