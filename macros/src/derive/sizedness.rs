//! Only a sized type has a method set. The runtime's `sizedness` tells how any other gets one error.

use super::hiding::has_name;
use super::parse::Item;
use crate::common::{
    ImplParts, has_macro, is_concrete, is_named, is_primitive, mentions, name_and_arguments, peel, readable,
    stand_ins,
};
use crate::subject::subject;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{GenericArgument, Generics, Type, TypeParamBound, WherePredicate};

fn has_unsized_parameter(generics: &Generics) -> bool {
    let is_maybe =
        |bound: &TypeParamBound| matches!(bound, TypeParamBound::Trait(bound) if bound.maybe.is_some());
    let mut predicates = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    generics.type_params().any(|param| param.bounds.iter().any(is_maybe))
        || predicates.any(|it| matches!(it, WherePredicate::Type(it) if it.bounds.iter().any(is_maybe)))
}

/// Going by names, to save the compile time of a check.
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

/// Is it a slice or a `dyn`, also in what is named like a cell of std's?
fn seems_unsized(ty: &Type) -> bool {
    const CELLS: [&str; 6] = ["Cell", "ManuallyDrop", "Mutex", "RefCell", "RwLock", "UnsafeCell"];
    let Some((_, arguments)) = name_and_arguments(ty) else {
        return matches!(peel(ty), Type::Slice(_) | Type::TraitObject(_));
    };
    has_name(ty, &CELLS)
        && matches!(arguments[..], [GenericArgument::Type(content), ..] if seems_unsized(content))
}

/// A macro may hide `Self`, even where there are no parameters.
fn is_self_contained(tokens: impl ToTokens, generics: &Generics) -> bool {
    is_concrete(&tokens, generics) && !has_macro(tokens)
}

/// May a bound speak of a parameter in the type? A stand-in does not meet it, so a `T::Item` at the type's
/// end would seem to have no size.
fn may_need_bounds(ty: &Type, generics: &Generics) -> bool {
    let is_trait = |bound: &TypeParamBound| !matches!(bound, TypeParamBound::Lifetime(_));
    let bounded = generics.type_params().filter(|param| param.bounds.iter().any(is_trait));
    let clause = &generics.where_clause;
    let bounds = quote!(#(#bounded,)* #clause);
    let may_mention = |tokens: &dyn ToTokens, param| {
        mentions(tokens, param) || !is_self_contained(tokens, &Generics::default())
    };
    generics.params.iter().any(|param| may_mention(ty, param) && may_mention(&bounds, param))
}

/// An expression that tells whether the struct is sized, with stand-ins for its parameters.
fn ask_of_sample(Item { ident, generics, .. }: &Item) -> TokenStream {
    let arguments = stand_ins(generics, quote!(()));
    let sample = subject(quote!(#ident<#arguments>));
    quote!({ #sample __goiface::Probe::<__GoifaceAsked>::__GOIFACE_SAMPLE_IS_SIZED })
}

/// What a struct's last field, which has this type, leaves open about its size.
pub enum Sizedness<'a> {
    /// If it has none, rustc says so in each impl.
    Unchecked,
    /// It has one for some arguments.
    Conditional(&'a Type),
    /// It must have one for all.
    Checked(&'a Type),
}

impl<'a> Sizedness<'a> {
    pub fn of(item: &'a Item) -> Self {
        let Some(last) = item.struct_fields().last().map(|field| &field.ty) else { return Self::Unchecked };
        let generics = &item.generics;
        if !is_self_contained(last, generics) && has_unsized_parameter(generics) {
            return Self::Conditional(last);
        }
        let can_be_asked = seems_unsized(last) || !may_need_bounds(last, generics);
        if can_be_asked && !seems_sized(last, generics) { Self::Checked(last) } else { Self::Unchecked }
    }

    /// The bound that the impls need.
    pub fn predicate(&self) -> Option<TokenStream> {
        match self {
            Self::Unchecked => None,
            Self::Conditional(last) => Some(quote!(#last: ::core::marker::Sized,)),
            Self::Checked(_) => Some(quote!(Self: __GoifaceSized,)),
        }
    }

    /// The trait of that bound, which has the error.
    pub fn check(&self, item: &Item) -> Option<TokenStream> {
        let Self::Checked(last) = self else { return None };
        let (self_ty, ImplParts { params, predicates }) = (item.self_type(), ImplParts::new(&item.generics));
        let holds = match is_self_contained(last, &item.generics) {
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
