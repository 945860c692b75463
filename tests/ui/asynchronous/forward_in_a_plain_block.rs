use goiface::prelude::*;

#[derive(Implements)]
struct Inbox(tokio::sync::Notify);

#[methods]
impl Inbox {
    async fn notified(&self);
}

fn main() {}
