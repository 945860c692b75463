//! Warns of an embedded field whose type hides the methods of its content, as `Option<Box<T>>` does.

use super::parse::{Field, Item};
use super::source::embedded;
use crate::common::{is_concrete, peel};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{GenericArgument, Generics, PathArguments, Type};

const POINTERS: [&str; 5] = ["Arc", "Box", "Ptr", "Rc", "SyncPtr"];
const WRAPPERS: [&str; 9] =
    ["Cell", "LazyLock", "Mutex", "OnceCell", "OnceLock", "Option", "RefCell", "RwLock", "Weak"];
const WITHOUT_METHODS: [&str; 11] = [
    "BTreeMap",
    "BTreeSet",
    "BinaryHeap",
    "Cow",
    "HashMap",
    "HashSet",
    "LinkedList",
    "PhantomData",
    "Result",
    "Vec",
    "VecDeque",
];

pub fn has_name(ty: &Type, names: &[&str]) -> bool {
    let Type::Path(path) = peel(ty) else { return false };
    path.path.segments.last().is_some_and(|last| names.iter().any(|name| last.ident == name))
}

/// What a pointer or a wrapper holds, going by its name.
fn content(ty: &Type) -> Option<&Type> {
    match peel(ty) {
        Type::Reference(reference) => Some(&reference.elem),
        Type::Path(path) if has_name(ty, &POINTERS) || has_name(ty, &WRAPPERS) => {
            let PathArguments::AngleBracketed(list) = &path.path.segments.last()?.arguments else {
                return None;
            };
            if let GenericArgument::Type(content) = list.args.first()? { Some(content) } else { None }
        }
        _ => None,
    }
}

fn probe(ty: TokenStream) -> TokenStream {
    quote!(__goiface::Probe::<#ty>::__GOIFACE_HIDES_METHODS)
}

/// An expression that says whether the type hides methods, unless it surely does not. No constant can name
/// a parameter, so a generic type is judged by its names.
fn hides(ty: &Type, generics: &Generics) -> Option<TokenStream> {
    if is_concrete(ty, generics) {
        return Some(probe(quote!(#ty)));
    }
    let layers: Vec<_> = std::iter::successors(Some(ty), |ty| content(ty)).collect();
    let (innermost, outer) = layers.split_last()?;
    if outer.len() < 2 && !outer.iter().any(|layer| has_name(layer, &WRAPPERS)) {
        return None;
    }
    let may_have_methods = matches!(peel(innermost), Type::Path(_)) && !has_name(innermost, &WITHOUT_METHODS);
    may_have_methods.then(|| match is_concrete(innermost, generics) {
        true => probe(quote!(__goiface::Weak<#innermost>)),
        false => quote!(true),
    })
}

pub fn warnings(item: &Item) -> TokenStream {
    let runtime = &item.options.runtime;
    let warnings = embedded(item).filter_map(|(_, Field { ty, allowances, .. })| {
        let hides = hides(ty, &item.generics)?;
        // rustc does not report what is deprecated at a derive's own tokens.
        let warning = quote_spanned!(ty.span()=> __goiface::Embedded::<__GOIFACE_HIDES>::EMBED);
        Some(quote! {
            #allowances
            const _: () = {
                use #runtime::__private::{self as __goiface, ProbeFallback as _};
                const __GOIFACE_HIDES: ::core::primitive::bool = #hides;
                #warning
            };
        })
    });
    warnings.collect()
}
