//! A command suits what its `client` table says of it.

use super::keys::{self, key};
use super::names::Unique;
use super::{Context, all, if_given, values};
use crate::diagnostic::Span;
use crate::load::syntax::{self, At, Literal, Name};
use crate::model::{
    ChangesState, ClientRole, ClientUse, Command, Effect, Field, Int, Members, Probe, SetsBaud, Shape, Size, Type,
    Value, Vary,
};

/// The client keeps its own requests in 32 bytes, which leaves room for a frame around this many.
const MOST_PROBE_BYTES: usize = 8;

/// The client counts rounds in a byte.
const MOST_ROUNDS: usize = 256;

/// The `client` tables of one reader.
pub(super) struct ClientUses {
    roles: Unique<ClientRole>,
    rounds: usize,
}

impl ClientUses {
    pub(super) fn new() -> Self {
        Self { roles: Unique::new("duplicate-value"), rounds: 0 }
    }

    pub(super) fn check(
        &mut self,
        cx: &mut Context<'_>,
        raw: &At<syntax::Client>,
        command: &Command,
        has_category: bool,
    ) -> Option<ClientUse> {
        raw.sound()?;
        let changes = [
            key("sets_address", &raw.sets_address),
            key("sets_baud", &raw.sets_baud),
            key("role", &raw.role),
            key("changes_state", &raw.changes_state),
        ];
        for (index, change) in changes.into_iter().enumerate() {
            keys::exclude(
                &mut cx.report,
                change,
                &changes[index + 1..],
                "the client follows one change for a request",
            )?;
        }
        let probe = if_given(raw.probe.as_ref(), |probe| self.probe(cx, probe, command));
        let sets_address = if_given(raw.sets_address.as_ref(), |name| {
            let is_address = |ty: &Type| matches!(ty, Type::Int(Int { size: 1 | 2, signed: false, .. }));
            member(cx, name, &command.request, "a `u8`, `u16le` or `u16be`", is_address).cloned()
        });
        let sets_baud = if_given(raw.sets_baud.as_ref(), |raw| sets_baud(cx, raw, command));
        let role = if_given(raw.role.as_ref(), |role| self.role(cx, role, command, has_category));
        let changes_state = if_given(raw.changes_state.as_ref(), |raw| changes_state(cx, raw, command));
        Some(ClientUse {
            probe: probe?,
            sets_address: sets_address?,
            sets_baud: sets_baud?,
            role: role?,
            changes_state: changes_state?,
        })
    }

    fn probe(&mut self, cx: &mut Context<'_>, raw: &At<syntax::Probe>, command: &Command) -> Option<Probe> {
        if command.effect != Effect::Read {
            return unsuitable(cx, raw.span, "a probe is sent unasked, so its effect must be `read`");
        }
        let given = if_given(raw.fields.as_ref(), |fields| values::table(cx, fields))?;
        let members = values::members(cx, given.unwrap_or_default(), raw.span, &command.request)?;
        if payload_size(&command.request, &members) > MOST_PROBE_BYTES {
            return unsuitable(cx, raw.span, &format!("a probe's fields take at most {MOST_PROBE_BYTES} bytes"));
        }
        let vary = if_given(raw.vary.as_ref(), |raw| vary(cx, raw, command, &members))?;
        let probe = Probe { members, vary };
        self.rounds += probe.rounds();
        if self.rounds > MOST_ROUNDS {
            return unsuitable(cx, raw.span, &format!("a reader's probes have at most {MOST_ROUNDS} rounds together"));
        }
        Some(probe)
    }

    fn role(
        &mut self,
        cx: &mut Context<'_>,
        raw: &At<syntax::Role>,
        command: &Command,
        has_category: bool,
    ) -> Option<ClientRole> {
        let role = match raw.value {
            syntax::Role::Repeats => return Some(ClientRole::Repeats),
            syntax::Role::RepeatsNext => ClientRole::RepeatsNext,
            syntax::Role::StopsRepeating => ClientRole::StopsRepeating,
            syntax::Role::Recalls => ClientRole::Recalls,
        };
        self.roles.claim(&mut cx.report, role, raw.span, "this role")?;
        if command.request.iter().any(Field::is_member) {
            return unsuitable(cx, raw.span, "the client sends it by itself, so its request can have no members");
        }
        if role == ClientRole::Recalls && !holds_a_reply(&command.response, has_category) {
            let help = "its response needs `opcode` (`u8`), `status` (`Status`), `data` (`bytes`) and, if the frame has \
                one, `category` (`u8`)";
            return unsuitable(cx, raw.span, help);
        }
        Some(role)
    }
}

