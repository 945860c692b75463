//! The printing macros. They are exported under hidden names so that only `fmt` shows them.

/// Formats into a `String`. See the [module](crate::fmt) for the verbs.
///
/// ```
/// assert_eq!(goiface::fmt::sprintf!("%-4s|%03d", "ab", 7), "ab  |007");
/// ```
///
/// A literal format with an unknown verb or the wrong number of arguments does not compile:
///
/// ```compile_fail,E0080
/// goiface::fmt::sprintf!("%d and %d", 1);
/// ```
#[doc(hidden, alias = "Sprintf")]
#[macro_export]
macro_rules! __sprintf {
    (crate = $path:path, $($rest:tt)*) => { $crate::__sprintf!($($rest)*) };
    ($format:literal $(, $argument:expr)* $(,)?) => {{
        $crate::__check_format!(false, $format $(, $argument)*);
        $crate::__with_operands!(sprintf($format,) $($argument),*)
    }};
    ($format:expr $(, $argument:expr)* $(,)?) => {
        match ::core::convert::AsRef::<::core::primitive::str>::as_ref(&$format) {
            __goiface_format => $crate::__with_operands!(sprintf(__goiface_format,) $($argument),*),
        }
    };
}

/// Formats each argument as `%v`, with a space between two of which neither is a string.
///
/// ```
/// assert_eq!(goiface::fmt::sprint!("at ", 1, 2), "at 1 2");
/// ```
#[doc(hidden, alias = "Sprint")]
#[macro_export]
macro_rules! __sprint {
    (crate = $path:path, $($rest:tt)*) => { $crate::__sprint!($($rest)*) };
    ($($argument:expr),* $(,)?) => { $crate::__with_operands!(sprint() $($argument),*) };
}

/// Formats each argument as `%v`, with spaces between them and a newline at the end.
///
/// ```
/// assert_eq!(goiface::fmt::sprintln!("at", 1, [2, 3]), "at 1 [2 3]\n");
/// ```
#[doc(hidden, alias = "Sprintln")]
#[macro_export]
macro_rules! __sprintln {
    (crate = $path:path, $($rest:tt)*) => { $crate::__sprintln!($($rest)*) };
    ($($argument:expr),* $(,)?) => { $crate::__with_operands!(sprintln() $($argument),*) };
}

/// As [`sprintf!`](crate::fmt::sprintf), to standard output.
///
/// ```
/// goiface::fmt::printf!("%d%%\n", 100);
/// ```
#[cfg(feature = "std")]
#[doc(hidden, alias = "Printf")]
#[macro_export]
macro_rules! __printf {
    ($($input:tt)*) => { $crate::__private::print(&$crate::__sprintf!($($input)*)) };
}

/// As [`sprint!`](crate::fmt::sprint), to standard output: Go's `Print`.
///
/// ```
/// goiface::fmt::printv!("total: ", 3, "\n");
/// ```
#[cfg(feature = "std")]
#[doc(hidden, alias = "Print")]
#[macro_export]
macro_rules! __printv {
    ($($input:tt)*) => { $crate::__private::print(&$crate::__sprint!($($input)*)) };
}

/// As [`sprintln!`](crate::fmt::sprintln), to standard output: Go's `Println`.
///
/// ```
/// goiface::fmt::printvln!("total:", 3);
/// ```
#[cfg(feature = "std")]
#[doc(hidden, alias = "Println")]
#[macro_export]
macro_rules! __printvln {
    ($($input:tt)*) => { $crate::__private::print(&$crate::__sprintln!($($input)*)) };
}

/// As [`sprintf!`](crate::fmt::sprintf), to an [`io::Writer`](crate::io::Writer) or a
/// [`std::io::Write`]. It gives the number of bytes, as an [`std::io::Result`].
///
/// ```
/// let mut bytes = Vec::new();
/// assert_eq!(goiface::fmt::fprintf!(bytes, "%x", "go").unwrap(), 4);
/// assert_eq!(bytes, b"676f");
/// ```
#[cfg(feature = "std")]
#[doc(hidden, alias = "Fprintf")]
#[macro_export]
macro_rules! __fprintf {
    (crate = $path:path, $($rest:tt)*) => { $crate::__fprintf!($($rest)*) };
    ($writer:expr, $($rest:tt)*) => { $crate::__write_text!($writer, $crate::__sprintf!($($rest)*)) };
}

