//! Refuses `#[async_trait]` with one error, whether it stands above or below our attribute.

use crate::common::Errors;
use crate::lints::stub_body;
use syn::visit::Visit;
use syn::{Attribute, Block, GenericParam, Generics, ReturnType, Signature, Type, parse_quote};

fn advice(ours: &str) -> String {
    format!("remove `#[async_trait]`: `{ours}` takes `async fn` as it is")
}

/// Takes it off an item where it has not run yet, and tells whether it was there.
pub fn take_off(attrs: &mut Vec<Attribute>, ours: &str, errors: &mut Errors) -> bool {
    let is_it =
        |attr: &mut Attribute| attr.path().segments.last().is_some_and(|it| it.ident == "async_trait");
    attrs.extract_if(.., is_it).map(|attr| errors.at(attr.meta, advice(ours))).count() > 0
}

/// The `T` in `Future<Output = T>`.
struct Output(Option<Type>);

impl Visit<'_> for Output {
    fn visit_assoc_type(&mut self, binding: &syn::AssocType) {
        self.0.get_or_insert_with(|| binding.ty.clone());
    }
}

fn is_marker(param: &GenericParam) -> bool {
    matches!(param, GenericParam::Lifetime(it) if it.lifetime.ident == "async_trait")
}

pub type Function<'a> = (&'a mut Vec<Attribute>, &'a mut Signature, Option<&'a mut Block>);

/// Gives back its `async` to each function that the macro has rewritten, so that its callers still compile.
pub fn undo<'a>(functions: impl Iterator<Item = Function<'a>>, errors: &mut Errors) {
    let is_rewritten = |it: &Generics| it.where_clause.is_some() && it.params.iter().any(is_marker);
    let rewritten = functions.filter(|(_, sig, _)| is_rewritten(&sig.generics));
    for (index, (attrs, sig, body)) in rewritten.enumerate() {
        if index == 0 {
            errors.at(&sig.ident, advice("#[interface]"));
        }
        let mut output = Output(None);
        output.visit_return_type(&sig.output);
        sig.output = output.0.map_or(ReturnType::Default, |ty| parse_quote!(-> #ty));
        sig.generics.params = sig.generics.params.iter().filter(|it| !is_marker(it)).cloned().collect();
        sig.generics.where_clause = None;
        sig.asyncness = Some(Default::default());
        attrs.clear();
        if let Some(body) = body {
            *body = stub_body(sig);
        }
    }
}
