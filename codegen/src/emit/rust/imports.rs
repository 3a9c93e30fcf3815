//! Works out a module's `use` lines from the names that its items use.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use proc_macro2::TokenStream;
use quote::quote;
use syn::visit::{self, Visit};

use super::tokens::{camel, ident, snake};
use crate::model::{Home, NamedType, Reader, Specs, names};

/// The paths of other modules, as seen from one of a reader's.
#[derive(Clone)]
pub(super) struct Paths {
    pub runtime: String,
    pub common: String,
    pub reader: String,
}

impl Paths {
    /// From outside, where `root` holds the generated modules.
    pub(super) fn under(root: &str, reader: &Reader) -> Self {
        let reader = format!("{root}::{}", snake(&reader.name));
        Self { runtime: super::RUNTIME.into(), common: format!("{root}::common"), reader }
    }

    fn module(&self, home: &Home) -> String {
        match home {
            Home::Library => format!("{}::common", self.runtime),
            Home::Common => self.common.clone(),
            Home::Reader => self.reader.clone(),
            Home::Group(group) => format!("{}::{}", self.reader, snake(group)),
        }
    }

    pub(super) fn of(&self, named: &NamedType) -> TokenStream {
        let module = parse(&self.module(&named.home));
        let name = ident(&named.name);
        quote!(#module::#name)
    }

    pub(super) fn runtime(&self) -> TokenStream {
        parse(&self.runtime)
    }

    pub(super) fn status(&self) -> TokenStream {
        let module = parse(&self.reader);
        quote!(#module::Status)
    }
}

fn parse(path: &str) -> TokenStream {
    path.parse().expect("paths are made of checked names")
}

/// Each name that a module could import, and the module that has it.
#[derive(Clone)]
pub(super) struct Imports(HashMap<String, String>);

impl Imports {
    pub(super) fn runtime(runtime: &str) -> Self {
        let modules = names::RUNTIME_NAMES.iter().map(|(module, names)| (format!("{runtime}{module}"), *names));
        let modules = modules.chain([("core".to_owned(), &["fmt"][..])]);
        Self(
            modules
                .flat_map(|(module, names)| names.iter().map(move |name| (name.to_string(), module.clone())))
                .collect(),
        )
    }

    /// For the specs' own `common`.
    pub(super) fn common(specs: &Specs, paths: &Paths) -> Self {
        let mut imports = Self::runtime(&paths.runtime);
        for named in &specs.library {
            imports.add(&named.name, paths.module(&named.home));
        }
        imports
    }

    pub(super) fn reader(specs: &Specs, reader: &Reader, paths: &Paths) -> Self {
        let mut imports = Self::common(specs, paths);
        let common = specs.common.iter().flat_map(|common| &common.types);
        for named in common.chain(&reader.types).chain(reader.groups.iter().flat_map(|group| &group.types)) {
            imports.add(&named.name, paths.module(&named.home));
        }
        let own = ["AnyRequest", "AnyResponse", "Detail", "Markers", "Status"].map(ident).into_iter();
        for name in own.chain([camel(&reader.name)]).chain(reader.groups.iter().map(|group| snake(&group.name))) {
            imports.add(&name.to_string(), paths.reader.clone());
        }
        imports
    }

    pub(super) fn add(&mut self, name: &str, module: String) {
        self.0.insert(name.into(), module);
    }

    pub(super) fn lines(&self, items: &[syn::Item]) -> TokenStream {
        let mut names = Names::default();
        items.iter().for_each(|item| names.visit_item(item));
        let mut modules = BTreeMap::<_, Vec<_>>::new();
        for name in names.used.difference(&names.defined) {
            if let Some(module) = self.0.get(name) {
                modules.entry(module).or_default().push(parse(name));
            }
        }
        let lines = modules.into_iter().map(|(module, names)| {
            let module = parse(module);
            match &names[..] {
                [name] => quote!(use #module::#name;),
                names => quote!(use #module::{#(#names),*};),
            }
        });
        lines.collect()
    }
}

#[derive(Default)]
struct Names {
    used: BTreeSet<String>,
    defined: BTreeSet<String>,
}

impl Visit<'_> for Names {
    fn visit_item(&mut self, item: &syn::Item) {
        match item {
            syn::Item::Struct(syn::ItemStruct { ident, .. }) | syn::Item::Enum(syn::ItemEnum { ident, .. }) => {
                self.defined.insert(ident.to_string());
            }
            syn::Item::Macro(item) => self.used.extend(item.mac.path.get_ident().map(ToString::to_string)),
            _ => {}
        }
        visit::visit_item(self, item);
    }

    fn visit_attribute(&mut self, _: &syn::Attribute) {}

    fn visit_path(&mut self, path: &syn::Path) {
        let first = path.segments.first().map(|segment| segment.ident.to_string()).unwrap_or_default();
        // A lone lowercase name is a local, even if a module has the same.
        if path.leading_colon.is_none() && (path.segments.len() > 1 || first.starts_with(char::is_uppercase)) {
            self.used.insert(first);
        }
        visit::visit_path(self, path);
    }

    fn visit_expr_method_call(&mut self, call: &syn::ExprMethodCall) {
        if ["flag", "part", "with_flag", "with_part", "with_reserved"].iter().any(|method| call.method == method) {
            self.used.insert("Unsigned".into());
        }
        visit::visit_expr_method_call(self, call);
    }
}
