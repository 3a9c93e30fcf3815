// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The code that the specs describe.

pub mod common;
#[cfg(feature = "dl990")]
pub mod dl990;
#[cfg(feature = "rd220")]
pub mod rd220;

/// Shows `visitor` each reader that is built, in the order of their names.
#[allow(unused_variables, reason = "each reader is a feature")]
pub fn visit_readers(visitor: &mut impl crate::client::VisitReader) {
    #[cfg(feature = "dl990")] visitor.visit::<dl990::Dl990>();
    #[cfg(feature = "rd220")] visitor.visit::<rd220::Rd220>();
}
