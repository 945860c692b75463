//! Gives one error for a supertrait that only rustc can tell from an interface.
//!
//! The error is that of an array's length. Each generated item has the array in its `where` clause, and
//! rustc reports nothing in an item whose bounds have an error. The length is 1 if one of them is closed.

use super::supertraits::refusal;
use crate::common::{ImplParts, Runtime, has_bounds, is_surely_concrete, local, mentions, unbounded, unique};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{GenericArgument, GenericParam, Generics, ItemTrait, Path, PathArguments, Type, parse_quote};

/// The impl that makes `ty` the subject of `__GoifaceAsked`. Under `for<..>`, rustc checks neither its bounds
/// nor that it can be `dyn`.
fn subject(param: TokenStream, ty: TokenStream) -> TokenStream {
    quote! {
        impl<__GoifaceType: ?__goiface::Sized, #param> __goiface::Subject for __GoifaceAsked<#param>
        where
            for<'__goiface> &'__goiface #ty: ::core::ops::Deref<Target = __GoifaceType>
        {
            type Type = __GoifaceType;
        }
    }
}

/// The path with each argument that names a type parameter looked up in the question, and the bounds that
/// say what is found there.
fn indirect(path: &Path, generics: &Generics) -> (Path, TokenStream) {
    let (mut path, mut bounds) = (path.clone(), TokenStream::new());
    let Some(PathArguments::AngleBracketed(list)) = path.segments.last_mut().map(|it| &mut it.arguments)
    else {
        return (path, bounds);
    };
    let names_a_type_parameter = |ty: &Type| {
        generics.params.iter().any(|param| matches!(param, GenericParam::Type(_)) && mentions(ty, param))
    };
    for (index, argument) in list.args.iter_mut().enumerate() {
        if let GenericArgument::Type(ty) = argument
            && names_a_type_parameter(ty)
        {
            bounds.extend(quote!(__GoifaceQuestion: __goiface::HasArgument<#index, Is = #ty>,));
            *ty = parse_quote!(<__GoifaceQuestion as __goiface::HasArgument<#index>>::Is);
        }
    }
    (path, bounds)
}

/// The items for a supertrait that may name parameters, as the runtime's `embeddable` explains. The holder
/// is an enum, since the size of a struct depends on its `where` clause, which has the array.
fn holder(path: &Path, generics: &Generics, array: &Ident) -> TokenStream {
    let (ImplParts { params, predicates }, (path, bounds)) =
        (ImplParts::new(generics), indirect(path, generics));
    let (uses, stand_ins): (Vec<_>, Vec<_>) = generics
        .params
        .iter()
        .map(|param| match param {
            GenericParam::Lifetime(syn::LifetimeParam { lifetime, .. }) => {
                (quote!(&#lifetime ()), quote!('static))
            }
            GenericParam::Type(syn::TypeParam { ident, .. }) => {
                (quote!(*const #ident), quote!(__goiface::AnyArgument))
            }
            GenericParam::Const(_) => (quote!(()), quote!({ __goiface::Constant::ANY })),
        })
        .unzip();
    let question = quote!(__goiface::Question<dyn #path + 'static>);
    let held = quote!(__goiface::Holding<__GoifaceHolder<#(#stand_ins,)* __GoifaceQuestion>>);
    let subject = subject(quote!(__GoifaceQuestion), held);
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
fn check(path: &Path, generics: &Generics, array: &Ident) -> TokenStream {
    let answer = local("answer");
    let ask = |question| quote!(__goiface::Asked::<__GoifaceAsked<#question>>::__GOIFACE_ANSWER);
    let (items, asked, holds) = if is_surely_concrete(path, generics) {
        let subject = subject(quote!(), quote!((dyn #path + 'static)));
        (quote!(enum __GoifaceAsked {} #subject), ask(quote!()), quote!(#answer.holds))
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

/// The array, and the checks that its length makes.
pub struct Guard {
    pub name: Ident,
    /// A supertrait's default may lead to an impl for all types that have this interface. The length is then
    /// worked out through the interface's own impl, whose const arguments cannot depend on it.
    pub may_ask_for_itself: bool,
    checks: Vec<TokenStream>,
}

impl Guard {
    pub fn new(embedded: &[Path], ItemTrait { ident, generics, .. }: &ItemTrait) -> Option<Self> {
        embedded.first()?;
        // The error shows this name.
        let name = unique(&format!("_SupertraitsOf{}_", ident.unraw()));
        let checks = embedded.iter().map(|path| check(path, generics, &name)).collect();
        let names_parameters = embedded.iter().any(|path| !is_surely_concrete(path, generics));
        Some(Self { name, may_ask_for_itself: names_parameters && has_bounds(generics), checks })
    }

    /// The interface's `dyn`. If a body spelled it out, rustc would report there that it cannot be one.
    pub fn object(&self, generics: &Generics) -> TokenStream {
        let (alias, arguments) = (self.alias(), generics.split_for_impl().1);
        quote!(#alias #arguments)
    }

    fn alias(&self) -> Ident {
        format_ident!("{}Dyn", self.name)
    }

    pub fn declare(
        &self,
        generics: &Generics,
        path: &TokenStream,
        runtime: &Runtime,
        allowed: &TokenStream,
    ) -> TokenStream {
        let (Self { name, checks, .. }, alias, params) = (self, self.alias(), unbounded(generics, quote!()));
        let is_closed = local("is_closed");
        quote! {
            #allowed
            type #name = [::core::primitive::u8; {
                use #runtime::__private::{self as __goiface, AnswerFallback as _};
                let #is_closed = #(#checks)|*;
                if #is_closed { 1 } else { 0 }
            }];
            #allowed
            type #alias<#params> = dyn #path + 'static;
        }
    }
}
