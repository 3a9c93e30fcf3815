//! All that the program prints. Nothing else may write to stdout or stderr.

use std::fmt::{self, Display, Write as _};
use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::sync::atomic::{AtomicBool, Ordering};

use anstream::{AutoStream, ColorChoice};
use clap::builder::styling::{AnsiColor, Style};
use reader_proto::card::{Card, SpelledUid, UidFormat};
use serde::Serialize;

use crate::error::{Error, Exit, Result};

pub(crate) const PLAIN: Style = Style::new();
pub(crate) const STRONG: Style = Style::new().bold();
pub(crate) const FAINT: Style = Style::new().dimmed();
pub(crate) const GOOD: Style = AnsiColor::Green.on_default();
pub(crate) const BAD: Style = AnsiColor::Red.on_default().bold();

/// Buffered stdout. Text is escaped on its way through, so it can hold anything that a file or a device sent.
pub(crate) struct Output {
    stdout: BufWriter<AutoStream<Stdout>>,
    json: bool,
    colour: bool,
    uid_format: UidFormat,
    /// The line that is being put together.
    text: String,
}

impl Output {
    pub(crate) fn new(json: bool, uid_format: UidFormat) -> Self {
        let stdout = io::stdout();
        let colour = !json && stdout.is_terminal() && AutoStream::choice(&stdout) != ColorChoice::Never;
        let stdout = if colour { AutoStream::always(stdout) } else { AutoStream::always_ansi(stdout) };
        Self { stdout: BufWriter::with_capacity(64 * 1024, stdout), json, colour, uid_format, text: String::new() }
    }

    pub(crate) fn is_json(&self) -> bool {
        self.json
    }

    /// A card's UID in the form of `--uid-format`.
    pub(crate) fn uid(&self, card: &Card) -> SpelledUid {
        self.uid_format.spell(card.uid())
    }

    /// A card's kind and UID, for a line of text.
    pub(crate) fn title(&self, card: &Card) -> String {
        format!("{} {}", card.kind(), self.uid(card))
    }

    /// Prints a result: `value` with `--json`, and else `text`.
    pub(crate) fn record(&mut self, value: &impl Serialize, text: impl Display) -> Result<()> {
        if self.json { self.json(value) } else { self.line(text) }
    }

    /// Prints one JSON line.
    pub(crate) fn json(&mut self, value: &impl Serialize) -> Result<()> {
        let mut serializer = serde_json::Serializer::with_formatter(&mut self.stdout, NoControls);
        value.serialize(&mut serializer).map_err(io::Error::from).map_err(write_error)?;
        self.verbatim(b"\n")
    }

    /// Prints one line of text.
    pub(crate) fn line(&mut self, text: impl Display) -> Result<()> {
        self.part(PLAIN, text).end_line()
    }

    /// Adds to the line that [`end_line`](Self::end_line) prints.
    pub(crate) fn part(&mut self, style: Style, text: impl Display) -> &mut Self {
        // Writing to a string cannot fail.
        let _ = if self.colour {
            write!(self.text, "{style}{}{style:#}", Printable(text))
        } else {
            write!(Escaper(&mut self.text), "{text}")
        };
        self
    }

    pub(crate) fn end_line(&mut self) -> Result<()> {
        let written = self.stdout.write_all(self.text.trim_end_matches(' ').as_bytes());
        self.text.clear();
        written.map_err(write_error)?;
        self.verbatim(b"\n")
    }

    /// Prints rows with their columns aligned, each column in its style.
    pub(crate) fn table<const N: usize>(&mut self, styles: [Style; N], rows: &[[String; N]]) -> Result<()> {
        /// A longer cell pushes the rest of its own row aside, and no other.
        const WIDEST: usize = 40;
        let widths: [usize; N] = std::array::from_fn(|column| {
            rows.iter().map(|row| row[column].chars().count()).filter(|&width| width <= WIDEST).max().unwrap_or(0)
        });
        for row in rows {
            for ((cell, style), width) in row.iter().zip(styles).zip(widths) {
                self.part(style, cell);
                let padding = width.saturating_sub(cell.chars().count()) + 2;
                self.text.extend(std::iter::repeat_n(' ', padding));
            }
            self.end_line()?;
        }
        Ok(())
    }

