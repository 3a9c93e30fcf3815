//! The RD220.

mod config;
mod felica;
mod iso14443a;
mod iso14443b;
mod iso15693;
mod mifare;
mod mifare_plus;
mod polling;

use core::time::Duration;
use std::{boxed::Box, vec::Vec};

use self::polling::Mode;
use super::air::AirError;
use super::device::{self, Firmware, Hardware, HasFirmware};
use crate::common::{Key, SlotCount};
use crate::rd220::{AnyRequest, BitRate, Detail, Rd220, Speed, Status, Timeout};
use crate::wire::{CommandId, Envelope, Failure, FrameError, Named, RawRequest, Reader, Response};

type Rd220Failure = Failure<'static, Rd220>;
type Outcome = device::Outcome<Rd220>;
type Handler = fn(&mut Device, &mut Hardware, AnyRequest<'_>) -> Outcome;

const GROUPS: [Handler; 8] = [
    config::handle,
    polling::handle,
    iso14443a::handle,
    mifare::handle,
    mifare_plus::handle,
    iso14443b::handle,
    iso15693::handle,
    felica::handle,
];

const SLOWEST: Speed = Speed { from_card: BitRate::Kbps106, to_card: BitRate::Kbps106 };

impl HasFirmware for Rd220 {
    fn firmware() -> Box<dyn Firmware<Self>> {
        Box::<Device>::default()
    }
}

#[derive(Default)]
struct Device {
    /// The only settings here that outlast a restart.
    keypad: config::Keypad,
    radio: Radio,
    polling: polling::Polling,
    last: Option<(CommandId, Outcome)>,
}

/// The state of the radio chip.
#[derive(Default)]
struct Radio {
    // `None` stands for the rate that a technology starts at.
    type_a_speed: Option<Speed>,
    type_b_speed: Option<Speed>,
    tag_speed: Option<crate::rd220::iso15693::TagSpeed>,
    key: Option<Key>,
    /// Whether the MIFARE cipher is running.
    authenticated: bool,
}

impl Firmware<Rd220> for Device {
    fn execute(&mut self, hardware: &mut Hardware, request: RawRequest<'_, Rd220>) -> Option<Vec<u8>> {
        let decoded = device::checked(&request);
        let outcome = self.dispatch(hardware, request.id, decoded);
        self.polling.observe(request, decoded);
        if !matches!(decoded, Some(AnyRequest::ConfigGetLastResponse(_))) {
            self.last = Some((request.id, outcome.clone()));
        }
        reply(request.envelope, request.id, &outcome)
    }

    fn complain(&self, hardware: &Hardware, start: &[u8], cause: FrameError) -> Option<Vec<u8>> {
        let status = match cause {
            FrameError::BadChecksum { .. } => Status::BadChecksum,
            FrameError::BadLength { found, max, .. } if found > max => Status::ReceiveBufferFull,
            _ => Status::IncompleteFrame,
        };
        // No decoder reads a damaged frame, so its header is taken as it lies, with zeros for what is missing.
        let [_, _, _, sequence, address, category, opcode] = core::array::from_fn(|i| start.get(i).map_or(0, |b| *b));
        if address != 0 && address != hardware.address {
            return None;
        }
        let envelope = Envelope::default().with_address(address).with_sequence(sequence);
        reply(envelope, CommandId { category: Some(category), opcode }, &refuse(status))
    }

    fn period(&self) -> Option<Duration> {
        self.polling.period()
    }

    fn repeat(&mut self, hardware: &mut Hardware) -> Option<Vec<u8>> {
        let Mode::Repeating(repeated) = self.polling.mode.clone() else { return None };
        let request = RawRequest::new(repeated.envelope, repeated.id, &repeated.payload);
        let decoded = device::checked(&request);
        let outcome = self.dispatch(hardware, request.id, decoded);
        if outcome.is_err() && matches!(decoded, Some(AnyRequest::PollingAutoReadUid(_))) {
            return None;
        }
        self.last = Some((request.id, outcome.clone()));
        reply(request.envelope, request.id, &outcome)
    }

    fn restart(&mut self) {
        *self = Self { keypad: self.keypad, ..Self::default() };
    }
}

impl Device {
    fn dispatch(&mut self, hardware: &mut Hardware, id: CommandId, request: Option<AnyRequest<'_>>) -> Outcome {
        if !Rd220::COMMANDS.iter().any(|command| command.id.category == id.category) {
            return refuse(Status::UnknownCategory);
        }
        let Some(request) = request else { return refuse(Status::BadParameter) };
        let mut outcomes = GROUPS.iter().map(|handle| handle(self, hardware, request));
        outcomes.find(|outcome| *outcome != unknown_command()).unwrap_or_else(unknown_command)
    }
}

/// The reply carries the request's address, so one to a broadcast comes from address 0.
fn reply(envelope: Envelope<Rd220>, id: CommandId, outcome: &Outcome) -> Option<Vec<u8>> {
    if envelope.silent {
        return None;
    }
    device::reply_frame(envelope, id, outcome)
        .or_else(|| device::reply_frame(envelope, id, &refuse(Status::BufferOverflow)))
}

fn respond(response: impl Response<Reader = Rd220>) -> Outcome {
    device::payload::<Rd220>(&response).map_or_else(|| refuse(Status::BufferOverflow), Ok)
}

fn refuse<T>(status: Status) -> Result<T, Rd220Failure> {
    Err(Failure::new(status))
}

fn unknown_command() -> Outcome {
    refuse(Status::UnknownCommand)
}

fn refusal(error: AirError) -> Rd220Failure {
    match error {
        AirError::Silence => Failure::new(Status::NoResponse),
        AirError::Collision => Failure::new(Status::Collision),
        AirError::WrongKey => Failure::new(Status::AuthenticationFailed),
        AirError::Refused => Failure::new(Status::MifareRefused),
        AirError::Invalid => Failure::new(Status::InvalidResponse),
        AirError::Tag(code) => Failure::new(Status::Iso15693Refused).with_detail(Detail::CardError(code.into())),
    }
}

/// In ISO 14443 B and FeliCa, a collision shows only as a damaged answer.
fn refusal_without_collisions(error: AirError) -> Rd220Failure {
    if error == AirError::Collision { Failure::new(Status::CrcError) } else { refusal(error) }
}

/// The value, if the manual lists it.
fn listed<T: Named>(value: T) -> Result<T, Rd220Failure> {
    if value.name().is_some() { Ok(value) } else { refuse(Status::BadParameter) }
}

fn listed_speed(speed: Speed) -> Result<Speed, Rd220Failure> {
    listed(speed.from_card).and(listed(speed.to_card)).and(Ok(speed))
}

/// The bytes to send to a card. Cards answer at once, so the timeout is only checked.
fn to_card(timeout: Timeout, data: &[u8]) -> Result<&[u8], Rd220Failure> {
    listed(timeout).and(Ok(data))
}

fn slot_count(slots: SlotCount) -> Result<u8, Rd220Failure> {
    listed(slots).map(|slots| 1 << u8::from(slots))
}
