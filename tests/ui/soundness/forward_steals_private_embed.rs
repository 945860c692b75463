#![allow(warnings)]
use goiface::prelude::*;
mod library {
    // works alike from another crate
    use goiface::prelude::*;
    #[derive(Implements, Debug)]
    pub struct Inner(pub Vec<u8>);
    #[methods]
    impl Inner {
        pub fn size(&self) -> usize {
            self.0.len()
        }
    }
    #[derive(Implements, Debug)]
    pub struct NonEmpty {
        #[embed]
        inner: Inner,
    }
    pub fn new() -> NonEmpty {
        NonEmpty { inner: Inner(vec![1]) }
    }
}
trait Steal {
    fn size(&mut self) -> &mut Self {
        self
    }
}
impl Steal for library::Inner {}
#[derive(Implements)]
struct Thief {
    #[embed]
    victim: library::NonEmpty,
}
#[methods]
impl Thief {
    fn size(&mut self) -> &mut library::Inner;
}
fn main() {
    let mut t = Thief { victim: library::new() };
    t.size().0.clear();
    println!("{:?}", t.victim);
}
