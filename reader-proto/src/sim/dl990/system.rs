//! The DL990's own settings.

use super::{Outcome, respond, unknown_command};
use crate::dl990::AnyRequest;
use crate::dl990::system::*;
use crate::sim::device::Hardware;

const VERSION: &str = "RDM810";

pub(super) struct Settings {
    serial_number: SerialNumber,
    user_areas: [[u8; 120]; 4],
}

impl Default for Settings {
    fn default() -> Self {
        Self { serial_number: SerialNumber::new([2, 3, 2, 3, 2, 3, 2, 3]), user_areas: [[0; 120]; 4] }
    }
}

impl Settings {
    pub(super) fn handle(&mut self, hardware: &mut Hardware, request: AnyRequest<'_>) -> Outcome {
        match request {
            AnyRequest::SystemSetAddress(request) => {
                hardware.address = request.new_address;
                respond(SetAddressResponse { address: hardware.address })
            }
            AnyRequest::SystemSetBaudRate(request) => {
                hardware.baud = request.baud();
                let rate = if let BaudRate::Unknown(_) = request.rate { BaudRate::Baud9600 } else { request.rate };
                respond(SetBaudRateResponse { rate })
            }
            AnyRequest::SystemSetSerialNumber(request) => {
                self.serial_number = request.serial_number;
                respond(SetSerialNumberResponse)
            }
            AnyRequest::SystemGetSerialNumber(_) => {
                respond(GetSerialNumberResponse { address: hardware.address, serial_number: self.serial_number })
            }
            AnyRequest::SystemSetUserData(request) => {
                self.user_data(request.area, request.data.len())?.copy_from_slice(request.data);
                respond(SetUserDataResponse)
            }
            AnyRequest::SystemGetUserData(request) => {
                respond(GetUserDataResponse { data: self.user_data(request.area, request.length.into())? })
            }
            AnyRequest::SystemGetVersion(_) => respond(GetVersionResponse { version: VERSION.into() }),
            AnyRequest::SystemBlinkLed1(_) => respond(BlinkLed1Response),
            AnyRequest::SystemBlinkLed2(_) => respond(BlinkLed2Response),
            AnyRequest::SystemBeep(_) => respond(BeepResponse),
            _ => unknown_command(),
        }
    }

    fn user_data(&mut self, area: u8, length: usize) -> Result<&mut [u8], super::Dl990Failure> {
        let data = self.user_areas.get_mut(usize::from(area)).and_then(|area| area.get_mut(..length));
        data.map_or_else(super::bad_parameter, Ok)
    }
}
