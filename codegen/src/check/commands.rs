//! Each command has its own name, alias and opcode, and fits a frame.

use std::collections::HashMap;

use super::client::ClientUses;
use super::names::{Namespace, Unique};
use super::opcodes::Opcodes;
use super::{Context, all, examples, field_lists, if_given, keys, notes, notices, replies, rules, statuses};
use crate::diagnostic::counted;
use crate::load::SpecFile;
use crate::load::syntax::{self, At, Name};
use crate::model::names::{camel, command_variant, notice_type, notice_variant, request_type, response_type};
use crate::model::{ClientUse, Command, Direction, Effect, Field, Frame, Notice, Size};

/// The commands of one reader.
pub(super) struct Commands<'a, 's> {
    reader: String,
    frame: Option<&'a Frame>,
    statuses: &'a statuses::Table<'s>,
    names: HashMap<&'s str, Namespace<'s>>,
    variants: Unique<String>,
    aliases: Unique<String>,
    client_uses: ClientUses,
    opcodes: Opcodes,
}

impl<'a, 's> Commands<'a, 's> {
    pub(super) fn new(reader: &str, frame: Option<&'a Frame>, statuses: &'a statuses::Table<'s>) -> Self {
        Self {
            reader: camel(reader),
            frame,
            statuses,
            names: HashMap::new(),
            variants: Unique::new("duplicate-name"),
            aliases: Unique::new("duplicate-alias"),
            client_uses: ClientUses::new(),
            opcodes: Opcodes::default(),
        }
    }

    /// `category` is `None` if the group's has had an error.
    pub(super) fn check(
        &mut self,
        cx: &mut Context<'s>,
        raw: &'s At<syntax::Command>,
        file: &'s SpecFile,
        category: Option<Option<u8>>,
    ) -> Option<Command> {
        let structs = [request_type(&raw.name), response_type(&raw.name)];
        self.name(cx, &file.stem, &raw.name, &command_variant(&file.stem, &raw.name), &structs);
        if let Some(alias) = &raw.alias {
            self.aliases.claim(&mut cx.report, alias.to_lowercase(), alias.span, format_args!("the alias `{alias}`"));
        }
        let opcode = raw.opcode.value;
        let request = self.payload(cx, &raw.request, Direction::Request);
        let unique = category.and_then(|it| self.opcodes.claim(&mut cx.report, it, raw, request.as_deref()));
        let response = self.payload(cx, &raw.response, Direction::Reply);
        let rules = request.as_ref().and_then(|request| rules::of_command(cx, raw, &file.syntax, request));
        let discards = response.as_ref().and_then(|response| discards(cx, raw, response));
        let table = self.statuses;
        let reply = response.as_ref().and_then(|response| replies::check(cx, raw, response, self.frame?, table));
        let success = table.checked.as_ref().map(|statuses| &statuses.success);
        let statuses = table.failures(cx, &raw.statuses, success);
        let succeeds_on = table.failures(cx, &raw.succeeds_on, success);
        let detail = if_given(raw.detail.as_ref(), |name| table.detail(cx, name));
        let notes = all(raw.note.iter().map(|note| notes::of_command(cx, note)));
        if let Some(status) = raw.succeeds_on.first().filter(|_| response.as_ref().is_some_and(|it| !it.is_empty())) {
            let error = cx.report.error("conflicting-keys", status.span, "`succeeds_on` needs an empty response");
            return error.also(raw.response.span, "a reply with that status would not hold these fields").fail();
        }
        let mut statuses = statuses?;
        let reader_statuses = table.checked.as_ref()?;
        statuses.retain(|status| reader_statuses.always.binary_search_by_key(&status.code, |it| it.code).is_err());
        let mut command = Command {
            name: raw.name.value.clone(),
            alias: raw.alias.as_ref().map(|alias| alias.value.clone()),
            section: raw.section.clone(),
            opcode,
            shares_opcode: false,
            effect: match raw.effect {
                syntax::Effect::Read => Effect::Read,
                syntax::Effect::Write => Effect::Write,
                syntax::Effect::Permanent => Effect::Permanent,
            },
            doc: raw.doc.clone(),
            request: request?,
            response: response?,
            reply: reply?,
            discards: discards?,
            rules: rules?,
            client: ClientUse::default(),
            task: raw.task.clone(),
            corrected: raw.corrected.clone(),
            statuses,
            detail: detail?,
            succeeds_on: succeeds_on?,
            notes: Vec::new(),
            examples: Vec::new(),
        };
        unique.and(raw.sound())?;
        if let Some(client) = &raw.client {
            command.client = self.client_uses.check(cx, client, &command, category?.is_some())?;
        }
        let subject = examples::Subject {
            frame: self.frame?,
            table,
            statuses: reader_statuses,
            category: category?,
            command: &command,
        };
        command.examples = all(raw.example.iter().map(|example| examples::check(cx, example, &subject)))?;
        command.notes = notes?;
        Some(command)
    }

    /// A notice shares the names of its group's commands.
    pub(super) fn check_notice(
        &mut self,
        cx: &mut Context<'s>,
        raw: &'s At<syntax::Notice>,
        file: &'s SpecFile,
        category: Option<Option<u8>>,
    ) -> Option<Notice> {
        self.name(cx, &file.stem, &raw.name, &notice_variant(&file.stem, &raw.name), &[notice_type(&raw.name)]);
        let fields = self.payload(cx, &raw.fields, Direction::Reply)?;
        notices::check(cx, raw, fields, category?, self.frame?, self.statuses)
    }

    /// `variant` and `structs` are what the name becomes in Rust.
    fn name(
        &mut self,
        cx: &mut Context<'s>,
        group: &'s str,
        name: &'s Name,
        variant: &str,
        structs: &[String],
    ) -> Option<()> {
        self.names.entry(group).or_insert_with(|| Namespace::variants("command")).declare(&mut cx.report, name)?;
        self.variants.claim(&mut cx.report, variant.into(), name.span, format_args!("the Rust name `{variant}`"))?;
        for rust in structs {
            if let Some(clash) = cx.scope.declared.get(rust.as_str()).map(|declared| declared.name) {
                let error = cx.report.error("taken-name", clash.span, format!("`{clash}` cannot name this type"));
                error.also(name.span, "this command has a struct of that name");
            } else if *rust == self.reader {
                let error = cx.report.error("taken-name", name.span, format!("`{name}` cannot name this command"));
                error.label(format!("`{rust}` is the Rust name of the reader"));
            }
        }
        Some(())
    }

    fn payload(&self, cx: &mut Context<'s>, raw: &'s syntax::Fields, direction: Direction) -> Option<Vec<Field>> {
        let fields = field_lists::check(cx, raw, Namespace::members("field"))?;
        let size = Size::of(&fields);
        let frame = self.frame?;
        let room = frame.room(direction);
        if size.min > room {
            let least = if size.fixed { "" } else { "at least " };
            let error = cx.report.error("payload-too-large", raw.span, "these fields do not fit a frame");
            return error
                .label(format!("they take {least}{}, and a frame has room for {room}", counted(size.min, "byte")))
                .fail();
        }
        Some(fields)
    }
}

fn discards(cx: &mut Context<'_>, raw: &syntax::Command, response: &[Field]) -> Option<usize> {
    if Size::of(response).open {
        keys::refuse(&mut cx.report, &[keys::key("discards", &raw.discards)], "a response that runs to the end")?;
    }
    Some(raw.discards.as_ref().map_or(0, |count| count.value.into()))
}
