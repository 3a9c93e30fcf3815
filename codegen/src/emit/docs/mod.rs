//! The reference pages. Rustdoc gets the same sections, without the links between pages.

pub(super) mod command;
mod frame;
mod inferred;
pub(super) mod reader;
pub(super) mod replies;
mod tasks;
mod types;

use super::text::{self, blocks};
use super::{File, describe};
use crate::model::{Field, Group, Home, Reader, Repeat, Specs, Type};

/// Where a section will stand.
#[derive(Clone, Copy)]
pub(super) enum Medium<'a> {
    Rustdoc,
    /// A page, and the way from it to the folder of all pages.
    Page(&'a str),
}

impl Medium<'_> {
    fn heading(self, title: &str, body: String) -> String {
        match self {
            _ if body.is_empty() => body,
            Self::Rustdoc => format!("# {title}\n\n{body}"),
            Self::Page(_) => format!("**{title}**\n\n{body}"),
        }
    }

    fn type_link(self, ty: &Type) -> String {
        let name = text::code(&describe::type_name(ty));
        let (Self::Page(up), Type::Named(named)) = (self, ty) else { return name };
        let page = match &named.home {
            Home::Common | Home::Library => format!("{up}common"),
            Home::Reader => "index".into(),
            Home::Group(group) => group.clone(),
        };
        format!("[{name}]({page}.md#type-{})", named.name.to_lowercase())
    }

    /// The byte layout. Offsets count from the first field, and stop at the first whose size varies.
    fn layout(self, fields: &[Field]) -> String {
        if fields.is_empty() {
            return String::new();
        }
        let mut offset = Some(0_usize);
        let rows = fields.iter().enumerate().map(|(index, field)| {
            let start = offset.map_or("…".into(), |offset| offset.to_string());
            offset = offset.zip(field.size().exact()).map(|(offset, size)| offset + size);
            let list = if field.repeat == Repeat::Single { "" } else { "list of " };
            [
                start,
                describe::size(field, fields),
                text::code(&field.name),
                format!("{list}{}", self.type_link(&field.ty)),
                text::inline(&describe::meaning_and_rules(index, fields)),
            ]
        });
        text::table(["Offset", "Bytes", "Field", "Type", "Meaning"], rows)
    }
}

pub(crate) fn files(specs: &Specs, banner: &str) -> Vec<File> {
    let mut pages = vec![("inferred.md".into(), inferred::page(specs))];
    pages.extend(tasks::page(specs).map(|page| ("tasks.md".into(), page)));
    if specs.common.is_some() || !specs.library.is_empty() {
        pages.push(("common.md".into(), common_page(specs)));
    }
    for reader in &specs.readers {
        pages.push((format!("{}/index.md", reader.name), reader::index(reader)));
        pages.extend(
            reader.groups.iter().map(|group| (format!("{}/{}.md", reader.name, group.name), group_page(reader, group))),
        );
    }
    pages.into_iter().map(|(path, page): (String, _)| (path.into(), format!("<!-- {banner} -->\n\n{page}\n"))).collect()
}

fn common_page(specs: &Specs) -> String {
    let mut sections = vec!["# Common types".to_owned()];
    if let Some(common) = &specs.common {
        sections.push(text::markdown(&common.doc));
        sections.extend(types::sections(&common.types, Medium::Page("")));
    }
    sections.extend(types::sections(&specs.library, Medium::Page("")));
    blocks(sections)
}

const IN_READER: Medium<'static> = Medium::Page("../");

fn group_page(reader: &Reader, group: &Group) -> String {
    let intro = [
        format!("# {}: {}", text::inline(&reader.title), text::inline(&group.title)),
        text::markdown(&group.doc),
        "Offsets count from the start of the payload. The frame and all status codes are in the [index](index.md)."
            .into(),
        command_table(group, ""),
        replies::notice_table(group, ""),
        IN_READER.heading("Notes", command::notes(&group.notes)),
    ];
    let commands = group.commands.iter().map(|command| {
        let response = IN_READER.layout(&command.response);
        blocks([
            format!("## `{}`", command.name),
            command::request(group, command, IN_READER),
            IN_READER.heading("Response", if response.is_empty() { "No fields.".into() } else { response }),
            command::appendix(command, IN_READER),
        ])
    });
    let notices = group.notices.iter();
    let notices =
        notices.map(|notice| format!("## `{}`\n\n{}", notice.name, replies::notice(group, notice, IN_READER)));
    blocks(intro.into_iter().chain(commands).chain(notices).chain(types::sections(&group.types, IN_READER)))
}

fn command_table(group: &Group, page: &str) -> String {
    let rows = group.commands.iter().map(|command| {
        [
            command::opcode(group, command),
            format!("[`{0}`]({page}#{0})", command.name),
            command.alias.as_deref().map(text::code).unwrap_or_default(),
            command::effect_name(command.effect).into(),
            text::inline(&text::first_paragraph(&command.doc)),
        ]
    });
    text::table(["Opcode", "Command", "In the manual", "Effect", "What it does"], rows)
}
