//! Time in whole milliseconds.
//!
//! `Duration`'s arithmetic has paths that panic, and 64-bit division takes half a kilobyte on a small chip.

use core::time::Duration;

/// A length of time.
pub(super) type Millis = u32;

/// About 23 days. Two such waits still fit a [`Millis`].
const LONGEST_SECONDS: u32 = 2_000_000;

/// `span`, rounded up.
pub(super) fn millis(span: Duration) -> Millis {
    let seconds = span.as_secs().min(LONGEST_SECONDS.into()) as u32;
    let rest = span.subsec_nanos().wrapping_add(999_999) / 1_000_000;
    seconds.wrapping_mul(1000).wrapping_add(rest)
}

#[inline]
pub(super) fn duration(span: Millis) -> Duration {
    Duration::new((span / 1000).into(), (span % 1000).wrapping_mul(1_000_000))
}

/// A reading of a link's clock. It wraps after 49 days, so only differences mean something.
#[derive(Clone, Copy)]
pub(super) struct Moment(u32);

impl Moment {
    pub(super) const ZERO: Self = Self(0);

    pub(super) fn at(clock: Duration) -> Self {
        Self((clock.as_secs() as u32).wrapping_mul(1000).wrapping_add(clock.subsec_millis()))
    }

    pub(super) fn since(self, earlier: Self) -> Millis {
        self.0.wrapping_sub(earlier.0)
    }

    /// How much is left now of a wait of `length` that began at `start`.
    pub(super) fn left_of(self, start: Self, length: Millis) -> Millis {
        length.saturating_sub(self.since(start))
    }
}
