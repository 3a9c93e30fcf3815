//! How far the mark of a direction reaches: over the wrapped lines of a frame, and the rows under a heading.

use crate::Direction;
use crate::label::Label;
use crate::output::Output;

#[derive(Debug, Default)]
pub(crate) struct Marks {
    /// The direction of bytes that have no label.
    current: Option<Direction>,
    /// Whether that came from a heading, and so covers labelled lines too.
    from_heading: bool,
    /// Whether the log has marked a reply with an arrow.
    uses_arrows: bool,
}

impl Marks {
    /// The direction of the bytes after this label.
    pub(crate) fn after_label(&mut self, label: &Label, output: &mut Output) -> Option<Direction> {
        output.inherited = !label.is_marked();
        self.uses_arrows |= label.has_reply_arrow();
        let starts_entry = label.has_stamp || label.other_words > 0;
        if label.is_marked() {
            self.current = label.direction(self.uses_arrows);
            self.from_heading = false;
        } else if starts_entry && !self.from_heading {
            self.current = None;
        }
        self.current
    }

    /// The direction of more bytes on the same line.
    pub(crate) fn continued(&self, output: &mut Output) -> Option<Direction> {
        output.inherited = true;
        self.current
    }

    /// Notes a mark on a line of its own.
    pub(crate) fn heading(&mut self, label: &Label) {
        self.uses_arrows |= label.has_reply_arrow();
        self.current = label.direction(self.uses_arrows);
        self.from_heading = true;
    }

    /// Notes a line that could not be read. Its mark still holds for the lines that continue it.
    pub(crate) fn damaged_line(&mut self, label: &Label) {
        self.current = label.direction(self.uses_arrows).or(self.current);
    }

    pub(crate) fn forget(&mut self) {
        self.current = None;
    }
}
