//! Each command has its own name, alias and opcode, and fits a frame.

use std::collections::HashMap;

use super::client::ClientUses;
use super::names::{Namespace, Unique};
use super::{Context, all, examples, field_lists, frame, if_given, keys, notes, rules, statuses};
use crate::diagnostic::counted;
use crate::load::SpecFile;
use crate::load::syntax::{self, At, Name};
use crate::model::names::{camel, command_variant, request_type, response_type};
use crate::model::{ClientUse, Command, Direction, Effect, Field, Frame, Size};

/// The commands of one reader.
pub(super) struct Commands<'a, 's> {
    reader: String,
    frame: Option<&'a Frame>,
    statuses: &'a statuses::Table<'s>,
    names: HashMap<&'s str, Namespace<'s>>,
    variants: Unique<String>,
    aliases: Unique<String>,
    client_uses: ClientUses,
    opcodes: Unique<(Option<u8>, u8)>,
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
            opcodes: Unique::new("duplicate-opcode"),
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
        self.name(cx, &file.stem, &raw.name);
        if let Some(alias) = &raw.alias {
            self.aliases.claim(&mut cx.report, alias.to_lowercase(), alias.span, format_args!("the alias `{alias}`"));
        }
        let opcode = raw.opcode.value;
        let unique = category.and_then(|category| {
            let what = format_args!("the opcode {opcode:#04X}");
            self.opcodes.claim(&mut cx.report, (category, opcode), raw.opcode.span, what)
        });
        let request = self.payload(cx, &raw.request, Direction::Request);
        let response = self.payload(cx, &raw.response, Direction::Reply);
        let rules = request.as_ref().and_then(|request| rules::of_command(cx, raw, &file.syntax, request));
        let discards = response.as_ref().and_then(|response| discards(cx, raw, response));
        let table = self.statuses;
        let success = table.checked.as_ref().map(|statuses| &statuses.success);
        let statuses = table.failures(cx, &raw.statuses, success);
        let succeeds_on = table.failures(cx, &raw.succeeds_on, success);
        let detail = if_given(raw.detail.as_ref(), |name| table.detail(cx, name));
        let notes = all(raw.note.iter().map(|note| notes::of_command(cx, note)));
        if let Some(status) = raw.succeeds_on.first().filter(|_| response.as_ref().is_some_and(|it| !it.is_empty())) {
            let error = cx.report.error("conflicting-keys", status.span, "`succeeds_on` needs an empty response");
            return error.also(raw.response.span, "a reply with that status would not hold these fields").fail();
        }
        let (mut statuses, reader_statuses) = (statuses?, table.checked.as_ref()?);
        statuses.retain(|status| reader_statuses.always.binary_search_by_key(&status.code, |it| it.code).is_err());
        let mut command = Command {
            name: raw.name.value.clone(),
            alias: raw.alias.as_ref().map(|alias| alias.value.clone()),
            section: raw.section.clone(),
            opcode,
            effect: match raw.effect {
                syntax::Effect::Read => Effect::Read,
                syntax::Effect::Write => Effect::Write,
                syntax::Effect::Permanent => Effect::Permanent,
            },
            doc: raw.doc.clone(),
            request: request?,
            response: response?,
            discards: discards?,
            rules: rules?,
            client: ClientUse::default(),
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

    fn name(&mut self, cx: &mut Context<'s>, group: &'s str, name: &'s Name) -> Option<()> {
        self.names.entry(group).or_insert_with(|| Namespace::variants("command")).declare(&mut cx.report, name)?;
        let variant = command_variant(group, name);
        self.variants.claim(&mut cx.report, variant.clone(), name.span, format_args!("the Rust name `{variant}`"))?;
        for rust in [request_type(name), response_type(name)] {
            if let Some(clash) = cx.scope.declared.get(rust.as_str()).map(|declared| declared.name) {
                let error = cx.report.error("taken-name", clash.span, format!("`{clash}` cannot name this type"));
                error.also(name.span, "this command has a struct of that name");
            } else if rust == self.reader {
                let error = cx.report.error("taken-name", name.span, format!("`{name}` cannot name this command"));
                error.label(format!("`{rust}` is the Rust name of the reader"));
            }
        }
        Some(())
    }

    fn payload(&self, cx: &mut Context<'s>, raw: &'s syntax::Fields, direction: Direction) -> Option<Vec<Field>> {
        let fields = field_lists::check(cx, raw, Namespace::members("field"))?;
        let (size, frame) = (Size::of(&fields), self.frame?);
        let room = frame.max_size - frame::overhead(frame, direction);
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
