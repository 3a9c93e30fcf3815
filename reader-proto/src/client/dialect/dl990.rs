//! The DL990's replies name no request, so its probes are told apart by the size of their replies.

use super::{Change, Dialect, OwnRequest};
use crate::dl990::Dl990;
use crate::dl990::system::{
    BaudRate, GetSerialNumberRequest, GetSerialNumberResponse, GetUserDataRequest, GetUserDataResponse,
    SetAddressRequest, SetBaudRateRequest,
};
use crate::wire::{Envelope, RawReply, RawRequest};

/// How much user data a round asks for: always more than a serial number's reply holds. `None` asks for that number.
fn user_data_length(round: u8) -> Option<u8> {
    match round % 16 {
        0 => None,
        step => Some(16 + step),
    }
}

impl Dialect for Dl990 {
    fn probe(round: u8, envelope: Envelope<Self>) -> Option<OwnRequest> {
        match user_data_length(round) {
            None => OwnRequest::new(&GetSerialNumberRequest, envelope),
            Some(length) => OwnRequest::new(&GetUserDataRequest { area: 0, length }, envelope),
        }
    }

    fn answers_probe(round: u8, reply: &RawReply<'_, Self>) -> bool {
        match user_data_length(round) {
            None => matches!(reply.decode(), Ok(Ok(GetSerialNumberResponse { .. }))),
            Some(length) => {
                matches!(reply.decode(), Ok(Ok(GetUserDataResponse { data })) if data.len() == usize::from(length))
            }
        }
    }

    fn change(request: &RawRequest<'_, Self>) -> Option<Change> {
        if let Ok(SetAddressRequest { new_address }) = request.decode() {
            return Some(Change::Address(new_address));
        }
        Some(Change::Baud(match request.decode::<SetBaudRateRequest>().ok()?.rate {
            BaudRate::Baud19200 => 19_200,
            BaudRate::Baud38400 => 38_400,
            BaudRate::Baud57600 => 57_600,
            BaudRate::Baud115200 => 115_200,
            BaudRate::Baud9600 | BaudRate::Unknown(_) => 9_600,
        }))
    }
}
