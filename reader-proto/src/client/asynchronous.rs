//! The driver that yields.

use core::fmt;
use core::marker::PhantomData;
use core::time::Duration;

use super::machine::{Action, Expected, Machine};
use super::{AsyncLink, DEFAULT_CAPACITY, Dialect, Error, LinkError, Recalled, Reply, Settings};
use crate::wire::{CommandId, Frame, Request};

/// The async twin of [`Client`](super::Client), for any executor.
///
/// Its futures may be dropped at any point: the next request still gets its own reply. The outcome of a dropped
/// command that changes something is unknown.
pub struct AsyncClient<R: Dialect, L, const N: usize = DEFAULT_CAPACITY> {
    machine: Machine<R, N>,
    link: L,
    /// What a card job left open when its future was dropped.
    #[cfg(any(feature = "dl990", feature = "rd220"))]
    pub(crate) doubt: Option<crate::card::Doubt>,
}

impl<R: Dialect, L: AsyncLink> AsyncClient<R, L> {
    /// A client with the default settings. Nothing is sent yet.
    pub fn new(link: L) -> Self {
        Self::with_capacity(link)
    }
}

impl<R: Dialect, L: AsyncLink, const N: usize> AsyncClient<R, L, N> {
    /// A client for frames of up to `N` bytes, for when memory is short. A larger reply is taken for noise.
    pub fn with_capacity(link: L) -> Self {
        Self {
            machine: Machine::new(link.is_shared()),
            link,
            #[cfg(any(feature = "dl990", feature = "rd220"))]
            doubt: None,
        }
    }

    accessors!();

