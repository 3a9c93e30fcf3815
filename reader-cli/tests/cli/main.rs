//! Tests of the built program, apart from its card jobs.

#[path = "../common/mod.rs"]
mod common;
mod decode;
mod directions;
mod encode;
mod listing;
mod manual;
mod orders;
mod ports;
mod reference;
mod reports;
mod round_trip;
mod rules;
mod samples;
mod saved_input;
mod search;
mod selftest;
mod send;
mod servers;

use reader_proto::dl990::Dl990;
use reader_proto::wire::{CommandId, Hex, Reader};
use serde_json::Value;

fn bytes(hex: &str) -> Vec<u8> {
    Hex::parse(hex).map(Result::unwrap).collect()
}

fn xor(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, byte| sum ^ byte)
}

/// A frame for address 0 around an opcode or status and its data, as the DL990's manual lays it out.
fn dl990(content: &str) -> String {
    let mut inner = vec![0, bytes(content).len() as u8];
    inner.extend(bytes(content));
    format!("02{}{:02X}03", Hex(&inner), xor(&inner))
}

/// A frame around the bytes from the sequence number to the data, as the RD220's manual lays it out.
fn rd220(content: &str) -> String {
    let mut inner = (bytes(content).len() as u16).to_be_bytes().to_vec();
    inner.extend(bytes(content));
    format!("AA{}{:02X}", Hex(&inner), xor(&inner))
}

/// An opcode that the DL990's spec does not have.
fn free_opcode() -> u8 {
    (2..=0x7E).rev().find(|&opcode| Dl990::command(CommandId { category: None, opcode }).is_none()).unwrap()
}

/// Each line in short: `> mifare.read`, `< null` or `! bad_checksum`.
fn outline(lines: &[Value]) -> Vec<String> {
    let short = |line: &Value| match line["error"].as_str() {
        Some(error) => format!("! {error}"),
        None => format!("{} {}", mark(line), line["command"].as_str().unwrap_or("null")),
    };
    lines.iter().map(short).collect()
}

fn mark(line: &Value) -> char {
    if line["direction"] == "request" { '>' } else { '<' }
}
