//! The DL990. Its Classic commands find a card anew each time, and name it only in their reply.

use super::exchange::{Blame, Outcome, Statuses, ask, change, probe, refused};
use super::{Answer, Backend, Heard, Mask, Selected, Step, TagInfo, Wake, WriteFault, Written, could_name, tag_block};
use crate::card::classic::Sector;
use crate::card::jobs::keys::SectorKey;
use crate::card::jobs::type_a;
use crate::card::{BlockData, Card, CardKind, Cards, Cause, Technology, check_byte};
use crate::client::{Client, Error, Link, Refusal};
use crate::common::{Atqa, Block, Pupi, ShortUid, SlotCount, TagUid};
use crate::dl990::mifare::{self, AccessMode, Crc, TransceiveRequest};
use crate::dl990::{CardsSeen, Dl990, RequestMode, Status, iso14443a, iso14443b, iso15693};
use crate::wire::{List, Request};

// The reader's own commands stop at the first cascade level, tell no SAK and halt no type B card.
const SEL_LEVEL_1: u8 = 0x93;
const NO_UID_BITS: u8 = 0x20;
const ALL_UID_BITS: u8 = 0x70;
const HLTB: u8 = 0x50;

impl Statuses for Dl990 {
    fn blame(status: Status) -> Blame {
        match status {
            Status::BadParameter | Status::UnknownCommand => Blame::Line,
            Status::InternalError => Blame::Reader,
            _ => Blame::Card,
        }
    }
}

pub(in crate::card::jobs) struct Dl990Backend<'a, L, const N: usize> {
    client: &'a mut Client<Dl990, L, N>,
    /// Data was read from a card that named itself by too little of its UID.
    unvouched: bool,
}

impl<'a, L: Link, const N: usize> Dl990Backend<'a, L, N> {
    pub(in crate::card::jobs) fn new(client: &'a mut Client<Dl990, L, N>) -> Self {
        Self { client, unvouched: false }
    }

    /// Sees to it that the next one-step command picks this card, by halting those that would win.
    fn aim(&mut self, card: &Card, key: SectorKey) -> Step<AccessMode, Self> {
        let mode = AccessMode { wake_all: !card.shadowed, key_type: key.key_type, ..AccessMode::default() };
        if !card.shadowed {
            return Ok(mode);
        }
        for _ in 0..Cards::CAPACITY {
            match type_a::activate(self, Wake::Idle)? {
                Some(found) if card.uid == found.uid.into() => return Ok(mode),
                // Halting more cards is of no use if ours is gone.
                Some(other) => {
                    type_a::confirm(self, card)?;
                    if type_a::select(self, other.uid.into())?.is_some() {
                        self.halt()?;
                    }
                }
                None => break,
            }
        }
        match type_a::activate(self, Wake::HaltedToo)? {
            Some(found) if card.uid == found.uid.into() => Ok(AccessMode { wake_all: true, ..mode }),
            _ => type_a::confirm(self, card).and(Err(Cause::Shadowed)),
        }
    }

    /// Sends a command that changes whichever card answers, and judges the UID in its reply.
    fn write_blindly<Q: Request<Reader = Dl990>, T>(
        &mut self,
        card: &Card,
        block: u8,
        request: &Q,
        keep: impl FnOnce(Q::Response<'_>) -> (ShortUid, T),
    ) -> Written<Self, T> {
        let before_the_write = |refusal: &Refusal<Dl990>| {
            matches!(refusal.status, Status::AuthenticationFailed | Status::AnticollisionFailed)
        };
        match change(self.client, request, keep, before_the_write)? {
            Ok((uid, kept)) if could_name(uid, card) => Ok(kept),
            Ok((uid, _)) => Err(WriteFault::Stray(uid.to_bytes().into())),
            Err(_) => Err(type_a::confirm(self, card).err().unwrap_or(Cause::Denied(block)).into()),
        }
    }

    /// Adds the tags that one inventory lists, and returns how many; `None` if answers collided.
    fn list_tags(&mut self, mask: Mask, one_slot: bool, cards: &mut Cards) -> Step<Option<usize>, Self> {
        let bytes = mask.bits.to_le_bytes();
        let request = iso15693::InventoryRequest {
            flags: iso15693::InventoryFlags { one_slot, ..Default::default() },
            afi: 0,
            mask_length: mask.len,
            mask: bytes.get(..mask.len.div_ceil(8).into()).unwrap_or_default(),
        };
        let listed = ask(self.client, &request, |reply| {
            let added =
                reply.tags.iter().try_for_each(|tag| cards.insert(Card::new(tag.uid, CardKind::Iso15693)).map(drop));
            added.map(|()| reply.tags.len())
        });
        Ok(match heard(listed?) {
            Heard::One(count) => Some(count?),
            Heard::Silence => Some(0),
            Heard::Noise => None,
        })
    }

    fn get_uid(&mut self, wake: Wake, halt: bool) -> Step<Option<Selected>, Self> {
        let selected = |reply: mifare::GetUidResponse| Selected {
            uid: reply.uid,
            sak: None,
            crowded: reply.cards == CardsSeen::Several,
        };
        Ok(ask(self.client, &mifare::GetUidRequest { mode: request_mode(wake), halt }, selected)?.ok())
    }
}

fn request_mode(wake: Wake) -> RequestMode {
    if wake == Wake::Idle { RequestMode::Idle } else { RequestMode::All }
}

fn sel(level: u8) -> u8 {
    SEL_LEVEL_1.wrapping_add(level.wrapping_mul(2))
}

fn heard<T>(outcome: Outcome<T, Dl990>) -> Heard<T> {
    match outcome.map_err(|refusal| refusal.status) {
        Ok(answer) => Heard::One(answer),
        Err(Status::BadCardReply | Status::AnticollisionFailed) => Heard::Noise,
        Err(_) => Heard::Silence,
    }
}

fn is_from_a_tag(refusal: &Refusal<Dl990>) -> bool {
    use Status::{CommandNotRecognised, CommandNotSupported, Locked, NoSuchBlock, OperationFailed, OptionNotSupported};
    matches!(
        refusal.status,
        CommandNotSupported | CommandNotRecognised | OptionNotSupported | NoSuchBlock | Locked | OperationFailed
    )
}

fn tag_answer<T>(outcome: Outcome<Answer<T>, Dl990>) -> Answer<T> {
    outcome.unwrap_or_else(|refusal| if is_from_a_tag(&refusal) { Answer::Refused } else { Answer::Silence })
}

impl<L: Link, const N: usize> Backend for Dl990Backend<'_, L, N> {
    type Error = Error<Dl990>;

