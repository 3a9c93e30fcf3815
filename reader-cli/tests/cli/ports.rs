//! The program as a client of `sim` in another process, and of ports that misbehave.

use std::io::{Read, Write};
use std::net::{TcpListener, TcpStream};
use std::thread;

use serde_json::json;

use crate::common::{Live, pipe, run};
use crate::{bytes, dl990, outline};

/// No reply takes this long, even on a loaded machine.
const PATIENT: &str = "--timeout 30000";

/// A simulator, and the options that reach it.
fn serve(line: &str) -> (Live, String) {
    let mut simulator = Live::start(&format!("sim {line}"));
    let port = simulator.line();
    (simulator, format!("--port {port} {PATIENT}"))
}

#[test]
fn a_simulator_on_tcp_keeps_its_state_and_takes_orders() {
    let (mut simulator, port) = serve("--listen 127.0.0.1:0 --card none");
    let send = |rest: &str| run(&format!("{port} --reader dl990 --json send mifare {rest}"));
    send("get-uid").exits(1);
    simulator.write("nonsense\nremove 01020304\r\ninsert classic-1k:A6A116CB\r\n");
    assert_eq!(simulator.line(), "inserted A6A116CB");
    send("init-value --sector 2 --value 50").exits(0);
    assert_eq!(
        send("decrement --sector 2 --amount 8").exits(0).json()[0]["fields"],
        json!({"uid": "A6A116CB", "value": 42})
    );
    simulator.write("remove a6:a1:16:cb\n");
    assert_eq!(simulator.line(), "removed A6A116CB");
    send("get-uid").exits(1);
}

#[test]
fn a_port_is_probed_with_reads_when_no_reader_is_given() {
    for (options, reader, markers, address) in [
        ("", "dl990", json!("stx_etx"), 7),
        ("--markers aa-bb --echo on", "dl990", json!("aa_bb"), 7),
        ("--reader rd220", "rd220", json!(null), 0),
    ] {
        let (_simulator, port) = serve(&format!("--listen 0 --address 7 {options}"));
        let detected = run(&format!("{port} detect --json --trace")).exits(0);
        let found = &detected.json()[0];
        assert_eq!(
            json!([found["reader"], found["markers"], found["address"], found["baud"]]),
            json!([reader, markers, address, null])
        );
        let sent = outline(&pipe("decode --json", &detected.stderr).json());
        assert!(
            sent.iter().filter(|line| line.starts_with('>')).all(|line| line.ends_with(".get_version")),
            "{sent:?}"
        );
        assert_eq!(run(&format!("{port} --json send iso14443a request")).exits(0).json()[0]["reader"], reader);
    }
}

/// Answers the two requests with which a DL990's client gets in step on a new connection.
fn answer_probes(stream: &mut TcpStream) {
    for (probe, size) in [("83", 9), ("85 00 11", 17)] {
        let probe = bytes(&dl990(probe));
        let mut received = vec![0; probe.len()];
        stream.read_exact(&mut received).unwrap();
        assert_eq!(received, probe);
        stream.write_all(&bytes(&dl990(&"00 ".repeat(1 + size)))).unwrap();
    }
}

/// Runs the program against a server that answers its first request with `reply`, and returns what the server got.
fn against(reply: &str, line: &str, code: i32, message: &str) -> Vec<u8> {
    let (listener, reply) = (TcpListener::bind("127.0.0.1:0").unwrap(), bytes(reply));
    let (port, is_probed) = (listener.local_addr().unwrap(), !line.ends_with("detect"));
    let server = thread::spawn(move || {
        let (mut stream, mut received) = (listener.accept().unwrap().0, vec![0]);
        if is_probed {
            answer_probes(&mut stream);
        }
        stream.read_exact(&mut received).unwrap();
        // The program may have given up and gone.
        let _ = stream.write_all(&reply).and_then(|()| stream.read_to_end(&mut received));
        received
    });
    run(&format!("--port tcp://{port} {line}")).exits(code).says(message);
    server.join().unwrap()
}

