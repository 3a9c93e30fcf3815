//! What a client needs of a reader, and the list of all readers.

use proc_macro2::TokenStream;
use quote::quote;

use super::imports::Paths;
use super::tokens::{Lifetime, camel, ident, number, snake};
use super::values::Values;
use super::{Options, message_path, probes};
use crate::model::{ChangesState, ClientRole, Command, Group, Int, Reader, SetsBaud, Specs, Type, Value, names};

/// The function `visit_readers`, which stands beside the readers' modules.
pub(super) fn reader_list(specs: &Specs, paths: &Paths, options: Options<'_>) -> TokenStream {
    let runtime = paths.runtime();
    let visits = specs.readers.iter().map(|reader| {
        let gate = options.feature_gate(reader);
        let module = snake(&reader.name);
        let marker = camel(&reader.name);
        quote!(#gate visitor.visit::<#module::#marker>();)
    });
    let all_gated = specs.readers.iter().all(|reader| !options.feature_gate(reader).is_empty());
    let allow = all_gated.then(|| quote!(#[allow(unused_variables, reason = "each reader is a feature")]));
    quote! {
        #[doc = " Shows `visitor` each reader that is built, in the order of their names."]
        #allow
        pub fn visit_readers(visitor: &mut impl #runtime::client::VisitReader) {
            #(#visits)*
        }
    }
}

/// A spec may have types with the names of the client's, so those are never imported.
pub(super) fn implementation(reader: &Reader, paths: &Paths) -> TokenStream {
    let runtime = paths.runtime();
    let client = quote!(#runtime::client);
    let marker = camel(&reader.name);
    let probes = probes::methods(reader, &client);
    let change = change(reader, &client);
    let unreadable = unreadable(reader);
    let own_requests = reader.commands().filter_map(|(group, command)| own_request(group, command, &client));
    let only_answers = reader.commands().all(|(_, command)| command.client.role.is_none());
    let never_repeats = only_answers.then(|| {
        quote!(
            const MAY_REPEAT: bool = false;
        )
    });
    quote! {
        impl #client::Dialect for #marker {
            #never_repeats
            #probes
            #change
            #unreadable
            #(#own_requests)*
        }
    }
}

/// The method `baud` of a request that changes the rate.
pub(super) fn baud_method(reader: &Reader, command: &Command) -> Option<TokenStream> {
    let SetsBaud { field, rates } = command.client.sets_baud.as_ref()?;
    let member = snake(&field.name);
    let default = number(reader.line.baud);
    let body = match &field.ty {
        Type::Int(int) if int.size > 2 => quote!(self.#member),
        Type::Int(_) => quote!(self.#member.into()),
        ty => {
            let values = rates.iter().map(|(name, _)| Values(None).of_type(ty, &Value::Name(name.clone())));
            let rates = rates.iter().map(|(_, rate)| number(*rate));
            quote!(match self.#member { #(#values => #rates,)* _ => #default })
        }
    };
    let request = ident(&names::request_type(&command.name));
    let lifetime = Lifetime::of(&command.request).elided;
    Some(quote! {
        impl #request #lifetime {
            #[doc = " The baud rate that the reader changes to, once it has answered."]
            pub fn baud(&self) -> u32 { #body }
        }
    })
}

fn change(reader: &Reader, client: &TokenStream) -> Option<TokenStream> {
    let checks: Vec<_> = reader.commands().filter_map(|(group, command)| change_by(group, command, client)).collect();
    if checks.is_empty() {
        return None;
    }
    Some(quote! {
        #[inline]
        fn change(request: &wire::RawRequest<'_, Self>) -> Option<#client::Change> { #(#checks)* None }
    })
}

/// The statement that returns the command's change, if `request` is of that command.
fn change_by(group: &Group, command: &Command, client: &TokenStream) -> Option<TokenStream> {
    let path = message_path(group, &names::request_type(&command.name));
    let lifetime = Lifetime::of(&command.request).elided;
    let decode = quote!(request.decode::<#path #lifetime>());
    if let Some(field) = &command.client.sets_address {
        let member = snake(&field.name);
        let variant = if field.ty == Type::Int(Int::U8) { quote!(Address) } else { quote!(WideAddress) };
        return Some(quote!(if let Ok(fields) = #decode { return Some(#client::Change::#variant(fields.#member)); }));
    }
    if command.client.sets_baud.is_some() {
        return Some(quote!(if let Ok(fields) = #decode { return Some(#client::Change::Baud(fields.baud())); }));
    }
    if let Some(ChangesState { when }) = &command.client.changes_state {
        // Without a condition there is nothing to decode, which keeps the other commands out of a small program.
        let applies = match when.as_deref().map(snake) {
            Some(member) => quote!(#decode.is_ok_and(|fields| fields.#member)),
            None => quote!(request.is::<#path #lifetime>()),
        };
        return Some(quote!(if #applies { return Some(#client::Change::CardState); }));
    }
    let change = match command.client.role? {
        ClientRole::RepeatsNext => quote!(RepeatNext),
        ClientRole::Repeats => quote!(RepeatThis),
        ClientRole::StopsRepeating => quote!(StopRepeating),
        ClientRole::Recalls => return None,
    };
    Some(quote!(if #decode.is_ok() { return Some(#client::Change::#change); }))
}

fn unreadable(reader: &Reader) -> Option<TokenStream> {
    let names: Vec<_> = reader.statuses.unreadable.iter().map(|status| camel(&status.name)).collect();
    (!names.is_empty()).then(|| {
        quote!(
            fn is_unreadable(status: Status) -> bool {
                matches!(status, #(Status::#names)|*)
            }
        )
    })
}

/// The method that gives the client this command's request, if it has a role.
fn own_request(group: &Group, command: &Command, client: &TokenStream) -> Option<TokenStream> {
    let (method, recalled) = match command.client.role? {
        ClientRole::RepeatsNext => (quote!(start_repeating), None),
        ClientRole::StopsRepeating => (quote!(stop_repeating), None),
        ClientRole::Recalls => (quote!(recall), Some(recalled(group, command))),
        ClientRole::Repeats => return None,
    };
    let request = message_path(group, &names::request_type(&command.name));
    Some(quote! {
        fn #method(envelope: wire::Envelope<Self>) -> Option<#client::OwnRequest> {
            #client::OwnRequest::new(&#request, envelope)
        }

        #recalled
    })
}

fn recalled(group: &Group, command: &Command) -> TokenStream {
    let response = message_path(group, &names::response_type(&command.name));
    let category = if group.category.is_some() { quote!(Some(earlier.category)) } else { quote!(None) };
    quote! {
        fn recalled<'a>(reply: &wire::RawReply<'a, Self>) -> Option<wire::RawReply<'a, Self>> {
            let earlier: #response<'a> = reply.decode().ok()?.ok()?;
            let id = CommandId { category: #category, opcode: earlier.opcode };
            Some(wire::RawReply::new(reply.envelope, Some(id), earlier.status, earlier.data))
        }
    }
}
