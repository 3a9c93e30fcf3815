//! The same work, done by the generated code, by hand-written code and by five libraries.

mod check;
mod codecs;
mod inputs;
mod work;

use std::hint::black_box;

use codecs::{Binrw, Deku, Generated, HandWritten, Nom, Pdl, Winnow};
pub use inputs::{READ_REPLY, READ_REQUEST};
use work::{Decoder, Encoder, Fold, Read, Splitter, Tuned, Xor};

/// One implementation's way through one case.
pub struct Contender {
    pub case: &'static str,
    pub implementation: &'static str,
    /// How many operations one repetition makes.
    pub operations: u64,
    /// Does the work this many times.
    pub repeat: Box<dyn Fn(u64)>,
}

/// Every contender, in the order of the tables. One that stands twice has each routine for the checksum once, and
/// its better time counts.
///
/// # Panics
///
/// If one gives other values than the manuals, or judges a damaged frame differently from the hand-written code.
pub fn contenders() -> Vec<Contender> {
    let mut all = every_case::<Generated>();
    all.extend(every_case::<HandWritten<Fold>>());
    for contender in every_case::<HandWritten<Fold>>().into_iter().chain(every_case::<HandWritten<Tuned>>()) {
        all.push(Contender { implementation: "hand-tuned", ..contender });
    }
    all.extend(libraries::<Fold>());
    all.extend(libraries::<Tuned>());
    all.sort_by_key(|one| ["inventory", "read", "encode", "split"].iter().position(|&case| case == one.case));
    all
}

fn every_case<C: Decoder + Encoder + Splitter>() -> Vec<Contender> {
    let mut cases = Vec::from(decoder::<C>());
    cases.extend([encoder::<C>(), splitter::<C>()]);
    cases
}

fn libraries<X: Xor>() -> Vec<Contender> {
    let mut all = Vec::new();
    all.extend(decoder::<Winnow<X>>());
    all.extend(decoder::<Nom<X>>());
    all.extend(decoder::<Binrw<X>>());
    all.extend(decoder::<Deku<X>>());
    all.extend(decoder::<Pdl<X>>());
    all.extend([encoder::<Binrw<X>>(), encoder::<Deku<X>>(), encoder::<Pdl<X>>()]);
    all
}

fn decoder<D: Decoder>() -> [Contender; 2] {
    check::decoder::<D>();
    check::timed_replies::<D>();
    let inventory = |frame: &Vec<u8>| keep(D::inventory(frame, |slot| keep(slot)));
    let read = |frame: &Vec<u8>| keep(D::read(frame, keep));
    [
        for_each_input("inventory", D::NAME, inputs::inventory_replies(), inventory),
        for_each_input("read", D::NAME, inputs::read_replies(), read),
    ]
}

fn encoder<E: Encoder>() -> Contender {
    check::encoder::<E>();
    let encode = |request: &Read| keep(E::encode(request, black_box(&mut [0; 32])));
    for_each_input("encode", E::NAME, inputs::read_requests(), encode)
}

fn splitter<S: Splitter>() -> Contender {
    let dl990 = inputs::Stream::dl990();
    let rd220 = inputs::Stream::rd220();
    check::splitter::<S>(&dl990, &rd220);
    let chunks = dl990.chunks().len() + rd220.chunks().len();
    contender("split", S::NAME, chunks, move || {
        keep(S::split_dl990(black_box(&dl990).chunks(), |frame| keep(frame)));
        keep(S::split_rd220(black_box(&rd220).chunks(), |frame| keep(frame)));
    })
}

fn for_each_input<T: 'static>(
    case: &'static str,
    name: &'static str,
    inputs: Vec<T>,
    work: impl Fn(&T) + 'static,
) -> Contender {
    contender(case, name, inputs.len(), move || black_box(&inputs).iter().for_each(&work))
}

fn contender(case: &'static str, name: &'static str, operations: usize, once: impl Fn() + 'static) -> Contender {
    let repeat = Box::new(move |times| (0..times).for_each(|_| once()));
    Contender { case, implementation: name, operations: operations as u64, repeat }
}

/// Makes the compiler produce all of a value.
#[inline]
fn keep<T>(value: T) {
    black_box(&value);
}
