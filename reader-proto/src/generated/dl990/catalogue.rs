// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The commands as data.

use crate::common::{
    Atqa, Block, BlockSecurity, InfoFlags, Key, MemorySize, Pupi, ShortUid, TagUid, Uid,
};
use crate::wire::{Request, catalogue};
use super::{
    CardsSeen, RequestMode, Status, iso14443a, iso14443b, iso15693, mifare, system,
};
use super::iso14443b::{Atqb, Query};
use super::iso15693::{AddressedFlags, AnswerFlags, Flags, InventoryFlags, Tag};
use super::mifare::{AccessMode, Crc};
use super::system::{BaudRate, SerialNumber};

pub(super) static CATALOGUE: catalogue::Catalogue =
    catalogue::Catalogue::new(GROUPS, STATUSES, DETAILS);

const GROUPS: &[catalogue::Group] = &[
    catalogue::Group::new(
        "iso14443a",
        "ISO 14443 A",
        "Finds, selects and halts ISO 14443 A cards, a step at a time. The `mifare` commands take these steps themselves.",
        &[ISO14443A_REQUEST, ISO14443A_ANTICOLLISION, ISO14443A_SELECT, ISO14443A_HALT],
    ),
    catalogue::Group::new(
        "iso14443b",
        "ISO 14443 B",
        "Finds and selects ISO 14443 B cards, and passes commands to them.",
        &[
            ISO14443B_REQUEST,
            ISO14443B_ANTICOLLISION,
            ISO14443B_ATTRIB,
            ISO14443B_ACTIVATE,
            ISO14443B_TRANSCEIVE,
        ],
    ),
    catalogue::Group::new(
        "iso15693",
        "ISO 15693",
        "Finds, reads, writes and locks ISO 15693 tags.\n\nA command with neither a UID nor the `selected` flag goes to every tag in the field that is not quiet. For writes and locks, TI Tag-it chips need the `option` flag set, and NXP ICODE SLI chips need it clear.",
        &[
            ISO15693_INVENTORY,
            ISO15693_READ,
            ISO15693_WRITE,
            ISO15693_LOCK_BLOCK,
            ISO15693_STAY_QUIET,
            ISO15693_SELECT,
            ISO15693_RESET_TO_READY,
            ISO15693_WRITE_AFI,
            ISO15693_LOCK_AFI,
            ISO15693_WRITE_DSFID,
            ISO15693_LOCK_DSFID,
            ISO15693_GET_SYSTEM_INFORMATION,
            ISO15693_GET_BLOCK_SECURITY,
            ISO15693_TRANSCEIVE,
        ],
    ),
    catalogue::Group::new(
        "mifare",
        "MIFARE",
        "Reads and writes the blocks and values of MIFARE Classic cards, and passes commands to any ISO 14443 A card.\n\nThe block and value commands find a card, select it and authenticate in one step. They take no UID: each acts on whichever card answers, and names it in the reply.",
        &[
            MIFARE_READ,
            MIFARE_WRITE,
            MIFARE_INIT_VALUE,
            MIFARE_DECREMENT,
            MIFARE_INCREMENT,
            MIFARE_GET_UID,
            MIFARE_TRANSCEIVE,
        ],
    ),
    catalogue::Group::new(
        "system",
        "System",
        "The reader's own settings, identity, user memory, LEDs and buzzer.",
        &[
            SYSTEM_SET_ADDRESS,
            SYSTEM_SET_BAUD_RATE,
            SYSTEM_SET_SERIAL_NUMBER,
            SYSTEM_GET_SERIAL_NUMBER,
            SYSTEM_SET_USER_DATA,
            SYSTEM_GET_USER_DATA,
            SYSTEM_GET_VERSION,
            SYSTEM_BLINK_LED1,
            SYSTEM_BLINK_LED2,
            SYSTEM_BEEP,
        ],
    ),
];

const ISO14443A_REQUEST: catalogue::Entry = catalogue::Entry::new(
    <iso14443a::RequestRequest as Request>::COMMAND,
    "Asks the cards in the field to answer, which readies them for `anticollision`. A card that has just answered, or is active, misses one such request.",
)
.alias("REQA")
.section("6.1.1")
.statuses(&[0x82, 0x83, 0x84])
.request(&[
    catalogue::Field::new("mode", "RequestMode (1)", "Whether halted cards answer too.")
        .kind(<RequestMode as catalogue::Described>::KIND)
        .default("\"all\""),
])
.response(&[
    catalogue::Field::new(
        "atqa",
        "Atqa (2)",
        "The answer, which hints at the card's kind and UID size.",
    )
    .kind(<Atqa as catalogue::Described>::KIND),
])
.example_requests(&["02 00 02 03 26 27 03", "02 00 02 03 52 53 03"])
.example_replies(&["02 00 03 00 04 00 07 03", "02 00 02 01 83 80 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x02\x03\x26\x27\x03")
        .reply(b"\x02\x00\x03\x00\x04\x00\x07\x03"),
    catalogue::Example::new(true)
        .request(b"\x02\x00\x02\x03\x52\x53\x03")
        .reply(b"\x02\x00\x02\x01\x83\x80\x03"),
]);

const ISO14443A_ANTICOLLISION: catalogue::Entry = catalogue::Entry::new(
    <iso14443a::AnticollisionRequest as Request>::COMMAND,
    "Singles out one of the cards that answered `request`, and returns the first cascade level of its UID.",
)
.alias("AnticollA")
.section("6.1.2")
.statuses(&[0x82, 0x83, 0x84, 0x8B])
.response(&[
    catalogue::Field::new("cards", "CardsSeen (1)", "Whether other cards answered too.")
        .kind(<CardsSeen as catalogue::Described>::KIND),
    catalogue::Field::new(
        "uid",
        "ShortUid (4)",
        "The card's UID, or `88` and the first three bytes of a longer one.",
    )
    .kind(<ShortUid as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Example,
        "The manual gives `26` and `52` for one card and several. Its examples have `00` and `01`, which are used here.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Field,
        "Do not rely on `cards`: units do not always set it correctly.",
    ),
])
.example_requests(&["02 00 01 04 05 03", "02 00 01 04 05 03"])
.example_replies(&[
    "02 00 06 00 00 06 61 62 AE AD 03",
    "02 00 06 00 01 06 61 62 AE AC 03",
    "02 00 06 00 00 03 00 00 00 05 03",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x01\x04\x05\x03")
        .reply(b"\x02\x00\x06\x00\x00\x06\x61\x62\xAE\xAD\x03"),
    catalogue::Example::new(false)
        .request(b"\x02\x00\x01\x04\x05\x03")
        .reply(b"\x02\x00\x06\x00\x01\x06\x61\x62\xAE\xAC\x03"),
    catalogue::Example::new(false).reply(b"\x02\x00\x06\x00\x00\x03\x00\x00\x00\x05\x03"),
]);

const ISO14443A_SELECT: catalogue::Entry = catalogue::Entry::new(
    <iso14443a::SelectRequest as Request>::COMMAND,
    "Selects a card by the first cascade level of its UID.",
)
.alias("SelectA")
.section("6.1.3")
.statuses(&[0x82, 0x83, 0x84])
.request(&[
    catalogue::Field::new(
        "uid",
        "ShortUid (4)",
        "The card to select, as `anticollision` returned it.",
    )
    .kind(<ShortUid as catalogue::Described>::KIND),
])
.response(&[
    catalogue::Field::new("uid", "ShortUid (4)", "The card that was selected.")
        .kind(<ShortUid as catalogue::Described>::KIND),
])
.example_requests(&["02 00 05 05 86 69 F3 7F 63 03"])
.example_replies(&["02 00 05 00 86 69 F3 7F 66 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x05\x05\x86\x69\xF3\x7F\x63\x03")
        .reply(b"\x02\x00\x05\x00\x86\x69\xF3\x7F\x66\x03"),
]);

const ISO14443A_HALT: catalogue::Entry = catalogue::Entry::new(
    <iso14443a::HaltRequest as Request>::COMMAND,
    "Halts the selected card. Until it leaves the field, only a request for all cards wakes it.",
)
.alias("HaltA")
.section("6.1.4")
.statuses(&[0x82, 0x83, 0x84])
.example_requests(&["02 00 01 06 07 03"])
.example_replies(&["02 00 02 00 80 82 03", "02 00 01 00 01 03", "02 00 01 01 00 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x01\x06\x07\x03")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
    catalogue::Example::new(false).reply(b"\x02\x00\x01\x00\x01\x03"),
    catalogue::Example::new(true).reply(b"\x02\x00\x01\x01\x00\x03"),
]);

