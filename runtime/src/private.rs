//! All that generated code uses. None of it is public API. A trait that the macros implement is
//! `#[doc(hidden)]`, which hides its impls from a user's docs at less cost than an attribute on each.

pub use crate::__impl_for_every_derived_type_that_has_the_methods as impl_for_every_derived_type_that_has_the_methods;
pub use crate::ask::arms::{CaseFallback, MembersFallback, OfAny, OfNil, Token};
pub use crate::ask::cast::narrow;
pub use crate::ask::site::{Case, SwitchSite};
pub use crate::ask::switch::{
    Anonymous, Arm, ArmFallback, TypeSwitch, exhaust, no_case, nothing, possible_case, subject, unmatched,
    unnarrowed,
};
pub use crate::ask::traits::Impl;
pub use crate::descriptor::Descriptor;
pub use crate::descriptor::Implements;
pub use crate::descriptor::capability::Capabilities;
pub use crate::descriptor::erased::{distance, probe_fields};
pub use crate::descriptor::fields::{IsElement, field, sniff_place};
pub use crate::descriptor::interface::{InterfaceInfo, add_slots};
pub use crate::descriptor::probe::{Absent, Confirmed, Probe, ProbeFallback, SniffFallback, Subject, sniff};
pub use crate::descriptor::serialization::Serialize;
#[cfg(feature = "serde")]
pub use crate::descriptor::serialization::{Claim, StandIn, undeclared};
pub use crate::descriptor::sizedness::Evaluates;
pub use crate::descriptor::structure::{Enum, Field, Structure, Variant, nth_field};
pub use crate::descriptor::vtable::Listed;
pub use crate::errors::AnyError;
pub use crate::errors::cause::{CauseFallback, StdErrorFallback};
pub use crate::errors::errorf::{Known, draft};
pub use crate::errors::hold::{FlattenFallback, Hold, HoldWrapped, TakenFallback};
pub use crate::fmt::check::check_format;
pub use crate::fmt::operand::{OperandFallback, Sniffed, TextFallback};
pub use crate::fmt::printf::{sprint, sprintf, sprintln};
pub use crate::future::{AsyncCall, HasAsyncMethods, Starter, Taking, paired, starter};
pub use crate::interface::closed::{HasMembers, Visitor, call_member};
pub use crate::interface::contract::{breach, holds};
pub use crate::interface::handle::{Call, Handle};
pub use crate::interface::target::ToInterface;
pub use crate::itab::agreement::{Agreement, agrees_with_itself};
pub use crate::itab::constant::Linked;
pub use crate::itab::declaration::{
    Caches, Declaration, Declares, Dispatch, EmbeddedVTables, FindMember, Fit, ImplOf, Nominal, NotEmpty,
    Structural, Super, Supers, is_std_trait,
};
pub use crate::itab::embeddable::{
    AnswerFallback, AnyArgument, Asked, Constant, HasArgument, Holding, IsInterface, IsType, Question,
};
pub use crate::itab::header::ItabRef;
pub use crate::itab::members::{
    At, Closed, Left as InLeft, Lists, Member, Open, Position, Right as InRight, Unlisted, is_closed,
    member_index,
};
pub use crate::itab::methods::InterfaceTable;
pub use crate::itab::storage::Storage;
pub use crate::method_set::borrow::{Elided, Explicit};
pub use crate::method_set::by_value::{copy, count, give, give_box, take};
pub use crate::method_set::entry::erased_type_id;
pub use crate::method_set::entry::{
    AsyncThis, Code, Eliding, Entries, Entry, Index, Returns, SharedThis, Spelled, This, UniqueThis,
    asynchronous, index::*, shared, taking, unexposed, unique, via, watched, with_code::*,
};
pub use crate::method_set::flag::{IfPresent, Keep, KeepUnchecked, Known as Once, No, Yes};
pub use crate::method_set::forward::{Forwards, PromotedCall, forward};
pub use crate::method_set::forward_generic::{EmbedsParameter, TrialFallback, trial};
pub use crate::method_set::hiding::Embedded;
pub use crate::method_set::lacking::{BlocksOf, HasBlock, HasPart, MeetsBounds, NamesPart};
pub use crate::method_set::name::{Name, Tail, Text, digit::*};
pub use crate::method_set::path::{FieldAt, IntoField, Path, fail};
pub use crate::method_set::receiver::{
    ByValue, Consuming, InArc, InRc, Local, Other, Receiver, Right, Shared, Unique,
};
pub use crate::method_set::search::{ByFirst, BySecond, Find, Method, Unexposed};
pub use crate::method_set::source::{
    Block, BlockWithoutPart, Derived, DerivesImplements, Embed, ListsPart, MethodSet,
    OnlyOneBlockMayLackAPart, OnlyOneBlockPerPart, Own, Source, lists_part,
};
pub use crate::method_set::table::BlockTable;
pub use crate::method_set::verdict::{
    Consumes, Declared, HasMethods, HasSignature, IsPresent, IsUnambiguous, Passes, Receives, Releases, Sends,
};
pub use crate::pointer::advice::Key;
pub use crate::reflect::arguments::{Argument, Called, CheckFallback, never, owned_text};
pub use crate::reflect::gate::{GateFallback, gate};
pub use crate::satisfy::closed::{find_member, inherited_members, member_itab};
pub use crate::value::any::StoreFallback;
pub use crate::value::consume::{give_held, handle_of, never_owned};
pub use crate::value::object::{SharedObject, UniqueObject};
pub use crate::{__require_serde as require_serde, __undeclared_serialize as undeclared_serialize};
pub use crate::{Any, Element, Iface, Interface, Mut, Ref, Target, any};
#[cfg(feature = "std")]
pub use crate::{fmt::printf::print, io::fprintf::ByMutableReference, io::fprintf::WriteFallback};
pub use alloc::boxed::Box;
pub use alloc::rc::Rc;
pub use alloc::sync::Arc;
pub use core::any::TypeId;
pub use core::assert;
pub use core::fmt::Arguments;
pub use core::marker::Sized;
pub use core::mem::{offset_of, transmute};
pub use goiface_macros::{Deferred, mark_wrapped, name_each, type_switch};

pub mod unless_derived {
    pub use goiface_macros::add_derive as implements;
}

/// What a macro suspects these names to mean. Without std, another type fills in for a missing one.
pub mod known {
    pub use crate::Ptr;
    pub use alloc::collections::{BTreeMap, VecDeque};
    pub use alloc::{boxed::Box, rc::Rc, sync::Arc, vec::Vec};
    pub use core::{option::Option, result::Result};
    #[cfg(not(feature = "std"))]
    pub use {crate::Ptr as SyncPtr, alloc::collections::BTreeMap as HashMap};
    #[cfg(feature = "std")]
    pub use {crate::SyncPtr, std::collections::HashMap};
}
