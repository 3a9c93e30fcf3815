//! The RD220's continuous mode and automatic UID reading.

use core::time::Duration;
use std::vec::Vec;

use super::{Device, Outcome, refusal, respond, unknown_command};
use crate::rd220::polling::*;
use crate::rd220::{AnyRequest, Rd220};
use crate::sim::air::AirError;
use crate::sim::device::Hardware;
use crate::wire::{CommandId, Envelope, RawRequest};

pub(super) struct Polling {
    pub(super) mode: Mode,
    delay_ms: u16,
}

#[derive(Clone)]
pub(super) enum Mode {
    Off,
    /// The next command will be repeated.
    Armed,
    Repeating(Repeated),
}

#[derive(Clone)]
pub(super) struct Repeated {
    pub(super) envelope: Envelope<Rd220>,
    pub(super) id: CommandId,
    pub(super) payload: Vec<u8>,
}

impl Default for Polling {
    fn default() -> Self {
        Self { mode: Mode::Off, delay_ms: 50 }
    }
}

impl Polling {
    pub(super) fn period(&self) -> Option<Duration> {
        // Even with no pause, a command takes some time.
        matches!(self.mode, Mode::Repeating(_)).then(|| Duration::from_millis(self.delay_ms.max(1).into()))
    }

    /// Starts to repeat a request that has just been carried out, if it is one to repeat.
    pub(super) fn observe(&mut self, raw: RawRequest<'_, Rd220>, request: Option<AnyRequest<'_>>) {
        let repeats = match request {
            Some(AnyRequest::PollingAutoReadUid(_)) => true,
            Some(
                AnyRequest::PollingStartContinuous(_) | AnyRequest::PollingSetDelay(_) | AnyRequest::PollingGetDelay(_),
            )
            | Some(AnyRequest::Unknown(_))
            | None => false,
            Some(_) => matches!(self.mode, Mode::Armed),
        };
        if repeats {
            self.mode = Mode::Repeating(Repeated { envelope: raw.envelope, id: raw.id, payload: raw.payload.to_vec() });
        }
    }
}

pub(super) fn handle(device: &mut Device, hardware: &mut Hardware, request: AnyRequest<'_>) -> Outcome {
    let polling = &mut device.polling;
    match request {
        AnyRequest::PollingAutoReadUid(AutoReadUidRequest { card_type }) => {
            device.radio.authenticated = false;
            let uid = hardware.field.any_identifier().ok_or(refusal(AirError::Silence))?;
            respond(AutoReadUidResponse { card_type, uid: &uid })
        }
        AnyRequest::PollingStartContinuous(_) => {
            polling.mode = Mode::Armed;
            respond(StartContinuousResponse)
        }
        AnyRequest::PollingStopContinuous(_) => {
            polling.mode = Mode::Off;
            respond(StopContinuousResponse)
        }
        AnyRequest::PollingSetDelay(request) => {
            polling.delay_ms = request.delay;
            respond(SetDelayResponse)
        }
        AnyRequest::PollingGetDelay(_) => respond(GetDelayResponse { delay: polling.delay_ms }),
        _ => unknown_command(),
    }
}
