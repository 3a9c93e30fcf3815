//! Names, literals, doc comments and types as tokens.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;
use syn::LitInt;

use crate::emit::text;
use crate::model::{Field, Int, NamedType, Presence, Repeat, Shape, Type, names};

pub(super) fn ident(name: &str) -> Ident {
    // `syn` takes `gen` for a name, as editions before 2024 do.
    let is_keyword = name == "gen" || syn::parse_str::<Ident>(name).is_err();
    if is_keyword { Ident::new_raw(name, Span::call_site()) } else { Ident::new(name, Span::call_site()) }
}

pub(super) fn snake(name: &str) -> Ident {
    ident(&names::snake(name))
}

pub(super) fn camel(name: &str) -> Ident {
    ident(&names::camel(name))
}

/// A name for a parameter that none of the fields hides.
pub(super) fn unused_name<'a>(wanted: &str, fields: impl Iterator<Item = &'a str> + Clone) -> Ident {
    let mut name = wanted.to_owned();
    while fields.clone().any(|field| names::snake(field) == name) {
        name.insert_str(0, "the_");
    }
    ident(&name)
}

pub(super) fn number(value: impl Into<i128>) -> TokenStream {
    let value = value.into();
    let magnitude = Literal::u128_unsuffixed(value.unsigned_abs());
    if value < 0 { quote!(-#magnitude) } else { quote!(#magnitude) }
}

pub(super) fn size(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

pub(super) fn hex(value: impl Into<u64>) -> LitInt {
    LitInt::new(&format!("0x{:02X}", value.into()), Span::call_site())
}

pub(super) fn byte_array(bytes: &[u8]) -> TokenStream {
    match bytes {
        [first, rest @ ..] if rest.len() >= 3 && rest.iter().all(|byte| byte == first) => {
            let byte = hex(*first);
            let count = size(bytes.len());
            quote!([#byte; #count])
        }
        _ => {
            let bytes = bytes.iter().copied().map(hex);
            quote!([#(#bytes),*])
        }
    }
}

/// Every byte is escaped, so that the literal reads as a frame and not as text.
pub(super) fn byte_string(bytes: &[u8]) -> Literal {
    let escaped: String = bytes.iter().map(|byte| format!("\\x{byte:02X}")).collect();
    format!("b\"{escaped}\"").parse().expect("escaped bytes make a valid literal")
}

/// The lines of a doc comment.
pub(super) fn doc_lines(markdown: &str) -> impl Iterator<Item = String> {
    markdown.lines().map(|line| if line.is_empty() { String::new() } else { format!(" {line}") })
}

pub(super) fn markdown_doc(markdown: &str) -> TokenStream {
    let lines = doc_lines(markdown);
    quote!(#(#[doc = #lines])*)
}

/// A spec's prose as a doc comment. An item without any gets its name, since users may deny missing docs.
pub(super) fn doc(prose: &str, name: &str) -> TokenStream {
    markdown_doc(&if prose.trim().is_empty() { text::code(name) } else { text::markdown(prose) })
}

pub(super) fn int_type(int: Int) -> Ident {
    ident(&int.rust_name())
}

/// Whether a value of this field holds a reference.
pub(super) fn borrows(field: &Field) -> bool {
    field.is_member() && (field.repeat != Repeat::Single || type_borrows(&field.ty))
}

fn type_borrows(ty: &Type) -> bool {
    match ty {
        Type::Bytes(size) | Type::Text(size) => size.is_none(),
        Type::Named(named) => named_borrows(named),
        Type::Int(_) | Type::Bool | Type::Status => false,
    }
}

pub(super) fn named_borrows(named: &NamedType) -> bool {
    match &named.shape {
        Shape::Record(fields) => fields.iter().any(borrows),
        Shape::Choice(choice) => choice.variants.iter().flat_map(|variant| &variant.fields).any(borrows),
        Shape::Enum(_) | Shape::Bits(_) | Shape::Bytes(_) => false,
    }
}

/// The ways in which an item's lifetime is written, all empty if it has none.
pub(super) struct Lifetime {
    /// `<'a>`
    pub named: TokenStream,
    /// `<'_>`
    pub elided: TokenStream,
    /// `'a`, or `'_` for an item without one.
    pub input: TokenStream,
}

impl Lifetime {
    pub(super) fn new(borrows: bool) -> Self {
        if borrows {
            Self { named: quote!(<'a>), elided: quote!(<'_>), input: quote!('a) }
        } else {
            Self { named: quote!(), elided: quote!(), input: quote!('_) }
        }
    }

    pub(super) fn of(fields: &[Field]) -> Self {
        Self::new(fields.iter().any(borrows))
    }
}

pub(super) fn rust_type(ty: &Type) -> TokenStream {
    match ty {
        Type::Int(int) => {
            let int = int_type(*int);
            quote!(#int)
        }
        Type::Bool => quote!(bool),
        Type::Bytes(None) => quote!(&'a [u8]),
        Type::Bytes(Some(count)) => {
            let count = size(*count);
            quote!([u8; #count])
        }
        Type::Text(count) => {
            let bytes = rust_type(&Type::Bytes(*count));
            quote!(Text<#bytes>)
        }
        Type::Status => quote!(Status),
        Type::Named(named) => {
            let name = ident(&named.name);
            let lifetime = Lifetime::new(named_borrows(named)).named;
            quote!(#name #lifetime)
        }
    }
}

/// `Le`, `Be`, `Le24` or `Be24`, which a list's integers need since no method can say their order.
pub(super) fn order_wrapper_name(ty: &Type) -> Option<Ident> {
    let Type::Int(int) = ty else { return None };
    let order = if int.big_endian { "Be" } else { "Le" };
    match int.size {
        1 => None,
        3 => Some(ident(&format!("{order}24"))),
        _ => Some(ident(order)),
    }
}

/// The same as a path. A spec may give its own types the names of the 24-bit wrappers, so those are not imported.
pub(super) fn order_wrapper(ty: &Type) -> Option<TokenStream> {
    let name = order_wrapper_name(ty)?;
    Some(if ty.size().min == 3 { quote!(wire::codec::#name) } else { quote!(#name) })
}

pub(super) fn member_type(field: &Field) -> TokenStream {
    let item = rust_type(&field.ty);
    let ty = match (field.repeat, order_wrapper(&field.ty)) {
        (Repeat::Single, _) => item,
        (_, Some(order)) => quote!(List<'a, #order<#item>>),
        (_, None) => quote!(List<'a, #item>),
    };
    if field.presence == Presence::Always { ty } else { quote!(Option<#ty>) }
}