    const TECHNOLOGIES: &'static [Technology] = &[Technology::Iso14443A, Technology::Iso14443B, Technology::Iso15693];
    const WRITES_BLINDLY: bool = true;

    fn power_field(&mut self) -> Step<(), Self> {
        Ok(())
    }

    fn reset_field(&mut self) -> Step<bool, Self> {
        Ok(false)
    }

    fn wake(&mut self, wake: Wake) -> Step<Heard<Atqa>, Self> {
        ask(self.client, &iso14443a::RequestRequest { mode: request_mode(wake) }, |reply| reply.atqa).map(heard)
    }

    fn anticollision(&mut self, level: u8) -> Step<Option<([u8; 4], bool)>, Self> {
        if level == 0 {
            let part =
                |reply: iso14443a::AnticollisionResponse| (reply.uid.to_bytes(), reply.cards == CardsSeen::Several);
            return Ok(ask(self.client, &iso14443a::AnticollisionRequest, part)?.ok());
        }
        let request = TransceiveRequest { crc: Crc::Omit, data: &[sel(level), NO_UID_BITS] };
        probe(self.client, &request, |reply| reply.data.first_chunk().map(|part| (*part, false)))
    }

    fn select(&mut self, level: u8, part @ [a, b, c, d]: [u8; 4]) -> Step<Option<u8>, Self> {
        let request =
            TransceiveRequest { crc: Crc::Append, data: &[sel(level), ALL_UID_BITS, a, b, c, d, check_byte(part)] };
        probe(self.client, &request, |reply| reply.data.first().copied())
    }

    fn activate(&mut self, wake: Wake) -> Step<Option<Selected>, Self> {
        self.get_uid(wake, false)
    }

    fn glance(&mut self) -> Step<Option<(Selected, Option<Atqa>)>, Self> {
        // Halted, the card answers the next request and not the one after it.
        let Some(selected) = self.get_uid(Wake::HaltedToo, true)? else { return Ok(None) };
        Ok(Some(match self.wake(Wake::HaltedToo)? {
            Heard::One(atqa) => (Selected { sak: type_a::select_ready(self, selected.uid)?, ..selected }, Some(atqa)),
            _ => (selected, None),
        }))
    }

    fn halt(&mut self) -> Step<(), Self> {
        ask(self.client, &iso14443a::HaltRequest, drop).map(drop)
    }

    fn transceive(&mut self, data: &[u8]) -> Step<Option<BlockData>, Self> {
        Ok(ask(self.client, &TransceiveRequest { crc: Crc::Append, data }, |reply| BlockData::new(reply.data))?.ok())
    }

    fn read_blocks(&mut self, card: &Card, key: SectorKey, first: u8, blocks: &mut [Block]) -> Step<(), Self> {
        // The status does not tell a card that refuses from one that slipped out of the field, so ask twice.
        for _ in 0..2 {
            let mode = self.aim(card, key)?;
            let request = mifare::ReadRequest { mode, count: blocks.len() as u8, first_block: first, key: key.key };
            let outcome = ask(self.client, &request, |reply| {
                blocks.iter_mut().zip(reply.blocks.iter()).for_each(|(slot, block)| *slot = block);
                (reply.uid, reply.blocks.len() == blocks.len())
            });
            match outcome? {
                Ok((uid, _)) if !could_name(uid, card) => return Err(Cause::Swapped(uid.to_bytes().into())),
                Ok((uid, true)) => {
                    self.unvouched |= !card.uid.as_bytes().ends_with(uid.as_bytes());
                    return Ok(());
                }
                Err(refusal) if refusal.status == Status::AuthenticationFailed => {
                    return Err(Cause::WrongKey(Sector::containing(first)));
                }
                _ => type_a::confirm(self, card)?,
            }
        }
        Err(Cause::Denied(first))
    }

