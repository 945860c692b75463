//! Only a sized type has a method set.

use super::parse::Item;
use crate::common::{ImplParts, generated_at, peel};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{GenericArgument, PathArguments, Type, TypeParamBound, WherePredicate};

fn has_unsized_parameter(item: &Item) -> bool {
    let is_maybe =
        |bound: &TypeParamBound| matches!(bound, TypeParamBound::Trait(bound) if bound.maybe.is_some());
    let mut predicates = item.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    item.generics.type_params().any(|param| param.bounds.iter().any(is_maybe))
        || predicates.any(|it| matches!(it, WherePredicate::Type(it) if it.bounds.iter().any(is_maybe)))
}

/// Going by names. A bound on any other type could lead back to the impl that has it, as for `Id<User>` in a
/// `User`, and make a cycle.
pub fn seems_unsized(ty: &Type) -> bool {
    const UNSIZED: [&str; 4] = ["str", "CStr", "OsStr", "Path"];
    const WRAPPERS: [&str; 6] = ["Cell", "ManuallyDrop", "Mutex", "RefCell", "RwLock", "UnsafeCell"];
    let last = match peel(ty) {
        Type::Slice(_) | Type::TraitObject(_) => return true,
        Type::Path(path) if path.qself.is_none() => path.path.segments.last(),
        _ => None,
    };
    last.is_some_and(|last| match &last.arguments {
        PathArguments::AngleBracketed(list) if WRAPPERS.iter().any(|name| last.ident == name) => {
            list.args.iter().any(|it| matches!(it, GenericArgument::Type(content) if seems_unsized(content)))
        }
        _ => UNSIZED.iter().any(|name| last.ident == name),
    })
}

fn suspect(item: &Item) -> Option<&Type> {
    let last = &item.struct_fields().last()?.ty;
    (!has_unsized_parameter(item) && seems_unsized(last)).then_some(last)
}

/// The bound that the impls need. Under a binder, a false one is no error, and they just never apply.
pub fn predicates(item: &Item) -> TokenStream {
    match item.struct_fields().last().map(|field| &field.ty) {
        Some(last) if has_unsized_parameter(item) => quote!(#last: ::core::marker::Sized,),
        Some(last) if seems_unsized(last) => {
            quote!(for<'__goiface> #last: ::core::marker::Sized, for<'__goiface> Self: ::core::marker::Sized,)
        }
        _ => quote!(),
    }
}

/// The one error for a type that is never sized.
pub fn check(item: &Item) -> Option<TokenStream> {
    let (last, self_ty) = (suspect(item)?, item.self_type());
    let ImplParts { params, predicates } = ImplParts::new(&item.generics);
    let call = quote_spanned!(generated_at(last.span())=> __goiface::must_be_sized::<Self, #last>(););
    Some(quote!(impl<#params> #self_ty where #predicates { fn __goiface_check_size() { #call } }))
}
