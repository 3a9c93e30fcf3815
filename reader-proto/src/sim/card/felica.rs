//! A FeliCa card with one system and no services.

use std::vec::Vec;

pub(in crate::sim) const POLLING: u8 = 0x00;
const REQUEST_RESPONSE: u8 = 0x04;
const REQUEST_SYSTEM_CODE: u8 = 0x0C;

const NDEF_SYSTEM: [u8; 2] = [0x12, 0xFC];
const PMM: [u8; 8] = [0x03, 0x32, 0x4B, 0x02, 0x4F, 0x49, 0x93, 0xFF];
const BIT_RATES: [u8; 2] = [0x00, 0x83];

#[derive(Clone, PartialEq)]
pub(in crate::sim) struct Felica {
    pub(in crate::sim) idm: [u8; 8],
}

impl Felica {
    /// Both the frame and the answer start with a length that counts itself.
    pub(in crate::sim) fn hear(&self, frame: &[u8]) -> Option<Vec<u8>> {
        let &[length, command, ref parameters @ ..] = frame else { return None };
        let data = match (command, parameters) {
            _ if usize::from(length) != frame.len() => return None,
            (POLLING, &[high, low, request_code, _]) => {
                let matches =
                    [high, low].into_iter().zip(NDEF_SYSTEM).all(|(asked, own)| asked == 0xFF || asked == own);
                let requested: &[u8] = match request_code {
                    1 => &NDEF_SYSTEM,
                    2 => &BIT_RATES,
                    _ => &[],
                };
                matches.then(|| [&PMM, requested].concat())?
            }
            (REQUEST_RESPONSE, idm) if idm == self.idm => [0x00].to_vec(),
            (REQUEST_SYSTEM_CODE, idm) if idm == self.idm => [&[0x01][..], &NDEF_SYSTEM].concat(),
            _ => return None,
        };
        let length = u8::try_from(2 + self.idm.len() + data.len()).ok()?;
        Some([&[length, command + 1][..], &self.idm, &data].concat())
    }
}
