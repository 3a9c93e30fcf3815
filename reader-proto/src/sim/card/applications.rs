//! What an ISO 14443-4 card does with an APDU. Any such card gives random bytes and has a master file; a Type 4 tag
//! also has the NDEF application, with two files.

use std::{collections::BTreeMap, vec, vec::Vec};

use fastrand::Rng;

const GET_CHALLENGE: u8 = 0x84;
const SELECT: u8 = 0xA4;
const READ_BINARY: u8 = 0xB0;
const UPDATE_BINARY: u8 = 0xD6;

const BY_FILE_ID: u8 = 0x00;
const BY_NAME: u8 = 0x04;

const NDEF_APPLICATION: [u8; 7] = [0xD2, 0x76, 0x00, 0x00, 0x85, 0x01, 0x01];
const MASTER_FILE: u16 = 0x3F00;
const CONTAINER_FILE: u16 = 0xE103;
const NDEF_FILE: u16 = 0xE104;
const NDEF_FILE_SIZE: usize = 2048;

const CONTAINER: [u8; 15] = [
    0x00, 0x0F, // its own size
    0x20, // version 2.0
    0x00, 0xFF, // the longest read
    0x00, 0xFF, // the longest write
    0x04, 0x06, 0xE1, 0x04, 0x08, 0x00, // the NDEF file and its size
    0x00, 0x00, // anyone may read, and anyone may write
];
// Where in the container the card finds its own limits.
const LONGEST_READ_AT: usize = 3;
const LONGEST_WRITE_AT: usize = 5;

type Status = u16;
const DONE: Status = 0x9000;
const WRONG_LENGTH: Status = 0x6700;
const ACCESS_DENIED: Status = 0x6982;
const NO_FILE_SELECTED: Status = 0x6986;
const FILE_NOT_FOUND: Status = 0x6A82;
const OUTSIDE_THE_FILE: Status = 0x6B00;
const UNKNOWN_INSTRUCTION: Status = 0x6D00;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Selection {
    #[default]
    MasterFile,
    Application,
    File(u16),
}

#[derive(Clone, Default, PartialEq)]
pub(super) struct Applications {
    /// The files of the NDEF application; none if the card is no Type 4 tag.
    pub(super) files: BTreeMap<u16, Vec<u8>>,
    pub(super) executed: usize,
    selection: Selection,
}

impl Applications {
    pub(super) fn install_ndef(&mut self) {
        self.files.insert(CONTAINER_FILE, CONTAINER.to_vec());
        self.files.insert(NDEF_FILE, vec![0; NDEF_FILE_SIZE]);
    }

    pub(super) fn has_ndef(&self) -> bool {
        !self.files.is_empty()
    }

    pub(super) fn deselect(&mut self) {
        self.selection = Selection::MasterFile;
    }

    /// Whether the card asks for more time before it answers.
    pub(super) fn is_slow(&self, apdu: &[u8]) -> bool {
        self.has_ndef() && matches!(apdu, [0x00, UPDATE_BINARY, ..])
    }

    /// Returns the response's data and status.
    pub(super) fn execute(&mut self, apdu: &[u8], rng: &mut Rng) -> Vec<u8> {
        self.executed += 1;
        let (mut response, status) = match self.dispatch(apdu, rng) {
            Ok(data) => (data, DONE),
            Err(status) => (Vec::new(), status),
        };
        response.extend(status.to_be_bytes());
        response
    }

    fn dispatch(&mut self, apdu: &[u8], rng: &mut Rng) -> Result<Vec<u8>, Status> {
        match *apdu {
            [0x00, GET_CHALLENGE, 0x00, 0x00, size] => Ok((0..size.min(32)).map(|_| rng.u8(..)).collect()),
            [0x00, SELECT, by, _, ref body @ ..] => {
                self.selection = self.find(by, command_data(body).unwrap_or_default())?;
                Ok(Vec::new())
            }
            [0x00, READ_BINARY, high, low, ref body @ ..] if self.has_ndef() => {
                self.read(u16::from_be_bytes([high, low]).into(), body)
            }
            [0x00, UPDATE_BINARY, high, low, ref body @ ..] if self.has_ndef() => {
                self.update(u16::from_be_bytes([high, low]).into(), command_data(body).ok_or(WRONG_LENGTH)?)?;
                Ok(Vec::new())
            }
            _ => Err(UNKNOWN_INSTRUCTION),
        }
    }

    fn find(&self, by: u8, name: &[u8]) -> Result<Selection, Status> {
        if by == BY_NAME && name == NDEF_APPLICATION && self.has_ndef() {
            return Ok(Selection::Application);
        }
        if by != BY_FILE_ID {
            return Err(FILE_NOT_FOUND);
        }
        let &[high, low] = name else { return Err(FILE_NOT_FOUND) };
        match u16::from_be_bytes([high, low]) {
            MASTER_FILE => Ok(Selection::MasterFile),
            id if self.selection != Selection::MasterFile && self.files.contains_key(&id) => Ok(Selection::File(id)),
            _ => Err(FILE_NOT_FOUND),
        }
    }

    fn read(&self, offset: usize, body: &[u8]) -> Result<Vec<u8>, Status> {
        let Selection::File(id) = self.selection else { return Err(NO_FILE_SELECTED) };
        let longest = self.limit(LONGEST_READ_AT);
        let size = match *body {
            // Zero asks for as much as there is.
            [0] => longest.min(256),
            [size] if usize::from(size) <= longest => size.into(),
            _ => return Err(WRONG_LENGTH),
        };
        let [may_read, _] = self.rights();
        if id != CONTAINER_FILE && !may_read {
            return Err(ACCESS_DENIED);
        }
        let rest = self.files[&id].get(offset..).filter(|rest| !rest.is_empty()).ok_or(OUTSIDE_THE_FILE)?;
        Ok(rest[..size.min(rest.len())].to_vec())
    }

    fn update(&mut self, offset: usize, data: &[u8]) -> Result<(), Status> {
        let Selection::File(id) = self.selection else { return Err(NO_FILE_SELECTED) };
        if data.len() > self.limit(LONGEST_WRITE_AT) {
            return Err(WRONG_LENGTH);
        }
        let [_, may_write] = self.rights();
        if id == CONTAINER_FILE || !may_write {
            return Err(ACCESS_DENIED);
        }
        let file = self.files.get_mut(&id).ok_or(FILE_NOT_FOUND)?;
        file.get_mut(offset..offset + data.len()).ok_or(OUTSIDE_THE_FILE)?.copy_from_slice(data);
        Ok(())
    }

    fn container(&self) -> &[u8] {
        self.files.get(&CONTAINER_FILE).map_or(&[], Vec::as_slice)
    }

    fn limit(&self, at: usize) -> usize {
        match self.container().get(at..) {
            Some(&[high, low, ..]) => u16::from_be_bytes([high, low]).into(),
            _ => usize::MAX,
        }
    }

    /// Whether the NDEF file may be read, and written.
    fn rights(&self) -> [bool; 2] {
        let access = self.container().last_chunk().copied().unwrap_or_default();
        access.map(|byte: u8| byte == 0)
    }
}

/// The data in what follows an APDU's header: a size, that many bytes, and perhaps the size of the response.
fn command_data(body: &[u8]) -> Option<&[u8]> {
    let (size, rest) = body.split_first()?;
    let (data, expected_size) = rest.split_at_checked(usize::from(*size))?;
    (expected_size.len() <= 1).then_some(data)
}
