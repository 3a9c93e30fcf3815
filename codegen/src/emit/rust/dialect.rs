//! What a client needs of a reader, and the list of all readers.

use proc_macro2::TokenStream;
use quote::quote;

use super::Options;
use super::imports::Paths;
use super::tokens::{camel, snake};
use crate::model::{Reader, Specs};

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

pub(super) fn implementation(reader: &Reader, paths: &Paths) -> TokenStream {
    let runtime = paths.runtime();
    let marker = camel(&reader.name);
    quote!(impl #runtime::client::Dialect for #marker {})
}
