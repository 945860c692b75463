//! The syntax of a type switch.

use crate::common::{Errors, Runtime, is_named, peel, readable};
use crate::fragments::{Regroup, is_block_like, regrouped};
use crate::interface::anonymous::is_has;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseStream};
use syn::visit_mut::VisitMut;
use syn::{Attribute, BinOp, Error, Expr, Macro, Result, Token, Type, TypeImplTrait, braced, token};

#[derive(Clone)]
pub struct Switch {
    pub runtime: Runtime,
    pub binding: Option<Binding>,
    pub subject: Expr,
    pub arms: Vec<Arm>,
}

#[derive(Clone)]
pub struct Binding {
    pub mutability: Option<Token![mut]>,
    pub ident: Ident,
}

#[derive(Clone)]
pub struct Arm {
    pub attrs: Vec<Attribute>,
    pub cases: Vec<Case>,
    pub guard: Option<Expr>,
    pub body: Expr,
}

#[derive(Clone)]
pub enum Case {
    Nil(Type),
    Default(Type),
    Anonymous(Macro),
    Trait(TypeImplTrait),
    Type(Type),
}

impl Parse for Case {
    fn parse(input: ParseStream) -> Result<Self> {
        const USAGE: &str = "expected a type, `dyn Interface`, `has! { .. }`, `impl Trait`, `nil` or `_`; \
            test values in a guard, as in `i32 if *v == 1`";
        let mut ty: Type = input.parse().map_err(|error| Error::new(error.span(), USAGE))?;
        Regroup.visit_type_mut(&mut ty);
        Ok(match peel(&ty) {
            Type::Infer(_) => Self::Default(ty),
            Type::Macro(call) if is_has(&call.mac) => Self::Anonymous(call.mac.clone()),
            Type::ImplTrait(bounds) => Self::Trait(bounds.clone()),
            _ if is_named(&ty, "nil") => Self::Nil(ty),
            _ => Self::Type(ty),
        })
    }
}

impl ToTokens for Case {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self {
            Self::Nil(ty) | Self::Default(ty) | Self::Type(ty) => ty.to_tokens(tokens),
            Self::Anonymous(call) => call.to_tokens(tokens),
            Self::Trait(bounds) => bounds.to_tokens(tokens),
        }
    }
}

/// A block with a syntax error stays as it is, for rustc to report and for an editor to complete in.
fn parse_body(input: ParseStream) -> Result<Expr> {
    let ahead = input.fork();
    match Expr::parse_with_earlier_boundary_rule(&ahead) {
        Err(_) if input.peek(token::Brace) && input.fork().parse::<syn::ExprBlock>().is_err() => {
            Ok(Expr::Verbatim(input.parse::<TokenTree>()?.into()))
        }
        parsed => parsed.inspect(|_| input.advance_to(&ahead)),
    }
}

/// Whether the input is `match subject { .. }`, which rustfmt formats. Else a `match` starts the subject.
fn is_match_form(input: ParseStream) -> bool {
    let ahead = input.fork();
    let skip = || {
        ahead.parse::<Token![match]>()?;
        ahead.parse::<Option<Token![mut]>>()?;
        Expr::parse_without_eager_brace(&ahead)?;
        ahead.parse::<TokenTree>()
    };
    skip().is_ok() && ahead.is_empty()
}

impl Parse for Arm {
    fn parse(input: ParseStream) -> Result<Self> {
        let attrs = input.call(Attribute::parse_outer)?;
        input.parse::<Option<Token![|]>>()?;
        let mut cases = vec![input.parse()?];
        while input.parse::<Option<Token![|]>>()?.is_some() {
            cases.push(input.parse()?);
        }
        let guard = input.parse::<Option<Token![if]>>()?.map(|_| input.parse()).transpose()?.map(regrouped);
        if !input.peek(Token![=>]) {
            return Err(
                input.error("expected `=>`; an arm is `Type => ..`, and several types are joined by `|`")
            );
        }
        input.parse::<Token![=>]>()?;
        let body = regrouped(parse_body(input)?);
        if input.parse::<Option<Token![,]>>()?.is_none() && !input.is_empty() && !is_block_like(&body) {
            return Err(Error::new_spanned(body, "expected `,` after this arm"));
        }
        Ok(Self { attrs, cases, guard, body })
    }
}

