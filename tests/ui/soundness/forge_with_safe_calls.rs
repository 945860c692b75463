use goiface::__private::*;

#[derive(goiface::Implements)]
struct Wrapper(u8);

fn main() {
    narrow::<String, _, _>(any!(1));
    let via = via::<IntoField<Wrapper, 0, u8>, dyn goiface::Empty, ImplOf<u8>>();
    entry0(via, Index::<0>, unexposed("area", 0), u32::clone);
    let _: &String = probe_fields(|text: &mut &'static String| *text);
    let _ = SharedThis { from: &1 }.this;
}

fn take_apart(call: PromotedCall<'_, fn(This<'_>)>) {
    PromotedCall::into_parts(call);
}
