//! A reader's frame format and its markers.

use proc_macro2::TokenStream;
use quote::quote;

use super::tokens::{byte_array, camel, doc, hex, number, size};
use crate::model::{Algorithm, Check, Coding, CodingKind, Direction, FailedOpcode, Frame, Int, Kinds, Markers};
use crate::model::{Part, PartKind, Run};

/// The value of `Reader::FRAME`.
pub(super) fn format(frame: &Frame) -> TokenStream {
    let max_size = size(frame.max_size);
    let parts = frame.parts.iter().map(|each| part(each, frame)).chain(frame.coding.iter().map(coding));
    quote!(wire::FrameFormat::new(#max_size, &[#(#parts),*]))
}

pub(super) fn width(int: Int) -> TokenStream {
    match (int.size, int.big_endian) {
        (1, _) => quote!(wire::Width::U8),
        (2, false) => quote!(wire::Width::U16Le),
        (2, true) => quote!(wire::Width::U16Be),
        (_, false) => quote!(wire::Width::U32Le),
        (_, true) => quote!(wire::Width::U32Be),
    }
}

fn part(part: &Part, frame: &Frame) -> TokenStream {
    let variant = variant(&part.kind, frame);
    match part.only {
        Some(Direction::Request) => quote!(wire::Part::Only(wire::Direction::Request, &wire::Part::#variant)),
        Some(Direction::Reply) => quote!(wire::Part::Only(wire::Direction::Reply, &wire::Part::#variant)),
        None => quote!(wire::Part::#variant),
    }
}

fn variant(kind: &PartKind, frame: &Frame) -> TokenStream {
    let bytes = frame.size_of(kind).map(size);
    match kind {
        PartKind::Start if frame.is_directed() => quote!(DirectedStart { size: #bytes }),
        PartKind::Start => quote!(Start { size: #bytes }),
        PartKind::End => quote!(End { size: #bytes }),
        PartKind::Length { int, counts } => {
            let width = width(*int);
            let counts = run(counts);
            quote!(Length { width: #width, #counts })
        }
        PartKind::SecondLength { int, counts, complement } => {
            let width = width(*int);
            let counts = run(counts);
            quote!(SecondLength { width: #width, #counts, complement: #complement })
        }
        PartKind::Address { int, silent_bit, broadcast } => {
            let width = width(*int);
            let broadcast = hex(*broadcast);
            let silent_mask = hex(silent_bit.map_or(0, |bit| 1_u8 << bit));
            quote!(Address { width: #width, silent_mask: #silent_mask, broadcast: #broadcast })
        }
        PartKind::Sequence => quote!(Sequence),
        PartKind::Category => quote!(Category),
        PartKind::Opcode { reply_offset, failure } => {
            let offset = number(*reply_offset);
            let failure = optional(failure.map(failed_opcode));
            quote!(Opcode { reply_offset: #offset, failure: #failure })
        }
        PartKind::Status { int } => {
            let width = width(*int);
            quote!(Status { width: #width })
        }
        PartKind::Kind(Kinds { request, reply, failure, notice }) => {
            let [request, failure, notice] = [request, failure, notice].map(|value| optional(value.map(hex)));
            let reply = hex(*reply);
            quote!(Kind(wire::Kinds { request: #request, reply: #reply, failure: #failure, notice: #notice }))
        }
        PartKind::Constant(bytes) => {
            let bytes = byte_array(bytes);
            quote!(Constant(&#bytes))
        }
        PartKind::Payload => quote!(Payload),
        PartKind::Checksum { check, covers } => {
            let check = checksum(check);
            let covers = run(covers);
            quote!(Checksum { check: #check, #covers })
        }
    }
}

fn run(parts: &Run) -> TokenStream {
    let first = size(*parts.start());
    let last = size(*parts.end());
    quote!(first: #first, last: #last)
}

fn optional(value: Option<impl quote::ToTokens>) -> TokenStream {
    value.map_or(quote!(None), |value| quote!(Some(#value)))
}

fn failed_opcode(failure: FailedOpcode) -> TokenStream {
    let (variant, byte) = match failure {
        FailedOpcode::Fixed(opcode) => (quote!(Fixed), hex(opcode)),
        FailedOpcode::Flipped(bits) => (quote!(Flipped), hex(bits)),
    };
    quote!(wire::FailedOpcode::#variant(#byte))
}

fn checksum(check: &Check) -> TokenStream {
    let width = width(check.int);
    let new = match check.algorithm {
        Algorithm::Xor => quote!(new(wire::Checksum::Xor, #width)),
        Algorithm::Sum => quote!(new(wire::Checksum::Sum, #width)),
        Algorithm::NegatedSum => quote!(new(wire::Checksum::NegatedSum, #width)),
        Algorithm::Crc { poly, init, reflected } => {
            let poly = hex(poly);
            let init = hex(init);
            quote!(crc(#width, #poly, #init, #reflected))
        }
    };
    let xor_out = (check.xor_out != 0).then(|| hex(check.xor_out)).map(|bits| quote!(.xor_out(#bits)));
    let after_coding = check.after_coding.then(|| quote!(.after_coding()));
    quote!(wire::Check::#new #xor_out #after_coding)
}

fn coding(coding: &Coding) -> TokenStream {
    let kind = match &coding.kind {
        CodingKind::Hex => quote!(Hex),
        CodingKind::Stuffed(pairs) => {
            let bytes = pairs.iter().map(|(byte, _)| hex(*byte));
            let pairs = pairs.iter().map(|(_, pair)| byte_array(pair));
            quote!(Stuffed(&[#((#bytes, #pairs)),*]))
        }
    };
    let covers = run(&coding.covers);
    quote!(wire::Part::Coding { coding: wire::Coding::#kind, #covers })
}

pub(super) fn markers(frame: &Frame) -> TokenStream {
    let all = &frame.markers;
    let names: Vec<_> = all.iter().map(|markers| camel(&markers.name)).collect();
    let labels = all.iter().map(|markers| &markers.name);
    let docs = all.iter().map(|markers| doc(&markers.doc, &markers.name));
    let defaults = (0..all.len()).map(|index| (index == 0).then(|| quote!(#[default])));
    let method = |name: TokenStream, bytes: fn(&Markers) -> &[u8]| {
        let bytes = all.iter().map(|markers| byte_array(bytes(markers)));
        quote! {
            #[inline]
            fn #name(self) -> &'static [u8] {
                match self { #(Self::#names => &#bytes),* }
            }
        }
    };
    let mut methods = vec![method(quote!(start), |it| &it.start), method(quote!(end), |it| &it.end)];
    if frame.is_directed() {
        methods.push(method(quote!(reply_start), |it| &it.reply_start));
    }
    if all.iter().any(|markers| markers.end != markers.reply_end) {
        methods.push(method(quote!(reply_end), |it| &it.reply_end));
    }
    quote! {
        #[doc = " The bytes that open and close a frame."]
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Markers { #(#docs #defaults #names),* }

        impl Named for Markers {
            const ALL: &'static [Self] = &[#(Self::#names),*];

            fn name(self) -> Option<&'static str> {
                match self { #(Self::#names => Some(#labels)),* }
            }
        }

        impl wire::MarkerSet for Markers { #(#methods)* }
    }
}
