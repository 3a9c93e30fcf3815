//! Random frame formats, and frames built from the reference page's rules.

use std::collections::HashSet;

use super::types::Int;
use super::words::Role;
use super::{Author, hex};

pub(super) struct Format {
    pub toml: String,
    start: Vec<u8>,
    end: Vec<u8>,
    length: Int,
    /// The parts between the length and the payload.
    header: Vec<&'static str>,
    /// Whether the address stands before the length.
    leading_address: bool,
    header_checksum: Option<&'static str>,
    checksum: Option<&'static str>,
    counts_checksum: bool,
    /// `None` if a reply has no opcode.
    reply_offset: Option<u8>,
}

#[derive(Clone, Copy)]
pub(super) struct Codes {
    pub category: u8,
    pub opcode: u8,
    /// `None` in a request.
    pub status: Option<u8>,
}

impl Author {
    pub(super) fn format(&mut self) -> Format {
        let mut header: Vec<_> =
            ["address", "sequence", "category", "direction"].into_iter().filter(|_| self.rng.bool()).collect();
        header.extend(["opcode", "status"].iter().take(if self.one_in(4) { 1 } else { 2 }));
        self.rng.shuffle(&mut header);
        let kinds = [None, Some("xor"), Some("sum"), Some("negated_sum")];
        let (start, end) = (self.rng.usize(1..=4), self.rng.usize(..=2) * self.rng.usize(1..=2));
        let checksum = self.rng.choice(kinds).unwrap();
        let mut format = Format {
            toml: String::new(),
            start: self.bytes(start),
            end: self.bytes(end),
            length: self.rng.choice([Int::U8, Int { name: "u16le", size: 2 }, Int { name: "u16be", size: 2 }]).unwrap(),
            leading_address: !header.contains(&"address") && self.rng.bool(),
            header_checksum: self.rng.choice(kinds).unwrap().filter(|_| self.rng.bool()),
            counts_checksum: checksum.is_some() && self.one_in(3),
            reply_offset: self.rng.choice([None, Some(0), Some(1), Some(0x80)]).unwrap(),
            checksum,
            header,
        };
        format.toml = format!(
            "[frame]\nparts = [\n{}]\n",
            format.parts().iter().map(|part| format!("  {{ part = {part} }},\n")).collect::<String>()
        );
        if format.length.size == 2 && !self.one_in(3) {
            format.toml += "max_size = 300\n";
        }
        let mut used = HashSet::new();
        for index in 0..self.rng.u8(1..3) {
            let start: Vec<_> = format.start.iter().map(|byte| byte ^ index).collect();
            let name = self.words.name(Role::Variant, &mut used);
            format.toml +=
                &format!("[[frame.markers]]\nname = '{name}'\ndoc = {}\nstart = {}\n", self.doc(), hex(&start));
            if !format.end.is_empty() {
                format.toml += &format!("end = {}\n", hex(&format.end));
            }
        }
        for index in 0..self.rng.u8(..3) {
            let (name, bytes) = (self.words.name(Role::Variant, &mut used), [format.start[0] ^ 0x80, index]);
            format.toml +=
                &format!("[[frame.signals]]\nname = '{name}'\ndoc = {}\nbytes = {}\n", self.doc(), hex(&bytes));
        }
        format
    }
}

impl Format {
    pub(super) fn has(&self, part: &str) -> bool {
        self.header.contains(&part)
    }

    fn parts(&self) -> Vec<String> {
        let last = if self.counts_checksum { "checksum" } else { "payload" };
        let mut parts = vec!["'start'".to_owned()];
        parts.extend(self.leading_address.then(|| "'address'".into()));
        parts.push(format!("'length', type = '{}', counts = ['{}', '{last}']", self.length.name, self.header[0]));
        parts.extend(
            self.header_checksum.map(|kind| format!("'checksum', kind = '{kind}', covers = ['length', 'length']")),
        );
        parts.extend(self.header.iter().map(|&part| match (part, self.reply_offset) {
            ("address", _) => "'address', silent_bit = 7".into(),
            ("direction", _) => "'direction', request = 0xD4, reply = 0xD5".into(),
            ("status", _) => "'status', only = 'reply'".into(),
            ("opcode", None) => "'opcode', only = 'request'".into(),
            ("opcode", Some(offset)) => format!("'opcode', reply_offset = {offset}"),
            _ => format!("'{part}'"),
        }));
        parts.push("'payload'".into());
        parts.extend(self.checksum.map(|kind| format!("'checksum', kind = '{kind}', covers = ['length', 'payload']")));
        parts.extend((!self.end.is_empty()).then(|| "'end'".into()));
        parts
    }

    /// As a TOML string.
    pub(super) fn frame(&self, codes: Codes, payload: &[u8]) -> String {
        let is_reply = codes.status.is_some();
        let header = self.header.iter().filter_map(|&part| match part {
            "category" => Some(codes.category),
            "direction" => Some(0xD4 + u8::from(is_reply)),
            "opcode" if is_reply => self.reply_offset.map(|offset| codes.opcode.wrapping_add(offset)),
            "opcode" => Some(codes.opcode),
            "status" => codes.status,
            _ => Some(0x05),
        });
        let body: Vec<_> = header.chain(payload.iter().copied()).collect();
        let mut covered = self.length.bytes((body.len() + usize::from(self.counts_checksum)) as i128);
        covered.extend(self.header_checksum.map(|kind| checksum(kind, &covered)));
        covered.extend(body);
        covered.extend(self.checksum.map(|kind| checksum(kind, &covered)));
        let address: &[u8] = if self.leading_address { &[0x05] } else { &[] };
        hex(&[&self.start, address, &covered, &self.end].concat())
    }
}

fn checksum(kind: &str, bytes: &[u8]) -> u8 {
    let sum: u32 = bytes.iter().copied().map(u32::from).sum();
    match kind {
        "sum" => (sum % 256) as u8,
        "negated_sum" => ((256 - sum % 256) % 256) as u8,
        _ => bytes.iter().fold(0, |all, byte| all ^ byte),
    }
}
