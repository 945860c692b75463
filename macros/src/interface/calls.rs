//! The impls of the user's trait, and the functions of its vtable struct.

use super::closed;
use super::contract::hidden_names;
use super::parse::{Interface, Requirement};
use crate::common::{ImplParts, local, static_predicates};
use crate::elision::{tied, unlinted_macro};
use crate::lints::generated_visibility;
use crate::receiver::Receiver;
use crate::signature::{name_parameters, parameter_types};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::Signature;

/// A method's signature with a name for each parameter.
struct Head<'a> {
    requirement: &'a Requirement,
    sig: Signature,
    /// The same as tokens, which several impls repeat.
    tokens: TokenStream,
    names: Vec<Ident>,
    this: TokenStream,
}

impl<'a> Head<'a> {
    fn new(requirement: &'a Requirement) -> Self {
        let mut sig = requirement.method.sig.clone();
        let names = name_parameters(&mut sig);
        let this = sig.receiver().map(|receiver| receiver.self_token).to_token_stream();
        Self { requirement, tokens: sig.to_token_stream(), sig, names, this }
    }

    /// Calls `code`, which has this method's signature (invariant 4). `receiver` is a `This` that has
    /// the lifetime of the borrow, so rustc checks the whole call (invariant 9).
    fn call(&self, code: TokenStream, receiver: TokenStream) -> TokenStream {
        let (names, signature) = (&self.names, &self.requirement.signature);
        let code = quote!(__goiface::transmute::<__goiface::Code, #signature>(#code));
        match self.requirement.method.asynchronous {
            // The slot's future is `Send` if the interface's is (invariant 11).
            Some(_) => quote!(unsafe { #code(__goiface::AsyncThis(#receiver), #(#names),*).assume() }),
            None => quote!(unsafe { #code(#receiver, #(#names),*) }),
        }
    }

    /// As `call`, for a consuming method. The function `give` makes the `This` of `value` (invariant 12).
    fn giving(&self, give: TokenStream, value: &TokenStream, code: TokenStream) -> TokenStream {
        let this = local("this");
        let call = self.call(code, quote!(#this));
        quote!(__goiface::#give(#value, move |#this| #call))
    }

    /// The statement that prepares the call by `function`, which takes `value` and the method's index.
    fn prepare(&self, function: TokenStream, value: &TokenStream) -> TokenStream {
        let (call, index) = (local("call"), self.requirement.index);
        quote!(let #call = unsafe { #function(#value, #index) };)
    }

    /// Makes the call that is prepared.
    fn dispatch(&self) -> TokenStream {
        let call = local("call");
        self.call(quote!(#call.slot.0), quote!(#call.this))
    }

    /// Makes `call`, or runs the default body if `slot` is empty.
    fn or_default(&self, path: &TokenStream, slot: TokenStream, call: TokenStream) -> TokenStream {
        let Self { requirement, this, names, .. } = self;
        let Some(default) = &requirement.default else { return call };
        quote!(if #slot.is_empty() { <Self as #path>::#default(#this, #(#names),*) } else { #call })
    }

    /// The method with this body. With a contract, the body is that of the unchecked method, and the
    /// checks run in debug builds if `enabled` holds.
    fn define(
        &self,
        path: &TokenStream,
        body: TokenStream,
        contract: impl FnOnce() -> Checking,
    ) -> TokenStream {
        let Self { requirement, sig, tokens, names, this } = self;
        if requirement.contract.is_empty() {
            return quote!(#[inline] #tokens { #body });
        }
        let (Checking { enabled, type_name }, dynamic_type) = (contract(), local("dynamic_type"));
        let [unchecked, checked] = hidden_names(&requirement.method);
        let unchecked_sig = Signature { ident: unchecked.clone(), ..sig.clone() };
        quote! {
            #[inline]
            #unchecked_sig { #body }

            #[inline]
            #tokens {
                if ::core::cfg!(debug_assertions) && #enabled {
                    let #dynamic_type = #type_name;
                    <Self as #path>::#checked(#this, #(#names,)* #dynamic_type)
                } else {
                    <Self as #path>::#unchecked(#this, #(#names),*)
                }
            }
        }
    }
}

/// The expressions that a contract's check needs.
struct Checking {
    enabled: TokenStream,
    type_name: TokenStream,
}

impl Checking {
    fn through(handle: &TokenStream) -> Self {
        Self {
            enabled: quote!(__goiface::Handle::must_check_contracts(#handle)),
            type_name: quote!(__goiface::Handle::type_name(#handle)),
        }
    }
}

struct Calls<'a> {
    interface: &'a Interface,
    heads: Vec<Head<'a>>,
    /// With the supertraits as bounds.
    generics: ImplParts,
    path: TokenStream,
    this: TokenStream,
    /// A parameter for any interface that embeds this one.
    embedder: TokenStream,
}

impl Calls<'_> {
    /// rustc reports conflicts in the order of expansion. So that the one with the macro's name comes first,
    /// the trait's `other_impls` go through it too.
    fn blanket(&self, other_impls: TokenStream) -> TokenStream {
        let (Self { interface, path, this, .. }, ImplParts { params, predicates }) =
            (self, &self.interface.generics);
        let methods = self.heads.iter().map(|head| {
            let (index, receiver) = (head.requirement.index, &head.this);
            let slot = quote!(<#this as __goiface::Linked<__GoifaceSubject, #index>>::SLOT);
            let (code, this) =
                (quote!(#slot.0), |erased| quote!(__goiface::#erased { from: #receiver }.this));
            let call = match head.requirement.method.receiver {
                Receiver::Value => head.giving(quote!(give), receiver, code),
                Receiver::Boxed => head.giving(quote!(give_box), receiver, code),
                Receiver::Unique => head.call(code, this(quote!(UniqueThis))),
                _ => head.call(code, this(quote!(SharedThis))),
            };
            let checking =
                || Checking { enabled: quote!(true), type_name: quote!(::core::any::type_name::<Self>()) };
            head.define(path, head.or_default(path, slot, call), checking)
        });
        let (bounds, param) = closed::blanket_bounds(interface);
        let supertraits = &interface.item.supertraits;
        // Each embedded interface would repeat the error for a type that is not derived.
        let derived = match interface.guard {
            Some(_) => quote!(<__GoifaceSubject as __goiface::Once<Self>>::Then),
            None => quote!(Self),
        };
        quote! {
            __goiface::impl_for_every_derived_type_that_has_the_methods! {
                <#params __GoifaceType, __GoifaceSubject: __goiface::MethodSet, #param>
                    #path for __GoifaceType
                where
                    #bounds
                    #predicates
                    #derived: #supertraits,
                {
                    #(#methods)*
                }
                #other_impls
            }
        }
    }

    /// The statements that refuse nil, and put the method's slot in `slot`.
    fn read_slot(&self, head: &Head, handle: &TokenStream, slot: &Ident) -> TokenStream {
        let (this, index, name) = (&self.this, head.requirement.index, &head.requirement.method.name.text);
        quote! {
            __goiface::Handle::refuse_nil(#handle, #name);
            let #slot = unsafe { __goiface::Handle::call::<#this>(#handle, #index).slot };
        }
    }

    fn method_of_handle(&self, head: &Head) -> TokenStream {
        let (Self { path, this, .. }, handle) = (self, &head.this);
        if head.requirement.method.receiver.consumes() {
            let tokens = &head.tokens;
            return quote!(#tokens { __goiface::never_owned() });
        }
        let (Requirement { index, default, .. }, dispatch) = (head.requirement, head.dispatch());
        let finish = if self.interface.types.is_empty() {
            TokenStream::from_iter([head.prepare(quote!(__goiface::Handle::call::<#this>), handle), dispatch])
        } else {
            let (function, call) = (quote!(__goiface::call_member::<#this, #index, _, _, _>), local("call"));
            quote!(unsafe { #function(#handle, move |#call| #dispatch) })
        };
        // A prepared call would keep the handle borrowed in the default body too, so the slot is read apart.
        let slot = local("slot");
        let read_slot = default.as_ref().map(|_| self.read_slot(head, handle, &slot));
        let finish = head.or_default(path, quote!(#slot), finish);
        let body = quote!(#read_slot #finish);
        head.define(path, body, || Checking::through(handle))
    }

    /// A consuming method of an `Iface`, which a handle cannot have since it is only ever borrowed.
    fn consuming_method(&self, head: &Head) -> TokenStream {
        let (path, method) = (&self.path, &head.requirement.method);
        let (receiver, slot) = (&head.this, local("slot"));
        let value = if method.receiver == Receiver::Boxed { quote!(*#receiver) } else { quote!(#receiver) };
        let handle = quote!(__goiface::handle_of(&#value));
        let call =
            head.or_default(path, quote!(#slot), head.giving(quote!(give_held), &value, quote!(#slot.0)));
        let body = TokenStream::from_iter([self.read_slot(head, &handle, &slot), call]);
        head.define(path, body, || Checking::through(&handle))
    }

    fn handle(&self) -> TokenStream {
        let Self { interface, generics: ImplParts { params, predicates }, path, embedder, .. } = self;
        let statics = static_predicates(&interface.item.generics);
        let methods = self.heads.iter().map(|head| self.method_of_handle(head));
        quote! {
            #[doc(hidden)]
            impl<#params #embedder, __GoifaceStorage: __goiface::Storage> #path
                for __goiface::Handle<__GoifaceInterface, __GoifaceStorage>
            where
                #statics
                #predicates
            {
                #(#methods)*
            }
        }
    }

    /// The impls for those of `Iface`, `Mut` and `Ref` that can call each method.
    fn values(&self) -> TokenStream {
        let Self { interface, generics: ImplParts { params, predicates }, path, embedder, .. } = self;
        let methods = self.heads.iter().map(|head @ Head { requirement, sig, tokens, names, this }| {
            if requirement.method.receiver.consumes() {
                return self.consuming_method(head);
            }
            let object = match requirement.method.receiver {
                Receiver::Unique => quote!(__goiface::UniqueObject::of(#this)),
                _ => quote!(__goiface::SharedObject::of(#this)),
            };
            let ident = &sig.ident;
            let call = quote!(<__GoifaceInterface as #path>::#ident(#object, #(#names),*));
            quote!(#[inline] #tokens { #call })
        });
        let methods: TokenStream = methods.collect();
        let (mut values, mut statics) = (vec![quote!(Iface<__GoifaceInterface>)], TokenStream::new());
        if interface.consumes() {
            statics = static_predicates(&interface.item.generics);
        } else {
            values.push(quote!(Mut<'_, __GoifaceInterface>));
            values.extend((!interface.mutates()).then(|| quote!(Ref<'_, __GoifaceInterface>)));
        }
        quote! {
            #(
                #[doc(hidden)]
                impl<#params #embedder> #path for __goiface::#values where #statics #predicates { #methods }
            )*
        }
    }

    /// A call that takes a `Ref` or `Mut` by value, so that the result keeps its lifetime.
    fn vtable_function(&self, head: &Head) -> TokenStream {
        let (Self { interface, this, embedder, .. }, method) = (self, &head.requirement.method);
        let (visibility, value) = (generated_visibility(&interface.item.vis), local("value"));
        let (lifetime, lifetimes) = (&method.receiver_lifetime, &method.lifetimes);
        let [borrow, lend] = match method.receiver {
            Receiver::Unique => [quote!(Mut), quote!(unique)],
            _ => [quote!(Ref), quote!(shared)],
        };
        let prepare =
            head.prepare(quote!(__goiface::Call::#lend::<__GoifaceInterface, #this>), &quote!(#value));
        let body = TokenStream::from_iter([prepare, head.dispatch()]);
        let (ident, parameters, output, body) = match &method.asynchronous {
            None => {
                let (names, types) = (&head.names, &method.parameters);
                let output = unlinted_macro(&method.sig.output, lifetime, &quote!(__goiface))
                    .map_or_else(|| method.tied_output(), ToTokens::into_token_stream);
                (&method.sig.ident, quote!(#(#names: #types),*), output, body)
            }
            Some(it) => {
                let (names, types) = (name_parameters(&mut it.public.clone()), parameter_types(&it.public));
                let (taking, output) = (&head.names, &it.public.output);
                let body = quote! {
                    #(let #taking = __goiface::Taking::THESE;)*
                    __goiface::AsyncCall::new({ #body }, (#(#names,)*))
                };
                let result = tied(output, lifetime, &quote!(__goiface));
                (&it.public.ident, quote!(#(#names: #types),*), quote!(-> #result), body)
            }
        };
        quote! {
            #[doc(hidden)]
            #[inline]
            #visibility fn #ident<#(#lifetimes,)* #embedder>(
                #value: __goiface::#borrow<#lifetime, __GoifaceInterface>,
                #parameters
            ) #output {
                #body
            }
        }
    }

    /// A default body or a contract needs `&self` on the handle, which would not live long enough.
    fn vtable_functions(&self) -> TokenStream {
        let (item, ImplParts { params, predicates }) =
            (&self.interface.item, self.interface.generics_with_suspicions());
        let (vtable, statics) = (self.interface.vtable_type(), static_predicates(&item.generics));
        let plain = self
            .heads
            .iter()
            .filter(|head| !head.requirement.has_code() && head.requirement.method.receiver.is_plain());
        let functions = plain.map(|head| self.vtable_function(head));
        quote!(impl<#params> #vtable where #statics #predicates { #(#functions)* })
    }
}

pub fn all(interface: &Interface) -> TokenStream {
    let (ImplParts { params, predicates }, supertraits) = (&interface.generics, &interface.item.supertraits);
    let path = interface.path();
    let calls = Calls {
        interface,
        heads: interface.requirements.iter().map(Head::new).collect(),
        generics: ImplParts { params: params.clone(), predicates: quote!(#predicates Self: #supertraits,) },
        embedder: quote!(__GoifaceInterface: ?__goiface::Sized + __goiface::Interface + #path),
        this: interface.dyn_type(),
        path,
    };
    let impls = calls.blanket(TokenStream::from_iter([calls.handle(), calls.values()]));
    let functions = interface.anonymous.is_none().then(|| calls.vtable_functions());
    quote!(#impls #functions)
}
