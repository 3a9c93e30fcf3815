//! Generates a module for each folder in `specs`.

fn main() -> Result<(), reader_codegen::Error> {
    reader_codegen::Build::new("specs").with_dialects().run()
}
