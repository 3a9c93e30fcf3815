//! NDEF on a Type 4 tag.
//!
//! Some tags refuse to read past the message's length. So that length is read by itself, and a new message is read back
//! only once it has its length.

use super::super::apdu::{self, Risk};
use super::super::backend::{Backend, JobResult};
use crate::card::iso_dep::{Session, Status};
use crate::card::ndef::Error;
use crate::card::ndef::encode::Encoder;
use crate::card::ndef::type4::{self, Application, File, UPDATE_HEADER_SIZE};
use crate::card::{Card, Cause};

const STATUS_SIZE: usize = 2;
/// The most data in a short APDU.
const LONGEST_DATA: usize = 255;

pub(super) async fn read<B: Backend>(reader: &mut B, card: &Card, buffer: &mut [u8]) -> JobResult<usize> {
    let mut tag = Tag::open(reader, card).await?;
    let size = tag.read_message(buffer).await;
    tag.close().await;
    size
}

pub(super) async fn write<B: Backend>(reader: &mut B, card: &Card, message: Encoder<'_>) -> JobResult<()> {
    let mut tag = Tag::open(reader, card).await?;
    let written = tag.write_message(message).await;
    tag.close().await;
    written
}

struct Tag<'r, B> {
    reader: &'r mut B,
    session: Session,
    /// The last response. A `SELECT` may return up to 256 bytes.
    response: [u8; 256 + STATUS_SIZE],
}

impl<'r, B: Backend> Tag<'r, B> {
    async fn open(reader: &'r mut B, card: &Card) -> JobResult<Self> {
        let session = apdu::open(reader, card).await?;
        Ok(Self { reader, session, response: [0; _] })
    }

    /// The job's result stands, whatever becomes of the card after it.
    async fn close(self) {
        let _ = apdu::close(self.reader, self.session).await;
    }

    async fn read_message(&mut self, buffer: &mut [u8]) -> JobResult<usize> {
        let file = self.select_ndef_file().await?;
        if !file.readable {
            return Err(Error::ReadProtected.into());
        }
        let length = self.read_exactly(0, file.length_size).await?;
        let size = file.message_size(length)?;
        let message = buffer.get_mut(..size).ok_or(Error::buffer_too_small(size))?;

        let mut slots = message.iter_mut();
        let mut offset = file.length_size;
        while slots.len() > 0 {
            let part = self.read_some(offset, self.read_size(&file, slots.len())).await?;
            for (byte, slot) in part.iter().zip(&mut slots) {
                *slot = *byte;
            }
            offset = offset.saturating_add(part.len());
        }
        Ok(size)
    }

    /// The length is zero from the first update until the last, so no cut leaves a mix of two messages.
    async fn write_message(&mut self, message: Encoder<'_>) -> JobResult<()> {
        let file = self.select_ndef_file().await?;
        let size = message.size();
        file.check_write(size)?;

        self.update(&file, file.length_bytes(0).chain(message.clone())).await?;
        if size > 0 {
            self.update(&file, file.length_bytes(size)).await?;
        }
        let file_size = file.length_size.saturating_add(size);
        if file.readable && !self.starts_with(&file, file.length_bytes(size).chain(message), file_size).await? {
            self.update(&file, file.length_bytes(0)).await?;
            return Err(Error::Mismatch.into());
        }
        Ok(())
    }

    /// Selects the application, and then the file that its container describes.
    async fn select_ndef_file(&mut self) -> JobResult<File> {
        let application = self.select_application().await?;
        self.ask(&application.select_file(type4::CONTAINER_FILE)).await?;

        let mut container = [0; type4::EXTENDED_CONTAINER_SIZE];
        let mut slots = container.iter_mut();
        let start = self.read_exactly(0, type4::CONTAINER_SIZE).await?;
        let is_extended = type4::is_extended(start);
        start.iter().zip(&mut slots).for_each(|(byte, slot)| *slot = *byte);
        if is_extended {
            let rest = self.read_exactly(type4::CONTAINER_SIZE, slots.len()).await?;
            rest.iter().zip(slots).for_each(|(byte, slot)| *slot = *byte);
        }

        let file = File::described_by(&container)?;
        self.ask(&application.select_file(file.id)).await?;
        Ok(file)
    }

