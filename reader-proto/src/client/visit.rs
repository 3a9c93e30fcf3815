//! Code that is generic over readers, and is given each in turn.

use super::Dialect;

/// Is shown each reader by the generated `visit_readers`, so that a program need not list the readers itself.
///
/// ```
/// use reader_proto::client::{Dialect, VisitReader};
///
/// struct Names(Vec<&'static str>);
///
/// impl VisitReader for Names {
///     fn visit<R: Dialect>(&mut self) {
///         self.0.push(R::NAME);
///     }
/// }
///
/// let mut names = Names(Vec::new());
/// reader_proto::visit_readers(&mut names);
/// # #[cfg(feature = "dl990")]
/// assert!(names.0.contains(&"dl990"));
/// ```
pub trait VisitReader {
    /// Takes one reader.
    fn visit<R: Dialect>(&mut self);
}
