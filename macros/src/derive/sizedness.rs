//! Only a sized type has a method set. The runtime's `sizedness` tells how any other gets one error.

use super::hiding::has_name;
use super::parse::Item;
use crate::common::{
    ImplParts, find_ident, is_named, is_primitive, is_surely_concrete, peel, readable, stand_ins,
};
use crate::subject::subject;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Generics, Type, TypeParamBound, WherePredicate};

fn has_unsized_parameter(generics: &Generics) -> bool {
    let is_maybe =
        |bound: &TypeParamBound| matches!(bound, TypeParamBound::Trait(bound) if bound.maybe.is_some());
    let mut predicates = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    generics.type_params().any(|param| param.bounds.iter().any(is_maybe))
        || predicates.any(|it| matches!(it, WherePredicate::Type(it) if it.bounds.iter().any(is_maybe)))
}

/// Going by names, so this only saves the compile time of a check.
fn seems_sized(ty: &Type, generics: &Generics) -> bool {
    const SIZED: &str = "Any AnyError Arc AtomicBool AtomicU64 AtomicUsize BTreeMap BTreeSet Box Cow \
                         Duration HashMap HashSet Iface Instant Option PathBuf PhantomData Ptr Rc Result \
                         String SyncAny SyncPtr Vec VecDeque Weak";
    match peel(ty) {
        Type::Macro(_) | Type::Slice(_) | Type::TraitObject(_) => false,
        Type::Tuple(tuple) => tuple.elems.last().is_none_or(|last| seems_sized(last, generics)),
        Type::Path(_) => {
            let is_parameter = generics.type_params().any(|param| is_named(ty, &param.ident.to_string()));
            is_parameter || is_primitive(ty) || has_name(ty, &Vec::from_iter(SIZED.split(' ')))
        }
        _ => true,
    }
}

/// An expression that tells whether a generic struct may be sized.
fn ask_of_sample(Item { ident, generics, .. }: &Item) -> TokenStream {
    let arguments = stand_ins(generics, quote!(__goiface::AnySized));
    let (sample, probe) = (subject(quote!(#ident<#arguments>)), quote!(__goiface::Probe::<__GoifaceAsked>));
    quote!({
        #sample
        #probe::__GOIFACE_SAMPLE_IS_SIZED || !#probe::__GOIFACE_SAMPLE_HAS_END
    })
}

/// What a struct's last field, which has this type, leaves open about its size.
pub enum Sizedness<'a> {
    Settled,
    /// It has one for some arguments.
    Conditional(&'a Type),
    /// It must have one for all.
    Checked(&'a Type),
}

impl<'a> Sizedness<'a> {
    pub fn of(item: &'a Item) -> Self {
        let Some(last) = item.struct_fields().last().map(|field| &field.ty) else { return Self::Settled };
        let (generics, is_concrete) = (&item.generics, is_surely_concrete(last, &item.generics));
        if !is_concrete && has_unsized_parameter(generics) {
            return Self::Conditional(last);
        }
        // A stand-in might be the very argument that such a bound rules out.
        let clause = &generics.where_clause;
        let demands_size =
            !is_concrete && find_ident(quote!(#generics #clause), &|it, _| it == "Sized").is_some();
        if demands_size || seems_sized(last, generics) { Self::Settled } else { Self::Checked(last) }
    }

    /// The bound that the impls need.
    pub fn predicate(&self) -> Option<TokenStream> {
        match self {
            Self::Settled => None,
            Self::Conditional(last) => Some(quote!(#last: ::core::marker::Sized,)),
            Self::Checked(_) => Some(quote!(Self: __GoifaceSized,)),
        }
    }

    /// The trait of that bound, which has the error.
    pub fn check(&self, item: &Item) -> Option<TokenStream> {
        let Self::Checked(last) = self else { return None };
        let (self_ty, ImplParts { params, predicates }) = (item.self_type(), ImplParts::new(&item.generics));
        let holds = match is_surely_concrete(last, &item.generics) {
            true => quote!(__goiface::Probe::<#last>::__GOIFACE_IS_SIZED),
            false => ask_of_sample(item),
        };
        let message = format!(
            "`{}` cannot derive `Implements`, since it is not `Sized`: put its last field behind a pointer, \
             as in `Box<{}>`",
            item.ident,
            readable(last)
        );
        let assertion = quote_spanned!(last.span()=> __goiface::assert!(#holds, "{}", #message));
        Some(quote! {
            trait __GoifaceSized: __goiface::Evaluates<{ #assertion; 0 }> {}
            impl<#params> __GoifaceSized for #self_ty where #predicates {}
        })
    }
}
