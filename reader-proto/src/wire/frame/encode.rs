//! Puts a frame around a payload: first the plain frame, then its coding.

use super::layout::{Layout, Length, PlacedCheck, Slot};
use super::verify::checksum_after_coding;
use super::{Direction, Envelope, FailedOpcode, Frame, Role};
use crate::wire::codec::{Encode, Writer, reserve};
use crate::wire::{CommandId, EncodeError, EncodeErrorKind, MarkerSet, Named, Reader, special};

/// The values of the parts around the payload. Those that the format lacks are not written.
#[derive(Clone, Copy)]
pub(in crate::wire) struct Header<R: Reader> {
    role: Role,
    envelope: Envelope<R>,
    id: CommandId,
    status: u16,
}

impl<R: Reader> Header<R> {
    #[inline]
    pub(in crate::wire) fn request(envelope: Envelope<R>, id: CommandId) -> Self {
        Self { role: Role::Request, envelope, id, status: 0 }
    }

    #[inline]
    pub(in crate::wire) fn from_reader(
        role: Role,
        envelope: Envelope<R>,
        id: Option<CommandId>,
        status: R::Status,
    ) -> Self {
        let id = id.unwrap_or(CommandId { category: None, opcode: 0 });
        Self { role, envelope, id, status: R::status_code(status) }
    }

    #[inline(always)]
    fn layout(&self) -> &'static Layout {
        let direction = if self.role == Role::Request { Direction::Request } else { Direction::Reply };
        const { &R::FRAME }.layout(direction)
    }

    /// The size of the status that some commands' replies have before their response.
    #[inline(always)]
    fn leading_status_size(&self) -> usize {
        let has_one = self.role == Role::Reply && special::has_leading_status::<R>(Some(self.id));
        if has_one { R::STATUS_WIDTH.size() } else { 0 }
    }

    #[inline(always)]
    fn opcode(&self) -> u8 {
        match (self.role, const { R::FRAME.failed_opcode }) {
            (Role::Request | Role::Notice, _) => self.id.opcode,
            (Role::Failure, Some(FailedOpcode::Fixed(opcode))) => opcode,
            (Role::Failure, Some(FailedOpcode::Flipped(bits))) => self.id.opcode ^ bits,
            (Role::Reply | Role::Failure, _) => self.id.opcode.wrapping_add(const { R::FRAME.reply_offset }),
        }
    }

    #[inline(always)]
    fn kind(&self) -> u8 {
        let Some(kinds) = (const { R::FRAME.kinds }) else { return 0 };
        let own = match self.role {
            Role::Request => kinds.request,
            Role::Reply => None,
            Role::Failure => kinds.failure,
            Role::Notice => kinds.notice,
        };
        own.unwrap_or(kinds.reply)
    }

    #[inline(always)]
    fn check_address(&self) -> Result<(), EncodeError> {
        let Some(slot) = self.layout().address else { return Ok(()) };
        let address = u32::from(self.envelope.wide_address());
        let max = slot.width.max() & !u32::from(const { R::FRAME.silent_mask });
        if address & !max == 0 {
            return Ok(());
        }
        let kind = EncodeErrorKind::OutOfRange { value: address.into(), min: 0, max: max.into() };
        Err(EncodeError::new(kind, slot.place.distance()).in_field("address"))
    }

    /// Fills in all but the payload.
    #[inline(always)]
    fn write(&self, frame: &mut [u8]) {
        let layout = self.layout();
        let Envelope { markers, sequence, silent, .. } = self.envelope;
        let is_reply = const { R::FRAME.is_directed } && self.role != Role::Request;
        put_bytes(frame, 0, if is_reply { markers.reply_start() } else { markers.start() });
        if let Some(end) = layout.end {
            put_bytes(frame, end.from.at(frame.len()), if is_reply { markers.reply_end() } else { markers.end() });
        }
        put_length(frame, layout.length);
        put_length(frame, layout.second_length);

        let silent_bit = if silent { const { R::FRAME.silent_mask } } else { 0 };
        put(frame, layout.address, self.envelope.wide_address() | u16::from(silent_bit));
        put(frame, layout.sequence, sequence.into());
        put(frame, layout.category, self.id.category.unwrap_or(0).into());
        put(frame, layout.opcode, self.opcode().into());
        put(frame, layout.kind, self.kind().into());
        put(frame, layout.status, self.status);
        if self.leading_status_size() > 0 {
            R::STATUS_WIDTH.write(self.status.into(), frame.get_mut(layout.head_size..).unwrap_or_default());
        }
        if layout.has_constants() {
            for (place, bytes) in layout.constants.iter().flatten() {
                put_bytes(frame, place.at(frame.len()), bytes);
            }
        }
        // The second may cover the first.
        put_checksum::<R>(frame, layout, layout.head_check);
        put_checksum::<R>(frame, layout, layout.frame_check);
    }
}

