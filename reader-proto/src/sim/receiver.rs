//! The reader's end of the line: finds requests, and notices damaged ones.

use core::mem;
use std::{vec, vec::Vec};

use crate::wire::{Event, FrameError, Reader, Splitter};

pub(super) enum Arrival {
    Frame(Vec<u8>),
    /// The first bytes of something that began like a frame.
    Damage(Vec<u8>, FrameError),
}

pub(super) struct Receiver<R: Reader> {
    splitter: Splitter<R, Vec<u8>>,
    found: Found,
}

#[derive(Default)]
struct Found {
    arrivals: Vec<Arrival>,
    /// What is left of a damaged frame that has been reported. Start markers in there are only its data.
    damaged_bytes: usize,
}

impl<R: Reader> Receiver<R> {
    pub(super) fn new() -> Self {
        Self { splitter: Splitter::new(vec![0; 2 * R::FRAME.max_size()]), found: Found::default() }
    }

    pub(super) fn feed(&mut self, bytes: &[u8], markers: R::Markers) -> Vec<Arrival> {
        self.splitter.set_markers(Some(markers));
        self.splitter.feed(bytes, |event| self.found.add(event));
        mem::take(&mut self.found.arrivals)
    }

    /// Whether it matters when the line falls idle.
    pub(super) fn is_in_frame(&self) -> bool {
        self.splitter.pending() > 0 || self.found.damaged_bytes > 0
    }

    pub(super) fn idle(&mut self) -> Vec<Arrival> {
        self.splitter.idle();
        while let Some(event) = self.splitter.next_event() {
            self.found.add(event);
        }
        mem::take(&mut self.found).arrivals
    }
}

impl Found {
    fn add<R: Reader>(&mut self, event: Event<'_, R>) {
        match event {
            Event::Frame(frame) => {
                self.damaged_bytes = 0;
                self.arrivals.push(Arrival::Frame(frame.as_bytes().to_vec()));
            }
            Event::Skipped { bytes, cause } => {
                if self.damaged_bytes == 0 && cause != FrameError::NoStart {
                    self.arrivals.push(Arrival::Damage(bytes.to_vec(), cause));
                    self.damaged_bytes = match cause {
                        FrameError::BadChecksum { offset, .. } | FrameError::BadEnd { offset, .. } => offset + 1,
                        _ => usize::MAX,
                    };
                }
                self.damaged_bytes = self.damaged_bytes.saturating_sub(bytes.len());
            }
            Event::Signal(_) => {}
        }
    }
}
