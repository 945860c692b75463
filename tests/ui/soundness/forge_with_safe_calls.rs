use goiface::__private::*;

#[derive(goiface::Implements)]
struct Wrapper(u8);

fn main() {
    narrow::<String, _>(any!(1));
    Descriptor::derived::<u8>(std::any::TypeId::of::<String>, Capabilities::NONE, Structure::Bool);
    Via::<IntoField<Wrapper, 0, u8>, shapes::Rect, BlockWithoutPart>::entry0::<0, _, _>("area", u32::clone);
    let _: &String = probe_fields(|text: &mut &'static String| *text);
    let _ = SharedThis { from: &1 }.this;
}

fn take_apart(call: PromotedCall<'_, fn(This<'_>)>) {
    PromotedCall::into_parts(call);
}
