//! The bounds under which a type satisfies an interface, each with its error message.
//!
//! A message can only hang on a trait, so each test of each method gets one. The traits are
//! implemented for `()`: rustc keeps a nested bound's message only if its `Self` is not the user's type.

use super::advice::{self, Advice};
use super::diagnostics::{Prelude, escape};
use super::parse::{Interface, Requirement, seal};
use super::supertraits::Plain;
use crate::borrow::Borrow;
use crate::common::{ImplParts, arguments, flag, generated_at, respan, unbounded};
use crate::name::BASE;
use crate::receiver::Receiver;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;

/// Stands for the user's type in a message.
const TYPE: &str = "{__GoifaceType}";

struct Check<'a> {
    /// Says what is checked, for where the message cannot be shown.
    name: String,
    message: String,
    label: &'a str,
    note: &'a str,
    /// What the test is about.
    found: &'a Ident,
    /// Whether it is also about the source that `found` is in.
    with_source: bool,
    test: TokenStream,
}

/// Writes the traits that carry messages.
struct Checks<'a> {
    interface: &'a Interface,
    /// The interface in a message, where rustc fills in its arguments.
    shown: String,
    /// The interface's parameters without their bounds, and their names.
    declared: TokenStream,
    named: TokenStream,
    items: Vec<TokenStream>,
}

fn shown(interface: &Interface) -> String {
    let generics = &interface.item.generics;
    let types = generics.type_params().map(|param| &param.ident);
    let constants = generics.const_params().map(|param| &param.ident);
    let arguments: Vec<_> = types.chain(constants).map(|name| format!("{{{name}}}")).collect();
    let name = escape(&interface.name());
    if arguments.is_empty() || interface.anonymous.is_some() {
        name
    } else {
        format!("{name}<{}>", arguments.join(", "))
    }
}

/// The parameter for what the subject has under the method's name.
fn found(requirement: &Requirement) -> Ident {
    format_ident!("__GoifaceFound{}", requirement.index)
}

impl<'a> Checks<'a> {
    fn new(interface: &'a Interface) -> Self {
        let (declared, named) = (
            unbounded(&interface.item.generics, quote!(: ?__goiface::Sized)),
            arguments(&interface.item.generics),
        );
        Self { interface, shown: shown(interface), declared, named, items: Vec::new() }
    }

