//! Structs that travel as the bits of one integer.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::decode::bit_range;
use super::enums::int_codec;
use super::tokens::{doc, hex, ident, int_type, number, rust_type, snake};
use super::values::{Values, is_natural};
use crate::emit::describe;
use crate::model::{Bits, BitsPart, NamedType, PartType, Shape, Value};

pub(super) fn item(named: &NamedType, shape: &Bits) -> TokenStream {
    let name = ident(&named.name);
    let type_doc = doc(&named.doc, &named.name);
    let int = int_type(shape.int);
    let mask = (shape.reserved != 0).then(|| hex(shape.reserved)).into_iter().collect::<Vec<_>>();
    let members = shape.members().map(|part| {
        let place = format!("{} {}.", if part.width == 1 { "Bit" } else { "Bits" }, describe::bit_range(part));
        let default = part.default.as_ref().map(describe::default_sentence).unwrap_or_default();
        let doc = doc(&format!("{} {place} {default}", part.doc.trim_end()), &part.name);
        let name = snake(&part.name);
        let ty = rust_type(&part.ty());
        quote!(#doc pub #name: #ty)
    });
    let reserved_doc = format!(
        " The bits of `0x{:02X}`, in their places. They have no known meaning, and are normally 0.",
        shape.reserved
    );
    let reserved_member = mask.first().map(|_| quote!(#[doc = #reserved_doc] pub reserved: #int,));
    let unpack = shape.members().map(unpack);
    let pack = shape.members().map(pack);
    let zero = syn::LitInt::new(&format!("0_{int}"), proc_macro2::Span::call_site());
    let has_members = shape.members().next().is_some() || !mask.is_empty();
    let parameter = if has_members { quote!(bits) } else { quote!(_) };
    let (derive_default, impl_default) = default(&name, named, shape);
    // With derived parts it means nothing alone, so the struct that holds it does the work.
    let is_whole = shape.parts.iter().all(|part| !part.derived);
    let codec = is_whole.then(|| int_codec(&name, shape.int, &quote!(Self::from_bits), &quote!(self.to_bits()?)));
    let to_bits_doc =
        if is_whole { " The integer that travels." } else { " The integer that travels, with its derived parts at 0." };
    let serde = shape.members().map(|part| {
        let name = snake(&part.name);
        let default = part.default_value().map(|value| Values(None).of_type(&part.ty(), &value));
        let default = default.map(|default| quote!(= #default));
        quote!(#name #default)
    });
    let serde_reserved = mask.first().map(|_| quote!(..reserved));
    quote! {
        #type_doc
        #[derive(Debug, Clone, Copy, #derive_default PartialEq, Eq, Hash)]
        pub struct #name { #(#members,)* #reserved_member }

        impl #name {
            #[doc = " The parts of the integer that travels."]
            #[inline]
            pub fn from_bits(#parameter: #int) -> Self {
                Self { #(#unpack,)* #(reserved: bits & #mask,)* }
            }

            #[doc = #to_bits_doc]
            #[inline]
            pub fn to_bits(self) -> Result<#int, EncodeError> {
                let bits = #zero #(#pack)* #(.with_reserved(#mask, self.reserved)?)*;
                Ok(bits)
            }
        }

        #impl_default
        #codec

        serde_struct!(#name { #(#serde,)* #serde_reserved });
    }
}

fn enum_int(named: &NamedType) -> Ident {
    match &named.shape {
        Shape::Enum(shape) => int_type(shape.int),
        _ => unreachable!("the checks let only an enum be a part's type"),
    }
}

fn unpack(part: &BitsPart) -> TokenStream {
    let name = snake(&part.name);
    let bit = number(part.low);
    let range = bit_range(part);
    match &part.kind {
        PartType::Flag => quote!(#name: bits.flag(#bit)),
        PartType::Number => quote!(#name: bits.part(#range)),
        PartType::Enum(named) => {
            let int = enum_int(named);
            quote!(#name: bits.part::<#int>(#range).into())
        }
    }
}

fn pack(part: &BitsPart) -> TokenStream {
    let name = snake(&part.name);
    let label = &part.name;
    let bit = number(part.low);
    let range = bit_range(part);
    match &part.kind {
        PartType::Flag => quote!(.with_flag(#bit, self.#name)),
        PartType::Number => quote!(.with_part(#label, #range, self.#name)?),
        PartType::Enum(named) => {
            let int = enum_int(named);
            quote!(.with_part(#label, #range, #int::from(self.#name))?)
        }
    }
}

fn default(name: &Ident, named: &NamedType, shape: &Bits) -> (Option<TokenStream>, Option<TokenStream>) {
    let Some(Value::Struct(defaults)) = named.default_value() else { return (None, None) };
    if shape.members().zip(&defaults).all(|(part, (_, value))| is_natural(&part.ty(), value)) {
        return (Some(quote!(Default,)), None);
    }
    let value = Values(None).of_bits(&quote!(Self), shape, &defaults);
    (None, Some(quote!(impl Default for #name { fn default() -> Self { #value } })))
}
