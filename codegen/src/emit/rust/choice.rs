//! Enums whose variants have fields.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use super::encode::Owner;
use super::imports::Paths;
use super::structs::{member_declarations, serde_members};
use super::tokens::{Lifetime, byte_array, camel, doc, hex, ident, named_borrows, size, snake, unused_name};
use super::values::kept_tag;
use super::{decode, encode, hints};
use crate::model::{Choice, Field, NamedType, Pick, Type, Variant};

pub(super) fn item(named: &NamedType, choice: &Choice, paths: Option<&Paths>) -> TokenStream {
    let name = ident(&named.name);
    let type_doc = doc(&named.doc, &named.name);
    let lifetime = Lifetime::new(named_borrows(named));
    let kept = |variant| kept_tag(variant, choice.tag.as_ref()).into_iter().collect::<Vec<_>>();
    let variants = choice.variants.iter().map(|variant| {
        let doc = doc(&variant.doc, &variant.name);
        let name = camel(&variant.name);
        let default = (choice.default.as_ref() == Some(&variant.name)).then(|| quote!(#[default]));
        let members = [&kept(variant), &variant.fields].map(|fields| member_declarations(fields, &quote!())).concat();
        let members = (!members.is_empty()).then(|| quote!({ #(#members),* }));
        quote!(#doc #default #name #members)
    });
    let serde = choice.variants.iter().map(|variant| {
        let members = [&kept(variant), &variant.fields].map(|fields| serde_members(fields, paths)).concat();
        let name = camel(&variant.name);
        let label = &variant.name;
        quote!(#name #label { #(#members),* })
    });
    let layout = hints::choice_layout(choice);
    let derive_default = choice.default.as_ref().map(|_| quote!(Default,));
    let decode = decoder(&name, choice, &lifetime);
    let encode = encoder(&name, choice, &lifetime);
    let named = &lifetime.named;
    quote! {
        #type_doc
        #[derive(Debug, Clone, Copy, #derive_default PartialEq, Eq)]
        #[non_exhaustive]
        #layout
        pub enum #name #named { #(#variants),* }

        #decode
        #encode

        serde_choice!(#name #named { #(#serde),* });
    }
}

/// A parameter's name, and the pattern that declares it.
fn parameter(wanted: &str, choice: &Choice, used: bool) -> (Ident, TokenStream) {
    let names = choice.variants.iter().flat_map(|variant| {
        let kept = if let Pick::OtherTag(name) = &variant.picked_by { Some(name.as_str()) } else { None };
        variant.fields.iter().map(|field| field.name.as_str()).chain(kept)
    });
    let name = unused_name(wanted, names);
    let pattern = if used { quote!(#name) } else { quote!(_) };
    (name, pattern)
}

fn has_fields(choice: &Choice) -> bool {
    choice.variants.iter().any(|variant| !variant.fields.is_empty())
}

fn tag_is_u8(choice: &Choice) -> bool {
    matches!(choice.tag, Some(Type::Int(_)))
}

fn kept_code(member: &str, choice: &Choice) -> TokenStream {
    let member = snake(member);
    if tag_is_u8(choice) { quote!(#member) } else { quote!(#member.into()) }
}

fn decoder(name: &Ident, choice: &Choice, Lifetime { named, input, .. }: &Lifetime) -> TokenStream {
    let (cursor, cursor_pattern) = parameter("cursor", choice, choice.tag.is_none() || has_fields(choice));
    let (tag, _) = parameter("tag", choice, true);
    let arms = choice.variants.iter().map(|variant| {
        let (pattern, kept) = match &variant.picked_by {
            Pick::Tag(code) => (hex(*code).into_token_stream(), None),
            Pick::Size(bytes) => (size(*bytes).into_token_stream(), None),
            Pick::OtherSize => (quote!(_), None),
            Pick::OtherTag(member) => {
                let member = snake(member);
                let convert = (!tag_is_u8(choice)).then(|| quote!(.into()));
                (quote!(_), Some(quote!(#member: #tag #convert)))
            }
        };
        let name = camel(&variant.name);
        let body = decode::body(&variant.fields, &cursor, &quote!(Self::#name), kept, 0);
        quote!(#pattern => { #body })
    });
    if choice.tag.is_none() {
        let sizes = choice
            .variants
            .iter()
            .map(|variant| if let Pick::Size(bytes) = variant.picked_by { Some(size(bytes)) } else { None });
        let otherwise = sizes
            .collect::<Option<Vec<_>>>()
            .map(|sizes| quote!(_ => Err(#cursor.bad_size(const { &[#(#sizes),*].as_slice() })),));
        let strip = strip_wrapping(choice, &cursor);
        return quote! {
            impl #named Decode<#input> for #name #named {
                #[inline]
                fn decode(#cursor: &mut Cursor<#input>) -> Result<Self, DecodeError> {
                    #strip
                    match #cursor.rest().len() { #(#arms)* #otherwise }
                }
            }
        };
    }
    let tags = choice.variants.iter().map(|variant| {
        let name = camel(&variant.name);
        match &variant.picked_by {
            Pick::OtherTag(member) => {
                let code = kept_code(member, choice);
                let member = snake(member);
                let rest = members(variant).next().map(|_| quote!(, ..));
                quote!(Self::#name { #member #rest } => #code)
            }
            Pick::Tag(code) => {
                let code = hex(*code);
                let rest = members(variant).next().map(|_| quote!({ .. }));
                quote!(Self::#name #rest => #code)
            }
            Pick::Size(_) | Pick::OtherSize => unreachable!("the choice has a tag"),
        }
    });
    quote! {
        impl #named Choice<#input> for #name #named {
            #[inline]
            fn decode(#tag: u8, #cursor_pattern: &mut Cursor<#input>) -> Result<Self, DecodeError> {
                match #tag { #(#arms)* }
            }

            #[inline]
            fn tag(&self) -> u8 {
                match *self { #(#tags),* }
            }
        }
    }
}

/// The statement that takes a variant's prefix off, and drops the bytes after its fields.
fn strip_wrapping(choice: &Choice, cursor: &Ident) -> Option<TokenStream> {
    let mut forms = Vec::new();
    for variant in choice.variants.iter().filter(|variant| !variant.prefix.is_empty()) {
        let Pick::Size(bytes) = variant.picked_by else { continue };
        let prefix = byte_array(&variant.prefix);
        let bytes = size(bytes);
        let discards = size(variant.discards);
        forms.push(quote!(wire::codec::Wrapping { prefix: &#prefix, size: #bytes, discards: #discards }));
    }
    (!forms.is_empty()).then(|| quote!(#cursor.strip_wrapping(&[#(#forms),*]);))
}

fn members(variant: &Variant) -> impl Iterator<Item = &Field> {
    variant.fields.iter().filter(|field| field.is_member())
}

fn encoder(name: &Ident, choice: &Choice, Lifetime { elided, .. }: &Lifetime) -> TokenStream {
    let (writer, writer_pattern) = parameter("writer", choice, choice.tag.is_some() || has_fields(choice));
    let named_tags = choice
        .variants
        .iter()
        .filter_map(|variant| if let Pick::Tag(code) = variant.picked_by { Some(code) } else { None });
    let named_tags = byte_array(&named_tags.collect::<Vec<_>>());
    let arms = choice.variants.iter().map(|variant| {
        let kept = if let Pick::OtherTag(member) = &variant.picked_by { Some(member) } else { None };
        let check = kept.map(|member| {
            let code = kept_code(member, choice);
            quote!(#writer.check_unnamed(#member, #code, &#named_tags))
        });
        let locals: Vec<_> =
            kept.into_iter().chain(members(variant).map(|field| &field.name)).map(|name| snake(name)).collect();
        let name = camel(&variant.name);
        let locals = (!locals.is_empty()).then(|| quote!({ #(#locals),* }));
        let body = encode::body(&variant.fields, &writer, Owner::Locals, check);
        quote!(Self::#name #locals => { #body })
    });
    quote! {
        impl Encode for #name #elided {
            #[inline]
            fn encode(&self, #writer_pattern: &mut Writer<'_>) -> Result<(), EncodeError> {
                match *self { #(#arms)* }
            }
        }
    }
}