/// Measures first. So an error leaves the buffer untouched, and for a fixed layout one bounds check serves all fields.
/// Only what needs the plain frame is found later: that its coding does not fit, or that its data hold a marker.
#[inline]
pub(in crate::wire) fn encode<'b, R: Reader>(
    header: Header<R>,
    payload: &(impl Encode + ?Sized),
    buffer: &'b mut [u8],
) -> Result<&'b [u8], EncodeError> {
    let layout = header.layout();
    header.check_address()?;
    let payload_start = layout.head_size.wrapping_add(header.leading_status_size());
    let payload_end = payload_start.saturating_add(Writer::measure(payload, payload_start)?);
    let size = payload_end.saturating_add(layout.tail_size);
    let max = const { R::FRAME.max_plain_size };
    if size > max {
        return Err(EncodeError::new(EncodeErrorKind::FrameTooLarge { size, max }, 0));
    }

    let frame = reserve(buffer, size)?;
    payload.encode(&mut Writer::new(frame.get_mut(payload_start..payload_end).unwrap_or_default()))?;
    header.write(frame);

    if const { R::FRAME.is_coded() }
        && let Some(coding) = const { R::FRAME.coding }
    {
        if layout.length.is_none() && uncoded_head_holds_marker(&header, frame) {
            return Err(EncodeError::new(EncodeErrorKind::HoldsMarker, 0));
        }
        let wire_size = coding.wire_size(layout, frame);
        let wire = reserve(buffer, wire_size)?;
        coding.encode_in_place(layout, wire, size);
        return Ok(wire);
    }
    // A receiver that goes by the end marker would stop at any marker among the data.
    if const { R::FRAME.needs_walk() } && Frame::<R>::parse(frame).is_err() {
        return Err(EncodeError::new(EncodeErrorKind::HoldsMarker, 0));
    }
    Ok(buffer.get(..size).unwrap_or_default())
}

/// Whether a marker stands between a plain frame's start marker and its coded bytes.
fn uncoded_head_holds_marker<R: Reader>(header: &Header<R>, frame: &[u8]) -> bool {
    let markers = header.envelope.markers;
    let starts = R::Markers::ALL.iter().flat_map(|markers| [markers.start(), markers.reply_start()]);
    let mut all = starts.chain([markers.end(), markers.reply_end()]).filter(|marker| !marker.is_empty());
    let uncoded = const { R::FRAME.start_size }..header.layout().coded.map_or(0, |coded| coded.from.distance());
    all.any(|marker| uncoded.clone().any(|offset| frame.get(offset..).is_some_and(|rest| rest.starts_with(marker))))
}

#[inline(always)]
fn put(frame: &mut [u8], slot: Option<Slot>, value: u16) {
    if let Some(slot) = slot {
        slot.write(value.into(), frame);
    }
}

#[inline(always)]
fn put_length(frame: &mut [u8], length: Option<Length>) {
    if let Some(length) = length {
        let value = length.value_for(frame.len());
        length.width.write(value, frame.get_mut(length.offset..).unwrap_or_default());
    }
}

#[inline(always)]
fn put_checksum<R: Reader>(frame: &mut [u8], layout: &Layout, placed: Option<PlacedCheck>) {
    let Some(PlacedCheck { check, place, covers }) = placed else { return };
    let covers = covers.range(frame.len());
    let value = if const { R::FRAME.is_coded() } && check.after_coding {
        checksum_after_coding::<R>(layout, check, frame, covers, Some(frame.len()))
    } else {
        check.bytewise(frame.get(covers).unwrap_or_default())
    };
    put(frame, Some(Slot { place, width: check.width }), value);
}

#[inline]
fn put_bytes(frame: &mut [u8], offset: usize, bytes: &[u8]) {
    let target = frame.get_mut(offset..).unwrap_or_default();
    for (target, byte) in target.iter_mut().zip(bytes) {
        *target = *byte;
    }
}
