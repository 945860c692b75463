//! What all the macros share: errors, the path to the runtime, and small questions about syntax.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use std::sync::atomic::{AtomicUsize, Ordering};
use syn::ext::IdentExt;
use syn::meta::ParseNestedMeta;
use syn::parse::{ParseStream, Parser};
use syn::{
    Attribute, Error, GenericParam, Generics, Lifetime, LitStr, Path, Result, Token, Type, Visibility,
    WherePredicate,
};

/// Collects errors, so that the rest of an item is still expanded.
#[derive(Default)]
pub struct Errors(Vec<Error>);

impl Errors {
    pub fn at(&mut self, tokens: impl ToTokens, message: impl std::fmt::Display) {
        self.0.push(Error::new_spanned(tokens, message));
    }

    pub fn keep<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.0.push(error)).ok()
    }

    /// Reports a type, and puts one in its place of which rustc says nothing more.
    pub fn replace(&mut self, ty: &mut Type, message: impl std::fmt::Display) {
        let error = Error::new_spanned(&*ty, message);
        *ty = erroneous(&error);
        self.0.push(error);
    }

    /// A type of which rustc says nothing, if there is an error.
    pub fn as_type(&self) -> Option<Type> {
        self.0.iter().flatten().next().as_ref().map(erroneous)
    }
}

impl ToTokens for Errors {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.0.iter().map(report));
    }
}

