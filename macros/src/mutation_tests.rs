//! Feeds the macros mutated items. They must never panic, and what they write must parse.

use fastrand::Rng;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

/// The same seeds start the fuzzer. Items are parted by an empty line.
const SEEDS: &str = include_str!("mutation_seeds.txt");

fn every_token(tokens: TokenStream, all: &mut Vec<TokenTree>) {
    for token in tokens {
        if let TokenTree::Group(group) = &token {
            every_token(group.stream(), all);
        }
        all.push(token);
    }
}

fn mutate(tokens: TokenStream, donors: &[TokenTree], rarity: u32, rng: &mut Rng) -> TokenStream {
    let mut mutated = TokenStream::new();
    for token in tokens {
        let donor = donors[rng.usize(..donors.len())].clone();
        match (rng.u32(..rarity), token) {
            (0, _) => {}
            (1, _) => mutated.extend([donor]),
            (2, token) => mutated.extend([donor, token]),
            (_, TokenTree::Group(group)) => {
                mutated.extend([Group::new(group.delimiter(), mutate(group.stream(), donors, rarity, rng))]);
            }
            (_, token) => mutated.extend([token]),
        }
    }
    mutated
}

/// Whether a block behind a `=>` does not parse.
fn has_faulty_block(tokens: TokenStream) -> bool {
    let tokens = Vec::from_iter(tokens);
    tokens.iter().enumerate().any(|(index, token)| {
        let TokenTree::Group(group) = token else { return false };
        let is_arm =
            index > 0 && tokens[index - 1].to_string() == ">" && group.delimiter() == Delimiter::Brace;
        is_arm && syn::parse2::<syn::ExprBlock>(quote!(#group)).is_err() || has_faulty_block(group.stream())
    })
}

#[test]
fn no_macro_panics_or_writes_what_does_not_parse() {
    let seeds: Vec<TokenStream> = SEEDS.split("\n\n").map(|seed| seed.parse().unwrap()).collect();
    let (mut rng, mut donors, mut well_formed) = (Rng::with_seed(4), Vec::new(), 0);
    seeds.iter().for_each(|seed| every_token(seed.clone(), &mut donors));
    for round in 0..2500 {
        let input = mutate(seeds[round % seeds.len()].clone(), &donors, rng.u32(40..200), &mut rng);
        let options = mutate(quote!(crate = a::b, part = io, async(?Send)), &donors, 30, &mut rng);
        let switch = crate::switch::expand(input.clone());
        // An arm's block with a syntax error is passed on.
        let has_faulty_block = has_faulty_block(input.clone());
        assert!(has_faulty_block || syn::parse2::<syn::Expr>(switch).is_ok(), "type_switch!({input})");
        crate::interface::expand(
            options.clone(),
            quote!(
                trait Any {}
            ),
        );
        let types = mutate(quote!(types(Num, &str, Box<Leaf<T>>, fn(&u8), [u8; 2])), &donors, 30, &mut rng);
        crate::methods::expand(options, quote!(impl Any {}));
        let outputs = [
            crate::interface::expand(quote!(), input.clone()),
            crate::interface::expand(types, input.clone()),
            crate::methods::expand(quote!(async, reflect), input.clone()),
            crate::derive::expand(input.clone()),
        ];
        if syn::parse2::<syn::Item>(input.clone()).is_ok() {
            well_formed += 1;
            for output in outputs {
                let error = syn::parse2::<syn::File>(output.clone()).err();
                assert!(error.is_none(), "{error:?} in the expansion of\n{input}\n{output}");
            }
        }
    }
    assert!(well_formed > 500, "only {well_formed} inputs were items");
}