    /// Sends a request, and returns its response as soon as that is whole.
    ///
    /// Only a command whose effect is `read` is ever sent again.
    pub async fn send<Q: Request<Reader = R>>(&mut self, request: &Q) -> Result<Q::Response<'_>, Error<R>> {
        self.exchange(request).await?;
        self.machine.checked_response::<Q>()
    }

    /// Like [`send`](Self::send), for a request that is chosen at run time.
    pub async fn send_any(
        &mut self,
        request: &R::AnyRequest<'_>,
    ) -> Result<Reply<'_, R, R::AnyResponse<'_>>, Error<R>> {
        self.machine.start_any(request)?;
        let ran = self.run().await;
        self.machine.any_reply(ran)
    }

    /// Sends a command that no spec has, and returns its reply's payload. It counts as a write, so it is sent once.
    pub async fn send_raw(&mut self, id: CommandId, payload: &[u8]) -> Result<Reply<'_, R, &[u8]>, Error<R>> {
        self.machine.start_raw(id, payload)?;
        let ran = self.run().await;
        self.machine.raw_reply(ran)
    }

    /// The next reply to a request that has [several](crate::wire::Replies), or `None` after the last.
    ///
    /// If one may have been lost, an error comes in place of that `None`. Replies that you leave are dropped.
    pub async fn next_reply<Q: Request<Reader = R>>(&mut self) -> Result<Option<Q::Response<'_>>, Error<R>> {
        self.machine.start_next_reply(Some(Q::COMMAND))?;
        let ran = self.run().await;
        if !self.machine.series_goes_on(ran)? {
            return Ok(None);
        }
        self.machine.succeeded(Ok(()))?;
        self.machine.checked_response::<Q>().map(Some)
    }

    /// Like [`next_reply`](Self::next_reply), after [`send_any`](Self::send_any).
    pub async fn next_any_reply(&mut self) -> Result<Option<Reply<'_, R, R::AnyResponse<'_>>>, Error<R>> {
        self.machine.start_next_reply(None)?;
        let ran = self.run().await;
        if !self.machine.series_goes_on(ran)? {
            return Ok(None);
        }
        self.machine.any_reply(Ok(())).map(Some)
    }

    /// The next frame that a reader has sent unasked, or `None` if none comes within `timeout`.
    ///
    /// Notices that came during other calls are kept, and come first. If there was no room for some, that is told in
    /// their place, by [`Error::NoticesLost`].
    pub async fn next_notice(
        &mut self,
        timeout: Duration,
    ) -> Result<Option<Reply<'_, R, R::AnyResponse<'_>>>, Error<R>> {
        self.machine.start_next_notice(timeout)?;
        let ran = self.run().await;
        self.machine.notice(ran)
    }

    /// Sends a request that no reader answers, so that all readers on a bus can obey it at once.
    pub async fn send_silent<Q: Request<Reader = R>>(&mut self, request: &Q) -> Result<(), Error<R>> {
        self.machine.start_silent(request)?;
        let ran = self.run().await;
        self.machine.ended(ran)
    }

    /// Fetches the response to the silent request `Q`, which must be the last that this reader was sent.
    pub async fn last_response<Q: Request<Reader = R>>(&mut self) -> Result<Recalled<Q::Response<'_>>, Error<R>> {
        self.machine.start_recall()?;
        let ran = self.run().await;
        self.machine.recalled::<Q>(ran)
    }

    /// Has the reader answer `request` over and over: a read in continuous mode, or automatic UID reading.
    pub async fn stream<Q: Request<Reader = R>>(&mut self, request: &Q) -> Result<AsyncStream<'_, Q, L, N>, Error<R>> {
        if self.machine.start_arming(request)? {
            let ran = self.run().await;
            self.machine.succeeded(ran)?;
        }
        self.machine.start_stream(request)?;
        let ran = self.run().await;
        self.machine.ended(ran)?;
        Ok(AsyncStream { client: self, request: PhantomData })
    }

    /// Ends continuous mode, also if another program began it. For a reader that has none, nothing is sent.
    pub async fn stop_stream(&mut self) -> Result<(), Error<R>> {
        if self.machine.start_stop()? {
            let ran = self.run().await;
            self.machine.succeeded(ran)?;
        }
        Ok(())
    }

    /// Opens the link again, as after an unplug.
    pub async fn reopen(&mut self) -> Result<(), LinkError> {
        self.machine.reopened(self.link.is_shared());
        self.link.reopen().await
    }

    /// Like [`send`](Self::send), but leaves the response to [`response`](Self::response), so that little code is
    /// built for each command.
    pub(crate) async fn exchange<Q: Request<Reader = R>>(&mut self, request: &Q) -> Result<(), Error<R>> {
        self.machine.start(&Expected::response_to::<Q>(), request)?;
        let ran = self.run().await;
        self.machine.succeeded(ran)
    }

    /// Does what the machine says, until it is done.
    async fn run(&mut self) -> Result<(), LinkError> {
        let Self { machine, link, .. } = self;
        loop {
            match machine.next_action(link.now(), |event| link.trace(event)) {
                Action::Write(timeout) => machine.wrote(link.write(machine.outgoing(), timeout).await)?,
                Action::Read(timeout) => {
                    let result = link.read(machine.space(), timeout).await;
                    machine.read(result, link.now())?;
                }
                Action::SetBaud(baud) => machine.baud_set(link.set_baud(baud).await)?,
                Action::Done => return Ok(()),
            }
        }
    }
}

impl<R: Dialect, L, const N: usize> fmt::Debug for AsyncClient<R, L, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("AsyncClient").field("settings", &self.machine.settings).finish_non_exhaustive()
    }
}

/// The replies to a request that the reader repeats. If it is dropped, the next request stops the reader first.
#[derive(Debug)]
pub struct AsyncStream<'c, Q: Request<Reader: Dialect>, L: AsyncLink, const N: usize = DEFAULT_CAPACITY> {
    client: &'c mut AsyncClient<Q::Reader, L, N>,
    request: PhantomData<fn(Q)>,
}

impl<Q: Request<Reader: Dialect>, L: AsyncLink, const N: usize> AsyncStream<'_, Q, L, N> {
    /// The next response, or `None` if none comes within `timeout`. A refusal, such as "no card", does not end it.
    pub async fn next(&mut self, timeout: Duration) -> Result<Option<Q::Response<'_>>, Error<Q::Reader>> {
        self.client.machine.start_next_of_stream(timeout);
        let ran = self.client.run().await;
        self.client.machine.streamed::<Q>(ran)
    }

    /// Stops the reader, and waits until it says so. If that fails, the next request tries again first.
    pub async fn stop(self) -> Result<(), Error<Q::Reader>> {
        self.client.stop_stream().await
    }
}
