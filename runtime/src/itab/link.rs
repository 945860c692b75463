//! Makes itabs at run time, for assertions and upcasts.

use super::cache::{Cache, Key};
use super::constant::nil;
use super::declaration::{Dispatch, FindMember};
use super::header::ItabRef;
use crate::descriptor::interface::{EMPTY, InterfaceInfo};
use crate::descriptor::{Descriptor, Origin};
use crate::method_set::entry::{Asyncness, Entry, Slot};
use crate::method_set::receiver::Receiver;
use crate::method_set::table::Selection;
use alloc::vec::Vec;
use core::any::TypeId;
use core::ptr::{self, NonNull};

/// Why a type does not satisfy an interface.
#[derive(Clone, Copy)]
pub(crate) enum Mismatch {
    Method(&'static str, MethodFault),
    Bound(&'static str),
    /// The blanket impl covers derived types only, even where no method is required.
    NotDerived,
}

#[derive(Clone, Copy)]
pub(crate) enum MethodFault {
    Missing,
    Unexposed,
    Ambiguous,
    Signature,
    Receiver,
    SharedPointer,
    KeepsBorrow,
    UnexposedAsync,
    IsAsync,
    NotAsync,
    NotSend,
    AsyncInCell,
    Borrows,
    NotCopy,
    Promoted,
    NotOwned,
    InRc,
    InArc,
}

/// The run-time twin of the checks in [`verdict`](crate::method_set::verdict).
fn slot_for(wanted: &Entry, descriptor: &Descriptor) -> Result<Slot, MethodFault> {
    let (is_promoted, selection) = match wanted.consumes() {
        true => descriptor.methods.select_consuming(wanted.name),
        false => (false, descriptor.methods.select(wanted.name)),
    };
    fit(wanted, selection, is_promoted, descriptor.owns_receiver())
}

fn fit(wanted: &Entry, selection: Selection, is_promoted: bool, owns: bool) -> Result<Slot, MethodFault> {
    match selection {
        Selection::Missing if wanted.optional => Ok(Slot::EMPTY),
        Selection::Missing => Err(MethodFault::Missing),
        Selection::Tie => Err(MethodFault::Ambiguous),
        Selection::Method(found, receiver) => match receiver {
            Receiver::Unexposed if found.is_async() => Err(MethodFault::UnexposedAsync),
            Receiver::Unexposed => Err(MethodFault::Unexposed),
            Receiver::InRc => Err(MethodFault::InRc),
            Receiver::InArc => Err(MethodFault::InArc),
            Receiver::Consuming | Receiver::Uncopied if !wanted.consumes() => Err(MethodFault::NotCopy),
            _ if wanted.consumes() && !found.consumes() => Err(MethodFault::Borrows),
            _ if is_promoted => Err(MethodFault::Promoted),
            _ if wanted.consumes() && !owns => Err(MethodFault::NotOwned),
            _ if found.is_async() && !wanted.is_async() => Err(MethodFault::IsAsync),
            _ if wanted.is_async() && !found.is_async() => Err(MethodFault::NotAsync),
            _ if (found.signature)() != (wanted.signature)() => Err(MethodFault::Signature),
            Receiver::Unique | Receiver::Frozen if !wanted.mutates() => Err(MethodFault::Receiver),
            Receiver::Frozen => Err(MethodFault::SharedPointer),
            Receiver::Lent if wanted.is_async() => Err(MethodFault::AsyncInCell),
            _ if (wanted.asyncness, found.asyncness) == (Asyncness::Send, Asyncness::Local) => {
                Err(MethodFault::NotSend)
            }
            Receiver::Lent if wanted.keeps_borrow() => Err(MethodFault::KeepsBorrow),
            _ => Ok(found.slot),
        },
    }
}

/// As in Go, of several faulty methods the one whose name sorts first is reported.
pub(crate) fn check(interface: &'static InterfaceInfo, descriptor: &Descriptor) -> Result<(), Mismatch> {
    if (interface.id)() == (EMPTY.id)() {
        return Ok(());
    }
    let (mut method, mut bound) = (None::<(&str, MethodFault)>, None);
    interface.for_each(&mut |interface| {
        for wanted in interface.methods {
            if let Err(fault) = slot_for(wanted, descriptor)
                && method.is_none_or(|(first, _)| wanted.name < first)
            {
                method = Some((wanted.name, fault));
            }
        }
        if interface.needs_debug && descriptor.capabilities.debug.is_none() {
            bound = Some("Debug");
        }
        if interface.needs_display && descriptor.capabilities.display.is_none() {
            bound = Some("Display");
        }
    });
    match (method, bound) {
        (Some((name, fault)), _) => Err(Mismatch::Method(name, fault)),
        _ if descriptor.origin != Origin::Derived => Err(Mismatch::NotDerived),
        (None, Some(bound)) => Err(Mismatch::Bound(bound)),
        (None, None) => Ok(()),
    }
}

/// The run-time twin of `Upcast`, apart from the auto traits.
pub(crate) fn can_upcast(from: &'static InterfaceInfo, to: &'static InterfaceInfo) -> bool {
    let is_declared = |wanted: &Entry| {
        from.method(wanted.name).is_some_and(|found| {
            let selection = Selection::Method(found, found.receiver);
            (wanted.optional || !found.optional) && fit(wanted, selection, false, true).is_ok()
        })
    };
    let lacks = |wanted: &'static InterfaceInfo| {
        !wanted.methods.iter().all(is_declared)
            || wanted.needs_debug && !from.any(|it| it.needs_debug)
            || wanted.needs_display && !from.any(|it| it.needs_display)
            || wanted.lists_types && !from.any(|it| (it.id)() == (wanted.id)())
    };
    !to.any(lacks)
}

/// Each slot of the interface's vtable, with the interface that declares it.
fn requirements(interface: &'static InterfaceInfo) -> Vec<(&'static InterfaceInfo, &'static Entry)> {
    let mut all = Vec::new();
    interface.for_each(&mut |declarer| all.extend(declarer.methods.iter().map(|method| (declarer, method))));
    all
}

/// Equal itabs are made once, so that no chain of conversions keeps making new cache keys.
fn intern(descriptor: &'static Descriptor, interface: &InterfaceInfo, slots: &[Slot]) -> ItabRef {
    static ITABS: Cache = Cache::new();
    let digest =
        slots.iter().fold(slots.len(), |digest, slot| digest.wrapping_mul(0x0100_0193) ^ slot.0.addr());
    let mut key = Key { first: ptr::from_ref(descriptor).addr(), second: digest };
    loop {
        let itab =
            ItabRef(ITABS.get_or_insert(key, || ItabRef::leak(descriptor, interface, slots).0.cast()).cast());
        if itab.slots() == slots && (itab.header().interface)() == (interface.id)() {
            return itab;
        }
        key.second = key.second.wrapping_add(1);
    }
}

fn link(interface: &'static InterfaceInfo, descriptor: &'static Descriptor) -> Option<ItabRef> {
    check(interface, descriptor).ok()?;
    let slots = requirements(interface).into_iter().map(|(_, wanted)| slot_for(wanted, descriptor).ok());
    Some(intern(descriptor, interface, &slots.collect::<Option<Vec<_>>>()?))
}

/// Stands for a miss in a cache. No itab has an odd address.
pub(super) const MISS: NonNull<()> = NonNull::dangling();

/// `cache` is one of `J`.
#[inline(always)]
fn look_up<J: ?Sized + Dispatch>(
    cache: &Cache,
    source: usize,
    slow: impl FnOnce(Key) -> NonNull<()>,
) -> NonNull<()> {
    let key = Key { first: source, second: if J::GENERIC { ptr::from_ref(J::INFO).addr() } else { 0 } };
    let found = if J::GENERIC { cache.get_at_home::<true>(key) } else { cache.get_at_home::<false>(key) };
    found.unwrap_or_else(|| slow(key))
}

#[inline(always)]
fn cached_link<J: ?Sized + Dispatch>(
    source: usize,
    descriptor: impl Fn() -> Option<&'static Descriptor>,
) -> Option<ItabRef> {
    #[cold]
    #[inline(never)]
    fn slow(
        cache: &Cache,
        key: Key,
        &(interface, member): &(&'static InterfaceInfo, Option<FindMember>),
        descriptor: Option<&'static Descriptor>,
    ) -> NonNull<()> {
        let find =
            |it: &'static Descriptor| member.map_or_else(|| link(interface, it), |find| find((it.id)()));
        cache.get_or_insert(key, || descriptor.and_then(find).map_or(MISS, |itab| itab.0.cast()))
    }
    let cache = &J::caches().assertions;
    let found =
        look_up::<J>(cache, source, |key| slow(cache, key, const { &(J::INFO, J::MEMBER) }, descriptor()));
    (found != MISS).then_some(ItabRef(found.cast()))
}

/// The itab for `J` of the type in `source`, if that satisfies `J`.
#[inline]
pub(crate) fn assert<J: ?Sized + Dispatch>(source: ItabRef) -> Option<ItabRef> {
    if const { J::INFO.slots == 0 } && (J::INFO.id)() == (EMPTY.id)() {
        return (!source.header().nil).then_some(source);
    }
    cached_link::<J>(source.address(), || source.descriptor())
}

/// As [`assert`], for a value that is in no interface value.
#[inline]
pub(crate) fn assert_described<J: ?Sized + Dispatch>(descriptor: &'static Descriptor) -> Option<ItabRef> {
    cached_link::<J>(ptr::from_ref(descriptor).addr(), || Some(descriptor))
}

struct Upcast {
    from: &'static InterfaceInfo,
    to: &'static InterfaceInfo,
    member: Option<FindMember>,
}

impl Upcast {
    /// Takes the slots from the source itab, so it also serves a type with a hand-written impl.
    fn link(&self, source: ItabRef) -> Option<ItabRef> {
        let descriptor = source.descriptor()?;
        if let Some(find) = self.member {
            return Some(find((descriptor.id)()).expect("the source is closed to members of the target"));
        }
        let have = requirements(self.from);
        let slot = |(declarer, wanted): (&InterfaceInfo, &Entry)| {
            let is_alike = |method: &Entry| {
                (method.name, method.consumes()) == (wanted.name, wanted.consumes())
                    && (method.signature)() == (wanted.signature)()
            };
            let is_another = |from: &InterfaceInfo| (from.id)() != (declarer.id)();
            let candidates = have.iter().zip(source.slots()).filter(|((_, method), _)| is_alike(method));
            let ((from, method), slot) = candidates
                .min_by_key(|((from, method), _)| (is_another(from), method.optional))
                .expect("the compiler checked that the source declares the method");
            // The source's slot may run the source's default body, where the target has its own.
            let ask_the_type = method.optional && is_another(from) && check(from, descriptor).is_ok();
            if ask_the_type { slot_for(method, descriptor).unwrap_or(*slot) } else { *slot }
        };
        Some(intern(descriptor, self.to, &requirements(self.to).into_iter().map(slot).collect::<Vec<_>>()))
    }
}

/// The itab for `J` of the type in `source`, which is an itab for `I`. `I` must satisfy `J`.
#[inline]
pub(crate) fn upcast<I: ?Sized + Dispatch, J: ?Sized + Dispatch>(source: ItabRef) -> ItabRef {
    #[cold]
    #[inline(never)]
    fn slow(cache: &Cache, key: Key, upcast: &Upcast, source: ItabRef, nil: ItabRef) -> NonNull<()> {
        cache.get_or_insert(key, || upcast.link(source).unwrap_or(nil).0.cast())
    }
    // Any itab serves an open interface without methods.
    if const { J::INFO.slots == 0 && !J::INFO.closed } || TypeId::of::<I>() == TypeId::of::<J>() {
        return source;
    }
    // An itab with slots is for one interface only, so `I` need not be part of the key.
    let (cache, upcast) =
        (&J::caches().upcasts, const { &Upcast { from: I::INFO, to: J::INFO, member: J::MEMBER } });
    ItabRef(look_up::<J>(cache, source.address(), |key| slow(cache, key, upcast, source, nil::<J>())).cast())
}

/// The filled slot of a `&self` method in `itab`, which is one for `interface`. Of several, it is the
/// one that a struct would promote.
pub(crate) fn shared_slot(
    interface: &'static InterfaceInfo,
    itab: ItabRef,
    name: &str,
    signature: TypeId,
) -> Option<Slot> {
    let (mut slots, mut found) = (itab.slots().iter(), None::<(&Entry, Slot)>);
    interface.for_each(&mut |declarer| {
        for (method, slot) in declarer.methods.iter().zip(&mut slots) {
            let fits = method.name == name
                && (method.signature)() == signature
                && method.receiver == Receiver::Shared;
            if fits && !slot.is_empty() && found.is_none_or(|(first, _)| first.optional && !method.optional) {
                found = Some((method, *slot));
            }
        }
    });
    found.map(|(_, slot)| slot)
}
