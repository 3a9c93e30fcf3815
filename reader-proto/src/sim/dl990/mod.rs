//! The DL990.

mod iso14443a;
mod iso14443b;
mod iso15693;
mod mifare;
mod system;

use std::{boxed::Box, vec::Vec};

use super::air::AirError;
use super::card::tag::error;
use super::device::{self, Firmware, Hardware, HasFirmware};
use crate::dl990::{AnyRequest, CardsSeen, Dl990, RequestMode, Status};
use crate::wire::{Failure, RawRequest, Response};

type Dl990Failure = Failure<'static, Dl990>;
type Outcome = device::Outcome<Dl990>;

impl HasFirmware for Dl990 {
    fn firmware() -> Box<dyn Firmware<Self>> {
        Box::<Device>::default()
    }
}

#[derive(Default)]
struct Device {
    settings: system::Settings,
    /// The ISO 14443-4 block number of the next APDU to a type B card.
    block_number: bool,
}

impl Firmware<Dl990> for Device {
    fn execute(&mut self, hardware: &mut Hardware, request: RawRequest<'_, Dl990>) -> Option<Vec<u8>> {
        // As in the manual, a change of address is confirmed from the old one.
        let envelope = request.envelope.with_address(hardware.address);
        let outcome = device::checked(&request).map_or_else(bad_parameter, |decoded| self.dispatch(hardware, decoded));
        device::reply_frame(envelope, request.id, &outcome)
            .or_else(|| device::reply_frame(envelope, request.id, &bad_parameter()))
    }
}

impl Device {
    fn dispatch(&mut self, hardware: &mut Hardware, request: AnyRequest<'_>) -> Outcome {
        // Each group has its turn at a request that those before it did not know.
        let field = &mut hardware.field;
        let mut outcome = iso14443a::handle(field, request);
        if is_unknown(&outcome) {
            outcome = mifare::handle(field, request);
        }
        if is_unknown(&outcome) {
            outcome = iso14443b::handle(field, &mut self.block_number, request);
        }
        if is_unknown(&outcome) {
            outcome = iso15693::handle(field, request);
        }
        if is_unknown(&outcome) {
            outcome = self.settings.handle(hardware, request);
        }
        outcome
    }
}

fn is_unknown(outcome: &Outcome) -> bool {
    matches!(outcome, Err(failure) if failure.status == Status::UnknownCommand)
}

fn respond(response: impl Response<Reader = Dl990>) -> Outcome {
    device::payload::<Dl990>(&response).map_or_else(bad_parameter, Ok)
}

fn unknown_command() -> Outcome {
    Err(Failure::new(Status::UnknownCommand))
}

fn bad_parameter<T>() -> Result<T, Dl990Failure> {
    Err(Failure::new(Status::BadParameter))
}

fn refusal(error: AirError) -> Dl990Failure {
    Failure::new(match error {
        AirError::Silence => Status::NoCard,
        AirError::WrongKey => Status::AuthenticationFailed,
        AirError::Collision | AirError::Refused | AirError::Invalid => Status::BadCardReply,
        AirError::Tag(error::NOT_SUPPORTED) => Status::CommandNotSupported,
        AirError::Tag(error::NOT_RECOGNISED) => Status::CommandNotRecognised,
        AirError::Tag(error::OPTION_NOT_SUPPORTED) => Status::OptionNotSupported,
        AirError::Tag(error::NO_SUCH_BLOCK) => Status::NoSuchBlock,
        AirError::Tag(error::ALREADY_LOCKED | error::LOCKED) => Status::Locked,
        AirError::Tag(_) => Status::OperationFailed,
    })
}

fn wakes_all(mode: RequestMode) -> Result<bool, Dl990Failure> {
    match mode {
        RequestMode::Idle => Ok(false),
        RequestMode::All => Ok(true),
        _ => bad_parameter(),
    }
}

fn cards_seen(several: bool) -> CardsSeen {
    if several { CardsSeen::Several } else { CardsSeen::One }
}

/// The manual does not say which card wins a collision.
const WINNING_BIT: bool = false;
