//! The implementations. `winnow` and `nom` only parse, so they have no encoder.

mod binrw;
mod deku;
mod generated;
mod hand_written;
mod nom;
mod pdl;
mod winnow;

use std::marker::PhantomData;

use crate::work::{Named, Xor};

pub struct Generated;

impl Named for Generated {
    const NAME: &'static str = "generated";
}

/// Declares an implementation that can use either routine for the checksum.
macro_rules! implementation {
    ($type:ident, $name:literal) => {
        pub struct $type<X>(PhantomData<X>);

        impl<X: Xor> Named for $type<X> {
            const NAME: &'static str = $name;
        }
    };
}

implementation!(HandWritten, "hand-written");
implementation!(Winnow, "winnow");
implementation!(Nom, "nom");
implementation!(Binrw, "binrw");
implementation!(Deku, "deku");
implementation!(Pdl, "pdl");
