//! The methods of a block or an interface, for the solver to find and with their code.

use crate::asyncness::starter;
use crate::by_value::Passing;
use crate::common::{ImplParts, flag, generated_at, local};
use crate::name::{Name, method_set};
use crate::receiver::Receiver;
use crate::signature::Method;
use crate::spelling::Spellings;
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::Type;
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
    let constructor = if method.receiver == Receiver::Unique { quote!(unique) } else { quote!(shared) };
    let Name { text, hash } = &method.name;
    let mut entry = quote!(__goiface::#constructor::<#signature>(#text, #hash, #optional));
    let other = match method.receiver {
        Receiver::Shared | Receiver::Unique => None,
        Receiver::Value | Receiver::Boxed => Some(quote!(Consuming)),
        Receiver::Counted(counter) | Receiver::LentCounted(counter) => Some(counter.kind()),
    };
    if let Some(other) = other {
        entry = quote!(__goiface::taking(__goiface::Receiver::#other, #entry));
    }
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
        /// The path to its methods, which is `Self` or the same type.
        owner: TokenStream,
        /// A statement that checks its part.
        is_listed: Option<TokenStream>,
        /// Whether its bounds tell if the type is `Copy`, so that the solver and the entries agree on that.
        knows_copy: bool,
        /// It stands for the methods of a block that has an error, so that none seems to be missing.
        fault: Option<Box<Type>>,
    },
    /// The code is that of any `__GoifaceType` that implements the trait.
    Interface {
        path: TokenStream,
        /// The bounds under which it has values.
        statics: TokenStream,
    },
}

#[derive(Default)]
struct List {
    /// The statements that give the code of methods whose receiver is no reference.
    closures: TokenStream,
    entries: Vec<TokenStream>,
}

fn spell_index(index: usize) -> TokenStream {
    const NAMED: usize = 16;
    if index < NAMED { format_ident!("I{index}").into_token_stream() } else { quote!(Index::<#index>) }
}

/// What makes an entry callable by reflection, if it has an adapter.
fn callable(Exposed { method, adapter, .. }: &Exposed) -> Option<TokenStream> {
    let path = match method.receiver {
        Receiver::Counted(_) | Receiver::LentCounted(_) => quote!(__GoifacePath::Parent),
        _ => quote!(__GoifacePath),
    };
    adapter.as_ref().map(|adapter| quote!(.callable::<#path, __goiface::Any, __goiface::Called>(#adapter)))
}

impl Entries<'_> {
    /// Without aliases, the set is spelled as one type, so that a search does not work out each signature.
    fn method_set(&self, spellings: &mut Spellings) -> TokenStream {
        if let Holder::Block { fault: Some(fault), .. } = &self.holder {
            return fault.to_token_stream();
        }
        let this = if spellings.uses_aliases() { self.self_ty.clone() } else { quote!(Self) };
        let copied = self.knows_copy().then_some(this);
        let members = self.members.iter().map(|member| match member {
            Member::Exposed(Exposed { method, name, signature, optional, .. }) => {
                let (name, signature) = match spellings.uses_aliases() {
                    true => (name.clone(), signature.clone()),
                    false => (method.name.spell(), method.erased_type()),
                };
                let (receiver, optional) =
                    (method.offered_receiver(copied.as_ref()), optional.then(|| flag(true)));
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

    fn knows_copy(&self) -> bool {
        matches!(self.holder, Holder::Block { knows_copy: true, .. })
    }

    fn owner(&self) -> TokenStream {
        match &self.holder {
            Holder::Block { owner, .. } => owner.clone(),
            Holder::Interface { path, .. } => quote!(<Self as #path>),
        }
    }

    /// The exposed methods whose receiver is a reference.
    fn borrowing(&self) -> impl Iterator<Item = &Method> {
        self.members.iter().filter_map(|member| match member {
            Member::Exposed(exposed) if exposed.method.receiver.is_reference() => Some(exposed.method),
            _ => None,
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
        let own_types = self.borrowing().map(|method| method.own_type(&receiver));
        let (own_types, owner, pointers) =
            (spellings.name(quote!((#(#own_types,)*))), self.owner(), local("pointers"));
        let (code, calls): (Vec<_>, Vec<_>) =
            self.borrowing().map(|method| self.code_and_call(method, &owner)).unzip();
        quote! {
            let mut #pointers: #own_types = (#(#code,)*);
            let () = if false { #pointers = (#(#calls,)*) };
        }
    }

    /// The proof as statements for the entries, or else as items. The `dyn` of a generic interface may meet a
    /// supertrait `'static` only where it has values, and entries serve nowhere else.
    fn place(&self, proof: TokenStream) -> (Option<TokenStream>, Option<TokenStream>) {
        let Self { generics: ImplParts { params, predicates }, self_ty, holder, .. } = self;
        match holder {
            Holder::Interface { statics, .. } if !statics.is_empty() => {
                let items = quote! {
                    trait __GoifaceProof { fn prove(); }
                    impl<#params> __GoifaceProof for #self_ty where #statics #predicates {
                        fn prove() { #proof }
                    }
                };
                (None, Some(items))
            }
            _ => (Some(proof), None),
        }
    }

    /// What tells these entries from the type's others. So only one impl of a second block conflicts.
    fn key(&self) -> TokenStream {
        match &self.holder {
            Holder::Block { .. } => quote!(__GoifaceBlock),
            Holder::Interface { .. } => quote!(__goiface::ImplOf<__GoifaceType>),
        }
    }

    /// The entry with this index, which is the one with `position` among the borrowing.
    fn borrowing_entry(&self, index: usize, position: Option<usize>, exposed: &Exposed) -> TokenStream {
        let Exposed { method, signature, witness, optional, .. } = exposed;
        let (ident, pointers) = (&method.sig.ident, local("pointers"));
        let position = position.map(Literal::usize_unsuffixed);
        let code = match &self.holder {
            Holder::Block { .. } => quote!(#pointers.#position),
            Holder::Interface { path, .. } => quote!(<__GoifaceType as #path>::#ident),
        };
        let via = match (method.receiver, self.key()) {
            (Receiver::LentCounted(_), key) => {
                quote!(__goiface::via::<__GoifacePath::Parent, Self, #key>())
            }
            _ => local("via").into_token_stream(),
        };
        let constructor = format_ident!("entry{}", method.parameters.len());
        let (declared, callable) =
            (declared(method, signature, witness.as_ref(), *optional), callable(exposed));
        let index = spell_index(index);
        quote!(__goiface::#constructor(#via, __goiface::#index, #declared, #code) #callable)
    }

    fn closure(&self, method: &Method, passing: Passing) -> TokenStream {
        let ident = &method.sig.ident;
        match (&self.holder, &method.asynchronous) {
            (Holder::Interface { path, .. }, _) => passing.closure(
                method,
                &quote!(__GoifaceType),
                |this, arguments| quote!(<__GoifaceType as #path>::#ident(#this, #(#arguments),*)),
            ),
            (Holder::Block { owner, .. }, None) => passing.closure(
                method,
                &quote!(Self),
                |this, arguments| quote!(#owner::#ident(#this, #(#arguments),*)),
            ),
            (Holder::Block { owner, .. }, Some(it)) => passing.closure(method, &quote!(Self), |this, _| {
                let ident = &it.declared.sig.ident;
                starter(it, &quote!(__goiface), &[quote!(#this)], &quote!(#owner::#ident))
            }),
        }
    }

    fn add_by_value(&self, exposed: &Exposed, passing: Passing, list: &mut List) {
        let Exposed { method, signature, optional, .. } = exposed;
        let (code, closure) = (local(&format!("code{}", list.entries.len())), self.closure(method, passing));
        list.closures.extend(quote!(let #code: #signature = #closure;));
        let mut entry = declared(method, signature, None, *optional);
        if passing == Passing::Copied {
            let receiver = match self.knows_copy() {
                true => quote!({
                    use __goiface::ProbeFallback as _;
                    __goiface::Probe::<Self>::__GOIFACE_BY_VALUE
                }),
                false => quote!(__goiface::Receiver::Uncopied),
            };
            entry = quote!(__goiface::taking(#receiver, #entry));
        }
        let callable = callable(exposed).filter(|_| passing != Passing::Moved);
        list.entries.push(quote!(#entry.with_code(#code as __goiface::Code) #callable));
    }

    fn list(&self) -> List {
        let (mut list, mut positions) = (List::default(), 0..);
        for member in &self.members {
            match member {
                Member::Exposed(exposed) if exposed.method.receiver.is_reference() => {
                    list.entries.push(self.borrowing_entry(list.entries.len(), positions.next(), exposed))
                }
                Member::Exposed(exposed) => {
                    let in_block = matches!(self.holder, Holder::Block { .. });
                    for passing in Passing::of(exposed.method.receiver, in_block) {
                        self.add_by_value(exposed, passing, &mut list);
                    }
                }
                Member::Unexposed { name: Name { text, hash }, is_async } => {
                    let entry = quote!(__goiface::unexposed(#text, #hash));
                    list.entries.push(if *is_async {
                        quote!(__goiface::asynchronous(false, #entry))
                    } else {
                        entry
                    })
                }
            }
        }
        list
    }

    /// The impl that gives the solver the searchable `set`.
    fn searchable(&self, set: &TokenStream) -> TokenStream {
        let Self { generics: ImplParts { params, predicates }, self_ty, holder, .. } = self;
        let (trait_path, table) = match holder {
            Holder::Block { part, .. } => {
                let key = self.key();
                let table = quote!(__goiface::BlockTable<Self, #key, __GoifacePath>);
                (
                    quote_spanned!(generated_at(self_ty.span())=> __goiface::Block<#part>),
                    Some(quote!(type Table<__GoifacePath: __goiface::Path> = #table;)),
                )
            }
            Holder::Interface { .. } => (quote!(__goiface::Declares), None),
        };
        quote! {
            unsafe impl<#params __GoifaceMethods> #trait_path for #self_ty
            where
                #predicates
                for<'__goiface> (): __goiface::KeepUnchecked<(&'__goiface Self, #set), Out = __GoifaceMethods>
            {
                type Methods = __GoifaceMethods;
                #table
            }
        }
    }

    pub fn expand(&self, mut spellings: Spellings) -> TokenStream {
        let Self { generics: generics @ ImplParts { params, predicates }, self_ty, holder, .. } = self;
        let (set, proof) = (self.method_set(&mut spellings), self.proof(&mut spellings));
        let (spelled, key, via) = (spellings.items(generics, self_ty), self.key(), local("via"));
        let List { closures, entries } = self.list();
        let (key_item, is_listed, implementer) = match holder {
            Holder::Block { is_listed, .. } => (Some(quote!(pub enum #key {})), is_listed.as_ref(), None),
            Holder::Interface { path, .. } => (None, None, Some(quote!(__GoifaceType: #path))),
        };
        let (proof, proof_apart) = self.place(proof);
        let (searchable, why) = (self.searchable(&set), local("why"));
        quote! {
            #spelled
            #key_item

            unsafe impl<#params __GoifacePath: __goiface::Path, #implementer>
                __goiface::Entries<#key, __GoifacePath> for #self_ty
            where
                #predicates
            {
                const ENTRIES: &'static [__goiface::Entry] = {
                    #is_listed
                    #proof
                    #closures
                    let #via = __goiface::via::<__GoifacePath, Self, #key>();
                    unsafe { &[#(#entries),*] }
                };

                fn fail(#why: __goiface::Arguments<'_>) -> ! {
                    __goiface::fail(#why)
                }
            }

            #searchable
            #proof_apart
        }
    }
}
