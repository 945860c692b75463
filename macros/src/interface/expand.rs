//! The trait, its vtable struct, and the impls that describe `dyn Trait` to the runtime.

use super::parse::{Interface, Requirement};
use super::supertraits::Plain;
use super::{calls, checks, hidden};
use crate::common::{ImplParts, flag, generated_at, guard, is_concrete, readable, static_predicates, tree};
use crate::name::method_set;
use crate::proof::{self, Proof};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Path;
use syn::spanned::Spanned;

/// For each embedded trait that can be probed, the constant that says whether it is an interface.
fn super_guards(interface: &Interface) -> impl Iterator<Item = (&Path, Option<Ident>)> {
    interface.supertraits.embedded.iter().enumerate().map(|(index, path)| {
        (
            path,
            is_concrete(path, &interface.item.generics)
                .then(|| format_ident!("__GOIFACE_IS_INTERFACE_{index}")),
        )
    })
}

/// The tree of embedded interfaces, and the items that it needs.
fn supers_tree(interface: &Interface) -> (TokenStream, TokenStream) {
    let mut guards = TokenStream::new();
    let supers = super_guards(interface).map(|(path, constant)| {
        let embedded = quote_spanned!(generated_at(path.span())=> __goiface::Super<dyn #path + 'static>);
        let Some(constant) = constant else { return embedded };
        let message = format!(
            "`{}` is not an interface, so an interface cannot embed it; put `#[interface]` on it",
            readable(path)
        );
        guards.extend(guard(
            &constant,
            quote!(__goiface::Probe::<#embedded>::__GOIFACE_IS_INTERFACE),
            path.span(),
            &message,
        ));
        quote!(__goiface::IfPresent<#constant, #embedded>)
    });
    (tree(&supers.collect::<Vec<_>>()), guards)
}

fn vtable_struct(interface: &Interface) -> TokenStream {
    let Interface { item, runtime, .. } = interface;
    let (visibility, vtable, this, private) =
        (&item.vis, interface.vtable(), interface.dyn_type(), quote!(#runtime::__private));
    let (generics, predicates) = (&item.generics, interface.impl_parts().predicates);
    let slots = interface.requirements.iter().map(|requirement| {
        let mut slot = requirement.method.sig.ident.clone();
        slot.set_span(generated_at(slot.span()));
        slot
    });
    let summary = format!(" The vtable of [`{}`].", item.ident);
    let usage = " For each required method without a contract, it has a function of the same name that takes a `Ref` or a \
                 `Mut` in place of `self`, so that the result lives as long as that borrow.";
    let hidden = interface.anonymous.is_some()
        || item.attrs.iter().any(|attr| readable(&attr.meta).replace(' ', "") == "doc(hidden)");
    let hidden = hidden.then(|| quote!(#[doc(hidden)]));
    quote! {
        #[doc = #summary]
        #[doc = ""]
        #[doc = #usage]
        #hidden
        #[repr(C)]
        #[allow(dead_code, deprecated, missing_copy_implementations, missing_debug_implementations, non_camel_case_types, non_snake_case)]
        #visibility struct #vtable #generics where #predicates {
            #(#slots: #private::Slot,)*
            __goiface_embedded: #private::EmbeddedVTables<#this>,
            __goiface_interface: ::core::marker::PhantomData<fn() -> *const (#this)>,
        }
    }
}

/// A vtable with the given own slots, and embedded vtables that are made as `how` says.
pub fn vtable_value(
    interface: &Interface,
    how: &TokenStream,
    slot: impl Fn(Literal) -> TokenStream,
) -> TokenStream {
    let (vtable, supers) = (interface.vtable(), interface.supers());
    let fields = interface.requirements.iter().enumerate().map(|(index, requirement)| {
        let (ident, slot) = (&requirement.method.sig.ident, slot(Literal::usize_unsuffixed(index)));
        quote!(#ident: #slot)
    });
    quote! {
        #vtable {
            #(#fields,)*
            __goiface_embedded: <#supers as __goiface::SuperVTables<#how>>::VTABLE,
            __goiface_interface: ::core::marker::PhantomData,
        }
    }
}

/// Spells the signatures, and has rustc check them against the trait.
fn signatures(interface: &Interface, generics: &ImplParts) -> TokenStream {
    let (ImplParts { params, predicates }, this, path) = (generics, interface.dyn_type(), interface.path());
    let requirements = || interface.requirements.iter().enumerate();
    let spellings = requirements().map(|(index, Requirement { method, .. })| {
        let (alias, signature) = (interface.signature(index), method.erased_type());
        if interface.item.generics.params.is_empty() {
            return quote!(type #alias = #signature;);
        }
        quote! {
            #[doc(hidden)]
            impl<#params> __goiface::SignatureAt<__GoifaceHere, #index> for #this where #predicates {
                type Out = #signature;
            }
        }
    });
    let methods = requirements().map(|(index, Requirement { method, default, .. })| {
        let (name, receiver, signature) =
            (checks::name_alias(index), method.receiver_kind(), interface.signature(index));
        let (index, optional) = (Literal::usize_unsuffixed(index), flag(default.is_some()));
        (&method.name, quote!(__goiface::Method<#name, #receiver, #signature, #index, #optional>))
    });
    let proof = Proof {
        generics,
        self_ty: &this,
        method_set: method_set(&methods.collect::<Vec<_>>()),
        exposed: interface.requirements.iter().map(|requirement| &requirement.method).collect(),
        owner: quote!(<Self as #path>),
    };
    quote!(#(#spellings)* #proof)
}

fn declaration(interface: &Interface, ImplParts { params, predicates }: &ImplParts) -> TokenStream {
    let (this, vtable, (supers, guards)) = (interface.dyn_type(), interface.vtable(), supers_tree(interface));
    let (arguments, binds_methods) = (interface.item.generics.split_for_impl().1, proof::binds_methods());
    let own_or_inherited = |own: bool, name: TokenStream| {
        let value = if own { flag(true) } else { quote!(<__GoifaceSupers as __goiface::Supers>::#name) };
        quote!(type #name = #value;)
    };
    let flags = [
        own_or_inherited(interface.supertraits.has(Plain::Send), quote!(Send)),
        own_or_inherited(interface.supertraits.has(Plain::Sync), quote!(Sync)),
        own_or_inherited(
            interface.requirements.iter().any(|requirement| requirement.method.mutates),
            quote!(Mutates),
        ),
    ];
    quote! {
        #guards

        #[doc(hidden)]
        unsafe impl<#params __GoifaceMethods, __GoifaceSupers: __goiface::Supers> __goiface::Declaration for #this
        where
            #predicates
            #binds_methods,
            (): __goiface::Identity<#supers, Out = __GoifaceSupers>,
        {
            type VTable = #vtable #arguments;
            type Methods = __GoifaceMethods;
            type Supers = __GoifaceSupers;
            #(#flags)*
        }

        #[doc(hidden)]
        impl<#params> __goiface::NotEmpty for #this where #predicates {}
    }
}

fn nominal(interface: &Interface, ImplParts { params, predicates }: &ImplParts) -> TokenStream {
    let (path, this) = (interface.path(), interface.dyn_type());
    let part = quote!(__goiface::ImplOf<__GoifaceType>);
    let entries = interface.requirements.iter().enumerate().map(|(index, Requirement { method, .. })| {
        let ident = &method.sig.ident;
        method.entry(&part, index, &quote!(<__GoifaceType as #path>::#ident))
    });
    let of_type = quote!(__goiface::Entries<#part, __GoifacePath>);
    let how = quote!(__goiface::Nominally<__GoifaceType, __GoifacePath>);
    let vtable = vtable_value(interface, &how, |index| quote!(<Self as #of_type>::ENTRIES[#index].slot));
    let formats = (!interface.item.supertraits.is_empty()).then(|| {
        quote! {
            const FORMATS: __goiface::Capabilities = {
                use __goiface::ProbeFallback as _;
                __goiface::Capabilities {
                    debug: __goiface::Probe::<__GoifaceType>::__GOIFACE_DEBUG,
                    display: __goiface::Probe::<__GoifaceType>::__GOIFACE_DISPLAY,
                    ..__goiface::Capabilities::NONE
                }
            };
        }
    });
    let params = quote!(#params __GoifaceType: #path, __GoifacePath: __goiface::Path);
    quote! {
        #[doc(hidden)]
        unsafe impl<#params> #of_type for #this where #predicates {
            const ENTRIES: &'static [__goiface::Entry] = unsafe { &[#(#entries),*] };
        }

        #[doc(hidden)]
        unsafe impl<#params> __goiface::Nominal<__GoifaceType, __GoifacePath> for #this where #predicates {
            const VTABLE: Self::VTable = #vtable;
            #formats
        }
    }
}

fn dispatch(interface: &Interface, ImplParts { params, predicates }: &ImplParts) -> TokenStream {
    let (this, generics) = (interface.dyn_type(), &interface.item.generics);
    let (statics, generic) = (static_predicates(generics), !generics.params.is_empty());
    let name =
        interface.anonymous.as_ref().map_or(quote!(::core::any::type_name::<Self>), |text| quote!(|| #text));
    let methods = interface.requirements.iter().enumerate().map(|(index, Requirement { method, default, .. })| {
        let (name, signature, mutates, optional) = (&method.name.text, interface.signature(index), method.mutates, default.is_some());
        quote! {
            __goiface::Requirement { name: #name, signature: ::core::any::TypeId::of::<#signature>(), mutates: #mutates, optional: #optional }
        }
    });
    let mut table = quote!(
        __goiface::InterfaceTable<
            __goiface::Super<Self>,
            __goiface::Handle<Self, __GoifaceStorage>,
            __GoifacePath,
        >
    );
    if super_guards(interface).any(|(_, constant)| constant.is_some()) {
        table = quote!(__goiface::IfPresent<__GOIFACE_IS_VALID, #table>);
    }
    let (vtable, arguments) = (interface.vtable(), generics.split_for_impl().1);
    let [needs_debug, needs_display] =
        [Plain::Debug, Plain::Display].map(|plain| interface.supertraits.has(plain));
    quote! {
        #[doc(hidden)]
        unsafe impl<#params __GoifaceRecipe: __goiface::Recipe<#vtable #arguments>> __goiface::Keeps<__GoifaceRecipe> for #this
        where
            #statics
            #predicates
        {
            const ITAB: __goiface::ItabRef = __goiface::Itab::erase(&__GoifaceRecipe::ITAB);
        }

        #[doc(hidden)]
        unsafe impl<#params> __goiface::Dispatch for #this where #statics #predicates {
            const INFO: &'static __goiface::InterfaceInfo = &__goiface::InterfaceInfo {
                id: ::core::any::TypeId::of::<Self>(),
                name: #name,
                methods: &[#(#methods),*],
                embedded: __goiface::embedded_in::<Self>(),
                needs_debug: #needs_debug,
                needs_display: #needs_display,
            };
            const GENERIC: ::core::primitive::bool = #generic;
            type Table<__GoifaceStorage: __goiface::Storage, __GoifacePath: __goiface::Path> = #table;
            type Keeper<__GoifaceRecipe: __goiface::Recipe<#vtable #arguments>> = Self;

            #[inline]
            fn caches() -> &'static __goiface::Caches {
                static __GOIFACE_CACHES: __goiface::Caches = __goiface::Caches::new();
                &__GOIFACE_CACHES
            }
        }
    }
}

/// `Interface` for the trait alone, and with `Send`, `Sync` and both.
fn variants(interface: &Interface, ImplParts { params, predicates }: &ImplParts) -> TokenStream {
    let (base, statics) = (interface.dyn_type(), static_predicates(&interface.item.generics));
    let handle = crate::common::local("handle");
    // If a supertrait was refused, no handle implements the trait, so the coercion must not be asked for.
    let (path, guards) =
        (interface.path(), super_guards(interface).filter_map(|(_, constant)| constant).collect::<Vec<_>>());
    let coerce = (!guards.is_empty()).then(|| {
        quote! {
            const __GOIFACE_IS_VALID: ::core::primitive::bool = #(#guards)&&*;
            trait __GoifaceCoerce<const VALID: ::core::primitive::bool, I: ?::core::marker::Sized> {
                fn coerce(_: *mut Self) -> *mut I {
                    __goiface::no_case()
                }
            }
            impl<H, I: ?::core::marker::Sized> __GoifaceCoerce<false, I> for H {}
        }
    });
    let variants = [(false, false), (true, false), (false, true), (true, true)].map(|(send, sync)| {
        let bounds = [send.then(|| Plain::Send.std_path()), sync.then(|| Plain::Sync.std_path())].into_iter().flatten();
        let bounds = quote!(#path + 'static #(+ #bounds)*);
        let this = quote!(dyn #bounds);
        let coerce_impl = coerce.as_ref().map(|_| {
            quote! {
                impl<#params __GoifaceHandle: #bounds> __GoifaceCoerce<true, #this> for __GoifaceHandle where #predicates {
                    #[inline(always)]
                    fn coerce(#handle: *mut Self) -> *mut (#this) {
                        #handle
                    }
                }
            }
        });
        let coerced = if coerce.is_some() { quote!(__GoifaceCoerce::<__GOIFACE_IS_VALID, Self>::coerce(#handle)) } else { quote!(#handle) };
        let [send, sync] = [(send, quote!(Send)), (sync, quote!(Sync))]
            .map(|(added, name)| if added { flag(true) } else { quote!(<#base as __goiface::Declaration>::#name) });
        quote! {
            #[doc(hidden)]
            unsafe impl<#params> __goiface::Target for #this where #statics #predicates {
                type Shared<'__goiface> = __goiface::Ref<'__goiface, Self>;
                type Unique<'__goiface> = __goiface::Mut<'__goiface, Self>;
                type Owned = __goiface::Iface<Self>;
                type Kind = __goiface::ToInterface;
                type Send = #send;
                type Sync = #sync;
            }

            #[doc(hidden)]
            unsafe impl<#params> __goiface::Interface for #this where #statics #predicates {
                type Base = #base;

                #[inline(always)]
                fn unsize<__GoifaceStorage: __goiface::Storage>(#handle: *mut __goiface::Handle<Self, __GoifaceStorage>) -> *mut Self {
                    #coerced
                }
            }

            #coerce_impl
        }
    });
    quote!(#coerce #(#variants)*)
}

/// The message for a type that fails before any method is looked at.
fn fallback_message(interface: &Interface) -> Option<TokenStream> {
    let is_own_message =
        |attr: &syn::Attribute| attr.path().segments.first().is_some_and(|first| first.ident == "diagnostic");
    let message = format!("`{{Self}}` does not implement `{}`", checks::escape(&interface.name()));
    (interface.diagnostics && !interface.item.attrs.iter().any(is_own_message)).then(|| {
        quote! {
            #[diagnostic::on_unimplemented(
                message = #message,
                note = "a type satisfies an interface once it has `#[derive(Implements)]`, and `#[methods]` on its `impl` block",
                note = "pass the target of a pointer, as in `&*pointer`; convert an interface value with `upcast` or `assert`"
            )]
        }
    })
}

pub fn interface(interface: &Interface) -> TokenStream {
    let (item, parts) = (&interface.item, interface.impl_parts());
    let (message, vtable) = (fallback_message(interface), vtable_struct(interface));
    let described =
        [signatures, declaration, nominal, dispatch, variants].map(|expand| expand(interface, &parts));
    let (checks, calls) = (checks::all(interface), calls::all(interface));
    let machinery = interface.runtime.scope(quote!(#(#described)* #checks #calls));
    let warnings = hidden::warnings(interface);
    quote!(#message #item #vtable #machinery #warnings)
}
