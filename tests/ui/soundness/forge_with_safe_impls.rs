use goiface::__private::*;

struct Forged(u8);

impl FieldAt<0, u8> for Forged {
    const OFFSET: usize = 4096;

    fn prove(outer: &mut Self) -> *mut u8 {
        &raw mut outer.0
    }
}

impl Block<BlockWithoutPart> for Forged {
    type Methods = <shapes::Rect as Block<BlockWithoutPart>>::Methods;
    type Table<P: Path> = <shapes::Rect as Block<BlockWithoutPart>>::Table<P>;
}

impl<I: ?Sized> DerivesImplements<I> for Forged {
    type Itself = shapes::Rect;
}

impl MethodSet for Forged {
    type Source = <shapes::Rect as MethodSet>::Source;
}

impl Element for Forged {
    type Itself = Self;
    const DESCRIPTOR: &'static Descriptor = <String as Element>::DESCRIPTOR;
}

impl Entries<BlockWithoutPart, ()> for Forged {
    const ENTRIES: &'static [Entry] = &[];
}

fn main() {}