const ISO14443B_REQUEST: catalogue::Entry = catalogue::Entry::new(
    <iso14443b::RequestRequest as Request>::COMMAND,
    "Asks the cards in the field to answer, and returns the answer of one.",
)
.alias("ReqB")
.section("8.1.1")
.statuses(&[0x82, 0x83, 0x84])
.request(&[
    catalogue::Field::new(
        "query",
        "Query (0 or 2)",
        "Which cards to ask; the reader decides if left out.",
    )
    .kind(<Query as catalogue::Described>::KIND)
    .optional(true),
])
.response(&[
    catalogue::Field::new("length", "u8", "The size of `atqb`."),
    catalogue::Field::new("atqb", "Atqb (length)", "The card's answer.")
        .kind(<Atqb as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Example,
        "The manual lists an AFI and a PARAM byte, but its example sends neither, so the pair is optional. The example's ATQB has 12 bytes where the text promises 14; the length byte decides.",
    ),
])
.example_requests(&["02 00 01 09 08 03", "02 00 03 09 10 0A 10 03"])
.example_replies(&[
    "02 00 0E 00 0C 50 41 30 0A 10 41 F5 A3 44 00 71 85 9E 03",
    "02 00 02 01 83 80 03",
    "02 00 0F 00 0D 50 41 30 0A 10 41 F5 A3 44 00 71 85 40 DE 03",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x01\x09\x08\x03")
        .reply(b"\x02\x00\x0E\x00\x0C\x50\x41\x30\x0A\x10\x41\xF5\xA3\x44\x00\x71\x85\x9E\x03"),
    catalogue::Example::new(true)
        .request(b"\x02\x00\x03\x09\x10\x0A\x10\x03")
        .reply(b"\x02\x00\x02\x01\x83\x80\x03"),
    catalogue::Example::new(false)
        .reply(b"\x02\x00\x0F\x00\x0D\x50\x41\x30\x0A\x10\x41\xF5\xA3\x44\x00\x71\x85\x40\xDE\x03"),
]);

const ISO14443B_ANTICOLLISION: catalogue::Entry = catalogue::Entry::new(
    <iso14443b::AnticollisionRequest as Request>::COMMAND,
    "Singles out one of the cards that are not halted.",
)
.alias("Anticoll_B")
.section("8.1.2")
.statuses(&[0x82, 0x83, 0x84, 0x8B])
.response(&[
    catalogue::Field::new(
        "data",
        "bytes (rest)",
        "The reply as it came, since its layout is not known.",
    )
    .kind(&catalogue::Kind::Bytes(&[])),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual describes a multi-card flag and an ATQB, yet its example has the single byte `80`. The manual of a related reader agrees with neither, so the bytes are returned as they come.",
    ),
])
.example_requests(&["02 00 01 0A 0B 03"])
.example_replies(&["02 00 02 00 80 82 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x01\x0A\x0B\x03")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
]);

const ISO14443B_ATTRIB: catalogue::Entry = catalogue::Entry::new(
    <iso14443b::AttribRequest as Request>::COMMAND,
    "Selects a card that has answered a request. The reader chooses the parameters of the link.",
)
.alias("Attrib_B")
.section("8.1.3")
.statuses(&[0x82, 0x83, 0x84])
.request(&[
    catalogue::Field::new("pupi", "Pupi (4)", "The card to select.")
        .kind(<Pupi as catalogue::Described>::KIND),
])
.example_requests(&["02 00 05 0B 41 30 0A 10 65 03"])
.example_replies(&["02 00 02 00 80 82 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x05\x0B\x41\x30\x0A\x10\x65\x03")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
]);

const ISO14443B_ACTIVATE: catalogue::Entry = catalogue::Entry::new(
    <iso14443b::ActivateRequest as Request>::COMMAND,
    "Finds a card and selects it: `request` and `attrib` in one step.",
)
.alias("Rst_TypeB")
.section("8.1.4")
.statuses(&[0x82, 0x83, 0x84])
.response(&[
    catalogue::Field::new("pupi", "Pupi (4)", "The card that was selected.")
        .kind(<Pupi as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Example,
        "The manual puts a length byte before the card's identifier. Its example has the four bytes of the PUPI alone.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The opcodes are the manual's, `0C` and `0D`. One driver for the RDM880 (murzz/rdm880) sends these two commands as `0E` and `0F`. If your reader answers `unknown_command`, try those with `send raw`.",
    ),
])
.example_requests(&["02 00 01 0C 0D 03"])
.example_replies(&["02 00 05 00 41 30 0A 10 6E 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x01\x0C\x0D\x03")
        .reply(b"\x02\x00\x05\x00\x41\x30\x0A\x10\x6E\x03"),
]);

