//! Mistakes that the generated API does not let a program make. After a compiler update, `TRYBUILD=overwrite` renews
//! the messages.

#[test]
fn misuse_does_not_compile() {
    let cases = trybuild::TestCases::new();
    cases.pass("tests/promises/right_use.rs");
    cases.compile_fail("tests/promises/misuse/*.rs");
}
