//! The bounds under which a type satisfies an interface, each with its error message.
//!
//! A message can only hang on a trait, so each test of each method gets one. The traits are
//! implemented for `()`: rustc keeps a nested bound's message only if its `Self` is not the user's type.

use super::parse::{Interface, Requirement};
use super::supertraits::Plain;
use crate::common::{ImplParts, flag, generated_at};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::GenericParam;
use syn::spanned::Spanned;

/// Stands for the user's type in a message.
const TYPE: &str = "{__GoifaceType}";

pub fn escape(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}

struct Check<'a> {
    /// Says what is checked, for where the message cannot be shown.
    name: String,
    message: String,
    label: String,
    note: &'a str,
    /// What the test is about, which it knows as `__GoifaceFound`.
    subject: &'a TokenStream,
    test: TokenStream,
}

/// Writes the traits that carry messages.
struct Checks<'a> {
    interface: &'a Interface,
    parts: ImplParts,
    items: TokenStream,
}

impl Checks<'_> {
    /// Returns the bound, which names `__GoifaceType` and the subject.
    fn add(&mut self, Check { name, message, label, note, subject, test }: Check) -> TokenStream {
        let (ident, generics) = (format_ident!("__Goiface_{name}"), &self.interface.item.generics);
        let explained =
            quote!(#[diagnostic::on_unimplemented(message = #message, label = #label, note = #note)]);
        let [explained, last] = [explained, quote!(#[diagnostic::do_not_recommend])]
            .map(|attr| self.interface.diagnostics.then_some(attr));
        let (declared, named): (Vec<_>, Vec<_>) = generics.params.iter().map(declare_and_name).unzip();
        let ImplParts { params, predicates } = &self.parts;
        let own = quote!(__GoifaceType: ?::core::marker::Sized, __GoifaceFound);
        let [check, bound] =
            [&quote!(__GoifaceFound), subject].map(|found| quote!(#ident<#(#named,)* __GoifaceType, #found>));
        self.items.extend(quote! {
            #explained
            pub unsafe trait #ident<#(#declared,)* #own> {}
            #last
            unsafe impl<#params #own> #check for ()
            where
                #predicates
                __goiface::#test: __goiface::Passes,
            {
            }
        });
        quote!((): #bound,)
    }

    /// The interface in a message, where rustc fills in its arguments.
    fn shown(&self) -> String {
        let generics = &self.interface.item.generics;
        let types = generics.type_params().map(|param| &param.ident);
        let arguments: Vec<_> = types
            .chain(generics.const_params().map(|param| &param.ident))
            .map(|it| format!("{{{it}}}"))
            .collect();
        let name = escape(&self.interface.name());
        if arguments.is_empty() || self.interface.anonymous.is_some() {
            name
        } else {
            format!("{name}<{}>", arguments.join(", "))
        }
    }

    fn headline(&self, cause: &str) -> String {
        format!("`{TYPE}` does not implement `{}` ({cause})", self.shown())
    }

    fn method_bounds(&mut self, index: usize) -> TokenStream {
        let Requirement { method, default, .. } = &self.interface.requirements[index];
        let (name, wanted, subject) = (&method.name.text, escape(&method.readable()), &summary(index));
        let (optional, receiver, signature) =
            (flag(default.is_some()), method.receiver_kind(), self.interface.signature(index));
        let (behind, receiver_fix) = match method.mutates {
            true => (
                ", behind a shared pointer",
                "hold the value itself or a `Box`, or let the method take `&self` and use a `Cell` or a lock",
            ),
            false => ("", "let the method take `&self`, or let the interface's take `&mut self`"),
        };
        let checks = [
            Check {
                name: format!("has_method_{name}"),
                message: self.headline(&format!("missing method `{name}`")),
                label: format!("needs `{wanted}`"),
                note: "add it to a `#[methods]` block of the type; one that is skipped, generic, `async` or `unsafe` does not count",
                subject: &quote!((#subject, __GoifaceBare)),
                test: quote!(PresenceTest<__GoifaceFound, #optional>),
            },
            Check {
                name: format!("unambiguous_{name}"),
                message: self.headline(&format!("ambiguous selector `{name}`")),
                label: format!("two embedded fields have `{name}` at the same depth"),
                note: "settle it: give the type its own method of this name, which calls the one you mean",
                subject,
                test: quote!(AmbiguityTest<__GoifaceFound>),
            },
            Check {
                name: format!("receiver_of_{name}"),
                message: self.headline(&format!("method `{name}` takes `&mut self`{behind}")),
                label: format!("needs `{wanted}`"),
                note: receiver_fix,
                subject,
                test: quote!(ReceiverTest<__GoifaceFound, #receiver>),
            },
            Check {
                name: format!("signature_of_{name}"),
                message: self.headline(&format!("wrong type for method `{name}`")),
                label: format!("want `{wanted}`"),
                note: "make the signatures equal: parameter and lifetime names do not count, but `&'static str` is not `&str`",
                subject,
                test: quote!(SignatureTest<__GoifaceFound, #signature>),
            },
        ];
        checks.into_iter().map(|check| self.add(check)).collect()
    }

    /// One error for a type with no methods at all, in place of one for each method.
    fn block_bound(&mut self) -> Option<TokenStream> {
        let required = self.interface.requirements.iter().filter(|requirement| requirement.default.is_none());
        let first = required.map(|requirement| &requirement.method).min_by_key(|method| &method.name.text)?;
        Some(self.add(Check {
            name: "any_methods".into(),
            message: self.headline(&format!("missing method `{}`", first.name.text)),
            label: format!("needs `{}`", escape(&first.readable())),
            note: "no methods of the type are known: put `#[methods]` on its `impl` block",
            subject: &quote!(__GoifaceBare),
            test: quote!(SameTypeTest<__GoifaceFound, __goiface::No>),
        }))
    }

    fn structural(&mut self) -> TokenStream {
        let (interface, indexes) = (self.interface, 0..self.interface.requirements.len());
        let (found, found_params, resolved) = resolve_all(interface);
        let method_bounds: TokenStream = indexes.map(|index| self.method_bounds(index)).collect();
        let (block_bound, std_trait_bounds) = (self.block_bound(), std_trait_bounds(interface));
        let (ImplParts { params, predicates }, this, supers) =
            (&self.parts, interface.dyn_type(), interface.supers());
        let how = quote!(__goiface::Structurally<__GoifaceType, __GoifaceSource>);
        let own = quote!(<Self as __goiface::Structural<__GoifaceType, __GoifaceSource>>::OWN);
        let vtable = super::expand::vtable_value(interface, &how, |index| quote!(#own[#index]));
        quote! {
            #[doc(hidden)]
            unsafe impl<#params __GoifaceType: ?::core::marker::Sized, __GoifaceSource, __GoifaceBare, #found_params>
                __goiface::Structural<__GoifaceType, __GoifaceSource> for #this
            where
                #predicates
                __GoifaceSource: __goiface::Bare<Out = __GoifaceBare>,
                #resolved
                #(#found: __goiface::Callable,)*
                #block_bound
                #method_bounds
                #std_trait_bounds
                #supers: __goiface::SuperVTables<#how>,
            {
                const OWN: &'static [__goiface::Slot] = &[#(#found::SLOT),*];
                const VTABLE: Self::VTable = #vtable;
            }
        }
    }

    /// Lets any interface that embeds this one check that no name has two signatures.
    fn agreement(&mut self) -> TokenStream {
        let interface = self.interface;
        let bounds = interface.requirements.iter().enumerate().map(|(index, Requirement { method, .. })| {
            let (name, receiver, signature) =
                (&method.name.text, method.receiver_kind(), interface.signature(index));
            self.add(Check {
                name: format!("one_signature_of_{name}"),
                message: format!("duplicate method `{name}`: it has two signatures in this interface"),
                label: format!("`{}` declares `{}`", self.shown(), escape(&method.readable())),
                note: "give all declarations of one name the same signature, or rename one",
                subject: &summary(index),
                test: quote!(AgreementTest<__GoifaceFound, #receiver, #signature>),
            })
        });
        let (bounds, (_, found_params, resolved)) = (bounds.collect::<TokenStream>(), resolve_all(interface));
        let (ImplParts { params, predicates }, this, supers) =
            (&self.parts, interface.dyn_type(), interface.supers());
        quote! {
            #[doc(hidden)]
            impl<#params __GoifaceType: ?::core::marker::Sized, __GoifaceSource, #found_params> __goiface::AgreesWith<__GoifaceType, __GoifaceSource> for #this
            where
                #predicates
                #resolved
                #bounds
                #supers: __goiface::AgreesWith<__GoifaceType, __GoifaceSource>,
            {
            }
        }
    }

    /// What is checked once, where the interface is defined.
    fn at_definition(&self) -> Option<TokenStream> {
        let (ImplParts { params, predicates }, supertraits) = (&self.parts, &self.interface.supertraits);
        let (this, span) = (self.interface.dyn_type(), generated_at(self.interface.item.ident.span()));
        let agrees = (!supertraits.embedded.is_empty()).then(|| {
            let this = crate::common::respan(this, span);
            quote_spanned!(span=> __goiface::agrees_with_itself::<#this>();)
        });
        // Soundness rests on a bound that is called `Send` being std's.
        let plain = supertraits.plain.iter().map(|(plain, path)| {
            let std_path = plain.std_path();
            quote_spanned!(generated_at(path.span())=> __goiface::is_std_trait::<dyn #std_path, dyn #path>();)
        });
        let checks: TokenStream = plain.chain(agrees).collect();
        (!checks.is_empty()).then(|| quote!(fn __goiface_check<#params>() where #predicates { #checks }))
    }
}

/// A parameter without its bounds, and its name.
fn declare_and_name(param: &GenericParam) -> (TokenStream, TokenStream) {
    match param {
        GenericParam::Lifetime(syn::LifetimeParam { lifetime, .. }) => (quote!(#lifetime), quote!(#lifetime)),
        GenericParam::Type(syn::TypeParam { ident, .. }) => {
            (quote!(#ident: ?::core::marker::Sized), quote!(#ident))
        }
        GenericParam::Const(syn::ConstParam { ident, ty, .. }) => (quote!(const #ident: #ty), quote!(#ident)),
    }
}

/// An alias for the name of a method, which is long to spell.
pub fn name_alias(index: usize) -> Ident {
    format_ident!("__GoifaceName{index}")
}

fn found(index: usize) -> Ident {
    format_ident!("__GoifaceFound{index}")
}

fn summary(index: usize) -> TokenStream {
    format_ident!("__GoifaceSummary{index}").into_token_stream()
}

/// What the source has under each method's name, the parameters for that, and the bounds that set them.
/// rustc caches no search from one bound to the next, so each name is searched in this one place.
fn resolve_all(interface: &Interface) -> (Vec<Ident>, TokenStream, TokenStream) {
    let indexes = || 0..interface.requirements.len();
    let (found, summaries): (Vec<_>, Vec<_>) = indexes().map(|index| (found(index), summary(index))).unzip();
    let names = indexes().map(name_alias);
    let params = quote!(#(#found, #summaries,)*);
    let bounds = quote!(#(__GoifaceSource: __goiface::Resolve<#names, Out = #found>, #found: __goiface::Summarise<Out = #summaries>,)*);
    (found, params, bounds)
}

fn std_trait_bounds(interface: &Interface) -> TokenStream {
    let formats = [(Plain::Debug, quote!(Debug)), (Plain::Display, quote!(Display))];
    let bounds = formats.iter().filter(|(plain, _)| interface.supertraits.has(*plain)).map(|(plain, name)| {
        let path = plain.std_path();
        quote!(__GoifaceType: #path, __GoifaceSource: __goiface::KnowsStdTraits<#name: __goiface::Declared<__GoifaceType>>,)
    });
    bounds.collect()
}

pub fn all(interface: &Interface) -> TokenStream {
    let mut checks = Checks { interface, parts: interface.impl_parts(), items: TokenStream::new() };
    let (structural, agreement, at_definition) =
        (checks.structural(), checks.agreement(), checks.at_definition());
    let aliases = (0..).map(name_alias);
    let (names, items) =
        (interface.requirements.iter().map(|requirement| requirement.method.name.spell()), checks.items);
    let aliases = names.zip(aliases).map(|(name, alias)| quote!(type #alias = #name;));
    quote!(#(#aliases)* #items #structural #agreement #at_definition)
}