impl Parse for Switch {
    fn parse(input: ParseStream) -> Result<Self> {
        let mut runtime = Runtime::default();
        while let Some(given) = Runtime::parse_prefix(input)? {
            runtime = given;
        }
        if is_match_form(input) {
            input.parse::<Token![match]>()?;
        }
        if input.peek(Token![_]) && input.peek2(Token![=]) {
            input.parse::<Token![_]>()?;
            input.parse::<Token![=]>()?;
        }
        let binds = input.peek(Token![mut])
            || input.peek(syn::Ident) && input.peek2(Token![=]) && !input.peek2(Token![==]);
        let binding =
            if binds { Some(Binding { mutability: input.parse()?, ident: input.parse()? }) } else { None };
        if binds {
            input.parse::<Token![=]>()?;
        }
        let subject = regrouped(Expr::parse_without_eager_brace(input)?);
        if !input.peek(token::Brace) {
            return Err(input
                .error("expected the arms in braces: `type_switch!(v = subject { Type => .., _ => .. })`"));
        }
        let content;
        braced!(content in input);
        let mut arms = Vec::new();
        while !content.is_empty() {
            arms.push(content.parse()?);
        }
        Ok(Self { runtime, binding, subject, arms })
    }
}

impl ToTokens for Switch {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { runtime, subject, .. } = self;
        let binding = self.binding.as_ref().map(|Binding { mutability, ident }| quote!(#mutability #ident =));
        let arms = self.arms.iter().map(|Arm { attrs, cases, guard, body }| {
            let guard = guard.iter();
            quote!(#(#attrs)* #(#cases)|* #(if #guard)* => #body,)
        });
        tokens.extend(quote!(crate = #runtime, #binding #subject { #(#arms)* }));
    }
}

fn find_let(guard: &Expr) -> Option<&Expr> {
    match guard {
        Expr::Let(_) => Some(guard),
        Expr::Binary(binary) if matches!(binary.op, BinOp::And(_)) => {
            find_let(&binary.left).or_else(|| find_let(&binary.right))
        }
        _ => None,
    }
}

impl Arm {
    /// Whether the arm takes every value that reaches it.
    pub fn is_default(&self) -> bool {
        self.guard.is_none() && self.cases.iter().any(|case| matches!(case, Case::Default(_)))
    }
}

impl Switch {
    pub fn validate(&self, errors: &mut Errors) {
        // A case of a guarded arm may come again, since the guard can fail.
        let mut settled = Vec::new();
        for (index, arm) in self.arms.iter().enumerate() {
            let before = settled.len();
            for case in &arm.cases {
                let text = readable(case);
                match case {
                    Case::Default(_) if arm.cases.len() > 1 => {
                        errors.at(case, "`_` takes every value, so it stands alone; remove the other cases")
                    }
                    Case::Default(_) if arm.is_default() && index + 1 < self.arms.len() => {
                        errors.at(case, "`_` takes every value; move this arm to the end")
                    }
                    Case::Default(_) => {}
                    _ if settled.contains(&text) => errors.at(
                        case,
                        format!(
                            "duplicate case `{text}` in type switch; remove one, or give the first a guard"
                        ),
                    ),
                    _ => settled.push(text),
                }
            }
            if let Some(guard) = &arm.guard {
                settled.truncate(before);
                if let Some(found) = find_let(guard) {
                    errors.at(
                        found,
                        "a guard here cannot bind with `let`; use `matches!`, or move the test into the arm",
                    );
                }
            }
        }
    }
}
