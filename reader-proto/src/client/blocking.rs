//! The driver that waits.

use core::fmt;
use core::marker::PhantomData;
use core::time::Duration;

use super::machine::{Action, Expected, Machine};
use super::{DEFAULT_CAPACITY, Dialect, Error, Link, LinkError, Recalled, Reply, Settings};
use crate::wire::codec::Encode;
use crate::wire::{CommandId, Frame, Request};

/// Sends requests to readers of the model `R` over the link `L`, and waits for their replies.
///
/// It holds two buffers of `N` bytes, one for each direction. A response borrows from it until the next request.
pub struct Client<R: Dialect, L, const N: usize = DEFAULT_CAPACITY> {
    machine: Machine<R, N>,
    link: L,
}

impl<R: Dialect, L: Link> Client<R, L> {
    /// A client with the default settings. Nothing is sent yet.
    pub fn new(link: L) -> Self {
        Self::with_capacity(link)
    }
}

impl<R: Dialect, L: Link, const N: usize> Client<R, L, N> {
    /// A client for frames of up to `N` bytes, for when memory is short. A larger reply is taken for noise.
    // Inlined, it would leave a second copy of the buffers on the caller's stack for good.
    #[inline(never)]
    pub fn with_capacity(link: L) -> Self {
        Self { machine: Machine::new(link.is_shared()), link }
    }

    accessors!();

    /// Sends a request, and returns its response as soon as that is whole.
    ///
    /// Only a command whose effect is `read` is ever sent again.
    pub fn send<Q: Request<Reader = R>>(&mut self, request: &Q) -> Result<Q::Response<'_>, Error<R>> {
        self.exchange(request)?;
        self.machine.checked_response::<Q>()
    }

    /// Like [`send`](Self::send), for a request that is chosen at run time.
    pub fn send_any(&mut self, request: &R::AnyRequest<'_>) -> Result<Reply<'_, R, R::AnyResponse<'_>>, Error<R>> {
        self.machine.start_any(request)?;
        let ran = self.run();
        self.machine.any_reply(ran)
    }

    /// Sends a command that no spec has, and returns its reply's payload. It counts as a write, so it is sent once.
    pub fn send_raw(&mut self, id: CommandId, payload: &[u8]) -> Result<Reply<'_, R, &[u8]>, Error<R>> {
        self.machine.start_raw(id, payload)?;
        let ran = self.run();
        self.machine.raw_reply(ran)
    }

    /// The next reply to a request that has [several](crate::wire::Replies), or `None` after the last.
    ///
    /// If one may have been lost, an error comes in place of that `None`. Replies that you leave are dropped.
    pub fn next_reply<Q: Request<Reader = R>>(&mut self) -> Result<Option<Q::Response<'_>>, Error<R>> {
        self.machine.start_next_reply(Some(Q::COMMAND))?;
        let ran = self.run();
        if !self.machine.series_goes_on(ran)? {
            return Ok(None);
        }
        self.machine.succeeded(Ok(()))?;
        self.machine.checked_response::<Q>().map(Some)
    }

    /// Like [`next_reply`](Self::next_reply), after [`send_any`](Self::send_any).
    pub fn next_any_reply(&mut self) -> Result<Option<Reply<'_, R, R::AnyResponse<'_>>>, Error<R>> {
        self.machine.start_next_reply(None)?;
        let ran = self.run();
        if !self.machine.series_goes_on(ran)? {
            return Ok(None);
        }
        self.machine.any_reply(Ok(())).map(Some)
    }

    /// The next frame that a reader has sent unasked, or `None` if none comes within `timeout`.
    ///
    /// Notices that came during other calls are kept, and come first. If there was no room for some, that is told in
    /// their place, by [`Error::NoticesLost`].
    pub fn next_notice(&mut self, timeout: Duration) -> Result<Option<Reply<'_, R, R::AnyResponse<'_>>>, Error<R>> {
        self.machine.start_next_notice(timeout)?;
        let ran = self.run();
        self.machine.notice(ran)
    }

    /// Sends a request that no reader answers, so that all readers on a bus can obey it at once.
    pub fn send_silent<Q: Request<Reader = R>>(&mut self, request: &Q) -> Result<(), Error<R>> {
        self.machine.start_silent(request)?;
        let ran = self.run();
        self.machine.ended(ran)
    }

    /// Fetches the response to the silent request `Q`, which must be the last that this reader was sent.
    pub fn last_response<Q: Request<Reader = R>>(&mut self) -> Result<Recalled<Q::Response<'_>>, Error<R>> {
        self.machine.start_recall()?;
        let ran = self.run();
        self.machine.recalled::<Q>(ran)
    }

    /// Has the reader answer `request` over and over: a read in continuous mode, or automatic UID reading.
    pub fn stream<Q: Request<Reader = R>>(&mut self, request: &Q) -> Result<Stream<'_, Q, L, N>, Error<R>> {
        if self.machine.start_arming(request)? {
            let ran = self.run();
            self.machine.succeeded(ran)?;
        }
        self.machine.start_stream(request)?;
        let ran = self.run();
        self.machine.ended(ran)?;
        Ok(Stream { client: self, stopped: false, request: PhantomData })
    }

    /// Ends continuous mode, also if another program began it. For a reader that has none, nothing is sent.
    pub fn stop_stream(&mut self) -> Result<(), Error<R>> {
        if self.machine.start_stop()? {
            let ran = self.run();
            self.machine.succeeded(ran)?;
        }
        Ok(())
    }

    /// Opens the link again, as after an unplug.
    pub fn reopen(&mut self) -> Result<(), LinkError> {
        self.machine.reopened(self.link.is_shared());
        self.link.reopen()
    }

    /// Like [`send`](Self::send), but leaves the response to [`response`](Self::response), so that little code is
    /// built for each command.
    #[inline]
    pub(crate) fn exchange<Q: Request<Reader = R>>(&mut self, request: &Q) -> Result<(), Error<R>> {
        self.exchange_any(const { &Expected::response_to::<Q>() }, request)
    }

    fn exchange_any(&mut self, expected: &Expected<R>, request: &dyn Encode) -> Result<(), Error<R>> {
        self.machine.start(expected, request)?;
        let ran = self.run();
        self.machine.succeeded(ran)
    }

    /// Does what the machine says, until it is done.
    // Starting, running and ending a call are not inlined, so that they use the same stack in turn.
    #[inline(never)]
    fn run(&mut self) -> Result<(), LinkError> {
        let Self { machine, link } = self;
        loop {
            match machine.next_action(link.now(), |event| link.trace(event)) {
                Action::Write(timeout) => machine.wrote(link.write(machine.outgoing(), timeout))?,
                Action::Read(timeout) => {
                    let result = link.read(machine.space(), timeout);
                    machine.read(result, link.now())?;
                }
                Action::SetBaud(baud) => machine.baud_set(link.set_baud(baud))?,
                Action::Done => return Ok(()),
            }
        }
    }
}

