//! Large specs pass, and those that would expand without bound are refused.

use crate::diagnostics::assert_one_error;
use crate::spec;

fn types(declarations: impl Iterator<Item = String>) -> spec::Files {
    spec::demo(&format!("# demo/types.toml\n{}", declarations.collect::<String>()))
}

fn record(name: &str, fields: impl IntoIterator<Item = String>) -> String {
    let fields: String = fields.into_iter().map(|field| format!("  {{ {field} }},\n")).collect();
    format!("[[record]]\nname = '{name}'\ndoc = 'A record.'\nfields = [\n{fields}]\n")
}

/// Each level holds `copies` of the one below.
fn tower(levels: usize, copies: usize) -> impl DoubleEndedIterator<Item = String> {
    (1..=levels).map(move |level| {
        let ty = if level == 1 { "'u8', default = 0".into() } else { format!("'Level{}'", level - 1) };
        record(&format!("Level{level}"), (0..copies).map(|copy| format!("name = 'copy{copy}', type = {ty}")))
    })
}

fn error(files: &spec::Files) -> String {
    spec::check(files).unwrap_err().to_string()
}

#[test]
fn types_nest_32_deep() {
    spec::check(&types(tower(32, 1))).unwrap();
    assert_one_error("too-deep", &error(&types(tower(33, 1))));
    assert_eq!(spec::codes(&error(&types(tower(5000, 1).rev()))), ["too-deep"]);
}

#[test]
fn types_that_double_at_each_level_are_refused() {
    assert_one_error("too-complex", &error(&types(tower(32, 2))));
}

#[test]
fn defaults_that_multiply_are_refused() {
    let field = format!("name = 'items', type = 'Level11', list = true, default = [{}]", "{}, ".repeat(10_000));
    let message = error(&types(tower(11, 2).chain([record("Many", [field])])));
    assert_eq!(spec::codes(&message), ["too-complex"]);
}

#[test]
fn a_list_holds_256_fields() {
    let wide = |count| types([record("Wide", (0..count).map(|n| format!("name = 'f{n}', type = 'u8'")))].into_iter());
    spec::check(&wide(256)).unwrap();
    assert_one_error("too-many-fields", &error(&wide(257)));
}

#[test]
fn a_file_holds_one_mebibyte() {
    let mut files = spec::demo("");
    files.insert("demo/types.toml".into(), "#".repeat(1 << 20));
    spec::check(&files).unwrap();
    files.get_mut("demo/types.toml").unwrap().push('#');
    assert_one_error("file-too-large", &error(&files));
}

#[test]
fn deep_toml_is_refused_without_overflowing_the_stack() {
    let field = |depth| format!("name = 'a', type = 'u8', default = {}{}", "[".repeat(depth), "]".repeat(depth));
    for (depth, code) in [(70, "wrong-value"), (100_000, "syntax")] {
        assert_eq!(spec::codes(&error(&types([record("Deep", [field(depth)])].into_iter()))), [code]);
    }
}

#[test]
fn a_flood_of_errors_is_cut_short() {
    let message = error(&types((0..5000).map(|n| record(&format!("R{n}"), ["name = 'a', type = 'Missing'".into()]))));
    assert_eq!(spec::codes(&message).len(), 200);
    assert!(message.ends_with("the specs have more than 200 errors"));
}
