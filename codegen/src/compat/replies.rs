//! Changes to how a command is answered, and to notices.

use std::rc::Rc;

use super::Impact::{Breaking, Compatible};
use super::{Log, byte, fields};
use crate::model::{Group, More, Notice, Reader, Reply, Status};

pub(super) fn reply(log: &mut Log<'_>, old: &Reply, new: &Reply) {
    // A new success turns an error that callers handle into a response.
    log.differs(Breaking, "the statuses of its response", codes(&old.successes), codes(&new.successes));
    log.differs(Breaking, "the status before its response", old.leading_status, new.leading_status);
    let is_same = match (&old.more, &new.more) {
        (More::AfterStatus(old), More::AfterStatus(new)) => codes(old) == codes(new),
        (old, new) => old == new,
    };
    if !is_same {
        log.add(Breaking, "the number of its replies changed");
    }
}

pub(super) fn notices(log: &mut Log<'_>, old: &Reader, new: &Reader) {
    let [old_notices, new_notices] = [old, new].map(|reader| reader.notices().collect::<Vec<_>>());
    let path = |(group, notice): &(&Group, &Notice)| format!("{} {}", group.name, notice.name);
    let id = |(group, notice): &(&Group, &Notice)| (group.category, notice.opcode);
    for (old, new) in log.pair("notice", &old_notices, &new_notices, path, |old, new| id(old) == id(new)) {
        let mut log = log.at(path(new));
        let ((old_group, old), (new_group, new)) = (old, new);
        log.optional(Breaking, "category", old_group.category.map(byte), new_group.category.map(byte));
        log.optional(Breaking, "opcode", old.opcode.map(byte), new.opcode.map(byte));
        log.differs(Breaking, "status", codes(old.status.as_slice()), codes(new.status.as_slice()));
        fields::compare(&mut log, &old.fields, &new.fields);
        log.docs(&old.doc, &new.doc);
        let [old_examples, new_examples] = [old, new]
            .map(|notice| notice.examples.iter().map(|it| (&it.sample.frame, it.source, &it.doc)).collect::<Vec<_>>());
        log.differs(Compatible, "examples", old_examples, new_examples);
    }
}

fn codes(statuses: &[Rc<Status>]) -> Vec<u16> {
    statuses.iter().map(|status| status.code).collect()
}
