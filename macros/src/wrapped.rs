//! Marks the arguments of `errorf!` that a `%w` takes, since only those may be moved.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use std::collections::BTreeSet;
use syn::LitStr;

/// The indexes of the arguments of each `%w`. The runtime refuses a malformed format, so any answer
/// serves there.
fn wrapped_indexes(format: &str) -> BTreeSet<usize> {
    let (mut wrapped, mut next, mut chars) = (BTreeSet::new(), 0_usize, format.chars());
    while chars.any(|c| c == '%') {
        while let Some(c) = chars.next().filter(|c| *c != '%') {
            if c == '[' {
                let index: String = chars.by_ref().take_while(|c| *c != ']').collect();
                next = index.parse().map_or(next, |index: usize| index.saturating_sub(1));
            }
            wrapped.extend((c == 'w').then_some(next));
            next = next.saturating_add(usize::from(c == '*' || c.is_alphabetic()));
            if c.is_alphabetic() {
                break;
            }
        }
    }
    wrapped
}

/// Turns `{ macro path } { format } { argument }..` into a call of that macro.
pub fn expand(input: TokenStream) -> TokenStream {
    let mut parts = input.into_iter().map(|part| match part {
        TokenTree::Group(group) => group.stream(),
        other => other.into(),
    });
    let (path, format) = (parts.next(), parts.next().unwrap_or_default());
    let wrapped =
        wrapped_indexes(&syn::parse2(format.clone()).map_or(String::new(), |it: LitStr| it.value()));
    let arguments = parts.enumerate().map(|(index, argument)| {
        if wrapped.contains(&index) { quote!(wrapped #argument,) } else { quote!(other #argument,) }
    });
    quote!(#path!(@hold #format; []; #(#arguments)*))
}

#[cfg(test)]
mod tests {
    use super::wrapped_indexes;

    #[test]
    fn flags_stars_and_indexes_move_the_argument_as_in_go() {
        let cases: [(&str, &[usize]); 6] = [
            ("w %v w", &[]),
            ("%d%% %w %%w %+w", &[1, 2]),
            ("%-*.*f %08.3w", &[3]),
            ("%[3]w %[1]v %w", &[1, 2]),
            ("%[2]*[1]w %w", &[0, 1]),
            ("%[99999999999999999999999]w %[", &[0]),
        ];
        for (format, expected) in cases {
            assert_eq!(Vec::from_iter(wrapped_indexes(format)), expected, "{format}");
        }
    }
}