    /// Returns the bound, which names `__GoifaceType` and `found`.
    fn add(&mut self, Check { name, message, label, note, found, with_source, test }: Check) -> TokenStream {
        let Self { interface, declared, named, .. } = self;
        let (ImplParts { params, predicates }, ident) =
            (&interface.generics_with_suspicions(), format_ident!("__Goiface_{name}"));
        let check = quote!(#ident<#named __GoifaceType, #found>);
        self.items.push(quote! {
            #[diagnostic::on_unimplemented(message = #message, label = #label, note = #note)]
            #[doc(hidden)]
            pub unsafe trait #ident<#declared __GoifaceType: ?__goiface::Sized, #found> {}

            #[diagnostic::do_not_recommend]
            unsafe impl<#params __GoifaceType: ?__goiface::Sized, #found: __goiface::Passes<#test>>
                #check for ()
            where
                #predicates
            {
            }
        });
        match with_source {
            true => quote!((): #ident<#named __GoifaceType, (#found, __GoifaceSource)>,),
            false => quote!((): #check,),
        }
    }

    fn headline(&self, cause: &str) -> String {
        format!("`{TYPE}` does not implement `{}` ({cause})", self.shown)
    }

    fn fit_of_method(&mut self, requirement: &Requirement) -> TokenStream {
        let Requirement { method, signature, witness, default, readable, .. } = requirement;
        let (name, found, advice) = (&method.name.text, &found(requirement), Advice::on(method));
        let (optional, receiver) = (flag(default.is_some()), method.receiver.kind(None));
        let [needs, want] = ["needs", "want"].map(|verb| format!("{verb} `{}`", escape(readable)));
        // A check of its own costs compile time, so a witness that should never fail rides on another.
        let (silent_witness, witness) = match method.borrow() {
            Borrow::SeemsToEnd => (witness.as_ref(), None),
            _ => (None, witness.as_ref()),
        };
        let check = |kind: &str, cause: String, label, note, test| Check {
            name: format!("{kind}_{name}"),
            message: self.headline(&cause),
            label,
            note,
            found,
            with_source: false,
            test,
        };
        let tie = format!("two embedded fields have `{name}` at the same depth");
        let missing = format!("missing method `{name}`");
        let mut checks = if method.receiver.consumes() {
            let test = quote!(__goiface::Consumes<#optional>);
            vec![Check {
                with_source: true,
                ..check("has_method", missing, &needs, advice::NOT_CONSUMING, test)
            }]
        } else {
            let behind = if method.receiver == Receiver::Unique { ", behind a shared pointer" } else { "" };
            let (ambiguous, mutable) = (
                format!("ambiguous selector `{name}`"),
                format!("method `{name}` takes `&mut self`{behind}"),
            );
            let receives = quote!(__goiface::Receives<#receiver, #silent_witness>);
            vec![
                check("has_method", missing, &needs, advice.missing, quote!(__goiface::IsPresent<#optional>)),
                check("unambiguous", ambiguous, &tie, advice::AMBIGUOUS, quote!(__goiface::IsUnambiguous)),
                check("receiver_of", mutable, &needs, advice.receiver, receives),
            ]
        };
        let (wrong, test) =
            (format!("wrong type for method `{name}`"), quote!(__goiface::HasSignature<#signature>));
        checks.push(check("signature_of", wrong, &want, advice.signature, test));
        checks.extend(witness.map(|witness| {
            let cause = format!("method `{name}` would keep the pointer's target borrowed");
            check("borrow_of", cause, &needs, advice.borrow, quote!(__goiface::Releases<#witness>))
        }));
        checks.extend((method.sends() == Some(true)).then(|| {
            let cause = format!("the future of method `{name}` is not `Send`");
            check("future_of", cause, &needs, advice::NOT_SEND, quote!(__goiface::Sends<__goiface::Yes>))
        }));
        checks.into_iter().map(|check| self.add(check)).collect()
    }

    /// One error for a type with no methods at all, in place of one for each method.
    fn has_methods(&mut self) -> Option<TokenStream> {
        let required = self.interface.requirements.iter().filter(|requirement| requirement.default.is_none());
        let first = required.min_by_key(|requirement| &requirement.method.name.text)?;
        Some(self.add(Check {
            name: "any_methods".into(),
            message: self.headline(&format!("missing method `{}`", first.method.name.text)),
            label: &format!("needs `{}`", escape(&first.readable)),
            note: Advice::on(&first.method).no_methods,
            found: &found(first),
            with_source: false,
            test: quote!(__goiface::HasMethods),
        }))
    }

    /// Lets any interface that embeds this one check that no name has two signatures.
    fn agreement_of_method(&mut self, requirement: &Requirement) -> TokenStream {
        let Requirement { method, readable, .. } = requirement;
        let name = &method.name.text;
        self.add(Check {
            name: format!("one_signature_of_{name}"),
            message: format!("duplicate method `{name}`: it has two signatures in this interface"),
            label: &format!("`{}` declares `{}`", self.shown, escape(readable)),
            note: match method.sends() {
                None => "give all declarations of one name the same signature, or rename one",
                Some(_) => "give all declarations of one name the same signature and `?Send`, or rename one",
            },
            found: &found(requirement),
            with_source: false,
            test: quote!(__goiface::Agreement),
        })
    }
}

/// Where an impl searches each name, with the parameters and bounds that this takes.
struct Search {
    params: TokenStream,
    bounds: TokenStream,
    sets: Vec<Ident>,
}

fn in_subject(interface: &Interface) -> Search {
    let sets = vec![format_ident!("__GoifaceSubject"); interface.requirements.len()];
    Search { params: TokenStream::new(), bounds: TokenStream::new(), sets }
}

/// In the buckets of the subject's source, which is quickest for the proof that every conversion needs.
fn in_buckets(interface: &Interface) -> Search {
    let bucket = |digit: usize| format_ident!("__GoifaceSet{digit}");
    let buckets = (0..BASE).map(bucket);
    let buckets = quote!(#(#buckets,)*);
    let bounds = quote! {
        __GoifaceSubject: __goiface::MethodSet<Source = __GoifaceSource>,
        __GoifaceSource: __goiface::Source<Buckets = __goiface::ByFirst<(#buckets)>>,
    };
    let sets = interface.requirements.iter().map(|requirement| bucket(requirement.method.name.digit(0)));
    Search { params: quote!(__GoifaceSource, #buckets), bounds, sets: sets.collect() }
}

/// The impl that holds if `checks` do. rustc caches no search from one bound to the next, so each name
/// is searched in this one place.
fn structural(interface: &Interface, tests: TokenStream, search: Search, checks: TokenStream) -> TokenStream {
    let (ImplParts { params, predicates }, this) = (&interface.generics, interface.dyn_type());
    let Search { params: search_params, bounds, sets } = search;
    let names = interface.requirements.iter().map(|requirement| &requirement.name);
    let found: Vec<_> = interface.requirements.iter().map(found).collect();
    let subject = quote!(__GoifaceType: ?__goiface::Sized, __GoifaceSubject);
    quote! {
        unsafe impl<#params #subject, #search_params #(#found),*>
            __goiface::Structural<__GoifaceType, __GoifaceSubject, #tests> for #this
        where
            #predicates
            #bounds
            #(#sets: __goiface::Find<#names, Out = #found>,)*
            #checks
        {
        }
    }
}

fn std_trait_bounds(interface: &Interface) -> TokenStream {
    let formats = [(Plain::Debug, quote!(KnowsDebug)), (Plain::Display, quote!(KnowsDisplay))];
    let bounds =
        formats.iter().filter(|(plain, _)| interface.supertraits.has(*plain)).map(|(plain, knows)| {
            let path = plain.std_path();
            quote! {
                __GoifaceType: #path,
                __GoifaceSource: __goiface::Source<#knows: __goiface::Declared<__GoifaceType>>,
            }
        });
    bounds.collect()
}

/// What is checked once, where the interface is defined.
fn at_definition(interface: &Interface) -> Option<TokenStream> {
    let Interface { generics: ImplParts { params, predicates }, supertraits, item, .. } = interface;
    let agrees = (!supertraits.embedded.is_empty()).then(|| {
        let span = generated_at(item.ident.span());
        let this = respan(interface.dyn_type(), span);
        quote_spanned!(span=> __goiface::agrees_with_itself::<#this>();)
    });
    // Soundness rests on a bound that is called `Send` being std's.
    let plain = supertraits.plain.iter().map(|(plain, path)| {
        let std_path = plain.std_path();
        quote_spanned!(generated_at(path.span())=> __goiface::is_std_trait::<dyn #std_path, dyn #path>();)
    });
    let checks: TokenStream = plain.chain(agrees).collect();
    let vtable = interface.vtable_type();
    (!checks.is_empty())
        .then(|| quote!(impl<#params> #vtable where #predicates { fn __goiface_check() { #checks } }))
}

pub fn all(interface: &Interface, prelude: &Prelude) -> TokenStream {
    let (mut checks, requirements) = (Checks::new(interface), &interface.requirements);
    let has_methods = checks.has_methods();
    let fit: TokenStream = requirements.iter().map(|it| checks.fit_of_method(it)).collect();
    let agreement = requirements.iter().map(|it| checks.agreement_of_method(it)).collect();
    let std_traits = std_trait_bounds(interface);
    let listed =
        interface.types.first().map(|_| seal(&interface.item)).map(|seal| quote!(__GoifaceType: #seal,));

    let traits = prelude.allow_diagnostics(checks.items.into_iter().collect());
    let fit = structural(
        interface,
        quote!(__goiface::Fit),
        in_buckets(interface),
        quote!(#listed #has_methods #fit #std_traits),
    );
    let agreement = structural(interface, quote!(__goiface::Agreement), in_subject(interface), agreement);
    let at_definition = at_definition(interface);
    quote!(#traits #fit #agreement #at_definition)
}
