//! The implementations. `winnow` and `nom` only parse, so they have no encoder.

mod binrw;
mod deku;
mod generated;
mod hand_written;
mod nom;
mod pdl;
mod winnow;

macro_rules! implementations {
    ($($type:ident $name:literal),*) => {$(
        pub struct $type;

        impl crate::work::Named for $type {
            const NAME: &'static str = $name;
        }
    )*};
}

implementations!(
    Generated "generated", HandWritten "hand-written", Winnow "winnow", Nom "nom", Binrw "binrw", Deku "deku", Pdl "pdl"
);
