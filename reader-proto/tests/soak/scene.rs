//! A reader, its line, and a hand that moves the cards.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use fastrand::Rng;
use reader_proto::card::CardId;
use reader_proto::card::classic::ValueBlock;
use reader_proto::client::Client;
use reader_proto::sim::{Fate, Faults, Model, Simulator, Tear, VirtualCard};

use crate::line::{DamagingLine, Truth};

pub(crate) type Reader<R> = Client<R, DamagingLine<R>, 1024>;

/// Pairs of cards, either of which may take the other's place. Two of the UIDs differ only in their last byte.
const PAIRS: [[&str; 2]; 4] = [
    ["classic-mini:A6A116CB", "classic-mini:01020304"],
    ["classic-mini:04112233445566", "classic-mini:04112233445567"],
    ["ntag213:04A1B2C3D4E5F6", "ntag213:04A1B2C3D4E5F7"],
    ["iso15693:E00401000C22E120", "iso15693:E00401000C22E121"],
];

pub(crate) const PURSE_BLOCK: u8 = 5;

// The chances before each request.
const LEAVES: f64 = 0.01;
const RETURNS: f64 = 0.3;
const IS_SWAPPED: f64 = 0.003;
/// The chance for each job that a write in it is torn.
const TEARS: f64 = 0.02;

/// What happens to the cards while a job runs.
struct Hand {
    rng: Rng,
    /// The card that the job is for, and the one that may take its place; `None` while the hand keeps still.
    cards: Option<[CardId; 2]>,
}

impl Hand {
    fn before_request<R: Model>(&mut self, sim: &Simulator<R>) {
        let Some([ours, theirs]) = self.cards else { return };
        let roll = self.rng.f64();
        if roll < IS_SWAPPED {
            sim.remove(ours);
            sim.put_back(theirs);
            self.cards = None;
        } else if roll < IS_SWAPPED + LEAVES {
            sim.remove(ours);
        } else if self.rng.f64() < RETURNS {
            sim.put_back(ours);
        }
    }
}

pub(crate) struct Scene<R: Model> {
    pub(crate) reader: Reader<R>,
    pub(crate) rng: Rng,
    sim: Simulator<R>,
    hand: Arc<Mutex<Hand>>,
    truth: Arc<Mutex<Truth>>,
    /// Every card, as it was when the last job ended.
    pairs: [[VirtualCard; 2]; 4],
    in_use: usize,
}

impl<R: Model> Scene<R> {
    pub(crate) fn new(mut rng: Rng) -> Self {
        let sim = Simulator::<R>::new();
        let faults = Faults::new(rng.u64(..)).with_split(0.1).with_drop(0.01).with_repeat(0.02);
        sim.set_faults(faults.with_delay(0.01, Duration::from_secs(2)).with_echo(rng.bool()));

        let truth = Arc::new(Mutex::new(Truth::default()));
        let hand = Arc::new(Mutex::new(Hand { rng: rng.fork(), cards: None }));
        let (hooks_truth, hooks_hand) = (truth.clone(), hand.clone());
        sim.before_request(move |sim, request| {
            hooks_truth.lock().unwrap().reader_took(request.as_bytes());
            hooks_hand.lock().unwrap().before_request(sim);
            Fate::Answer
        });

        let reader = Client::with_capacity(DamagingLine::new(sim.link(), rng.fork(), truth.clone()));
        let pairs = PAIRS.map(|pair| pair.map(|name| name.parse().unwrap()));
        Self { reader, rng, sim, hand, truth, pairs, in_use: 0 }
    }

    /// Puts a card in the field, and returns it and the one that may take its place, as they are now.
    pub(crate) fn present(&mut self, classic_only: bool) -> [VirtualCard; 2] {
        self.in_use = self.rng.usize(..if classic_only { 2 } else { PAIRS.len() });
        let pair = &mut self.pairs[self.in_use];
        self.rng.shuffle(pair);
        for card in pair.iter_mut() {
            if card.kind().classic_size().is_some() && value_in(card, PURSE_BLOCK).is_none() {
                let purse = ValueBlock { value: self.rng.i32(0..2000), address: PURSE_BLOCK };
                *card = card.clone().with_block(PURSE_BLOCK, purse.to_block().to_bytes()).unwrap();
            }
            self.sim.insert(card.clone());
        }
        self.sim.remove(pair[1].id());
        self.hand.lock().unwrap().cards = Some([pair[0].id(), pair[1].id()]);
        let tear = Tear::after_bytes(self.rng.usize(0..=16)).after_writes(self.rng.usize(0..2));
        self.sim.tear_write((self.rng.f64() < TEARS).then_some(tear));
        pair.clone()
    }

    /// Puts the same card in the field again, to stay.
    pub(crate) fn present_again(&mut self) {
        self.sim.insert(self.pairs[self.in_use][0].clone());
    }

    /// Empties the field, and returns both cards as they are now.
    pub(crate) fn take_away(&mut self) -> [VirtualCard; 2] {
        self.hand.lock().unwrap().cards = None;
        self.sim.tear_write(None);
        let pair = &mut self.pairs[self.in_use];
        for card in pair.iter_mut() {
            self.sim.put_back(card.id());
            *card = self.sim.remove(card.id()).unwrap();
        }
        pair.clone()
    }

    pub(crate) fn checksum_was_fooled(&self) -> bool {
        self.truth.lock().unwrap().fooled
    }

    pub(crate) fn damaged_frames(&self) -> u64 {
        self.truth.lock().unwrap().damaged_frames
    }
}

pub(crate) fn value_in(card: &VirtualCard, block: u8) -> Option<i32> {
    let bytes: [u8; 16] = card.block(block)?.try_into().ok()?;
    ValueBlock::from_block(bytes.into()).ok().map(|block| block.value)
}
