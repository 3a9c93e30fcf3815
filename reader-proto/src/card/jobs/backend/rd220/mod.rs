//! The RD220. It keeps a card selected and a sector open from one command to the next.

mod classic;

use self::classic::Session;
use super::exchange::{Blame, Outcome, Statuses, ask, change, refused, unanswered};
use super::{Answer, Backend, Heard, Mask, Selected, Step, TagInfo, Wake, Written, tag_block};
use crate::card::jobs::keys::SectorKey;
use crate::card::jobs::type_a;
use crate::card::{BlockData, Card, CardKind, Cards, Cause, Technology};
use crate::client::{Client, Error, Link, Refusal};
use crate::common::{Atqa, Block, Pupi, ShortUid, SlotCount, TagUid};
use crate::rd220::felica::PollAnswer;
use crate::rd220::iso14443a::CascadeLevel;
use crate::rd220::iso15693::{CardError, Filter, InventoryAnswer, Mode, Target};
use crate::rd220::{self, CollisionBit, Detail, Rd220, Status, Timeout};
use crate::rd220::{config, felica, iso14443a, iso14443b, iso15693, mifare};
use crate::wire::Request;

/// Long enough for a page to be programmed.
const PAGE_TIMEOUT: Timeout = Timeout::Ms16;

impl Statuses for Rd220 {
    fn blame(status: Status) -> Blame {
        match status {
            Status::IncompleteFrame | Status::BadChecksum | Status::ReceiveBufferFull => Blame::Line,
            Status::UnknownCategory | Status::UnknownCommand | Status::BadParameter | Status::KeyNotLoaded => {
                Blame::Reader
            }
            _ => Blame::Card,
        }
    }
}

pub(in crate::card::jobs) struct Rd220Backend<'a, L, const N: usize> {
    client: &'a mut Client<Rd220, L, N>,
    configured: Option<Technology>,
    session: Option<Session>,
    /// Data was read from a card that named itself by too little of its UID.
    unvouched: bool,
    may_be_repeating: bool,
}

impl<'a, L: Link, const N: usize> Rd220Backend<'a, L, N> {
    pub(in crate::card::jobs) fn new(client: &'a mut Client<Rd220, L, N>) -> Self {
        Self { client, configured: None, session: None, unvouched: false, may_be_repeating: true }
    }

    /// Sends a command that is for the reader alone.
    fn order(&mut self, request: &impl Request<Reader = Rd220>) -> Step<(), Self> {
        ask(self.client, request, |_| ())?.map_err(refused)
    }

    /// The client, set up for a technology. Whatever is sent through it closes the open sector.
    fn on(&mut self, technology: Technology) -> Step<&mut Client<Rd220, L, N>, Self> {
        self.session = None;
        if self.configured != Some(technology) {
            match technology {
                Technology::Iso14443A => self.order(&iso14443a::ConfigureRequest),
                Technology::Iso14443B => self.order(&iso14443b::ConfigureRequest),
                Technology::Iso15693 => self.order(&iso15693::ConfigureRequest),
                Technology::Felica => self.order(&felica::ConfigureRequest),
            }?;
            self.configured = Some(technology);
        }
        Ok(self.client)
    }

    /// Ends continuous mode, in which another program may have left the reader, before anything is written.
    fn stop_repeating(&mut self) -> Step<(), Self> {
        let mut attempts = 1..type_a::ATTEMPTS;
        while self.may_be_repeating {
            match self.client.stop_stream() {
                Ok(()) => self.may_be_repeating = false,
                Err(error) if error.link_error().is_none() && attempts.next().is_some() => {}
                Err(error) => return Err(unanswered(error)),
            }
        }
        Ok(())
    }

    fn type_a(&mut self) -> Step<&mut Client<Rd220, L, N>, Self> {
        self.on(Technology::Iso14443A)
    }
}

fn cascade_level(level: u8) -> CascadeLevel {
    match level {
        0 => CascadeLevel::One,
        1 => CascadeLevel::Two,
        _ => CascadeLevel::Three,
    }
}

fn heard<T>(outcome: Outcome<T, Rd220>) -> Heard<T> {
    match outcome.map_err(|refusal| refusal.status) {
        Ok(answer) => Heard::One(answer),
        Err(Status::NoResponse | Status::ReaderTimeout) => Heard::Silence,
        Err(_) => Heard::Noise,
    }
}

fn tag_answer<T>(outcome: Outcome<Answer<T>, Rd220>) -> Answer<T> {
    outcome.unwrap_or_else(|it| if it.status == Status::Iso15693Refused { Answer::Refused } else { Answer::Silence })
}

