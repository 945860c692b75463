//! The one model of a method's signature, for interfaces and for `#[methods]` blocks.

use crate::common::{is_named, is_primitive, local, mentions, peel, readable};
use crate::name::Name;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use std::cell::OnceCell;
use syn::visit::Visit;
use syn::{
    FnArg, GenericArgument, GenericParam, Generics, Lifetime, LifetimeParam, Pat, Receiver, ReceiverKind,
    ReturnType, Safety, Signature, Type, TypeParam, parse_quote,
};

/// The runtime has a thunk for each number of parameters up to this.
const MAX_PARAMETERS: usize = 16;

/// Why a function cannot go in a vtable.
#[derive(Clone, Copy, PartialEq)]
pub enum Unfit {
    NoReceiver,
    ByValue,
    OtherReceiver,
    FixedLifetime,
    Async,
    Unsafe,
    Abi,
    TypeParameter,
    Bound,
    ImplParameter,
    ImplResult,
    LifetimeOnlyInResult,
    TooManyParameters,
    MentionsSelf,
}

impl Unfit {
    /// The rule, and the way round it.
    pub fn explain(self) -> &'static str {
        match self {
            Self::NoReceiver => "it has no receiver; add `&self`, or make it a free function",
            Self::ByValue => "it takes `self` by value; take `&mut self`, as Go's `Close` does",
            Self::OtherReceiver => "its receiver is not `&self` or `&mut self`; use one of those",
            Self::FixedLifetime => {
                "it borrows `self` for a fixed lifetime; write plain `&self` or `&mut self`"
            }
            Self::Async => "it is `async`; write `#[methods(async)]` on its block",
            Self::Unsafe => "it is `unsafe`, and a name cannot promise a safety contract; make it safe",
            Self::Abi => "it has its own ABI; remove `extern`",
            Self::TypeParameter => {
                "it has a type or const parameter; put that on the trait, or take an `Any`"
            }
            Self::Bound => "it has a bound; put that on the trait",
            Self::ImplParameter => "it takes `impl Trait`; take `&dyn Trait` or an interface value",
            Self::ImplResult => "it returns `impl Trait`; return `Box<dyn Trait>` or an interface value",
            Self::LifetimeOnlyInResult => {
                "this lifetime is only in its result; use `'static`, or borrow from `self`"
            }
            Self::TooManyParameters => "it has more than 16 parameters; group some in a struct",
            Self::MentionsSelf => {
                "it mentions `Self`; use an interface value such as `Iface<dyn ..>`, or a parameter of \
                 the trait"
            }
        }
    }
}

pub struct Rejection {
    pub why: Unfit,
    pub at: TokenStream,
}

fn reject<T>(why: Unfit, at: impl ToTokens) -> Result<T, Rejection> {
    Err(Rejection { why, at: at.into_token_stream() })
}

/// A method that can go in a vtable.
pub struct Method {
    pub sig: Signature,
    pub name: Name,
    pub mutates: bool,
    /// The lifetime of the receiver: the user's, or one made up for it.
    pub receiver_lifetime: Lifetime,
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

/// Whether the receiver is mutable, and its lifetime if that has a name.
fn borrow_of(receiver: &Receiver, self_ty: Option<&Type>) -> Result<(bool, Option<Lifetime>), Rejection> {
    let is_self =
        |ty: &Type| is_named(ty, "Self") || self_ty.is_some_and(|own| readable(own) == readable(ty));
    let (mutability, lifetime) = match &receiver.kind {
        ReceiverKind::Reference(_, lifetime, mutability) => (mutability, lifetime),
        ReceiverKind::Typed(_, ty) => match peel(ty) {
            Type::Reference(reference) if is_self(&reference.elem) => {
                (&reference.mutability, &reference.lifetime)
            }
            ty if is_self(ty) => return reject(Unfit::ByValue, receiver),
            _ => return reject(Unfit::OtherReceiver, receiver),
        },
        _ => return reject(Unfit::ByValue, receiver),
    };
    Ok((mutability.is_some(), lifetime.clone().filter(|lifetime| lifetime.ident != "_")))
}

fn find_impl_trait(ty: &Type) -> Option<TokenStream> {
    struct Finder(Option<TokenStream>);
    impl Visit<'_> for Finder {
        fn visit_type_impl_trait(&mut self, found: &syn::TypeImplTrait) {
            self.0.get_or_insert_with(|| found.to_token_stream());
        }
    }
    let mut finder = Finder(None);
    finder.visit_type(ty);
    finder.0
}

