//! Puts a type before a probe without rustc's checking it.

use proc_macro2::TokenStream;
use quote::quote;

/// The impl that makes `ty` the subject of `__GoifaceAsked<param>`. Under `for<..>`, rustc checks neither
/// its bounds nor that it can be `dyn`.
pub fn subject_with(param: TokenStream, ty: TokenStream) -> TokenStream {
    quote! {
        impl<__GoifaceType: ?__goiface::Sized, #param> __goiface::Subject for __GoifaceAsked<#param>
        where
            for<'__goiface> &'__goiface #ty: ::core::ops::Deref<Target = __GoifaceType>
        {
            type Type = __GoifaceType;
        }
    }
}

/// Declares `__GoifaceAsked`, with `ty` as its subject.
pub fn subject(ty: TokenStream) -> TokenStream {
    let subject = subject_with(quote!(), ty);
    quote!(enum __GoifaceAsked {} #subject)
}
