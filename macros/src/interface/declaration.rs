//! The impls that describe `dyn Trait` to the runtime.

use super::closed;
use super::embedding::Guard;
use super::parse::{Interface, Requirement};
use super::supertraits::Plain;
use crate::borrow::Borrow;
use crate::common::{ImplParts, flag, generated_at, has_bounds, static_predicates, tree, unbounded};
use crate::entries::{self, Entries, Exposed, Holder, Member};
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;

fn entries(interface: &Interface) -> TokenStream {
    let members = interface.requirements.iter().map(
        |Requirement { method, name, signature, witness, default, .. }| {
            let (name, signature, optional) = (name.clone(), signature.clone(), default.is_some());
            let witness = witness.clone().filter(|_| method.borrow() > Borrow::SeemsToEnd);
            Member::Exposed(Exposed { method, name, signature, witness, optional, adapter: None })
        },
    );
    let entries = Entries {
        generics: &interface.generics_with_suspicions(),
        self_ty: interface.dyn_type(),
        members: members.collect(),
        holder: Holder::Interface {
            path: interface.path(),
            statics: static_predicates(&interface.item.generics),
        },
    };
    entries.expand(interface.spellings.clone())
}

/// The tree of embedded interfaces.
fn supers(interface: &Interface) -> TokenStream {
    let embedded = interface.supertraits.embedded.iter();
    let supers = embedded
        .map(|path| quote_spanned!(generated_at(path.span())=> __goiface::Super<dyn #path + 'static>));
    tree(&supers.collect::<Vec<_>>())
}

/// Whether a vtable must be filled from the type's impl of the trait, and not straight from its methods.
fn needs_impl(interface: &Interface) -> bool {
    let mut segments = interface.supertraits.embedded.iter().flat_map(|path| &path.segments);
    interface.requirements.iter().any(Requirement::has_code)
        || !interface.types.is_empty()
        || has_bounds(&interface.item.generics)
        || segments.any(|segment| !segment.arguments.is_none())
}

fn info(interface: &Interface) -> TokenStream {
    let name = match &interface.anonymous {
        Some(text) => quote!(|| #text),
        None => quote!(::core::any::type_name::<Self>),
    };
    let methods =
        interface.requirements.iter().map(|Requirement { method, signature, witness, default, .. }| {
            entries::declared(method, signature, witness.as_ref(), default.is_some())
        });
    let [needs_debug, needs_display] = [Plain::Debug, Plain::Display].map(|it| interface.supertraits.has(it));
    let (own_needs_impl, count) =
        (needs_impl(interface), Literal::usize_unsuffixed(interface.requirements.len()));
    let embedded = quote!(<__GoifaceSupers as __goiface::Supers>::INFO);
    let (needs_impl, slots) = match interface.supertraits.embedded.is_empty() {
        true => (quote!(#own_needs_impl), quote!(#count)),
        false => (
            quote!(#own_needs_impl || #embedded.any_needs_impl()),
            quote!(__goiface::add_slots(#count, &#embedded)),
        ),
    };
    let closed = if interface.may_be_closed() {
        quote!(__goiface::is_closed::<Self::Members>())
    } else {
        quote!(false)
    };
    let lists_types = !interface.types.is_empty();
    quote! {
        &__goiface::InterfaceInfo {
            id: __goiface::erased_type_id::<Self>,
            name: #name,
            methods: &[#(#methods),*],
            embedded: #embedded,
            needs_debug: #needs_debug,
            needs_display: #needs_display,
            needs_impl: #needs_impl,
            closed: #closed,
            lists_types: #lists_types,
            slots: #slots,
        }
    }
}

/// The most that a method, own or embedded, needs of its receiver.
fn needs(interface: &Interface) -> TokenStream {
    let inherited = quote!(<__GoifaceSupers as __goiface::Supers>::Needs);
    match (interface.consumes(), interface.mutates()) {
        (true, _) => quote!(__goiface::Consuming),
        (_, true) if interface.supertraits.embedded.is_empty() => quote!(__goiface::Unique),
        (_, true) => quote!(<#inherited as __goiface::Right>::AtLeastUnique),
        _ => inherited,
    }
}

fn declaration(interface: &Interface) -> TokenStream {
    let (ImplParts { params, predicates }, this) =
        (&interface.generics_with_suspicions(), interface.dyn_type());
    let (supers, info) = (supers(interface), info(interface));
    let vtable = interface.vtable_type();
    let own_or_inherited = |own: bool, name: TokenStream| {
        let value = if own { flag(true) } else { quote!(<__GoifaceSupers as __goiface::Supers>::#name) };
        quote!(type #name = #value;)
    };
    let send = own_or_inherited(interface.supertraits.has(Plain::Send), quote!(Send));
    let sync = own_or_inherited(interface.supertraits.has(Plain::Sync), quote!(Sync));
    let needs = needs(interface);
    // With an error in the guard, the tree is one too, and no search in it goes on for ever.
    let keeper = interface.guard.as_ref().map_or(quote!(()), |guard| guard.name.to_token_stream());
    // A listed type may be private.
    let (members, param, kept) = match closed::members(interface) {
        Some(list) => (
            quote!(__goiface::Closed<Self, __GoifaceTree>),
            quote!(__GoifaceTree),
            quote!((): __goiface::Keep<#list, Out = __GoifaceTree>,),
        ),
        None => (quote!(<__GoifaceSupers as __goiface::Supers>::Members), quote!(), quote!()),
    };
    quote! {
        unsafe impl<#params __GoifaceSupers: __goiface::Supers, #param> __goiface::Declaration for #this
        where
            #predicates
            #keeper: __goiface::Keep<#supers, Out = __GoifaceSupers>,
            #kept
        {
            type VTable = #vtable;
            type Supers = __GoifaceSupers;
            #send #sync
            type Needs = #needs;
            type Members = #members;
            const INFO: &'static __goiface::InterfaceInfo = #info;
        }
    }
}

/// It has none of the trait's bounds, so that an embedder can ask for it with any arguments.
fn marker(interface: &Interface) -> TokenStream {
    let (params, this) =
        (unbounded(&interface.item.generics, quote!(: ?__goiface::Sized)), interface.dyn_type());
    let inherited = interface.guard.as_ref().map(|Guard { name, .. }| name);
    let listed = interface.types.first().map(|_| quote!(::core::primitive::u8,));
    let inherited = inherited.as_slice();
    quote! {
        impl<#params> __goiface::NotEmpty for #this #(where #inherited:)* {
            type Closedness = (#listed #(#inherited,)*);
        }
    }
}

/// Lets an error name the interface, also where the blanket impl names its vtable struct.
fn keys(interface: &Interface) -> TokenStream {
    let (ImplParts { params, predicates }, this) = (&interface.generics, interface.dyn_type());
    let vtable = interface.guard.as_ref().map(|_| interface.vtable_type());
    let keys = [this.clone()].into_iter().chain(vtable);
    let key = quote!(__goiface::Key<__GoifacePointer>);
    quote!(#(impl<#params __GoifacePointer> #key for #keys where #predicates { type Shown = #this; })*)
}

fn nominal(interface: &Interface) -> TokenStream {
    let (ImplParts { params, predicates }, this, path) =
        (&interface.generics, interface.dyn_type(), interface.path());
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
    let index = interface.may_be_closed().then(|| {
        quote!(
            const INDEX: ::core::primitive::u16 = __goiface::member_index::<Self::Members, __GoifaceType>();
        )
    });
    quote! {
        unsafe impl<#params __GoifaceType: #path> __goiface::Nominal<__GoifaceType> for #this
        where
            #predicates
        {
            type Table<__GoifacePath: __goiface::Path> =
                __goiface::InterfaceTable<__goiface::Super<Self>, __GoifaceType, __GoifacePath>;
            #formats
            #index
        }
    }
}

fn dispatch(interface: &Interface) -> TokenStream {
    let (ImplParts { params, predicates }, this) = (&interface.generics, interface.dyn_type());
    let (statics, generic) = (static_predicates(&interface.item.generics), !params.is_empty());
    let handle = quote!(__goiface::Handle<Self, __GoifaceStorage>);
    let table = quote!(__goiface::InterfaceTable<__goiface::Super<Self>, #handle, __GoifacePath>);
    let member = interface.may_be_closed().then(|| {
        let find = closed::find_member(interface);
        quote!(const MEMBER: ::core::option::Option<__goiface::FindMember> = #find;)
    });
    quote! {
        unsafe impl<#params> __goiface::Dispatch for #this where #statics #predicates {
            const GENERIC: ::core::primitive::bool = #generic;
            #member
            type Table<__GoifaceStorage: __goiface::Storage, __GoifacePath: __goiface::Path> = #table;

            #[inline]
            fn caches() -> &'static __goiface::Caches {
                static __GOIFACE_CACHES: __goiface::Caches = __goiface::Caches::new();
                &__GOIFACE_CACHES
            }
        }
    }
}

/// Tells a hand-written impl whether its futures must be `Send`.
fn futures(interface: &Interface) -> TokenStream {
    if interface.requirements.iter().all(|requirement| requirement.method.asynchronous.is_none()) {
        return TokenStream::new();
    }
    let (ImplParts { params, predicates }, this, sends) =
        (&interface.generics, interface.dyn_type(), flag(interface.sends));
    quote! {
        impl<#params> __goiface::HasAsyncMethods for #this where #predicates { type Sends = #sends; }
    }
}

pub fn all(interface: &Interface) -> TokenStream {
    [entries, declaration, marker, keys, nominal, dispatch, futures]
        .into_iter()
        .map(|part| part(interface))
        .collect()
}
