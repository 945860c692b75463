use crate::executor::{block_on, pause};
use goiface::prelude::*;
use std::rc::Rc;
use std::sync::Arc;

#[interface]
trait Commit {
    async fn commit(self, note: &str) -> &str;
}
#[interface]
trait BoxedCommit {
    async fn commit(self: Box<Self>, note: &str) -> &str;
}
#[interface(async(?Send))]
trait LocalCommit {
    async fn commit(self, note: &str) -> &str;
}
#[interface]
trait Rollback: Send {
    fn held(&self) -> usize;
    #[requires(self.held() > 0)]
    async fn commit(self, note: &str) -> &str {
        pause().await;
        &note[self.held()..]
    }
    #[ensures(|count| *count > 0)]
    async fn abort(self: Box<Self>) -> usize {
        self.held()
    }
}

#[derive(Implements)]
struct Tx<'a>(&'a str, Vec<u8>);
#[methods(async)]
impl Tx<'_> {
    #[methods(expose)]
    async fn commit(mut self, note: &str) -> &str {
        self.1.push(0);
        pause().await;
        note.trim_start_matches(self.0)
    }
    fn held(&self) -> usize {
        self.1.len()
    }
}

#[derive(Implements)]
struct LocalTx(Rc<usize>);
#[methods(async(?Send))]
impl LocalTx {
    #[methods(expose)]
    async fn commit(self: Box<Self>, note: &str) -> &str {
        pause().await;
        &note[*self.0..]
    }
}

#[derive(Implements)]
struct Idle;
#[methods]
impl Idle {
    fn held(&self) -> usize {
        2
    }
}

#[interface]
impl Commit for usize {
    async fn commit(mut self, note: &str) -> &str {
        self += 1;
        &note[self..]
    }
}
#[interface]
impl BoxedCommit for &str {
    async fn commit(self: Box<Self>, note: &str) -> &str {
        note.trim_start_matches(*self)
    }
}

fn tx() -> Tx<'static> {
    Tx("a", vec![1])
}

fn on_a_thread<F: Future<Output: Send> + Send + 'static>(future: F) -> F::Output {
    std::thread::spawn(move || block_on(future)).join().unwrap()
}

#[test]
fn a_consuming_future_owns_its_value() {
    assert_eq!(on_a_thread(Iface::<dyn Commit>::from(tx()).commit("abc")), "bc");
    assert_eq!(on_a_thread(Iface::<dyn BoxedCommit>::new(Box::new(tx())).commit("abc")), "bc");
    assert_eq!(on_a_thread((Box::new(tx()) as Box<dyn BoxedCommit>).commit("abc")), "bc");
    assert_eq!(on_a_thread(any!(tx()).assert_into::<dyn Commit>().unwrap().commit("abc")), "bc");
    assert_eq!(on_a_thread(Iface::<dyn Commit>::opaque(1).commit("abc")), "c");
    assert_eq!(on_a_thread(Iface::<dyn BoxedCommit>::opaque("ab").commit("abc")), "c");
    let prefix = String::from("ab");
    assert_eq!(block_on(Commit::commit(Tx(&prefix, Vec::new()), "abc")), "c");
}

#[test]
fn a_local_one_meets_only_a_local_interface() {
    let local = || any!(LocalTx(Rc::new(1)));
    assert!(!implements!(LocalTx: Commit) && local().assert::<dyn Commit>().is_err());
    assert_eq!(block_on(local().assert_into::<dyn LocalCommit>().unwrap().commit("abc")), "bc");
    assert_eq!(block_on(Iface::<dyn LocalCommit>::from(tx()).commit("abc")), "bc");
}

#[test]
fn it_may_be_optional_and_have_a_contract() {
    let asserted = |value: SyncAny| value.assert_into::<dyn Rollback>().unwrap();
    assert_eq!(on_a_thread(asserted(SyncAny::new(Idle)).commit("abc")), "c");
    assert_eq!(on_a_thread(asserted(SyncAny::new(tx())).commit("abc")), "bc");
    assert_eq!(on_a_thread(Iface::<dyn Rollback>::from(Idle).abort()), 2);
    if cfg!(debug_assertions) {
        let breach =
            crate::asking::panic_of(|| block_on(asserted(SyncAny::new(Tx("", Vec::new()))).commit("")));
        assert!(breach.contains("self.held() > 0"));
    }
}

#[interface]
trait Serve {
    async fn serve(&self, requests: usize) -> usize;
}
#[interface]
trait Label {
    async fn label(&self) -> &str;
}

#[derive(Implements)]
struct Server(String);
#[methods(async)]
impl Server {
    #[methods(expose)]
    async fn serve(self: Arc<Self>, requests: usize) -> usize {
        pause().await;
        requests * Arc::strong_count(&self)
    }
    #[methods(expose)]
    async fn label(self: &Arc<Self>) -> &str {
        &self.0
    }
}

#[derive(Implements, Clone, Copy)]
struct Port([usize; 3]);
#[methods(async)]
impl Port {
    #[methods(expose)]
    async fn serve(self, requests: usize) -> usize {
        pause().await;
        requests + self.0[2]
    }
}

#[test]
fn a_counted_or_copied_receiver_meets_a_borrowing_method() {
    let server = Iface::<dyn Serve>::new(Arc::new(Server("main".into())));
    assert_eq!(block_on(server.serve(5)), 10);
    assert_eq!(block_on(server.assert::<dyn Label>().unwrap().label()), "main");
    assert_eq!(block_on(Iface::<dyn Serve>::from(Port([0, 0, 80])).serve(1)), 81);
    // The future has a copy, so the cell need not stay open.
    assert_eq!(block_on(Serve::serve(&Ptr::new(Port([0, 0, 80])), 2)), 82);
    assert_eq!(block_on(any!(Ptr::new(Port([0, 0, 80]))).assert::<dyn Serve>().unwrap().serve(3)), 83);
}
