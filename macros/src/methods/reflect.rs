//! The adapters of `#[methods(reflect)]`, which let reflection call a method by name.

use crate::common::{find_ident, is_named, local, mentions, peel};
use crate::receiver::{Counter, Receiver};
use crate::signature::{Method, parameter_types};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{ReturnType, Type};

/// How an argument is checked for a parameter.
enum Check {
    /// By this method of `Argument`.
    Direct(TokenStream),
    /// By what this call on `Argument` gives, once rustc has inferred the parameter's type.
    Inferred(TokenStream),
}

fn is_view(ty: &Type) -> bool {
    let Type::Path(path) = ty else { return false };
    let last = path.path.segments.last().filter(|it| !it.arguments.is_none());
    let is_spelled_so = last.is_some_and(|it| it.ident == "Ref" || it.ident == "Mut");
    is_spelled_so && find_ident(ty, &|ident, is_lifetime| is_lifetime && ident != "_").is_none()
}

fn check(parameter: &Type) -> Option<Check> {
    let reference = match peel(parameter) {
        Type::Reference(reference) if reference.lifetime.as_ref().is_none_or(|it| it.ident != "static") => {
            reference
        }
        other => {
            let is_view = is_view(other);
            return Some(Check::Inferred(quote!(by_value::<_, #is_view>())));
        }
    };
    let is_mutable = reference.mutability.is_some();
    match (peel(&reference.elem), reference.mutability) {
        (Type::Slice(_), _) => Some(Check::Direct(quote!(as_slice))),
        (target, None) if is_named(target, "str") => Some(Check::Direct(quote!(as_str))),
        (target, Some(_)) if is_named(target, "str") => None,
        _ => Some(Check::Inferred(quote!(by_reference::<_, #is_mutable>()))),
    }
}

/// The statements that turn each named `Argument` into the closure that gives its parameter.
fn check_all(method: &Method, names: &[Ident]) -> Option<TokenStream> {
    let (mut prepared, mut stand_ins, mut checked) = (Vec::new(), Vec::new(), Vec::new());
    for (name, parameter) in names.iter().zip(parameter_types(&method.sig)) {
        match check(parameter)? {
            Check::Direct(checker) => {
                stand_ins.push(quote!(__goiface::never()));
                checked.push(quote!(let #name = #name.#checker()?;));
            }
            Check::Inferred(form) => {
                prepared.push(quote!(let mut #name = #name.#form;));
                stand_ins.push(quote!(#name.__goiface_never()));
                checked.push(quote!(let #name = #name.__goiface_check()?;));
            }
        }
    }
    let ident = &method.sig.ident;
    let inference = (!prepared.is_empty()).then(|| {
        quote! {
            use __goiface::CheckFallback as _;
            #(#prepared)*
            if false {
                let _ = Self::#ident(__goiface::never(), #(#stand_ins),*);
            }
        }
    });
    Some(quote!(#inference #(#checked)*))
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

/// Whether the method has a `&dyn`. Such a method must compile whatever its lifetimes are, where another
/// gets an error if one is hidden in its result, or ties an argument to its receiver.
fn takes_an_object(method: &Method) -> bool {
    parameter_types(&method.sig)
        .into_iter()
        .any(|ty| matches!(peel(ty), Type::Reference(it) if matches!(peel(&it.elem), Type::TraitObject(_))))
}

/// Whether a parameter has one of the method's lifetimes other than as that of its own `&`.
fn names_a_lifetime_outside_a_borrow(method: &Method) -> bool {
    let targets = parameter_types(&method.sig).map(|ty| match peel(ty) {
        Type::Reference(reference) => &reference.elem,
        other => other,
    });
    let mut lifetimes = method.sig.generics.params.iter();
    let targets = quote!(#(#targets)*);
    lifetimes.any(|lifetime| mentions(&targets, lifetime))
}

/// `None` if an `Any` cannot stand for a parameter or for the result, as for a future.
pub fn adapter(method: &Method) -> Option<TokenStream> {
    let takes_an_object = takes_an_object(method);
    if method.asynchronous.is_some() || takes_an_object && names_a_lifetime_outside_a_borrow(method) {
        return None;
    }
    let (this, all) = (local("this"), local("arguments"));
    let names: Vec<_> = (0..method.parameters.len()).map(|index| local(&format!("arg{index}"))).collect();
    let checks = check_all(method, &names)?;
    let (ident, receiver) = (&method.sig.ident, receiver(method.receiver, &this)?);
    let call = quote!(Self::#ident(#receiver, #(#names()),*));
    let result = match &method.sig.output {
        ReturnType::Default => quote!({ #call; __goiface::Any::nil() }),
        ReturnType::Type(_, output) => match peel(output) {
            Type::Tuple(unit) if unit.elems.is_empty() => quote!({ #call; __goiface::Any::nil() }),
            Type::Never(_) => return None,
            output if !borrows(output) && takes_an_object => {
                let (gate, name) = (local("gate"), &method.name.text);
                quote!({
                    use __goiface::ResultFallback as _;
                    let #gate = __goiface::returning::<fn(&()) -> #output>().__goiface_result(#name)?;
                    __goiface::any!(#gate.pass(#call))
                })
            }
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
            #checks
            ::core::result::Result::Ok(#result)
        }
    })
}
