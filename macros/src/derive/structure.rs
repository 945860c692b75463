//! The descriptor of a type: its std traits and its fields.

use super::options::STD_TRAITS;
use super::parse::{Body, Field, Item};
use super::traits;
use crate::common::{has_bounds, is_concrete, is_primitive, is_surely_concrete, lexed, local};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::ext::IdentExt;
use syn::visit::{self, Visit};
use syn::{ConstParam, GenericArgument, GenericParam, Generics, Index, Member, Type};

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
    let names = ["clone", "eq", "hash", "debug", "display"];
    let fields = STD_TRAITS.iter().zip(names).map(|(std_trait, name)| {
        match !item.is_generic() || item.declares(std_trait) {
            true => format!("{name}: __goiface::Probe::<Self>::__GOIFACE_{},", name.to_uppercase()),
            false => format!("{name}: ::core::option::Option::None,"),
        }
    });
    let (fields, static_type) = (lexed(&fields.collect::<String>()), item.static_type());
    let serialize = match item.is_generic() {
        // Only values in an `Iface` are serialised, so an impl for `'static` alone serves too.
        false => quote!(__goiface::Probe::<#static_type>::__GOIFACE_SERIALIZE),
        true if item.declares("Serialize") => quote!(__goiface::Probe::<Self>::__GOIFACE_SERIALIZE),
        true => undeclared_serialize(item),
    };
    let default = match item.is_generic() {
        false => quote!(__goiface::Probe::<#static_type>::__GOIFACE_DEFAULT),
        true if item.declares("Default") => quote!(__goiface::Probe::<Self>::__GOIFACE_DEFAULT),
        true => quote!(::core::option::Option::None),
    };
    quote!(__goiface::Capabilities { #fields serialize: #serialize, default: #default, by_address: false })
}

fn visible(fields: &[Field]) -> impl Iterator<Item = &Field> {
    fields.iter().filter(|field| !field.skipped)
}

/// A named constant reads as a type, so it goes by its capitals.
fn has_const_argument(ty: &Type) -> bool {
    struct Finder(bool);
    impl Visit<'_> for Finder {
        fn visit_generic_argument(&mut self, argument: &GenericArgument) {
            self.0 |= match argument {
                GenericArgument::Const(_) => true,
                GenericArgument::Type(Type::Path(it)) => it
                    .path
                    .segments
                    .last()
                    .is_some_and(|last| !last.ident.to_string().contains(char::is_lowercase)),
                _ => false,
            };
            visit::visit_generic_argument(self, argument);
        }
    }
    let mut finder = Finder(false);
    finder.visit_type(ty);
    finder.0
}

/// The visible fields of a type, whose types the compiler takes from their places.
struct Probes<'a> {
    generics: &'a Generics,
    /// Statements that sniff the places of `this`, each into a name.
    places: Vec<TokenStream>,
    findings: Vec<TokenStream>,
    /// Only for the field of a newtype. If its type had parameters, an impl might want more of them.
    wants_serialize: bool,
}

impl Probes<'_> {
    /// The name for the place of the next field.
    fn next_name(&self) -> Ident {
        local(&format!("field{}", self.findings.len()))
    }

    /// Nobody may make the type of a private field, and an impl might want more of a parameter. One for a
    /// const argument might stop the build with an assertion, as for a capacity of 0.
    fn wants_default(&self, field: &Field) -> bool {
        field.public && is_surely_concrete(&field.ty, self.generics) && !has_const_argument(&field.ty)
    }

    fn findings_of(&self, field: &Field) -> TokenStream {
        let sniff = self.next_name();
        if is_primitive(&field.ty) {
            return quote!((#sniff, __goiface::IsElement, ()));
        }
        let serialize = if self.wants_serialize { quote!(#sniff.__goiface_serialize()) } else { quote!(()) };
        let default = self.wants_default(field).then(|| quote!(.__goiface_default()));
        quote!((#sniff, #sniff.__goiface_field() #default, #serialize))
    }

    /// The description of the next field.
    fn describe(&mut self, field: &Field, offset: TokenStream) -> TokenStream {
        let Field { member, public, embedded, tags, .. } = field;
        let (types, index) = (local("types"), Index::from(self.findings.len()));
        self.findings.push(self.findings_of(field));
        let name = match member {
            Member::Named(ident) => ident.unraw().to_string(),
            Member::Unnamed(index) => index.index.to_string(),
        };
        let plain = quote!(__goiface::field(#types.#index, #name, #offset, #public));
        if tags.is_empty() && !embedded {
            return plain;
        }
        let tags = tags.iter().map(|(key, value)| quote!((#key, #value)));
        quote!(__goiface::Field { embedded: #embedded, tags: &[#(#tags),*], ..#plain })
    }

    /// The statement that the descriptions need.
    fn statement(&self) -> Option<TokenStream> {
        let (Self { places, findings, .. }, this, types) = (self, local("this"), local("types"));
        let probe = quote!(|#this: &mut Self| { #(#places)* (#(#findings,)*) });
        (!findings.is_empty()).then(|| quote!(let #types = __goiface::probe_fields(#probe);))
    }
}

fn of_struct(fields: &[Field], probes: &mut Probes) -> TokenStream {
    let is_newtype =
        matches!(fields, [Field { member: Member::Unnamed(_), embedded: false, skipped: false, .. }]);
    let (form, this) = (if is_newtype { quote!(Newtype) } else { quote!(Struct) }, local("this"));
    probes.wants_serialize = is_newtype && is_concrete(&fields[0].ty, probes.generics);
    // The pattern fails if a later macro has made the struct a union.
    probes.places.push(quote!(let Self { .. } = *#this;));
    let described = visible(fields).map(|field @ Field { member, .. }| {
        let name = probes.next_name();
        probes.places.push(quote!(let #name = __goiface::sniff_place(&raw mut #this.#member);));
        probes.describe(field, field.offset())
    });
    quote!(__goiface::Structure::#form(&[#(#described),*]))
}

fn variant((ident, fields): &(Ident, Vec<Field>), probes: &mut Probes) -> TokenStream {
    let (names, described): (Vec<_>, Vec<_>) =
        visible(fields).map(|field| (probes.next_name(), probes.describe(field, quote!(0)))).unzip();
    let (this, name) = (local("this"), ident.unraw().to_string());
    let members = visible(fields).map(|field| &field.member);
    if !names.is_empty() {
        probes.places.push(quote! {
            let (#(#names,)*) = match *#this {
                Self::#ident { #(#members: ref mut #names,)* .. } => (#(__goiface::sniff_place(#names),)*),
                _ => __goiface::no_case(),
            };
        });
    }
    quote!(__goiface::Variant { name: #name, fields: &[#(#described),*] })
}

/// The function that tells a value's variant, and finds one of its fields.
fn locate(variants: &[(Ident, Vec<Field>)]) -> TokenStream {
    let (value, wanted) = (local("value"), local("wanted"));
    let arms = variants.iter().enumerate().map(|(index, (ident, fields))| {
        let members = visible(fields).map(|field| &field.member);
        let bindings: Vec<_> =
            (0..visible(fields).count()).map(|index| local(&format!("field{index}"))).collect();
        quote! {
            Self::#ident { #(#members: ref #bindings,)* .. } => {
                (#index, __goiface::nth_field(&[#(&raw const *#bindings as *const ()),*], #wanted))
            }
        }
    });
    quote!(|#value, #wanted| match *(#value as *const Self) { #(#arms)* })
}

fn of_enum(variants: &[(Ident, Vec<Field>)], probes: &mut Probes) -> TokenStream {
    let (described, locate) = (variants.iter().map(|it| variant(it, probes)), locate(variants));
    quote!(__goiface::Structure::Enum(__goiface::Enum { variants: &[#(#described),*], locate: #locate }))
}

/// The content of a block that gives a `&'static Descriptor`, and that only the derive may evaluate.
pub fn descriptor(item: &Item) -> TokenStream {
    let mut probes =
        Probes { generics: &item.generics, places: Vec::new(), findings: Vec::new(), wants_serialize: false };
    let structure = match &item.body {
        Body::Struct(fields) => of_struct(fields, &mut probes),
        Body::Enum(variants) => of_enum(variants, &mut probes),
        Body::Opaque => quote!(__goiface::Structure::Opaque),
    };
    // This one costs less, but needs a `'static` type.
    let id = item.generics.params.is_empty().then(|| quote!(id: __goiface::TypeId::of::<Self>,));
    let bounded = has_bounds(&item.generics).then(|| quote!(has_bounds: true,));
    let traits = traits::field(item);
    let (probe, capabilities, rest) = (probes.statement(), capabilities(item), local("rest"));
    quote! {
        let #rest = __goiface::Descriptor::derived::<Self>();
        #probe
        &__goiface::Descriptor {
            #id #bounded #traits
            capabilities: #capabilities,
            structure: #structure,
            ..#rest
        }
    }
}
