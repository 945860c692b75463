//! Puts an interface's expansion together.

use super::parse::Interface;
use super::{calls, checks, closed, declaration, diagnostics, hidden, unboxed, variants};
use crate::analyzer;
use crate::common::readable;
use crate::lints::generated_visibility;
use crate::suspicion;
use crate::unknown_types::with_empty_generics;
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Attribute, ItemTrait, Meta, parse_quote};

fn vtable_struct(interface: &Interface) -> TokenStream {
    let Interface { item, runtime, supertraits, allowances, .. } = interface;
    let (visibility, generics, vtable) =
        (generated_visibility(&item.vis), &item.generics, interface.vtable());
    let (this, predicates) = (interface.dyn_type(), &interface.generics.predicates);
    let slots = interface.requirements.len();
    let embedded =
        supertraits.embedded.first().map(|_| quote!(embedded: #runtime::__private::EmbeddedVTables<#this>,));
    quote! {
        #[doc(hidden)]
        #allowances
        #visibility struct #vtable #generics where #predicates {
            slots: [::core::primitive::usize; #slots],
            #embedded
            interface: ::core::marker::PhantomData<fn() -> *const (#this)>,
        }
    }
}

/// The section of rustdoc's page that stands in for its empty list of implementors.
fn summary(interface: &Interface) -> Attribute {
    let (name, vtable) = (&interface.item.ident, interface.vtable());
    let listed: Vec<_> = interface.types.iter().map(|ty| format!("`{}`", readable(ty))).collect();
    let satisfiers = match listed.is_empty() {
        true => "A type satisfies it with no `impl`: it has `#[derive(Implements)]`, and the required \
                 methods in a `#[methods]` block or from an embedded field. So no \
                 implementors are listed here."
            .into(),
        false => format!("It is closed: only {} can satisfy it.", listed.join(", ")),
    };
    let lines = [
        "# Interface".into(),
        String::new(),
        format!("This trait is a goiface interface. {satisfiers}"),
        format!("An `Iface<dyn {name}>` holds such a value."),
        format!("The functions of `{vtable}` call it on a `Ref` or `Mut`, and keep that lifetime."),
    ];
    let text: String = lines.iter().map(|line| format!("\n {line}")).collect();
    // The section must not hide from `missing_docs` that the user wrote none.
    match interface
        .item
        .attrs
        .iter()
        .any(|attr| matches!(&attr.meta, Meta::NameValue(it) if it.path.is_ident("doc")))
    {
        true => parse_quote!(#[doc = #text]),
        false => parse_quote!(#[cfg_attr(doc, doc = #text)]),
    }
}

/// The trait, with the message for a type that fails before any method is looked at.
fn explained_trait(interface: &Interface, prelude: &diagnostics::Prelude) -> TokenStream {
    let mut item = interface.item.clone();
    item.attrs.push(summary(interface));
    if *analyzer::IS_HOST {
        analyzer::hide_generated_methods(&mut item);
    }
    let is_message =
        |attr: &syn::Attribute| attr.path().segments.first().is_some_and(|it| it.ident == "diagnostic");
    if item.attrs.iter().any(is_message) {
        return quote!(#item);
    }
    let item = with_empty_generics(quote!(#item), &interface.item.attrs);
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
    let Interface { runtime, allowances, guard, item: ItemTrait { generics, .. }, .. } = interface;
    let prelude = diagnostics::Prelude::new(&interface.item.ident);
    let (item, vtable) = (explained_trait(interface, &prelude), vtable_struct(interface));
    let (declaration, variants) = (declaration::all(interface), variants::all(interface));
    let (checks, calls) = (checks::all(interface, &prelude), calls::all(interface));
    let (seal, members) = (closed::declare_seal(interface, &prelude), closed::all(interface));
    let machinery = runtime.scope(allowances, quote!(#declaration #variants #checks #calls #members));
    let (companion, warnings) = (unboxed::companion(interface), hidden::warnings(interface));
    let guard = guard.as_ref().map(|it| it.declare(generics, runtime, allowances));
    let suspicions = suspicion::declare(&interface.suspicions, runtime, allowances);
    quote!(#prelude #guard #suspicions #seal #item #vtable #companion #machinery #warnings)
}
