//! Sorts the functions of a block into exposed and unexposed methods.

use super::{pointer, trait_impl};
use crate::async_trait;
use crate::asyncness::{self, Futures};
use crate::common::{Errors, Runtime, readable};
use crate::name::Name;
use crate::signature::{Context, Method, Receivers};
use crate::sizeless;
use crate::suspicion::{self, Suspicion};
use crate::unfit::{Rejection, Unfit};
use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::parse::Parser;
use syn::{Attribute, ImplItem, ImplItemFn, ItemImpl, Signature, Type, Visibility};

#[derive(Default)]
pub struct Options {
    pub runtime: Runtime,
    pub part: Option<Ident>,
    pub reflect: bool,
    /// Whether futures are `Send`, if `async` methods are exposed.
    pub sends: Option<bool>,
}

/// The name in a faulty option such as `parts(io)` or `part = "io"`. Without it, the block would also be
/// reported as a second one.
fn likely_part(options: TokenStream) -> Option<Ident> {
    let is_near = |word: &str| word.len() <= "parts".len() && "part".chars().all(|it| word.contains(it));
    let mut rest = options.into_iter().skip_while(|token| !is_near(&token.to_string())).skip(1);
    let name = rest.find(|token| !matches!(token, TokenTree::Punct(_)))?;
    let text = name.to_string().replace(['"', '(', ')'], "");
    let is_name = text.starts_with(|it: char| it.is_ascii_alphabetic())
        && text.chars().all(|it| it.is_ascii_alphanumeric() || it == '_');
    is_name.then(|| Ident::new(&text, name.span()))
}

impl Options {
    pub fn parse(tokens: TokenStream, errors: &mut Errors) -> Self {
        let mut options = Self::default();
        let parser = syn::meta::parser(|option| {
            if option.path.is_ident("part") && options.part.is_none() {
                let name = option.value().and_then(|value| value.parse());
                options.part = Some(name.map_err(|_| option.error("write `part = name`, without quotes"))?);
            } else if option.path.is_ident("reflect") {
                options.reflect = true;
            } else if option.path.is_ident("async") && options.sends.is_none() {
                options.sends = Some(asyncness::parse_option(&option)?);
            } else if option.path.is_ident("skip") || option.path.is_ident("expose") {
                return Err(option.error("this option goes on a method inside the block, not on the block"));
            } else if !options.runtime.take_option(&option)? {
                return Err(option.error(
                    "unknown or repeated option; a block takes `async`, `async(?Send)`, `part = name`, \
                     `reflect` and `crate = path`",
                ));
            }
            Ok(())
        });
        if errors.keep(parser.parse2(tokens.clone())).is_none() {
            options.part = options.part.or_else(|| likely_part(tokens));
        }
        options
    }

    /// As `Method::new`, which refuses an `async` method unless the block takes them.
    pub fn method(&self, sig: &Signature, self_ty: &Type, receivers: Receivers) -> Result<Method, Rejection> {
        let context = Context { self_ty: Some(self_ty), receivers };
        match self.sends {
            Some(sends) => Futures::new(&self.runtime, sends).method(sig, context),
            None => Method::new(sig, context),
        }
    }
}

pub enum Member {
    Exposed(Box<Method>),
    /// It cannot be called through an interface, but hides deeper methods of its name.
    Unexposed {
        name: Name,
        /// It is left out for being `async`.
        is_async: bool,
    },
}

pub struct Block {
    /// The user's block, without our attributes and with bodies for its bare signatures.
    pub item: ItemImpl,
    /// Whether `item` differs from what the user wrote.
    pub is_rewritten: bool,
    pub options: Options,
    pub members: Vec<Member>,
    pub suspicions: Suspicions,
}

#[derive(Default)]
pub struct Suspicions {
    /// That the block is on a pointer.
    pub of_pointer: Option<Suspicion>,
    of_exposed: Vec<Suspicion>,
    of_others: Vec<Suspicion>,
}

impl Suspicions {
    /// The types of other functions may depend on the impls, and so cannot be in their bounds.
    pub fn of_impls(&self) -> impl Iterator<Item = &Suspicion> {
        self.of_pointer.iter().chain(&self.of_exposed)
    }

