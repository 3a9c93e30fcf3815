//! Seeded nonsense: the simulator never panics, and goes on answering.

use fastrand::Rng;
use reader_proto::card::CardKind;
use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::sim::{Simulator, VirtualCard};
use reader_proto::wire::Frame;

use crate::bench::*;

/// Bytes that mean something to a card or stand at a limit.
const TELLING: &[u8] = b"\x00\x00\x01\x02\x03\x04\x05\x06\x1B\x1D\x20\x22\x23\x24\x26\x2C\x30\x3A\x3C\x40\x50\x93\xA0\xA2\xB0\xC0\xC2\xE0\xFF";

fn byte(rng: &mut Rng) -> u8 {
    if rng.bool() { *rng.choice(TELLING).unwrap() } else { rng.u8(..) }
}

/// The spec's examples from their category or opcode on.
fn examples<R: Framing>() -> Vec<Vec<u8>> {
    let body = |example: &&str| {
        let frame = hex(example);
        let request = Frame::<R>::parse(&frame).unwrap().request().unwrap();
        [request.id.category.as_slice(), &[request.id.opcode], request.payload].concat()
    };
    R::catalogue().commands().flat_map(|entry| entry.example_requests).map(body).collect()
}

fn mutated_requests_get_one_reply<R: Framing>(openers: &[&str]) {
    let (mut rng, examples) = (Rng::with_seed(1), examples::<R>());
    for kind in CardKind::ALL {
        let sim = Simulator::<R>::new().with_card(VirtualCard::blank(*kind));
        for _ in 0..600 {
            let mut request = rng.choice(&examples).unwrap().clone();
            for _ in 0..rng.usize(..3) {
                let at = rng.usize(1..=request.len());
                match rng.u8(..6) {
                    0 if at > 1 => request.truncate(at),
                    1 => request.push(byte(&mut rng)),
                    _ => request.get_mut(at).into_iter().for_each(|slot| *slot = byte(&mut rng)),
                }
            }
            ask(&sim, rng.choice(openers).unwrap());
            assert!(!R::unframe(&sim.exchange(&R::frame(&request))).is_empty());
        }
    }
}

#[test]
fn mutated_requests() {
    mutated_requests_get_one_reply::<Dl990>(&["25 52 00", "0C", "20 01 01 04 FFFFFFFFFFFF"]);
    mutated_requests_get_one_reply::<Rd220>(&["00 30", "0A B0 01 00", "0B 14", "0A A0 01 00 00 FFFFFFFFFFFF 04"]);
}

#[test]
fn random_frames_on_the_air() {
    let mut rng = Rng::with_seed(2);
    for kind in CardKind::ALL {
        let sim = Simulator::<Rd220>::new().with_card(VirtualCard::blank(*kind));
        let (category, opener) = match kind {
            CardKind::Iso14443B => ("0B", "0B 14"),
            CardKind::Felica => ("0C", "00 30"),
            CardKind::Iso15693 => ("0D", "00 20"),
            _ => ("0A", "0A A0 01 00 00 FFFFFFFFFFFF 04"),
        };
        for _ in 0..500 {
            if ask(&sim, opener)[0] != 0x01 {
                ask(&sim, "0A B0 01 00");
            }
            for _ in 0..2 {
                let frame: Vec<_> =
                    (0..*rng.choice(&[0, 1, 2, 2, 3, 4, 6, 7, 11, 16]).unwrap()).map(|_| byte(&mut rng)).collect();
                assert!(matches!(ask(&sim, &format!("{category} C0 00 {}", text(&frame)))[0], 0x01 | 0xE0));
            }
        }
    }
}

#[test]
fn noise_on_the_line() {
    let mut rng = Rng::with_seed(3);
    let (dl990, rd220) = (reader::<Dl990>(&["classic-1k"]), reader::<Rd220>(&["classic-1k"]));
    for _ in 0..300 {
        let noise: Vec<_> =
            (0..rng.usize(..600)).map(|_| if rng.u8(..8) == 0 { 0xAA } else { byte(&mut rng) }).collect();
        dl990.exchange(&noise);
        rd220.exchange(&noise);
        play(&dl990, "86 -> 00 52444D383130");
        play(&rd220, "00 03 55 -> 01 55");
    }
}
