//! Describes a block to the trait solver and to the run time.

use super::parse::{Block, Member};
use super::reflect;
use crate::common::{ImplParts, demands, generated_at, is_bound, peel, readable, static_predicates};
use crate::entries::{self, Entries, Exposed, Holder};
use crate::lints::Allowances;
use crate::part;
use crate::signature::Method;
use crate::spelling::Spellings;
use crate::suspicion::{self, Suspicion};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::visit::Visit;
use syn::{ItemImpl, Type, TypeParam};

fn impl_parts(block: &Block) -> ImplParts {
    let generics = &block.item.generics;
    let mut parts = ImplParts::new(generics);
    parts.predicates.extend(block.exposed().map(|method| method.implied_bounds(generics)));
    parts.predicates.extend(suspicion::predicates(block.suspicions.of_impls()));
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

/// `ty`, or an error if the block is on a pointer. With that, an impl is no orphan and a path lacks no
/// method. Coherence sees through it, since it hangs on a local type.
fn guarded(Suspicion { constant, .. }: &Suspicion, ty: TokenStream) -> TokenStream {
    quote!(<__GoifaceChecked<{ #constant }> as __goiface::Once<#ty>>::Then)
}

fn holder(block: &Block, fault: Option<Type>) -> Holder {
    let (mut part, mut owner) = (part::spell(block.options.part.as_ref()), quote!(Self));
    let is_listed = is_listed(block, &part);
    if let Some(suspicion) = &block.suspicions.of_pointer {
        let guarded_owner = guarded(suspicion, owner);
        (part, owner) = (guarded(suspicion, part), quote!(<#guarded_owner>));
    }
    Holder::Block { part, owner, is_listed, knows_copy: knows_copy(&block.item), fault: fault.map(Box::new) }
}

pub fn machinery(block: &Block, fault: Option<Type>) -> TokenStream {
    let (generics, self_ty) = (&impl_parts(block), block.item.self_ty.to_token_stream());
    let mut spellings = spellings(block, generics);
    let members = members(block, &mut spellings);
    let entries = Entries { generics, self_ty, members, holder: holder(block, fault) }.expand(spellings);
    let checked = block.suspicions.of_pointer.is_some().then(|| {
        quote! { enum __GoifaceChecked<const CHECK: ::core::primitive::usize> {} }
    });

    let (runtime, allowances) =
        (&block.options.runtime, Allowances::of(|all| all.visit_item_impl(&block.item)));
    let checks = suspicion::declare(block.suspicions.all(), runtime, &allowances);
    let scope = runtime.scope(&allowances, quote!(#checked #entries));
    quote!(#checks #scope)
}
