//! Generates the `pn532` module.

fn main() -> Result<(), reader_codegen::Error> {
    reader_codegen::build("specs")
}
