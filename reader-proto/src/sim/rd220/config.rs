//! The RD220's own settings.

use super::{Device, Outcome, Radio, listed, respond, unknown_command};
use crate::rd220::config::*;
use crate::rd220::{AnyRequest, Rd220, Status};
use crate::sim::device::{self, Firmware, Hardware};

/// The manual covers firmware 0107, and does not say how that is encoded.
const VERSION: [u8; 4] = *b"0107";

/// The manual prints this for both kinds of reset. Here it is the worse one.
const ERASE_SETTINGS: u8 = 0xFF;

#[derive(Clone, Copy, Default)]
pub(super) struct Keypad {
    mode: u8,
    card_type: u8,
    scan_time: u8,
    same_card_time: u8,
    key_time: u8,
    send_type: [u8; 3],
}

pub(super) fn handle(device: &mut Device, hardware: &mut Hardware, request: AnyRequest<'_>) -> Outcome {
    match request {
        AnyRequest::ConfigGetDeviceId(_) => respond(GetDeviceIdResponse { device_id: hardware.address }),
        AnyRequest::ConfigSetDeviceId(request) => {
            hardware.address = request.device_id;
            respond(SetDeviceIdResponse)
        }
        AnyRequest::ConfigGetLastResponse(_) => last_response(device),
        AnyRequest::ConfigEcho(request) => respond(EchoResponse { data: request.data }),
        AnyRequest::ConfigGetVersion(_) => respond(GetVersionResponse { version: VERSION }),
        AnyRequest::ConfigBeep(_) => respond(BeepResponse),
        AnyRequest::ConfigLed(_) => respond(LedResponse),
        AnyRequest::ConfigBlink(_) => respond(BlinkResponse),
        AnyRequest::ConfigResetChip(_) => {
            device.radio = Radio::default();
            hardware.field.cycle_power();
            respond(ResetChipResponse)
        }
        AnyRequest::ConfigResetDevice(request) => {
            if request.option == ERASE_SETTINGS {
                device.keypad = Keypad::default();
                hardware.address = 0;
            }
            device.restart();
            hardware.field.cycle_power();
            respond(ResetDeviceResponse)
        }
        AnyRequest::ConfigFieldOn(_) => {
            hardware.field.set_power(true);
            respond(FieldOnResponse)
        }
        AnyRequest::ConfigFieldOff(_) => {
            hardware.field.set_power(false);
            device.radio.authenticated = false;
            respond(FieldOffResponse)
        }
        AnyRequest::ConfigSetTimeout(request) => listed(request.timeout).and(respond(SetTimeoutResponse)),
        _ => device.keypad.handle(request),
    }
}

fn last_response(device: &Device) -> Outcome {
    let Some((id, outcome)) = &device.last else {
        return respond(GetLastResponseResponse { category: 0, opcode: 0, status: Status::from(0), data: &[] });
    };
    let (status, data) = match outcome {
        Ok(payload) => (Status::Ok, payload.clone()),
        Err(failure) => (failure.status, device::payload::<Rd220>(failure).unwrap_or_default()),
    };
    respond(GetLastResponseResponse { category: id.category.unwrap_or(0), opcode: id.opcode, status, data: &data })
}

impl Keypad {
    fn handle(&mut self, request: AnyRequest<'_>) -> Outcome {
        match request {
            AnyRequest::ConfigGetKeypadMode(_) => respond(GetKeypadModeResponse { mode: self.mode }),
            AnyRequest::ConfigSetKeypadMode(request) => {
                self.mode = request.mode;
                respond(SetKeypadModeResponse)
            }
            AnyRequest::ConfigGetKeypadCardType(_) => respond(GetKeypadCardTypeResponse { card_type: self.card_type }),
            AnyRequest::ConfigSetKeypadCardType(request) => {
                self.card_type = request.card_type;
                respond(SetKeypadCardTypeResponse)
            }
            AnyRequest::ConfigGetKeypadScanTime(_) => respond(GetKeypadScanTimeResponse { time: self.scan_time }),
            AnyRequest::ConfigSetKeypadScanTime(request) => {
                self.scan_time = request.time;
                respond(SetKeypadScanTimeResponse)
            }
            AnyRequest::ConfigGetKeypadSameCardTime(_) => {
                respond(GetKeypadSameCardTimeResponse { time: self.same_card_time })
            }
            AnyRequest::ConfigSetKeypadSameCardTime(request) => {
                self.same_card_time = request.time;
                respond(SetKeypadSameCardTimeResponse)
            }
            AnyRequest::ConfigGetKeypadKeyTime(_) => respond(GetKeypadKeyTimeResponse { time: self.key_time }),
            AnyRequest::ConfigSetKeypadKeyTime(request) => {
                self.key_time = request.time;
                respond(SetKeypadKeyTimeResponse)
            }
            AnyRequest::ConfigGetKeypadSendType(_) => {
                let [format, reverse, add] = self.send_type;
                respond(GetKeypadSendTypeResponse { format, reverse, add })
            }
            AnyRequest::ConfigSetKeypadSendType(request) => {
                self.send_type = [request.format, request.reverse, request.add];
                respond(SetKeypadSendTypeResponse)
            }
            _ => unknown_command(),
        }
    }
}
