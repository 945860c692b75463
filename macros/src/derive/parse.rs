//! Reads a type, and the attributes of its fields.

use super::options::{Options, named};
use crate::common::{Errors, generated_at, local, peel, reach};
use crate::deprecation::OwnName;
use crate::lints::{Allowances, allowances, generated};
use crate::suspicion::Suspicion;
use crate::{elision, sizeless};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::visit::Visit;
use syn::visit_mut::VisitMut;
use syn::{
    Attribute, Data, DeriveInput, Error, GenericArgument, Generics, LitStr, Member, Meta, PathArguments,
    Result, Type, Visibility,
};

pub struct Item {
    pub ident: Ident,
    pub generics: Generics,
    pub options: Options,
    pub packed: bool,
    pub body: Body,
    pub allowances: TokenStream,
    /// It stands for the methods of a type that has an error, so that none seems to be missing.
    pub fault: Option<Type>,
    pub suspicions: Vec<Suspicion>,
}

pub enum Body {
    Struct(Vec<Field>),
    Enum(Vec<(Ident, Vec<Field>)>),
    /// A union or a faulty type, which has been refused.
    Opaque,
}

pub struct Field {
    pub member: Member,
    pub ty: Type,
    pub visibility: Visibility,
    pub public: bool,
    pub skipped: bool,
    pub deprecated: bool,
    pub embedded: bool,
    pub derefs: bool,
    /// The `allow` attributes of the type and of the field.
    pub allowances: TokenStream,
    pub tags: Vec<(String, LitStr)>,
}

fn refuse_field_attributes(attrs: &[Attribute], errors: &mut Errors) {
    for name in ["embed", "tag"] {
        named(attrs, name).for_each(|attr| errors.at(&attr.meta, format!("`#[{name}]` goes on a field")));
    }
}

fn is_packed(attrs: &[Attribute]) -> bool {
    named(attrs, "repr")
        .any(|attr| crate::common::find_ident(&attr.meta, &|ident, _| ident.unraw() == "packed").is_some())
}

/// Whether `ty` is the type `own`, or a pointer to it.
fn leads_to(ty: &Type, own: &Ident) -> bool {
    match peel(ty) {
        Type::Reference(reference) => leads_to(&reference.elem, own),
        Type::Path(path) => path.path.segments.last().is_some_and(|last| match &last.arguments {
            _ if path.path.segments.len() == 1 && (last.ident == *own || last.ident == "Self") => true,
            PathArguments::AngleBracketed(generic)
                if ["Box", "Rc", "Arc"].iter().any(|name| last.ident == name) =>
            {
                generic
                    .args
                    .iter()
                    .any(|argument| matches!(argument, GenericArgument::Type(ty) if leads_to(ty, own)))
            }
            _ => false,
        }),
        _ => false,
    }
}

/// What an `#[embed]` says of `Deref`, if anything.
fn parse_embed(attr: &Attribute) -> Result<Option<bool>> {
    match (&attr.meta, attr.parse_args::<Ident>()) {
        (Meta::Path(_), _) => Ok(None),
        (_, Ok(word)) if word == "deref" || word == "no_deref" => Ok(Some(word == "deref")),
        _ => {
            Err(Error::new_spanned(&attr.meta, "write `#[embed]`, `#[embed(deref)]` or `#[embed(no_deref)]`"))
        }
    }
}

fn parse_tags(attrs: &[Attribute], errors: &mut Errors) -> Vec<(String, LitStr)> {
    const USAGE: &str = "a tag is written `#[tag(key = \"value\")]`";
    let mut tags: Vec<(String, LitStr)> = Vec::new();
    for attr in named(attrs, "tag") {
        errors.keep(attr.parse_nested_meta(|tag| {
            let key = tag.path.get_ident().ok_or_else(|| tag.error(USAGE))?.unraw().to_string();
            if tags.iter().any(|(known, _)| *known == key) {
                return Err(tag.error("this key is given twice; remove one"));
            }
            tags.push((key, tag.value().and_then(|value| value.parse()).map_err(|_| tag.error(USAGE))?));
            Ok(())
        }));
    }
    tags
}

