//! Keeps lints quiet in generated code with no `allow`, and draws the macros' own warnings.

use crate::common::{generated_at, is_any, may_be_keyword};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::visit::Visit;
use syn::{Attribute, FnArg, Signature, Type, VisRestricted, Visibility};

/// The same name of an item, at which no lint fires.
pub fn generated(ident: &Ident) -> Ident {
    let span = generated_at(ident.span());
    if may_be_keyword(ident) {
        return Ident::new_raw(&ident.to_string(), span);
    }
    let mut ident = ident.clone();
    ident.set_span(span);
    ident
}

/// The same visibility, for an item at which no lint fires.
pub fn generated_visibility(visibility: &Visibility) -> Visibility {
    let mut visibility = visibility.clone();
    if let Visibility::Public(token) | Visibility::Restricted(VisRestricted { pub_token: token, .. }) =
        &mut visibility
    {
        token.span = generated_at(token.span);
    }
    visibility
}

/// The lints that the user allows or expects, for generated code that repeats their tokens elsewhere. The
/// macros allow nothing of their own, since that would collide with a `forbid`.
pub fn allowances<'a>(attrs: impl IntoIterator<Item = &'a Attribute>) -> TokenStream {
    let allowing = attrs.into_iter().filter(|attr| is_any(attr, &["allow", "expect"]));
    let lints = allowing.filter_map(|attr| Some(&attr.meta.require_list().ok()?.tokens));
    quote!(#(#[allow(#lints)])*)
}

/// The allowances of an item and of all its parts, but not of what is in a body.
#[derive(Default)]
pub struct Allowances(pub TokenStream);

impl<'a> Visit<'a> for Allowances {
    fn visit_attribute(&mut self, attr: &'a Attribute) {
        self.0.extend(allowances([attr]));
    }

    fn visit_block(&mut self, _: &'a syn::Block) {}
    fn visit_type(&mut self, _: &'a Type) {}
}

impl Allowances {
    pub fn of(visit: impl FnOnce(&mut Self)) -> TokenStream {
        let mut all = Self::default();
        visit(&mut all);
        all.0
    }
}

/// A body that never runs, for a function that has an error. No parameter is then unused.
pub fn stub_body(sig: &mut Signature) -> syn::Block {
    for input in &mut sig.inputs {
        if let FnArg::Typed(typed) = input {
            *typed.pat = syn::parse_quote!(_);
        }
    }
    syn::parse_quote!({ ::core::unimplemented!() })
}

/// An item that draws a warning. On stable Rust, only the use of something deprecated can.
pub fn warning(title: &str, at: Span, message: &str, allowances: &TokenStream) -> TokenStream {
    let [declared, used] =
        [Span::call_site(), at].map(|span| Ident::new(title, Span::call_site().located_at(span)));
    quote! {
        #allowances
        const _: () = {
            #[deprecated(note = #message)]
            const #declared: () = ();
            #used
        };
    }
}
