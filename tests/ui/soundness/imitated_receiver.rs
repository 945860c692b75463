use goiface::prelude::*;

type Arc<T> = std::rc::Rc<T>;
type Box<T> = std::rc::Rc<T>;

#[derive(Implements)]
struct Node;

#[methods]
impl Node {
    #[methods(expose)]
    fn counted(self: Arc<Self>) {}
    #[methods(expose)]
    fn lent(self: &Arc<Self>) {}
    #[methods(expose)]
    fn boxed(self: Box<Self>) {}
}

fn main() {}
