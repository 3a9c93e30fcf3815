//! The reader itself: its frame, its markers, its statuses and their details.

use proc_macro2::TokenStream;
use quote::quote;

use super::any::id_pattern;
use super::tokens::{byte_array, camel, doc, hex, ident, number, size};
use super::{enums, message_path};
use crate::emit::text;
use crate::model::{ChecksumKind, Direction, Enum, EnumValue, Frame, Int, Parity, Part, PartKind, Reader, names};

pub(super) fn items(reader: &Reader) -> TokenStream {
    let (marker, name, title) = (camel(&reader.name), &reader.name, text::plain(&reader.title));
    let type_doc = doc(&format!("The {}, as a type parameter for frames and clients.", reader.title), name);
    let (baud, other_bauds) = (number(reader.line.baud), reader.line.other_bauds.iter().copied().map(number));
    let parity = match reader.line.parity {
        Parity::None => quote!(None),
        Parity::Odd => quote!(Odd),
        Parity::Even => quote!(Even),
    };
    let frame = &reader.frame;
    let (max_size, parts) = (size(frame.max_size), frame.parts.iter().map(|each| part(each, frame)));
    let signals = (!frame.signals.is_empty()).then(|| {
        let (names, bytes) = (
            frame.signals.iter().map(|signal| &signal.name),
            frame.signals.iter().map(|signal| byte_array(&signal.bytes)),
        );
        quote!(const SIGNALS: &'static [wire::Signal] = &[#(wire::Signal::new(#names, &#bytes)),*];)
    });
    let empty_reply = (!reader.empty_reply.is_empty()).then(|| byte_array(&reader.empty_reply)).into_iter();
    let success = camel(&reader.statuses.success.name);
    let wrapper = reader.statuses.wrapper.iter().map(|wrapper| camel(&wrapper.name));
    let requests = reader.commands().map(|(group, command)| message_path(group, &names::request_type(&command.name)));
    let (detail, markers) = (detail_function(reader), markers(frame));
    quote! {
        #type_doc
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
        pub struct #marker;

        impl wire::Reader for #marker {
            const NAME: &'static str = #name;
            const TITLE: &'static str = #title;
            const LINE: wire::Line = wire::Line::new(#baud, &[#(#other_bauds),*], wire::Parity::#parity);
            const FRAME: wire::FrameFormat = wire::FrameFormat::new(#max_size, &[#(#parts),*]);
            #signals
            #(const EMPTY_REPLY: &'static [u8] = &#empty_reply;)*
            const SUCCESS: Status = Status::#success;
            #(const WRAPPER: Option<Status> = Some(Status::#wrapper);)*
            const COMMANDS: &'static [&'static Command] = &[#(<#requests as Request>::COMMAND),*];

            type Markers = Markers;
            type Status = Status;
            type Detail = Detail;
            type AnyRequest<'a> = AnyRequest<'a>;
            type AnyResponse<'a> = AnyResponse<'a>;

            fn catalogue() -> &'static catalogue::Catalogue { &super::catalogue::CATALOGUE }

            #detail
        }

        #markers
    }
}

fn part(part: &Part, frame: &Frame) -> TokenStream {
    let span = |parts: &std::ops::RangeInclusive<usize>| {
        let (first, last) = (size(*parts.start()), size(*parts.end()));
        quote!(first: #first, last: #last)
    };
    let sized = |marker: &[u8]| {
        let size = size(marker.len());
        Some(quote!({ size: #size }))
    };
    let (variant, members) = match &part.kind {
        PartKind::Start => ("Start", sized(&frame.markers[0].start)),
        PartKind::End => ("End", sized(&frame.markers[0].end)),
        PartKind::Length { int, counts } => {
            let width = ident(if int.size == 1 {
                "U8"
            } else if int.big_endian {
                "U16Be"
            } else {
                "U16Le"
            });
            let span = span(counts);
            ("Length", Some(quote!({ width: wire::Width::#width, #span })))
        }
        PartKind::Address { silent_bit } => {
            let mask = hex(silent_bit.map_or(0, |bit| 1_u8 << bit));
            ("Address", Some(quote!({ width: wire::Width::U8, silent_mask: #mask, broadcast: 0x00 })))
        }
        PartKind::Sequence => ("Sequence", None),
        PartKind::Category => ("Category", None),
        PartKind::Opcode { reply_offset } => {
            let offset = number(*reply_offset);
            ("Opcode", Some(quote!({ reply_offset: #offset, failure: None })))
        }
        PartKind::Status => ("Status", Some(quote!({ width: wire::Width::U8 }))),
        PartKind::Direction { request, reply } => {
            let (request, reply) = (hex(*request), hex(*reply));
            (
                "Kind",
                Some(quote!((wire::Kinds { request: Some(#request), reply: #reply, failure: None, notice: None }))),
            )
        }
        PartKind::Payload => ("Payload", None),
        PartKind::Checksum { kind, covers } => {
            let kind = match kind {
                ChecksumKind::Xor => quote!(Xor),
                ChecksumKind::Sum => quote!(Sum),
                ChecksumKind::NegatedSum => quote!(NegatedSum),
            };
            let span = span(covers);
            ("Checksum", Some(quote!({ check: wire::Check::new(wire::Checksum::#kind, wire::Width::U8), #span })))
        }
    };
    let variant = ident(variant);
    let value = quote!(wire::Part::#variant #members);
    match part.only {
        Some(Direction::Request) => quote!(wire::Part::Only(wire::Direction::Request, &#value)),
        Some(Direction::Reply) => quote!(wire::Part::Only(wire::Direction::Reply, &#value)),
        None => value,
    }
}

fn markers(frame: &Frame) -> TokenStream {
    let all = &frame.markers;
    let names: Vec<_> = all.iter().map(|markers| camel(&markers.name)).collect();
    let labels = all.iter().map(|markers| &markers.name);
    let docs = all.iter().map(|markers| doc(&markers.doc, &markers.name));
    let defaults = (0..all.len()).map(|index| (index == 0).then(|| quote!(#[default])));
    let (starts, ends) =
        (all.iter().map(|markers| byte_array(&markers.start)), all.iter().map(|markers| byte_array(&markers.end)));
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

        impl wire::MarkerSet for Markers {
            #[inline]
            fn start(self) -> &'static [u8] {
                match self { #(Self::#names => &#starts),* }
            }

            #[inline]
            fn end(self) -> &'static [u8] {
                match self { #(Self::#names => &#ends),* }
            }
        }
    }
}

/// A status's detail wins over its command's, so its arms come first.
fn detail_function(reader: &Reader) -> Option<TokenStream> {
    let by_status = reader.statuses.all.iter().filter_map(|status| {
        let name = camel(&status.name);
        Some((quote!((Status::#name, _)), status.detail.as_ref()?))
    });
    let by_command = reader.commands().filter_map(|(group, command)| {
        let id = id_pattern(group, command);
        Some((quote!((_, Some(#id))), command.detail.as_ref()?))
    });
    let (patterns, details): (Vec<_>, Vec<_>) =
        by_status.chain(by_command).map(|(pattern, detail)| (pattern, camel(&detail.name))).unzip();
    (!patterns.is_empty()).then(|| {
        quote! {
            #[inline]
            fn detail(status: Status, command: Option<CommandId>, code: u8) -> Option<Detail> {
                match (status, command.map(|id| (id.category, id.opcode))) {
                    #(#patterns => Some(Detail::#details(code.into())),)*
                    _ => None,
                }
            }
        }
    })
}

pub(super) fn statuses(reader: &Reader) -> TokenStream {
    let values = reader.statuses.all.iter().map(|status| EnumValue {
        name: status.name.clone(),
        doc: status.doc.clone(),
        value: status.code.into(),
    });
    let shape = Enum { int: Int::U8, values: values.collect(), default: None };
    let status_doc = doc(&format!("How a command went on the {}. It prints as its meaning.", reader.title), "");
    let status = enums::item(&ident("Status"), &status_doc, &shape, "status");

    let details = &reader.statuses.details;
    let names: Vec<_> = details.iter().map(|detail| camel(&detail.name)).collect();
    let labels = details.iter().map(|detail| &detail.name);
    let docs = details.iter().map(|detail| doc(&detail.doc, &detail.name));
    let types = details.iter().map(|detail| ident(&detail.ty.name));
    let formatter = if details.is_empty() { quote!(_) } else { quote!(f) };
    let detail_doc = if details.is_empty() {
        " What comes with a failure: on this reader, nothing."
    } else {
        " What comes with a failure."
    };
    quote! {
        #status

        #[doc = #detail_doc]
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Detail { #(#docs #names(#types)),* }

        impl wire::FailureDetail for Detail {
            fn kind(self) -> &'static str {
                match self { #(Self::#names(_) => #labels),* }
            }

            fn code(self) -> u8 {
                match self { #(Self::#names(value) => value.into()),* }
            }

            fn name(self) -> Option<&'static str> {
                match self { #(Self::#names(value) => value.name()),* }
            }
        }

        impl fmt::Display for Detail {
            fn fmt(&self, #formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                match *self { #(Self::#names(value) => fmt::Display::fmt(&value, f)),* }
            }
        }
    }
}
