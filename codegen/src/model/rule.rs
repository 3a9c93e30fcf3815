//! What a request's fields must be together, and when they make it permanent.

use super::Field;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Rule {
    pub kind: RuleKind,
    /// Its conditions in words, without its reason.
    pub text: String,
    pub reason: String,
    /// Why `compat` accepts it as new.
    pub corrected: Option<String>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum RuleKind {
    Require(Requirement),
    PermanentIf(Condition),
}

/// `value` must be at least `min` and at most `max`, whenever `when` holds.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Requirement {
    pub when: Option<Condition>,
    pub value: Number,
    pub min: Option<Number>,
    pub max: Option<Number>,
    /// The member that an error names.
    pub subject: Member,
}

/// A member of a request, or of bits or a record in it. Only the last step can be absent or a list.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Member {
    /// The names from the request down.
    pub path: Vec<String>,
    /// The last step. A part of bits stands as a field of its type.
    pub field: Box<Field>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Condition {
    Flag(Member),
    Has(Member),
    /// One side at least names a member.
    Compare(Number, Comparison, Number),
    Not(Box<Condition>),
    And(Box<Condition>, Box<Condition>),
    Or(Box<Condition>, Box<Condition>),
    /// The first block's number, and one block of 16 bytes or a list of them.
    LocksClassicSector(Number, Member),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Comparison {
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

/// Whatever the members' values, no step overflows an `i64`.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Number {
    Literal(i64),
    /// An integer or an enum of at most 32 bits, or a `bool`.
    Value(Member),
    /// The number of bytes or items.
    Len(Member),
    /// One side at least names a member.
    Arithmetic(Box<Number>, Operator, Box<Number>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    Remainder,
    BitAnd,
}

impl Number {
    pub(crate) fn first_member(&self) -> Option<&Member> {
        match self {
            Self::Literal(_) => None,
            Self::Value(member) | Self::Len(member) => Some(member),
            Self::Arithmetic(left, _, right) => left.first_member().or_else(|| right.first_member()),
        }
    }
}

impl Rule {
    /// Its conditions and its reason, as prose.
    pub(crate) fn sentences(&self) -> String {
        format!("{} {}", self.text, self.reason)
    }

    pub(crate) fn is_requirement(&self) -> bool {
        matches!(self.kind, RuleKind::Require(_))
    }
}
