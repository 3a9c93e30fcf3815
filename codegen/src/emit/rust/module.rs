//! A tree of modules, and its text as files or as one file.

use std::path::{Path, PathBuf};

use proc_macro2::TokenStream;
use quote::quote;

use super::format;
use super::imports::Imports;
use super::tokens::{doc_lines, snake};
use crate::emit::{BANNER, File, text};
use crate::model::names;

pub(super) struct Module {
    name: String,
    doc: String,
    is_public: bool,
    /// On its declaration.
    pub attributes: TokenStream,
    pub children: Vec<Module>,
    /// Its imports and items, each formatted.
    body: Vec<String>,
}

impl Module {
    pub(super) fn new(name: &str, doc: &str, items: TokenStream, imports: &Imports) -> Self {
        let items = parse(items);
        let mut module = Self::parent(name, doc, Vec::new());
        module.append(imports.lines(&items));
        module.body.extend(items.into_iter().map(format::item));
        module
    }

    pub(super) fn parent(name: &str, doc: &str, children: Vec<Self>) -> Self {
        Self {
            name: name.into(),
            doc: doc.into(),
            is_public: false,
            attributes: TokenStream::new(),
            children,
            body: Vec::new(),
        }
    }

    pub(super) fn public(self) -> Self {
        Self { is_public: true, ..self }
    }

    /// Adds items with no gaps between them.
    pub(super) fn append(&mut self, items: TokenStream) {
        self.body.push(format::items(parse(items)));
    }

    pub(super) fn files(&self, root: &str) -> Vec<File> {
        let mut files = Vec::new();
        self.collect_files(root.into(), Path::new(""), &mut files);
        files
    }

    fn collect_files(&self, path: PathBuf, folder: &Path, files: &mut Vec<File>) {
        let declarations = self.children.iter().map(|child| format!("{};", child.declaration()));
        let declarations = declarations.collect::<Vec<_>>().join("\n");
        let blocks =
            [format!("// {BANNER}"), self.inner_doc(), declarations].into_iter().chain(self.body.iter().cloned());
        files.push((path, text::blocks(blocks) + "\n"));
        for child in &self.children {
            let name = names::snake(&child.name);
            let path = if child.children.is_empty() { format!("{name}.rs") } else { format!("{name}/mod.rs") };
            child.collect_files(folder.join(path), &folder.join(name), files);
        }
    }

    pub(super) fn inline(&self) -> String {
        let children = self.children.iter().map(|child| format!("{} {{\n{}}}", child.declaration(), child.inline()));
        text::blocks([self.inner_doc()].into_iter().chain(children).chain(self.body.iter().cloned())) + "\n"
    }

    fn declaration(&self) -> String {
        let attributes = &self.attributes;
        let visibility = self.is_public.then(|| quote!(pub));
        let name = snake(&self.name);
        format::items(parse(quote!(#attributes #visibility mod #name;))).trim_end_matches(';').into()
    }

    fn inner_doc(&self) -> String {
        doc_lines(&self.doc).map(|line| format!("//!{line}")).collect::<Vec<_>>().join("\n")
    }
}

fn parse(items: TokenStream) -> Vec<syn::Item> {
    syn::parse2::<syn::File>(items).expect("a checked spec gives valid Rust").items
}
