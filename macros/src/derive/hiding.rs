//! Warns of an embedded field whose type hides the methods of its content, as `Option<Box<T>>` does.

use super::parse::{Field, Item};
use super::source::embedded;
use crate::common::{is_concrete, is_named, is_surely_concrete, peel};
use crate::subject::subject;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{GenericArgument, Generics, PathArguments, Type, TypeGroup, TypeParen, parse_quote};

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
fn content(ty: &mut Type) -> Option<&mut Type> {
    let holds = has_name(ty, &POINTERS) || has_name(ty, &WRAPPERS);
    match ty {
        Type::Reference(reference) => Some(&mut reference.elem),
        Type::Path(path) if holds => {
            let PathArguments::AngleBracketed(list) = &mut path.path.segments.last_mut()?.arguments else {
                return None;
            };
            if let GenericArgument::Type(content) = list.args.first_mut()? { Some(content) } else { None }
        }
        _ => None,
    }
}

/// Replaces what is generic in a type that may hide methods, and returns how deep its content lies. A
/// wrapper counts twice, since it hides them as two pointers do.
fn make_concrete(ty: &mut Type, generics: &Generics) -> usize {
    match ty {
        Type::Group(TypeGroup { elem, .. }) | Type::Paren(TypeParen { elem, .. }) => {
            return make_concrete(elem, generics);
        }
        Type::Reference(reference) => reference.lifetime = Some(parse_quote!('static)),
        _ => {}
    }
    let depth = if has_name(ty, &WRAPPERS) { 2 } else { 1 };
    if let Some(content) = content(ty) {
        return depth + make_concrete(content, generics);
    }
    let is_constant = generics.const_params().any(|param| is_named(ty, &param.ident.to_string()));
    let may_have_methods = matches!(ty, Type::Path(_)) && !has_name(ty, &WITHOUT_METHODS);
    if may_have_methods && !is_constant && !is_concrete(&*ty, generics) {
        *ty = parse_quote!(__goiface::AnyError);
    }
    0
}

/// An expression that says whether the type hides methods, unless it surely does not. No constant can name
/// a parameter, so a generic content is taken to have some.
fn hides(ty: &Type, generics: &Generics) -> Option<TokenStream> {
    if is_concrete(ty, generics) {
        return Some(quote!(__goiface::Probe::<#ty>::__GOIFACE_HIDES_METHODS));
    }
    let mut sample = ty.clone();
    let may_hide = make_concrete(&mut sample, generics) > 1 && is_surely_concrete(&sample, generics);
    let subject = may_hide.then(|| subject(quote!(#sample)))?;
    Some(quote!({ #subject __goiface::Probe::<__GoifaceAsked>::__GOIFACE_SAMPLE_HIDES_METHODS }))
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
