//! The exchanges of a self-test, in a form that can be published.

use std::string::String;
use std::vec::Vec;
use std::{format, vec};

use crate::wire::{Frame, Hex, Reader};

/// A cascade level carries as few as three bytes of a UID.
const SHORTEST_SECRET: usize = 3;
/// A failure's code and one byte of detail.
const SIZE_OF_A_REASON: usize = 2;

#[derive(Default)]
pub(super) struct Transcript {
    pub(super) lines: Vec<String>,
    /// Keys and UIDs, in both orders.
    secrets: Vec<Vec<u8>>,
}

impl Transcript {
    /// Hides every later request that holds a part of these bytes.
    pub(super) fn keep_secret(&mut self, bytes: &[u8]) {
        self.secrets.push(bytes.to_vec());
        self.secrets.push(bytes.iter().rev().copied().collect());
    }

    pub(super) fn heading(&mut self, text: &str) {
        self.lines.push(format!("# {text}"));
    }

    pub(super) fn request<R: Reader>(&mut self, command: &str, frame: &[u8]) {
        let request = Frame::<R>::parse(frame).ok().and_then(|frame| frame.request().ok());
        let payload = request.map_or(frame, |request| request.payload);
        let text = spell(frame, self.holds_a_secret(payload).then_some(payload));
        self.lines.push(format!("> {text}  # {command}"));
    }

    /// A reply's layout is in question, so all of its payload is hidden, unless it is `public` or a short refusal.
    pub(super) fn reply<R: Reader>(&mut self, frame: Frame<'_, R>, public: bool, refused: bool) {
        let payload = frame.reply().map_or(frame.as_bytes(), |reply| reply.payload);
        let is_a_reason = refused && payload.len() <= SIZE_OF_A_REASON;
        let shown = is_a_reason || payload == R::EMPTY_REPLY || (public && !self.holds_a_secret(payload));
        let text = spell(frame.as_bytes(), (!shown).then_some(payload));
        self.lines.push(format!("< {text}"));
    }

    pub(super) fn silence(&mut self) {
        self.lines.push("# no reply".into());
    }

    fn holds_a_secret(&self, payload: &[u8]) -> bool {
        let mut parts = self.secrets.iter().flat_map(|secret| secret.windows(SHORTEST_SECRET));
        parts.any(|part| payload.windows(SHORTEST_SECRET).any(|window| window == part))
    }
}

/// `hidden` is a part of `frame`. What follows it is hidden too, since a checksum gives away a byte.
fn spell(frame: &[u8], hidden: Option<&[u8]>) -> String {
    let shown = match hidden {
        // The part is a slice of the frame, so their addresses tell where it starts.
        Some(part) if !part.is_empty() => part.as_ptr().addr().saturating_sub(frame.as_ptr().addr()),
        _ => frame.len(),
    };
    let mut words = vec![String::from("??"); frame.len()];
    for (word, byte) in words.iter_mut().zip(frame).take(shown) {
        *word = format!("{}", Hex(&[*byte]));
    }
    words.join(" ")
}
