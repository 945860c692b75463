//! The impls that vouch for a derived type: its method set, its fields and its descriptor.

use super::blocks::{block_predicates, parts};
use super::hiding::has_name;
use super::parse::{Field, Item};
use super::sizedness::Sizedness;
use super::source::{embed_guards, embedded, embedded_tree, source};
use super::{structure, traits};
use crate::common::{ImplParts, generated_at, local, mentions};
use crate::suspicion;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{quote, quote_spanned};
use syn::GenericParam;
use syn::spanned::Spanned;

/// The field that a bare signature forwards to when no embedded field has the method.
fn sole_field(item: &Item) -> Option<(Literal, &Field)> {
    match (embedded(item).count(), item.struct_fields()) {
        (1, _) => embedded(item).next(),
        (_, [only]) if !item.packed => Some((Literal::usize_unsuffixed(0), only)),
        _ => None,
    }
}

fn field_at(item: &Item, generics: &ImplParts, index: &Literal, field: &Field) -> TokenStream {
    let (ImplParts { params, predicates }, Field { member, ty, .. }) = (generics, field);
    let (self_ty, this, offset) = (item.self_type(), local("this"), field.offset());
    quote! {
        unsafe impl<#params> __goiface::FieldAt<#index, #ty> for #self_ty where #predicates {
            const OFFSET: ::core::primitive::usize = #offset;

            #[inline]
            fn prove(#this: &mut Self) -> *mut (#ty) {
                &raw mut *&mut #this.#member
            }
        }
    }
}

/// A constant as visible as the field, so that a forward reaches it only where the user's code could.
fn sees_field(item: &Item, field: &Field) -> TokenStream {
    let (self_ty, visibility) = (item.self_type(), &field.visibility);
    let ImplParts { params, predicates } = ImplParts::new(&item.generics);
    quote! {
        impl<#params> #self_ty where #predicates {
            #[doc(hidden)]
            #visibility const __GOIFACE_SEES_FIELD: __goiface::Yes = __goiface::Yes;
        }
    }
}

fn embeds_parameter(item: &Item) -> bool {
    let mut params = item.generics.params.iter().filter(|param| !matches!(param, GenericParam::Lifetime(_)));
    params.any(|param| embedded(item).any(|(_, field)| mentions(&field.ty, param)))
}

