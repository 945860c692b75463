//! The sizes that the manual promises, under rustc's default recursion limit.

#![forbid(unsafe_code)]

use goiface::prelude::*;

#[interface]
trait Deepest {
    fn level_of_the_innermost_struct_under_a_rather_long_name(&mut self) -> u8;
}

#[derive(Implements, Default)]
struct Core(u8);
#[methods]
impl Core {
    fn level_of_the_innermost_struct_under_a_rather_long_name(&mut self) -> u8 {
        self.0 += 1;
        self.0
    }
}

macro_rules! nest {
    ($inner:ident) => {};
    ($inner:ident $outer:ident $($rest:ident)*) => {
        #[derive(Implements, Default)]
        struct $outer(u64, #[embed] $inner, #[embed] String);
        #[methods]
        impl $outer {
            fn level(&self) -> &str {
                stringify!($outer)
            }
        }
        nest!($outer $($rest)*);
    };
}
nest!(Core L1 L2 L3 L4 L5 L6 L7 L8 L9 L10 L11 L12 L13 L14 L15 L16);

#[test]
fn embedding_sixteen_deep() {
    let mut value: Iface<dyn Deepest> = L16::default().into();
    value.level_of_the_innermost_struct_under_a_rather_long_name();
    assert_eq!(
        any!(value)
            .assert_mut::<dyn Deepest>()
            .unwrap()
            .level_of_the_innermost_struct_under_a_rather_long_name(),
        2
    );
}

macro_rules! chain {
    ($inner:ident) => {};
    ($inner:ident $outer:ident $($rest:ident)*) => {
        #[interface]
        trait $outer: $inner {}
        chain!($outer $($rest)*);
    };
}
chain!(Deepest I1 I2 I3 I4 I5 I6 I7 I8 I9 I10 I11 I12 I13 I14 I15 I16);

#[test]
fn interfaces_sixteen_deep() {
    let value: Iface<dyn I16> = Core(4).into();
    assert_eq!(value.upcast::<dyn Deepest>().level_of_the_innermost_struct_under_a_rather_long_name(), 5);
}

macro_rules! wide {
    ($($part:ident $method:ident)*) => {
        $(
            #[derive(Implements, Default)]
            struct $part(u8);
            #[methods]
            impl $part {
                fn $method(&self) -> &str {
                    stringify!($part)
                }
            }
        )*
        #[derive(Implements, Default)]
        struct Wide($(#[embed] $part),*);
        #[interface]
        trait AllParts { $(fn $method(&self) -> &str;)* }

        #[test]
        fn sixteen_embedded_fields() {
            for value in [Wide::default().into(), any!(Wide::default()).assert_into::<dyn AllParts>().unwrap()] {
                assert_eq!([$(value.$method()),*], [$(stringify!($part)),*]);
            }
        }
    };
}
wide!(A a B b C c D d E e F f G g H h I i J j K k L l M m N n O o P p);

macro_rules! large {
    ($($method:ident)*) => {
        #[derive(Implements)]
        struct Large;
        #[methods]
        impl Large { $(fn $method(&self) -> &str { stringify!($method) })* }
        #[interface]
        trait AllMethods { $(fn $method(&self) -> &str;)* }

        #[test]
        fn two_hundred_methods() {
            for value in [Large.into(), any!(Large).assert_into::<dyn AllMethods>().unwrap()] {
                assert_eq!([$(value.$method()),*], [$(stringify!($method)),*]);
            }
        }
    };
}
large!(
    m0 m1 m2 m3 m4 m5 m6 m7 m8 m9 m10 m11 m12 m13 m14 m15 m16 m17 m18 m19
    m20 m21 m22 m23 m24 m25 m26 m27 m28 m29 m30 m31 m32 m33 m34 m35 m36 m37 m38 m39
    m40 m41 m42 m43 m44 m45 m46 m47 m48 m49 m50 m51 m52 m53 m54 m55 m56 m57 m58 m59
    m60 m61 m62 m63 m64 m65 m66 m67 m68 m69 m70 m71 m72 m73 m74 m75 m76 m77 m78 m79
    m80 m81 m82 m83 m84 m85 m86 m87 m88 m89 m90 m91 m92 m93 m94 m95 m96 m97 m98 m99
    m100 m101 m102 m103 m104 m105 m106 m107 m108 m109 m110 m111 m112 m113 m114 m115 m116 m117 m118 m119
    m120 m121 m122 m123 m124 m125 m126 m127 m128 m129 m130 m131 m132 m133 m134 m135 m136 m137 m138 m139
    m140 m141 m142 m143 m144 m145 m146 m147 m148 m149 m150 m151 m152 m153 m154 m155 m156 m157 m158 m159
    m160 m161 m162 m163 m164 m165 m166 m167 m168 m169 m170 m171 m172 m173 m174 m175 m176 m177 m178 m179
    m180 m181 m182 m183 m184 m185 m186 m187 m188 m189 m190 m191 m192 m193 m194 m195 m196 m197 m198 m199
);

#[derive(Implements)]
struct Node<const TENS: usize, const ONES: usize>;
#[methods]
impl<const TENS: usize, const ONES: usize> Node<TENS, ONES> {
    fn number(&self) -> usize {
        10 * TENS + ONES
    }
}

macro_rules! closed {
    ($($tens:literal)*) => {
        closed!(@ $($tens 0 $tens 1 $tens 2 $tens 3 $tens 4 $tens 5 $tens 6 $tens 7 $tens 8 $tens 9)*);
    };
    (@ $($tens:literal $ones:literal)*) => {
        #[interface(types($(Node<$tens, $ones>),*))]
        trait Numbered {
            fn number(&self) -> usize;
        }
        #[interface]
        trait SameTypes: Numbered {}

        #[test]
        fn two_hundred_members() {
            let values = [$(any!(Node::<$tens, $ones>)),*];
            assert_eq!(values.len(), 200);
            for (index, value) in values.iter().enumerate() {
                let member = value.assert::<dyn SameTypes>().unwrap().upcast::<dyn Numbered>();
                let arm = type_switch!(member { $(Node<$tens, $ones> => 10 * $tens + $ones,)* });
                assert_eq!((arm, member.number()), (index, index));
            }
        }
    };
}
closed!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19);

#[test]
fn bounded_wrappers_nest_twenty_three_deep() {
    #[interface]
    trait Layered {
        fn layers(&self) -> u8;
    }
    #[derive(Implements)]
    struct Core;
    #[methods]
    impl Core {
        fn layers(&self) -> u8 {
            0
        }
    }
    #[derive(Implements)]
    struct Layer<T>(T);
    #[methods]
    impl<T: Layered> Layer<T> {
        fn layers(&self) -> u8 {
            self.0.layers() + 1
        }
    }
    fn five<T>(inner: T) -> Five<T> {
        Layer(Layer(Layer(Layer(Layer(inner)))))
    }
    type Five<T> = Layer<Layer<Layer<Layer<Layer<T>>>>>;

    let onion: Iface<dyn Layered> = Layer(Layer(Layer(five(five(five(five(Core))))))).into();
    assert_eq!(onion.layers(), 23);
}
