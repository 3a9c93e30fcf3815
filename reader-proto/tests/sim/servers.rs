//! The simulator on TCP and on a pseudo-terminal.

use std::io::{Read, Write};
use std::net::{Shutdown, TcpStream};
use std::time::Duration;

use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::sim::Server;

use crate::bench::*;

fn connect(server: &Server) -> TcpStream {
    let stream = TcpStream::connect(server.local_addr().unwrap()).unwrap();
    stream.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
    stream
}

#[track_caller]
fn talk(line: &mut (impl Read + Write), request: &[u8], reply: &str) {
    line.write_all(request).unwrap();
    let mut found = vec![0; hex(reply).len()];
    line.read_exact(&mut found).unwrap();
    assert_eq!(text(&found), text(&hex(reply)));
}

#[test]
fn tcp_keeps_state_between_clients_and_stops() {
    let server = reader::<Dl990>(&[]).serve_loopback().unwrap();
    assert!(server.port().starts_with("tcp://127.0.0.1:"));
    talk(&mut connect(&server), &Dl990::frame(&hex("84 00 01 55")), "02 00 02 00 80 82 03");
    let (mut idle, mut busy) = (connect(&server), connect(&server));
    talk(&mut busy, &Dl990::frame(&hex("85 00 01")), "02 00 02 00 55 57 03");
    assert!(server.is_running());
    server.stop().unwrap();
    assert_eq!(idle.read(&mut [0]).unwrap(), 0);
}

#[test]
fn a_client_that_has_finished_sending_still_gets_its_reply() {
    let server = reader::<Rd220>(&[]).serve_loopback().unwrap();
    let mut stream = connect(&server);
    stream.write_all(&hex("AA 0009 07 00 00 03 55")).unwrap();
    stream.shutdown(Shutdown::Write).unwrap();
    talk(&mut stream, &[], "AA 0005 07 00 00 03 10 11");
}

#[test]
fn a_stream_outlasts_its_client_but_not_an_unplug() {
    let sim = reader::<Rd220>(&["classic-1k:A6A116CB"]);
    let server = sim.serve_loopback().unwrap();
    let report = "AA 000A 01 00 00 E5 01 00 A6A116CB 35";
    talk(&mut connect(&server), &Rd220::frame(&hex("00 E5 00")), &report.repeat(2));
    let mut next = connect(&server);
    talk(&mut next, &[], &report.repeat(2));
    sim.unplug();
    next.read_to_end(&mut Vec::new()).unwrap();
    sim.replug();
    talk(&mut connect(&server), &Rd220::frame(&hex("00 03 55")), "AA 0006 01 00 00 03 01 55 50");
}

#[cfg(unix)]
#[test]
fn a_pty_passes_every_byte_and_keeps_state_between_clients() {
    let server = reader::<Rd220>(&["classic-1k:A6A116CB"]).serve_pty().unwrap();
    let open = || std::fs::File::options().read(true).write(true).open(server.port()).unwrap();
    // Each of these means something to a terminal that is not raw.
    talk(&mut open(), &Rd220::frame(&hex("00 1B 0A 0D 03")), "AA 0005 01 00 00 1B 01 1E");
    talk(&mut open(), &Rd220::frame(&hex("00 1A")), "AA 0008 01 00 00 1A 01 0A 0D 03 16");
    let report = "AA 000A 01 00 00 E5 01 00 A6A116CB 35";
    talk(&mut open(), &Rd220::frame(&hex("00 E5 00")), &report.repeat(3));
    server.stop().unwrap();
}

/// Exclusive mode does not stop root, so this bites only for other users.
#[cfg(unix)]
#[test]
fn a_pty_client_does_not_leave_the_port_busy() {
    let server = reader::<Rd220>(&[]).serve_pty().unwrap();
    for _ in 0..2 {
        let mut port = std::fs::File::options().read(true).write(true).open(server.port()).unwrap();
        rustix::termios::ioctl_tiocexcl(&port).unwrap();
        // More than the terminal's buffer holds.
        let data = "55".repeat(10_000);
        talk(&mut port, &Rd220::frame(&hex("00 03 55")), "AA 0006 01 00 00 03 01 55 50");
        talk(&mut port, &Rd220::frame(&hex(&format!("00 03 {data}"))), &format!("AA 2715 01 00 00 03 01 {data} 31"));
    }
}