/// Where a signature without a body looks for its method.
fn forwards(item: &Item, ImplParts { params, predicates }: &ImplParts) -> TokenStream {
    let self_ty = item.self_type();
    let searched = if embeds_parameter(item) { quote!(()) } else { embedded_tree(item) };
    let sole = match sole_field(item) {
        Some((index, Field { ty, .. })) => quote!(__goiface::IntoField<Self, #index, #ty>),
        None => quote!(()),
    };
    quote! {
        unsafe impl<#params __GoifaceSearched, __GoifaceSole> __goiface::Forwards for #self_ty
        where
            #predicates
            (): __goiface::Keep<(#searched, #sole), Out = (__GoifaceSearched, __GoifaceSole)>,
        {
            type Searched = __GoifaceSearched;
            type Sole = __GoifaceSole;
        }
    }
}

/// The fields that `forwards` leaves out, if no ordinary call of a sole field serves. A search cannot see
/// lifetimes, so it might want a `'static` that such a call does not.
fn generic_fields(item: &Item, ImplParts { params, predicates }: &ImplParts) -> Option<TokenStream> {
    let can_call = sole_field(item).is_some_and(|(_, field)| !has_name(&field.ty, &["Ptr", "SyncPtr"]));
    (embeds_parameter(item) && !can_call).then(|| {
        let (self_ty, fields) = (item.self_type(), embedded_tree(item));
        quote! {
            unsafe impl<#params __GoifaceFields> __goiface::EmbedsParameter for #self_ty
            where
                #predicates
                (): __goiface::Keep<#fields, Out = __GoifaceFields>,
            {
                type Fields = __GoifaceFields;
            }
        }
    })
}

fn fields(item: &Item, generics: &ImplParts) -> TokenStream {
    let sole = sole_field(item);
    let reachable = match &sole {
        Some(sole) => vec![sole.clone()],
        None => embedded(item).collect(),
    };
    if reachable.is_empty() {
        return TokenStream::new();
    }
    let offsets = reachable.iter().map(|(index, field)| field_at(item, generics, index, field));
    let sees_field = sole.map(|(_, field)| sees_field(item, field));
    let (forwards, generic_fields) = (forwards(item, generics), generic_fields(item, generics));
    quote!(#(#offsets)* #sees_field #forwards #generic_fields)
}

fn deref(item: &Item) -> Option<TokenStream> {
    let Field { member, ty, .. } = item.struct_fields().iter().find(|field| field.derefs)?;
    let (self_ty, ImplParts { params, predicates }) = (item.self_type(), ImplParts::new(&item.generics));
    Some(quote! {
        #[automatically_derived]
        impl<#params> ::core::ops::Deref for #self_ty where #predicates {
            type Target = #ty;

            #[inline]
            fn deref(&self) -> &Self::Target {
                &self.#member
            }
        }

        #[automatically_derived]
        impl<#params> ::core::ops::DerefMut for #self_ty where #predicates {
            #[inline]
            fn deref_mut(&mut self) -> &mut Self::Target {
                &mut self.#member
            }
        }
    })
}

/// The bounds under which the type has a method set, apart from those of its blocks.
fn method_set_predicates(item: &Item) -> TokenStream {
    let self_ty = item.self_type();
    let std_traits = item.options.std_traits.iter().map(|name| {
        let module = match name.to_string().as_str() {
            "Clone" => quote!(::core::clone),
            "Default" => quote!(::core::default),
            "PartialEq" => quote!(::core::cmp),
            "Hash" => quote!(::core::hash),
            "Serialize" => quote!(__goiface),
            _ => quote!(::core::fmt),
        };
        quote_spanned!(name.span()=> #self_ty: #module::#name,)
    });
    let generic_embeds = embedded(item).map(|(_, field)| &field.ty).filter(|ty| {
        item.generics.type_params().any(|param| mentions(ty, &GenericParam::Type(param.clone())))
    });
    let listed = traits::predicates(item);
    quote!(#(#std_traits)* #listed #(#generic_embeds: __goiface::Element,)*)
}

fn interface_checks(item: &Item, params: &TokenStream, predicates: &TokenStream) -> Option<TokenStream> {
    let self_ty = item.self_type();
    let checks = item.options.interfaces.iter().map(|interface| {
        let value = Ident::new("__goiface_value", interface.span());
        quote_spanned!(interface.span()=> let _ = |#value: &Self| { let _: &dyn #interface = #value; };)
    });
    (!item.options.interfaces.is_empty()).then(|| {
        quote! {
            trait __GoifaceImplements { fn check(); }
            impl<#params> __GoifaceImplements for #self_ty where #predicates { fn check() { #(#checks)* } }
        }
    })
}

fn method_set(item: &Item, params: &TokenStream, predicates: &TokenStream) -> TokenStream {
    let (self_ty, source) = (item.self_type(), source(item));
    // The source has no bound to meet, and no private type in it.
    if params.is_empty() && embedded(item).next().is_none() {
        return quote! {
            unsafe impl __goiface::MethodSet for #self_ty where #predicates {
                type Source = #source;
            }
        };
    }
    let has_blocks = block_predicates(item);
    quote! {
        unsafe impl<#params __GoifaceSource> __goiface::MethodSet for #self_ty
        where
            #predicates
            #has_blocks
            (): __goiface::Keep<#source, Out = __GoifaceSource>,
            __GoifaceSource: __goiface::Source,
        {
            type Source = __GoifaceSource;
        }
    }
}

/// Opts in to the blanket impl of every interface. Unlike the other impls, it holds for an unsized type.
fn derives_implements(item: &Item, ImplParts { params, predicates }: &ImplParts) -> TokenStream {
    let self_ty = item.self_type();
    quote! {
        unsafe impl<
            #params
            __GoifaceInterface: ?::core::marker::Sized,
            const __GOIFACE_LISTS: ::core::primitive::u8,
        >
            __goiface::DerivesImplements<__GoifaceInterface, __GOIFACE_LISTS> for #self_ty
        where
            #predicates
        {
            type Itself = Self;
        }
    }
}

fn element(item: &Item, ImplParts { params, predicates }: &ImplParts, extra: &TokenStream) -> TokenStream {
    let (self_ty, descriptor) = (item.self_type(), structure::descriptor(item));
    let has_method_set = item.generics.params.first().map(|_| quote!(#extra Self: __goiface::MethodSet,));
    quote! {
        #[doc(hidden)]
        unsafe impl<#params> __goiface::Element for #self_ty where #predicates #has_method_set {
            type Itself = Self;
            const DESCRIPTOR: &'static __goiface::Descriptor = unsafe { #descriptor };
        }
    }
}

fn implements(item: &Item, declared: &ImplParts, sizedness: &Sizedness) -> TokenStream {
    let (ImplParts { params, predicates }, self_ty) = (declared, item.self_type());
    let is_element =
        item.generics.params.first().map(|_| quote!(Self: __goiface::Element<Itself = Self> + 'static,));
    let under = |is_sized: Option<TokenStream>| {
        quote! {
            #[automatically_derived]
            impl<#params> __goiface::Implements for #self_ty where #predicates #is_sized #is_element {}
        }
    };
    let real = under(sizedness.predicate());
    let Sizedness::Checked(_) = sizedness else { return real };
    // That bound always holds, so it would only clutter the docs.
    let shown = under(None);
    quote!(#[cfg(doc)] #shown #[cfg(not(doc))] #real)
}

fn require_serde(item: &Item) -> Option<TokenStream> {
    let name = item.options.std_traits.iter().find(|name| *name == "Serialize")?;
    Some(quote_spanned!(generated_at(name.span())=> __goiface::require_serde!();))
}

pub fn machinery(item: &Item) -> TokenStream {
    let (declared, sizedness) = (ImplParts::new(&item.generics), Sizedness::of(item));
    let mut sized = declared.clone();
    sized.predicates.extend(sizedness.predicate());
    sized.predicates.extend(suspicion::predicates(&item.suspicions));
    let (ImplParts { params, predicates }, extra) = (&sized, method_set_predicates(item));
    let predicates = quote!(#predicates #extra);

    let items = [
        method_set(item, params, &predicates),
        derives_implements(item, &declared),
        element(item, &sized, &extra),
        implements(item, &declared, &sizedness),
        parts(item, &declared),
        embed_guards(item),
        suspicion::declare(&item.suspicions, &item.options.runtime, &TokenStream::new()),
        sizedness.check(item).unwrap_or_default(),
        fields(item, &sized),
        deref(item).unwrap_or_default(),
        interface_checks(item, params, &predicates).unwrap_or_default(),
        require_serde(item).unwrap_or_default(),
    ];
    item.options.runtime.scope(
        &item.allowances,
        quote! {
            use __goiface::{ProbeFallback as _, SniffFallback as _};
            #(#items)*
        },
    )
}