/// As [`sprint!`](crate::fmt::sprint), to a writer as in [`fprintf!`](crate::fmt::fprintf).
///
/// ```
/// let mut bytes = Vec::new();
/// goiface::fmt::fprint!(bytes, "at ", 1, 2).unwrap();
/// assert_eq!(bytes, b"at 1 2");
/// ```
#[cfg(feature = "std")]
#[doc(hidden, alias = "Fprint")]
#[macro_export]
macro_rules! __fprint {
    (crate = $path:path, $($rest:tt)*) => { $crate::__fprint!($($rest)*) };
    ($writer:expr $(, $($rest:tt)*)?) => { $crate::__write_text!($writer, $crate::__sprint!($($($rest)*)?)) };
}

/// As [`sprintln!`](crate::fmt::sprintln), to a writer as in [`fprintf!`](crate::fmt::fprintf).
///
/// ```
/// let mut bytes = Vec::new();
/// goiface::fmt::fprintln!(bytes, "at", 1).unwrap();
/// goiface::fmt::fprintln!(bytes).unwrap();
/// assert_eq!(bytes, b"at 1\n\n");
/// ```
#[cfg(feature = "std")]
#[doc(hidden, alias = "Fprintln")]
#[macro_export]
macro_rules! __fprintln {
    (crate = $path:path, $($rest:tt)*) => { $crate::__fprintln!($($rest)*) };
    ($writer:expr $(, $($rest:tt)*)?) => {
        $crate::__write_text!($writer, $crate::__sprintln!($($($rest)*)?))
    };
}

#[cfg(feature = "std")]
#[doc(hidden)]
#[macro_export]
macro_rules! __write_text {
    ($writer:expr, $text:expr) => {{
        use $crate::__private::{ByMutableReference as _, WriteFallback as _};
        let __goiface_text = $text;
        match $writer.__goiface_by_mutable_reference() {
            __goiface_writer => $crate::__private::sniff(&*__goiface_writer)
                .__goiface_write(__goiface_writer, &__goiface_text),
        }
    }};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __check_format {
    (@unit $argument:expr) => { () };
    ($wraps:literal, $format:literal $(, $argument:expr)*) => {
        const _: () = if let ::core::option::Option::Some(__goiface_fault) = $crate::__private::check_format(
            $format,
            <[()]>::len(&[$($crate::__check_format!(@unit $argument)),*]),
            $wraps,
        ) {
            ::core::panic!("{}", __goiface_fault.text())
        };
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __with_operands {
    // All arguments come before any operand, which is not `Send` and so must not meet an `.await`.
    (@named { $function:ident($($first:tt)*) } $($name:ident { $argument:expr })*) => {{
        use $crate::__private::{OperandFallback as _, SniffFallback as _, TextFallback as _};
        match ($(&$argument,)*) {
            ($($name,)*) => $crate::__private::$function($($first)* &[$(&$crate::__operand!(*$name)),*]),
        }
    }};
    ($function:ident $first:tt $($argument:expr),*) => {
        $crate::__private::name_each!({ $crate::__with_operands } { $function $first } $({ $argument })*)
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __operand {
    ($argument:expr) => {
        match &&$argument {
            __goiface_value => {
                let (__goiface_sniff, __goiface_reference) =
                    ($crate::__private::sniff(*__goiface_value), $crate::__private::sniff(__goiface_value));
                let __goiface_target = __goiface_sniff.__goiface_target(*__goiface_value);
                let __goiface_texts = $crate::__private::sniff(__goiface_target);
                $crate::__private::Sniffed {
                    value: __goiface_sniff.__goiface_view(
                        __goiface_value,
                        (__goiface_reference.__goiface_debug(), __goiface_reference.__goiface_display()),
                    ),
                    target: __goiface_target,
                    error: __goiface_texts.__goiface_error(),
                    string: __goiface_texts.__goiface_string(),
                    reflected: __goiface_texts.__goiface_reflected(),
                }
            }
        }
    };
}