    pub fn all(&self) -> impl Iterator<Item = &Suspicion> {
        self.of_impls().chain(&self.of_others)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Marking {
    Skip,
    Expose,
}

pub fn is_marking(attr: &Attribute) -> bool {
    attr.path().segments.last().is_some_and(|last| last.ident == "methods")
}

fn take_marking(attrs: &mut Vec<Attribute>, errors: &mut Errors) -> Option<Marking> {
    const USAGE: &str = "a method takes `#[methods(skip)]` or `#[methods(expose)]`, and only one of them";
    let mut marking = None;
    for attr in attrs.extract_if(.., |attr| is_marking(attr)) {
        match attr.parse_args::<Ident>() {
            Ok(word) if word == "skip" && marking.is_none() => marking = Some(Marking::Skip),
            Ok(word) if word == "expose" && marking.is_none() => marking = Some(Marking::Expose),
            _ => {
                errors.at(&attr.meta, USAGE);
                marking = Some(Marking::Expose);
            }
        }
    }
    marking
}

impl Block {
    pub fn exposed(&self) -> impl Iterator<Item = &Method> {
        self.members.iter().filter_map(|member| match member {
            Member::Exposed(method) => Some(&**method),
            Member::Unexposed { .. } => None,
        })
    }

    pub fn parse(mut item: ItemImpl, mut options: Options, errors: &mut Errors) -> Self {
        let mut is_rewritten = async_trait::take_off(&mut item.attrs, "#[methods(async)]", errors);
        options.sends = options.sends.or(is_rewritten.then_some(true));
        is_rewritten |= match item.trait_ {
            Some(_) => trait_impl::refuse(&mut item, errors),
            None => pointer::take_off(&mut item.self_ty, errors),
        };
        let mut suspicions = Suspicions { of_pointer: pointer::suspect(&item), ..Suspicions::default() };
        is_rewritten |= fill_in_forwards(&mut item, &options, errors);
        let has_public = item.items.iter().any(|entry| match entry {
            ImplItem::Fn(function) => is_public(function) && function.sig.receiver().is_some(),
            _ => false,
        });
        let mut members = Vec::new();
        for entry in &mut item.items {
            let ImplItem::Fn(function) = entry else { continue };
            let marking = take_marking(&mut function.attrs, errors);
            // A trait impl is refused, and gets no constants.
            let findings = match item.trait_ {
                None => sizeless::in_signature(&mut function.sig, &item.generics, errors),
                Some(_) => Default::default(),
            };
            is_rewritten |= marking.is_some() || findings.is_changed || !findings.suspicions.is_empty();
            let member = member(function, &item.self_ty, &options, marking, errors);
            if matches!(member, Some(Member::Exposed(_))) && has_public && marking.is_none() {
                require_public(function, errors);
            }
            suspicion::bind(&mut function.sig, &findings.suspicions);
            match member {
                Some(Member::Exposed(_)) => suspicions.of_exposed.extend(findings.suspicions),
                _ => suspicions.of_others.extend(findings.suspicions),
            }
            members.extend(member);
        }
        Self { item, is_rewritten, options, members, suspicions }
    }
}

/// Gives each bare signature its body, and tells whether there was one.
fn fill_in_forwards(item: &mut ItemImpl, options: &Options, errors: &mut Errors) -> bool {
    let (mut found, is_generic) = (false, readable(&item.self_ty).contains('<'));
    for entry in &mut item.items {
        match entry {
            ImplItem::Verbatim(tokens) => {
                let forward = super::forward::with_body(
                    tokens.clone(),
                    |sig| options.method(sig, &item.self_ty, Receivers::Plain),
                    is_generic,
                    &options.runtime,
                    errors,
                );
                if let Some(function) = forward {
                    (*entry, found) = (ImplItem::Fn(function), true);
                }
            }
            ImplItem::Macro(call) => errors.at(
                &call.mac.path,
                "`#[methods]` cannot see methods that a macro writes; let the macro write the whole \
                 `#[methods(part = name)]` block, or move the call to a plain `impl` block",
            ),
            _ => {}
        }
    }
    found
}

/// What the function is to the method set. One without a receiver is nothing to it.
fn member(
    function: &ImplItemFn,
    self_ty: &Type,
    options: &Options,
    marking: Option<Marking>,
    errors: &mut Errors,
) -> Option<Member> {
    let ident = &function.sig.ident;
    let unexposed = |is_async| Member::Unexposed { name: Name::new(ident), is_async };
    let receivers = if marking == Some(Marking::Expose) { Receivers::All } else { Receivers::Plain };
    match options.method(&function.sig, self_ty, receivers) {
        Ok(_) if marking == Some(Marking::Skip) => Some(unexposed(false)),
        Ok(method) => Some(Member::Exposed(Box::new(method))),
        Err(rejection) => {
            let too_long = rejection.why == Unfit::TooManyParameters && marking.is_none();
            if marking == Some(Marking::Expose) || too_long {
                errors.at(rejection.at, format!("`{ident}` cannot be exposed: {}", rejection.why.explain()));
            }
            (rejection.why != Unfit::NoReceiver)
                .then(|| unexposed(rejection.why == Unfit::Async && marking.is_none()))
        }
    }
}

fn is_public(function: &ImplItemFn) -> bool {
    matches!(function.vis, Visibility::Public(_))
}

fn require_public(function: &ImplItemFn, errors: &mut Errors) {
    if !is_public(function) {
        let ident = &function.sig.ident;
        let message = format!(
            "`{ident}` is not `pub`, but any crate could call it through an interface; \
             mark it `#[methods(skip)]` or `#[methods(expose)]`"
        );
        errors.at(ident, message);
    }
}
