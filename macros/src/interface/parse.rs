//! Reads a trait, and repairs what an interface cannot have so that its users still compile.

use super::asynchronous;
use super::contract::Contract;
use super::embedding::Guard;
use super::refusal::{add_forgotten_receiver, find_self, set_aside, vtable_method, without_visibility};
use super::supertraits::Supertraits;
use crate::asyncness::Futures;
use crate::common::{Errors, ImplParts, Runtime, demands, generated_at, is_any};
use crate::lints::{Allowances, generated};
use crate::receiver::Receiver;
use crate::signature::{Method, name_parameters};
use crate::sizeless::{self, Findings};
use crate::spelling::Spellings;
use crate::suspicion::{self, Suspicion};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::parse::Parser;
use syn::visit::Visit;
use syn::{Attribute, GenericParam, ItemTrait, TraitItem, TraitItemFn, Type, parse_quote};

pub struct Interface {
    /// The trait as it is emitted.
    pub item: ItemTrait,
    pub runtime: Runtime,
    pub allowances: TokenStream,
    /// Whether the futures of its `async` methods are `Send`.
    pub sends: bool,
    /// What it lists, if it is closed by a list of its own.
    pub types: Vec<Type>,
    /// The text of a `has!`, which stands in for the trait's name in messages.
    pub anonymous: Option<String>,
    /// The generics of an impl that spells out the methods' signatures.
    pub generics: ImplParts,
    pub spellings: Spellings,
    pub supertraits: Supertraits,
    /// `generics` has it as a predicate.
    pub guard: Option<Guard>,
    pub suspicions: Vec<Suspicion>,
    pub requirements: Vec<Requirement>,
}

pub struct Requirement {
    pub index: usize,
    pub method: Method,
    /// Its name and its signature as types, which are spelled once for all impls.
    pub name: TokenStream,
    pub signature: TokenStream,
    /// What tells whether it keeps its receiver borrowed, if it could.
    pub witness: Option<TokenStream>,
    /// The signature for messages.
    pub readable: String,
    /// The hidden method that holds the body of an optional one.
    pub default: Option<Ident>,
    pub contract: Contract,
}

impl Requirement {
    pub fn has_code(&self) -> bool {
        self.default.is_some() || !self.contract.is_empty()
    }
}

