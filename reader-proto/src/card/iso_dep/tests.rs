//! Cards that the simulator does not have: slow, sparing and hostile ones.

use super::Error;
use super::block::{Block, Number};
use super::terms::{LONGEST_BLOCK, Terms};
use super::transfer::{Delivery, Transfer, TransferState};

const COMMAND: [u8; 4] = [0x00, 0x84, 0x00, 0x00];

fn terms(ats: &[u8]) -> Terms {
    Terms::from_ats(ats).unwrap()
}

fn first_byte(transfer: &mut Transfer<'_>) -> u8 {
    transfer.next_block().encode(&mut [0; LONGEST_BLOCK])[0]
}

#[test]
fn an_ats_may_leave_out_any_of_its_bytes() {
    for (ats, room, wait_ms) in [
        (&[0x01][..], 29, 9),
        (&[0x02, 0x00], 13, 9),
        (&[0x03, 0x28, 0xE0], 61, 4969),
        (&[0x03, 0x2F, 0xF0], 61, 9),
        // A DESFire's, and the same with its CRC.
        (&[0x06, 0x75, 0x77, 0x81, 0x02, 0x80], 61, 82),
        (&[0x06, 0x75, 0x77, 0x81, 0x02, 0x80, 0x02, 0xF0], 61, 82),
    ] {
        assert_eq!((terms(ats).room(), terms(ats).wait_ms(1)), (room, wait_ms), "{ats:02X?}");
    }
    for ats in [&[][..], &[0x00], &[0x04], &[0x03, 0x75, 0x77]] {
        assert_eq!(Terms::from_ats(ats), None, "{ats:02X?}");
    }
}

#[test]
fn a_slow_card_gets_all_of_its_time() {
    let mut buffer = [0; 2];
    let mut transfer = Transfer::new(terms(&[0x03, 0x28, 0xE0]), Number::default(), &COMMAND, &mut buffer);
    assert_eq!(first_byte(&mut transfer), 0x02);
    let mut waited_ms = 512;
    while transfer.hear_nothing(512) == TransferState::Continue {
        assert_eq!(first_byte(&mut transfer), 0xB2);
        waited_ms += 512;
    }
    assert!((4969..8000).contains(&waited_ms), "{waited_ms}");
    assert_eq!(transfer.delivery(), Delivery::Sent);
}

#[test]
fn no_card_keeps_a_transfer_going_for_ever() {
    let mut buffer = [0; 2];
    for (answers, expected) in [
        ([&[0xF2, 0x01][..], &[0xF2, 0x01]], Error::NeverReady),
        ([&[0x12], &[0x13]], Error::Protocol),
        ([&[0xFF], &[0xA3]], Error::Protocol),
        ([&[0x12, 0x00], &[0x13, 0x00]], Error::BufferTooSmall),
    ] {
        let mut transfer = Transfer::new(terms(&[0x01]), Number::default(), &COMMAND, &mut buffer);
        let error = answers.iter().cycle().take(2000).find_map(|answer| {
            transfer.next_block();
            transfer.hear(answer).err()
        });
        assert_eq!(error, Some(expected));
    }
}

/// Whatever is heard, the command is sent again only for an ACK of the other number that answers a NAK, and never once
/// the card has shown that it has it.
#[test]
fn only_the_cards_word_repeats_a_command() {
    const ANSWERS: [&[u8]; 7] = [&[], &[0xA2], &[0xA3], &[0xF2, 0x01], &[0x03, 0x00], &[0x12, 0x00], &[0xC2]];
    let mut rng = fastrand::Rng::with_seed(0);
    let mut repeats = 0;
    for _ in 0..2000 {
        let mut buffer = [0; 8];
        let mut transfer = Transfer::new(terms(&[0x01]), Number::default(), &COMMAND, &mut buffer);
        let mut sent = transfer.next_block();
        let mut has_the_command = false;
        loop {
            let answer = ANSWERS[rng.usize(..ANSWERS.len())];
            has_the_command |= answer.len() == 2;
            if transfer.hear(answer) != Ok(TransferState::Continue) {
                break;
            }
            let may_repeat = matches!(sent, Block::Nak(_)) && answer == [0xA3] && !has_the_command;
            sent = transfer.next_block();
            assert_eq!(matches!(sent, Block::Information { .. }), may_repeat);
            repeats += usize::from(may_repeat);
        }
    }
    assert!(repeats > 100);
}
