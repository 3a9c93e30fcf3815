//! A UART's framing, parity and overrun errors are noise, and no dead link.

use std::cell::Cell;
use std::collections::VecDeque;
use std::time::Duration;

use embedded_io::ErrorKind;
use reader_proto::client::{Client, Error, IoLink, LinkErrorKind};
use reader_proto::dl990::Dl990;

use crate::frames::*;

type Received = Result<u8, ErrorKind>;

/// Gives one of its answers to each request. If it is `stuck`, every read fails.
#[derive(Default)]
struct Uart {
    answers: VecDeque<Vec<Received>>,
    incoming: VecDeque<Received>,
    stuck: bool,
}

impl embedded_io::ErrorType for Uart {
    type Error = ErrorKind;
}

impl embedded_io::ReadReady for Uart {
    fn read_ready(&mut self) -> Result<bool, ErrorKind> {
        if self.stuck { Err(ErrorKind::Other) } else { Ok(!self.incoming.is_empty()) }
    }
}

impl embedded_io::Read for Uart {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize, ErrorKind> {
        buffer[0] = self.incoming.pop_front().unwrap_or(Err(ErrorKind::Other))?;
        Ok(1)
    }
}

impl embedded_io::Write for Uart {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        self.incoming.extend(self.answers.pop_front().expect("one request too many"));
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<(), ErrorKind> {
        Ok(())
    }
}

fn intact(hex: &str) -> Vec<Received> {
    bytes(hex).into_iter().map(Ok).collect()
}

fn answering(answers: impl Into<VecDeque<Vec<Received>>>) -> Uart {
    Uart { answers: answers.into(), ..Uart::default() }
}

fn client(uart: Uart) -> Client<Dl990, impl reader_proto::client::Link, 64> {
    let ticks = Cell::new(0);
    Client::with_capacity(IoLink::new(uart, move || Duration::from_millis(ticks.replace(ticks.get() + 1))))
}

#[test]
fn an_error_before_the_reply_costs_nothing() {
    for kind in [ErrorKind::Other, ErrorKind::InvalidData, ErrorKind::Interrupted] {
        let mut uart = answering([[vec![Err(kind)], intact(DEBITED)].concat()]);
        uart.incoming.push_back(Err(kind));
        assert_eq!(client(uart).send(&DEBIT).unwrap().value, 99);
    }
}

#[test]
fn a_read_that_lost_a_byte_is_sent_again() {
    let mut damaged = intact(UID);
    damaged[6] = Err(ErrorKind::Other);
    let mut client = client(answering([damaged, intact(UID)]));
    assert_eq!(client.send(&GET_UID).unwrap().uid.to_string(), "160FF47F");
}

#[test]
fn errors_without_end_are_noise_until_the_deadline() {
    let error = client(Uart { stuck: true, ..Uart::default() }).send(&DEBIT).unwrap_err();
    assert!(matches!(error, Error::NoReply(silence) if silence.noise > 0), "{error}");
}

#[test]
fn a_stream_that_is_gone_is_still_a_dead_link() {
    let mut client = client(answering([vec![Err(ErrorKind::BrokenPipe)]]));
    assert_eq!(client.send(&GET_UID), Err(Error::Link(LinkErrorKind::Closed.into())));
}

#[cfg(feature = "async")]
mod asynchronous {
    use reader_proto::client::{AsyncClient, Timer};

    use super::*;
    use crate::driver::block_on;

    impl embedded_io_async::Read for Uart {
        async fn read(&mut self, buffer: &mut [u8]) -> Result<usize, ErrorKind> {
            if self.incoming.is_empty() && !self.stuck {
                std::future::pending::<()>().await;
            }
            embedded_io::Read::read(self, buffer)
        }
    }

    impl embedded_io_async::Write for Uart {
        async fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
            embedded_io::Write::write(self, bytes)
        }

        async fn flush(&mut self) -> Result<(), ErrorKind> {
            Ok(())
        }
    }

    /// Its time moves only while somebody sleeps.
    struct Jumping(Duration);

    impl Timer for Jumping {
        fn now(&self) -> Duration {
            self.0
        }

        async fn sleep(&mut self, time: Duration) {
            self.0 += time;
        }
    }

    fn debit(uart: Uart) -> Result<i32, Error<Dl990>> {
        let mut client = AsyncClient::<Dl990, _, 64>::with_capacity(IoLink::new(uart, Jumping(Duration::ZERO)));
        Ok(block_on(client.send(&DEBIT))?.value)
    }

    #[test]
    fn errors_are_noise_and_let_other_tasks_run() {
        assert_eq!(debit(answering([[vec![Err(ErrorKind::Other)], intact(DEBITED)].concat()])), Ok(99));
        assert!(matches!(debit(Uart { stuck: true, ..Uart::default() }), Err(Error::NoReply(_))));
    }
}
