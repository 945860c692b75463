//! How a method takes `self`.

use crate::common::{is_named, name_and_arguments, peel, readable};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{GenericArgument, Lifetime, ReceiverKind, Type};

#[derive(Clone, Copy, PartialEq)]
pub enum Counter {
    Rc,
    Arc,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Receiver {
    Shared,
    Unique,
    Value,
    Boxed,
    /// `Rc<Self>` or `Arc<Self>`.
    Counted(Counter),
    /// `&Rc<Self>` or `&Arc<Self>`.
    LentCounted(Counter),
}

impl Counter {
    /// The pointer to `target`.
    pub fn to(self, target: &TokenStream) -> TokenStream {
        match self {
            Self::Rc => quote!(__goiface::Rc<#target>),
            Self::Arc => quote!(__goiface::Arc<#target>),
        }
    }

    /// The name of the runtime's type and variant for such a receiver.
    pub fn kind(self) -> TokenStream {
        match self {
            Self::Rc => quote!(InRc),
            Self::Arc => quote!(InArc),
        }
    }
}

/// The name and the argument of a type such as `Box<T>`. rustc checks later that it is std's.
fn as_pointer(ty: &Type) -> Option<(String, &Type)> {
    let (name, arguments) = name_and_arguments(ty)?;
    let [GenericArgument::Type(target)] = arguments[..] else { return None };
    Some((name.to_string(), target))
}

impl Receiver {
    /// With the lifetime of its borrow, if that has a name. `self_ty` is the type of the `impl` block.
    pub fn parse(receiver: &syn::Receiver, self_ty: Option<&Type>) -> Option<(Self, Option<Lifetime>)> {
        let is_self =
            |ty: &Type| is_named(ty, "Self") || self_ty.is_some_and(|own| readable(own) == readable(ty));
        let owned = |ty: &Type| match as_pointer(ty).filter(|(_, target)| is_self(target)) {
            _ if is_self(ty) => Some(Self::Value),
            Some((name, _)) if name == "Box" => Some(Self::Boxed),
            Some((name, _)) if name == "Rc" => Some(Self::Counted(Counter::Rc)),
            Some((name, _)) if name == "Arc" => Some(Self::Counted(Counter::Arc)),
            _ => None,
        };
        let (target, mutability, lifetime) = match &receiver.kind {
            ReceiverKind::Reference(_, lifetime, mutability) => (Self::Value, mutability, lifetime),
            ReceiverKind::Typed(_, ty) => match peel(ty) {
                Type::Reference(it) => (owned(&it.elem)?, &it.mutability, &it.lifetime),
                ty => return Some((owned(ty)?, None)),
            },
            _ => return Some((Self::Value, None)),
        };
        let borrow = match (target, mutability) {
            (Self::Value, None) => Self::Shared,
            (Self::Value, Some(_)) => Self::Unique,
            (Self::Counted(counter), None) => Self::LentCounted(counter),
            _ => return None,
        };
        Some((borrow, lifetime.clone().filter(|lifetime| lifetime.ident != "_")))
    }

    pub fn is_plain(self) -> bool {
        matches!(self, Self::Shared | Self::Unique)
    }

    pub fn is_reference(self) -> bool {
        self.is_plain() || matches!(self, Self::LentCounted(_))
    }

    pub fn consumes(self) -> bool {
        matches!(self, Self::Value | Self::Boxed)
    }

    /// `mut` for `&mut self`.
    pub fn mutability(self) -> Option<TokenStream> {
        (self == Self::Unique).then(|| quote!(mut))
    }

    /// The receiver to the solver. If `copied` is given, a `self` method can run on a copy of that type.
    pub fn kind(self, copied: Option<&TokenStream>) -> TokenStream {
        match (self, copied) {
            (Self::Shared, _) => quote!(__goiface::Shared),
            (Self::Unique, _) => quote!(__goiface::Unique),
            (Self::Value, Some(ty)) => quote!(__goiface::Other<__goiface::ByValue<#ty>>),
            (Self::Value | Self::Boxed, _) => quote!(__goiface::Other<__goiface::ByValue>),
            (Self::Counted(counter) | Self::LentCounted(counter), _) => {
                let kind = counter.kind();
                quote!(__goiface::Other<__goiface::#kind>)
            }
        }
    }
}
