//! Gives a signature without a body the body that forwards it.

use crate::common::{Errors, Runtime, flag, generated_at, local, respan};
use crate::fragments::Regroup;
use crate::signature::{Method, name_parameters, result_span};
use crate::unfit::Rejection;
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use syn::parse::{ParseStream, Parser};
use syn::visit_mut::VisitMut;
use syn::{Attribute, ImplItemFn, Lifetime, Signature, Token, Visibility};

/// Inside the method, its signature must bind lifetimes of other names.
fn rename(tokens: TokenStream, lifetimes: &[Lifetime]) -> TokenStream {
    let mut after_tick = false;
    let renamed = tokens.into_iter().map(|token| {
        let is_lifetime = std::mem::replace(
            &mut after_tick,
            matches!(&token, TokenTree::Punct(it) if it.as_char() == '\''),
        );
        match token {
            TokenTree::Ident(name) if is_lifetime && lifetimes.iter().any(|it| it.ident == name) => {
                format_ident!("__goiface_{name}").into()
            }
            TokenTree::Group(group) => {
                Group::new(group.delimiter(), rename(group.stream(), lifetimes)).into()
            }
            token => token,
        }
    });
    renamed.collect::<Vec<TokenTree>>().into_iter().collect()
}

/// The promoted call or the field that the method forwards to.
fn target(method: &Method, this: Token![self], is_generic: bool) -> TokenStream {
    let (name, hash) = (method.name.spell(), method.name.hash);
    let signature = rename(method.erased_type(), &method.lifetimes);
    // No shortcut serves, since `rename` also binds a lifetime of the block that has the receiver's name.
    let witness = rename(method.explicit_witness(), &method.lifetimes);
    let sends = flag(method.sends() == Some(true));
    let forward = quote!(__goiface::forward::<#name, #hash, #signature, (#witness, #sends), _, _, _, _>);
    let this = match is_generic {
        true => quote!({
            use __goiface::TrialFallback as _;
            __goiface::trial::<#name, #signature, (#witness, #sends), _>(#this).__goiface_receiver()
        }),
        false => quote!(#this),
    };
    // With one place for all its tokens, a fault is reported once.
    respan(quote!(unsafe { #forward(#this, Self::__GOIFACE_SEES_FIELD) }), method.sig.ident.span())
}

/// A local trait that gives a promoted call a method of this name. It takes `self` by value, so that no
/// trait of the user's comes first.
fn promoted_call(ident: &Ident, arguments: &[Ident], sends: Option<bool>) -> TokenStream {
    let types: Vec<_> = (0..arguments.len()).map(|index| format_ident!("__GoifaceArgument{index}")).collect();
    let (code, receiver) = (local("code"), local("this"));
    let (signature, result, call) = match sends.map(flag) {
        None => (
            quote!((__goiface::This<'__goiface>, #(#types),*) -> __GoifaceResult),
            quote!(__GoifaceResult),
            quote!(#code(#receiver, #(#arguments),*)),
        ),
        Some(sends) => (
            quote! {
                (__goiface::AsyncThis<'__goiface>, __goiface::Taking<(#(#types,)*)>)
                    -> __goiface::Starter<'__goiface, (#(#types,)*), __GoifaceResult, ()>
            },
            quote!(__goiface::AsyncCall<'__goiface, (#(#types,)*), __GoifaceResult, #sends>),
            quote! {
                let #code = #code(__goiface::AsyncThis(#receiver), __goiface::Taking::THESE);
                __goiface::AsyncCall::new(unsafe { #code.assume() }, (#(#arguments,)*))
            },
        ),
    };
    let promoted = quote!(__GoifacePromoted<'__goiface, #(#types,)* __GoifaceResult>);
    let head = quote!(fn #ident(self, #(#arguments: #types),*) -> #result);
    quote! {
        trait #promoted { #head; }
        impl<'__goiface, __GoifaceSig, #(#types,)* __GoifaceResult> #promoted
            for __goiface::PromotedCall<'__goiface, __GoifaceSig>
        where
            __GoifaceSig: ::core::ops::FnOnce #signature,
        {
            #[inline(always)]
            #head {
                let (#code, #receiver) = unsafe { __goiface::PromotedCall::into_parts(self) };
                #call
            }
        }
    }
}

/// One method call serves both kinds of target.
fn body(method: &Method, target: TokenStream, arguments: &[Ident], runtime: &Runtime) -> TokenStream {
    let declared = method.asynchronous.as_ref().map_or(method, |it| &it.declared);
    let ident = &declared.sig.ident;
    let promoted_call = promoted_call(ident, arguments, method.sends());
    // A result of another type is reported at the one that the user wrote.
    let end = generated_at(result_span(&declared.sig));
    let wait = method.sends().map(|_| quote_spanned!(end=> .await));
    let call = quote_spanned!(end=> (#target).#ident(#(#arguments),*) #wait);
    quote! {
        use #runtime::__private as __goiface;
        use __goiface::Absent as _;
        #promoted_call
        #call
    }
}

/// `None` if the tokens are not a signature and a semicolon.
pub fn with_body(
    tokens: TokenStream,
    method: impl FnOnce(&Signature) -> Result<Method, Rejection>,
    is_generic: bool,
    runtime: &Runtime,
    errors: &mut Errors,
) -> Option<ImplItemFn> {
    let parser = |input: ParseStream| {
        let parts =
            (input.call(Attribute::parse_outer)?, input.parse::<Visibility>()?, input.parse::<Signature>()?);
        input.parse::<Token![;]>()?;
        Ok(parts)
    };
    let (attrs, visibility, mut sig) = parser.parse2(tokens).ok()?;
    Regroup.visit_signature_mut(&mut sig);
    let arguments = name_parameters(&mut sig);
    let body = match method(&sig) {
        Ok(method) => {
            body(&method, target(&method, sig.receiver()?.self_token, is_generic), &arguments, runtime)
        }
        Err(rejection) => {
            let why = rejection.why.explain();
            errors.at(
                rejection.at,
                format!("`{}` needs a body, since it cannot be forwarded: {why}", sig.ident),
            );
            quote!(let _ = (#(#arguments,)*); ::core::unimplemented!())
        }
    };
    let inline = (!attrs.iter().any(|attr| attr.path().is_ident("inline"))).then(|| quote!(#[inline]));
    syn::parse2(quote!(#(#attrs)* #inline #visibility #sig { #body })).ok()
}