    async fn select_application(&mut self) -> JobResult<Application> {
        for application in [Application::Current, Application::Version1] {
            match self.ask(application.select()).await {
                Ok(_) => return Ok(application),
                Err(Cause::Ndef(Error::Refused(_))) => {}
                Err(cause) => return Err(cause),
            }
        }
        Err(Error::NotFormatted.into())
    }

    /// Writes bytes from the start of the file.
    async fn update(&mut self, file: &File, mut bytes: impl Iterator<Item = u8>) -> JobResult<()> {
        let longest = self.session.longest_apdu().saturating_sub(UPDATE_HEADER_SIZE).min(file.longest_write.into());
        let mut command = [0; UPDATE_HEADER_SIZE + LONGEST_DATA];
        let mut offset = 0;
        loop {
            let mut size: u8 = 0;
            for (slot, byte) in command.iter_mut().skip(UPDATE_HEADER_SIZE).take(longest).zip(&mut bytes) {
                *slot = byte;
                size = size.saturating_add(1);
            }
            if size == 0 {
                return Ok(());
            }
            for (slot, byte) in command.iter_mut().zip(type4::update_binary_header(offset, size)) {
                *slot = byte;
            }

            let command = command.get(..UPDATE_HEADER_SIZE + usize::from(size)).unwrap_or_default();
            let doubt_before = self.reader.account().doubt;
            let risk = Risk::MayChangeTheCard;
            let response = apdu::transmit(self.reader, &mut self.session, command, &mut self.response, risk).await?;
            if response.status.is_refusal() {
                self.reader.account().doubt = doubt_before;
            }
            check(response.status)?;
            offset = offset.saturating_add(size.into());
        }
    }

    /// Whether the first `size` bytes of the file are these.
    async fn starts_with(&mut self, file: &File, mut bytes: impl Iterator<Item = u8>, size: usize) -> JobResult<bool> {
        let mut offset = 0;
        while offset < size {
            let part = self.read_some(offset, self.read_size(file, size.saturating_sub(offset))).await?;
            if !part.iter().all(|found| bytes.next() == Some(*found)) {
                return Ok(false);
            }
            offset = offset.saturating_add(part.len());
        }
        Ok(true)
    }

    /// How many of the `wanted` bytes one read can fetch.
    fn read_size(&self, file: &File, wanted: usize) -> usize {
        wanted.min(file.longest_read.into()).min(self.session.longest_apdu().saturating_sub(STATUS_SIZE))
    }

    async fn read_exactly(&mut self, offset: usize, size: usize) -> JobResult<&[u8]> {
        let data = self.read_some(offset, size).await?;
        if data.len() == size { Ok(data) } else { Err(Error::Mismatch.into()) }
    }

    /// At least one byte, and at most `size`: a tag may send fewer than it is asked for.
    async fn read_some(&mut self, offset: usize, size: usize) -> JobResult<&[u8]> {
        let data = self.ask(&type4::read_binary(offset, size as u8)).await?;
        if (1..=size).contains(&data.len()) { Ok(data) } else { Err(Error::Mismatch.into()) }
    }

    /// The data in the response to a command that changes nothing.
    async fn ask(&mut self, command: &[u8]) -> JobResult<&[u8]> {
        let response =
            apdu::transmit(self.reader, &mut self.session, command, &mut self.response, Risk::Harmless).await?;
        check(response.status)?;
        Ok(response.data)
    }
}

fn check(status: Status) -> Result<(), Error> {
    if status == Status::OK { Ok(()) } else { Err(Error::Refused(status.0)) }
}
