//! Makes a parsed file fit the schema, reporting each place where it does not.
//!
//! Serde would stop at the first mistake. Here a bad or missing value gives way to a broken stand-in, and the table
//! around it is marked broken too, up to the nearest entry of a list. The checks pass over what is broken.

use toml::Spanned;
use toml::de::{DeArray, DeTable, DeValue};

use super::rule::{FILE, Form, Rule};
use super::values::{HEX_PATTERN, Hex, ONE_LINE_PATTERN};
use crate::diagnostic::{Report, Span, counted, is_control, joined, nearest, one_of};

type Node<'i> = Spanned<DeValue<'i>>;

pub(super) struct Conformer<'r> {
    pub report: &'r mut Report,
    /// Where the file starts among the sources. The spans that come out include it.
    pub base: usize,
    /// Whether something was dropped that may have declared a name.
    pub lost_names: bool,
}

impl Conformer<'_> {
    /// `span` is where to report a missing key. Also says whether the table is sound.
    pub(super) fn table<'i>(
        &mut self,
        table: DeTable<'i>,
        span: Span,
        rule: &Rule,
        is_file: bool,
    ) -> (DeTable<'i>, bool) {
        let absent: Vec<_> = rule.keys.iter().filter(|key| !table.contains_key(key.name.as_str())).collect();
        let mut kept = DeTable::new();
        let mut sound = true;
        for (name, value) in table {
            let at = Span::new(self.base, name.span());
            let mut name = name.into_inner();
            let value = match rule.key(&name) {
                Some(key) => self.value(&name, value, &key.rule),
                None if rule.keys.is_empty() => self.value(&name, value, rule.items()),
                None => {
                    let meant = nearest(&name, absent.iter().map(|key| key.name.as_str()));
                    self.unknown_key(&name, at, meant, rule, is_file);
                    let form = Form::of(value.get_ref());
                    // Going on with the key that was meant spares the errors that its absence would cause.
                    match meant.and_then(|meant| rule.key(meant)) {
                        Some(key) if key.rule.forms.contains(&form) => {
                            name = key.name.clone().into();
                            sound = false;
                            self.value(&name, value, &key.rule)
                        }
                        _ => {
                            self.lost_names |= is_file && matches!(form, Form::Array | Form::Table);
                            sound = false;
                            continue;
                        }
                    }
                }
            };
            sound &= !is_broken(&value);
            self.lost_names |= is_file && is_broken(&value) && value.get_ref().is_array();
            kept.insert(Spanned::new(at.range(), name), value);
        }
        let missing: Vec<_> =
            absent.iter().filter(|key| key.required && !kept.contains_key(key.name.as_str())).collect();
        if !missing.is_empty() {
            let names = joined(missing.iter().map(|key| format!("`{}`", key.name)), "and");
            self.report.error("missing-key", span, format!("{names} must be given"));
        }
        for key in &missing {
            kept.insert(broken(key.name.clone().into()), stand_in(&key.rule));
        }
        (kept, sound && missing.is_empty())
    }

    fn unknown_key(&mut self, name: &str, at: Span, meant: Option<&str>, rule: &Rule, is_file: bool) {
        if is_file && FILE.key(name).is_some() {
            let homes = super::Kind::ALL.into_iter().filter(|kind| kind.allows(name)).map(super::Kind::noun);
            let error = self.report.error("misplaced-key", at, format!("`{name}` does not belong in this file"));
            error.help(format!("it belongs in {}", joined(homes, "or")));
            return;
        }
        let error = self.report.error("unknown-key", at, format!("unknown key `{name}`"));
        match meant {
            Some(meant) => error.help(format!("did you mean `{meant}`?")),
            None => {
                let main_keys = rule.keys.iter().filter(|key| !key.refines).map(|key| &key.name);
                error.help(format!("expected {}", one_of(main_keys)))
            }
        };
    }

    fn value<'i>(&mut self, key: &str, value: Node<'i>, rule: &Rule) -> Node<'i> {
        let span = Span::new(self.base, value.span());
        match self.checked(key, value.into_inner(), span, rule) {
            Some((value, true)) => Spanned::new(span.range(), value),
            Some((value, false)) => broken(value),
            None => stand_in(rule),
        }
    }

    fn checked<'i>(&mut self, key: &str, value: DeValue<'i>, span: Span, rule: &Rule) -> Option<(DeValue<'i>, bool)> {
        let form = Form::of(&value);
        if !rule.forms.contains(&form) {
            let expected = joined(rule.forms.iter().map(|form| form.noun()), "or");
            let error = self.report.error("wrong-value", span, format!("expected {expected}, found {}", form.noun()));
            if form == Form::Table && rule.forms == [Form::Array] {
                error.help("an entry of a list has double brackets in its header, as in `[[command]]`");
            } else if !rule.words.is_empty() {
                error.help(format!("expected {}", one_of(&rule.words)));
            }
            return None;
        }
        match value {
            DeValue::Integer(ref integer) => {
                if !i128::from_str_radix(integer.as_str(), integer.radix()).is_ok_and(|n| rule.range.contains(&n)) {
                    let error = self.report.error("out-of-range", span, format!("this number does not fit `{key}`"));
                    return error.label(format!("must be from {} to {}", rule.range.start(), rule.range.end())).fail();
                }
                Some((value, true))
            }
            DeValue::String(text) => {
                let text = if key == "doc" || key == "text" { text.trim().replace('\t', "    ").into() } else { text };
                self.string(key, &text, span, rule)?;
                Some((DeValue::String(text), true))
            }
            DeValue::Array(items) => {
                self.count(key, items.len(), span, rule)?;
                let items: DeArray<'_> = items.into_iter().map(|item| self.value(key, item, rule.items())).collect();
                let are_entries = !rule.items().keys.is_empty();
                let sound = are_entries || !items.iter().any(is_broken);
                Some((DeValue::Array(items), sound))
            }
            DeValue::Table(table) => {
                let (table, sound) = self.table(table, span, rule, false);
                Some((DeValue::Table(table), sound))
            }
            other => Some((other, true)),
        }
    }

    fn count(&mut self, key: &str, count: usize, span: Span, rule: &Rule) -> Option<()> {
        let expected = match (*rule.count.start(), *rule.count.end()) {
            _ if rule.count.contains(&count) => return Some(()),
            (least, most) if least == most => counted(least, "item"),
            (least, _) if count < least => format!("at least {}", counted(least, "item")),
            (_, most) => format!("at most {}", counted(most, "item")),
        };
        self.report.error("wrong-count", span, format!("`{key}` takes {expected}, but has {count}")).fail()
    }

    fn string(&mut self, key: &str, text: &str, span: Span, rule: &Rule) -> Option<()> {
        if !rule.words.is_empty() && !rule.words.iter().any(|word| word == text) {
            let error = self.report.error("unknown-word", span, format!("unknown {key} `{text}`"));
            return error.suggest(text, rule.words.iter().map(String::as_str)).fail();
        }
        if let Some(control) = text.chars().find(|&c| is_control(c) && c != '\n' && c != '\t') {
            let title = format!("`{key}` holds the control character U+{:04X}", u32::from(control));
            let error = self.report.error("control-character", span, title);
            return error.help("it could hide or reorder text in code, docs and terminals, so take it out").fail();
        }
        match rule.pattern.as_deref() {
            Some(HEX_PATTERN) => hex(self.report, text, span).map(drop),
            Some(ONE_LINE_PATTERN) if text.trim().is_empty() || text.contains(['\n', '\t']) => {
                self.report.error("not-one-line", span, format!("`{key}` must be one line of text")).fail()
            }
            _ => Some(()),
        }
    }
}

