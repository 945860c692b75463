//! Refuses a `dyn`, a slice or a `str` that is held by value, as in Go. Each generated item would report it.

use crate::common::{Errors, Runtime, is_concrete, is_named, name_and_arguments, peel, readable};
use crate::suspicion::{Suspicion, is_mistaken, sample, type_arguments};
use quote::quote;
use syn::visit_mut::{self, VisitMut};
use syn::{
    Expr, FnArg, GenericArgument, Generics, ReturnType, Signature, TraitBound, Type, TypeArray, TypeFnPtr,
    TypePath, TypeSlice, parse_quote,
};

/// What to write instead, if the type surely has no size.
pub fn advice(ty: &Type) -> Option<String> {
    let written = || readable(peel(ty));
    match peel(ty) {
        // In edition 2015, `dyn::Name` is a path.
        Type::TraitObject(_) if written().starts_with("dyn::") => None,
        Type::TraitObject(_) => Some(format!(
            "`{0}` has no size; write `Iface<{0}>` for an interface, or put it behind `&` or `Box`",
            written()
        )),
        Type::Slice(slice) => {
            Some(format!("`{0}` has no size; write `&{0}` or `Vec<{1}>`", written(), readable(&slice.elem)))
        }
        _ => None,
    }
}

/// Is it named like a type of std's that holds its arguments by value, and might one of them have no size?
fn seems_container_of_sizeless(ty: &Type) -> bool {
    const CONTAINERS: [&str; 6] = ["BTreeMap", "HashMap", "Option", "Result", "Vec", "VecDeque"];
    let Some((name, arguments)) = name_and_arguments(ty) else { return false };
    let may_lack_size = |argument: &&GenericArgument| match argument {
        GenericArgument::Type(ty) => advice(ty).is_some() || is_named(ty, "str"),
        _ => false,
    };
    arguments.iter().any(may_lack_size)
        && arguments.iter().all(|it| matches!(it, GenericArgument::Type(_)))
        && CONTAINERS.iter().any(|it| name == it)
}

/// Replaces each type that needs a size and may have none.
struct Refusal<'a> {
    generics: &'a Generics,
    runtime: &'a Runtime,
    errors: &'a mut Errors,
    is_changed: bool,
}

impl<'a> Refusal<'a> {
    /// There is none under a `where` clause, since a bound that never holds can make any type sized.
    fn new(generics: &'a Generics, runtime: &'a Runtime, errors: &'a mut Errors) -> Option<Self> {
        generics.where_clause.is_none().then_some(Self { generics, runtime, errors, is_changed: false })
    }

    /// With a `container`, the type needs a size only if that is std's.
    fn check(&mut self, ty: &mut Type, container: Option<Type>) {
        let (message, lacks_size) = match advice(ty) {
            Some(message) => (message, None),
            None if is_named(ty, "str") && is_concrete(&*ty, self.generics) => (
                "`str` has no size; write `&str` or `String`".into(),
                Some(quote!(!__goiface::Probe::<#ty>::__GOIFACE_IS_SIZED)),
            ),
            None => return self.visit_type_mut(ty),
        };
        // A guard would hide a lifetime from elision.
        let has_lifetime = readable(&*ty).contains(['&', '\'']);
        if container.as_ref().is_some_and(|it| has_lifetime || !is_concrete(it, self.generics)) {
            return;
        }
        let conditions = Vec::from_iter(lacks_size.into_iter().chain(container.map(is_mistaken)));
        if conditions.is_empty() {
            self.errors.replace(ty, message);
        } else {
            let is_confirmed = quote!((#(#conditions)&&*));
            *ty = Suspicion::raise(&*ty, is_confirmed, &message, self.runtime, self.errors).guard(&*ty);
        }
        self.is_changed = true;
    }

    fn check_passed(&mut self, ty: &mut Type) {
        match ty {
            Type::Tuple(tuple) => tuple.elems.iter_mut().for_each(|part| self.check_passed(part)),
            _ => self.check(ty, None),
        }
    }
}

impl VisitMut for Refusal<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        match ty {
            Type::Slice(TypeSlice { elem, .. }) | Type::Array(TypeArray { elem, .. }) => {
                self.check(elem, None)
            }
            Type::Path(TypePath { qself: None, .. }) if seems_container_of_sizeless(ty) => {
                let container = ty.clone();
                for (index, content) in type_arguments(ty).enumerate() {
                    self.check(content, Some(sample(&container, index, parse_quote!(__goiface::Sizeless))));
                }
            }
            _ => visit_mut::visit_type_mut(self, ty),
        }
    }

    /// Its items are out of a check's scope.
    fn visit_expr_mut(&mut self, _: &mut Expr) {}

    // Under their lifetimes, rustc lets any type pass.
    fn visit_trait_bound_mut(&mut self, _: &mut TraitBound) {}
    fn visit_type_fn_ptr_mut(&mut self, _: &mut TypeFnPtr) {}
}

/// Tells whether it has changed the signature. `outer` are the generics of the trait or the block.
pub fn refuse_in(sig: &mut Signature, outer: &Generics, runtime: &Runtime, errors: &mut Errors) -> bool {
    let mut generics = sig.generics.clone();
    generics.params.extend(outer.params.iter().cloned());
    generics.where_clause = generics.where_clause.or_else(|| outer.where_clause.clone());
    let Some(mut refusal) = Refusal::new(&generics, runtime, errors) else { return false };
    for input in &mut sig.inputs {
        if let FnArg::Typed(typed) = input {
            refusal.check_passed(&mut typed.ty);
        }
    }
    if let ReturnType::Type(_, result) = &mut sig.output {
        refusal.check_passed(result);
    }
    refusal.is_changed
}

/// A field's type as it would be after a refusal, if there is one. A struct's last field needs no size.
pub fn refuse_in_field(
    ty: &Type,
    needs_size: bool,
    generics: &Generics,
    runtime: &Runtime,
    errors: &mut Errors,
) -> Option<Type> {
    let (mut ty, mut refusal) = (ty.clone(), Refusal::new(generics, runtime, errors)?);
    if needs_size {
        refusal.check(&mut ty, None)
    } else {
        refusal.visit_type_mut(&mut ty)
    }
    refusal.is_changed.then_some(ty)
}
