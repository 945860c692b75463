//! The adapters of `#[methods(reflect)]`, which let reflection call a method by name.

use crate::common::{find_ident, is_named, local, peel};
use crate::receiver::{Counter, Receiver};
use crate::signature::{Method, parameter_types};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{ReturnType, Type};

/// The function of `Argument` that checks an argument for a parameter of this type.
fn checker(parameter: &Type) -> Option<TokenStream> {
    let Type::Reference(reference) = peel(parameter) else { return Some(quote!(by_value)) };
    if reference.lifetime.as_ref().is_some_and(|lifetime| lifetime.ident == "static") {
        return Some(quote!(by_value));
    }
    match (peel(&reference.elem), reference.mutability) {
        (Type::TraitObject(_), _) => None,
        (Type::Slice(_), _) => Some(quote!(as_slice)),
        (target, None) if is_named(target, "str") => Some(quote!(as_str)),
        (target, Some(_)) if is_named(target, "str") => None,
        _ => Some(quote!(by_reference)),
    }
}

fn borrows(ty: &Type) -> bool {
    struct Elided(bool);
    impl syn::visit::Visit<'_> for Elided {
        fn visit_type_reference(&mut self, reference: &syn::TypeReference) {
            self.0 |= reference.lifetime.is_none();
            syn::visit::visit_type_reference(self, reference);
        }
    }
    let mut elided = Elided(false);
    syn::visit::Visit::visit_type(&mut elided, ty);
    elided.0 || find_ident(ty, &|ident, is_lifetime| is_lifetime && ident != "static").is_some()
}

/// What the method is called on, given the `Callee`. Reflection only borrows, so it cannot give a box.
fn receiver(receiver: Receiver, this: &Ident) -> Option<TokenStream> {
    let counted = |counter: Counter| {
        let pointer = counter.to(&quote!(Self));
        quote!(#this.shared::<#pointer>())
    };
    Some(match receiver {
        Receiver::Shared => quote!(#this.shared::<Self>()),
        Receiver::Unique => quote!(#this.unique::<Self>()),
        Receiver::Value => quote!(#this.copied::<Self>()),
        Receiver::Boxed => return None,
        Receiver::LentCounted(counter) => counted(counter),
        Receiver::Counted(counter) => {
            let borrowed = counted(counter);
            quote!(::core::clone::Clone::clone(#borrowed))
        }
    })
}

/// `None` if an `Any` cannot stand for a parameter or for the result, as for a future.
pub fn adapter(method: &Method) -> Option<TokenStream> {
    if method.asynchronous.is_some() {
        return None;
    }
    let (this, all) = (local("this"), local("arguments"));
    let names: Vec<_> = (0..method.parameters.len()).map(|index| local(&format!("arg{index}"))).collect();
    let checkers = parameter_types(&method.sig).map(checker).collect::<Option<Vec<_>>>()?;
    let (ident, receiver) = (&method.sig.ident, receiver(method.receiver, &this)?);
    let call = quote!(Self::#ident(#receiver, #(#names()),*));
    let result = match &method.sig.output {
        ReturnType::Default => quote!({ #call; __goiface::Any::nil() }),
        ReturnType::Type(_, output) => match peel(output) {
            Type::Tuple(unit) if unit.elems.is_empty() => quote!({ #call; __goiface::Any::nil() }),
            Type::Never(_) => return None,
            output if !borrows(output) => quote!(__goiface::any!(#call)),
            Type::Reference(reference) if is_named(&reference.elem, "str") => {
                quote!(__goiface::owned_text(#call))
            }
            _ => return None,
        },
    };
    Some(quote! {
        |#this, #all| {
            let [#(#names),*] = __goiface::Argument::all(#all)?;
            #(let #names = #names.#checkers()?;)*
            ::core::result::Result::Ok(#result)
        }
    })
}
