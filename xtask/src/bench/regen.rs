//! The time of `regen` on the real specs, and on a made-up reader of two sizes.

use std::fs;
use std::path::Path;
use std::process::Command;

use super::figure::{Figure, Unit};
use super::scratch::{Scratch, spec_files};
use super::{Result, best_of, time};

const GROUPS: u8 = 10;
const COMMANDS_IN_GROUP: u8 = 15;

pub(super) fn measure() -> Result<Vec<Figure>> {
    let workspaces = [real()?, made_up(GROUPS)?, made_up(10 * GROUPS)?];
    let xtask = std::env::current_exe()?;
    let [real, small, large] = best_of(5, &workspaces, |workspace| {
        let seconds = time(Command::new(&xtask).arg("regen").current_dir(workspace.path()))?;
        for folder in ["reader-proto", "docs"] {
            fs::remove_dir_all(workspace.path().join(folder))?;
        }
        Ok(seconds)
    })?;
    let commands = usize::from(GROUPS) * usize::from(COMMANDS_IN_GROUP);
    Ok(vec![
        Figure::new("Both readers", real, Unit::Seconds).at_most(1.0),
        Figure::new(format!("A reader with {commands} commands"), small, Unit::Seconds),
        Figure::new(format!("A reader with {} commands", 10 * commands), large, Unit::Seconds),
        Figure::new("The larger against the smaller", large / small, Unit::Ratio).at_most(12.0),
    ])
}

fn real() -> Result<Scratch> {
    let workspace = Scratch::new()?;
    for (path, text) in spec_files()? {
        workspace.write(Path::new("specs").join(path), text)?;
    }
    Ok(workspace)
}

/// All commands are in one reader, since that is where they are compared with each other.
fn made_up(groups: u8) -> Result<Scratch> {
    let workspace = Scratch::new()?;
    workspace.write("specs/large/reader.toml", fs::read("specs/rd220/reader.toml")?)?;
    workspace.write("specs/large/status.toml", STATUS)?;
    for category in 0..groups {
        let commands: String = (0..COMMANDS_IN_GROUP).map(|opcode| command(category, opcode)).collect();
        let group = format!("title = 'Group {category}'\ndoc = 'A group.'\ncategory = {category}\n{commands}");
        workspace.write(format!("specs/large/group{category}.toml"), group)?;
    }
    Ok(workspace)
}

const STATUS: &str = "
success = 'ok'
status = [{ name = 'ok', code = 1, doc = 'It worked.' }, { name = 'no_card', code = 2, doc = 'No card answered.' }]
";

/// A command with an enum of its own, a range, a list and an example.
fn command(category: u8, opcode: u8) -> String {
    let frame = |rest: &[u8]| {
        let mut covered = [&[0, 4 + rest.len() as u8, 0, 0, category, opcode], rest].concat();
        covered.push(covered.iter().fold(0, |total, byte| total ^ byte));
        covered.iter().fold(String::from("AA"), |hex, byte| format!("{hex} {byte:02X}"))
    };
    let request = frame(&[1, 4]);
    let reply = frame(&[1, 0xCA, 0xFE, 7, 0]);
    format!(
        "
[[enum]]
name = 'Mode{category}x{opcode}'
doc = 'A mode.'
values = [{{ name = 'slow', value = 0, doc = 'Slow.' }}, {{ name = 'fast', value = 1, doc = 'Fast.' }}]

[[command]]
name = 'command{opcode}'
opcode = {opcode}
effect = 'read'
doc = 'Reads counters.'
statuses = ['no_card']
request = [
  {{ name = 'mode', type = 'Mode{category}x{opcode}', doc = 'How to read.' }},
  {{ name = 'count', type = 'u8', range = [1, 8], doc = 'How many to read.' }},
]
response = [
  {{ name = 'card', type = 'bytes', len = 2, doc = 'The card.' }},
  {{ name = 'counters', type = 'u16le', list = true, doc = 'Its counters.' }},
]

[[command.example]]
source = 'constructed'
request.frame = '{request}'
request.fields = {{ mode = 'fast', count = 4 }}
reply.frame = '{reply}'
reply.fields = {{ card = 'CAFE', counters = [7] }}
"
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_made_up_commands_pass_the_checks() {
        let group = format!("title = 'Group'\ndoc = 'A group.'\ncategory = 3\n{}{}", command(3, 0), command(3, 1));
        let reader = include_str!("../../../specs/rd220/reader.toml");
        let files = [("large/reader.toml", reader), ("large/status.toml", STATUS), ("large/group.toml", &group)];
        reader_codegen::Specs::from_files("specs", files).unwrap_or_else(|error| panic!("{error}"));
    }
}
