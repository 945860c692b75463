//! Refuses a `dyn`, a slice or a `str` that is held by value, as in Go. Each generated item would report it.

use crate::common::{Errors, is_named, is_primitive, name_and_arguments, peel, readable};
use crate::suspicion::{Suspicion, can_ask_about, is_same, unchecked};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{
    Expr, FnArg, GenericArgument, Generics, ReturnType, Signature, TraitBound, Type, TypeArray, TypeFnPtr,
    TypeSlice,
};

/// What to write instead, if the type surely has no size.
pub fn advice(ty: &Type) -> Option<String> {
    let written = || readable(peel(ty));
    match peel(ty) {
        // In edition 2015, `dyn::Name` is a path.
        Type::TraitObject(_) if written().starts_with("dyn::") => None,
        Type::TraitObject(_) => Some(format!(
            "`{0}` has no size; write `Iface<{0}>` for an interface, or put it behind `&` or `Box`",
            written()
        )),
        Type::Slice(slice) => {
            Some(format!("`{0}` has no size; write `&{0}` or `Vec<{1}>`", written(), readable(&slice.elem)))
        }
        _ => None,
    }
}

/// The advice for a type that may have no size, and the type that surely has none.
fn doubt(ty: &Type) -> Option<(String, TokenStream)> {
    if is_named(ty, "str") {
        return Some(("`str` has no size; write `&str` or `String`".into(), quote!(::core::primitive::str)));
    }
    Some((advice(ty)?, ty.to_token_stream()))
}

/// How many arguments does the container of std's take that has this name?
fn container_arity(name: &syn::Ident) -> Option<usize> {
    match &*name.to_string() {
        "Option" | "Vec" | "VecDeque" => Some(1),
        "BTreeMap" | "HashMap" | "Result" => Some(2),
        _ => None,
    }
}

/// Any other name might be an alias for an associated type.
fn seems_independent(argument: &GenericArgument) -> bool {
    match argument {
        GenericArgument::Type(Type::TraitObject(object)) => !readable(object).contains(['<', '(']),
        GenericArgument::Type(ty) => is_primitive(ty) || is_named(ty, "String") || is_named(ty, "str"),
        _ => false,
    }
}

#[derive(Default)]
pub struct Findings {
    /// Whether a type that surely has no size is replaced.
    pub is_changed: bool,
    pub suspicions: Vec<Suspicion>,
}

struct Search<'a> {
    generics: &'a Generics,
    /// Whether the types may depend on the impls that get the bounds, as a field's may.
    may_cycle: bool,
    errors: &'a mut Errors,
    findings: Findings,
}

impl Search<'_> {
    /// Reports `message` at `at`, if `written` is `known`.
    fn suspect(&mut self, at: &Type, message: &str, written: &Type, known: TokenStream) {
        if can_ask_about(written, self.generics) {
            self.findings.suspicions.push(Suspicion::new(at, is_same(written, known), message));
        }
    }

    fn demand_size(&mut self, ty: &mut Type) {
        if let Some(message) = advice(ty) {
            self.errors.replace(ty, message);
            self.findings.is_changed = true;
        } else if let Some((message, known)) = doubt(ty) {
            self.suspect(ty, &message, ty, known);
        } else if let Type::Tuple(tuple) = ty {
            tuple.elems.iter_mut().for_each(|part| self.demand_size(part));
        } else {
            self.visit_type_mut(ty);
        }
    }

    fn check_contents(&mut self, ty: &Type) {
        let Some((name, arguments)) = name_and_arguments(ty) else { return };
        let Some(arity) = container_arity(name) else { return };
        if self.may_cycle && !arguments.iter().all(|argument| seems_independent(argument)) {
            return;
        }
        for (index, argument) in arguments.into_iter().take(arity).enumerate() {
            let GenericArgument::Type(content) = argument else { continue };
            let Some((message, sizeless)) = doubt(content) else { continue };
            let mut known = vec![quote!(__GoifaceOther); arity];
            known[index] = unchecked(sizeless);
            self.suspect(content, &message, ty, quote!(__goiface::known::#name<#(#known),*>));
        }
    }
}

impl VisitMut for Search<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        match ty {
            Type::Slice(TypeSlice { elem, .. }) | Type::Array(TypeArray { elem, .. }) => {
                return self.demand_size(elem);
            }
            Type::Path(_) => self.check_contents(ty),
            _ => {}
        }
        visit_mut::visit_type_mut(self, ty)
    }

    /// Its items are out of a constant's scope.
    fn visit_expr_mut(&mut self, _: &mut Expr) {}

    // Under their lifetimes, rustc lets any type pass.
    fn visit_trait_bound_mut(&mut self, _: &mut TraitBound) {}
    fn visit_type_fn_ptr_mut(&mut self, _: &mut TypeFnPtr) {}
}

/// Nothing is found under a `where` clause, since a bound that never holds can make any type sized.
fn search(generics: &Generics, errors: &mut Errors, run: impl FnOnce(&mut Search)) -> Findings {
    let mut search = Search { generics, may_cycle: false, errors, findings: Findings::default() };
    if generics.where_clause.is_none() {
        run(&mut search);
    }
    search.findings
}

/// `outer` are the generics of the trait or the block.
pub fn in_signature(sig: &mut Signature, outer: &Generics, errors: &mut Errors) -> Findings {
    let mut generics = sig.generics.clone();
    generics.params.extend(outer.params.iter().cloned());
    generics.where_clause = generics.where_clause.or_else(|| outer.where_clause.clone());
    search(&generics, errors, |search| {
        for input in &mut sig.inputs {
            if let FnArg::Typed(typed) = input {
                search.demand_size(&mut typed.ty);
            }
        }
        if let ReturnType::Type(_, result) = &mut sig.output {
            search.demand_size(result);
        }
    })
}

/// A struct's last field needs no size.
pub fn in_field(ty: &mut Type, needs_size: bool, generics: &Generics, errors: &mut Errors) -> Findings {
    search(generics, errors, |search| {
        search.may_cycle = true;
        if needs_size { search.demand_size(ty) } else { search.visit_type_mut(ty) }
    })
}
