//! Puts a frame around a payload.

use super::{Direction, Envelope};
use crate::wire::codec::{Encode, Writer, reserve};
use crate::wire::{CommandId, EncodeError, EncodeErrorKind, MarkerSet, Reader};

/// The values of the parts before the payload. Those that the format lacks are not written.
#[derive(Clone, Copy)]
pub(in crate::wire) struct Header<R: Reader> {
    direction: Direction,
    envelope: Envelope<R>,
    category: u8,
    opcode: u8,
    status: u8,
}

impl<R: Reader> Header<R> {
    #[inline]
    pub(in crate::wire) fn request(envelope: Envelope<R>, id: CommandId) -> Self {
        Self {
            direction: Direction::Request,
            envelope,
            category: id.category.unwrap_or(0),
            opcode: id.opcode,
            status: 0,
        }
    }

    #[inline]
    pub(in crate::wire) fn reply(envelope: Envelope<R>, id: Option<CommandId>, status: R::Status) -> Self {
        let id = id.unwrap_or(CommandId { category: None, opcode: 0 });
        Self { direction: Direction::Reply, status: status.into(), ..Self::request(envelope, id) }
    }
}

/// Measures first. So an error leaves the buffer untouched, and for a fixed layout one bounds check serves all fields.
#[inline]
pub(in crate::wire) fn encode<'b, R: Reader>(
    header: Header<R>,
    payload: &(impl Encode + ?Sized),
    buffer: &'b mut [u8],
) -> Result<&'b [u8], EncodeError> {
    let format = const { &R::FRAME };
    let (head, envelope) = (format.head(header.direction), header.envelope);
    if envelope.address & format.silent_mask != 0 {
        let kind =
            EncodeErrorKind::OutOfRange { value: envelope.address.into(), min: 0, max: (!format.silent_mask).into() };
        return Err(EncodeError::new(kind, head.address.unwrap_or(0)).in_field("address"));
    }
    let payload_size = Writer::measure(payload, head.size)?;
    let size = payload_size.saturating_add(head.size + format.tail_size());
    if size > format.max_size {
        return Err(EncodeError::new(EncodeErrorKind::FrameTooLarge { size, max: format.max_size }, 0));
    }
    let frame = reserve(buffer, size)?;
    let payload_end = head.size.saturating_add(payload_size);
    payload.encode(&mut Writer::new(frame.get_mut(head.size..payload_end).unwrap_or_default()))?;

    put(frame, Some(0), envelope.markers.start());
    let [low, high] = (size.saturating_sub(format.uncounted) as u16).to_le_bytes();
    match (format.length.size, format.length.big_endian) {
        (1, _) => put(frame, Some(format.length.offset), &[low]),
        (_, true) => put(frame, Some(format.length.offset), &[high, low]),
        (_, false) => put(frame, Some(format.length.offset), &[low, high]),
    }
    put(frame, head.address, &[envelope.address | if envelope.silent { format.silent_mask } else { 0 }]);
    put(frame, head.sequence, &[envelope.sequence]);
    put(frame, head.category, &[header.category]);
    put(frame, head.opcode, &[header.opcode.wrapping_add(head.opcode_offset)]);
    put(frame, head.status, &[header.status]);
    if let Some((offset, value)) = head.direction {
        put(frame, Some(offset), &[value]);
    }
    if let Some(check) = &format.head_check {
        let checksum = check.kind.bytewise(frame.get(check.from..check.to).unwrap_or_default());
        put(frame, Some(check.offset), &[checksum]);
    }
    if let Some((kind, from)) = format.tail_check {
        let checksum = kind.bytewise(frame.get(from..payload_end).unwrap_or_default());
        put(frame, Some(payload_end), &[checksum]);
    }
    put(frame, size.checked_sub(format.end_size), envelope.markers.end());
    Ok(frame)
}

#[inline]
fn put(frame: &mut [u8], offset: Option<usize>, bytes: &[u8]) {
    let target = offset.and_then(|offset| frame.get_mut(offset..)).unwrap_or_default();
    target.iter_mut().zip(bytes).for_each(|(target, byte)| *target = *byte);
}
