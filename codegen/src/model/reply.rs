//! What a reader sends besides one plain reply to each request.

use std::rc::Rc;

use super::{Field, Int, Members, Role, Sample, Source, Status, Type, Value};

/// How a command is answered, where that is unusual.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Reply {
    /// The statuses that come with its response, the usual one first; empty for the reader's.
    pub successes: Vec<Rc<Status>>,
    /// Whether a status stands before its response, in a frame that has no such part.
    pub leading_status: bool,
    pub more: More,
}

/// When another reply follows.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) enum More {
    #[default]
    Never,
    AfterStatus(Vec<Rc<Status>>),
    AfterSize(Vec<usize>),
    UntilSize(Vec<usize>),
    UntilSilence,
    /// Only a failure is a reply.
    Notices,
}

/// A frame that the reader sends unasked.
#[derive(Debug, Clone)]
pub(crate) struct Notice {
    pub name: String,
    pub doc: String,
    /// As it travels. `None` if the reader's replies name no command.
    pub opcode: Option<u8>,
    pub status: Option<Rc<Status>>,
    pub fields: Vec<Field>,
    pub examples: Vec<NoticeExample>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct NoticeExample {
    pub source: Source,
    pub doc: String,
    pub sample: Sample<Members>,
}

/// The bytes of the constants that these fields start with.
pub(crate) fn leading_constant(fields: &[Field]) -> Vec<u8> {
    let mut bytes = Vec::new();
    for field in fields {
        match (&field.role, &field.ty) {
            (Role::Constant(Value::Int(value)), Type::Int(int)) => bytes.extend(int.bytes_of(*value)),
            (Role::Constant(Value::Bytes(constant)), _) => bytes.extend(constant),
            _ => break,
        }
    }
    bytes
}

impl Int {
    /// A number in wire order.
    pub(crate) fn bytes_of(self, value: i128) -> Vec<u8> {
        let mut bytes = value.to_le_bytes()[..self.size].to_vec();
        if self.big_endian {
            bytes.reverse();
        }
        bytes
    }
}
