//! Mistakes that only rustc can confirm: the name that suggests one, such as `Vec`, may be the user's own.
//!
//! So the user's types stay as they are. The error is that of a constant in the bounds of the items that
//! have them, and rustc reports no other bound in such an item.

use crate::common::{Runtime, find_ident, generated_at, has_macro, is_concrete, unique};
use crate::signature::result_span;
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::visit::Visit;
use syn::{Expr, Generics, Signature, Token, Type, WherePredicate, parse_quote};

pub struct Suspicion {
    /// It is 0, or it fails.
    pub constant: Ident,
    assertion: TokenStream,
}

/// An expression in a type may depend on the item, as its size does.
fn computes_a_constant(ty: &Type) -> bool {
    struct Finder(bool);
    impl Visit<'_> for Finder {
        fn visit_expr(&mut self, expr: &Expr) {
            self.0 |= !matches!(expr, Expr::Lit(_));
        }
    }
    let mut finder = Finder(false);
    finder.visit_type(ty);
    finder.0
}

/// Can a constant beside the item name this type?
pub fn can_ask_about(ty: &Type, generics: &Generics) -> bool {
    let has_impl = find_ident(ty, &|it, _| it == "impl").is_some();
    is_concrete(ty, generics) && !has_macro(ty) && !has_impl && !computes_a_constant(ty)
}

/// An expression that tells whether `written` is `known`, in which `__GoifaceOther` may stand for any type.
///
/// Under `for<..>`, rustc does not check `written`. As a parameter, it may hide a lifetime.
pub fn is_same(written: &Type, known: TokenStream) -> TokenStream {
    let other = find_ident(&known, &|it, _| it == "__GoifaceOther");
    quote!({
        enum __GoifaceAsked {}
        impl<#other> __goiface::Confirmed for __GoifaceAsked
        where
            for<'__goiface> &'__goiface (fn(#written)): ::core::ops::Deref<Target = fn(#known)>
        {
        }
        __goiface::Probe::<__GoifaceAsked>::__GOIFACE_IS_CONFIRMED
    })
}

/// The same type for use inside `known`, where rustc then asks no size of it.
pub fn unchecked(ty: TokenStream) -> TokenStream {
    quote!(<&'__goiface () as __goiface::Once<#ty>>::Then)
}

impl Suspicion {
    /// It reports `message` at the type if the constant expression `is_confirmed` is true.
    pub fn new(at: &Type, is_confirmed: TokenStream, message: &str) -> Self {
        let mut constant = unique("__GOIFACE_CHECK_");
        constant.set_span(generated_at(at.span()));
        let holds = quote!(!#is_confirmed);
        Self { constant, assertion: quote_spanned!(at.span()=> __goiface::assert!(#holds, "{}", #message)) }
    }

    fn predicate(&self) -> WherePredicate {
        let constant = &self.constant;
        parse_quote!([(); #constant]: ::core::marker::Sized)
    }
}

/// The bounds that have their errors, each with a comma after it.
pub fn predicates<'a>(suspicions: impl IntoIterator<Item = &'a Suspicion>) -> TokenStream {
    let each = suspicions.into_iter().map(Suspicion::predicate);
    quote!(#(#each,)*)
}

/// Gives the user's function those bounds.
pub fn bind(sig: &mut Signature, suspicions: &[Suspicion]) {
    for suspicion in suspicions {
        // Lints take a signature that ends in a generated token for a macro's.
        let comma = Token![,](result_span(sig));
        let predicates = &mut sig.generics.make_where_clause().predicates;
        predicates.push(suspicion.predicate());
        predicates.push_punct(comma);
    }
}

pub fn declare<'a>(
    suspicions: impl IntoIterator<Item = &'a Suspicion>,
    runtime: &Runtime,
    allowances: &TokenStream,
) -> TokenStream {
    let each = suspicions.into_iter().map(|Suspicion { constant, assertion }| {
        quote! {
            #allowances
            const #constant: ::core::primitive::usize = {
                use #runtime::__private as __goiface;
                use __goiface::ProbeFallback as _;
                #assertion;
                0
            };
        }
    });
    each.collect()
}
