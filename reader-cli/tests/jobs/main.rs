//! The card jobs of the built program, against simulated readers on the loopback interface.

/// Runs each of these generic functions as a test of each reader.
macro_rules! on_both_readers {
    ($($test:ident),+ $(,)?) => {
        mod dl990 {
            $(#[test] fn $test() { super::$test::<reader_proto::dl990::Dl990>() })+
        }
        mod rd220 {
            $(#[test] fn $test() { super::$test::<reader_proto::rd220::Rd220>() })+
        }
    };
}

mod backup;
mod cards;
#[path = "../common/mod.rs"]
mod common;
mod desk;
mod files;
mod ndef;
mod purses;
mod signal;
mod tags;
mod uids;
mod watch;
