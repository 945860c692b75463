//! Describes a block to the trait solver and to the run time.

use super::parse::{Block, Member};
use super::reflect;
use crate::common::{ImplParts, demands, generated_at, is_bound, peel, readable, static_predicates};
use crate::entries::{self, Entries, Exposed, Holder};
use crate::lints::Allowances;
use crate::part;
use crate::signature::Method;
use crate::spelling::Spellings;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::visit::Visit;
use syn::{ItemImpl, Type, TypeParam};

fn impl_parts(block: &Block) -> ImplParts {
    let generics = &block.item.generics;
    let mut parts = ImplParts::new(generics);
    parts.predicates.extend(block.exposed().map(|method| method.implied_bounds(generics)));
    if block.options.reflect {
        parts.predicates.extend(static_predicates(generics));
        parts.predicates.extend(quote!(Self: 'static,));
    }
    parts
}

fn spellings(block: &Block, generics: &ImplParts) -> Spellings {
    let is_plain_path = match peel(&block.item.self_ty) {
        Type::Path(ty) => ty.qself.is_none() && ty.path.segments.iter().all(|it| it.arguments.is_none()),
        _ => false,
    };
    let needs_context =
        !generics.params.is_empty() || !is_plain_path || !block.exposed().all(Method::stands_alone);
    Spellings::new(needs_context.then(|| quote!(Self)))
}

fn knows_copy(ItemImpl { generics, self_ty, .. }: &ItemImpl) -> bool {
    let is_copy = |param: &TypeParam| {
        param.bounds.iter().any(|it| is_bound(it, "Copy"))
            || demands(generics, &param.ident.to_string(), "Copy")
    };
    ["Self", &readable(peel(self_ty))].iter().any(|this| demands(generics, this, "Copy"))
        || generics.type_params().all(is_copy)
}

fn members<'a>(block: &'a Block, spellings: &mut Spellings) -> Vec<entries::Member<'a>> {
    let members = block.members.iter().map(|member| match member {
        Member::Exposed(method) => entries::Member::Exposed(Exposed {
            method,
            name: method.name.spell(),
            signature: spellings.name(method.erased_type()),
            witness: method.likely_witness(|witness| spellings.name(witness)),
            optional: false,
            adapter: block.options.reflect.then(|| reflect::adapter(method)).flatten(),
        }),
        Member::Unexposed { name, is_async } => entries::Member::Unexposed { name, is_async: *is_async },
    });
    members.collect()
}

/// A statement that compiles only if the derive lists the block's part.
fn is_listed(block: &Block, part: &TokenStream) -> Option<TokenStream> {
    let span = generated_at(block.options.part.as_ref()?.span());
    Some(quote_spanned!(span=> __goiface::lists_part::<Self, #part>();))
}

pub fn machinery(block: &Block, fault: Option<Type>) -> TokenStream {
    let (generics, self_ty) = (&impl_parts(block), block.item.self_ty.to_token_stream());
    let part = part::spell(block.options.part.as_ref());
    let (is_listed, knows_copy) = (is_listed(block, &part), knows_copy(&block.item));
    let mut spellings = spellings(block, generics);
    let members = members(block, &mut spellings);
    let holder = Holder::Block { part, is_listed, knows_copy, fault: fault.map(Box::new) };
    let entries = Entries { generics, self_ty, members, holder }.expand(spellings);
    block.options.runtime.scope(&Allowances::of(|all| all.visit_item_impl(&block.item)), entries)
}
