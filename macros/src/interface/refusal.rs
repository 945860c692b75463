//! Refuses what cannot be a method of an interface, and keeps it callable so that its users still compile.

use crate::asyncness::Futures;
use crate::common::{Errors, demands, erroneous, find_ident};
use crate::lints::stub_body;
use crate::signature::{Context, Method, Receivers};
use crate::unfit::{Rejection, Unfit};
use proc_macro2::Ident;
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, ReturnType, TraitItem, TraitItemFn, Visibility, parse_quote};

pub fn find_self(tokens: impl ToTokens) -> Option<Ident> {
    find_ident(tokens, &|ident, _| ident == "Self")
}

pub fn vtable_method(function: &TraitItemFn, futures: &Futures) -> Result<Method, Rejection> {
    let method =
        futures.method(&function.sig, Context { self_ty: None, receivers: Receivers::OfInterface })?;
    let (parameters, output) = (&method.parameters, &method.sig.output);
    match find_self(quote!(#(#parameters)* #output)) {
        Some(found) => Err(Rejection { why: Unfit::MentionsSelf, at: found.into_token_stream() }),
        None => Ok(method),
    }
}

fn advice(function: &TraitItemFn, rejection: &Rejection) -> String {
    let why = rejection.why.explain();
    match (demands(&function.sig.generics, "Self", "Sized"), &function.default) {
        (true, _) if rejection.why == Unfit::Bound => {
            "`where Self: Sized` keeps it out of `dyn`; give it a body, or remove the bound".into()
        }
        (true, _) => format!("{why}; with a body, it would stay an ordinary provided method"),
        (false, Some(_)) => {
            format!("{why}; with `where Self: Sized`, it would stay an ordinary provided method")
        }
        (false, None) => why.into(),
    }
}

fn refusal(function: &TraitItemFn, rejection: &Rejection) -> syn::Error {
    let (name, advice) = (&function.sig.ident, advice(function, rejection));
    syn::Error::new_spanned(&rejection.at, format!("`{name}` cannot be a method of an interface: {advice}"))
}

/// Go's interfaces spell no receiver. If that is all that is wrong, the method stays, so that calls compile.
/// It gets a body, since a type may have a function in its place.
pub fn add_forgotten_receiver(function: &mut TraitItemFn, futures: &Futures, errors: &mut Errors) {
    if function.sig.receiver().is_some() || function.default.is_some() {
        return;
    }
    let mut repaired = function.clone();
    repaired.sig.inputs.insert(0, parse_quote!(&self));
    if let (Err(rejection), Ok(_)) = (vtable_method(function, futures), vtable_method(&repaired, futures)) {
        errors.keep::<()>(Err(refusal(function, &rejection)));
        let default = Some(stub_body(&mut repaired.sig));
        *function = TraitItemFn { default, semi_token: None, ..repaired };
    }
}

/// Keeps a refused method callable, but out of `dyn` and out of every impl.
pub fn set_aside(mut function: TraitItemFn, rejection: Rejection, errors: &mut Errors) -> TraitItem {
    let error = refusal(&function, &rejection);
    match &mut function.sig.output {
        // No stub body could have the opaque type, but an erroneous type accepts any.
        ReturnType::Type(_, output) if rejection.why == Unfit::ImplResult => **output = erroneous(&error),
        _ => drop(errors.keep::<()>(Err(error))),
    }
    function.sig.generics.make_where_clause().predicates.push(parse_quote!(Self: ::core::marker::Sized));
    function.default.get_or_insert_with(|| stub_body(&mut function.sig));
    function.semi_token = None;
    TraitItem::Fn(function)
}

/// syn leaves a member with `pub` unparsed.
pub fn without_visibility(item: TraitItem, errors: &mut Errors) -> TraitItem {
    let TraitItem::Verbatim(tokens) = &item else { return item };
    let parser = |input: ParseStream| {
        Ok((input.call(Attribute::parse_outer)?, input.parse::<Visibility>()?, input.parse::<TraitItemFn>()?))
    };
    let Ok((mut attrs, visibility, mut function)) = parser.parse2(tokens.clone()) else { return item };
    errors.at(visibility, "the methods of an interface are as visible as its trait; remove `pub`");
    attrs.append(&mut function.attrs);
    TraitItem::Fn(TraitItemFn { attrs, ..function })
}
