//! Status codes, their sets and their details.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::names::{Namespace, Unique};
use super::scope::{self, StatusCodes};
use super::{Context, all, frame, if_given, values};
use crate::diagnostic::Span;
use crate::load::SpecFile;
use crate::load::syntax::{self, At, Literal, Name};
use crate::model::{Detail, Int, Status, Statuses};

/// A name maps to `None` if its declaration has had an error.
#[derive(Default)]
pub(super) struct Table<'s> {
    statuses: BTreeMap<&'s str, Option<Rc<Status>>>,
    sets: BTreeMap<&'s str, Option<Vec<Rc<Status>>>>,
    details: BTreeMap<&'s str, Option<Rc<Detail>>>,
    complete: bool,
    pub checked: Option<Statuses>,
}

/// Types may name statuses, and details name types, so the codes are taken first.
pub(super) fn codes<'s>(cx: &mut Context<'_>, file: Option<&'s SpecFile>) -> StatusCodes<'s> {
    let Some(file) = file else { return StatusCodes { by_name: [("ok", 0)].into(), int: Int::U8, complete: true } };
    let int = frame::small_int(&mut cx.report, file.syntax.code_type.as_ref(), "a status");
    let raws = &file.syntax.status;
    StatusCodes {
        by_name: raws.iter().map(|raw| (raw.name.as_str(), raw.code.value)).collect(),
        int: int.unwrap_or(Int { size: 2, ..Int::U8 }),
        complete: file.complete && !raws.is_empty() && raws.iter().all(|raw| raw.name.sound().is_some()),
    }
}

impl Context<'_> {
    pub(super) fn status_code(&mut self, name: &str, span: Span) -> Option<u16> {
        let codes = self.scope.status_codes.as_ref()?;
        if let Some(&code) = codes.by_name.get(name) {
            return Some(code);
        }
        // The status may be in a part of the file that could not be read.
        if !codes.complete {
            return None;
        }
        let error = self.report.error("unknown-status", span, format!("unknown status `{name}`"));
        error.suggest(name, codes.by_name.keys().copied()).fail()
    }
}

impl<'s> Table<'s> {
    pub(super) fn new(cx: &mut Context<'s>, file: Option<&'s SpecFile>) -> Self {
        let complete = cx.scope.status_codes.as_ref().is_some_and(|codes| codes.complete);
        let mut table = Self { complete, ..Self::default() };
        table.checked = match file {
            Some(file) => table.read(cx, &file.syntax),
            None => {
                let success = Rc::new(Status { name: "ok".into(), code: 0, doc: "Done.".into(), detail: None });
                table.statuses.insert("ok", Some(success.clone()));
                Some(Statuses {
                    all: vec![success.clone()],
                    int: Int::U8,
                    success,
                    other_successes: vec![],
                    wrapper: None,
                    always: vec![],
                    unreadable: vec![],
                    details: vec![],
                })
            }
        };
        table
    }

