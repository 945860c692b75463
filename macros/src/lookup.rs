//! Names the option `crate = path` where `::goiface` does not resolve, which rustc's own error cannot.
//!
//! Only name resolution can tell for sure, in the way that `interface/diagnostics.rs` explains. That takes
//! time, so it is asked only if the compiler was not given a crate of that name.

use crate::common::{Runtime, unique};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use std::sync::LazyLock;

/// It is false wherever the arguments tell nothing, as in rust-analyzer.
static IS_NO_DEPENDENCY: LazyLock<bool> = LazyLock::new(|| {
    let arguments: Vec<_> = std::env::args_os().map(|it| it.to_string_lossy().into_owned()).collect();
    let values_of = |option| arguments.windows(2).filter(move |pair| pair[0] == option).map(|pair| &pair[1]);
    let is_goiface = |value: &String| value.split([':', '=']).any(|part| part == "goiface");
    values_of("--extern").next().is_some()
        && !values_of("--extern").chain(values_of("--crate-name")).any(is_goiface)
});

/// A module that stands in for goiface, and its name. If goiface is out of reach, it has an error that shows
/// the option of `attribute`, and rustc then reports nothing that is missing from it.
pub fn stand_in(runtime: impl FnOnce() -> Runtime, attribute: &str) -> Option<(TokenStream, Ident)> {
    if !*IS_NO_DEPENDENCY || !runtime().is_default() {
        return None;
    }
    let name = unique("__goiface_lookup_");
    let message = format!(
        "this crate has no dependency called `goiface`; say where it is re-exported, or what it is renamed \
         to: `#[{attribute}(crate = path::to::goiface)]`"
    );
    // Under `#![no_implicit_prelude]` neither crate is found, which tells nothing.
    let module = quote! {
        mod #name {
            mod probe {
                pub(crate) const goiface: () = ();
                pub(crate) const core: () = ();
                pub(crate) use {self::absent::*, core as prelude, goiface as runtime};

                mod absent {
                    pub(crate) mod runtime {
                        macro_rules! ask_prelude {
                            ($($arms:tt)*) => { probe::prelude::cfg_select! { $($arms)* } };
                        }
                        pub(crate) use ask_prelude as __first_arm;
                    }
                    pub(crate) mod prelude {
                        macro_rules! first {
                            (false => { $($found:tt)* } $($rest:tt)*) => { $($found)* };
                        }
                        pub(crate) use first as cfg_select;
                    }
                }
            }
            probe::runtime::__first_arm! {
                false => { pub(crate) use ::goiface::{__private, interface, methods}; }
                _ => { ::core::compile_error!(#message); }
            }
        }
    };
    Some((module, name))
}

/// Expands an attribute with these options, through the stand-in if it needs one. Only then does `runtime`
/// read the options.
pub fn with_runtime(
    runtime: impl FnOnce(TokenStream) -> Runtime,
    attribute: &str,
    options: TokenStream,
    expand: impl FnOnce(TokenStream) -> TokenStream,
) -> TokenStream {
    let Some((module, name)) = stand_in(|| runtime(options.clone()), attribute) else {
        return expand(options);
    };
    let expansion = expand(quote!(crate = #name, #options));
    quote!(#module #expansion)
}
