//! `has! { .. }`: an interface without a name.

use super::parse::Interface;
use crate::common::{Errors, Runtime, find_ident, generated_at, mentions, readable, respan};
use crate::fragments::Regroup;
use crate::lints::{Allowances, stub_body};
use crate::receiver::Receiver;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use std::collections::BTreeSet;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;
use syn::visit::Visit;
use syn::visit_mut::{self, VisitMut};
use syn::{
    FnArg, Generics, ItemFn, Macro, Path, Token, TraitItem, TraitItemFn, Type, Visibility, parse_quote,
};

pub fn is_has(call: &Macro) -> bool {
    call.path.segments.last().is_some_and(|last| last.ident == "has")
}

/// As in Go, the body lists methods and embedded interfaces.
fn parse_body(input: ParseStream) -> syn::Result<(Vec<Path>, Vec<TraitItem>)> {
    let (mut embedded, mut items) = (Vec::new(), Vec::new());
    while !input.is_empty() {
        if input.peek(syn::Ident)
            || input.peek(Token![::])
            || input.peek(Token![crate])
            || input.peek(Token![self])
            || input.peek(Token![super])
        {
            embedded.push(input.parse()?);
            if !input.is_empty() {
                input.parse::<Token![;]>()?;
            }
        } else {
            items.push(input.parse()?);
        }
    }
    embedded.iter_mut().for_each(|path| Regroup.visit_path_mut(path));
    items.iter_mut().for_each(|item| Regroup.visit_trait_item_mut(item));
    Ok((embedded, items))
}

/// Whether a method takes the value, and so cannot be called through `dyn`.
pub fn consumes(call: &Macro) -> bool {
    let (_, items) = parse_body.parse2(call.tokens.clone()).unwrap_or_default();
    let receivers = items.iter().filter_map(|item| match item {
        TraitItem::Fn(function) => Receiver::parse(function.sig.receiver()?, None),
        _ => None,
    });
    receivers.into_iter().any(|(receiver, _)| receiver.consumes())
}

/// The members in one order and without the names of parameters, which is alike for equal interfaces.
pub fn canonical(call: &Macro) -> BTreeSet<String> {
    let (embedded, items) = parse_body.parse2(call.tokens.clone()).unwrap_or_default();
    let methods = items.into_iter().map(|mut item| {
        if let TraitItem::Fn(function @ TraitItemFn { default: None, .. }) = &mut item {
            stub_body(&mut function.sig);
        }
        readable(item)
    });
    embedded.iter().map(readable).chain(methods).collect()
}

/// Declares the interface as a trait called `ident`.
pub fn declare(
    call: &Macro,
    ident: &Ident,
    visibility: &Visibility,
    generics: &Generics,
    runtime: &Runtime,
    errors: &mut Errors,
) -> TokenStream {
    let (embedded, items) = errors.keep(parse_body.parse2(call.tokens.clone())).unwrap_or_default();
    let where_clause = &generics.where_clause;
    quote! {
        #[#runtime::interface(crate = #runtime, __anonymous)]
        #[doc(hidden)]
        #visibility trait #ident #generics: #(#embedded)+* #where_clause { #(#items)* }
    }
}

/// How the interface is shown in messages.
pub fn text(interface: &Interface) -> String {
    let methods = interface.requirements.iter().map(|requirement| requirement.readable.clone());
    let members = interface.item.supertraits.iter().map(readable).chain(methods);
    format!("has! {{ {}}}", members.map(|member| member + "; ").collect::<String>())
}

/// Replaces each `has!` in a function's parameters, and declares its trait.
struct Hoister<'a> {
    function: &'a ItemFn,
    runtime: &'a Runtime,
    errors: &'a mut Errors,
    traits: Vec<TokenStream>,
}

impl Hoister<'_> {
    /// The trait takes those parameters of the function that its methods mention.
    fn hoist(&mut self, call: &Macro) -> TokenStream {
        let name = &self.function.sig.ident;
        let ident =
            format_ident!("__Has{}_{}", self.traits.len(), name.unraw(), span = generated_at(name.span()));
        let all = &self.function.sig.generics;
        let (used, unused): (Vec<_>, Vec<_>) =
            all.params.iter().partition(|param| mentions(&call.tokens, param));
        let mut generics = Generics { params: used.into_iter().cloned().collect(), ..Generics::default() };
        let predicates = all.where_clause.iter().flat_map(|clause| &clause.predicates);
        let predicates =
            predicates.filter(|predicate| !unused.iter().any(|param| mentions(predicate, param)));
        generics.make_where_clause().predicates.extend(predicates.cloned());
        let allowed = Allowances::of(|all| all.visit_item_fn(self.function));
        let declared = declare(call, &ident, &self.function.vis, &generics, self.runtime, self.errors);
        self.traits.push(quote!(#allowed #declared));
        let arguments = generics.split_for_impl().1;
        respan(quote!(#ident #arguments), call.path.span())
    }

    fn try_hoist(&mut self, ty: &Type) -> Option<TokenStream> {
        match crate::common::peel(ty) {
            Type::Macro(call) if is_has(&call.mac) => Some(self.hoist(&call.mac)),
            _ => None,
        }
    }
}

impl VisitMut for Hoister<'_> {
    /// Only inside another type, as in `Iface<has! { .. }>`.
    fn visit_type_mut(&mut self, ty: &mut Type) {
        match self.try_hoist(ty) {
            Some(path) => *ty = Type::Verbatim(quote!(dyn #path)),
            None => visit_mut::visit_type_mut(self, ty),
        }
    }

    fn visit_type_reference_mut(&mut self, reference: &mut syn::TypeReference) {
        match self.try_hoist(&reference.elem) {
            Some(path) => {
                let span = generated_at(reference.elem.span());
                *reference.elem =
                    Type::Verbatim(quote_spanned!(span=> (impl #path + ?::core::marker::Sized)));
            }
            None => visit_mut::visit_type_reference_mut(self, reference),
        }
    }

    fn visit_fn_arg_mut(&mut self, input: &mut FnArg) {
        let FnArg::Typed(typed) = input else { return };
        match self.try_hoist(&typed.ty) {
            Some(path) => {
                let span = generated_at(typed.ty.span());
                *typed.ty = Type::Verbatim(quote_spanned!(span=> impl #path));
            }
            None => self.visit_type_mut(&mut typed.ty),
        }
    }
}

pub fn function(mut function: ItemFn, runtime: &Runtime, errors: &mut Errors) -> TokenStream {
    let mut inputs = function.sig.inputs.clone();
    let mut hoister = Hoister { function: &function, runtime, errors, traits: Vec::new() };
    inputs.iter_mut().for_each(|input| hoister.visit_fn_arg_mut(input));
    let traits = hoister.traits;
    function.sig.inputs = inputs;
    if let Some(receiver) = function.sig.receiver() {
        errors.at(
            receiver,
            "`has!` works only in a free function; for a method, declare a named `#[interface]` trait",
        );
        // The traits cannot stand in an `impl` block, so the method stays without them.
        for input in &mut function.sig.inputs {
            if let FnArg::Typed(typed) = input
                && find_ident(&typed.ty, &|ident, _| ident.to_string().starts_with("__Has")).is_some()
            {
                *typed.ty = parse_quote!(impl ::core::marker::Sized);
            }
        }
        *function.block = stub_body(&mut function.sig);
        return quote!(#function);
    }
    if traits.is_empty() {
        errors.at(
            &function.sig.ident,
            "`#[interface]` on a function needs a parameter of type `has! { .. }`; remove the attribute",
        );
    }
    quote!(#(#traits)* #function)
}
