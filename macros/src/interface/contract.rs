//! `#[requires]` and `#[ensures]`.

use super::bodies::{Body, Home, may_use_self};
use crate::common::{Errors, Runtime, find_ident, local, peel};
use crate::elision::tied;
use crate::fragments::regrouped;
use crate::signature::{Async, Method, name_parameters, name_parameters_for};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Attribute, Expr, Meta, Signature, TraitItem, Type, parse_quote};

struct Condition {
    expr: Expr,
    text: String,
}

#[derive(Default)]
pub struct Contract {
    requires: Vec<Condition>,
    ensures: Vec<Condition>,
}

impl Contract {
    /// Replaces the contract's attributes by a section of the method's documentation.
    pub fn take(attrs: &mut Vec<Attribute>, errors: &mut Errors) -> Self {
        let mut contract = Self::default();
        for attr in
            attrs.extract_if(.., |attr| attr.path().is_ident("requires") || attr.path().is_ident("ensures"))
        {
            let text =
                if let Meta::List(list) = &attr.meta { list.tokens.to_string() } else { String::new() };
            let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
            match (attr.path().is_ident("requires"), attr.parse_args().map(regrouped)) {
                (true, Ok(expr)) if !matches!(expr, Expr::Closure(_)) => {
                    contract.requires.push(Condition { expr, text })
                }
                (true, _) => {
                    errors.at(&attr.meta, "write one condition, as in `#[requires(index < self.len())]`")
                }
                (false, Ok(Expr::Closure(closure))) if closure.inputs.len() == 1 => {
                    contract.ensures.push(Condition { expr: Expr::Closure(closure), text });
                }
                (false, _) => errors.at(
                    &attr.meta,
                    "write a closure that takes the result, as in `#[ensures(|result| *result > 0)]`",
                ),
            }
        }
        if !contract.is_empty() {
            let requires =
                contract.requires.iter().map(|condition| format!(" - Requires `{}`.", condition.text));
            let ensures =
                contract.ensures.iter().map(|condition| format!(" - Ensures `{}`.", condition.text));
            let lines = ["", " # Contract"].map(String::from).into_iter().chain(requires).chain(ensures);
            attrs.extend(lines.map(|line| -> Attribute { parse_quote!(#[doc = #line]) }));
        }
        contract
    }

    pub fn is_empty(&self) -> bool {
        self.requires.is_empty() && self.ensures.is_empty()
    }

    /// It may be named in a format string.
    fn mentions(&self, name: &Ident) -> bool {
        let name = name.unraw().to_string();
        self.requires.iter().chain(&self.ensures).any(|condition| condition.text.contains(&name))
    }

    /// The statements that go before the call, and those that go after it.
    fn checks(&self, label: &str, runtime: &Runtime) -> (TokenStream, TokenStream) {
        let (result, dynamic_type, private) =
            (local("result"), local("dynamic_type"), quote!(#runtime::__private));
        let check = |holds: TokenStream, by_caller: bool, Condition { expr, text }: &Condition| {
            // With the user's span, the panic names the condition's line.
            let breach =
                quote_spanned!(expr.span()=> __goiface_breach(#by_caller, #text, #label, #dynamic_type));
            quote!(if !#holds { use #private::breach as __goiface_breach; #breach })
        };
        let requires =
            self.requires.iter().map(|it @ Condition { expr, .. }| check(quote!((#expr)), true, it));
        let ensures = self
            .ensures
            .iter()
            .map(|it @ Condition { expr, .. }| check(quote!(#private::holds(&#result, #expr)), false, it));
        (requires.collect(), ensures.collect())
    }

    /// Whether the future that checks must hold `self`, and so asks for `Sync` or `Send`. Without it, a
    /// `&mut` argument stays borrowed after the call.
    fn needs_receiver(&self, Async { declared, .. }: &Async) -> bool {
        let is_read_after = |name: &Ident| {
            self.ensures.iter().any(|it| find_ident(&it.expr, &|ident, _| ident == name).is_some())
        };
        let is_mutable = |ty: &Type| matches!(peel(ty), Type::Reference(it) if it.mutability.is_some());
        let names = name_parameters(&mut declared.sig.clone());
        declared.receiver.consumes()
            || self.requires.iter().chain(&self.ensures).any(|it| may_use_self(&it.expr))
            || names.iter().zip(&declared.parameters).any(|(name, ty)| is_mutable(ty) && is_read_after(name))
    }

    /// Two hidden methods of the trait: one that generated impls fill with the bare call, and one
    /// that checks the contract around it. There the conditions see only an unsized `Self`, and the
    /// borrow checker sees the call with its lifetimes.
    pub fn hidden_methods(
        &self,
        method: &Method,
        interface: &Ident,
        owner: &TokenStream,
        home: &Home,
        allowed: &TokenStream,
    ) -> [TraitItem; 2] {
        let (mut sig, [unchecked, checked]) = (method.extensible(home.runtime), hidden_names(method));
        let (arguments, this) = (
            name_parameters_for(&mut sig, |name| self.mentions(name)),
            sig.receiver().map(|receiver| receiver.self_token),
        );
        let (ident, result, dynamic_type) = (&method.sig.ident, local("result"), local("dynamic_type"));
        let (requires, ensures) = self.checks(&format!("{interface}::{}", method.name.text), home.runtime);
        let unchecked_sig = Signature { ident: unchecked.clone(), ..sig.clone() };
        sig.ident = checked;
        sig.inputs.push(parse_quote!(#dynamic_type: &'static ::core::primitive::str));
        let attrs = quote!(#[doc(hidden)] #[inline] #allowed);
        // A binding would draw a lint if the method never returns.
        let around = |call: TokenStream| match self.ensures.is_empty() {
            true => quote!(#requires #call),
            false => quote!(#requires let #result = #call; #ensures #result),
        };
        let body = match &method.asynchronous {
            None => around(quote!(#owner::#unchecked(#this, #(#arguments),*))),
            Some(it) => {
                let runtime = home.runtime;
                let starter = quote!(#owner::#unchecked(#this, #runtime::__private::Taking::THESE));
                let body = checking_future(method, it, self, starter, around, runtime);
                home.statements(it, body)
            }
        };
        let unchecked = quote!(#attrs #unchecked_sig { #owner::#ident(#this, #(#arguments),*) });
        [unchecked, quote!(#attrs #sig { #body })].map(TraitItem::Verbatim)
    }
}

/// The future that checks the conditions `around` the call of `starter`.
fn checking_future(
    method: &Method,
    it: &Async,
    contract: &Contract,
    starter: TokenStream,
    around: impl Fn(TokenStream) -> TokenStream,
    runtime: &Runtime,
) -> Body {
    let (dynamic_type, inner) = (local("dynamic_type"), local("starter"));
    let mentions = |name: &Ident| contract.mentions(name);
    let arguments = name_parameters_for(&mut it.public.clone(), mentions);
    let block = |starter: &TokenStream| {
        let checked = around(quote!(#runtime::__private::AsyncCall::new(#starter, (#(#arguments,)*)).await));
        quote!({ #checked })
    };
    let body = if contract.needs_receiver(it) {
        Body::new(it, runtime, true, quote!(), block(&starter)).with_plain_names(mentions)
    } else {
        let ty = tied(&method.sig.output, &method.receiver_lifetime, &quote!(#runtime::__private));
        let parameter = parse_quote!(#inner: #ty);
        Body::new(it, runtime, false, quote!(), block(&quote!(#inner)))
            .with_plain_names(mentions)
            .passing(parameter, starter)
    };
    body.passing(parse_quote!(#dynamic_type: &'static ::core::primitive::str), quote!(#dynamic_type))
}

/// The names of the unchecked and the checked method.
pub fn hidden_names(method: &Method) -> [Ident; 2] {
    ["unchecked", "checked"].map(|kind| format_ident!("__goiface_{kind}_{}", method.name.text))
}
