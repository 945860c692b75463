//! A ticket machine: values that print themselves, and errors that wrap each other.

use goiface::errors::{self, AnyError};
use goiface::fmt::{errorf, printf, sprintf};
use goiface::prelude::*;
use std::sync::LazyLock;

#[derive(Implements, Clone, Copy, PartialEq)]
struct Cents(u32);

#[methods]
impl Cents {
    // Go: func (c Cents) String() string. It makes `Cents` a `Stringer`.
    fn string(&self) -> String {
        sprintf!("$%d.%02d", self.0 / 100, self.0 % 100)
    }
}

// Go: var ErrSoldOut = errors.New("sold out")
static SOLD_OUT: LazyLock<AnyError> = LazyLock::new(|| errors::new("sold out"));

// `Clone` and `PartialEq` let an error be copied and compared, as Go's are by themselves.
#[derive(Implements, Clone, PartialEq)]
struct TooLittle {
    missing: Cents,
}

#[methods]
impl TooLittle {
    // Go: func (e TooLittle) Error() string
    fn error(&self) -> String {
        sprintf!("%v short", self.missing)
    }
}

fn buy(show: &str, paid: &str) -> Result<Cents, AnyError> {
    // Any std error can come in. `?` also carries an `AnyError` out into anyhow or `Box<dyn Error>`.
    let paid: u32 = paid.parse().map_err(errors::from_std)?;
    match (show, paid.checked_sub(250)) {
        ("opera", _) => Err(errorf!("buy %q: %w", show, SOLD_OUT)),
        (_, None) => Err(errorf!("buy %q: %w", show, TooLittle { missing: Cents(250 - paid) })),
        (_, Some(change)) => Ok(Cents(change)),
    }
}

fn main() {
    printf!("prices: %v, or in cents %[1]d\n", [Cents(250), Cents(1999)]);

    for (show, paid) in [("film", "300"), ("opera", "300"), ("film", "100"), ("film", "a button")] {
        match buy(show, paid) {
            Ok(change) => printf!("your change is %v\n", change),
            // Go: errors.Is(err, ErrSoldOut)
            Err(error) if errors::is(&error, &SOLD_OUT) => println!("{error}; try tomorrow"),
            // Go: errors.As(err, &tooLittle)
            Err(error) => match errors::find::<TooLittle>(&error) {
                Some(too_little) => printf!("%v; insert %v\n", error, too_little.missing),
                None => println!("{error}"),
            },
        }
    }
}
