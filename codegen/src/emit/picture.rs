//! A command's first exchange as an SVG, with each byte tied to its line of the spec and to what it is in Rust.
//!
//! Each frame is a panel: a row for each of its pieces in wire order, and below them the bytes. A line rises from each
//! piece's bytes and turns right to its row. The first bytes rise highest, so no two lines cross.

use super::{BANNER, describe, rust, text};
use crate::model::{Command, Direction, Field, Group, Members, Outcome, PartKind, Reader, Role, Specs, names};

const MARGIN: usize = 20;
const BYTE_WIDTH: usize = 28;
const BYTE_HEIGHT: usize = 24;
const ROW_HEIGHT: usize = 22;
/// Of the monospaced text, rounded up.
const CHARACTER_WIDTH: usize = 8;

/// It has its own background, so it can be read on any page.
const STYLE: &str = "\
svg { font: 13px ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace; }
.page { fill: #ffffff; stroke: #d1d9e0; }
.heading { fill: #1f2328; font-weight: bold; }
.frame { color: #59636e; } .command { color: #9a5b00; } .field { color: #0860c9; }
g text { fill: currentColor; }
g path { fill: none; stroke: currentColor; }
g rect { fill: currentColor; fill-opacity: 0.12; stroke: currentColor; }
@media (prefers-color-scheme: dark) {
  .page { fill: #0d1117; stroke: #3d444d; }
  .heading { fill: #f0f6fc; }
  .frame { color: #a4adb8; } .command { color: #e3b341; } .field { color: #6cb6ff; }
}";

/// Some bytes of a frame, and what they are.
struct Piece<'a> {
    bytes: &'a [u8],
    /// Its class in the style sheet.
    class: &'static str,
    spec: String,
    rust: String,
}

struct Panel<'a> {
    title: &'static str,
    type_name: String,
    pieces: Vec<Piece<'a>>,
}

/// Where the columns of text start.
struct Columns {
    spec: usize,
    rust: usize,
    end: usize,
}

/// What is drawn.
struct Subject<'a> {
    reader: &'a Reader,
    group: &'a Group,
    command: &'a Command,
}

/// `path` is `reader.group.command`. `None` unless that has an example of a success whose bytes can be told apart by
/// their places alone.
pub(crate) fn svg(specs: &Specs, path: &str) -> Option<String> {
    let (reader_name, name) = path.split_once('.')?;
    let reader = specs.readers.iter().find(|reader| reader.name == reader_name)?;
    let (group, command) =
        reader.commands().find(|(group, command)| format!("{}.{}", group.name, command.name) == name)?;
    let subject = Subject { reader, group, command };
    let panels = subject.panels()?;
    let columns = Columns::around(&panels);
    let mut shapes = Vec::new();
    let mut top = MARGIN;
    for panel in &panels {
        top = panel.draw(top, &columns, &mut shapes);
    }
    let width = columns.end + MARGIN;
    let height = top;
    let title = escape(&format!("The frames of {name} on the {}", text::plain(&reader.title)));
    let lines = [
        format!("<!-- {BANNER} -->"),
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">"#
        ),
        format!("<title>{title}</title>"),
        format!("<style>\n{STYLE}\n</style>"),
        format!(r#"<rect class="page" x="0.5" y="0.5" width="{}" height="{}" rx="6"/>"#, width - 1, height - 1),
        shapes.join("\n"),
        "</svg>\n".into(),
    ];
    Some(lines.join("\n"))
}

impl<'a> Subject<'a> {
    fn panels(&self) -> Option<[Panel<'a>; 2]> {
        if self.reader.frame.coding.is_some() {
            return None;
        }
        self.command.examples.iter().find_map(|example| {
            let request = example.request.as_ref()?;
            let reply = example.reply.as_ref()?;
            let Outcome::Success(response) = &reply.meaning else { return None };
            Some([
                self.panel(Direction::Request, &request.frame, &request.meaning)?,
                self.panel(Direction::Reply, &reply.frame, response)?,
            ])
        })
    }

    fn panel(&self, direction: Direction, bytes: &'a [u8], members: &Members) -> Option<Panel<'a>> {
        let (title, type_name, fields) = match direction {
            Direction::Request => ("Request", names::request_type(&self.command.name), &self.command.request),
            Direction::Reply => ("Reply", names::response_type(&self.command.name), &self.command.response),
        };
        let frame = &self.reader.frame;
        let places = frame.places(direction, bytes.len().checked_sub(frame.overhead(direction))?);
        let mut pieces = Vec::new();
        for (part, place) in frame.parts.iter().zip(places).filter(|(_, place)| !place.is_empty()) {
            let bytes = bytes.get(place)?;
            match part.kind {
                PartKind::Payload => pieces.extend(field_pieces(bytes, fields, members)?),
                _ => pieces.push(self.part_piece(bytes, &part.kind)),
            }
        }
        Some(Panel { title, type_name, pieces })
    }

    fn part_piece(&self, bytes: &'a [u8], kind: &PartKind) -> Piece<'a> {
        let of_command = |spec, rust| Piece { bytes, class: "command", spec, rust };
        let of_frame = |rust: &str| {
            let spec = format!("{{ part = \"{}\" }}", kind.name());
            Piece { bytes, class: "frame", spec, rust: rust.into() }
        };
        let command = format!("{}::COMMAND", names::request_type(&self.command.name));
        match kind {
            PartKind::Opcode { .. } => of_command(format!("opcode = {:#04X}", self.command.opcode), command),
            PartKind::Category => of_command(format!("category = {:#04X}", self.group.category.unwrap_or(0)), command),
            PartKind::Status { .. } => {
                of_command(format!("success = \"{}\"", self.reader.statuses.success.name), "Ok(..)".into())
            }
            PartKind::Start | PartKind::End => of_frame("envelope.markers"),
            PartKind::Address { .. } => of_frame("envelope.address"),
            PartKind::Sequence => of_frame("envelope.sequence"),
            _ => of_frame("(worked out, and checked)"),
        }
    }
}

/// One field at most may vary in size, and takes what the others leave.
fn field_pieces<'a>(mut payload: &'a [u8], fields: &[Field], members: &Members) -> Option<Vec<Piece<'a>>> {
    let fixed: usize = fields.iter().filter_map(|field| field.size().exact()).sum();
    let left_over = payload.len().checked_sub(fixed)?;
    let mut pieces = Vec::new();
    for field in fields {
        let bytes = payload.split_off(..field.size().exact().unwrap_or(left_over))?;
        let spec = format!("{{ name = \"{}\", type = \"{}\" }}", field.name, describe::type_name(&field.ty));
        let rust = match field.role {
            Role::Member => {
                let (_, value) = members.iter().find(|(name, _)| *name == field.name)?;
                format!("{}: {} = {}", field.name, rust::member_type_name(field), describe::value_text(value))
            }
            _ => "(worked out, and checked)".into(),
        };
        if !bytes.is_empty() {
            pieces.push(Piece { bytes, class: "field", spec, rust });
        }
    }
    payload.is_empty().then_some(pieces)
}

impl Columns {
    fn around(panels: &[Panel<'_>]) -> Self {
        let pieces = || panels.iter().flat_map(|panel| &panel.pieces);
        let frame_size = |panel: &Panel<'_>| panel.pieces.iter().map(|piece| piece.bytes.len()).sum::<usize>();
        let most_bytes = panels.iter().map(frame_size).max().unwrap_or(0);
        let spec_characters = pieces().map(|piece| piece.spec.len()).max().unwrap_or(0);
        let rust_characters = pieces().map(|piece| piece.rust.len()).max().unwrap_or(0);
        let spec = MARGIN + most_bytes * BYTE_WIDTH + MARGIN;
        let rust = spec + spec_characters * CHARACTER_WIDTH + MARGIN;
        Self { spec, rust, end: rust + rust_characters * CHARACTER_WIDTH }
    }
}

impl Panel<'_> {
    /// Returns the top of the next panel.
    fn draw(&self, top: usize, columns: &Columns, shapes: &mut Vec<String>) -> usize {
        let middle_of_row = |row: usize| top + row * ROW_HEIGHT + ROW_HEIGHT / 2;
        let headings = [(MARGIN, self.title), (columns.spec, "In the spec"), (columns.rust, &self.type_name)];
        for (x, heading) in headings {
            shapes.push(label(x, middle_of_row(0), r#" class="heading""#, heading));
        }
        let bytes_top = top + (self.pieces.len() + 1) * ROW_HEIGHT + 4;
        let mut left = MARGIN;
        for (row, piece) in (1..).zip(&self.pieces) {
            let y = middle_of_row(row);
            let width = piece.bytes.len() * BYTE_WIDTH;
            shapes.push(format!(r#"<g class="{}">"#, piece.class));
            shapes.push(format!(r#"<path d="M{} {bytes_top}V{y}H{}"/>"#, left + width / 2, columns.spec - 8));
            shapes.push(format!(
                r#"<rect x="{}" y="{bytes_top}" width="{}" height="{BYTE_HEIGHT}" rx="3"/>"#,
                left + 1,
                width - 2
            ));
            for byte in piece.bytes {
                shapes.push(label(
                    left + BYTE_WIDTH / 2,
                    bytes_top + BYTE_HEIGHT / 2,
                    r#" text-anchor="middle""#,
                    &format!("{byte:02X}"),
                ));
                left += BYTE_WIDTH;
            }
            shapes.push(label(columns.spec, y, "", &piece.spec));
            shapes.push(label(columns.rust, y, "", &piece.rust));
            shapes.push("</g>".into());
        }
        bytes_top + BYTE_HEIGHT + MARGIN
    }
}

/// `middle` is the height of the text's middle, a little above its baseline.
fn label(x: usize, middle: usize, attributes: &str, words: &str) -> String {
    format!(r#"<text x="{x}" y="{}"{attributes}>{}</text>"#, middle + 4, escape(words))
}

fn escape(words: &str) -> String {
    words.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
