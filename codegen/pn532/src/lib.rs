//! Four commands of NXP's PN532, to show that a reader with another kind of frame needs only a spec.

#![no_std]

impl reader_proto::client::Dialect for pn532::Pn532 {}

include!(concat!(env!("OUT_DIR"), "/specs.rs"));
