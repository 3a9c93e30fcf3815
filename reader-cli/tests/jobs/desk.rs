//! A folder, a reader with cards, and the program.

use std::path::PathBuf;
use std::process::Command;

use reader_proto::sim::{Model, Server, Simulator, VirtualCard};
use reader_proto::wire::Hex;
use serde_json::Value;
use tempfile::TempDir;

use crate::common::{self, Run};

pub(crate) const CLASSIC: &str = "classic-1k:A6A116CB";
pub(crate) const NTAG: &str = "ntag213:04A1B2C3D4E5F6";
pub(crate) const TAG: &str = "iso15693:E00401000C22E120";
pub(crate) const DATA: &str = "00112233445566778899AABBCCDDEEFF";
pub(crate) const FACTORY: &str = "FFFFFFFFFFFFFF078069FFFFFFFFFFFF";
pub(crate) const B_WRITES: &str = "A0A1A2A3A4A578778869B0B1B2B3B4B5";
pub(crate) const HUNDRED: &str = "640000009BFFFFFF6400000005FA05FA";

/// A blank card, but for these blocks.
pub(crate) fn card(name: &str, blocks: &[(u8, &str)]) -> VirtualCard {
    let bytes = |text| Hex::parse(text).collect::<Result<Vec<u8>, _>>().unwrap();
    blocks
        .iter()
        .fold(name.parse().unwrap(), |card: VirtualCard, (block, data)| card.with_block(*block, bytes(data)).unwrap())
}

impl Run {
    /// The only line of stdout.
    #[track_caller]
    pub(crate) fn line(&self) -> Value {
        let [line] = self.json().try_into().unwrap();
        line
    }
}

pub(crate) struct Folder(TempDir);

impl Folder {
    pub(crate) fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn save(&self, name: &str, card: &VirtualCard) {
        card.dump().unwrap().save(self.path(name)).unwrap();
    }

    pub(crate) fn command(&self, words: &str) -> Command {
        let mut command = common::command(words);
        command.current_dir(&self.0);
        command
    }

    pub(crate) fn run(&self, words: &str) -> Run {
        common::finish(&mut self.command(words), &[])
    }
}

pub(crate) struct Desk<R: Model> {
    pub(crate) sim: Simulator<R>,
    pub(crate) folder: Folder,
    server: Server,
}

impl<R: Model> Desk<R> {
    pub(crate) fn new(cards: impl IntoIterator<Item = VirtualCard>) -> Self {
        let sim = cards.into_iter().fold(Simulator::new(), Simulator::with_card);
        Self { server: sim.serve_tcp("127.0.0.1:0").unwrap(), sim, folder: Folder::new() }
    }

    /// The timeout is long, so that a loaded machine does not pass for a dead line.
    pub(crate) fn words(&self, words: &str) -> String {
        format!("{words} --json --reader {} --port {} --timeout 20000", R::NAME, self.server.port())
    }

    pub(crate) fn run(&self, words: &str) -> Run {
        self.folder.run(&self.words(words))
    }

    /// A block of the first card.
    pub(crate) fn stored(&self, block: u8) -> String {
        self.sim.cards()[0].block(block).unwrap().iter().map(|byte| format!("{byte:02X}")).collect()
    }
}
