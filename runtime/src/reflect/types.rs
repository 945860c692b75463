//! Reflection on types.

use super::error::{Cause, Outcome, ReflectError};
use crate::descriptor::Descriptor;
use crate::descriptor::interface::InterfaceInfo;
use crate::descriptor::structure::{self, Structure};
use crate::itab::declaration::Declaration;
use crate::itab::link;
use crate::method_set::receiver::Receiver;
use crate::method_set::table::Selection;
use crate::{Interface, Type};
use alloc::collections::BTreeSet;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Debug, Display, Formatter};

/// The sort of a type. A tuple struct with one field has the kind of that field, as Go's
/// `type Miles int` has.
///
/// ```
/// use goiface::{Type, reflect::Kind};
///
/// assert_eq!(Type::of::<Vec<u8>>().kind(), Kind::Sequence);
/// assert_eq!(Kind::Sequence.to_string(), "sequence");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
#[non_exhaustive]
pub enum Kind {
    /// Nil.
    Invalid,
    /// `bool`.
    Bool,
    /// `char`.
    Char,
    /// A signed integer of any width.
    Int,
    /// An unsigned integer of any width.
    Uint,
    /// `f32` or `f64`.
    Float,
    /// `String`, or a pointer to `str`.
    String,
    /// A struct or a tuple.
    Struct,
    /// An enum, or `Result`.
    Enum,
    /// A slice, an array, `Vec`, `VecDeque`, `LinkedList` or `BinaryHeap`.
    #[doc(alias = "Slice", alias = "Array")]
    Sequence,
    /// A map, or a set as a map to `()`.
    Map,
    /// A reference, `Box`, `Rc`, `Arc`, [`Ptr`](crate::Ptr) or `SyncPtr`.
    Pointer,
    /// `Option`, or a cell that is written once.
    Option,
    /// `Cell` or `RefCell`.
    Cell,
    /// An interface value inside another value.
    Interface,
    /// A type whose structure is unknown.
    Opaque,
}

impl Display for Kind {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(&alloc::format!("{self:?}").to_lowercase())
    }
}

impl Structure {
    pub(super) fn kind(&self) -> Kind {
        match self {
            Self::Opaque => Kind::Opaque,
            Self::Bool => Kind::Bool,
            Self::Char => Kind::Char,
            Self::Int => Kind::Int,
            Self::Uint => Kind::Uint,
            Self::Float => Kind::Float,
            Self::Str(_) => Kind::String,
            Self::Struct(_) | Self::Newtype(_) => Kind::Struct,
            Self::Enum(_) => Kind::Enum,
            Self::Sequence(_) => Kind::Sequence,
            Self::Map(_) => Kind::Map,
            Self::Pointer { .. } | Self::CellPointer(_) => Kind::Pointer,
            Self::Optional(_) => Kind::Option,
            Self::Cell { .. } => Kind::Cell,
            Self::Interface(_) => Kind::Interface,
        }
    }

    pub(super) fn own_fields(&self) -> &'static [structure::Field] {
        if let Self::Struct(fields) | Self::Newtype(fields) = self { fields } else { &[] }
    }
}

impl Descriptor {
    /// The type inside any number of newtypes.
    fn underlying(&'static self) -> &'static Self {
        match &self.structure {
            Structure::Newtype([only]) => only.descriptor().underlying(),
            _ => self,
        }
    }
}

/// A field of a struct or of a variant: Go's `StructField`.
///
/// ```
/// use goiface::{Type, prelude::*};
///
/// #[derive(Implements)]
/// struct User { #[tag(json = "user_name")] pub name: String }
///
/// let field = Type::of::<User>().fields().next().unwrap();
/// assert_eq!((field.name(), field.tag("json")), ("name", Some("user_name")));
/// ```
#[doc(alias = "StructField")]
#[derive(Clone)]
pub struct Field {
    field: &'static structure::Field,
    index: usize,
    /// The whole path, if that is more than `index`.
    promoted: Vec<usize>,
}

impl Field {
    pub(super) fn all(fields: &'static [structure::Field]) -> impl ExactSizeIterator<Item = Self> {
        fields.iter().enumerate().map(|(index, field)| Self { field, index, promoted: Vec::new() })
    }

