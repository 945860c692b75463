//! A village fair: whatever has the methods can take part.

use goiface::io::Buffer;
use goiface::prelude::*;

// Go: type Greeter interface { Greet() string }
#[interface]
trait Greeter {
    fn greet(&self) -> String;
}

// A type never names the interfaces that it satisfies. `Implements` and `#[methods]` only make its
// methods known.
#[derive(Implements)]
struct Mayor {
    town: String,
}

// Go: func (m Mayor) Greet() string { .. }
#[methods]
impl Mayor {
    fn greet(&self) -> String {
        format!("Welcome to {}!", self.town)
    }
}

#[derive(Implements)]
struct Parrot;

#[methods]
impl Parrot {
    fn greet(&self) -> String {
        "Hello, hello!".into()
    }
}

// An interface is a real trait, so `impl Greeter` and `&dyn Greeter` work as ever.
fn open_the_fair(host: &impl Greeter) {
    println!("{}", host.greet());
}

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
struct Stall(f64, f64);

#[methods]
impl Stall {
    fn area(&self) -> f64 {
        self.0 * self.1
    }
}

// Go: var _ Shape = Carousel{}. This optional line reports a missing method here, not at a use.
#[derive(Implements)]
#[implements(Shape)]
struct Carousel {
    radius: f64,
}

#[methods]
impl Carousel {
    fn area(&self) -> f64 {
        std::f64::consts::PI * self.radius * self.radius
    }
}

// The consumer defines the interface. `Buffer` is another crate's type, and has never heard of it.
#[interface]
trait Poster {
    fn bytes(&self) -> &[u8];
}

fn main() {
    open_the_fair(&Mayor { town: "Elmford".into() });
    open_the_fair(&Parrot);

    // Go: plots := []Shape{Stall{2, 3}, Carousel{4}}
    let plots: Vec<Iface<dyn Shape>> = vec![Stall(2.0, 3.0).into(), Carousel { radius: 4.0 }.into()];
    println!("The fair covers {:.1} square metres.", plots.iter().map(|plot| plot.area()).sum::<f64>());

    let poster: Iface<dyn Poster> = Buffer::from("Fair on Sunday").into();
    println!("The poster has {} letters.", poster.bytes().len());
}
