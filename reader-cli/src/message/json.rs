//! A message's JSON line.

use reader_proto::wire::{Direction, Hex, Named, Reader};
use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::{Body, Message};

#[derive(Serialize)]
struct Status {
    code: u8,
    name: Option<&'static str>,
}

impl<R: Reader> Serialize for Message<'_, R> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("direction", if self.direction() == Direction::Request { "request" } else { "reply" })?;
        map.serialize_entry("reader", R::NAME)?;
        map.serialize_entry("command", &self.id.and_then(R::command).map(|command| command.name))?;
        map.serialize_entry("category", &self.id.and_then(|id| id.category))?;
        map.serialize_entry("opcode", &self.id.map(|id| id.opcode))?;
        map.serialize_entry("address", &R::FRAME.has_address().then_some(self.envelope.address))?;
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
        if let Some(status) = self.status() {
            map.serialize_entry("ok", &!self.is_failure())?;
            map.serialize_entry("status", &Status { code: status.into(), name: status.name() })?;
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
            Self::Response(response) => response.serialize(serializer),
            Self::Data(data) => serializer.collect_map([("data", Hex(data))]),
            Self::Failure(failure) => failure.serialize(serializer),
        }
    }
}