/// A list counts as too large: no probe needs one.
fn payload_size(fields: &[Field], members: &Members) -> usize {
    let mut size = Size::of(fields).min;
    for (field, (_, value)) in fields.iter().filter(|field| field.is_member()).zip(members) {
        size += match value {
            _ if field.size().fixed => 0,
            Value::Absent => 0,
            Value::Bytes(bytes) => bytes.len().saturating_sub(field.size().min),
            _ => field.ty.size().exact().filter(|_| !matches!(value, Value::List(_))).unwrap_or(MOST_PROBE_BYTES + 1),
        };
    }
    size
}

fn vary(cx: &mut Context<'_>, raw: &syntax::Vary, command: &Command, members: &Members) -> Option<Vary> {
    let can_count = |ty: &Type| matches!(ty, Type::Int(Int::U8) | Type::Bytes(None));
    let field = member(cx, &raw.field, &command.request, "a `u8`, or `bytes` of any size", can_count)?;
    member(cx, &raw.shown_in, &command.response, "`bytes` of any size", |ty| *ty == Type::Bytes(None))?;
    let (first, most) = match &members.iter().find(|(name, _)| *name == field.name)?.1 {
        Value::Int(first) => (*first, field.range.as_ref().map_or(0xFF, |range| *range.end())),
        Value::Bytes(bytes) if let Some(&last) = bytes.last() => (last.into(), 0xFF),
        _ => return unsuitable(cx, raw.field.span, "give it at least one byte in `fields`"),
    };
    values::fits(cx, raw.rounds.value.into(), raw.rounds.span, 1..=most - first + 1, "the rounds of this field")?;
    Some(Vary { field: field.name.clone(), rounds: raw.rounds.value.into(), shown_in: raw.shown_in.value.clone() })
}

fn changes_state(cx: &mut Context<'_>, raw: &At<syntax::ChangesState>, command: &Command) -> Option<ChangesState> {
    if command.effect != Effect::Read {
        return unsuitable(cx, raw.span, "only a `read` is ever sent again, so no other command needs this");
    }
    let when =
        if_given(raw.when.as_ref(), |name| member(cx, name, &command.request, "a `bool`", |ty| *ty == Type::Bool))?;
    Some(ChangesState { when: when.map(|field| field.name.clone()) })
}

fn sets_baud(cx: &mut Context<'_>, raw: &At<syntax::SetsBaud>, command: &Command) -> Option<SetsBaud> {
    let can_be_a_rate = |ty: &Type| match ty {
        Type::Int(int) => !int.signed && int.size <= 4,
        Type::Named(named) => matches!(named.shape, Shape::Enum(_)),
        _ => false,
    };
    let expected = "an enum, or an unsigned integer of at most 32 bits";
    let field = member(cx, &raw.field, &command.request, expected, can_be_a_rate)?.clone();
    if matches!(field.ty, Type::Int(_)) {
        keys::refuse(&mut cx.report, &[key("rates", &raw.rates)], "a rate that is an integer")?;
        return Some(SetsBaud { field, rates: Vec::new() });
    }
    let table = keys::require(&mut cx.report, "rates", &raw.rates, raw.span, "a rate that is an enum")?;
    let mut rates: Vec<(String, u32)> = all(values::table(cx, table)?.iter().map(|(name, rate)| {
        values::of_type(cx, &At { value: Literal::String(name.value.clone()), span: name.span }, &field.ty)?;
        let Literal::Int(number) = rate.value else { return None };
        let number = values::fits(cx, number, rate.span, 1..=u32::MAX.into(), "a baud rate")?;
        Some((name.value.clone(), number.try_into().ok()?))
    }))?;
    rates.sort_by_key(|(_, rate)| *rate);
    Some(SetsBaud { field, rates })
}

fn holds_a_reply(response: &[Field], has_category: bool) -> bool {
    let has =
        |name: &str, ty: Type| response.iter().any(|field| field.name == name && field.is_plain() && field.ty == ty);
    has("opcode", Type::Int(Int::U8))
        && has("status", Type::Status)
        && has("data", Type::Bytes(None))
        && (!has_category || has("category", Type::Int(Int::U8)))
}

fn member<'a>(
    cx: &mut Context<'_>,
    name: &Name,
    fields: &'a [Field],
    expected: &str,
    suits: impl Fn(&Type) -> bool,
) -> Option<&'a Field> {
    let Some(field) = fields.iter().find(|field| field.name == name.value) else {
        values::unknown_member(cx, name, fields.iter().map(|field| field.name.as_str()));
        return None;
    };
    if !field.is_plain() || !suits(&field.ty) {
        let error = cx.report.error("unsuitable-field", name.span, format!("`{name}` cannot be used here"));
        return error.help(format!("expected a member that is always there: {expected}")).fail();
    }
    Some(field)
}

fn unsuitable<T>(cx: &mut Context<'_>, span: Span, help: &str) -> Option<T> {
    cx.report.error("unsuitable-command", span, "the client cannot use this command so").help(help).fail()
}
