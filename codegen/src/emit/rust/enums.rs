//! Enums of named codes, which keep the codes that they do not know.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::tokens::{camel, doc, hex, ident, int_type, order_wrapper, size};
use crate::emit::text;
use crate::model::{Enum, Int, NamedType, Type};

pub(super) fn named(named: &NamedType, shape: &Enum) -> TokenStream {
    item(&ident(&named.name), &doc(&named.doc, &named.name), shape, "value")
}

/// `noun` is what its `Display` calls a code that has no name.
pub(super) fn item(name: &Ident, type_doc: &TokenStream, shape: &Enum, noun: &str) -> TokenStream {
    let int = int_type(shape.int);
    let names: Vec<_> = shape.values.iter().map(|value| camel(&value.name)).collect();
    let codes: Vec<_> = shape.values.iter().map(|value| hex(value.value)).collect();
    let labels = shape.values.iter().map(|value| &value.name);
    let messages = shape.values.iter().map(|value| match text::message(&value.doc) {
        message if message.is_empty() => value.name.replace('_', " "),
        message => message,
    });
    let variants = shape.values.iter().zip(&names).map(|(value, name)| {
        let doc = doc(&format!("{} Code `0x{:02X}`.", value.doc.trim_end(), value.value), &value.name);
        let default = (shape.default.as_ref() == Some(&value.name)).then(|| quote!(#[default]));
        quote!(#doc #default #name)
    });
    let derive_default = shape.default.as_ref().map(|_| quote!(Default,));
    let is_full = shape.values.len() as i128 > shape.int.max();
    let other = (!is_full).then(|| quote!(_ => Self::Unknown(code),));
    let unknown = format!("unknown {noun} {{code:#04X}}");
    let codec = int_codec(name, shape.int, &quote!(Self::from), &quote!(#int::from(*self)));
    quote! {
        #type_doc
        #[derive(Debug, Clone, Copy, #derive_default PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum #name {
            #(#variants,)*
            #[doc = " A code that the spec does not name."]
            Unknown(#int),
        }

        impl From<#int> for #name {
            #[inline]
            fn from(code: #int) -> Self {
                match code { #(#codes => Self::#names,)* #other }
            }
        }

        impl From<#name> for #int {
            #[inline]
            fn from(value: #name) -> Self {
                match value { #(#name::#names => #codes,)* #name::Unknown(code) => code }
            }
        }

        impl Named for #name {
            const ALL: &'static [Self] = &[#(Self::#names),*];

            fn name(self) -> Option<&'static str> {
                match self { #(Self::#names => Some(#labels),)* Self::Unknown(_) => None }
            }
        }

        impl fmt::Display for #name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self { #(Self::#names => f.write_str(#messages),)* Self::Unknown(code) => write!(f, #unknown) }
            }
        }

        #codec

        serde_enum!(#name: #int);
    }
}

/// `Decode` and `Encode` for a type that travels as an integer, given the function from it and the expression for it.
pub(super) fn int_codec(name: &Ident, int: Int, from_int: &TokenStream, to_int: &TokenStream) -> TokenStream {
    let ty = int_type(int);
    let bytes = size(int.size);
    let (decode, encode) = match order_wrapper(&Type::Int(int)) {
        Some(order) => {
            (quote!(#order::<#ty>::decode(cursor).map(|#order(int)| #from_int(int))), quote!(#order(#to_int)))
        }
        None => (quote!(#ty::decode(cursor).map(#from_int)), to_int.clone()),
    };
    quote! {
        impl Decode<'_> for #name {
            const PLAIN_SIZE: Option<usize> = Some(#bytes);

            #[inline]
            fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> { #decode }
        }

        impl Encode for #name {
            #[inline]
            fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> { #encode.encode(writer) }
        }
    }
}
