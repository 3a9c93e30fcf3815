//! Commands that are named without their group.

use crate::common::run;

#[test]
fn commands_finds_a_name_in_any_group() {
    let found = |line: &str| {
        let lines = run(&format!("--json {line}")).exits(0).json();
        lines.iter().map(|line| format!("{} {}", line["reader"], line["command"]).replace('"', "")).collect::<Vec<_>>()
    };
    assert_eq!(found("commands beep"), ["dl990 system.beep", "rd220 config.beep"]);
    assert_eq!(found("commands beep --reader rd220"), ["rd220 config.beep"]);
    assert_eq!(found("commands MF_Decrement"), ["dl990 mifare.decrement"]);
    run("commands bep").exits(2).says("did you mean `system beep` (DL990)");
    run("commands mifare beep").exits(2).says("has no command `beep`").says("`system beep`");
}

#[test]
fn send_and_encode_need_no_group_where_one_command_has_the_name() {
    let sent = run("--port sim --json send beep --on-time 1").exits(0).json();
    assert_eq!(sent[0]["command"], "system.beep");
    assert_eq!(run("--reader dl990 encode get-version").exits(0).stdout, "02 00 01 86 87 03\n");
    assert_eq!(run("encode system.get_version").exits(0).stdout, "02 00 01 86 87 03\n");
}

#[test]
fn a_name_that_could_mean_several_is_never_sent() {
    run("--port no/such/port send beep").exits(2).says("`system beep` (DL990), `config beep` (RD220)");
    let refused = run("--port sim --trace send request").exits(2).says("did you mean");
    assert!(!refused.stderr.contains("> 02"), "{}", refused.stderr);
    run("--port sim send bep").exits(2).says("`system beep`");
    run("--port sim send mifare beep").exits(2).says("`system beep`");
}
