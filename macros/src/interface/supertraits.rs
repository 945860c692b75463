//! Sorts the supertraits of an interface into embedded interfaces and plain bounds.

use crate::common::{Errors, find_ident, is_named, peel, readable};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{GenericArgument, ItemTrait, Path, PathArguments, Type, TypeParamBound, WherePredicate};

#[derive(Clone, Copy, PartialEq)]
pub enum Plain {
    Send,
    Sync,
    Debug,
    Display,
}

impl Plain {
    const ALL: [(Self, &str, &str); 4] = [
        (Self::Send, "marker", "Send"),
        (Self::Sync, "marker", "Sync"),
        (Self::Debug, "fmt", "Debug"),
        (Self::Display, "fmt", "Display"),
    ];

    fn recognise(path: &str) -> Option<Self> {
        let path = path.strip_prefix("std::").or(path.strip_prefix("core::")).unwrap_or(path);
        Self::ALL
            .iter()
            .find(|(_, module, name)| path == *name || path == format!("{module}::{name}"))
            .map(|entry| entry.0)
    }

    pub fn std_path(self) -> TokenStream {
        match self {
            Self::Send => quote!(::core::marker::Send),
            Self::Sync => quote!(::core::marker::Sync),
            Self::Debug => quote!(::core::fmt::Debug),
            Self::Display => quote!(::core::fmt::Display),
        }
    }
}

#[derive(Default)]
pub struct Supertraits {
    /// With the auto traits other than `Send` and `Sync`, which the runtime takes for interfaces without
    /// methods.
    pub embedded: Vec<Path>,
    pub plain: Vec<(Plain, Path)>,
}

pub fn is_auto_trait(path: &Path) -> bool {
    path.segments
        .last()
        .is_some_and(|it| ["Unpin", "UnwindSafe", "RefUnwindSafe"].iter().any(|name| it.ident == name))
}

/// A trait that is surely std's or serde's. It might make the trait unusable as `dyn` if it stayed.
fn is_foreign(path: &str) -> bool {
    const PRELUDE: [&str; 8] = ["Clone", "Copy", "Default", "Eq", "Ord", "PartialEq", "PartialOrd", "Sized"];
    PRELUDE.contains(&path)
        || ["std::", "core::", "alloc::", "serde::"].iter().any(|root| path.starts_with(root))
}

/// No interface has an associated type, as in `Iterator<Item = T>` and `Fn(T)`.
fn binds_a_type(path: &Path) -> bool {
    path.segments.iter().any(|segment| match &segment.arguments {
        PathArguments::None => false,
        PathArguments::AngleBracketed(list) => {
            list.args.iter().any(|it| matches!(it, GenericArgument::AssocType(_)))
        }
        PathArguments::Parenthesized(_) => true,
    })
}

/// The error for a supertrait that is no interface. Its name only chooses the advice.
pub fn refusal(path: &Path, may_be_own: bool) -> String {
    const HOOKS: [&str; 9] =
        ["Any", "AsAny", "Clone", "Copy", "Eq", "Hash", "PartialEq", "AnyClone", "CloneAny"];
    const HOOK_STEMS: [&str; 5] = ["Downcast", "DynClone", "DynEq", "DynHash", "DynPartialEq"];
    const ASK: &str =
        "list it in each type's `#[implements(traits(..))]`, and ask for it with `Iface::as_trait`";
    let name = path.segments.last().map(|last| last.ident.to_string()).unwrap_or_default();
    let advice = match name.as_str() {
        name if HOOKS.contains(&name) || HOOK_STEMS.iter().any(|stem| name.starts_with(stem)) => {
            "delete it, since an interface value asserts, clones, compares and hashes by itself".into()
        }
        "Default" | "Ord" | "PartialOrd" | "Sized" => {
            "remove it, and put it on the functions that need it".into()
        }
        "Error" => {
            format!("remove it, and write `Debug + Display` or embed `goiface::errors::Error`; or {ASK}")
        }
        _ if may_be_own => format!("if the trait is your own, mark it `#[interface]`; else remove it, {ASK}"),
        _ => format!("remove it, {ASK}"),
    };
    format!("`{}` is not an interface, so it cannot be a supertrait of one: {advice}", readable(path))
}

impl Supertraits {
    /// Leaves in `item` only the supertraits that can stay, with those of `where Self: ..` among them.
    pub fn parse(item: &mut ItemTrait, errors: &mut Errors) -> Self {
        let mut bounds: Vec<_> = std::mem::take(&mut item.supertraits).into_iter().collect();
        if let Some(clause) = &mut item.generics.where_clause {
            for predicate in std::mem::take(&mut clause.predicates) {
                match predicate {
                    WherePredicate::Type(on_self) if is_named(&on_self.bounded_ty, "Self") => {
                        bounds.extend(on_self.bounds)
                    }
                    WherePredicate::Type(hidden) if matches!(peel(&hidden.bounded_ty), Type::Macro(_)) => {
                        errors.at(
                            hidden.bounded_ty,
                            "a macro here could hide a supertrait; write the type out",
                        );
                    }
                    other => clause.predicates.push(other),
                }
            }
        }
        let mut supertraits = Self::default();
        item.supertraits = bounds.into_iter().filter(|bound| supertraits.add(bound, errors)).collect();
        item.colon_token.get_or_insert_default();
        supertraits
    }

    fn add(&mut self, bound: &TypeParamBound, errors: &mut Errors) -> bool {
        let bound = match bound {
            TypeParamBound::Lifetime(_) => return true,
            TypeParamBound::Trait(bound) if bound.lifetimes.is_none() && bound.maybe.is_none() => bound,
            _ => {
                errors.at(
                    bound,
                    "an interface cannot have this kind of bound; name one interface, with fixed arguments",
                );
                return false;
            }
        };
        let names: Vec<_> = bound.path.segments.iter().map(|segment| segment.ident.to_string()).collect();
        let path = names.join("::");
        if let Some(plain) = Plain::recognise(&path) {
            self.plain.push((plain, bound.path.clone()));
        } else if is_foreign(&path) && !is_auto_trait(&bound.path) || binds_a_type(&bound.path) {
            errors.at(bound, refusal(&bound.path, false));
            return false;
        } else if let Some(found) = find_ident(&bound.path, &|ident, _| ident == "Self") {
            errors.at(found, "an embedded interface cannot mention `Self`; use a parameter of the trait");
            return false;
        } else {
            self.embedded.push(bound.path.clone());
        }
        true
    }

    pub fn has(&self, bound: Plain) -> bool {
        self.plain.iter().any(|(plain, _)| *plain == bound)
    }
}
