//! Turns an `async` method into a plain one that gives a `Starter`, which is all that a vtable holds.

use crate::common::{Runtime, generated_at, local, peel, respan};
use crate::elision::{Namer, unlinted_macro};
use crate::signature::{Async, Context, Method, parameter_types};
use crate::unfit::Rejection;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::meta::ParseNestedMeta;
use syn::visit_mut::VisitMut;
use syn::{FnArg, Generics, ReturnType, Signature, Type, parenthesized, parse_quote, token};

/// Reads what follows the option `async`, and tells whether futures are `Send`.
pub fn parse_option(option: &ParseNestedMeta) -> syn::Result<bool> {
    if !option.input.peek(token::Paren) {
        return Ok(true);
    }
    let content;
    parenthesized!(content in option.input);
    match content.parse::<TokenStream>()?.to_string().replace(' ', "").as_str() {
        "?Send" => Ok(false),
        _ => Err(option.error("write `async` or `async(?Send)`")),
    }
}

/// The declared signature, with a name for the lifetime of the receiver and of each parameter, so that the
/// future's type can have them. rustc lets none hide.
fn with_named_lifetimes(declared: &Method, runtime: &Runtime) -> Signature {
    let Method { receiver, receiver_lifetime, lifetimes, .. } = declared;
    let (mut sig, mut namer) = (declared.extensible(runtime), Namer::after(lifetimes));
    for input in &mut sig.inputs {
        match input {
            FnArg::Typed(typed) => namer.visit_type_mut(&mut typed.ty),
            FnArg::Receiver(written) if receiver.is_plain() => {
                let (mutability, this) = (receiver.mutability(), written.self_token);
                *written = parse_quote!(&#receiver_lifetime #mutability #this);
            }
            FnArg::Receiver(_) => {}
        }
    }
    let (made, where_clause) = (namer.made, sig.generics.where_clause);
    sig.generics = Generics { where_clause, ..parse_quote!(<#(#lifetimes,)* #(#made),*>) };
    if receiver.is_reference() {
        let private = quote!(#runtime::__private);
        sig.output = unlinted_macro(&sig.output, receiver_lifetime, &private).unwrap_or(sig.output);
    } else {
        sig.generics.make_where_clause().predicates.push(parse_quote!(Self: #receiver_lifetime));
    }
    sig
}

/// How the futures of a trait or a block are spelled.
pub struct Futures {
    pub runtime: Runtime,
    pub sends: bool,
    /// `sends` as a type.
    pub flag: TokenStream,
}

impl Futures {
    pub fn new(runtime: &Runtime, sends: bool) -> Self {
        let flag = if sends { quote!(#runtime::__private::Yes) } else { quote!(#runtime::__private::No) };
        Self { runtime: runtime.clone(), sends, flag }
    }

    /// As `Method::new`, for a signature that may be `async`.
    pub fn method(&self, sig: &Signature, context: Context) -> Result<Method, Rejection> {
        if sig.asyncness.is_none() {
            return Method::new(sig, context);
        }
        let declared = Method::new(&Signature { asyncness: None, ..sig.clone() }, context)?;
        let (Self { runtime, flag, sends }, named) = (self, with_named_lifetimes(&declared, &self.runtime));
        let (lifetime, types) = (&declared.receiver_lifetime, parameter_types(&named));
        let arguments = quote!((#(#types,)*));
        let result = match &named.output {
            ReturnType::Default => quote!(()),
            ReturnType::Type(_, ty) if matches!(peel(ty), Type::Never(_)) => {
                quote!(<fn(()) -> ! as #runtime::__private::Returns>::Output)
            }
            ReturnType::Type(_, ty) => ty.to_token_stream(),
        };
        let returning = |ty: TokenStream, flag: &TokenStream| Signature {
            output: parse_quote!(-> #runtime::__private::#ty<#lifetime, #arguments, #result, #flag>),
            ..named.clone()
        };
        let giving_a_starter = |flag: &TokenStream| {
            let receiver = named.receiver().map(|it| syn::Receiver { mutability: None, ..it.clone() });
            let taking = local("taking");
            let inputs = parse_quote!(#receiver, #taking: #runtime::__private::Taking<#arguments>);
            let sig =
                Signature { ident: starter_name(&sig.ident), inputs, ..returning(quote!(Starter), flag) };
            declared.restated(sig)
        };
        let (mut method, erased) = (giving_a_starter(flag), giving_a_starter(&quote!(())));
        let public = returning(quote!(AsyncCall), flag);
        method.asynchronous =
            Some(Box::new(Async { declared, public, erased, sends: *sends, flag: flag.clone() }));
        Ok(method)
    }
}

/// rustc shows it as missing from a hand-written impl that lacks the attribute.
fn starter_name(ident: &Ident) -> Ident {
    format_ident!("__async_{}_needs_interface_on_the_impl", ident, span = generated_at(ident.span()))
}

/// An expression for the `Starter` that will call `function` with `first` and then the method's arguments. It
/// stands where `taking` is the second parameter of the method that gives it.
pub fn starter(
    it: &Async,
    private: &TokenStream,
    first: &[TokenStream],
    function: &TokenStream,
) -> TokenStream {
    let Async { declared, flag, .. } = it;
    let names =
        |stem: &str, count| (0..count).map(|index| local(&format!("{stem}{index}"))).collect::<Vec<_>>();
    let (leading, arguments, taking) =
        (names("first", first.len()), names("arg", declared.parameters.len()), local("taking"));
    let call = quote!(|(#(#leading,)*), (#(#arguments,)*)| #function(#(#leading,)* #(#arguments),*));
    let paired = local("paired");
    let starter = quote! {{
        let #paired = #private::paired((#(#first,)*), #taking, #call);
        unsafe { #private::starter::<#flag, _, _, _, _>(#paired) }
    }};
    // With one place for all its tokens, a future that is not `Send` is one error, at the method.
    respan(starter, declared.sig.ident.span())
}
