//! The enums of all requests and of all responses.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::tokens::{Lifetime, doc, hex, ident};
use super::{message_path, specials};
use crate::emit::text;
use crate::model::{Command, Field, Group, Notice, Reader, names};

pub(super) fn items(reader: &Reader) -> TokenStream {
    let requests = reader.commands().map(|(group, command)| {
        Variant::of_command(group, command, &quote!(Request), &names::request_type(&command.name), &command.request)
    });
    let responses = reader.commands().map(|(group, command)| {
        Variant::of_command(group, command, &quote!(Response), &names::response_type(&command.name), &command.response)
    });
    let notices: Vec<_> = reader.notices().map(|(group, notice)| Variant::of_notice(group, notice)).collect();
    let noun = if notices.is_empty() { "response" } else { "response or notice" };
    let requests = any(reader, &ident("AnyRequest"), "request", &requests.collect::<Vec<_>>(), permanence(reader));
    let responses = any(reader, &ident("AnyResponse"), noun, &responses.chain(notices).collect::<Vec<_>>(), None);
    quote!(#requests #responses)
}

/// A request, a response or a notice.
struct Variant {
    name: Ident,
    doc: TokenStream,
    /// Of its struct.
    path: TokenStream,
    lifetime: Lifetime,
    /// The path of its `COMMAND`.
    command: TokenStream,
    /// The pattern of its id, if no other variant has that id.
    id: Option<TokenStream>,
    /// `group.name`.
    full_name: String,
}

impl Variant {
    fn of_command(group: &Group, command: &Command, side: &TokenStream, type_name: &str, fields: &[Field]) -> Self {
        let path = message_path(group, type_name);
        Self {
            name: ident(&names::command_variant(&group.name, &command.name)),
            doc: doc(&text::first_paragraph(&command.doc), &command.name),
            lifetime: Lifetime::of(fields),
            command: quote!(<#path as #side>::COMMAND),
            id: (!command.shares_opcode).then(|| id_pattern(group, command)),
            full_name: format!("{}.{}", group.name, command.name),
            path,
        }
    }

    fn of_notice(group: &Group, notice: &Notice) -> Self {
        Self {
            name: ident(&names::notice_variant(&group.name, &notice.name)),
            doc: doc(&text::first_paragraph(&notice.doc), &notice.name),
            path: message_path(group, &names::notice_type(&notice.name)),
            lifetime: Lifetime::of(&notice.fields),
            command: specials::notice_command(group, notice),
            id: None,
            full_name: format!("{}.{}", group.name, notice.name),
        }
    }
}

/// The pattern for a `(category, opcode)` pair.
pub(super) fn id_pattern(group: &Group, command: &Command) -> TokenStream {
    let opcode = hex(command.opcode);
    match group.category.map(hex) {
        Some(category) => quote!((Some(#category), #opcode)),
        None => quote!((None, #opcode)),
    }
}

fn any(reader: &Reader, name: &Ident, noun: &str, all: &[Variant], permanence: Option<TokenStream>) -> TokenStream {
    let type_doc = doc(&format!("Any {noun} of the {}.", reader.title), "");
    let variants: Vec<_> = all.iter().map(|variant| &variant.name).collect();
    let paths: Vec<_> = all.iter().map(|variant| &variant.path).collect();
    let named: Vec<_> = all.iter().map(|variant| &variant.lifetime.named).collect();
    let input = all.iter().map(|variant| &variant.lifetime.input);
    let docs = all.iter().map(|variant| &variant.doc);
    let commands = all.iter().map(|variant| &variant.command);

    let with_id = all.iter().filter_map(|variant| Some((&variant.name, variant.id.as_ref()?)));
    let (by_id, ids): (Vec<_>, Vec<_>) = with_id.unzip();
    let without_id = all.iter().filter(|variant| variant.id.is_none());
    let (by_name, full_names): (Vec<_>, Vec<_>) = without_id.map(|it| (&it.name, &it.full_name)).unzip();
    let decode_as = (!by_name.is_empty()).then(|| {
        quote! {
            fn decode_as(command: &Command, cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
                match command.name {
                    #(#full_names => Decode::decode(cursor).map(Self::#by_name),)*
                    _ => <Self as AnyMessage>::decode(command.id, cursor),
                }
            }
        }
    });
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
                    #(Self::#variants(_) => Ok(#commands),)*
                    Self::Unknown(unknown) => Err(unknown.id),
                }
            }

            #permanence

            fn decode(id: CommandId, cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
                match (id.category, id.opcode) {
                    #(#ids => Decode::decode(cursor).map(Self::#by_id),)*
                    _ => Ok(Self::Unknown(Unknown::decode(id, cursor))),
                }
            }

            #decode_as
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

        serde_any!(#name { #(#by_id = #ids,)* #(#full_names = #by_name,)* });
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
