//! Houses the body of an `async` method, so that a plain method of the interface can give its `Starter`.
//!
//! The body stays an `async fn`, in a trait of its own that no other code can name or implement.

use crate::asyncness::starter;
use crate::common::{ImplParts, Runtime, find_ident, is_named};
use crate::elision::{tied, unlinted_macro};
use crate::signature::{Async, name_parameters, name_parameters_for};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{AttrStyle, Attribute, FnArg, Generics, Signature, Type, parse_quote};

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
    tokens.into_token_stream().into_iter().any(|token| match token {
        TokenTree::Ident(ident) => ident == "self",
        TokenTree::Literal(literal) => literal.to_string().contains("{self"),
        TokenTree::Group(group) => may_use_self(group.stream()),
        TokenTree::Punct(_) => false,
    })
}

/// The attributes of a function, with those from inside its block, as they stand before it.
pub fn as_outer<'a>(attrs: impl IntoIterator<Item = &'a Attribute>) -> TokenStream {
    let outer = attrs.into_iter().map(|attr| Attribute { style: AttrStyle::Outer, ..attr.clone() });
    quote!(#(#outer)*)
}

impl Body {
    /// Without the receiver, its future is `Send` even if `Self` is not `Sync`.
    pub fn new(
        it: &Async,
        runtime: &Runtime,
        has_receiver: bool,
        attrs: TokenStream,
        block: TokenStream,
    ) -> Self {
        let (lifetime, output) = (&it.declared.result_lifetime, &it.declared.sig.output);
        let private = quote!(#runtime::__private);
        let output = unlinted_macro(output, lifetime, &private).unwrap_or(output.clone());
        let is_borrowed = it.declared.receiver.is_reference();
        let has_receiver = has_receiver || !is_borrowed;
        let result = tied(&output, lifetime, &private);
        let inputs = it.public.inputs.iter().filter(|input| has_receiver || matches!(input, FnArg::Typed(_)));
        let sig = Signature {
            asyncness: Some(Default::default()),
            inputs: inputs.cloned().collect(),
            output: if has_receiver && is_borrowed { output } else { parse_quote!(-> #result) },
            ..it.public.clone()
        };
        let first = Vec::from_iter(sig.receiver().map(|receiver| receiver.self_token.to_token_stream()));
        // The result of an `async fn` implies no bound such as `T: 'a`, but a parameter does.
        let implying = parse_quote!(_: ::core::marker::PhantomData<fn() -> #result>);
        Self { attrs, sig, block, first }.passing(implying, quote!(::core::marker::PhantomData))
    }

    pub fn with_plain_names(mut self, mentions: impl Fn(&Ident) -> bool) -> Self {
        name_parameters_for(&mut self.sig, mentions);
        self
    }

    /// Adds a parameter before the method's own.
    pub fn passing(mut self, parameter: FnArg, argument: TokenStream) -> Self {
        self.sig.inputs.insert(self.first.len(), parameter);
        self.first.push(argument);
        self
    }
}

/// Puts the impl's type for `Self`, which in a trait may be unsized.
struct WithoutSelf<'a>(&'a TokenStream);

impl VisitMut for WithoutSelf<'_> {
    fn visit_receiver_mut(&mut self, _: &mut syn::Receiver) {}
    fn visit_where_clause_mut(&mut self, _: &mut syn::WhereClause) {}

    fn visit_type_mut(&mut self, ty: &mut Type) {
        match is_named(ty, "Self") {
            true => *ty = Type::Verbatim(self.0.clone()),
            false => visit_mut::visit_type_mut(self, ty),
        }
    }
}

impl Home<'_> {
    /// The statements of the plain method that gives the `Starter` of `body`.
    pub fn statements(&self, it: &Async, Body { attrs, mut sig, block, first }: Body) -> TokenStream {
        let Self { runtime, generics, param, self_ty } = self;
        let (ImplParts { params, predicates }, arguments) =
            (ImplParts::new(generics), generics.split_for_impl().1);
        let housing = quote!(__GoifaceBody #arguments);
        // With its own name, a call of the method in the body is ambiguous. But tracing shows the name.
        if find_ident(&attrs, &|ident, _| ident == "instrument").is_none() {
            sig.ident = format_ident!("__goiface_body");
        }
        let (mut declaration, ident) = (sig.clone(), &sig.ident);
        name_parameters(&mut declaration);
        WithoutSelf(self_ty).visit_signature_mut(&mut declaration);
        let function = quote!(<Self as #housing>::#ident);
        let starter = starter(it, &quote!(#runtime::__private), &first, &function);
        quote! {
            trait __GoifaceBody<#params> where #predicates { #declaration; }
            impl<#params #param> #housing for #self_ty where #predicates { #attrs #sig #block }
            #starter
        }
    }
}
