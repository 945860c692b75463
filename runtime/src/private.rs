//! All that generated code uses. None of it is public API.

pub use crate::descriptor::Descriptor;
pub use crate::descriptor::Implements;
pub use crate::descriptor::capability::Capabilities;
pub use crate::descriptor::fields::{field_type, probe_fields, probed, probed_element, sniff_place};
pub use crate::descriptor::probe::{Probe, ProbeFallback, SniffFallback, sniff};
pub use crate::descriptor::serialization::Serialize;
#[cfg(feature = "serde")]
pub use crate::descriptor::serialization::{Claim, StandIn, undeclared};
pub use crate::descriptor::structure::{Enum, Field, Structure, Variant, nth_field};
pub use crate::errors::cause::{CauseFallback, StdErrorFallback};
pub use crate::errors::errorf::{Known, draft};
pub use crate::errors::hold::{FlattenFallback, Hold, HoldWrapped, TakenFallback};
pub use crate::fmt::check::check_format;
pub use crate::fmt::operand::{OperandFallback, Sniffed, TextFallback};
pub use crate::fmt::printf::{sprint, sprintf, sprintln};
pub use crate::itab::ItabRef;
pub use crate::itab::constant::{Itab, Keeps, Recipe};
pub use crate::itab::declaration::{
    AgreesWith, Caches, Declaration, Dispatch, EmbeddedVTables, InterfaceInfo, Nominal, Nominally, NotEmpty,
    Requirement, Structural, Structurally, Super, SuperVTables, Supers, embedded_in, is_std_trait,
};
pub use crate::itab::methods::{ImplOf, InterfaceTable, agrees_with_itself};
pub use crate::itab::storage::Storage;
pub use crate::method_set::block::{
    Block, BlockTable, BlockWithoutPart, ByHighDigit, ByLowDigit, Entries, Identity, IfPresent, Listed,
    ListsPart, Method, Shared, Unexposed, Unique, WithoutBlock, lists_part,
};
pub use crate::method_set::forward::{FieldIsPrivate, Forwards, PromotedCall, forward};
pub use crate::method_set::name::letter::*;
pub use crate::method_set::name::{D0, D1, D2, D3, D4, D5, D6, D7, No, Yes};
pub use crate::method_set::path::{FieldAt, IntoField, Path};
pub use crate::method_set::promotion::Resolve;
pub use crate::method_set::signature::{Returns, SharedThis, SignatureAt, Signatures, This, UniqueThis};
pub use crate::method_set::source::{Admits, Bare, BlockOf, Derived, Embed, MethodSet, Source};
pub use crate::method_set::table::{Code, Entry, Slot};
pub use crate::method_set::thunk::Via;
pub use crate::method_set::verdict::{
    AgreementTest, AmbiguityTest, Callable, Declared, Passes, PresenceTest, ReceiverTest, SameTypeTest,
    SignatureTest, Summarise,
};
pub use crate::reflect::call::{Argument, owned_text};
pub use crate::type_id::erased_type_id;
pub use crate::value::any::StoreFallback;
pub use crate::value::contract::{breach, holds};
pub use crate::value::handle::{Call, Handle, required};
pub use crate::value::satisfy::KnowsStdTraits;
pub use crate::value::site::{Case, SwitchSite};
pub use crate::value::switch::{
    Anonymous, Arm, ArmFallback, Reborrow, narrow, no_case, possible_case, subject, unnarrowed,
    without_default,
};
pub use crate::value::target::ToInterface;
pub use crate::{__require_serde as require_serde, __undeclared_serialize as undeclared_serialize};
pub use crate::{Any, Element, Iface, Interface, Mut, Ref, Target, any};
#[cfg(feature = "std")]
pub use crate::{fmt::printf::print, io::fprintf::ByMutableReference, io::fprintf::WriteFallback};
pub use goiface_macros::{mark_wrapped, type_switch};
