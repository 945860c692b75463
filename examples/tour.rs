use goiface::prelude::*;

#[derive(Implements)]
struct Square {
    side: f64,
}

#[methods]
impl Square {
    fn area(&self) -> f64 {
        self.side * self.side
    }
    fn grow(&mut self, by: f64) {
        self.side += by
    }
}

#[interface]
trait Shape {
    fn area(&self) -> f64;
}
#[interface]
trait Grower {
    fn grow(&mut self, by: f64);
}

// An interface is still a plain Rust trait.
fn double(shape: &impl Shape) -> f64 {
    2.0 * shape.area()
}

fn main() {
    let mut shape: Iface<dyn Shape> = Square { side: 2.0 }.into();
    if let Ok(mut grower) = shape.assert_mut::<dyn Grower>() {
        grower.grow(1.0)
    }
    assert_eq!(shape.assert::<Square>().unwrap().side, 3.0);
    assert_eq!(double(&shape), 18.0);

    for item in [any!(7), any!("go"), any!(shape), Any::nil()] {
        let text = type_switch!(v = &item {
            nil => "nothing".to_string(),
            i32 if *v > 0 => format!("positive {v}"),
            &str | String => "text".to_string(),
            dyn Shape => format!("area {}", v.area()),
            _ => format!("some {}", v.dynamic_type().unwrap()),
        });
        println!("{text}");
    }
}
