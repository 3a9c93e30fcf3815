//! Serial servers that behave as ser2net 4.3 does.

use std::io::{Read, Write};
use std::net::{SocketAddr, TcpListener, TcpStream};
use std::thread;
use std::time::Duration;

use reader_proto::client::{Client, Dialect, Error, LinkErrorKind, Settings, TcpLink};
use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::rd220::config::GetDeviceIdRequest;
use reader_proto::sim::{Model, Simulator};

use crate::frames::*;

/// No test waits this long unless it fails.
pub(crate) const PATIENCE: Duration = Duration::from_secs(60);

pub(crate) const TELNET_GREETING: &[u8] = b"\xFF\xFB\x03\xFF\xFD\x03\xFF\xFB\x01\xFF\xFE\x01\xFF\xFD\x00\xFF\xFB\x00";
pub(crate) const BUSY_GREETING: &[u8] = b"Port already in use\r\n";

/// Serves so many clients, one after another.
fn serve(clients: usize, talk: impl Fn(TcpStream) + Send + 'static) -> SocketAddr {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap();
    thread::spawn(move || listener.incoming().take(clients).for_each(|stream| talk(stream.unwrap())));
    address
}

/// A server that greets its one client, and passes nothing on.
pub(crate) fn greeting_with(greeting: &'static [u8]) -> SocketAddr {
    serve(1, |mut stream| {
        stream.write_all(greeting).unwrap();
        let _ = stream.read_to_end(&mut Vec::new());
    })
}

/// A server whose reader still owes `late` to the last client. It comes after each new client's first request.
pub(crate) fn owing<R: Model>(late: &str) -> SocketAddr {
    let simulator = Simulator::<R>::new().with_card("classic-1k:A6A116CB".parse().unwrap());
    let late = bytes(late);
    serve(2, move |mut stream| {
        let mut replies = late.clone();
        let mut request = [0; 64];
        while let Ok(size @ 1..) = stream.read(&mut request) {
            replies.extend(simulator.exchange(&request[..size]));
            stream.write_all(&replies).unwrap();
            replies.clear();
        }
    })
}

fn client<R: Dialect>(server: SocketAddr) -> Client<R, TcpLink> {
    Client::new(TcpLink::connect(server, PATIENCE).unwrap()).with_settings(Settings::new().with_timeout(PATIENCE))
}

#[test]
fn the_reply_to_the_last_client_is_not_taken() {
    // That client may itself have been probing.
    for late in [UID, NO_CARD, SERIAL] {
        let mut client = client::<Dl990>(owing::<Dl990>(late));
        let any_card = reader_proto::dl990::mifare::GetUidRequest::default();
        assert_eq!(client.send(&any_card).unwrap().uid.to_string(), "A6A116CB");
        client.reopen().unwrap();
        assert_eq!(client.send(&any_card).unwrap().uid.to_string(), "A6A116CB");
    }
}

#[test]
fn nor_is_one_that_has_the_same_sequence_number() {
    let mut client = client::<Rd220>(owing::<Rd220>(&rd(1, "00 00 01 77")));
    assert_eq!(client.send(&GetDeviceIdRequest).unwrap().device_id, 0);
}

#[test]
fn a_client_that_is_told_so_does_not_probe() {
    let simulator = Simulator::<Dl990>::new();
    let server = simulator.serve_loopback().unwrap();
    let mut client = client::<Dl990>(server.local_addr().unwrap());
    client.assume_in_step();
    client.send(&GET_UID).unwrap_err();
    assert_eq!(simulator.request_count(), 1);
}

#[test]
fn a_telnet_server_and_a_busy_one_are_named_before_a_write_is_sent() {
    for (greeting, kind) in [(TELNET_GREETING, LinkErrorKind::Telnet), (BUSY_GREETING, LinkErrorKind::Busy)] {
        let mut client = client::<Dl990>(greeting_with(greeting));
        for _ in 0..2 {
            assert_eq!(client.send(&DEBIT), Err(Error::Link(kind.into())));
        }
    }
}

#[test]
fn a_banner_and_noise_are_passed_over() {
    for late in ["0D 0A 73 65 72 32 6E 65 74 0D 0A", "FF FE FF"] {
        client::<Rd220>(owing::<Rd220>(late)).send(&GetDeviceIdRequest).unwrap();
    }
}

#[test]
fn a_refused_connection_says_so() {
    // The port stays this test's own, as one end of a connection, but nothing listens on it.
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let own_end = TcpStream::connect(listener.local_addr().unwrap()).unwrap();
    let error = TcpLink::connect(own_end.local_addr().unwrap(), PATIENCE).unwrap_err();
    assert!(error.is_refused());
    assert_eq!((error.kind(), error.to_string().as_str()), (LinkErrorKind::Missing, "the connection was refused"));
}
