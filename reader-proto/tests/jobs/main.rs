//! Every card job, against both simulated readers.

#![allow(clippy::result_large_err, reason = "the jobs' errors are passed on as they are")]
#![cfg(all(feature = "sim", feature = "dl990", feature = "rd220"))]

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

mod absent;
mod asynchronous;
mod classic;
mod direct;
mod dump;
mod faults;
mod interrupted;
mod pages;
mod passwords;
mod purse;
mod relatives;
mod restore;
mod rig;
mod runs;
mod scan;
mod tags;
mod tags_async;
mod transactions;
mod watch;
mod whole;
