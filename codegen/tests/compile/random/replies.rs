//! Unusual replies, commands that share an opcode, and notices.

use std::collections::HashSet;

use super::frames::{Codes, SentAs};
use super::{Author, Reader, table};

/// How a command is answered.
pub(super) struct Answer {
    /// The keys of its `reply` table.
    pub toml: String,
    /// The statuses of its response, each with its name and code.
    pub successes: Vec<(String, u16)>,
    pub leading_status: bool,
}

impl Author {
    /// `is_excused` says that the command has `succeeds_on`.
    pub(super) fn answer(&mut self, reader: &Reader, is_excused: bool) -> Answer {
        let format = &reader.format;
        let can_lead = !format.has("status") && format.reply_has_opcode() && reader.has_status_file;
        let leading_status = can_lead && self.rng.bool();
        let has_status = leading_status || format.has("status");
        let mut toml = if leading_status { "reply.leading_status = true\n".into() } else { String::new() };
        let mut successes = vec![self.status(reader, 0)];
        if has_status && self.statuses.len() > 4 {
            successes.push(self.status(reader, 3));
            if !is_excused && self.rng.bool() {
                successes.reverse();
                let (usual, other) = (&successes[0].0, &successes[1].0);
                toml += &format!("reply.successes = ['{usual}', '{other}']\nreply.more_after_status = ['{other}']\n");
                return Answer { toml, successes, leading_status };
            }
        }
        let more = ["more_after_size = [1, 2]", "until_size = [0]", "until_silence = true"];
        toml.extend(more.get(self.rng.usize(..8)).map(|rule| format!("reply.{rule}\n")));
        Answer { toml, successes, leading_status }
    }

    /// Two commands that share an opcode. Only the second's reply repeats its constant.
    pub(super) fn twins(&mut self, reader: &mut Reader, category: u8) -> String {
        let opcode = reader.opcodes.pop().unwrap();
        let request = Codes { category, opcode, sent_as: SentAs::Request, status: 0 };
        let reply = Codes { sent_as: SentAs::Reply, status: self.status(reader, 0).1, ..request };
        let mut text = String::new();
        for (name, constant, repeats) in [("first_twin", 0x01, false), ("second_twin", 0x02, true)] {
            let fields =
                format!("[{{ name = 'which', type = 'u16be', value = {constant} }}, {{ name = 'n', type = 'u8' }}]");
            let (payload, format) = ([0x00, constant, 7], &reader.format);
            let (response, data) =
                if repeats { (&*fields, &payload[..]) } else { ("[{ name = 'n', type = 'u8' }]", &[7][..]) };
            text += &format!("[[command]]\nname = '{name}'\nopcode = {opcode}\neffect = 'read'\ndoc = 'A twin.'\n");
            text +=
                &format!("request = {fields}\nresponse = {response}\n[[command.example]]\nsource = 'constructed'\n");
            text += &format!("request = {{ frame = {}, fields = {{ n = 7 }} }}\n", format.frame(request, &payload));
            text += &format!("reply = {{ frame = {}, fields = {{ n = 7 }} }}\n", format.frame(reply, data));
        }
        text
    }

    /// A notice, and a command that is answered with notices.
    pub(super) fn notice(&mut self, reader: &mut Reader, category: u8) -> String {
        let asks = reader.opcodes.pop().unwrap();
        let format = &reader.format;
        let mut text =
            format!("[[command]]\nname = 'asks_for_news'\nopcode = {asks}\neffect = 'read'\ndoc = 'Asks.'\n");
        text += "request = []\nresponse = []\nreply.as_notices = true\n";
        let fields = self.list(&mut HashSet::new(), 0, true);
        text += &format!("[[notice]]\nname = 'some_news'\ndoc = {}\nfields = {}\n", self.doc(), fields.toml());
        if format.reply_has_opcode() {
            text += "opcode = 0x7D\n";
        }
        let mut status = self.status(reader, 0);
        if format.has("status") && self.statuses.len() > 1 && self.rng.bool() {
            status = self.status(reader, 1);
            text += &format!("status = '{}'\n", status.0);
        }
        let codes = Codes { category, opcode: 0x7D, sent_as: SentAs::Notice, status: status.1 };
        for (values, payload) in &fields.samples {
            let frame = format.frame(codes, payload);
            text +=
                &format!("[[notice.example]]\nsource = 'constructed'\nframe = {frame}\nfields = {}\n", table(values));
        }
        text
    }

    /// A status's name and code. Codes of two bytes have a high byte too.
    pub(super) fn status(&self, reader: &Reader, index: usize) -> (String, u16) {
        let (name, low) = self.statuses[index].clone();
        let high = if reader.format.status.size == 2 && reader.has_status_file { 0x9000 } else { 0 };
        (name, high + u16::from(low))
    }
}
