//! Depends on goiface under another name, and re-exports it.

pub use renamed as inner;

/// Declares a type with one method, through `$crate`.
#[macro_export]
macro_rules! greeter {
    ($name:ident) => {
        #[derive($crate::inner::Implements)]
        #[implements(crate = $crate::inner)]
        struct $name;

        #[$crate::inner::methods(crate = $crate::inner)]
        impl $name {
            #[cfg(all())]
            fn greet(&self) -> &str {
                stringify!($name)
            }
        }
    };
}

#[renamed::interface(crate = renamed)]
pub trait Greeter {
    fn greet(&self) -> &str;
}

#[cfg(test)]
mod tests {
    use super::*;
    use renamed::fmt::{errorf, sprintf};
    use renamed::prelude::*;

    #[derive(Implements)]
    #[implements(crate = renamed, Greeter, parts(more))]
    struct Host(String);

    #[methods(crate = renamed, part = more)]
    impl Host {
        fn len(&self) -> usize;

        fn greet(&self) -> &str {
            &self.0
        }
    }

    #[interface(crate = "renamed")]
    fn length(value: has! { fn len(&self) -> usize; }) -> usize {
        value.len()
    }

    #[test]
    fn every_macro_works_under_another_name() {
        let host = any!(crate = renamed, Host("hi".into()));
        let text = type_switch!(crate = renamed, v = &host {
            has! { fn len(&self) -> usize; } if v.len() > 5 => String::new(),
            dyn Greeter => sprintf!(crate = renamed, "%q", v.greet()),
            _ => String::new(),
        });
        assert_eq!(errorf!("%s", text).to_string(), "\"hi\"");
        assert_eq!(length(Host("four".into())), 4);
    }
}
