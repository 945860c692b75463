//! Gives one error for a supertrait that only rustc can tell from an interface.
//!
//! The error is that of an array's length. Each generated item has the array in its `where` clause, and
//! rustc reports nothing in an item whose bounds have an error. The length is 1 if one of them is closed.

use super::probe;
use super::supertraits::is_auto_trait;
use crate::analyzer;
use crate::common::{Runtime, arguments, has_bounds, is_any, is_surely_concrete, local, unbounded, unique};
use crate::lints::generated;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{Generics, ItemTrait, Path};

/// Going by its name, so this only shapes errors.
fn seems_to_have_a_type(path: &Path) -> bool {
    const KNOWN: &str = "Add Deref DerefMut Div Future Index IndexMut Mul Neg Not Rem Stream Sub ToOwned";
    let name = path.segments.last().map(|last| last.ident.to_string()).unwrap_or_default();
    name.ends_with("Iterator") || KNOWN.split(' ').any(|known| name == known)
}

/// The supertrait that would have an associated type, if one did.
fn likeliest_to_have_a_type(embedded: &[Path]) -> Option<&Path> {
    let candidates: Vec<_> = embedded.iter().filter(|path| !is_auto_trait(path)).collect();
    match candidates[..] {
        [only] => Some(only),
        _ => candidates.into_iter().find(|path| seems_to_have_a_type(path)),
    }
}

/// The trait and its arguments, placed over a supertrait. An associated type of that one is an error in both
/// traits' `dyn`, which no bound silences. rustc shows equal errors at one place only once.
fn bound(embedded: &[Path], item: &ItemTrait) -> TokenStream {
    let (mut name, arguments) = (generated(&item.ident), arguments(&item.generics));
    let mut close = name.span();
    // At the user's span, a deprecated trait would draw a warning, and an editor would mix up the two names.
    let is_movable = !*analyzer::IS_HOST && !item.attrs.iter().any(|attr| is_any(attr, &["deprecated"]));
    let tokens = Vec::from_iter(likeliest_to_have_a_type(embedded).into_token_stream());
    if let (Some(first), Some(last), true) = (tokens.first(), tokens.last(), is_movable) {
        name.set_span(first.span());
        close = last.span();
    }
    quote_spanned!(close=> #name<#arguments>)
}

/// The array, and the checks that its length makes.
pub struct Guard {
    pub name: Ident,
    /// A supertrait's default may lead to an impl for all types that have this interface. The length is then
    /// worked out through the interface's own impl, whose const arguments cannot depend on it.
    pub may_ask_for_itself: bool,
    /// The trait as a `dyn` names it.
    pub bound: TokenStream,
    checks: Vec<TokenStream>,
}

impl Guard {
    pub fn new(embedded: &[Path], item: &ItemTrait) -> Option<Self> {
        let ItemTrait { ident, generics, .. } = item;
        embedded.first()?;
        // The error shows this name.
        let name = unique(&format!("_SupertraitsOf{}_", ident.unraw()));
        let checks = embedded.iter().map(|path| probe::check(path, generics, &name)).collect();
        let bound = bound(embedded, item);
        let names_parameters = embedded.iter().any(|path| !is_surely_concrete(path, generics));
        Some(Self { name, may_ask_for_itself: names_parameters && has_bounds(generics), bound, checks })
    }

    /// The interface's `dyn`. If a body spelled it out, rustc would report there that it cannot be one.
    pub fn object(&self, generics: &Generics) -> TokenStream {
        let (alias, arguments) = (self.alias(), generics.split_for_impl().1);
        quote!(#alias #arguments)
    }

    fn alias(&self) -> Ident {
        format_ident!("{}Dyn", self.name)
    }

    pub fn declare(&self, generics: &Generics, runtime: &Runtime, allowed: &TokenStream) -> TokenStream {
        let (Self { name, checks, bound, .. }, alias, params) =
            (self, self.alias(), unbounded(generics, quote!()));
        let is_closed = local("is_closed");
        quote! {
            #allowed
            type #name = [::core::primitive::u8; {
                use #runtime::__private::{self as __goiface, AnswerFallback as _};
                let #is_closed = #(#checks)|*;
                if #is_closed { 1 } else { 0 }
            }];
            #allowed
            type #alias<#params> = dyn #bound + 'static;
        }
    }
}
