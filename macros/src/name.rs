//! Spells method names as types, and sets of methods as searchable trees.

use crate::common::{lexed, tree};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::ext::IdentExt;

pub const BASE: usize = 16;
const DIGITS: usize = 10;

pub struct Name {
    pub text: String,
    /// It has no more than its digits.
    pub hash: u64,
}

/// FNV-1a, and a last mix that spreads it over the low bits. Equal names must hash alike in every crate.
fn hash(text: &str) -> u64 {
    let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    let hash = text.bytes().fold(0xcbf2_9ce4_8422_2325, step);
    (hash ^ hash >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - 4 * DIGITS)
}

impl Name {
    pub fn new(ident: &Ident) -> Self {
        let text = ident.unraw().to_string();
        Self { hash: hash(&text), text }
    }

    pub fn digit(&self, place: usize) -> usize {
        (self.hash >> (4 * place)) as usize % BASE
    }

    /// The source of a type that has only the text.
    pub fn spell_text(&self) -> String {
        let number = |bytes: &[u8]| bytes.iter().fold(0, |number, byte| number << 8 | u128::from(*byte));
        let text = |bytes| format!("__goiface::Text<{}>,", number(bytes));
        format!("({})", self.text.as_bytes().chunks(16).map(text).collect::<String>())
    }

    /// The name as a type.
    pub fn spell(&self) -> TokenStream {
        let digit = |place| format!("__goiface::D{},", self.digit(place));
        let (head, tail): (String, String) = ((0..2).map(digit).collect(), (2..DIGITS).map(digit).collect());
        lexed(&format!("__goiface::Name<{head} __goiface::Tail<{tail} {}>>", self.spell_text()))
    }
}

/// Arranges methods so that a search visits few of them, however many there are.
pub fn method_set(methods: &[(&Name, TokenStream)]) -> TokenStream {
    let subsets = split(&Vec::from_iter(methods), 0).map(|subset| match subset.len() {
        0..=1 => list(&subset),
        _ => {
            let subsets = split(&subset, 1).map(|subset| list(&subset));
            quote!(__goiface::BySecond<(#(#subsets),*)>)
        }
    });
    quote!(__goiface::ByFirst<(#(#subsets),*)>)
}

type Member<'a> = &'a (&'a Name, TokenStream);

fn split<'a>(methods: &[Member<'a>], place: usize) -> [Vec<Member<'a>>; BASE] {
    std::array::from_fn(|digit| {
        methods.iter().copied().filter(|(name, _)| name.digit(place) == digit).collect()
    })
}

fn list(methods: &[Member]) -> TokenStream {
    tree(&methods.iter().map(|(_, method)| method.clone()).collect::<Vec<_>>())
}