fn check_qualifiers(sig: &Signature) -> Result<(), Rejection> {
    if let Some(asyncness) = &sig.asyncness {
        return reject(Unfit::Async, asyncness);
    }
    if let Safety::Unsafe(unsafety) = &sig.safety {
        return reject(Unfit::Unsafe, unsafety);
    }
    if let Some(abi) = &sig.abi {
        return reject(Unfit::Abi, abi);
    }
    for param in &sig.generics.params {
        match param {
            GenericParam::Lifetime(lifetime) if lifetime.bounds.is_empty() => {}
            GenericParam::Lifetime(_) => return reject(Unfit::Bound, param),
            _ => return reject(Unfit::TypeParameter, param),
        }
    }
    match &sig.generics.where_clause {
        Some(clause) if !clause.predicates.is_empty() => reject(Unfit::Bound, clause),
        _ => Ok(()),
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

fn check_types(sig: &Signature, parameters: &[Type]) -> Result<(), Rejection> {
    if let Some(found) = parameters.iter().find_map(find_impl_trait) {
        return reject(Unfit::ImplParameter, found);
    }
    if let ReturnType::Type(_, output) = &sig.output
        && let Some(found) = find_impl_trait(output)
    {
        return reject(Unfit::ImplResult, found);
    }
    if let Some(extra) = parameters.get(MAX_PARAMETERS) {
        return reject(Unfit::TooManyParameters, extra);
    }
    Ok(())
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
    /// `self_ty` is the type of the `impl` block, if the method is in one.
    pub fn new(sig: &Signature, self_ty: Option<&Type>) -> Result<Self, Rejection> {
        let Some(receiver) = sig.receiver() else { return reject(Unfit::NoReceiver, &sig.ident) };
        let (mutates, named) = borrow_of(receiver, self_ty)?;
        check_qualifiers(sig)?;
        let parameters: Vec<Type> = parameter_types(sig).cloned().collect();
        check_types(sig, &parameters)?;
        if let Some(named) = &named
            && !sig.generics.lifetimes().any(|param| param.lifetime == *named)
        {
            return reject(Unfit::FixedLifetime, named);
        }

        let receiver_lifetime = named.unwrap_or_else(|| Lifetime::new("'__goiface_self", Span::call_site()));
        let lifetimes = bound_lifetimes(sig, &receiver_lifetime, &parameters)?;
        Ok(Self {
            sig: sig.clone(),
            name: Name::new(&sig.ident),
            mutates,
            receiver_lifetime,
            lifetimes,
            parameters,
            asynchronous: None,
            pointer_parts: OnceCell::new(),
        })
    }

    /// The result type, with each elided lifetime tied to the receiver's as it is in a method.
    pub fn tied_output(&self) -> TokenStream {
        let lifetime = &self.receiver_lifetime;
        match &self.sig.output {
            ReturnType::Type(_, ty)
                if !is_lifetime_free(ty) && !self.parameters.iter().all(is_lifetime_free) =>
            {
                quote!(-> <fn(&#lifetime ()) -> #ty as __goiface::Returns>::Output)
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

    /// The type that two methods must share to match.
    pub fn erased_type(&self) -> TokenStream {
        let lifetime = &self.receiver_lifetime;
        match &self.asynchronous {
            Some(it) => it.erased.pointer_type(quote!(__goiface::AsyncThis<#lifetime>)),
            None => self.pointer_type(quote!(__goiface::This<#lifetime>)),
        }
    }

    /// The type of the method itself.
    pub fn own_type(&self, self_ty: &TokenStream) -> TokenStream {
        let (lifetime, mutability) = (&self.receiver_lifetime, self.mutates.then(|| quote!(mut)));
        self.pointer_type(quote!(&#lifetime #mutability #self_ty))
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

    pub fn receiver_kind(&self) -> TokenStream {
        if self.mutates { quote!(__goiface::Unique) } else { quote!(__goiface::Shared) }
    }

    /// As `receiver_kind`, for where the method is found: there it also tells of a future that is not `Send`.
    pub fn offered_receiver(&self) -> TokenStream {
        let kind = self.receiver_kind();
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
        let receiver = self.sig.receiver().map(|receiver| Receiver { attrs: Vec::new(), ..receiver.clone() });
        let (generics, parameters, output) =
            (readable(&self.sig.generics), &self.parameters, &self.sig.output);
        let text = format!(
            "fn {}{generics}({}) {}",
            self.sig.ident,
            readable(quote!(#receiver #(, #parameters)*)),
            readable(output)
        );
        text.trim_end().to_owned()
    }
}

pub fn parameter_types(sig: &Signature) -> impl Iterator<Item = &Type> {
    sig.inputs
        .iter()
        .filter_map(|input| if let FnArg::Typed(typed) = input { Some(&*typed.ty) } else { None })
}

/// Gives each parameter a plain name, the user's own where it has one, and returns the names.
pub fn name_parameters(sig: &mut Signature) -> Vec<Ident> {
    let mut names = Vec::new();
    for input in &mut sig.inputs {
        match input {
            FnArg::Receiver(receiver) => receiver.mutability = None,
            FnArg::Typed(typed) => {
                let name = match &*typed.pat {
                    Pat::Ident(pat) if pat.subpat.is_none() => pat.ident.clone(),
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
