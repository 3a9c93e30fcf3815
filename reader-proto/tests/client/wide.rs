//! A reader whose addresses have two bytes, and which obeys `FFFF`.

use reader_proto::client::{Client, Dialect, Error};
use reader_proto::dl990::{self, Dl990};
use reader_proto::wire::catalogue::Catalogue;
use reader_proto::wire::{Command, CommandId, Direction, FrameFormat, Line, Part, Reader, Width};

use crate::script::Script;

/// Its frame is `02`, the address, the length, the opcode or status, the data and `03`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Wide;

impl Reader for Wide {
    const NAME: &'static str = "wide";
    const TITLE: &'static str = "Wide";
    const LINE: Line = Dl990::LINE;
    const FRAME: FrameFormat = FrameFormat::new(
        260,
        &[
            Part::Start { size: 1 },
            Part::Address { width: Width::U16Be, silent_mask: 0, broadcast: 0xFFFF },
            Part::Length { width: Width::U8, first: 3, last: 5 },
            Part::Only(Direction::Request, &Part::Opcode { reply_offset: 0, failure: None }),
            Part::Only(Direction::Reply, &Part::Status { width: Width::U8 }),
            Part::Payload,
            Part::End { size: 1 },
        ],
    );
    const COMMANDS: &'static [&'static Command] = &[];
    const SUCCESS: dl990::Status = dl990::Status::Ok;

    type Markers = dl990::Markers;
    type Status = dl990::Status;
    type Detail = <Dl990 as Reader>::Detail;
    type AnyRequest<'a> = dl990::AnyRequest<'a>;
    type AnyResponse<'a> = dl990::AnyResponse<'a>;

    fn catalogue() -> &'static Catalogue {
        Dl990::catalogue()
    }
}

impl Dialect for Wide {}

fn ask(client: &mut Client<Wide, Script>) -> Result<u8, Error<Wide>> {
    Ok(client.send_raw(CommandId { category: None, opcode: 0x40 }, &[])?.response[0])
}

#[test]
fn both_bytes_must_match_unless_all_were_asked() {
    let line = Script::default();
    let mut client = Client::new(line.clone());
    line.expect("02 FF FF 01 40 03").reply("02 12 34 02 00 01 03");
    assert_eq!(ask(&mut client), Ok(1));

    line.expect("02 12 34 01 40 03").reply("02 00 34 02 00 02 03").after(9, "02 12 34 02 00 03 03");
    assert_eq!(ask(client.at_wide(0x1234)), Ok(3));

    line.expect("02 00 34 01 40 03").reply("02 12 34 02 00 04 03").after(9, "02 00 34 02 00 05 03");
    assert_eq!(ask(client.at(0x34)), Ok(5));
}

#[test]
fn only_the_reader_that_owes_a_reply_is_waited_for() {
    let line = Script::default();
    let mut client = Client::new(line.clone());
    line.expect("02 12 34 01 40 03");
    ask(client.at_wide(0x1234)).unwrap_err();

    line.expect("02 13 34 01 40 03").reply("02 13 34 02 00 01 03").after(20, "02 12 34 02 00 02 03");
    assert_eq!((ask(client.at_wide(0x1334)), line.elapsed()), (Ok(1), 1005));

    line.expect("02 12 34 01 40 03").reply("02 12 34 02 00 03 03");
    assert_eq!(ask(client.at_wide(0x1234)), Ok(3));
}

#[cfg(feature = "sim")]
#[test]
fn a_simulators_client_has_both_bytes_of_its_address() {
    let client = reader_proto::sim::Simulator::<Wide>::new().with_wide_address(0x1234).client();
    assert_eq!(client.settings().wide_address(), 0x1234);
}
