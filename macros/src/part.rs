//! How a `#[methods]` block and the derive both name a part.

use crate::name::Name;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;

/// The part as a type.
pub fn spell(part: Option<&Ident>) -> TokenStream {
    part.map_or(quote!(__goiface::BlockWithoutPart), |part| Name::new(part).spell())
}

/// The inherent constant by which the derive finds out that a block exists. rustc shows its name for a second
/// block.
pub fn constant(part: Option<&Ident>) -> Ident {
    match part {
        Some(part) => format_ident!("__GOIFACE_ONLY_BLOCK_OF_PART_{}", part.unraw().to_string()),
        None => format_ident!("__GOIFACE_GIVE_EACH_FURTHER_BLOCK_A_PART"),
    }
}
