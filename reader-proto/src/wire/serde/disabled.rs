//! Without the `serde` feature. Generated code is the same either way, also in a crate that has no such feature.

#[allow(unreachable_pub, reason = "it bounds a public trait")]
pub trait DeserializeFields<'a> {}

impl<T> DeserializeFields<'_> for T {}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_struct {
    ($($input:tt)*) => {};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_choice {
    ($($input:tt)*) => {};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_enum {
    ($($input:tt)*) => {};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_bytes {
    ($($input:tt)*) => {};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_any {
    ($($input:tt)*) => {};
}
