//! Asks the compiler about a type, and a closure about its panic.

/// The compiler's answer: whether the type implements the trait.
macro_rules! implements {
    ($ty:ty: $($bound:tt)*) => {{
        struct Probe<T: ?Sized>(std::marker::PhantomData<T>);
        #[allow(dead_code)]
        trait Fallback {
            const HOLDS: bool = false;
        }
        impl<T: ?Sized> Fallback for Probe<T> {}
        #[allow(dead_code)]
        impl<T: ?Sized + $($bound)*> Probe<T> {
            const HOLDS: bool = true;
        }
        std::hint::black_box(<Probe<$ty>>::HOLDS)
    }};
}

pub fn panic_of<T>(action: impl FnOnce() -> T) -> String {
    let payload = std::panic::catch_unwind(std::panic::AssertUnwindSafe(action)).err().expect("a panic");
    match payload.downcast::<String>() {
        Ok(formatted) => *formatted,
        Err(other) => other.downcast::<&str>().expect("a message").to_string(),
    }
}
