//! Spells method names as types, and sets of methods as searchable trees.

use crate::common::tree;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;

pub struct Name {
    pub text: String,
}

impl Name {
    pub fn new(ident: &Ident) -> Self {
        Self { text: ident.unraw().to_string() }
    }

    /// Equal names must give equal buckets in every crate, so this hash can never change alone.
    fn bucket(&self) -> usize {
        let hash = self
            .text
            .bytes()
            .fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
        (hash.wrapping_mul(0x9e37_79b9) >> 26) as usize
    }

    /// The name as a type.
    pub fn spell(&self) -> TokenStream {
        let letter = |letter: u8| {
            let ident = match letter {
                b'$' => format_ident!("escape"),
                b'_' | b'0'..=b'9' => format_ident!("_{}", char::from(letter)),
                _ => format_ident!("{}", char::from(letter)),
            };
            quote!(__goiface::#ident)
        };
        let escape = |c: char| {
            if c.is_ascii() && !c.is_ascii_uppercase() {
                c.to_string()
            } else {
                format!("${:x}$", u32::from(c))
            }
        };
        let letters: Vec<_> = self.text.chars().map(escape).collect::<String>().bytes().map(letter).collect();
        let [high, low] = [self.bucket() >> 3, self.bucket() & 7].map(|digit| format_ident!("D{digit}"));
        let spelling = tree(&letters);
        quote!(((__goiface::#high, __goiface::#low), #spelling))
    }
}

/// Arranges methods so that a search visits few of them, however many there are.
pub fn method_set(methods: &[(&Name, TokenStream)]) -> TokenStream {
    split(&methods.iter().collect::<Vec<_>>(), &[(quote!(ByHighDigit), 3), (quote!(ByLowDigit), 0)])
}

fn split(methods: &[&(&Name, TokenStream)], digits: &[(TokenStream, usize)]) -> TokenStream {
    match digits.split_first() {
        Some(((node, shift), rest)) if methods.len() > 8 => {
            let sets = (0..8).map(|digit| {
                let chosen =
                    methods.iter().copied().filter(|(name, _)| (name.bucket() >> shift) & 7 == digit);
                split(&chosen.collect::<Vec<_>>(), rest)
            });
            quote!(__goiface::#node<(#(#sets),*)>)
        }
        _ => tree(&methods.iter().map(|(_, method)| method.clone()).collect::<Vec<_>>()),
    }
}
