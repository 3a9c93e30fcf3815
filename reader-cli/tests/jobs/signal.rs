//! `signal` and `watch --beep`.

use crate::common::{pipe, run};

/// The fields of each beep in the trace of a run.
fn beeps(reader: &str, line: &str) -> Vec<serde_json::Value> {
    let traced = run(&format!("--port sim --reader {reader} --trace {line}")).exits(0);
    let mut frames = pipe("decode --json", traced.stderr).json();
    frames.retain(|frame| frame["direction"] == "request" && frame["command"].as_str().unwrap().ends_with(".beep"));
    frames.into_iter().map(|frame| frame["fields"].clone()).collect()
}

#[test]
fn each_outcome_has_its_own_beep_and_watch_gives_one_for_each_arrival() {
    for reader in ["dl990", "rd220"] {
        let ok = beeps(reader, "signal ok");
        let error = beeps(reader, "signal error");
        assert_eq!([ok.len(), error.len()], [1, 1]);
        assert_ne!(ok, error);

        let two_cards = "watch --count 2 --card classic-1k --card iso15693";
        assert_eq!(beeps(reader, &format!("{two_cards} --beep")), [ok[0].clone(), ok[0].clone()]);
        assert!(beeps(reader, two_cards).is_empty());
    }
}
