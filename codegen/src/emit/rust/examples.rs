//! A test for each example.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::imports::{Imports, Paths};
use super::module::Module;
use super::tokens::{byte_array, camel, ident, markdown_doc, snake};
use super::values::Values;
use super::{Options, RUNTIME};
use crate::emit::{docs, text};
use crate::model::{Command, Example, Notice, NoticeExample, Outcome, Sample, Source, Specs, Type, names};

/// `root` is the path from a group's tests to the module that holds the readers.
pub(super) fn module(specs: &Specs, root: &str, options: Options<'_>) -> Module {
    let mut check =
        Module::new("check", "Compares frames and values in both directions.", helpers(), &Imports::runtime(RUNTIME));
    check.attributes = quote!(#[allow(dead_code, reason = "a reader may have no example of some kind")]);
    let readers = specs.readers.iter().map(|reader| {
        let paths = Paths::under(root, reader);
        let mut imports = Imports::reader(specs, reader, &paths);
        imports.add("check", "super::super".into());
        let groups = reader.groups.iter().map(|group| {
            let mut tests = TokenStream::new();
            for command in &group.commands {
                for name in [names::request_type(&command.name), names::response_type(&command.name)] {
                    imports.add(&name, format!("{}::{}", paths.reader, snake(&group.name)));
                }
                tests.extend(command.examples.iter().zip(1..).map(|(example, number)| test(command, example, number)));
            }
            for notice in &group.notices {
                imports.add(&names::notice_type(&notice.name), format!("{}::{}", paths.reader, snake(&group.name)));
                tests.extend(
                    notice.examples.iter().zip(1..).map(|(example, number)| notice_test(notice, example, number)),
                );
            }
            Module::new(&group.name, &format!("The examples of `{}.toml`.", group.name), tests, &imports)
        });
        let mut module = Module::parent(&reader.name, &format!("The examples of `{}`.", reader.name), groups.collect());
        module.attributes = options.feature_gate(reader);
        module
    });
    Module::parent("examples", "The examples of the specs.", [check].into_iter().chain(readers).collect())
}

fn test_name(subject: &str, number: usize, source: Source) -> Ident {
    let source = match source {
        Source::Manual => "manual",
        Source::Repaired => "repaired",
        Source::Constructed => "constructed",
    };
    format_ident!("{}_{number}_{source}", names::snake(subject))
}

fn notice_test(notice: &Notice, example: &NoticeExample, number: usize) -> TokenStream {
    let name = test_name(&notice.name, number, example.source);
    let doc = markdown_doc(&docs::command::caption(example.source, &example.doc));
    let notice_type = ident(&names::notice_type(&notice.name));
    let value = Values(None).of_struct(&quote!(#notice_type), &notice.fields, &example.sample.meaning);
    let frames = frames(&example.sample);
    quote!(#doc #[test] fn #name() { check::notice(&#frames, #value); })
}

fn test(command: &Command, example: &Example, number: usize) -> TokenStream {
    let name = test_name(&command.name, number, example.source);
    let doc = markdown_doc(&docs::command::caption(example.source, &example.doc));
    let request_type = ident(&names::request_type(&command.name));
    let response_type = ident(&names::response_type(&command.name));
    let request = example.request.as_ref().map(|sample| {
        let frames = frames(sample);
        let value = Values(None).of_struct(&quote!(#request_type), &command.request, &sample.meaning);
        quote!(check::request(&#frames, #value);)
    });
    let reply = example.reply.as_ref().map(|sample| {
        let frames = frames(sample);
        match &sample.meaning {
            Outcome::Success(members) => {
                let value = Values(None).of_struct(&quote!(#response_type), &command.response, members);
                quote!(check::response(&#frames, #value);)
            }
            Outcome::Failure { status, detail, extra } => {
                let status = camel(&status.name);
                let detail = detail.as_ref().map_or(quote!(None), |(detail, value)| {
                    let name = camel(&detail.name);
                    let value = Values(None).of_type(&Type::Named(detail.ty.clone()), value);
                    quote!(Some(Detail::#name(#value)))
                });
                let extra = byte_array(extra);
                quote!(check::failure::<#response_type>(&#frames, Status::#status, #detail, &#extra);)
            }
        }
    });
    quote!(#doc #[test] fn #name() { #request #reply })
}

fn frames<T>(sample: &Sample<T>) -> TokenStream {
    let (frame, encodes_as) =
        (text::hex(&sample.frame, " "), sample.encodes_as.iter().map(|frame| text::hex(frame, " ")));
    quote!(check::frame(#frame) #(.encodes_as(#encodes_as))*)
}

fn helpers() -> TokenStream {
    quote! {
        extern crate std;

        pub(crate) struct Frames {
            decodes: std::vec::Vec<u8>,
            encodes: std::vec::Vec<u8>,
        }

        pub(crate) fn frame(hex: &str) -> Frames {
            let bytes: std::vec::Vec<u8> = Hex::parse(hex).map(Result::unwrap).collect();
            Frames { decodes: bytes.clone(), encodes: bytes }
        }

        impl Frames {
            pub(crate) fn encodes_as(self, hex: &str) -> Self {
                Self { encodes: frame(hex).encodes, ..self }
            }

            #[track_caller]
            fn parse<R: wire::Reader>(&self) -> wire::Frame<'_, R> {
                wire::Frame::parse_in(&self.decodes, self.decodes.clone().leak()).unwrap()
            }

            #[track_caller]
            fn assert_encoded(&self, encode: impl FnOnce(&mut [u8]) -> Result<&[u8], EncodeError>) {
                let mut buffer = std::vec![0xEE; self.encodes.len()];
                assert_eq!(encode(&mut buffer).map(Hex), Ok(Hex(&self.encodes)));
            }
        }

        #[track_caller]
        pub(crate) fn request<'a, T: Request + Decode<'a> + PartialEq + fmt::Debug>(frames: &'a Frames, value: T) {
            let raw = frames.parse().request().unwrap();
            assert_eq!(raw.decode::<T>().unwrap(), value);
            frames.assert_encoded(|buffer| value.encode_frame(raw.envelope, buffer));
            frames.assert_encoded(|buffer| raw.envelope.encode_request(&raw.decode_any().unwrap(), buffer));
        }

        #[track_caller]
        pub(crate) fn response<'a, T: Response + Decode<'a> + PartialEq + fmt::Debug>(frames: &'a Frames, value: T) {
            let raw = frames.parse().reply().unwrap();
            assert_eq!(raw.decode::<T>().unwrap().unwrap(), value);
            let any = raw.decode_as(T::COMMAND).unwrap().unwrap();
            let is_usual = raw.status == <T::Reader as wire::Reader>::success(Some(T::COMMAND));
            if !is_usual && <T::Reader as wire::Reader>::is_success(Some(T::COMMAND), raw.status) {
                frames.assert_encoded(|buffer| raw.envelope.encode_response_with_status(&any, raw.status, buffer));
            } else {
                frames.assert_encoded(|buffer| value.encode_frame(raw.envelope, buffer));
                frames.assert_encoded(|buffer| raw.envelope.encode_response(&any, buffer));
            }
        }

        #[track_caller]
        pub(crate) fn notice<'a, T: wire::Notice + Decode<'a> + PartialEq + fmt::Debug>(frames: &'a Frames, value: T) {
            let raw = frames.parse().reply().unwrap();
            assert_eq!(raw.decode_notice::<T>().unwrap(), value);
            frames.assert_encoded(|buffer| value.encode_frame(raw.envelope, buffer));
            frames.assert_encoded(|buffer| raw.envelope.encode_response(&raw.decode_any_notice().unwrap(), buffer));
        }

        #[track_caller]
        pub(crate) fn failure<T: Response>(
            frames: &Frames,
            status: <T::Reader as wire::Reader>::Status,
            detail: Option<<T::Reader as wire::Reader>::Detail>,
            extra: &[u8],
        ) {
            let raw = frames.parse::<T::Reader>().reply().unwrap();
            let failure = raw.outcome(Some(T::COMMAND)).unwrap_err();
            assert_eq!((failure.status, failure.detail, failure.extra), (status, detail, extra));
            frames.assert_encoded(|buffer| failure.encode_frame(Some(T::COMMAND.id), raw.envelope, buffer));
        }
    }
}
