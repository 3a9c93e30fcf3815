//! Lists every command of the catalogue, so that a new one is proved with no edit here, and generates the
//! readers with other kinds of frame.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use heck::ToUpperCamelCase;
use reader_codegen::Build;
use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::wire::Reader;

fn commands<R: Reader>() -> String {
    let line = |(group, name): (&str, &str)| {
        let stem = format!("reader_proto::{}::r#{group}::{}", R::NAME, name.to_upper_camel_case());
        format!("keep_command::<{stem}Request>();\n")
    };
    R::COMMANDS.iter().map(|command| line(command.name.split_once('.').expect("a name is group.command"))).collect()
}

fn main() -> Result<(), Box<dyn Error>> {
    Build::new("../../codegen/examples/other-readers/specs").with_dialects().run()?;
    Build::new("shapes").with_dialects().run()?;
    let out_dir = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    let block = format!("{{{}{}}}", commands::<Dl990>(), commands::<Rd220>());
    Ok(fs::write(Path::new(&out_dir).join("commands.rs"), block)?)
}
