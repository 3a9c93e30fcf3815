//! Requests, responses and records.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::encode::Owner;
use super::imports::Paths;
use super::tokens::{Lifetime, camel, doc, hex, ident, markdown_doc, member_type, snake, unused_name};
use super::values::{Values, is_natural};
use super::{decode, encode, hints, rules, specials};
use crate::emit::docs::{self, Medium};
use crate::emit::{describe, text};
use crate::model::{Command, Effect, Field, Group, NamedType, Notice, Presence, Reader, Rule, Value, names};

pub(super) fn command(reader: &Reader, group: &Group, command: &Command, paths: &Paths) -> TokenStream {
    let request = ident(&names::request_type(&command.name));
    let response = ident(&names::response_type(&command.name));
    let request_lifetime = Lifetime::of(&command.request).elided;
    let response_lifetime = Lifetime::of(&command.response);
    let response_named = response_lifetime.named;
    let response_elided = response_lifetime.elided;

    let request_doc =
        [docs::command::request(group, command, Medium::Rustdoc), docs::command::appendix(command, Medium::Rustdoc)];
    let request_doc = markdown_doc(&text::blocks(request_doc));
    let alias = command
        .alias
        .as_deref()
        .filter(|alias| can_be_alias(alias) && request != alias)
        .map(|alias| quote!(#[doc(alias = #alias)]));
    let request_struct = structure(
        &request,
        quote!(#request_doc #alias),
        &command.request,
        Some(paths),
        Extras { hints: hints::message(&command.request), rules: &command.rules, discards: 0 },
    );
    let response_doc =
        text::blocks([format!("The response to a [`{request}`]."), docs::command::response_layout(command)]);
    let response_struct = structure(
        &response,
        markdown_doc(&response_doc),
        &command.response,
        Some(paths),
        Extras { hints: hints::message(&command.response), rules: &[], discards: command.discards },
    );

    let permanence = rules::permanence(command);
    let marker = camel(&reader.name);
    let constant = command_constant(group, command);
    quote! {
        #request_struct

        impl Request for #request #request_lifetime {
            type Reader = #marker;
            type Response<'a> = #response #response_named;
            const COMMAND: &'static Command = &#constant;
            #permanence
        }

        #response_struct

        impl Response for #response #response_elided {
            type Reader = #marker;
            const COMMAND: &'static Command = #request::COMMAND;
        }
    }
}

/// rustdoc refuses others.
fn can_be_alias(alias: &str) -> bool {
    !alias.is_empty()
        && alias.trim() == alias
        && alias.chars().all(|c| c == ' ' || c.is_ascii_graphic() && !matches!(c, '"' | '\''))
}

fn command_constant(group: &Group, command: &Command) -> TokenStream {
    let name = format!("{}.{}", group.name, command.name);
    let opcode = hex(command.opcode);
    let effect = match command.effect {
        Effect::Read => quote!(Read),
        Effect::Write => quote!(Write),
        Effect::Permanent => quote!(Permanent),
    };
    let category = group.category.map(hex).map(|category| quote!(.in_category(#category)));
    let empty = command.response.is_empty().then(|| quote!(.with_empty_response()));
    let codes = specials::codes(&command.succeeds_on);
    let succeeds = (!command.succeeds_on.is_empty()).then(|| quote!(.succeeding_on(&#codes)));
    quote!(Command::new(#name, #opcode, Effect::#effect) #category #empty #succeeds)
}

pub(super) fn notice(reader: &Reader, group: &Group, notice: &Notice, paths: &Paths) -> TokenStream {
    let name = ident(&names::notice_type(&notice.name));
    let doc = markdown_doc(&docs::replies::notice(group, notice, Medium::Rustdoc));
    let extras = Extras { hints: hints::message(&notice.fields), rules: &[], discards: 0 };
    let structure = structure(&name, doc, &notice.fields, Some(paths), extras);
    let marker = camel(&reader.name);
    let lifetime = Lifetime::of(&notice.fields).elided;
    let full_name = format!("{}.{}", group.name, notice.name);
    let opcode = hex(notice.opcode.unwrap_or(0));
    let category = group.category.map(hex).map(|category| quote!(.in_category(#category)));
    quote! {
        #structure

        impl wire::Notice for #name #lifetime {
            type Reader = #marker;
            const COMMAND: &'static Command = &Command::new(#full_name, #opcode, Effect::Read) #category;
        }
    }
}

pub(super) fn record(named: &NamedType, fields: &[Field], paths: Option<&Paths>) -> TokenStream {
    let extras = Extras { hints: hints::record(fields), rules: &[], discards: 0 };
    structure(&ident(&named.name), doc(&named.doc, &named.name), fields, paths, extras)
}

/// What a struct's codec has besides its fields.
struct Extras<'a> {
    /// These stand before the decoder.
    hints: TokenStream,
    rules: &'a [Rule],
    discards: usize,
}

fn structure(
    name: &Ident,
    attributes: TokenStream,
    fields: &[Field],
    paths: Option<&Paths>,
    Extras { hints, rules, discards }: Extras<'_>,
) -> TokenStream {
    let Lifetime { named, elided, input } = Lifetime::of(fields);
    let members = member_declarations(fields, &quote!(pub));
    let members = if members.is_empty() { quote!(;) } else { quote!({ #(#members),* }) };
    let (derive_default, impl_default) = default(name, &elided, fields);
    let parameter = |name, is_used| if is_used { quote!(#name) } else { quote!(_) };
    let names = fields.iter().map(|field| field.name.as_str());
    let cursor = unused_name("cursor", names.clone());
    let writer = unused_name("writer", names);
    let decode = decode::body(fields, &cursor, &quote!(Self), None, discards);
    let encode = encode::body(fields, &writer, Owner::Struct(rules), None);
    let cursor = parameter(cursor, !fields.is_empty() || discards > 0);
    let writer = parameter(writer, !fields.is_empty());
    let serde = serde_members(fields, paths);
    let scaled_values = scaled_values(name, &elided, fields);
    quote! {
        #attributes
        #[derive(Debug, Clone, Copy, #derive_default PartialEq, Eq)]
        pub struct #name #named #members

        #scaled_values
        #impl_default

        impl #named Decode<#input> for #name #named {
            #hints
            fn decode(#cursor: &mut Cursor<#input>) -> Result<Self, DecodeError> { #decode }
        }

        impl Encode for #name #elided {
            #[inline]
            fn encode(&self, #writer: &mut Writer<'_>) -> Result<(), EncodeError> { #encode }
        }

        serde_struct!(#name #named { #(#serde),* });
    }
}

/// A method for each member with a scale, which gives it in its unit.
fn scaled_values(name: &Ident, lifetime: &TokenStream, fields: &[Field]) -> Option<TokenStream> {
    let members = fields.iter().filter(|field| field.is_member());
    let methods: Vec<_> = members.filter_map(scaled_value).collect();
    (!methods.is_empty()).then(|| quote!(impl #name #lifetime { #(#methods)* }))
}

fn scaled_value(field: &Field) -> Option<TokenStream> {
    let scale = field.scale?;
    let doc = doc(&format!("`{}` in {}.", field.name, field.unit.as_ref()?), "");
    let member = snake(&field.name);
    let method = snake(&format!("{}_scaled", field.name));
    let float = |value: u32| Literal::f64_unsuffixed(value.into());
    let times = (scale.digits != 1).then(|| float(scale.digits)).into_iter();
    let divided = (scale.decimals != 0).then(|| float(scale.divisor())).into_iter();
    let factor = quote!(#(* #times)* #(/ #divided)*);
    Some(if field.presence == Presence::Always {
        quote!(#doc pub fn #method(&self) -> f64 { self.#member as f64 #factor })
    } else {
        quote!(#doc pub fn #method(&self) -> Option<f64> { self.#member.map(|steps| steps as f64 #factor) })
    })
}

pub(super) fn member_declarations(fields: &[Field], visibility: &TokenStream) -> Vec<TokenStream> {
    let members = fields.iter().enumerate().filter(|(_, field)| field.is_member());
    let declaration = |(index, field): (usize, &Field)| {
        let doc = doc(&describe::meaning_and_rules(index, fields), &field.name);
        let name = snake(&field.name);
        let ty = member_type(field);
        quote!(#doc #visibility #name: #ty)
    };
    members.map(declaration).collect()
}

/// What to add to the derives, or else the impl; neither unless every member has a default.
fn default(name: &Ident, lifetime: &TokenStream, fields: &[Field]) -> (Option<TokenStream>, Option<TokenStream>) {
    let Some(defaults) = Field::default_members(fields) else { return (None, None) };
    let members = fields.iter().filter(|field| field.is_member());
    if members.zip(&defaults).all(|(field, (_, value))| has_natural_default(field, value)) {
        return (Some(quote!(Default,)), None);
    }
    let value = Values(None).of_struct(&quote!(Self), fields, &defaults);
    (None, Some(quote!(impl Default for #name #lifetime { fn default() -> Self { #value } })))
}

fn has_natural_default(field: &Field, value: &Value) -> bool {
    if field.presence == Presence::Always { is_natural(&field.ty, value) } else { *value == Value::Absent }
}

/// `name` or `name = default`. Without serde the macro drops them, so a default must not be an import's only use.
pub(super) fn serde_members(fields: &[Field], paths: Option<&Paths>) -> Vec<TokenStream> {
    let member = |field: &Field| {
        let name = snake(&field.name);
        let default = match field.default_value() {
            None | Some(Value::Absent) => return quote!(#name),
            Some(_) if field.default.is_none() => quote!(Default::default()),
            Some(value @ (Value::List(_) | Value::Struct(_) | Value::Variant(..))) => {
                Values(paths).of_field(field, &value)
            }
            Some(value) => Values(None).of_field(field, &value),
        };
        quote!(#name = #default)
    };
    fields.iter().filter(|field| field.is_member()).map(member).collect()
}
