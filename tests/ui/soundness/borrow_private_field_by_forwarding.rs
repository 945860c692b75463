use goiface::__private::{Yes, forward};
use private::Card;

mod private {
    #[derive(goiface::Implements)]
    pub struct Card(u8);

    impl Card {
        pub fn new() -> Self {
            Self(1)
        }
    }
}

fn main() {
    forward::<(), 0, (), _, _, _, _>(&Card::new(), Yes);
}
