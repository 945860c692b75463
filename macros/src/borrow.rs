//! Spells the witness that tells whether a method can keep its receiver borrowed after the call.

use crate::common::{flag, is_primitive, peel};
use crate::elision::tied;
use crate::signature::Method;
use proc_macro2::TokenStream;
use quote::quote;
use syn::{GenericArgument, PathArguments, ReturnType, Type};

/// Names of types that have no lifetime of their own, unless the user has redefined them.
const OWNING: [&str; 11] =
    ["Any", "AnyError", "Box", "Iface", "Option", "Ptr", "Result", "String", "SyncPtr", "Vec", "str"];

/// What a method's tokens tell. The order is that in which the parts of a type decide for the whole.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Borrow {
    Ends,
    /// Going by names, on which soundness must not rest.
    SeemsToEnd,
    Unknown,
    Kept,
}

impl Method {
    fn borrow_in(&self, ty: &Type) -> Borrow {
        match peel(ty) {
            Type::Never(_) => Borrow::Ends,
            Type::Tuple(tuple) => {
                tuple.elems.iter().map(|ty| self.borrow_in(ty)).max().unwrap_or(Borrow::Ends)
            }
            Type::Slice(slice) => self.borrow_in(&slice.elem),
            Type::Reference(reference) => match &reference.lifetime {
                Some(named) if named.ident != "_" && *named != self.receiver_lifetime => {
                    self.borrow_in(&reference.elem)
                }
                _ => Borrow::Kept,
            },
            ty if is_primitive(ty) => Borrow::SeemsToEnd,
            Type::Path(path) if path.qself.is_none() => {
                let last = path.path.segments.last().filter(|last| OWNING.iter().any(|it| last.ident == it));
                last.map_or(Borrow::Unknown, |last| self.borrow_in_arguments(&last.arguments))
            }
            _ => Borrow::Unknown,
        }
    }

    fn borrow_in_arguments(&self, arguments: &PathArguments) -> Borrow {
        let PathArguments::AngleBracketed(list) = arguments else { return Borrow::SeemsToEnd };
        let each = list.args.iter().map(|argument| match argument {
            GenericArgument::Type(ty) => self.borrow_in(ty),
            _ => Borrow::Unknown,
        });
        each.fold(Borrow::SeemsToEnd, Borrow::max)
    }

    pub fn borrow(&self) -> Borrow {
        let in_result = match &self.sig.output {
            _ if !self.receiver.is_reference() => return Borrow::Ends,
            _ if self.asynchronous.is_some() => Borrow::Kept,
            ReturnType::Default => Borrow::Ends,
            ReturnType::Type(_, output) => self.borrow_in(output),
        };
        // Only by its name can an argument have the receiver's lifetime.
        let is_named = self.sig.generics.lifetimes().any(|param| param.lifetime == self.receiver_lifetime);
        if is_named { in_result.max(Borrow::Unknown) } else { in_result }
    }

    /// The exact witness, unless the borrow surely ends. `spell` gets one that has the user's types in it.
    pub fn witness(&self, spell: impl FnOnce(TokenStream) -> TokenStream) -> Option<TokenStream> {
        let output = &self.sig.output;
        match self.borrow() {
            Borrow::Ends => None,
            Borrow::Kept => Some(flag(true)),
            _ if self.sig.generics.params.is_empty() => {
                Some(spell(quote!(__goiface::Elided<fn(&()) #output>)))
            }
            _ => Some(spell(self.explicit_witness())),
        }
    }

    /// As `witness`, but cheaper to compile, for where it only decides what reflection lists.
    pub fn likely_witness(&self, spell: impl FnOnce(TokenStream) -> TokenStream) -> Option<TokenStream> {
        (self.borrow() > Borrow::SeemsToEnd).then(|| self.witness(spell))?
    }

    pub fn explicit_witness(&self) -> TokenStream {
        let (lifetime, lifetimes, parameters) = (&self.receiver_lifetime, &self.lifetimes, &self.parameters);
        let result = tied(&self.sig.output, lifetime, &quote!(__goiface));
        let [actual, released] = [Some(lifetime), None]
            .map(|first| quote!(for<#(#lifetimes),*> fn(*mut &#first (), #(#parameters,)* #result)));
        quote!(__goiface::Explicit<#actual, #released>)
    }
}
