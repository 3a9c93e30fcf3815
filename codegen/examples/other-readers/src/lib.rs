//! A few commands of ten readers, to show that another kind of frame needs only a spec.
//!
//! These are examples and tests, not drivers. None has been tried on hardware. An example whose source is `manual` is
//! a frame from a manual, a public driver or a posted log.

#![no_std]

include!(concat!(env!("OUT_DIR"), "/specs.rs"));
