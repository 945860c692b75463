//! The one model of a method's signature, for interfaces and for `#[methods]` blocks.

use crate::common::{
    Runtime, demands, generated_at, is_local, is_named, is_primitive, local, mentions, peel, readable,
};
use crate::elision;
use crate::lints::generated;
use crate::name::Name;
use crate::receiver::Receiver;
use crate::unfit::{Rejection, Unfit, check_qualifiers, check_types, reject};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use std::cell::OnceCell;
use syn::spanned::Spanned;
use syn::visit::Visit;
use syn::visit_mut::VisitMut;
use syn::{
    FnArg, GenericArgument, GenericParam, Generics, Lifetime, LifetimeParam, Pat, ReturnType, Signature,
    Type, TypeParam, parse_quote,
};

/// A method that can go in a vtable.
pub struct Method {
    pub sig: Signature,
    pub name: Name,
    pub receiver: Receiver,
    /// The lifetime of the receiver: the user's, or one made up for it.
    pub receiver_lifetime: Lifetime,
    /// What an elided lifetime in the result means.
    pub result_lifetime: Lifetime,
    /// The receiver's lifetime, and the others that the signature uses.
    pub lifetimes: Vec<Lifetime>,
    pub parameters: Vec<Type>,
    /// If it is there, all of the above but the name describes the method that gives the `Starter`.
    pub asynchronous: Option<Box<Async>>,
    /// What stands before the receiver in a pointer type, after it, and as the result.
    pointer_parts: OnceCell<(TokenStream, TokenStream, TokenStream)>,
}

/// What a method has beyond its `Starter`, if it is `async`.
pub struct Async {
    /// The method as it was declared, less the `async`.
    pub declared: Method,
    /// The plain method that an interface has in its place, which returns an `AsyncCall`.
    pub public: Signature,
    /// The method that gives the `Starter`, with no word of `Send`.
    pub erased: Method,
    pub sends: bool,
    /// `sends` as a type.
    pub flag: TokenStream,
}

/// Where a signature stands.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    /// The type of the `impl` block, if it is in one.
    pub self_ty: Option<&'a Type>,
    pub receivers: Receivers,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Receivers {
    /// `&self` and `&mut self`.
    Plain,
    /// Also `self` and `Box<Self>`.
    OfInterface,
    All,
}

fn receiver_of(sig: &Signature, context: Context) -> Result<(Receiver, Option<Lifetime>), Rejection> {
    let Some(written) = sig.receiver() else { return reject(Unfit::NoReceiver, &sig.ident) };
    match (Receiver::parse(written, context.self_ty), context.receivers) {
        (None, _) => reject(Unfit::OtherReceiver, written),
        (Some((it, _)), Receivers::Plain) if !it.is_plain() => reject(Unfit::NotBorrowed, written),
        (Some((Receiver::Counted(_) | Receiver::LentCounted(_), _)), Receivers::OfInterface) => {
            reject(Unfit::Counted, written)
        }
        (Some(parsed), _) => Ok(parsed),
    }
}

/// Whether a type is sure to have no lifetime, not even a hidden one.
fn is_lifetime_free(ty: &Type) -> bool {
    match peel(ty) {
        Type::Never(_) => true,
        Type::Tuple(tuple) => tuple.elems.iter().all(is_lifetime_free),
        ty => is_primitive(ty) || is_named(ty, "String"),
    }
}

