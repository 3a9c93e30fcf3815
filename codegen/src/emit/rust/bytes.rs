//! Byte strings with a name, such as keys and UIDs.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::hints;
use super::tokens::{byte_array, doc, ident, markdown_doc, size};
use crate::emit::describe;
use crate::model::{ByteString, NamedType};

pub(super) fn item(named: &NamedType, shape: &ByteString) -> TokenStream {
    let name = ident(&named.name);
    let type_doc = doc(&named.doc, &named.name);
    let (inner, methods) = match shape.sizes[..] {
        [count] => fixed(&name, shape, count),
        _ => variable(&name, shape),
    };
    let alignment = hints::alignment(shape);
    let printing = if shape.secret { secret(&name) } else { printed(&name) };
    quote! {
        #type_doc
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #alignment
        pub struct #name(#inner);

        #methods

        impl AsRef<[u8]> for #name {
            fn as_ref(&self) -> &[u8] { self.as_bytes() }
        }

        #printing

        serde_bytes!(#name);
    }
}

fn fixed(name: &Ident, shape: &ByteString, count: usize) -> (TokenStream, TokenStream) {
    let count = size(count);
    let array = quote!([u8; #count]);
    let order = if shape.reversed { ", in the order that it prints in" } else { "" };
    let new_doc = format!(" Wraps these bytes{order}.");
    let bytes_doc = format!(" Its bytes{order}.");
    let wire_methods = shape.reversed.then(|| {
        quote! {
            #[doc = " Wraps bytes in the order that they travel in."]
            #[inline]
            pub const fn from_wire(mut bytes: #array) -> Self {
                bytes.reverse();
                Self(bytes)
            }

            #[doc = " Its bytes, in the order that they travel in."]
            #[inline]
            pub const fn to_wire(self) -> #array {
                Self::from_wire(self.0).0
            }
        }
    });
    let (from_wire, to_wire) =
        if shape.reversed { (quote!(Self::from_wire), quote!(self.to_wire())) } else { (quote!(Self), quote!(self.0)) };
    let default = shape
        .default
        .as_deref()
        .map(byte_array)
        .map(|bytes| quote!(impl Default for #name { fn default() -> Self { Self(#bytes) } }));
    let methods = quote! {
        impl #name {
            #[doc = #new_doc]
            #[inline]
            pub const fn new(bytes: #array) -> Self { Self(bytes) }

            #[doc = #bytes_doc]
            #[inline]
            pub const fn to_bytes(self) -> #array { self.0 }

            #[doc = #bytes_doc]
            #[inline]
            pub const fn as_bytes(&self) -> &#array { &self.0 }

            #wire_methods
        }

        #default

        impl From<#array> for #name {
            fn from(bytes: #array) -> Self { Self(bytes) }
        }

        impl core::str::FromStr for #name {
            type Err = HexError;

            fn from_str(hex: &str) -> Result<Self, HexError> {
                Inline::parse(hex, &[#count]).map(|bytes| Self(bytes.into_array()))
            }
        }

        impl Decode<'_> for #name {
            const PLAIN_SIZE: Option<usize> = Some(#count);

            #[inline]
            fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> { Decode::decode(cursor).map(#from_wire) }
        }

        impl Encode for #name {
            #[inline]
            fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> { #to_wire.encode(writer) }
        }
    };
    (array, methods)
}

fn variable(name: &Ident, shape: &ByteString) -> (TokenStream, TokenStream) {
    let sizes = shape.sizes.iter().copied().map(size);
    let largest = shape.sizes.last().copied().map(size);
    let allowed = describe::alternatives(shape.sizes.iter().map(usize::to_string).collect());
    let new_doc = markdown_doc(&format!("Copies these bytes; `None` unless there are {allowed}."));
    let methods = quote! {
        impl #name {
            const SIZES: &[usize] = &[#(#sizes),*];

            #new_doc
            #[inline]
            pub const fn new(bytes: &[u8]) -> Option<Self> {
                match Inline::new(bytes, Self::SIZES) {
                    Some(bytes) => Some(Self(bytes)),
                    None => None,
                }
            }

            #[doc = " Its bytes."]
            #[inline]
            pub fn as_bytes(&self) -> &[u8] { self.0.as_bytes() }
        }

        impl core::str::FromStr for #name {
            type Err = HexError;

            fn from_str(hex: &str) -> Result<Self, HexError> { Inline::parse(hex, Self::SIZES).map(Self) }
        }

        impl Decode<'_> for #name {
            #[inline]
            fn decode(cursor: &mut Cursor<'_>) -> Result<Self, DecodeError> { Inline::decode(cursor, &Self::SIZES).map(Self) }
        }

        impl Encode for #name {
            #[inline]
            fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> { self.as_bytes().encode(writer) }
        }
    };
    (quote!(Inline<#largest>), methods)
}

fn secret(name: &Ident) -> TokenStream {
    let text = format!("{name}(..)");
    quote! {
        impl fmt::Debug for #name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str(#text) }
        }
    }
}

fn printed(name: &Ident) -> TokenStream {
    let text = format!("{name}({{self}})");
    quote! {
        impl fmt::Display for #name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Display::fmt(&Hex(self.as_bytes()), f) }
        }

        impl fmt::Debug for #name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { write!(f, #text) }
        }
    }
}
