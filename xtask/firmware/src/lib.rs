//! A BBC micro:bit (nRF51822, Cortex-M0) with a DL990 on its UART, and two lamps that tell how a job ended.

#![no_std]

use core::cell::Cell;
use core::time::Duration;

use embedded_hal::digital::OutputPin;
use nrf51_hal::gpio::{Level, Output, Pin, PushPull, p0};
use nrf51_hal::pac::{Peripherals, TIMER0, UART0};
use nrf51_hal::timer::{Periodic, Timer};
use nrf51_hal::uart::{self, Baudrate, Parity, Uart};
use panic_halt as _;
use reader_proto::client::{Client, Clock, IoLink};
use reader_proto::dl990::Dl990;

/// Room for the largest frame that a DL990 can send.
const FRAME_SIZE: usize = 260;

pub type Reader = Client<Dl990, IoLink<Uart<UART0>, Uptime>, FRAME_SIZE>;

/// Sets up the board.
///
/// # Panics
///
/// If it is called twice.
pub fn start() -> (IoLink<Uart<UART0>, Uptime>, Lamps) {
    let peripherals = Peripherals::take().unwrap();
    let pins = p0::Parts::new(peripherals.GPIO);
    let line = uart::Pins {
        txd: pins.p0_24.into_push_pull_output(Level::High).degrade(),
        rxd: pins.p0_25.into_floating_input().degrade(),
        cts: None,
        rts: None,
    };
    let uart = Uart::new(peripherals.UART0, line, Parity::EXCLUDED, Baudrate::BAUD9600);
    mark_transmitter_ready();
    let lamps = Lamps {
        green: pins.p0_01.into_push_pull_output(Level::Low).degrade(),
        red: pins.p0_02.into_push_pull_output(Level::Low).degrade(),
    };
    (IoLink::new(uart, Uptime::start(peripherals.TIMER0)), lamps)
}

/// The HAL queues a first byte before it enables the UART, and sends nothing more until that has left. QEMU drops
/// the byte, so this raises the event that the chip raises by itself.
#[expect(unsafe_code, reason = "the HAL owns the registers")]
fn mark_transmitter_ready() {
    const CYCLES_FOR_TWO_BYTES: u32 = 34_000;
    cortex_m::asm::delay(CYCLES_FOR_TWO_BYTES);
    // SAFETY: nothing else runs yet, and 1 is the value of an event that has happened.
    unsafe { (*UART0::ptr()).events_txdrdy.write(|event| event.bits(1)) };
}

/// Green on P0.01 and red on P0.02.
pub struct Lamps {
    green: Pin<Output<PushPull>>,
    red: Pin<Output<PushPull>>,
}

impl Lamps {
    /// Lights one of them, and sleeps until the next reset.
    pub fn finish(mut self, success: bool) -> ! {
        let lamp = if success { &mut self.green } else { &mut self.red };
        lamp.set_high().ok();
        loop {
            cortex_m::asm::wfi();
        }
    }
}

/// The time since the start, from a counter of microseconds.
pub struct Uptime {
    counter: Timer<TIMER0, Periodic>,
    last_count: Cell<u32>,
    total: Cell<Duration>,
}

impl Uptime {
    fn start(timer: TIMER0) -> Self {
        let mut counter = Timer::periodic(timer);
        counter.start(u32::MAX);
        Self { counter, last_count: Cell::new(0), total: Cell::new(Duration::ZERO) }
    }
}

impl Clock for Uptime {
    fn now(&self) -> Duration {
        // The counter wraps after 71 minutes, so only differences are used.
        let count = self.counter.read();
        let micros = count.wrapping_sub(self.last_count.replace(count));
        // `from_micros` would link a 64-bit division.
        let passed = Duration::new((micros / 1_000_000).into(), micros % 1_000_000 * 1000);
        self.total.set(self.total.get().saturating_add(passed));
        self.total.get()
    }
}
