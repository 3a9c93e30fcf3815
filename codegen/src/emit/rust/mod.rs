//! The Rust modules: which there are, and what each holds.

mod any;
mod bits;
mod bytes;
mod catalogue;
mod choice;
mod decode;
mod encode;
mod enums;
mod examples;
mod hints;
mod imports;
mod module;
mod reader;
mod structs;
mod tokens;
mod values;

use std::rc::Rc;

use proc_macro2::TokenStream;
use quote::quote;

use self::imports::{Imports, Paths};
use self::module::Module;
use self::tokens::{camel, snake};
use super::docs::{self, Medium};
use super::{File, text};
use crate::model::{Group, NamedType, Reader, Shape, Specs};

/// The files of the runtime crate's own `generated` module, which its root re-exports. Each reader is a feature.
pub(crate) fn source_files(specs: &Specs) -> Vec<File> {
    let paths = |_: &Reader| Paths { runtime: "crate".into(), common: "crate::common".into(), reader: "super".into() };
    let modules = source_modules(specs, "crate", paths, feature_gate);
    Module::parent("generated", "The code that the specs describe.", modules).files("mod.rs")
}

/// The files of a test target for the modules of [`source_files`].
pub(crate) fn test_files(specs: &Specs) -> Vec<File> {
    let paths = |reader: &Reader| Paths::under(RUNTIME, reader);
    let mut root = examples::module(specs, paths, feature_gate);
    for child in &mut root.children {
        child.attributes.extend(quote!(#[rustfmt::skip]));
    }
    root.files("main.rs")
}

/// All modules and their tests as one file, for another crate to `include!`.
pub(crate) fn included_file(specs: &Specs) -> String {
    let paths =
        |_: &Reader| Paths { runtime: RUNTIME.into(), common: "super::super::common".into(), reader: "super".into() };
    let mut modules = source_modules(specs, RUNTIME, paths, |_| TokenStream::new());
    for module in &mut modules {
        module
            .attributes
            .extend(quote!(#[allow(dead_code, unused_imports, reason = "a program need not use every command")]));
    }
    let mut tests =
        examples::module(specs, |reader| Paths::under("super::super::super", reader), |_| TokenStream::new());
    tests.attributes = quote!(#[cfg(test)]);
    modules.push(tests);
    Module::parent("", "", modules).inline()
}

const RUNTIME: &str = "reader_proto";

fn feature_gate(reader: &Reader) -> TokenStream {
    let feature = &reader.name;
    quote!(#[cfg(feature = #feature)])
}

fn source_modules(
    specs: &Specs,
    runtime: &str,
    paths: impl Fn(&Reader) -> Paths,
    gate: fn(&Reader) -> TokenStream,
) -> Vec<Module> {
    let common = specs.common.iter().map(|common| {
        let items = named_types(&common.types, None);
        let doc = if common.doc.is_empty() { "The types that several readers use." } else { &common.doc };
        Module::new("common", &text::markdown(doc), items, &Imports::runtime(runtime)).public()
    });
    let readers = specs.readers.iter().map(|reader| {
        let mut module = reader_module(specs, reader, &paths(reader));
        module.attributes = gate(reader);
        module
    });
    common.chain(readers).collect()
}

fn reader_module(specs: &Specs, reader: &Reader, paths: &Paths) -> Module {
    let imports = Imports::reader(specs, reader, paths);
    let private = |name, doc, items| Module::new(name, doc, items, &imports);
    let mut children = vec![
        private("any", "The enums of all requests and all responses.", any::items(reader)),
        private("catalogue", "The commands as data.", catalogue::items(reader)),
        private("reader", "The frame and the line.", reader::items(reader)),
        private("status", "The status codes, and what comes with a failure.", reader::statuses(reader)),
    ];
    let marker = camel(&reader.name);
    let mut exports = quote! {
        pub use self::any::{AnyRequest, AnyResponse};
        pub use self::reader::{#marker, Markers};
        pub use self::status::{Detail, Status};
    };
    if !reader.types.is_empty() {
        let items = named_types(&reader.types, Some(paths));
        children.push(private("types", "The types that several groups use.", items));
        exports.extend(quote!(
            pub use self::types::*;
        ));
    }
    children.extend(reader.groups.iter().map(|group| group_module(reader, group, paths, &imports)));
    let doc = docs::reader::overview(reader, Medium::Rustdoc);
    let mut module = Module::parent(&reader.name, &doc, children).public();
    module.append(exports);
    module
}

fn group_module(reader: &Reader, group: &Group, paths: &Paths, imports: &Imports) -> Module {
    let mut items: TokenStream =
        group.commands.iter().map(|command| structs::command(reader, group, command, paths)).collect();
    items.extend(named_types(&group.types, Some(paths)));
    let doc = text::blocks([text::markdown(&group.doc), docs::command::notes(&group.notes)]);
    let doc = if doc.is_empty() { format!("The `{}` commands.", group.name) } else { doc };
    Module::new(&group.name, &doc, items, imports).public()
}

fn named_types(types: &[Rc<NamedType>], paths: Option<&Paths>) -> TokenStream {
    let items = types.iter().map(|named| {
        let item = match &named.shape {
            Shape::Enum(shape) => enums::named(named, shape),
            Shape::Bits(shape) => bits::item(named, shape),
            Shape::Bytes(shape) => bytes::item(named, shape),
            Shape::Record(fields) => structs::record(named, fields, paths),
            Shape::Choice(shape) => choice::item(named, shape, paths),
        };
        let description = catalogue::described(named);
        quote!(#item #description)
    });
    items.collect()
}

/// The path of a command's request or response from the reader's module.
fn message_path(group: &Group, type_name: &str) -> TokenStream {
    let (group, name) = (snake(&group.name), tokens::ident(type_name));
    quote!(#group::#name)
}
