//! Puts an interface's expansion together.

use super::parse::Interface;
use super::{calls, checks, closed, declaration, diagnostics, hidden, unboxed, variants};
use crate::common::{generated_visibility, readable};
use proc_macro2::TokenStream;
use quote::quote;

fn vtable_struct(interface: &Interface) -> TokenStream {
    let Interface { item, anonymous, runtime, supertraits, allowances, .. } = interface;
    let (visibility, generics, vtable) =
        (generated_visibility(&item.vis), &item.generics, interface.vtable());
    let (this, predicates) = (interface.dyn_type(), &interface.generics.predicates);
    let slots = interface.requirements.len();
    let embedded =
        supertraits.embedded.first().map(|_| quote!(embedded: #runtime::__private::EmbeddedVTables<#this>,));
    let summary = format!(" The vtable of [`{}`].", item.ident);
    let is_hidden = |attr: &syn::Attribute| {
        attr.path().is_ident("doc") && readable(&attr.meta).replace(' ', "") == "doc(hidden)"
    };
    let hidden = (anonymous.is_some() || item.attrs.iter().any(is_hidden)).then(|| quote!(#[doc(hidden)]));
    quote! {
        #[doc = #summary]
        ///
        /// For each required borrowing method without a contract, it has a function of the same name that
        /// takes a `Ref` or a `Mut` in place of `self`, so that the result lives as long as that borrow.
        #hidden
        #allowances
        #visibility struct #vtable #generics where #predicates {
            slots: [::core::primitive::usize; #slots],
            #embedded
            interface: ::core::marker::PhantomData<fn() -> *const (#this)>,
        }
    }
}

/// The trait, with the message for a type that fails before any method is looked at.
fn explained_trait(interface: &Interface, prelude: &diagnostics::Prelude) -> TokenStream {
    let item = &interface.item;
    let is_message =
        |attr: &syn::Attribute| attr.path().segments.first().is_some_and(|it| it.ident == "diagnostic");
    if item.attrs.iter().any(is_message) {
        return quote!(#item);
    }
    let message = format!("`{{Self}}` does not implement `{}`", diagnostics::escape(&interface.name()));
    prelude.allow_diagnostics(quote! {
        #[diagnostic::on_unimplemented(
            message = #message,
            note = "a type satisfies an interface once it has `#[derive(Implements)]`, and `#[methods]` \
                    on its `impl` block",
            note = "pass the target of a pointer, as in `&*pointer`; convert an interface value with \
                    `upcast` or `assert`"
        )]
        #item
    })
}

pub fn interface(interface: &Interface) -> TokenStream {
    let prelude = diagnostics::Prelude::new(&interface.item.ident);
    let (item, vtable) = (explained_trait(interface, &prelude), vtable_struct(interface));
    let (declaration, variants) = (declaration::all(interface), variants::all(interface));
    let (checks, calls) = (checks::all(interface, &prelude), calls::all(interface));
    let (seal, members) = (closed::declare_seal(interface, &prelude), closed::all(interface));
    let machinery = interface
        .runtime
        .scope(&interface.allowances, quote!(#declaration #variants #checks #calls #members));
    let (companion, warnings) = (unboxed::companion(interface), hidden::warnings(interface));
    quote!(#prelude #seal #item #vtable #companion #machinery #warnings)
}
