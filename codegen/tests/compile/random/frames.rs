//! Random frame formats, and frames built from the reference page's rules.
//!
//! The larger choices go by the reader's turn, so that a few readers have all of them between them.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use super::checksums::Checksum;
use super::types::Int;
use super::words::Role;
use super::{Author, hex};

const U16LE: Int = Int { name: "u16le", size: 2 };
const U16BE: Int = Int { name: "u16be", size: 2 };

/// Every byte that opens a marker of a stuffed frame, and the escape.
const STUFFED: [u8; 6] = [0x02, 0x03, 0x12, 0x13, 0x0D, 0x7D];

pub(super) struct Format {
    pub toml: String,
    /// The type of a status code.
    pub status: Int,
    parts: Vec<Part>,
    /// The markers of a request and of a reply.
    starts: [Vec<u8>; 2],
    ends: [Vec<u8>; 2],
    coding: Option<Coding>,
    /// `None` if a reply has no opcode.
    reply_offset: Option<u8>,
    failure: Option<Mark>,
    marks_notices: bool,
}

#[derive(Clone)]
enum Part {
    /// A part that needs no more than its name, and the format.
    Plain(&'static str),
    Address(Int),
    Length {
        name: &'static str,
        int: Int,
        complement: bool,
        counts: [&'static str; 2],
    },
    Checksum {
        checksum: Checksum,
        covers: [&'static str; 2],
        after_coding: bool,
    },
}

#[derive(Clone, Copy, PartialEq)]
enum Coding {
    Hex,
    Stuffed,
}

/// What tells a failure, besides a status.
#[derive(Clone, Copy, PartialEq)]
enum Mark {
    FixedOpcode,
    FlippedOpcode,
    Kind,
}

#[derive(Clone, Copy)]
pub(super) struct Codes {
    pub category: u8,
    pub opcode: u8,
    pub sent_as: SentAs,
    pub status: u16,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum SentAs {
    Request,
    Reply,
    Failure,
    Notice,
}

impl Author {
    pub(super) fn format(&mut self, turn: usize) -> Format {
        let coding = [None, Some(Coding::Hex), None, Some(Coding::Stuffed)][turn % 4];
        let has_length = coding.is_none() || turn.is_multiple_of(3);
        let failure = [None, Some(Mark::Kind), Some(Mark::FixedOpcode), None, Some(Mark::FlippedOpcode)][turn % 5];
        let start_size = if turn % 5 == 1 { 0 } else { self.rng.usize(1..=4) };
        let end_size = self.rng.usize(usize::from(!has_length)..=2) * self.rng.usize(1..=2);
        let (mut start, mut end) = (self.bytes(start_size), self.bytes(end_size));
        if coding.is_some() {
            start.iter_mut().take(1).for_each(|first| *first = 0x02);
            end.iter_mut().take(1).for_each(|first| *first = 0x0D);
        }
        let (mut reply_start, mut reply_end) = (start.clone(), end.clone());
        if turn % 3 == 2 && start_size > 0 {
            reply_start[0] ^= 0x10;
            reply_end.iter_mut().skip(1).for_each(|byte| *byte ^= 1);
        }
        let reply_offset = match failure {
            Some(Mark::FixedOpcode | Mark::FlippedOpcode) => Some(self.rng.u8(..2)),
            _ => self.rng.choice([None, Some(0), Some(1), Some(0x80)]).unwrap(),
        };
        let mut format = Format {
            toml: String::new(),
            status: [Int::U8, Int::U8, U16BE, Int::U8, Int::U8, Int::U8, U16LE][turn % 7],
            parts: Vec::new(),
            starts: [start, reply_start],
            ends: [end, reply_end],
            coding,
            reply_offset,
            failure,
            marks_notices: turn % 4 == 1,
        };
        format.parts = self.parts(&format, has_length, turn);
        format.toml = format.parts_toml() + &self.markers(&format);
        format
    }

    fn parts(&mut self, format: &Format, has_length: bool, turn: usize) -> Vec<Part> {
        let mut header = vec![Part::Plain("opcode")];
        header.extend(["sequence", "category", "constant"].into_iter().filter(|_| self.rng.bool()).map(Part::Plain));
        if format.failure == Some(Mark::Kind) || format.marks_notices {
            header.push(Part::Plain("kind"));
        } else if self.rng.bool() {
            header.push(Part::Plain("direction"));
        }
        header.extend([None, Some(Int::U8), Some(U16LE), Some(U16BE)][turn / 2 % 4].map(Part::Address));
        let mut trailer = vec![Part::Plain("payload")];
        match turn % 6 {
            0 | 3 | 5 => header.push(Part::Plain("status")),
            2 => trailer.push(Part::Plain("status")),
            _ => {}
        }
        self.rng.shuffle(&mut header);
        let (first, last) = (header[0].name(), trailer.last().unwrap().name());

        let mut parts: Vec<_> = (!format.starts[0].is_empty()).then_some(Part::Plain("start")).into_iter().collect();
        let has_checksum = !self.one_in(6);
        let has_end = !format.ends[0].is_empty();
        if has_length {
            let int = self.rng.choice([Int::U8, U16LE, U16BE, U16BE, Int { name: "u32le", size: 4 }]).unwrap();
            let counts = [first, if has_checksum && self.one_in(3) { "checksum" } else { last }];
            parts.push(Part::Length { name: "length", int, complement: false, counts });
            if turn % 4 == 2 {
                let counts = self.rng.choice([counts, ["payload", "payload"]]).unwrap();
                parts.push(Part::Length { name: "second_length", int, complement: self.rng.bool(), counts });
            } else if self.one_in(3) {
                let checksum = Checksum::pick(self.rng.usize(..));
                parts.push(Part::Checksum { checksum, covers: ["length", "length"], after_coding: false });
            }
        }
        parts.extend(header.into_iter().chain(trailer));
        let is_after_end = has_end && !format.starts[0].is_empty() && self.one_in(3);
        parts.extend((has_end && is_after_end).then_some(Part::Plain("end")));
        if has_checksum {
            let from = self.rng.choice([parts[0].name(), first]).unwrap();
            let covers = [from, parts.last().unwrap().name()];
            let after_coding = format.coding.is_some() && turn % 8 < 4;
            parts.push(Part::Checksum { checksum: Checksum::pick(turn), covers, after_coding });
        }
        parts.extend((has_end && !is_after_end).then_some(Part::Plain("end")));
        parts
    }

    fn markers(&mut self, format: &Format) -> String {
        let ([start, reply_start], [end, reply_end]) = (&format.starts, &format.ends);
        let sets = if start.is_empty() { u8::from(!end.is_empty()) } else { self.rng.u8(1..3) };
        let (mut toml, mut used) = (String::new(), HashSet::new());
        for index in 0..sets {
            let name = self.words.name(Role::Variant, &mut used);
            toml += &format!("[[frame.markers]]\nname = '{name}'\ndoc = {}\n", self.doc());
            let own = |marker: &[u8]| hex(&marker.iter().map(|byte| byte ^ index).collect::<Vec<_>>());
            let keys = [
                ("start", own(start), !start.is_empty()),
                ("end", hex(end), !end.is_empty()),
                ("reply_start", own(reply_start), reply_start != start),
                ("reply_end", hex(reply_end), reply_end != end),
            ];
            toml.extend(keys.iter().filter(|(.., is_given)| *is_given).map(|(key, hex, _)| format!("{key} = {hex}\n")));
        }
        for index in 0..start.first().map_or(0, |_| self.rng.u8(..3)) {
            let (name, bytes) = (self.words.name(Role::Variant, &mut used), [start[0] ^ 0x80, index]);
            toml += &format!("[[frame.signals]]\nname = '{name}'\ndoc = {}\nbytes = {}\n", self.doc(), hex(&bytes));
        }
        toml
    }
}

impl Part {
    fn name(&self) -> &'static str {
        match self {
            Self::Plain(name) | Self::Length { name, .. } => name,
            Self::Address(_) => "address",
            Self::Checksum { .. } => "checksum",
        }
    }
}

impl Format {
    pub(super) fn has(&self, name: &str) -> bool {
        self.parts.iter().any(|part| part.name() == name)
    }

    pub(super) fn marks_failures(&self) -> bool {
        self.failure.is_some()
    }

    pub(super) fn reply_has_opcode(&self) -> bool {
        self.reply_offset.is_some()
    }

    pub(super) fn can_tell_a_notice(&self) -> bool {
        self.marks_notices || self.reply_has_opcode()
    }

    fn parts_toml(&self) -> String {
        let rows = self.parts.iter().map(|part| format!("  {{ part = '{}'{} }},\n", part.name(), self.keys(part)));
        let mut toml = format!("[frame]\nparts = [\n{}]\n", rows.collect::<String>());
        // Over 300 bytes, the splitter keeps running totals.
        if !self.parts.iter().any(|part| matches!(part, Part::Length { int, .. } if int.size == 1)) {
            toml += "max_size = 400\n";
        }
        let covers = self.coded().map(|index| self.parts[index].name()).collect::<Vec<_>>();
        let covers = [covers[0], covers[covers.len() - 1]];
        match self.coding {
            None => toml,
            Some(Coding::Hex) => toml + &format!("coding = {{ kind = 'hex', covers = {covers:?} }}\n"),
            Some(Coding::Stuffed) => {
                let pairs = STUFFED.map(|byte| format!("{{ byte = {byte}, sent_as = {} }}", hex(&[0x7D, byte ^ 0x20])));
                toml + &format!(
                    "coding = {{ kind = 'stuffed', covers = {covers:?}, pairs = [{}] }}\n",
                    pairs.join(", ")
                )
            }
        }
    }

    fn keys(&self, part: &Part) -> String {
        match part {
            Part::Address(int) if int.size == 1 => ", silent_bit = 7, broadcast = 0x7F".into(),
            Part::Address(int) => format!(", type = '{}', broadcast = 0xFFFF", int.name),
            Part::Length { int, complement, counts, .. } => {
                let complement = if *complement { ", complement = true" } else { "" };
                format!(", type = '{}', counts = {counts:?}{complement}", int.name)
            }
            Part::Checksum { checksum, covers, after_coding } => {
                format!(", {}, covers = {covers:?}, after_coding = {after_coding}", checksum.keys)
            }
            Part::Plain("direction") => ", request = 0xD4, reply = 0xD5".into(),
            Part::Plain("kind") => {
                let failure = if self.failure == Some(Mark::Kind) { ", failure = 0xD6" } else { "" };
                let notice = if self.marks_notices { ", notice = 0xD7" } else { "" };
                format!(", request = 0xD4, reply = 0xD5{failure}{notice}")
            }
            Part::Plain("status") => ", only = 'reply'".into(),
            Part::Plain("constant") => ", bytes = '7D 00'".into(),
            Part::Plain("opcode") => match (self.reply_offset, self.failure) {
                (None, _) => ", only = 'request'".into(),
                (Some(offset), Some(Mark::FixedOpcode)) => format!(", reply_offset = {offset}, failure = 0xFF"),
                (Some(offset), Some(Mark::FlippedOpcode)) => format!(", reply_offset = {offset}, failure_xor = 0x80"),
                (Some(offset), _) => format!(", reply_offset = {offset}"),
            },
            Part::Plain(_) => String::new(),
        }
    }

    /// The indices of all parts but the markers.
    fn coded(&self) -> impl Iterator<Item = usize> {
        (0..self.parts.len()).filter(|&index| !["start", "end"].contains(&self.parts[index].name()))
    }

    /// From the first part with one name to the last with the other.
    fn run(&self, [first, last]: [&str; 2]) -> RangeInclusive<usize> {
        let names = || self.parts.iter().map(Part::name);
        names().position(|name| name == first).unwrap()..=names().rposition(|name| name == last).unwrap()
    }

    /// As a TOML string.
    pub(super) fn frame(&self, codes: Codes, payload: &[u8]) -> String {
        let mut bytes: Vec<_> = self.parts.iter().map(|part| self.first_draft(part, codes, payload)).collect();
        for (index, part) in self.parts.iter().enumerate() {
            bytes[index] = match part {
                Part::Length { int, complement, counts, .. } => {
                    let length = bytes[self.run(*counts)].concat().len() as i128;
                    int.bytes(if *complement { -1 - length } else { length })
                }
                Part::Checksum { checksum, covers, after_coding: true } => {
                    checksum.of(&self.on_wire(&bytes, self.run(*covers)))
                }
                Part::Checksum { checksum, covers, .. } => checksum.of(&bytes[self.run(*covers)].concat()),
                _ => continue,
            };
        }
        hex(&self.on_wire(&bytes, 0..=self.parts.len() - 1))
    }

    /// Lengths and checksums have only their size yet.
    fn first_draft(&self, part: &Part, codes: Codes, payload: &[u8]) -> Vec<u8> {
        let side = usize::from(codes.sent_as != SentAs::Request);
        let mark = self.failure.filter(|_| codes.sent_as == SentAs::Failure);
        match part {
            Part::Address(int) => int.bytes(if int.size == 1 { 0x05 } else { 0x0102 }),
            Part::Length { int, .. } => int.bytes(0),
            Part::Checksum { checksum, .. } => checksum.of(&[]),
            Part::Plain("start") => self.starts[side].clone(),
            Part::Plain("end") => self.ends[side].clone(),
            Part::Plain("payload") => payload.to_vec(),
            Part::Plain("constant") => vec![0x7D, 0x00],
            Part::Plain("category") => vec![codes.category],
            Part::Plain("status") if side == 0 => Vec::new(),
            Part::Plain("status") => self.status.bytes(codes.status.into()),
            Part::Plain("kind") if mark == Some(Mark::Kind) => vec![0xD6],
            Part::Plain("kind") if codes.sent_as == SentAs::Notice && self.marks_notices => vec![0xD7],
            Part::Plain("kind" | "direction") => vec![0xD4 + side as u8],
            Part::Plain("opcode") => match (codes.sent_as, self.reply_offset, mark) {
                (SentAs::Request, ..) | (SentAs::Notice, Some(_), _) => vec![codes.opcode],
                (_, None, _) => Vec::new(),
                (_, _, Some(Mark::FixedOpcode)) => vec![0xFF],
                (_, _, Some(Mark::FlippedOpcode)) => vec![codes.opcode | 0x80],
                (_, Some(offset), _) => vec![codes.opcode.wrapping_add(offset)],
            },
            Part::Plain(_) => vec![0x05],
        }
    }

    fn on_wire(&self, parts: &[Vec<u8>], run: RangeInclusive<usize>) -> Vec<u8> {
        let mut wire = Vec::new();
        for index in run {
            let coding = self.coding.filter(|_| self.coded().any(|coded| coded == index));
            for &byte in &parts[index] {
                match coding {
                    Some(Coding::Hex) => wire.extend(format!("{byte:02X}").into_bytes()),
                    Some(Coding::Stuffed) if STUFFED.contains(&byte) => wire.extend([0x7D, byte ^ 0x20]),
                    _ => wire.push(byte),
                }
            }
        }
        wire
    }
}
