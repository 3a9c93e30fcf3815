//! Generated code, as a strict `no_std` user includes it.

#![no_std]
#![deny(warnings, missing_docs, missing_debug_implementations)]
#![forbid(unsafe_code)]

#[cfg(test)]
extern crate std;
#[cfg(test)]
mod hostile;
#[cfg(test)]
mod lines;
#[cfg(test)]
mod payloads;
#[cfg(test)]
mod rules;

/// The reader of the reference page.
pub mod reference {
    include!("reference.rs");
}

/// What random specs seldom reach.
pub mod edges {
    include!("edges.rs");
}

/// What the example readers lack.
pub mod digits {
    include!("digits.rs");
}

/// Every name that the checks allow.
pub mod crowded {
    include!("crowded.rs");
}

/// Random readers.
pub mod random {
    include!("random.rs");
}

/// Random rules, and each key for the client.
pub mod ruled {
    include!("ruled.rs");
}
