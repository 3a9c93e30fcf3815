//! The RD220's MIFARE Classic commands.

use super::iso14443a::{wakes_all, winning_bit};
use super::{Device, Outcome, Radio, Rd220Failure, listed, refusal, refuse, respond, unknown_command};
use crate::common::{Key, ShortUid};
use crate::rd220::mifare::*;
use crate::rd220::{AnyRequest, Detail, Status};
use crate::sim::air::{Field, Heard, OpeningStep};
use crate::sim::card::classic::{DECREMENT, INCREMENT, RESTORE};
use crate::sim::device::Hardware;

struct ClassicCommands<'a> {
    radio: &'a mut Radio,
    field: &'a mut Field,
}

pub(super) fn handle(device: &mut Device, hardware: &mut Hardware, request: AnyRequest<'_>) -> Outcome {
    let mut classic = ClassicCommands { radio: &mut device.radio, field: &mut hardware.field };
    let at_access = |refusal: Rd220Failure| refusal.with_detail(Detail::AccessLocation(AccessStep::ReadOrWrite));
    match request {
        AnyRequest::MifareLoadKey(request) => {
            classic.radio.key = Some(request.key);
            respond(LoadKeyResponse)
        }
        AnyRequest::MifareLoadStoredKey(_) => {
            // No command writes the EEPROM, so it holds the factory key throughout.
            classic.radio.key = Some(Key::default());
            respond(LoadStoredKeyResponse)
        }
        AnyRequest::MifareAuthenticate(request) => classic.authenticate(request).and(respond(AuthenticateResponse)),
        AnyRequest::MifareReadBlock(it) => {
            respond(ReadBlockResponse { data: classic.run(|field| field.classic_read(it.block))? })
        }
        AnyRequest::MifareWriteBlock(it) => {
            classic.run(|field| field.classic_write(it.block, it.data)).and(respond(WriteBlockResponse))
        }
        AnyRequest::MifareIncrement(it) => {
            classic.calculate(INCREMENT, it.block, it.amount).and(respond(IncrementResponse))
        }
        AnyRequest::MifareDecrement(it) => {
            classic.calculate(DECREMENT, it.block, it.amount).and(respond(DecrementResponse))
        }
        AnyRequest::MifareRestore(it) => classic.calculate(RESTORE, it.block, 0).and(respond(RestoreResponse)),
        AnyRequest::MifareTransfer(it) => classic.transfer(it.destination).and(respond(TransferResponse)),
        AnyRequest::MifareOpen(request) => respond(OpenResponse { uid: classic.open(request)? }),
        AnyRequest::MifareOpenAndRead(OpenAndReadRequest { wake, collision_bit, key_type, key, block }) => {
            let uid = classic.open(OpenRequest { wake, collision_bit, key_type, key, block })?;
            respond(OpenAndReadResponse {
                uid,
                data: classic.run(|field| field.classic_read(block)).map_err(at_access)?,
            })
        }
        AnyRequest::MifareOpenAndWrite(OpenAndWriteRequest { wake, collision_bit, key_type, key, block, data }) => {
            let uid = classic.open(OpenRequest { wake, collision_bit, key_type, key, block })?;
            classic.run(|field| field.classic_write(block, data)).map_err(at_access)?;
            respond(OpenAndWriteResponse { uid })
        }
        AnyRequest::MifareIncrementAndTransfer(it) => {
            classic.change(INCREMENT, it.block, it.amount, it.destination).and(respond(IncrementAndTransferResponse))
        }
        AnyRequest::MifareDecrementAndTransfer(it) => {
            classic.change(DECREMENT, it.block, it.amount, it.destination).and(respond(DecrementAndTransferResponse))
        }
        AnyRequest::MifareRestoreAndTransfer(it) => {
            classic.change(RESTORE, it.block, 0, it.destination).and(respond(RestoreAndTransferResponse))
        }
        _ => unknown_command(),
    }
}

impl ClassicCommands<'_> {
    fn authenticate(
        &mut self,
        AuthenticateRequest { key_type, block, uid }: AuthenticateRequest,
    ) -> Result<(), Rd220Failure> {
        let key_type = listed(key_type)?;
        let Some(key) = self.radio.key else { return refuse(Status::AuthenticationFailed) };
        let heard = self.field.classic_authenticate(key_type, key, block, uid);
        self.radio.authenticated = heard.is_ok();
        heard.map_err(refusal)
    }

    fn open(&mut self, request: OpenRequest) -> Result<ShortUid, Rd220Failure> {
        let wake = wakes_all(request.wake)?;
        let winning_bit = winning_bit(request.collision_bit)?;
        let key_type = listed(request.key_type)?;
        let opened = self.field.classic_open(wake, winning_bit, key_type, request.key, request.block);
        self.radio.key = Some(request.key);
        self.radio.authenticated = opened.is_ok();
        opened.map_err(|(step, error)| {
            refusal(error).with_detail(Detail::AccessLocation(match step {
                OpeningStep::Request => AccessStep::Request,
                OpeningStep::Anticollision => AccessStep::Anticollision,
                OpeningStep::Select => AccessStep::Select,
                OpeningStep::Authenticate => AccessStep::Authenticate,
            }))
        })
    }

    fn change(&mut self, command: u8, block: u8, amount: i32, destination: u8) -> Result<(), Rd220Failure> {
        let at = |step| move |refusal: Rd220Failure| refusal.with_detail(Detail::ValueLocation(step));
        self.calculate(command, block, amount).map_err(at(ValueStep::Operation))?;
        self.transfer(destination).map_err(at(ValueStep::Transfer))
    }

    fn calculate(&mut self, command: u8, block: u8, amount: i32) -> Result<(), Rd220Failure> {
        self.run(|field| field.classic_calculate(command, block, amount))
    }

    fn transfer(&mut self, destination: u8) -> Result<(), Rd220Failure> {
        self.run(|field| field.classic_transfer(destination))
    }

    /// Does something that needs an open sector. A failure closes it.
    fn run<T>(&mut self, operation: impl FnOnce(&mut Field) -> Heard<T>) -> Result<T, Rd220Failure> {
        if !self.radio.authenticated {
            return refuse(Status::NotAuthenticated);
        }
        let heard = operation(self.field);
        self.radio.authenticated = heard.is_ok();
        heard.map_err(refusal)
    }
}
