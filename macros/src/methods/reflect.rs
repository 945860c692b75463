//! The adapters of `#[methods(reflect)]`, which let reflection call a method by name.

use crate::common::{find_ident, is_named, local, peel};
use crate::receiver::{Counter, Receiver};
use crate::signature::{Method, parameter_types};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Lifetime, ReturnType, Type, TypeParamBound, TypeReference};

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

/// The parameter, if it is a reference that need not outlive the call.
fn lent(parameter: &Type) -> Option<&TypeReference> {
    let Type::Reference(reference) = peel(parameter) else { return None };
    reference.lifetime.as_ref().is_none_or(|it| it.ident != "static").then_some(reference)
}

/// Behind a gate, a `str` may be the user's own.
fn check(parameter: &Type, is_gated: bool) -> Option<Check> {
    let Some(reference) = lent(parameter) else {
        let form = if is_view(peel(parameter)) { quote!(by_view()) } else { quote!(by_value()) };
        return Some(Check::Inferred(form));
    };
    match (peel(&reference.elem), reference.mutability) {
        (Type::Slice(_), _) => Some(Check::Direct(quote!(as_slice))),
        (target, None) if is_named(target, "str") && !is_gated => Some(Check::Direct(quote!(as_str))),
        (target, Some(_)) if is_named(target, "str") => None,
        (_, None) => Some(Check::Inferred(quote!(by_shared()))),
        (_, Some(_)) => Some(Check::Inferred(quote!(by_unique()))),
    }
}

/// The statements that turn each named `Argument` into the closure that gives its parameter.
fn check_all(method: &Method, names: &[Ident], is_gated: bool) -> Option<TokenStream> {
    let (mut prepared, mut stand_ins, mut checked) = (Vec::new(), Vec::new(), Vec::new());
    for (name, parameter) in names.iter().zip(parameter_types(&method.sig)) {
        match check(parameter, is_gated)? {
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
        fn visit_type_reference(&mut self, reference: &TypeReference) {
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

/// The traits of a `&dyn` that is lent for the call.
fn object(parameter: &Type) -> Option<TokenStream> {
    let reference = lent(parameter)?;
    let Type::TraitObject(object) = peel(&reference.elem) else { return None };
    let traits = object.bounds.iter().filter(|bound| !matches!(bound, TypeParamBound::Lifetime(_)));
    Some(quote!(dyn #(#traits)+*))
}

/// Whether a parameter names a lifetime, other than one of the method's for its own `&`.
fn ties_a_lifetime(method: &Method) -> bool {
    let is_own = |lifetime: &Lifetime| method.sig.generics.lifetimes().any(|it| it.lifetime == *lifetime);
    let targets = parameter_types(&method.sig).map(|ty| match peel(ty) {
        Type::Reference(reference) if reference.lifetime.as_ref().is_none_or(is_own) => &reference.elem,
        other => other,
    });
    find_ident(quote!(#(#targets)*), &|ident, is_lifetime| is_lifetime && ident != "_" && ident != "static")
        .is_some()
}

/// What becomes of a method's result.
enum Returned<'a> {
    Nothing,
    /// A reference to this, which is spelled `str`.
    Text(&'a Type),
    Value(&'a Type),
}

fn returned(output: &ReturnType) -> Option<Returned<'_>> {
    let ReturnType::Type(_, output) = output else { return Some(Returned::Nothing) };
    match peel(output) {
        Type::Tuple(unit) if unit.elems.is_empty() => Some(Returned::Nothing),
        Type::Never(_) => None,
        _ if !borrows(output) => Some(Returned::Value(output)),
        Type::Reference(reference) if is_named(&reference.elem, "str") => {
            Some(Returned::Text(&reference.elem))
        }
        _ => None,
    }
}

/// The statement that refuses the call if a lifetime hides in the result or in an object, or if the text
/// that it returns is none.
fn enter_gate(gate: &Ident, method: &Method, objects: &[TokenStream], returned: &Returned) -> TokenStream {
    let name = &method.name.text;
    let output = if let Returned::Value(ty) = returned { quote!(-> #ty) } else { quote!() };
    let text = if let Returned::Text(ty) = returned { quote!(#ty) } else { quote!(::core::primitive::str) };
    let spelled = quote!((fn(&()) #output, fn((#(*const (#objects),)*)), *const #text));
    quote! {
        use __goiface::GateFallback as _;
        let #gate = __goiface::gate::<#spelled>().__goiface_enter(#name)?;
    }
}

/// `None` if an `Any` cannot stand for a parameter or for the result, as for a future.
///
/// Programs rely on a method with a `&dyn` compiling whatever its lifetimes are, so that one passes a gate.
/// Any other gets rustc's error if a lifetime keeps it from being called.
pub fn adapter(method: &Method) -> Option<TokenStream> {
    let objects: Vec<_> = parameter_types(&method.sig).filter_map(object).collect();
    let gate = objects.first().map(|_| local("gate"));
    if method.asynchronous.is_some() || gate.is_some() && ties_a_lifetime(method) {
        return None;
    }
    let (this, all, returned) = (local("this"), local("arguments"), returned(&method.sig.output)?);
    let names: Vec<_> = (0..method.parameters.len()).map(|index| local(&format!("arg{index}"))).collect();
    let entry = gate.as_ref().map(|gate| enter_gate(gate, method, &objects, &returned));
    let checks = check_all(method, &names, gate.is_some())?;
    let arguments = names.iter().zip(parameter_types(&method.sig)).map(|(name, ty)| match object(ty) {
        Some(_) => quote!(#gate.lend(#name())),
        None => quote!(#name()),
    });
    let (ident, receiver) = (&method.sig.ident, receiver(method.receiver, &this)?);
    let call = quote!(Self::#ident(#receiver, #(#arguments),*));
    let result = match returned {
        Returned::Nothing => quote!({ #call; __goiface::Any::nil() }),
        Returned::Text(_) if gate.is_some() => quote!(#gate.own_text(#call)),
        Returned::Text(_) => quote!(__goiface::owned_text(#call)),
        Returned::Value(_) if gate.is_some() => quote!(__goiface::any!(#gate.keep(#call))),
        Returned::Value(_) => quote!(__goiface::any!(#call)),
    };
    Some(quote! {
        |#this, #all| {
            #entry
            let [#(#names),*] = __goiface::Argument::all(#all)?;
            #checks
            ::core::result::Result::Ok(#result)
        }
    })
}
