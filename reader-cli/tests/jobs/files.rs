use std::fs;

use serde_json::json;

use crate::desk::*;

#[test]
fn convert_goes_through_every_format() {
    let folder = Folder::new();
    folder.save("a.bin", &card(CLASSIC, &[(4, DATA), (7, B_WRITES)]));
    for step in ["a.bin b.eml", "b.eml c.json", "c.json d.nfc", "d.nfc e.mct", "e.mct f.out --format raw"] {
        assert_eq!(folder.run(&format!("convert {step} --json")).exits(0).line()["uid"], "A6A116CB");
    }
    assert_eq!(fs::read(folder.path("f.out")).unwrap(), fs::read(folder.path("a.bin")).unwrap());
    assert_eq!(fs::read_to_string(folder.path("b.eml")).unwrap().lines().nth(7), Some(B_WRITES));
    folder.run("convert a.bin b.eml").exits(2);
    folder.run("convert a.bin b.eml --force").exits(0);
}

#[test]
fn convert_warns_when_unknown_bytes_become_zeros() {
    let folder = Folder::new();
    let mut dump = card(CLASSIC, &[]).dump().unwrap();
    dump.bytes_mut()[70] = None;
    dump.save(folder.path("in.nfc")).unwrap();
    let run = folder.run("convert in.nfc out.bin").exits(0);
    assert!(run.stderr.contains("warning: out.bin:") && run.stderr.contains("zeros"), "{run:?}");
    assert_eq!(folder.run("convert in.nfc out.mct").exits(0).stderr, "");
}

#[test]
fn inspect_tells_rights_and_values_in_words() {
    let folder = Folder::new();
    folder.save("card.bin", &card(CLASSIC, &[(4, &"1B".repeat(16)), (5, HUNDRED), (7, B_WRITES)]));
    let text = folder.run("inspect card.bin").exits(0).stdout;
    assert!(text.starts_with("classic-1k A6A116CB, 64 blocks of 16 bytes") && !text.contains('\x1B'), "{text}");
    let row = format!("    5  {HUNDRED}  value 100         either key: read; key B: write\n");
    assert!(text.contains(&row), "{text}");
    let line = folder.run("inspect card.bin --json").exits(0).line();
    assert_eq!(
        [&line["kind"], &line["uid"], &line["blocks"][5]["value"]],
        [&json!("classic-1k"), &json!("A6A116CB"), &json!(100)]
    );
}

#[test]
fn a_damaged_file_is_refused_with_its_place() {
    let folder = Folder::new();
    fs::write(folder.path("bad.eml"), format!("{DATA}\n{DATA}\n00112233445566778899AABBCCDDEEFG\n")).unwrap();
    assert!(folder.run("inspect bad.eml").exits(1).stderr.contains("bad.eml: line 3"));
    folder.run("convert bad.eml out.bin").exits(1);
    assert!(!folder.path("out.bin").exists());
    folder.run("inspect missing.eml").exits(2);
}
