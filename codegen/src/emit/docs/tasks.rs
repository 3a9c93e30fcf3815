//! The index by task: what users want to do, and the job or command that does it.

use crate::emit::text::{self, blocks};
use crate::model::{Reader, Specs, Task};

/// `None` if the specs name no task.
pub(super) fn page(specs: &Specs) -> Option<String> {
    let tasks = all_tasks(specs);
    if tasks.is_empty() {
        return None;
    }
    let readers =
        specs.readers.iter().map(|reader| format!("[{}]({}/index.md)", text::inline(&reader.title), reader.name));
    let intro = format!(
        "Every command: {}. What only hardware can settle: [inferred layouts](inferred.md).",
        readers.collect::<Vec<_>>().join(", ")
    );
    Some(blocks(["# Commands by task".into(), table(specs, &tasks), text::wrap(&intro)]))
}

/// A column with nothing in it is left out.
fn table(specs: &Specs, tasks: &[Task]) -> String {
    let mut columns = vec![("To".to_owned(), tasks.iter().map(name).collect::<Vec<_>>())];
    let code = |text: &Option<String>| text.as_deref().map(text::code).unwrap_or_default();
    columns.push(("Command line".into(), tasks.iter().map(|task| code(&task.cli)).collect()));
    columns.push(("Job in Rust".into(), tasks.iter().map(|task| code(&task.job)).collect()));
    for reader in &specs.readers {
        let heading = format!("{} commands", text::inline(&reader.title));
        columns.push((heading, tasks.iter().map(|task| commands(reader, task)).collect()));
    }
    columns.retain(|(_, cells)| cells.iter().any(|cell| !cell.is_empty()));
    let mut lines =
        vec![line(columns.iter().map(|(heading, _)| heading.as_str())), line(columns.iter().map(|_| "---"))];
    for row in 0..tasks.len() {
        lines.push(line(columns.iter().map(|(_, cells)| cells[row].as_str())));
    }
    lines.join("\n")
}

/// The declared tasks, and then those that only commands name.
fn all_tasks(specs: &Specs) -> Vec<Task> {
    let mut tasks: Vec<Task> = specs.common.iter().flat_map(|common| common.tasks.clone()).collect();
    let commands = specs.readers.iter().flat_map(Reader::commands);
    for name in commands.filter_map(|(_, command)| command.task.as_ref()) {
        if tasks.iter().all(|task| task.name != *name) {
            tasks.push(Task { name: name.clone(), ..Task::default() });
        }
    }
    tasks
}

fn name(task: &Task) -> String {
    let name = text::inline(&task.name);
    let Some(page) = &task.page else { return name };
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "./#:_-".contains(c);
    let mut address = String::new();
    for byte in page.bytes() {
        if is_plain(byte.into()) { address.push(byte.into()) } else { address += &format!("%{byte:02X}") }
    }
    format!("[{name}]({address})")
}

fn commands(reader: &Reader, task: &Task) -> String {
    let of_task = reader.commands().filter(|(_, command)| command.task.as_ref() == Some(&task.name));
    let links =
        of_task.map(|(group, command)| format!("[`{1}.{2}`]({0}/{1}.md#{2})", reader.name, group.name, command.name));
    links.collect::<Vec<_>>().join(", ")
}

fn line<'a>(cells: impl Iterator<Item = &'a str>) -> String {
    let cells: Vec<_> = cells.map(|cell| cell.replace('|', "\\|")).collect();
    format!("| {} |", cells.join(" | "))
}
