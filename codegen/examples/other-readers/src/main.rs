//! The command line for the readers in `specs`.

fn main() -> std::process::ExitCode {
    let mut program = reader_cli::Program::new(env!("CARGO_PKG_NAME"), env!("CARGO_PKG_VERSION"));
    other_readers::visit_readers(&mut program);
    program.run()
}