    fn read(&mut self, cx: &mut Context<'s>, file: &'s syntax::File) -> Option<Statuses> {
        let mut detail_names = Namespace::variants("detail").without(&["Extra"]);
        let details = all(file.detail.iter().map(|raw| {
            detail_names.declare(&mut cx.report, &raw.name);
            self.complete &= raw.name.sound().is_some();
            let ty = cx.ty_as(&raw.ty, "a one-byte enum", scope::as_one_byte_enum);
            let detail = ty.map(|ty| Rc::new(Detail { name: raw.name.value.clone(), doc: raw.doc.clone(), ty }));
            self.details.insert(&raw.name, detail.clone());
            detail
        }));
        let mut names = Namespace::variants("status").without(&["Unknown"]);
        let mut codes = Unique::new("duplicate-value");
        let int = cx.scope.status_codes.as_ref()?.int;
        let statuses = all(file.status.iter().map(|raw| {
            let code = raw.code.value;
            let named = names.declare(&mut cx.report, &raw.name);
            let unique = codes.claim(&mut cx.report, code, raw.code.span, format_args!("the code {code:#04X}"));
            let unique = unique.and_then(|()| values::fits(cx, code.into(), raw.code.span, 0..=int.max(), "`code`"));
            let detail = if_given(raw.detail.as_ref(), |name| self.detail(cx, name));
            let checked = named.and(unique).and(raw.sound());
            let status = checked
                .and(detail)
                .map(|detail| Rc::new(Status { name: raw.name.value.clone(), code, doc: raw.doc.clone(), detail }));
            self.statuses.insert(&raw.name, status.clone());
            status
        }));
        let success = file.success.as_ref().and_then(|name| self.status(cx, name));
        let sets = file.sets.as_ref().map_or(Some(&[][..]), |sets| values::table(cx, sets));
        self.complete &= sets.is_some();
        for (name, members) in sets.unwrap_or_default() {
            names.declare(&mut cx.report, name);
            let Literal::Array(members) = &members.value else { continue };
            let members = all(members.iter().map(|member| {
                let Literal::String(name) = &member.value else { return None };
                failure(cx, self, &At { value: name.clone(), span: member.span }, success.as_ref())
            }));
            self.sets.insert(name, members.map(by_code));
        }
        let wrapper = if_given(file.wrapper.as_ref(), |name| failure(cx, self, name, success.as_ref()));
        let always = self.failures(cx, &file.always, success.as_ref());
        let unreadable = self.failures(cx, &file.unreadable, success.as_ref());
        let other_successes = all(file.other_successes.iter().map(|name| self.other_success(cx, name, file)));
        Some(Statuses {
            all: statuses?,
            int,
            success: success?,
            other_successes: other_successes?,
            wrapper: wrapper?,
            always: always?,
            unreadable: unreadable?,
            details: details?,
        })
    }

    fn other_success(&self, cx: &mut Context<'_>, name: &Name, file: &syntax::File) -> Option<Rc<Status>> {
        if let Some(wrapper) = file.wrapper.as_ref().filter(|wrapper| wrapper.value == name.value) {
            let title = format!("`{name}` means success, but this names a failure");
            return cx.report.error("not-a-failure", wrapper.span, title).also(name.span, "").fail();
        }
        self.status(cx, name)
    }

    pub(super) fn status(&self, cx: &mut Context<'_>, name: &Name) -> Option<Rc<Status>> {
        cx.status_code(name.sound()?, name.span)?;
        self.statuses.get(name.as_str())?.clone()
    }

    /// `names` are of statuses or sets. The result is in order of code.
    pub(super) fn failures(
        &self,
        cx: &mut Context<'_>,
        names: &[Name],
        success: Option<&Rc<Status>>,
    ) -> Option<Vec<Rc<Status>>> {
        let lists = all(names.iter().map(|name| match self.sets.get(name.as_str()) {
            Some(set) => cx.spend(set.as_ref()?.len() / 16, name.span).and(set.clone()),
            None if self.statuses.contains_key(name.as_str()) => failure(cx, self, name, success).map(|it| vec![it]),
            None if !self.complete => None,
            None => {
                let error = cx.report.error("unknown-status", name.span, format!("unknown status or set `{name}`"));
                error.suggest(name, self.statuses.keys().chain(self.sets.keys()).copied()).fail()
            }
        }))?;
        Some(by_code(lists.concat()))
    }

    pub(super) fn detail(&self, cx: &mut Context<'_>, name: &Name) -> Option<Rc<Detail>> {
        match self.details.get(name.as_str()) {
            None if self.complete => {
                let error = cx.report.error("unknown-detail", name.span, format!("unknown detail `{name}`"));
                error.suggest(name, self.details.keys().copied()).fail()
            }
            found => found?.clone(),
        }
    }
}

fn failure(cx: &mut Context<'_>, table: &Table<'_>, name: &Name, success: Option<&Rc<Status>>) -> Option<Rc<Status>> {
    let status = table.status(cx, name)?;
    if success.is_some_and(|success| success.code == status.code) {
        return cx
            .report
            .error("not-a-failure", name.span, format!("`{name}` means success, but this names a failure"))
            .fail();
    }
    Some(status)
}

fn by_code(mut statuses: Vec<Rc<Status>>) -> Vec<Rc<Status>> {
    statuses.sort_by_key(|status| status.code);
    statuses.dedup_by_key(|status| status.code);
    statuses
}
