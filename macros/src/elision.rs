//! Gives names to the elided lifetimes of parameters.

use crate::common::{generated_at, has_macro};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Lifetime, ReturnType, Type, parse_quote};

/// Collects each lifetime of the types that it visits, and names those that are elided.
#[derive(Default)]
pub struct Namer {
    /// How many names are taken.
    pub start: usize,
    pub made: Vec<Lifetime>,
    pub written: Vec<Lifetime>,
    /// Those of a `for<..>`.
    bound: Vec<Lifetime>,
    as_static: bool,
}

impl VisitMut for Namer {
    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        if lifetime.ident == "_" && self.as_static {
            *lifetime = Lifetime::new("'static", lifetime.span());
        } else if lifetime.ident == "_" {
            let name = format!("'__goiface_{}", self.start + self.made.len());
            *lifetime = Lifetime::new(&name, Span::call_site());
            self.made.push(lifetime.clone());
        } else if !self.written.contains(lifetime) && !self.bound.contains(lifetime) {
            self.written.push(lifetime.clone());
        }
    }

    fn visit_lifetime_param_mut(&mut self, param: &mut syn::LifetimeParam) {
        self.bound.push(param.lifetime.clone());
    }

    fn visit_type_reference_mut(&mut self, reference: &mut syn::TypeReference) {
        reference.lifetime.get_or_insert_with(|| Lifetime::new("'_", Span::call_site()));
        visit_mut::visit_type_reference_mut(self, reference);
    }

    // These bind their own.
    fn visit_type_fn_ptr_mut(&mut self, _: &mut syn::TypeFnPtr) {}
    fn visit_parenthesized_generic_arguments_mut(&mut self, _: &mut syn::ParenthesizedGenericArguments) {}
    fn visit_expr_mut(&mut self, _: &mut syn::Expr) {}
}

impl Namer {
    pub fn after(taken: &[Lifetime]) -> Self {
        Self { start: taken.len(), ..Self::default() }
    }
}

/// What an elided lifetime in the result means where `self` is no reference: the sole one of the parameters.
/// If that has no name, it gets one there and in `lifetimes`.
pub fn of_result(parameters: &mut Vec<Type>, lifetimes: &mut Vec<Lifetime>) -> Lifetime {
    let (mut named, mut namer) = (parameters.clone(), Namer::after(lifetimes));
    named.iter_mut().for_each(|ty| namer.visit_type_mut(ty));
    match (&namer.made[..], &namer.written[..]) {
        ([made], []) => {
            *parameters = named;
            lifetimes.push(made.clone());
            made.clone()
        }
        ([], [written]) => written.clone(),
        _ => Lifetime::new("'static", Span::call_site()),
    }
}

/// The type that `output` returns, with `lifetime` for each one that is elided or hidden in it.
pub fn tied(output: impl ToTokens, lifetime: &Lifetime, private: &TokenStream) -> TokenStream {
    quote!(<fn(&#lifetime ()) #output as #private::Returns>::Output)
}

/// Reads each elided lifetime as `'static`.
pub fn make_static(ty: &mut Type) {
    Namer { as_static: true, ..Namer::default() }.visit_type_mut(ty);
}

/// Makes each elided lifetime the macro's own, so that no lint minds if the receiver's gets a name.
pub struct Unlinted;

impl VisitMut for Unlinted {
    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        if lifetime.ident == "_" {
            *lifetime = Lifetime::new("'_", generated_at(lifetime.span()));
        }
    }

    fn visit_type_reference_mut(&mut self, reference: &mut syn::TypeReference) {
        reference.and_token.span = generated_at(reference.and_token.span);
        visit_mut::visit_type_reference_mut(self, reference);
    }
}

/// As `Unlinted`, for a result with a macro, whose lifetimes are out of reach. One of ours beside them serves
/// too. `lifetime` is the one that they stand for.
pub fn unlinted_macro(output: &ReturnType, lifetime: &Lifetime, private: &TokenStream) -> Option<ReturnType> {
    has_macro(output).then(|| {
        let written = tied(output, lifetime, private);
        let result = tied(quote!(-> #private::Eliding<'_, #written>), lifetime, private);
        parse_quote!(-> #result)
    })
}
