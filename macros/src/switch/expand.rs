//! A type switch becomes a cached choice of one case, the guards in order, and then one `match`.

use super::parse::{Arm, Binding, Case, Switch};
use crate::common::{Errors, generated_at, is_primitive, local, peel, readable, respan, tree};
use crate::interface::anonymous;
use crate::lints::{allowances, warning};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use std::ops::Range;
use syn::spanned::Spanned;
use syn::{Generics, Token, Type, TypeImplTrait, Visibility, parse_quote};

/// The cases of all arms in one list, as they are added.
struct Cases<'a> {
    switch: &'a Switch,
    private: TokenStream,
    items: TokenStream,
    checks: TokenStream,
    list: Vec<TokenStream>,
    /// The same cases, as values whose types tell the compiler of them.
    tokens: Vec<TokenStream>,
}

/// An arm's place in the list, and the type that it narrows the binding to.
struct Placed<'a> {
    arm: &'a Arm,
    range: Range<usize>,
    target: Option<TokenStream>,
}

impl<'a> Cases<'a> {
    /// The trait stays out of scope, where it could make calls in other arms ambiguous, unless a call needs
    /// it.
    fn anonymous(&mut self, call: &syn::Macro, errors: &mut Errors) -> TokenStream {
        let (private, runtime) = (&self.private, &self.switch.runtime);
        let marker = format_ident!("__GoifaceHas{}", self.list.len());
        let in_scope = anonymous::consumes(call);
        let suffix = if in_scope { self.list.len().to_string() } else { String::new() };
        let ident = format_ident!("__Has{suffix}", span = generated_at(call.span()));
        let (visibility, generics) = (Visibility::Inherited, Generics::default());
        let declared = anonymous::declare(call, &ident, &visibility, &generics, runtime, errors);
        if in_scope {
            self.items.extend(declared);
            return quote!((dyn #ident + 'static));
        }
        self.items.extend(quote! {
            struct #marker;
            const _: () = {
                #declared
                impl #private::Anonymous for #marker { type Interface = dyn #ident; }
            };
        });
        quote!(<#marker as #private::Anonymous>::Interface)
    }

    fn add(&mut self, case: &Case, errors: &mut Errors) -> Option<TokenStream> {
        let target = match case {
            Case::Nil(_) | Case::Default(_) => None,
            Case::Anonymous(call) => Some(self.anonymous(call, errors)),
            Case::Trait(TypeImplTrait { bounds, .. }) => {
                let private = &self.private;
                Some(quote!(#private::Impl<dyn #bounds>))
            }
            Case::Type(ty) => Some(quote!(#ty)),
        };
        let (private, subject) = (&self.private, local("subject"));
        self.list.push(match (&target, case) {
            (Some(target), _) => quote!(#private::Case::of::<#target>()),
            (None, Case::Nil(_)) => quote!(#private::Case::NIL),
            (None, _) => quote!(#private::Case::DEFAULT),
        });
        self.tokens.push(match (&target, case) {
            (Some(target), _) => {
                let (token, members) = (local(&format!("token{}", self.tokens.len())), local("members"));
                let possible = quote_spanned! {generated_at(case.span())=>
                    #private::possible_case::<#target, _, _, _>(&#subject, #members)
                };
                self.checks.extend(quote!(let #token = #possible.__goiface_case();));
                quote!(#token)
            }
            (None, Case::Nil(_)) => quote!(#private::Token::<#private::OfNil>::IT),
            (None, _) => quote!(#private::Token::<#private::OfAny>::IT),
        });
        target
    }

    /// The constant is deprecated for `Iface`, `Ref` and `Mut`, whatever alias spells them.
    fn warn_of_interface_values(&mut self, arm: &Arm) {
        let (private, allowed) = (&self.private, allowances(&arm.attrs));
        for case in &arm.cases {
            if let Case::Type(ty) = case
                && matches!(peel(ty), Type::Path(_) | Type::Macro(_))
                && !is_primitive(ty)
            {
                let constant = Ident::new("NEVER_MATCHES", generated_at(ty.span()));
                self.checks.extend(quote!(#allowed let () = #private::Arm::<#ty>::#constant;));
            }
        }
    }

    fn place(&mut self, arm: &'a Arm, errors: &mut Errors) -> Placed<'a> {
        let start = self.list.len();
        let mut targets: Vec<_> = arm.cases.iter().map(|case| self.add(case, errors)).collect();
        self.warn_of_interface_values(arm);
        Placed {
            arm,
            range: start..self.list.len(),
            target: targets.pop().flatten().filter(|_| targets.is_empty()),
        }
    }
}

impl Placed<'_> {
    fn pattern(&self) -> TokenStream {
        let indexes = self.range.clone().map(Literal::usize_unsuffixed);
        quote!(#(#indexes)|*)
    }

    /// Moves on to the next matching case if this arm was chosen and its guard fails.
    fn guard(
        &self,
        binding: Option<&Binding>,
        private: &TokenStream,
        select: impl Fn(usize) -> TokenStream,
    ) -> Option<TokenStream> {
        let guard = self.arm.guard.as_ref()?;
        let (subject, case, pattern, next) =
            (local("subject"), local("case"), self.pattern(), select(self.range.end));
        let value = self.narrow(quote!(#private::unnarrowed(&#subject)), private);
        let bind = binding.map(|Binding { ident, .. }| quote!(let #ident = #value; let _ = #ident;));
        Some(quote! {
            let #case = match #case {
                #pattern => {
                    #bind
                    match () { () if #guard => #case, () => #next }
                }
                _ => #case,
            };
        })
    }

    /// `subject` as the arm's type, for use once the arm is chosen.
    fn narrow(&self, subject: TokenStream, private: &TokenStream) -> TokenStream {
        match &self.target {
            Some(target) => quote!(unsafe { #private::narrow::<#target, _, _>(#subject) }),
            None => subject,
        }
    }

    fn arm(&self, binding: Option<&Binding>, private: &TokenStream) -> TokenStream {
        let (subject, pattern, Arm { attrs, body, .. }) = (local("subject"), self.pattern(), self.arm);
        let value = self.narrow(quote!(#subject), private);
        let mutability = binding.and_then(|it| it.mutability).map(|it| Token![mut](generated_at(it.span)));
        // As an arm of a `match`, the body's temporaries end before the binding, and braces draw no lint.
        match binding {
            Some(Binding { ident, .. }) => quote! {
                #(#attrs)*
                #pattern => {
                    let #mutability #ident = #value;
                    let _ = #ident;
                    match () { () => #body }
                }
            },
            None => quote!(#(#attrs)* #pattern => #body,),
        }
    }
}

/// Warns of a `has!` that an earlier arm spells in another way. One that is spelled alike is an error.
fn warn_of_repeats(arms: &[Arm]) -> TokenStream {
    const MESSAGE: &str = "duplicate case in type switch: an earlier `has!` has the same methods, so this \
                           one never matches; remove one, or give the first a guard";
    let (mut settled, mut warnings) = (Vec::new(), TokenStream::new());
    for arm in arms {
        let before = settled.len();
        for case in &arm.cases {
            let Case::Anonymous(call) = case else { continue };
            let this = (anonymous::canonical(call), readable(call));
            if !settled.contains(&this) && settled.iter().any(|(members, _)| *members == this.0) {
                warnings.extend(warning(
                    "DUPLICATE_CASE",
                    call.path.span(),
                    MESSAGE,
                    &allowances(&arm.attrs),
                ));
            }
            settled.push(this);
        }
        settled.truncate(if arm.guard.is_some() { before } else { settled.len() });
    }
    warnings
}

/// The last arms of the `match`, for a switch without `_`. Its case for any value follows the user's.
fn without_default(switch: &Switch, placed: &[Placed], cases: &Cases) -> TokenStream {
    let Cases { private, tokens, .. } = cases;
    let (unmatched, members, later, sniff) =
        (tokens.len() - 1, local("members"), local("later"), local("sniff"));
    let unguarded = placed.iter().filter(|placed| placed.arm.guard.is_none());
    let covered =
        tree(&unguarded.flat_map(|placed| tokens[placed.range.clone()].to_vec()).collect::<Vec<_>>());
    let first_result = switch.arms.first().map_or(switch.subject.span(), |arm| arm.body.span());
    let blamed = Ident::new("__goiface_result", first_result);
    let outcome =
        quote!({ let #blamed = #later; #private::unmatched(#members, #sniff, #private::nothing(#blamed)) });
    let exhaust = respan(quote!(#private::exhaust([#later, #members], #covered)), switch.subject.span());
    quote!(#unmatched => #outcome, _ => #exhaust)
}

pub fn switch(switch: &Switch, errors: &mut Errors) -> TokenStream {
    let Switch { runtime, binding, subject: expr, arms } = switch;
    let private = quote!(#runtime::__private);
    let (items, checks, list, tokens) = Default::default();
    let mut cases = Cases { switch, private: private.clone(), items, checks, list, tokens };
    let placed: Vec<_> = arms.iter().map(|arm| cases.place(arm, errors)).collect();
    let [subject, case, site, all, sniff, members, later, typed] =
        ["subject", "case", "site", "cases", "sniff", "members", "later", "tokens"].map(local);
    let (undecided, last_arms) = if arms.iter().any(Arm::is_default) {
        (None, quote!(_ => #private::no_case()))
    } else {
        cases.add(&Case::Default(parse_quote!(_)), errors);
        (Some(quote!(let #later = #private::Token::IT;)), without_default(switch, &placed, &cases))
    };
    let Cases { items, checks, list, tokens, .. } = cases;

    let select = |start: usize| quote!(#site.select(&#subject, #all, #typed, #start));
    let (first, tokens) = (select(0), tree(&tokens));
    let guards = placed.iter().filter_map(|placed| placed.guard(binding.as_ref(), &private, select));
    let warnings = warn_of_repeats(arms);
    let arms = placed.iter().map(|placed| placed.arm(binding.as_ref(), &private));
    // An error about it points at the user's subject.
    let unchecked = Ident::new("__goiface_unchecked", generated_at(expr.span()));
    quote! {
        use #private::{ArmFallback as _, CaseFallback as _, MembersFallback as _, TypeSwitch as _};
        #items
        #warnings
        match (#expr).write_an_ampersand_before_the_subject_to_keep_it() {
            #unchecked => {
                let #subject = #private::subject(#unchecked);
                let #sniff = #private::sniff(&#subject);
                let #members = #sniff.__goiface_members();
                #checks
                let #site = {
                    static SITE: #private::SwitchSite = #private::SwitchSite::new();
                    &SITE
                };
                let (#all, #typed) = (const { &[#(#list),*] }, #tokens);
                let #case = #first;
                #(#guards)*
                #undecided
                match #case { #(#arms)* #last_arms }
            }
        }
    }
}
