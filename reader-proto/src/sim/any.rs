//! A simulator whose model is chosen at run time.

use core::fmt::Debug;
use std::boxed::Box;
use std::vec::Vec;

use super::{Faults, Model, Simulator, Tear, VirtualCard};
use crate::card::CardId;
use crate::client::Link;

/// Only a [`Simulator`] is an [`AnySimulator`], so that methods can be added.
trait Sealed {}

impl<R: Model> Sealed for Simulator<R> {}

/// Declares the trait, and implements each method by the simulator's own of that name.
macro_rules! any_simulator {
    ($(fn $name:ident(&self $(, $argument:ident: $type:ty)*) $(-> $output:ty)?;)*) => {
        /// What a [`Simulator`] of any model can do. `AnyReader::simulator` returns one.
        #[allow(private_bounds, reason = "the private bound seals the trait")]
        pub trait AnySimulator: Debug + Send + Sync + Sealed {
            $(
                #[doc = concat!("See [`Simulator::", stringify!($name), "`].")]
                fn $name(&self $(, $argument: $type)*) $(-> $output)?;
            )*

            /// See [`Simulator::real_time_link`].
            fn real_time_link(&self) -> Box<dyn Link + Send>;
        }

        impl<R: Model> AnySimulator for Simulator<R> {
            $(
                fn $name(&self $(, $argument: $type)*) $(-> $output)? {
                    Simulator::$name(self $(, $argument)*)
                }
            )*

            fn real_time_link(&self) -> Box<dyn Link + Send> {
                Box::new(Simulator::real_time_link(self))
            }
        }
    };
}

any_simulator! {
    fn is_replay(&self) -> bool;
    fn insert(&self, card: VirtualCard) -> CardId;
    fn remove(&self, id: CardId) -> Option<VirtualCard>;
    fn put_back(&self, id: CardId) -> bool;
    fn card(&self, id: CardId) -> Option<VirtualCard>;
    fn cards(&self) -> Vec<VirtualCard>;
    fn tear_write(&self, tear: Option<Tear>);
    fn lose_reply(&self);
    fn set_faults(&self, faults: Faults);
    fn unplug(&self);
    fn replug(&self);
    fn request_count(&self) -> usize;
}
