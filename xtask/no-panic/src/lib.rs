//! Keeps the core's entry points in a program whose panic handler calls a function that does not exist.
//!
//! The optimiser knows nothing of their arguments, so the program links only if no input can reach a panic.
//! It is never run.

#![no_std]

/// Keeps the code of a closure that captures nothing, as if it were called with any arguments.
macro_rules! keep {
    (|$($name:ident: $type:ty),*| $body:expr) => {
        core::hint::black_box((|$($name: $type),*| {
            let _ = core::hint::black_box($body);
        }) as fn($($type),*))
    };
}

mod client;
mod codec;
mod jobs;
mod ndef;
mod shapes;

use reader_proto::client::Dialect;
use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::wire::Request;
use reader_proto::wire::codec::Decode;

unsafe extern "C" {
    safe fn a_panic_can_be_reached() -> !;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    a_panic_can_be_reached()
}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    codec::keep_reader::<Dl990>();
    codec::keep_reader::<Rd220>();
    client::keep_reader::<Dl990>();
    client::keep_reader::<Rd220>();
    jobs::keep_jobs::<Dl990>();
    jobs::keep_jobs::<Rd220>();
    ndef::keep_messages();
    ndef::keep_jobs::<Dl990>();
    ndef::keep_jobs::<Rd220>();
    shapes::keep_readers();
    include!(concat!(env!("OUT_DIR"), "/commands.rs"));
    #[cfg(feature = "planted-panic")]
    keep!(|frame: &[u8]| frame[2]);
    0
}

fn keep_command<T: Request<Reader: Dialect> + Decode<'static>>() {
    codec::keep_command::<T>();
    client::keep_command::<T>();
}
