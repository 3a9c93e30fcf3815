//! The same work, done by the generated code, by hand-written code and by five libraries.

mod check;
mod codecs;
mod inputs;
mod work;

use std::hint::black_box;

use codecs::{Binrw, Deku, Generated, HandWritten, Nom, Pdl, Winnow};
pub use inputs::{READ_REPLY, READ_REQUEST};
use work::{Decoder, Encoder, Splitter};

/// One implementation's way through one case.
pub struct Contender {
    pub case: &'static str,
    pub implementation: &'static str,
    /// How many operations one repetition makes.
    pub operations: u64,
    /// Does the work this many times.
    pub repeat: Box<dyn Fn(u64)>,
}

/// Every contender, in the order of the tables.
///
/// # Panics
///
/// If one gives other values than the manuals, or judges a damaged frame differently from the hand-written code.
pub fn contenders() -> Vec<Contender> {
    let mut all = Vec::new();
    all.extend(decoder::<Generated>());
    all.extend(decoder::<HandWritten>());
    all.extend(decoder::<Winnow>());
    all.extend(decoder::<Nom>());
    all.extend(decoder::<Binrw>());
    all.extend(decoder::<Deku>());
    all.extend(decoder::<Pdl>());
    all.extend([encoder::<Generated>(), encoder::<HandWritten>(), encoder::<Binrw>(), encoder::<Deku>()]);
    all.extend([encoder::<Pdl>(), splitter::<Generated>(), splitter::<HandWritten>()]);
    all.sort_by_key(|one| ["inventory", "read", "encode", "split"].iter().position(|&case| case == one.case));
    all
}

fn decoder<D: Decoder>() -> [Contender; 2] {
    check::decoder::<D>();
    [
        contender("inventory", D::NAME, 1, || {
            keep(D::inventory(black_box(inputs::INVENTORY_REPLY), |slot| keep(slot)))
        }),
        contender("read", D::NAME, 1, || keep(D::read(black_box(inputs::READ_REPLY), keep))),
    ]
}

fn encoder<E: Encoder>() -> Contender {
    check::encoder::<E>();
    let repeat = |times| {
        let mut buffer = [0; 32];
        for _ in 0..times {
            keep(E::encode(black_box(&inputs::READ), black_box(&mut buffer)));
        }
    };
    Contender { case: "encode", implementation: E::NAME, operations: 1, repeat: Box::new(repeat) }
}

fn splitter<S: Splitter>() -> Contender {
    let (dl990, rd220) = (inputs::Stream::dl990(), inputs::Stream::rd220());
    check::splitter::<S>(&dl990, &rd220);
    let chunks = dl990.chunks().len() + rd220.chunks().len();
    contender("split", S::NAME, chunks as u64, move || {
        keep(S::split_dl990(black_box(&dl990).chunks(), |frame| keep(frame)));
        keep(S::split_rd220(black_box(&rd220).chunks(), |frame| keep(frame)));
    })
}

fn contender(case: &'static str, name: &'static str, operations: u64, once: impl Fn() + 'static) -> Contender {
    Contender { case, implementation: name, operations, repeat: Box::new(move |times| (0..times).for_each(|_| once())) }
}

/// Makes the compiler produce all of a value.
#[inline]
fn keep<T>(value: T) {
    black_box(&value);
}
