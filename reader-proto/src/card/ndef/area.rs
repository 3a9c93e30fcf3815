//! The bytes of a card's memory that may hold TLVs. An address counts bytes from the start of block 0.

use core::ops::Range;

use crate::card::classic::{BLOCK_SIZE, Sector, is_trailer};

/// How many runs of lock and reserved bytes may lie inside an area. Real tags have one or two.
const MAX_HOLES: usize = 8;

/// Some of a Classic card's sectors.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct SectorSet(u64);

impl SectorSet {
    pub(crate) fn insert(&mut self, sector: Sector) {
        self.0 |= Self::bit(sector);
    }

    pub(crate) fn contains(self, sector: Sector) -> bool {
        self.0 & Self::bit(sector) != 0
    }

    pub(crate) fn iter(self) -> impl DoubleEndedIterator<Item = Sector> {
        crate::card::classic::Size::FourK.sectors().filter(move |sector| self.contains(*sector))
    }

    fn bit(sector: Sector) -> u64 {
        1_u64.wrapping_shl(sector.number().into())
    }
}

#[derive(Debug, Clone, Copy, Default)]
struct Hole {
    start: u16,
    end: u16,
}

/// A run of addresses, less what a message must step over.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Area {
    start: usize,
    end: usize,
    gaps: Gaps,
}

#[derive(Debug, Clone, Copy)]
enum Gaps {
    /// A Type 5 tag's area is whole.
    None,
    /// A Type 2 tag's own TLVs name its lock and reserved bytes. An unused hole is empty.
    Holes([Hole; MAX_HOLES]),
    /// On a Classic card, only the data blocks of these sectors count.
    OutsideOf(SectorSet),
}

impl Area {
    pub(crate) fn whole(addresses: Range<usize>) -> Self {
        Self { start: addresses.start, end: addresses.end, gaps: Gaps::None }
    }

    pub(crate) fn with_holes(addresses: Range<usize>) -> Self {
        Self { gaps: Gaps::Holes([Hole::default(); MAX_HOLES]), ..Self::whole(addresses) }
    }

    pub(crate) fn of_sectors(sectors: SectorSet) -> Self {
        let address_of = |block: u8| usize::from(block).saturating_mul(BLOCK_SIZE);
        let start = sectors.iter().next().map_or(0, |first| address_of(first.first_block()));
        let end = sectors.iter().next_back().map_or(0, |last| address_of(last.trailer_block()));
        Self { start, end, gaps: Gaps::OutsideOf(sectors) }
    }

    pub(crate) fn start(&self) -> usize {
        self.start
    }

    pub(crate) fn end(&self) -> usize {
        self.end
    }

    pub(super) fn takes_holes(&self) -> bool {
        matches!(self.gaps, Gaps::Holes(_))
    }

    /// Takes these addresses out of the area; `None` if it has too many holes already.
    pub(super) fn reserve(&mut self, addresses: Range<usize>) -> Option<()> {
        let Gaps::Holes(holes) = &mut self.gaps else { return None };
        // Most chips keep their lock bytes behind the area.
        if addresses.start < self.end {
            let unused = holes.iter_mut().find(|hole| hole.start == hole.end)?;
            *unused = Hole { start: addresses.start.try_into().ok()?, end: addresses.end.try_into().ok()? };
        }
        Some(())
    }

    /// The area's addresses, from `first` on.
    pub(crate) fn addresses_from(&self, first: usize) -> impl Iterator<Item = usize> + Clone + Send + '_ {
        (first..self.end).filter(|address| !self.is_gap(*address))
    }

    fn is_gap(&self, address: usize) -> bool {
        match &self.gaps {
            Gaps::None => false,
            Gaps::Holes(holes) => holes.iter().any(|hole| (hole.start.into()..hole.end.into()).contains(&address)),
            Gaps::OutsideOf(sectors) => match u8::try_from(address / BLOCK_SIZE) {
                Ok(block) => is_trailer(block) || !sectors.contains(Sector::containing(block)),
                Err(_) => true,
            },
        }
    }
}
