//! One job, and whether what it said was true.

use std::fmt::Display;

use reader_proto::card::classic::Sector;
use reader_proto::card::{Card, CardReader, Cause, Consent, Doubt, JobError, Keys, Receipt, Transaction};
use reader_proto::sim::{Model, VirtualCard};

use crate::scene::{PURSE_BLOCK, Reader, Scene, value_in};

const KEYS: Keys = Keys::FACTORY;
const BACKUP_BLOCK: u8 = PURSE_BLOCK + 1;

/// How a job ended that told the truth.
pub(crate) enum Ending {
    Success,
    Failure,
    Doubt,
}

/// The error says what was untrue.
type Verdict = Result<Ending, String>;

/// The job's card and the one that may take its place.
type Pair = [VirtualCard; 2];

fn require(is_true: bool, otherwise: impl Display) -> Result<(), String> {
    if is_true { Ok(()) } else { Err(otherwise.to_string()) }
}

/// A card is tapped, found, and read, written or debited.
pub(crate) fn run_one<R: Model>(scene: &mut Scene<R>) -> Verdict
where
    Reader<R>: CardReader,
{
    let job = scene.rng.u8(..3);
    let before = scene.present(job == 2);
    let found = if job == 2 { scene.reader.only_classic() } else { scene.reader.any_card() };
    let card = match found {
        Ok(card) if card.uid() == before[0].id() && card.kind() == before[0].kind() => card,
        other => {
            scene.take_away();
            let Ok(card) = other else { return Ok(Ending::Failure) };
            let is_real = card.uid() == before[1].id() && card.kind() == before[1].kind();
            require(is_real, format_args!("found {card} in place of {}", before[0]))?;
            return Ok(Ending::Failure);
        }
    };
    let verdict = match job {
        0 => read(scene, &card, &before),
        1 => write(scene, &card, &before),
        _ => debit(scene, &card, &before),
    };
    verdict.map_err(|what| format!("{card}: {what}"))
}

fn read<R: Model>(scene: &mut Scene<R>, card: &Card, before: &Pair) -> Verdict
where
    Reader<R>: CardReader,
{
    let first = scene.rng.u8(8..=10);
    let mut blocks = Vec::new();
    let result = scene.reader.read_blocks(card, first..=10, KEYS, &mut |block, data| blocks.push((block, data)));
    let after = scene.take_away();
    require(changes(&before[0], &after[0]).is_empty() && changes(&before[1], &after[1]).is_empty(), "a read wrote")?;
    for (block, data) in &blocks {
        require(before[0].block(*block) == Some(data), format_args!("block {block} was misread as {data}"))?;
    }
    if result.is_err() {
        return Ok(Ending::Failure);
    }
    require(blocks.iter().map(|(block, _)| *block).eq(first..=10), "a read left blocks out")?;
    Ok(Ending::Success)
}

fn write<R: Model>(scene: &mut Scene<R>, card: &Card, before: &Pair) -> Verdict
where
    Reader<R>: CardReader,
{
    let block = scene.rng.u8(8..=10);
    let mut data = before[0].block(block).unwrap().to_vec();
    scene.rng.fill(&mut data);
    let result = scene.reader.write(card, block, &data, KEYS, Consent::NONE);
    let after = scene.take_away();
    check_other_card(before, &after, result.as_ref().err().and_then(|error| error.doubt))?;
    let changed = changes(&before[0], &after[0]);
    require(changed.iter().all(|changed| *changed == block), "a write changed another block")?;
    let is_stored = after[0].block(block) == Some(&data);
    match result {
        Ok(stored) => require(is_stored && *stored == data, "a write that succeeded is not on the card")?,
        Err(error) if error.doubt.is_some() => return Ok(Ending::Doubt),
        Err(error) if error.changed_nothing() => {
            require(changed.is_empty(), format_args!("the card has changed after: {error}"))?;
            return Ok(Ending::Failure);
        }
        Err(error) => {
            require(is_stored || matches!(error.cause, Cause::Mismatch(_)), format_args!("not so: {error}"))?;
            return Ok(Ending::Failure);
        }
    }
    Ok(Ending::Success)
}

fn debit<R: Model>(scene: &mut Scene<R>, card: &Card, before: &Pair) -> Verdict
where
    Reader<R>: CardReader,
{
    let amount = scene.rng.u32(1..=20);
    // A backup that was torn in its first bytes looks like other data.
    let payment = Transaction::debit(Sector::containing(PURSE_BLOCK), amount).with_consent(Consent::OVERWRITE);
    let old_balance = value_in(&before[0], PURSE_BLOCK);
    let new_balance = old_balance.and_then(|balance| balance.checked_sub_unsigned(amount));

    let result = scene.reader.transact(card, payment, KEYS);
    let after = scene.take_away();
    check_other_card(before, &after, result.as_ref().err().and_then(|error| error.doubt))?;
    let in_purse = |block: &u8| [PURSE_BLOCK, BACKUP_BLOCK].contains(block);
    require(changes(&before[0], &after[0]).iter().all(in_purse), "a debit changed another block")?;
    // `None` is a torn purse.
    let balance = value_in(&after[0], PURSE_BLOCK);
    require([old_balance, new_balance, None].contains(&balance), "the card was charged twice, or another amount")?;

    let is_true = |receipt: Receipt| {
        let backup_is_true = !receipt.backed_up || value_in(&after[0], BACKUP_BLOCK) == balance;
        balance == new_balance && Some(receipt.balance) == balance && backup_is_true
    };
    match result {
        Ok(receipt) => require(is_true(receipt), format_args!("untrue: {receipt:?}")).map(|()| Ending::Success),
        Err(JobError { doubt: Some(doubt), .. }) => {
            scene.present_again();
            let resolved = scene.reader.resolve(card, payment, doubt, KEYS);
            scene.take_away();
            match resolved {
                Ok(Some(receipt)) => require(is_true(receipt), format_args!("resolved as {receipt:?}"))?,
                Ok(None) => require(balance == old_balance, "a retry after `resolve` would charge the card twice")?,
                Err(error) => require(error.doubt == Some(doubt), "`resolve` lost the doubt")?,
            }
            Ok(Ending::Doubt)
        }
        Err(error) => {
            require(balance == old_balance, format_args!("a retry would charge the card twice after: {error}"))?;
            Ok(Ending::Failure)
        }
    }
}

/// The card that took the other's place may have changed only if the job said that it might.
fn check_other_card(before: &Pair, after: &Pair, doubt: Option<Doubt>) -> Result<(), String> {
    let was_told = doubt.is_some_and(|doubt| doubt.other_card || doubt.reached.is_some());
    require(was_told || changes(&before[1], &after[1]).is_empty(), "another card was changed without a word")
}

fn changes(before: &VirtualCard, after: &VirtualCard) -> Vec<u8> {
    let blocks = (0..=u8::MAX).take_while(|block| before.block(*block).is_some());
    blocks.filter(|block| before.block(*block) != after.block(*block)).collect()
}
