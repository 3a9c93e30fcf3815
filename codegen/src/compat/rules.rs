//! Changes to a command's rules. A rule whose condition changed is one that was removed and one that was added.

use super::Impact::{Breaking, Compatible};
use super::Log;
use crate::model::{Command, Rule};

pub(super) fn compare(log: &mut Log<'_>, old: &Command, new: &Command) {
    for rule in &old.rules {
        match same_rule(rule, new) {
            Some(kept) => log.docs(&rule.reason, &kept.reason),
            None if rule.is_requirement() => log.add(Compatible, format!("rule removed: {}", rule.text)),
            // Callers counted on being asked, so this is a change of the command's effect.
            None => log.correctable(old.corrected.as_deref(), new.corrected.as_deref(), |log| {
                log.add(Breaking, format!("rule removed: {}", rule.text));
            }),
        }
    }
    for rule in new.rules.iter().filter(|rule| same_rule(rule, old).is_none()) {
        let mark = rule.corrected.as_deref();
        let earlier_use = old.rules.iter().find(|earlier| earlier.corrected.as_deref() == mark).and(mark);
        log.correctable(earlier_use, mark, |log| log.add(Breaking, format!("rule added: {}", rule.text)));
    }
}

fn same_rule<'a>(rule: &Rule, command: &'a Command) -> Option<&'a Rule> {
    let without_spaces = |rule: &Rule| rule.text.replace(char::is_whitespace, "");
    command.rules.iter().find(|other| without_spaces(other) == without_spaces(rule))
}
