//! `ports`: the serial ports of this computer.

use std::path::Path;

use clap::Args;
use serde::Serialize;
use serialport::{SerialPortInfo, SerialPortType};

use crate::error::{Error, Exit, Result};
use crate::output::{self, FAINT, Output, PLAIN, STRONG};

#[derive(Debug, Args)]
pub(crate) struct Ports;

#[derive(Serialize)]
struct Line {
    port: String,
    kind: Option<&'static str>,
    /// `VID:PID`.
    usb_id: Option<String>,
    manufacturer: Option<String>,
    product: Option<String>,
    serial_number: Option<String>,
}

impl Ports {
    pub(crate) fn run(self, output: &mut Output) -> Result<Exit> {
        // `serialport` panics without this folder, as in some containers.
        let can_list = !cfg!(target_os = "linux") || Path::new("/sys/class/tty").read_dir().is_ok();
        let ports = if can_list { serialport::available_ports() } else { Ok(Vec::new()) };
        let ports =
            ports.map_err(|error| Error::new(Exit::Link, "link", format_args!("cannot list the ports: {error}")))?;
        let mut lines: Vec<_> = ports.into_iter().map(line).collect();
        lines.sort_by(|a, b| a.port.cmp(&b.port));
        if output.is_json() {
            lines.iter().try_for_each(|line| output.json(line))?;
        } else if lines.is_empty() {
            output::note("No serial port was found. `--port sim` needs none.");
        } else {
            output.table([STRONG, FAINT, PLAIN], &lines.into_iter().map(row).collect::<Vec<_>>())?;
        }
        Ok(Exit::Done)
    }
}

fn line(info: SerialPortInfo) -> Line {
    let plain =
        Line { port: info.port_name, kind: None, usb_id: None, manufacturer: None, product: None, serial_number: None };
    match info.port_type {
        SerialPortType::UsbPort(usb) => Line {
            kind: Some("usb"),
            usb_id: Some(format!("{:04X}:{:04X}", usb.vid, usb.pid)),
            manufacturer: usb.manufacturer,
            product: usb.product,
            serial_number: usb.serial_number,
            ..plain
        },
        SerialPortType::PciPort => Line { kind: Some("pci"), ..plain },
        SerialPortType::BluetoothPort => Line { kind: Some("bluetooth"), ..plain },
        SerialPortType::Unknown => plain,
    }
}

fn row(line: Line) -> [String; 3] {
    let details: Vec<_> =
        [line.usb_id, line.manufacturer, line.product, line.serial_number].into_iter().flatten().collect();
    [line.port, line.kind.unwrap_or_default().to_owned(), details.join(" ")]
}
