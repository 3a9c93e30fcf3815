// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The code that the specs describe.

pub mod common;
#[cfg(feature = "dl990")]
pub mod dl990;
#[cfg(feature = "rd220")]
pub mod rd220;
