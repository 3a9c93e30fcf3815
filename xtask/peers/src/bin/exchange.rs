//! Prints the median microseconds of a DL990 read: bare and through the client over a pseudo-terminal, then through the
//! client on a link in memory. It is for Unix only.

use std::io::{Read, Write};
use std::time::{Duration, Instant};

use peers::{READ_REPLY, READ_REQUEST};
use reader_proto::client::{Client, Link, LinkError, SerialLink};
use reader_proto::dl990::Dl990;
use reader_proto::dl990::mifare::ReadRequest;
use reader_proto::wire::Parity;
use serialport::{SerialPort, TTYPort};

const ROUNDS: usize = 1000;
const EXCHANGES: u32 = 20;
const PATIENCE: Duration = Duration::from_secs(60);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (mut bare, for_client) = (answering_port()?, answering_port()?);
    let name = for_client.name().ok_or("the pseudo-terminal has no name")?;
    // macOS takes no baud rate for a pseudo-terminal.
    let baud = if cfg!(target_os = "macos") { 0 } else { 115_200 };
    let mut client = Client::new(SerialLink::open(&name, baud, Parity::None)?);
    let mut in_memory = Client::new(InMemory { unread: &[], opened: Instant::now() });

    let mut samples = [const { Vec::new() }; 3];
    for _ in 0..ROUNDS {
        samples[0].push(time(|| exchange(&mut bare)));
        samples[1].push(time(|| send(&mut client)));
        samples[2].push(time(|| send(&mut in_memory)));
    }
    for mut samples in samples {
        samples.sort();
        println!("{}", samples[ROUNDS / 2].as_secs_f64() * 1e6 / f64::from(EXCHANGES));
    }
    Ok(())
}

fn time(mut exchange: impl FnMut()) -> Duration {
    let start = Instant::now();
    (0..EXCHANGES).for_each(|_| exchange());
    start.elapsed()
}

fn exchange(port: &mut TTYPort) {
    let mut reply = [0; READ_REPLY.len()];
    port.write_all(READ_REQUEST).and_then(|()| port.read_exact(&mut reply)).expect("the other end answers");
    assert_eq!(reply, READ_REPLY);
}

fn send(client: &mut Client<Dl990, impl Link>) {
    let request = ReadRequest { mode: Default::default(), count: 4, first_block: 0x10, key: [0xFF; 6].into() };
    let response = client.send(&request).expect("the other end answers");
    assert_eq!((response.uid.to_bytes(), response.blocks.len()), ([0x16, 0x0F, 0xF4, 0x7F], 4));
}

/// A port whose other end answers each request at once.
fn answering_port() -> serialport::Result<TTYPort> {
    let (mut reader, mut port) = TTYPort::pair()?;
    reader.set_timeout(PATIENCE)?;
    port.set_timeout(PATIENCE)?;
    std::thread::spawn(move || {
        let mut request = [0; READ_REQUEST.len()];
        while reader.read_exact(&mut request).and_then(|()| reader.write_all(READ_REPLY)).is_ok() {}
    });
    Ok(port)
}

struct InMemory {
    unread: &'static [u8],
    opened: Instant,
}

impl Link for InMemory {
    fn write(&mut self, _: &[u8], _: Duration) -> Result<(), LinkError> {
        self.unread = READ_REPLY;
        Ok(())
    }

    fn read(&mut self, buffer: &mut [u8], _: Duration) -> Result<usize, LinkError> {
        Ok(self.unread.read(buffer)?)
    }

    fn now(&self) -> Duration {
        self.opened.elapsed()
    }
}
