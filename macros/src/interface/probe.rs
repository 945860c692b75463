//! Asks rustc whether a supertrait is an interface, through the runtime's `embeddable`.

use super::supertraits::refusal;
use crate::common::{ImplParts, is_named, is_surely_concrete, local, mentions, stand_ins};
use crate::subject::{subject, subject_with};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{GenericArgument, GenericParam, Generics, Path, PathArguments, Type, parse_quote};

/// The path with a `HasArgument` for each argument such as `T::Item`, and the bounds that give the real ones.
fn indirect(path: &Path, generics: &Generics) -> (Path, TokenStream) {
    let (mut path, mut bounds) = (path.clone(), TokenStream::new());
    let Some(PathArguments::AngleBracketed(list)) = path.segments.last_mut().map(|it| &mut it.arguments)
    else {
        return (path, bounds);
    };
    let may_project = |ty: &Type| {
        generics.params.iter().any(|param| match param {
            GenericParam::Type(it) => mentions(ty, param) && !is_named(ty, &it.ident.to_string()),
            _ => false,
        })
    };
    for (index, argument) in list.args.iter_mut().enumerate() {
        if let GenericArgument::Type(ty) = argument
            && may_project(ty)
        {
            bounds.extend(quote!(__GoifaceQuestion: __goiface::HasArgument<#index, Is = #ty>,));
            *ty = parse_quote!(<__GoifaceQuestion as __goiface::HasArgument<#index>>::Is);
        }
    }
    (path, bounds)
}

/// The items for a supertrait that may name parameters. The holder is an enum, since the size of a struct
/// depends on its `where` clause, which has the array.
fn holder(path: &Path, generics: &Generics, array: &Ident) -> TokenStream {
    let (ImplParts { params, predicates }, (path, bounds)) =
        (ImplParts::new(generics), indirect(path, generics));
    let uses = generics.params.iter().map(|param| match param {
        GenericParam::Lifetime(syn::LifetimeParam { lifetime, .. }) => quote!(&#lifetime ()),
        GenericParam::Type(syn::TypeParam { ident, .. }) => quote!(*const #ident),
        GenericParam::Const(_) => quote!(()),
    });
    let stand_ins = stand_ins(generics, quote!(__goiface::AnyArgument));
    let question = quote!(__goiface::Question<dyn #path + 'static>);
    let held = quote!(__goiface::Holding<__GoifaceHolder<#stand_ins __GoifaceQuestion>>);
    let subject = subject_with(quote!(__GoifaceQuestion), held);
    quote! {
        #[repr(transparent)]
        enum __GoifaceHolder<#params __GoifaceQuestion: #question> where #predicates #bounds #array: {
            Only(<__GoifaceQuestion as #question>::Field, ::core::marker::PhantomData<fn(#(#uses),*)>),
        }
        struct __GoifaceAsked<__GoifaceQuestion>(__GoifaceQuestion);
        #subject
    }
}

/// A block that fails unless the supertrait is an interface, and tells whether it is closed.
pub fn check(path: &Path, generics: &Generics, array: &Ident) -> TokenStream {
    let answer = local("answer");
    let ask = |question| quote!(__goiface::Asked::<__GoifaceAsked<#question>>::__GOIFACE_ANSWER);
    let (items, asked, holds) = if is_surely_concrete(path, generics) {
        (subject(quote!((dyn #path + 'static))), ask(quote!()), quote!(#answer.holds))
    } else {
        let is_type = ask(quote!(__goiface::IsType));
        let holds = quote!(#answer.holds || !#is_type.holds);
        (holder(path, generics, array), ask(quote!(__goiface::IsInterface)), holds)
    };
    let message = refusal(path, true);
    let assertion = quote_spanned!(path.span()=> __goiface::assert!(#holds, "{}", #message));
    quote!({
        #items
        let #answer = #asked;
        #assertion;
        #answer.is_closed
    })
}
