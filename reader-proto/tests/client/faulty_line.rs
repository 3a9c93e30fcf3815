//! Reads and debits through a line with every fault, checked against what the simulated card holds.

use std::time::Duration;

use reader_proto::card::classic::ValueBlock;
use reader_proto::client::{Client, Error, Link};
use reader_proto::common::{Block, KeyType};
use reader_proto::dl990::{Dl990, mifare as dl990};
use reader_proto::rd220::{Rd220, mifare as rd220};
use reader_proto::sim::{Faults, Model, SimLink, Simulator, VirtualCard};

use crate::frames::DEBIT;

const CALLS: usize = 10_000;
const PURSE: u8 = 17;
const BLOCKS: [u8; 6] = [4, 5, 6, 8, 9, PURSE];

type SimClient<R> = Client<R, SimLink<R>>;

trait Till: Model {
    fn read(client: &mut SimClient<Self>, block: u8) -> Result<Block, Error<Self>>;

    /// Takes 1 from the purse, and returns the balance if the reader reports it.
    fn debit(client: &mut SimClient<Self>) -> Result<Option<i32>, Error<Self>>;
}

impl Till for Dl990 {
    fn read(client: &mut SimClient<Self>, first_block: u8) -> Result<Block, Error<Self>> {
        let request = dl990::ReadRequest { mode: DEBIT.mode, count: 1, first_block, key: DEBIT.key };
        Ok(client.send(&request)?.blocks.iter().next().unwrap())
    }

    fn debit(client: &mut SimClient<Self>) -> Result<Option<i32>, Error<Self>> {
        Ok(Some(client.send(&DEBIT)?.value))
    }
}

impl Till for Rd220 {
    fn read(client: &mut SimClient<Self>, block: u8) -> Result<Block, Error<Self>> {
        let (wake, collision_bit) = Default::default();
        let request = rd220::OpenAndReadRequest { wake, collision_bit, key_type: KeyType::A, key: DEBIT.key, block };
        Ok(client.send(&request)?.data)
    }

    fn debit(client: &mut SimClient<Self>) -> Result<Option<i32>, Error<Self>> {
        Self::read(client, PURSE)?;
        client.send(&rd220::DecrementAndTransferRequest { block: PURSE, amount: 1, destination: PURSE })?;
        Ok(None)
    }
}

#[derive(Debug, Default)]
struct Counts {
    reads: usize,
    reads_failed: usize,
    debits: usize,
    debits_not_made: usize,
    unknown_and_made: usize,
    unknown_and_not_made: usize,
    longest_call: Duration,
}

fn card() -> VirtualCard {
    let purse = ValueBlock { value: 1_000_000, address: PURSE }.to_block();
    let card = BLOCKS.iter().fold(VirtualCard::default(), |card, &block| card.with_block(block, [block; 16]).unwrap());
    card.with_block(PURSE, purse).unwrap().with_block(PURSE + 1, purse).unwrap()
}

fn run<R: Till>(seed: u64, echo: bool) {
    let simulator = Simulator::<R>::new().with_card(card());
    let faults = Faults::new(seed).with_drop(0.03).with_corrupt(0.03).with_noise(0.1).with_repeat(0.03);
    simulator.set_faults(faults.with_split(0.3).with_delay(0.03, Duration::from_secs(4)).with_echo(echo));
    let stored = |block| Block::new(simulator.cards()[0].block(block).unwrap().try_into().unwrap());
    let balance = || ValueBlock::from_block(stored(PURSE)).unwrap().value;
    let (mut client, mut rng, mut counts) = (simulator.client(), fastrand::Rng::with_seed(seed), Counts::default());
    for call in 0..CALLS {
        let (before, started) = (balance(), client.link().now());
        if rng.bool() {
            let block = rng.choice(BLOCKS).unwrap();
            match R::read(&mut client, block) {
                Ok(data) => {
                    assert_eq!(data, stored(block), "call {call}");
                    counts.reads += 1;
                }
                Err(error) => {
                    assert!(is_the_lines_fault(&error), "call {call}: {error}");
                    counts.reads_failed += 1;
                }
            }
            assert_eq!(balance(), before, "call {call}");
        } else {
            match (R::debit(&mut client), before - balance()) {
                (Ok(reported), 1) if reported.is_none_or(|value| value == before - 1) => counts.debits += 1,
                (Err(Error::OutcomeUnknown(_)), 1) => counts.unknown_and_made += 1,
                (Err(Error::OutcomeUnknown(_)), 0) => counts.unknown_and_not_made += 1,
                (Err(error), 0) if is_the_lines_fault(&error) => counts.debits_not_made += 1,
                (result, taken) => panic!("call {call}: {result:?}, and {taken} was taken from {before}"),
            }
        }
        counts.longest_call = counts.longest_call.max(client.link().now() - started);
    }
    println!("{}, echo {echo}: {counts:?}, {:?}", R::TITLE, simulator.fault_counts());
    // Two requests of three tries, each with a deadline for clearing the way and one for itself.
    assert!(counts.longest_call <= Duration::from_secs(12), "{counts:?}");
    assert!(counts.reads + counts.debits > CALLS * 8 / 10, "{counts:?}");
    assert!(counts.unknown_and_made > 0 && counts.unknown_and_not_made > 0, "{counts:?}");
}

fn is_the_lines_fault<R: Model>(error: &Error<R>) -> bool {
    matches!(error, Error::NoReply(_)) || error.status().is_some_and(R::is_unreadable)
}

#[test]
fn the_dl990_gives_no_wrong_reply_and_no_double_debit() {
    run::<Dl990>(1, false);
    run::<Dl990>(2, true);
}

#[test]
fn the_rd220_gives_no_wrong_reply_and_no_double_debit() {
    run::<Rd220>(3, false);
    run::<Rd220>(4, true);
}
