use goiface::fmt::{errorf, sprint, sprintf};
use goiface::prelude::*;
use goiface::reflect::deep_equal;
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

#[test]
fn arbitrary_formats_neither_panic_nor_grow_without_bound() {
    let alphabet: Vec<char> = "%%%%%vTsqdboOxXcUteEfFgGpw+-# 0019.*[]é\u{1F600}\0".chars().collect();
    let list = vec![any!(1.5), any!('x'), any!(Some(Rc::new(3))), any!(HashMap::from([(1, "a")]))];
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..20_000 {
        let format: String = (0..rng.usize(..12)).map(|_| *rng.choice(&alphabet).unwrap()).collect();
        let text = sprintf!(
            format,
            rng.i8(..),
            f64::from_bits(rng.u64(..)),
            "é",
            list,
            Any::nil(),
            u128::MAX,
            i128::MIN
        );
        let largest_number =
            format.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).max();
        assert!(
            text.len() <= 4000 + 20 * largest_number.unwrap_or(0).min(1_000_000),
            "{format:?} gave {} bytes",
            text.len()
        );
        assert!(text.starts_with(format.split('%').next().unwrap()), "{format:?} lost its text");
    }
}

#[test]
fn a_width_or_precision_above_a_million_is_refused() {
    assert_eq!(sprintf!("%1000000d", 1).len(), 1_000_000);
    assert_eq!(sprintf!("%.1000000f %.1000000e", 0.5, 0.5).len(), 2 * 1_000_002 + 1 + 4);
    assert_eq!(sprintf!(String::from("%1000001d"), 1), "%!(NOVERB)%!(EXTRA i32=1)");
    assert_eq!(sprintf!("%*d", 1_000_001, 1), "%!(BADWIDTH)1");
    assert_eq!(sprintf!("%.*d", u128::MAX, 1), "%!(BADPREC)1");
    assert_eq!(sprintf!("%*d", i128::MIN, 1), "%!(BADWIDTH)1");
}

#[test]
fn text_in_an_argument_is_never_a_format() {
    assert_eq!(sprintf!("%s %v", "%d%!", vec!["%s"]), "%d%! [%s]");
    assert_eq!(errorf!("%w", goiface::errors::new("100%d")).to_string(), "100%d");
    assert_eq!(sprint!("%v", 1), "%v1");
}

#[derive(Implements)]
struct Ring {
    id: u8,
    next: RefCell<Option<Rc<Ring>>>,
}

fn ring(ids: &[u8]) -> Vec<Rc<Ring>> {
    let nodes: Vec<_> = ids.iter().map(|&id| Rc::new(Ring { id, next: RefCell::new(None) })).collect();
    for (node, next) in nodes.iter().zip(nodes.iter().cycle().skip(1)) {
        node.next.replace(Some(next.clone()));
    }
    nodes
}

#[derive(Implements)]
struct Knot(u8, [&'static Knot; 2]);
static KNOT: Knot = Knot(1, [&KNOT, &KNOT]);

#[test]
fn cycles_end() {
    let (a, b, c) = (ring(&[1, 2]), ring(&[1, 2, 1, 2]), ring(&[1, 2, 3]));
    assert_eq!(sprintf!("%v", a[0]), format!("&{{1 {:p}}}", a[1]));
    assert!(sprintf!("%#v", a[0]).contains("<cycle>"));
    assert!(deep_equal(&a[0], &b[0]) && !deep_equal(&a[0], &c[0]));
    assert_eq!(sprintf!("%v", KNOT), "{1 [{1 <cycle>} {1 <cycle>}]}");
    assert!(deep_equal(&KNOT, &Knot(1, [&KNOT, &KNOT])));
    [a, b, c].iter().flatten().for_each(|node| drop(node.next.take()));
}

#[test]
fn a_busy_cell_is_reported() {
    let cell = RefCell::new(1);
    let guard = cell.borrow_mut();
    assert_eq!(sprintf!("%v", cell), "<borrowed>");
    drop(guard);
    assert_eq!(sprintf!("%v", cell), "1");
}

#[test]
fn depth_does_not_overflow_the_stack() {
    const DEPTH: usize = 30_000;
    let nest = |core: i32| (0..DEPTH).fold(any!(core), |inner, _| any!(vec![inner]));
    let values = [nest(1), nest(1), nest(2)];
    let expected = "[".repeat(DEPTH) + "1" + &"]".repeat(DEPTH);
    assert!(sprintf!("%v", values[0]) == expected && format!("{:?}", values[0]) == expected);
    assert!(deep_equal(&values[0], &values[1]) && !deep_equal(&values[0], &values[2]));
    // Dropping recurses, as it does for any nested Rust value.
    for mut value in values {
        while let Ok(mut list) = value.assert_into::<Vec<Any>>() {
            value = list.remove(0);
        }
    }
}
