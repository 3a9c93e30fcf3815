//! A message described in JSON, and the frame that the generated code makes of it.

use reader_proto::connect::Model;
use reader_proto::wire::catalogue::Entry;
use reader_proto::wire::serde::{Arena, DeserializeFields};
use reader_proto::wire::{CommandId, Envelope, Failure, Frame, Named, RawReply, Reader};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::parse;
use crate::program;

/// A line as `decode` prints it. Whatever follows from the rest may be left out.
#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Draft {
    direction: Option<Side>,
    reader: Option<String>,
    command: Option<String>,
    category: Option<u8>,
    opcode: Option<u8>,
    address: Option<u8>,
    sequence: Option<u8>,
    silent: Option<bool>,
    markers: Option<String>,
    ok: Option<bool>,
    status: Option<Value>,
    fields: Option<Value>,
    #[serde(default, rename = "frame")]
    _frame: Value,
    #[serde(default, rename = "ambiguous")]
    _ambiguous: Value,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Side {
    Request,
    Reply,
}

/// Memory for one message at a time.
#[derive(Debug, Default)]
pub(crate) struct Scratch(Vec<u8>);

impl Scratch {
    /// Room for the fields, and for the frame.
    pub(crate) fn split<R: Reader>(&mut self) -> (Arena<'_>, &mut [u8]) {
        let size = R::FRAME.max_size();
        // With room to spare, so that data which no frame holds gets the encoder's error, which names the limit.
        self.0.resize(self.0.len().max(5 * size).max(256 * 1024), 0);
        let (frame, fields) = self.0.split_at_mut(size);
        (Arena::new(fields), frame)
    }
}

impl Draft {
    pub(crate) fn of_request(entry: &Entry, fields: Value) -> Self {
        Self { command: Some(entry.command.name.to_owned()), fields: Some(fields), ..Self::default() }
    }

    pub(crate) fn is_reply(&self) -> bool {
        self.direction.map_or(self.ok.is_some() || self.status.is_some(), |side| side == Side::Reply)
    }

    /// The reader that the line names.
    pub(crate) fn named_model(&self) -> Result<Option<Model>, String> {
        let known =
            |name: &str| program::model_named(name).ok_or_else(|| format!("`reader`: no reader is named `{name}`"));
        self.reader.as_deref().map(known).transpose()
    }

    /// The reader that the line names, or the one that was chosen, or the only one that has the command.
    pub(crate) fn model(&self, chosen: Option<Model>) -> Result<Model, String> {
        if let Some(model) = self.named_model()?.or(chosen) {
            return Ok(model);
        }
        let name = self.command.as_deref().unwrap_or_default();
        let mut owners = program::models();
        if owners.len() > 1 {
            owners.retain(|model| model.catalogue().by_name(name).is_some());
        }
        match owners[..] {
            [model] => Ok(model),
            _ => Err("the line has no `reader`; add one, or give --reader".to_owned()),
        }
    }

    /// `None` if the line names no command, as the reply to an unknown request may.
    pub(crate) fn id<R: Reader>(&self) -> Result<Option<CommandId>, String> {
        let Some(name) = &self.command else {
            return match (self.opcode, self.category.is_some() == R::FRAME.has_category()) {
                (None, _) => Ok(None),
                (Some(opcode), true) => Ok(Some(CommandId { category: self.category, opcode })),
                (Some(_), false) if R::FRAME.has_category() => Err("`opcode` needs a `category`".to_owned()),
                (Some(_), false) => Err(format!("`category`: the {}'s commands have none", R::TITLE)),
            };
        };
        let entry = R::catalogue().by_name(name).ok_or_else(|| format!("the {} has no command `{name}`", R::TITLE))?;
        let id = entry.command.id;
        if self.opcode.is_some_and(|opcode| opcode != id.opcode)
            || self.category.is_some_and(|c| Some(c) != id.category)
        {
            return Err(format!("`opcode` and `category` are not those of `{name}`; correct them or leave them out"));
        }
        Ok(Some(id))
    }

    fn fields<T>(&self, read: impl FnOnce(&Value) -> serde_json::Result<T>) -> Result<T, String> {
        read(self.fields.as_ref().unwrap_or(&json!({}))).map_err(|error| match &self.command {
            Some(command) => format!("{command}: {error}"),
            None => format!("`fields`: {error}"),
        })
    }

