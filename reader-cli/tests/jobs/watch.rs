use std::io::{BufRead, BufReader};
use std::process::Stdio;

use reader_proto::sim::Model;
use serde_json::Value;

use crate::desk::*;

on_both_readers!(prints_events_as_they_happen_and_outlives_an_unplug);

fn prints_events_as_they_happen_and_outlives_an_unplug<R: Model>() {
    let desk = Desk::<R>::new([card(CLASSIC, &[])]);
    let mut command = desk.folder.command(&desk.words("watch --count 3 --interval 5"));
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let mut stdout = BufReader::new(child.stdout.take().unwrap()).lines();
    let mut stderr = BufReader::new(child.stderr.take().unwrap()).lines();
    let mut expect = |event: &str, uid: &str| {
        let line: Value = serde_json::from_str(&stdout.next().unwrap().unwrap()).unwrap();
        assert_eq!((line["event"].as_str(), line["uid"].as_str()), (Some(event), Some(uid)));
        humantime::parse_rfc3339(line["time"].as_str().unwrap()).unwrap();
    };
    expect("arrived", "A6A116CB");

    desk.sim.unplug();
    assert!(stderr.next().unwrap().unwrap().contains("still trying"));
    desk.sim.insert(card(TAG, &[]));
    desk.sim.replug();
    expect("arrived", "E00401000C22E120");

    desk.sim.remove(card(CLASSIC, &[]).id());
    expect("left", "A6A116CB");
    assert!(child.wait().unwrap().success());
}