fn is_skipped(field: &syn::Field, errors: &mut Errors) -> bool {
    let mut skipped = false;
    for attr in named(&field.attrs, "implements") {
        match attr.parse_args::<Ident>() {
            Ok(word) if word == "skip" => skipped = true,
            _ => errors
                .at(&attr.meta, "a field takes only `#[implements(skip)]`; the other options go on the type"),
        }
    }
    skipped
}

/// `no_embeds` is the error for an `#[embed]`, where the type cannot have one.
fn parse_fields(
    input: &DeriveInput,
    fields: &syn::Fields,
    no_embeds: Option<&str>,
    errors: &mut Errors,
) -> Vec<Field> {
    let embeds = fields.iter().filter(|field| named(&field.attrs, "embed").next().is_some()).count();
    let mut has_deref = false;
    let parse = |(field, member): (&syn::Field, Member)| {
        let (mut embedded, mut derefs) = (false, false);
        for attr in named(&field.attrs, "embed") {
            if let Some(message) = no_embeds {
                errors.at(&attr.meta, message);
            } else if leads_to(&field.ty, &input.ident) {
                errors.at(
                    &field.ty,
                    format!("`{}` cannot embed itself; remove `#[embed]` from this field", input.ident),
                );
            } else {
                embedded = true;
                let by_default = embeds == 1 && reach(&field.vis) >= reach(&input.vis);
                derefs = errors.keep(parse_embed(attr)).flatten().unwrap_or(by_default);
                if derefs && std::mem::replace(&mut has_deref, true) {
                    errors.at(&attr.meta, "only one field can give `Deref`; write plain `#[embed]` here");
                    derefs = false;
                }
            }
        }
        let skipped = is_skipped(field, errors);
        let public = matches!(field.vis, Visibility::Public(_)) || matches!(input.data, Data::Enum(_));
        let mut ty = field.ty.clone();
        if let Some(mut own) = OwnName::of(&input.ident, &input.attrs) {
            own.visit_type_mut(&mut ty);
        }
        // Only a reference whose lifetime is missing changes, which rustc reports.
        elision::make_static(&mut ty);
        let member = match member {
            Member::Named(ident) => Member::Named(generated(&ident)),
            Member::Unnamed(index) => Member::Unnamed(syn::Index { span: generated_at(index.span), ..index }),
        };
        Field {
            member,
            ty,
            visibility: field.vis.clone(),
            public,
            skipped,
            deprecated: input.attrs.iter().chain(&field.attrs).any(|attr| attr.path().is_ident("deprecated")),
            embedded,
            derefs,
            allowances: allowances(input.attrs.iter().chain(&field.attrs)),
            tags: parse_tags(&field.attrs, errors),
        }
    };
    // syn takes a field that is called `_`, which rustc has reported.
    let has_a_name = |(field, _): &(&syn::Field, Member)| field.ident.as_ref().is_none_or(|it| it != "_");
    fields.iter().zip(fields.members()).filter(has_a_name).map(parse).collect()
}

impl Body {
    /// Each field, and whether it needs a size. Only a struct's last does not.
    fn fields_by_size(&mut self) -> Vec<(&mut Field, bool)> {
        match self {
            Self::Struct(fields) => {
                let count = fields.len();
                fields.iter_mut().zip((1..=count).map(|place| place < count)).collect()
            }
            Self::Enum(variants) => {
                variants.iter_mut().flat_map(|(_, all)| all).map(|it| (it, true)).collect()
            }
            Self::Opaque => Vec::new(),
        }
    }
}

/// rustc reports a `dyn` or a slice in a field that needs a size, and would again in each impl that reaches a
/// field. A struct that embeds needs our error too, or it would seem to lack methods.
fn without_sizeless_fields(mut body: Body, generics: &Generics, errors: &mut Errors) -> Body {
    // A bound that never holds can make any type sized.
    if generics.where_clause.is_some() {
        return body;
    }
    let fields = body.fields_by_size();
    let sized = fields.iter().filter(|(_, needs_size)| *needs_size).map(|(field, _)| &field.ty);
    let Some((ty, advice)) = sized.rev().find_map(|ty| Some((ty, sizeless::advice(ty)?))) else {
        return body;
    };
    if fields.iter().any(|(field, _)| field.embedded) {
        errors.at(ty, advice);
    }
    Body::Opaque
}

