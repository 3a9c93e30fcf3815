//! `uid`, `--uid-format`, and what `--uid` says when it finds no card or several.

use serde_json::json;

use crate::common::{Run, run};

/// Two cards that share their first three bytes, and so their Wiegand number.
fn with_two_cards(reader: &str, line: &str) -> Run {
    run(&format!("--reader {reader} --port sim --card classic-1k:160FF47F --card classic-1k:160FF401 --json {line}"))
}

#[test]
fn uid_shows_every_form() {
    let forms = json!({
        "hex": "160FF47F", "hex_reversed": "7FF40F16", "decimal": "370144383",
        "decimal_reversed": "2146701078", "wiegand26": "244,3862",
    });
    for line in ["uid 16 0f f4 7f", "uid 7FF40F16 --uid-format hex-reversed"] {
        assert_eq!(run(&format!("{line} --json")).exits(0).json()[0], forms);
    }
    run("uid 370144383").exits(2).says("takes hex");
}

#[test]
fn a_job_reads_and_prints_the_uid_in_the_chosen_form() {
    for reader in ["dl990", "rd220"] {
        for (form, uid) in [("hex-reversed", "7FF40F16"), ("decimal", "370144383"), ("decimal-reversed", "2146701078")]
        {
            let run = with_two_cards(reader, &format!("read --block 0 --uid {uid} --uid-format {form}")).exits(0);
            assert_eq!(run.json()[0]["uid"], uid);
            assert!(run.json()[0]["data"].as_str().unwrap().starts_with("160FF47F"));
        }
    }
}

#[test]
fn wiegand_never_picks_among_several() {
    for reader in ["dl990", "rd220"] {
        let run = with_two_cards(reader, "read --block 0 --uid 244,3862 --uid-format wiegand26");
        assert_eq!(run.exits(2).says("160FF401, 160FF47F").json()[0]["error"], "several_cards");
    }
    run("--port sim --card classic-1k:160FF47F read --block 0 --uid 244,03862 --uid-format wiegand26").exits(0);
}

#[test]
fn a_uid_that_no_card_has_lists_the_cards_and_a_match_in_another_form() {
    for reader in ["dl990", "rd220"] {
        let run = with_two_cards(reader, "read --block 0 --uid 7FF40F16").exits(1);
        let run = run.says("it holds 160FF401, 160FF47F; 160FF47F matches as hex-reversed");
        assert_eq!(run.says("--uid-format hex-reversed").json()[0]["error"], "no_card");
    }
    run("--port sim --card none read --block 0 --uid 7FF40F16").exits(1).says("the field is empty");
    run("--port sim read --block 0 --uid 2146701078").exits(2).says("--uid-format");
}
