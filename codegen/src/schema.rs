//! The JSON Schema of a spec file, made from the loader's types. Editors use it, and so does the loader.

use schemars::Schema;
use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;
use serde_json::Value;

use crate::load::syntax::File;

/// The text of `spec.schema.json`.
pub(crate) fn json() -> String {
    format!("{:#}\n", schema(SchemaSettings::draft07()))
}

/// The same schema, without references.
pub(crate) fn inlined() -> Value {
    schema(SchemaSettings::draft07().with(|settings| settings.inline_subschemas = true))
}

fn schema(mut settings: SchemaSettings) -> Value {
    settings.transforms.insert(0, Box::new(RecursiveTransform(tidy)));
    settings.into_generator().into_root_schema_for::<File>().to_value()
}

/// Takes out what only Rust has: null for an `Option`, the names of integer types, and the line breaks of comments.
fn tidy(schema: &mut Schema) {
    if let Some(Value::Array(mut options)) = schema.remove("anyOf") {
        options.retain(|option| option["type"] != "null");
        if let Some(Value::Object(only)) = options.pop() {
            for (key, value) in only {
                schema.ensure_object().entry(key).or_insert(value);
            }
        }
    }
    if let Some(types) = schema.get_mut("type")
        && let Value::Array(names) = types
    {
        names.retain(|name| name != "null");
        if let [only] = &names[..] {
            *types = only.clone();
        }
    }
    if let Some(Value::String(description)) = schema.get_mut("description") {
        *description = description.replace('\n', " ");
    }
    schema.remove("format");
    schema.remove("default");
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    fn published() -> Value {
        serde_json::from_str(&super::json()).unwrap()
    }

    #[test]
    fn every_key_and_word_is_explained_and_no_other_is_allowed() {
        let schema = published();
        for table in schema["definitions"].as_object().unwrap().values().chain([&schema]) {
            let entries: Vec<_> = match table["properties"].as_object() {
                Some(keys) => keys.values().collect(),
                None => table["oneOf"].as_array().unwrap().iter().collect(),
            };
            assert!(entries.iter().all(|entry| entry["description"].is_string()), "{table:#}");
            assert!(table["oneOf"].is_array() || table["additionalProperties"] == false, "{table:#}");
        }
    }

    #[test]
    fn it_describes_toml_rather_than_rust() {
        let schema = published();
        assert!(!schema.to_string().contains("null"));
        let command = &schema["definitions"]["Command"];
        assert_eq!(command["required"], json!(["name", "opcode", "effect", "doc", "request", "response"]));
        assert_eq!(command["properties"]["opcode"]["maximum"], 255);
        assert_eq!(schema["definitions"]["Field"]["properties"]["len"]["type"], json!(["integer", "string"]));
    }
}
