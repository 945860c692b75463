//! Sorts the supertraits of an interface into embedded interfaces and plain bounds.

use crate::common::{Errors, find_ident, is_named, peel, readable};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{ItemTrait, Path, TypeParamBound, WherePredicate};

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
    pub embedded: Vec<Path>,
    pub plain: Vec<(Plain, Path)>,
}

/// A trait that is surely std's, and would make the trait unusable as `dyn` if it stayed.
fn is_std_trait(path: &str) -> bool {
    const PRELUDE: [&str; 9] =
        ["Clone", "Copy", "Default", "Eq", "Ord", "PartialEq", "PartialOrd", "Sized", "Unpin"];
    PRELUDE.contains(&path) || ["std::", "core::", "alloc::"].iter().any(|root| path.starts_with(root))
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
                    WherePredicate::Type(hidden)
                        if matches!(peel(&hidden.bounded_ty), syn::Type::Macro(_)) =>
                    {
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
        } else if is_std_trait(&path) {
            let message = format!(
                "`{}` is not an interface; besides interfaces, only `Send`, `Sync`, `'static`, `Debug` and \
                 `Display` may be supertraits (interface values clone, compare and hash without a bound)",
                readable(&bound.path)
            );
            errors.at(bound, message);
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
