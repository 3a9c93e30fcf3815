//! What the optimiser needs to make lists fast.
//!
//! A list decodes each item twice, to check it and to yield it, and each pass uses only part of the item's decoder. The
//! rest falls away only if the decoder is inlined, and the code for its errors makes it look too large for that.

use proc_macro2::TokenStream;
use quote::quote;

use super::tokens::size;
use crate::model::{ByteString, Choice, Field, Repeat, Shape, Type};

/// What stands before the decoder of a request or a response.
pub(super) fn message(fields: &[Field]) -> TokenStream {
    inline(fields.iter().any(|field| field.repeat != Repeat::Single))
}

/// What stands before the decoder of a record.
pub(super) fn record(fields: &[Field]) -> TokenStream {
    // A field with `fill` can be shorter than its size, and a record can hold one.
    let leading = fields.iter().take_while(|field| field.size().fixed && field.fill.is_empty() && !is_record(field));
    let bytes: usize = leading.map(|field| field.size().min).sum();
    let min_size = (bytes > 0).then(|| size(bytes)).map(|bytes| quote!(const MIN_SIZE: usize = #bytes;));
    // Forced at every level, nested records would multiply the code.
    let inline = inline(!fields.iter().any(is_record));
    quote!(#min_size #inline)
}

/// A byte string that fills a word moves as one if it is aligned, also inside an enum.
pub(super) fn alignment(shape: &ByteString) -> Option<TokenStream> {
    (shape.sizes == [8]).then(|| quote!(#[repr(align(8))]))
}

/// With the variant in a word of its own, the optimiser can thread jumps: decoding a choice leads straight to the arm
/// that uses it, which saves storing and testing the variant for each item.
pub(super) fn choice_layout(choice: &Choice) -> Option<TokenStream> {
    let has_fields = choice.variants.iter().any(|variant| !variant.fields.is_empty());
    has_fields.then(|| quote!(#[repr(usize)]))
}

fn inline(always: bool) -> TokenStream {
    if always { quote!(#[inline(always)]) } else { quote!(#[inline]) }
}

fn is_record(field: &Field) -> bool {
    matches!(&field.ty, Type::Named(named) if matches!(named.shape, Shape::Record(_)))
}
