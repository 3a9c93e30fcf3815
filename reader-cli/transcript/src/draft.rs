//! A message described in JSON, and the frame that the generated code makes of it.

use reader_proto::connect::Model;
use reader_proto::wire::catalogue::Entry;
use reader_proto::wire::serde::{Arena, DeserializeFields};
use reader_proto::wire::{Command, CommandId, Envelope, Failure, Frame, Hex, Named, RawReply, Reader};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::Subject;

/// A line as `decode` prints it. Whatever follows from the rest may be left out.
#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Draft {
    direction: Option<Side>,
    reader: Option<String>,
    command: Option<String>,
    category: Option<u8>,
    opcode: Option<u8>,
    address: Option<u16>,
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
    Notice,
}

/// Memory for one message at a time.
#[derive(Debug, Default)]
pub struct Scratch {
    fields: Vec<u8>,
    frame: Vec<u8>,
    /// For a frame that travels stuffed or as hex digits.
    decoded: Vec<u8>,
}

impl Scratch {
    /// Room for the fields.
    pub fn arena<R: Reader>(&mut self) -> Arena<'_> {
        self.grow::<R>();
        Arena::new(&mut self.fields)
    }

    fn grow<R: Reader>(&mut self) {
        let size = R::FRAME.max_size();
        // With room to spare, so that data which no frame holds gets the encoder's error, which names the limit.
        self.fields.resize((4 * size).max(256 * 1024), 0);
        self.frame.resize(size, 0);
        self.decoded.resize(size, 0);
    }
}

impl Draft {
    /// Reads one line. The error, as all of a draft's, says what is wrong with it.
    pub fn parse(line: &str) -> Result<Self, String> {
        let value: Value = serde_json::from_str(line).map_err(|error| {
            let text = error.to_string();
            let cause = text.split(" at line ").next().unwrap_or_default();
            format!("expected a JSON object on one line: {cause} at column {}", error.column())
        })?;
        if !value.is_object() {
            return Err("expected a JSON object".to_owned());
        }
        if value.get("error").is_some() {
            return Err(format!(
                "the line is an error, not a message: {}",
                value["message"].as_str().unwrap_or_default()
            ));
        }
        Self::deserialize(&value).map_err(|error| {
            // serde does not say which key has the bad value.
            let is_bad =
                |&(key, value): &(&String, &Value)| Self::deserialize(serde_json::json!({ key: value })).is_err();
            match value.as_object().into_iter().flatten().find(is_bad) {
                Some((key, _)) => format!("`{key}`: {error}"),
                None => error.to_string(),
            }
        })
    }

    /// A request with these fields.
    pub fn of_request(entry: &Entry, fields: Value) -> Self {
        Self { command: Some(entry.command.name.to_owned()), fields: Some(fields), ..Self::default() }
    }

    /// Whether it is the host's, and no reply or notice.
    pub fn is_request(&self) -> bool {
        match self.direction {
            Some(side) => side == Side::Request,
            None => self.ok.is_none() && self.status.is_none(),
        }
    }

    /// Which of `models` the line names.
    pub fn named_model(&self, models: &[Model]) -> Result<Option<Model>, String> {
        let Some(name) = &self.reader else { return Ok(None) };
        let named = models.iter().copied().find(|model| model.is_named(name));
        named.map(Some).ok_or_else(|| format!("`reader`: no reader is named `{name}`"))
    }

    /// The reader that the line names, or the one that was chosen, or the only one that has the command.
    pub fn model(&self, models: &[Model], chosen: Option<Model>) -> Result<Model, String> {
        if let Some(model) = self.named_model(models)?.or(chosen) {
            return Ok(model);
        }
        let name = self.command.as_deref().unwrap_or_default();
        let mut owners = models.to_vec();
        if owners.len() > 1 {
            owners.retain(|model| model.catalogue().by_name(name).is_some());
        }
        match owners[..] {
            [model] => Ok(model),
            _ => Err("the line has no `reader`; add one, or give --reader".to_owned()),
        }
    }

