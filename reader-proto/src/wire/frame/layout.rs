//! Where each part stands in the frames of one direction, worked out at compile time.
//!
//! Only the payload varies in size. So a part before it has a fixed distance from the frame's start, and a part after it
//! from the frame's end. All distances count plain bytes, before any stuffing or hex.
//!
//! ```text
//! | start length opcode | payload | checksum end |
//! '------- head --------'         '---- tail ----'
//! ```

use super::{Check, Direction, Part, Width};

/// How many `constant` parts a frame can have.
const MAX_CONSTANTS: usize = 4;

#[derive(Debug, Clone, Copy)]
pub(super) struct Layout {
    pub(super) head_size: usize,
    pub(super) tail_size: usize,
    pub(super) length: Option<Length>,
    pub(super) second_length: Option<Length>,
    /// The checksum that the head alone settles.
    pub(super) head_check: Option<PlacedCheck>,
    /// The checksum that needs the whole frame.
    pub(super) frame_check: Option<PlacedCheck>,
    pub(super) end: Option<Run>,
    /// The bytes that are stuffed or sent as hex, apart from the end marker.
    pub(super) coded: Option<Run>,
    pub(super) address: Option<Slot>,
    pub(super) sequence: Option<Slot>,
    pub(super) category: Option<Slot>,
    pub(super) opcode: Option<Slot>,
    pub(super) status: Option<Slot>,
    pub(super) kind: Option<Slot>,
    pub(super) constants: [Option<(Place, &'static [u8])>; MAX_CONSTANTS],
}

/// A position in a frame.
#[derive(Debug, Clone, Copy)]
pub(super) enum Place {
    FromStart(usize),
    FromEnd(usize),
}

/// The bytes from one place up to another.
#[derive(Debug, Clone, Copy)]
pub(super) struct Run {
    pub(super) from: Place,
    pub(super) to: Place,
}

/// A number in a frame.
#[derive(Debug, Clone, Copy)]
pub(super) struct Slot {
    pub(super) place: Place,
    pub(super) width: Width,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Length {
    /// It stands in the head.
    pub(super) offset: usize,
    pub(super) width: Width,
    /// A frame's size less its length.
    pub(super) uncounted: usize,
    pub(super) complement: bool,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct PlacedCheck {
    pub(super) check: Check,
    pub(super) place: Place,
    pub(super) covers: Run,
}

impl Layout {
    pub(super) const fn new(parts: &[Part], direction: Direction) -> Self {
        let ruler = Ruler::new(parts, direction);
        let head_size = ruler.size_before(ruler.payload);
        let mut layout = Self {
            head_size,
            tail_size: ruler.overhead() - head_size,
            length: None,
            second_length: None,
            head_check: None,
            frame_check: None,
            end: None,
            coded: None,
            address: None,
            sequence: None,
            category: None,
            opcode: None,
            status: None,
            kind: None,
            constants: [None; MAX_CONSTANTS],
        };
        let mut index = 0;
        while index < parts.len() {
            if let Some(part) = parts[index].seen_in(direction) {
                layout.add(part, index, &ruler);
            }
            index += 1;
        }
        layout
    }

    const fn add(&mut self, part: Part, index: usize, ruler: &Ruler<'_>) {
        let place = ruler.place(index);
        let byte = Some(Slot { place, width: Width::U8 });
        match part {
            Part::End { .. } => self.end = Some(ruler.run(index, index)),
            Part::Length { width, first, last } => self.length = Some(ruler.length(index, width, first, last)),
            Part::SecondLength { width, first, last, complement } => {
                self.second_length = Some(Length { complement, ..ruler.length(index, width, first, last) });
            }
            Part::Checksum { check, first, last } => {
                let placed = Some(PlacedCheck { check, place, covers: ruler.run(first, last) });
                if index < ruler.payload && last < ruler.payload {
                    self.head_check = placed;
                } else {
                    self.frame_check = placed;
                }
            }
            Part::Coding { first, last, .. } => self.coded = Some(ruler.run(first, last)),
            Part::Address { width, .. } => self.address = Some(Slot { place, width }),
            Part::Status { width } => self.status = Some(Slot { place, width }),
            Part::Sequence => self.sequence = byte,
            Part::Category => self.category = byte,
            Part::Opcode { .. } => self.opcode = byte,
            Part::Kind(_) => self.kind = byte,
            Part::Constant(bytes) => {
                let mut free = 0;
                while self.constants[free].is_some() {
                    free += 1;
                }
                self.constants[free] = Some((place, bytes));
            }
            Part::Start { .. } | Part::DirectedStart { .. } | Part::Payload | Part::Only(..) => {}
        }
    }

    /// The size of a frame with an empty payload.
    #[inline(always)]
    pub(super) const fn overhead(&self) -> usize {
        self.head_size.wrapping_add(self.tail_size)
    }

    pub(super) const fn has_constants(&self) -> bool {
        self.constants[0].is_some()
    }

    /// Whether the byte at `index` travels coded. `size` is the frame's, or `None` while its end is not known.
    pub(super) fn is_coded(&self, index: usize, size: Option<usize>) -> bool {
        let size = size.unwrap_or(usize::MAX);
        let is_in = |run: Option<Run>| run.is_some_and(|run| run.range(size).contains(&index));
        is_in(self.coded) && !is_in(self.end)
    }
}

impl Place {
    /// Its offset in a frame of this size.
    #[inline(always)]
    pub(super) const fn at(self, size: usize) -> usize {
        match self {
            Self::FromStart(distance) => distance,
            Self::FromEnd(distance) => size.wrapping_sub(distance),
        }
    }

    #[inline(always)]
    pub(super) const fn distance(self) -> usize {
        match self {
            Self::FromStart(distance) | Self::FromEnd(distance) => distance,
        }
    }
}

impl Run {
    /// Its offsets in a frame of this size.
    #[inline(always)]
    pub(super) const fn range(self, size: usize) -> core::ops::Range<usize> {
        self.from.at(size)..self.to.at(size)
    }

    pub(super) const fn holds_payload(self) -> bool {
        matches!((self.from, self.to), (Place::FromStart(_), Place::FromEnd(_)))
    }
}

impl Slot {
    #[inline(always)]
    pub(super) fn read(self, frame: &[u8]) -> u32 {
        let bytes = frame.get(self.place.at(frame.len())..).unwrap_or_default();
        self.width.read(bytes).unwrap_or(0)
    }

    #[inline(always)]
    pub(super) fn write(self, value: u32, frame: &mut [u8]) {
        let offset = self.place.at(frame.len());
        self.width.write(value, frame.get_mut(offset..).unwrap_or_default());
    }
}

impl Length {
    /// What it holds; `None` until that much of the frame has come.
    #[inline(always)]
    pub(super) fn read(self, frame: &[u8]) -> Option<usize> {
        self.width.read(frame.get(self.offset..)?).map(|value| value as usize)
    }

    /// What it holds in a frame of this size.
    #[inline(always)]
    pub(super) fn value_for(self, size: usize) -> u32 {
        let count = size.wrapping_sub(self.uncounted) as u32;
        if self.complement { !count & self.width.max() } else { count }
    }
}

/// Measures the parts of a frame with an empty payload.
struct Ruler<'a> {
    parts: &'a [Part],
    direction: Direction,
    /// The payload's index among the parts.
    payload: usize,
}

impl<'a> Ruler<'a> {
    const fn new(parts: &'a [Part], direction: Direction) -> Self {
        let mut payload = 0;
        while !matches!(parts[payload], Part::Payload) {
            payload += 1;
        }
        Self { parts, direction, payload }
    }

    const fn size_before(&self, mut index: usize) -> usize {
        let mut size = 0;
        while index > 0 {
            index -= 1;
            size += self.parts[index].size(self.direction);
        }
        size
    }

    const fn overhead(&self) -> usize {
        self.size_before(self.parts.len())
    }

    /// Where the part at `index` starts.
    const fn place(&self, index: usize) -> Place {
        if index <= self.payload {
            Place::FromStart(self.size_before(index))
        } else {
            Place::FromEnd(self.overhead() - self.size_before(index))
        }
    }

    const fn run(&self, first: usize, last: usize) -> Run {
        Run { from: self.place(first), to: self.place(last + 1) }
    }

    const fn length(&self, index: usize, width: Width, first: usize, last: usize) -> Length {
        let counted = self.size_before(last + 1) - self.size_before(first);
        Length { offset: self.size_before(index), width, uncounted: self.overhead() - counted, complement: false }
    }
}
