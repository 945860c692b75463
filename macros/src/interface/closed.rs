//! `#[interface(types(..))]`: the trait that only the listed types have, and their itabs.

use super::diagnostics::{Prelude, escape};
use super::parse::{Interface, bound_seal, seal, seal_key, seal_name};
use crate::common::{
    Errors, ImplParts, generated_at, local, readable, respan, static_predicates, tree, unbounded,
};
use crate::elision;
use crate::fragments::Regroup;
use crate::lints::generated_visibility;
use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::meta::ParseNestedMeta;
use syn::parse::{Parse, Parser};
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::visit_mut::VisitMut;
use syn::{Token, Type, parenthesized, token};

/// An itab keeps a type's index in 16 bits, and two values are taken.
const MAX_TYPES: usize = u16::MAX as usize - 1;

/// Reads what follows the option `types`.
pub fn parse_option(option: &ParseNestedMeta, errors: &mut Errors) -> syn::Result<Vec<Type>> {
    const USAGE: &str = "list the types of a closed interface, as in `types(Num, Neg, Sum)`";
    if !option.input.peek(token::Paren) {
        return Err(option.error(USAGE));
    }
    let (content, mut types, mut texts);
    parenthesized!(content in option.input);
    (types, texts) = (Vec::new(), std::collections::HashSet::new());
    for mut ty in content.parse_terminated(Type::parse, Token![,])? {
        Regroup.visit_type_mut(&mut ty);
        let written = readable(&ty);
        elision::make_static(&mut ty);
        match texts.insert(readable(&ty)) {
            true => types.push(ty),
            false => errors.at(ty, format!("`{written}` is listed twice; remove one")),
        }
    }
    if (1..=MAX_TYPES).contains(&types.len()) { Ok(types) } else { Err(option.error(USAGE)) }
}

/// The list in a faulty option such as `type(A, B)` or `types(A | B)`. Without it, each switch would be
/// reported too.
pub fn likely_list(options: TokenStream) -> Option<Vec<Type>> {
    let is_keyword =
        |token: &TokenTree| matches!(token, TokenTree::Ident(it) if it == "type" || it == "types");
    let list = options.into_iter().skip_while(|token| !is_keyword(token)).find_map(|token| match token {
        TokenTree::Group(list) => Some(list.stream()),
        _ => None,
    })?;
    let with_commas = list.into_iter().map(|token| match token {
        TokenTree::Punct(bar) if bar.as_char() == '|' => quote!(,),
        other => other.into(),
    });
    let mut types = Punctuated::<Type, Token![,]>::parse_terminated.parse2(with_commas.collect()).ok()?;
    types.iter_mut().for_each(elision::make_static);
    Some(types.into_iter().collect())
}

