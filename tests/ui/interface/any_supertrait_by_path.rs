use goiface::prelude::*;

#[interface]
trait Plugin: std::any::Any {
    fn name(&self) -> &str;
}

#[derive(Implements, Clone, Debug)]
struct Echo;

#[methods]
impl Echo {
    fn name(&self) -> &str { "echo" }
}

fn main() {
    let plugin: Iface<dyn Plugin> = Echo.into();
    assert!(plugin.assert::<Echo>().is_ok() && plugin.name() == "echo");
}
