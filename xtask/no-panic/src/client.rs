//! The client's state machine under its blocking driver, on a link that may do anything.

use core::hint::black_box;
use core::time::Duration;

use reader_proto::client::{Client, Dialect, Link, LinkError, LinkErrorKind, Stream};
use reader_proto::wire::{CommandId, Request};

struct AnyLink;

type AnyClient<R> = Client<R, AnyLink>;

fn any_result<T>(value: T) -> Result<T, LinkError> {
    black_box(black_box(Some(value)).ok_or(LinkErrorKind::Other.into()))
}

impl Link for AnyLink {
    fn write(&mut self, bytes: &[u8], timeout: Duration) -> Result<(), LinkError> {
        black_box((bytes, timeout));
        any_result(())
    }

    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize, LinkError> {
        black_box((buffer, timeout));
        any_result(0)
    }

    fn now(&self) -> Duration {
        black_box(Duration::ZERO)
    }

    fn set_baud(&mut self, baud: u32) -> Result<(), LinkError> {
        black_box(baud);
        any_result(())
    }
}

pub(crate) fn keep_reader<R: Dialect>() {
    keep!(|link: AnyLink| AnyClient::<R>::new(link));
    keep!(|client: &mut AnyClient<R>, request: &R::AnyRequest<'_>| client.send_any(request));
    keep!(|client: &mut AnyClient<R>, id: CommandId, payload: &[u8]| client.send_raw(id, payload));
    keep!(|client: &mut AnyClient<R>| client.next_any_reply());
    keep!(|client: &mut AnyClient<R>, timeout: Duration| client.next_notice(timeout));
    keep!(|client: &mut AnyClient<R>| (client.stop_stream(), client.reopen(), client.last_frame()));
}

pub(crate) fn keep_command<T: Request<Reader: Dialect>>() {
    keep!(|client: &mut AnyClient<T::Reader>, request: &T| client.send(request));
    keep!(|client: &mut AnyClient<T::Reader>, request: &T| client.send_silent(request));
    keep!(|client: &mut AnyClient<T::Reader>| client.last_response::<T>());
    keep!(|client: &mut AnyClient<T::Reader>, request: &T| client.stream(request));
    keep!(|stream: &mut Stream<'_, T, AnyLink>, timeout: Duration| stream.next(timeout));
}
