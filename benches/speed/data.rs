//! The input, which `go/twin.go` makes in the same way.

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub enum Order {
    /// 1,024 values of one type.
    One,
    /// 1,024 mixed, few enough for a branch predictor to learn.
    Short,
    /// 65,536 mixed.
    Long,
}

pub const ORDERS: [Order; 3] = [Order::One, Order::Short, Order::Long];

#[derive(Clone, Copy)]
pub struct Item {
    pub kind: usize,
    pub x: f64,
    pub y: f64,
}

impl Order {
    pub fn len(self) -> usize {
        if self == Self::Long { 65_536 } else { 1024 }
    }

    pub fn items(self, kinds: usize) -> Vec<Item> {
        let mut state = 1_u64;
        let mut next = || {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            (state >> 33) as usize
        };
        let item = |_| {
            let (kind, x, y) = (next() % kinds, next() % 1000 + 1, next() % 1000 + 1);
            Item { kind: if self == Self::One { 0 } else { kind }, x: x as f64, y: y as f64 }
        };
        std::hint::black_box((0..self.len()).map(item).collect())
    }
}

/// One pass over the input. It gives a checksum, which all contenders must share.
pub type Pass = Box<dyn FnMut() -> u64>;

/// Sums the bits of `work` over values that the optimiser cannot see into.
pub fn pass<T: 'static>(values: Vec<T>, work: impl Fn(&T) -> f64 + 'static) -> Pass {
    Box::new(move || {
        std::hint::black_box(&values).iter().fold(0, |sum, value| sum.wrapping_add(work(value).to_bits()))
    })
}
