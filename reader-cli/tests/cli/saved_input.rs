//! Lines on stdin, as other programs save or pipe them.

use crate::common::{Live, pipe};

#[test]
fn a_json_line_may_have_no_break_spaces() {
    let line = "{\u{A0}\"command\":\u{A0}\"system.get_version\"}\u{A0}\n";
    assert_eq!(pipe("encode --from-json", line).exits(0).stdout, "02 00 01 86 87 03\n");
}

#[test]
fn the_simulator_takes_its_orders_in_utf_16() {
    let mut simulator = Live::start("sim --listen 0 --card none");
    simulator.line();
    let orders = "\u{FEFF}insert classic-1k:A6A116CB\r\nremove\u{A0}A6A116CB\r\n";
    simulator.write(orders.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    assert_eq!([simulator.line(), simulator.line()], ["inserted A6A116CB", "removed A6A116CB"]);
}
