//! Runs one test against the blocking client and the async one.

#[cfg(feature = "async")]
use std::task::{Context, Poll, Waker};

#[cfg(feature = "async")]
use reader_proto::client::AsyncClient;
use reader_proto::client::{Client, Dialect, Error, Recalled, Settings};
use reader_proto::wire::Request;

use crate::script::Script;

pub(crate) enum Driver<R: Dialect> {
    Blocking(Box<Client<R, Script>>),
    #[cfg(feature = "async")]
    Async(Box<AsyncClient<R, Script>>),
}

/// Runs `test` with each driver, and checks that it sent all that the script expects.
pub(crate) fn both<R: Dialect>(test: impl Fn(&mut Driver<R>, &Script)) {
    let run = |make: fn(Script) -> Driver<R>| {
        let script = Script::default();
        test(&mut make(script.clone()), &script);
        script.assert_all_sent();
    };
    run(|script| Driver::Blocking(Client::new(script).into()));
    #[cfg(feature = "async")]
    run(|script| Driver::Async(AsyncClient::new(script).into()));
}

macro_rules! call {
    ($driver:ident, $($call:tt)*) => {
        match $driver {
            Driver::Blocking(client) => client.$($call)*,
            #[cfg(feature = "async")]
            Driver::Async(client) => block_on(client.$($call)*),
        }
    };
}

impl<R: Dialect> Driver<R> {
    pub(crate) fn send<Q: Request<Reader = R>>(&mut self, request: &Q) -> Result<Q::Response<'_>, Error<R>> {
        call!(self, send(request))
    }

    pub(crate) fn send_silent<Q: Request<Reader = R>>(&mut self, request: &Q) -> Result<(), Error<R>> {
        call!(self, send_silent(request))
    }

    pub(crate) fn last_response<Q: Request<Reader = R>>(&mut self) -> Result<Recalled<Q::Response<'_>>, Error<R>> {
        call!(self, last_response::<Q>())
    }

    pub(crate) fn stop_stream(&mut self) -> Result<(), Error<R>> {
        call!(self, stop_stream())
    }

    pub(crate) fn settings(&mut self) -> &mut Settings<R> {
        match self {
            Self::Blocking(client) => client.settings_mut(),
            #[cfg(feature = "async")]
            Self::Async(client) => client.settings_mut(),
        }
    }
}

/// Polls a future at most so many times, and drops it.
#[cfg(feature = "async")]
pub(crate) fn poll_times<T>(times: usize, future: impl Future<Output = T>) -> Option<T> {
    let mut future = std::pin::pin!(future);
    (0..times).find_map(|_| match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(result) => Some(result),
        Poll::Pending => None,
    })
}

#[cfg(feature = "async")]
pub(crate) fn block_on<T>(future: impl Future<Output = T>) -> T {
    poll_times(1_000_000, future).expect("the future never ends")
}

#[cfg(feature = "async")]
pub(crate) async fn yield_once() {
    let mut yielded = false;
    std::future::poll_fn(|_| if std::mem::replace(&mut yielded, true) { Poll::Ready(()) } else { Poll::Pending }).await;
}
