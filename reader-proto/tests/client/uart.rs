//! `embedded-io` streams, which take one byte at a time and have no timeouts.

use std::cell::Cell;
use std::collections::VecDeque;
use std::convert::Infallible;
use std::time::Duration;

use reader_proto::client::{Client, Error, IoLink};
use reader_proto::dl990::Dl990;

use crate::frames::*;

/// Answers the first debit, and nothing after it.
#[derive(Default)]
struct Uart {
    sent: Vec<u8>,
    incoming: VecDeque<u8>,
}

impl embedded_io::ErrorType for Uart {
    type Error = Infallible;
}

impl embedded_io::ReadReady for Uart {
    fn read_ready(&mut self) -> Result<bool, Infallible> {
        Ok(!self.incoming.is_empty())
    }
}

impl embedded_io::Read for Uart {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize, Infallible> {
        buffer[0] = self.incoming.pop_front().expect("this read would block for ever");
        Ok(1)
    }
}

impl embedded_io::Write for Uart {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        self.sent.push(bytes[0]);
        Ok(1)
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        if self.sent == bytes(ASK_DEBIT) {
            self.incoming.extend(bytes(DEBITED));
        }
        Ok(())
    }
}

#[test]
fn a_blocking_stream_gets_its_timeouts_from_a_clock() {
    let ticks = Cell::new(0);
    let clock = || Duration::from_millis(ticks.replace(ticks.get() + 1));
    let mut client = Client::<Dl990, _, 64>::with_capacity(IoLink::new(Uart::default(), clock));
    assert_eq!(client.send(&DEBIT).unwrap().value, 99);
    assert!(matches!(client.send(&DEBIT), Err(Error::OutcomeUnknown(_))));
    assert!((1000..1200).contains(&ticks.get()));
}

#[cfg(feature = "async")]
mod asynchronous {
    use reader_proto::client::{AsyncClient, Timer};

    use super::*;
    use crate::driver::block_on;

    impl embedded_io_async::Read for Uart {
        async fn read(&mut self, buffer: &mut [u8]) -> Result<usize, Infallible> {
            if self.incoming.is_empty() {
                std::future::pending::<()>().await;
            }
            embedded_io::Read::read(self, buffer)
        }
    }

    impl embedded_io_async::Write for Uart {
        async fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
            embedded_io::Write::write(self, bytes)
        }

        async fn flush(&mut self) -> Result<(), Infallible> {
            embedded_io::Write::flush(self)
        }
    }

    struct Jumping(Duration);

    impl Timer for Jumping {
        fn now(&self) -> Duration {
            self.0
        }

        async fn sleep(&mut self, time: Duration) {
            self.0 += time;
        }
    }

    #[test]
    fn an_async_stream_gets_its_timeouts_from_a_timer() {
        let link = IoLink::new(Uart::default(), Jumping(Duration::ZERO));
        let mut client = AsyncClient::<Dl990, _, 64>::with_capacity(link);
        assert_eq!(block_on(client.send(&DEBIT)).unwrap().value, 99);
        assert!(matches!(block_on(client.send(&DEBIT)), Err(Error::OutcomeUnknown(_))));
        assert_eq!(client.into_link().into_parts().1.0, Duration::from_secs(1));
    }
}
