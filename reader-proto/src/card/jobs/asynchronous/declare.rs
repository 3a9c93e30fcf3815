//! Turns the list of jobs into the public trait, and implements that for every client.

/// Only this crate's types are card readers, so that jobs can be added.
#[allow(unreachable_pub, reason = "a public trait names it as its supertrait")]
pub trait Sealed {}

/// Declares the trait, with a method for each entry of this form:
///
/// ```text
/// /// Docs, and then perhaps a `#[cfg]`.
/// async fn balance(&mut self, card: &Card, sector: Sector, keys: Keys<'_>) -> i32 {
///     |reader| Job::new(reader, card, keys).balance(sector).await
/// }
/// ```
///
/// `reader` is a `&mut impl Backend`, and the body gives a `JobResult`. The method returns `Result<i32, JobError<_>>`.
macro_rules! card_jobs {
    (@for $model:ty: $(
        $(#[doc = $doc:literal])*
        $(#[cfg($condition:meta)])?
        async fn $name:ident $(<$lifetime:lifetime>)? (&mut self $(, $argument:ident: $type:ty)* $(,)?) -> $output:ty {
            |$reader:ident| $body:expr
        }
    )*) => {
        impl<L: $crate::client::AsyncLink, const N: usize> super::declare::Sealed
            for $crate::client::AsyncClient<$model, L, N>
        {
        }

        impl<L: $crate::client::AsyncLink, const N: usize> AsyncCardReader
            for $crate::client::AsyncClient<$model, L, N>
        {
            type Error = $crate::client::Error<$model>;

            fn technologies(&self) -> &'static [Technology] {
                <super::backend::ClientBackend<'_, $model, L, N> as super::backend::Base>::TECHNOLOGIES
            }

            #[cfg(feature = "async")]
            fn take_doubt(&mut self) -> Option<$crate::card::Doubt> {
                self.doubt.take()
            }

            $(
                $(#[cfg($condition)])?
                // So that the stack which one job needs is free for the next.
                #[inline(never)]
                async fn $name $(<$lifetime>)? (
                    &mut self $(, $argument: $type)*
                ) -> Result<$output, JobError<Self::Error>> {
                    let mut backend = super::backend::ClientBackend::new(self);
                    let $reader = &mut backend;
                    let result = $body;
                    backend.close(result)
                }
            )*
        }
    };

    (@any $(
        $(#[doc = $doc:literal])*
        $(#[cfg($condition:meta)])?
        async fn $name:ident $(<$lifetime:lifetime>)? (&mut self $(, $argument:ident: $type:ty)* $(,)?) -> $output:ty
            $body:block
    )*) => {
        use $crate::connect::{AnyError, AsyncAnyClient, AsyncAnyReader, on_client};

        impl super::declare::Sealed for AsyncAnyReader {}

        impl AsyncCardReader for AsyncAnyReader {
            type Error = AnyError;

            fn technologies(&self) -> &'static [Technology] {
                on_client!(AsyncAnyClient, &self.client, client => client.technologies())
            }

            #[cfg(feature = "async")]
            fn take_doubt(&mut self) -> Option<$crate::card::Doubt> {
                on_client!(AsyncAnyClient, &mut self.client, client => client.take_doubt())
            }

            $(
                $(#[cfg($condition)])?
                // So that only the programs that use a job compile it.
                #[inline]
                #[allow(clippy::useless_conversion, reason = "only some results hold an error that must be converted")]
                async fn $name $(<$lifetime>)? (
                    &mut self $(, $argument: $type)*
                ) -> Result<$output, JobError<Self::Error>> {
                    on_client!(AsyncAnyClient, &mut self.client, client => {
                        let result = client.$name($($argument),*).await;
                        result.map(Into::into).map_err(|error| error.map(AnyError::from))
                    })
                }
            )*
        }
    };

    (@trait $(
        $(#[doc = $doc:literal])*
        $(#[cfg($condition:meta)])?
        async fn $name:ident $(<$lifetime:lifetime>)? (&mut self $(, $argument:ident: $type:ty)* $(,)?) -> $output:ty
            $body:block
    )*) => {
        /// Card jobs, which the clients of all readers do alike.
        ///
        /// A job that fails returns a [`JobError`], which says why and what it had changed by then.
        ///
        /// `CardReader` and `AsyncCardReader` have the same jobs. The futures are `Send` if the link's are.
        #[allow(async_fn_in_trait, reason = "a future is Send if its link's is")]
        pub trait AsyncCardReader: super::declare::Sealed {
            /// The client's error, for a link that fails.
            type Error: core::fmt::Debug + core::fmt::Display;

            /// The technologies that the reader has.
            fn technologies(&self) -> &'static [Technology];

            /// The last write of a job whose future was dropped, as by a timeout, after it had begun to write.
            ///
            /// It is kept until it is taken or another dropped job replaces it. `None` means that no card was changed.
            #[cfg(feature = "async")]
            fn take_doubt(&mut self) -> Option<$crate::card::Doubt>;

            $(
                $(#[doc = $doc])*
                $(#[cfg($condition)])?
                async fn $name $(<$lifetime>)? (
                    &mut self $(, $argument: $type)*
                ) -> Result<$output, JobError<Self::Error>>;
            )*
        }
    };

    ($($jobs:tt)*) => {
        card_jobs!(@trait $($jobs)*);
        #[cfg(feature = "dl990")]
        card_jobs!(@for $crate::dl990::Dl990: $($jobs)*);
        #[cfg(feature = "rd220")]
        card_jobs!(@for $crate::rd220::Rd220: $($jobs)*);
        #[cfg(feature = "tokio")]
        card_jobs!(@any $($jobs)*);
    };
}

pub(super) use card_jobs;