    pub(crate) fn request<'a, R: Reader>(&self, arena: &mut Arena<'a>) -> Result<R::AnyRequest<'a>, String> {
        let id = self.id::<R>()?.ok_or(NO_COMMAND)?;
        self.fields(|fields| DeserializeFields::deserialize_fields(id, fields, arena))
    }

    /// Builds the frame. `usual` has what the line does not say.
    pub(crate) fn encode<'s, R: Reader>(
        &self,
        usual: Envelope<R>,
        scratch: &'s mut Scratch,
    ) -> Result<Frame<'s, R>, String> {
        let envelope = usual
            .with_address(self.address.unwrap_or(usual.address))
            .with_sequence(self.sequence.unwrap_or(usual.sequence))
            .with_silent(self.silent.unwrap_or(usual.silent))
            .with_markers(self.markers.as_deref().map_or(Ok(usual.markers), markers_named::<R>)?);
        if envelope.silent && !R::FRAME.can_be_silent() {
            return Err(format!("the {} has no silent requests", R::TITLE));
        }
        let (mut arena, buffer) = scratch.split::<R>();
        let bytes = match self.is_reply() {
            true => self.encode_reply(envelope, &mut arena, buffer)?,
            false => {
                envelope.encode_request(&self.request::<R>(&mut arena)?, buffer).map_err(|error| error.to_string())?
            }
        };
        Frame::parse(bytes).map_err(|error| error.to_string())
    }

    fn encode_reply<'b, R: Reader>(
        &self,
        envelope: Envelope<R>,
        arena: &mut Arena<'_>,
        buffer: &'b mut [u8],
    ) -> Result<&'b [u8], String> {
        let id = self.id::<R>()?;
        if id.is_none() && R::FRAME.reply_names_command() {
            return Err(NO_COMMAND.to_owned());
        }
        let encoded = match (self.failure::<R>()?, id) {
            (Some(status), _) => self
                .fields(|fields| Failure::<R>::deserialize_fields(status, id, fields, arena))?
                .encode_frame(id, envelope, buffer),
            (None, Some(id)) => {
                let response = self.fields(|fields| DeserializeFields::deserialize_fields(id, fields, arena))?;
                envelope.encode_response(&response, buffer)
            }
            (None, None) => {
                let RawData { data } = self.fields(|fields| RawData::deserialize(fields))?;
                let data = parse::hex(&data).map_err(|fault| format!("`data`: {fault}"))?;
                RawReply::new(envelope, None, R::SUCCESS, &data).encode_frame(buffer)
            }
        };
        encoded.map_err(|error| error.to_string())
    }

    /// The status of a reply that is a failure.
    fn failure<R: Reader>(&self) -> Result<Option<R::Status>, String> {
        let status = self.status.as_ref().map(status::<R>).transpose().map_err(|fault| format!("`status`: {fault}"))?;
        match (self.ok, status.filter(|&status| status != R::SUCCESS)) {
            (None | Some(true), None) => Ok(None),
            (None | Some(false), Some(status)) => Ok(Some(status)),
            // A reader that wraps its failures can wrap any code.
            (Some(false), None) if status.is_some() && R::WRAPPER.is_some() => Ok(status),
            (Some(false), None) => Err("`ok` is false, so `status` must name a failure".to_owned()),
            (Some(true), Some(_)) => Err("`ok` is true, but `status` is a failure".to_owned()),
        }
    }
}

fn markers_named<R: Reader>(name: &str) -> Result<R::Markers, String> {
    R::Markers::from_name(name).ok_or_else(|| {
        let known: Vec<_> = R::Markers::ALL.iter().filter_map(|markers| markers.name()).map(parse::kebab).collect();
        format!("the {} has no markers named `{name}`; it has {}", R::TITLE, known.join(", "))
    })
}

const NO_COMMAND: &str = "the line has no `command` and no `opcode`";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct RawData {
    data: String,
}

/// A code, a name, or a map with either or both.
fn status<R: Reader>(value: &Value) -> Result<R::Status, String> {
    match value {
        Value::String(name) => R::Status::from_name(name).ok_or_else(|| format!("the {} has no `{name}`", R::TITLE)),
        Value::Object(_) => match (&value["code"], &value["name"]) {
            (only, Value::Null) | (Value::Null, only) => status::<R>(only),
            (code, name) if status::<R>(code)? == status::<R>(name)? => status::<R>(code),
            (code, name) => Err(format!("{code} is not the code of {name}; correct one or leave it out")),
        },
        _ => u8::deserialize(value).map(Into::into).map_err(|_| "expected a name, or a code from 0 to 255".to_owned()),
    }
}
