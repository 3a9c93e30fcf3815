// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The commands as data.

use crate::common::{
    Atqa, Block, BlockSecurity, InfoFlags, Key, KeyType, MemorySize, Pupi, ShortUid,
    SlotCount, TagUid, Uid,
};
use crate::wire::{Request, catalogue};
use super::{
    CollisionBit, Speed, Status, Timeout, Wake, config, felica, iso14443a, iso14443b,
    iso15693, mifare, mifare_plus, polling,
};
use super::felica::{FelicaSpeed, PollSlot};
use super::iso14443a::{ActivationStep, CascadeLevel, PpsRates, RatsParameter};
use super::iso14443b::{AttribAnswer, AttribFraming, AttribLink, CardProtocol, CardRates};
use super::iso15693::{
    AddressedMode, CardError, Filter, InventorySlot, Mode, TagSpeed, Target,
};
use super::mifare::{AccessStep, ValueStep};
use super::mifare_plus::{
    AesKey, InstallationId, ProximityKey, ReadProtection, Transport, VirtualCardAnswer,
    WriteProtection,
};

pub(super) static CATALOGUE: catalogue::Catalogue =
    catalogue::Catalogue::new(GROUPS, STATUSES, DETAILS);

const GROUPS: &[catalogue::Group] = &[
    catalogue::Group::new(
        "config",
        "Configuration",
        "Identifies and resets the reader, and controls its lights, buzzer, RF field and keyboard mode.",
        &[
            CONFIG_GET_DEVICE_ID,
            CONFIG_SET_DEVICE_ID,
            CONFIG_GET_LAST_RESPONSE,
            CONFIG_ECHO,
            CONFIG_GET_VERSION,
            CONFIG_BEEP,
            CONFIG_LED,
            CONFIG_BLINK,
            CONFIG_GET_KEYPAD_MODE,
            CONFIG_SET_KEYPAD_MODE,
            CONFIG_GET_KEYPAD_CARD_TYPE,
            CONFIG_SET_KEYPAD_CARD_TYPE,
            CONFIG_GET_KEYPAD_SCAN_TIME,
            CONFIG_SET_KEYPAD_SCAN_TIME,
            CONFIG_GET_KEYPAD_SAME_CARD_TIME,
            CONFIG_SET_KEYPAD_SAME_CARD_TIME,
            CONFIG_GET_KEYPAD_KEY_TIME,
            CONFIG_SET_KEYPAD_KEY_TIME,
            CONFIG_GET_KEYPAD_SEND_TYPE,
            CONFIG_SET_KEYPAD_SEND_TYPE,
            CONFIG_RESET_CHIP,
            CONFIG_RESET_DEVICE,
            CONFIG_FIELD_ON,
            CONFIG_FIELD_OFF,
            CONFIG_SET_TIMEOUT,
        ],
    ),
    catalogue::Group::new(
        "felica",
        "FeliCa",
        "Finds and talks to FeliCa cards. Send `configure` first.",
        &[FELICA_CONFIGURE, FELICA_SET_SPEED, FELICA_GET_SPEED, FELICA_POLL, FELICA_TRANSCEIVE],
    ),
    catalogue::Group::new(
        "iso14443a",
        "ISO 14443 A",
        "Finds, selects and talks to ISO 14443 A cards, MIFARE and NTAG among them. Send `configure` first.",
        &[
            ISO14443A_CONFIGURE,
            ISO14443A_SET_SPEED,
            ISO14443A_GET_SPEED,
            ISO14443A_REQUEST,
            ISO14443A_WAKE_UP,
            ISO14443A_ANTICOLLISION,
            ISO14443A_SELECT,
            ISO14443A_HALT,
            ISO14443A_RATS,
            ISO14443A_PPS,
            ISO14443A_ACTIVATE,
            ISO14443A_TRANSCEIVE,
            ISO14443A_TRANSCEIVE_WITHOUT_CRC,
        ],
    ),
    catalogue::Group::new(
        "iso14443b",
        "ISO 14443 B",
        "Finds, selects and talks to ISO 14443 B cards. Send `configure` first.",
        &[
            ISO14443B_CONFIGURE,
            ISO14443B_SET_SPEED,
            ISO14443B_GET_SPEED,
            ISO14443B_REQUEST,
            ISO14443B_WAKE_UP,
            ISO14443B_ATTRIB,
            ISO14443B_HALT,
            ISO14443B_GET_GUID,
            ISO14443B_TRANSCEIVE,
            ISO14443B_TRANSCEIVE_WITHOUT_CRC,
        ],
    ),
    catalogue::Group::new(
        "iso15693",
        "ISO 15693",
        "Finds, reads, writes and locks ISO 15693 tags. Send `configure` first.\n\nA command without a target goes to every tag in the field that is not quiet. For writes and locks, TI Tag-it chips need the `option` flag set, and NXP ICODE SLI chips need it clear.",
        &[
            ISO15693_CONFIGURE,
            ISO15693_SET_SPEED,
            ISO15693_GET_SPEED,
            ISO15693_INVENTORY,
            ISO15693_INVENTORY_16_SLOTS,
            ISO15693_STAY_QUIET,
            ISO15693_READ_BLOCK,
            ISO15693_WRITE_BLOCK,
            ISO15693_LOCK_BLOCK,
            ISO15693_READ_BLOCKS,
            ISO15693_WRITE_BLOCKS,
            ISO15693_SELECT,
            ISO15693_RESET_TO_READY,
            ISO15693_WRITE_AFI,
            ISO15693_LOCK_AFI,
            ISO15693_WRITE_DSFID,
            ISO15693_LOCK_DSFID,
            ISO15693_GET_SYSTEM_INFORMATION,
            ISO15693_GET_BLOCK_SECURITY,
            ISO15693_TRANSCEIVE,
            ISO15693_TRANSCEIVE_WITHOUT_CRC,
            ISO15693_NEXT_SLOT,
        ],
    ),
    catalogue::Group::new(
        "mifare",
        "MIFARE Classic",
        "Reads, writes and counts on MIFARE Classic cards, step by step or with several steps in one command. Send `iso14443a configure` first.",
        &[
            MIFARE_LOAD_KEY,
            MIFARE_LOAD_STORED_KEY,
            MIFARE_AUTHENTICATE,
            MIFARE_READ_BLOCK,
            MIFARE_WRITE_BLOCK,
            MIFARE_INCREMENT,
            MIFARE_DECREMENT,
            MIFARE_RESTORE,
            MIFARE_TRANSFER,
            MIFARE_OPEN,
            MIFARE_OPEN_AND_READ,
            MIFARE_OPEN_AND_WRITE,
            MIFARE_INCREMENT_AND_TRANSFER,
            MIFARE_DECREMENT_AND_TRANSFER,
            MIFARE_RESTORE_AND_TRANSFER,
        ],
    ),
    catalogue::Group::new(
        "mifare_plus",
        "MIFARE Plus",
        "Personalises, reads and writes MIFARE Plus cards. The reader does the AES cryptography.",
        &[
            MIFARE_PLUS_WRITE_PERSO,
            MIFARE_PLUS_COMMIT_PERSO,
            MIFARE_PLUS_FIRST_AUTHENTICATE,
            MIFARE_PLUS_FOLLOWING_AUTHENTICATE,
            MIFARE_PLUS_READ_BLOCKS,
            MIFARE_PLUS_WRITE_BLOCK,
            MIFARE_PLUS_PROXIMITY_CHECK,
            MIFARE_PLUS_VIRTUAL_CARD_SUPPORT,
            MIFARE_PLUS_VIRTUAL_CARD_SUPPORT_LAST,
            MIFARE_PLUS_SELECT_VIRTUAL_CARD,
            MIFARE_PLUS_DESELECT_VIRTUAL_CARD,
        ],
    ),
    catalogue::Group::new(
        "polling",
        "Polling",
        "Makes the reader repeat a command, or report cards, without being asked each time.",
        &[
            POLLING_AUTO_READ_UID,
            POLLING_START_CONTINUOUS,
            POLLING_STOP_CONTINUOUS,
            POLLING_SET_DELAY,
            POLLING_GET_DELAY,
        ],
    ),
];

