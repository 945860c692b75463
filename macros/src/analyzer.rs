//! What rust-analyzer needs beside what rustc does.

use crate::common::is_local;
use proc_macro2::Ident;
use quote::quote;
use std::path::PathBuf;
use std::sync::LazyLock;
use syn::{ItemTrait, TraitItem, TraitItemFn, parse_quote};

/// It passes this name in place of a faulty body, braces and all, and puts the body back afterwards.
pub const FAULTY_BODY: &str = "__ra_fixup";

/// Whether it runs the macros. What they write is then only read, and never built.
pub static IS_HOST: LazyLock<bool> = LazyLock::new(|| {
    let program = std::env::args_os().next().map(PathBuf::from).unwrap_or_default();
    program.file_name().is_some_and(|name| name.to_string_lossy().starts_with("rust-analyzer"))
});

/// Keeps generated methods out of completions. In their own crate, `#[doc(hidden)]` does not.
pub fn hide_generated_methods(item: &mut ItemTrait) {
    let is_generated = |ident: &Ident| is_local(ident) || ident.to_string().starts_with("__async_");
    for item in &mut item.items {
        if let Ok(mut function) = syn::parse2::<TraitItemFn>(quote!(#item))
            && is_generated(&function.sig.ident)
        {
            function.attrs.push(parse_quote!(#[unstable(feature = "goiface", issue = "none")]));
            *item = TraitItem::Fn(function);
        }
    }
}
