use goiface::prelude::*;

#[derive(Implements)]
struct Memory;

#[methods(async)]
impl Memory {
    async fn get(&self, key: std::rc::Rc<str>) -> Option<String> {
        let seen = std::cell::Cell::new(0);
        let (seen, other) = (&seen, std::rc::Rc::new(1));
        std::future::ready(()).await;
        Some(format!("{key} {} {other}", seen.get()))
    }
}

fn main() {}