fn path(item: &ItemTrait) -> TokenStream {
    let (ident, arguments) = (generated(&item.ident), item.generics.split_for_impl().1);
    quote!(#ident #arguments)
}

fn dyn_type(item: &ItemTrait, guard: Option<&Guard>) -> TokenStream {
    let path = path(item);
    guard.map_or(quote!(dyn #path + 'static), |guard| guard.object(&item.generics))
}

/// A provided method that `dyn` lacks is no requirement.
fn is_ordinary(function: &TraitItemFn) -> bool {
    function.default.is_some() && demands(&function.sig.generics, "Self", "Sized")
}

/// Moves the body of an optional method into a hidden one, which generated impls can still call.
fn split_default(function: &mut TraitItemFn, hidden_name: &Ident, owner: &TokenStream) -> TraitItem {
    // Each of the two has only some of the user's tokens, so neither can `expect` a lint.
    let allowed = Allowances::of(|all| all.visit_trait_item_fn(function));
    function.attrs.retain(|attr| !is_any(attr, &["allow", "expect"]));
    function.attrs.extend(Attribute::parse_outer.parse2(allowed).unwrap_or_default());
    let mut hidden = function.clone();
    hidden.sig.ident = hidden_name.clone();
    hidden.sig.fn_token.span = generated_at(hidden.sig.fn_token.span);
    hidden.attrs.retain(|attr| !is_any(attr, &["doc", "deprecated", "must_use"]));
    hidden.attrs.insert(0, parse_quote!(#[doc(hidden)]));
    function
        .attrs
        .retain(|attr| is_any(attr, &["doc", "deprecated", "must_use", "allow", "inline", "track_caller"]));
    function.attrs.retain(|attr| matches!(attr.style, syn::AttrStyle::Outer));
    let arguments = name_parameters(&mut function.sig);
    let this = function.sig.receiver().map(|receiver| receiver.self_token);
    function.default = Some(parse_quote!({ #owner::#hidden_name(#this, #(#arguments),*) }));
    TraitItem::Fn(hidden)
}

fn check_header(item: &mut ItemTrait, errors: &mut Errors) {
    if let Some(unsafety) = item.unsafety.take() {
        errors.at(
            unsafety,
            "an interface cannot be `unsafe`, since types satisfy it without promising anything; remove \
             `unsafe`",
        );
    }
    const SELF_IN_GENERICS: &str =
        "the generics of an interface cannot mention `Self`; let the user name the type, as in `Lesser<T>`";
    for param in &mut item.generics.params {
        if let (Some(found), GenericParam::Type(param)) = (find_self(&param), param) {
            errors.at(found, SELF_IN_GENERICS);
            param.bounds.clear();
            param.default = param.default.take().map(|(eq, _)| (eq, parse_quote!(())));
        }
    }
    if let Some(clause) = &mut item.generics.where_clause {
        let predicates = std::mem::take(&mut clause.predicates).into_iter();
        clause.predicates = predicates
            .filter(|predicate| {
                find_self(predicate).inspect(|found| errors.at(found, SELF_IN_GENERICS)).is_none()
            })
            .collect();
    }
}

pub fn seal_name(item: &ItemTrait) -> Ident {
    format_ident!("ListedIn{}", item.ident, span = generated_at(item.ident.span()))
}

/// The trait whose `dyn` carries the arguments of a generic interface to its seal. No other crate can then
/// implement the seal for arguments of its own, which coherence has to know.
pub fn seal_key(item: &ItemTrait) -> Option<Ident> {
    item.generics
        .params
        .first()
        .map(|_| format_ident!("_ArgumentsOf{}", item.ident, span = generated_at(item.ident.span())))
}

/// The supertrait that only the listed types and the interface's values have.
pub fn seal(item: &ItemTrait) -> TokenStream {
    bound_seal(item, quote!())
}

/// The same, with constraints on its associated types.
pub fn bound_seal(item: &ItemTrait, constraints: TokenStream) -> TokenStream {
    let (ident, arguments) = (seal_name(item), item.generics.split_for_impl().1);
    let key = seal_key(item).map(|key| quote!(dyn #key #arguments + 'static,));
    if key.is_none() && constraints.is_empty() { quote!(#ident) } else { quote!(#ident<#key #constraints>) }
}

impl Interface {
    pub fn parse(
        mut item: ItemTrait,
        runtime: Runtime,
        sends: bool,
        types: Vec<Type>,
        errors: &mut Errors,
    ) -> Self {
        asynchronous::refuse_async_trait(&mut item, errors);
        let supertraits = Supertraits::parse(&mut item, errors);
        check_header(&mut item, errors);
        if !types.is_empty() {
            let seal = seal(&item);
            item.supertraits.push(parse_quote!(#seal));
        }
        let allowances = Allowances::of(|all| all.visit_item_trait(&item));
        let items = std::mem::take(&mut item.items);
        let (mut generics, guard) =
            (ImplParts::new(&item.generics), Guard::new(&supertraits.embedded, &item));
        generics.predicates.extend(guard.iter().map(|Guard { name, .. }| quote!(#name:,)));
        let spellings =
            Spellings::new((!generics.params.is_empty()).then(|| dyn_type(&item, guard.as_ref())));
        let mut interface = Self {
            item,
            runtime,
            allowances,
            sends,
            types,
            anonymous: None,
            generics,
            spellings,
            supertraits,
            guard,
            suspicions: Vec::new(),
            requirements: Vec::new(),
        };
        let has_associated_type = items.iter().any(|item| matches!(item, TraitItem::Type(_)));
        for item in items {
            match without_visibility(item, errors) {
                TraitItem::Fn(function) if is_ordinary(&function) => interface.add_ordinary(function, errors),
                TraitItem::Fn(function) if has_associated_type && find_self(&function.sig).is_some() => {}
                TraitItem::Fn(function) => interface.add_method(function, errors),
                TraitItem::Const(item) => {
                    errors.at(
                        item.ident,
                        "an interface cannot have an associated constant; declare a method that returns it",
                    );
                }
                TraitItem::Type(item) => {
                    errors.at(
                        item.ident,
                        "an interface cannot have an associated type; make it a parameter, as in `trait \
                         Name<T>`",
                    );
                }
                TraitItem::Macro(item) => {
                    errors.at(
                        item.mac.path,
                        "`#[interface]` cannot see methods that a macro writes; let the macro write the \
                         whole trait",
                    );
                }
                other => errors.at(other, "an interface holds only methods"),
            }
        }
        interface
    }

    fn add_ordinary(&mut self, mut function: TraitItemFn, errors: &mut Errors) {
        if !Contract::take(&mut function.attrs, errors).is_empty() {
            let message =
                "a method with `where Self: Sized` has no contract; use `debug_assert!` in its body";
            errors.at(&function.sig.ident, message);
        }
        self.item.items.push(TraitItem::Fn(function));
    }

    fn add_method(&mut self, mut function: TraitItemFn, errors: &mut Errors) {
        let contract = Contract::take(&mut function.attrs, errors);
        let Findings { is_changed: is_faulty, suspicions } =
            sizeless::in_signature(&mut function.sig, &self.item.generics, errors);
        let futures = Futures::new(&self.runtime, self.sends);
        add_forgotten_receiver(&mut function, &futures, errors);
        let mut method = match vtable_method(&function, &futures) {
            Ok(method) => method,
            Err(rejection) => return self.item.items.push(set_aside(function, rejection, errors)),
        };
        if self.requirements.iter().any(|known| known.method.name.text == method.name.text) {
            return errors
                .at(&function.sig.ident, format!("duplicate method `{}`; remove one", method.name.text));
        }
        function.sig.generics.where_clause.clone_from(&method.sig.generics.where_clause);
        suspicion::bind(&mut function.sig, &suspicions);
        suspicion::bind(&mut method.sig, &suspicions);
        if let Some(it) = &mut method.asynchronous {
            suspicion::bind(&mut it.public, &suspicions);
        }
        self.suspicions.extend(suspicions);
        let default =
            function.default.is_some().then(|| format_ident!("__goiface_default_{}", method.name.text));
        // An embedded interface may declare the same name.
        let path = self.path();
        let owner = quote!(<Self as #path>);
        let home = asynchronous::home(&self.runtime, &self.item.generics, &path);
        let allowed = Allowances::of(|all| all.visit_trait_item_fn(&function));
        let public = asynchronous::split(&mut function, &method, &home, &owner);
        let checked = (!contract.is_empty())
            .then(|| contract.hidden_methods(&method, &self.item.ident, &owner, &home, &allowed));
        let hidden = default.as_ref().map(|name| split_default(&mut function, name, &owner));
        self.item.items.extend(public);
        self.item.items.push(TraitItem::Fn(function));
        self.item.items.extend(hidden.into_iter().chain(checked.into_iter().flatten()));
        self.generics.predicates.extend(method.implied_bounds(&self.item.generics));
        let index = self.requirements.len();
        let readable = if is_faulty { format!("fn {}(..)", method.name.text) } else { method.readable() };
        let (name, signature) =
            (self.spellings.name(method.name.spell()), self.spellings.name(method.erased_type()));
        let witness = method.witness(|witness| self.spellings.name(witness));
        self.requirements.push(Requirement {
            index,
            method,
            name,
            signature,
            witness,
            readable,
            default,
            contract,
        });
    }

    /// For an impl that has the signatures outside its methods. Any other goes without these bounds, since a
    /// suspect type may depend on it.
    pub fn generics_with_suspicions(&self) -> ImplParts {
        let mut generics = self.generics.clone();
        generics.predicates.extend(suspicion::predicates(&self.suspicions));
        generics
    }

    pub fn mutates(&self) -> bool {
        self.requirements.iter().any(|requirement| requirement.method.receiver == Receiver::Unique)
    }

    pub fn consumes(&self) -> bool {
        self.requirements.iter().any(|requirement| requirement.method.receiver.consumes())
    }

    /// Whether it lists types, or embeds an interface that might.
    pub fn may_be_closed(&self) -> bool {
        !self.types.is_empty() || !self.supertraits.embedded.is_empty()
    }

    /// The trait with its parameters as arguments.
    pub fn path(&self) -> TokenStream {
        path(&self.item)
    }

    pub fn dyn_type(&self) -> TokenStream {
        dyn_type(&self.item, self.guard.as_ref())
    }

    pub fn vtable(&self) -> Ident {
        format_ident!("{}VTable", self.item.ident, span = crate::common::generated_at(self.item.ident.span()))
    }

    pub fn vtable_type(&self) -> TokenStream {
        let (vtable, arguments) = (self.vtable(), self.item.generics.split_for_impl().1);
        quote!(#vtable #arguments)
    }

    pub fn name(&self) -> String {
        self.anonymous.clone().unwrap_or_else(|| self.item.ident.to_string())
    }
}
