use goiface::{prelude::*, reflect};

fn main() {
    let text = Ptr::new(String::new());
    let _read = reflect::value_of(&text).open_cells(|pointer| pointer.elem().unwrap().as_str());
    let _written = reflect::value_of(&text).open_mut(|target| target.get_mut::<String>());
}
