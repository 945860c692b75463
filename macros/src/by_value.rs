//! The code of a method whose receiver is no reference, which a closure makes of the slot's `This`.

use crate::common::local;
use crate::receiver::{Counter, Receiver};
use crate::signature::Method;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// How the closure gets the receiver.
#[derive(Clone, Copy, PartialEq)]
pub enum Passing {
    Copied,
    Moved,
    Cloned(Counter),
}

impl Passing {
    /// One for each entry of the method. Only a type's own `self` method can be given a copy.
    pub fn of(receiver: Receiver, in_block: bool) -> Vec<Self> {
        match receiver {
            Receiver::Value if in_block => vec![Self::Copied, Self::Moved],
            Receiver::Value | Receiver::Boxed => vec![Self::Moved],
            Receiver::Counted(counter) => vec![Self::Cloned(counter)],
            Receiver::Shared | Receiver::Unique | Receiver::LentCounted(_) => Vec::new(),
        }
    }

    fn receiver(self, method: &Method, owner: &TokenStream, this: &TokenStream) -> TokenStream {
        let (name, why) = (&method.name.text, local("why"));
        let fail = quote!(|#why| __goiface::fail(#why));
        match (self, method.receiver) {
            (Self::Copied, _) => quote!(__goiface::copy::<__GoifacePath, #owner>(#this, &#name, #fail)),
            (Self::Moved, Receiver::Boxed) => {
                quote!(__goiface::take::<__GoifacePath>(#this).into_box::<#owner>())
            }
            (Self::Moved, _) => quote!(__goiface::take::<__GoifacePath>(#this).into_value::<#owner>()),
            (Self::Cloned(counter), _) => {
                let pointer = counter.to(owner);
                quote!(__goiface::count::<__GoifacePath::Parent, #pointer>(#this, &#name, #fail))
            }
        }
    }

    /// A closure with the method's signature. `call` makes a safe call of the receiver and the arguments.
    pub fn closure(
        self,
        method: &Method,
        owner: &TokenStream,
        call: impl FnOnce(&Ident, &[Ident]) -> TokenStream,
    ) -> TokenStream {
        let (this, receiver, starter) = (local("this"), local("receiver"), local("starter"));
        let (arguments, start) = match method.asynchronous {
            Some(_) => (vec![local("taking")], quote!(#this.0)),
            None => {
                ((0..method.parameters.len()).map(|at| local(&format!("arg{at}"))).collect(), quote!(#this))
            }
        };
        let (taken, mut call) = (self.receiver(method, owner, &start), call(&receiver, &arguments));
        if method.asynchronous.is_some() {
            call = quote!(let #starter = #call; unsafe { #starter.erase() });
        }
        quote! {
            |#this, #(#arguments),*| {
                let #receiver = unsafe { #taken };
                #call
            }
        }
    }
}