    fn vouch(&mut self, card: &Card) -> Step<(), Self> {
        if core::mem::take(&mut self.unvouched) { type_a::confirm(self, card) } else { Ok(()) }
    }

    fn write_block(&mut self, card: &Card, key: SectorKey, block: u8, data: Block) -> Written<Self> {
        self.vouch(card)?;
        let (mode, blocks) = (self.aim(card, key)?, [data]);
        let request = mifare::WriteRequest { mode, first_block: block, key: key.key, blocks: List::new(&blocks) };
        self.write_blindly(card, block, &request, |reply| (reply.uid, ()))
    }

    fn change_value(&mut self, card: &Card, key: SectorKey, block: u8, change: i32) -> Written<Self, Option<i32>> {
        self.vouch(card)?;
        let mode = self.aim(card, key)?;
        let (sector, key, amount) = (Sector::containing(block).number(), key.key, change.unsigned_abs());
        if change > 0 {
            self.write_blindly(card, block, &mifare::IncrementRequest { mode, sector, key, amount }, |it| {
                (it.uid, it.value)
            })
        } else {
            self.write_blindly(card, block, &mifare::DecrementRequest { mode, sector, key, amount }, |it| {
                (it.uid, it.value)
            })
        }
        .map(Some)
    }

    fn back_up_value(&mut self, _: &Card, _: SectorKey, _: u8) -> Written<Self, bool> {
        Ok(false)
    }

    fn wake_b(&mut self, wake: Wake, slots: SlotCount) -> Step<Heard<Pupi>, Self> {
        let param = iso14443b::Param { slots, wake_all: wake == Wake::HaltedToo, ..Default::default() };
        let request = iso14443b::RequestRequest { query: Some(iso14443b::Query { afi: 0, param }) };
        ask(self.client, &request, |reply| reply.atqb.pupi).map(heard)
    }

    fn halt_b(&mut self, pupi: Pupi) -> Step<(), Self> {
        let [a, b, c, d] = pupi.to_bytes();
        probe(self.client, &iso14443b::TransceiveRequest { data: &[HLTB, a, b, c, d] }, |_| Some(())).map(drop)
    }

    fn poll_felica(&mut self, _: &mut Cards) -> Step<bool, Self> {
        Err(Cause::Unsupported(Technology::Felica))
    }

    /// The reply lists no slots, so where more than one tag answers, any slot may hide a collision.
    fn inventory(&mut self, mask: Mask, cards: &mut Cards) -> Step<u16, Self> {
        let in_sixteen = if mask.len == 0 { self.list_tags(mask, false, cards)? } else { Some(0) };
        let in_one = self.list_tags(mask, true, cards)?;
        let is_all = matches!((in_sixteen, in_one), (Some(0), Some(0 | 1)) | (Some(1), Some(1)));
        Ok(if is_all { 0 } else { u16::MAX })
    }

    fn tag_info(&mut self, uid: TagUid) -> Step<Answer<TagInfo>, Self> {
        let request = iso15693::GetSystemInformationRequest { flags: Default::default(), uid: Some(uid) };
        let info = |reply: iso15693::GetSystemInformationResponse| {
            let iso15693::GetSystemInformationResponse { memory, dsfid, afi, ic_reference, .. } = reply;
            Answer::Given(TagInfo { memory, dsfid, afi, ic_reference })
        };
        ask(self.client, &request, info).map(tag_answer)
    }

    fn read_tag(&mut self, uid: TagUid, block: u8, option: bool) -> Step<Answer<(BlockData, bool)>, Self> {
        let flags = iso15693::Flags { option, ..Default::default() };
        let request = iso15693::ReadRequest { flags, first_block: block, count: 1, uid: Some(uid) };
        ask(
            self.client,
            &request,
            |reply| if reply.flags.error { Answer::Refused } else { tag_block(reply.data, option) },
        )
        .map(tag_answer)
    }

    fn write_tag(&mut self, uid: TagUid, block: u8, data: &[u8], option: bool) -> Written<Self, bool> {
        let flags = iso15693::Flags { option, ..Default::default() };
        let request = iso15693::WriteRequest { flags, first_block: block, count: 1, uid: Some(uid), data };
        let harmless = |refusal: &Refusal<Dl990>| is_from_a_tag(refusal) && refusal.status != Status::OperationFailed;
        match change(self.client, &request, drop, harmless)? {
            Ok(()) => Ok(true),
            Err(refusal) => match refusal.status {
                Status::OptionNotSupported => Ok(false),
                Status::Locked => Err(Cause::Locked(block).into()),
                _ => Err(refused(refusal).into()),
            },
        }
    }
}
