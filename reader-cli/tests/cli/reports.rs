//! Logs that users brought, and their kinds.

use std::fs;
use std::path::Path;

use crate::common::{Live, Run, pipe, run};
use crate::{dl990, outline, rd220};

/// The conversation that the files hold.
const CONVERSATION: [&str; 8] = [
    "> 020001868703",
    "< 0200070052444D3831306503",
    "> 0200032526000003",
    "< 0200060000160FF47F9403",
    "> 02000A20010104FFFFFFFFFFFF2E03",
    "< 02001500160FF47F62616467652031322033342061620D0AC203",
    "> 0200032526000003",
    "< 02000201838003",
];

fn sample(name: &str) -> Vec<u8> {
    fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/captures").join(name)).unwrap()
}

fn frames(run: &Run) -> Vec<String> {
    run.json().iter().map(|line| format!("{} {}", crate::mark(line), line["frame"].as_str().unwrap())).collect()
}

#[test]
fn each_known_form_gives_the_conversation() {
    for name in ["bushound.txt", "putty.log", "python2-list.txt"] {
        let run = pipe("decode --json", sample(name)).exits(0);
        assert_eq!((frames(&run), run.stderr.as_str()), (CONVERSATION.map(String::from).into(), ""), "{name}");
    }
    let run = pipe("decode --json", sample("sign-extended.txt")).exits(0);
    assert_eq!(frames(&run), ["< AA0002018380BB", "< AA00060000160FF47F94BB"]);
}

#[test]
fn frames_win_over_marks_that_run_the_other_way() {
    let marked = |request: &str, reply: &str| {
        let lines = CONVERSATION.map(|line| line.replace("> ", request).replace("< ", reply));
        lines.join("\n").into_bytes()
    };
    for log in [sample("interceptty.txt"), marked("RX: ", "TX: "), marked("Read:\n", "Write:\n")] {
        for options in ["", "--reader dl990"] {
            let run = pipe(&format!("decode --json {options}"), &log).exits(0).says("warning: the frames contradict");
            assert_eq!(frames(&run), CONVERSATION);
        }
    }
    let (request, reply) = (rd220("01 00 00 04"), rd220("01 00 00 04 01 30313037"));
    let run = pipe("decode --json", format!("RX {request}\nTX {reply}\n")).exits(0).says("contradict");
    assert_eq!(outline(&run.json()), ["> config.get_version", "< config.get_version"]);
}

#[test]
fn a_few_odd_frames_do_not_reverse_the_marks() {
    let log = format!("> {0}\n> {0}\n{1}", dl990("00 01"), CONVERSATION.join("\n"));
    let run = pipe("decode --json", log).exits(0);
    assert_eq!((&frames(&run)[2..], run.stderr.as_str()), (&CONVERSATION.map(String::from)[..], ""));
}

#[test]
fn a_live_log_is_turned_round_once_its_frames_have_shown_it() {
    let mut decode = Live::start("decode --json -");
    let mut directions = Vec::new();
    for line in CONVERSATION {
        decode.write(line.replace("> ", "RX ").replace("< ", "TX ") + "\n");
        directions.push(crate::mark(&decode.json()));
    }
    assert_eq!(String::from_iter(&directions[4..]), "><><");
}

#[test]
fn an_unknown_form_is_said_once() {
    for options in ["", "--reader dl990"] {
        for log in [sample("usbmon.txt"), sample("usbmon.txt").repeat(400)] {
            let lines = pipe(&format!("decode --json {options}"), log).exits(1).says("--extract").json();
            assert_eq!(outline(&lines), ["! bad_log"]);
            assert!(lines[0]["message"].as_str().unwrap().contains("--extract"));
        }
    }
}

#[test]
fn extract_names_the_data() {
    assert_eq!(frames(&pipe("decode --json --extract ' = (.*)'", sample("usbmon.txt")).exits(0)), CONVERSATION);
    pipe("decode --extract 'data: (.*)'", sample("usbmon.txt")).exits(1).says("no line has data");
    run("decode --extract ' = .*'").exits(2).says("parentheses");
    run("decode --extract '(.*'").exits(2);
    run("decode --extract '(.*)' 02 00").exits(2).says("one file or a pipe");
}

#[test]
fn raw_takes_text_for_bytes() {
    assert_eq!(pipe("decode --json --raw", "020001868703").exits(1).json()[0]["length"], 12);
}