/// For a field such as `Vec<dyn Shape>`, whose error from rustc names no fix.
fn suspect_fields(body: &mut Body, generics: &Generics, errors: &mut Errors) -> Vec<Suspicion> {
    let fields = body.fields_by_size().into_iter();
    let each =
        fields.map(|(field, needs_size)| sizeless::in_field(&mut field.ty, needs_size, generics, errors));
    each.flat_map(|findings| findings.suspicions).collect()
}

impl Field {
    /// A constant expression. rustc reports a deprecated field in `offset_of!`, and not in a derive's own
    /// tokens.
    pub fn offset(&self) -> TokenStream {
        let (member, room) = (&self.member, local("room"));
        if !self.deprecated {
            return quote!(__goiface::offset_of!(Self, #member));
        }
        // No `Deref` runs in a constant, so this is the type's own field (invariant 3).
        quote!(const {
            let #room: ::core::mem::MaybeUninit<Self> = ::core::mem::MaybeUninit::uninit();
            let #room = (&raw const #room).cast::<Self>();
            unsafe { __goiface::distance(#room, &raw const (*#room).#member) }
        })
    }
}

impl Item {
    pub fn parse(input: DeriveInput, errors: &mut Errors) -> Self {
        let (options, packed) = (Options::parse(&input.attrs, errors), is_packed(&input.attrs));
        refuse_field_attributes(&input.attrs, errors);
        let body = match &input.data {
            Data::Struct(data) => {
                let no_embeds = "a packed struct cannot embed, since its fields may be misaligned; remove \
                    `packed` or `#[embed]`";
                Body::Struct(parse_fields(&input, &data.fields, packed.then_some(no_embeds), errors))
            }
            Data::Enum(data) => {
                let no_embeds = "an enum cannot embed, since its methods would depend on the variant; \
                                 write methods that `match` and call the field's";
                let variants = data.variants.iter().map(|variant| {
                    refuse_field_attributes(&variant.attrs, errors);
                    for attr in named(&variant.attrs, "implements") {
                        errors.at(
                            &attr.meta,
                            "`#[implements]` goes on the enum or on a field, not on a variant",
                        );
                    }
                    (
                        generated(&variant.ident),
                        parse_fields(&input, &variant.fields, Some(no_embeds), errors),
                    )
                });
                Body::Enum(variants.collect())
            }
            Data::Union(data) => {
                errors
                    .at(data.union_token, "`Implements` cannot be derived for a union; wrap it in a struct");
                Body::Opaque
            }
        };
        let mut body = without_sizeless_fields(body, &input.generics, errors);
        let suspicions = suspect_fields(&mut body, &input.generics, errors);
        let allowances = Allowances::of(|all| all.visit_derive_input(&input));
        let (ident, fault) = (generated(&input.ident), errors.as_type());
        Self { ident, generics: input.generics, options, packed, body, allowances, fault, suspicions }
    }

    /// Lifetimes do not count: a type that only borrows is the same type to every impl.
    pub fn is_generic(&self) -> bool {
        self.generics.lifetimes().count() < self.generics.params.len()
    }

    pub fn struct_fields(&self) -> &[Field] {
        if let Body::Struct(fields) = &self.body { fields } else { &[] }
    }

    pub fn self_type(&self) -> TokenStream {
        let mut tokens = self.ident.to_token_stream();
        self.generics.split_for_impl().1.to_tokens(&mut tokens);
        tokens
    }

    /// The type with `'static` for each lifetime. It must not be generic.
    pub fn static_type(&self) -> TokenStream {
        let (ident, lifetimes) = (&self.ident, self.generics.lifetimes().map(|_| quote!('static)));
        quote!(#ident<#(#lifetimes),*>)
    }

    pub fn declares(&self, std_trait: &str) -> bool {
        self.options.std_traits.iter().any(|declared| declared == std_trait)
    }
}
