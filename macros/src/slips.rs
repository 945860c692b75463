//! Repairs the usual slips in a method's signature, so that its trait or block still expands.
//!
//! rustc has parsed the item first, and reported each of them. Only a parameter without a name is legal, in
//! a trait of edition 2015, and the repair keeps its meaning.

use crate::common::{is_primitive, with_content};
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{
    Attribute, FnArg, Generics, ImplItem, Item, Path, Result, Token, TraitItem, Type, Visibility,
    WhereClause, parse_quote, token,
};

/// Takes a `T` if there is one that ends as `is_end` says.
fn attempt<T: Parse>(input: ParseStream, is_end: impl Fn(ParseStream) -> bool) -> Option<T> {
    let ahead = input.fork();
    let parsed = ahead.parse().ok().filter(|_| is_end(&ahead))?;
    input.advance_to(&ahead);
    Some(parsed)
}

/// Is it in lower case, as a variable or a keyword is?
fn is_word(tokens: impl ToTokens) -> bool {
    tokens.into_token_stream().to_string().chars().all(|it| it.is_lowercase() || it.is_numeric() || it == '_')
}

/// Also `&str` and Go's `text &str`.
fn parameter(input: ParseStream) -> Result<TokenStream> {
    let is_end = |rest: ParseStream| rest.is_empty() || rest.peek(Token![,]);
    if let Some(right) = attempt::<FnArg>(input, is_end) {
        return Ok(right.into_token_stream());
    }
    match attempt::<Type>(input, is_end) {
        Some(ty) if is_primitive(&ty) || !is_word(&ty) => return Ok(quote!(_: #ty)),
        Some(_) => return Err(input.error("a name without a type")),
        None => {}
    }
    let (name, ty) = (input.parse::<Ident>()?, input.parse::<Type>()?);
    Ok(quote!(#name: #ty))
}

fn parameters(input: ParseStream) -> Result<Group> {
    let content;
    let parens = syn::parenthesized!(content in input);
    let list = content.parse_terminated(parameter, Token![,])?;
    let mut group = Group::new(Delimiter::Parenthesis, list.into_token_stream());
    group.set_span(parens.span.join());
    Ok(group)
}

/// Does the next member start here, where a `;` is missing? A `func` before a name counts as `fn`.
fn starts_member(input: ParseStream) -> bool {
    let has_keyword = (input.peek(Token![fn]) || input.peek(syn::Ident)) && input.peek2(syn::Ident);
    has_keyword || input.peek(Token![#]) || input.peek(Token![pub]) || input.peek(Token![async])
}

/// Also with no arrow, or with `:` or `=>` for it.
fn result(input: ParseStream) -> Result<Option<Type>> {
    let has_arrow = input.parse::<Option<Token![->]>>()?.is_some()
        || input.parse::<Option<Token![=>]>>()?.is_some()
        || input.parse::<Option<Token![:]>>()?.is_some();
    let ends = input.is_empty() || input.peek(Token![;]) || input.peek(Token![,]) || input.peek(token::Brace);
    let is_absent = !has_arrow && (ends || input.peek(Token![where]) || starts_member(input));
    (!is_absent).then(|| input.parse()).transpose()
}

/// Takes a `;`, or a `,` in its place, if there is one.
fn skip_separator(input: ParseStream) -> Result<()> {
    input.parse::<Option<Token![;]>>()?;
    input.parse::<Option<Token![,]>>().map(drop)
}

/// Also with `func` or nothing for `fn`, and without its `;`.
fn method(input: ParseStream) -> Result<TokenStream> {
    let (attrs, visibility) = (input.call(Attribute::parse_outer)?, input.parse::<Visibility>()?);
    let (constness, asyncness) =
        (input.parse::<Option<Token![const]>>()?, input.parse::<Option<Token![async]>>()?);
    if input.peek(Token![fn]) || input.peek(syn::Ident) && input.peek2(syn::Ident) {
        input.parse::<TokenTree>()?;
    }
    let (name, generics) = (input.parse::<Ident>()?, input.parse::<Generics>()?);
    let keyword = Token![fn](name.span());
    let (parameters, result) = (parameters(input)?, result(input)?.map(|ty| quote!(-> #ty)));
    let clause = input.parse::<Option<WhereClause>>()?;
    let body = if input.peek(token::Brace) { input.parse::<TokenTree>()?.into() } else { quote!(;) };
    skip_separator(input)?;
    let qualifiers = quote!(#(#attrs)* #visibility #constness #asyncness);
    Ok(quote!(#qualifiers #keyword #name #generics #parameters #result #clause #body))
}

#[derive(Default)]
struct Members {
    tokens: TokenStream,
    /// The names that stand alone among them, which is how Go embeds.
    embedded: Vec<Path>,
}

fn members<Member: Parse + ToTokens>(input: ParseStream) -> Result<Members> {
    let inner = input.call(Attribute::parse_inner)?;
    let mut members = Members { tokens: quote!(#(#inner)*), ..Members::default() };
    let stands_alone = |rest: ParseStream| {
        let ends = rest.is_empty() || rest.peek(Token![;]) || rest.peek(Token![,]);
        ends || starts_member(rest) || rest.peek(syn::Ident) && !rest.peek2(token::Paren)
    };
    while !input.is_empty() {
        if let Some(right) = attempt::<Member>(input, |_| true) {
            right.to_tokens(&mut members.tokens);
        } else if let Some(path) = attempt(input, stands_alone) {
            if is_word(&path) {
                return Err(input.error("an unknown qualifier"));
            }
            members.embedded.push(path);
        } else {
            members.tokens.extend(method(input)?);
        }
        skip_separator(input)?;
    }
    Ok(members)
}

/// The trait or the block as it was meant, if its slips are known ones.
pub fn repair(input: &TokenStream) -> Option<TokenStream> {
    let mut header = Vec::from_iter(input.clone());
    let Some(TokenTree::Group(body)) = header.pop() else { return None };
    let mut item: Item = syn::parse2(quote!(#(#header)* {})).ok()?;
    let members = match &mut item {
        Item::Trait(item) => {
            let Members { tokens, embedded } = members::<TraitItem>.parse2(body.stream()).ok()?;
            item.supertraits.extend(embedded.iter().map::<syn::TypeParamBound, _>(|it| parse_quote!(#it)));
            tokens
        }
        Item::Impl(_) => {
            members::<ImplItem>.parse2(body.stream()).ok().filter(|it| it.embedded.is_empty())?.tokens
        }
        _ => return None,
    };
    let mut repaired = Vec::from_iter(item.into_token_stream());
    *repaired.last_mut()? = with_content(&body, members).into();
    Some(repaired.into_iter().collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn normal(tokens: TokenStream) -> String {
        syn::parse2::<Item>(tokens).unwrap().into_token_stream().to_string().replace(' ', "")
    }

    #[test]
    fn each_slip_is_repaired_and_the_rest_is_kept() {
        let cases = [
            (
                "fn a(&self) -> u8 fn b(&self) #[inline] fn c(&self) {}",
                "fn a(&self) -> u8; fn b(&self); #[inline] fn c(&self) {}",
            ),
            ("fn a(&self), async fn b(&self) -> u8,", "fn a(&self); async fn b(&self) -> u8;"),
            (
                "fn a(&self) u8; fn b(&self): fn(u8); fn c(&self) => u8 { 1 };",
                "fn a(&self) -> u8; fn b(&self) -> fn(u8); fn c(&self) -> u8 { 1 }",
            ),
            (
                "func a(&self) func b(&self) (u8, bool) c<'a>(&'a self);",
                "fn a(&self); fn b(&self) -> (u8, bool); fn c<'a>(&'a self);",
            ),
            (
                "fn a(&self, &str, n u8, Map<K, V>, mut m: u8);",
                "fn a(&self, _: &str, n: u8, _: Map<K, V>, mut m: u8);",
            ),
            ("type T; fn a(self) Self where Self: Sized;", "type T; fn a(self) -> Self where Self: Sized;"),
        ];
        for (header, (written, meant)) in
            ["trait A<T>", "impl A"].into_iter().flat_map(|it| cases.map(|case| (it, case)))
        {
            let item = |members| format!("{header} {{ {members} }}").parse().unwrap();
            assert_eq!(normal(repair(&item(written)).expect(written)), normal(item(meant)));
        }
    }

    #[test]
    fn a_name_among_the_methods_is_embedded() {
        let written = "trait A: B where u8: C { io::Reader Closer; Get<u8> fn a(&self); Last }";
        let meant = "trait A: B + io::Reader + Closer + Get<u8> + Last where u8: C { fn a(&self); }";
        assert_eq!(normal(repair(&written.parse().unwrap()).unwrap()), normal(meant.parse().unwrap()));
    }

    #[test]
    fn another_fault_is_left_to_rustc() {
        for written in [
            "trait A { fn a(&self) -> ; }",
            "impl A { B; }",
            "trait A { fn (&self); }",
            "trait A { fn a(&self, x, y: u8); }",
            "trait A { public fn a(&self); }",
        ] {
            assert!(repair(&written.parse().unwrap()).is_none(), "{written}");
        }
    }
}
