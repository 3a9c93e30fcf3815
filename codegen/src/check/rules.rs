//! Each rule reaches its commands, and says one thing about their requests.

use super::conditions::Expression;
use super::keys::{self, key};
use super::{Context, all, if_given};
use crate::load::syntax::{self, At};
use crate::model::{Comparison, Condition, Field, Number, Requirement, Rule, RuleKind};

/// The rules at the top of a file each list commands of that file.
pub(super) fn name_their_commands(cx: &mut Context<'_>, file: &syntax::File) {
    let known = || file.command.iter().map(|command| command.name.as_str());
    let all_are_named = file.command.iter().all(|command| command.name.sound().is_some());
    for rule in &file.rule {
        if rule.commands.is_empty() {
            cx.report.error("missing-key", rule.span, "a rule at the top of a file needs `commands`");
        }
        for name in &rule.commands {
            if all_are_named && !known().any(|known| known == name.value) {
                let error = cx.report.error("unknown-command", name.span, format!("this file has no command `{name}`"));
                error.suggest(name, known());
            }
        }
    }
}

/// The command's own rules, and those of its file that list it.
pub(super) fn of_command(
    cx: &mut Context<'_>,
    command: &syntax::Command,
    file: &syntax::File,
    request: &[Field],
) -> Option<Vec<Rule>> {
    for rule in &command.rule {
        let commands = ("commands", rule.commands.first().map(|name| name.span));
        keys::refuse(&mut cx.report, &[commands], "a command's own rule")?;
    }
    let shared = file.rule.iter().filter(|rule| rule.commands.iter().any(|name| name.value == command.name.value));
    all(shared.chain(&command.rule).map(|rule| check(cx, rule, command, request)))
}

fn check(cx: &mut Context<'_>, raw: &At<syntax::Rule>, command: &syntax::Command, request: &[Field]) -> Option<Rule> {
    raw.sound()?;
    cx.spend(Expression::MOST_SYMBOLS + raw.reason.len() / 64, raw.span)?;
    let (kind, text) = match &raw.permanent_if {
        Some(condition) => {
            let others = [key("require", &raw.require), key("if", &raw.when)];
            keys::exclude(&mut cx.report, key("permanent_if", &raw.permanent_if), &others, "write two rules")?;
            (permanence(cx, condition, command, request)?, format!("It is permanent if `{condition}`."))
        }
        None => {
            let demand = keys::require(&mut cx.report, "require` or `permanent_if", &raw.require, raw.span, "a rule")?;
            let text = match &raw.when {
                Some(when) => format!("If `{when}`, it requires `{demand}`."),
                None => format!("It requires `{demand}`."),
            };
            (requirement(cx, demand, raw.when.as_ref(), request)?, text)
        }
    };
    Some(Rule { kind, text, reason: raw.reason.clone(), corrected: raw.corrected.clone() })
}

fn permanence(
    cx: &mut Context<'_>,
    condition: &At<String>,
    command: &syntax::Command,
    request: &[Field],
) -> Option<RuleKind> {
    if !matches!(command.effect, syntax::Effect::Write) {
        let error = cx.report.error("conflicting-keys", condition.span, "`permanent_if` needs `effect = \"write\"`");
        error.also(command.name.span, "this command has another effect");
        return error.help("a `read` would be resent, and a `permanent` command always needs consent").fail();
    }
    Expression::condition(cx, condition, request).map(RuleKind::PermanentIf)
}

/// A requirement is a range, so that its error can say what was found and what was expected.
fn requirement(
    cx: &mut Context<'_>,
    demand: &At<String>,
    when: Option<&At<String>>,
    request: &[Field],
) -> Option<RuleKind> {
    let when = if_given(when, |when| Expression::condition(cx, when, request));
    let exactly = |value, bound: Number| (value, Some(bound.clone()), Some(bound));
    let range = match Expression::condition(cx, demand, request)? {
        Condition::Flag(flag) => Some(exactly(Number::Value(flag), Number::Literal(1))),
        Condition::Not(inner) => match *inner {
            Condition::Flag(flag) => Some(exactly(Number::Value(flag), Number::Literal(0))),
            _ => None,
        },
        Condition::Compare(value, Comparison::Equal, bound) => Some(exactly(value, bound)),
        Condition::Compare(value, Comparison::AtLeast, min) => Some((value, Some(min), None)),
        Condition::Compare(value, Comparison::AtMost, max) => Some((value, None, Some(max))),
        _ => None,
    };
    let subject = range.as_ref().and_then(|(value, ..)| value.first_member()).cloned();
    let (Some((value, min, max)), Some(subject)) = (range, subject) else {
        let error = cx.report.error("bad-condition", demand.span, "this cannot be required");
        error.help("write a flag, `!flag`, or a comparison with `==`, `<=` or `>=` that has a field on its left");
        return error.help("any other condition can go in `if`").fail();
    };
    Some(RuleKind::Require(Requirement { when: when?, value, min, max, subject }))
}
