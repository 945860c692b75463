//! Types that know no interface.

#![forbid(unsafe_code)]

use goiface::prelude::*;

#[derive(Implements, Clone, Debug, PartialEq)]
pub struct Rect(pub f64, pub f64);

#[methods]
impl Rect {
    pub fn area(&self) -> f64 {
        self.0 * self.1
    }

    pub fn label(&self) -> &str {
        "rect"
    }

    pub fn scale(&mut self, by: f64) {
        *self = Self(self.scaled(self.0, by), self.scaled(self.1, by));
    }

    #[methods(skip)]
    fn scaled(&self, side: f64, by: f64) -> f64 {
        side * by
    }

    #[methods(expose)]
    fn corners(&self) -> u32 {
        4
    }
}

/// Its `area` has another signature than a shape's.
#[derive(Implements)]
pub struct Tile(pub u32);

#[methods]
impl Tile {
    pub fn area(&self) -> u32 {
        self.0 * self.0
    }

    pub fn label(&self) -> &str {
        "tile"
    }
}

#[derive(Implements)]
struct Backing(f64);

#[methods]
impl Backing {
    fn area(&self) -> f64 {
        self.0
    }

    fn spare(&self) -> Backing {
        Backing(self.0)
    }
}

/// It has the `area` of a private type.
#[derive(Implements)]
pub struct Card {
    id: u8,
    #[embed]
    backing: Backing,
}

#[methods]
impl Card {
    pub fn new(area: f64) -> Self {
        Self { id: 1, backing: Backing(area) }
    }

    pub fn label(&self) -> &str {
        "card"
    }
}
