//! Reads a type's `#[implements(..)]`.

use crate::common::{Errors, Runtime};
use crate::fragments::Regroup;
use proc_macro2::Ident;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::visit_mut::VisitMut;
use syn::{Attribute, Error, Path, Result, Token, TypeParamBound, parenthesized, token};

pub const STD_TRAITS: [&str; 7] = ["Clone", "PartialEq", "Hash", "Debug", "Display", "Serialize", "Default"];

#[derive(Default)]
pub struct Options {
    pub runtime: Runtime,
    pub interfaces: Vec<Path>,
    pub parts: Vec<Ident>,
    pub std_traits: Vec<Ident>,
    pub traits: Vec<Listed>,
}

/// One entry of `traits(..)`: what follows `dyn`.
pub struct Listed(pub Punctuated<TypeParamBound, Token![+]>);

impl Parse for Listed {
    fn parse(input: ParseStream) -> Result<Self> {
        const USAGE: &str = "list traits here, as in `traits(std::io::Read, Iterator<Item = u8> + Send)`";
        input.parse::<Option<Token![dyn]>>()?;
        let span = input.span();
        let bounds = Punctuated::parse_separated_nonempty(input).ok();
        let has_trait =
            |bounds: &Punctuated<_, _>| bounds.iter().any(|it| matches!(it, TypeParamBound::Trait(_)));
        bounds.filter(has_trait).map(Self).ok_or_else(|| Error::new(span, USAGE))
    }
}

pub fn named<'a>(attrs: &'a [Attribute], name: &'a str) -> impl Iterator<Item = &'a Attribute> {
    attrs.iter().filter(move |attr| attr.path().is_ident(name))
}

fn parenthesized_list<T: Parse>(input: ParseStream) -> Result<Punctuated<T, Token![,]>> {
    input.parse::<Ident>()?;
    let content;
    parenthesized!(content in input);
    content.parse_terminated(T::parse, Token![,])
}

impl Options {
    fn parse_one(&mut self, input: ParseStream) -> Result<()> {
        const USAGE: &str = "unknown option; a type takes interfaces, `parts(..)`, `std(..)`, \
                             `traits(..)` and `crate = path`";
        let word = input.fork().call(Ident::parse_any).ok();
        let is = |name: &str| word.as_ref().is_some_and(|word| word == name);
        if is("crate") && input.peek2(Token![=]) {
            input.parse::<Token![crate]>()?;
            input.parse::<Token![=]>()?;
            self.runtime = Runtime::parse_path(input)?;
        } else if is("parts") && input.peek2(token::Paren) {
            for part in parenthesized_list::<Ident>(input)? {
                if self.parts.iter().any(|listed| listed.unraw() == part.unraw()) {
                    return Err(Error::new_spanned(part, "this part is listed twice; remove one"));
                }
                self.parts.push(part);
            }
        } else if is("std") && input.peek2(token::Paren) {
            for name in parenthesized_list::<Ident>(input)? {
                if !STD_TRAITS.iter().any(|known| name == known) {
                    return Err(Error::new_spanned(
                        name,
                        "`std(..)` takes `Clone`, `Default`, `PartialEq`, `Hash`, `Debug`, `Display` and \
                         `Serialize`",
                    ));
                }
                self.std_traits.push(name);
            }
        } else if is("traits") && input.peek2(token::Paren) {
            self.traits.extend(parenthesized_list::<Listed>(input)?);
        } else if is("skip") {
            return Err(input.error("`#[implements(skip)]` goes on a field, not on the type"));
        } else if input.peek2(token::Paren) || input.peek2(Token![=]) {
            return Err(input.error(USAGE));
        } else {
            input.parse::<Option<Token![dyn]>>()?;
            self.interfaces.push(input.parse().map_err(|error| Error::new(error.span(), USAGE))?);
        }
        Ok(())
    }

    pub fn parse(attrs: &[Attribute], errors: &mut Errors) -> Self {
        let mut options = Self::default();
        for attr in named(attrs, "implements") {
            errors.keep(attr.parse_args_with(|input: ParseStream| {
                while !input.is_empty() {
                    options.parse_one(input)?;
                    if !input.is_empty() {
                        input.parse::<Token![,]>()?;
                    }
                }
                Ok(())
            }));
        }
        options.interfaces.iter_mut().for_each(|path| Regroup.visit_path_mut(path));
        let bounds = options.traits.iter_mut().flat_map(|listed| &mut listed.0);
        bounds.for_each(|bound| Regroup.visit_type_param_bound_mut(bound));
        options
    }
}
