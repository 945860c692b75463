//! The impls of the user's trait, and the functions of its vtable struct.

use super::contract::hidden_names;
use super::parse::{Interface, Requirement};
use crate::common::{ImplParts, local, static_predicates};
use crate::signature::name_parameters;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;
use syn::Signature;

/// A method's signature with a name for each parameter.
struct Head<'a> {
    requirement: &'a Requirement,
    sig: Signature,
    names: Vec<Ident>,
    this: TokenStream,
    signature: TokenStream,
}

impl<'a> Head<'a> {
    fn new(interface: &'a Interface, index: usize) -> Self {
        let requirement = &interface.requirements[index];
        let mut sig = requirement.method.sig.clone();
        let names = name_parameters(&mut sig);
        let this = sig.receiver().map(|receiver| receiver.self_token);
        Self { requirement, this: quote!(#this), sig, names, signature: interface.signature(index) }
    }

    /// Calls `code`, which has this method's signature (invariant 4). `receiver` is a `This` that has
    /// the lifetime of the borrow, so rustc checks the whole call (invariant 9).
    fn call(&self, code: TokenStream, receiver: TokenStream) -> TokenStream {
        let Self { names, signature, .. } = self;
        quote!(unsafe { ::core::mem::transmute::<__goiface::Code, #signature>(#code)(#receiver, #(#names),*) })
    }

    /// Makes `call`, or runs the default body if `slot` is empty.
    fn or_default(&self, interface: &Interface, slot: TokenStream, call: TokenStream) -> TokenStream {
        let (path, this, names) = (interface.path(), &self.this, &self.names);
        match &self.requirement.default {
            Some(default) => {
                quote!(if #slot.is_empty() { <Self as #path>::#default(#this, #(#names),*) } else { #call })
            }
            None => call,
        }
    }

    /// The method with this body. With a contract, the body is that of the unchecked method, and the
    /// checks run in debug builds if `enabled` holds.
    fn define(
        &self,
        interface: &Interface,
        body: TokenStream,
        enabled: TokenStream,
        type_name: TokenStream,
    ) -> TokenStream {
        let Self { requirement, sig, names, this, .. } = self;
        if requirement.contract.is_empty() {
            return quote!(#[inline] #sig { #body });
        }
        let (path, dynamic_type, [unchecked, checked]) =
            (interface.path(), local("dynamic_type"), hidden_names(&requirement.method));
        let unchecked_sig = Signature { ident: unchecked.clone(), ..sig.clone() };
        quote! {
            #[inline]
            #unchecked_sig { #body }

            #[inline]
            #sig {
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

fn methods(interface: &Interface, define: impl Fn(usize, &Head) -> TokenStream) -> TokenStream {
    (0..interface.requirements.len()).map(|index| define(index, &Head::new(interface, index))).collect()
}

fn blanket(interface: &Interface, ImplParts { params, predicates }: &ImplParts) -> TokenStream {
    let (path, this) = (interface.path(), interface.dyn_type());
    let structural = quote!(__goiface::Structural<__GoifaceType, __GoifaceSource>);
    let methods = methods(interface, |index, head| {
        let (index, receiver) = (Literal::usize_unsuffixed(index), &head.this);
        let slot = quote!(<#this as #structural>::OWN[#index]);
        let erased = if head.requirement.method.mutates { quote!(UniqueThis) } else { quote!(SharedThis) };
        let call = head.call(quote!(#slot.code()), quote!(__goiface::#erased { from: #receiver }.this));
        let call = head.or_default(interface, slot, call);
        head.define(interface, call, quote!(true), quote!(::core::any::type_name::<Self>()))
    });
    quote! {
        #[doc(hidden)]
        impl<#params __GoifaceType, __GoifaceSource> #path for __GoifaceType
        where
            __GoifaceType: __goiface::Admits<#this, Itself: __goiface::MethodSet<Source = __GoifaceSource>>,
            #this: #structural,
            #predicates
        {
            #methods
        }
    }
}

fn handle(interface: &Interface, ImplParts { params, predicates }: &ImplParts) -> TokenStream {
    let (path, this, call) = (interface.path(), interface.dyn_type(), local("call"));
    let statics = static_predicates(&interface.item.generics);
    let methods = methods(interface, |_, head| {
        let (handle, ident, name) = (&head.this, &head.sig.ident, &head.requirement.method.name.text);
        let prepared = quote!(__goiface::Handle::call::<#this>(#handle));
        let dispatch = |code| {
            let dispatch = head.call(code, quote!(#call.this));
            quote!(let #call = #prepared; #dispatch)
        };
        let dispatch = match head.requirement.default {
            Some(_) => {
                let dispatch = dispatch(quote!(#call.vtable.#ident.code()));
                let dispatch = head.or_default(interface, quote!(#prepared.vtable.#ident), dispatch);
                quote!(__goiface::Handle::refuse_nil(#handle, #name); #dispatch)
            }
            None => dispatch(quote!(__goiface::required::<__GoifaceInterface>(#call.vtable.#ident, #name))),
        };
        let enabled = quote!(__goiface::Handle::must_check_contracts(#handle));
        head.define(interface, dispatch, enabled, quote!(__goiface::Handle::type_name(#handle)))
    });
    quote! {
        #[doc(hidden)]
        impl<#params __GoifaceInterface, __GoifaceStorage: __goiface::Storage> #path
            for __goiface::Handle<__GoifaceInterface, __GoifaceStorage>
        where
            __GoifaceInterface: ?::core::marker::Sized + __goiface::Interface + #path,
            #statics
            #predicates
        {
            #methods
        }
    }
}

/// The impls for `Iface`, `Mut` and, unless a method mutates, `Ref`.
fn values(interface: &Interface, ImplParts { params, predicates }: &ImplParts) -> TokenStream {
    let path = interface.path();
    let methods = methods(interface, |_, Head { sig, names, this, requirement, .. }| {
        let (ident, mutability) = (&sig.ident, requirement.method.mutates.then(|| quote!(mut)));
        quote!(#[inline] #sig { <__GoifaceInterface as #path>::#ident(&#mutability **#this, #(#names),*) })
    });
    let shared_only = interface.requirements.iter().all(|requirement| !requirement.method.mutates);
    let values = [Some(quote!(Iface<)), Some(quote!(Mut<'_,)), shared_only.then(|| quote!(Ref<'_,))];
    let impls = values.into_iter().flatten().map(|value| {
        quote! {
            #[doc(hidden)]
            impl<#params __GoifaceInterface> #path for __goiface::#value __GoifaceInterface>
            where
                __GoifaceInterface: ?::core::marker::Sized + __goiface::Interface + #path,
                #predicates
            {
                #methods
            }
        }
    });
    impls.collect()
}

/// Calls that take a `Ref` or `Mut` by value, so that the result keeps its lifetime. A default body
/// or a contract needs `&self` on the handle, which would not live that long.
fn vtable_functions(interface: &Interface) -> TokenStream {
    let (path, this, vtable) = (interface.path(), interface.dyn_type(), interface.vtable());
    let (generics, visibility) = (&interface.item.generics, &interface.item.vis);
    let (ImplParts { params, predicates }, arguments) = (interface.impl_parts(), generics.split_for_impl().1);
    let (statics, value, call) = (static_predicates(generics), local("value"), local("call"));
    let heads = (0..interface.requirements.len()).map(|index| Head::new(interface, index));
    let plain =
        heads.filter(|head| head.requirement.default.is_none() && head.requirement.contract.is_empty());
    let functions = plain.map(|head| {
        let method = &head.requirement.method;
        let (ident, name, lifetime, lifetimes) = (&method.sig.ident, &method.name.text, &method.receiver_lifetime, &method.lifetimes);
        let (names, types, output) = (&head.names, &method.parameters, method.tied_output());
        let (borrow, lend) = if method.mutates { (quote!(Mut), quote!(unique)) } else { (quote!(Ref), quote!(shared)) };
        let code = quote!(__goiface::required::<__GoifaceInterface>(#call.vtable.#ident, #name));
        let dispatch = head.call(code, quote!(#call.this));
        quote! {
            #[doc(hidden)]
            #[inline]
            #visibility fn #ident<#(#lifetimes,)* __GoifaceInterface: ?::core::marker::Sized + __goiface::Interface + #path>(
                #value: __goiface::#borrow<#lifetime, __GoifaceInterface>,
                #(#names: #types),*
            ) #output {
                let #call = __goiface::Call::<#this>::#lend(#value);
                #dispatch
            }
        }
    });
    quote!(impl<#params> #vtable #arguments where #statics #predicates { #(#functions)* })
}

pub fn all(interface: &Interface) -> TokenStream {
    let mut parts = interface.impl_parts();
    let supertraits = &interface.item.supertraits;
    parts.predicates.extend(quote!(Self: #supertraits,));
    let impls = [blanket, handle, values].map(|expand| expand(interface, &parts));
    let functions = interface.anonymous.is_none().then(|| vtable_functions(interface));
    quote!(#(#impls)* #functions)
}