const ISO14443B_TRANSCEIVE: catalogue::Entry = catalogue::Entry::new(
    <iso14443b::TransceiveRequest as Request>::COMMAND,
    "Passes any command to the selected card, and returns its answer.",
)
.alias("ISO14443_TypeB_Transfer_Command")
.section("8.1.5")
.statuses(&[0x82, 0x83, 0x84])
.request(&[
    catalogue::Field::new("length", "u8", "The size of `data`."),
    catalogue::Field::new("data", "bytes (length)", "The bytes to send to the card.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.response(&[
    catalogue::Field::new("data", "bytes (rest)", "The card's answer.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Example,
        "The request is a length byte and the data. In both examples the data is `00 00`, the length of an APDU and that APDU, and two bytes precede the APDU's response. The manual explains neither prefix, so they are left in `data`.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Example,
        "The `03` before the second printed reply is a misprint, and no part of the frame.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual's two replies start with `0A 00` and then `0B 00`. Those are the header and the CID of ISO 14443-4 blocks with alternating numbers, though both requests start alike. So the reader probably numbers the blocks itself.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual's text says that the data goes to the card, so data of another form is taken to pass unchanged. A card then answers the block `B2` with `A3`. The card job `apdu` tries that, and without the answer uses the examples' form.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The opcodes are the manual's, `0C` and `0D`. One driver for the RDM880 (murzz/rdm880) sends these two commands as `0E` and `0F`. If your reader answers `unknown_command`, try those with `send raw`.",
    ),
])
.example_requests(&[
    "02 00 0A 0D 08 00 00 05 00 84 00 00 08 86 03",
    "02 00 0C 0D 0A 00 00 07 00 A4 00 00 02 3F 00 95 03",
])
.example_replies(&[
    "02 00 0D 00 0A 00 69 60 B3 AE C8 2A 8A 7E 90 00 95 03",
    "02 00 17 00 0B 00 6F 10 84 0E 31 50 41 59 2E 53 59 53 2E 44 44 46 30 31 90 00 1E 03",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x0A\x0D\x08\x00\x00\x05\x00\x84\x00\x00\x08\x86\x03")
        .reply(b"\x02\x00\x0D\x00\x0A\x00\x69\x60\xB3\xAE\xC8\x2A\x8A\x7E\x90\x00\x95\x03"),
    catalogue::Example::new(false)
        .request(b"\x02\x00\x0C\x0D\x0A\x00\x00\x07\x00\xA4\x00\x00\x02\x3F\x00\x95\x03")
        .reply(b"\x02\x00\x17\x00\x0B\x00\x6F\x10\x84\x0E\x31\x50\x41\x59\x2E\x53\x59\x53\x2E\x44\x44\x46\x30\x31\x90\x00\x1E\x03"),
]);

const ISO15693_INVENTORY: catalogue::Entry = catalogue::Entry::new(
    <iso15693::InventoryRequest as Request>::COMMAND,
    "Lists the tags in the field, apart from quiet ones. If there is none, it fails with `no_card`.\n\nIt requires `flags.inventory`. An inventory must have its inventory flag set.\n\nIf `!flags.one_slot`, it requires `mask_length <= 60`. With 16 slots, a mask has at most 60 bits.\n\nIt requires `len(mask) * 8 >= mask_length`. The mask must have at least as many bits as `mask_length` says.",
)
.alias("ISO15693_Inventory")
.section("9.1.1")
.statuses(&[0x82, 0x83, 0x84])
.request(&[
    catalogue::Field::new("flags", "InventoryFlags (1)", "How to ask the tags.")
        .kind(<InventoryFlags as catalogue::Described>::KIND)
        .default("{\"two_subcarriers\":false,\"high_rate\":true,\"inventory\":true,\"extension\":false,\"match_afi\":false,\"one_slot\":false,\"option\":false}"),
    catalogue::Field::new(
        "afi",
        "u8",
        "The application family to look for, if `match_afi` is set.",
    )
    .kind(&catalogue::Kind::Integer(0, 255))
    .default("0"),
    catalogue::Field::new("mask_length", "u8", "How much of the mask must match.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .unit("bits")
        .range((0, 64))
        .default("0"),
    catalogue::Field::new(
        "mask",
        "bytes (rest)",
        "The low UID bits to match, low byte first, in as many bytes as `mask_length` needs.",
    )
    .kind(&catalogue::Kind::Bytes(&[]))
    .range((0, 8))
    .default("\"\""),
])
.response(&[
    catalogue::Field::new("count", "u8", "The number of `tags`."),
    catalogue::Field::new("tags", "list of Tag (10 × count)", "The tags that answered.")
        .kind(&catalogue::Kind::List(<Tag as catalogue::Described>::KIND)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Example,
        "The manual lists eight mask bytes, but its example, whose mask length is 0, sends none; the mask has up to eight. The AFI is sent whether or not it is used. The reply gives each tag's flags and DSFID as well as its UID.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Example,
        "Each of the manual's four replies stops short of the `E0` that ends its last UID, with a length and checksum to match. The manual of a related reader has that byte. Both forms decode to whole UIDs, and encoding always writes the `E0`.",
    ),
])
.example_requests(&[
    "02 00 04 10 06 00 00 12 03",
    "02 00 04 10 06 00 00 12 03",
    "02 00 04 10 06 00 00 12 03",
    "02 00 04 10 06 00 00 12 03",
    "02 00 04 10 06 00 00 12 03",
    "02 00 06 10 36 01 10 4A 80 FB 03",
])
.example_replies(&[
    "02 00 0B 00 01 00 01 4A 80 E9 11 00 00 07 3E 03",
    "02 00 15 00 02 00 01 4A 80 E9 11 00 00 07 E0 00 00 3B 80 E9 11 00 00 07 87 03",
    "02 00 1F 00 03 00 01 4A 80 E9 11 00 00 07 E0 00 00 3B 80 E9 11 00 00 07 E0 00 00 3F 80 E9 11 00 00 07 2C 03",
    "02 00 29 00 04 00 01 4A 80 E9 11 00 00 07 E0 00 00 3B 80 E9 11 00 00 07 E0 00 00 3E 80 E9 11 00 00 07 E0 00 00 3F 80 E9 11 00 00 07 BC 03",
    "02 00 02 01 83 80 03",
    "02 00 0C 00 01 00 01 4A 80 E9 11 00 00 07 E0 D9 03",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x04\x10\x06\x00\x00\x12\x03")
        .reply(b"\x02\x00\x0B\x00\x01\x00\x01\x4A\x80\xE9\x11\x00\x00\x07\x3E\x03"),
    catalogue::Example::new(false)
        .request(b"\x02\x00\x04\x10\x06\x00\x00\x12\x03")
        .reply(b"\x02\x00\x15\x00\x02\x00\x01\x4A\x80\xE9\x11\x00\x00\x07\xE0\x00\x00\x3B\x80\xE9\x11\x00\x00\x07\x87\x03"),
    catalogue::Example::new(false)
        .request(b"\x02\x00\x04\x10\x06\x00\x00\x12\x03")
        .reply(b"\x02\x00\x1F\x00\x03\x00\x01\x4A\x80\xE9\x11\x00\x00\x07\xE0\x00\x00\x3B\x80\xE9\x11\x00\x00\x07\xE0\x00\x00\x3F\x80\xE9\x11\x00\x00\x07\x2C\x03"),
    catalogue::Example::new(false)
        .request(b"\x02\x00\x04\x10\x06\x00\x00\x12\x03")
        .reply(b"\x02\x00\x29\x00\x04\x00\x01\x4A\x80\xE9\x11\x00\x00\x07\xE0\x00\x00\x3B\x80\xE9\x11\x00\x00\x07\xE0\x00\x00\x3E\x80\xE9\x11\x00\x00\x07\xE0\x00\x00\x3F\x80\xE9\x11\x00\x00\x07\xBC\x03"),
    catalogue::Example::new(true)
        .request(b"\x02\x00\x04\x10\x06\x00\x00\x12\x03")
        .reply(b"\x02\x00\x02\x01\x83\x80\x03"),
    catalogue::Example::new(false)
        .request(b"\x02\x00\x06\x10\x36\x01\x10\x4A\x80\xFB\x03")
        .reply(b"\x02\x00\x0C\x00\x01\x00\x01\x4A\x80\xE9\x11\x00\x00\x07\xE0\xD9\x03"),
]);

const ISO15693_READ: catalogue::Entry = catalogue::Entry::new(
    <iso15693::ReadRequest as Request>::COMMAND,
    "Reads consecutive blocks. With the `option` flag, each block comes after a byte with its security status.\n\nIf `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with a UID, not for both.",
)
.alias("ISO15693_Read")
.section("9.1.3")
.statuses(&[0x82, 0x83, 0x84, 0x90, 0x91, 0x92, 0x93, 0x96])
.request(&[
    catalogue::Field::new("flags", "Flags (1)", "How to talk to the tag.")
        .kind(<Flags as catalogue::Described>::KIND)
        .default("{\"two_subcarriers\":false,\"high_rate\":true,\"extension\":false,\"selected\":false,\"option\":false}"),
    catalogue::Field::new("first_block", "u8", "The first block to read.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("count", "u8", "How many blocks to read.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .unit("blocks")
        .range((1, 63))
        .default("1"),
    catalogue::Field::new("uid", "TagUid (0 or 8)", "The tag that is meant; any tag if left out.")
        .kind(<TagUid as catalogue::Described>::KIND)
        .optional(true),
])
.response(&[
    catalogue::Field::new("flags", "AnswerFlags (1)", "The flags of the tag's answer.")
        .kind(<AnswerFlags as catalogue::Described>::KIND)
        .default("{\"error\":false}"),
    catalogue::Field::new("data", "bytes (rest)", "The blocks, one after another.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Example,
        "A count of 5 reads five blocks, although the air protocol would send 4 for that.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual assumes blocks of four bytes, but some tags have eight, so the caller cuts `data` into blocks. A reply has room for 63 blocks of four bytes, or for 50 with their security status, where the manual says 51.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The request holds a UID, low byte first, if and only if its address flag is set. Giving a `uid` sets the flag.",
    ),
])
.example_requests(&[
    "02 00 04 11 02 01 05 13 03",
    "02 00 0C 11 62 04 02 4A 80 E9 11 00 00 07 E0 AC 03",
    "02 00 04 11 12 C8 01 CE 03",
])
.example_replies(&[
    "02 00 16 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 16 03",
    "02 00 0C 00 00 00 11 22 33 44 01 55 66 77 88 85 03",
    "02 00 02 01 93 90 03",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x04\x11\x02\x01\x05\x13\x03")
        .reply(b"\x02\x00\x16\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x16\x03"),
    catalogue::Example::new(false)
        .request(b"\x02\x00\x0C\x11\x62\x04\x02\x4A\x80\xE9\x11\x00\x00\x07\xE0\xAC\x03")
        .reply(b"\x02\x00\x0C\x00\x00\x00\x11\x22\x33\x44\x01\x55\x66\x77\x88\x85\x03"),
    catalogue::Example::new(true)
        .request(b"\x02\x00\x04\x11\x12\xC8\x01\xCE\x03")
        .reply(b"\x02\x00\x02\x01\x93\x90\x03"),
]);

const ISO15693_WRITE: catalogue::Entry = catalogue::Entry::new(
    <iso15693::WriteRequest as Request>::COMMAND,
    "Writes consecutive blocks. Most tags, Tag-it and ICODE among them, take only one at a time.\n\nIf `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with a UID, not for both.\n\nIt requires `len(data) % count == 0`. The data must be `count` blocks of one size.\n\nIf `count > 1`, it requires `len(data) >= count * 4`. The data is too short for `count` blocks of four bytes or more.\n\nIt requires `len(data) <= count * 32`. The data is too long for `count` blocks, which have at most 32 bytes each.",
)
.alias("ISO15693_Write")
.section("9.1.4")
.statuses(&[0x82, 0x83, 0x84, 0x90, 0x91, 0x92, 0x93, 0x94, 0x96])
.request(&[
    catalogue::Field::new("flags", "Flags (1)", "How to talk to the tag.")
        .kind(<Flags as catalogue::Described>::KIND)
        .default("{\"two_subcarriers\":false,\"high_rate\":true,\"extension\":false,\"selected\":false,\"option\":false}"),
    catalogue::Field::new("first_block", "u8", "The first block to write.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("count", "u8", "How many blocks `data` holds.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .unit("blocks")
        .range((1, 62))
        .default("1"),
    catalogue::Field::new("uid", "TagUid (0 or 8)", "The tag that is meant; any tag if left out.")
        .kind(<TagUid as catalogue::Described>::KIND)
        .optional(true),
    catalogue::Field::new(
        "data",
        "bytes (rest)",
        "The new contents, in whole blocks of the tag's size.",
    )
    .kind(&catalogue::Kind::Bytes(&[]))
    .range((1, 251)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The request holds a UID, low byte first, if and only if its address flag is set. Giving a `uid` sets the flag.",
    ),
])
.example_requests(&[
    "02 00 08 12 42 05 01 11 11 11 11 5C 03",
    "02 00 10 12 22 05 01 4A 80 E9 11 00 00 07 E0 11 22 33 44 B5 03",
])
.example_replies(&["02 00 02 00 80 82 03", "02 00 02 01 94 97 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x08\x12\x42\x05\x01\x11\x11\x11\x11\x5C\x03")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
    catalogue::Example::new(true)
        .request(b"\x02\x00\x10\x12\x22\x05\x01\x4A\x80\xE9\x11\x00\x00\x07\xE0\x11\x22\x33\x44\xB5\x03")
        .reply(b"\x02\x00\x02\x01\x94\x97\x03"),
]);

const ISO15693_LOCK_BLOCK: catalogue::Entry = catalogue::Entry::new(
    <iso15693::LockBlockRequest as Request>::COMMAND,
    "Makes a block read-only for good.\n\nIf `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with a UID, not for both.",
)
.alias("ISO15693_Lock_Block")
.section("9.1.5")
.statuses(&[0x82, 0x83, 0x84, 0x90, 0x91, 0x92, 0x93, 0x94, 0x95, 0x96])
.request(&[
    catalogue::Field::new("flags", "Flags (1)", "How to talk to the tag.")
        .kind(<Flags as catalogue::Described>::KIND)
        .default("{\"two_subcarriers\":false,\"high_rate\":true,\"extension\":false,\"selected\":false,\"option\":false}"),
    catalogue::Field::new("block", "u8", "The block to lock.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("uid", "TagUid (0 or 8)", "The tag that is meant; any tag if left out.")
        .kind(<TagUid as catalogue::Described>::KIND)
        .optional(true),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The request holds a UID, low byte first, if and only if its address flag is set. Giving a `uid` sets the flag.",
    ),
])
.example_requests(&["02 00 03 13 42 05 57 03", "02 00 0B 13 62 05 4A 80 E9 11 00 00 07 E0 AA 03"])
.example_replies(&["02 00 02 00 80 82 03", "02 00 02 01 95 96 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x03\x13\x42\x05\x57\x03")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
    catalogue::Example::new(true)
        .request(b"\x02\x00\x0B\x13\x62\x05\x4A\x80\xE9\x11\x00\x00\x07\xE0\xAA\x03")
        .reply(b"\x02\x00\x02\x01\x95\x96\x03"),
]);

const ISO15693_STAY_QUIET: catalogue::Entry = catalogue::Entry::new(
    <iso15693::StayQuietRequest as Request>::COMMAND,
    "Makes a tag ignore inventories and requests without its UID, until it is selected, is reset or leaves the field.\n\nIt requires `flags.addressed`. This request holds a UID, so its address flag must be set.",
)
.alias("ISO15693_Stay_Quiet")
.section("9.1.2")
.statuses(&[0x82, 0x83, 0x84])
.request(&[
    catalogue::Field::new("flags", "AddressedFlags (1)", "How to talk to the tag.")
        .kind(<AddressedFlags as catalogue::Described>::KIND)
        .default("{\"two_subcarriers\":false,\"high_rate\":true,\"extension\":false,\"addressed\":true,\"option\":false}"),
    catalogue::Field::new("uid", "TagUid (8)", "The tag that is meant.")
        .kind(<TagUid as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Example,
        "The manual prints success as `01 80`, with the status of a failure. Both that and `00 80` count as success.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The request always holds a UID, low byte first, and its address flag must be set.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The printed request has a UID but no address flag. It fails its own checksum, so the manual's rule stands.",
    ),
])
.example_requests(&["02 00 0A 14 22 3E 80 E9 11 00 00 07 E0 9D 03"])
.example_replies(&["02 00 02 01 80 83 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x0A\x14\x22\x3E\x80\xE9\x11\x00\x00\x07\xE0\x9D\x03")
        .reply(b"\x02\x00\x02\x01\x80\x83\x03"),
]);

const ISO15693_SELECT: catalogue::Entry = catalogue::Entry::new(
    <iso15693::SelectRequest as Request>::COMMAND,
    "Selects a tag, so that it obeys requests with the `selected` flag. A tag that was selected before becomes ready.\n\nIt requires `flags.addressed`. This request holds a UID, so its address flag must be set.",
)
.alias("ISO15693_Select")
.section("9.1.6")
.statuses(&[0x82, 0x83, 0x84, 0x90, 0x91, 0x92, 0x96])
.request(&[
    catalogue::Field::new("flags", "AddressedFlags (1)", "How to talk to the tag.")
        .kind(<AddressedFlags as catalogue::Described>::KIND)
        .default("{\"two_subcarriers\":false,\"high_rate\":true,\"extension\":false,\"addressed\":true,\"option\":false}"),
    catalogue::Field::new("uid", "TagUid (8)", "The tag that is meant.")
        .kind(<TagUid as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The request always holds a UID, low byte first, and its address flag must be set.",
    ),
])
.example_requests(&["02 00 0A 15 22 3E 80 E9 11 00 00 07 E0 9C 03"])
.example_replies(&["02 00 02 00 80 82 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x0A\x15\x22\x3E\x80\xE9\x11\x00\x00\x07\xE0\x9C\x03")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
]);

