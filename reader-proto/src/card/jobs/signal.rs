//! What a reader can tell the person in front of it.

/// An outcome that the reader shows with its buzzer and its light.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Signal {
    /// One short beep and a flash.
    Ok,
    /// One long beep and a long flash.
    Error,
}
