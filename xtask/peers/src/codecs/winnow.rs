//! Parser functions on `&mut &[u8]`, with `Result` in place of `ModalResult`, and folds in place of `Vec`s.

use winnow::binary::{be_u16, le_u64, length_take, u8};
use winnow::combinator::{dispatch, empty, eof, fail, repeat, terminated};
use winnow::token::{rest, take};
use winnow::{Parser, Result};

use super::Winnow;
use crate::work::{Card, Decoder, RD220_MAX_FRAME, Rejected, Sender, Slot, Xor, reject};

impl<X: Xor> Decoder for Winnow<X> {
    #[inline(never)]
    fn inventory(frame: &[u8], mut on_slot: impl FnMut(Slot<'_>)) -> Result<Sender, Rejected> {
        let body = rd220_frame::<X>.parse(frame).map_err(reject)?;
        let slots = repeat(0.., slot).fold(|| (), |(), slot| on_slot(slot));
        let (sequence, address, ..) = (u8, u8, 0x0D, 0x11, 0x01, slots).parse(body).map_err(reject)?;
        Ok(Sender { sequence, address: address & 0x7F })
    }

    #[inline(never)]
    fn read(frame: &[u8], mut on_block: impl FnMut([u8; 16])) -> Result<Card, Rejected> {
        let (address, body) = dl990_frame::<X>.parse(frame).map_err(reject)?;
        let blocks = repeat(0.., array).fold(|| (), |(), block| on_block(block));
        let (_, uid, ()) = (0x00, array, blocks).parse(body).map_err(reject)?;
        Ok(Card { address, uid })
    }
}

#[inline]
fn rd220_frame<'a, X: Xor>(input: &mut &'a [u8]) -> Result<&'a [u8]> {
    let length = be_u16.verify(|&length| usize::from(length) + 4 <= RD220_MAX_FRAME);
    let (_, (body, covered)) = (0xAA, length_take(length).with_taken()).parse_next(input)?;
    X::of(covered).value(body).parse_next(input)
}

#[inline]
fn dl990_frame<'a, X: Xor>(input: &mut &'a [u8]) -> Result<(u8, &'a [u8])> {
    let end: u8 = dispatch!(u8; 0x02 => empty.value(0x03), 0xAA => empty.value(0xBB), _ => fail).parse_next(input)?;
    let (contents, covered) = (u8, length_take(u8)).with_taken().parse_next(input)?;
    (X::of(covered), end).value(contents).parse_next(input)
}

#[inline]
fn slot<'a>(input: &mut &'a [u8]) -> Result<Slot<'a>> {
    let (slot, status, mut data) = (u8, u8, length_take(u8)).parse_next(input)?;
    match status {
        0x01 => terminated((u8, le_u64), eof).map(|(dsfid, uid)| Slot::Tag { slot, dsfid, uid }).parse_next(&mut data),
        _ => rest.map(|data| Slot::Failed { slot, status, data }).parse_next(&mut data),
    }
}

#[inline]
fn array<const N: usize>(input: &mut &[u8]) -> Result<[u8; N]> {
    take(N).verify_map(|bytes: &[u8]| bytes.try_into().ok()).parse_next(input)
}
