//! What purse jobs take and return.

/// A credit or debit that was applied, once.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Receipt {
    /// The balance afterwards.
    pub balance: i32,
    /// Whether the backup block is known to hold it too. If not, the next credit or debit mends that.
    pub backed_up: bool,
}
