//! The RD220's MIFARE Classic commands.

use super::iso14443a::{wakes_all, winning_bit};
use super::{Device, Outcome, Radio, Refusal, listed, refusal, refuse, respond, unknown_command};
use crate::common::{Key, ShortUid};
use crate::rd220::mifare::*;
use crate::rd220::{AnyRequest, Detail, Status};
use crate::sim::air::{Field, Heard, Step};
use crate::sim::card::classic::{DECREMENT, INCREMENT, RESTORE};
use crate::sim::device::Hardware;

struct Session<'a> {
    radio: &'a mut Radio,
    field: &'a mut Field,
}

pub(super) fn handle(device: &mut Device, hardware: &mut Hardware, request: AnyRequest<'_>) -> Outcome {
    let mut session = Session { radio: &mut device.radio, field: &mut hardware.field };
    let at_access = |refusal: Refusal| refusal.with_detail(Detail::AccessLocation(AccessStep::ReadOrWrite));
    match request {
        AnyRequest::MifareLoadKey(request) => {
            session.radio.key = Some(request.key);
            respond(LoadKeyResponse)
        }
        AnyRequest::MifareLoadStoredKey(_) => {
            // No command writes the EEPROM, so it holds the factory key throughout.
            session.radio.key = Some(Key::default());
            respond(LoadStoredKeyResponse)
        }
        AnyRequest::MifareAuthenticate(request) => session.authenticate(request).and(respond(AuthenticateResponse)),
        AnyRequest::MifareReadBlock(it) => {
            respond(ReadBlockResponse { data: session.run(|f| f.classic_read(it.block))? })
        }
        AnyRequest::MifareWriteBlock(it) => {
            session.run(|field| field.classic_write(it.block, it.data)).and(respond(WriteBlockResponse))
        }
        AnyRequest::MifareIncrement(it) => {
            session.calculate(INCREMENT, it.block, it.amount).and(respond(IncrementResponse))
        }
        AnyRequest::MifareDecrement(it) => {
            session.calculate(DECREMENT, it.block, it.amount).and(respond(DecrementResponse))
        }
        AnyRequest::MifareRestore(it) => session.calculate(RESTORE, it.block, 0).and(respond(RestoreResponse)),
        AnyRequest::MifareTransfer(it) => session.transfer(it.destination).and(respond(TransferResponse)),
        AnyRequest::MifareOpen(request) => respond(OpenResponse { uid: session.open(request)? }),
        AnyRequest::MifareOpenAndRead(OpenAndReadRequest { wake, collision_bit, key_type, key, block }) => {
            let uid = session.open(OpenRequest { wake, collision_bit, key_type, key, block })?;
            respond(OpenAndReadResponse {
                uid,
                data: session.run(|field| field.classic_read(block)).map_err(at_access)?,
            })
        }
        AnyRequest::MifareOpenAndWrite(OpenAndWriteRequest { wake, collision_bit, key_type, key, block, data }) => {
            let uid = session.open(OpenRequest { wake, collision_bit, key_type, key, block })?;
            session.run(|field| field.classic_write(block, data)).map_err(at_access)?;
            respond(OpenAndWriteResponse { uid })
        }
        AnyRequest::MifareIncrementAndTransfer(it) => {
            session.change(INCREMENT, it.block, it.amount, it.destination).and(respond(IncrementAndTransferResponse))
        }
        AnyRequest::MifareDecrementAndTransfer(it) => {
            session.change(DECREMENT, it.block, it.amount, it.destination).and(respond(DecrementAndTransferResponse))
        }
        AnyRequest::MifareRestoreAndTransfer(it) => {
            session.change(RESTORE, it.block, 0, it.destination).and(respond(RestoreAndTransferResponse))
        }
        _ => unknown_command(),
    }
}

impl Session<'_> {
    fn authenticate(
        &mut self,
        AuthenticateRequest { key_type, block, uid }: AuthenticateRequest,
    ) -> Result<(), Refusal> {
        let key_type = listed(key_type)?;
        let Some(key) = self.radio.key else { return refuse(Status::AuthenticationFailed) };
        let heard = self.field.classic_authenticate((key_type, key), block, uid);
        self.radio.authenticated = heard.is_ok();
        heard.map_err(refusal)
    }

    fn open(&mut self, request: OpenRequest) -> Result<ShortUid, Refusal> {
        let search = (wakes_all(request.wake)?, winning_bit(request.collision_bit)?);
        let opened = self.field.classic_open(search, (listed(request.key_type)?, request.key), request.block);
        (self.radio.key, self.radio.authenticated) = (Some(request.key), opened.is_ok());
        opened.map_err(|(step, error)| {
            refusal(error).with_detail(Detail::AccessLocation(match step {
                Step::Request => AccessStep::Request,
                Step::Anticollision => AccessStep::Anticollision,
                Step::Select => AccessStep::Select,
                Step::Authenticate => AccessStep::Authenticate,
            }))
        })
    }

    fn change(&mut self, command: u8, block: u8, amount: i32, destination: u8) -> Result<(), Refusal> {
        let at = |step| move |refusal: Refusal| refusal.with_detail(Detail::ValueLocation(step));
        self.calculate(command, block, amount).map_err(at(ValueStep::Operation))?;
        self.transfer(destination).map_err(at(ValueStep::Transfer))
    }

    fn calculate(&mut self, command: u8, block: u8, amount: i32) -> Result<(), Refusal> {
        self.run(|field| field.classic_calculate(command, block, amount))
    }

    fn transfer(&mut self, destination: u8) -> Result<(), Refusal> {
        self.run(|field| field.classic_transfer(destination))
    }

    /// Does something that needs an open sector. A failure closes it.
    fn run<T>(&mut self, operation: impl FnOnce(&mut Field) -> Heard<T>) -> Result<T, Refusal> {
        if !self.radio.authenticated {
            return refuse(Status::NotAuthenticated);
        }
        let heard = operation(self.field);
        self.radio.authenticated = heard.is_ok();
        heard.map_err(refusal)
    }
}