pub fn declare_seal(interface: &Interface, prelude: &Prelude) -> Option<TokenStream> {
    let Interface { item, runtime, types, allowances, .. } = interface;
    types.first()?;
    let (visibility, ident, name) = (generated_visibility(&item.vis), seal_name(item), interface.name());
    let message = format!("`{{Self}}` is not one of the types of the closed interface `{}`", escape(&name));
    let (any_size, key) = (quote!(: ?::core::marker::Sized), seal_key(item));
    let param = key.as_ref().map(|_| quote!(__GoifaceKey #any_size));
    let key = key.map(|key| {
        let params = unbounded(&item.generics, any_size);
        quote!(#[doc(hidden)] #allowances #visibility trait #key<#params> {})
    });
    let seal = prelude.allow_diagnostics(quote! {
        #[diagnostic::on_unimplemented(
            message = #message,
            label = "it is not listed",
            note = "add it to `#[interface(types(..))]`, where a type and a pointer to it are two types"
        )]
        #[doc(hidden)]
        #visibility unsafe trait #ident<#param> {
            type __GoifaceItself where Self: ::core::marker::Sized;
            type __GoifacePosition: #runtime::__private::Position where Self: ::core::marker::Sized;
        }
    });
    Some(quote!(#key #seal))
}

/// The tree of members, if the interface has its own.
pub fn members(interface: &Interface) -> Option<TokenStream> {
    let members: Vec<_> = interface.types.iter().map(|ty| quote!(__goiface::Member<#ty>)).collect();
    members.first().map(|_| tree(&members))
}

/// The way to one of `count` items in their `tree`.
fn way(index: usize, count: usize) -> TokenStream {
    match count / 2 {
        0 => quote!(()),
        half if index < half => {
            let rest = way(index, half);
            quote!(__goiface::InLeft<#rest>)
        }
        half => {
            let rest = way(index - half, count - half);
            quote!(__goiface::InRight<#rest>)
        }
    }
}

fn seal_impls(interface: &Interface) -> TokenStream {
    let Interface { item, types, generics: ImplParts { params, predicates }, .. } = interface;
    let (seal, this) = (seal(item), interface.dyn_type());
    let listed = types.iter().enumerate().map(|(index, ty)| {
        let (way, index, seal) =
            (way(index, types.len()), Literal::usize_unsuffixed(index), respan(seal.clone(), ty.span()));
        quote_spanned! {generated_at(ty.span())=>
            unsafe impl<#params> #seal for #ty where #predicates {
                type __GoifaceItself = Self;
                type __GoifacePosition = __goiface::At<#index, #way>;
            }
        }
    });
    let values = [
        (quote!(), quote!(Iface<__GoifaceInterface>)),
        (quote!(), quote!(Ref<'_, __GoifaceInterface>)),
        (quote!(), quote!(Mut<'_, __GoifaceInterface>)),
        (quote!(__GoifaceStorage), quote!(Handle<__GoifaceInterface, __GoifaceStorage>)),
    ];
    let values = values.map(|(param, value)| {
        quote! {
            #[doc(hidden)]
            unsafe impl<#params __GoifaceInterface: ?__goiface::Sized + #seal, #param>
                #seal for __goiface::#value
            where
                #predicates
            {
                type __GoifaceItself = Self;
                type __GoifacePosition = __goiface::Unlisted;
            }
        }
    });
    quote! {
        #(#listed)*
        #(#values)*

        unsafe impl<#params __GoifaceType: #seal> __goiface::Lists<__GoifaceType> for #this
        where
            #predicates
        {
            type Position = <__GoifaceType as #seal>::__GoifacePosition;
        }
    }
}

fn itabs(interface: &Interface) -> TokenStream {
    let Interface { item, types, generics: ImplParts { params, predicates }, .. } = interface;
    let (this, statics) = (interface.dyn_type(), static_predicates(&item.generics));
    // This is where each type is checked for the methods.
    let itabs = types
        .iter()
        .map(|ty| quote_spanned!(generated_at(ty.span())=> __goiface::member_itab::<Self, #ty, _>()));
    let indexes: Vec<_> = (0..types.len()).map(Literal::usize_unsuffixed).collect();
    let (index, visitor) = (local("index"), local("visitor"));
    quote! {
        unsafe impl<#params> __goiface::HasMembers for #this where #statics #predicates {
            const ITABS: &'static [__goiface::ItabRef] = &[#(#itabs),*];

            #[inline(always)]
            fn select<__GoifaceVisitor: __goiface::Visitor>(
                #index: ::core::primitive::u16,
                #visitor: __GoifaceVisitor,
            ) -> __GoifaceVisitor::Output {
                match #index {
                    #(#indexes => __GoifaceVisitor::member::<#indexes>(#visitor),)*
                    _ => __GoifaceVisitor::other(#visitor),
                }
            }
        }
    }
}

/// The value of `Dispatch::MEMBER`. For a list that is inherited, this is where each type is checked.
pub fn find_member(interface: &Interface) -> TokenStream {
    if interface.types.is_empty() {
        let span = generated_at(interface.item.ident.span());
        return quote_spanned!(span=> __goiface::inherited_members::<Self, _>());
    }
    let (id, itabs) = (local("id"), quote!(<Self as __goiface::HasMembers>::ITABS));
    quote!(::core::option::Option::Some(|#id| __goiface::find_member(#itabs, #id)))
}

/// The bounds of the blanket impl, and a parameter that they may need.
///
/// With a list, each bound waits for the one before, so that a type which is not listed once gets one error.
pub fn blanket_bounds(interface: &Interface) -> (TokenStream, Option<TokenStream>) {
    let (this, lists) = (interface.dyn_type(), lists(interface));
    // A supertrait's unbound associated type makes the `dyn` an error. That is no local type, so the impls
    // would seem to overlap.
    let key = if interface.guard.is_some() { interface.vtable_type() } else { this.clone() };
    let derives = quote!(__goiface::DerivesImplements<#key, #lists, Itself = __GoifaceSubject>);
    let structural = quote!(__goiface::Structural<__GoifaceType, __GoifaceSubject>);
    if interface.types.is_empty() {
        return (quote!(__GoifaceType: #derives, #this: #structural,), None);
    }
    let seal = bound_seal(&interface.item, quote!(__GoifaceItself = __GoifaceListed));
    let bounds = quote! {
        __GoifaceType: #seal,
        __GoifaceListed: #derives,
        <__GoifaceSubject as __goiface::Once<#this>>::Then: #structural,
    };
    (bounds, Some(quote!(__GoifaceListed)))
}

/// The argument `LISTS` of `DerivesImplements`, which lets in std's types if no method is required.
fn lists(interface: &Interface) -> TokenStream {
    if interface.requirements.iter().any(|requirement| requirement.default.is_none()) {
        return quote!(0);
    }
    if !interface.types.is_empty() {
        return quote!(1);
    }
    match &interface.guard {
        Some(guard) if !guard.may_ask_for_itself => {
            let array = &guard.name;
            quote!({ if ::core::mem::size_of::<#array>() == 0 { 0 } else { 2 } })
        }
        _ => quote!(0),
    }
}

pub fn all(interface: &Interface) -> Option<TokenStream> {
    interface.types.first().map(|_| TokenStream::from_iter([seal_impls(interface), itabs(interface)]))
}
