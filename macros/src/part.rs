//! How a `#[methods]` block and the derive both name a part.

use crate::common::lexed;
use crate::name::Name;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// The part as a type.
pub fn spell(part: Option<&Ident>) -> TokenStream {
    let Some(part) = part else { return quote!(__goiface::BlockWithoutPart) };
    let text = lexed(&Name::new(part).spell_text());
    quote!(__goiface::OnlyOneBlockPerPart<#text>)
}