const ISO15693_RESET_TO_READY: catalogue::Entry = catalogue::Entry::new(
    <iso15693::ResetToReadyRequest as Request>::COMMAND,
    "Returns a tag to the ready state. Give the UID of a quiet tag, or set the `selected` flag for the selected one.\n\nIf `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with a UID, not for both.",
)
.alias("ISO15693_Reset_To_Ready")
.section("9.1.7")
.statuses(&[0x82, 0x83, 0x84, 0x90, 0x91, 0x92, 0x96])
.request(&[
    catalogue::Field::new("flags", "Flags (1)", "How to talk to the tag.")
        .kind(<Flags as catalogue::Described>::KIND)
        .default("{\"two_subcarriers\":false,\"high_rate\":true,\"extension\":false,\"selected\":false,\"option\":false}"),
    catalogue::Field::new("uid", "TagUid (0 or 8)", "The tag that is meant; any tag if left out.")
        .kind(<TagUid as catalogue::Described>::KIND)
        .optional(true),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The request holds a UID, low byte first, if and only if its address flag is set. Giving a `uid` sets the flag.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The printed request has a UID but no address flag. It fails its own checksum, so the manual's rule stands.",
    ),
])
.example_requests(&["02 00 0A 16 22 3E 80 E9 11 00 00 07 E0 9F 03", "02 00 02 16 02 16 03"])
.example_replies(&["02 00 02 00 80 82 03", "02 00 02 00 80 82 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x0A\x16\x22\x3E\x80\xE9\x11\x00\x00\x07\xE0\x9F\x03")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
    catalogue::Example::new(false)
        .request(b"\x02\x00\x02\x16\x02\x16\x03")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
]);

const ISO15693_WRITE_AFI: catalogue::Entry = catalogue::Entry::new(
    <iso15693::WriteAfiRequest as Request>::COMMAND,
    "Sets a tag's application family identifier (AFI), by which an inventory can pick tags.\n\nIf `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with a UID, not for both.",
)
.alias("ISO15693_Write_AFI")
.section("9.1.8")
.statuses(&[0x82, 0x83, 0x84, 0x90, 0x91, 0x92, 0x94, 0x96])
.request(&[
    catalogue::Field::new("flags", "Flags (1)", "How to talk to the tag.")
        .kind(<Flags as catalogue::Described>::KIND)
        .default("{\"two_subcarriers\":false,\"high_rate\":true,\"extension\":false,\"selected\":false,\"option\":false}"),
    catalogue::Field::new("afi", "u8", "The new AFI.").kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("uid", "TagUid (0 or 8)", "The tag that is meant; any tag if left out.")
        .kind(<TagUid as catalogue::Described>::KIND)
        .optional(true),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The request holds a UID, low byte first, if and only if its address flag is set. Giving a `uid` sets the flag.",
    ),
])
.example_requests(&["02 00 03 17 42 06 50 03", "02 00 0B 17 22 06 4A 80 E9 11 00 00 07 E0 ED 03"])
.example_replies(&["02 00 02 00 80 82 03", "02 00 02 01 92 91 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x03\x17\x42\x06\x50\x03")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
    catalogue::Example::new(true)
        .request(b"\x02\x00\x0B\x17\x22\x06\x4A\x80\xE9\x11\x00\x00\x07\xE0\xED\x03")
        .reply(b"\x02\x00\x02\x01\x92\x91\x03"),
]);

const ISO15693_LOCK_AFI: catalogue::Entry = catalogue::Entry::new(
    <iso15693::LockAfiRequest as Request>::COMMAND,
    "Makes a tag's application family identifier (AFI) read-only for good.\n\nIf `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with a UID, not for both.",
)
.alias("ISO15693_Lock_AFI")
.section("9.1.9")
.statuses(&[0x82, 0x83, 0x84, 0x90, 0x91, 0x92, 0x94, 0x95, 0x96])
.request(&[
    catalogue::Field::new("flags", "Flags (1)", "How to talk to the tag.")
        .kind(<Flags as catalogue::Described>::KIND)
        .default("{\"two_subcarriers\":false,\"high_rate\":true,\"extension\":false,\"selected\":false,\"option\":false}"),
    catalogue::Field::new("uid", "TagUid (0 or 8)", "The tag that is meant; any tag if left out.")
        .kind(<TagUid as catalogue::Described>::KIND)
        .optional(true),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The request holds a UID, low byte first, if and only if its address flag is set. Giving a `uid` sets the flag.",
    ),
])
.example_requests(&["02 00 02 18 42 58 03"])
.example_replies(&["02 00 02 00 80 82 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x02\x18\x42\x58\x03")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
]);

const ISO15693_WRITE_DSFID: catalogue::Entry = catalogue::Entry::new(
    <iso15693::WriteDsfidRequest as Request>::COMMAND,
    "Sets a tag's data storage format identifier (DSFID), which says how its memory is organised.\n\nIf `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with a UID, not for both.",
)
.alias("ISO15693_Write_DSFID")
.section("9.1.10")
.statuses(&[0x82, 0x83, 0x84, 0x90, 0x91, 0x92, 0x94, 0x96])
.request(&[
    catalogue::Field::new("flags", "Flags (1)", "How to talk to the tag.")
        .kind(<Flags as catalogue::Described>::KIND)
        .default("{\"two_subcarriers\":false,\"high_rate\":true,\"extension\":false,\"selected\":false,\"option\":false}"),
    catalogue::Field::new("dsfid", "u8", "The new DSFID.").kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("uid", "TagUid (0 or 8)", "The tag that is meant; any tag if left out.")
        .kind(<TagUid as catalogue::Described>::KIND)
        .optional(true),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The request holds a UID, low byte first, if and only if its address flag is set. Giving a `uid` sets the flag.",
    ),
])
.example_requests(&["02 00 03 19 42 08 50 03"])
.example_replies(&["02 00 02 00 80 82 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x03\x19\x42\x08\x50\x03")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
]);

