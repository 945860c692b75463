//! Reads a trait, and repairs what an interface cannot have so that its users still compile.

use super::contract::Contract;
use super::supertraits::Supertraits;
use crate::common::{Errors, ImplParts, Runtime, find_ident};
use crate::signature::{Method, Rejection, Unfit, name_parameters};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::{Attribute, GenericParam, ItemTrait, ReturnType, TraitItem, TraitItemFn, Type, parse_quote};

pub struct Interface {
    /// The trait as it is emitted.
    pub item: ItemTrait,
    pub runtime: Runtime,
    /// The text of a `has!`, which stands in for the trait's name in messages.
    pub anonymous: Option<String>,
    /// Whether `#[diagnostic::..]` can be used where the trait stands.
    pub diagnostics: bool,
    pub supertraits: Supertraits,
    pub requirements: Vec<Requirement>,
}

pub struct Requirement {
    pub method: Method,
    /// The hidden method that holds the body of an optional one.
    pub default: Option<Ident>,
    pub contract: Contract,
}

fn find_self(tokens: impl ToTokens) -> Option<Ident> {
    find_ident(tokens, &|ident, _| ident == "Self")
}

fn vtable_method(function: &TraitItemFn) -> Result<Method, Rejection> {
    let method = Method::new(&function.sig, None)?;
    let (parameters, output) = (&method.parameters, &method.sig.output);
    match find_self(quote!(#(#parameters)* #output)) {
        Some(found) => Err(Rejection { why: Unfit::MentionsSelf, at: found.into_token_stream() }),
        None => Ok(method),
    }
}

/// Keeps a refused method callable, but out of `dyn` and out of every impl.
fn set_aside(mut function: TraitItemFn, rejection: Rejection, errors: &mut Errors) -> TraitItem {
    let message =
        format!("`{}` cannot be a method of an interface: {}", function.sig.ident, rejection.why.explain());
    let error = syn::Error::new_spanned(rejection.at, message);
    match &mut function.sig.output {
        // No stub body could have the opaque type, but an erroneous type accepts any.
        ReturnType::Type(_, output) if rejection.why == Unfit::ImplResult => {
            **output = Type::Verbatim(error.to_compile_error())
        }
        _ => drop(errors.keep::<()>(Err(error))),
    }
    function.sig.generics.make_where_clause().predicates.push(parse_quote!(Self: ::core::marker::Sized));
    function.attrs.push(parse_quote!(#[allow(warnings)]));
    function.default.get_or_insert_with(|| parse_quote!({ ::core::unimplemented!() }));
    function.semi_token = None;
    TraitItem::Fn(function)
}

/// Moves the body of an optional method into a hidden one, which generated impls can still call.
fn split_default(function: &mut TraitItemFn, hidden_name: &Ident, owner: &TokenStream) -> TraitItem {
    let is_any = |attr: &Attribute, names: &[&str]| names.iter().any(|name| attr.path().is_ident(name));
    let mut hidden = function.clone();
    hidden.sig.ident = hidden_name.clone();
    hidden.attrs.retain(|attr| !is_any(attr, &["doc", "deprecated", "must_use"]));
    hidden.attrs.insert(0, parse_quote!(#[doc(hidden)]));
    function
        .attrs
        .retain(|attr| is_any(attr, &["doc", "deprecated", "must_use", "allow", "inline", "track_caller"]));
    function.attrs.retain(|attr| matches!(attr.style, syn::AttrStyle::Outer));
    let arguments = name_parameters(&mut function.sig);
    let this = function.sig.receiver().map(|receiver| receiver.self_token);
    function
        .attrs
        .push(parse_quote!(#[allow(clippy::used_underscore_binding, clippy::used_underscore_items)]));
    function.default = Some(parse_quote!({ #owner::#hidden_name(#this, #(#arguments),*) }));
    TraitItem::Fn(hidden)
}

fn check_header(item: &mut ItemTrait, errors: &mut Errors) {
    if let Some(unsafety) = item.unsafety.take() {
        errors.at(unsafety, "an interface cannot be `unsafe`, since types satisfy it without promising anything; remove `unsafe`");
    }
    // Such a parameter could stand in for one of the generated items, which no hygiene protects.
    let is_reserved = |ident: &&Ident| ident.unraw().to_string().to_lowercase().starts_with("__goiface");
    let names = item
        .generics
        .type_params()
        .map(|it| &it.ident)
        .chain(item.generics.const_params().map(|it| &it.ident));
    for name in names.filter(is_reserved) {
        errors.at(name, "names that start like this are reserved for generated code; rename the parameter");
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

impl Interface {
    pub fn parse(mut item: ItemTrait, runtime: Runtime, errors: &mut Errors) -> Self {
        let supertraits = Supertraits::parse(&mut item, errors);
        check_header(&mut item, errors);
        let items = std::mem::take(&mut item.items);
        let diagnostics = super::prelude::has_diagnostics(item.ident.span());
        let mut interface =
            Self { item, runtime, anonymous: None, diagnostics, supertraits, requirements: Vec::new() };
        let has_associated_type = items.iter().any(|item| matches!(item, TraitItem::Type(_)));
        for item in items {
            match item {
                TraitItem::Fn(function) if has_associated_type && find_self(&function.sig).is_some() => {}
                TraitItem::Fn(function) => interface.add_method(function, errors),
                TraitItem::Const(item) => {
                    errors.at(
                        item.ident,
                        "an interface cannot have an associated constant; declare a method that returns it",
                    );
                }
                TraitItem::Type(item) => {
                    errors.at(item.ident, "an interface cannot have an associated type; make it a parameter, as in `trait Name<T>`");
                }
                TraitItem::Macro(item) => {
                    errors.at(item.mac.path, "`#[interface]` cannot see methods that a macro writes; let the macro write the whole trait");
                }
                other => errors.at(other, "an interface holds only methods, written without `pub`"),
            }
        }
        interface
    }

    fn add_method(&mut self, mut function: TraitItemFn, errors: &mut Errors) {
        let contract = Contract::take(&mut function.attrs, errors);
        let method = match vtable_method(&function) {
            Ok(method) => method,
            Err(rejection) => return self.item.items.push(set_aside(function, rejection, errors)),
        };
        if self.requirements.iter().any(|known| known.method.name.text == method.name.text) {
            return errors
                .at(&function.sig.ident, format!("duplicate method `{}`; remove one", method.name.text));
        }
        let default =
            function.default.is_some().then(|| format_ident!("__goiface_default_{}", method.name.text));
        // An embedded interface may declare the same name.
        let path = self.path();
        let owner = quote!(<Self as #path>);
        let hidden = default.as_ref().map(|name| split_default(&mut function, name, &owner));
        self.item.items.push(TraitItem::Fn(function));
        self.item.items.extend(hidden);
        if !contract.is_empty() {
            self.item.items.extend(contract.hidden_methods(&method, &self.item.ident, &owner, &self.runtime));
        }
        self.requirements.push(Requirement { method, default, contract });
    }

    /// The generics of an impl that spells out the methods' signatures.
    pub fn impl_parts(&self) -> ImplParts {
        let mut parts = ImplParts::new(&self.item.generics);
        let methods = self.requirements.iter().map(|requirement| &requirement.method);
        parts.predicates.extend(methods.map(|method| method.implied_bounds(&self.item.generics)));
        parts
    }

    /// The trait with its parameters as arguments.
    pub fn path(&self) -> TokenStream {
        let (ident, arguments) = (&self.item.ident, self.item.generics.split_for_impl().1);
        quote!(#ident #arguments)
    }

    pub fn dyn_type(&self) -> TokenStream {
        let path = self.path();
        quote!(dyn #path + 'static)
    }

    /// The signature of method `index`, which is spelled once for all impls.
    pub fn signature(&self, index: usize) -> TokenStream {
        if self.item.generics.params.is_empty() {
            format_ident!("__GoifaceSignature{index}").into_token_stream()
        } else {
            let this = self.dyn_type();
            quote!(<#this as __goiface::SignatureAt<__GoifaceHere, #index>>::Out)
        }
    }

    /// The tree of embedded interfaces.
    pub fn supers(&self) -> TokenStream {
        let this = self.dyn_type();
        if self.supertraits.embedded.is_empty() {
            quote!(())
        } else {
            quote!(<#this as __goiface::Declaration>::Supers)
        }
    }

    pub fn vtable(&self) -> Ident {
        format_ident!("{}VTable", self.item.ident, span = crate::common::generated_at(self.item.ident.span()))
    }

    pub fn name(&self) -> String {
        self.anonymous.clone().unwrap_or_else(|| self.item.ident.to_string())
    }
}
