//! Items as text.
//!
//! prettyplease does most of it. It lays out a macro's tokens as a paragraph, indents long constants far to the right,
//! parts a long call from its receiver and leaves no gap between functions, so those four are done here.

mod constants;
mod macros;

const INDENT: &str = "    ";

/// Items with no gaps between them.
pub(super) fn items(items: Vec<syn::Item>) -> String {
    let mut file: syn::File = syn::parse_quote!();
    file.items = items;
    prettyplease::unparse(&file).trim_end().into()
}

pub(super) fn item(mut item: syn::Item) -> String {
    if let syn::Item::Macro(call) = &item
        && let Some(text) = macros::call(&call.mac)
    {
        return text;
    }
    let is_impl = matches!(item, syn::Item::Impl(_));
    let values = constants::take_values(&mut item);
    let text = join_receivers(&items(vec![item]));
    let text = if is_impl { space_functions(&text) } else { text };
    constants::put_values(&text, &values)
}

/// Where a line holds only a name, and one method call follows it, brings the call up beside the name.
fn join_receivers(text: &str) -> String {
    let mut joined = Vec::new();
    let mut lines = &text.lines().collect::<Vec<_>>()[..];
    while let Some(line) = lines.split_off_first() {
        let name = line.trim_start();
        let is_name = !name.is_empty() && name.chars().all(|c| c.is_ascii_lowercase() || c == '_');
        if !is_name {
            joined.push(line.to_string());
            continue;
        }
        let deeper = format!("{}{INDENT}", &line[..line.len() - name.len()]);
        let call_start = format!("{deeper}.");
        let below = &lines[..lines.iter().take_while(|line| line.starts_with(&deeper)).count()];
        match below {
            [call, rest @ ..]
                if call.starts_with(&call_start) && !rest.iter().any(|it| it.starts_with(&call_start)) =>
            {
                joined.push(format!("{line}{}", call.trim_start()));
                joined.extend(rest.iter().map(|line| line[INDENT.len()..].to_owned()));
                lines = &lines[below.len()..];
            }
            _ => joined.push(line.to_string()),
        }
    }
    joined.join("\n")
}

/// Puts a blank line before each function, and each documented member, of an `impl`.
fn space_functions(text: &str) -> String {
    let mut lines = Vec::new();
    let mut follows_a_member = false;
    for line in text.lines() {
        let member = line.strip_prefix(INDENT).unwrap_or_default();
        let wants_a_gap = ["///", "#[", "fn ", "pub "].iter().any(|start| member.starts_with(start));
        if follows_a_member && wants_a_gap {
            lines.push("");
        }
        follows_a_member = !member.starts_with(['/', ' ']) && (member == "}" || member.ends_with(';'));
        lines.push(line);
    }
    lines.join("\n")
}
