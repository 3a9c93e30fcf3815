//! Complete parsers with the default error type, and folds in place of `Vec`s.

use nom::bytes::complete::take;
use nom::combinator::{all_consuming, consumed, map_opt, verify};
use nom::multi::{fold_many0, length_data};
use nom::number::complete::{be_u16, le_u64, u8};
use nom::{IResult, Parser};

use super::Nom;
use crate::work::{Card, Decoder, RD220_MAX_FRAME, Rejected, Sender, Slot, Xor, reject};

impl<X: Xor> Decoder for Nom<X> {
    #[inline(never)]
    fn inventory(frame: &[u8], mut on_slot: impl FnMut(Slot<'_>)) -> Result<Sender, Rejected> {
        let (_, body) = all_consuming(rd220_frame::<X>).parse(frame).map_err(reject)?;
        let slots = fold_many0(slot, || (), |(), slot| on_slot(slot));
        let (_, (sequence, address, ..)) =
            all_consuming((u8, u8, byte(0x0D), byte(0x11), byte(0x01), slots)).parse(body).map_err(reject)?;
        Ok(Sender { sequence, address: address & 0x7F })
    }

    #[inline(never)]
    fn read(frame: &[u8], mut on_block: impl FnMut([u8; 16])) -> Result<Card, Rejected> {
        let (_, (address, body)) = all_consuming(dl990_frame::<X>).parse(frame).map_err(reject)?;
        let blocks = fold_many0(array, || (), |(), block| on_block(block));
        let (_, (_, uid, ())) = all_consuming((byte(0x00), array, blocks)).parse(body).map_err(reject)?;
        Ok(Card { address, uid })
    }
}

#[inline]
fn rd220_frame<X: Xor>(input: &[u8]) -> IResult<&[u8], &[u8]> {
    let length = verify(be_u16, |&length| usize::from(length) + 4 <= RD220_MAX_FRAME);
    let (input, (_, (covered, body))) = (byte(0xAA), consumed(length_data(length))).parse(input)?;
    let (input, _) = byte(X::of(covered)).parse(input)?;
    Ok((input, body))
}

#[inline]
fn dl990_frame<X: Xor>(input: &[u8]) -> IResult<&[u8], (u8, &[u8])> {
    let end_for = |start| match start {
        0x02 => Some(0x03),
        0xAA => Some(0xBB),
        _ => None,
    };
    let (input, (end, (covered, contents))) = (map_opt(u8, end_for), consumed((u8, length_data(u8)))).parse(input)?;
    let (input, _) = (byte(X::of(covered)), byte(end)).parse(input)?;
    Ok((input, contents))
}

#[inline]
fn slot(input: &[u8]) -> IResult<&[u8], Slot<'_>> {
    let (input, (slot, status, data)) = (u8, u8, length_data(u8)).parse(input)?;
    if status != 0x01 {
        return Ok((input, Slot::Failed { slot, status, data }));
    }
    let (_, (dsfid, uid)) = all_consuming((u8, le_u64)).parse(data)?;
    Ok((input, Slot::Tag { slot, dsfid, uid }))
}

#[inline]
fn byte<'a>(expected: u8) -> impl Parser<&'a [u8], Output = u8, Error = nom::error::Error<&'a [u8]>> {
    verify(u8, move |&found| found == expected)
}

#[inline]
fn array<const N: usize>(input: &[u8]) -> IResult<&[u8], [u8; N]> {
    map_opt(take(N), |bytes: &[u8]| bytes.try_into().ok()).parse(input)
}
