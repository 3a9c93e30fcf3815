//! The committed output is what the specs give.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

fn regen(workspace: &Path, arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_xtask")).arg("regen").args(arguments).current_dir(workspace).output().unwrap()
}

fn text(output: &Output) -> String {
    String::from_utf8_lossy(&[&output.stdout[..], &output.stderr].concat()).replace('\\', "/")
}

#[test]
fn generated_files_are_up_to_date() {
    let output = regen(Path::new(env!("CARGO_MANIFEST_DIR")), &["--check"]);
    assert!(output.status.success(), "{}", text(&output));
}

#[test]
fn a_spec_edit_makes_the_check_fail_until_regen_runs() {
    let workspace = tempfile::tempdir().unwrap();
    let (workspace, example) =
        (workspace.path(), Path::new(env!("CARGO_MANIFEST_DIR")).join("../codegen/examples/other-readers"));
    let reader = workspace.join("specs/pn532");
    fs::create_dir_all(&reader).unwrap();
    for file in ["reader.toml", "system.toml"] {
        fs::copy(example.join("specs/pn532").join(file), reader.join(file)).unwrap();
    }
    assert!(regen(workspace, &[]).status.success());

    let command =
        "[[command]]\nname = 'nap'\nopcode = 0x16\neffect = 'write'\ndoc = 'Naps.'\nrequest = []\nresponse = []";
    let group = fs::read_to_string(reader.join("system.toml")).unwrap();
    fs::write(reader.join("system.toml"), format!("{group}\n{command}")).unwrap();
    let source = "reader-proto/src/generated/pn532/system.rs";
    let has_command = || fs::read_to_string(workspace.join(source)).unwrap().contains("pub struct NapRequest");

    let check = regen(workspace, &["--check"]);
    assert!(!check.status.success() && text(&check).contains(source) && !has_command(), "{}", text(&check));
    assert!(text(&regen(workspace, &[])).contains(source) && has_command());
    assert!(regen(workspace, &["--check"]).status.success());
}
