use goiface::__private::*;

struct Forged(u8);

impl FieldAt<0, u8> for Forged {
    const OFFSET: usize = 4096;

    fn prove(outer: &mut Self) -> *mut u8 {
        &raw mut outer.0
    }
}

impl Signatures<()> for Forged {
    type Methods = ();
    type Pointers = ();
    const POINTERS: () = ();

    fn prove() {}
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
