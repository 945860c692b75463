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
