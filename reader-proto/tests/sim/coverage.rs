//! Every command of the manuals has a handler.

use reader_proto::card::CardKind;
use reader_proto::dl990::Dl990;
use reader_proto::rd220::Rd220;
use reader_proto::sim::{Simulator, VirtualCard};
use reader_proto::wire::Frame;

use crate::bench::{Framing, hex};

/// Sends each example request to an empty field and to each kind of card. Returns the number of commands.
fn check<R: Framing>(unknown_command: u8, bad_parameter: u8) -> usize {
    let commands: Vec<_> = R::catalogue().commands().filter(|entry| entry.section.is_some()).collect();
    for entry in &commands {
        let mut statuses = Vec::new();
        for example in entry.example_requests {
            let example = hex(example);
            let request = Frame::<R>::parse(&example).unwrap().request().unwrap();
            let bytes = [request.id.category.as_slice(), &[request.id.opcode], request.payload].concat();
            for kind in CardKind::ALL.iter().map(Some).chain([None]) {
                let sim = kind.iter().fold(Simulator::<R>::new(), |sim, it| sim.with_card(VirtualCard::blank(**it)));
                let reply = sim.exchange(&R::frame(&bytes));
                let outcome = Frame::<R>::parse(&reply).unwrap().reply().unwrap().decode_any(request.id);
                let outcome = outcome.unwrap_or_else(|error| panic!("{}: {error}", entry.name()));
                statuses.push(outcome.err().map(|failure| failure.status.into()));
            }
        }
        assert!(!statuses.contains(&Some(unknown_command)), "{} has no handler", entry.name());
        // That refusal can come before any handler is reached.
        assert!(statuses.iter().any(|status| *status != Some(bad_parameter)), "{} never ran", entry.name());
    }
    commands.len()
}

#[test]
fn all_146_commands_are_handled_and_their_replies_decode() {
    assert!(check::<Dl990>(0x8F, 0x85) >= 40);
    assert!(check::<Rd220>(0x21, 0x22) >= 106);
}
