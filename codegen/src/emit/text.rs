//! Keeps a spec's prose plain text, wherever it is put.

use std::fmt::Write;

const WIDTH: usize = 100;

/// The paragraphs, each on one line, with characters that steer a terminal or an editor spelt out.
fn paragraphs(doc: &str) -> Vec<String> {
    let mut paragraphs = vec![String::new()];
    for line in doc.lines() {
        if line.trim().is_empty() {
            paragraphs.push(String::new());
        }
        for word in line.split_whitespace() {
            let paragraph = paragraphs.last_mut().expect("there is always one");
            if !paragraph.is_empty() {
                paragraph.push(' ');
            }
            for c in word.chars() {
                if steers_text(c) {
                    paragraph.extend(c.escape_unicode());
                } else {
                    paragraph.push(c);
                }
            }
        }
    }
    paragraphs.retain(|paragraph| !paragraph.is_empty());
    paragraphs
}

/// A control character, or one that changes the direction of writing.
fn steers_text(c: char) -> bool {
    c.is_control() || matches!(c, '\u{200E}' | '\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// For a string in the program, such as help.
pub(super) fn plain(doc: &str) -> String {
    paragraphs(doc).join("\n\n")
}

pub(super) fn first_paragraph(doc: &str) -> String {
    paragraphs(doc).into_iter().next().unwrap_or_default()
}

/// As an error message: `No card answered.` becomes `no card answered`.
pub(super) fn message(doc: &str) -> String {
    let sentence = first_paragraph(doc);
    let mut message = sentence.strip_suffix('.').unwrap_or(&sentence).to_owned();
    let is_acronym = message.chars().skip(1).take_while(|c| c.is_alphanumeric()).any(|c| !c.is_lowercase());
    if !is_acronym && let Some(first) = message.get_mut(..1) {
        first.make_ascii_lowercase();
    }
    message
}

/// As wrapped paragraphs of Markdown.
pub(super) fn markdown(doc: &str) -> String {
    let wrapped: Vec<_> = paragraphs(doc).iter().map(|paragraph| wrap(&escape(paragraph))).collect();
    wrapped.join("\n\n")
}

/// As Markdown on one line, for a heading, a table's cell or a part of a paragraph.
pub(super) fn inline(doc: &str) -> String {
    escape(&paragraphs(doc).join(" "))
}

/// As a Markdown code span.
pub(super) fn code(text: &str) -> String {
    format!("`{}`", paragraphs(text).join(" ").replace('`', "'"))
}

pub(super) fn hex(bytes: &[u8], separator: &str) -> String {
    let pairs: Vec<_> = bytes.iter().map(|byte| format!("{byte:02X}")).collect();
    pairs.join(separator)
}

/// Leaves code spans as they are.
fn escape(paragraph: &str) -> String {
    let mut escaped = String::new();
    let mut rest = paragraph;
    while let Some((before, after)) = rest.split_once('`') {
        escape_prose(before, &mut escaped);
        match after.split_once('`') {
            Some((span, after)) if !span.trim().is_empty() && !after.starts_with('`') => {
                let _ = write!(escaped, "`{span}`");
                rest = after;
            }
            // An entity, since even an escaped backtick could join the run that opens the next span.
            _ => {
                escaped.push_str("&#96;");
                rest = after;
            }
        }
    }
    escape_prose(rest, &mut escaped);
    escaped
}

fn escape_prose(prose: &str, escaped: &mut String) {
    let is_word = |c: Option<char>| c.is_some_and(char::is_alphanumeric);
    for word in prose.split_inclusive(' ') {
        // rustdoc warns of a bare address, and a page would link it.
        if word.contains("://") || word.starts_with("www.") {
            let address = word.trim_end();
            let _ = write!(escaped, "`{address}`{}", &word[address.len()..]);
            continue;
        }
        for (index, c) in word.char_indices() {
            let inside_word =
                || is_word(word[..index].chars().next_back()) && is_word(word[index + 1..].chars().next());
            if matches!(c, '\\' | '*' | '[' | ']' | '<' | '>' | '&' | '#' | '~' | '$' | '{')
                || c == '_' && !inside_word()
            {
                escaped.push('\\');
            }
            escaped.push(c);
        }
    }
}

/// Breaks one escaped paragraph into lines, none of which can be taken for the start of a list, a heading or a table.
pub(super) fn wrap(paragraph: &str) -> String {
    let mut in_code = false;
    let words = paragraph.split(|c| {
        if c == '`' {
            in_code = !in_code;
        }
        c == ' ' && !in_code
    });
    let mut wrapped = String::new();
    let mut column = 0;
    for word in words {
        let width = word.chars().count();
        let digits = word.bytes().take_while(u8::is_ascii_digit).count();
        let opens_block = match digits {
            0 => word.starts_with(['-', '+', '=', '|', ':']),
            _ => matches!(&word[digits..], "." | ")"),
        };
        if wrapped.is_empty() {
            // The first word has no line before it to stay on, so its mark is escaped.
            let (number, mark) = word.split_at(digits);
            let escape = if opens_block { "\\" } else { "" };
            let _ = write!(wrapped, "{number}{escape}{mark}");
            column = width;
        } else if column + 1 + width > WIDTH && !opens_block {
            let _ = write!(wrapped, "\n{word}");
            column = width;
        } else {
            let _ = write!(wrapped, " {word}");
            column += 1 + width;
        }
    }
    wrapped
}

/// A Markdown table of cells that are escaped already, but for their pipes.
pub(super) fn table<const N: usize>(header: [&str; N], rows: impl IntoIterator<Item = [String; N]>) -> String {
    let mut table = format!("| {} |\n|{}", header.join(" | "), " --- |".repeat(N));
    for row in rows {
        let _ = write!(table, "\n| {} |", row.map(|cell| cell.replace('|', "\\|")).join(" | "));
    }
    table
}

/// Joins the blocks of a page, leaving out the empty ones.
pub(super) fn blocks(blocks: impl IntoIterator<Item = String>) -> String {
    blocks.into_iter().filter(|block| !block.is_empty()).collect::<Vec<_>>().join("\n\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_stays_text() {
        assert_eq!(markdown("data[1] <EPC> */ `a[1]` _x_ a_b"), r"data\[1\] \<EPC\> \*/ `a[1]` \_x\_ a_b");
        assert_eq!(markdown("one\n\n    indented\n\n- item\n\n1. item"), "one\n\nindented\n\n\\- item\n\n1\\. item");
        assert_eq!(markdown("```\ncode\n```"), "&#96;&#96;&#96; code &#96;&#96;&#96;");
        assert_eq!(table(["A"], [[inline("a | `b|c`")]]), "| A |\n| --- |\n| a \\| `b\\|c` |");
    }

    #[test]
    fn control_characters_are_spelt_out() {
        assert_eq!(plain("a\u{1b}[2J \u{202E}b"), r"a\u{1b}[2J \u{202e}b");
    }

    #[test]
    fn a_message_keeps_its_acronym() {
        assert_eq!(message("No card answered.\n\nMore."), "no card answered");
        assert_eq!(message("CRC error."), "CRC error");
        assert_eq!(message("A key."), "a key");
    }
}