    /// The name, or the position in a tuple as text.
    #[must_use]
    pub fn name(&self) -> &'static str {
        self.field.name
    }

    /// The declared type.
    #[must_use]
    pub fn ty(&self) -> Type {
        Type(self.field.descriptor())
    }

    /// The field's index, after those of the embedded fields that lead to it.
    #[doc(alias = "Index")]
    #[must_use]
    pub fn path(&self) -> &[usize] {
        if self.promoted.is_empty() { core::slice::from_ref(&self.index) } else { &self.promoted }
    }

    /// Whether it is `pub`, or belongs to a variant.
    #[doc(alias = "IsExported")]
    #[must_use]
    pub fn is_public(&self) -> bool {
        self.field.public
    }

    /// Whether it has `#[embed]`.
    #[doc(alias = "Anonymous")]
    #[must_use]
    pub fn is_embedded(&self) -> bool {
        self.field.embedded
    }

    /// The value of `#[tag(key = "value")]`.
    #[doc(alias = "Lookup")]
    #[must_use]
    pub fn tag(&self, key: &str) -> Option<&'static str> {
        self.tags().find_map(|(known, value)| (known == key).then_some(value))
    }

    /// Each key and value, in the order written.
    pub fn tags(&self) -> impl ExactSizeIterator<Item = (&'static str, &'static str)> + use<> {
        self.field.tags.iter().copied()
    }
}

impl Debug for Field {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.name(), self.ty())
    }
}

/// A variant of an enum.
///
/// ```
/// let names: Vec<_> = goiface::Type::of::<Result<u8, u8>>().variants().map(|it| it.name()).collect();
/// assert_eq!(names, ["Ok", "Err"]);
/// ```
#[derive(Clone, Copy)]
pub struct Variant {
    pub(super) variant: &'static structure::Variant,
    pub(super) index: usize,
}

impl Variant {
    /// The name, without that of the enum.
    #[must_use]
    pub fn name(&self) -> &'static str {
        self.variant.name
    }

    /// The position among the variants, which need not be the discriminant.
    #[must_use]
    pub fn index(&self) -> usize {
        self.index
    }

    /// The fields, in order.
    pub fn fields(&self) -> impl ExactSizeIterator<Item = Field> + use<> {
        Field::all(self.variant.fields)
    }
}

impl Debug for Variant {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// A method in a type's method set, own or promoted.
///
/// ```
/// let error = goiface::errors::new("lost");
/// assert_eq!(error.dynamic_type().unwrap().methods()[0].name(), "error");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Method {
    name: &'static str,
    mutates: bool,
}

impl Method {
    /// The name, without any `r#`.
    #[must_use]
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// Whether it needs `&mut self` or consumes the value, which none does behind a [`Ptr`](crate::Ptr).
    #[must_use]
    pub fn mutates(&self) -> bool {
        self.mutates
    }
}

impl Type {
    /// The name without module paths, as the type displays.
    #[must_use]
    pub fn name(self) -> String {
        self.to_string()
    }

    /// The sort of the type.
    #[must_use]
    pub fn kind(self) -> Kind {
        self.0.underlying().structure.kind()
    }

    /// The fields of a struct or a tuple. Other types have none.
    #[doc(alias = "NumField")]
    pub fn fields(self) -> impl ExactSizeIterator<Item = Field> {
        Field::all(self.0.structure.own_fields())
    }

    /// Finds a field, also through embedded fields: the shallowest wins.
    ///
    /// # Errors
    /// If there is none, or two tie.
    #[doc(alias = "FieldByName")]
    pub fn field_by_name(self, name: &str) -> Result<Field, ReflectError> {
        let mut level = alloc::vec![(self.0, Vec::new())];
        while !level.is_empty() {
            let fields: Vec<Field> =
                level.iter().flat_map(|(owner, path)| promoted_fields(owner, path)).collect();
            let mut named = fields.iter().filter(|field| field.name() == name);
            match (named.next(), named.next()) {
                (Some(field), None) => return Ok(field.clone()),
                (Some(_), Some(_)) => return Err(Cause::AmbiguousField(self, name.into()).into()),
                (None, _) => {}
            }
            let embedded = fields.into_iter().filter(Field::is_embedded);
            level = embedded.map(|field| (behind_pointer(field.ty().0), field.promoted)).collect();
        }
        Err(Cause::NoField(self, name.into()).into())
    }

