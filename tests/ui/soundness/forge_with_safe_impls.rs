use goiface::__private::*;

struct Forged(u8);

impl FieldAt<0> for Forged {
    const OFFSET: usize = 4096;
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
