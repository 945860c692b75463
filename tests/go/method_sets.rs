use goiface::fmt::sprintf;
use goiface::prelude::*;

#[interface]
trait Totaler {
    fn total(&self) -> i32;
}
#[interface]
trait Adder {
    fn add(&self, n: i32) -> i32;
}
#[interface]
trait Ledger: Totaler + Adder {}
#[interface]
trait Previewer {
    fn preview(&self, n: i32) -> i32;
}

#[derive(Implements, Clone, Copy)]
struct Purse(i32);
#[derive(Implements)]
struct Ticks(i32);
#[derive(Implements)]
struct Wallet(Purse);

#[methods]
impl Purse {
    fn total(&self) -> i32 {
        self.0
    }
    fn preview(&self, n: i32) -> i32 {
        self.0 + n
    }
    fn add(&mut self, n: i32) -> i32 {
        self.0 += n;
        self.0
    }
}
#[methods]
impl Ticks {
    fn total(&self) -> i32 {
        self.0
    }
    fn add(&mut self, n: i32) -> i32 {
        self.0 += n;
        self.0
    }
}

fn methods_of(x: Any) -> String {
    let (total, add) = (x.assert::<dyn Totaler>().is_ok(), x.assert::<dyn Adder>().is_ok());
    sprintf!("Totaler=%t Adder=%t Ledger=%t", total, add, x.assert::<dyn Ledger>().is_ok())
}

fn deposit(a: &impl Adder, amounts: &[i32]) {
    for n in amounts {
        a.add(*n);
    }
}

/// Go's method value `x.Total`, which keeps its own copy of the receiver.
fn bind_total(receiver: Iface<dyn Totaler>) -> impl Fn() -> i32 {
    move || receiver.total()
}

pub fn main() {
    say!("struct value:", methods_of(any!(Purse(0))));
    say!("struct pointer:", methods_of(any!(Ptr::new(Purse(0)))));
    say!("named int value:", methods_of(any!(Ticks(0))));
    say!("named int pointer:", methods_of(any!(Ptr::new(Ticks(0)))));
    say!("type defined from another:", methods_of(any!(Ptr::new(Wallet(Purse(0))))));
    say!("pointer to pointer:", methods_of(any!(Ptr::new(Ptr::new(Purse(0))))));

    let ledger = Iface::<dyn Ledger>::new(Ptr::new(Purse(10)));
    deposit(&ledger, &[1, 2, 3]);
    say!("mutation through the interface:", ledger.total());
    ledger.assert::<Ptr<Purse>>().unwrap().borrow_mut().0 *= 2;
    say!("mutation through an assertion:", ledger.total());
    say!("value method on pointer, result:", ledger.assert::<dyn Previewer>().unwrap().preview(100));
    say!("value method on pointer, after:", ledger.total());
    let previewer: Iface<dyn Previewer> = Purse(5).into();
    say!("value method twice:", previewer.preview(1), previewer.preview(1));

    let ledgers: [Iface<dyn Ledger>; 2] = [Ptr::new(Purse(1)).into(), Ptr::new(Ticks(0)).into()];
    for l in &ledgers {
        l.add(7);
    }
    say!("mutation in a slice:", ledgers[0].total(), ledgers[1].total());

    let purse = Ptr::new(Purse(1));
    let snapshot: Iface<dyn Totaler> = (*purse.borrow()).into();
    purse.add(4);
    say!("pointer method on a variable:", purse.total());
    say!("interface holds a snapshot:", snapshot.total());

    let early = bind_total((*purse.borrow()).into());
    let late = |p: &dyn Totaler| p.total();
    purse.add(10);
    say!("method value bound early:", early());
    say!("closure reads late:", late(&purse));

    let pointer = Ptr::new(Purse(50));
    let copied = bind_total((*pointer.borrow()).into());
    pointer.add(1);
    say!("value method bound through a pointer:", copied(), pointer.total());

    let mut totaler: Iface<dyn Totaler> = Purse(3).into();
    let from_interface = bind_total(totaler);
    totaler = Ticks(99).into();
    say!("bound before reassignment:", from_interface(), totaler.total());

    let adder = Ptr::new(Purse(100));
    let add = move |n| adder.add(n);
    add(1);
    say!("bound pointer method keeps state:", add(1));

    let (value_expr, pointer_expr, lifted_expr) = (<Purse as Previewer>::preview, <Ptr<Purse> as Adder>::add, <Ptr<Purse> as Totaler>::total);
    let target = Ptr::new(Purse(20));
    say!("expression on the value type:", value_expr(&target.borrow(), 2));
    say!("expression on the pointer type:", pointer_expr(&target, 3));
    say!("value method as a pointer expression:", lifted_expr(&target));
    let dynamic = TotalerVTable::total::<dyn Totaler>;
    say!("expression on the interface:", dynamic(Ref::from(&Purse(8))), dynamic(Ref::from(&Ticks(9))));
}
