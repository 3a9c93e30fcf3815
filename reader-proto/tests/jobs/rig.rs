//! A simulated reader with cards, and the bytes that the tests share.

use reader_proto::card::classic::Sector;
use reader_proto::card::{Card, CardReader, Dump};
use reader_proto::client::Error;
use reader_proto::common::Key;
use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::sim::{Model, Simulator, VirtualCard};
use reader_proto::wire::Hex;

pub(crate) type Jobs<R> = Box<dyn CardReader<Error = Error<R>>>;

pub(crate) trait Rig: Model {
    const IS_DL990: bool;

    fn connect(sim: &Simulator<Self>) -> Jobs<Self>;
}

impl Rig for Dl990 {
    const IS_DL990: bool = true;

    fn connect(sim: &Simulator<Self>) -> Jobs<Self> {
        Box::new(sim.client())
    }
}

impl Rig for Rd220 {
    const IS_DL990: bool = false;

    fn connect(sim: &Simulator<Self>) -> Jobs<Self> {
        Box::new(sim.client())
    }
}

pub(crate) const FACTORY_KEY: Key = Key::new([0xFF; 6]);
pub(crate) const KEY_A: Key = Key::new([0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5]);
pub(crate) const KEY_B: Key = Key::new([0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5]);

pub(crate) const FACTORY: &str = "FFFFFFFFFFFF FF078069 FFFFFFFFFFFF";
/// Either key reads, and key B writes.
pub(crate) const B_WRITES: &str = "A0A1A2A3A4A5 78778869 B0B1B2B3B4B5";
/// Either key debits, and key B credits.
pub(crate) const PURSE: &str = "A0A1A2A3A4A5 08778F69 B0B1B2B3B4B5";
pub(crate) const DATA: &str = "00112233445566778899AABBCCDDEEFF";
pub(crate) const ZEROS: &str = "00000000000000000000000000000000";

pub(crate) const CLASSIC: &str = "classic-1k:A6A116CB";
pub(crate) const LONG_CLASSIC: &str = "classic-1k:04112233445566";
pub(crate) const NTAG: &str = "ntag213:04A1B2C3D4E5F6";
pub(crate) const TAG: &str = "iso15693:E00401000C22E120";

pub(crate) fn hex(text: &str) -> Vec<u8> {
    Hex::parse(text).collect::<Result<_, _>>().unwrap()
}

pub(crate) fn sector(number: u8) -> Sector {
    Sector::new(number).unwrap()
}

/// A blank card, but for these blocks.
pub(crate) fn card(name: &str, blocks: &[(u8, &str)]) -> VirtualCard {
    let blank: VirtualCard = name.parse().unwrap();
    blocks.iter().fold(blank, |card, (block, data)| card.with_block(*block, hex(data)).unwrap())
}

pub(crate) fn dump_of(name: &str, blocks: &[(u8, &str)]) -> Dump {
    card(name, blocks).dump().unwrap()
}

pub(crate) fn field<R: Rig>(cards: &[&str]) -> (Simulator<R>, Jobs<R>) {
    let sim = cards.iter().fold(Simulator::new(), |sim, name| sim.with_card(card(name, &[])));
    let reader = R::connect(&sim);
    (sim, reader)
}

/// A reader that has found its one card.
pub(crate) fn holding<R: Rig>(card: VirtualCard) -> (Simulator<R>, Jobs<R>, Card) {
    let sim = Simulator::new().with_card(card);
    let mut reader = R::connect(&sim);
    let card = reader.only_card().unwrap();
    (sim, reader, card)
}

pub(crate) fn stored<R: Rig>(sim: &Simulator<R>, card: &Card, block: u8) -> Vec<u8> {
    sim.card(card.uid()).unwrap().block(block).unwrap().to_vec()
}

/// The blocks in which two copies of a card differ.
pub(crate) fn differences(a: &VirtualCard, b: &VirtualCard) -> Vec<u8> {
    (0..=u8::MAX).filter(|block| a.block(*block) != b.block(*block)).collect()
}

/// Whether a command changes a Classic card or a tag.
pub(crate) fn is_write(name: &str) -> bool {
    ["write", "crement", "transfer"].iter().any(|word| name.contains(word))
}

pub(crate) fn writes_sent<R: Rig>(sim: &Simulator<R>) -> usize {
    sim.requests().iter().filter(|request| is_write(request.name())).count()
}
