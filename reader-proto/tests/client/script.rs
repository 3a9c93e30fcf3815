//! A line on a virtual clock, which knows each frame that the client must send and what follows it.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;
use std::time::Duration;

use reader_proto::client::{Link, LinkError, LinkErrorKind};

use crate::frames::bytes;

/// Milliseconds from now, and the bytes that come then. No bytes stand for an unplug.
type Arrival = (u64, Vec<u8>);

#[derive(Debug, Clone, Default)]
pub(crate) struct Script(Rc<RefCell<State>>);

#[derive(Debug, Default)]
struct State {
    now: Duration,
    expected: VecDeque<(Vec<u8>, Vec<Arrival>)>,
    incoming: Vec<(Duration, Vec<u8>)>,
    bauds: Vec<u32>,
    reads: usize,
}

impl State {
    fn schedule(&mut self, (delay, bytes): Arrival) {
        self.incoming.push((self.now + Duration::from_millis(delay), bytes));
        self.incoming.sort_by_key(|(time, _)| *time);
    }
}

impl Script {
    /// The client must send this next.
    pub(crate) fn expect(&self, request: impl AsRef<str>) -> &Self {
        self.0.borrow_mut().expected.push_back((bytes(request.as_ref()), Vec::new()));
        self
    }

    /// This comes so many milliseconds after the last expected frame, or from now if none is expected.
    pub(crate) fn after(&self, delay: u64, hex: impl AsRef<str>) -> &Self {
        let (mut state, arrival) = (self.0.borrow_mut(), (delay, bytes(hex.as_ref())));
        match state.expected.back_mut() {
            Some((_, arrivals)) => arrivals.push(arrival),
            None => state.schedule(arrival),
        }
        self
    }

    pub(crate) fn reply(&self, hex: impl AsRef<str>) -> &Self {
        self.after(5, hex)
    }

    pub(crate) fn unplug_after(&self, delay: u64) -> &Self {
        self.after(delay, "")
    }

    pub(crate) fn wait(&self, milliseconds: u64) {
        self.0.borrow_mut().now += Duration::from_millis(milliseconds);
    }

    pub(crate) fn elapsed(&self) -> u128 {
        self.now().as_millis()
    }

    pub(crate) fn bauds(&self) -> Vec<u32> {
        self.0.borrow().bauds.clone()
    }

    pub(crate) fn reads(&self) -> usize {
        self.0.borrow().reads
    }

    pub(crate) fn assert_all_sent(&self) {
        let state = self.0.borrow();
        assert!(state.expected.is_empty(), "never sent: {:02X?}", state.expected);
    }
}

impl Link for Script {
    fn write(&mut self, bytes: &[u8], _: Duration) -> Result<(), LinkError> {
        let mut state = self.0.borrow_mut();
        let (request, arrivals) = state.expected.pop_front().unwrap_or_else(|| panic!("sent {bytes:02X?} too"));
        assert!(bytes == request, "sent {bytes:02X?}, expected {request:02X?}");
        arrivals.into_iter().for_each(|arrival| state.schedule(arrival));
        Ok(())
    }

    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        let state = &mut *self.0.borrow_mut();
        state.reads += 1;
        assert!(state.reads < 100_000, "the client spins");
        let Some((time, bytes)) = state.incoming.first_mut().filter(|(time, _)| *time <= state.now + timeout) else {
            state.now += timeout;
            return Ok(0);
        };
        state.now = state.now.max(*time);
        if bytes.is_empty() {
            return Err(LinkErrorKind::Closed.into());
        }
        let count = bytes.len().min(buffer.len());
        buffer[..count].copy_from_slice(bytes.drain(..count).as_slice());
        if bytes.is_empty() {
            state.incoming.remove(0);
        }
        Ok(count)
    }

    fn now(&self) -> Duration {
        self.0.borrow().now
    }

    fn set_baud(&mut self, baud: u32) -> Result<(), LinkError> {
        self.0.borrow_mut().bauds.push(baud);
        Ok(())
    }

    fn reopen(&mut self) -> Result<(), LinkError> {
        self.0.borrow_mut().incoming.clear();
        Ok(())
    }
}

/// Each call yields before and after its work, so that a test can drop a future at either point.
#[cfg(feature = "async")]
impl reader_proto::client::AsyncLink for Script {
    async fn write(&mut self, bytes: &[u8], timeout: Duration) -> Result<(), LinkError> {
        crate::driver::yield_once().await;
        let result = Link::write(self, bytes, timeout);
        crate::driver::yield_once().await;
        result
    }

    async fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        crate::driver::yield_once().await;
        Link::read(self, buffer, timeout)
    }

    fn now(&self) -> Duration {
        Link::now(self)
    }

    async fn set_baud(&mut self, baud: u32) -> Result<(), LinkError> {
        Link::set_baud(self, baud)
    }
}
