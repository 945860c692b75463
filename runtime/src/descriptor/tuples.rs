//! Descriptors of tuples, `Option` and `Result`.

use super::capability::{Composite, MaybeDefault, Outcome};
use super::erased::{self, Takes, clone_element, composite, eq_elements, hash_element};
use super::fields::known;
use super::making::{default_element, maybe_default};
use super::structure::{Enum, Field, Indirection, Structure, Variant};
use super::ty::Type;
use super::{Element, describe, std_type};
use core::hash::{Hash, Hasher};
use core::mem::offset_of;

macro_rules! tuples {
    ([$($done:tt)*]) => {};
    ([$($ty:ident $index:tt)*] $next:ident $next_index:tt $($rest:tt)*) => {
        tuples!(@one $($ty $index)* $next $next_index);
        tuples!([$($ty $index)* $next $next_index] $($rest)*);
    };
    (@one $($ty:ident $index:tt)*) => {
        impl<$($ty: Element),*> Composite for ($($ty,)*) {
            fn try_clone(&self) -> Outcome<Self> {
                Ok(($(clone_element(&self.$index)?,)*))
            }

            fn try_eq(&self, other: &Self) -> Outcome<bool> {
                $(if !eq_elements(&self.$index, &other.$index)? { return Ok(false); })*
                Ok(true)
            }

            fn try_hash(&self, state: &mut dyn Hasher) -> Outcome<()> {
                $(hash_element(&self.$index, state)?;)*
                Ok(())
            }
        }
        impl<$($ty: Element),*> MaybeDefault for ($($ty,)*) {
            fn try_default() -> Result<Self, Type> {
                Ok(($(default_element::<$ty>()?,)*))
            }
        }
        std_type!(
            [$($ty: Element),*] ($($ty,)*),
            composite::<Self>()$(.through::<$ty>())*.or_default(maybe_default::<Self>()),
            Structure::Struct(&[
                $(Field::plain(stringify!($index), offset_of!(Self, $index), known::<$ty>(), true)),*
            ])
        );
    };
}
tuples!([] A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11);

impl<T: Element> Composite for Option<T> {
    fn try_clone(&self) -> Outcome<Self> {
        self.as_ref().map(clone_element).transpose()
    }

    fn try_eq(&self, other: &Self) -> Outcome<bool> {
        match (self, other) {
            (Some(left), Some(right)) => eq_elements(left, right),
            _ => Ok(self.is_none() && other.is_none()),
        }
    }

    fn try_hash(&self, mut state: &mut dyn Hasher) -> Outcome<()> {
        self.as_ref().map(drop).hash(&mut state);
        self.as_ref().map_or(Ok(()), |value| hash_element(value, state))
    }
}
impl<T> Takes<T> for Option<T> {
    fn put(&mut self, item: T) {
        *self = Some(item);
    }
}
std_type!(
    hides T,
    [T: Element] Option<T>,
    composite::<Self>().through::<T>(),
    Structure::Optional(Indirection {
        element: describe::<T>,
        get: erased::part(Self::as_ref),
        get_mut: Some(erased::part_mut(Self::as_mut)),
        replace: Some(erased::put::<Self, T>()),
    })
);

impl<T: Element, E: Element> Composite for Result<T, E> {
    fn try_clone(&self) -> Outcome<Self> {
        Ok(match self {
            Ok(value) => Ok(clone_element(value)?),
            Err(error) => Err(clone_element(error)?),
        })
    }

    fn try_eq(&self, other: &Self) -> Outcome<bool> {
        match (self, other) {
            (Ok(left), Ok(right)) => eq_elements(left, right),
            (Err(left), Err(right)) => eq_elements(left, right),
            _ => Ok(false),
        }
    }

    fn try_hash(&self, mut state: &mut dyn Hasher) -> Outcome<()> {
        self.as_ref().map(drop).map_err(drop).hash(&mut state);
        match self {
            Ok(value) => hash_element(value, state),
            Err(error) => hash_element(error, state),
        }
    }
}
std_type!(
    [T: Element, E: Element] Result<T, E>,
    composite::<Self>().through::<T>().through::<E>(),
    Structure::Enum(Enum {
        variants: &[
            Variant { name: "Ok", fields: &[Field::plain("0", 0, known::<T>(), true)] },
            Variant { name: "Err", fields: &[Field::plain("0", 0, known::<E>(), true)] },
        ],
        locate: erased::read_at::<Self, _>(|result, _| match result {
            Ok(value) => (0, (&raw const *value).cast()),
            Err(error) => (1, (&raw const *error).cast()),
        }),
    })
);
