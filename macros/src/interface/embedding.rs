//! Gives one error for a supertrait that only rustc can tell from an interface.
//!
//! The error is that of an array's length. Each generated item has the array in its `where` clause, and
//! rustc reports nothing in an item whose bounds have an error.

use super::supertraits::refusal;
use crate::common::{Runtime, is_bound, is_named, is_surely_concrete, mentions, readable, unbounded, unique};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::visit_mut::{self, VisitMut};
use syn::{
    Expr, GenericArgument, GenericParam, Generics, ItemTrait, Lifetime, Path, QSelf, TraitBound, Type,
    TypeParamBound, WherePredicate, parse_quote,
};

/// Replaces each parameter by `u8`, `'static` or any constant.
struct Instantiate<'a>(&'a Generics);

impl VisitMut for Instantiate<'_> {
    fn visit_generic_argument_mut(&mut self, argument: &mut GenericArgument) {
        match argument {
            GenericArgument::Type(ty)
                if self.0.const_params().any(|it| is_named(ty, &it.ident.to_string())) =>
            {
                *argument = parse_quote!({ __goiface::Constant::ANY })
            }
            _ => visit_mut::visit_generic_argument_mut(self, argument),
        }
    }

    fn visit_type_mut(&mut self, ty: &mut Type) {
        match self.0.type_params().any(|param| is_named(ty, &param.ident.to_string())) {
            true => *ty = parse_quote!(::core::primitive::u8),
            false => visit_mut::visit_type_mut(self, ty),
        }
    }

    /// `u8` might lack the trait of a `<T as Trait>::Out`.
    fn visit_qself_mut(&mut self, _: &mut QSelf) {}

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        let text = readable(&expr);
        if self.0.const_params().any(|param| param.ident == text.trim_matches(['{', ' ', '}'])) {
            *expr = parse_quote!({ __goiface::Constant::ANY });
        }
    }

    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        if self.0.lifetimes().any(|param| param.lifetime == *lifetime) {
            *lifetime = parse_quote!('static);
        }
    }
}

/// Going by names, so a user's own trait of such a name is taken for std's. `Hash` is left out, since many
/// crates have one.
fn holds_for_u8(bound: &TypeParamBound) -> bool {
    const MET: [&str; 13] = [
        "Clone",
        "Copy",
        "Debug",
        "Default",
        "Eq",
        "Implements",
        "Ord",
        "PartialEq",
        "PartialOrd",
        "Send",
        "Sized",
        "Sync",
        "Unpin",
    ];
    let TypeParamBound::Trait(TraitBound { maybe: None, path, .. }) = bound else { return true };
    path.segments.iter().all(|segment| segment.arguments.is_none())
        && MET.iter().any(|name| is_bound(bound, name))
}

/// Whether [`Instantiate`] keeps the bounds of the parameter.
fn can_replace(param: &GenericParam, generics: &Generics) -> bool {
    let holds = |predicate: &WherePredicate| match (predicate, param) {
        (WherePredicate::Type(it), GenericParam::Type(own))
            if is_named(&it.bounded_ty, &own.ident.to_string()) =>
        {
            it.bounds.iter().all(holds_for_u8)
        }
        (WherePredicate::Type(_), _) => !mentions(predicate, param),
        _ => true,
    };
    let mut predicates = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    predicates.all(holds) && !matches!(param, GenericParam::Type(it) if !it.bounds.iter().all(holds_for_u8))
}

/// The path with arguments that mean something outside the trait, so that it can be probed. There is none if
/// they might lack a bound: a default of the supertrait, such as `U = T::Out`, could then not be worked out.
pub fn instance(path: &Path, generics: &Generics) -> Option<Path> {
    let mut instance = path.clone();
    Instantiate(generics).visit_path_mut(&mut instance);
    let mut used = generics.params.iter().filter(|param| mentions(path, param));
    (used.all(|param| can_replace(param, generics)) && is_surely_concrete(&instance, generics))
        .then_some(instance)
}

/// An expression that puts the runtime's trait `question` to the instance. Under `for<..>`, rustc
/// does not check that it can be `dyn`.
pub fn ask(instance: &Path, question: TokenStream) -> TokenStream {
    quote!({
        use __goiface::ProbeFallback as _;
        enum __GoifaceAsked {}
        impl<__GoifaceDyn: ?__goiface::Sized + __goiface::#question> __goiface::Asked for __GoifaceAsked
        where
            for<'__goiface> &'__goiface (dyn #instance + 'static): ::core::ops::Deref<Target = __GoifaceDyn>
        {
            const ANSWER: ::core::primitive::bool = <__GoifaceDyn as __goiface::#question>::ANSWER;
        }
        __goiface::Probe::<__GoifaceAsked>::__GOIFACE_ANSWER
    })
}

/// The array, and the checks that its length makes.
pub struct Guard {
    pub name: Ident,
    checks: TokenStream,
}

impl Guard {
    pub fn new(embedded: &[Path], ItemTrait { ident, generics, .. }: &ItemTrait) -> Option<Self> {
        let check = |path: &Path| {
            let (holds, message) = (ask(&instance(path, generics)?, quote!(Embeddable)), refusal(path, true));
            Some(quote_spanned!(path.span()=> __goiface::assert!(#holds, "{}", #message);))
        };
        let checks: TokenStream = embedded.iter().filter_map(check).collect();
        // The error shows this name.
        let name = || unique(&format!("_SupertraitsOf{}_", ident.unraw()));
        (!checks.is_empty()).then(|| Self { name: name(), checks })
    }

    /// The interface's `dyn`. If a body spelled it out, rustc would report there that it cannot be one.
    pub fn object(&self, generics: &Generics) -> TokenStream {
        let (alias, arguments) = (self.alias(), generics.split_for_impl().1);
        quote!(#alias #arguments)
    }

    fn alias(&self) -> Ident {
        format_ident!("{}Dyn", self.name)
    }

    pub fn declare(
        &self,
        generics: &Generics,
        path: &TokenStream,
        runtime: &Runtime,
        allowed: &TokenStream,
    ) -> TokenStream {
        let (Self { name, checks }, alias, params) = (self, self.alias(), unbounded(generics, quote!()));
        quote! {
            #allowed
            type #name = [(); {
                use #runtime::__private as __goiface;
                #checks
                0
            }];
            #allowed
            type #alias<#params> = dyn #path + 'static;
        }
    }
}
