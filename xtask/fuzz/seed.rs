//! Writes valid inputs for each target to start from, into the folder that the argument names.

#[path = "../../codegen/tests/front/spec.rs"]
#[expect(dead_code, reason = "the generator's tests use the rest")]
mod spec;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use reader_proto::card::CardKind;
use reader_proto::card::dump::{Dump, Format};
use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::wire::{Frame, Hex, Reader};

type Seeds = Vec<Vec<u8>>;

fn main() -> Result<(), Box<dyn Error>> {
    let corpus = PathBuf::from(env::args_os().nth(1).ok_or("name the folder to write to")?);
    let reference = spec::reference().iter().map(|(path, text)| format!("# {path}\n{text}")).collect::<String>();
    let specs = [files("codegen/tests/front/bad", "toml")?, files("codegen/tests/compile", "toml")?];
    let key_list = b"# keys\r\nFFFFFFFFFFFF\na0a1a2a3a4a5 # a comment\nD3:F7:D3:F7:D3:F7\n";
    for (target, seeds) in [
        ("frames", [frames::<Dl990>()?, frames::<Rd220>()?].concat()),
        ("logs", [files("reader-cli/tests/captures", "txt")?, files("reader-cli/tests/captures", "log")?].concat()),
        ("dumps", dumps()?),
        ("keys", [dumps()?, vec![key_list.to_vec()]].concat()),
        ("ndef", ndef()?),
        ("specs", [specs.concat(), vec![reference.into_bytes()]].concat()),
    ] {
        fs::create_dir_all(corpus.join(target))?;
        for (index, seed) in seeds.iter().enumerate() {
            fs::write(corpus.join(target).join(format!("seed-{index}")), seed)?;
        }
    }
    Ok(())
}

fn files(folder: &str, extension: &str) -> io::Result<Seeds> {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(folder))?;
    let paths = entries.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.iter().filter(|path| path.extension().is_some_and(|found| found == extension)).map(fs::read).collect()
}

/// Each example as a frame, and as a command's index, a status and a payload.
fn frames<R: Reader>() -> Result<Seeds, Box<dyn Error>> {
    let mut seeds = Seeds::new();
    for (index, command) in (0..=u8::MAX).zip(R::COMMANDS) {
        let entry = R::catalogue().by_id(command.id).ok_or("a command is not in the catalogue")?;
        for hex in entry.example_requests {
            let bytes = Hex::parse(hex).collect::<Result<Vec<_>, _>>()?;
            seeds.extend([[&[index, 0], Frame::<R>::parse(&bytes)?.request()?.payload].concat(), bytes]);
        }
        for hex in entry.example_replies {
            let bytes = Hex::parse(hex).collect::<Result<Vec<_>, _>>()?;
            let reply = Frame::<R>::parse(&bytes)?.reply()?;
            seeds.extend([[&[index, reply.status.into()], reply.payload].concat(), bytes]);
        }
    }
    Ok(seeds)
}

fn dumps() -> Result<Seeds, Box<dyn Error>> {
    let mut seeds = Seeds::new();
    for mut dump in [Dump::new(CardKind::ClassicMini)?, Dump::new(CardKind::Ntag213)?, Dump::iso15693(8, 4)?] {
        dump.bytes_mut().iter_mut().zip(0..u8::MAX).for_each(|(byte, value)| *byte = Some(value));
        seeds.extend(Format::ALL.iter().filter_map(|&format| Some(dump.encode(format).ok()?.bytes)));
    }
    Ok(seeds)
}

/// A chunked message by itself, and on each type of tag.
fn ndef() -> Result<Seeds, Box<dyn Error>> {
    const MESSAGE: &str = "B1010254 8265 360005 6EFEFF0041 160002 0042 59010201 55 69 0578";
    let directory = format!("F801 {} {} A0A1A2A3A4A5 787788C1 FFFFFFFFFFFF", "03E1".repeat(4), "00".repeat(22));
    let sector = format!("031B {MESSAGE} FE {} D3F7D3F7D3F7 7F078840 FFFFFFFFFFFF", "00".repeat(18));
    let texts = [
        format!("00 {MESSAGE}"),
        format!("01 E1103E00 0103A00C34 0203B00404 FD0100 031B {MESSAGE} FE000000"),
        format!("02 E1400D00 00 031B {MESSAGE} FE000000"),
        format!("03 {directory} {}", sector.repeat(4)),
        format!("04 000F20 003B 0034 0406E104 0080 0000 001B {MESSAGE} {}", "00".repeat(99)),
    ];
    Ok(texts.iter().map(|text| Hex::parse(text).collect()).collect::<Result<_, _>>()?)
}
