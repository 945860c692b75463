#![deny(deprecated)]
use goiface::errors::AnyError;
use goiface::prelude::*;

#[derive(Implements)]
struct Declined(AnyError);

#[methods]
impl Declined {
    fn error(&self) -> String {
        "declined".into()
    }

    fn unwrap(&self) -> AnyError {
        self.0.clone()
    }
}

#[derive(Implements)]
struct NoError(AnyError);

#[methods]
impl NoError {
    fn error(cause: AnyError) -> Self {
        Self(cause)
    }

    fn unwrap(&self) -> AnyError {
        self.0.clone()
    }
}

fn main() {}
