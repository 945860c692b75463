use goiface::fmt::sprint;
use goiface::prelude::*;
use goiface::reflect::deep_equal;

type AnyNode = Iface<dyn Node>;

#[interface]
trait Node {
    fn next(&self) -> AnyNode;
    fn prev(&self) -> AnyNode;
    fn set_next(&self, n: AnyNode);
    fn set_prev(&self, n: AnyNode);
}
#[interface]
trait Doubler {
    fn double(&self);
}
#[interface]
trait List {
    fn front(&self) -> AnyNode;
    fn back(&self) -> AnyNode;
    fn len(&self) -> usize;
    fn insert_after(&self, at: AnyNode, n: AnyNode);
    fn remove(&self, n: AnyNode);
}

#[derive(Implements, Default)]
struct Links {
    next: AnyNode,
    prev: AnyNode,
}
#[derive(Implements)]
struct Number {
    #[embed]
    links: Links,
    n: i32,
}
#[derive(Implements)]
struct Word {
    #[embed]
    links: Links,
    text: String,
}
#[derive(Implements, Default)]
struct Chain {
    front: AnyNode,
    back: AnyNode,
    count: usize,
}

#[methods]
impl Links {
    fn next(&self) -> AnyNode {
        self.next.clone()
    }
    fn prev(&self) -> AnyNode {
        self.prev.clone()
    }
    fn set_next(&mut self, n: AnyNode) {
        self.next = n;
    }
    fn set_prev(&mut self, n: AnyNode) {
        self.prev = n;
    }
}
#[methods]
impl Number {
    fn double(&mut self) {
        self.n *= 2;
    }
    fn string(&self) -> String {
        sprint!("#", self.n)
    }
}
#[methods]
impl Word {
    fn string(&self) -> String {
        self.text.clone()
    }
}
#[methods]
impl Chain {
    fn front(&self) -> AnyNode {
        self.front.clone()
    }
    fn back(&self) -> AnyNode {
        self.back.clone()
    }
    fn len(&self) -> usize {
        self.count
    }
    fn join(&mut self, left: AnyNode, right: AnyNode) {
        if left.is_nil() { self.front = right.clone() } else { left.set_next(right.clone()) }
        if right.is_nil() { self.back = left } else { right.set_prev(left) }
    }
    fn insert_after(&mut self, at: AnyNode, n: AnyNode) {
        let following = if at.is_nil() { self.front.clone() } else { at.next() };
        self.join(at, n.clone());
        self.join(n, following);
        self.count += 1;
    }
    fn remove(&mut self, n: AnyNode) {
        self.join(n.prev(), n.next());
        n.set_prev(Iface::nil());
        n.set_next(Iface::nil());
        self.count -= 1;
    }
}

fn number(n: i32) -> Ptr<Number> {
    Ptr::new(Number { links: Links::default(), n })
}

fn word(text: &str) -> Ptr<Word> {
    Ptr::new(Word { links: Links::default(), text: text.into() })
}

fn walk(from: AnyNode, step: fn(&AnyNode) -> AnyNode) -> Vec<AnyNode> {
    let unless_nil = |n: AnyNode| (!n.is_nil()).then_some(n);
    std::iter::successors(unless_nil(from), |n| unless_nil(step(n))).collect()
}

fn show(label: &str, l: &impl List) {
    sayf!("%s: %v %v %d\n", label, walk(l.front(), Node::next), walk(l.back(), Node::prev), l.len());
}

fn build(nodes: Vec<AnyNode>) -> Iface<dyn List> {
    let l: Iface<dyn List> = Ptr::new(Chain::default()).into();
    for n in nodes {
        l.insert_after(l.back(), n);
    }
    l
}

pub fn main() {
    let (one, and, two) = (number(1), word("and"), number(2));
    show("empty", &build(vec![]));
    let list = build(vec![one.clone().into(), and.clone().into(), two.clone().into()]);
    show("built", &list);
    list.insert_after(Iface::nil(), word("first").into());
    list.insert_after(and.clone().into(), number(7).into());
    show("inserted", &list);
    say!("there and back:", one.next().prev() == one, one.next() == two, two.next().is_nil());

    for n in walk(list.front(), Node::next) {
        if let Ok(d) = n.assert::<dyn Doubler>() {
            d.double();
        }
    }
    say!("doubled in place:", one.borrow().n, two.borrow().n);
    for n in walk(list.front(), Node::next) {
        type_switch!(v = &n {
            Ptr<Word> => v.borrow_mut().text += "!",
            Ptr<Number> if v.borrow().n > 10 => list.remove(n.clone()),
        });
    }
    show("switched", &list);

    let alias = list.clone();
    alias.remove(two.clone().into());
    alias.insert_after(Iface::nil(), two.into());
    show("moved through an alias", &list);
    list.remove(and.clone().into());
    say!("removed node:", and, and.next(), and.prev().is_nil());

    let pair = |n| build(vec![number(n).into(), word("x").into()]);
    say!("deep equal with cycles:", deep_equal(&pair(1), &pair(1)), deep_equal(&pair(1), &pair(2)), pair(1) == pair(1));
    while list.len() > 0 {
        list.remove(list.back());
    }
    show("drained", &alias);
    say!("the chain itself:", list);
}
