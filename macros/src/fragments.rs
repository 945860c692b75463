//! Keeps each `$fragment` of a user's `macro_rules!` in one piece.
//!
//! Its invisible brackets mean nothing to rustc once a procedural macro has written them out, so that `$e * 2`
//! would be 5 for `1 + 2`. Every tree that is parsed from the user's tokens must pass through here.

use syn::visit_mut::{self, VisitMut};
use syn::{Expr, ExprCast, Type, TypeImplTrait, TypePtr, TypeReference, TypeTraitObject, parse_quote};

/// Takes the invisible brackets off, after which syn prints real ones where they are needed.
pub struct Regroup;

pub fn regrouped(mut expr: Expr) -> Expr {
    Regroup.visit_expr_mut(&mut expr);
    expr
}

pub fn is_block_like(expr: &Expr) -> bool {
    match expr {
        Expr::Group(group) => is_block_like(&group.expr),
        Expr::Macro(call) => matches!(call.mac.delimiter, syn::MacroDelimiter::Brace(_)),
        _ => matches!(
            expr,
            Expr::Block(_)
                | Expr::Verbatim(_)
                | Expr::If(_)
                | Expr::Match(_)
                | Expr::Loop(_)
                | Expr::While(_)
                | Expr::ForLoop(_)
                | Expr::Unsafe(_)
                | Expr::Const(_)
        ),
    }
}

/// syn takes a `$statement` for an expression, and would put it in parentheses.
fn may_be_a_statement(expr: &Expr) -> bool {
    is_block_like(expr) || matches!(expr, Expr::Let(_))
}

/// syn adds none for a `dyn A + B` behind a pointer.
fn parenthesize_bounds(target: &mut Type) {
    if let Type::Group(group) = target
        && let Type::TraitObject(TypeTraitObject { bounds, .. })
        | Type::ImplTrait(TypeImplTrait { bounds, .. }) = &*group.elem
        && bounds.len() > 1
    {
        *target = parse_quote!((#group));
    }
}

impl VisitMut for Regroup {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        visit_mut::visit_expr_mut(self, expr);
        if let Expr::Group(group) = expr
            && group.attrs.is_empty()
            && !may_be_a_statement(&group.expr)
        {
            *expr = std::mem::replace(&mut group.expr, Expr::PLACEHOLDER);
        }
    }

    /// For `x as $int << 3`.
    fn visit_expr_cast_mut(&mut self, cast: &mut ExprCast) {
        visit_mut::visit_expr_cast_mut(self, cast);
        if let Type::Group(group) = &*cast.ty {
            cast.ty = group.elem.clone();
        }
    }

    fn visit_type_mut(&mut self, ty: &mut Type) {
        visit_mut::visit_type_mut(self, ty);
        if let Type::Reference(TypeReference { elem, .. }) | Type::Ptr(TypePtr { elem, .. }) = ty {
            parenthesize_bounds(elem);
        }
    }
}
