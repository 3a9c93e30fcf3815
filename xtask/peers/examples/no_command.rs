//! The input and output of the other two programs, whose sizes are given less this one's.

use std::io::{Read, Write, stdin, stdout};

fn main() -> std::io::Result<()> {
    let mut buffer = [0; 260];
    let size = stdin().read(&mut buffer)?;
    stdout().write_all(buffer.get(..size).unwrap_or_default())
}
