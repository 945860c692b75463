
fn main() {
    let cell = std::cell::RefCell::new(1);
    let _ = goiface::reflect::value_of(&cell).open_cells(|cell| cell.elem().unwrap().get::<i32>());
}
