//! The size of the programs in `xtask/peers/examples`.

use std::path::Path;

use reader_codegen::Specs;

use super::figure::{Figure, Unit};
use super::scratch::{Scratch, core_dependency, quoted, spec_files};
use super::{Result, output};

const PROFILE: &str =
    "[profile.release]\nopt-level = 's'\nlto = true\ncodegen-units = 1\npanic = 'abort'\nstrip = true";

pub(super) fn measure() -> Result<Vec<Figure>> {
    let [bare, one, all] =
        sizes(&core_dependency(&["dl990", "rd220"])?, ["no_command", "one_command", "all_commands"])?;
    let cut_down = core_with_one_command()?;
    let stand_in = format!("reader-proto = {{ package = 'cut-down', path = {} }}", quoted(cut_down.path()));
    let [alone] = sizes(&stand_in, ["one_command"])?;
    Ok(vec![
        Figure::new("One command, from the full specs", one - bare, Unit::Bytes),
        Figure::new("One command, from specs that have no other", alone - bare, Unit::Bytes),
        Figure::new("What the unused commands add", one - alone, Unit::Bytes).at_most(0.0),
        Figure::new("All commands of both readers", all - bare, Unit::Bytes),
    ])
}

fn sizes<const N: usize>(dependency: &str, programs: [&str; N]) -> Result<[f64; N]> {
    let package = Scratch::package("programs", "", &format!("[dependencies]\n{dependency}\n{PROFILE}"))?;
    for program in programs {
        package.write(format!("src/bin/{program}.rs"), std::fs::read(format!("xtask/peers/examples/{program}.rs"))?)?;
    }
    output(package.cargo("build").arg("--release"))?;
    let mut sizes = [0.0; N];
    for (size, program) in sizes.iter_mut().zip(programs) {
        let path = package.path().join("target/release").join(program).with_extension(std::env::consts::EXE_EXTENSION);
        *size = path.metadata()?.len() as f64;
    }
    Ok(sizes)
}

/// A library with the core's paths, generated from specs whose only command is the DL990's `mifare.read`.
fn core_with_one_command() -> Result<Scratch> {
    let mut files = Vec::new();
    for (path, text) in spec_files()?.into_iter().filter(|(path, _)| !path.starts_with("rd220")) {
        let mut spec: toml::Table = text.parse()?;
        spec.remove("note");
        if let Some(commands) = spec.get_mut("command").and_then(toml::Value::as_array_mut) {
            if path != Path::new("dl990/mifare.toml") {
                continue;
            }
            commands.retain(|command| command.get("name").and_then(toml::Value::as_str) == Some("read"));
        }
        files.push((path, spec.to_string()));
    }
    let modules = Specs::from_files("specs", files)?.to_rust();
    let library = format!("#![no_std]\npub use reader_proto::wire;\n{modules}");
    Scratch::package("cut-down", &library, &format!("[dependencies]\n{}", core_dependency(&[])?))
}
