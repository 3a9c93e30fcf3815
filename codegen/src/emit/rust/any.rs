//! The enums of all requests and of all responses.

use proc_macro2::TokenStream;
use quote::quote;

use super::message_path;
use super::tokens::{Lifetime, doc, hex, ident};
use crate::emit::text;
use crate::model::{Command, Field, Group, Reader, names};

pub(super) fn items(reader: &Reader) -> TokenStream {
    let requests = any(reader, "Request", names::request_type, |command| &command.request);
    let responses = any(reader, "Response", names::response_type, |command| &command.response);
    quote!(#requests #responses)
}

/// The pattern for a `(category, opcode)` pair.
pub(super) fn id_pattern(group: &Group, command: &Command) -> TokenStream {
    let opcode = hex(command.opcode);
    match group.category.map(hex) {
        Some(category) => quote!((Some(#category), #opcode)),
        None => quote!((None, #opcode)),
    }
}

fn any(reader: &Reader, side: &str, type_name: fn(&str) -> String, fields: fn(&Command) -> &[Field]) -> TokenStream {
    let (name, side_trait) = (ident(&format!("Any{side}")), ident(side));
    let type_doc = doc(&format!("Any {} of the {}.", side.to_lowercase(), reader.title), "");
    let commands = || reader.commands();
    let variants: Vec<_> =
        commands().map(|(group, command)| ident(&names::command_variant(&group.name, &command.name))).collect();
    let paths: Vec<_> = commands().map(|(group, command)| message_path(group, &type_name(&command.name))).collect();
    let lifetimes: Vec<_> = commands().map(|(_, command)| Lifetime::of(fields(command))).collect();
    let (named, input): (Vec<_>, Vec<_>) = lifetimes.iter().map(|lifetime| (&lifetime.named, &lifetime.input)).unzip();
    let ids: Vec<_> = commands().map(|(group, command)| id_pattern(group, command)).collect();
    let docs = commands().map(|(_, command)| doc(&text::first_paragraph(&command.doc), &command.name));
    let permanence = if side == "Request" { permanence(reader) } else { None };
    quote! {
        #type_doc
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum #name<'a> {
            #(#docs #variants(#paths #named),)*
            #[doc = " A command that the spec does not have."]
            Unknown(Unknown<'a>),
        }

        impl<'a> AnyMessage<'a> for #name<'a> {
            fn identify(&self) -> Result<&'static Command, CommandId> {
                match self {
                    #(Self::#variants(_) => Ok(<#paths as #side_trait>::COMMAND),)*
                    Self::Unknown(unknown) => Err(unknown.id),
                }
            }

            #permanence

            fn decode(id: CommandId, cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
                match (id.category, id.opcode) {
                    #(#ids => Decode::decode(cursor).map(Self::#variants),)*
                    _ => Ok(Self::Unknown(Unknown::decode(id, cursor))),
                }
            }
        }

        impl Encode for #name<'_> {
            fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
                match self {
                    #(Self::#variants(fields) => fields.encode(writer),)*
                    Self::Unknown(unknown) => unknown.encode(writer),
                }
            }
        }

        #(impl #named From<#paths #named> for #name<#input> {
            fn from(fields: #paths #named) -> Self { Self::#variants(fields) }
        })*

        impl<'a> From<Unknown<'a>> for #name<'a> {
            fn from(unknown: Unknown<'a>) -> Self { Self::Unknown(unknown) }
        }

        serde_any!(#name { #(#variants = #ids,)* });
    }
}

/// The method `why_permanent`, which asks the requests that have such a rule.
fn permanence(reader: &Reader) -> Option<TokenStream> {
    let ruled = reader.commands().filter(|(_, command)| command.rules.iter().any(|rule| !rule.is_requirement()));
    let variants: Vec<_> =
        ruled.map(|(group, command)| ident(&names::command_variant(&group.name, &command.name))).collect();
    (!variants.is_empty()).then(|| {
        quote! {
            fn why_permanent(&self) -> Option<&'static str> {
                match self {
                    #(Self::#variants(request) => Request::why_permanent(request),)*
                    _ => None,
                }
            }
        }
    })
}
