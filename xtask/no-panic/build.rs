//! Lists every command of the catalogue, so that a new one is proved with no edit here.

use std::path::Path;
use std::{env, fs, io};

use heck::ToUpperCamelCase;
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

fn main() -> io::Result<()> {
    let out_dir = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    fs::write(Path::new(&out_dir).join("commands.rs"), format!("{{{}{}}}", commands::<Dl990>(), commands::<Rd220>()))
}