#[test]
fn a_silent_reader_is_exit_3_after_the_retries() {
    let received = against(
        "",
        "--reader dl990 --timeout 1000 --retries 1 send system get-version",
        3,
        "--baud, --address, --markers",
    );
    assert_eq!(received, bytes("020001868703").repeat(2));
    against("", "--timeout 20 detect", 3, "no reader answers");
}

#[test]
fn a_lost_reply_to_a_write_is_exit_4_and_nothing_is_resent() {
    let (debit, frame) =
        ("--reader dl990 send mifare decrement --sector 4 --amount 1", dl990("23 01 04 FFFFFFFFFFFF 01000000"));
    assert_eq!(against("", &format!("{debit} --timeout 1000"), 4, "may or may not"), bytes(&frame));
    assert_eq!(against(&dl990("00 01"), &format!("{debit} {PATIENT}"), 4, "does not decode"), bytes(&frame));
    assert_eq!(against("", "--reader dl990 --timeout 1000 send raw 86", 4, "may or may not"), bytes("020001868703"));
}

#[test]
fn an_error_that_quotes_a_frame_is_no_part_of_the_trace() {
    let line = format!("--reader dl990 --trace {PATIENT} send mifare decrement --sector 4 --amount 1");
    against(&dl990("00 01"), &line, 4, "\n# error: ");
}

#[test]
fn a_missing_port_is_exit_3() {
    run("--port no/such/port send system get-version")
        .exits(3)
        .says("cannot open no/such/port")
        .says("reader-cli ports");
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    run(&format!("sim --listen {}", taken.local_addr().unwrap())).exits(3).says("cannot listen");
}

#[test]
fn ports_are_listed_wherever_it_runs() {
    assert!(run("ports --json").exits(0).json().iter().all(|line| line["port"].is_string()));
}

#[cfg(unix)]
mod pty {
    use fastrand::Rng;
    use reader_proto::dl990::Dl990;
    use reader_proto::rd220::Rd220;
    use reader_proto::wire::Reader;

    use super::serve;
    use crate::common::{Live, command, finish, run};
    use crate::samples;

    fn every_command<R: Reader>() -> usize {
        let (mut answered, random) = (0, &mut Rng::with_seed(4));
        for entry in R::catalogue().commands() {
            // Each has a reader of its own, since some leave it streaming or deaf.
            let (_simulator, port) = serve(&format!("--pty --reader {} --card classic-1k --card iso15693", R::NAME));
            let sample = samples::request::<R>(entry, random);
            let mut send = command(&format!("{port} --reader {} --json --yes send", R::NAME));
            let run = match samples::flags(entry.request, &sample.fields) {
                Some(flags) => finish(send.args(entry.command.name.split('.')).args(flags), b""),
                None => {
                    let line = serde_json::json!({"command": entry.command.name, "fields": sample.fields});
                    finish(send.arg("--from-json"), line.to_string().as_bytes())
                }
            };
            let [reply] = &run.json()[..] else { panic!("{}: {run:?}", entry.command.name) };
            assert_eq!(reply["command"], entry.command.name, "{run:?}");
            assert_eq!(run.code, i32::from(reply["ok"] == false));
            answered += usize::from(reply["status"]["name"] != "unknown_command");
        }
        answered
    }

    #[test]
    fn every_dl990_command_is_answered() {
        assert!(every_command::<Dl990>() >= 40);
    }

    #[test]
    fn every_rd220_command_is_answered() {
        assert!(every_command::<Rd220>() >= 106);
    }

    #[test]
    fn a_busy_port_is_named_as_such_and_is_free_afterwards() {
        let (_simulator, port) = serve("--pty");
        let mut holder = Live::start(&format!("{port} --reader dl990 --json send --from-json"));
        holder.write("{\"command\":\"system.get_version\"}\n");
        assert_eq!(holder.json()["ok"], true);
        run(&format!("{port} send system get-version")).exits(3).says("in use").says("close the program");
        drop(holder);
        run(&format!("{port} send system get-version")).exits(0);
    }

    #[test]
    fn a_reader_at_another_address_is_silent() {
        let (_simulator, port) = serve("--pty --address 2");
        let port = port.replace("30000", "50");
        run(&format!("{port} --reader dl990 --address 3 send system get-version")).exits(3).says("--address");
    }
}
