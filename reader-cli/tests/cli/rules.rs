//! `send` and `encode` follow the rules of the specs.

use crate::common::{pipe, run};

const PLUS: &str =
    "--port sim --reader rd220 send mifare-plus first-authenticate --key 00000000000000000000000000000000";
const CLASSIC: &str = "--port sim --card classic-1k:A6A116CB";
const ZEROS: &str = "00000000000000000000000000000000";
const FACTORY: &str = "FFFFFFFFFFFFFF078069FFFFFFFFFFFF";

#[test]
fn a_level_switch_needs_consent() {
    for block in ["0x9002", "0x9003"] {
        run(&format!("{PLUS} --key-block {block}")).exits(2).says("security level").says("--yes");
        run(&format!("--yes {PLUS} --key-block {block}")).exits(1);
    }
    run(&format!("{PLUS} --key-block 0x4000")).exits(1);
}

#[test]
fn a_write_that_blocks_a_sector_needs_consent() {
    let writes = |trailer: &str| {
        [
            format!("{CLASSIC} send mifare write --first-block 6 --blocks {ZEROS} --blocks {trailer}"),
            format!("{CLASSIC} send raw 21 01 02 06 FFFFFFFFFFFF {ZEROS} {trailer}"),
            format!("{CLASSIC} --reader rd220 send mifare open-and-write --block 7 --data {trailer}"),
        ]
    };
    for line in writes(ZEROS) {
        run(&line).exits(2).says("access bits").says("--yes");
        run(&format!("--yes {line}")).exits(0);
    }
    for line in writes(FACTORY) {
        run(&line).exits(0);
    }
}

#[test]
fn a_json_line_that_blocks_a_sector_needs_consent() {
    let line = format!(r#"{{"command": "mifare.write", "fields": {{"first_block": 7, "blocks": ["{ZEROS}"]}}}}"#);
    let sent = pipe(&format!("{CLASSIC} --json send --from-json"), &line).exits(2);
    assert!(sent.stdout.contains("needs_consent"), "{}", sent.stdout);
}

#[test]
fn what_can_only_be_wrong_is_wrong_use() {
    run("--reader dl990 encode mifare decrement --sector 1 --amount 2147483648").exits(2).says("out of range");
    run("--reader dl990 encode iso15693 inventory --mask-length 8").exits(2).says("as many bits");
    run("--reader dl990 encode iso15693 read --first-block 0 --selected true --uid E007000011E9804A")
        .exits(2)
        .says("not for both");
    run("--reader dl990 encode iso15693 write --first-block 0 --count 2 --data 11223344").exits(2).says("too short");
}
