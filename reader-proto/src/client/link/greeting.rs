//! A serial server's first bytes, which show when it will not carry frames.

use std::vec::Vec;

use super::{LinkError, LinkErrorKind};

/// What ser2net says to a second client, before it hangs up.
const PORT_IN_USE: &[u8] = b"Port already in use";
/// The same, if the first client came through another TCP port.
const DEVICE_IN_USE: &[u8] = b"Port's device already in use";

/// Telnet's "interpret as command" (RFC 854).
const IAC: u8 = 0xFF;
const WILL: u8 = 0xFB;
const DONT: u8 = 0xFE;

/// The options that servers open with: binary, echo, suppress go-ahead, terminal type, window size, line mode and
/// RFC 2217's port control. Asking for one of them keeps noise such as `FF FE FF` from passing for telnet.
const OPTIONS: [u8; 7] = [0, 1, 3, 24, 31, 34, 44];

/// The first bytes of a connection.
#[derive(Debug, Default)]
pub(super) struct Greeting(Vec<u8>);

impl Greeting {
    /// Takes what was just read.
    pub(super) fn hear(&mut self, bytes: &[u8]) -> Result<(), LinkError> {
        let room = DEVICE_IN_USE.len() - self.0.len();
        self.0.extend(bytes.iter().take(room));
        self.check()
    }

    /// Once this fails, it fails for the rest of the connection.
    pub(super) fn check(&self) -> Result<(), LinkError> {
        match self.0.as_slice() {
            [IAC, WILL..=DONT, option, ..] if OPTIONS.contains(option) => Err(LinkErrorKind::Telnet.into()),
            text if text.starts_with(PORT_IN_USE) || text == DEVICE_IN_USE => Err(LinkErrorKind::Busy.into()),
            _ => Ok(()),
        }
    }
}
