//! A message's JSON line.

use reader_proto::wire::{Hex, Named, Reader};
use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use crate::{Body, Message};

#[derive(Serialize)]
struct Status {
    code: u16,
    name: Option<&'static str>,
}

impl<R: Reader> Serialize for Message<'_, R> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        let direction = match self.body {
            Body::Request(_) => "request",
            Body::Notice(_) => "notice",
            _ => "reply",
        };
        let id = self.subject.map(|subject| subject.id);
        map.serialize_entry("direction", direction)?;
        map.serialize_entry("reader", R::NAME)?;
        map.serialize_entry("command", &self.command().map(|command| command.name))?;
        map.serialize_entry("category", &id.and_then(|id| id.category))?;
        map.serialize_entry("opcode", &id.map(|id| id.opcode))?;
        map.serialize_entry("address", &self.address())?;
        map.serialize_entry("sequence", &R::FRAME.has_sequence().then_some(self.envelope.sequence))?;
        if self.envelope.silent {
            map.serialize_entry("silent", &true)?;
        }
        if self.envelope.markers != R::Markers::default() {
            map.serialize_entry("markers", &self.envelope.markers.name())?;
        }
        if self.ambiguous {
            map.serialize_entry("ambiguous", &true)?;
        }
        if direction == "reply" {
            map.serialize_entry("ok", &!self.is_failure())?;
        }
        if let Some(status) = self.status {
            map.serialize_entry("status", &Status { code: R::status_code(status), name: status.name() })?;
        }
        map.serialize_entry("fields", &self.body)?;
        map.serialize_entry("frame", &Hex(self.frame))?;
        map.end()
    }
}

/// As its fields.
impl<R: Reader> Serialize for Body<'_, R> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Request(request) => request.serialize(serializer),
            Self::Response(response) | Self::Notice(response) => response.serialize(serializer),
            Self::Data(data) => serializer.collect_map([("data", Hex(data))]),
            Self::Failure(failure) => failure.serialize(serializer),
        }
    }
}
