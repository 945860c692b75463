//! The bounds under which a type satisfies an interface, each with its error message.
//!
//! A message can only hang on a trait, so each test of each method gets one. The traits are
//! implemented for `()`: rustc keeps a nested bound's message only if its `Self` is not the user's type.

use super::expand::supers_tree;
use super::parse::{Interface, Requirement};
use super::supertraits::Plain;
use crate::common::{ImplParts, flag, generated_at, readable};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;

pub fn escape(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}

/// The traits that carry messages, as they are added.
struct Messages {
    diagnostics: bool,
    traits: Vec<TokenStream>,
}

impl Messages {
    /// Returns the trait, whose arguments are the type, the interface and the test. Its name says
    /// what it checks, for where the message cannot be shown.
    fn add(&mut self, name: &str, message: &str, label: &str, notes: &[&str]) -> Ident {
        let ident = format_ident!("__Goiface_{name}");
        let explained =
            quote!(#[diagnostic::on_unimplemented(message = #message, label = #label, #(note = #notes),*)]);
        let [explained, last] =
            [explained, quote!(#[diagnostic::do_not_recommend])].map(|attr| self.diagnostics.then_some(attr));
        self.traits.push(quote! {
            #explained
            pub unsafe trait #ident<T: ?::core::marker::Sized, I: ?::core::marker::Sized, Test> {}
            #last
            unsafe impl<T: ?::core::marker::Sized, I: ?::core::marker::Sized, Test: __goiface::Passes> #ident<T, I, Test> for () {}
        });
        ident
    }

    fn bound(
        &mut self,
        name: &str,
        message: &str,
        label: &str,
        notes: &[&str],
        test: TokenStream,
    ) -> TokenStream {
        let check = self.add(name, message, label, notes);
        quote!((): #check<__GoifaceType, Self, __goiface::#test>,)
    }
}

/// The interface in a message. A generic one shows its arguments.
fn shown(interface: &Interface) -> String {
    if interface.item.generics.params.is_empty() || interface.anonymous.is_some() {
        escape(&interface.name())
    } else {
        "{I}".into()
    }
}

fn found(index: usize) -> Ident {
    format_ident!("__GoifaceFound{index}")
}

fn method_bounds(interface: &Interface, index: usize, messages: &mut Messages) -> TokenStream {
    let Requirement { method, default, .. } = &interface.requirements[index];
    let (name, wanted, found) = (&method.name.text, escape(&method.readable()), found(index));
    let headline = |cause: String| format!("`{{T}}` does not implement `{}` ({cause})", shown(interface));
    let (optional, receiver, signature) =
        (flag(default.is_some()), method.receiver_kind(), method.erased_type());
    let (receiver_cause, receiver_fix) = match method.mutates {
        true => (
            ", behind a shared pointer",
            "hold the value itself or a `Box`, or let the method take `&self` and use a `Cell` or a lock",
        ),
        false => ("", "let the method take `&self`, or let the interface's take `&mut self`"),
    };
    let bounds = [
        messages.bound(
&format!("has_method_{name}"),
            &headline(format!("missing method `{name}`")),
            &format!("needs `{wanted}`"),
            &["add it to a `#[methods]` block of the type; a method that is skipped, generic, `async` or `unsafe` does not count"],
            quote!(PresenceTest<#found, #optional, __GoifaceBare>),
        ),
        messages.bound(
&format!("unambiguous_{name}"),
            &headline(format!("ambiguous selector `{name}`")),
            &format!("two embedded fields have `{name}` at the same depth"),
            &[&format!("settle it: give `{{T}}` its own `{name}`, which calls the one you mean")],
            quote!(AmbiguityTest<#found>),
        ),
        messages.bound(
&format!("receiver_of_{name}"),
            &headline(format!("method `{name}` takes `&mut self`{receiver_cause}")),
            &format!("needs `{wanted}`"),
            &[receiver_fix],
            quote!(ReceiverTest<#found, #receiver>),
        ),
        messages.bound(
&format!("signature_of_{name}"),
            &headline(format!("wrong type for method `{name}`")),
            &format!("want `{wanted}`"),
            &["make the signatures equal: parameter and lifetime names do not count, but `&'static str` is not `&str`"],
            quote!(SignatureTest<#found, #signature>),
        ),
    ];
    let name = method.name.spell();
    quote!(__GoifaceSource: __goiface::Resolve<#name, Out = #found>, #(#bounds)*)
}

/// One error for a type with no methods at all, in place of one for each method.
fn block_bound(interface: &Interface, messages: &mut Messages) -> Option<TokenStream> {
    let required = interface.requirements.iter().filter(|requirement| requirement.default.is_none());
    let first = required.map(|requirement| &requirement.method).min_by_key(|method| &method.name.text)?;
    Some(messages.bound(
        "any_methods",
        &format!("`{{T}}` does not implement `{}` (missing method `{}`)", shown(interface), first.name.text),
        &format!("needs `{}`", escape(&first.readable())),
        &["no methods of `{T}` are known: put `#[methods]` on its `impl` block"],
        quote!(SameTypeTest<__GoifaceBare, __goiface::No>),
    ))
}

fn std_trait_bounds(interface: &Interface) -> TokenStream {
    let formats = [(Plain::Debug, quote!(Debug)), (Plain::Display, quote!(Display))];
    let bounds = formats.iter().filter(|(plain, _)| interface.supertraits.has(*plain)).map(|(plain, name)| {
        let path = plain.std_path();
        quote!(__GoifaceType: #path, __GoifaceSource: __goiface::KnowsStdTraits<#name: __goiface::Declared<__GoifaceType>>,)
    });
    bounds.collect()
}

fn structural(interface: &Interface, messages: &mut Messages) -> TokenStream {
    let (ImplParts { params, predicates }, this) = (interface.impl_parts(), interface.dyn_type());
    let indexes = 0..interface.requirements.len();
    let found: Vec<_> = indexes.clone().map(found).collect();
    let method_bounds: Vec<_> = indexes.map(|index| method_bounds(interface, index, messages)).collect();
    let (block_bound, std_trait_bounds) = (block_bound(interface, messages), std_trait_bounds(interface));
    let supers = supers_tree(interface);
    let how = quote!(__goiface::Structurally<__GoifaceType, __GoifaceSource>);
    let own = quote!(<Self as __goiface::Structural<__GoifaceType, __GoifaceSource>>::OWN);
    let vtable = super::expand::vtable_value(interface, &how, |index| quote!(#own[#index]));
    quote! {
        #[doc(hidden)]
        unsafe impl<#params __GoifaceType: ?::core::marker::Sized, __GoifaceSource, __GoifaceBare, #(#found: __goiface::Callable),*>
            __goiface::Structural<__GoifaceType, __GoifaceSource> for #this
        where
            #predicates
            __GoifaceSource: __goiface::Bare<Out = __GoifaceBare>,
            #block_bound
            #(#method_bounds)*
            #std_trait_bounds
            #supers: __goiface::SuperVTables<#how>,
        {
            const OWN: &'static [__goiface::Slot] = &[#(#found::SLOT),*];
            const VTABLE: Self::VTable = #vtable;
        }
    }
}

/// Lets any interface that embeds this one check that no name has two signatures.
fn agreement(interface: &Interface, messages: &mut Messages) -> TokenStream {
    let (ImplParts { params, predicates }, this) = (interface.impl_parts(), interface.dyn_type());
    let found: Vec<_> = (0..interface.requirements.len()).map(found).collect();
    let bounds = interface.requirements.iter().zip(&found).map(|(Requirement { method, .. }, found)| {
        let (name, receiver, signature) = (method.name.spell(), method.receiver_kind(), method.erased_type());
        let bound = messages.bound(
            &format!("one_signature_of_{}", method.name.text),
            &format!("duplicate method `{}`: it has two signatures in this interface", method.name.text),
            &format!("`{}` declares `{}`", shown(interface), escape(&method.readable())),
            &["give all declarations of one name the same signature, or rename one"],
            quote!(AgreementTest<#found, #receiver, #signature>),
        );
        quote!(__GoifaceType: __goiface::Resolve<#name, Out = #found>, #bound)
    });
    let (bounds, supers) = (bounds.collect::<Vec<_>>(), supers_tree(interface));
    quote! {
        #[doc(hidden)]
        impl<#params __GoifaceType, #(#found),*> __goiface::AgreesWith<__GoifaceType> for #this
        where
            #predicates
            #(#bounds)*
            #supers: __goiface::AgreesWith<__GoifaceType>,
        {
        }
    }
}

/// What is checked once, where the interface is defined.
fn definition_checks(interface: &Interface, messages: &mut Messages) -> TokenStream {
    let (ImplParts { params, predicates }, this) = (interface.impl_parts(), interface.dyn_type());
    let agrees = (!interface.supertraits.embedded.is_empty()).then(|| {
        quote_spanned!(generated_at(interface.item.ident.span())=> __goiface::agrees_with_itself::<#this>();)
    });
    // Soundness rests on a bound that is called `Send` being std's.
    let plain = interface.supertraits.plain.iter().enumerate().map(|(index, (plain, path))| {
        let (std_path, name) = (plain.std_path(), readable(path));
        let message = format!("`{name}` here is not std's `{name}`");
        let check = messages.add(
            &format!("bound_{index}_is_std"),
            &message,
            "taken for a plain bound",
            &[&format!("to embed your own interface, write `self::{name}`")],
        );
        quote_spanned! {generated_at(path.span())=> {
            fn is_std<Test>() where (): #check<(), (), Test> {}
            is_std::<__goiface::SameTypeTest<*const dyn #path, *const dyn #std_path>>();
        }}
    });
    let plain: Vec<_> = plain.collect();
    if agrees.is_none() && plain.is_empty() {
        return TokenStream::new();
    }
    quote!(fn __goiface_check<#params>() where #predicates { #agrees #(#plain)* })
}

pub fn all(interface: &Interface) -> TokenStream {
    let mut messages = Messages { diagnostics: interface.diagnostics, traits: Vec::new() };
    let impls = [structural, agreement, definition_checks].map(|expand| expand(interface, &mut messages));
    let traits = messages.traits;
    quote!(#(#traits)* #(#impls)*)
}
