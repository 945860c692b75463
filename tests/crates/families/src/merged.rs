//! A random family of what Go cannot spell: optional methods that merge with required ones, and embedded
//! interface values that hold hand-written impls. The manual's rules give its answers.

use fastrand::Rng;

const NAMES: [&str; 3] = ["a", "b", "c"];
const INTERFACES: usize = 9;
const TYPES: usize = 14;

#[derive(Clone, Copy)]
pub struct Declaration {
    pub interface: usize,
    pub name: &'static str,
    pub optional: bool,
    /// The type `Foreign` has a body for it in its hand-written impl.
    pub handwritten: bool,
}

impl Declaration {
    pub fn default_answer(self) -> String {
        format!("default I{}.{}", self.interface, self.name)
    }

    pub fn handwritten_answer(self) -> String {
        format!("handwritten I{}.{}", self.interface, self.name)
    }
}

pub struct Interface {
    pub own: Vec<Declaration>,
    pub embedded: Vec<usize>,
    /// The methods of a derived type that satisfies it.
    pub leaf: Vec<&'static str>,
}

/// What an interface value holds, and how its itab was made.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Content {
    Opaque,
    Converted,
    Asserted,
}
pub const CONTENTS: [Content; 3] = [Content::Opaque, Content::Converted, Content::Asserted];

#[derive(Clone, Copy)]
pub enum Embed {
    Type(usize),
    Value(usize, Content),
}

pub struct Type {
    pub methods: Vec<&'static str>,
    pub embeds: Vec<Embed>,
}

pub struct Family {
    pub interfaces: Vec<Interface>,
    pub types: Vec<Type>,
}

fn some<T>(rng: &mut Rng, all: impl IntoIterator<Item = T>, at_most: usize) -> Vec<T> {
    let mut all: Vec<_> = all.into_iter().collect();
    rng.shuffle(&mut all);
    all.truncate(rng.usize(..=at_most));
    all
}

impl Family {
    pub fn new(seed: u64) -> Self {
        let (rng, mut family) =
            (&mut Rng::with_seed(seed), Self { interfaces: Vec::new(), types: Vec::new() });
        for interface in 0..INTERFACES {
            let own = some(rng, NAMES, 2).into_iter().map(|name| {
                let optional = rng.u8(..3) > 0;
                Declaration { interface, name, optional, handwritten: !optional || rng.bool() }
            });
            let (own, embedded) = (own.collect(), some(rng, 0..interface, 3));
            family.interfaces.push(Interface { own, embedded, leaf: Vec::new() });
            let is_required = |name: &str| family.selected(interface, name).is_some_and(|it| !it.optional);
            family.interfaces[interface].leaf =
                NAMES.into_iter().filter(|name| is_required(name) || rng.u8(..3) == 0).collect();
        }
        for index in 0..TYPES {
            let mut embeds = vec![Embed::Value(rng.usize(..INTERFACES), CONTENTS[rng.usize(..5) % 4 % 3])];
            embeds.extend(some(rng, 0..index, 1).into_iter().map(Embed::Type));
            family.types.push(Type { methods: some(rng, NAMES, index % 2), embeds });
        }
        family
    }

    /// Each declaration in the interface: its own, and then those that it embeds, in order.
    pub fn declarations(&self, interface: usize) -> Vec<Declaration> {
        let Interface { own, embedded, .. } = &self.interfaces[interface];
        own.iter().copied().chain(embedded.iter().flat_map(|inner| self.declarations(*inner))).collect()
    }

    /// The first required declaration of the name, or else the first.
    fn selected(&self, interface: usize, name: &str) -> Option<Declaration> {
        let all = self.declarations(interface);
        let named = || all.iter().copied().filter(|it| it.name == name);
        named().find(|it| !it.optional).or_else(|| named().next())
    }

    /// What a value of the interface answers when it is called as `method`.
    fn call(&self, interface: usize, content: Content, method: Declaration) -> String {
        match content {
            Content::Opaque if method.handwritten => method.handwritten_answer(),
            Content::Converted | Content::Asserted
                if self.interfaces[interface].leaf.contains(&method.name) =>
            {
                format!("Leaf{interface}.{}", method.name)
            }
            _ => method.default_answer(),
        }
    }

    /// The depth and the answer of each method of this name in the type, hidden ones too.
    fn candidates(&self, ty: usize, name: &str) -> Vec<(usize, String)> {
        let Type { methods, embeds } = &self.types[ty];
        let promoted = embeds.iter().flat_map(|embed| match *embed {
            Embed::Type(inner) => self.candidates(inner, name),
            Embed::Value(interface, content) => Vec::from_iter(
                self.selected(interface, name).map(|it| (0, self.call(interface, content, it))),
            ),
        });
        let own = methods.contains(&name).then(|| (0, format!("T{ty}.{name}")));
        own.into_iter().chain(promoted.map(|(depth, answer)| (depth + 1, answer))).collect()
    }

    /// The answers to each declaration of the interface, if the type satisfies it.
    pub fn answers(&self, ty: usize, interface: usize) -> Option<Vec<String>> {
        let answer = |method: Declaration| {
            let mut candidates = self.candidates(ty, method.name);
            candidates.sort();
            match &candidates[..] {
                [] => method.optional.then(|| method.default_answer()),
                [(first, _), (second, _), ..] if first == second => None,
                [(_, answer), ..] => Some(answer.clone()),
            }
        };
        self.declarations(interface).into_iter().map(answer).collect()
    }

    /// The answers after an upcast, if that compiles. Only the source knows an opaque value's methods.
    pub fn upcast_answers(&self, from: usize, content: Content, to: usize) -> Option<Vec<String>> {
        let answer = |wanted: Declaration| {
            let selected = self.selected(from, wanted.name).filter(|it| wanted.optional || !it.optional)?;
            let is_embedded = self.declarations(from).iter().any(|it| it.interface == wanted.interface);
            Some(self.call(
                from,
                content,
                if content == Content::Opaque && !is_embedded { selected } else { wanted },
            ))
        };
        self.declarations(to).into_iter().map(answer).collect()
    }
}
