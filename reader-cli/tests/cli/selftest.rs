//! `selftest`.

use std::fs;

use reader_proto::rd220::Rd220;
use reader_proto::sim::{Quirk, Simulator};

use crate::common::run;

#[test]
fn a_reader_that_agrees_exits_0_and_leaves_a_report() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("report.txt");
    let line = format!("selftest --port sim --json --report '{}'", path.display());
    for _ in 0..2 {
        let checks = run(&line).exits(0).json();
        let result_of = |command| &checks.iter().find(|check| check["command"] == command).unwrap()["result"];
        assert_eq!([result_of("mifare.read"), result_of("mifare.write")], ["agrees", "skipped"]);
        assert!(fs::read_to_string(&path).unwrap().contains("Firmware: RDM810\n"));
    }

    fs::write(&path, "my notes").unwrap();
    run(&line).exits(2).says("--force");
    assert_eq!(fs::read_to_string(&path).unwrap(), "my notes");
}

#[test]
fn a_reader_that_differs_exits_1() {
    let sim = Simulator::<Rd220>::new().with_quirk(Quirk::TagFlagsKept).with_card("iso15693".parse().unwrap());
    let server = sim.serve_loopback().unwrap();
    let report = run(&format!("selftest --reader rd220 --timeout 30000 --port {}", server.port())).exits(1).stdout;
    assert!(report.contains("Differs: 1\n  iso15693.read_block (inferred): a block came as 5 bytes"), "{report}");
}
