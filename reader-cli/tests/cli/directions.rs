//! Who sent a frame, and which request a reply answers.

use fastrand::Rng;
use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::wire::{Hex, Reader};
use serde_json::Value;

use crate::common::pipe;
use crate::{bytes, dl990, outline, rd220, samples};

#[track_caller]
fn check(options: &str, log: String, expected: &[&str]) {
    assert_eq!(outline(&pipe(&format!("decode --json {options}"), &log).json()), expected, "{log}");
}

const SERIAL: [&str; 2] = ["> system.get_serial_number", "< system.get_serial_number"];
const LED: [&str; 2] = ["> config.led", "< config.led"];

fn serial() -> (String, String) {
    (dl990("83"), dl990("00 00 0102030405060708"))
}

#[test]
fn a_log_that_marks_one_side_gets_both_right() {
    let ((request, reply), led) = (serial(), rd220("01 00 00 06 01"));
    check("", format!("> {request}\n{reply}\n").repeat(2), &SERIAL.repeat(2));
    check("", format!("{request}\n< {reply}\n").repeat(2), &SERIAL.repeat(2));
    check("", format!("TX: {request} {reply}\n"), &SERIAL);
    check("", format!("10:00:01 TX: {request}\n10:00:02 {reply}\n"), &SERIAL);
    check("", format!("> {led}\n{led}\n").repeat(2), &LED.repeat(2));
    check("", format!("{led}\n< {led}\n").repeat(2), &LED.repeat(2));
}

#[test]
fn marks_and_the_option_outrank_a_guess() {
    let ((request, reply), led) = (serial(), rd220("01 00 00 06 01"));
    check("", format!("> {led}\n> {led}\n"), &[LED[0]; 2]);
    check("", format!("< {request}\n> {reply}\n"), &["< null", "> null"]);
    check("--direction reply", format!("> {led}\n"), &[LED[1]]);
    check("--direction request", format!("{request}\n{reply}\n"), &[SERIAL[0], "> null"]);
}

#[test]
fn an_unmarked_request_that_looks_like_a_reply_is_told_by_its_place() {
    let (led, read) = (rd220("01 00 00 06 01"), rd220("02 00 0A 33 E0"));
    check("", format!("{led}\n").repeat(4), &LED.repeat(2));
    check("", format!("{}\n{read}\n", rd220("02 00 0A 33 04")), &["> mifare.read_block", "< mifare.read_block"]);
    check("", format!("{read}\n{read}\n"), &["> mifare.read_block"; 2]);
    assert_eq!(pipe("decode --json", &read).json()[0]["ambiguous"], true);
    assert!(pipe("decode", &read).stdout.contains("guess"));
}

#[test]
fn a_reply_with_no_request_is_raw_unless_its_command_is_given() {
    let (_, reply) = serial();
    assert_eq!(pipe("decode --json", &reply).exits(0).json()[0]["fields"]["data"], "000102030405060708");
    check("--reply-to system.get-serial-number", reply, &[SERIAL[1]]);
    check("--reply-to config.led", rd220("01 00 00 06 01"), &[LED[1]]);
    check("", rd220("01 00 00 04 01 30313037"), &["< config.get_version"]);
    check("", rd220("FF 00 FF FF 11"), &["< null"]);
}

#[test]
fn a_reply_to_a_damaged_request_is_not_given_to_an_older_one() {
    let ((request, reply), damaged) = (serial(), "020001868803");
    check("", format!("{request}\n{reply}\n{damaged}\n{reply}\n"), &[SERIAL[0], SERIAL[1], "! bad_checksum", "< null"]);
    check("", format!("> {request}\n> 02 00 01 86\n< {reply}\n"), &[SERIAL[0], "! truncated", "< null"]);
    check("", format!("{request}\nFF 00 FF 00\n{reply}\n"), &[SERIAL[0], "! no_frame", SERIAL[1]]);
}

#[test]
fn a_cut_frame_does_not_change_the_order() {
    let (request, reply) = serial();
    let log = format!("> {request}\n< 02 00 45 00 01\n> {request}\n< {reply}\n");
    check("", log, &[SERIAL[0], "! truncated", SERIAL[0], SERIAL[1]]);
}

#[test]
fn a_frame_survives_an_interruption_by_the_other_side() {
    let (report, stop) = (rd220("01 00 00 E5 01 01 11223344"), rd220("02 00 00 E7"));
    let log = format!("< {}\n> {stop}\n< {}{report}\n", &report[..10], &report[10..]);
    check("", log, &["< polling.auto_read_uid", "> polling.stop_continuous", "< polling.auto_read_uid"]);
}

fn conversation<R: Reader>(random: &mut Rng) -> Vec<(char, String)> {
    let mut entries: Vec<_> = R::catalogue().commands().flat_map(|entry| [entry; 4]).collect();
    random.shuffle(&mut entries);
    let exchange =
        |entry| [('>', samples::request::<R>(entry, random).frame), ('<', samples::response::<R>(entry, random).frame)];
    entries.into_iter().flat_map(exchange).collect()
}

#[test]
fn an_unmarked_log_of_every_command_reads_as_a_marked_one() {
    let random = &mut Rng::with_seed(5);
    for log in [conversation::<Dl990>(random), conversation::<Rd220>(random)] {
        let marked: String = log.iter().map(|(mark, frame)| format!("{mark} {frame}\n")).collect();
        let raw: Vec<_> = log.iter().flat_map(|(_, frame)| bytes(frame)).collect();
        assert_eq!(
            outline(&pipe("decode --json", raw).exits(0).json()),
            outline(&pipe("decode --json", marked).json())
        );
    }
}

#[test]
fn every_byte_of_a_damaged_log_is_accounted_for() {
    let random = &mut Rng::with_seed(6);
    let frames = [conversation::<Dl990>(random), conversation::<Rd220>(random)];
    for round in 0..12 {
        let (mut log, mut total) = (String::new(), 0);
        for _ in 0..300 {
            let source = &frames[if round % 3 == 2 { random.usize(..2) } else { round % 3 }];
            let mut frame = bytes(&random.choice(source).unwrap().1);
            let at = random.usize(..frame.len());
            match random.u8(..6) {
                0 => frame[at] = random.u8(..),
                1 => frame.truncate(at),
                _ => {}
            }
            total += frame.len() as u64;
            for piece in frame.chunks(random.usize(1..40)) {
                log += &format!("{} {:#}\n", random.choice([">", "<"]).unwrap(), Hex(piece));
            }
        }
        let size =
            |line: &Value| line["length"].as_u64().unwrap_or_else(|| line["frame"].as_str().unwrap().len() as u64 / 2);
        assert_eq!(pipe("decode --json", log).exits(1).json().iter().map(size).sum::<u64>(), total);
    }
}
