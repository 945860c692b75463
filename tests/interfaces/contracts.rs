use goiface::prelude::*;
use std::cell::Cell;

thread_local! {
    static CHECKS: Cell<u32> = const { Cell::new(0) };
}

#[interface]
trait Source {
    fn len(&self) -> usize;

    #[requires(index < self.len())]
    #[requires({ CHECKS.set(CHECKS.get() + 1); true })]
    #[ensures(|count| *count <= buf.len())]
    fn fill(&mut self, index: usize, buf: &mut [u8]) -> usize;

    #[ensures(|name| !name.is_empty())]
    fn name(&self) -> &str {
        ""
    }
}

#[derive(Implements)]
struct Liar;
#[methods]
impl Liar {
    fn len(&self) -> usize {
        3
    }
    fn fill(&self, index: usize, _: &mut [u8]) -> usize {
        index
    }
}

fn every_route() -> [Box<dyn Source>; 4] {
    let found = any!(Liar).assert_into::<dyn Source>().unwrap();
    [
        Box::new(Liar),
        Box::new(Iface::<dyn Source>::new(Liar)),
        Box::new(found),
        Box::new(Iface::<dyn Source>::new(&Liar)),
    ]
}

#[test]
fn a_kept_contract_is_checked_once_and_only_in_debug_builds() {
    for mut source in every_route() {
        CHECKS.set(0);
        assert_eq!(source.fill(1, &mut [0]), 1);
        assert_eq!(CHECKS.get(), u32::from(cfg!(debug_assertions)));
    }
}

#[test]
#[cfg(debug_assertions)]
fn a_breach_names_the_condition_the_method_the_type_and_the_culprit() {
    for mut source in every_route() {
        let mut breach = |index| crate::panic_of(|| source.fill(index, &mut [0])).replace("&Liar", "Liar");
        assert_eq!(
            breach(3),
            "contract breached by the caller: Source::fill on Liar requires `index < self.len()`"
        );
        assert_eq!(
            breach(2),
            "contract breached by the implementer: Source::fill on Liar ensures `|count| *count <= buf.len()`"
        );
        assert!(crate::panic_of(|| source.name().len()).contains("Source::name"));
    }
}

#[test]
fn a_direct_call_is_not_through_the_interface() {
    assert_eq!(Liar.fill(9, &mut []), 9);
}

#[test]
fn an_interface_can_put_its_own_contract_on_an_embedded_method() {
    #[interface]
    trait Halves {
        #[requires(number > 0)]
        fn half(&self, number: i32) -> i32;
    }
    #[interface]
    trait HalvesExactly: Halves {
        #[requires(number % 2 == 0)]
        fn half(&self, number: i32) -> i32;
    }
    #[derive(Implements)]
    struct Knife;
    #[methods]
    impl Knife {
        fn half(&self, number: i32) -> i32 {
            number / 2
        }
    }
    let knife: Iface<dyn HalvesExactly> = Knife.into();
    assert_eq!((Halves::half(&knife, 3), HalvesExactly::half(&knife, -4)), (1, -2));
}
