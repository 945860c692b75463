//! Spells the witness that tells whether a method can keep its receiver borrowed after the call.

use crate::common::{find_ident, is_primitive, peel};
use crate::signature::Method;
use proc_macro2::TokenStream;
use quote::quote;
use syn::{GenericArgument, PathArguments, ReturnType, Type};

/// Names of types that have no lifetime of their own, unless the user has redefined them.
const OWNING: [&str; 10] =
    ["Any", "AnyError", "Box", "Iface", "Option", "Ptr", "Result", "String", "SyncPtr", "Vec"];

fn looks_owned(ty: &Type) -> bool {
    match peel(ty) {
        Type::Never(_) => true,
        Type::Tuple(tuple) => tuple.elems.iter().all(looks_owned),
        Type::Path(path) if path.qself.is_none() => path.path.segments.last().is_some_and(|last| {
            let arguments_look_owned = match &last.arguments {
                PathArguments::AngleBracketed(list) => {
                    list.args.iter().all(|it| matches!(it, GenericArgument::Type(ty) if looks_owned(ty)))
                }
                arguments => arguments.is_none(),
            };
            is_primitive(ty) || OWNING.iter().any(|name| last.ident == name) && arguments_look_owned
        }),
        _ => false,
    }
}

impl Method {
    fn names_lifetimes(&self) -> bool {
        !self.sig.generics.params.is_empty()
    }

    /// Whether the borrow ends with the call, going by names alone. Soundness must not rest on it.
    pub fn seems_to_release(&self) -> bool {
        !self.names_lifetimes()
            && match &self.sig.output {
                ReturnType::Default => true,
                ReturnType::Type(_, output) => looks_owned(output),
            }
    }

    /// `None` if the method has nothing that could keep the borrow.
    pub fn witness(&self) -> Option<TokenStream> {
        let output = &self.sig.output;
        if !self.names_lifetimes() {
            let has_a_name = find_ident(output, &|_, _| true).is_some();
            let has_result = matches!(output, ReturnType::Type(_, ty) if has_a_name || !looks_owned(ty));
            return has_result.then(|| quote!(__goiface::Elided<fn(&()) #output>));
        }
        let (lifetime, lifetimes, parameters) = (&self.receiver_lifetime, &self.lifetimes, &self.parameters);
        let result = quote!(<fn(&#lifetime ()) #output as __goiface::Returns>::Output);
        let [actual, released] = [Some(lifetime), None]
            .map(|first| quote!(for<#(#lifetimes),*> fn(*mut &#first (), #(#parameters,)* #result)));
        Some(quote!(__goiface::Explicit<#actual, #released>))
    }
}
