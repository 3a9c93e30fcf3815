//! A command's fields as rows, for `commands`.

use reader_proto::wire::catalogue::{Field, Kind};
use serde::Serialize;
use serde_json::Value;

use crate::describe;
use crate::parse::kebab;

/// A field of a layout, or a variant of a choice.
#[derive(Serialize)]
pub(crate) struct Row {
    name: &'static str,
    wire: &'static str,
    doc: &'static str,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    members: Vec<Row>,
    #[serde(skip)]
    facts: Vec<String>,
}

pub(crate) fn rows(fields: &[Field]) -> Vec<Row> {
    fields.iter().map(field_row).collect()
}

fn field_row(field: &Field) -> Row {
    let default = field.default.and_then(|default| serde_json::from_str::<Value>(default).ok());
    let (members, facts) = match field.kind {
        Some(kind) => (members(kind), describe::facts(field, kind, default.as_ref())),
        None => (Vec::new(), vec!["filled in".to_owned()]),
    };
    Row { name: field.name, wire: field.wire, doc: field.doc, members, facts }
}

fn members(kind: &Kind) -> Vec<Row> {
    let row = |name, wire, doc, members, facts| Row { name, wire, doc, members, facts };
    match kind {
        Kind::Struct(fields) => rows(fields),
        Kind::List(item) => members(item),
        Kind::Choice(variants) => variants
            .iter()
            .map(|variant| row(variant.name, "variant", variant.doc, rows(variant.fields), Vec::new()))
            .collect(),
        Kind::Enum(values) => values
            .iter()
            .map(|value| row(value.name, "value", value.doc, Vec::new(), vec![format!("{:#04X}", value.code)]))
            .collect(),
        _ => Vec::new(),
    }
}

/// Adds the name, the form on the wire and the meaning of each row to `table`, with its members indented below it.
pub(crate) fn tabulate(rows: &[Row], indent: &str, table: &mut Vec<[String; 3]>) {
    for row in rows {
        let facts: String = row.facts.iter().map(|fact| format!(" [{fact}]")).collect();
        table.push([format!("{indent}{}", kebab(row.name)), row.wire.to_owned(), row.doc.replace('\n', " ") + &facts]);
        tabulate(&row.members, &format!("{indent}  "), table);
    }
}