    /// `None` if the line names no command, as the reply to an unknown request may.
    pub fn subject<R: Reader>(&self) -> Result<Option<Subject>, String> {
        let is_notice = self.direction == Some(Side::Notice);
        let Some(name) = &self.command else {
            let Some(opcode) = self.opcode else { return Ok(None) };
            return match (self.category, R::FRAME.has_category()) {
                (None, true) => Err("`opcode` needs a `category`".to_owned()),
                (Some(_), false) => Err(format!("`category`: the {}'s commands have none", R::TITLE)),
                (category, _) => Ok(Some(Self::subject_by_id::<R>(CommandId { category, opcode }, is_notice))),
            };
        };
        let entry = if is_notice { R::catalogue().notice(name) } else { R::catalogue().by_name(name) };
        let noun = if is_notice { "notice" } else { "command" };
        let command = entry.ok_or_else(|| format!("the {} has no {noun} `{name}`", R::TITLE))?.command;
        let has_other_opcode = self.opcode.is_some_and(|opcode| opcode != command.id.opcode);
        let has_other_category = self.category.is_some() && self.category != command.id.category;
        if has_other_opcode || has_other_category {
            return Err(format!("`opcode` and `category` are not those of `{name}`; correct them or leave them out"));
        }
        Ok(Some(command.into()))
    }

    /// An id stands for a command only if no other has it.
    fn subject_by_id<R: Reader>(id: CommandId, is_notice: bool) -> Subject {
        let owners: Vec<_> = R::COMMANDS.iter().copied().filter(|command| command.id == id).collect();
        match owners[..] {
            [command] if !is_notice => command.into(),
            _ => Subject { id, command: None },
        }
    }

    fn fields<T>(&self, read: impl FnOnce(&Value) -> serde_json::Result<T>) -> Result<T, String> {
        read(self.fields.as_ref().unwrap_or(&json!({}))).map_err(|error| match &self.command {
            Some(command) => format!("{command}: {error}"),
            None => format!("`fields`: {error}"),
        })
    }

    /// The fields as a request, a response or a notice of this command.
    fn message<'a, T: DeserializeFields<'a>>(&self, command: &Command, arena: &mut Arena<'a>) -> Result<T, String> {
        self.fields(|fields| T::deserialize_fields_of(command, fields, arena))
    }

    /// The payload of a message whose layout is not known.
    fn data(&self) -> Result<Vec<u8>, String> {
        let RawData { data } = self.fields(|fields| RawData::deserialize(fields))?;
        Hex::parse(&data).collect::<Result<_, _>>().map_err(|fault| format!("`data`: {fault}"))
    }

