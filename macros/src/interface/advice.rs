//! What to do about each way in which a type can miss a method.

use crate::receiver::Receiver;
use crate::signature::Method;

pub const AMBIGUOUS: &str =
    "settle it: give the type its own method of this name, which calls the one you mean";
pub const NOT_CONSUMING: &str = "the type needs its own method that takes `self` or `Box<Self>`, marked \
                                 `#[methods(expose)]`\n\
                                 such a method is not promoted, and no pointer but `Box` has it";
pub const NOT_SEND: &str = "declare the method in a `#[methods(async)]` block, or write \
                            `#[interface(async(?Send))]` on the interface that needs it";

pub struct Advice {
    pub no_methods: &'static str,
    pub missing: &'static str,
    pub receiver: &'static str,
    pub signature: &'static str,
    pub borrow: &'static str,
}

impl Advice {
    pub fn on(method: &Method) -> Self {
        if method.asynchronous.is_some() { Self::on_async(method) } else { Self::on_plain(method) }
    }

    fn on_plain(method: &Method) -> Self {
        Self {
            no_methods: "no methods of the type are known: put `#[methods]` on its `impl` block\n\
                         `Rc<RefCell<T>>` and `Arc<Mutex<T>>` have none: use `Ptr<T>` or `SyncPtr<T>`",
            missing: "add it to a `#[methods]` block of the type; one that is skipped, generic, `async` or \
                      `unsafe` does not count\n\
                      one that takes `self` or `Rc<Self>` needs `#[methods(expose)]`, and a block that knows \
                      `Self: Copy` or a value in that pointer",
            receiver: match method.receiver == Receiver::Unique {
                true => "hold the value itself or a `Box`, or share it with `Ptr` or `SyncPtr`",
                false => {
                    "let the method take `&self`, let the interface's take `&mut self`, or store a `Ptr` or \
                     a `SyncPtr`"
                }
            },
            signature: "make the signatures equal: parameter and lifetime names do not count, but \
                        `&'static str` is not `&str`\n\
                        if the type's method is `async`, remove that, or add it in the interface",
            borrow: "a `Ptr` or `SyncPtr` lends its target only during a call, so no result or argument may \
                     borrow from `self`: return an owned value, such as a `String`, a clone or a `Ptr`",
        }
    }

    fn on_async(method: &Method) -> Self {
        Self {
            no_methods: "no methods of the type are known: put `#[methods(async)]` on its `impl` block",
            missing: "add it to a `#[methods(async)]` block of the type: plain `#[methods]` leaves `async` \
                      methods out, and one that is skipped, generic or `unsafe` does not count\n\
                      one that takes `self` or `Arc<Self>` needs `#[methods(expose)]`, and a block that \
                      knows `Self: Copy` or a value in that pointer",
            receiver: match method.receiver == Receiver::Unique {
                true => "hold the value itself or a `Box`, or let the method take `&self` and use a lock",
                false => "let the method take `&self`, or let the interface's take `&mut self`",
            },
            signature: "make the signatures equal: parameter and lifetime names do not count, but \
                        `&'static str` is not `&str`\n\
                        if the type's method is plain, make it an `async fn` in a `#[methods(async)]` block",
            borrow: "the future of an `async` method keeps `self`, which a `Ptr` or `SyncPtr` lends only \
                     during a call: store an `Rc` or an `Arc`, and keep what changes in a cell or a lock",
        }
    }
}
