//! The Rust modules: which there are, and what each holds.
//!
//! Each file here turns one kind of thing in the model into tokens. A [`Module`] takes such tokens, finds the `use` lines
//! that they need ([`imports`]) and prints them ([`mod@format`]), as a tree of files or as one file.

mod any;
mod bits;
mod bytes;
mod catalogue;
mod choice;
mod decode;
mod dialect;
mod encode;
mod enums;
mod examples;
mod format;
mod frame;
mod hints;
mod imports;
mod module;
mod probes;
mod reader;
mod rules;
mod specials;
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
use crate::model::{Field, Group, NamedType, Reader, Shape, Specs};

/// What the specs alone do not say about the code.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Options<'a> {
    /// The crate's Cargo features. A reader is built only with the feature of its name, if there is one. `None` stands
    /// for a feature for each reader.
    pub features: Option<&'a [String]>,
    /// Whether to implement `Dialect` for the readers, and list them.
    pub dialects: bool,
}

impl Options<'_> {
    fn feature_gate(self, reader: &Reader) -> TokenStream {
        let feature = &reader.name;
        if self.features.is_some_and(|features| !features.contains(feature)) {
            return TokenStream::new();
        }
        quote!(#[cfg(feature = #feature)])
    }
}

/// The files of the runtime crate's own `generated` module, which its root re-exports.
pub(crate) fn source_files(specs: &Specs, options: Options<'_>) -> Vec<File> {
    let paths = Paths { runtime: "crate".into(), common: "crate::common".into(), reader: "super".into() };
    let mut root =
        Module::parent("generated", "The code that the specs describe.", source_modules(specs, &paths, options));
    root.append(dialect::reader_list(specs, &paths, options));
    root.files("mod.rs")
}

/// The files of a test target for the modules of [`source_files`].
pub(crate) fn test_files(specs: &Specs, options: Options<'_>) -> Vec<File> {
    let mut root = examples::module(specs, RUNTIME, options);
    for child in &mut root.children {
        child.attributes.extend(quote!(#[rustfmt::skip]));
    }
    root.files("main.rs")
}

/// All modules and their tests as one file, for another crate to `include!`.
pub(crate) fn included_file(specs: &Specs, dialects: bool) -> String {
    let options = Options { features: Some(&[]), dialects };
    let paths = Paths { runtime: RUNTIME.into(), common: "super::super::common".into(), reader: "super".into() };
    let mut modules = source_modules(specs, &paths, options);
    let may_be_unused = quote!(#[allow(dead_code, unused_imports, reason = "a program need not use every command")]);
    for module in &mut modules {
        module.attributes.extend(may_be_unused.clone());
    }
    let mut tests = examples::module(specs, "super::super::super", options);
    tests.attributes = quote! {
        #[cfg(test)]
        #[allow(clippy::items_after_test_module, reason = "the including file goes on")]
    };
    modules.push(tests);
    let mut root = Module::parent("", "", modules);
    if dialects {
        let list = dialect::reader_list(specs, &paths, options);
        root.append(quote!(#[allow(dead_code, reason = "a program need not list its readers")] #list));
    }
    root.inline()
}

const RUNTIME: &str = "reader_proto";

fn source_modules(specs: &Specs, paths: &Paths, options: Options<'_>) -> Vec<Module> {
    let common = specs.common.iter().map(|common| {
        let items = named_types(&common.types, None);
        let doc = if common.doc.is_empty() { "The types that several readers use." } else { &common.doc };
        Module::new("common", &text::markdown(doc), items, &Imports::common(specs, paths)).public()
    });
    let readers = specs.readers.iter().map(|reader| {
        let mut module = reader_module(specs, reader, paths, options);
        module.attributes = options.feature_gate(reader);
        module
    });
    common.chain(readers).collect()
}

fn reader_module(specs: &Specs, reader: &Reader, paths: &Paths, options: Options<'_>) -> Module {
    let imports = Imports::reader(specs, reader, paths);
    let private = |name, doc, items| Module::new(name, doc, items, &imports);
    let mut reader_items = reader::items(reader);
    if options.dialects {
        reader_items.extend(dialect::implementation(reader, paths));
    }
    let mut children = vec![
        private("any", "The enums of all requests and all responses.", any::items(reader)),
        private("catalogue", "The commands as data.", catalogue::items(reader)),
        private("reader", "The frame and the line.", reader_items),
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
    let mut items = TokenStream::new();
    for command in &group.commands {
        items.extend(structs::command(reader, group, command, paths));
        items.extend(dialect::baud_method(reader, command));
    }
    items.extend(group.notices.iter().map(|notice| structs::notice(reader, group, notice, paths)));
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

/// The type of a field's member, as Rust spells it.
pub(super) fn member_type_name(field: &Field) -> String {
    let tight = tokens::member_type(field).to_string().replace(' ', "");
    tight.replace("&'a", "&'a ").replace(',', ", ").replace(';', "; ")
}

/// The path of a command's request or response from the reader's module.
fn message_path(group: &Group, type_name: &str) -> TokenStream {
    let group = snake(&group.name);
    let name = tokens::ident(type_name);
    quote!(#group::#name)
}
