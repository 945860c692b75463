//! The error of a failed assertion.

use crate::descriptor::interface::InterfaceInfo;
use crate::descriptor::name::ShortName;
use crate::descriptor::structure::Structure;
use crate::descriptor::{Descriptor, Origin};
use crate::interface::target::Wanted;
use crate::itab::header::ItabRef;
use crate::itab::link::{self, MethodFault, Mismatch};
use crate::method_set::borrow::KEEPS_BORROW;
use crate::method_set::receiver::Grant;
use crate::{Any, Empty, Mut, Ref, Type};
use alloc::rc::Rc;
use alloc::sync::Arc;
use core::any::{TypeId, type_name};
use core::cell::RefCell;
use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};

/// The interface that was asked, and what for.
type Question = (&'static InterfaceInfo, Wanted);

/// A failed assertion. It allocates nothing, and displays and debugs in Go's words.
///
/// `V` is the value that `assert_into` hands back.
///
/// ```
/// use goiface::{fmt::Stringer, prelude::*};
///
/// let error = any!(7).assert::<dyn Stringer>().unwrap_err();
/// assert_eq!(error.to_string(), "interface conversion: i32 is not Stringer: missing method string");
/// ```
#[doc(alias = "TypeAssertionError")]
#[derive(Clone, Copy)]
pub struct AssertError<V = ()> {
    question: &'static Question,
    // An itab and not its descriptor, so that a miss reads nothing more.
    itab: ItabRef,
    value: V,
}

impl<V> AssertError<V> {
    #[inline(always)]
    pub(super) fn new(question: &'static Question, itab: ItabRef, value: V) -> Self {
        Self { question, itab, value }
    }

    #[inline(always)]
    pub(crate) fn without_value(self) -> AssertError {
        AssertError::new(self.question, self.itab, ())
    }

    /// The value that was asserted on.
    pub fn into_inner(self) -> V {
        self.value
    }

    /// The type that the value has, unless it is nil.
    pub fn dynamic_type(&self) -> Option<Type> {
        self.itab.descriptor().map(Type)
    }
}

/// Two names, with their module paths if they would otherwise read alike.
fn distinct(first: ShortName, second: ShortName) -> [impl Display; 2] {
    let alike = first.reads_like(second);
    [first, second]
        .map(|name| fmt::from_fn(move |f| if alike { f.write_str(name.0) } else { Display::fmt(&name, f) }))
}

/// The pointer to use in place of the type with this name, if that is a std pointer to a cell.
fn pointer_with_methods(name: &'static str) -> Option<&'static str> {
    let head = |name: &'static str| name.split('<').next();
    let (outer, inner) = name.split_once('<')?;
    let is_one_of = |name, names: &[&'static str]| names.iter().any(|known| head(known) == head(name));
    let is_pointer = is_one_of(outer, &[type_name::<Rc<()>>(), type_name::<Arc<()>>()]);
    #[cfg(feature = "std")]
    if is_one_of(inner, &[type_name::<std::sync::Mutex<()>>(), type_name::<std::sync::RwLock<()>>()]) {
        return is_pointer.then_some("SyncPtr");
    }
    (is_pointer && is_one_of(inner, &[type_name::<RefCell<()>>()])).then_some("Ptr")
}

pub(crate) fn explain(
    interface: &'static InterfaceInfo,
    descriptor: &Descriptor,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    if interface.closed {
        return f.write_str(": it is not one of the types of that closed interface");
    }
    match link::check(interface, descriptor) {
        Err(Mismatch::Method(name, fault)) => {
            write!(f, ": missing method {name}")?;
            f.write_str(match fault {
                MethodFault::Missing => "",
                MethodFault::Unexposed => " (it is not in the method set)",
                MethodFault::Ambiguous => " (it is ambiguous among embedded fields)",
                MethodFault::Signature => " (it has another signature)",
                MethodFault::Receiver => " (it takes &mut self)",
                MethodFault::SharedPointer => " (it takes &mut self, behind a shared pointer)",
                MethodFault::KeepsBorrow => KEEPS_BORROW,
                MethodFault::UnexposedAsync => " (it is async, so its block needs #[methods(async)])",
                MethodFault::IsAsync => " (it is async)",
                MethodFault::NotAsync => " (it is not async)",
                MethodFault::NotSend => " (its future is not Send, since its block is async(?Send))",
                MethodFault::Borrows => " (it does not take self)",
                MethodFault::NotCopy => " (it takes self, and its block does not know the type to be Copy)",
                MethodFault::Promoted => " (it takes self, and so is not promoted)",
                MethodFault::NotOwned => " (it takes self, which only the value and a Box can give)",
                MethodFault::InRc => " (only an Rc of its type has it)",
                MethodFault::InArc => " (only an Arc of its type has it)",
                MethodFault::AsyncInCell => {
                    " (it is async, and would keep the target of a Ptr or SyncPtr borrowed after the call: \
                     store an Rc or an Arc)"
                }
            })
        }
        Err(Mismatch::Bound(bound)) => write!(f, ": missing trait {bound}"),
        Err(Mismatch::NotDerived) => f.write_str(": it does not derive Implements"),
        Ok(()) => Ok(()),
    }?;
    if let Some(pointer) = pointer_with_methods((descriptor.name)()) {
        write!(f, " (it has none of the methods of its content: store a {pointer})")?;
    } else if descriptor.origin == Origin::Opaque {
        f.write_str(" (the value is stored as opaque, with no methods to discover)")?;
    }
    Ok(())
}

fn why_not_trait(id: TypeId, descriptor: &'static Descriptor) -> &'static str {
    let is_format = [TypeId::of::<dyn Debug>(), TypeId::of::<dyn Display>()].contains(&id);
    match (descriptor.implementer(id).map(|found| found.grant), &descriptor.structure) {
        (Some(Grant::Shared), _) => "the type with it in traits(..) is behind a shared pointer: use as_trait",
        (Some(_), _) => "the type with it in traits(..) is behind a reference: use as_trait_mut",
        (None, _) if is_format => {
            "it lacks the trait, or is generic and has it in neither std(..) nor traits(..)"
        }
        (None, Structure::CellPointer(_)) => "a Ptr or SyncPtr does not lend the traits(..) of its target",
        (None, _) => "its type does not list that in #[implements(traits(..))]",
    }
}

/// The interface in the name of an `Iface`, a `Ref` or a `Mut`, without `Send` and `Sync`.
fn interface_in(name: &'static str) -> Option<ShortName> {
    let (outer, arguments) = name.split_once('<')?;
    let values = [type_name::<Any>(), type_name::<Ref<'_, dyn Empty>>(), type_name::<Mut<'_, dyn Empty>>()];
    values.iter().find(|value| value.split('<').next() == Some(outer))?;
    let mut interface = arguments[arguments.find("dyn ")?..].strip_suffix('>')?;
    while let Some((rest, bound)) = interface.rsplit_once(" + ")
        && (bound.ends_with("::Send") || bound.ends_with("::Sync"))
    {
        interface = rest;
    }
    Some(ShortName(interface))
}

impl<V> Display for AssertError<V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (source, wanted) = self.question;
        f.write_str("interface conversion: ")?;
        match (self.dynamic_type(), wanted) {
            (None, Wanted::Concrete(name)) => {
                write!(f, "{} is nil, not {}", source.short_name(), ShortName(name()))
            }
            (None, Wanted::Interface(interface)) => {
                write!(f, "interface is nil, not {}", interface.short_name())
            }
            (Some(ty), Wanted::Concrete(name)) => {
                let [have, want] = distinct(ty.short_name(), ShortName(name()));
                write!(f, "{} is {have}, not {want}", source.short_name())?;
                f.write_str(if ty.short_name().0 == name() { " (types from different scopes)" } else { "" })
            }
            (Some(ty), Wanted::Interface(interface)) => {
                let [have, want] = distinct(ty.short_name(), interface.short_name());
                write!(f, "{have} is not {want}")?;
                explain(interface, ty.0, f)
            }
            (None, Wanted::Trait(_, name)) => write!(f, "interface is nil, not {}", ShortName(name())),
            (Some(ty), Wanted::Trait(id, name)) => {
                write!(f, "{ty} is not {}: {}", ShortName(name()), why_not_trait(*id, ty.0))
            }
        }?;
        if let Wanted::Concrete(name) = wanted
            && let Some(interface) = interface_in(name())
        {
            write!(f, " (interface values do not nest: write `{interface}`)")?;
        }
        Ok(())
    }
}

impl<V> Debug for AssertError<V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl<V> Error for AssertError<V> {}
