//! Descriptors of numbers, strings and std's other plain values.

use super::capability::{Capabilities, Hashing};
use super::erased::{self, clone_fn, eq_fn, hash_fn};
use super::structure::{Field, FieldType, Structure};
use super::vtable::Vtable;
use super::{Descriptor, Element, std_type};
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::string::String;
use alloc::sync::Arc;
use core::any::TypeId;
use core::fmt::{Debug, Display};
use core::hash::Hash;
use core::marker::PhantomData;
use core::ops::Deref;

const fn comparable<T: Clone + PartialEq + Debug>(hash: Hashing) -> Capabilities {
    let (clone, eq, debug) = (Some(clone_fn::<T>()), Some(eq_fn::<T>()), Some(Vtable::debug::<T>()));
    Capabilities { clone, eq, hash: Some(hash), debug, ..Capabilities::NONE }
}

const fn plain<T: Clone + PartialEq + Hash + Debug>() -> Capabilities {
    comparable::<T>(hash_fn::<T>())
}

const fn displayed<T: Clone + PartialEq + Hash + Debug + Display>() -> Capabilities {
    Capabilities { display: Some(Vtable::display::<T>()), ..plain::<T>() }
}

const fn float<T: Copy + PartialEq + Debug + Into<f64>>() -> Capabilities {
    comparable::<T>(erased::hash::<T>(|number, state| {
        // Adding zero turns -0.0 into 0.0, which it equals.
        state.write_u64(((*number).into() + 0.0).to_bits());
        Ok(())
    }))
}

const fn text<T: Deref<Target = str>>() -> Structure {
    Structure::Str(erased::read::<T, _>(|text| &raw const **text))
}

macro_rules! scalars {
    ($($capabilities:ident, $structure:expr => $($ty:ty),*;)*) => {
        $($(std_type!([] $ty, $capabilities::<Self>(), $structure);)*)*

        /// The full descriptor of a type that was described as foreign, if it is listed here.
        fn recognise(foreign: &Descriptor) -> Option<&'static Descriptor> {
            static KNOWN: &[fn() -> &'static Descriptor] =
                &[$($(|| <$ty>::DESCRIPTOR,)*)* || <&str>::DESCRIPTOR];
            KNOWN.iter().map(|describe| describe()).find(|known| known.same_type(foreign))
        }

        /// std's `Display` of a number or a string. It is no capability, since `%v` writes them as Go does.
        pub(super) fn display(descriptor: &Descriptor) -> Option<Vtable> {
            const fn of<T: Display + 'static>() -> (TypeId, Vtable) {
                (TypeId::of::<T>(), Vtable::display::<T>())
            }
            const KNOWN: &[(TypeId, Vtable)] = &[
                $($(of::<$ty>(),)*)*
                of::<&str>(), of::<Cow<str>>(), of::<Box<str>>(), of::<Rc<str>>(), of::<Arc<str>>(),
            ];
            KNOWN.iter().find(|(id, _)| *id == (descriptor.id)()).map(|(_, vtable)| *vtable)
        }
    };
}
scalars! {
    plain, Structure::Bool => bool;
    plain, Structure::Char => char;
    plain, Structure::Int => i8, i16, i32, i64, i128, isize;
    plain, Structure::Uint => u8, u16, u32, u64, u128, usize;
    float, Structure::Float => f32, f64;
    plain, text::<Self>() => String;
}

std_type!(['a] &'a str, plain::<Self>(), text::<Self>());
std_type!(['a] Cow<'a, str>, plain::<Self>(), text::<Self>());
std_type!([] Box<str>, plain::<Self>(), text::<Self>());
std_type!([] Rc<str>, plain::<Self>(), text::<Self>());
std_type!([] Arc<str>, plain::<Self>(), text::<Self>());

/// For a type whose structure does not tell how serde writes it.
macro_rules! with_serialize {
    ($capabilities:ident) => {{
        // serde has some of these impls only on some platforms.
        #[allow(unused_imports)]
        use super::probe::{Probe, ProbeFallback as _};
        Capabilities { serialize: Probe::<Self>::__GOIFACE_SERIALIZE, ..$capabilities::<Self>() }
    }};
}

std_type!([](), with_serialize!(plain), Structure::Struct(&[]));
std_type!([T: ?Sized] PhantomData<T>, with_serialize!(plain), Structure::Struct(&[]));
std_type!([T: ?Sized] *const T, plain::<Self>(), Structure::Opaque);
std_type!([T: ?Sized] *mut T, plain::<Self>(), Structure::Opaque);
std_type!([] core::time::Duration, with_serialize!(plain), Structure::Opaque);
std_type!([] core::cmp::Ordering, plain::<Self>(), Structure::Opaque);
std_type!([] core::net::IpAddr, with_serialize!(displayed), Structure::Opaque);
std_type!([] core::net::SocketAddr, with_serialize!(displayed), Structure::Opaque);
std_type!([] alloc::ffi::CString, with_serialize!(plain), Structure::Opaque);
#[cfg(feature = "std")]
std_type!([] std::path::PathBuf, with_serialize!(plain), Structure::Opaque);
#[cfg(feature = "std")]
std_type!([] std::ffi::OsString, with_serialize!(plain), Structure::Opaque);

impl Field {
    /// A field whose type is an unbounded parameter is still recognised if it is a scalar or a string.
    pub(crate) fn descriptor(&self) -> &'static Descriptor {
        match self.ty {
            FieldType::Known(describe) => describe(),
            FieldType::Foreign(descriptor) => recognise(descriptor).unwrap_or(descriptor),
        }
    }
}
