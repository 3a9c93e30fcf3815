//! The RD220's scripts.

mod tags;
mod type_a;

use std::string::ToString;
use std::vec::Vec;

use super::Report;
use super::bench::Bench;
use crate::AnyError;
use crate::client::{Client, Link};
use crate::common::SlotCount;
use crate::rd220::felica::PollAnswer;
use crate::rd220::{BitRate, FrameSize, Rd220, Status, Timeout, config, felica, iso14443b, polling};
use crate::wire::{Hex, Request};

impl<L: Link> Client<Rd220, L> {
    /// Checks the specs against this reader and the cards on it, and changes neither. See [`selftest`](crate::selftest).
    pub fn selftest(&mut self) -> Result<Report, AnyError> {
        let is_misunderstanding =
            |status| matches!(status, Status::UnknownCategory | Status::UnknownCommand | Status::BadParameter);
        Bench::run(
            self,
            is_misunderstanding,
            &[
                ("The reader", reader),
                ("ISO 14443 B", type_b),
                ("ISO 15693", tags::script),
                ("FeliCa", felica),
                ("ISO 14443 A", type_a::script),
            ],
        )
    }
}

fn reader<L: Link>(bench: &mut Bench<'_, Rd220, L>) -> Option<()> {
    bench.firmware = bench.public().require(&config::GetVersionRequest, |reply| Hex(&reply.version).to_string());

    let echo = config::EchoRequest { data: &[0xAA, 0x00, 0x55] };
    if let Some(is_same) = bench.public().require(&echo, |reply| reply.data == echo.data) {
        bench.expect(is_same, "other bytes came back");
        let id = config::EchoRequest::COMMAND.id;
        let is_the_echo = |last: config::GetLastResponseResponse<'_>| {
            Some(last.category) == id.category && last.opcode == id.opcode && last.data == echo.data
        };
        if let Some(is_the_echo) = bench.public().require(&config::GetLastResponseRequest, is_the_echo) {
            bench.expect(is_the_echo, "the reply is not that of the command before");
        }
    }

    bench.public().require(&config::GetDeviceIdRequest, drop);
    bench.public().require(&polling::GetDelayRequest, drop);
    bench.public().require(&config::GetKeypadModeRequest, drop);
    bench.public().require(&config::GetKeypadCardTypeRequest, drop);
    bench.public().require(&config::GetKeypadScanTimeRequest, drop);
    bench.public().require(&config::GetKeypadSameCardTimeRequest, drop);
    bench.public().require(&config::GetKeypadKeyTimeRequest, drop);
    bench.public().require(&config::GetKeypadSendTypeRequest, drop)
}

/// Makes every card idle. A difference here does not end a script, since the field may well have been reset.
fn reset_field<L: Link>(bench: &mut Bench<'_, Rd220, L>) {
    bench.require(&config::FieldOffRequest, drop);
    bench.require(&config::FieldOnRequest, drop);
}

fn type_b<L: Link>(bench: &mut Bench<'_, Rd220, L>) -> Option<()> {
    bench.require(&iso14443b::ConfigureRequest, drop);
    bench.public().require(&iso14443b::GetSpeedRequest, drop);
    reset_field(bench);
    let card = bench.attempt(&iso14443b::RequestRequest { afi: 0, slots: SlotCount::One }, |reply| reply)?;
    let pupi = card.pupi;
    bench.keep_secret(pupi.as_bytes());
    bench.public().require(&iso14443b::HaltRequest { pupi }, drop);
    let woken = bench.require(&iso14443b::WakeUpRequest { afi: 0, slots: SlotCount::One }, |reply| reply.pupi)?;
    bench.expect(woken == pupi, "the reply names another card")?;

    let rate = BitRate::Kbps106;
    let attrib = iso14443b::AttribRequest {
        pupi,
        framing: Default::default(),
        link: iso14443b::AttribLink { frame_size: FrameSize::Bytes64, to_card: rate, from_card: rate },
        protocol_type: card.protocol.protocol_type,
        cid: 0,
        higher_layer: &[],
    };
    let (answer, rest) = bench.public().require(&attrib, |reply| (reply.answer, reply.higher_layer.len()))?;
    bench.expect(answer.cid == 0, "the reply does not start with the CID that was sent");
    bench.expect_size(1 + rest, 1, "the card's answer");
    bench.attempt(&iso14443b::GetGuidRequest, drop);
    let speaks_iso_dep = card.protocol.protocol_type & 1 == 1;
    if speaks_iso_dep {
        bench.expect_plain_blocks(pass_through_b);
    }
    reset_field(bench);
    Some(())
}

fn pass_through_b<L: Link>(bench: &mut Bench<'_, Rd220, L>, data: &[u8]) -> Option<Vec<u8>> {
    bench.require(&iso14443b::TransceiveRequest { timeout: Timeout::Unchanged, data }, |reply| reply.data.to_vec())
}

fn felica<L: Link>(bench: &mut Bench<'_, Rd220, L>) -> Option<()> {
    const ANY_SYSTEM: u16 = 0xFFFF;
    const ASK_FOR_SYSTEM: u8 = 1;
    /// The same polling as it travels on the air, from its length byte on.
    const POLLING: [u8; 6] = [0x06, 0x00, 0xFF, 0xFF, 0x00, 0x00];

    bench.require(&felica::ConfigureRequest, drop);
    bench.public().require(&felica::GetSpeedRequest, drop);
    let poll = felica::PollRequest { system_code: ANY_SYSTEM, request_code: 0, slots: SlotCount::One };
    let (idm, _) = felica_card(bench, &poll)?;
    bench.keep_secret(idm.as_bytes());

    let with_system = felica::PollRequest { request_code: ASK_FOR_SYSTEM, ..poll };
    if let Some((_, Some(system_code))) = felica_card(bench, &with_system) {
        let found = felica_card(bench, &felica::PollRequest { system_code, ..poll });
        bench.expect(found.is_some(), "the card does not answer to its own system code; are its bytes swapped?");
    }
    for slots in [SlotCount::Four, SlotCount::Sixteen] {
        felica_card(bench, &felica::PollRequest { slots, ..poll });
    }

    let request = felica::TransceiveRequest { timeout: Timeout::Unchanged, data: &POLLING };
    let answer = bench.require(&request, |reply| reply.data.to_vec())?;
    bench.expect(answer.get(2..10) == Some(idm.as_bytes()), "the IDm does not follow a length and a response code");
    bench.expect_size(answer.len(), 18, "the answer to a polling");
    Some(())
}

/// The IDm of the first card that answers, and its system code if that came too.
fn felica_card<L: Link>(
    bench: &mut Bench<'_, Rd220, L>,
    poll: &felica::PollRequest,
) -> Option<(felica::Idm, Option<u16>)> {
    let first_answer = |reply: felica::PollResponse<'_>| {
        let slot = reply.slots.iter().find(|slot| slot.status == Status::Ok)?;
        Some(match slot.answer {
            PollAnswer::Card { idm, .. } => Some((idm, None)),
            PollAnswer::CardWithSystem { idm, system_code, .. } => Some((idm, Some(system_code))),
            _ => None,
        })
    };
    let card = bench.attempt(poll, first_answer)??;
    bench.expect(card.is_some(), "a slot that succeeded holds no IDm and PMm");
    card
}