pub(crate) fn hex(report: &mut Report, text: &str, span: Span) -> Option<Vec<u8>> {
    Hex::parse(text).map(Some).unwrap_or_else(|reason| {
        let error = report.error("bad-hex", span, "expected bytes in hex").label(reason);
        error.help("write them as in \"02 A0 FF\" or \"02A0FF\"").fail()
    })
}

fn broken<T>(value: T) -> Spanned<T> {
    Spanned::new(Span::BROKEN.range(), value)
}

fn is_broken(value: &Node<'_>) -> bool {
    value.span() == Span::BROKEN.range()
}

/// The least value that serde accepts for `rule`.
fn stand_in<'i>(rule: &Rule) -> Node<'i> {
    broken(match rule.forms.first() {
        Some(Form::Integer) => DeValue::Integer(Default::default()),
        Some(Form::Boolean) => DeValue::Boolean(false),
        Some(Form::Array) => DeValue::Array((0..*rule.count.start()).map(|_| stand_in(rule.items())).collect()),
        Some(Form::Table) => {
            let required = rule.keys.iter().filter(|key| key.required);
            DeValue::Table(required.map(|key| (broken(key.name.clone().into()), stand_in(&key.rule))).collect())
        }
        _ => DeValue::String(rule.words.first().cloned().unwrap_or_default().into()),
    })
}