impl<L: Link, const N: usize> Backend for Rd220Backend<'_, L, N> {
    type Error = Error<Rd220>;

    const TECHNOLOGIES: &'static [Technology] =
        &[Technology::Iso14443A, Technology::Iso14443B, Technology::Iso15693, Technology::Felica];
    const WRITES_BLINDLY: bool = false;

    fn power_field(&mut self) -> Step<(), Self> {
        self.order(&config::FieldOnRequest)
    }

    fn reset_field(&mut self) -> Step<bool, Self> {
        self.session = None;
        self.order(&config::FieldOffRequest)?;
        self.power_field().map(|()| true)
    }

    fn wake(&mut self, wake: Wake) -> Step<Heard<Atqa>, Self> {
        match wake {
            Wake::Idle => ask(self.type_a()?, &iso14443a::RequestRequest, |reply| reply.atqa),
            Wake::HaltedToo => ask(self.type_a()?, &iso14443a::WakeUpRequest, |reply| reply.atqa),
        }
        .map(heard)
    }

    fn anticollision(&mut self, level: u8) -> Step<Option<([u8; 4], bool)>, Self> {
        let request =
            iso14443a::AnticollisionRequest { level: cascade_level(level), collision_bit: CollisionBit::Zero };
        Ok(ask(self.type_a()?, &request, |reply| (reply.uid.to_bytes(), false))?.ok())
    }

    fn select(&mut self, level: u8, part: [u8; 4]) -> Step<Option<u8>, Self> {
        let request = iso14443a::SelectRequest { level: cascade_level(level), uid: ShortUid::new(part) };
        Ok(ask(self.type_a()?, &request, |reply| reply.sak)?.ok())
    }

    fn activate(&mut self, wake: Wake) -> Step<Option<Selected>, Self> {
        let wake = if wake == Wake::Idle { rd220::Wake::Idle } else { rd220::Wake::All };
        let request = iso14443a::ActivateRequest { wake, collision_bit: CollisionBit::Zero };
        Ok(ask(self.type_a()?, &request, |reply| Selected { uid: reply.uid, sak: Some(reply.sak), crowded: false })?
            .ok())
    }

    fn glance(&mut self) -> Step<Option<(Selected, Option<Atqa>)>, Self> {
        // A card that was left selected misses this request. Its ATQA is not worth another.
        let atqa = if let Heard::One(atqa) = self.wake(Wake::HaltedToo)? { Some(atqa) } else { None };
        Ok(type_a::activate(self, Wake::HaltedToo)?.map(|selected| (selected, atqa)))
    }

    fn halt(&mut self) -> Step<(), Self> {
        ask(self.type_a()?, &iso14443a::HaltRequest, drop).map(drop)
    }

    fn transceive(&mut self, data: &[u8]) -> Step<Option<BlockData>, Self> {
        self.stop_repeating()?;
        let request = iso14443a::TransceiveRequest { timeout: PAGE_TIMEOUT, data };
        Ok(ask(self.type_a()?, &request, |reply| BlockData::new(reply.data))?.ok())
    }

    fn read_blocks(&mut self, card: &Card, key: SectorKey, first: u8, blocks: &mut [Block]) -> Step<(), Self> {
        for (slot, block) in blocks.iter_mut().zip(first..=u8::MAX) {
            *slot = self.read_block(card, key, block)?;
        }
        Ok(())
    }

    fn vouch(&mut self, card: &Card) -> Step<(), Self> {
        if core::mem::take(&mut self.unvouched) { type_a::confirm(self, card) } else { Ok(()) }
    }

    fn write_block(&mut self, card: &Card, key: SectorKey, block: u8, data: Block) -> Written<Self> {
        self.write(card, key, block, &mifare::WriteBlockRequest { block, data })
    }

    fn change_value(&mut self, card: &Card, key: SectorKey, block: u8, change: i32) -> Written<Self, Option<i32>> {
        let (amount, destination) = (change.saturating_abs(), block);
        if change > 0 {
            self.write(card, key, block, &mifare::IncrementAndTransferRequest { block, amount, destination })
        } else {
            self.write(card, key, block, &mifare::DecrementAndTransferRequest { block, amount, destination })
        }
        .map(|()| None)
    }

    fn back_up_value(&mut self, card: &Card, key: SectorKey, block: u8) -> Written<Self, bool> {
        let destination = block.wrapping_add(1);
        self.write(card, key, destination, &mifare::RestoreAndTransferRequest { block, destination }).map(|()| true)
    }

    fn wake_b(&mut self, wake: Wake, slots: SlotCount) -> Step<Heard<Pupi>, Self> {
        let client = self.on(Technology::Iso14443B)?;
        match wake {
            Wake::Idle => ask(client, &iso14443b::RequestRequest { afi: 0, slots }, |reply| reply.pupi),
            Wake::HaltedToo => ask(client, &iso14443b::WakeUpRequest { afi: 0, slots }, |reply| reply.pupi),
        }
        .map(heard)
    }

    fn halt_b(&mut self, pupi: Pupi) -> Step<(), Self> {
        ask(self.on(Technology::Iso14443B)?, &iso14443b::HaltRequest { pupi }, drop).map(drop)
    }

    fn poll_felica(&mut self, cards: &mut Cards) -> Step<bool, Self> {
        let request = felica::PollRequest { system_code: 0xFFFF, request_code: 0, slots: SlotCount::Sixteen };
        let polled = ask(self.on(Technology::Felica)?, &request, |reply| {
            reply.slots.iter().try_fold(false, |collided, slot| match (slot.status, slot.answer) {
                (Status::Ok, PollAnswer::Card { idm, .. } | PollAnswer::CardWithSystem { idm, .. }) => {
                    cards.insert(Card::new(idm.to_bytes(), CardKind::Felica)).map(|_| collided)
                }
                _ => Ok(true),
            })
        });
        Ok(match heard(polled?) {
            Heard::One(collided) => collided?,
            Heard::Noise => true,
            Heard::Silence => false,
        })
    }

    fn inventory(&mut self, mask: Mask, cards: &mut Cards) -> Step<u16, Self> {
        let (mode, filter, mask_length) = (Mode::default(), Filter::Any, mask.len);
        let request = iso15693::Inventory16SlotsRequest { mode, filter, mask_length, mask: mask.bits.to_le_bytes() };
        let listed = ask(self.on(Technology::Iso15693)?, &request, |reply| {
            reply.slots.iter().try_fold(0, |collided, slot| match slot.answer {
                InventoryAnswer::Tag { uid, .. } => cards.insert(Card::new(uid, CardKind::Iso15693)).map(|_| collided),
                InventoryAnswer::Failed { status: Status::NoResponse, .. } => Ok(collided),
                _ => Ok(collided | 1 << (slot.slot % 16)),
            })
        });
        Ok(match heard(listed?) {
            Heard::One(collided) => collided?,
            Heard::Noise => u16::MAX,
            Heard::Silence => 0,
        })
    }

    fn tag_info(&mut self, uid: TagUid) -> Step<Answer<TagInfo>, Self> {
        let request =
            iso15693::GetSystemInformationRequest { mode: Mode::default(), target: Target::Addressed { uid } };
        let info = |reply: iso15693::GetSystemInformationResponse| {
            let iso15693::GetSystemInformationResponse { memory, dsfid, afi, ic_reference, .. } = reply;
            Answer::Given(TagInfo { memory, dsfid, afi, ic_reference })
        };
        ask(self.on(Technology::Iso15693)?, &request, info).map(tag_answer)
    }

    fn read_tag(&mut self, uid: TagUid, block: u8, option: bool) -> Step<Answer<(BlockData, bool)>, Self> {
        let (mode, target) = (Mode { option, ..Mode::default() }, Target::Addressed { uid });
        let request = iso15693::ReadBlockRequest { mode, target, block };
        ask(self.on(Technology::Iso15693)?, &request, |reply| tag_block(reply.data, option)).map(tag_answer)
    }

    fn write_tag(&mut self, uid: TagUid, block: u8, data: &[u8], option: bool) -> Written<Self, bool> {
        let (mode, target) = (Mode { option, ..Mode::default() }, Target::Addressed { uid });
        self.stop_repeating()?;
        let request = iso15693::WriteBlockRequest { mode, target, block, data };
        let reason = |refusal: &Refusal<Rd220>| match refusal.detail {
            Some(Detail::CardError(reason)) => Some(reason),
            _ => None,
        };
        let harmless = |refusal: &_| matches!(reason(refusal), Some(CardError::OptionNotSupported | CardError::Locked));
        match change(self.on(Technology::Iso15693)?, &request, drop, harmless)? {
            Ok(()) => Ok(true),
            Err(refusal) if reason(&refusal) == Some(CardError::Locked) => Err(Cause::Locked(block).into()),
            Err(_) => Ok(false),
        }
    }
}