const ISO15693_LOCK_DSFID: catalogue::Entry = catalogue::Entry::new(
    <iso15693::LockDsfidRequest as Request>::COMMAND,
    "Makes a tag's data storage format identifier (DSFID) read-only for good.\n\nIf `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with a UID, not for both.",
)
.alias("ISO15693_Lock_DSFID")
.section("9.1.11")
.statuses(&[0x82, 0x83, 0x84, 0x90, 0x91, 0x92, 0x94, 0x95, 0x96])
.request(&[
    catalogue::Field::new("flags", "Flags (1)", "How to talk to the tag.")
        .kind(<Flags as catalogue::Described>::KIND)
        .default("{\"two_subcarriers\":false,\"high_rate\":true,\"extension\":false,\"selected\":false,\"option\":false}"),
    catalogue::Field::new("uid", "TagUid (0 or 8)", "The tag that is meant; any tag if left out.")
        .kind(<TagUid as catalogue::Described>::KIND)
        .optional(true),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The request holds a UID, low byte first, if and only if its address flag is set. Giving a `uid` sets the flag.",
    ),
])
.example_requests(&["02 00 02 1A 42 5A 03"])
.example_replies(&["02 00 02 00 80 82 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x02\x1A\x42\x5A\x03")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
]);

const ISO15693_GET_SYSTEM_INFORMATION: catalogue::Entry = catalogue::Entry::new(
    <iso15693::GetSystemInformationRequest as Request>::COMMAND,
    "Returns a tag's UID and, as far as the tag tells them, its DSFID, AFI, memory size and chip.\n\nIf `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with a UID, not for both.",
)
.alias("ISO15693_GET_System_Information")
.section("9.1.12")
.statuses(&[0x82, 0x83, 0x84, 0x90, 0x91, 0x92, 0x96])
.request(&[
    catalogue::Field::new("flags", "Flags (1)", "How to talk to the tag.")
        .kind(<Flags as catalogue::Described>::KIND)
        .default("{\"two_subcarriers\":false,\"high_rate\":true,\"extension\":false,\"selected\":false,\"option\":false}"),
    catalogue::Field::new("uid", "TagUid (0 or 8)", "The tag that is meant; any tag if left out.")
        .kind(<TagUid as catalogue::Described>::KIND)
        .optional(true),
])
.response(&[
    catalogue::Field::new("flags", "AnswerFlags (1)", "The flags of the tag's answer.")
        .kind(<AnswerFlags as catalogue::Described>::KIND)
        .default("{\"error\":false}"),
    catalogue::Field::new("info_flags", "InfoFlags (1)", "Which fields follow the UID.")
        .kind(<InfoFlags as catalogue::Described>::KIND)
        .default("{}"),
    catalogue::Field::new("uid", "TagUid (8)", "The tag that answered.")
        .kind(<TagUid as catalogue::Described>::KIND),
    catalogue::Field::new("dsfid", "u8 (0 or 1)", "The data storage format identifier.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .optional(true),
    catalogue::Field::new("afi", "u8 (0 or 1)", "The application family identifier.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .optional(true),
    catalogue::Field::new("memory", "MemorySize (0 or 2)", "The number and size of the blocks.")
        .kind(<MemorySize as catalogue::Described>::KIND)
        .optional(true),
    catalogue::Field::new("ic_reference", "u8 (0 or 1)", "The maker's code for the chip.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .optional(true),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual gives the DSFID and the AFI fixed places, and does not describe what follows. The reader is taken to relay the tag's answer, in which the info flags say which fields follow the UID.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The request holds a UID, low byte first, if and only if its address flag is set. Giving a `uid` sets the flag.",
    ),
])
.example_requests(&["02 00 02 1B 02 1B 03", "02 00 0A 1B 22 20 E1 22 0C 00 01 04 E0 39 03"])
.example_replies(&[
    "02 00 10 00 00 0F 4A 80 E9 11 00 00 07 E0 01 01 3F 03 88 7E 03",
    "02 00 0E 00 00 06 20 E1 22 0C 00 01 04 E0 07 1B 03 1D 03",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x02\x1B\x02\x1B\x03")
        .reply(b"\x02\x00\x10\x00\x00\x0F\x4A\x80\xE9\x11\x00\x00\x07\xE0\x01\x01\x3F\x03\x88\x7E\x03"),
    catalogue::Example::new(false)
        .request(b"\x02\x00\x0A\x1B\x22\x20\xE1\x22\x0C\x00\x01\x04\xE0\x39\x03")
        .reply(b"\x02\x00\x0E\x00\x00\x06\x20\xE1\x22\x0C\x00\x01\x04\xE0\x07\x1B\x03\x1D\x03"),
]);

const ISO15693_GET_BLOCK_SECURITY: catalogue::Entry = catalogue::Entry::new(
    <iso15693::GetBlockSecurityRequest as Request>::COMMAND,
    "Tells which of a run of blocks are locked.\n\nIf `has(uid)`, it requires `!flags.selected`. A request is for the selected tag or for the tag with a UID, not for both.",
)
.alias("ISO15693_Get_Multiple_Block_Security")
.section("9.1.13")
.statuses(&[0x82, 0x83, 0x84, 0x90, 0x91, 0x92, 0x93, 0x96])
.request(&[
    catalogue::Field::new("flags", "Flags (1)", "How to talk to the tag.")
        .kind(<Flags as catalogue::Described>::KIND)
        .default("{\"two_subcarriers\":false,\"high_rate\":true,\"extension\":false,\"selected\":false,\"option\":false}"),
    catalogue::Field::new("first_block", "u8", "The first block to ask about.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("count", "u8", "How many to ask about.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .unit("blocks")
        .range((1, 253))
        .default("1"),
    catalogue::Field::new("uid", "TagUid (0 or 8)", "The tag that is meant; any tag if left out.")
        .kind(<TagUid as catalogue::Described>::KIND)
        .optional(true),
])
.response(&[
    catalogue::Field::new("flags", "AnswerFlags (1)", "The flags of the tag's answer.")
        .kind(<AnswerFlags as catalogue::Described>::KIND)
        .default("{\"error\":false}"),
    catalogue::Field::new(
        "blocks",
        "list of BlockSecurity (rest)",
        "The status of each block, in order.",
    )
    .kind(&catalogue::Kind::List(<BlockSecurity as catalogue::Described>::KIND)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The request holds a UID, low byte first, if and only if its address flag is set. Giving a `uid` sets the flag.",
    ),
])
.example_requests(&["02 00 04 1C 02 00 05 1F 03"])
.example_replies(&["02 00 07 00 00 00 00 00 01 00 06 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x04\x1C\x02\x00\x05\x1F\x03")
        .reply(b"\x02\x00\x07\x00\x00\x00\x00\x00\x01\x00\x06\x03"),
]);

const ISO15693_TRANSCEIVE: catalogue::Entry = catalogue::Entry::new(
    <iso15693::TransceiveRequest as Request>::COMMAND,
    "Passes any request to a tag, and returns its answer. Both start with their flags, and neither includes the CRC.",
)
.alias("ISO15693_Transfer_Command")
.section("9.1.14")
.statuses(&[0x82, 0x83, 0x84, 0x90, 0x91, 0x92, 0x96])
.request(&[
    catalogue::Field::new("length", "u8", "The size of `data`."),
    catalogue::Field::new("data", "bytes (length)", "The bytes to send to the card.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.response(&[
    catalogue::Field::new("data", "bytes (rest)", "The card's answer.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Example,
        "The manual numbers the length as the second byte. In its example it is the first: there is no CRC flag.",
    ),
])
.example_requests(&["02 00 04 1D 02 02 2B 32 03"])
.example_replies(&["02 00 10 00 00 0F 72 9C 56 01 00 00 07 E0 08 00 3F 03 88 FD 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x04\x1D\x02\x02\x2B\x32\x03")
        .reply(b"\x02\x00\x10\x00\x00\x0F\x72\x9C\x56\x01\x00\x00\x07\xE0\x08\x00\x3F\x03\x88\xFD\x03"),
]);

const MIFARE_READ: catalogue::Entry = catalogue::Entry::new(
    <mifare::ReadRequest as Request>::COMMAND,
    "Reads up to four consecutive blocks of a sector.",
)
.alias("MF_Read")
.section("7.1.1")
.statuses(&[0x82, 0x83, 0x84, 0x8B, 0x8C])
.request(&[
    catalogue::Field::new("mode", "AccessMode (1)", "Which cards to wake, and which key to use.")
        .kind(<AccessMode as catalogue::Described>::KIND)
        .default("{\"wake_all\":true,\"key_type\":\"a\"}"),
    catalogue::Field::new("count", "u8", "How many blocks to read.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .unit("blocks")
        .range((1, 4))
        .default("1"),
    catalogue::Field::new(
        "first_block",
        "u8",
        "The first block, counted from the start of the card.",
    )
    .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("key", "Key (6)", "The sector's key.")
        .kind(<Key as catalogue::Described>::KIND)
        .default("\"FFFFFFFFFFFF\""),
])
.response(&[
    catalogue::Field::new("uid", "ShortUid (4)", "The card that was read.")
        .kind(<ShortUid as catalogue::Described>::KIND),
    catalogue::Field::new("blocks", "list of Block (16 × n)", "The blocks, in order.")
        .kind(&catalogue::Kind::List(<Block as catalogue::Described>::KIND)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "A count of 1 means one block, and a command moves at most four.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual stops at block 63, the last of a 1K card. Higher numbers are allowed here, for 4K cards.",
    ),
])
.example_requests(&[
    "02 00 0A 20 01 01 10 FF FF FF FF FF FF 3A 03",
    "02 00 0A 20 01 04 10 FF FF FF FF FF FF 3F 03",
    "02 00 0A 20 02 01 80 B0 B1 B2 B3 B4 B5 A8 03",
    "AA 00 0A 20 01 01 04 FF FF FF FF FF FF 2E BB",
])
.example_replies(&[
    "02 00 45 00 16 0F F4 7F 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 FF 07 80 69 FF FF FF FF FF FF C6 03",
    "02 00 02 01 8C 8F 03",
    "AA 00 02 01 83 80 BB",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x0A\x20\x01\x01\x10\xFF\xFF\xFF\xFF\xFF\xFF\x3A\x03"),
    catalogue::Example::new(false)
        .request(b"\x02\x00\x0A\x20\x01\x04\x10\xFF\xFF\xFF\xFF\xFF\xFF\x3F\x03")
        .reply(b"\x02\x00\x45\x00\x16\x0F\xF4\x7F\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\xFF\x07\x80\x69\xFF\xFF\xFF\xFF\xFF\xFF\xC6\x03"),
    catalogue::Example::new(true)
        .request(b"\x02\x00\x0A\x20\x02\x01\x80\xB0\xB1\xB2\xB3\xB4\xB5\xA8\x03")
        .reply(b"\x02\x00\x02\x01\x8C\x8F\x03"),
    catalogue::Example::new(true)
        .request(b"\xAA\x00\x0A\x20\x01\x01\x04\xFF\xFF\xFF\xFF\xFF\xFF\x2E\xBB")
        .reply(b"\xAA\x00\x02\x01\x83\x80\xBB"),
]);

const MIFARE_WRITE: catalogue::Entry = catalogue::Entry::new(
    <mifare::WriteRequest as Request>::COMMAND,
    "Writes up to four consecutive blocks of a sector.\n\nIt is permanent if `locks_classic_sector(first_block, blocks)`. It gives a sector trailer access bits that are invalid, which blocks the sector, or that can never be changed.",
)
.alias("MF_Write")
.section("7.1.2")
.statuses(&[0x82, 0x83, 0x84, 0x8B, 0x8C])
.request(&[
    catalogue::Field::new("mode", "AccessMode (1)", "Which cards to wake, and which key to use.")
        .kind(<AccessMode as catalogue::Described>::KIND)
        .default("{\"wake_all\":true,\"key_type\":\"a\"}"),
    catalogue::Field::new("count", "u8", "The number of `blocks`."),
    catalogue::Field::new(
        "first_block",
        "u8",
        "The first block, counted from the start of the card.",
    )
    .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("key", "Key (6)", "The sector's key.")
        .kind(<Key as catalogue::Described>::KIND)
        .default("\"FFFFFFFFFFFF\""),
    catalogue::Field::new("blocks", "list of Block (16 × count)", "The new contents, in order.")
        .kind(&catalogue::Kind::List(<Block as catalogue::Described>::KIND))
        .range((1, 4)),
])
.response(&[
    catalogue::Field::new("uid", "ShortUid (4)", "The card that was written.")
        .kind(<ShortUid as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Example,
        "The manual's field list ends at the key. The data follows it, 16 bytes for each block, as the manual of a related reader shows.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "A count of 1 means one block, and a command moves at most four.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual stops at block 63, the last of a 1K card. Higher numbers are allowed here, for 4K cards.",
    ),
])
.example_requests(&[
    "02 00 1A 21 01 01 10 FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF 11 11 2B 03",
    "02 00 2A 21 03 02 04 B0 B1 B2 B3 B4 B5 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F 0F 03",
])
.example_replies(&["02 00 05 00 CE 86 AE 67 84 03", "02 00 05 00 CE 86 AE 67 84 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x1A\x21\x01\x01\x10\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x11\x11\x2B\x03")
        .reply(b"\x02\x00\x05\x00\xCE\x86\xAE\x67\x84\x03"),
    catalogue::Example::new(false)
        .request(b"\x02\x00\x2A\x21\x03\x02\x04\xB0\xB1\xB2\xB3\xB4\xB5\x00\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0A\x0B\x0C\x0D\x0E\x0F\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1A\x1B\x1C\x1D\x1E\x1F\x0F\x03")
        .reply(b"\x02\x00\x05\x00\xCE\x86\xAE\x67\x84\x03"),
]);

const MIFARE_INIT_VALUE: catalogue::Entry = catalogue::Entry::new(
    <mifare::InitValueRequest as Request>::COMMAND,
    "Sets up a sector to keep a value. This overwrites its block 1 with the value, and its block 2 with a backup.",
)
.alias("MF_InitVal")
.section("7.1.3")
.statuses(&[0x82, 0x83, 0x84, 0x8A, 0x8B, 0x8C])
.request(&[
    catalogue::Field::new("mode", "AccessMode (1)", "Which cards to wake, and which key to use.")
        .kind(<AccessMode as catalogue::Described>::KIND)
        .default("{\"wake_all\":true,\"key_type\":\"a\"}"),
    catalogue::Field::new("sector", "u8", "The sector that holds the value.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("key", "Key (6)", "The sector's key.")
        .kind(<Key as catalogue::Described>::KIND)
        .default("\"FFFFFFFFFFFF\""),
    catalogue::Field::new("value", "i32le", "The opening balance.")
        .kind(&catalogue::Kind::Integer(-2147483648, 2147483647)),
])
.response(&[
    catalogue::Field::new("uid", "ShortUid (4)", "The card that was written.")
        .kind(<ShortUid as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Example,
        "The key has six bytes, as the examples' lengths and checksums show, though it is also printed with five and with seven. These commands take a sector, not a block: the value is in its block 1, with a backup in block 2. Values have 32 bits, low byte first.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "No example has a negative balance. It is taken to be signed, as it is on the card. Try it on a spare card.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual does not say how the large sectors of a 4K card are numbered. They are taken to be 32 to 39, so that the value of sector 33 is in block 145. Try it on a spare card.",
    ),
])
.example_requests(&["02 00 0D 22 01 04 FF FF FF FF FF FF 64 00 00 00 4E 03"])
.example_replies(&["02 00 05 00 16 0F F4 7F 97 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x0D\x22\x01\x04\xFF\xFF\xFF\xFF\xFF\xFF\x64\x00\x00\x00\x4E\x03")
        .reply(b"\x02\x00\x05\x00\x16\x0F\xF4\x7F\x97\x03"),
]);

const MIFARE_DECREMENT: catalogue::Entry = catalogue::Entry::new(
    <mifare::DecrementRequest as Request>::COMMAND,
    "Subtracts an amount from the value kept in a sector.",
)
.alias("MF_Decrement")
.section("7.1.4")
.statuses(&[0x82, 0x83, 0x84, 0x8B, 0x8C])
.request(&[
    catalogue::Field::new("mode", "AccessMode (1)", "Which cards to wake, and which key to use.")
        .kind(<AccessMode as catalogue::Described>::KIND)
        .default("{\"wake_all\":true,\"key_type\":\"a\"}"),
    catalogue::Field::new("sector", "u8", "The sector that holds the value.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("key", "Key (6)", "The sector's key.")
        .kind(<Key as catalogue::Described>::KIND)
        .default("\"FFFFFFFFFFFF\""),
    catalogue::Field::new("amount", "u32le", "How much to subtract.")
        .kind(&catalogue::Kind::Integer(0, 4294967295))
        .range((0, 2147483647)),
])
.response(&[
    catalogue::Field::new("uid", "ShortUid (4)", "The card whose value was changed.")
        .kind(<ShortUid as catalogue::Described>::KIND),
    catalogue::Field::new("value", "i32le", "The balance afterwards.")
        .kind(&catalogue::Kind::Integer(-2147483648, 2147483647)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Example,
        "The key has six bytes, as the examples' lengths and checksums show, though it is also printed with five and with seven. These commands take a sector, not a block: the value is in its block 1, with a backup in block 2. Values have 32 bits, low byte first.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "No example has a negative balance. It is taken to be signed, as it is on the card. Try it on a spare card.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual does not say how the large sectors of a 4K card are numbered. They are taken to be 32 to 39, so that the value of sector 33 is in block 145. Try it on a spare card.",
    ),
])
.example_requests(&[
    "02 00 0D 23 01 04 FF FF FF FF FF FF 01 00 00 00 2A 03",
    "02 00 0D 23 01 04 FF FF FF FF FF FF 2C 01 00 00 06 03",
])
.example_replies(&[
    "02 00 09 00 16 0F F4 7F 63 00 00 00 F8 03",
    "02 00 09 00 16 0F F4 7F 38 FF FF FF 5C 03",
    "02 00 02 01 83 80 03",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x0D\x23\x01\x04\xFF\xFF\xFF\xFF\xFF\xFF\x01\x00\x00\x00\x2A\x03")
        .reply(b"\x02\x00\x09\x00\x16\x0F\xF4\x7F\x63\x00\x00\x00\xF8\x03"),
    catalogue::Example::new(false)
        .request(b"\x02\x00\x0D\x23\x01\x04\xFF\xFF\xFF\xFF\xFF\xFF\x2C\x01\x00\x00\x06\x03")
        .reply(b"\x02\x00\x09\x00\x16\x0F\xF4\x7F\x38\xFF\xFF\xFF\x5C\x03"),
    catalogue::Example::new(true).reply(b"\x02\x00\x02\x01\x83\x80\x03"),
]);

const MIFARE_INCREMENT: catalogue::Entry = catalogue::Entry::new(
    <mifare::IncrementRequest as Request>::COMMAND,
    "Adds an amount to the value kept in a sector.",
)
.alias("MF_Increment")
.section("7.1.5")
.statuses(&[0x82, 0x83, 0x84, 0x8B, 0x8C])
.request(&[
    catalogue::Field::new("mode", "AccessMode (1)", "Which cards to wake, and which key to use.")
        .kind(<AccessMode as catalogue::Described>::KIND)
        .default("{\"wake_all\":true,\"key_type\":\"a\"}"),
    catalogue::Field::new("sector", "u8", "The sector that holds the value.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("key", "Key (6)", "The sector's key.")
        .kind(<Key as catalogue::Described>::KIND)
        .default("\"FFFFFFFFFFFF\""),
    catalogue::Field::new("amount", "u32le", "How much to add.")
        .kind(&catalogue::Kind::Integer(0, 4294967295))
        .range((0, 2147483647)),
])
.response(&[
    catalogue::Field::new("uid", "ShortUid (4)", "The card whose value was changed.")
        .kind(<ShortUid as catalogue::Described>::KIND),
    catalogue::Field::new("value", "i32le", "The balance afterwards.")
        .kind(&catalogue::Kind::Integer(-2147483648, 2147483647)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Example,
        "The key has six bytes, as the examples' lengths and checksums show, though it is also printed with five and with seven. These commands take a sector, not a block: the value is in its block 1, with a backup in block 2. Values have 32 bits, low byte first.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "No example has a negative balance. It is taken to be signed, as it is on the card. Try it on a spare card.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual does not say how the large sectors of a 4K card are numbered. They are taken to be 32 to 39, so that the value of sector 33 is in block 145. Try it on a spare card.",
    ),
])
.example_requests(&["02 00 0D 24 01 04 FF FF FF FF FF FF 01 00 00 00 2D 03"])
.example_replies(&["02 00 09 00 16 0F F4 7F 63 00 00 00 F8 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x0D\x24\x01\x04\xFF\xFF\xFF\xFF\xFF\xFF\x01\x00\x00\x00\x2D\x03")
        .reply(b"\x02\x00\x09\x00\x16\x0F\xF4\x7F\x63\x00\x00\x00\xF8\x03"),
]);

const MIFARE_GET_UID: catalogue::Entry = catalogue::Entry::new(
    <mifare::GetUidRequest as Request>::COMMAND,
    "Finds and selects an ISO 14443 A card, and returns its UID.",
)
.alias("MF_GET_SNR")
.section("7.1.6")
.statuses(&[0x82, 0x83, 0x84, 0x8B])
.request(&[
    catalogue::Field::new("mode", "RequestMode (1)", "Whether halted cards answer too.")
        .kind(<RequestMode as catalogue::Described>::KIND)
        .default("\"all\""),
    catalogue::Field::new("halt", "bool", "Halt the card afterwards.")
        .kind(&catalogue::Kind::Bool)
        .default("false"),
])
.response(&[
    catalogue::Field::new("cards", "CardsSeen (1)", "Whether other cards answered too.")
        .kind(<CardsSeen as catalogue::Described>::KIND),
    catalogue::Field::new("uid", "Uid (4, 7 or 10)", "The card that was found.")
        .kind(<Uid as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Field,
        "The manual shows a UID of four bytes. It is in fact the rest of the reply, and one of seven bytes comes back whole. Some units leave the card active whatever `halt` says.",
    ),
])
.example_requests(&[
    "02 00 03 25 26 00 00 03",
    "02 00 03 25 52 01 75 03",
    "AA 00 03 25 26 00 00 BB",
])
.example_replies(&[
    "02 02 06 00 00 16 0F F4 7F 96 03",
    "02 00 09 00 00 04 11 22 33 44 55 66 7A 03",
    "AA FF 06 00 00 1A BB AA 7F 8D BB",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x03\x25\x26\x00\x00\x03")
        .reply(b"\x02\x02\x06\x00\x00\x16\x0F\xF4\x7F\x96\x03"),
    catalogue::Example::new(false)
        .request(b"\x02\x00\x03\x25\x52\x01\x75\x03")
        .reply(b"\x02\x00\x09\x00\x00\x04\x11\x22\x33\x44\x55\x66\x7A\x03"),
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x03\x25\x26\x00\x00\xBB")
        .reply(b"\xAA\xFF\x06\x00\x00\x1A\xBB\xAA\x7F\x8D\xBB"),
]);

const MIFARE_TRANSCEIVE: catalogue::Entry = catalogue::Entry::new(
    <mifare::TransceiveRequest as Request>::COMMAND,
    "Passes any command to an ISO 14443 A card, and returns its answer.\n\nThe bytes go out as they are. An APDU for an ISO 14443-4 card therefore needs RATS first, and a block header in front: `02` for the first APDU, then `03` and `02` in turn. The card job `apdu` does all that.",
)
.alias("ISO14443_TypeA_Transfer_Command")
.section("7.1.7")
.statuses(&[0x82, 0x83, 0x84])
.request(&[
    catalogue::Field::new("crc", "Crc (1)", "Whether the reader adds a CRC.")
        .kind(<Crc as catalogue::Described>::KIND)
        .default("\"append\""),
    catalogue::Field::new("length", "u8", "The size of `data`."),
    catalogue::Field::new("data", "bytes (length)", "The bytes to send to the card.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.response(&[
    catalogue::Field::new("data", "bytes (rest)", "The card's answer.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual says that a CRC flag of `00` sends no CRC, and leaves `01` blank. That is taken to add the CRC.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual does not mention ISO 14443-4 here. The reader is taken to pass RATS and blocks on unchanged, to number none itself, and to remove the CRC from the answer. A card then answers the block `B2` after RATS with `A3`.",
    ),
])
.example_requests(&["02 00 04 28 00 01 26 0B 03", "02 00 05 28 01 02 30 04 1A 03"])
.example_replies(&["02 00 03 00 04 00 07 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x04\x28\x00\x01\x26\x0B\x03")
        .reply(b"\x02\x00\x03\x00\x04\x00\x07\x03"),
    catalogue::Example::new(false).request(b"\x02\x00\x05\x28\x01\x02\x30\x04\x1A\x03"),
]);

const SYSTEM_SET_ADDRESS: catalogue::Entry = catalogue::Entry::new(
    <system::SetAddressRequest as Request>::COMMAND,
    "Gives the reader a new address on the bus. It goes on answering requests to address 0 as well.",
)
.alias("SetAddress")
.section("5.1.1")
.statuses(&[0x81])
.request(&[
    catalogue::Field::new("new_address", "u8", "The address to take.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.response(&[
    catalogue::Field::new("address", "u8", "The address that the reader now has.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Field,
        "The reply may come from the old address, as in the manual's example, or from the new one.",
    ),
])
.example_requests(&["02 00 02 80 02 80 03", "02 02 02 80 07 87 03"])
.example_replies(&["02 00 02 00 02 00 03", "02 00 02 01 81 82 03", "02 07 02 00 07 02 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x02\x80\x02\x80\x03")
        .reply(b"\x02\x00\x02\x00\x02\x00\x03"),
    catalogue::Example::new(true).reply(b"\x02\x00\x02\x01\x81\x82\x03"),
    catalogue::Example::new(false)
        .request(b"\x02\x02\x02\x80\x07\x87\x03")
        .reply(b"\x02\x07\x02\x00\x07\x02\x03"),
]);

const SYSTEM_SET_BAUD_RATE: catalogue::Entry = catalogue::Entry::new(
    <system::SetBaudRateRequest as Request>::COMMAND,
    "Changes the speed of the serial line. The new speed needs no reset, and the reader keeps it when switched off.",
)
.alias("SetBaudrate")
.section("5.1.2")
.statuses(&[0x81])
.request(&[
    catalogue::Field::new("rate", "BaudRate (1)", "The speed to use.")
        .kind(<BaudRate as catalogue::Described>::KIND),
])
.response(&[
    catalogue::Field::new("rate", "BaudRate (1)", "The reader's new speed.")
        .kind(<BaudRate as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The top speed is 115200 baud, as this command's section says. The 1152000 in section 2 is a misprint.",
    ),
])
.example_requests(&["02 00 02 81 01 82 03", "02 00 02 81 04 87 03"])
.example_replies(&["02 00 02 00 01 03 03", "02 00 02 00 04 06 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x02\x81\x01\x82\x03")
        .reply(b"\x02\x00\x02\x00\x01\x03\x03"),
    catalogue::Example::new(false)
        .request(b"\x02\x00\x02\x81\x04\x87\x03")
        .reply(b"\x02\x00\x02\x00\x04\x06\x03"),
]);

const SYSTEM_SET_SERIAL_NUMBER: catalogue::Entry = catalogue::Entry::new(
    <system::SetSerialNumberRequest as Request>::COMMAND,
    "Replaces the reader's serial number.",
)
.alias("SetSerNum")
.section("5.1.3")
.statuses(&[0x81])
.request(&[
    catalogue::Field::new("serial_number", "SerialNumber (8)", "The number to store.")
        .kind(<SerialNumber as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Example,
        "The manual's byte positions for the serial number are off. It has eight bytes, which are all of the request that sets it and follow the address in the reply that returns it.",
    ),
])
.example_requests(&["02 00 09 82 02 03 02 03 02 03 02 03 8B 03"])
.example_replies(&["02 00 02 00 80 82 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x09\x82\x02\x03\x02\x03\x02\x03\x02\x03\x8B\x03")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
]);

const SYSTEM_GET_SERIAL_NUMBER: catalogue::Entry = catalogue::Entry::new(
    <system::GetSerialNumberRequest as Request>::COMMAND,
    "Returns the reader's address and serial number.",
)
.alias("GetSerNum")
.section("5.1.4")
.response(&[
    catalogue::Field::new("address", "u8", "The reader's address on the bus.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("serial_number", "SerialNumber (8)", "The reader's serial number.")
        .kind(<SerialNumber as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Example,
        "The manual's byte positions for the serial number are off. It has eight bytes, which are all of the request that sets it and follow the address in the reply that returns it.",
    ),
])
.example_requests(&["02 00 01 83 82 03"])
.example_replies(&["02 00 0A 00 00 02 03 02 03 02 03 02 03 0A 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x01\x83\x82\x03")
        .reply(b"\x02\x00\x0A\x00\x00\x02\x03\x02\x03\x02\x03\x02\x03\x0A\x03"),
]);

const SYSTEM_SET_USER_DATA: catalogue::Entry = catalogue::Entry::new(
    <system::SetUserDataRequest as Request>::COMMAND,
    "Stores your own data in one of the reader's four areas of 120 bytes.",
)
.alias("SetUserInfo")
.section("5.1.5")
.statuses(&[0x81])
.request(&[
    catalogue::Field::new("area", "u8", "Which of the reader's four user areas.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .range((0, 3)),
    catalogue::Field::new("length", "u8", "The size of `data`."),
    catalogue::Field::new("data", "bytes (length)", "The bytes to store.")
        .kind(&catalogue::Kind::Bytes(&[]))
        .range((1, 120)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Example,
        "The manual asks for a length below 120, but its examples move exactly 120 bytes: a whole area.",
    ),
])
.example_requests(&[
    "02 00 7B 84 01 78 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 86 03",
    "02 00 07 84 03 04 44 6F 6F 72 B2 03",
])
.example_replies(&["02 00 02 00 80 82 03", "02 00 02 00 80 82 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x7B\x84\x01\x78\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x86\x03")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
    catalogue::Example::new(false)
        .request(b"\x02\x00\x07\x84\x03\x04\x44\x6F\x6F\x72\xB2\x03")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
]);

const SYSTEM_GET_USER_DATA: catalogue::Entry = catalogue::Entry::new(
    <system::GetUserDataRequest as Request>::COMMAND,
    "Returns the data that is stored in one of the reader's user areas.",
)
.alias("GetUserInfo")
.section("5.1.6")
.request(&[
    catalogue::Field::new("area", "u8", "Which of the reader's four user areas.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .range((0, 3)),
    catalogue::Field::new("length", "u8", "How much to read.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .unit("bytes")
        .range((1, 120))
        .default("120"),
])
.response(&[
    catalogue::Field::new("data", "bytes (rest)", "The stored bytes.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Example,
        "The manual asks for a length below 120, but its examples move exactly 120 bytes: a whole area.",
    ),
])
.example_requests(&["02 00 03 85 01 78 FF 03", "02 00 03 85 00 01 87 03"])
.example_replies(&[
    "02 00 79 00 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 02 55 79 03",
    "02 00 02 00 80 82 03",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x03\x85\x01\x78\xFF\x03")
        .reply(b"\x02\x00\x79\x00\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x02\x55\x79\x03"),
    catalogue::Example::new(false)
        .request(b"\x02\x00\x03\x85\x00\x01\x87\x03")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
]);

const SYSTEM_GET_VERSION: catalogue::Entry = catalogue::Entry::new(
    <system::GetVersionRequest as Request>::COMMAND,
    "Returns the version of the reader's firmware.",
)
.alias("Get_VersionNum")
.section("5.1.7")
.response(&[
    catalogue::Field::new("version", "text (rest)", "The version, such as `RDM810`.")
        .kind(&catalogue::Kind::Text(&[])),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Field,
        "The text has no fixed length: six characters in the manual, 16 on other units. It need not be UTF-8.",
    ),
])
.example_requests(&["02 00 01 86 87 03"])
.example_replies(&["02 00 07 00 52 44 4D 38 31 30 65 03", "02 00 02 01 8F 8C 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x01\x86\x87\x03")
        .reply(b"\x02\x00\x07\x00\x52\x44\x4D\x38\x31\x30\x65\x03"),
    catalogue::Example::new(true).reply(b"\x02\x00\x02\x01\x8F\x8C\x03"),
]);

const SYSTEM_BLINK_LED1: catalogue::Entry = catalogue::Entry::new(
    <system::BlinkLed1Request as Request>::COMMAND,
    "Blinks the first of two LEDs. A reader with a single LED supports only `blink_led2`.",
)
.alias("Control_Led1")
.section("5.1.8")
.statuses(&[0x81])
.request(&[
    catalogue::Field::new("on_time", "u8", "A pulse's length, in ticks of 20 ms.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .unit("ticks")
        .range((0, 50)),
    catalogue::Field::new("cycles", "u8", "How many pulses to give, one each second.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .default("1"),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual asks for an on-time below 50. Here 50 is allowed too, since it fills the one-second cycle exactly.",
    ),
])
.example_requests(&["02 00 03 87 18 0A 96 03"])
.example_replies(&["02 00 02 00 80 82 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x03\x87\x18\x0A\x96\x03")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
]);

const SYSTEM_BLINK_LED2: catalogue::Entry = catalogue::Entry::new(
    <system::BlinkLed2Request as Request>::COMMAND,
    "Blinks the second LED, or the only one.",
)
.alias("Control_Led2")
.section("5.1.9")
.statuses(&[0x81])
.request(&[
    catalogue::Field::new("on_time", "u8", "A pulse's length, in ticks of 20 ms.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .unit("ticks")
        .range((0, 50)),
    catalogue::Field::new("cycles", "u8", "How many pulses to give, one each second.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .default("1"),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual asks for an on-time below 50. Here 50 is allowed too, since it fills the one-second cycle exactly.",
    ),
])
.example_requests(&["02 00 03 88 18 0A 99 03"])
.example_replies(&["02 00 02 00 80 82 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x03\x88\x18\x0A\x99\x03")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
]);

const SYSTEM_BEEP: catalogue::Entry = catalogue::Entry::new(
    <system::BeepRequest as Request>::COMMAND,
    "Sounds the buzzer.",
)
.alias("SetBuzzer")
.section("5.1.10")
.statuses(&[0x81])
.request(&[
    catalogue::Field::new("on_time", "u8", "A pulse's length, in ticks of 20 ms.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .unit("ticks")
        .range((0, 50)),
    catalogue::Field::new("cycles", "u8", "How many pulses to give, one each second.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .default("1"),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual asks for an on-time below 50. Here 50 is allowed too, since it fills the one-second cycle exactly.",
    ),
])
.example_requests(&["02 00 03 89 18 0A 98 03", "AA 00 03 89 32 01 B9 BB"])
.example_replies(&["02 00 02 00 80 82 03", "02 00 02 00 80 82 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\x02\x00\x03\x89\x18\x0A\x98\x03")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x03\x89\x32\x01\xB9\xBB")
        .reply(b"\x02\x00\x02\x00\x80\x82\x03"),
]);

const STATUSES: &[catalogue::Value] = &[
    catalogue::Value::new("ok", 0x00, "The command succeeded."),
    catalogue::Value::new("failure", 0x01, "The command failed, and the reader gave no reason."),
    catalogue::Value::new("setting_ok", 0x80, "The reader reports that a setting was made."),
    catalogue::Value::new("setting_failed", 0x81, "The reader could not make the setting."),
    catalogue::Value::new("timeout", 0x82, "The reader timed out before it had an answer."),
    catalogue::Value::new("no_card", 0x83, "No card is in the field."),
    catalogue::Value::new("bad_card_reply", 0x84, "The card's answer was not valid."),
    catalogue::Value::new(
        "bad_parameter",
        0x85,
        "The reader rejected the command's parameters or format.",
    ),
    catalogue::Value::new("internal_error", 0x87, "The reader had an internal error."),
    catalogue::Value::new("unknown_command", 0x8F, "The reader does not know this command."),
    catalogue::Value::new("init_value_failed", 0x8A, "The value could not be set up on the card."),
    catalogue::Value::new("anticollision_failed", 0x8B, "Anticollision did not give a valid UID."),
    catalogue::Value::new("authentication_failed", 0x8C, "The card did not accept the key."),
    catalogue::Value::new("command_not_supported", 0x90, "The tag does not support this command."),
    catalogue::Value::new(
        "command_not_recognised",
        0x91,
        "The tag could not make sense of the command's format.",
    ),
    catalogue::Value::new(
        "option_not_supported",
        0x92,
        "The tag does not support this setting of the option flag.",
    ),
    catalogue::Value::new("no_such_block", 0x93, "The tag has no such block."),
    catalogue::Value::new("locked", 0x94, "That part of the tag is locked."),
    catalogue::Value::new("lock_failed", 0x95, "The tag could not set the lock."),
    catalogue::Value::new("operation_failed", 0x96, "The tag could not carry out the command."),
];

const DETAILS: &[catalogue::Field] = &[];

impl catalogue::Described for Status {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(STATUSES);
}