    /// Prints text of the program's own, unescaped.
    pub(crate) fn verbatim(&mut self, bytes: &[u8]) -> Result<()> {
        self.stdout.write_all(bytes).map_err(write_error)
    }

    /// Call this before anything that may wait.
    pub(crate) fn flush(&mut self) -> Result<()> {
        self.stdout.flush().map_err(write_error)
    }

    /// Tells of an error on stderr and, with `--json`, as a line on stdout. Returns its exit code.
    pub(crate) fn report(&mut self, error: &Error) -> Result<Exit> {
        let printed = if self.json { self.json(error) } else { Ok(()) };
        // What is on stdout comes first, where both go to one terminal.
        let printed = printed.and_then(|()| self.flush());
        match error.line {
            Some(line) => labelled(BAD, "error", format_args!("line {line}: {}", error.message)),
            None => labelled(BAD, "error", &error.message),
        }
        if let Some(hint) = &error.hint {
            labelled(STRONG, "hint", hint);
        }
        printed.map(|()| error.exit)
    }
}

static STDERR_IS_A_LOG: AtomicBool = AtomicBool::new(false);

/// Makes errors and warnings comments, so that bytes which they quote are not read back as part of a trace.
pub(crate) fn keep_stderr_a_log() {
    STDERR_IS_A_LOG.store(true, Ordering::Relaxed);
}

/// Prints an error on stderr only.
pub(crate) fn error(text: impl Display) {
    labelled(BAD, "error", text);
}

/// Prints a warning on stderr.
pub(crate) fn warn(text: impl Display) {
    labelled(AnsiColor::Yellow.on_default().bold(), "warning", text);
}

/// Prints a line on stderr.
pub(crate) fn note(text: impl Display) {
    to_stderr(&format!("{}\n", Printable(text)));
}

/// Asks on stderr, and leaves the cursor after the question.
pub(crate) fn prompt(question: &'static str) {
    to_stderr(question);
}

fn labelled(style: Style, label: &str, text: impl Display) {
    let comment = if STDERR_IS_A_LOG.load(Ordering::Relaxed) { "# " } else { "" };
    to_stderr(&format!("{comment}{style}{label}:{style:#} {}\n", Printable(text)));
}

fn to_stderr(text: &str) {
    // There is nowhere left to tell of a failure.
    let _ = anstream::stderr().write_all(text.as_bytes());
}

fn write_error(error: io::Error) -> Error {
    match error.kind() {
        io::ErrorKind::BrokenPipe => Error::closed_pipe(),
        _ => Error::cannot_print(&error),
    }
}

/// Whether a terminal would obey this character, or reorder the text around it.
fn is_control(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

fn is_plain_ascii(text: &str) -> bool {
    // No early exit, so that it is vectorised.
    text.bytes().fold(true, |plain, byte| plain & matches!(byte, b' '..=b'~'))
}

/// Prints text with its control characters escaped.
pub(crate) struct Printable<T>(pub(crate) T);

impl<T: Display> Display for Printable<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(Escaper(f), "{}", self.0)
    }
}

struct Escaper<W>(W);

impl<W: fmt::Write> fmt::Write for Escaper<W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if is_plain_ascii(text) {
            return self.0.write_str(text);
        }
        for character in text.chars() {
            if is_control(character) {
                write!(self.0, "{}", character.escape_default())?;
            } else {
                self.0.write_char(character)?;
            }
        }
        Ok(())
    }
}

/// Compact JSON that also escapes the control characters that JSON allows.
struct NoControls;

impl serde_json::ser::Formatter for NoControls {
    fn write_string_fragment<W: Write + ?Sized>(&mut self, writer: &mut W, fragment: &str) -> io::Result<()> {
        if is_plain_ascii(fragment) {
            return writer.write_all(fragment.as_bytes());
        }
        for character in fragment.chars() {
            if is_control(character) {
                write!(writer, "\\u{:04x}", u32::from(character))?;
            } else {
                write!(writer, "{character}")?;
            }
        }
        Ok(())
    }
}
