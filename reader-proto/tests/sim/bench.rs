//! Frames built and taken apart from the manuals' tables, with none of the crate's codec.

use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::sim::{Model, Simulator, VirtualCard};
use reader_proto::wire::{CommandId, Reader};

pub(crate) const FACTORY: &str = "FFFFFFFFFFFF";
pub(crate) const ZEROS: &str = "00000000000000000000000000000000";
pub(crate) const DATA: &str = "000102030405060708090A0B0C0D0E0F";

pub(crate) fn hex(text: &str) -> Vec<u8> {
    let digits: String = text.split_whitespace().collect();
    (0..digits.len()).step_by(2).map(|at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap()).collect()
}

pub(crate) fn text(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X} ")).collect()
}

pub(crate) fn card(text: &str) -> VirtualCard {
    text.parse().unwrap()
}

pub(crate) fn reader<R: Model>(cards: &[&str]) -> Simulator<R> {
    cards.iter().fold(Simulator::new(), |sim, text| sim.with_card(card(text)))
}

fn xor(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |all, byte| all ^ byte)
}

pub(crate) trait Framing: Model {
    /// The frame of a request to address 0, given from its category or opcode on.
    fn frame(request: &[u8]) -> Vec<u8>;

    /// The status and data of a reply.
    fn unframe(reply: &[u8]) -> &[u8];
}

impl Framing for Dl990 {
    fn frame(request: &[u8]) -> Vec<u8> {
        let body = [&[0, request.len() as u8], request].concat();
        [&[0x02][..], &body, &[xor(&body), 0x03]].concat()
    }

    fn unframe(reply: &[u8]) -> &[u8] {
        let [0x02, _, length, body @ .., _, 0x03] = reply else { panic!("no frame: {}", text(reply)) };
        assert_eq!((usize::from(*length), xor(&reply[1..reply.len() - 1])), (body.len(), 0));
        body
    }
}

impl Framing for Rd220 {
    fn frame(request: &[u8]) -> Vec<u8> {
        let body = [&(request.len() as u16 + 2).to_be_bytes(), &[0x01, 0x00], request].concat();
        [&[0xAA][..], &body, &[xor(&body)]].concat()
    }

    fn unframe(reply: &[u8]) -> &[u8] {
        let [0xAA, high, low, _, _, _, _, body @ .., _] = reply else { panic!("no frame: {}", text(reply)) };
        assert_eq!((usize::from(u16::from_be_bytes([*high, *low])), xor(&reply[1..])), (body.len() + 4, 0));
        body
    }
}

pub(crate) fn ask<R: Framing>(sim: &Simulator<R>, request: &str) -> Vec<u8> {
    R::unframe(&sim.exchange(&R::frame(&hex(request)))).to_vec()
}

fn steps(script: &str) -> impl Iterator<Item = (&str, &str)> {
    let lines = script.lines().map(|line| line.split('#').next().unwrap().trim()).filter(|line| !line.is_empty());
    lines.map(|line| line.split_once("->").unwrap())
}

/// Runs lines of `request -> status and data  # remark`.
#[track_caller]
pub(crate) fn play<R: Framing>(sim: &Simulator<R>, script: &str) {
    for (step, (request, reply)) in steps(script).enumerate() {
        assert_eq!(text(&ask(sim, request)), text(&hex(reply)), "step {}: {request}", step + 1);
    }
}

/// The same with whole frames.
#[track_caller]
pub(crate) fn play_frames<R: Model>(sim: &Simulator<R>, script: &str) {
    for (step, (request, reply)) in steps(script).enumerate() {
        assert_eq!(text(&sim.exchange(&hex(request))), text(&hex(reply)), "step {}: {request}", step + 1);
    }
}

/// An opcode that the spec does not have, whatever commands are added to it.
pub(crate) fn free_opcode<R: Reader>(category: Option<u8>) -> u8 {
    (0..=0xF7).rev().find(|&opcode| R::command(CommandId { category, opcode }).is_none()).unwrap()
}
