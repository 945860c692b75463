use goiface::prelude::*;

#[interface]
trait Listener {
    fn hear(&self);
}

#[interface]
trait Hub {
    fn attach(&self, listener: dyn Listener);
}

#[derive(Implements)]
struct Radio;

#[methods]
impl Radio {
    fn attach(&self, _listener: Iface<dyn Listener>) {}
}

fn main() {
    let hub: Iface<dyn Hub> = Radio.into();
    hub.attach(Iface::<dyn Listener>::nil());
}