const CONFIG_GET_DEVICE_ID: catalogue::Entry = catalogue::Entry::new(
    <config::GetDeviceIdRequest as Request>::COMMAND,
    "Reads the device ID, which is the reader's address on a shared line.",
)
.alias("Get_Device_ID")
.section("2.2")
.response(&[
    catalogue::Field::new("device_id", "u8", "The reader's address.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.example_requests(&["AA 00 04 01 00 00 00 05"])
.example_replies(&["AA 00 06 01 00 00 00 01 05 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x01\x00\x00\x00\x05")
        .reply(b"\xAA\x00\x06\x01\x00\x00\x00\x01\x05\x03"),
]);

const CONFIG_SET_DEVICE_ID: catalogue::Entry = catalogue::Entry::new(
    <config::SetDeviceIdRequest as Request>::COMMAND,
    "Changes the reader's address. Every reader also answers requests to address 0.",
)
.alias("Write_Device_ID")
.section("2.2")
.statuses(&[0x30])
.request(&[
    catalogue::Field::new("device_id", "u8", "The new address.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .range((0, 127)),
])
.example_requests(&["AA 00 05 02 00 00 01 12 14"])
.example_replies(&["AA 00 05 02 00 00 01 01 07", "AA 00 05 03 00 00 01 30 37"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x02\x00\x00\x01\x12\x14")
        .reply(b"\xAA\x00\x05\x02\x00\x00\x01\x01\x07"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x05\x03\x00\x00\x01\x30\x37"),
]);

const CONFIG_GET_LAST_RESPONSE: catalogue::Entry = catalogue::Entry::new(
    <config::GetLastResponseRequest as Request>::COMMAND,
    "Fetches the reply to the previous command, such as one that was sent silently.",
)
.alias("Get_Last_Response")
.section("2.2")
.response(&[
    catalogue::Field::new("category", "u8", "The previous command's category.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("opcode", "u8", "The previous command's opcode.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("status", "Status (1)", "How that command ended.")
        .kind(<Status as catalogue::Described>::KIND),
    catalogue::Field::new("data", "bytes (rest)", "The payload of its reply.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The previous reply's sequence number is not included. After two commands with one opcode, the answer may be about either, and so is no proof that the second one ran.",
    ),
])
.example_requests(&["AA 00 04 04 00 00 02 02"])
.example_replies(&[
    "AA 00 0A 04 00 00 02 01 0A 10 01 44 03 51",
    "AA 00 08 05 00 00 02 01 0D 10 E0 F3",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x04\x00\x00\x02\x02")
        .reply(b"\xAA\x00\x0A\x04\x00\x00\x02\x01\x0A\x10\x01\x44\x03\x51"),
    catalogue::Example::new(false).reply(b"\xAA\x00\x08\x05\x00\x00\x02\x01\x0D\x10\xE0\xF3"),
]);

const CONFIG_ECHO: catalogue::Entry = catalogue::Entry::new(
    <config::EchoRequest as Request>::COMMAND,
    "Tests the line: the reader sends the given bytes back.",
)
.alias("Test_Communication")
.section("2.2")
.request(&[
    catalogue::Field::new("data", "bytes (rest)", "Any bytes.").kind(&catalogue::Kind::Bytes(&[])),
])
.response(&[
    catalogue::Field::new("data", "bytes (rest)", "The same bytes.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.example_requests(&["AA 00 07 06 00 00 03 12 AA 34 8E"])
.example_replies(&["AA 00 08 06 00 00 03 01 12 AA 34 80", "AA 00 05 07 00 00 03 11 10"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x07\x06\x00\x00\x03\x12\xAA\x34\x8E")
        .reply(b"\xAA\x00\x08\x06\x00\x00\x03\x01\x12\xAA\x34\x80"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x05\x07\x00\x00\x03\x11\x10"),
]);

const CONFIG_GET_VERSION: catalogue::Entry = catalogue::Entry::new(
    <config::GetVersionRequest as Request>::COMMAND,
    "Reads the firmware version.",
)
.alias("Get_Firmware_Version")
.section("2.2")
.response(&[
    catalogue::Field::new("version", "bytes (4)", "The version, in an undocumented encoding.")
        .kind(&catalogue::Kind::Bytes(&[4])),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "Table 2.2 repeats the command's name where its payload belongs. The request is taken to be empty.",
    ),
])
.example_requests(&["AA 00 04 08 00 00 04 08"])
.example_replies(&["AA 00 09 08 00 00 04 01 30 31 30 37 02"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x08\x00\x00\x04\x08")
        .reply(b"\xAA\x00\x09\x08\x00\x00\x04\x01\x30\x31\x30\x37\x02"),
]);

const CONFIG_BEEP: catalogue::Entry = catalogue::Entry::new(
    <config::BeepRequest as Request>::COMMAND,
    "Sounds the buzzer.",
)
.alias("Buzzer_Active")
.section("2.2")
.request(&[
    catalogue::Field::new("time", "u8", "For how long, in an undocumented unit.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The request is taken to be one byte, whose unit or numbering the manual does not give. Table 2.3 lists no reply; it is taken to be empty.",
    ),
])
.example_requests(&["AA 00 05 09 00 00 05 0A 03"])
.example_replies(&["AA 00 05 09 00 00 05 01 08"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x09\x00\x00\x05\x0A\x03")
        .reply(b"\xAA\x00\x05\x09\x00\x00\x05\x01\x08"),
]);

const CONFIG_LED: catalogue::Entry = catalogue::Entry::new(
    <config::LedRequest as Request>::COMMAND,
    "Activates an LED.",
)
.alias("LED_Active")
.section("2.2")
.request(&[
    catalogue::Field::new("led", "u8", "The number of the LED.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The request is taken to be one byte, whose unit or numbering the manual does not give. Table 2.3 lists no reply; it is taken to be empty.",
    ),
])
.example_requests(&["AA 00 05 0A 00 00 06 02 0B"])
.example_replies(&["AA 00 05 0A 00 00 06 01 08"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x0A\x00\x00\x06\x02\x0B")
        .reply(b"\xAA\x00\x05\x0A\x00\x00\x06\x01\x08"),
]);

const CONFIG_BLINK: catalogue::Entry = catalogue::Entry::new(
    <config::BlinkRequest as Request>::COMMAND,
    "Blinks the activity LED.",
)
.alias("Active_LED_Blink")
.section("2.2")
.request(&[
    catalogue::Field::new("time", "u8", "For how long, in an undocumented unit.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The request is taken to be one byte, whose unit or numbering the manual does not give. Table 2.3 lists no reply; it is taken to be empty.",
    ),
])
.example_requests(&["AA 00 05 0B 00 00 07 14 1D"])
.example_replies(&["AA 00 05 0B 00 00 07 01 08"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x0B\x00\x00\x07\x14\x1D")
        .reply(b"\xAA\x00\x05\x0B\x00\x00\x07\x01\x08"),
]);

const CONFIG_GET_KEYPAD_MODE: catalogue::Entry = catalogue::Entry::new(
    <config::GetKeypadModeRequest as Request>::COMMAND,
    "Reads the mode in which the reader acts as a USB keyboard that types what it reads.",
)
.alias("Get Keypad_Mode")
.section("2.2")
.response(&[
    catalogue::Field::new("mode", "u8", "The mode, as an undocumented code.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual names each keypad setting, but gives neither its size nor its values. Each is taken to be one byte; the send type has three.",
    ),
])
.example_requests(&["AA 00 04 0C 00 00 10 18"])
.example_replies(&["AA 00 06 0C 00 00 10 01 02 19"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x0C\x00\x00\x10\x18")
        .reply(b"\xAA\x00\x06\x0C\x00\x00\x10\x01\x02\x19"),
]);

const CONFIG_SET_KEYPAD_MODE: catalogue::Entry = catalogue::Entry::new(
    <config::SetKeypadModeRequest as Request>::COMMAND,
    "Sets the mode in which the reader acts as a USB keyboard that types what it reads.",
)
.alias("Set Keypad_Mode")
.section("2.2")
.statuses(&[0x30])
.request(&[
    catalogue::Field::new("mode", "u8", "The mode, as an undocumented code.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual names each keypad setting, but gives neither its size nor its values. Each is taken to be one byte; the send type has three.",
    ),
])
.example_requests(&["AA 00 05 0D 00 00 11 02 1B"])
.example_replies(&["AA 00 05 0D 00 00 11 01 18"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x0D\x00\x00\x11\x02\x1B")
        .reply(b"\xAA\x00\x05\x0D\x00\x00\x11\x01\x18"),
]);

const CONFIG_GET_KEYPAD_CARD_TYPE: catalogue::Entry = catalogue::Entry::new(
    <config::GetKeypadCardTypeRequest as Request>::COMMAND,
    "Reads which type of card the reader looks for as a keyboard.",
)
.alias("Get Keypad_Type")
.section("2.2")
.response(&[
    catalogue::Field::new("card_type", "u8", "The type, as an undocumented code.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual names each keypad setting, but gives neither its size nor its values. Each is taken to be one byte; the send type has three.",
    ),
])
.example_requests(&["AA 00 04 0E 00 00 12 18"])
.example_replies(&["AA 00 06 0E 00 00 12 01 03 18"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x0E\x00\x00\x12\x18")
        .reply(b"\xAA\x00\x06\x0E\x00\x00\x12\x01\x03\x18"),
]);

const CONFIG_SET_KEYPAD_CARD_TYPE: catalogue::Entry = catalogue::Entry::new(
    <config::SetKeypadCardTypeRequest as Request>::COMMAND,
    "Sets which type of card the reader looks for as a keyboard.",
)
.alias("Set Keypad_Type")
.section("2.2")
.statuses(&[0x30])
.request(&[
    catalogue::Field::new("card_type", "u8", "The type, as an undocumented code.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual names each keypad setting, but gives neither its size nor its values. Each is taken to be one byte; the send type has three.",
    ),
])
.example_requests(&["AA 00 05 0F 00 00 13 03 1A"])
.example_replies(&["AA 00 05 0F 00 00 13 01 18"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x0F\x00\x00\x13\x03\x1A")
        .reply(b"\xAA\x00\x05\x0F\x00\x00\x13\x01\x18"),
]);

const CONFIG_GET_KEYPAD_SCAN_TIME: catalogue::Entry = catalogue::Entry::new(
    <config::GetKeypadScanTimeRequest as Request>::COMMAND,
    "Reads the time that the reader takes for each scan as a keyboard.",
)
.alias("Get Keypad_ScanTime")
.section("2.2")
.response(&[
    catalogue::Field::new("time", "u8", "The time, in an undocumented unit.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual names each keypad setting, but gives neither its size nor its values. Each is taken to be one byte; the send type has three.",
    ),
])
.example_requests(&["AA 00 04 10 00 00 14 00"])
.example_replies(&["AA 00 06 10 00 00 14 01 32 31"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x10\x00\x00\x14\x00")
        .reply(b"\xAA\x00\x06\x10\x00\x00\x14\x01\x32\x31"),
]);

const CONFIG_SET_KEYPAD_SCAN_TIME: catalogue::Entry = catalogue::Entry::new(
    <config::SetKeypadScanTimeRequest as Request>::COMMAND,
    "Sets the time that the reader takes for each scan as a keyboard.",
)
.alias("Set Keypad_ScanTime")
.section("2.2")
.statuses(&[0x30])
.request(&[
    catalogue::Field::new("time", "u8", "The time, in an undocumented unit.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual names each keypad setting, but gives neither its size nor its values. Each is taken to be one byte; the send type has three.",
    ),
])
.example_requests(&["AA 00 05 11 00 00 15 32 33"])
.example_replies(&["AA 00 05 11 00 00 15 01 00"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x11\x00\x00\x15\x32\x33")
        .reply(b"\xAA\x00\x05\x11\x00\x00\x15\x01\x00"),
]);

const CONFIG_GET_KEYPAD_SAME_CARD_TIME: catalogue::Entry = catalogue::Entry::new(
    <config::GetKeypadSameCardTimeRequest as Request>::COMMAND,
    "Reads how long the reader waits before it types the same card again.",
)
.alias("Get Keypad_SameCardTime")
.section("2.2")
.response(&[
    catalogue::Field::new("time", "u8", "The time, in an undocumented unit.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual names each keypad setting, but gives neither its size nor its values. Each is taken to be one byte; the send type has three.",
    ),
])
.example_requests(&["AA 00 04 12 00 00 16 00"])
.example_replies(&["AA 00 06 12 00 00 16 01 64 67"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x12\x00\x00\x16\x00")
        .reply(b"\xAA\x00\x06\x12\x00\x00\x16\x01\x64\x67"),
]);

const CONFIG_SET_KEYPAD_SAME_CARD_TIME: catalogue::Entry = catalogue::Entry::new(
    <config::SetKeypadSameCardTimeRequest as Request>::COMMAND,
    "Sets how long the reader waits before it types the same card again.",
)
.alias("Set Keypad_SameCardTime")
.section("2.2")
.statuses(&[0x30])
.request(&[
    catalogue::Field::new("time", "u8", "The time, in an undocumented unit.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual names each keypad setting, but gives neither its size nor its values. Each is taken to be one byte; the send type has three.",
    ),
])
.example_requests(&["AA 00 05 13 00 00 17 64 65"])
.example_replies(&["AA 00 05 13 00 00 17 01 00"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x13\x00\x00\x17\x64\x65")
        .reply(b"\xAA\x00\x05\x13\x00\x00\x17\x01\x00"),
]);

const CONFIG_GET_KEYPAD_KEY_TIME: catalogue::Entry = catalogue::Entry::new(
    <config::GetKeypadKeyTimeRequest as Request>::COMMAND,
    "Reads the time that the reader takes for each keystroke.",
)
.alias("Get Keypad_KeySendTime")
.section("2.2")
.response(&[
    catalogue::Field::new("time", "u8", "The time, in an undocumented unit.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual names each keypad setting, but gives neither its size nor its values. Each is taken to be one byte; the send type has three.",
    ),
])
.example_requests(&["AA 00 04 14 00 00 18 08"])
.example_replies(&["AA 00 06 14 00 00 18 01 08 03"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x14\x00\x00\x18\x08")
        .reply(b"\xAA\x00\x06\x14\x00\x00\x18\x01\x08\x03"),
]);

const CONFIG_SET_KEYPAD_KEY_TIME: catalogue::Entry = catalogue::Entry::new(
    <config::SetKeypadKeyTimeRequest as Request>::COMMAND,
    "Sets the time that the reader takes for each keystroke.",
)
.alias("Set Keypad_KeySendTime")
.section("2.2")
.statuses(&[0x30])
.request(&[
    catalogue::Field::new("time", "u8", "The time, in an undocumented unit.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual names each keypad setting, but gives neither its size nor its values. Each is taken to be one byte; the send type has three.",
    ),
])
.example_requests(&["AA 00 05 15 00 00 19 08 01"])
.example_replies(&["AA 00 05 15 00 00 19 01 08"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x15\x00\x00\x19\x08\x01")
        .reply(b"\xAA\x00\x05\x15\x00\x00\x19\x01\x08"),
]);

const CONFIG_GET_KEYPAD_SEND_TYPE: catalogue::Entry = catalogue::Entry::new(
    <config::GetKeypadSendTypeRequest as Request>::COMMAND,
    "Reads how the reader types a card's UID. The codes are undocumented.",
)
.alias("Get Keypad_SendType")
.section("2.2")
.response(&[
    catalogue::Field::new("format", "u8", "The code for the format in which a UID is typed.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("reverse", "u8", "The code for whether it is typed in reverse.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("add", "u8", "The code for what is added to it.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual names each keypad setting, but gives neither its size nor its values. Each is taken to be one byte; the send type has three.",
    ),
])
.example_requests(&["AA 00 04 16 00 00 1A 08"])
.example_replies(&["AA 00 08 16 00 00 1A 01 02 01 03 05"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x16\x00\x00\x1A\x08")
        .reply(b"\xAA\x00\x08\x16\x00\x00\x1A\x01\x02\x01\x03\x05"),
]);

const CONFIG_SET_KEYPAD_SEND_TYPE: catalogue::Entry = catalogue::Entry::new(
    <config::SetKeypadSendTypeRequest as Request>::COMMAND,
    "Sets how the reader types a card's UID. The codes are undocumented.",
)
.alias("Set Keypad_SendType")
.section("2.2")
.statuses(&[0x30])
.request(&[
    catalogue::Field::new("format", "u8", "The code for the format in which a UID is typed.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("reverse", "u8", "The code for whether it is typed in reverse.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("add", "u8", "The code for what is added to it.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual names each keypad setting, but gives neither its size nor its values. Each is taken to be one byte; the send type has three.",
    ),
])
.example_requests(&["AA 00 07 17 00 00 1B 02 01 03 0B"])
.example_replies(&["AA 00 05 17 00 00 1B 01 08"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x07\x17\x00\x00\x1B\x02\x01\x03\x0B")
        .reply(b"\xAA\x00\x05\x17\x00\x00\x1B\x01\x08"),
]);

const CONFIG_RESET_CHIP: catalogue::Entry = catalogue::Entry::new(
    <config::ResetChipRequest as Request>::COMMAND,
    "Resets the reader's radio chip. Configure it for a card technology again afterwards.",
)
.alias("Reset_ASIC")
.section("2.2")
.example_requests(&["AA 00 04 18 00 00 20 3C"])
.example_replies(&["AA 00 05 18 00 00 20 01 3C"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x18\x00\x00\x20\x3C")
        .reply(b"\xAA\x00\x05\x18\x00\x00\x20\x01\x3C"),
]);

const CONFIG_RESET_DEVICE: catalogue::Entry = catalogue::Entry::new(
    <config::ResetDeviceRequest as Request>::COMMAND,
    "Restarts the reader, and may erase all of its settings.",
)
.alias("Reset_Device")
.section("2.2")
.request(&[
    catalogue::Field::new("option", "u8", "The kind of reset. `0xFF` may erase all settings.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual lists two options, a plain restart and one that also erases every setting, and prints `FF` for both. So the option is a bare number with no default, and the command needs consent. Note down the settings before you try it.",
    ),
])
.example_requests(&["AA 00 05 19 00 00 21 FF C2"])
.example_replies(&["AA 00 05 19 00 00 21 01 3C"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x19\x00\x00\x21\xFF\xC2")
        .reply(b"\xAA\x00\x05\x19\x00\x00\x21\x01\x3C"),
]);

const CONFIG_FIELD_ON: catalogue::Entry = catalogue::Entry::new(
    <config::FieldOnRequest as Request>::COMMAND,
    "Switches the RF field on, which powers the cards in it.",
)
.alias("Turn_RF_Field_On")
.section("2.2")
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "Table 2.3 calls this opcode `Turn_RF_Field_Off`. Tables 2.1 and 2.2 agree that it switches the field on.",
    ),
])
.example_requests(&["AA 00 04 1A 00 00 30 2E"])
.example_replies(&["AA 00 05 1A 00 00 30 01 2E"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x1A\x00\x00\x30\x2E")
        .reply(b"\xAA\x00\x05\x1A\x00\x00\x30\x01\x2E"),
]);

const CONFIG_FIELD_OFF: catalogue::Entry = catalogue::Entry::new(
    <config::FieldOffRequest as Request>::COMMAND,
    "Switches the RF field off. Cards lose power, and with it any selected, halted or quiet state.",
)
.alias("Turn_RF_Field_Off")
.section("2.2")
.example_requests(&["AA 00 04 1B 00 00 31 2E"])
.example_replies(&["AA 00 05 1B 00 00 31 01 2E"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x1B\x00\x00\x31\x2E")
        .reply(b"\xAA\x00\x05\x1B\x00\x00\x31\x01\x2E"),
]);

const CONFIG_SET_TIMEOUT: catalogue::Entry = catalogue::Entry::new(
    <config::SetTimeoutRequest as Request>::COMMAND,
    "Sets how long the reader waits for a card. Send it after a technology's `configure`, which restores the default.",
)
.alias("Set_Timeout_for_Card_Response")
.section("2.2")
.request(&[
    catalogue::Field::new("timeout", "Timeout (1)", "How long to wait.")
        .kind(<Timeout as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "Table 2.1 and several footnotes put this command in category `01`, which table 1.1.3 does not know. It is sent in category `00`, as tables 2.2 and 2.3 have it.",
    ),
])
.example_requests(&["AA 00 05 1C 00 00 42 07 5C"])
.example_replies(&["AA 00 05 1C 00 00 42 01 5A"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x1C\x00\x00\x42\x07\x5C")
        .reply(b"\xAA\x00\x05\x1C\x00\x00\x42\x01\x5A"),
]);

const FELICA_CONFIGURE: catalogue::Entry = catalogue::Entry::new(
    <felica::ConfigureRequest as Request>::COMMAND,
    "Sets the reader up for FeliCa cards.",
)
.alias("C_Config_Reader_Felica")
.section("7.2")
.statuses(&[0xF4])
.example_requests(&["AA 00 04 01 00 0C 00 09"])
.example_replies(&["AA 00 05 01 00 0C 00 01 09"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x01\x00\x0C\x00\x09")
        .reply(b"\xAA\x00\x05\x01\x00\x0C\x00\x01\x09"),
]);

const FELICA_SET_SPEED: catalogue::Entry = catalogue::Entry::new(
    <felica::SetSpeedRequest as Request>::COMMAND,
    "Sets the reader's bit rates.",
)
.alias("C_Config_Speed_Reader")
.section("7.2")
.statuses(&[0xF4])
.request(&[
    catalogue::Field::new("speed", "FelicaSpeed (1)", "The new rates.")
        .kind(<FelicaSpeed as catalogue::Described>::KIND)
        .default("{\"from_card\":\"kbps_212\",\"to_card\":\"kbps_212\"}"),
])
.example_requests(&["AA 00 05 02 00 0C 01 00 0A", "AA 00 05 03 00 0C 01 10 1B"])
.example_replies(&["AA 00 05 02 00 0C 01 01 0B", "AA 00 05 03 00 0C 01 22 29"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x02\x00\x0C\x01\x00\x0A")
        .reply(b"\xAA\x00\x05\x02\x00\x0C\x01\x01\x0B"),
    catalogue::Example::new(true)
        .request(b"\xAA\x00\x05\x03\x00\x0C\x01\x10\x1B")
        .reply(b"\xAA\x00\x05\x03\x00\x0C\x01\x22\x29"),
]);

const FELICA_GET_SPEED: catalogue::Entry = catalogue::Entry::new(
    <felica::GetSpeedRequest as Request>::COMMAND,
    "Reads the reader's bit rates.",
)
.alias("C_Get_Speed_Reader")
.section("7.2")
.statuses(&[0xF4])
.response(&[
    catalogue::Field::new("speed", "FelicaSpeed (1)", "The rates in use.")
        .kind(<FelicaSpeed as catalogue::Described>::KIND)
        .default("{\"from_card\":\"kbps_212\",\"to_card\":\"kbps_212\"}"),
])
.example_requests(&["AA 00 04 04 00 0C 02 0E"])
.example_replies(&["AA 00 06 04 00 0C 02 01 00 0D"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x04\x00\x0C\x02\x0E")
        .reply(b"\xAA\x00\x06\x04\x00\x0C\x02\x01\x00\x0D"),
]);

const FELICA_POLL: catalogue::Entry = catalogue::Entry::new(
    <felica::PollRequest as Request>::COMMAND,
    "Finds the cards that hold a system.",
)
.alias("C_Polling")
.section("7.2")
.statuses(&[0xE0, 0xE1, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new(
        "system_code",
        "u16be",
        "The system to look for. `FF` in either byte matches anything.",
    )
    .kind(&catalogue::Kind::Integer(0, 65535))
    .default("65535"),
    catalogue::Field::new(
        "request_code",
        "u8",
        "What else to ask for: 0 for nothing, 1 for the card's system code.",
    )
    .kind(&catalogue::Kind::Integer(0, 255))
    .default("0"),
    catalogue::Field::new("slots", "SlotCount (1)", "How many time slots to offer.")
        .kind(<SlotCount as catalogue::Described>::KIND)
        .default("\"one\""),
])
.response(&[
    catalogue::Field::new("slots", "list of PollSlot (rest)", "The slots that were not silent.")
        .kind(&catalogue::Kind::List(<PollSlot as catalogue::Described>::KIND)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The system code travels high byte first, and the byte that the manual calls reserved is taken to be the request code, both as on the air. The slot count keeps the manual's codes, 0 to 4, although on the air it is the number of slots less one, and the chip maker's library takes 0, 1, 3, 7 and 15. The two agree for one slot and for two; for those other codes, give a number.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "Each record's length byte says where the next one starts. The manual's UID of 16 bytes is taken to be the IDm and the PMm; 18 bytes add the system code, and any other size stays bytes.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "In the chip maker's library a record starts with FeliCa's own length byte and the response code `01`, and may have one more byte at its end. That form is accepted too: 18 bytes that start with `12 01` are taken for it, and not for an IDm with a system code. A slot that failed can have a card's size there, so only one whose status is `ok` is a card.",
    ),
])
.example_requests(&["AA 00 08 05 00 0C 10 FF FF 00 00 11", "AA 00 08 06 00 0C 10 12 FC 01 02 FF"])
.example_replies(&[
    "AA 00 18 05 00 0C 10 01 00 01 10 01 2E 3D 4C 5B 6A 79 88 03 32 4B 02 4F 49 93 FF 9D",
    "AA 00 20 06 00 0C 10 01 02 01 12 01 2E 3D 4C 5B 6A 79 88 03 32 4B 02 4F 49 93 FF 12 FC 03 E4 03 14 01 7F C6",
    "AA 00 05 07 00 0C 10 E0 FE",
    "AA 00 1A 05 00 0C 10 01 00 01 12 12 01 01 2E 3D 4C 5B 6A 79 88 03 32 4B 02 4F 49 93 FF 8E",
    "AA 00 1D 05 00 0C 10 01 00 01 15 14 01 01 2E 3D 4C 5B 6A 79 88 03 32 4B 02 4F 49 93 FF 12 FC 00 66",
    "AA 00 18 05 00 0C 10 01 00 E4 10 01 2E 3D 4C 5B 6A 79 88 03 32 4B 02 4F 49 93 FF 78",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x08\x05\x00\x0C\x10\xFF\xFF\x00\x00\x11")
        .reply(b"\xAA\x00\x18\x05\x00\x0C\x10\x01\x00\x01\x10\x01\x2E\x3D\x4C\x5B\x6A\x79\x88\x03\x32\x4B\x02\x4F\x49\x93\xFF\x9D"),
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x08\x06\x00\x0C\x10\x12\xFC\x01\x02\xFF")
        .reply(b"\xAA\x00\x20\x06\x00\x0C\x10\x01\x02\x01\x12\x01\x2E\x3D\x4C\x5B\x6A\x79\x88\x03\x32\x4B\x02\x4F\x49\x93\xFF\x12\xFC\x03\xE4\x03\x14\x01\x7F\xC6"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x05\x07\x00\x0C\x10\xE0\xFE"),
    catalogue::Example::new(false)
        .reply(b"\xAA\x00\x1A\x05\x00\x0C\x10\x01\x00\x01\x12\x12\x01\x01\x2E\x3D\x4C\x5B\x6A\x79\x88\x03\x32\x4B\x02\x4F\x49\x93\xFF\x8E"),
    catalogue::Example::new(false)
        .reply(b"\xAA\x00\x1D\x05\x00\x0C\x10\x01\x00\x01\x15\x14\x01\x01\x2E\x3D\x4C\x5B\x6A\x79\x88\x03\x32\x4B\x02\x4F\x49\x93\xFF\x12\xFC\x00\x66"),
    catalogue::Example::new(false)
        .reply(b"\xAA\x00\x18\x05\x00\x0C\x10\x01\x00\xE4\x10\x01\x2E\x3D\x4C\x5B\x6A\x79\x88\x03\x32\x4B\x02\x4F\x49\x93\xFF\x78"),
]);

const FELICA_TRANSCEIVE: catalogue::Entry = catalogue::Entry::new(
    <felica::TransceiveRequest as Request>::COMMAND,
    "Sends bytes to the card with a CRC added, and returns its answer.",
)
.alias("C_Transparent_With_CRC")
.section("7.2")
.statuses(&[0xE0, 0xE1, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("timeout", "Timeout (1)", "How long to wait for the answer.")
        .kind(<Timeout as catalogue::Described>::KIND)
        .default("\"unchanged\""),
    catalogue::Field::new("data", "bytes (rest)", "The bytes to send to the card.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.response(&[
    catalogue::Field::new("data", "bytes (rest)", "The card's answer.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual does not say whether the reader adds the length byte that starts a FeliCa frame. The bytes are passed on as given, and the example includes it: in the chip maker's library, the caller supplies it.",
    ),
])
.example_requests(&["AA 00 0F 08 00 0C C0 05 0A 04 01 2E 3D 4C 5B 6A 79 88 5E"])
.example_replies(&["AA 00 10 08 00 0C C0 01 0B 05 01 2E 3D 4C 5B 6A 79 88 00 45"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0F\x08\x00\x0C\xC0\x05\x0A\x04\x01\x2E\x3D\x4C\x5B\x6A\x79\x88\x5E")
        .reply(b"\xAA\x00\x10\x08\x00\x0C\xC0\x01\x0B\x05\x01\x2E\x3D\x4C\x5B\x6A\x79\x88\x00\x45"),
]);

const ISO14443A_CONFIGURE: catalogue::Entry = catalogue::Entry::new(
    <iso14443a::ConfigureRequest as Request>::COMMAND,
    "Sets the reader up for ISO 14443 A cards, and restores the default timeout.",
)
.alias("A_Config_Reader_43A")
.section("4.2")
.statuses(&[0xF4])
.example_requests(&["AA 00 04 01 00 0A 00 0F"])
.example_replies(&["AA 00 05 01 00 0A 00 01 0F"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x01\x00\x0A\x00\x0F")
        .reply(b"\xAA\x00\x05\x01\x00\x0A\x00\x01\x0F"),
]);

const ISO14443A_SET_SPEED: catalogue::Entry = catalogue::Entry::new(
    <iso14443a::SetSpeedRequest as Request>::COMMAND,
    "Sets the reader's bit rates. Agree on them with the card first, through `pps`.",
)
.alias("A_Config_Speed_Reader")
.section("4.2")
.statuses(&[0xF4])
.request(&[
    catalogue::Field::new("speed", "Speed (1)", "The new rates.")
        .kind(<Speed as catalogue::Described>::KIND),
])
.example_requests(&["AA 00 05 02 00 0A 01 12 1E"])
.example_replies(&["AA 00 05 02 00 0A 01 01 0D"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x02\x00\x0A\x01\x12\x1E")
        .reply(b"\xAA\x00\x05\x02\x00\x0A\x01\x01\x0D"),
]);

const ISO14443A_GET_SPEED: catalogue::Entry = catalogue::Entry::new(
    <iso14443a::GetSpeedRequest as Request>::COMMAND,
    "Reads the reader's bit rates.",
)
.alias("A_Get_Speed_Reader")
.section("4.2")
.statuses(&[0xF4])
.response(&[
    catalogue::Field::new("speed", "Speed (1)", "The rates in use.")
        .kind(<Speed as catalogue::Described>::KIND),
])
.example_requests(&["AA 00 04 03 00 0A 02 0F"])
.example_replies(&["AA 00 06 03 00 0A 02 01 31 3D"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x03\x00\x0A\x02\x0F")
        .reply(b"\xAA\x00\x06\x03\x00\x0A\x02\x01\x31\x3D"),
]);

const ISO14443A_REQUEST: catalogue::Entry = catalogue::Entry::new(
    <iso14443a::RequestRequest as Request>::COMMAND,
    "Asks idle cards to answer (REQA). Halted cards stay silent. A card that has just answered, or is active, misses one such request.",
)
.alias("A_Request")
.section("4.2")
.statuses(&[0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.response(&[
    catalogue::Field::new("atqa", "Atqa (2)", "The card's answer.")
        .kind(<Atqa as catalogue::Described>::KIND),
])
.example_requests(&["AA 00 04 04 00 0A 10 1A"])
.example_replies(&["AA 00 07 04 00 0A 10 01 44 03 5F", "AA 00 05 05 00 0A 10 E0 FA"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x04\x00\x0A\x10\x1A")
        .reply(b"\xAA\x00\x07\x04\x00\x0A\x10\x01\x44\x03\x5F"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x05\x05\x00\x0A\x10\xE0\xFA"),
]);

const ISO14443A_WAKE_UP: catalogue::Entry = catalogue::Entry::new(
    <iso14443a::WakeUpRequest as Request>::COMMAND,
    "Asks idle and halted cards to answer (WUPA). A card that has just answered, or is active, misses one such request.",
)
.alias("A_WakeUp")
.section("4.2")
.statuses(&[0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.response(&[
    catalogue::Field::new("atqa", "Atqa (2)", "The card's answer.")
        .kind(<Atqa as catalogue::Described>::KIND),
])
.example_requests(&["AA 00 04 06 00 0A 11 19"])
.example_replies(&["AA 00 07 06 00 0A 11 01 04 00 1F"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x06\x00\x0A\x11\x19")
        .reply(b"\xAA\x00\x07\x06\x00\x0A\x11\x01\x04\x00\x1F"),
]);

const ISO14443A_ANTICOLLISION: catalogue::Entry = catalogue::Entry::new(
    <iso14443a::AnticollisionRequest as Request>::COMMAND,
    "Singles out one of the cards that answered, and reads one level of its UID.",
)
.alias("A_Anticoll")
.section("4.2")
.statuses(&[0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("level", "CascadeLevel (1)", "The level to read.")
        .kind(<CascadeLevel as catalogue::Described>::KIND)
        .default("\"one\""),
    catalogue::Field::new(
        "collision_bit",
        "CollisionBit (1)",
        "Which card to take if several answer.",
    )
    .kind(<CollisionBit as catalogue::Described>::KIND)
    .default("\"zero\""),
])
.response(&[
    catalogue::Field::new(
        "uid",
        "ShortUid (4)",
        "That level's bytes. They start with `88` if another level follows.",
    )
    .kind(<ShortUid as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual's `(1 byte)` could cover both parameters or the second alone. They are sent as a byte each, the level first.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual gives level 1 two codes, `00` and `01`. Both are kept, and taken to mean the same.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The chip maker's library agrees with these layouts. There, RATS returns the whole ATS, and PPS returns one byte.",
    ),
])
.example_requests(&["AA 00 06 07 00 0A 12 02 01 1A"])
.example_replies(&["AA 00 09 07 00 0A 12 01 33 44 55 66 53"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x06\x07\x00\x0A\x12\x02\x01\x1A")
        .reply(b"\xAA\x00\x09\x07\x00\x0A\x12\x01\x33\x44\x55\x66\x53"),
]);

const ISO14443A_SELECT: catalogue::Entry = catalogue::Entry::new(
    <iso14443a::SelectRequest as Request>::COMMAND,
    "Selects a card at one level of its UID. After the last level, the card is active.",
)
.alias("A_Select")
.section("4.2")
.statuses(&[0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("level", "CascadeLevel (1)", "The level to select.")
        .kind(<CascadeLevel as catalogue::Described>::KIND)
        .default("\"one\""),
    catalogue::Field::new(
        "uid",
        "ShortUid (4)",
        "That level's bytes, as `anticollision` returned them.",
    )
    .kind(<ShortUid as catalogue::Described>::KIND),
])
.response(&[
    catalogue::Field::new(
        "sak",
        "u8",
        "The card's acknowledgement. Bit 2 is set if another level follows.",
    )
    .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual gives level 1 two codes, `00` and `01`. Both are kept, and taken to mean the same.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The chip maker's library agrees with these layouts. There, RATS returns the whole ATS, and PPS returns one byte.",
    ),
])
.example_requests(&["AA 00 09 08 00 0A 13 01 A6 A1 16 CB C3"])
.example_replies(&["AA 00 06 08 00 0A 13 01 08 1E"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x09\x08\x00\x0A\x13\x01\xA6\xA1\x16\xCB\xC3")
        .reply(b"\xAA\x00\x06\x08\x00\x0A\x13\x01\x08\x1E"),
]);

const ISO14443A_HALT: catalogue::Entry = catalogue::Entry::new(
    <iso14443a::HaltRequest as Request>::COMMAND,
    "Halts the active card, which then answers only a wake-up.",
)
.alias("A_Halt")
.section("4.2")
.statuses(&[0xA0, 0xF4])
.example_requests(&["AA 00 04 09 00 0A 14 13"])
.example_replies(&["AA 00 05 09 00 0A 14 01 13", "AA 00 05 0A 00 0A 14 A0 B1"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x09\x00\x0A\x14\x13")
        .reply(b"\xAA\x00\x05\x09\x00\x0A\x14\x01\x13"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x05\x0A\x00\x0A\x14\xA0\xB1"),
]);

const ISO14443A_RATS: catalogue::Entry = catalogue::Entry::new(
    <iso14443a::RatsRequest as Request>::COMMAND,
    "Starts ISO 14443-4 on the active card, and returns its answer to select.\n\nIt requires `parameter.cid <= 14`. A card's number is at most 14.",
)
.alias("A_RATS")
.section("4.2")
.statuses(&[0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new(
        "parameter",
        "RatsParameter (1)",
        "The frame size and the card's number.",
    )
    .kind(<RatsParameter as catalogue::Described>::KIND)
    .default("{\"cid\":0,\"frame_size\":\"bytes_256\"}"),
])
.response(&[
    catalogue::Field::new("ats", "bytes (rest)", "The card's answer to select (ATS).")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual names two parameters without a size. They share one byte as on the air, FSDI in the high nibble and CID in the low. The manual gives no layout for the reply, so it stays bytes.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The chip maker's library agrees with these layouts. There, RATS returns the whole ATS, and PPS returns one byte.",
    ),
])
.example_requests(&["AA 00 05 0B 00 0A 15 51 40"])
.example_replies(&["AA 00 0B 0B 00 0A 15 01 06 75 77 81 02 80 19"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x0B\x00\x0A\x15\x51\x40")
        .reply(b"\xAA\x00\x0B\x0B\x00\x0A\x15\x01\x06\x75\x77\x81\x02\x80\x19"),
]);

const ISO14443A_PPS: catalogue::Entry = catalogue::Entry::new(
    <iso14443a::PpsRequest as Request>::COMMAND,
    "Asks the card to change its bit rates, straight after `rats`. Follow it with `set_speed`.",
)
.alias("A_PPS")
.section("4.2")
.statuses(&[0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("cid", "u8", "The card's number, as given to `rats`.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .range((0, 14))
        .default("0"),
    catalogue::Field::new("pps0", "u8", "The PPS0 byte. `0x11` says that the rates follow.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .default("17"),
    catalogue::Field::new("rates", "PpsRates (1)", "The new rates.")
        .kind(<PpsRates as catalogue::Described>::KIND),
])
.response(&[
    catalogue::Field::new("data", "bytes (rest)", "The card's answer.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The request is taken to be three bytes, the last two as ISO 14443-4 defines them. The manual gives no layout for the reply, so it stays bytes.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The chip maker's library agrees with these layouts. There, RATS returns the whole ATS, and PPS returns one byte.",
    ),
])
.example_requests(&["AA 00 07 0C 00 0A 16 03 11 09 0C"])
.example_replies(&["AA 00 06 0C 00 0A 16 01 D3 C4"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x07\x0C\x00\x0A\x16\x03\x11\x09\x0C")
        .reply(b"\xAA\x00\x06\x0C\x00\x0A\x16\x01\xD3\xC4"),
]);

const ISO14443A_ACTIVATE: catalogue::Entry = catalogue::Entry::new(
    <iso14443a::ActivateRequest as Request>::COMMAND,
    "Finds one card and selects it through all levels of its UID.",
)
.alias("A_Req_Anti_Sel")
.section("4.2")
.statuses(&[0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("wake", "Wake (1)", "Which cards may answer.")
        .kind(<Wake as catalogue::Described>::KIND)
        .default("\"all\""),
    catalogue::Field::new(
        "collision_bit",
        "CollisionBit (1)",
        "Which card to take if several answer.",
    )
    .kind(<CollisionBit as catalogue::Described>::KIND)
    .default("\"zero\""),
])
.response(&[
    catalogue::Field::new("level", "CascadeLevel (1)", "The last level of the UID.")
        .kind(<CascadeLevel as catalogue::Described>::KIND)
        .default("\"one\""),
    catalogue::Field::new(
        "sak",
        "u8",
        "The card's acknowledgement at that level, which hints at its kind.",
    )
    .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("uid", "Uid (4, 7 or 10)", "The card that is now active.")
        .kind(<Uid as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "All that follows the SAK is the UID: 4, 7 or 10 bytes. A failure may name its step in one byte; one without that byte is accepted, and further bytes are kept.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The chip maker's library agrees with these layouts. There, RATS returns the whole ATS, and PPS returns one byte.",
    ),
])
.example_requests(&["AA 00 06 0D 00 0A B0 00 01 B0", "AA 00 06 0E 00 0A B0 01 00 B3"])
.example_replies(&[
    "AA 00 0B 0D 00 0A B0 01 01 08 A6 A1 16 CB 6E",
    "AA 00 0E 0E 00 0A B0 01 02 18 04 11 22 33 44 55 66 D2",
    "AA 00 11 0F 00 0A B0 01 03 20 04 11 22 33 44 55 66 77 98 99 83",
    "AA 00 06 10 00 0A B0 E0 01 4D",
    "AA 00 05 11 00 0A B0 E0 4E",
    "AA 00 07 12 00 0A B0 E4 03 5A 12",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x06\x0D\x00\x0A\xB0\x00\x01\xB0")
        .reply(b"\xAA\x00\x0B\x0D\x00\x0A\xB0\x01\x01\x08\xA6\xA1\x16\xCB\x6E"),
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x06\x0E\x00\x0A\xB0\x01\x00\xB3")
        .reply(b"\xAA\x00\x0E\x0E\x00\x0A\xB0\x01\x02\x18\x04\x11\x22\x33\x44\x55\x66\xD2"),
    catalogue::Example::new(false)
        .reply(b"\xAA\x00\x11\x0F\x00\x0A\xB0\x01\x03\x20\x04\x11\x22\x33\x44\x55\x66\x77\x98\x99\x83"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x06\x10\x00\x0A\xB0\xE0\x01\x4D"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x05\x11\x00\x0A\xB0\xE0\x4E"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x07\x12\x00\x0A\xB0\xE4\x03\x5A\x12"),
]);

const ISO14443A_TRANSCEIVE: catalogue::Entry = catalogue::Entry::new(
    <iso14443a::TransceiveRequest as Request>::COMMAND,
    "Sends bytes to the card with a CRC added, and returns its answer.\n\nNothing else is added. An APDU for an ISO 14443-4 card therefore needs RATS first, and a block header in front: `02` for the first APDU, then `03` and `02` in turn. The card job `apdu` does all that.",
)
.alias("A_Transparent_With_CRC")
.section("4.2")
.statuses(&[0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("timeout", "Timeout (1)", "How long to wait for the answer.")
        .kind(<Timeout as catalogue::Described>::KIND)
        .default("\"unchanged\""),
    catalogue::Field::new("data", "bytes (rest)", "The bytes to send to the card.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.response(&[
    catalogue::Field::new("data", "bytes (rest)", "The card's answer.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual does not mention ISO 14443-4 here. The reader is taken to pass blocks on unchanged, to number none itself, and to remove the CRC from the answer. A card that has just been activated then answers the block `B2` with `A3`.",
    ),
])
.example_requests(&["AA 00 06 13 00 0A C0 05 60 BA"])
.example_replies(&["AA 00 0D 13 00 0A C0 01 00 04 04 02 01 00 0F 03 DA"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x06\x13\x00\x0A\xC0\x05\x60\xBA")
        .reply(b"\xAA\x00\x0D\x13\x00\x0A\xC0\x01\x00\x04\x04\x02\x01\x00\x0F\x03\xDA"),
]);

const ISO14443A_TRANSCEIVE_WITHOUT_CRC: catalogue::Entry = catalogue::Entry::new(
    <iso14443a::TransceiveWithoutCrcRequest as Request>::COMMAND,
    "Sends bytes to the card exactly as given, and returns its answer.",
)
.alias("A_Transparent_Without_CRC")
.section("4.2")
.statuses(&[0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("timeout", "Timeout (1)", "How long to wait for the answer.")
        .kind(<Timeout as catalogue::Described>::KIND)
        .default("\"unchanged\""),
    catalogue::Field::new("data", "bytes (rest)", "The bytes to send to the card.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.response(&[
    catalogue::Field::new("data", "bytes (rest)", "The card's answer.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.example_requests(&["AA 00 07 14 00 0A C1 03 93 20 68"])
.example_replies(&["AA 00 0A 14 00 0A C1 01 A6 A1 16 CB DA D4"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x07\x14\x00\x0A\xC1\x03\x93\x20\x68")
        .reply(b"\xAA\x00\x0A\x14\x00\x0A\xC1\x01\xA6\xA1\x16\xCB\xDA\xD4"),
]);

const ISO14443B_CONFIGURE: catalogue::Entry = catalogue::Entry::new(
    <iso14443b::ConfigureRequest as Request>::COMMAND,
    "Sets the reader up for ISO 14443 B cards, and restores the default timeout.",
)
.alias("B_Config_Reader_43B")
.section("5.2")
.statuses(&[0xF4])
.example_requests(&["AA 00 04 01 00 0B 00 0E"])
.example_replies(&["AA 00 05 01 00 0B 00 01 0E"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x01\x00\x0B\x00\x0E")
        .reply(b"\xAA\x00\x05\x01\x00\x0B\x00\x01\x0E"),
]);

const ISO14443B_SET_SPEED: catalogue::Entry = catalogue::Entry::new(
    <iso14443b::SetSpeedRequest as Request>::COMMAND,
    "Sets the reader's bit rates. Agree on them with the card first, through `attrib`.",
)
.alias("B_Config_Speed_Reader")
.section("5.2")
.statuses(&[0xF4])
.request(&[
    catalogue::Field::new("speed", "Speed (1)", "The new rates.")
        .kind(<Speed as catalogue::Described>::KIND),
])
.example_requests(&["AA 00 05 02 00 0B 01 23 2E"])
.example_replies(&["AA 00 05 02 00 0B 01 01 0C"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x02\x00\x0B\x01\x23\x2E")
        .reply(b"\xAA\x00\x05\x02\x00\x0B\x01\x01\x0C"),
]);

const ISO14443B_GET_SPEED: catalogue::Entry = catalogue::Entry::new(
    <iso14443b::GetSpeedRequest as Request>::COMMAND,
    "Reads the reader's bit rates.",
)
.alias("B_Get_Speed_Reader")
.section("5.2")
.statuses(&[0xF4])
.response(&[
    catalogue::Field::new("speed", "Speed (1)", "The rates in use.")
        .kind(<Speed as catalogue::Described>::KIND),
])
.example_requests(&["AA 00 04 03 00 0B 02 0E"])
.example_replies(&["AA 00 06 03 00 0B 02 01 12 1F"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x03\x00\x0B\x02\x0E")
        .reply(b"\xAA\x00\x06\x03\x00\x0B\x02\x01\x12\x1F"),
]);

const ISO14443B_REQUEST: catalogue::Entry = catalogue::Entry::new(
    <iso14443b::RequestRequest as Request>::COMMAND,
    "Asks idle cards to answer (REQB), and returns the first whole answer. Halted cards stay silent.",
)
.alias("B_Request")
.section("5.2")
.statuses(&[0xB0, 0xE0, 0xE1, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("afi", "u8", "The application family that should answer; 0 for all.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .default("0"),
    catalogue::Field::new("slots", "SlotCount (1)", "How many time slots to offer.")
        .kind(<SlotCount as catalogue::Described>::KIND)
        .default("\"one\""),
])
.response(&[
    catalogue::Field::new("pupi", "Pupi (4)", "The card that answered.")
        .kind(<Pupi as catalogue::Described>::KIND),
    catalogue::Field::new(
        "application_data",
        "bytes (4)",
        "What the card says about its applications.",
    )
    .kind(&catalogue::Kind::Bytes(&[4])),
    catalogue::Field::new("rates", "CardRates (1)", "The bit rates that it supports.")
        .kind(<CardRates as catalogue::Described>::KIND),
    catalogue::Field::new("protocol", "CardProtocol (2)", "Its protocol features.")
        .kind(<CardProtocol as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The reply is taken to be 11 bytes: the card's ATQB without its leading `50`. Its last three bytes are read as ISO 14443-3 defines them.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The chip maker's library agrees with these layouts.",
    ),
])
.example_requests(&["AA 00 06 04 00 0B 10 10 02 0B"])
.example_replies(&[
    "AA 00 10 04 00 0B 10 01 41 30 0A 10 41 F5 A3 44 93 71 85 51",
    "AA 00 05 05 00 0B 10 E0 FB",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x06\x04\x00\x0B\x10\x10\x02\x0B")
        .reply(b"\xAA\x00\x10\x04\x00\x0B\x10\x01\x41\x30\x0A\x10\x41\xF5\xA3\x44\x93\x71\x85\x51"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x05\x05\x00\x0B\x10\xE0\xFB"),
]);

const ISO14443B_WAKE_UP: catalogue::Entry = catalogue::Entry::new(
    <iso14443b::WakeUpRequest as Request>::COMMAND,
    "Asks idle and halted cards to answer (WUPB).",
)
.alias("B_WakeUp")
.section("5.2")
.statuses(&[0xB0, 0xE0, 0xE1, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("afi", "u8", "The application family that should answer; 0 for all.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .default("0"),
    catalogue::Field::new("slots", "SlotCount (1)", "How many time slots to offer.")
        .kind(<SlotCount as catalogue::Described>::KIND)
        .default("\"one\""),
])
.response(&[
    catalogue::Field::new("pupi", "Pupi (4)", "The card that answered.")
        .kind(<Pupi as catalogue::Described>::KIND),
    catalogue::Field::new(
        "application_data",
        "bytes (4)",
        "What the card says about its applications.",
    )
    .kind(&catalogue::Kind::Bytes(&[4])),
    catalogue::Field::new("rates", "CardRates (1)", "The bit rates that it supports.")
        .kind(<CardRates as catalogue::Described>::KIND),
    catalogue::Field::new("protocol", "CardProtocol (2)", "Its protocol features.")
        .kind(<CardProtocol as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The reply is taken to be 11 bytes: the card's ATQB without its leading `50`. Its last three bytes are read as ISO 14443-3 defines them.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The chip maker's library agrees with these layouts.",
    ),
])
.example_requests(&["AA 00 06 06 00 0B 11 20 04 3E"])
.example_replies(&["AA 00 10 06 00 0B 11 01 11 22 33 44 55 66 77 88 35 53 42 A1"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x06\x06\x00\x0B\x11\x20\x04\x3E")
        .reply(b"\xAA\x00\x10\x06\x00\x0B\x11\x01\x11\x22\x33\x44\x55\x66\x77\x88\x35\x53\x42\xA1"),
]);

const ISO14443B_ATTRIB: catalogue::Entry = catalogue::Entry::new(
    <iso14443b::AttribRequest as Request>::COMMAND,
    "Selects a card that has answered, and sets the terms of the link to it.",
)
.alias("B_ATTRIB")
.section("5.2")
.statuses(&[0xB0, 0xE0, 0xE1, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("pupi", "Pupi (4)", "The card to select.")
        .kind(<Pupi as catalogue::Described>::KIND),
    catalogue::Field::new("framing", "AttribFraming (1)", "The timing and framing.")
        .kind(<AttribFraming as catalogue::Described>::KIND)
        .default("{\"omit_sof\":false,\"omit_eof\":false,\"min_tr1\":0,\"min_tr0\":0}"),
    catalogue::Field::new("link", "AttribLink (1)", "The frame size and bit rates.")
        .kind(<AttribLink as catalogue::Described>::KIND)
        .default("{\"frame_size\":\"bytes_256\",\"to_card\":\"kbps_106\",\"from_card\":\"kbps_106\"}"),
    catalogue::Field::new(
        "protocol_type",
        "u8",
        "The protocol type that the card announced (Param 3).",
    )
    .kind(&catalogue::Kind::Integer(0, 255))
    .default("1"),
    catalogue::Field::new(
        "cid",
        "u8",
        "The number by which the card is addressed from now on (Param 4).",
    )
    .kind(&catalogue::Kind::Integer(0, 255))
    .range((0, 14))
    .default("0"),
    catalogue::Field::new(
        "higher_layer",
        "bytes (rest)",
        "A first command for the card's application.",
    )
    .kind(&catalogue::Kind::Bytes(&[]))
    .default("\"\""),
])
.response(&[
    catalogue::Field::new("answer", "AttribAnswer (1)", "The card's number and buffer size.")
        .kind(<AttribAnswer as catalogue::Described>::KIND),
    catalogue::Field::new("higher_layer", "bytes (rest)", "The application's answer, if any.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The reply is taken to start with one byte as on the air, MBLI in the high nibble and CID in the low.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "Table 5.2 gives these commands the opcodes `13`, `14` and `15`. Tables 5.1 and 5.3 agree on `12`, `13` and `14`, which are used.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The chip maker's library agrees with these layouts.",
    ),
])
.example_requests(&[
    "AA 00 0C 07 00 0B 12 41 30 0A 10 00 08 01 00 70",
    "AA 00 0E 08 00 0B 12 41 30 0A 10 68 97 01 03 C1 C2 8A",
])
.example_replies(&["AA 00 06 07 00 0B 12 01 10 09", "AA 00 08 08 00 0B 12 01 23 90 00 AB"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0C\x07\x00\x0B\x12\x41\x30\x0A\x10\x00\x08\x01\x00\x70")
        .reply(b"\xAA\x00\x06\x07\x00\x0B\x12\x01\x10\x09"),
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0E\x08\x00\x0B\x12\x41\x30\x0A\x10\x68\x97\x01\x03\xC1\xC2\x8A")
        .reply(b"\xAA\x00\x08\x08\x00\x0B\x12\x01\x23\x90\x00\xAB"),
]);

const ISO14443B_HALT: catalogue::Entry = catalogue::Entry::new(
    <iso14443b::HaltRequest as Request>::COMMAND,
    "Halts a card, which then answers only a wake-up.",
)
.alias("B_Halt")
.section("5.2")
.statuses(&[0xB0, 0xE0, 0xE1, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("pupi", "Pupi (4)", "The card to halt.")
        .kind(<Pupi as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual's reply is empty, while the chip maker's library returns the card's answer, which is one byte. Both forms are accepted, and the byte is dropped.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "Table 5.2 gives these commands the opcodes `13`, `14` and `15`. Tables 5.1 and 5.3 agree on `12`, `13` and `14`, which are used.",
    ),
])
.example_requests(&["AA 00 08 09 00 0B 13 41 30 0A 10 72"])
.example_replies(&["AA 00 05 09 00 0B 13 01 15", "AA 00 06 09 00 0B 13 01 00 16"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x08\x09\x00\x0B\x13\x41\x30\x0A\x10\x72")
        .reply(b"\xAA\x00\x05\x09\x00\x0B\x13\x01\x15"),
    catalogue::Example::new(false).reply(b"\xAA\x00\x06\x09\x00\x0B\x13\x01\x00\x16"),
]);

const ISO14443B_GET_GUID: catalogue::Entry = catalogue::Entry::new(
    <iso14443b::GetGuidRequest as Request>::COMMAND,
    "Reads the identifier of a Chinese identity card.",
)
.alias("B_GUID")
.section("5.2")
.statuses(&[0xB0, 0xE0, 0xE1, 0xE4, 0xE5, 0xF0, 0xF4])
.response(&[
    catalogue::Field::new("guid", "bytes (10)", "The card's identifier.")
        .kind(&catalogue::Kind::Bytes(&[10])),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The reply is taken to be exactly the ten bytes that table 5.3 lists.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "Table 5.2 gives these commands the opcodes `13`, `14` and `15`. Tables 5.1 and 5.3 agree on `12`, `13` and `14`, which are used.",
    ),
])
.example_requests(&["AA 00 04 0A 00 0B 14 11"])
.example_replies(&[
    "AA 00 0F 0A 00 0B 14 01 11 22 33 44 55 66 77 88 99 9A 90",
    "AA 00 05 0B 00 0B 14 B0 A1",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x0A\x00\x0B\x14\x11")
        .reply(b"\xAA\x00\x0F\x0A\x00\x0B\x14\x01\x11\x22\x33\x44\x55\x66\x77\x88\x99\x9A\x90"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x05\x0B\x00\x0B\x14\xB0\xA1"),
]);

const ISO14443B_TRANSCEIVE: catalogue::Entry = catalogue::Entry::new(
    <iso14443b::TransceiveRequest as Request>::COMMAND,
    "Sends bytes to the card with a CRC added, and returns its answer.",
)
.alias("B_Transparent_With_CRC")
.section("5.2")
.statuses(&[0xE0, 0xE1, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("timeout", "Timeout (1)", "How long to wait for the answer.")
        .kind(<Timeout as catalogue::Described>::KIND)
        .default("\"unchanged\""),
    catalogue::Field::new("data", "bytes (rest)", "The bytes to send to the card.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.response(&[
    catalogue::Field::new("data", "bytes (rest)", "The card's answer.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual does not mention ISO 14443-4 here. The reader is taken to pass blocks on unchanged, to number none itself, and to remove the CRC from the answer. A card that has just been activated then answers the block `B2` with `A3`.",
    ),
])
.example_requests(&["AA 00 0B 0C 00 0B C0 08 02 00 84 00 00 04 46"])
.example_replies(&["AA 00 0C 0C 00 0B C0 01 02 11 22 33 44 90 00 1C"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0B\x0C\x00\x0B\xC0\x08\x02\x00\x84\x00\x00\x04\x46")
        .reply(b"\xAA\x00\x0C\x0C\x00\x0B\xC0\x01\x02\x11\x22\x33\x44\x90\x00\x1C"),
]);

const ISO14443B_TRANSCEIVE_WITHOUT_CRC: catalogue::Entry = catalogue::Entry::new(
    <iso14443b::TransceiveWithoutCrcRequest as Request>::COMMAND,
    "Sends bytes to the card exactly as given, and returns its answer.",
)
.alias("B_Transparent_WithOut_CRC")
.section("5.2")
.statuses(&[0xE0, 0xE1, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("timeout", "Timeout (1)", "How long to wait for the answer.")
        .kind(<Timeout as catalogue::Described>::KIND)
        .default("\"unchanged\""),
    catalogue::Field::new("data", "bytes (rest)", "The bytes to send to the card.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.response(&[
    catalogue::Field::new("data", "bytes (rest)", "The card's answer.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.example_requests(&["AA 00 0A 0D 00 0B C1 04 05 00 00 71 FF 42"])
.example_replies(&["AA 00 11 0D 00 0B C1 01 50 41 30 0A 10 41 F5 A3 44 00 71 85 4B"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0A\x0D\x00\x0B\xC1\x04\x05\x00\x00\x71\xFF\x42")
        .reply(b"\xAA\x00\x11\x0D\x00\x0B\xC1\x01\x50\x41\x30\x0A\x10\x41\xF5\xA3\x44\x00\x71\x85\x4B"),
]);

const ISO15693_CONFIGURE: catalogue::Entry = catalogue::Entry::new(
    <iso15693::ConfigureRequest as Request>::COMMAND,
    "Sets the reader up for ISO 15693 tags, and restores the default timeout.",
)
.alias("D_Config_Reader_15693")
.section("6.2")
.statuses(&[0xF4])
.example_requests(&["AA 00 04 01 00 0D 00 08"])
.example_replies(&["AA 00 05 01 00 0D 00 01 08"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x01\x00\x0D\x00\x08")
        .reply(b"\xAA\x00\x05\x01\x00\x0D\x00\x01\x08"),
]);

const ISO15693_SET_SPEED: catalogue::Entry = catalogue::Entry::new(
    <iso15693::SetSpeedRequest as Request>::COMMAND,
    "Sets the reader's bit rates.",
)
.alias("D_Config_Speed_Reader")
.section("6.2")
.statuses(&[0xF4])
.request(&[
    catalogue::Field::new("speed", "TagSpeed (1)", "The new rates.")
        .kind(<TagSpeed as catalogue::Described>::KIND),
])
.example_requests(&["AA 00 05 02 00 0D 01 14 1F"])
.example_replies(&["AA 00 05 02 00 0D 01 01 0A"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x02\x00\x0D\x01\x14\x1F")
        .reply(b"\xAA\x00\x05\x02\x00\x0D\x01\x01\x0A"),
]);

const ISO15693_GET_SPEED: catalogue::Entry = catalogue::Entry::new(
    <iso15693::GetSpeedRequest as Request>::COMMAND,
    "Reads the reader's bit rates.",
)
.alias("D_Get_Speed_Reader")
.section("6.2")
.statuses(&[0xF4])
.response(&[
    catalogue::Field::new("speed", "TagSpeed (1)", "The rates in use.")
        .kind(<TagSpeed as catalogue::Described>::KIND),
])
.example_requests(&["AA 00 04 03 00 0D 02 08"])
.example_replies(&["AA 00 06 03 00 0D 02 01 12 19"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x03\x00\x0D\x02\x08")
        .reply(b"\xAA\x00\x06\x03\x00\x0D\x02\x01\x12\x19"),
]);

const ISO15693_INVENTORY: catalogue::Entry = catalogue::Entry::new(
    <iso15693::InventoryRequest as Request>::COMMAND,
    "Finds a tag, in one time slot. It fails with `collision` if several answer.",
)
.alias("Inventory 1 slot")
.section("6.2")
.statuses(&[0xD0, 0xE0, 0xE1, 0xE2, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("mode", "Mode (1)", "The request's flags.")
        .kind(<Mode as catalogue::Described>::KIND)
        .default("{\"extension\":false,\"option\":false,\"rfu\":false}"),
    catalogue::Field::new("filter", "Filter (varies)", "Which application family should answer.")
        .kind(<Filter as catalogue::Described>::KIND)
        .default("\"any\""),
    catalogue::Field::new("mask_length", "u8", "How much of the mask must match.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .unit("bits")
        .range((0, 64))
        .default("0"),
    catalogue::Field::new(
        "mask",
        "bytes (8)",
        "The low bits that a tag's UID must have, lowest byte first.",
    )
    .kind(&catalogue::Kind::Bytes(&[8]))
    .default("\"0000000000000000\""),
])
.response(&[
    catalogue::Field::new("dsfid", "u8", "The tag's data storage format identifier.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("uid", "TagUid (8)", "The tag that answered.")
        .kind(<TagUid as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A mode whose low nibble is 1 is followed by an AFI, and no other mode is. All eight mask bytes are sent, whatever the mask's length; a request with fewer is decoded too.",
    ),
])
.example_requests(&[
    "AA 00 0E 04 00 0D 10 00 00 00 00 00 00 00 00 00 00 17",
    "AA 00 0F 05 00 0D 10 01 C2 0C 20 01 00 00 00 00 00 00 F9",
    "AA 00 07 06 00 0D 10 00 04 04 1C",
    "AA 00 0E 07 00 0D 10 23 00 00 00 00 00 00 00 00 00 37",
])
.example_replies(&[
    "AA 00 0E 04 00 0D 10 01 05 20 E1 22 0C 00 01 04 E0 19",
    "AA 00 0E 05 00 0D 10 01 05 20 E1 22 0C 00 01 04 E0 18",
    "AA 00 05 06 00 0D 10 E2 FC",
    "AA 00 05 07 00 0D 10 22 3D",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0E\x04\x00\x0D\x10\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x17")
        .reply(b"\xAA\x00\x0E\x04\x00\x0D\x10\x01\x05\x20\xE1\x22\x0C\x00\x01\x04\xE0\x19"),
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0F\x05\x00\x0D\x10\x01\xC2\x0C\x20\x01\x00\x00\x00\x00\x00\x00\xF9")
        .reply(b"\xAA\x00\x0E\x05\x00\x0D\x10\x01\x05\x20\xE1\x22\x0C\x00\x01\x04\xE0\x18"),
    catalogue::Example::new(true)
        .request(b"\xAA\x00\x07\x06\x00\x0D\x10\x00\x04\x04\x1C")
        .reply(b"\xAA\x00\x05\x06\x00\x0D\x10\xE2\xFC"),
    catalogue::Example::new(true)
        .request(b"\xAA\x00\x0E\x07\x00\x0D\x10\x23\x00\x00\x00\x00\x00\x00\x00\x00\x00\x37")
        .reply(b"\xAA\x00\x05\x07\x00\x0D\x10\x22\x3D"),
]);

const ISO15693_INVENTORY_16_SLOTS: catalogue::Entry = catalogue::Entry::new(
    <iso15693::Inventory16SlotsRequest as Request>::COMMAND,
    "Finds several tags, in 16 time slots. Where tags collide, ask again with that slot's number added to the mask as four more bits.",
)
.alias("Inventory 16 slot")
.section("6.2")
.statuses(&[0xD0, 0xE0, 0xE1, 0xE2, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("mode", "Mode (1)", "The request's flags.")
        .kind(<Mode as catalogue::Described>::KIND)
        .default("{\"extension\":false,\"option\":false,\"rfu\":false}"),
    catalogue::Field::new("filter", "Filter (varies)", "Which application family should answer.")
        .kind(<Filter as catalogue::Described>::KIND)
        .default("\"any\""),
    catalogue::Field::new("mask_length", "u8", "How much of the mask must match.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .unit("bits")
        .range((0, 60))
        .default("0"),
    catalogue::Field::new(
        "mask",
        "bytes (8)",
        "The low bits that a tag's UID must have, lowest byte first.",
    )
    .kind(&catalogue::Kind::Bytes(&[8]))
    .default("\"0000000000000000\""),
])
.response(&[
    catalogue::Field::new(
        "slots",
        "list of InventorySlot (rest)",
        "The slots that were not silent.",
    )
    .kind(&catalogue::Kind::List(<InventorySlot as catalogue::Described>::KIND)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "Each record is a slot, a status, a length and that many bytes. They are a DSFID and a UID if the status is `01`, and stay bytes otherwise. The chip maker's library agrees.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Example,
        "The frame of the manual's third example is printed one `00` short. Its length field and the table below it both have that byte.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A mode whose low nibble is 1 is followed by an AFI, and no other mode is. All eight mask bytes are sent, whatever the mask's length; a request with fewer is decoded too.",
    ),
])
.example_requests(&[
    "AA 00 0E 08 00 0D 11 00 04 04 00 00 00 00 00 00 00 1A",
    "AA 00 0F 09 00 0D 11 01 C2 00 00 00 00 00 00 00 00 00 D9",
])
.example_replies(&[
    "AA 00 1D 7D 00 0D 11 01 00 01 09 00 20 E1 22 0C 00 01 04 E0 09 01 09 00 69 96 23 0C 00 01 04 E0 4B",
    "AA 00 29 54 00 0D 11 01 00 01 09 00 20 E1 22 0C 00 01 04 E0 01 01 09 00 D1 DD 22 0C 00 01 04 E0 04 01 09 00 74 96 23 0C 00 01 04 E0 88",
    "AA 00 20 56 00 0D 11 01 00 01 09 00 20 E1 22 0C 00 01 04 E0 04 E2 0C 00 00 04 00 00 00 00 00 00 00 00 00 87",
    "AA 00 11 08 00 0D 11 01 07 01 09 05 74 96 23 0C 00 01 04 E0 26",
    "AA 00 05 09 00 0D 11 E0 F0",
])
.examples(&[
    catalogue::Example::new(false)
        .reply(b"\xAA\x00\x1D\x7D\x00\x0D\x11\x01\x00\x01\x09\x00\x20\xE1\x22\x0C\x00\x01\x04\xE0\x09\x01\x09\x00\x69\x96\x23\x0C\x00\x01\x04\xE0\x4B"),
    catalogue::Example::new(false)
        .reply(b"\xAA\x00\x29\x54\x00\x0D\x11\x01\x00\x01\x09\x00\x20\xE1\x22\x0C\x00\x01\x04\xE0\x01\x01\x09\x00\xD1\xDD\x22\x0C\x00\x01\x04\xE0\x04\x01\x09\x00\x74\x96\x23\x0C\x00\x01\x04\xE0\x88"),
    catalogue::Example::new(false)
        .reply(b"\xAA\x00\x20\x56\x00\x0D\x11\x01\x00\x01\x09\x00\x20\xE1\x22\x0C\x00\x01\x04\xE0\x04\xE2\x0C\x00\x00\x04\x00\x00\x00\x00\x00\x00\x00\x00\x00\x87"),
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0E\x08\x00\x0D\x11\x00\x04\x04\x00\x00\x00\x00\x00\x00\x00\x1A")
        .reply(b"\xAA\x00\x11\x08\x00\x0D\x11\x01\x07\x01\x09\x05\x74\x96\x23\x0C\x00\x01\x04\xE0\x26"),
    catalogue::Example::new(true)
        .request(b"\xAA\x00\x0F\x09\x00\x0D\x11\x01\xC2\x00\x00\x00\x00\x00\x00\x00\x00\x00\xD9")
        .reply(b"\xAA\x00\x05\x09\x00\x0D\x11\xE0\xF0"),
]);

const ISO15693_STAY_QUIET: catalogue::Entry = catalogue::Entry::new(
    <iso15693::StayQuietRequest as Request>::COMMAND,
    "Silences a tag. It then answers only commands that carry its UID, until it is selected, reset or loses power.",
)
.alias("Stay Quiet")
.section("6.2")
.statuses(&[0xE0, 0xE1, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("mode", "AddressedMode (1)", "The request's flags.")
        .kind(<AddressedMode as catalogue::Described>::KIND)
        .default("{\"addressing\":\"addressed\",\"extension\":false,\"option\":false,\"rfu\":false}"),
    catalogue::Field::new("uid", "TagUid (8)", "The tag that is meant.")
        .kind(<TagUid as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`. The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code.",
    ),
])
.example_requests(&["AA 00 0D 0A 00 0D 12 01 20 E1 22 0C 00 01 04 E0 13"])
.example_replies(&["AA 00 05 0A 00 0D 12 01 11"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0D\x0A\x00\x0D\x12\x01\x20\xE1\x22\x0C\x00\x01\x04\xE0\x13")
        .reply(b"\xAA\x00\x05\x0A\x00\x0D\x12\x01\x11"),
]);

const ISO15693_READ_BLOCK: catalogue::Entry = catalogue::Entry::new(
    <iso15693::ReadBlockRequest as Request>::COMMAND,
    "Reads one block.",
)
.alias("Read Single Blocks")
.section("6.2")
.statuses(&[0xD0, 0xE0, 0xE1, 0xE2, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("mode", "Mode (1)", "The request's flags.")
        .kind(<Mode as catalogue::Described>::KIND)
        .default("{\"extension\":false,\"option\":false,\"rfu\":false}"),
    catalogue::Field::new("target", "Target (varies)", "The tag that is meant.")
        .kind(<Target as catalogue::Described>::KIND)
        .default("\"any\""),
    catalogue::Field::new("block", "u8", "The block to read.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.response(&[
    catalogue::Field::new(
        "data",
        "bytes (rest)",
        "The block, after its security byte if the option flag was set.",
    )
    .kind(&catalogue::Kind::Bytes(&[])),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The chip maker's library keeps the tag's flags byte before the data. A reader that does so sends one byte more than the block has, and `data` then starts with it. The card jobs tell the two forms apart by the tag's block size.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`. The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "If the request sets the option flag, each block follows its security byte. The reply shows neither that flag nor the block size, so its data stays bytes.",
    ),
])
.example_requests(&[
    "AA 00 06 0B 00 0D 13 00 05 16",
    "AA 00 0E 0C 00 0D 13 41 20 E1 22 0C 00 01 04 E0 06 51",
    "AA 00 06 0D 00 0D 13 02 C8 DF",
    "AA 00 06 0E 00 0D 13 87 05 94",
])
.example_replies(&[
    "AA 00 09 0B 00 0D 13 01 11 22 33 44 59",
    "AA 00 0A 0C 00 0D 13 01 01 11 22 33 44 5C",
    "AA 00 06 0D 00 0D 13 D0 10 D5",
    "AA 00 05 0E 00 0D 13 22 37",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x06\x0B\x00\x0D\x13\x00\x05\x16")
        .reply(b"\xAA\x00\x09\x0B\x00\x0D\x13\x01\x11\x22\x33\x44\x59"),
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0E\x0C\x00\x0D\x13\x41\x20\xE1\x22\x0C\x00\x01\x04\xE0\x06\x51")
        .reply(b"\xAA\x00\x0A\x0C\x00\x0D\x13\x01\x01\x11\x22\x33\x44\x5C"),
    catalogue::Example::new(true)
        .request(b"\xAA\x00\x06\x0D\x00\x0D\x13\x02\xC8\xDF")
        .reply(b"\xAA\x00\x06\x0D\x00\x0D\x13\xD0\x10\xD5"),
    catalogue::Example::new(true)
        .request(b"\xAA\x00\x06\x0E\x00\x0D\x13\x87\x05\x94")
        .reply(b"\xAA\x00\x05\x0E\x00\x0D\x13\x22\x37"),
]);

const ISO15693_WRITE_BLOCK: catalogue::Entry = catalogue::Entry::new(
    <iso15693::WriteBlockRequest as Request>::COMMAND,
    "Writes one block.",
)
.alias("Write Single Blocks")
.section("6.2")
.statuses(&[0xD0, 0xE0, 0xE1, 0xE2, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("mode", "Mode (1)", "The request's flags.")
        .kind(<Mode as catalogue::Described>::KIND)
        .default("{\"extension\":false,\"option\":false,\"rfu\":false}"),
    catalogue::Field::new("target", "Target (varies)", "The tag that is meant.")
        .kind(<Target as catalogue::Described>::KIND)
        .default("\"any\""),
    catalogue::Field::new("block", "u8", "The block to write.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new(
        "data",
        "bytes (rest)",
        "Its new contents: exactly one block of the tag's size.",
    )
    .kind(&catalogue::Kind::Bytes(&[]))
    .range((1, 32)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`. The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code.",
    ),
])
.example_requests(&[
    "AA 00 12 0F 00 0D 14 01 20 E1 22 0C 00 01 04 E0 05 11 22 33 44 4E",
    "AA 00 0E 10 00 0D 14 40 06 11 22 33 44 55 66 77 88 C9",
])
.example_replies(&["AA 00 05 0F 00 0D 14 01 12", "AA 00 06 10 00 0D 14 D0 12 CD"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x12\x0F\x00\x0D\x14\x01\x20\xE1\x22\x0C\x00\x01\x04\xE0\x05\x11\x22\x33\x44\x4E")
        .reply(b"\xAA\x00\x05\x0F\x00\x0D\x14\x01\x12"),
    catalogue::Example::new(true)
        .request(b"\xAA\x00\x0E\x10\x00\x0D\x14\x40\x06\x11\x22\x33\x44\x55\x66\x77\x88\xC9")
        .reply(b"\xAA\x00\x06\x10\x00\x0D\x14\xD0\x12\xCD"),
]);

const ISO15693_LOCK_BLOCK: catalogue::Entry = catalogue::Entry::new(
    <iso15693::LockBlockRequest as Request>::COMMAND,
    "Makes a block read-only for good.",
)
.alias("Lock Block")
.section("6.2")
.statuses(&[0xD0, 0xE0, 0xE1, 0xE2, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("mode", "Mode (1)", "The request's flags.")
        .kind(<Mode as catalogue::Described>::KIND)
        .default("{\"extension\":false,\"option\":false,\"rfu\":false}"),
    catalogue::Field::new("target", "Target (varies)", "The tag that is meant.")
        .kind(<Target as catalogue::Described>::KIND)
        .default("\"any\""),
    catalogue::Field::new("block", "u8", "The block to lock.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`. The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code.",
    ),
])
.example_requests(&[
    "AA 00 0E 11 00 0D 15 01 20 E1 22 0C 00 01 04 E0 06 0A",
    "AA 00 06 12 00 0D 15 00 06 0A",
])
.example_replies(&["AA 00 05 11 00 0D 15 01 0D", "AA 00 06 12 00 0D 15 D0 11 CD"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0E\x11\x00\x0D\x15\x01\x20\xE1\x22\x0C\x00\x01\x04\xE0\x06\x0A")
        .reply(b"\xAA\x00\x05\x11\x00\x0D\x15\x01\x0D"),
    catalogue::Example::new(true)
        .request(b"\xAA\x00\x06\x12\x00\x0D\x15\x00\x06\x0A")
        .reply(b"\xAA\x00\x06\x12\x00\x0D\x15\xD0\x11\xCD"),
]);

const ISO15693_READ_BLOCKS: catalogue::Entry = catalogue::Entry::new(
    <iso15693::ReadBlocksRequest as Request>::COMMAND,
    "Reads consecutive blocks.",
)
.alias("Read Multiple Blocks")
.section("6.2")
.statuses(&[0xD0, 0xE0, 0xE1, 0xE2, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("mode", "Mode (1)", "The request's flags.")
        .kind(<Mode as catalogue::Described>::KIND)
        .default("{\"extension\":false,\"option\":false,\"rfu\":false}"),
    catalogue::Field::new("target", "Target (varies)", "The tag that is meant.")
        .kind(<Target as catalogue::Described>::KIND)
        .default("\"any\""),
    catalogue::Field::new("first_block", "u8", "The first block.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new(
        "count",
        "u8",
        "The count as it is sent: probably the number of blocks less one.",
    )
    .kind(&catalogue::Kind::Integer(0, 255)),
])
.response(&[
    catalogue::Field::new(
        "data",
        "bytes (rest)",
        "The blocks, each after its security byte if the option flag was set.",
    )
    .kind(&catalogue::Kind::Bytes(&[])),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`. The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "If the request sets the option flag, each block follows its security byte. The reply shows neither that flag nor the block size, so its data stays bytes.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual does not say whether the count is the number of blocks or, as on the air, one less. It is sent as given, and the simulator takes it as one less. The single-block commands avoid the doubt.",
    ),
])
.example_requests(&[
    "AA 00 0F 13 00 0D 16 01 20 E1 22 0C 00 01 04 E0 04 01 09",
    "AA 00 07 14 00 0D 16 40 05 01 4C",
])
.example_replies(&[
    "AA 00 0D 13 00 0D 16 01 11 22 33 44 55 66 77 88 8C",
    "AA 00 0F 14 00 0D 16 01 00 11 22 33 44 01 55 66 77 88 88",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0F\x13\x00\x0D\x16\x01\x20\xE1\x22\x0C\x00\x01\x04\xE0\x04\x01\x09")
        .reply(b"\xAA\x00\x0D\x13\x00\x0D\x16\x01\x11\x22\x33\x44\x55\x66\x77\x88\x8C"),
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x07\x14\x00\x0D\x16\x40\x05\x01\x4C")
        .reply(b"\xAA\x00\x0F\x14\x00\x0D\x16\x01\x00\x11\x22\x33\x44\x01\x55\x66\x77\x88\x88"),
]);

const ISO15693_WRITE_BLOCKS: catalogue::Entry = catalogue::Entry::new(
    <iso15693::WriteBlocksRequest as Request>::COMMAND,
    "Writes consecutive blocks. Many tags support only `write_block`.\n\nIt requires `len(data) >= block_size * count`. The data is too short for `count` blocks of `block_size` bytes.\n\nIt requires `len(data) <= (block_size + 1) * (count + 1)`. The data is too long for these blocks, even if `count` and `block_size` are each one less than the real figure.",
)
.alias("Write Multiple Blocks")
.section("6.2")
.statuses(&[0xD0, 0xE0, 0xE1, 0xE2, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("mode", "Mode (1)", "The request's flags.")
        .kind(<Mode as catalogue::Described>::KIND)
        .default("{\"extension\":false,\"option\":false,\"rfu\":false}"),
    catalogue::Field::new("target", "Target (varies)", "The tag that is meant.")
        .kind(<Target as catalogue::Described>::KIND)
        .default("\"any\""),
    catalogue::Field::new("block_size", "u8", "The size of the tag's blocks.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .unit("bytes"),
    catalogue::Field::new("first_block", "u8", "The first block.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new(
        "count",
        "u8",
        "The count as it is sent: probably the number of blocks less one.",
    )
    .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("data", "bytes (rest)", "The new contents of all the blocks, in order.")
        .kind(&catalogue::Kind::Bytes(&[]))
        .range((1, 8192)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual does not explain the block size, and lists the data of one block only. The size is sent as given, and the data is taken to cover every block. Try it on a spare tag.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`. The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual does not say whether the count is the number of blocks or, as on the air, one less. It is sent as given, and the simulator takes it as one less. The single-block commands avoid the doubt.",
    ),
])
.example_requests(&[
    "AA 00 18 15 00 0D 17 01 20 E1 22 0C 00 01 04 E0 04 08 01 11 22 33 44 55 66 77 88 99",
    "AA 00 10 16 00 0D 17 00 04 08 01 11 22 33 44 55 66 77 88 99",
])
.example_replies(&["AA 00 05 15 00 0D 17 01 0B", "AA 00 06 16 00 0D 17 D0 01 DB"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x18\x15\x00\x0D\x17\x01\x20\xE1\x22\x0C\x00\x01\x04\xE0\x04\x08\x01\x11\x22\x33\x44\x55\x66\x77\x88\x99")
        .reply(b"\xAA\x00\x05\x15\x00\x0D\x17\x01\x0B"),
    catalogue::Example::new(true)
        .request(b"\xAA\x00\x10\x16\x00\x0D\x17\x00\x04\x08\x01\x11\x22\x33\x44\x55\x66\x77\x88\x99")
        .reply(b"\xAA\x00\x06\x16\x00\x0D\x17\xD0\x01\xDB"),
]);

const ISO15693_SELECT: catalogue::Entry = catalogue::Entry::new(
    <iso15693::SelectRequest as Request>::COMMAND,
    "Selects a tag, so that later commands can reach it without its UID.",
)
.alias("Select")
.section("6.2")
.statuses(&[0xD0, 0xE0, 0xE1, 0xE2, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("mode", "AddressedMode (1)", "The request's flags.")
        .kind(<AddressedMode as catalogue::Described>::KIND)
        .default("{\"addressing\":\"addressed\",\"extension\":false,\"option\":false,\"rfu\":false}"),
    catalogue::Field::new("uid", "TagUid (8)", "The tag that is meant.")
        .kind(<TagUid as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`. The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code.",
    ),
])
.example_requests(&["AA 00 0D 17 00 0D 18 21 20 E1 22 0C 00 01 04 E0 24"])
.example_replies(&["AA 00 05 17 00 0D 18 01 06"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0D\x17\x00\x0D\x18\x21\x20\xE1\x22\x0C\x00\x01\x04\xE0\x24")
        .reply(b"\xAA\x00\x05\x17\x00\x0D\x18\x01\x06"),
]);

const ISO15693_RESET_TO_READY: catalogue::Entry = catalogue::Entry::new(
    <iso15693::ResetToReadyRequest as Request>::COMMAND,
    "Returns a selected or quiet tag to its power-up state. A quiet tag must be addressed.",
)
.alias("Reset to Ready")
.section("6.2")
.statuses(&[0xD0, 0xE0, 0xE1, 0xE2, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("mode", "Mode (1)", "The request's flags.")
        .kind(<Mode as catalogue::Described>::KIND)
        .default("{\"extension\":false,\"option\":false,\"rfu\":false}"),
    catalogue::Field::new("target", "Target (varies)", "The tag that is meant.")
        .kind(<Target as catalogue::Described>::KIND)
        .default("\"any\""),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`. The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code.",
    ),
])
.example_requests(&[
    "AA 00 0D 18 00 0D 19 01 20 E1 22 0C 00 01 04 E0 0A",
    "AA 00 05 19 00 0D 19 02 0A",
])
.example_replies(&["AA 00 05 18 00 0D 19 01 08", "AA 00 05 19 00 0D 19 01 09"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0D\x18\x00\x0D\x19\x01\x20\xE1\x22\x0C\x00\x01\x04\xE0\x0A")
        .reply(b"\xAA\x00\x05\x18\x00\x0D\x19\x01\x08"),
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x19\x00\x0D\x19\x02\x0A")
        .reply(b"\xAA\x00\x05\x19\x00\x0D\x19\x01\x09"),
]);

const ISO15693_WRITE_AFI: catalogue::Entry = catalogue::Entry::new(
    <iso15693::WriteAfiRequest as Request>::COMMAND,
    "Writes the application family identifier, by which an inventory can filter tags.",
)
.alias("Write AFI")
.section("6.2")
.statuses(&[0xD0, 0xE0, 0xE1, 0xE2, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("mode", "Mode (1)", "The request's flags.")
        .kind(<Mode as catalogue::Described>::KIND)
        .default("{\"extension\":false,\"option\":false,\"rfu\":false}"),
    catalogue::Field::new("target", "Target (varies)", "The tag that is meant.")
        .kind(<Target as catalogue::Described>::KIND)
        .default("\"any\""),
    catalogue::Field::new("afi", "u8", "The new identifier.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`. The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code.",
    ),
])
.example_requests(&[
    "AA 00 0E 1A 00 0D 1A 01 20 E1 22 0C 00 01 04 E0 C2 CA",
    "AA 00 06 1B 00 0D 1A 00 07 0D",
])
.example_replies(&["AA 00 05 1A 00 0D 1A 01 09", "AA 00 06 1B 00 0D 1A D0 12 C8"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0E\x1A\x00\x0D\x1A\x01\x20\xE1\x22\x0C\x00\x01\x04\xE0\xC2\xCA")
        .reply(b"\xAA\x00\x05\x1A\x00\x0D\x1A\x01\x09"),
    catalogue::Example::new(true)
        .request(b"\xAA\x00\x06\x1B\x00\x0D\x1A\x00\x07\x0D")
        .reply(b"\xAA\x00\x06\x1B\x00\x0D\x1A\xD0\x12\xC8"),
]);

const ISO15693_LOCK_AFI: catalogue::Entry = catalogue::Entry::new(
    <iso15693::LockAfiRequest as Request>::COMMAND,
    "Makes the application family identifier read-only for good.",
)
.alias("Lock AFI")
.section("6.2")
.statuses(&[0xD0, 0xE0, 0xE1, 0xE2, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("mode", "Mode (1)", "The request's flags.")
        .kind(<Mode as catalogue::Described>::KIND)
        .default("{\"extension\":false,\"option\":false,\"rfu\":false}"),
    catalogue::Field::new("target", "Target (varies)", "The tag that is meant.")
        .kind(<Target as catalogue::Described>::KIND)
        .default("\"any\""),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`. The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code.",
    ),
])
.example_requests(&[
    "AA 00 0D 1C 00 0D 1B 01 20 E1 22 0C 00 01 04 E0 0C",
    "AA 00 05 1D 00 0D 1B 42 4C",
])
.example_replies(&["AA 00 05 1C 00 0D 1B 01 0E", "AA 00 05 1D 00 0D 1B 01 0F"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0D\x1C\x00\x0D\x1B\x01\x20\xE1\x22\x0C\x00\x01\x04\xE0\x0C")
        .reply(b"\xAA\x00\x05\x1C\x00\x0D\x1B\x01\x0E"),
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x1D\x00\x0D\x1B\x42\x4C")
        .reply(b"\xAA\x00\x05\x1D\x00\x0D\x1B\x01\x0F"),
]);

const ISO15693_WRITE_DSFID: catalogue::Entry = catalogue::Entry::new(
    <iso15693::WriteDsfidRequest as Request>::COMMAND,
    "Writes the data storage format identifier, which says how the tag's memory is organised.",
)
.alias("Write DSFID")
.section("6.2")
.statuses(&[0xD0, 0xE0, 0xE1, 0xE2, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("mode", "Mode (1)", "The request's flags.")
        .kind(<Mode as catalogue::Described>::KIND)
        .default("{\"extension\":false,\"option\":false,\"rfu\":false}"),
    catalogue::Field::new("target", "Target (varies)", "The tag that is meant.")
        .kind(<Target as catalogue::Described>::KIND)
        .default("\"any\""),
    catalogue::Field::new("dsfid", "u8", "The new identifier.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`. The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code.",
    ),
])
.example_requests(&[
    "AA 00 0E 1E 00 0D 1C 01 20 E1 22 0C 00 01 04 E0 3E 34",
    "AA 00 06 1F 00 0D 1C 00 3E 36",
])
.example_replies(&["AA 00 05 1E 00 0D 1C 01 0B", "AA 00 06 1F 00 0D 1C D0 03 DB"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0E\x1E\x00\x0D\x1C\x01\x20\xE1\x22\x0C\x00\x01\x04\xE0\x3E\x34")
        .reply(b"\xAA\x00\x05\x1E\x00\x0D\x1C\x01\x0B"),
    catalogue::Example::new(true)
        .request(b"\xAA\x00\x06\x1F\x00\x0D\x1C\x00\x3E\x36")
        .reply(b"\xAA\x00\x06\x1F\x00\x0D\x1C\xD0\x03\xDB"),
]);

const ISO15693_LOCK_DSFID: catalogue::Entry = catalogue::Entry::new(
    <iso15693::LockDsfidRequest as Request>::COMMAND,
    "Makes the data storage format identifier read-only for good.",
)
.alias("Lock DSFID")
.section("6.2")
.statuses(&[0xD0, 0xE0, 0xE1, 0xE2, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("mode", "Mode (1)", "The request's flags.")
        .kind(<Mode as catalogue::Described>::KIND)
        .default("{\"extension\":false,\"option\":false,\"rfu\":false}"),
    catalogue::Field::new("target", "Target (varies)", "The tag that is meant.")
        .kind(<Target as catalogue::Described>::KIND)
        .default("\"any\""),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`. The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code.",
    ),
])
.example_requests(&[
    "AA 00 0D 20 00 0D 1D 01 20 E1 22 0C 00 01 04 E0 36",
    "AA 00 05 21 00 0D 1D 02 36",
])
.example_replies(&["AA 00 05 20 00 0D 1D 01 34", "AA 00 06 21 00 0D 1D D0 14 F3"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0D\x20\x00\x0D\x1D\x01\x20\xE1\x22\x0C\x00\x01\x04\xE0\x36")
        .reply(b"\xAA\x00\x05\x20\x00\x0D\x1D\x01\x34"),
    catalogue::Example::new(true)
        .request(b"\xAA\x00\x05\x21\x00\x0D\x1D\x02\x36")
        .reply(b"\xAA\x00\x06\x21\x00\x0D\x1D\xD0\x14\xF3"),
]);

const ISO15693_GET_SYSTEM_INFORMATION: catalogue::Entry = catalogue::Entry::new(
    <iso15693::GetSystemInformationRequest as Request>::COMMAND,
    "Reads a tag's UID and, as far as it tells them, its identifiers, memory size and chip.",
)
.alias("Get System Information")
.section("6.2")
.statuses(&[0xD0, 0xE0, 0xE1, 0xE2, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("mode", "Mode (1)", "The request's flags.")
        .kind(<Mode as catalogue::Described>::KIND)
        .default("{\"extension\":false,\"option\":false,\"rfu\":false}"),
    catalogue::Field::new("target", "Target (varies)", "The tag that is meant.")
        .kind(<Target as catalogue::Described>::KIND)
        .default("\"any\""),
])
.response(&[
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
        "The manual lists every field as if it were always there. Here the info flags say which ones follow the UID, as on the air. The tag's response flags do not come first.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The memory size counts from zero: `1B 03` means 28 blocks of four bytes.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`. The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code.",
    ),
])
.example_requests(&[
    "AA 00 0D 22 00 0D 1E 01 20 E1 22 0C 00 01 04 E0 37",
    "AA 00 05 23 00 0D 1E 00 35",
])
.example_replies(&[
    "AA 00 13 22 00 0D 1E 01 0F 20 E1 22 0C 00 01 04 E0 3E C2 1B 03 01 C3",
    "AA 00 10 23 00 0D 1E 01 0A 20 E1 22 0C 00 01 04 E0 C2 88 6B",
    "AA 00 0E 24 00 0D 1E 01 00 20 E1 22 0C 00 01 04 E0 32",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0D\x22\x00\x0D\x1E\x01\x20\xE1\x22\x0C\x00\x01\x04\xE0\x37")
        .reply(b"\xAA\x00\x13\x22\x00\x0D\x1E\x01\x0F\x20\xE1\x22\x0C\x00\x01\x04\xE0\x3E\xC2\x1B\x03\x01\xC3"),
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x23\x00\x0D\x1E\x00\x35")
        .reply(b"\xAA\x00\x10\x23\x00\x0D\x1E\x01\x0A\x20\xE1\x22\x0C\x00\x01\x04\xE0\xC2\x88\x6B"),
    catalogue::Example::new(false)
        .reply(b"\xAA\x00\x0E\x24\x00\x0D\x1E\x01\x00\x20\xE1\x22\x0C\x00\x01\x04\xE0\x32"),
]);

const ISO15693_GET_BLOCK_SECURITY: catalogue::Entry = catalogue::Entry::new(
    <iso15693::GetBlockSecurityRequest as Request>::COMMAND,
    "Reads which of some consecutive blocks are locked.",
)
.alias("Get Multiple Block Security status")
.section("6.2")
.statuses(&[0xD0, 0xE0, 0xE1, 0xE2, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("mode", "Mode (1)", "The request's flags.")
        .kind(<Mode as catalogue::Described>::KIND)
        .default("{\"extension\":false,\"option\":false,\"rfu\":false}"),
    catalogue::Field::new("target", "Target (varies)", "The tag that is meant.")
        .kind(<Target as catalogue::Described>::KIND)
        .default("\"any\""),
    catalogue::Field::new("first_block", "u8", "The first block.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new(
        "count",
        "u8",
        "The count as it is sent: probably the number of blocks less one.",
    )
    .kind(&catalogue::Kind::Integer(0, 255)),
])
.response(&[
    catalogue::Field::new(
        "blocks",
        "list of BlockSecurity (rest)",
        "The status of each block, in order.",
    )
    .kind(&catalogue::Kind::List(<BlockSecurity as catalogue::Described>::KIND)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A UID follows the mode if its low nibble is 1, and always in `stay_quiet` and `select`. The rows of table 6.3 slipped from Write Single Blocks to Lock AFI: every command is taken to succeed with `01`, only reads return data, and a tag's refusal is `D0` with its error code.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual does not say whether the count is the number of blocks or, as on the air, one less. It is sent as given, and the simulator takes it as one less. The single-block commands avoid the doubt.",
    ),
])
.example_requests(&[
    "AA 00 0F 25 00 0D 1F 01 20 E1 22 0C 00 01 04 E0 04 02 35",
    "AA 00 07 26 00 0D 1F 00 06 01 34",
])
.example_replies(&["AA 00 08 25 00 0D 1F 01 00 00 01 3F", "AA 00 07 26 00 0D 1F 01 01 00 33"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0F\x25\x00\x0D\x1F\x01\x20\xE1\x22\x0C\x00\x01\x04\xE0\x04\x02\x35")
        .reply(b"\xAA\x00\x08\x25\x00\x0D\x1F\x01\x00\x00\x01\x3F"),
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x07\x26\x00\x0D\x1F\x00\x06\x01\x34")
        .reply(b"\xAA\x00\x07\x26\x00\x0D\x1F\x01\x01\x00\x33"),
]);

const ISO15693_TRANSCEIVE: catalogue::Entry = catalogue::Entry::new(
    <iso15693::TransceiveRequest as Request>::COMMAND,
    "Sends bytes to the tag with a CRC added, and returns its answer.",
)
.alias("D_Transparent_With_CRC")
.section("6.2")
.statuses(&[0xE0, 0xE1, 0xE2, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("timeout", "Timeout (1)", "How long to wait for the answer.")
        .kind(<Timeout as catalogue::Described>::KIND)
        .default("\"unchanged\""),
    catalogue::Field::new("data", "bytes (rest)", "The bytes to send to the card.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.response(&[
    catalogue::Field::new("data", "bytes (rest)", "The card's answer.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.example_requests(&["AA 00 08 27 00 0D C0 06 02 20 05 C3"])
.example_replies(&["AA 00 0A 27 00 0D C0 01 00 11 22 33 44 A5"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x08\x27\x00\x0D\xC0\x06\x02\x20\x05\xC3")
        .reply(b"\xAA\x00\x0A\x27\x00\x0D\xC0\x01\x00\x11\x22\x33\x44\xA5"),
]);

const ISO15693_TRANSCEIVE_WITHOUT_CRC: catalogue::Entry = catalogue::Entry::new(
    <iso15693::TransceiveWithoutCrcRequest as Request>::COMMAND,
    "Sends bytes to the tag exactly as given, and returns its answer.",
)
.alias("D_Transparent_Without_CRC")
.section("6.2")
.statuses(&[0xE0, 0xE1, 0xE2, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("timeout", "Timeout (1)", "How long to wait for the answer.")
        .kind(<Timeout as catalogue::Described>::KIND)
        .default("\"unchanged\""),
    catalogue::Field::new("data", "bytes (rest)", "The bytes to send to the card.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.response(&[
    catalogue::Field::new("data", "bytes (rest)", "The card's answer.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.example_requests(&["AA 00 0A 28 00 0D C1 05 26 01 00 F6 0A 30"])
.example_replies(&["AA 00 0F 28 00 0D C1 01 00 05 20 E1 22 0C 00 01 04 E0 E5"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0A\x28\x00\x0D\xC1\x05\x26\x01\x00\xF6\x0A\x30")
        .reply(b"\xAA\x00\x0F\x28\x00\x0D\xC1\x01\x00\x05\x20\xE1\x22\x0C\x00\x01\x04\xE0\xE5"),
]);

const ISO15693_NEXT_SLOT: catalogue::Entry = catalogue::Entry::new(
    <iso15693::NextSlotRequest as Request>::COMMAND,
    "Starts the next time slot of an inventory that was begun with `transceive`, and returns what answers in it.",
)
.alias("Send_1_Pulse")
.section("6.2")
.statuses(&[0xE0, 0xE1, 0xE2, 0xE4, 0xE5, 0xF0, 0xF4])
.response(&[
    catalogue::Field::new("data", "bytes (rest)", "The card's answer.")
        .kind(&catalogue::Kind::Bytes(&[])),
])
.example_requests(&["AA 00 04 29 00 0D C2 E2"])
.example_replies(&[
    "AA 00 0F 29 00 0D C2 01 00 05 69 96 23 0C 00 01 04 E0 D8",
    "AA 00 05 2A 00 0D C2 E0 00",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x29\x00\x0D\xC2\xE2")
        .reply(b"\xAA\x00\x0F\x29\x00\x0D\xC2\x01\x00\x05\x69\x96\x23\x0C\x00\x01\x04\xE0\xD8"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x05\x2A\x00\x0D\xC2\xE0\x00"),
]);

const MIFARE_LOAD_KEY: catalogue::Entry = catalogue::Entry::new(
    <mifare::LoadKeyRequest as Request>::COMMAND,
    "Gives the reader the key for the next `authenticate`.",
)
.alias("A_Loadkey")
.section("4.5")
.statuses(&[0xF3, 0xF4])
.request(&[
    catalogue::Field::new("key", "Key (6)", "A sector's key.")
        .kind(<Key as catalogue::Described>::KIND)
        .default("\"FFFFFFFFFFFF\""),
])
.example_requests(&["AA 00 0A 01 00 0A 30 A0 A1 A2 A3 A4 A5 30"])
.example_replies(&["AA 00 05 01 00 0A 30 01 3F"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0A\x01\x00\x0A\x30\xA0\xA1\xA2\xA3\xA4\xA5\x30")
        .reply(b"\xAA\x00\x05\x01\x00\x0A\x30\x01\x3F"),
]);

const MIFARE_LOAD_STORED_KEY: catalogue::Entry = catalogue::Entry::new(
    <mifare::LoadStoredKeyRequest as Request>::COMMAND,
    "Takes the key for the next `authenticate` from the reader's EEPROM.",
)
.alias("A_Loadkey_E2")
.section("4.5")
.statuses(&[0xF1, 0xF3, 0xF4])
.request(&[
    catalogue::Field::new("eeprom_address", "u16le", "Where the key starts.")
        .kind(&catalogue::Kind::Integer(0, 65535)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "Two rows of table 4.5 ran together. The EEPROM address is taken to be all of `load_stored_key`'s request, in 16 bits with the low byte first. The key type, block and UID belong to `authenticate`.",
    ),
])
.example_requests(&["AA 00 06 02 00 0A 31 80 01 BE"])
.example_replies(&["AA 00 05 02 00 0A 31 01 3D"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x06\x02\x00\x0A\x31\x80\x01\xBE")
        .reply(b"\xAA\x00\x05\x02\x00\x0A\x31\x01\x3D"),
]);

const MIFARE_AUTHENTICATE: catalogue::Entry = catalogue::Entry::new(
    <mifare::AuthenticateRequest as Request>::COMMAND,
    "Opens a sector of the active card with the loaded key. After a failure, the card must be selected again.",
)
.alias("A_Authentication")
.section("4.5")
.statuses(&[0xA1, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("key_type", "KeyType (1)", "Which of the sector's keys is loaded.")
        .kind(<KeyType as catalogue::Described>::KIND)
        .default("\"a\""),
    catalogue::Field::new("block", "u8", "Any block of the sector.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new(
        "uid",
        "ShortUid (4)",
        "The card's UID, or the last four bytes of a longer one.",
    )
    .kind(<ShortUid as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual does not say which bytes of a long UID to give. The chip maker's library takes the last four.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "Two rows of table 4.5 ran together. The EEPROM address is taken to be all of `load_stored_key`'s request, in 16 bits with the low byte first. The key type, block and UID belong to `authenticate`.",
    ),
])
.example_requests(&["AA 00 0A 03 00 0A 32 01 07 A6 A1 16 CB ED"])
.example_replies(&["AA 00 05 03 00 0A 32 01 3F", "AA 00 05 04 00 0A 32 A1 98"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0A\x03\x00\x0A\x32\x01\x07\xA6\xA1\x16\xCB\xED")
        .reply(b"\xAA\x00\x05\x03\x00\x0A\x32\x01\x3F"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x05\x04\x00\x0A\x32\xA1\x98"),
]);

const MIFARE_READ_BLOCK: catalogue::Entry = catalogue::Entry::new(
    <mifare::ReadBlockRequest as Request>::COMMAND,
    "Reads a block of the open sector.",
)
.alias("A_Read_Block")
.section("4.5")
.statuses(&[0xA2, 0xA3, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("block", "u8", "The block, counted from the start of the card.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.response(&[
    catalogue::Field::new("data", "Block (16)", "Its contents.")
        .kind(<Block as catalogue::Described>::KIND),
])
.example_requests(&["AA 00 05 05 00 0A 33 05 3C"])
.example_replies(&[
    "AA 00 15 05 00 0A 33 01 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F 28",
    "AA 00 05 06 00 0A 33 A2 98",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x05\x00\x0A\x33\x05\x3C")
        .reply(b"\xAA\x00\x15\x05\x00\x0A\x33\x01\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1A\x1B\x1C\x1D\x1E\x1F\x28"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x05\x06\x00\x0A\x33\xA2\x98"),
]);

const MIFARE_WRITE_BLOCK: catalogue::Entry = catalogue::Entry::new(
    <mifare::WriteBlockRequest as Request>::COMMAND,
    "Writes a block of the open sector.\n\nIt is permanent if `locks_classic_sector(block, data)`. It gives a sector trailer access bits that are invalid, which blocks the sector, or that can never be changed.",
)
.alias("A_Write_Block")
.section("4.5")
.statuses(&[0xA2, 0xA3, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("block", "u8", "The block, counted from the start of the card.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("data", "Block (16)", "Its new contents.")
        .kind(<Block as catalogue::Described>::KIND),
])
.example_requests(&["AA 00 15 07 00 0A 34 06 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F 2A"])
.example_replies(&["AA 00 05 07 00 0A 34 01 3D", "AA 00 05 08 00 0A 34 A3 90"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x15\x07\x00\x0A\x34\x06\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1A\x1B\x1C\x1D\x1E\x1F\x2A")
        .reply(b"\xAA\x00\x05\x07\x00\x0A\x34\x01\x3D"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x05\x08\x00\x0A\x34\xA3\x90"),
]);

const MIFARE_INCREMENT: catalogue::Entry = catalogue::Entry::new(
    <mifare::IncrementRequest as Request>::COMMAND,
    "Adds to a value and leaves the result in the card's buffer, for `transfer` to store.",
)
.alias("A_Increment")
.section("4.5")
.statuses(&[0xA2, 0xA3, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("block", "u8", "The value block to start from.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new(
        "amount",
        "i32le",
        "By how much to change the value. Keep it positive: a card may ignore the sign.",
    )
    .kind(&catalogue::Kind::Integer(-2147483648, 2147483647)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The amount is a signed 32-bit number, low byte first. The operation fails if its result would not fit such a number.",
    ),
])
.example_requests(&[
    "AA 00 09 09 00 0A 35 05 78 56 34 12 32",
    "AA 00 09 0A 00 0A 35 05 FE FF FF FF 38",
])
.example_replies(&["AA 00 05 09 00 0A 35 01 32", "AA 00 05 0A 00 0A 35 01 31"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x09\x09\x00\x0A\x35\x05\x78\x56\x34\x12\x32")
        .reply(b"\xAA\x00\x05\x09\x00\x0A\x35\x01\x32"),
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x09\x0A\x00\x0A\x35\x05\xFE\xFF\xFF\xFF\x38")
        .reply(b"\xAA\x00\x05\x0A\x00\x0A\x35\x01\x31"),
]);

const MIFARE_DECREMENT: catalogue::Entry = catalogue::Entry::new(
    <mifare::DecrementRequest as Request>::COMMAND,
    "Subtracts from a value and leaves the result in the card's buffer, for `transfer` to store.",
)
.alias("A_Decrement")
.section("4.5")
.statuses(&[0xA2, 0xA3, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("block", "u8", "The value block to start from.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new(
        "amount",
        "i32le",
        "By how much to change the value. Keep it positive: a card may ignore the sign.",
    )
    .kind(&catalogue::Kind::Integer(-2147483648, 2147483647)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The amount is a signed 32-bit number, low byte first. The operation fails if its result would not fit such a number.",
    ),
])
.example_requests(&["AA 00 09 0B 00 0A 36 09 2C 01 00 00 1A"])
.example_replies(&["AA 00 05 0B 00 0A 36 01 33"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x09\x0B\x00\x0A\x36\x09\x2C\x01\x00\x00\x1A")
        .reply(b"\xAA\x00\x05\x0B\x00\x0A\x36\x01\x33"),
]);

const MIFARE_RESTORE: catalogue::Entry = catalogue::Entry::new(
    <mifare::RestoreRequest as Request>::COMMAND,
    "Copies a value into the card's buffer, for `transfer` to store.",
)
.alias("A_Restore")
.section("4.5")
.statuses(&[0xA2, 0xA3, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("block", "u8", "The value block to copy.")
        .kind(&catalogue::Kind::Integer(0, 255)),
])
.example_requests(&["AA 00 05 0C 00 0A 37 0A 3E"])
.example_replies(&["AA 00 05 0C 00 0A 37 01 35"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x0C\x00\x0A\x37\x0A\x3E")
        .reply(b"\xAA\x00\x05\x0C\x00\x0A\x37\x01\x35"),
]);

const MIFARE_TRANSFER: catalogue::Entry = catalogue::Entry::new(
    <mifare::TransferRequest as Request>::COMMAND,
    "Stores the value that `increment`, `decrement` or `restore` left in the card's buffer.",
)
.alias("A_Transfer")
.section("4.5")
.statuses(&[0xA2, 0xA3, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new(
        "destination",
        "u8",
        "The block of the open sector that receives the result.",
    )
    .kind(&catalogue::Kind::Integer(0, 255)),
])
.example_requests(&["AA 00 05 0D 00 0A 38 09 33"])
.example_replies(&["AA 00 05 0D 00 0A 38 01 3B"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x0D\x00\x0A\x38\x09\x33")
        .reply(b"\xAA\x00\x05\x0D\x00\x0A\x38\x01\x3B"),
]);

const MIFARE_OPEN: catalogue::Entry = catalogue::Entry::new(
    <mifare::OpenRequest as Request>::COMMAND,
    "Finds and selects a card, and opens one of its sectors.",
)
.alias("A_Req_Anti_Sel_LoadKey_Authent")
.section("4.5")
.statuses(&[0xA1, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF3, 0xF4])
.request(&[
    catalogue::Field::new("wake", "Wake (1)", "Which cards may answer.")
        .kind(<Wake as catalogue::Described>::KIND)
        .default("\"all\""),
    catalogue::Field::new(
        "collision_bit",
        "CollisionBit (1)",
        "Which card to take if several answer.",
    )
    .kind(<CollisionBit as catalogue::Described>::KIND)
    .default("\"zero\""),
    catalogue::Field::new("key_type", "KeyType (1)", "Which of the sector's keys is given.")
        .kind(<KeyType as catalogue::Described>::KIND)
        .default("\"a\""),
    catalogue::Field::new("key", "Key (6)", "The sector's key.")
        .kind(<Key as catalogue::Described>::KIND)
        .default("\"FFFFFFFFFFFF\""),
    catalogue::Field::new(
        "block",
        "u8",
        "The block, counted from the start of the card. Its whole sector is opened.",
    )
    .kind(&catalogue::Kind::Integer(0, 255)),
])
.response(&[
    catalogue::Field::new("uid", "ShortUid (4)", "The card whose sector is open.")
        .kind(<ShortUid as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A failure may name its step in one byte. One without that byte is accepted, and further bytes are kept.",
    ),
])
.example_requests(&["AA 00 0E 0E 00 0A A0 01 00 00 A0 A1 A2 A3 A4 A5 04 AE"])
.example_replies(&["AA 00 09 0E 00 0A A0 01 A6 A1 16 CB 76", "AA 00 06 0F 00 0A A0 A1 05 07"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0E\x0E\x00\x0A\xA0\x01\x00\x00\xA0\xA1\xA2\xA3\xA4\xA5\x04\xAE")
        .reply(b"\xAA\x00\x09\x0E\x00\x0A\xA0\x01\xA6\xA1\x16\xCB\x76"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x06\x0F\x00\x0A\xA0\xA1\x05\x07"),
]);

const MIFARE_OPEN_AND_READ: catalogue::Entry = catalogue::Entry::new(
    <mifare::OpenAndReadRequest as Request>::COMMAND,
    "Finds and selects a card, opens a sector and reads one of its blocks.",
)
.alias("A_Req_Anti_Sel_LoadKey_Authent_Rd")
.section("4.5")
.statuses(&[0xA1, 0xA2, 0xA3, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF3, 0xF4])
.request(&[
    catalogue::Field::new("wake", "Wake (1)", "Which cards may answer.")
        .kind(<Wake as catalogue::Described>::KIND)
        .default("\"all\""),
    catalogue::Field::new(
        "collision_bit",
        "CollisionBit (1)",
        "Which card to take if several answer.",
    )
    .kind(<CollisionBit as catalogue::Described>::KIND)
    .default("\"zero\""),
    catalogue::Field::new("key_type", "KeyType (1)", "Which of the sector's keys is given.")
        .kind(<KeyType as catalogue::Described>::KIND)
        .default("\"a\""),
    catalogue::Field::new("key", "Key (6)", "The sector's key.")
        .kind(<Key as catalogue::Described>::KIND)
        .default("\"FFFFFFFFFFFF\""),
    catalogue::Field::new(
        "block",
        "u8",
        "The block, counted from the start of the card. Its whole sector is opened.",
    )
    .kind(&catalogue::Kind::Integer(0, 255)),
])
.response(&[
    catalogue::Field::new("uid", "ShortUid (4)", "The card that was read.")
        .kind(<ShortUid as catalogue::Described>::KIND),
    catalogue::Field::new("data", "Block (16)", "The block's contents.")
        .kind(<Block as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A failure may name its step in one byte. One without that byte is accepted, and further bytes are kept.",
    ),
])
.example_requests(&["AA 00 0E 10 00 0A A1 00 01 00 A0 A1 A2 A3 A4 A5 05 B0"])
.example_replies(&[
    "AA 00 19 10 00 0A A1 01 A6 A1 16 CB 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F 79",
    "AA 00 06 11 00 0A A1 E0 01 5D",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0E\x10\x00\x0A\xA1\x00\x01\x00\xA0\xA1\xA2\xA3\xA4\xA5\x05\xB0")
        .reply(b"\xAA\x00\x19\x10\x00\x0A\xA1\x01\xA6\xA1\x16\xCB\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1A\x1B\x1C\x1D\x1E\x1F\x79"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x06\x11\x00\x0A\xA1\xE0\x01\x5D"),
]);

const MIFARE_OPEN_AND_WRITE: catalogue::Entry = catalogue::Entry::new(
    <mifare::OpenAndWriteRequest as Request>::COMMAND,
    "Finds and selects a card, opens a sector and writes one of its blocks.\n\nIt is permanent if `locks_classic_sector(block, data)`. It gives a sector trailer access bits that are invalid, which blocks the sector, or that can never be changed.",
)
.alias("A_Req_Anti_Sel_LoadKey_Authent_Wr")
.section("4.5")
.statuses(&[0xA1, 0xA2, 0xA3, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF3, 0xF4])
.request(&[
    catalogue::Field::new("wake", "Wake (1)", "Which cards may answer.")
        .kind(<Wake as catalogue::Described>::KIND)
        .default("\"all\""),
    catalogue::Field::new(
        "collision_bit",
        "CollisionBit (1)",
        "Which card to take if several answer.",
    )
    .kind(<CollisionBit as catalogue::Described>::KIND)
    .default("\"zero\""),
    catalogue::Field::new("key_type", "KeyType (1)", "Which of the sector's keys is given.")
        .kind(<KeyType as catalogue::Described>::KIND)
        .default("\"a\""),
    catalogue::Field::new("key", "Key (6)", "The sector's key.")
        .kind(<Key as catalogue::Described>::KIND)
        .default("\"FFFFFFFFFFFF\""),
    catalogue::Field::new(
        "block",
        "u8",
        "The block, counted from the start of the card. Its whole sector is opened.",
    )
    .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("data", "Block (16)", "The block's new contents.")
        .kind(<Block as catalogue::Described>::KIND),
])
.response(&[
    catalogue::Field::new("uid", "ShortUid (4)", "The card that was written.")
        .kind(<ShortUid as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A failure may name its step in one byte. One without that byte is accepted, and further bytes are kept.",
    ),
])
.example_requests(&[
    "AA 00 1E 12 00 0A A2 00 00 01 A0 A1 A2 A3 A4 A5 06 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F A2",
])
.example_replies(&["AA 00 09 12 00 0A A2 01 A6 A1 16 CB 68", "AA 00 06 13 00 0A A2 A3 06 18"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x1E\x12\x00\x0A\xA2\x00\x00\x01\xA0\xA1\xA2\xA3\xA4\xA5\x06\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1A\x1B\x1C\x1D\x1E\x1F\xA2")
        .reply(b"\xAA\x00\x09\x12\x00\x0A\xA2\x01\xA6\xA1\x16\xCB\x68"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x06\x13\x00\x0A\xA2\xA3\x06\x18"),
]);

const MIFARE_INCREMENT_AND_TRANSFER: catalogue::Entry = catalogue::Entry::new(
    <mifare::IncrementAndTransferRequest as Request>::COMMAND,
    "Adds to a value in the open sector, and stores the result.",
)
.alias("A_Increment_Transfer")
.section("4.5")
.statuses(&[0xA2, 0xA3, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("block", "u8", "The value block to start from.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new(
        "amount",
        "i32le",
        "By how much to change the value. Keep it positive: a card may ignore the sign.",
    )
    .kind(&catalogue::Kind::Integer(-2147483648, 2147483647)),
    catalogue::Field::new(
        "destination",
        "u8",
        "The block of the open sector that receives the result.",
    )
    .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A failure may name its step in one byte. One without that byte is accepted, and further bytes are kept.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The amount is a signed 32-bit number, low byte first. The operation fails if its result would not fit such a number.",
    ),
])
.example_requests(&["AA 00 0A 14 00 0A A3 05 E8 03 00 00 06 5F"])
.example_replies(&["AA 00 05 14 00 0A A3 01 B9", "AA 00 06 15 00 0A A3 A3 01 18"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0A\x14\x00\x0A\xA3\x05\xE8\x03\x00\x00\x06\x5F")
        .reply(b"\xAA\x00\x05\x14\x00\x0A\xA3\x01\xB9"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x06\x15\x00\x0A\xA3\xA3\x01\x18"),
]);

const MIFARE_DECREMENT_AND_TRANSFER: catalogue::Entry = catalogue::Entry::new(
    <mifare::DecrementAndTransferRequest as Request>::COMMAND,
    "Subtracts from a value in the open sector, and stores the result.",
)
.alias("A_Decrement_Transfer")
.section("4.5")
.statuses(&[0xA2, 0xA3, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("block", "u8", "The value block to start from.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new(
        "amount",
        "i32le",
        "By how much to change the value. Keep it positive: a card may ignore the sign.",
    )
    .kind(&catalogue::Kind::Integer(-2147483648, 2147483647)),
    catalogue::Field::new(
        "destination",
        "u8",
        "The block of the open sector that receives the result.",
    )
    .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A failure may name its step in one byte. One without that byte is accepted, and further bytes are kept.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The amount is a signed 32-bit number, low byte first. The operation fails if its result would not fit such a number.",
    ),
])
.example_requests(&["AA 00 0A 16 00 0A A4 09 04 03 02 01 0A B5"])
.example_replies(&["AA 00 05 16 00 0A A4 01 BC", "AA 00 06 17 00 0A A4 E0 02 5D"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x0A\x16\x00\x0A\xA4\x09\x04\x03\x02\x01\x0A\xB5")
        .reply(b"\xAA\x00\x05\x16\x00\x0A\xA4\x01\xBC"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x06\x17\x00\x0A\xA4\xE0\x02\x5D"),
]);

const MIFARE_RESTORE_AND_TRANSFER: catalogue::Entry = catalogue::Entry::new(
    <mifare::RestoreAndTransferRequest as Request>::COMMAND,
    "Copies a value from one block of the open sector to another.",
)
.alias("A_Restore_Transfer")
.section("4.5")
.statuses(&[0xA2, 0xA3, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("block", "u8", "The value block to copy.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new(
        "destination",
        "u8",
        "The block of the open sector that receives the result.",
    )
    .kind(&catalogue::Kind::Integer(0, 255)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "A failure may name its step in one byte. One without that byte is accepted, and further bytes are kept.",
    ),
])
.example_requests(&["AA 00 06 18 00 0A A5 05 06 B2"])
.example_replies(&["AA 00 05 18 00 0A A5 01 B3", "AA 00 06 19 00 0A A5 A3 02 11"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x06\x18\x00\x0A\xA5\x05\x06\xB2")
        .reply(b"\xAA\x00\x05\x18\x00\x0A\xA5\x01\xB3"),
    catalogue::Example::new(true).reply(b"\xAA\x00\x06\x19\x00\x0A\xA5\xA3\x02\x11"),
]);

const MIFARE_PLUS_WRITE_PERSO: catalogue::Entry = catalogue::Entry::new(
    <mifare_plus::WritePersoRequest as Request>::COMMAND,
    "Writes a key or a block of a card that is still at security level 0. Configuration blocks are not checked: a bad one can ruin the card.\n\nIt is permanent if `locks_classic_sector(block, data)`. It gives a sector trailer access bits that are invalid, which blocks the sector, or that can never be changed.",
)
.alias("A_MP_Write_Perso")
.section("4.8")
.statuses(&[0xA3, 0xA4, 0xA6, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("transport", "Transport (1)", "The protocol that the card is in.")
        .kind(<Transport as catalogue::Described>::KIND),
    catalogue::Field::new("block", "u16le", "The key, configuration or data block.")
        .kind(&catalogue::Kind::Integer(0, 65535)),
    catalogue::Field::new("data", "AesKey (16)", "The key, or the block's contents.")
        .kind(<AesKey as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual gives no size for a block number. Key blocks start at `0x4000`, so it is sent in 16 bits, low byte first as on the air and in SpringCard's `pcsc_mifplus.h`.",
    ),
])
.example_requests(&[
    "AA 00 17 01 00 0A 40 01 01 90 A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF CC",
])
.example_replies(&["AA 00 05 01 00 0A 40 01 4F"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x17\x01\x00\x0A\x40\x01\x01\x90\xA0\xA1\xA2\xA3\xA4\xA5\xA6\xA7\xA8\xA9\xAA\xAB\xAC\xAD\xAE\xAF\xCC")
        .reply(b"\xAA\x00\x05\x01\x00\x0A\x40\x01\x4F"),
]);

const MIFARE_PLUS_COMMIT_PERSO: catalogue::Entry = catalogue::Entry::new(
    <mifare_plus::CommitPersoRequest as Request>::COMMAND,
    "Ends personalisation. The card leaves security level 0 for good, and its keys can then be changed only with a key.",
)
.alias("A_MP_Commit_Perso")
.section("4.8")
.statuses(&[0xA3, 0xA4, 0xA6, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("transport", "Transport (1)", "The protocol that the card is in.")
        .kind(<Transport as catalogue::Described>::KIND),
])
.example_requests(&["AA 00 05 02 00 0A 41 01 4D", "AA 00 05 03 00 0A 41 00 4D"])
.example_replies(&["AA 00 05 02 00 0A 41 01 4D", "AA 00 05 03 00 0A 41 A3 EE"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x02\x00\x0A\x41\x01\x4D")
        .reply(b"\xAA\x00\x05\x02\x00\x0A\x41\x01\x4D"),
    catalogue::Example::new(true)
        .request(b"\xAA\x00\x05\x03\x00\x0A\x41\x00\x4D")
        .reply(b"\xAA\x00\x05\x03\x00\x0A\x41\xA3\xEE"),
]);

const MIFARE_PLUS_FIRST_AUTHENTICATE: catalogue::Entry = catalogue::Entry::new(
    <mifare_plus::FirstAuthenticateRequest as Request>::COMMAND,
    "Authenticates with an AES key and starts a session.\n\nIt is permanent if `key_block == 0x9002 || key_block == 0x9003`. Authenticating with a level switch key raises the card's security level for good.",
)
.alias("A_MP_First_Authentication")
.section("4.8")
.statuses(&[0xA1, 0xA3, 0xA4, 0xA6, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new(
        "key_block",
        "u16le",
        "Where the card keeps the key. A sector's key A is at `0x4000` plus twice the sector, and key B follows it.",
    )
    .kind(&catalogue::Kind::Integer(0, 65535)),
    catalogue::Field::new("key", "AesKey (16)", "That key.")
        .kind(<AesKey as catalogue::Described>::KIND),
    catalogue::Field::new("capabilities_len", "u8", "The size of `capabilities`."),
    catalogue::Field::new(
        "capabilities",
        "bytes (capabilities_len)",
        "The capabilities that the reader announces to the card (PCDCaps).",
    )
    .kind(&catalogue::Kind::Bytes(&[]))
    .default("\"\""),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual gives no size for a block number. Key blocks start at `0x4000`, so it is sent in 16 bits, low byte first as on the air and in SpringCard's `pcsc_mifplus.h`.",
    ),
])
.example_requests(&[
    "AA 00 1A 04 00 0A 42 02 40 A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF 03 11 22 33 17",
    "AA 00 17 05 00 0A 42 03 40 B0 B1 B2 B3 B4 B5 B6 B7 B8 B9 BA BB BC BD BE BF 00 19",
])
.example_replies(&["AA 00 05 04 00 0A 42 01 48", "AA 00 05 05 00 0A 42 A1 E9"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x1A\x04\x00\x0A\x42\x02\x40\xA0\xA1\xA2\xA3\xA4\xA5\xA6\xA7\xA8\xA9\xAA\xAB\xAC\xAD\xAE\xAF\x03\x11\x22\x33\x17")
        .reply(b"\xAA\x00\x05\x04\x00\x0A\x42\x01\x48"),
    catalogue::Example::new(true)
        .request(b"\xAA\x00\x17\x05\x00\x0A\x42\x03\x40\xB0\xB1\xB2\xB3\xB4\xB5\xB6\xB7\xB8\xB9\xBA\xBB\xBC\xBD\xBE\xBF\x00\x19")
        .reply(b"\xAA\x00\x05\x05\x00\x0A\x42\xA1\xE9"),
]);

const MIFARE_PLUS_FOLLOWING_AUTHENTICATE: catalogue::Entry = catalogue::Entry::new(
    <mifare_plus::FollowingAuthenticateRequest as Request>::COMMAND,
    "Authenticates with another key, within the session that `first_authenticate` started.\n\nIt is permanent if `key_block == 0x9002 || key_block == 0x9003`. Authenticating with a level switch key raises the card's security level for good.",
)
.alias("A_MP_Follow_Authentication")
.section("4.8")
.statuses(&[0xA1, 0xA3, 0xA4, 0xA6, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new(
        "key_block",
        "u16le",
        "Where the card keeps the key. A sector's key A is at `0x4000` plus twice the sector, and key B follows it.",
    )
    .kind(&catalogue::Kind::Integer(0, 65535)),
    catalogue::Field::new("key", "AesKey (16)", "That key.")
        .kind(<AesKey as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual gives no size for a block number. Key blocks start at `0x4000`, so it is sent in 16 bits, low byte first as on the air and in SpringCard's `pcsc_mifplus.h`.",
    ),
])
.example_requests(&[
    "AA 00 16 06 00 0A 43 05 40 B0 B1 B2 B3 B4 B5 B6 B7 B8 B9 BA BB BC BD BE BF 1C",
])
.example_replies(&["AA 00 05 06 00 0A 43 01 4B"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x16\x06\x00\x0A\x43\x05\x40\xB0\xB1\xB2\xB3\xB4\xB5\xB6\xB7\xB8\xB9\xBA\xBB\xBC\xBD\xBE\xBF\x1C")
        .reply(b"\xAA\x00\x05\x06\x00\x0A\x43\x01\x4B"),
]);

const MIFARE_PLUS_READ_BLOCKS: catalogue::Entry = catalogue::Entry::new(
    <mifare_plus::ReadBlocksRequest as Request>::COMMAND,
    "Reads consecutive blocks, after authentication.",
)
.alias("A_MP_Read_Block")
.section("4.8")
.statuses(&[0xA2, 0xA3, 0xA4, 0xA5, 0xA6, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("first_block", "u16le", "The first block.")
        .kind(&catalogue::Kind::Integer(0, 65535)),
    catalogue::Field::new("count", "u8", "How many blocks to read.")
        .kind(&catalogue::Kind::Integer(0, 255))
        .unit("blocks")
        .default("1"),
    catalogue::Field::new("protection", "ReadProtection (1)", "How to protect the exchange.")
        .kind(<ReadProtection as catalogue::Described>::KIND)
        .default("{\"answer_mac\":true,\"plain\":false,\"omit_command_mac\":false}"),
])
.response(&[
    catalogue::Field::new("blocks", "list of Block (16 × n)", "The blocks, in order.")
        .kind(&catalogue::Kind::List(<Block as catalogue::Described>::KIND)),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual numbers a block's bytes from 0 to 16; the reply is taken to hold whole blocks of 16. Its unexplained `Ext` is taken to be the number of blocks, in one byte as on the air and in SpringCard's `pcsc_mifplus.h`.",
    ),
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual gives no size for a block number. Key blocks start at `0x4000`, so it is sent in 16 bits, low byte first as on the air and in SpringCard's `pcsc_mifplus.h`.",
    ),
])
.example_requests(&["AA 00 08 07 00 0A 44 04 00 02 03 44", "AA 00 08 08 00 0A 44 81 00 01 05 CB"])
.example_replies(&[
    "AA 00 25 07 00 0A 44 01 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F 20 21 22 23 24 25 26 27 28 29 2A 2B 2C 2D 2E 2F 6D",
    "AA 00 05 08 00 0A 44 A5 E6",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x08\x07\x00\x0A\x44\x04\x00\x02\x03\x44")
        .reply(b"\xAA\x00\x25\x07\x00\x0A\x44\x01\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1A\x1B\x1C\x1D\x1E\x1F\x20\x21\x22\x23\x24\x25\x26\x27\x28\x29\x2A\x2B\x2C\x2D\x2E\x2F\x6D"),
    catalogue::Example::new(true)
        .request(b"\xAA\x00\x08\x08\x00\x0A\x44\x81\x00\x01\x05\xCB")
        .reply(b"\xAA\x00\x05\x08\x00\x0A\x44\xA5\xE6"),
]);

const MIFARE_PLUS_WRITE_BLOCK: catalogue::Entry = catalogue::Entry::new(
    <mifare_plus::WriteBlockRequest as Request>::COMMAND,
    "Writes a block, after authentication. Keys and configuration blocks are not checked: a bad one can ruin the card.\n\nIt is permanent if `locks_classic_sector(block, data)`. It gives a sector trailer access bits that are invalid, which blocks the sector, or that can never be changed.",
)
.alias("A_MP_Write_Block")
.section("4.8")
.statuses(&[0xA2, 0xA3, 0xA4, 0xA5, 0xA6, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("block", "u16le", "The block to write.")
        .kind(&catalogue::Kind::Integer(0, 65535)),
    catalogue::Field::new("protection", "WriteProtection (1)", "How to protect the exchange.")
        .kind(<WriteProtection as catalogue::Described>::KIND)
        .default("{\"answer_mac\":true,\"plain\":false}"),
    catalogue::Field::new("data", "Block (16)", "Its new contents.")
        .kind(<Block as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual gives no size for a block number. Key blocks start at `0x4000`, so it is sent in 16 bits, low byte first as on the air and in SpringCard's `pcsc_mifplus.h`.",
    ),
])
.example_requests(&[
    "AA 00 17 09 00 0A 45 05 00 02 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F 56",
])
.example_replies(&["AA 00 05 09 00 0A 45 01 42"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x17\x09\x00\x0A\x45\x05\x00\x02\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1A\x1B\x1C\x1D\x1E\x1F\x56")
        .reply(b"\xAA\x00\x05\x09\x00\x0A\x45\x01\x42"),
]);

const MIFARE_PLUS_PROXIMITY_CHECK: catalogue::Entry = catalogue::Entry::new(
    <mifare_plus::ProximityCheckRequest as Request>::COMMAND,
    "Times the card's answers, to prove that it is at the reader and not relayed from afar.",
)
.alias("A_MP_Proximity_Check")
.section("4.8")
.statuses(&[0xA3, 0xA4, 0xA6, 0xA7, 0xA8, 0xA9, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("iterations", "u8", "How many timed rounds to run.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new("key_source", "ProximityKey (1)", "Which key protects the check.")
        .kind(<ProximityKey as catalogue::Described>::KIND),
    catalogue::Field::new(
        "key",
        "AesKey (16)",
        "The card's proximity key. It is sent whichever key is used.",
    )
    .kind(<AesKey as catalogue::Described>::KIND),
])
.example_requests(&[
    "AA 00 16 0A 00 0A 4A 07 01 A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF 5A",
    "AA 00 16 0B 00 0A 4A 02 00 A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF 5F",
])
.example_replies(&["AA 00 05 0A 00 0A 4A 01 4E", "AA 00 05 0B 00 0A 4A A8 E6"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x16\x0A\x00\x0A\x4A\x07\x01\xA0\xA1\xA2\xA3\xA4\xA5\xA6\xA7\xA8\xA9\xAA\xAB\xAC\xAD\xAE\xAF\x5A")
        .reply(b"\xAA\x00\x05\x0A\x00\x0A\x4A\x01\x4E"),
    catalogue::Example::new(true)
        .request(b"\xAA\x00\x16\x0B\x00\x0A\x4A\x02\x00\xA0\xA1\xA2\xA3\xA4\xA5\xA6\xA7\xA8\xA9\xAA\xAB\xAC\xAD\xAE\xAF\x5F")
        .reply(b"\xAA\x00\x05\x0B\x00\x0A\x4A\xA8\xE6"),
]);

const MIFARE_PLUS_VIRTUAL_CARD_SUPPORT: catalogue::Entry = catalogue::Entry::new(
    <mifare_plus::VirtualCardSupportRequest as Request>::COMMAND,
    "Names an installation that the reader serves. Name the last one with `virtual_card_support_last`.",
)
.alias("A_MP_Virtual_Card_Support")
.section("4.8")
.statuses(&[0xA3, 0xA4, 0xA6, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("installation", "InstallationId (16)", "The installation.")
        .kind(<InstallationId as catalogue::Described>::KIND),
])
.example_requests(&["AA 00 14 0C 00 0A 4B C0 C1 C2 C3 C4 C5 C6 C7 C8 C9 CA CB CC CD CE CF 59"])
.example_replies(&["AA 00 05 0C 00 0A 4B 01 49"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x14\x0C\x00\x0A\x4B\xC0\xC1\xC2\xC3\xC4\xC5\xC6\xC7\xC8\xC9\xCA\xCB\xCC\xCD\xCE\xCF\x59")
        .reply(b"\xAA\x00\x05\x0C\x00\x0A\x4B\x01\x49"),
]);

const MIFARE_PLUS_VIRTUAL_CARD_SUPPORT_LAST: catalogue::Entry = catalogue::Entry::new(
    <mifare_plus::VirtualCardSupportLastRequest as Request>::COMMAND,
    "Names the last installation that the reader serves, and asks for the virtual card that belongs to one of them.",
)
.alias("A_MP_Virtual_Card_Support_Last")
.section("4.8")
.statuses(&[0xA3, 0xA4, 0xA5, 0xA6, 0xAA, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new(
        "encryption_key",
        "AesKey (16)",
        "The key that decrypts the card's answer.",
    )
    .kind(<AesKey as catalogue::Described>::KIND),
    catalogue::Field::new("installation", "InstallationId (16)", "The installation.")
        .kind(<InstallationId as catalogue::Described>::KIND),
    catalogue::Field::new("mac_key", "AesKey (16)", "The key that checks the answer's MAC.")
        .kind(<AesKey as catalogue::Described>::KIND),
    catalogue::Field::new("capabilities_len", "u8", "The size of `capabilities`."),
    catalogue::Field::new(
        "capabilities",
        "bytes (capabilities_len)",
        "The capabilities that the reader announces to the card (PCDCaps).",
    )
    .kind(&catalogue::Kind::Bytes(&[]))
    .default("\"\""),
])
.response(&[
    catalogue::Field::new("answer", "VirtualCardAnswer (6 or 9)", "What the card answered.")
        .kind(<VirtualCardAnswer as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The reply has 6 or 9 bytes, which the manual calls `RndQ` although its overview promises the UID. The sizes would fit two capability bytes and a UID of 4 or 7, but nothing confirms that, so the bytes are kept as they come.",
    ),
])
.example_requests(&[
    "AA 00 37 0D 00 0A 4C A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF C0 C1 C2 C3 C4 C5 C6 C7 C8 C9 CA CB CC CD CE CF B0 B1 B2 B3 B4 B5 B6 B7 B8 B9 BA BB BC BD BE BF 02 11 22 4D",
])
.example_replies(&[
    "AA 00 0B 0D 00 0A 4C 01 31 32 33 34 35 36 46",
    "AA 00 0E 0E 00 0A 4C 01 31 32 33 34 35 36 37 38 39 76",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x37\x0D\x00\x0A\x4C\xA0\xA1\xA2\xA3\xA4\xA5\xA6\xA7\xA8\xA9\xAA\xAB\xAC\xAD\xAE\xAF\xC0\xC1\xC2\xC3\xC4\xC5\xC6\xC7\xC8\xC9\xCA\xCB\xCC\xCD\xCE\xCF\xB0\xB1\xB2\xB3\xB4\xB5\xB6\xB7\xB8\xB9\xBA\xBB\xBC\xBD\xBE\xBF\x02\x11\x22\x4D")
        .reply(b"\xAA\x00\x0B\x0D\x00\x0A\x4C\x01\x31\x32\x33\x34\x35\x36\x46"),
    catalogue::Example::new(false)
        .reply(b"\xAA\x00\x0E\x0E\x00\x0A\x4C\x01\x31\x32\x33\x34\x35\x36\x37\x38\x39\x76"),
]);

const MIFARE_PLUS_SELECT_VIRTUAL_CARD: catalogue::Entry = catalogue::Entry::new(
    <mifare_plus::SelectVirtualCardRequest as Request>::COMMAND,
    "Selects a virtual card.",
)
.alias("A_MP_Select_Virtual_Card")
.section("4.8")
.statuses(&[0xA3, 0xA4, 0xA6, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new("key", "AesKey (16)", "The key for selecting the virtual card.")
        .kind(<AesKey as catalogue::Described>::KIND),
    catalogue::Field::new(
        "card_capabilities",
        "bytes (2)",
        "The capabilities that the card announced (PICCaps).",
    )
    .kind(&catalogue::Kind::Bytes(&[2])),
    catalogue::Field::new("uid_len", "u8", "The size of `uid`."),
    catalogue::Field::new("uid", "Uid (uid_len)", "The virtual card.")
        .kind(<Uid as catalogue::Described>::KIND),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual gives no size for the card's capabilities. They are taken to be two bytes, as in SpringCard's `pcsc_mifplus.h`.",
    ),
])
.example_requests(&[
    "AA 00 1E 0F 00 0A 4D A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF 31 32 07 04 11 22 33 44 55 66 21",
    "AA 00 1B 10 00 0A 4D A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF 31 32 04 A6 A1 16 CB 91",
])
.example_replies(&["AA 00 05 0F 00 0A 4D 01 4C", "AA 00 05 10 00 0A 4D 01 53"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x1E\x0F\x00\x0A\x4D\xA0\xA1\xA2\xA3\xA4\xA5\xA6\xA7\xA8\xA9\xAA\xAB\xAC\xAD\xAE\xAF\x31\x32\x07\x04\x11\x22\x33\x44\x55\x66\x21")
        .reply(b"\xAA\x00\x05\x0F\x00\x0A\x4D\x01\x4C"),
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x1B\x10\x00\x0A\x4D\xA0\xA1\xA2\xA3\xA4\xA5\xA6\xA7\xA8\xA9\xAA\xAB\xAC\xAD\xAE\xAF\x31\x32\x04\xA6\xA1\x16\xCB\x91")
        .reply(b"\xAA\x00\x05\x10\x00\x0A\x4D\x01\x53"),
]);

const MIFARE_PLUS_DESELECT_VIRTUAL_CARD: catalogue::Entry = catalogue::Entry::new(
    <mifare_plus::DeselectVirtualCardRequest as Request>::COMMAND,
    "Releases the selected virtual card.",
)
.alias("A_MP_Deselect_Virtual_Card")
.section("4.8")
.statuses(&[0xA3, 0xA4, 0xA6, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xF0, 0xF4])
.example_requests(&["AA 00 04 11 00 0A 4E 51"])
.example_replies(&["AA 00 05 11 00 0A 4E 01 51"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x11\x00\x0A\x4E\x51")
        .reply(b"\xAA\x00\x05\x11\x00\x0A\x4E\x01\x51"),
]);

const POLLING_AUTO_READ_UID: catalogue::Entry = catalogue::Entry::new(
    <polling::AutoReadUidRequest as Request>::COMMAND,
    "Makes the reader report the UID of a card in the field over and over, until `stop_continuous`.",
)
.alias("Automatically_Read_UID")
.section("3.2")
.statuses(&[0xE0, 0xE1, 0xE4, 0xE5, 0xF0, 0xF4])
.request(&[
    catalogue::Field::new(
        "card_type",
        "u8",
        "The type of card to look for, as an undocumented code.",
    )
    .kind(&catalogue::Kind::Integer(0, 255)),
])
.response(&[
    catalogue::Field::new("card_type", "u8", "The type of the card, as an undocumented code.")
        .kind(&catalogue::Kind::Integer(0, 255)),
    catalogue::Field::new(
        "uid",
        "bytes (rest)",
        "The card's identifier, in the order in which the reader sends it.",
    )
    .kind(&catalogue::Kind::Bytes(&[])),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Inferred,
        "The manual lists no card types, so the type is a bare number, which the simulator ignores. The reply is taken to repeat until `stop_continuous`.",
    ),
])
.example_requests(&["AA 00 05 01 00 00 E5 02 E3"])
.example_replies(&[
    "AA 00 0A 01 00 00 E5 01 02 A6 A1 16 CB 37",
    "AA 00 0E 02 00 00 E5 01 03 20 E1 22 0C 00 01 04 E0 E1",
])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x05\x01\x00\x00\xE5\x02\xE3")
        .reply(b"\xAA\x00\x0A\x01\x00\x00\xE5\x01\x02\xA6\xA1\x16\xCB\x37"),
    catalogue::Example::new(false)
        .reply(b"\xAA\x00\x0E\x02\x00\x00\xE5\x01\x03\x20\xE1\x22\x0C\x00\x01\x04\xE0\xE1"),
]);

const POLLING_START_CONTINUOUS: catalogue::Entry = catalogue::Entry::new(
    <polling::StartContinuousRequest as Request>::COMMAND,
    "Enters continuous mode: the reader runs the next command over and over, and sends a reply each time. A write or a debit would be repeated too, so follow it only with a read.",
)
.alias("Enable_Continuous_Run")
.section("3.2")
.example_requests(&["AA 00 04 03 00 00 E6 E1"])
.example_replies(&["AA 00 05 03 00 00 E6 01 E1"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x03\x00\x00\xE6\xE1")
        .reply(b"\xAA\x00\x05\x03\x00\x00\xE6\x01\xE1"),
]);

const POLLING_STOP_CONTINUOUS: catalogue::Entry = catalogue::Entry::new(
    <polling::StopContinuousRequest as Request>::COMMAND,
    "Ends continuous mode or automatic UID reading.",
)
.alias("Disable_Continuous_Run")
.section("3.2")
.example_requests(&["AA 00 04 04 00 00 E7 E7"])
.example_replies(&["AA 00 05 04 00 00 E7 01 E7"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x04\x00\x00\xE7\xE7")
        .reply(b"\xAA\x00\x05\x04\x00\x00\xE7\x01\xE7"),
]);

const POLLING_SET_DELAY: catalogue::Entry = catalogue::Entry::new(
    <polling::SetDelayRequest as Request>::COMMAND,
    "Sets the pause between two runs of a repeated command. The reader's own default is 50 ms.",
)
.alias("Set_Op_Delay_Time_ms")
.section("3.2")
.request(&[
    catalogue::Field::new("delay", "u16be", "The pause.")
        .kind(&catalogue::Kind::Integer(0, 65535))
        .unit("ms"),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The delay is a 16-bit number of milliseconds, high byte first: `01 00` is 256 ms.",
    ),
])
.example_requests(&["AA 00 06 05 00 00 E8 01 F4 1E"])
.example_replies(&["AA 00 05 05 00 00 E8 01 E9"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x06\x05\x00\x00\xE8\x01\xF4\x1E")
        .reply(b"\xAA\x00\x05\x05\x00\x00\xE8\x01\xE9"),
]);

const POLLING_GET_DELAY: catalogue::Entry = catalogue::Entry::new(
    <polling::GetDelayRequest as Request>::COMMAND,
    "Reads the pause between two runs of a repeated command.",
)
.alias("Get_Op_Delay_Time_ms")
.section("3.2")
.response(&[
    catalogue::Field::new("delay", "u16be", "The pause.")
        .kind(&catalogue::Kind::Integer(0, 65535))
        .unit("ms"),
])
.notes(&[
    catalogue::Note::new(
        catalogue::Evidence::Manual,
        "The delay is a 16-bit number of milliseconds, high byte first: `01 00` is 256 ms.",
    ),
])
.example_requests(&["AA 00 04 06 00 00 E9 EB"])
.example_replies(&["AA 00 07 06 00 00 E9 01 01 2C C4"])
.examples(&[
    catalogue::Example::new(false)
        .request(b"\xAA\x00\x04\x06\x00\x00\xE9\xEB")
        .reply(b"\xAA\x00\x07\x06\x00\x00\xE9\x01\x01\x2C\xC4"),
]);

const STATUSES: &[catalogue::Value] = &[
    catalogue::Value::new("ok", 0x01, "Done."),
    catalogue::Value::new(
        "incomplete_frame",
        0x10,
        "The reader received only part of the request.",
    ),
    catalogue::Value::new(
        "bad_checksum",
        0x11,
        "The request reached the reader with a wrong checksum.",
    ),
    catalogue::Value::new(
        "receive_buffer_full",
        0x12,
        "The reader had no room left for the request.",
    ),
    catalogue::Value::new(
        "unknown_category",
        0x20,
        "The reader does not know this category of commands.",
    ),
    catalogue::Value::new("unknown_command", 0x21, "The reader does not know this command."),
    catalogue::Value::new(
        "bad_parameter",
        0x22,
        "The reader does not accept one of the request's values.",
    ),
    catalogue::Value::new("setting_not_saved", 0x30, "The reader could not save the setting."),
    catalogue::Value::new("halt_failed", 0xA0, "The card did not halt."),
    catalogue::Value::new("authentication_failed", 0xA1, "The card did not accept the key."),
    catalogue::Value::new("not_authenticated", 0xA2, "No sector is open: authenticate first."),
    catalogue::Value::new("mifare_refused", 0xA3, "The MIFARE card refused the operation."),
    catalogue::Value::new(
        "bad_block_header",
        0xA4,
        "The card's ISO 14443-4 answer has the wrong PCB or CID.",
    ),
    catalogue::Value::new("bad_mac", 0xA5, "The MAC of the MIFARE Plus exchange is wrong."),
    catalogue::Value::new(
        "bad_answer_length",
        0xA6,
        "The MIFARE Plus card's answer has the wrong length.",
    ),
    catalogue::Value::new(
        "proximity_prepare_failed",
        0xA7,
        "The proximity check could not be prepared.",
    ),
    catalogue::Value::new("proximity_check_failed", 0xA8, "The card failed the proximity check."),
    catalogue::Value::new(
        "proximity_verify_failed",
        0xA9,
        "The result of the proximity check could not be verified.",
    ),
    catalogue::Value::new(
        "virtual_card_failed",
        0xAA,
        "The card gave no valid answer to the last virtual card query.",
    ),
    catalogue::Value::new("iso14443b_refused", 0xB0, "The ISO 14443 B card refused the operation."),
    catalogue::Value::new("iso15693_refused", 0xD0, "The ISO 15693 tag refused the operation."),
    catalogue::Value::new("no_response", 0xE0, "No card answered."),
    catalogue::Value::new("framing_error", 0xE1, "The card's answer was badly framed."),
    catalogue::Value::new("collision", 0xE2, "Several cards answered at once."),
    catalogue::Value::new("parity_error", 0xE3, "The card's answer had a parity error."),
    catalogue::Value::new("crc_error", 0xE4, "The card's answer had a wrong CRC."),
    catalogue::Value::new(
        "invalid_response",
        0xE5,
        "The card's answer was not of the expected form.",
    ),
    catalogue::Value::new(
        "buffer_overflow",
        0xF0,
        "The data did not fit the buffer of the reader's radio chip.",
    ),
    catalogue::Value::new(
        "eeprom_protected",
        0xF1,
        "That part of the reader's EEPROM is protected.",
    ),
    catalogue::Value::new("eeprom_write_failed", 0xF2, "The reader could not write its EEPROM."),
    catalogue::Value::new("key_not_loaded", 0xF3, "The reader could not load the key."),
    catalogue::Value::new("reader_timeout", 0xF4, "The reader did not finish the command in time."),
];

const DETAILS: &[catalogue::Field] = &[
    catalogue::Field::new("card_error", "CardError (1)", "The tag's own reason.")
        .kind(<CardError as catalogue::Described>::KIND),
    catalogue::Field::new("activation_location", "ActivationStep (1)", "The step that failed.")
        .kind(<ActivationStep as catalogue::Described>::KIND),
    catalogue::Field::new("access_location", "AccessStep (1)", "The step that failed.")
        .kind(<AccessStep as catalogue::Described>::KIND),
    catalogue::Field::new("value_location", "ValueStep (1)", "The step that failed.")
        .kind(<ValueStep as catalogue::Described>::KIND),
];

impl catalogue::Described for Status {
    const KIND: &'static catalogue::Kind = &catalogue::Kind::Enum(STATUSES);
}
