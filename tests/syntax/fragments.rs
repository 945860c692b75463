use goiface::prelude::*;

macro_rules! family {
    ($(#[$meta:meta])* $vis:vis $name:ident, $ty:ty, $inner:ty, $interface:path, $method:ident -> $output:ty, $this:ident $body:block) => {
        $(#[$meta])*
        #[derive(Implements)]
        #[implements($interface)]
        $vis struct $name($vis u8, #[embed] $vis $inner);

        #[methods]
        impl $ty {
            $vis fn $method(&$this, _: &str) -> $output $body
            $vis fn len(&self) -> usize;
        }
    };
}

macro_rules! declare {
    ($name:ident: $parent:path, $life:lifetime, $condition:expr, $argument:ident, $($item:tt)*) => {
        #[interface]
        trait $name: $parent {
            #[requires($condition)]
            fn echo<$life>(&self, $argument: &$life str) -> &$life str { $argument }
            $($item)*
        }
    };
}

macro_rules! text {
    () => {
        &str
    };
}

macro_rules! switch {
    ($subject:expr, $binding:ident, $($ty:ty => $body:expr),*) => { type_switch!($binding = $subject { $($ty => $body,)* _ => 0 }) };
}

declare!(Sample: goiface::Empty, 'a, !word.is_empty(), word, fn head(&self, unused: &str) -> text!(););
family!(#[derive(Debug)] pub(crate) Line, Line, String, Sample, head -> &str, self { &self.1[..self.0.into()] });

#[test]
fn any_part_may_arrive_as_a_fragment() {
    let line = any!(Line(2, "abc".into()));
    assert_eq!(
        switch!(&line, v, u8 => 1, &'static str => v.len(), dyn Sample => v.head("").len() + v.echo("x").len()),
        3
    );
    assert_eq!(line.assert::<Line>().unwrap().len(), 3);
}

facade::greeter!(Porter);

#[test]
fn a_facade_can_pass_its_own_path() {
    assert_eq!(facade::Greeter::greet(&Porter), "Porter");
}

#[test]
fn a_contract_sees_a_parameter_that_it_names_in_another_way() {
    macro_rules! declare {
        ($($method:tt)*) => {
            #[interface]
            trait Digits { $($method)* }
        };
    }
    declare! {
        #[requires(format!("{n}").len() == 1 && x == 1)]
        fn sum(&self, n: u8, r#x: u8) -> u8 { n + x }
    }
    #[derive(Implements)]
    struct Plain;
    assert_eq!(Plain.sum(2, 1), 3);
}

/// With `1 + 2` for `$sum`, each `$sum * 2` is 6.
macro_rules! doubling {
    ($sum:expr, $debug:ty) => {
        #[derive(Implements)]
        struct Bytes<const N: usize>([u8; N]);

        #[methods]
        impl Bytes<{ $sum * 2 }> {
            fn bytes(&self) -> [u8; $sum * 2] {
                self.0
            }

            #[methods(skip)]
            fn skipped(&self) -> usize {
                $sum * 2
            }

            #[cfg(test)]
            fn show(&self, value: &$debug) -> String {
                format!("{value:?}")
            }
        }

        #[derive(Implements)]
        #[implements(Counted<{ $sum * 2 }>, traits(AsRef<[u8; $sum * 2]>))]
        struct Outer(#[embed] Bytes<{ $sum * 2 }>);

        #[methods]
        impl Outer {
            fn bytes(&self) -> [u8; $sum * 2];
        }

        impl AsRef<[u8; 6]> for Outer {
            fn as_ref(&self) -> &[u8; 6] {
                &self.0.0
            }
        }

        #[interface]
        trait Counted<const N: usize> {
            fn bytes(&self) -> [u8; N];
            fn show(&self, value: &$debug) -> String;

            #[requires(given == $sum * 2)]
            #[ensures(|result| *result == 6 + $sum * 2)]
            fn plus(&self, given: usize) -> usize {
                given + $sum * 2
            }
        }

        #[interface(types(Bytes<{ $sum * 2 }>))]
        trait Closed {
            fn bytes(&self) -> [u8; $sum * 2];
        }

        #[interface]
        fn total(value: &has! { fn bytes(&self) -> [u8; $sum * 2]; }) -> usize {
            value.bytes().len() + $sum * 2
        }

        fn switched() -> (usize, usize) {
            let by_type = type_switch!(any!(Bytes([0; 6])) { Bytes<{ $sum * 2 }> => $sum * 2, _ => 0 });
            (by_type, type_switch!(v = any!(6) { i32 if *v == $sum * 2 => 1, _ => 0 }))
        }
    };
}

doubling!(1 + 2, dyn std::fmt::Debug + Send);

#[test]
fn a_fragment_stays_in_one_piece_wherever_it_stands() {
    let outer = any!(Outer(Bytes([1; 6])));
    let counted = outer.assert::<dyn Counted<6>>().unwrap();
    assert_eq!((counted.bytes(), counted.plus(6), counted.show(&1)), ([1; 6], 12, "1".into()));
    assert_eq!(Iface::as_trait::<dyn AsRef<[u8; 6]>>(&outer).unwrap().as_ref(), &[1; 6]);
    assert_eq!(Iface::<dyn Closed>::new(Bytes([2; 6])).bytes(), [2; 6]);
    assert_eq!((Bytes([0; 6]).skipped(), total(&Bytes([0; 6])), switched()), (6, 12, (6, 1)));
}

/// Passes the fragment to a macro that evaluates its use with a switch and without one.
macro_rules! binds_as_in_rust {
    (($($matcher:tt)*) = ($($fragment:tt)*) in $($usage:tt)*) => {{
        macro_rules! compare {
            ($($matcher)*) => { assert_eq!(type_switch!(any!(0) { _ => $($usage)* }), $($usage)*) };
        }
        compare!($($fragment)*)
    }};
}

#[derive(PartialEq)]
struct Point {
    x: i32,
}

struct Hook {
    call: fn() -> i32,
}

#[test]
fn a_fragment_binds_as_in_plain_rust() {
    let (hook, origin) = (Hook { call: || 1 }, Point { x: 0 });
    binds_as_in_rust!(($e:expr) = (1 + 2) in 10 - $e);
    binds_as_in_rust!(($e:expr) = (origin.x == 0 || origin.x == 1) in !$e);
    binds_as_in_rust!(($e:literal) = (-2_i32) in $e.pow(2));
    binds_as_in_rust!(($e:expr) = (0..3) in $e.count());
    binds_as_in_rust!(($e:expr) = (hook.call) in $e());
    binds_as_in_rust!(($e:expr) = (Point { x: 0 }) in if $e == origin { 1 } else { 2 });
    binds_as_in_rust!(($t:ty) = (usize) in 1_u8 as $t << 9);
}

#[test]
fn a_statement_stays_a_statement() {
    macro_rules! after {
        ($statement:stmt, $result:expr) => { type_switch!(any!(0) { _ => { $statement; $result } }) };
    }
    assert_eq!(after!(let x = 1, x + 1), 2);
}
