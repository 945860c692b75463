//! Why a function cannot go in a vtable, and the checks that find it.

use crate::common::demands;
use crate::receiver::Receiver;
use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::visit::Visit;
use syn::{GenericParam, ReturnType, Safety, Signature, Type};

/// The runtime has a thunk for each number of parameters up to this.
const MAX_PARAMETERS: usize = 16;

#[derive(Clone, Copy, PartialEq)]
pub enum Unfit {
    NoReceiver,
    NotBorrowed,
    Counted,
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
            Self::NotBorrowed => "its receiver is not `&self` or `&mut self`",
            Self::Counted => {
                "an interface value need not be in an `Rc` or `Arc`; take `&self`, which a type's method \
                 with this receiver meets if it is marked `#[methods(expose)]`"
            }
            Self::OtherReceiver => "no interface value can be this receiver; take `&self` or `&mut self`",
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

pub fn reject<T>(why: Unfit, at: impl ToTokens) -> Result<T, Rejection> {
    Err(Rejection { why, at: at.into_token_stream() })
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

pub fn check_qualifiers(sig: &Signature, receiver: Receiver) -> Result<(), Rejection> {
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
    let is_sized = |clause: &syn::WhereClause| {
        let is_all = matches!(&Vec::from_iter(&clause.predicates)[..],
            [syn::WherePredicate::Type(it)] if it.bounds.len() == 1);
        is_all && receiver.consumes() && demands(&sig.generics, "Self", "Sized")
    };
    match &sig.generics.where_clause {
        Some(clause) if !clause.predicates.is_empty() && !is_sized(clause) => reject(Unfit::Bound, clause),
        _ => Ok(()),
    }
}

pub fn check_types(sig: &Signature, parameters: &[Type]) -> Result<(), Rejection> {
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
