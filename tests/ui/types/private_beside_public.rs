use goiface::prelude::*;

#[derive(Implements)]
struct Vault;

#[methods]
impl Vault {
    pub fn open(&self) { self.unlock() }
    fn unlock(&self) {}
}

fn main() {
    Vault.open();
}
