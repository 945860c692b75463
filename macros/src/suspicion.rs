//! Mistakes that only rustc can confirm: the name that suggests one, such as `Vec`, may be the user's own.

use crate::common::{Errors, Runtime, generated_at, unique};
use crate::subject::subject;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{GenericArgument, PathArguments, Type, parse_quote};

/// A constant that fails if the mistake is one, and a type of the same name that can hold it.
pub struct Suspicion {
    runtime: Runtime,
    constant: Ident,
}

pub fn type_arguments(ty: &mut Type) -> impl Iterator<Item = &mut Type> {
    let last = if let Type::Path(ty) = ty { ty.path.segments.last_mut() } else { None };
    let list = last.and_then(|last| match &mut last.arguments {
        PathArguments::AngleBracketed(list) => Some(&mut list.args),
        _ => None,
    });
    list.into_iter().flatten().filter_map(|argument| match argument {
        GenericArgument::Type(ty) => Some(ty),
        _ => None,
    })
}

/// The type with `marker` for the argument that has this index, and `()` for any other.
pub fn sample(ty: &Type, index: usize, marker: Type) -> Type {
    let mut sample = ty.clone();
    for (position, argument) in type_arguments(&mut sample).enumerate() {
        *argument = if position == index { marker.clone() } else { parse_quote!(()) };
    }
    sample
}

/// An expression that tells whether `sample` is one of the runtime's `Mistaken` types.
pub fn is_mistaken(sample: impl ToTokens) -> TokenStream {
    let subject = subject(sample.into_token_stream());
    quote!({ #subject __goiface::Probe::<__GoifaceAsked>::__GOIFACE_SAMPLE_IS_MISTAKEN })
}

impl Suspicion {
    /// Reports `message` at the tokens if the constant expression `is_confirmed` is true.
    pub fn raise(
        at: impl ToTokens,
        is_confirmed: TokenStream,
        message: &str,
        runtime: &Runtime,
        errors: &mut Errors,
    ) -> Self {
        let mut constant = unique("__GOIFACE_CHECK_");
        constant.set_span(generated_at(at.span()));
        let holds = quote!(!#is_confirmed);
        let assertion = quote_spanned!(at.span()=> __goiface::assert!(#holds, "{}", #message));
        errors.leave_to_rustc(quote! {
            enum #constant<const CHECK: ::core::primitive::usize> {}
            const #constant: ::core::primitive::usize = {
                use #runtime::__private as __goiface;
                use __goiface::ProbeFallback as _;
                #assertion;
                0
            };
        });
        Self { runtime: runtime.clone(), constant }
    }

    /// `ty`, or after the error a type of which rustc says nothing more.
    pub fn guard(&self, ty: impl ToTokens) -> Type {
        let Self { runtime, constant } = self;
        let guarded = quote!(<[(); #constant] as #runtime::__private::Once<#ty>>::Then);
        syn::parse2(guarded.clone()).unwrap_or(Type::Verbatim(guarded))
    }

    /// As `guard`. Coherence sees through it only if it hangs on a type of the user's crate.
    pub fn guard_in_header(&self, ty: TokenStream) -> TokenStream {
        let Self { runtime, constant } = self;
        quote!(<#constant<{ #constant }> as #runtime::__private::Once<#ty>>::Then)
    }

    /// A bound that silences the checks of an item's header.
    pub fn predicate(&self) -> TokenStream {
        let constant = &self.constant;
        quote!([(); #constant]: ::core::marker::Sized,)
    }
}