    /// The request that it describes.
    pub fn request<'a, R: Reader>(&self, arena: &mut Arena<'a>) -> Result<R::AnyRequest<'a>, String> {
        match self.subject::<R>()?.ok_or(NO_COMMAND)? {
            Subject { command: Some(command), .. } => self.message(command, arena),
            Subject { id, command: None } => {
                self.fields(|fields| DeserializeFields::deserialize_fields(id, fields, arena))
            }
        }
    }

    /// Builds the frame. `usual` has what the line does not say.
    pub fn encode<'s, R: Reader>(&self, usual: Envelope<R>, scratch: &'s mut Scratch) -> Result<Frame<'s, R>, String> {
        let envelope = self.envelope(usual)?;
        scratch.grow::<R>();
        let mut arena = Arena::new(&mut scratch.fields);
        let bytes = if self.is_request() {
            let request = self.request::<R>(&mut arena)?;
            envelope.encode_request(&request, &mut scratch.frame).map_err(|error| error.to_string())?
        } else {
            self.encode_reply(envelope, &mut arena, &mut scratch.frame)?
        };
        Frame::parse_in(bytes, &mut scratch.decoded).map_err(|error| error.to_string())
    }

    fn envelope<R: Reader>(&self, usual: Envelope<R>) -> Result<Envelope<R>, String> {
        let address = self.address.unwrap_or(usual.wide_address());
        if address > u8::MAX.into() && !R::FRAME.has_wide_address() {
            return Err(format!("`address`: invalid value {address}; the {}'s go up to 255", R::TITLE));
        }
        let silent = self.silent.unwrap_or(usual.silent);
        if silent && !R::FRAME.can_be_silent() {
            return Err(format!("the {} has no silent requests", R::TITLE));
        }
        let markers = self.markers.as_deref().map_or(Ok(usual.markers), markers_named::<R>)?;
        let sequence = self.sequence.unwrap_or(usual.sequence);
        Ok(usual.with_wide_address(address).with_sequence(sequence).with_silent(silent).with_markers(markers))
    }

    /// Encodes a reply or a notice.
    fn encode_reply<'b, R: Reader>(
        &self,
        envelope: Envelope<R>,
        arena: &mut Arena<'_>,
        buffer: &'b mut [u8],
    ) -> Result<&'b [u8], String> {
        let subject = self.subject::<R>()?;
        let id = subject.map(|subject| subject.id);
        let command = subject.and_then(|subject| subject.command);
        let is_notice = self.direction == Some(Side::Notice);
        let (status, is_failure) = self.outcome::<R>(command)?;

        let encoded = if is_failure && !is_notice {
            let failure = self.fields(|fields| Failure::<R>::deserialize_fields(status, id, fields, arena))?;
            failure.encode_frame(id, envelope, buffer)
        } else if let Some(command) = command {
            envelope.encode_response_with_status(&self.message(command, arena)?, status, buffer)
        } else {
            let data = self.data()?;
            let reply = RawReply::new(envelope, id, status, &data);
            let reply = if is_notice { reply.into_notice() } else { reply };
            reply.encode_frame(buffer)
        };
        // Some readers fail with an opcode of their own, and so such a failure needs no command.
        if id.is_none() && R::FRAME.reply_names_command() && encoded.ok().is_none_or(names_command::<R>) {
            return Err(NO_COMMAND.to_owned());
        }
        encoded.map_err(|error| error.to_string())
    }

    /// The status of a reply, and whether that reply is a failure.
    fn outcome<R: Reader>(&self, command: Option<&Command>) -> Result<(R::Status, bool), String> {
        let Some(value) = &self.status else {
            return if self.ok == Some(false) { Err(NO_FAILURE.to_owned()) } else { Ok((R::success(command), false)) };
        };
        let status = status::<R>(value).map_err(|fault| format!("`status`: {fault}"))?;
        let means_success = R::is_success(command, status);
        match self.ok {
            Some(true) if !means_success => Err("`ok` is true, but `status` is a failure".to_owned()),
            // A reader that wraps its failures can wrap any code.
            Some(false) if means_success && R::WRAPPER.is_none() => Err(NO_FAILURE.to_owned()),
            Some(ok) => Ok((status, !ok)),
            None => Ok((status, !means_success)),
        }
    }
}

fn names_command<R: Reader>(reply: &[u8]) -> bool {
    let mut decoded = vec![0; reply.len()];
    let Ok(frame) = Frame::<R>::parse_in(reply, &mut decoded) else { return false };
    frame.reply().is_ok_and(|reply| reply.id.is_some())
}

fn markers_named<R: Reader>(name: &str) -> Result<R::Markers, String> {
    R::Markers::from_name(name).ok_or_else(|| {
        let known: Vec<_> = R::Markers::ALL.iter().filter_map(|markers| markers.name()).collect();
        format!("the {} has no markers named `{name}`; it has {}", R::TITLE, known.join(", ").replace('_', "-"))
    })
}

const NO_FAILURE: &str = "`ok` is false, so `status` must name a failure";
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
        _ => {
            let code = u16::deserialize(value).ok().filter(|&code| R::status_code(R::status_from_code(code)) == code);
            code.map(R::status_from_code).ok_or_else(|| format!("expected a name or a code of the {}", R::TITLE))
        }
    }
}
