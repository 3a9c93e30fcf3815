//! Defaults and the values of examples, as expressions.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::imports::Paths;
use super::tokens::{byte_array, camel, hex, ident, number, order_wrapper, order_wrapper_name, snake};
use crate::model::{Bits, Field, Members, NamedType, Pick, Presence, Repeat, Shape, Type, Value, Variant};

/// With paths, types are named in full, and so need no import.
#[derive(Clone, Copy)]
pub(super) struct Values<'a>(pub Option<&'a Paths>);

impl Values<'_> {
    pub(super) fn of_field(self, field: &Field, value: &Value) -> TokenStream {
        let present = match (value, field.repeat) {
            (Value::Absent, _) => return quote!(None),
            (Value::List(items), Repeat::Count(_) | Repeat::ToEnd) => {
                let list = self.runtime(quote!(wire), quote!(List));
                let order = match self.0 {
                    Some(_) => {
                        order_wrapper_name(&field.ty).map(|name| self.runtime(quote!(wire::codec), quote!(#name)))
                    }
                    None => order_wrapper(&field.ty),
                };
                let items = items.iter().map(|item| self.of_type(&field.ty, item));
                let items = items.map(|item| if order.is_some() { quote!(#order(#item)) } else { item });
                quote!(#list::new(const { &[#(#items),*] }))
            }
            _ => self.of_type(&field.ty, value),
        };
        if field.presence == Presence::Always { present } else { quote!(Some(#present)) }
    }

    pub(super) fn of_type(self, ty: &Type, value: &Value) -> TokenStream {
        match (ty, value) {
            (Type::Named(named), _) => self.of_named(named, value),
            (Type::Status, _) => enum_value(&self.0.map_or(quote!(Status), Paths::status), value),
            (Type::Text(size), _) => {
                let text = self.runtime(quote!(wire), quote!(Text));
                let bytes = self.of_type(&Type::Bytes(*size), value);
                quote!(#text(#bytes))
            }
            (_, Value::Bytes(bytes)) => {
                let borrow = matches!(ty, Type::Bytes(None)).then(|| quote!(&));
                let bytes = byte_array(bytes);
                quote!(#borrow #bytes)
            }
            (_, Value::Int(value)) => number(*value),
            (_, Value::Bool(flag)) => quote!(#flag),
            _ => unreachable!("the checks let a value have only its type's form"),
        }
    }

    fn of_named(self, named: &NamedType, value: &Value) -> TokenStream {
        let ty = self.0.map_or_else(|| ident(&named.name).into_token_stream(), |paths| paths.of(named));
        match (&named.shape, value) {
            (Shape::Bytes(shape), Value::Bytes(bytes)) => {
                let bytes = byte_array(bytes);
                if shape.sizes.len() == 1 { quote!(#ty::new(#bytes)) } else { quote!(#ty::new(&#bytes).unwrap()) }
            }
            (Shape::Bits(shape), Value::Struct(members)) => self.of_bits(&ty, shape, members),
            (Shape::Record(fields), Value::Struct(members)) => self.of_struct(&ty, fields, members),
            (Shape::Choice(choice), Value::Variant(name, members)) => {
                let variant =
                    choice.variants.iter().find(|variant| variant.name == *name).expect("the checks found it");
                let name = camel(name);
                let fields: Vec<_> =
                    kept_tag(variant, choice.tag.as_ref()).into_iter().chain(variant.fields.clone()).collect();
                self.of_struct(&quote!(#ty::#name), &fields, members)
            }
            _ => enum_value(&ty, value),
        }
    }

    pub(super) fn of_struct(self, path: &TokenStream, fields: &[Field], members: &Members) -> TokenStream {
        let members = fields.iter().filter(|field| field.is_member()).zip(members).map(|(field, (_, value))| {
            let name = snake(&field.name);
            let value = self.of_field(field, value);
            quote!(#name: #value)
        });
        let members: Vec<_> = members.collect();
        if members.is_empty() { path.clone() } else { quote!(#path { #(#members),* }) }
    }

    pub(super) fn of_bits(self, path: &TokenStream, shape: &Bits, members: &Members) -> TokenStream {
        let value_of = |name: &str| members.iter().find(|(member, _)| member == name).map(|(_, value)| value);
        let parts = shape.members().map(|part| {
            let name = snake(&part.name);
            let value = value_of(&part.name).expect("the checks fill in every part");
            let value = self.of_type(&part.ty(), value);
            quote!(#name: #value)
        });
        let reserved = (shape.reserved != 0).then(|| match value_of("reserved") {
            Some(&Value::Int(bits @ 1..)) => hex(bits as u64).into_token_stream(),
            _ => quote!(0),
        });
        let members = parts.chain(reserved.map(|bits| quote!(reserved: #bits)));
        quote!(#path { #(#members),* })
    }

    fn runtime(self, module: TokenStream, name: TokenStream) -> TokenStream {
        match self.0.map(|paths| paths.runtime.parse::<TokenStream>().expect("it is a crate's name")) {
            Some(runtime) => quote!(#runtime::#module::#name),
            None => name,
        }
    }
}

fn enum_value(ty: &TokenStream, value: &Value) -> TokenStream {
    match value {
        Value::Name(name) => {
            let name = camel(name);
            quote!(#ty::#name)
        }
        Value::Int(code) => {
            let code = hex(*code as u64);
            quote!(#ty::Unknown(#code))
        }
        _ => unreachable!("the checks let an enum be only a name or a number"),
    }
}

/// The member in which a choice's last variant keeps its tag.
pub(super) fn kept_tag(variant: &Variant, tag: Option<&Type>) -> Option<Field> {
    let Pick::OtherTag(name) = &variant.picked_by else { return None };
    Some(Field::member(name, "The tag, which no other variant has.", tag?.clone()))
}

/// Whether `Default::default()` gives this value, so that the impl can be derived.
pub(super) fn is_natural(ty: &Type, value: &Value) -> bool {
    match (ty, value) {
        (_, Value::Absent) => true,
        (_, Value::List(items)) => items.is_empty(),
        (Type::Named(named), _) => named.default_value().as_ref() == Some(value),
        (Type::Bytes(None) | Type::Text(None), Value::Bytes(bytes)) => bytes.is_empty(),
        (Type::Bytes(Some(1..=32)) | Type::Text(Some(1..=32)), Value::Bytes(bytes)) => {
            bytes.iter().all(|&byte| byte == 0)
        }
        (Type::Int(_) | Type::Bool, _) => matches!(value, Value::Int(0) | Value::Bool(false)),
        _ => false,
    }
}
