//! The methods of a block or an interface, for the solver to find and with their code.

use crate::asyncness::starter;
use crate::common::{ImplParts, flag, generated_at, local};
use crate::name::{Name, method_set};
use crate::signature::Method;
use crate::spelling::Spellings;
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;

/// A method whose types are spelled in item position (invariant 9).
pub struct Exposed<'a> {
    pub method: &'a Method,
    pub name: TokenStream,
    pub signature: TokenStream,
    pub witness: Option<TokenStream>,
    pub optional: bool,
    /// What makes it callable by reflection.
    pub adapter: Option<TokenStream>,
}

pub enum Member<'a> {
    Exposed(Exposed<'a>),
    Unexposed { name: &'a Name, is_async: bool },
}

/// The entry of a method, without its code.
pub fn declared(
    method: &Method,
    signature: &TokenStream,
    witness: Option<&TokenStream>,
    optional: bool,
) -> TokenStream {
    let constructor = if method.mutates { quote!(unique) } else { quote!(shared) };
    let Name { text, hash } = &method.name;
    let mut entry = quote!(__goiface::#constructor::<#signature>(#text, #hash, #optional));
    if let Some(sends) = method.sends() {
        entry = quote!(__goiface::asynchronous(#sends, #entry));
    }
    match witness {
        Some(witness) => quote!(__goiface::watched::<#witness>(#entry)),
        None => entry,
    }
}

pub struct Entries<'a> {
    pub generics: &'a ImplParts,
    pub self_ty: TokenStream,
    pub members: Vec<Member<'a>>,
    pub holder: Holder,
}

pub enum Holder {
    Block {
        part: TokenStream,
    },
    /// The code is that of any `__GoifaceType` that implements the trait.
    Interface {
        path: TokenStream,
    },
}

impl Entries<'_> {
    /// Without aliases, the set is spelled as one type, so that a search does not work out each signature.
    fn method_set(&self, spellings: &mut Spellings) -> TokenStream {
        let members = self.members.iter().map(|member| match member {
            Member::Exposed(Exposed { method, name, signature, optional, .. }) => {
                let (name, signature) = match spellings.uses_aliases() {
                    true => (name.clone(), signature.clone()),
                    false => (method.name.spell(), method.erased_type()),
                };
                let (receiver, optional) = (method.offered_receiver(), optional.then(|| flag(true)));
                (&method.name, quote!(__goiface::Method<#name, #receiver, #signature, #optional>))
            }
            Member::Unexposed { name, .. } => {
                let spelled = name.spell();
                (*name, quote!(__goiface::Unexposed<#spelled>))
            }
        });
        let set = method_set(&members.collect::<Vec<_>>());
        if spellings.uses_aliases() { set } else { spellings.name(set) }
    }

    fn owner(&self) -> TokenStream {
        match &self.holder {
            Holder::Block { .. } => quote!(Self),
            Holder::Interface { path } => quote!(<Self as #path>),
        }
    }

    fn exposed(&self) -> impl Iterator<Item = &Method> {
        self.members.iter().filter_map(|member| match member {
            Member::Exposed(exposed) => Some(exposed.method),
            Member::Unexposed { .. } => None,
        })
    }

    /// The method as a function, and a closure that calls it. A block's `async` method is both at once.
    fn code_and_call(&self, method: &Method, owner: &TokenStream) -> (TokenStream, TokenStream) {
        if let (Some(it), Holder::Block { .. }) = (&method.asynchronous, &self.holder) {
            let (ident, this, taking) = (&it.declared.sig.ident, local("this"), local("taking"));
            let starter = starter(it, &quote!(__goiface), &[quote!(#this)], &quote!(#owner::#ident));
            return (quote!(|#this, #taking| #starter), quote!(|_, _| __goiface::no_case()));
        }
        let arguments = (0..=method.parameters.len()).map(|index| local(&format!("arg{index}")));
        let (ident, arguments) = (&method.sig.ident, quote!(#(#arguments),*));
        (quote!(#owner::#ident), quote!(|#arguments| #owner::#ident(#arguments)))
    }

    /// Statements that compile only if each method has its signature, which a later macro may have
    /// changed. The calls check the implied bounds, which a coercion skips (rust-lang/rust#25860).
    fn proof(&self, spellings: &mut Spellings) -> TokenStream {
        // A lifetime that showed in the receiver's type would take part in elision.
        let receiver = match spellings.uses_aliases() {
            true => spellings.name(self.self_ty.clone()),
            false => quote!(Self),
        };
        let own_types = self.exposed().map(|method| method.own_type(&receiver));
        let (own_types, owner, pointers) =
            (spellings.name(quote!((#(#own_types,)*))), self.owner(), local("pointers"));
        let (code, calls): (Vec<_>, Vec<_>) =
            self.exposed().map(|method| self.code_and_call(method, &owner)).unzip();
        quote! {
            let mut #pointers: #own_types = (#(#code,)*);
            let () = if false { #pointers = (#(#calls,)*) };
        }
    }

    /// The entry with this index, which is the one with `position` among the exposed.
    fn entry(&self, index: usize, position: Option<usize>, exposed: &Exposed) -> TokenStream {
        let Exposed { method, signature, witness, optional, adapter, .. } = exposed;
        let (ident, pointers, via) = (&method.sig.ident, local("pointers"), local("via"));
        let position = position.map(Literal::usize_unsuffixed);
        let code = match &self.holder {
            Holder::Block { .. } => quote!(#pointers.#position),
            Holder::Interface { path } => quote!(<__GoifaceType as #path>::#ident),
        };
        let constructor = format_ident!("entry{}", method.parameters.len());
        let declared = declared(method, signature, witness.as_ref(), *optional);
        let callable = adapter
            .as_ref()
            .map(|adapter| quote!(.callable::<__GoifacePath, __goiface::Any, __goiface::Called>(#adapter)));
        quote!(__goiface::#constructor(#via, __goiface::Index::<#index>, #declared, #code) #callable)
    }

    fn entries(&self) -> Vec<TokenStream> {
        let mut positions = 0..;
        let entries = self.members.iter().enumerate().map(|(index, member)| match member {
            Member::Exposed(exposed) => self.entry(index, positions.next(), exposed),
            Member::Unexposed { name: Name { text, hash }, is_async } => {
                let entry = quote!(__goiface::unexposed(#text, #hash));
                if *is_async { quote!(__goiface::asynchronous(false, #entry)) } else { entry }
            }
        });
        entries.collect()
    }

    /// The impl that gives the solver the searchable `set`.
    fn searchable(&self, set: &TokenStream) -> TokenStream {
        let Self { generics: ImplParts { params, predicates }, self_ty, holder, .. } = self;
        let (trait_path, table) = match holder {
            Holder::Block { part } => {
                let table = quote!(__goiface::BlockTable<Self, #part, __GoifacePath>);
                (
                    quote_spanned!(generated_at(self_ty.span())=> __goiface::Block<#part>),
                    Some(quote!(type Table<__GoifacePath: __goiface::Path> = #table;)),
                )
            }
            Holder::Interface { .. } => (quote!(__goiface::Declares), None),
        };
        quote! {
            #[doc(hidden)]
            unsafe impl<#params __GoifaceMethods> #trait_path for #self_ty
            where
                #predicates
                (): __goiface::Keep<#set, Out = __GoifaceMethods>
            {
                type Methods = __GoifaceMethods;
                #table
            }
        }
    }

    pub fn expand(&self, mut spellings: Spellings) -> TokenStream {
        let Self { generics: generics @ ImplParts { params, predicates }, self_ty, holder, .. } = self;
        let (set, proof) = (self.method_set(&mut spellings), self.proof(&mut spellings));
        let (spelled, entries, via) = (spellings.items(generics, self_ty), self.entries(), local("via"));
        let (part, implementer) = match holder {
            Holder::Block { part } => (part.clone(), None),
            Holder::Interface { path } => {
                (quote!(__goiface::ImplOf<__GoifaceType>), Some(quote!(__GoifaceType: #path)))
            }
        };
        let searchable = self.searchable(&set);
        quote! {
            #spelled

            #[doc(hidden)]
            unsafe impl<#params __GoifacePath: __goiface::Path, #implementer>
                __goiface::Entries<#part, __GoifacePath> for #self_ty
            where
                #predicates
            {
                const ENTRIES: &'static [__goiface::Entry] = {
                    #proof
                    let #via = __goiface::via::<__GoifacePath, Self, #part>();
                    unsafe { &[#(#entries),*] }
                };
            }

            #searchable
        }
    }
}