    /// The variants of an enum. Other types have none.
    pub fn variants(self) -> impl ExactSizeIterator<Item = Variant> {
        let variants =
            if let Structure::Enum(it) = &self.0.underlying().structure { it.variants } else { &[] };
        variants.iter().enumerate().map(|(index, variant)| Variant { variant, index })
    }

    /// The element type of a sequence, a map, a pointer, an option or a cell.
    ///
    /// # Errors
    /// For any other kind.
    pub fn elem(self) -> Result<Self, ReflectError> {
        match &self.0.underlying().structure {
            Structure::Sequence(it) => Ok(Self((it.element)())),
            Structure::Map(it) => Ok(Self((it.element)())),
            Structure::Pointer { to, .. } | Structure::Optional(to) => Ok(Self((to.element)())),
            Structure::Cell { element, .. } => Ok(Self(element())),
            Structure::CellPointer(it) => Ok(Self((it.element)())),
            _ => self.wrong_kind("elem"),
        }
    }

    /// The key type of a map.
    ///
    /// # Errors
    /// For any other kind.
    pub fn key(self) -> Result<Self, ReflectError> {
        if let Structure::Map(it) = &self.0.underlying().structure {
            Ok(Self((it.key)()))
        } else {
            self.wrong_kind("key")
        }
    }

    /// The method set, sorted by name. That of an interface value is what the interface declares.
    #[doc(alias = "NumMethod")]
    #[must_use]
    pub fn methods(self) -> Vec<Method> {
        if let Structure::Interface(it) = &self.0.structure {
            return declared_methods(it.interface);
        }
        let mut names = BTreeSet::new();
        self.0.methods.for_each_name(&mut |name| _ = names.insert(name));
        let method = |name| match self.0.methods.select(name) {
            Selection::Method(_, receiver @ (Receiver::Shared | Receiver::Unique)) => {
                Some(Method { name, mutates: receiver == Receiver::Unique })
            }
            Selection::Method(_, Receiver::Copied) => Some(Method { name, mutates: false }),
            Selection::Method(_, Receiver::Consuming | Receiver::Uncopied) => {
                let (is_promoted, _) = self.0.methods.select_consuming(name);
                (!is_promoted && self.0.owns_receiver()).then_some(Method { name, mutates: true })
            }
            Selection::Method(entry, Receiver::Lent) if !entry.keeps_borrow() => {
                Some(Method { name, mutates: false })
            }
            _ => None,
        };
        names.into_iter().filter_map(method).collect()
    }

    /// Whether an assertion to the interface `I` finds its methods. For an interface value's type, it is
    /// whether that upcasts to `I`. Auto traits such as `Send` are not known at run time, and do not count.
    ///
    /// ```
    /// assert!(!goiface::Type::of::<i32>().implements::<dyn goiface::fmt::Stringer>());
    /// ```
    #[must_use]
    pub fn implements<I: ?Sized + Interface>(self) -> bool {
        match &self.0.structure {
            Structure::Interface(it) => link::can_upcast(it.interface, I::Base::INFO),
            _ => link::assert_described::<I::Base>(self.0).is_some(),
        }
    }

    fn wrong_kind<T>(self, operation: &'static str) -> Outcome<T> {
        Err(Cause::WrongKind { operation, kind: self.kind() }.into())
    }
}

fn declared_methods(interface: &'static InterfaceInfo) -> Vec<Method> {
    let declared = interface.all_methods().into_iter();
    let mut methods: Vec<_> =
        declared.map(|it| Method { name: it.name, mutates: it.mutates() || it.consumes() }).collect();
    methods.sort_by_key(Method::name);
    methods.dedup();
    methods
}

fn promoted_fields<'a>(owner: &'static Descriptor, path: &'a [usize]) -> impl Iterator<Item = Field> + 'a {
    Type(owner).fields().map(move |field| Field { promoted: [path, &[field.index]].concat(), ..field })
}

fn behind_pointer(descriptor: &'static Descriptor) -> &'static Descriptor {
    match &descriptor.structure {
        Structure::Pointer { to, .. } => (to.element)(),
        Structure::CellPointer(it) => (it.element)(),
        _ => descriptor,
    }
}
