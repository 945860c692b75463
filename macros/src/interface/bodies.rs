//! Houses the body of an `async` method, so that a plain method of the interface can give its `Starter`.
//!
//! The body stays an `async fn`, in a trait of its own that no other code can name or implement.

use crate::asyncness::starter;
use crate::common::{ImplParts, Runtime};
use crate::signature::{Async, name_parameters};
use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::{AttrStyle, Attribute, FnArg, GenericParam, Generics, Signature, parse_quote};

/// The impl whose methods are being written.
pub struct Home<'a> {
    pub runtime: &'a Runtime,
    pub generics: &'a Generics,
    /// A further parameter of the impl, and its type.
    pub param: TokenStream,
    pub self_ty: TokenStream,
}

/// An `async fn` that takes the method's arguments last.
pub struct Body {
    pub attrs: TokenStream,
    pub sig: Signature,
    pub block: TokenStream,
    /// What it is passed before them.
    pub first: Vec<TokenStream>,
}

/// Whether the tokens may use `self`, also in a format string.
pub fn may_use_self(tokens: impl ToTokens) -> bool {
    tokens.into_token_stream().to_string().contains("self")
}

/// The attributes of a function, with those from inside its block, as they stand before it.
pub fn as_outer<'a>(attrs: impl IntoIterator<Item = &'a Attribute>) -> TokenStream {
    let outer = attrs.into_iter().map(|attr| Attribute { style: AttrStyle::Outer, ..attr.clone() });
    quote!(#(#outer)*)
}

impl Body {
    /// The method as it was declared.
    pub fn with_receiver(it: &Async, attrs: TokenStream, block: TokenStream) -> Self {
        let sig = Signature { asyncness: Some(Default::default()), ..it.declared.sig.clone() };
        let first = sig.receiver().map(|receiver| receiver.self_token.to_token_stream());
        Self { attrs, sig, block, first: Vec::from_iter(first) }
    }

    /// Its future is `Send` even if `Self` is not `Sync`.
    pub fn without_receiver(it: &Async, runtime: &Runtime, attrs: TokenStream, block: TokenStream) -> Self {
        let (lifetime, output) = (&it.declared.receiver_lifetime, &it.declared.sig.output);
        let sig = Signature {
            asyncness: Some(Default::default()),
            inputs: it
                .public
                .inputs
                .iter()
                .filter(|input| matches!(input, FnArg::Typed(_)))
                .cloned()
                .collect(),
            output: parse_quote!(-> <fn(&#lifetime ()) #output as #runtime::__private::Returns>::Output),
            ..it.public.clone()
        };
        Self { attrs, sig, block, first: Vec::new() }
    }

    pub fn with_plain_names(mut self) -> Self {
        name_parameters(&mut self.sig);
        self
    }

    /// Adds a parameter before the method's own.
    pub fn passing(mut self, parameter: FnArg, argument: TokenStream) -> Self {
        self.sig.inputs.insert(self.first.len(), parameter);
        self.first.push(argument);
        self
    }
}

fn argument(param: &GenericParam) -> TokenStream {
    match param {
        GenericParam::Lifetime(param) => param.lifetime.to_token_stream(),
        GenericParam::Type(param) => param.ident.to_token_stream(),
        GenericParam::Const(param) => param.ident.to_token_stream(),
    }
}

impl Home<'_> {
    /// The statements of the plain method that gives the `Starter` of `body`.
    pub fn statements(&self, it: &Async, Body { attrs, mut sig, block, first }: Body) -> TokenStream {
        let Self { runtime, generics, param, self_ty } = self;
        let (ImplParts { params, predicates }, arguments) =
            (ImplParts::new(generics), generics.params.iter().map(argument));
        let housing = quote!(__GoifaceBody<#(#arguments),*>);
        sig.ident = format_ident!("__goiface_body");
        let mut declaration = sig.clone();
        name_parameters(&mut declaration);
        let function = quote!(<Self as #housing>::__goiface_body);
        let starter = starter(it, &quote!(#runtime::__private), &first, &function);
        quote! {
            #[allow(warnings, clippy::all, clippy::pedantic)]
            trait __GoifaceBody<#params> where #predicates { #declaration; }
            impl<#params #param> #housing for #self_ty where #predicates { #attrs #sig #block }
            #starter
        }
    }
}
