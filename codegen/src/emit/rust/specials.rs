//! The table of what only a few commands need said, and of the notices.

use std::rc::Rc;

use proc_macro2::TokenStream;
use quote::quote;

use super::message_path;
use super::tokens::{byte_array, hex, size};
use crate::model::{Command, Field, Group, More, Notice, Reader, Reply, Status, leading_constant, names};

/// The constant `Reader::SPECIALS`, unless it is empty.
pub(super) fn table(reader: &Reader) -> Option<TokenStream> {
    let is_special = |command: &Command| command.shares_opcode || command.reply != Reply::default();
    let commands = reader.commands().filter(|(_, it)| is_special(it)).map(|(group, it)| command(group, it));
    let entries: Vec<_> = commands.chain(reader.notices().map(|(group, it)| notice(group, it))).collect();
    (!entries.is_empty()).then(|| quote!(const SPECIALS: &'static [wire::Special] = &[#(#entries),*];))
}

/// The path of a notice's `COMMAND` from the reader's module.
pub(super) fn notice_command(group: &Group, notice: &Notice) -> TokenStream {
    let path = message_path(group, &names::notice_type(&notice.name));
    quote!(<#path as wire::Notice>::COMMAND)
}

fn command(group: &Group, command: &Command) -> TokenStream {
    let request = message_path(group, &names::request_type(&command.name));
    let mut entry = quote!(wire::Special::new(<#request as Request>::COMMAND));
    if command.shares_opcode {
        entry.extend(prefix(&quote!(request_prefix), &command.request));
        entry.extend(prefix(&quote!(reply_prefix), &command.response));
    }
    entry.extend(successes(&command.reply.successes));
    if command.reply.leading_status {
        entry.extend(quote!(.leading_status()));
    }
    entry.extend(more(&command.reply.more).map(|more| quote!(.more(wire::More::#more))));
    entry
}

fn notice(group: &Group, notice: &Notice) -> TokenStream {
    let command = notice_command(group, notice);
    let prefix = prefix(&quote!(reply_prefix), &notice.fields);
    let status = successes(notice.status.as_slice());
    quote!(wire::Special::notice(#command) #prefix #status)
}

fn prefix(method: &TokenStream, fields: &[Field]) -> Option<TokenStream> {
    let constant = leading_constant(fields);
    let bytes = (!constant.is_empty()).then(|| byte_array(&constant))?;
    Some(quote!(.#method(&#bytes)))
}

fn successes(statuses: &[Rc<Status>]) -> Option<TokenStream> {
    let codes = (!statuses.is_empty()).then(|| codes(statuses))?;
    Some(quote!(.successes(&#codes)))
}

pub(super) fn codes(statuses: &[Rc<Status>]) -> TokenStream {
    let codes = statuses.iter().map(|status| hex(status.code));
    quote!([#(#codes),*])
}

fn more(more: &More) -> Option<TokenStream> {
    let list = |sizes: &[usize]| {
        let sizes = sizes.iter().copied().map(size);
        quote!([#(#sizes),*])
    };
    let (variant, list) = match more {
        More::Never => return None,
        More::UntilSilence => return Some(quote!(UntilSilence)),
        More::Notices => return Some(quote!(Notices)),
        More::AfterStatus(statuses) => (quote!(AfterStatus), codes(statuses)),
        More::AfterSize(sizes) => (quote!(AfterSize), list(sizes)),
        More::UntilSize(sizes) => (quote!(UntilSize), list(sizes)),
    };
    Some(quote!(#variant(&#list)))
}
