//! The body of a decoder: a line for each field.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::tokens::{byte_array, camel, ident, int_type, number, size, snake};
use super::values::Values;
use crate::emit::describe::{bits_part, type_name};
use crate::model::{Bits, BitsPart, Field, Int, Presence, Repeat, Role, Selector, Shape, Size, Type, Value};

/// Statements that read `fields`, and end in `Ok` of `path` with its members. `first` is a member that is not read.
/// Up to `discards` bytes after the fields are dropped.
pub(super) fn body(
    fields: &[Field],
    cursor: &Ident,
    path: &TokenStream,
    first: Option<TokenStream>,
    discards: usize,
) -> TokenStream {
    // Where a field steers a later one, each is read into a local first. Otherwise they are read in the struct itself.
    let needs_locals = discards > 0 || fields.iter().any(|field| !field.is_member() || steering_bits(field).is_some());
    let mut statements = Vec::new();
    let mut members: Vec<_> = first.into_iter().collect();
    for (index, field) in fields.iter().enumerate() {
        let name = snake(&field.name);
        if !needs_locals {
            let value = member(index, fields, cursor);
            members.push(quote!(#name: #value));
            continue;
        }
        statements.push(statement(index, fields, cursor));
        if let Some((ty, _)) = steering_bits(field) {
            members.push(quote!(#name: #ty::from_bits(#name)));
        } else if field.is_member() {
            members.push(quote!(#name));
        }
    }
    let members = (!members.is_empty()).then(|| quote!({ #(#members),* }));
    let discard = (discards > 0).then(|| size(discards)).map(|most| quote!(#cursor.discard(#most);));
    quote!(#(#statements)* #discard Ok(#path #members))
}

/// The type of a field whose bits steer later fields. Such a field travels as its plain integer.
pub(super) fn steering_bits(field: &Field) -> Option<(Ident, &Bits)> {
    match &field.ty {
        Type::Named(named)
            if let Shape::Bits(bits) = &named.shape
                && bits.parts.iter().any(|part| part.derived) =>
        {
            Some((ident(&named.name), bits))
        }
        _ => None,
    }
}

/// `read`, `read_le`, `read_be24` and so on, and the same for `write`.
pub(super) fn ordered_method(verb: &str, int: Int) -> Ident {
    match (int.size, int.big_endian) {
        (1, _) => format_ident!("{verb}"),
        (3, true) => format_ident!("{verb}_be24"),
        (3, false) => format_ident!("{verb}_le24"),
        (_, true) => format_ident!("{verb}_be"),
        (_, false) => format_ident!("{verb}_le"),
    }
}

pub(super) fn constant_bytes(ty: &Type, value: &Value) -> TokenStream {
    byte_array(&match (ty, value) {
        (Type::Int(int), Value::Int(value)) if int.big_endian => {
            value.to_be_bytes()[size_of::<i128>() - int.size..].to_vec()
        }
        (Type::Int(int), Value::Int(value)) => value.to_le_bytes()[..int.size].to_vec(),
        (_, Value::Bytes(bytes)) => bytes.clone(),
        _ => unreachable!("the checks let only integers and bytes be constants"),
    })
}

pub(super) fn bit_range(part: &BitsPart) -> TokenStream {
    let low = number(part.low);
    let high = number(part.low + part.width - 1);
    quote!(#low..=#high)
}

/// The integer that a derived field travels as. Any that is not one itself is a tag.
pub(super) fn derived_int(field: &Field) -> Int {
    if let Type::Int(int) = field.ty { int } else { Int::U8 }
}

fn statement(index: usize, fields: &[Field], cursor: &Ident) -> TokenStream {
    let field = &fields[index];
    let name = snake(&field.name);
    let label = &field.name;
    let int = match (&field.role, steering_bits(field)) {
        (Role::Constant(value), _) => {
            let bytes = constant_bytes(&field.ty, value);
            return quote!(#cursor.constant(#label, &#bytes)?;);
        }
        (Role::Member, None) => {
            let value = member(index, fields, cursor);
            return quote!(let #name = #value;);
        }
        (Role::Member, Some((_, bits))) => bits.int,
        (Role::Derived(_), _) => derived_int(field),
    };
    let ty = int_type(int);
    let read = ordered_method("read", int);
    quote!(let #name: #ty = #cursor.#read(#label)?;)
}

fn member(index: usize, fields: &[Field], cursor: &Ident) -> TokenStream {
    let value = present_member(index, fields, cursor);
    match fields[index].presence {
        Presence::Always => if_trusted(&fields[index], fields, value),
        Presence::IfBytesLeft => quote!(if #cursor.is_empty() { None } else { Some(#value) }),
        Presence::When(bit) => {
            let flags = snake(&fields[bit.field].name);
            let bit = number(bits_part(bit, fields).low);
            quote!(if #flags.flag(#bit) { Some(#value) } else { None })
        }
    }
}

/// `read` reads the field's bytes as whichever type is wanted: its choice, or the raw bytes of that choice's last variant.
fn if_trusted(field: &Field, fields: &[Field], read: TokenStream) -> TokenStream {
    let (Some(trust), Some(raw)) = (&field.trusted_if, field.ty.raw_variant()) else { return read };
    let earlier = &fields[trust.field];
    let found = snake(&earlier.name);
    let expected = Values(None).of_type(&earlier.ty, &Value::Name(trust.value.clone()));
    let choice = ident(&type_name(&field.ty));
    let variant = camel(&raw.name);
    let member = snake(&raw.fields[0].name);
    quote!(if #found == #expected { #read } else { #choice::#variant { #member: #read } })
}

fn present_member(index: usize, fields: &[Field], cursor: &Ident) -> TokenStream {
    let field = &fields[index];
    let label = &field.name;
    let local = |index: usize| snake(&fields[index].name).into_token_stream();
    let extent = match field.len_from {
        Some(length) => Some(local(length)),
        // A field that runs to the end leaves room for the fixed ones after it.
        None => match Size::of(&fields[index + 1..]).exact() {
            Some(tail @ 1..) if field.size().open => {
                let tail = size(tail);
                Some(quote!(#cursor.all_but(#tail)))
            }
            _ => None,
        },
    };
    let tag = field.select.map(|selector| match selector {
        Selector::Field(tag) => local(tag),
        Selector::Bits(bits) => {
            let flags = local(bits.field);
            let range = bit_range(bits_part(bits, fields));
            quote!(#flags.part(#range))
        }
    });
    match (extent, tag, field.repeat, &field.ty) {
        (Some(extent), Some(tag), ..) => {
            quote!(#cursor.within(#label, #extent, |#cursor| #cursor.choose(#label, #tag))?)
        }
        (Some(extent), None, ..) => quote!(#cursor.sized(#label, #extent)?),
        (None, Some(tag), ..) => quote!(#cursor.choose(#label, #tag)?),
        (None, None, Repeat::Count(count), _) => {
            let count = local(count);
            quote!(#cursor.list(#label, #count)?)
        }
        (None, None, Repeat::Single, Type::Int(int)) => {
            let read = ordered_method("read", *int);
            quote!(#cursor.#read(#label)?)
        }
        _ if field.fill.is_empty() => quote!(#cursor.read(#label)?),
        _ => filled(field, cursor),
    }
}

fn filled(field: &Field, cursor: &Ident) -> TokenStream {
    let label = &field.name;
    let fill = byte_array(&field.fill);
    let bytes = quote!(#cursor.read_filled(#label, &#fill)?);
    match &field.ty {
        Type::Text(_) => quote!(Text(#bytes)),
        Type::Named(named) => {
            let ty = ident(&named.name);
            match &named.shape {
                Shape::Bytes(shape) if shape.reversed => quote!(#ty::from_wire(#bytes)),
                _ => quote!(#ty::new(#bytes)),
            }
        }
        _ => bytes,
    }
}
