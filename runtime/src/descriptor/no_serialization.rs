//! What generated code needs of `serialization` without the feature `serde`.

/// Lets `std(Serialize)` give the one error of `require_serde!`.
pub trait Serialize {}
impl<T: ?Sized> Serialize for T {}

#[doc(hidden)]
#[macro_export]
macro_rules! __undeclared_serialize {
    ($($as_if:tt)*) => {
        ::core::option::Option::None
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __require_serde {
    () => {
        ::core::compile_error!("`std(Serialize)` needs goiface's feature `serde`; turn it on in Cargo.toml");
    };
}