impl<R: Dialect, L, const N: usize> fmt::Debug for Client<R, L, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Client").field("settings", &self.machine.settings).finish_non_exhaustive()
    }
}

/// The replies to a request that the reader repeats. Dropping it stops the reader.
#[derive(Debug)]
pub struct Stream<'c, Q: Request<Reader: Dialect>, L: Link, const N: usize = DEFAULT_CAPACITY> {
    client: &'c mut Client<Q::Reader, L, N>,
    stopped: bool,
    request: PhantomData<fn(Q)>,
}

impl<Q: Request<Reader: Dialect>, L: Link, const N: usize> Stream<'_, Q, L, N> {
    /// The next response, or `None` if none comes within `timeout`. A refusal, such as "no card", does not end it.
    pub fn next(&mut self, timeout: Duration) -> Result<Option<Q::Response<'_>>, Error<Q::Reader>> {
        self.client.machine.start_next_of_stream(timeout);
        let ran = self.client.run();
        self.client.machine.streamed::<Q>(ran)
    }

    /// Stops the reader, and waits until it says so. If that fails, the next request tries again first.
    pub fn stop(mut self) -> Result<(), Error<Q::Reader>> {
        self.stopped = true;
        self.client.stop_stream()
    }
}

impl<Q: Request<Reader: Dialect>, L: Link, const N: usize> Drop for Stream<'_, Q, L, N> {
    fn drop(&mut self) {
        if !self.stopped {
            let _ = self.client.stop_stream();
        }
    }
}
