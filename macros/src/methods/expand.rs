//! Describes a block to the trait solver and to the run time.

use super::parse::{Block, Member};
use super::reflect;
use crate::common::{ImplParts, generated_at, static_predicates};
use crate::derive::part_constant;
use crate::name::{Name, method_set};
use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

fn methods_type(members: &[Member]) -> TokenStream {
    let methods = members.iter().enumerate().map(|(index, member)| {
        let (name, index) = (member.name().spell(), Literal::usize_unsuffixed(index));
        let (receiver, signature) = match member {
            Member::Exposed(method) => (method.receiver_kind(), method.erased_type()),
            Member::Unexposed(_) => (quote!(__goiface::Unexposed), quote!(())),
        };
        (member.name(), quote!(__goiface::Method<#name, #receiver, #signature, #index>))
    });
    method_set(&methods.collect::<Vec<_>>())
}

fn entry(member: &Member, reflect: bool) -> TokenStream {
    match member {
        Member::Exposed(method) => {
            let (ident, own_type) = (&method.sig.ident, method.own_type());
            let entry = method.entry(&quote!(Self::#ident), &quote!(Self::#ident as #own_type));
            match reflect.then(|| reflect::adapter(method)).flatten() {
                Some(adapter) => quote!(#entry.callable(#adapter)),
                None => entry,
            }
        }
        Member::Unexposed(Name { text }) => quote!(__goiface::Entry::unexposed(#text)),
    }
}

pub fn machinery(block: &Block) -> TokenStream {
    let Block { item, options, members } = block;
    let ImplParts { params, mut predicates } = ImplParts::new(&item.generics);
    let self_ty = &item.self_ty;
    for member in members {
        if let Member::Exposed(method) = member {
            predicates.extend(method.implied_bounds(&item.generics));
        }
    }
    if options.reflect {
        predicates.extend(static_predicates(&item.generics));
        predicates.extend(quote!(Self: 'static,));
    }
    let part =
        options.part.as_ref().map_or(quote!(__goiface::BlockWithoutPart), |part| Name::new(part).spell());
    let is_listed = options.part.as_ref().map(|ident| {
        let check = quote_spanned!(generated_at(ident.span())=> __goiface::lists_part::<Self, #part>());
        quote!(#check;)
    });
    let constant = part_constant(options.part.as_ref());
    let methods = methods_type(members);
    let entries = members.iter().map(|member| entry(member, options.reflect));
    let block_trait = quote_spanned!(generated_at(self_ty.span())=> __goiface::Block<#part>);
    options.runtime.scope(quote! {
        impl<#params> #self_ty where #predicates {
            #[doc(hidden)]
            pub(crate) const #constant: ::core::primitive::bool = { #is_listed true };
        }

        #[doc(hidden)]
        unsafe impl<#params __GoifaceMethods: __goiface::Listed> #block_trait for #self_ty
        where
            #predicates
            (): __goiface::Identity<#methods, Out = __GoifaceMethods>,
        {
            type Methods = __GoifaceMethods;
            type Table<__GoifacePath: __goiface::Path> = __goiface::BlockTable<Self, #part, __GoifaceMethods, __GoifacePath>;
        }

        #[doc(hidden)]
        unsafe impl<#params __GoifacePath: __goiface::Path> __goiface::Entries<#part, __GoifacePath> for #self_ty
        where
            #predicates
        {
            const ENTRIES: &'static [__goiface::Entry] = unsafe { &[#(#entries),*] };
        }
    })
}
