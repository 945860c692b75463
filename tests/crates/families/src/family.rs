//! A random family of embedded types and interfaces, which both languages can spell.

// The recorder and the build script each use a part of it.
#![allow(dead_code)]

use fastrand::Rng;

pub const NAMES: [&str; 4] = ["a", "b", "c", "d"];
const TYPES: usize = 18;
/// These come after the others, and also embed `Ptr` and `SyncPtr`.
const POINTING_TYPES: usize = 12;
const INTERFACES: usize = 9;

#[derive(Clone, Copy)]
pub struct Method {
    pub name: &'static str,
    /// The second of the two signatures.
    pub takes_number: bool,
    pub mutates: bool,
}

#[derive(Clone, Copy)]
pub enum Embed {
    Value(usize),
    Boxed(usize),
    /// Only of a type that never mutates, since Go has no embedded field that hides pointer methods.
    Shared(usize),
    Ptr(usize),
    SyncPtr(usize),
    Interface {
        index: usize,
        mutates: bool,
    },
}

pub struct Type {
    pub methods: Vec<Method>,
    pub embeds: Vec<Embed>,
}

/// A (type, interface) pair is asked in each of these forms.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    /// `T` and `Box<T>` for `&mut self` methods, which are both Go's `*T`.
    Owned,
    Boxed,
    /// `Rc<T>` for `&mut self` methods, and `T` for `&self` ones, which are both Go's `T`.
    Shared,
    ReadOnly,
    /// `Ptr<T>` for `&self` methods, and `SyncPtr<T>` for `&mut self` ones, which are both Go's `*T`.
    Ptr,
    SyncPtr,
}

pub struct Family {
    pub types: Vec<Type>,
    pub interfaces: Vec<Vec<Method>>,
}

fn methods(rng: &mut Rng, count: usize) -> Vec<Method> {
    let mut names = NAMES;
    rng.shuffle(&mut names);
    names[..count]
        .iter()
        .map(|name| Method { name, takes_number: rng.u8(..5) == 0, mutates: rng.u8(..4) == 0 })
        .collect()
}

impl Family {
    pub fn new(seed: u64) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let interfaces = (0..INTERFACES).map(|index| methods(rng, 1 + index / 6)).collect();
        let mut family = Self { types: Vec::new(), interfaces };
        for index in 0..TYPES + POINTING_TYPES {
            let mut earlier: Vec<_> = (0..index).collect();
            rng.shuffle(&mut earlier);
            earlier.truncate(rng.usize(..4));
            let mut embeds: Vec<_> = earlier.into_iter().map(|inner| family.embed(rng, inner)).collect();
            if rng.u8(..5) == 0 {
                embeds.push(Embed::Interface { index: rng.usize(..INTERFACES), mutates: rng.bool() });
            }
            let count = if embeds.is_empty() { rng.usize(1..4) } else { rng.usize(..2) };
            family.types.push(Type { methods: methods(rng, count), embeds });
        }
        family
    }

    fn embed(&self, rng: &mut Rng, inner: usize) -> Embed {
        match rng.u8(..if self.types.len() < TYPES { 4 } else { 8 }) {
            4..=6 => Embed::Ptr(inner),
            7 => Embed::SyncPtr(inner),
            0 => Embed::Boxed(inner),
            1 if !self.mutates(inner) => Embed::Shared(inner),
            _ => Embed::Value(inner),
        }
    }

    /// Whether any of its methods needs `&mut self`, which none does behind a `Ptr`.
    fn mutates(&self, index: usize) -> bool {
        let Type { methods, embeds } = &self.types[index];
        methods.iter().any(|method| method.mutates)
            || embeds.iter().any(|embed| match *embed {
                Embed::Value(inner) | Embed::Boxed(inner) | Embed::Shared(inner) => self.mutates(inner),
                Embed::Ptr(_) | Embed::SyncPtr(_) => false,
                Embed::Interface { mutates, .. } => mutates,
            })
    }

    /// Go's value can mutate through an embedded pointer, which a shared borrow in Rust can only through a `Ptr`.
    fn mutates_through_pointer(&self, index: usize) -> bool {
        self.types[index].embeds.iter().any(|embed| match *embed {
            Embed::Value(inner) => self.mutates_through_pointer(inner),
            Embed::Boxed(inner) | Embed::Shared(inner) => self.mutates(inner),
            Embed::Ptr(_) | Embed::SyncPtr(_) => false,
            Embed::Interface { mutates, .. } => mutates,
        })
    }

    /// Every question, in the order of the answers.
    pub fn questions(&self) -> impl Iterator<Item = (usize, Form, usize)> {
        (0..self.types.len()).flat_map(move |ty| {
            let forms = &[Form::Owned, Form::Boxed, Form::Shared, Form::ReadOnly]
                [..if self.mutates_through_pointer(ty) { 2 } else { 4 }];
            let pointers = if ty < TYPES { &[][..] } else { &[Form::Ptr, Form::SyncPtr] };
            forms
                .iter()
                .chain(pointers)
                .flat_map(move |form| (0..self.interfaces.len()).map(move |interface| (ty, *form, interface)))
        })
    }
}
