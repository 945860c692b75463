//! The descriptor of a type: its std traits and its fields.

use super::parse::{Body, Field, Item, STD_TRAITS};
use crate::common::{is_concrete, is_primitive, local};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::{ConstParam, GenericParam, Generics, Index, Member};

/// Finds out at run time whether a generic type has a `Serialize` that it does not declare.
fn undeclared_serialize(Item { ident, generics, .. }: &Item) -> TokenStream {
    let constants = generics.const_params().map(|ConstParam { ident, ty, .. }| quote!(const #ident: #ty,));
    let arguments = generics.params.iter().map(|param| match param {
        GenericParam::Lifetime(_) => quote!('__goiface),
        GenericParam::Type(_) => quote!(__goiface::StandIn<'__goiface>),
        GenericParam::Const(ConstParam { ident, .. }) => quote!({ #ident }),
    });
    let as_if = generics.type_params().next().map(|_| quote!(for<'__goiface> #ident<#(#arguments),*>));
    quote!(__goiface::undeclared_serialize!([#(#constants)*] #as_if))
}

fn capabilities(item: &Item) -> TokenStream {
    let names = ["clone", "eq", "hash", "debug", "display", "serialize"];
    let static_type = item.static_type();
    let fields = STD_TRAITS.iter().zip(names).map(|(std_trait, name)| {
        let (field, constant) = (format_ident!("{name}"), format_ident!("__GOIFACE_{}", name.to_uppercase()));
        let capability = match name {
            // Only values in an `Iface` are serialised, so an impl for `'static` alone serves too.
            "serialize" if !item.is_generic() => quote!(__goiface::Probe::<#static_type>::#constant),
            _ if !item.is_generic() || item.declares(std_trait) => {
                quote!(__goiface::Probe::<Self>::#constant)
            }
            "serialize" => undeclared_serialize(item),
            _ => quote!(::core::option::Option::None),
        };
        quote!(#field: #capability)
    });
    quote!(__goiface::Capabilities { #(#fields,)* by_address: false })
}

fn visible(fields: &[Field]) -> impl Iterator<Item = &Field> {
    fields.iter().filter(|field| !field.skipped)
}

/// The visible fields of a type, whose types the compiler takes from their places.
#[derive(Default)]
struct Probes {
    /// Statements that sniff the places of `this`, each into a name.
    places: TokenStream,
    findings: Vec<TokenStream>,
    /// Only for the field of a newtype. If its type had parameters, an impl might want more of them.
    wants_serialize: bool,
}

impl Probes {
    /// The name for the place of the next field.
    fn next_name(&self) -> Ident {
        local(&format!("field{}", self.findings.len()))
    }

    /// The description of the next field.
    fn describe(&mut self, field: &Field, offset: TokenStream) -> TokenStream {
        let Field { member, ty, public, embedded, tags, .. } = field;
        let (sniff, types, index) = (self.next_name(), local("types"), Index::from(self.findings.len()));
        let std_traits =
            quote!((#sniff.__goiface_eq(), (#sniff.__goiface_debug(), #sniff.__goiface_display())));
        let std_traits = if self.wants_serialize {
            quote!((#sniff.__goiface_serialize(), #std_traits))
        } else {
            std_traits
        };
        self.findings.push(if is_primitive(ty) {
            quote!(__goiface::probed_element(#sniff))
        } else {
            quote!(__goiface::probed(#sniff, (#sniff.__goiface_element(), #std_traits)))
        });
        let name = match member {
            Member::Named(ident) => ident.unraw().to_string(),
            Member::Unnamed(index) => index.index.to_string(),
        };
        let (ty, tags) = (
            quote!(__goiface::field_type(#types.#index)),
            tags.iter().map(|(key, value)| quote!((#key, #value))),
        );
        quote!(__goiface::Field { name: #name, offset: #offset, ty: #ty, public: #public, embedded: #embedded, tags: &[#(#tags),*] })
    }

    /// A constant slice of `descriptions`.
    fn slice(self, descriptions: &[TokenStream]) -> TokenStream {
        let (Self { places, findings, .. }, this, types) = (self, local("this"), local("types"));
        if findings.is_empty() {
            return quote!(&[#(#descriptions),*]);
        }
        quote! {
            const {
                let #types = __goiface::probe_fields(|#this: &mut Self| { #places (#(#findings,)*) });
                &[#(#descriptions),*]
            }
        }
    }
}

fn of_struct(fields: &[Field], generics: &Generics) -> TokenStream {
    let is_newtype =
        matches!(fields, [Field { member: Member::Unnamed(_), embedded: false, skipped: false, .. }]);
    let form = if is_newtype { quote!(Newtype) } else { quote!(Struct) };
    let this = local("this");
    let wants_serialize = is_newtype && is_concrete(&fields[0].ty, generics);
    // The pattern fails if a later macro has made the struct a union.
    let mut probes =
        Probes { places: quote!(let Self { .. } = *#this;), findings: Vec::new(), wants_serialize };
    let described = visible(fields).map(|field @ Field { member, .. }| {
        let name = probes.next_name();
        probes.places.extend(quote!(let #name = __goiface::sniff_place(&raw mut #this.#member);));
        probes.describe(field, quote!(::core::mem::offset_of!(Self, #member)))
    });
    let described: Vec<_> = described.collect();
    let fields = probes.slice(&described);
    quote!(__goiface::Structure::#form(#fields))
}

fn variants(variants: &[(Ident, Vec<Field>)]) -> TokenStream {
    let (mut probes, this) = (Probes::default(), local("this"));
    let described = variants.iter().map(|(ident, fields)| {
        let (names, described): (Vec<_>, Vec<_>) =
            visible(fields).map(|field| (probes.next_name(), probes.describe(field, quote!(0)))).unzip();
        let (name, members) = (ident.unraw().to_string(), visible(fields).map(|field| &field.member));
        if !names.is_empty() {
            probes.places.extend(quote! {
                let (#(#names,)*) = match *#this {
                    Self::#ident { #(#members: ref mut #names,)* .. } => (#(__goiface::sniff_place(#names),)*),
                    _ => __goiface::no_case(),
                };
            });
        }
        quote!(__goiface::Variant { name: #name, fields: &[#(#described),*] })
    });
    let described: Vec<_> = described.collect();
    probes.slice(&described)
}

fn of_enum(all: &[(Ident, Vec<Field>)]) -> TokenStream {
    let (value, wanted, variants) = (local("value"), local("wanted"), variants(all));
    let arms = all.iter().enumerate().map(|(index, (ident, fields))| {
        let members = visible(fields).map(|field| &field.member);
        let bindings: Vec<_> =
            (0..visible(fields).count()).map(|index| local(&format!("field{index}"))).collect();
        quote! {
            Self::#ident { #(#members: ref #bindings,)* .. } => {
                (#index, __goiface::nth_field(&[#((&raw const *#bindings).cast()),*], #wanted))
            }
        }
    });
    quote! {
        __goiface::Structure::Enum(__goiface::Enum {
            variants: #variants,
            locate: |#value, #wanted| match *#value.cast::<Self>() { #(#arms)* },
        })
    }
}

/// An expression that must stand in an `unsafe` block.
pub fn descriptor(item: &Item) -> TokenStream {
    let id = if item.generics.params.is_empty() {
        quote!(::core::any::TypeId::of)
    } else {
        quote!(__goiface::erased_type_id)
    };
    let structure = match &item.body {
        Body::Struct(fields) => of_struct(fields, &item.generics),
        Body::Enum(variants) => of_enum(variants),
        Body::Opaque => quote!(__goiface::Structure::Opaque),
    };
    let capabilities = capabilities(item);
    quote!(__goiface::Descriptor::derived::<Self>(#id::<Self>, #capabilities, #structure))
}
