//! `#[requires]` and `#[ensures]`.

use crate::common::{Errors, local, peel};
use crate::signature::Method;
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Attribute, Expr, Meta, ReturnType, Type, parse_quote};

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
            match (attr.path().is_ident("requires"), attr.parse_args::<Expr>()) {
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

    /// Surrounds `call` with the checks, which run in debug builds if `enabled` holds.
    pub fn around(
        &self,
        call: TokenStream,
        method: &Method,
        label: &str,
        enabled: TokenStream,
        type_name: TokenStream,
    ) -> TokenStream {
        if self.is_empty() {
            return call;
        }
        let (checked, result, dynamic_type) = (local("checked"), local("result"), local("dynamic_type"));
        let requires = self.requires.iter().map(|Condition { expr, text }| {
            quote!(if #checked && !(#expr) { __goiface::breach(true, #text, #label, #dynamic_type) })
        });
        let ensures = self.ensures.iter().map(|Condition { expr, text }| {
            quote!(if #checked && !__goiface::holds(&#result, #expr) { __goiface::breach(false, #text, #label, #dynamic_type) })
        });
        let finish = match &method.sig.output {
            ReturnType::Type(_, output) if matches!(peel(output), Type::Never(_)) => call,
            ReturnType::Type(_, output) => quote!(let #result: #output = { #call }; #(#ensures)* #result),
            ReturnType::Default => quote!(let #result: () = { #call }; #(#ensures)*),
        };
        quote! {
            let #checked = ::core::cfg!(debug_assertions) && #enabled;
            let #dynamic_type = if #checked { #type_name } else { "" };
            #(#requires)*
            #finish
        }
    }
}