/// A type that has this error, which rustc shows only once. The bare macro call would stand for `()`.
pub fn erroneous(error: &Error) -> Type {
    let length = report(error);
    Type::Verbatim(quote!(<[(); #length] as ::core::iter::IntoIterator>::Item))
}

/// As `Error::to_compile_error`, less the `::core::` that edition 2015 cannot resolve at the user's span.
pub fn report(error: &Error) -> TokenStream {
    let each = error.into_iter().flat_map(|error| {
        let tokens: Vec<_> = error.to_compile_error().into_iter().collect();
        tokens.into_iter().skip_while(|token| !matches!(token, TokenTree::Ident(it) if it == "compile_error"))
    });
    each.collect()
}

/// The path to the `goiface` crate.
#[derive(Clone)]
pub struct Runtime(TokenStream);

impl Default for Runtime {
    fn default() -> Self {
        Self(quote!(::goiface))
    }
}

impl From<Ident> for Runtime {
    fn from(module: Ident) -> Self {
        Self(module.into_token_stream())
    }
}

impl Runtime {
    pub fn is_default(&self) -> bool {
        self.0.to_string() == Self::default().0.to_string()
    }

    pub fn parse_path(input: ParseStream) -> Result<Self> {
        let path = match input.parse::<Option<LitStr>>()? {
            Some(quoted) => quoted.parse_with(Path::parse_mod_style)?,
            None => Path::parse_mod_style(input)?,
        };
        Ok(Self(path.into_token_stream()))
    }

    /// Takes the option if it is `crate = path`.
    pub fn take_option(&mut self, option: &ParseNestedMeta) -> Result<bool> {
        let is_crate = option.path.is_ident("crate");
        if is_crate {
            *self = Self::parse_path(option.value()?)?;
        }
        Ok(is_crate)
    }

    pub fn parse_prefix(input: ParseStream) -> Result<Option<Self>> {
        if !(input.peek(Token![crate]) && input.peek2(Token![=])) {
            return Ok(None);
        }
        input.parse::<Token![crate]>()?;
        input.parse::<Token![=]>()?;
        let runtime = Self::parse_path(input)?;
        input.parse::<Token![,]>()?;
        Ok(Some(runtime))
    }

    /// Puts generated items in a scope of their own, where the hidden module is `__goiface`.
    pub fn scope(&self, allowances: &TokenStream, items: TokenStream) -> TokenStream {
        quote! {
            #allowances
            const _: () = {
                use #self::__private as __goiface;
                #items
            };
        }
    }
}

impl ToTokens for Runtime {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.0.to_tokens(tokens);
    }
}

/// Tokens with none of the user's among them. The compiler lexes a long text faster than an unoptimised
/// macro builds it, unless proc-macro2 gets to check the text with its own lexer first.
pub fn lexed(text: &str) -> TokenStream {
    extern crate proc_macro;
    match proc_macro::is_available() {
        true => text.parse::<proc_macro::TokenStream>().unwrap_or_default().into(),
        false => text.parse().unwrap_or_default(),
    }
}

/// A local variable that no user code can see.
pub fn local(name: &str) -> Ident {
    Ident::new(&format!("__goiface_{name}"), Span::mixed_site())
}

pub fn is_local(ident: &Ident) -> bool {
    ident.to_string().starts_with("__goiface_")
}

/// A name for an item in the user's module. With `use super::*`, two of one name would be ambiguous.
pub fn unique(stem: &str) -> Ident {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    Ident::new(&format!("{stem}{}", COUNT.fetch_add(1, Ordering::Relaxed)), Span::call_site())
}

/// A span that errors show at `span`, but that lints know to be generated.
pub fn generated_at(span: Span) -> Span {
    Span::call_site().located_at(span)
}

/// A generated span has the newest edition, in which these are keywords.
pub fn may_be_keyword(ident: &Ident) -> bool {
    matches!(&*ident.to_string(), "async" | "await" | "dyn" | "gen" | "try")
}

/// Moves the place where errors in `tokens` show, and leaves what their names mean.
pub fn respan(tokens: TokenStream, to: Span) -> TokenStream {
    let moved = tokens.into_iter().map(|mut token| {
        if let TokenTree::Group(group) = &token {
            token = Group::new(group.delimiter(), respan(group.stream(), to)).into();
        }
        token.set_span(token.span().located_at(to));
        token
    });
    moved.collect()
}

pub fn with_content(group: &Group, content: TokenStream) -> Group {
    let mut new = Group::new(group.delimiter(), content);
    new.set_span(group.span());
    new
}

/// The outer attributes of an item that is kept as tokens, and the rest of it.
pub fn split_attributes(item: TokenStream) -> Option<(Vec<Attribute>, TokenStream)> {
    let parser = |input: ParseStream| Ok((input.call(Attribute::parse_outer)?, input.parse()?));
    parser.parse2(item).ok()
}

pub fn is_any(attr: &Attribute, names: &[&str]) -> bool {
    names.iter().any(|name| attr.path().is_ident(name))
}

/// Whether the tokens mean the same outside the item that has these generics.
pub fn is_concrete(tokens: impl ToTokens, generics: &Generics) -> bool {
    find_ident(&tokens, &|ident, _| ident == "Self").is_none()
        && !generics.params.iter().any(|param| mentions(&tokens, param))
}

/// As `is_concrete`, with no macro call that could hide a parameter.
pub fn is_surely_concrete(tokens: impl ToTokens, generics: &Generics) -> bool {
    is_concrete(&tokens, generics) && (generics.params.is_empty() || !has_macro(tokens))
}

pub fn has_macro(tokens: impl ToTokens) -> bool {
    let mut after_name = false;
    tokens.into_token_stream().into_iter().any(|token| {
        let after_name = std::mem::replace(&mut after_name, matches!(token, TokenTree::Ident(_)));
        match token {
            TokenTree::Punct(punct) => after_name && punct.as_char() == '!',
            TokenTree::Group(group) => has_macro(group.stream()),
            _ => false,
        }
    })
}

/// Looks through parentheses and the invisible groups of `macro_rules!`.
pub fn peel(mut ty: &Type) -> &Type {
    loop {
        match ty {
            Type::Group(group) => ty = &group.elem,
            Type::Paren(paren) => ty = &paren.elem,
            _ => return ty,
        }
    }
}

pub fn is_named(ty: &Type, name: &str) -> bool {
    matches!(peel(ty), Type::Path(path) if path.qself.is_none() && path.path.is_ident(name))
}

pub fn is_primitive(ty: &Type) -> bool {
    const PRIMITIVES: [&str; 16] = [
        "bool", "char", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64",
        "u128", "usize",
    ];
    PRIMITIVES.iter().any(|name| is_named(ty, name))
}

/// The first identifier that `wanted` accepts, at any depth. It is told whether a `'` comes before.
pub fn find_ident(tokens: impl ToTokens, wanted: &dyn Fn(&Ident, bool) -> bool) -> Option<Ident> {
    let mut is_lifetime = false;
    tokens.into_token_stream().into_iter().find_map(|token| {
        let after_tick =
            std::mem::replace(&mut is_lifetime, matches!(&token, TokenTree::Punct(p) if p.as_char() == '\''));
        match token {
            TokenTree::Ident(ident) => wanted(&ident, after_tick).then_some(ident),
            TokenTree::Group(group) => find_ident(group.stream(), wanted),
            _ => None,
        }
    })
}

pub fn mentions(tokens: impl ToTokens, param: &GenericParam) -> bool {
    let (name, lifetime) = match param {
        GenericParam::Lifetime(param) => (&param.lifetime.ident, true),
        GenericParam::Type(param) => (&param.ident, false),
        GenericParam::Const(param) => (&param.ident, false),
    };
    let name = name.unraw();
    find_ident(tokens, &|ident, is_lifetime| is_lifetime == lifetime && ident.unraw() == name).is_some()
}

/// Orders visibilities. Two restricted ones other than `pub(crate)` count as equal.
pub fn reach(visibility: &Visibility) -> u8 {
    match visibility {
        Visibility::Public(_) => 3,
        Visibility::Restricted(restricted) if restricted.path.is_ident("crate") => 2,
        Visibility::Restricted(restricted) if !restricted.path.is_ident("self") => 1,
        _ => 0,
    }
}

/// A user's generics, ready to be extended: each list ends in a comma unless it is empty.
#[derive(Clone)]
pub struct ImplParts {
    pub params: TokenStream,
    pub predicates: TokenStream,
}

impl ImplParts {
    pub fn new(generics: &Generics) -> Self {
        let params = generics.params.iter().cloned().map(|mut param| {
            match &mut param {
                GenericParam::Type(param) => param.default = None,
                GenericParam::Const(param) => param.default = None,
                GenericParam::Lifetime(param) => param.lifetime = generated_lifetime(&param.lifetime),
            }
            param
        });
        let predicates = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        Self { params: quote!(#(#params,)*), predicates: quote!(#(#predicates,)*) }
    }
}

/// The parameters without their bounds, each with a comma after it, and each type with `suffix`.
pub fn unbounded(generics: &Generics, suffix: TokenStream) -> TokenStream {
    let params = generics.params.iter().map(|param| match param {
        GenericParam::Lifetime(syn::LifetimeParam { lifetime, .. }) => {
            generated_lifetime(lifetime).into_token_stream()
        }
        GenericParam::Type(syn::TypeParam { ident, .. }) => quote!(#ident #suffix),
        GenericParam::Const(syn::ConstParam { ident, ty, .. }) => quote!(const #ident: #ty),
    });
    quote!(#(#params,)*)
}

/// The names of the parameters, each with a comma after it.
pub fn arguments(generics: &Generics) -> TokenStream {
    let names = generics.params.iter().map(|param| match param {
        GenericParam::Lifetime(param) => param.lifetime.to_token_stream(),
        GenericParam::Type(param) => param.ident.to_token_stream(),
        GenericParam::Const(param) => param.ident.to_token_stream(),
    });
    quote!(#(#names,)*)
}

/// The last name and the arguments of a type such as `Box<T>`.
pub fn name_and_arguments(ty: &Type) -> Option<(&Ident, Vec<&syn::GenericArgument>)> {
    let Type::Path(path) = peel(ty) else { return None };
    let last = path.path.segments.last()?;
    let syn::PathArguments::AngleBracketed(list) = &last.arguments else { return None };
    Some((&last.ident, list.args.iter().collect()))
}

/// An argument for each parameter, with `ty` for each type, and a comma after it.
pub fn stand_ins(generics: &Generics, ty: TokenStream) -> TokenStream {
    let arguments = generics.params.iter().map(|param| match param {
        GenericParam::Lifetime(_) => quote!('static),
        GenericParam::Type(_) => ty.clone(),
        GenericParam::Const(_) => quote!({ __goiface::Constant::ANY }),
    });
    quote!(#(#arguments,)*)
}

/// An impl may use the lifetime only once, which a lint reports at the user's span.
fn generated_lifetime(lifetime: &Lifetime) -> Lifetime {
    let mut lifetime = lifetime.clone();
    if !may_be_keyword(&lifetime.ident) {
        lifetime.set_span(generated_at(lifetime.span()));
    }
    lifetime
}

pub fn has_bounds(generics: &Generics) -> bool {
    generics.where_clause.is_some() || generics.type_params().any(|param| !param.bounds.is_empty())
}

/// Says that every parameter is `'static`.
pub fn static_predicates(generics: &Generics) -> TokenStream {
    let lifetimes = generics.lifetimes().map(|param| &param.lifetime);
    let types = generics.type_params().map(|param| &param.ident);
    quote!(#(#lifetimes: 'static,)* #(#types: 'static,)*)
}

/// A balanced tree of pairs, which keeps the trait solver far from its recursion limit.
pub fn tree(items: &[TokenStream]) -> TokenStream {
    match items {
        [] => quote!(()),
        [only] => only.clone(),
        _ => {
            let (left, right) = items.split_at(items.len() / 2);
            let (left, right) = (tree(left), tree(right));
            quote!((#left, #right))
        }
    }
}

pub fn flag(value: bool) -> TokenStream {
    if value { quote!(__goiface::Yes) } else { quote!(__goiface::No) }
}

/// Tokens as a person would write them, for messages.
pub fn readable(tokens: impl ToTokens) -> String {
    let mut text = tokens.into_token_stream().to_string().split_whitespace().collect::<Vec<_>>().join(" ");
    for (loose, tight) in [(" ::", "::"), (":: ", "::"), (" <", "<"), ("< ", "<"), (" >", ">"), ("& ", "&")] {
        text = text.replace(loose, tight);
    }
    for (loose, tight) in
        [(" ,", ","), (" : ", ": "), (" ;", ";"), ("Fn (", "Fn("), ("FnMut (", "FnMut("), ("fn (", "fn(")]
    {
        text = text.replace(loose, tight);
    }
    text
}

/// Whether the bound is a trait of this name.
pub fn is_bound(bound: &syn::TypeParamBound, name: &str) -> bool {
    matches!(bound, syn::TypeParamBound::Trait(it)
        if it.maybe.is_none() && it.path.segments.last().is_some_and(|last| last.ident == name))
}

/// Whether the `where` clause says `ty: bound`.
pub fn demands(generics: &Generics, ty: &str, bound: &str) -> bool {
    generics.where_clause.iter().flat_map(|clause| &clause.predicates).any(|predicate| {
        matches!(predicate, WherePredicate::Type(it)
            if readable(peel(&it.bounded_ty)) == ty && it.bounds.iter().any(|it| is_bound(it, bound)))
    })
}
