//! The requests that bring a client back in step, and how it knows their replies.
//!
//! The client numbers its probes in rounds. The rounds of all probes form a cycle, and a step is a place in it: a probe
//! that does not vary takes one step, and one that does takes a step for each value of its field.

use proc_macro2::TokenStream;
use quote::quote;

use super::message_path;
use super::tokens::{Lifetime, hex, number, size, snake};
use super::values::Values;
use crate::model::{Command, Group, PartKind, Probe, Reader, Value, names};

/// A probe, and its first step in the cycle.
struct Turn<'a> {
    group: &'a Group,
    command: &'a Command,
    probe: &'a Probe,
    first_step: usize,
}

/// `probe` and `answers_probe`, if the reader has a probe.
pub(super) fn methods(reader: &Reader, client: &TokenStream) -> Option<TokenStream> {
    let mut turns = Vec::new();
    let mut steps = 0;
    for (group, command) in reader.commands() {
        if let Some(probe) = &command.client.probe {
            turns.push(Turn { group, command, probe, first_step: steps });
            steps += probe.rounds();
        }
    }
    if turns.is_empty() {
        return None;
    }
    // A refusal that repeats the probe's own sequence number answers it as well as a success does.
    let is_numbered = reader.frame.parts.iter().any(|part| part.kind == PartKind::Sequence && part.only.is_none());
    let request = by_step(&turns, steps, |turn| turn.request(client));
    let answers = by_step(&turns, steps, |turn| turn.answers(is_numbered));
    let round = if steps == 1 { quote!(_) } else { quote!(round) };
    Some(quote! {
        #[inline]
        fn probe(#round: u8, envelope: wire::Envelope<Self>) -> Option<#client::OwnRequest> { #request }

        #[inline]
        fn answers_probe(#round: u8, reply: &wire::RawReply<'_, Self>) -> bool { #answers }
    })
}

/// A function's body that brings `round` into the cycle, and runs the `body` of the probe whose turn it is.
fn by_step(turns: &[Turn<'_>], steps: usize, body: impl Fn(&Turn<'_>) -> TokenStream) -> TokenStream {
    let cycle = size(steps);
    let step = match steps {
        1 | 256 => None,
        _ => Some(quote!(let round = round % #cycle;)),
    };
    let bodies: Vec<_> = turns.iter().map(body).collect();
    if let [only] = &bodies[..] {
        return quote!(#step #only);
    }
    let mut patterns: Vec<_> = turns.iter().map(Turn::steps).collect();
    patterns.pop();
    patterns.push(quote!(_));
    quote!(#step match round { #(#patterns => { #bodies })* })
}

impl Turn<'_> {
    fn steps(&self) -> TokenStream {
        let first = size(self.first_step);
        let last = size(self.first_step + self.probe.rounds() - 1);
        if self.probe.vary.is_some() { quote!(#first..=#last) } else { quote!(#first) }
    }

    fn request(&self, client: &TokenStream) -> TokenStream {
        let path = message_path(self.group, &names::request_type(&self.command.name));
        let fields = self.command.request.iter().filter(|field| field.is_member());
        let mut members = Vec::new();
        for (field, (_, value)) in fields.zip(&self.probe.members) {
            let varies = self.probe.vary.as_ref().is_some_and(|vary| vary.field == field.name);
            let value = match value {
                Value::Bytes(_) if varies => {
                    let bytes = self.varied(value);
                    quote!(&#bytes)
                }
                _ if varies => self.varied(value),
                _ => Values(None).of_field(field, value),
            };
            let name = snake(&field.name);
            members.push(quote!(#name: #value));
        }
        let members = (!members.is_empty()).then(|| quote!({ #(#members),* }));
        quote! {
            let request = #path #members;
            #client::OwnRequest::new(&request, envelope)
        }
    }

    fn answers(&self, accepts_refusal: bool) -> TokenStream {
        let path = message_path(self.group, &names::response_type(&self.command.name));
        let lifetime = Lifetime::of(&self.command.response).elided;
        let decoded = quote!(reply.decode::<#path #lifetime>());
        match (self.shows_its_round(), accepts_refusal) {
            (None, true) => quote!(#decoded.is_ok()),
            (None, false) => quote! {
                let decoded = #decoded;
                matches!(decoded, Ok(Ok(_)))
            },
            (Some(test), _) => quote! {
                match #decoded {
                    Ok(Ok(response)) => #test,
                    Ok(Err(_refusal)) => #accepts_refusal,
                    Err(_) => false,
                }
            },
        }
    }

    /// The test of whether `response` belongs to this round.
    fn shows_its_round(&self) -> Option<TokenStream> {
        let vary = self.probe.vary.as_ref()?;
        let (_, first) = self.probe.members.iter().find(|(name, _)| *name == vary.field)?;
        let shown = snake(&vary.shown_in);
        let sent = self.varied(first);
        Some(match first {
            Value::Bytes(_) => quote!(response.#shown == #sent),
            _ => quote!(response.#shown.len() == usize::from(#sent)),
        })
    }

    /// The varied field in this step, given its `first` value: a `u8`, or an array.
    fn varied(&self, first: &Value) -> TokenStream {
        match first {
            Value::Bytes(bytes) if let Some((&last, others)) = bytes.split_last() => {
                let others = others.iter().copied().map(hex);
                let last = self.counted_from(last.into());
                quote!([#(#others,)* #last])
            }
            Value::Int(first) => self.counted_from(*first),
            _ => unreachable!("the checks let only a byte, or the last of several, vary"),
        }
    }

    fn counted_from(&self, first: i128) -> TokenStream {
        let offset = first - self.first_step as i128;
        let distance = number(offset.abs());
        match offset {
            0 => quote!(round),
            1.. => quote!(round + #distance),
            _ => quote!(round - #distance),
        }
    }
}
