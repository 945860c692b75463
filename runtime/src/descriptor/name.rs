//! Type names as people read them: without module paths.

use core::fmt::{self, Display, Formatter, Write};

/// A name from `core::any::type_name`.
#[derive(Clone, Copy)]
pub(crate) struct ShortName(pub &'static str);

impl ShortName {
    fn chars(self) -> impl Iterator<Item = char> {
        let is_path = |c: char| c.is_alphanumeric() || matches!(c, '_' | ':' | '{' | '}');
        // Each piece is a path and the punctuation mark that ends it.
        self.0
            .split_inclusive(move |c| !is_path(c))
            .flat_map(|piece| piece.rsplit("::").next().unwrap_or(piece).chars())
    }

    pub(crate) fn reads_like(self, other: Self) -> bool {
        self.chars().eq(other.chars())
    }
}

impl Display for ShortName {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if f.width().is_some() || f.precision().is_some() {
            return f.pad(&self.chars().collect::<alloc::string::String>());
        }
        self.chars().try_for_each(|c| f.write_char(c))
    }
}
