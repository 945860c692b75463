use goiface::__private::*;

fn main() {
    narrow::<String, _>(any!(1));
    Descriptor::derived::<u8>(std::any::TypeId::of::<String>, Capabilities::NONE, Structure::Bool);
    Via::<IntoField<shapes::Tile, 0>>::entry0("area", u32::clone, std::ptr::null());
}
