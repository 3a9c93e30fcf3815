//! Command line for the DL990 and RD220 RFID readers.

fn main() -> std::process::ExitCode {
    reader_cli::run()
}
