//! Only a sized type has a method set.

use super::parse::Item;
use crate::common::{generated_at, has_macro, is_concrete, is_named, is_primitive, peel, readable, respan};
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

/// A macro or a block may declare something.
fn can_repeat(ty: &Type) -> bool {
    !has_macro(ty) && !readable(ty).contains('{')
}

/// Going by names, since a bound on every type would slow the build.
fn may_be_unsized(ty: &Type, item: &Item) -> bool {
    const SIZED: &str = "Any Arc BTreeMap BTreeSet Box Cow Duration HashMap HashSet Iface Instant Mut Option \
                         PathBuf PhantomData Ptr Rc Ref Result String SyncPtr Vec";
    const WRAPPERS: [&str; 6] = ["Cell", "ManuallyDrop", "Mutex", "RefCell", "RwLock", "UnsafeCell"];
    let last = match peel(ty) {
        Type::Slice(_) | Type::TraitObject(_) => return true,
        Type::Tuple(tuple) => return tuple.elems.last().is_some_and(|last| may_be_unsized(last, item)),
        Type::Path(path) if !is_primitive(ty) && can_repeat(ty) => path.path.segments.last(),
        _ => None,
    };
    let is_parameter = item.generics.type_params().any(|param| is_named(ty, &param.ident.to_string()));
    last.is_some_and(|last| match &last.arguments {
        PathArguments::AngleBracketed(list) if WRAPPERS.iter().any(|name| last.ident == name) => list
            .args
            .iter()
            .any(|it| matches!(it, GenericArgument::Type(content) if may_be_unsized(content, item))),
        _ => !is_parameter && !SIZED.split(' ').any(|name| last.ident == name),
    })
}

/// What keeps a type that is never sized to one error.
#[derive(Default)]
pub struct Sizedness {
    /// The bounds of the impls that need a size.
    pub predicates: TokenStream,
    pub check: TokenStream,
}

impl Sizedness {
    pub fn of(item: &Item) -> Self {
        match item.struct_fields().last().map(|field| &field.ty) {
            Some(last) if has_unsized_parameter(item) => {
                Self { predicates: quote!(#last: ::core::marker::Sized,), check: TokenStream::new() }
            }
            Some(last) if !may_be_unsized(last, item) => Self::default(),
            Some(last) if item.generics.params.is_empty() && is_concrete(last, &item.generics) => {
                Self::by_array(item, last)
            }
            Some(last) => Self::under_binder(item, last),
            None => Self::default(),
        }
    }

    /// rustc reports nothing in an impl whose bounds have an error. This costs it less than a binder.
    fn by_array(item: &Item, last: &Type) -> Self {
        let statement = must_be_sized(item.self_type(), last);
        let check = quote!(type __GoifaceSized = [(); { #statement 0 }];);
        Self { predicates: quote!(__GoifaceSized:,), check }
    }

    /// There a false bound is no error, and the impls just never apply.
    fn under_binder(item: &Item, last: &Type) -> Self {
        let (self_ty, (params, _, clause)) = (item.self_type(), item.generics.split_for_impl());
        let statement = must_be_sized(quote!(Self), last);
        let sized = quote!(::core::marker::Sized);
        Self {
            predicates: quote!(for<'__goiface> #last: #sized, for<'__goiface> Self: #sized,),
            check: quote!(impl #params #self_ty #clause { fn __goiface_check_size() { #statement } }),
        }
    }
}

fn must_be_sized(outer: TokenStream, last: &Type) -> TokenStream {
    let (outer, span) = (respan(outer, last.span()), generated_at(last.span()));
    quote_spanned!(span=> let _ = __goiface::must_be_sized::<#outer, #last>;)
}
