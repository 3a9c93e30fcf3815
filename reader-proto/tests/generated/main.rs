// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The examples of the specs.

#[allow(dead_code, reason = "a reader may have no example of some kind")]
#[rustfmt::skip]
mod check;
#[cfg(feature = "dl990")]
#[rustfmt::skip]
mod dl990;
#[cfg(feature = "rd220")]
#[rustfmt::skip]
mod rd220;