/// The lifetimes that the signature binds as a function pointer, the receiver's first.
fn bound_lifetimes(
    sig: &Signature,
    receiver: &Lifetime,
    parameters: &[Type],
) -> Result<Vec<Lifetime>, Rejection> {
    let mut lifetimes = vec![receiver.clone()];
    for param in &sig.generics.params {
        match param {
            GenericParam::Lifetime(own) if own.lifetime == *receiver => {}
            GenericParam::Lifetime(own) if mentions(quote!(#(#parameters)*), param) => {
                lifetimes.push(own.lifetime.clone())
            }
            _ if mentions(&sig.output, param) => return reject(Unfit::LifetimeOnlyInResult, param),
            _ => {}
        }
    }
    Ok(lifetimes)
}

impl Method {
    pub fn new(sig: &Signature, context: Context) -> Result<Self, Rejection> {
        let (receiver, named) = receiver_of(sig, context)?;
        check_qualifiers(sig, receiver)?;
        let mut parameters: Vec<Type> = parameter_types(sig).cloned().collect();
        check_types(sig, &parameters)?;
        if let Some(named) = &named
            && !sig.generics.lifetimes().any(|param| param.lifetime == *named)
        {
            return reject(Unfit::FixedLifetime, named);
        }

        let receiver_lifetime = named.unwrap_or_else(|| Lifetime::new("'__goiface_self", Span::call_site()));
        let mut lifetimes = bound_lifetimes(sig, &receiver_lifetime, &parameters)?;
        let result_lifetime = match receiver.is_reference() {
            true => receiver_lifetime.clone(),
            false => elision::of_result(&mut parameters, &mut lifetimes),
        };
        let mut sig = sig.clone();
        sig.fn_token.span = generated_at(sig.fn_token.span);
        sig.ident = generated(&sig.ident);
        elision::Unlinted.visit_return_type_mut(&mut sig.output);
        if receiver == Receiver::Value && !demands(&sig.generics, "Self", "Sized") {
            sig.generics.make_where_clause().predicates.push(parse_quote!(Self: ::core::marker::Sized));
        }
        Ok(Self {
            name: Name::new(&sig.ident),
            sig,
            receiver,
            receiver_lifetime,
            result_lifetime,
            lifetimes,
            parameters,
            asynchronous: None,
            pointer_parts: OnceCell::new(),
        })
    }

    /// The same method with another signature, which names each lifetime, that of the receiver first.
    pub fn restated(&self, sig: Signature) -> Self {
        Self {
            name: Name { text: self.name.text.clone(), hash: self.name.hash },
            receiver: self.receiver,
            receiver_lifetime: self.receiver_lifetime.clone(),
            result_lifetime: self.result_lifetime.clone(),
            lifetimes: sig.generics.lifetimes().map(|param| param.lifetime.clone()).collect(),
            parameters: parameter_types(&sig).cloned().collect(),
            sig,
            asynchronous: None,
            pointer_parts: OnceCell::new(),
        }
    }

    /// The signature, in a form whose result keeps its meaning if a parameter is added.
    pub fn extensible(&self, runtime: &Runtime) -> Signature {
        let (mut sig, lifetime) = (self.sig.clone(), &self.result_lifetime);
        if self.receiver.is_reference() {
            return sig;
        }
        let typed =
            sig.inputs.iter_mut().filter_map(|it| if let FnArg::Typed(it) = it { Some(it) } else { None });
        typed.zip(&self.parameters).for_each(|(typed, ty)| *typed.ty = ty.clone());
        if self.lifetimes.contains(lifetime) && !sig.generics.lifetimes().any(|it| it.lifetime == *lifetime) {
            sig.generics.params.push(parse_quote!(#lifetime));
        }
        let private = quote!(#runtime::__private);
        if let ReturnType::Type(_, ty) = &mut sig.output
            && !is_lifetime_free(ty)
        {
            let result = elision::tied(quote!(-> #ty), lifetime, &private);
            **ty = parse_quote!(#result);
        }
        sig.output = elision::unlinted_macro(&sig.output, lifetime, &private).unwrap_or(sig.output);
        sig
    }

    /// The result type, with each elided lifetime tied as it is in the method.
    pub fn tied_output(&self) -> TokenStream {
        let lifetime = &self.result_lifetime;
        match &self.sig.output {
            ReturnType::Type(_, ty)
                if !is_lifetime_free(ty) && !self.parameters.iter().all(is_lifetime_free) =>
            {
                let result = elision::tied(quote!(-> #ty), lifetime, &quote!(__goiface));
                quote!(-> #result)
            }
            output => output.to_token_stream(),
        }
    }

    fn pointer_type(&self, receiver: TokenStream) -> TokenStream {
        let (binder, parameters, output) = self.pointer_parts.get_or_init(|| {
            let (lifetimes, parameters) = (&self.lifetimes, &self.parameters);
            (quote!(for<#(#lifetimes),*> fn), quote!(#(#parameters),*), self.tied_output())
        });
        quote!(#binder(#receiver, #parameters) #output)
    }

    /// Whether the signature's types can stand outside the block. A macro could hide a `Self`.
    pub fn stands_alone(&self) -> bool {
        struct Finder(bool);
        impl Visit<'_> for Finder {
            fn visit_ident(&mut self, ident: &Ident) {
                self.0 |= ident == "Self";
            }

            fn visit_token_stream(&mut self, _: &TokenStream) {
                self.0 = true;
            }
        }
        let mut finder = Finder(false);
        self.parameters.iter().for_each(|ty| finder.visit_type(ty));
        finder.visit_return_type(&self.sig.output);
        !finder.0
    }

    /// As in `fn trim(self, text: Cow<str>) -> Cow<str>`.
    fn may_hide_result_lifetime(&self) -> bool {
        self.result_lifetime.ident == "static" && !self.parameters.iter().all(is_lifetime_free)
    }

    /// The type that two methods must share to match.
    pub fn erased_type(&self) -> TokenStream {
        let lifetime = &self.receiver_lifetime;
        match &self.asynchronous {
            Some(it) => it.erased.pointer_type(quote!(__goiface::AsyncThis<#lifetime>)),
            None if self.may_hide_result_lifetime() => {
                // In there, the receiver's lifetime takes no part in elision, so rustc finds the hidden one.
                let this = quote!(<fn(__goiface::This<#lifetime>) as __goiface::Returns>::Input);
                let (lifetimes, parameters, output) = (&self.lifetimes, &self.parameters, &self.sig.output);
                quote!(for<#(#lifetimes),*> fn(#this, #(#parameters),*) #output)
            }
            None => self.pointer_type(quote!(__goiface::This<#lifetime>)),
        }
    }

    /// The type of the method itself, if its receiver is a reference.
    pub fn own_type(&self, self_ty: &TokenStream) -> TokenStream {
        let (lifetime, mutability) = (&self.receiver_lifetime, self.receiver.mutability());
        let target = match self.receiver {
            Receiver::LentCounted(counter) => counter.to(self_ty),
            _ => self_ty.clone(),
        };
        self.pointer_type(quote!(&#lifetime #mutability #target))
    }

    /// The `T: 'a` that `&'a T` or `Iter<'a, T>` implies in a method, and that a bound naming the
    /// signature must state. `outer` are the generics of the trait or the block.
    pub fn implied_bounds(&self, outer: &Generics) -> TokenStream {
        struct Collector<'a>(&'a Generics, TokenStream);
        impl Collector<'_> {
            fn add(&mut self, lifetime: &Lifetime, referent: impl ToTokens) {
                if lifetime.ident != "static" && !self.0.lifetimes().any(|outer| outer.lifetime == *lifetime)
                {
                    return;
                }
                self.1.extend(self.0.params.iter().filter(|param| mentions(&referent, param)).map(|param| {
                    match param {
                        GenericParam::Lifetime(LifetimeParam { lifetime: inner, .. }) => {
                            quote!(#inner: #lifetime,)
                        }
                        GenericParam::Type(TypeParam { ident, .. }) => quote!(#ident: #lifetime,),
                        GenericParam::Const(_) => quote!(),
                    }
                }));
            }
        }
        impl Visit<'_> for Collector<'_> {
            fn visit_type_reference(&mut self, reference: &syn::TypeReference) {
                reference.lifetime.iter().for_each(|lifetime| self.add(lifetime, &reference.elem));
                self.visit_type(&reference.elem);
            }

            fn visit_angle_bracketed_generic_arguments(
                &mut self,
                list: &syn::AngleBracketedGenericArguments,
            ) {
                let types: Vec<_> =
                    list.args.iter().filter(|it| matches!(it, GenericArgument::Type(_))).collect();
                for argument in &list.args {
                    match argument {
                        GenericArgument::Lifetime(lifetime) if lifetime.ident != "static" => {
                            self.add(lifetime, quote!(#(#types)*))
                        }
                        _ => self.visit_generic_argument(argument),
                    }
                }
            }
        }
        let mut collector = Collector(outer, TokenStream::new());
        if !outer.params.is_empty() {
            collector.visit_signature(&self.sig);
        }
        collector.1
    }

    /// As `Receiver::kind`, for where the method is found: there it also tells of a future that is not
    /// `Send`.
    pub fn offered_receiver(&self, copied: Option<&TokenStream>) -> TokenStream {
        let kind = self.receiver.kind(copied);
        if self.sends() == Some(false) { quote!(__goiface::Local<#kind>) } else { kind }
    }

    /// Whether its future is `Send`, if it is `async`.
    pub fn sends(&self) -> Option<bool> {
        self.asynchronous.as_ref().map(|it| it.sends)
    }

    /// The signature without its parameter names, for messages.
    pub fn readable(&self) -> String {
        if let Some(it) = &self.asynchronous {
            return format!("async {}", it.declared.readable());
        }
        let receiver = self.sig.receiver().map(|receiver| syn::Receiver {
            attrs: Vec::new(),
            mutability: None,
            ..receiver.clone()
        });
        let (generics, parameters, output) =
            (readable(&self.sig.generics), parameter_types(&self.sig), &self.sig.output);
        let text = format!(
            "fn {}{generics}({}) {}",
            self.sig.ident,
            readable(quote!(#receiver #(, #parameters)*)),
            readable(output)
        );
        text.trim_end().to_owned()
    }
}

/// Where an error in the result shows: at its type, or at the name if there is none.
pub fn result_span(sig: &Signature) -> Span {
    match &sig.output {
        ReturnType::Type(_, ty) => ty.span(),
        ReturnType::Default => sig.ident.span(),
    }
}

pub fn parameter_types(sig: &Signature) -> impl Iterator<Item = &Type> {
    sig.inputs
        .iter()
        .filter_map(|input| if let FnArg::Typed(typed) = input { Some(&*typed.ty) } else { None })
}

/// Gives each parameter a plain name, the user's own where it has one, and returns the names.
pub fn name_parameters(sig: &mut Signature) -> Vec<Ident> {
    name_parameters_for(sig, |_| false)
}

/// As `name_parameters`, for a function with code of the user's that `mentions` some of them.
pub fn name_parameters_for(sig: &mut Signature, mentions: impl Fn(&Ident) -> bool) -> Vec<Ident> {
    let mut names = Vec::new();
    for input in &mut sig.inputs {
        match input {
            FnArg::Receiver(receiver) => receiver.mutability = None,
            FnArg::Typed(typed) => {
                let name = match &*typed.pat {
                    Pat::Ident(pat) if mentions(&pat.ident) || is_local(&pat.ident) => pat.ident.clone(),
                    // Hygiene may have told two of one name apart.
                    Pat::Ident(pat) if !names.contains(&pat.ident) => generated(&pat.ident),
                    _ => local(&format!("arg{}", names.len())),
                };
                typed.attrs.clear();
                *typed.pat = parse_quote!(#name);
                names.push(name);
            }
        }
    }
    names
}
