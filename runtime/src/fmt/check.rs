//! Checks a literal format at compile time.

use super::directive::{Count, Parser, Subject};

/// A message built without allocating.
pub struct Fault {
    bytes: [u8; 160],
    len: usize,
}

impl Fault {
    /// `before`, the verb and `after`.
    const fn new(before: &str, verb: Option<char>, after: &str) -> Self {
        let mut fault = Self { bytes: [0; 160], len: 0 };
        fault.push(before);
        if let Some(verb) = verb {
            fault.push(verb.encode_utf8(&mut [0; 4]));
        }
        fault.push(after);
        fault
    }

    const fn push(&mut self, text: &str) {
        self.bytes.split_at_mut(self.len).1.split_at_mut(text.len()).0.copy_from_slice(text.as_bytes());
        self.len += text.len();
    }

    pub const fn text(&self) -> &str {
        match str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => unreachable!(),
        }
    }
}

const fn is_known(verb: char) -> bool {
    matches!(
        verb,
        'v' | 'T' | 's' | 'q' | 'd' | 'b' | 'o' | 'O' | 'x' | 'X' | 'c' | 'U' | 't' | 'p' | 'w' | '%'
    ) || matches!(verb, 'e' | 'E' | 'f' | 'F' | 'g' | 'G')
}

/// The first fault of the format, for this number of arguments. `wraps` allows `%w`.
pub const fn check_format(format: &str, arguments: usize, wraps: bool) -> Option<Fault> {
    let mut parser = Parser::new(format, arguments);
    parser.text();
    while let Some(directive) = parser.directive() {
        let verb = directive.spec.verb;
        let star_is_missing = matches!(directive.width, Count::Argument(index) if index >= arguments)
            || matches!(directive.precision, Count::Argument(index) if index >= arguments);
        let (before, after) = match directive.subject {
            Subject::NoVerb => {
                let message = "a `%` has no verb, or a number above 1000000; write `%%` for a percent sign";
                return Some(Fault::new(message, None, ""));
            }
            _ if !is_known(verb) => ("unknown verb `%", "`; `%v` prints any value, and `%%` a percent sign"),
            _ if verb == 'w' && !wraps => ("`%", "` works only in `errorf!`; use `%v`"),
            Subject::BadIndex => (
                "the index of `%",
                "` names no argument; indexes start at 1, and stand right before a verb or `*`",
            ),
            Subject::Missing => ("no argument is left for `%", "`; add one"),
            _ if star_is_missing => ("no argument is left for the `*` of `%", "`; add one"),
            Subject::Argument(_) | Subject::Percent => {
                parser.text();
                continue;
            }
        };
        return Some(Fault::new(before, Some(verb), after));
    }
    if parser.first_extra() < arguments {
        return Some(Fault::new(
            "there are more arguments than verbs; add a `%v`, or remove an argument",
            None,
            "",
        ));
    }
    None
}
