//! The reader itself: its line, its statuses and their details.

use std::collections::HashSet;

use proc_macro2::TokenStream;
use quote::quote;

use super::any::id_pattern;
use super::tokens::{byte_array, camel, doc, ident, number};
use super::{enums, frame, message_path, specials};
use crate::emit::text;
use crate::model::{Enum, EnumValue, Parity, Reader, names};

pub(super) fn items(reader: &Reader) -> TokenStream {
    let marker = camel(&reader.name);
    let name = &reader.name;
    let title = text::plain(&reader.title);
    let type_doc = doc(&format!("The {}, as a type parameter for frames and clients.", reader.title), name);
    let baud = number(reader.line.baud);
    let other_bauds = reader.line.other_bauds.iter().copied().map(number);
    let parity = match reader.line.parity {
        Parity::None => quote!(None),
        Parity::Odd => quote!(Odd),
        Parity::Even => quote!(Even),
    };
    let frame = &reader.frame;
    let format = frame::format(frame);
    let signals = (!frame.signals.is_empty()).then(|| {
        let names = frame.signals.iter().map(|signal| &signal.name);
        let bytes = frame.signals.iter().map(|signal| byte_array(&signal.bytes));
        quote!(const SIGNALS: &'static [wire::Signal] = &[#(wire::Signal::new(#names, &#bytes)),*];)
    });
    let empty_reply = (!reader.empty_reply.is_empty()).then(|| byte_array(&reader.empty_reply)).into_iter();
    let success = camel(&reader.statuses.success.name);
    let others: Vec<_> = reader.statuses.other_successes.iter().map(|status| camel(&status.name)).collect();
    let others =
        (!others.is_empty()).then(|| quote!(const OTHER_SUCCESSES: &'static [Status] = &[#(Status::#others),*];));
    let wrapper = reader.statuses.wrapper.iter().map(|wrapper| camel(&wrapper.name));
    let requests = reader.commands().map(|(group, command)| message_path(group, &names::request_type(&command.name)));
    let detail = detail_function(reader);
    let markers = frame::markers(frame);
    let specials = specials::table(reader);
    let (status_width, wide_status_methods) = wide_statuses(reader).unzip();
    quote! {
        #type_doc
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
        pub struct #marker;

        impl wire::Reader for #marker {
            const NAME: &'static str = #name;
            const TITLE: &'static str = #title;
            const LINE: wire::Line = wire::Line::new(#baud, &[#(#other_bauds),*], wire::Parity::#parity);
            const FRAME: wire::FrameFormat = #format;
            #signals
            #(const EMPTY_REPLY: &'static [u8] = &#empty_reply;)*
            const SUCCESS: Status = Status::#success;
            #others
            #status_width
            #(const WRAPPER: Option<Status> = Some(Status::#wrapper);)*
            const COMMANDS: &'static [&'static Command] = &[#(<#requests as Request>::COMMAND),*];
            #specials

            type Markers = Markers;
            type Status = Status;
            type Detail = Detail;
            type AnyRequest<'a> = AnyRequest<'a>;
            type AnyResponse<'a> = AnyResponse<'a>;

            fn catalogue() -> &'static catalogue::Catalogue { &super::catalogue::CATALOGUE }

            #detail
            #wide_status_methods
        }

        #markers
    }
}

/// The constant and the methods of a reader whose status codes have two bytes.
fn wide_statuses(reader: &Reader) -> Option<(TokenStream, TokenStream)> {
    let width = (reader.statuses.int.size > 1).then(|| frame::width(reader.statuses.int))?;
    let methods = quote! {
        fn status_code(status: Status) -> u16 { status.into() }

        fn status_from_code(code: u16) -> Status { code.into() }
    };
    Some((quote!(const STATUS_WIDTH: wire::Width = #width;), methods))
}

/// A status's detail wins over its command's, so its arms come first.
fn detail_function(reader: &Reader) -> Option<TokenStream> {
    let by_status = reader.statuses.all.iter().filter_map(|status| {
        let name = camel(&status.name);
        Some((quote!((Status::#name, _)), status.detail.as_ref()?))
    });
    // Commands that share an opcode have one detail.
    let mut ids = HashSet::new();
    let commands = reader.commands().filter(|(group, command)| ids.insert((group.category, command.opcode)));
    let by_command = commands.filter_map(|(group, command)| {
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
    let shape = Enum { int: reader.statuses.int, values: values.collect(), default: None };
    let status_doc = doc(&format!("How a command went on the {}. It prints as its meaning.", reader.title), "");
    let status = enums::item(&ident("Status"), &status_doc, &shape, "status");
    // Every reader's status converts to a byte and back.
    let as_byte = (shape.int.size > 1).then(|| {
        quote! {
            impl From<u8> for Status {
                fn from(code: u8) -> Self { u16::from(code).into() }
            }

            #[doc = " The low byte of its code."]
            impl From<Status> for u8 {
                fn from(status: Status) -> Self { u16::from(status).to_le_bytes()[0] }
            }
        }
    });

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
        #as_byte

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
