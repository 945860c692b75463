//! Describes a block to the trait solver and to the run time.

use super::parse::{Block, Member};
use super::reflect;
use crate::common::{ImplParts, generated_at, static_predicates};
use crate::derive::part_constant;
use crate::name::{Name, method_set};
use crate::proof::{self, Proof};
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

fn entries(Block { members, options, .. }: &Block, part: &TokenStream) -> Vec<TokenStream> {
    let (signatures, mut exposed) = (proof::signatures(), 0);
    let entries = members.iter().enumerate().map(|(index, member)| match member {
        Member::Exposed(method) => {
            let pointer = Literal::usize_unsuffixed(exposed);
            exposed += 1;
            let entry = method.entry(part, index, &quote!(<Self as #signatures>::POINTERS.#pointer));
            match options.reflect.then(|| reflect::adapter(method)).flatten() {
                Some(adapter) => quote!(#entry.callable(#adapter)),
                None => entry,
            }
        }
        Member::Unexposed(Name { text }) => quote!(__goiface::Entry::unexposed(#text)),
    });
    entries.collect()
}

fn impl_parts(block: &Block) -> ImplParts {
    let generics = &block.item.generics;
    let mut parts = ImplParts::new(generics);
    parts.predicates.extend(block.exposed().map(|method| method.implied_bounds(generics)));
    if block.options.reflect {
        parts.predicates.extend(static_predicates(generics));
        parts.predicates.extend(quote!(Self: 'static,));
    }
    parts
}

pub fn machinery(block: &Block) -> TokenStream {
    let Block { item, options, members } = block;
    let (generics, self_ty) = (&impl_parts(block), &item.self_ty);
    let ImplParts { params, predicates } = generics;
    let part =
        options.part.as_ref().map_or(quote!(__goiface::BlockWithoutPart), |part| Name::new(part).spell());
    let is_listed = options.part.as_ref().map(|ident| {
        let check = quote_spanned!(generated_at(ident.span())=> __goiface::lists_part::<Self, #part>());
        quote!(#check;)
    });
    let constant = part_constant(options.part.as_ref());
    let (method_set, exposed) = (methods_type(members), block.exposed().collect());
    let proof = Proof { generics, self_ty, method_set, exposed, owner: quote!(Self) };
    let (binds_methods, entries) = (proof::binds_methods(), entries(block, &part));
    let block_trait = quote_spanned!(generated_at(self_ty.span())=> __goiface::Block<#part>);
    options.runtime.scope(quote! {
        impl<#params> #self_ty where #predicates {
            #[doc(hidden)]
            pub(crate) const #constant: ::core::primitive::bool = { #is_listed true };
        }

        #proof

        #[doc(hidden)]
        unsafe impl<#params __GoifaceMethods: __goiface::Listed> #block_trait for #self_ty
        where
            #predicates
            #binds_methods,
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
