//! Serial servers that will not carry frames, each with a hint of its own.

use std::io::{Read, Write};
use std::net::{TcpListener, TcpStream};
use std::thread;

use crate::common::run;

/// The `--port` of a server that says what ser2net says first, and no more.
fn greeting_with(greeting: &'static [u8]) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = format!("--timeout 60000 --port tcp://{}", listener.local_addr().unwrap());
    thread::spawn(move || {
        let mut stream = listener.accept().unwrap().0;
        stream.write_all(greeting).unwrap();
        let _ = stream.read_to_end(&mut Vec::new());
    });
    port
}

const CALLS: [&str; 3] =
    ["--reader dl990 send mifare decrement --sector 4 --amount 1", "--reader rd220 scan", "detect"];

#[test]
fn a_server_in_telnet_mode() {
    for call in CALLS {
        let port = greeting_with(b"\xFF\xFB\x03\xFF\xFD\x03");
        run(&format!("{port} {call}")).exits(3).says("speaks telnet").says("raw mode");
    }
}

#[test]
fn a_server_that_has_a_client() {
    for call in CALLS {
        let port = greeting_with(b"Port already in use\r\n");
        run(&format!("{port} {call}")).exits(3).says("in use").says("another client");
    }
}

#[test]
fn a_refused_connection() {
    // The port stays this test's own, as one end of a connection, but nothing listens on it.
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let own_end = TcpStream::connect(listener.local_addr().unwrap()).unwrap();
    let port = own_end.local_addr().unwrap();
    run(&format!("--port tcp://{port} scan")).exits(3).says("was refused").says("nothing listens");
}
