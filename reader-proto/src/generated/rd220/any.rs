// Generated from the specs by `cargo xtask regen`. Do not edit.

//! The enums of all requests and all responses.

use crate::wire::{
    AnyMessage, Command, CommandId, DecodeError, EncodeError, Request, Response, Unknown,
};
use crate::wire::codec::{Cursor, Decode, Encode, Writer, serde_any};
use super::{
    config, felica, iso14443a, iso14443b, iso15693, mifare, mifare_plus, polling,
};

/// Any request of the RD220.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum AnyRequest<'a> {
    /// Reads the device ID, which is the reader's address on a shared line.
    ConfigGetDeviceId(config::GetDeviceIdRequest),
    /// Changes the reader's address. Every reader also answers requests to address 0.
    ConfigSetDeviceId(config::SetDeviceIdRequest),
    /// Fetches the reply to the previous command, such as one that was sent silently.
    ConfigGetLastResponse(config::GetLastResponseRequest),
    /// Tests the line: the reader sends the given bytes back.
    ConfigEcho(config::EchoRequest<'a>),
    /// Reads the firmware version.
    ConfigGetVersion(config::GetVersionRequest),
    /// Sounds the buzzer.
    ConfigBeep(config::BeepRequest),
    /// Activates an LED.
    ConfigLed(config::LedRequest),
    /// Blinks the activity LED.
    ConfigBlink(config::BlinkRequest),
    /// Reads the mode in which the reader acts as a USB keyboard that types what it reads.
    ConfigGetKeypadMode(config::GetKeypadModeRequest),
    /// Sets the mode in which the reader acts as a USB keyboard that types what it reads.
    ConfigSetKeypadMode(config::SetKeypadModeRequest),
    /// Reads which type of card the reader looks for as a keyboard.
    ConfigGetKeypadCardType(config::GetKeypadCardTypeRequest),
    /// Sets which type of card the reader looks for as a keyboard.
    ConfigSetKeypadCardType(config::SetKeypadCardTypeRequest),
    /// Reads the time that the reader takes for each scan as a keyboard.
    ConfigGetKeypadScanTime(config::GetKeypadScanTimeRequest),
    /// Sets the time that the reader takes for each scan as a keyboard.
    ConfigSetKeypadScanTime(config::SetKeypadScanTimeRequest),
    /// Reads how long the reader waits before it types the same card again.
    ConfigGetKeypadSameCardTime(config::GetKeypadSameCardTimeRequest),
    /// Sets how long the reader waits before it types the same card again.
    ConfigSetKeypadSameCardTime(config::SetKeypadSameCardTimeRequest),
    /// Reads the time that the reader takes for each keystroke.
    ConfigGetKeypadKeyTime(config::GetKeypadKeyTimeRequest),
    /// Sets the time that the reader takes for each keystroke.
    ConfigSetKeypadKeyTime(config::SetKeypadKeyTimeRequest),
    /// Reads how the reader types a card's UID. The codes are undocumented.
    ConfigGetKeypadSendType(config::GetKeypadSendTypeRequest),
    /// Sets how the reader types a card's UID. The codes are undocumented.
    ConfigSetKeypadSendType(config::SetKeypadSendTypeRequest),
    /// Resets the reader's radio chip. Configure it for a card technology again afterwards.
    ConfigResetChip(config::ResetChipRequest),
    /// Restarts the reader, and may erase all of its settings.
    ConfigResetDevice(config::ResetDeviceRequest),
    /// Switches the RF field on, which powers the cards in it.
    ConfigFieldOn(config::FieldOnRequest),
    /// Switches the RF field off. Cards lose power, and with it any selected, halted or quiet state.
    ConfigFieldOff(config::FieldOffRequest),
    /// Sets how long the reader waits for a card. Send it after a technology's `configure`, which restores
    /// the default.
    ConfigSetTimeout(config::SetTimeoutRequest),
    /// Sets the reader up for FeliCa cards.
    FelicaConfigure(felica::ConfigureRequest),
    /// Sets the reader's bit rates.
    FelicaSetSpeed(felica::SetSpeedRequest),
    /// Reads the reader's bit rates.
    FelicaGetSpeed(felica::GetSpeedRequest),
    /// Finds the cards that hold a system.
    FelicaPoll(felica::PollRequest),
    /// Sends bytes to the card with a CRC added, and returns its answer.
    FelicaTransceive(felica::TransceiveRequest<'a>),
    /// Sets the reader up for ISO 14443 A cards, and restores the default timeout.
    Iso14443aConfigure(iso14443a::ConfigureRequest),
    /// Sets the reader's bit rates. Agree on them with the card first, through `pps`.
    Iso14443aSetSpeed(iso14443a::SetSpeedRequest),
    /// Reads the reader's bit rates.
    Iso14443aGetSpeed(iso14443a::GetSpeedRequest),
    /// Asks idle cards to answer (REQA). Halted cards stay silent. A card that has just answered, or is
    /// active, misses one such request.
    Iso14443aRequest(iso14443a::RequestRequest),
    /// Asks idle and halted cards to answer (WUPA). A card that has just answered, or is active, misses one
    /// such request.
    Iso14443aWakeUp(iso14443a::WakeUpRequest),
    /// Singles out one of the cards that answered, and reads one level of its UID.
    Iso14443aAnticollision(iso14443a::AnticollisionRequest),
    /// Selects a card at one level of its UID. After the last level, the card is active.
    Iso14443aSelect(iso14443a::SelectRequest),
    /// Halts the active card, which then answers only a wake-up.
    Iso14443aHalt(iso14443a::HaltRequest),
    /// Starts ISO 14443-4 on the active card, and returns its answer to select.
    Iso14443aRats(iso14443a::RatsRequest),
    /// Asks the card to change its bit rates, straight after `rats`. Follow it with `set_speed`.
    Iso14443aPps(iso14443a::PpsRequest),
    /// Finds one card and selects it through all levels of its UID.
    Iso14443aActivate(iso14443a::ActivateRequest),
    /// Sends bytes to the card with a CRC added, and returns its answer.
    Iso14443aTransceive(iso14443a::TransceiveRequest<'a>),
    /// Sends bytes to the card exactly as given, and returns its answer.
    Iso14443aTransceiveWithoutCrc(iso14443a::TransceiveWithoutCrcRequest<'a>),
    /// Sets the reader up for ISO 14443 B cards, and restores the default timeout.
    Iso14443bConfigure(iso14443b::ConfigureRequest),
    /// Sets the reader's bit rates. Agree on them with the card first, through `attrib`.
    Iso14443bSetSpeed(iso14443b::SetSpeedRequest),
    /// Reads the reader's bit rates.
    Iso14443bGetSpeed(iso14443b::GetSpeedRequest),
    /// Asks idle cards to answer (REQB), and returns the first whole answer. Halted cards stay silent.
    Iso14443bRequest(iso14443b::RequestRequest),
    /// Asks idle and halted cards to answer (WUPB).
    Iso14443bWakeUp(iso14443b::WakeUpRequest),
    /// Selects a card that has answered, and sets the terms of the link to it.
    Iso14443bAttrib(iso14443b::AttribRequest<'a>),
    /// Halts a card, which then answers only a wake-up.
    Iso14443bHalt(iso14443b::HaltRequest),
    /// Reads the identifier of a Chinese identity card.
    Iso14443bGetGuid(iso14443b::GetGuidRequest),
    /// Sends bytes to the card with a CRC added, and returns its answer.
    Iso14443bTransceive(iso14443b::TransceiveRequest<'a>),
    /// Sends bytes to the card exactly as given, and returns its answer.
    Iso14443bTransceiveWithoutCrc(iso14443b::TransceiveWithoutCrcRequest<'a>),
    /// Sets the reader up for ISO 15693 tags, and restores the default timeout.
    Iso15693Configure(iso15693::ConfigureRequest),
    /// Sets the reader's bit rates.
    Iso15693SetSpeed(iso15693::SetSpeedRequest),
    /// Reads the reader's bit rates.
    Iso15693GetSpeed(iso15693::GetSpeedRequest),
    /// Finds a tag, in one time slot. It fails with `collision` if several answer.
    Iso15693Inventory(iso15693::InventoryRequest),
    /// Finds several tags, in 16 time slots. Where tags collide, ask again with that slot's number added to
    /// the mask as four more bits.
    Iso15693Inventory16Slots(iso15693::Inventory16SlotsRequest),
    /// Silences a tag. It then answers only commands that carry its UID, until it is selected, reset or
    /// loses power.
    Iso15693StayQuiet(iso15693::StayQuietRequest),
    /// Reads one block.
    Iso15693ReadBlock(iso15693::ReadBlockRequest),
    /// Writes one block.
    Iso15693WriteBlock(iso15693::WriteBlockRequest<'a>),
    /// Makes a block read-only for good.
    Iso15693LockBlock(iso15693::LockBlockRequest),
    /// Reads consecutive blocks.
    Iso15693ReadBlocks(iso15693::ReadBlocksRequest),
    /// Writes consecutive blocks. Many tags support only `write_block`.
    Iso15693WriteBlocks(iso15693::WriteBlocksRequest<'a>),
    /// Selects a tag, so that later commands can reach it without its UID.
    Iso15693Select(iso15693::SelectRequest),
    /// Returns a selected or quiet tag to its power-up state. A quiet tag must be addressed.
    Iso15693ResetToReady(iso15693::ResetToReadyRequest),
    /// Writes the application family identifier, by which an inventory can filter tags.
    Iso15693WriteAfi(iso15693::WriteAfiRequest),
    /// Makes the application family identifier read-only for good.
    Iso15693LockAfi(iso15693::LockAfiRequest),
    /// Writes the data storage format identifier, which says how the tag's memory is organised.
    Iso15693WriteDsfid(iso15693::WriteDsfidRequest),
    /// Makes the data storage format identifier read-only for good.
    Iso15693LockDsfid(iso15693::LockDsfidRequest),
    /// Reads a tag's UID and, as far as it tells them, its identifiers, memory size and chip.
    Iso15693GetSystemInformation(iso15693::GetSystemInformationRequest),
    /// Reads which of some consecutive blocks are locked.
    Iso15693GetBlockSecurity(iso15693::GetBlockSecurityRequest),
    /// Sends bytes to the tag with a CRC added, and returns its answer.
    Iso15693Transceive(iso15693::TransceiveRequest<'a>),
    /// Sends bytes to the tag exactly as given, and returns its answer.
    Iso15693TransceiveWithoutCrc(iso15693::TransceiveWithoutCrcRequest<'a>),
    /// Starts the next time slot of an inventory that was begun with `transceive`, and returns what answers
    /// in it.
    Iso15693NextSlot(iso15693::NextSlotRequest),
    /// Gives the reader the key for the next `authenticate`.
    MifareLoadKey(mifare::LoadKeyRequest),
    /// Takes the key for the next `authenticate` from the reader's EEPROM.
    MifareLoadStoredKey(mifare::LoadStoredKeyRequest),
    /// Opens a sector of the active card with the loaded key. After a failure, the card must be selected
    /// again.
    MifareAuthenticate(mifare::AuthenticateRequest),
    /// Reads a block of the open sector.
    MifareReadBlock(mifare::ReadBlockRequest),
    /// Writes a block of the open sector.
    MifareWriteBlock(mifare::WriteBlockRequest),
    /// Adds to a value and leaves the result in the card's buffer, for `transfer` to store.
    MifareIncrement(mifare::IncrementRequest),
    /// Subtracts from a value and leaves the result in the card's buffer, for `transfer` to store.
    MifareDecrement(mifare::DecrementRequest),
    /// Copies a value into the card's buffer, for `transfer` to store.
    MifareRestore(mifare::RestoreRequest),
    /// Stores the value that `increment`, `decrement` or `restore` left in the card's buffer.
    MifareTransfer(mifare::TransferRequest),
    /// Finds and selects a card, and opens one of its sectors.
    MifareOpen(mifare::OpenRequest),
    /// Finds and selects a card, opens a sector and reads one of its blocks.
    MifareOpenAndRead(mifare::OpenAndReadRequest),
    /// Finds and selects a card, opens a sector and writes one of its blocks.
    MifareOpenAndWrite(mifare::OpenAndWriteRequest),
    /// Adds to a value in the open sector, and stores the result.
    MifareIncrementAndTransfer(mifare::IncrementAndTransferRequest),
    /// Subtracts from a value in the open sector, and stores the result.
    MifareDecrementAndTransfer(mifare::DecrementAndTransferRequest),
    /// Copies a value from one block of the open sector to another.
    MifareRestoreAndTransfer(mifare::RestoreAndTransferRequest),
    /// Writes a key or a block of a card that is still at security level 0. Configuration blocks are not
    /// checked: a bad one can ruin the card.
    MifarePlusWritePerso(mifare_plus::WritePersoRequest),
    /// Ends personalisation. The card leaves security level 0 for good, and its keys can then be changed
    /// only with a key.
    MifarePlusCommitPerso(mifare_plus::CommitPersoRequest),
    /// Authenticates with an AES key and starts a session.
    MifarePlusFirstAuthenticate(mifare_plus::FirstAuthenticateRequest<'a>),
    /// Authenticates with another key, within the session that `first_authenticate` started.
    MifarePlusFollowingAuthenticate(mifare_plus::FollowingAuthenticateRequest),
    /// Reads consecutive blocks, after authentication.
    MifarePlusReadBlocks(mifare_plus::ReadBlocksRequest),
    /// Writes a block, after authentication. Keys and configuration blocks are not checked: a bad one can
    /// ruin the card.
    MifarePlusWriteBlock(mifare_plus::WriteBlockRequest),
    /// Times the card's answers, to prove that it is at the reader and not relayed from afar.
    MifarePlusProximityCheck(mifare_plus::ProximityCheckRequest),
    /// Names an installation that the reader serves. Name the last one with `virtual_card_support_last`.
    MifarePlusVirtualCardSupport(mifare_plus::VirtualCardSupportRequest),
    /// Names the last installation that the reader serves, and asks for the virtual card that belongs to
    /// one of them.
    MifarePlusVirtualCardSupportLast(mifare_plus::VirtualCardSupportLastRequest<'a>),
    /// Selects a virtual card.
    MifarePlusSelectVirtualCard(mifare_plus::SelectVirtualCardRequest),
    /// Releases the selected virtual card.
    MifarePlusDeselectVirtualCard(mifare_plus::DeselectVirtualCardRequest),
    /// Makes the reader report the UID of a card in the field over and over, until `stop_continuous`.
    PollingAutoReadUid(polling::AutoReadUidRequest),
    /// Enters continuous mode: the reader runs the next command over and over, and sends a reply each time.
    /// A write or a debit would be repeated too, so follow it only with a read.
    PollingStartContinuous(polling::StartContinuousRequest),
    /// Ends continuous mode or automatic UID reading.
    PollingStopContinuous(polling::StopContinuousRequest),
    /// Sets the pause between two runs of a repeated command. The reader's own default is 50 ms.
    PollingSetDelay(polling::SetDelayRequest),
    /// Reads the pause between two runs of a repeated command.
    PollingGetDelay(polling::GetDelayRequest),
    /// A command that the spec does not have.
    Unknown(Unknown<'a>),
}

impl<'a> AnyMessage<'a> for AnyRequest<'a> {
    fn identify(&self) -> Result<&'static Command, CommandId> {
        match self {
            Self::ConfigGetDeviceId(_) => {
                Ok(<config::GetDeviceIdRequest as Request>::COMMAND)
            }
            Self::ConfigSetDeviceId(_) => {
                Ok(<config::SetDeviceIdRequest as Request>::COMMAND)
            }
            Self::ConfigGetLastResponse(_) => {
                Ok(<config::GetLastResponseRequest as Request>::COMMAND)
            }
            Self::ConfigEcho(_) => Ok(<config::EchoRequest as Request>::COMMAND),
            Self::ConfigGetVersion(_) => {
                Ok(<config::GetVersionRequest as Request>::COMMAND)
            }
            Self::ConfigBeep(_) => Ok(<config::BeepRequest as Request>::COMMAND),
            Self::ConfigLed(_) => Ok(<config::LedRequest as Request>::COMMAND),
            Self::ConfigBlink(_) => Ok(<config::BlinkRequest as Request>::COMMAND),
            Self::ConfigGetKeypadMode(_) => {
                Ok(<config::GetKeypadModeRequest as Request>::COMMAND)
            }
            Self::ConfigSetKeypadMode(_) => {
                Ok(<config::SetKeypadModeRequest as Request>::COMMAND)
            }
            Self::ConfigGetKeypadCardType(_) => {
                Ok(<config::GetKeypadCardTypeRequest as Request>::COMMAND)
            }
            Self::ConfigSetKeypadCardType(_) => {
                Ok(<config::SetKeypadCardTypeRequest as Request>::COMMAND)
            }
            Self::ConfigGetKeypadScanTime(_) => {
                Ok(<config::GetKeypadScanTimeRequest as Request>::COMMAND)
            }
            Self::ConfigSetKeypadScanTime(_) => {
                Ok(<config::SetKeypadScanTimeRequest as Request>::COMMAND)
            }
            Self::ConfigGetKeypadSameCardTime(_) => {
                Ok(<config::GetKeypadSameCardTimeRequest as Request>::COMMAND)
            }
            Self::ConfigSetKeypadSameCardTime(_) => {
                Ok(<config::SetKeypadSameCardTimeRequest as Request>::COMMAND)
            }
            Self::ConfigGetKeypadKeyTime(_) => {
                Ok(<config::GetKeypadKeyTimeRequest as Request>::COMMAND)
            }
            Self::ConfigSetKeypadKeyTime(_) => {
                Ok(<config::SetKeypadKeyTimeRequest as Request>::COMMAND)
            }
            Self::ConfigGetKeypadSendType(_) => {
                Ok(<config::GetKeypadSendTypeRequest as Request>::COMMAND)
            }
            Self::ConfigSetKeypadSendType(_) => {
                Ok(<config::SetKeypadSendTypeRequest as Request>::COMMAND)
            }
            Self::ConfigResetChip(_) => {
                Ok(<config::ResetChipRequest as Request>::COMMAND)
            }
            Self::ConfigResetDevice(_) => {
                Ok(<config::ResetDeviceRequest as Request>::COMMAND)
            }
            Self::ConfigFieldOn(_) => Ok(<config::FieldOnRequest as Request>::COMMAND),
            Self::ConfigFieldOff(_) => Ok(<config::FieldOffRequest as Request>::COMMAND),
            Self::ConfigSetTimeout(_) => {
                Ok(<config::SetTimeoutRequest as Request>::COMMAND)
            }
            Self::FelicaConfigure(_) => {
                Ok(<felica::ConfigureRequest as Request>::COMMAND)
            }
            Self::FelicaSetSpeed(_) => Ok(<felica::SetSpeedRequest as Request>::COMMAND),
            Self::FelicaGetSpeed(_) => Ok(<felica::GetSpeedRequest as Request>::COMMAND),
            Self::FelicaPoll(_) => Ok(<felica::PollRequest as Request>::COMMAND),
            Self::FelicaTransceive(_) => {
                Ok(<felica::TransceiveRequest as Request>::COMMAND)
            }
            Self::Iso14443aConfigure(_) => {
                Ok(<iso14443a::ConfigureRequest as Request>::COMMAND)
            }
            Self::Iso14443aSetSpeed(_) => {
                Ok(<iso14443a::SetSpeedRequest as Request>::COMMAND)
            }
            Self::Iso14443aGetSpeed(_) => {
                Ok(<iso14443a::GetSpeedRequest as Request>::COMMAND)
            }
            Self::Iso14443aRequest(_) => {
                Ok(<iso14443a::RequestRequest as Request>::COMMAND)
            }
            Self::Iso14443aWakeUp(_) => {
                Ok(<iso14443a::WakeUpRequest as Request>::COMMAND)
            }
            Self::Iso14443aAnticollision(_) => {
                Ok(<iso14443a::AnticollisionRequest as Request>::COMMAND)
            }
            Self::Iso14443aSelect(_) => {
                Ok(<iso14443a::SelectRequest as Request>::COMMAND)
            }
            Self::Iso14443aHalt(_) => Ok(<iso14443a::HaltRequest as Request>::COMMAND),
            Self::Iso14443aRats(_) => Ok(<iso14443a::RatsRequest as Request>::COMMAND),
            Self::Iso14443aPps(_) => Ok(<iso14443a::PpsRequest as Request>::COMMAND),
            Self::Iso14443aActivate(_) => {
                Ok(<iso14443a::ActivateRequest as Request>::COMMAND)
            }
            Self::Iso14443aTransceive(_) => {
                Ok(<iso14443a::TransceiveRequest as Request>::COMMAND)
            }
            Self::Iso14443aTransceiveWithoutCrc(_) => {
                Ok(<iso14443a::TransceiveWithoutCrcRequest as Request>::COMMAND)
            }
            Self::Iso14443bConfigure(_) => {
                Ok(<iso14443b::ConfigureRequest as Request>::COMMAND)
            }
            Self::Iso14443bSetSpeed(_) => {
                Ok(<iso14443b::SetSpeedRequest as Request>::COMMAND)
            }
            Self::Iso14443bGetSpeed(_) => {
                Ok(<iso14443b::GetSpeedRequest as Request>::COMMAND)
            }
            Self::Iso14443bRequest(_) => {
                Ok(<iso14443b::RequestRequest as Request>::COMMAND)
            }
            Self::Iso14443bWakeUp(_) => {
                Ok(<iso14443b::WakeUpRequest as Request>::COMMAND)
            }
            Self::Iso14443bAttrib(_) => {
                Ok(<iso14443b::AttribRequest as Request>::COMMAND)
            }
            Self::Iso14443bHalt(_) => Ok(<iso14443b::HaltRequest as Request>::COMMAND),
            Self::Iso14443bGetGuid(_) => {
                Ok(<iso14443b::GetGuidRequest as Request>::COMMAND)
            }
            Self::Iso14443bTransceive(_) => {
                Ok(<iso14443b::TransceiveRequest as Request>::COMMAND)
            }
            Self::Iso14443bTransceiveWithoutCrc(_) => {
                Ok(<iso14443b::TransceiveWithoutCrcRequest as Request>::COMMAND)
            }
            Self::Iso15693Configure(_) => {
                Ok(<iso15693::ConfigureRequest as Request>::COMMAND)
            }
            Self::Iso15693SetSpeed(_) => {
                Ok(<iso15693::SetSpeedRequest as Request>::COMMAND)
            }
            Self::Iso15693GetSpeed(_) => {
                Ok(<iso15693::GetSpeedRequest as Request>::COMMAND)
            }
            Self::Iso15693Inventory(_) => {
                Ok(<iso15693::InventoryRequest as Request>::COMMAND)
            }
            Self::Iso15693Inventory16Slots(_) => {
                Ok(<iso15693::Inventory16SlotsRequest as Request>::COMMAND)
            }
            Self::Iso15693StayQuiet(_) => {
                Ok(<iso15693::StayQuietRequest as Request>::COMMAND)
            }
            Self::Iso15693ReadBlock(_) => {
                Ok(<iso15693::ReadBlockRequest as Request>::COMMAND)
            }
            Self::Iso15693WriteBlock(_) => {
                Ok(<iso15693::WriteBlockRequest as Request>::COMMAND)
            }
            Self::Iso15693LockBlock(_) => {
                Ok(<iso15693::LockBlockRequest as Request>::COMMAND)
            }
            Self::Iso15693ReadBlocks(_) => {
                Ok(<iso15693::ReadBlocksRequest as Request>::COMMAND)
            }
            Self::Iso15693WriteBlocks(_) => {
                Ok(<iso15693::WriteBlocksRequest as Request>::COMMAND)
            }
            Self::Iso15693Select(_) => Ok(<iso15693::SelectRequest as Request>::COMMAND),
            Self::Iso15693ResetToReady(_) => {
                Ok(<iso15693::ResetToReadyRequest as Request>::COMMAND)
            }
            Self::Iso15693WriteAfi(_) => {
                Ok(<iso15693::WriteAfiRequest as Request>::COMMAND)
            }
            Self::Iso15693LockAfi(_) => {
                Ok(<iso15693::LockAfiRequest as Request>::COMMAND)
            }
            Self::Iso15693WriteDsfid(_) => {
                Ok(<iso15693::WriteDsfidRequest as Request>::COMMAND)
            }
            Self::Iso15693LockDsfid(_) => {
                Ok(<iso15693::LockDsfidRequest as Request>::COMMAND)
            }
            Self::Iso15693GetSystemInformation(_) => {
                Ok(<iso15693::GetSystemInformationRequest as Request>::COMMAND)
            }
            Self::Iso15693GetBlockSecurity(_) => {
                Ok(<iso15693::GetBlockSecurityRequest as Request>::COMMAND)
            }
            Self::Iso15693Transceive(_) => {
                Ok(<iso15693::TransceiveRequest as Request>::COMMAND)
            }
            Self::Iso15693TransceiveWithoutCrc(_) => {
                Ok(<iso15693::TransceiveWithoutCrcRequest as Request>::COMMAND)
            }
            Self::Iso15693NextSlot(_) => {
                Ok(<iso15693::NextSlotRequest as Request>::COMMAND)
            }
            Self::MifareLoadKey(_) => Ok(<mifare::LoadKeyRequest as Request>::COMMAND),
            Self::MifareLoadStoredKey(_) => {
                Ok(<mifare::LoadStoredKeyRequest as Request>::COMMAND)
            }
            Self::MifareAuthenticate(_) => {
                Ok(<mifare::AuthenticateRequest as Request>::COMMAND)
            }
            Self::MifareReadBlock(_) => {
                Ok(<mifare::ReadBlockRequest as Request>::COMMAND)
            }
            Self::MifareWriteBlock(_) => {
                Ok(<mifare::WriteBlockRequest as Request>::COMMAND)
            }
            Self::MifareIncrement(_) => {
                Ok(<mifare::IncrementRequest as Request>::COMMAND)
            }
            Self::MifareDecrement(_) => {
                Ok(<mifare::DecrementRequest as Request>::COMMAND)
            }
            Self::MifareRestore(_) => Ok(<mifare::RestoreRequest as Request>::COMMAND),
            Self::MifareTransfer(_) => Ok(<mifare::TransferRequest as Request>::COMMAND),
            Self::MifareOpen(_) => Ok(<mifare::OpenRequest as Request>::COMMAND),
            Self::MifareOpenAndRead(_) => {
                Ok(<mifare::OpenAndReadRequest as Request>::COMMAND)
            }
            Self::MifareOpenAndWrite(_) => {
                Ok(<mifare::OpenAndWriteRequest as Request>::COMMAND)
            }
            Self::MifareIncrementAndTransfer(_) => {
                Ok(<mifare::IncrementAndTransferRequest as Request>::COMMAND)
            }
            Self::MifareDecrementAndTransfer(_) => {
                Ok(<mifare::DecrementAndTransferRequest as Request>::COMMAND)
            }
            Self::MifareRestoreAndTransfer(_) => {
                Ok(<mifare::RestoreAndTransferRequest as Request>::COMMAND)
            }
            Self::MifarePlusWritePerso(_) => {
                Ok(<mifare_plus::WritePersoRequest as Request>::COMMAND)
            }
            Self::MifarePlusCommitPerso(_) => {
                Ok(<mifare_plus::CommitPersoRequest as Request>::COMMAND)
            }
            Self::MifarePlusFirstAuthenticate(_) => {
                Ok(<mifare_plus::FirstAuthenticateRequest as Request>::COMMAND)
            }
            Self::MifarePlusFollowingAuthenticate(_) => {
                Ok(<mifare_plus::FollowingAuthenticateRequest as Request>::COMMAND)
            }
            Self::MifarePlusReadBlocks(_) => {
                Ok(<mifare_plus::ReadBlocksRequest as Request>::COMMAND)
            }
            Self::MifarePlusWriteBlock(_) => {
                Ok(<mifare_plus::WriteBlockRequest as Request>::COMMAND)
            }
            Self::MifarePlusProximityCheck(_) => {
                Ok(<mifare_plus::ProximityCheckRequest as Request>::COMMAND)
            }
            Self::MifarePlusVirtualCardSupport(_) => {
                Ok(<mifare_plus::VirtualCardSupportRequest as Request>::COMMAND)
            }
            Self::MifarePlusVirtualCardSupportLast(_) => {
                Ok(<mifare_plus::VirtualCardSupportLastRequest as Request>::COMMAND)
            }
            Self::MifarePlusSelectVirtualCard(_) => {
                Ok(<mifare_plus::SelectVirtualCardRequest as Request>::COMMAND)
            }
            Self::MifarePlusDeselectVirtualCard(_) => {
                Ok(<mifare_plus::DeselectVirtualCardRequest as Request>::COMMAND)
            }
            Self::PollingAutoReadUid(_) => {
                Ok(<polling::AutoReadUidRequest as Request>::COMMAND)
            }
            Self::PollingStartContinuous(_) => {
                Ok(<polling::StartContinuousRequest as Request>::COMMAND)
            }
            Self::PollingStopContinuous(_) => {
                Ok(<polling::StopContinuousRequest as Request>::COMMAND)
            }
            Self::PollingSetDelay(_) => {
                Ok(<polling::SetDelayRequest as Request>::COMMAND)
            }
            Self::PollingGetDelay(_) => {
                Ok(<polling::GetDelayRequest as Request>::COMMAND)
            }
            Self::Unknown(unknown) => Err(unknown.id),
        }
    }

    fn why_permanent(&self) -> Option<&'static str> {
        match self {
            Self::MifareWriteBlock(request) => Request::why_permanent(request),
            Self::MifareOpenAndWrite(request) => Request::why_permanent(request),
            Self::MifarePlusWritePerso(request) => Request::why_permanent(request),
            Self::MifarePlusFirstAuthenticate(request) => Request::why_permanent(request),
            Self::MifarePlusFollowingAuthenticate(request) => {
                Request::why_permanent(request)
            }
            Self::MifarePlusWriteBlock(request) => Request::why_permanent(request),
            _ => None,
        }
    }

    fn decode(id: CommandId, cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        match (id.category, id.opcode) {
            (Some(0x00), 0x00) => Decode::decode(cursor).map(Self::ConfigGetDeviceId),
            (Some(0x00), 0x01) => Decode::decode(cursor).map(Self::ConfigSetDeviceId),
            (Some(0x00), 0x02) => Decode::decode(cursor).map(Self::ConfigGetLastResponse),
            (Some(0x00), 0x03) => Decode::decode(cursor).map(Self::ConfigEcho),
            (Some(0x00), 0x04) => Decode::decode(cursor).map(Self::ConfigGetVersion),
            (Some(0x00), 0x05) => Decode::decode(cursor).map(Self::ConfigBeep),
            (Some(0x00), 0x06) => Decode::decode(cursor).map(Self::ConfigLed),
            (Some(0x00), 0x07) => Decode::decode(cursor).map(Self::ConfigBlink),
            (Some(0x00), 0x10) => Decode::decode(cursor).map(Self::ConfigGetKeypadMode),
            (Some(0x00), 0x11) => Decode::decode(cursor).map(Self::ConfigSetKeypadMode),
            (Some(0x00), 0x12) => {
                Decode::decode(cursor).map(Self::ConfigGetKeypadCardType)
            }
            (Some(0x00), 0x13) => {
                Decode::decode(cursor).map(Self::ConfigSetKeypadCardType)
            }
            (Some(0x00), 0x14) => {
                Decode::decode(cursor).map(Self::ConfigGetKeypadScanTime)
            }
            (Some(0x00), 0x15) => {
                Decode::decode(cursor).map(Self::ConfigSetKeypadScanTime)
            }
            (Some(0x00), 0x16) => {
                Decode::decode(cursor).map(Self::ConfigGetKeypadSameCardTime)
            }
            (Some(0x00), 0x17) => {
                Decode::decode(cursor).map(Self::ConfigSetKeypadSameCardTime)
            }
            (Some(0x00), 0x18) => {
                Decode::decode(cursor).map(Self::ConfigGetKeypadKeyTime)
            }
            (Some(0x00), 0x19) => {
                Decode::decode(cursor).map(Self::ConfigSetKeypadKeyTime)
            }
            (Some(0x00), 0x1A) => {
                Decode::decode(cursor).map(Self::ConfigGetKeypadSendType)
            }
            (Some(0x00), 0x1B) => {
                Decode::decode(cursor).map(Self::ConfigSetKeypadSendType)
            }
            (Some(0x00), 0x20) => Decode::decode(cursor).map(Self::ConfigResetChip),
            (Some(0x00), 0x21) => Decode::decode(cursor).map(Self::ConfigResetDevice),
            (Some(0x00), 0x30) => Decode::decode(cursor).map(Self::ConfigFieldOn),
            (Some(0x00), 0x31) => Decode::decode(cursor).map(Self::ConfigFieldOff),
            (Some(0x00), 0x42) => Decode::decode(cursor).map(Self::ConfigSetTimeout),
            (Some(0x0C), 0x00) => Decode::decode(cursor).map(Self::FelicaConfigure),
            (Some(0x0C), 0x01) => Decode::decode(cursor).map(Self::FelicaSetSpeed),
            (Some(0x0C), 0x02) => Decode::decode(cursor).map(Self::FelicaGetSpeed),
            (Some(0x0C), 0x10) => Decode::decode(cursor).map(Self::FelicaPoll),
            (Some(0x0C), 0xC0) => Decode::decode(cursor).map(Self::FelicaTransceive),
            (Some(0x0A), 0x00) => Decode::decode(cursor).map(Self::Iso14443aConfigure),
            (Some(0x0A), 0x01) => Decode::decode(cursor).map(Self::Iso14443aSetSpeed),
            (Some(0x0A), 0x02) => Decode::decode(cursor).map(Self::Iso14443aGetSpeed),
            (Some(0x0A), 0x10) => Decode::decode(cursor).map(Self::Iso14443aRequest),
            (Some(0x0A), 0x11) => Decode::decode(cursor).map(Self::Iso14443aWakeUp),
            (Some(0x0A), 0x12) => {
                Decode::decode(cursor).map(Self::Iso14443aAnticollision)
            }
            (Some(0x0A), 0x13) => Decode::decode(cursor).map(Self::Iso14443aSelect),
            (Some(0x0A), 0x14) => Decode::decode(cursor).map(Self::Iso14443aHalt),
            (Some(0x0A), 0x15) => Decode::decode(cursor).map(Self::Iso14443aRats),
            (Some(0x0A), 0x16) => Decode::decode(cursor).map(Self::Iso14443aPps),
            (Some(0x0A), 0xB0) => Decode::decode(cursor).map(Self::Iso14443aActivate),
            (Some(0x0A), 0xC0) => Decode::decode(cursor).map(Self::Iso14443aTransceive),
            (Some(0x0A), 0xC1) => {
                Decode::decode(cursor).map(Self::Iso14443aTransceiveWithoutCrc)
            }
            (Some(0x0B), 0x00) => Decode::decode(cursor).map(Self::Iso14443bConfigure),
            (Some(0x0B), 0x01) => Decode::decode(cursor).map(Self::Iso14443bSetSpeed),
            (Some(0x0B), 0x02) => Decode::decode(cursor).map(Self::Iso14443bGetSpeed),
            (Some(0x0B), 0x10) => Decode::decode(cursor).map(Self::Iso14443bRequest),
            (Some(0x0B), 0x11) => Decode::decode(cursor).map(Self::Iso14443bWakeUp),
            (Some(0x0B), 0x12) => Decode::decode(cursor).map(Self::Iso14443bAttrib),
            (Some(0x0B), 0x13) => Decode::decode(cursor).map(Self::Iso14443bHalt),
            (Some(0x0B), 0x14) => Decode::decode(cursor).map(Self::Iso14443bGetGuid),
            (Some(0x0B), 0xC0) => Decode::decode(cursor).map(Self::Iso14443bTransceive),
            (Some(0x0B), 0xC1) => {
                Decode::decode(cursor).map(Self::Iso14443bTransceiveWithoutCrc)
            }
            (Some(0x0D), 0x00) => Decode::decode(cursor).map(Self::Iso15693Configure),
            (Some(0x0D), 0x01) => Decode::decode(cursor).map(Self::Iso15693SetSpeed),
            (Some(0x0D), 0x02) => Decode::decode(cursor).map(Self::Iso15693GetSpeed),
            (Some(0x0D), 0x10) => Decode::decode(cursor).map(Self::Iso15693Inventory),
            (Some(0x0D), 0x11) => {
                Decode::decode(cursor).map(Self::Iso15693Inventory16Slots)
            }
            (Some(0x0D), 0x12) => Decode::decode(cursor).map(Self::Iso15693StayQuiet),
            (Some(0x0D), 0x13) => Decode::decode(cursor).map(Self::Iso15693ReadBlock),
            (Some(0x0D), 0x14) => Decode::decode(cursor).map(Self::Iso15693WriteBlock),
            (Some(0x0D), 0x15) => Decode::decode(cursor).map(Self::Iso15693LockBlock),
            (Some(0x0D), 0x16) => Decode::decode(cursor).map(Self::Iso15693ReadBlocks),
            (Some(0x0D), 0x17) => Decode::decode(cursor).map(Self::Iso15693WriteBlocks),
            (Some(0x0D), 0x18) => Decode::decode(cursor).map(Self::Iso15693Select),
            (Some(0x0D), 0x19) => Decode::decode(cursor).map(Self::Iso15693ResetToReady),
            (Some(0x0D), 0x1A) => Decode::decode(cursor).map(Self::Iso15693WriteAfi),
            (Some(0x0D), 0x1B) => Decode::decode(cursor).map(Self::Iso15693LockAfi),
            (Some(0x0D), 0x1C) => Decode::decode(cursor).map(Self::Iso15693WriteDsfid),
            (Some(0x0D), 0x1D) => Decode::decode(cursor).map(Self::Iso15693LockDsfid),
            (Some(0x0D), 0x1E) => {
                Decode::decode(cursor).map(Self::Iso15693GetSystemInformation)
            }
            (Some(0x0D), 0x1F) => {
                Decode::decode(cursor).map(Self::Iso15693GetBlockSecurity)
            }
            (Some(0x0D), 0xC0) => Decode::decode(cursor).map(Self::Iso15693Transceive),
            (Some(0x0D), 0xC1) => {
                Decode::decode(cursor).map(Self::Iso15693TransceiveWithoutCrc)
            }
            (Some(0x0D), 0xC2) => Decode::decode(cursor).map(Self::Iso15693NextSlot),
            (Some(0x0A), 0x30) => Decode::decode(cursor).map(Self::MifareLoadKey),
            (Some(0x0A), 0x31) => Decode::decode(cursor).map(Self::MifareLoadStoredKey),
            (Some(0x0A), 0x32) => Decode::decode(cursor).map(Self::MifareAuthenticate),
            (Some(0x0A), 0x33) => Decode::decode(cursor).map(Self::MifareReadBlock),
            (Some(0x0A), 0x34) => Decode::decode(cursor).map(Self::MifareWriteBlock),
            (Some(0x0A), 0x35) => Decode::decode(cursor).map(Self::MifareIncrement),
            (Some(0x0A), 0x36) => Decode::decode(cursor).map(Self::MifareDecrement),
            (Some(0x0A), 0x37) => Decode::decode(cursor).map(Self::MifareRestore),
            (Some(0x0A), 0x38) => Decode::decode(cursor).map(Self::MifareTransfer),
            (Some(0x0A), 0xA0) => Decode::decode(cursor).map(Self::MifareOpen),
            (Some(0x0A), 0xA1) => Decode::decode(cursor).map(Self::MifareOpenAndRead),
            (Some(0x0A), 0xA2) => Decode::decode(cursor).map(Self::MifareOpenAndWrite),
            (Some(0x0A), 0xA3) => {
                Decode::decode(cursor).map(Self::MifareIncrementAndTransfer)
            }
            (Some(0x0A), 0xA4) => {
                Decode::decode(cursor).map(Self::MifareDecrementAndTransfer)
            }
            (Some(0x0A), 0xA5) => {
                Decode::decode(cursor).map(Self::MifareRestoreAndTransfer)
            }
            (Some(0x0A), 0x40) => Decode::decode(cursor).map(Self::MifarePlusWritePerso),
            (Some(0x0A), 0x41) => Decode::decode(cursor).map(Self::MifarePlusCommitPerso),
            (Some(0x0A), 0x42) => {
                Decode::decode(cursor).map(Self::MifarePlusFirstAuthenticate)
            }
            (Some(0x0A), 0x43) => {
                Decode::decode(cursor).map(Self::MifarePlusFollowingAuthenticate)
            }
            (Some(0x0A), 0x44) => Decode::decode(cursor).map(Self::MifarePlusReadBlocks),
            (Some(0x0A), 0x45) => Decode::decode(cursor).map(Self::MifarePlusWriteBlock),
            (Some(0x0A), 0x4A) => {
                Decode::decode(cursor).map(Self::MifarePlusProximityCheck)
            }
            (Some(0x0A), 0x4B) => {
                Decode::decode(cursor).map(Self::MifarePlusVirtualCardSupport)
            }
            (Some(0x0A), 0x4C) => {
                Decode::decode(cursor).map(Self::MifarePlusVirtualCardSupportLast)
            }
            (Some(0x0A), 0x4D) => {
                Decode::decode(cursor).map(Self::MifarePlusSelectVirtualCard)
            }
            (Some(0x0A), 0x4E) => {
                Decode::decode(cursor).map(Self::MifarePlusDeselectVirtualCard)
            }
            (Some(0x00), 0xE5) => Decode::decode(cursor).map(Self::PollingAutoReadUid),
            (Some(0x00), 0xE6) => {
                Decode::decode(cursor).map(Self::PollingStartContinuous)
            }
            (Some(0x00), 0xE7) => Decode::decode(cursor).map(Self::PollingStopContinuous),
            (Some(0x00), 0xE8) => Decode::decode(cursor).map(Self::PollingSetDelay),
            (Some(0x00), 0xE9) => Decode::decode(cursor).map(Self::PollingGetDelay),
            _ => Ok(Self::Unknown(Unknown::decode(id, cursor))),
        }
    }
}

impl Encode for AnyRequest<'_> {
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        match self {
            Self::ConfigGetDeviceId(fields) => fields.encode(writer),
            Self::ConfigSetDeviceId(fields) => fields.encode(writer),
            Self::ConfigGetLastResponse(fields) => fields.encode(writer),
            Self::ConfigEcho(fields) => fields.encode(writer),
            Self::ConfigGetVersion(fields) => fields.encode(writer),
            Self::ConfigBeep(fields) => fields.encode(writer),
            Self::ConfigLed(fields) => fields.encode(writer),
            Self::ConfigBlink(fields) => fields.encode(writer),
            Self::ConfigGetKeypadMode(fields) => fields.encode(writer),
            Self::ConfigSetKeypadMode(fields) => fields.encode(writer),
            Self::ConfigGetKeypadCardType(fields) => fields.encode(writer),
            Self::ConfigSetKeypadCardType(fields) => fields.encode(writer),
            Self::ConfigGetKeypadScanTime(fields) => fields.encode(writer),
            Self::ConfigSetKeypadScanTime(fields) => fields.encode(writer),
            Self::ConfigGetKeypadSameCardTime(fields) => fields.encode(writer),
            Self::ConfigSetKeypadSameCardTime(fields) => fields.encode(writer),
            Self::ConfigGetKeypadKeyTime(fields) => fields.encode(writer),
            Self::ConfigSetKeypadKeyTime(fields) => fields.encode(writer),
            Self::ConfigGetKeypadSendType(fields) => fields.encode(writer),
            Self::ConfigSetKeypadSendType(fields) => fields.encode(writer),
            Self::ConfigResetChip(fields) => fields.encode(writer),
            Self::ConfigResetDevice(fields) => fields.encode(writer),
            Self::ConfigFieldOn(fields) => fields.encode(writer),
            Self::ConfigFieldOff(fields) => fields.encode(writer),
            Self::ConfigSetTimeout(fields) => fields.encode(writer),
            Self::FelicaConfigure(fields) => fields.encode(writer),
            Self::FelicaSetSpeed(fields) => fields.encode(writer),
            Self::FelicaGetSpeed(fields) => fields.encode(writer),
            Self::FelicaPoll(fields) => fields.encode(writer),
            Self::FelicaTransceive(fields) => fields.encode(writer),
            Self::Iso14443aConfigure(fields) => fields.encode(writer),
            Self::Iso14443aSetSpeed(fields) => fields.encode(writer),
            Self::Iso14443aGetSpeed(fields) => fields.encode(writer),
            Self::Iso14443aRequest(fields) => fields.encode(writer),
            Self::Iso14443aWakeUp(fields) => fields.encode(writer),
            Self::Iso14443aAnticollision(fields) => fields.encode(writer),
            Self::Iso14443aSelect(fields) => fields.encode(writer),
            Self::Iso14443aHalt(fields) => fields.encode(writer),
            Self::Iso14443aRats(fields) => fields.encode(writer),
            Self::Iso14443aPps(fields) => fields.encode(writer),
            Self::Iso14443aActivate(fields) => fields.encode(writer),
            Self::Iso14443aTransceive(fields) => fields.encode(writer),
            Self::Iso14443aTransceiveWithoutCrc(fields) => fields.encode(writer),
            Self::Iso14443bConfigure(fields) => fields.encode(writer),
            Self::Iso14443bSetSpeed(fields) => fields.encode(writer),
            Self::Iso14443bGetSpeed(fields) => fields.encode(writer),
            Self::Iso14443bRequest(fields) => fields.encode(writer),
            Self::Iso14443bWakeUp(fields) => fields.encode(writer),
            Self::Iso14443bAttrib(fields) => fields.encode(writer),
            Self::Iso14443bHalt(fields) => fields.encode(writer),
            Self::Iso14443bGetGuid(fields) => fields.encode(writer),
            Self::Iso14443bTransceive(fields) => fields.encode(writer),
            Self::Iso14443bTransceiveWithoutCrc(fields) => fields.encode(writer),
            Self::Iso15693Configure(fields) => fields.encode(writer),
            Self::Iso15693SetSpeed(fields) => fields.encode(writer),
            Self::Iso15693GetSpeed(fields) => fields.encode(writer),
            Self::Iso15693Inventory(fields) => fields.encode(writer),
            Self::Iso15693Inventory16Slots(fields) => fields.encode(writer),
            Self::Iso15693StayQuiet(fields) => fields.encode(writer),
            Self::Iso15693ReadBlock(fields) => fields.encode(writer),
            Self::Iso15693WriteBlock(fields) => fields.encode(writer),
            Self::Iso15693LockBlock(fields) => fields.encode(writer),
            Self::Iso15693ReadBlocks(fields) => fields.encode(writer),
            Self::Iso15693WriteBlocks(fields) => fields.encode(writer),
            Self::Iso15693Select(fields) => fields.encode(writer),
            Self::Iso15693ResetToReady(fields) => fields.encode(writer),
            Self::Iso15693WriteAfi(fields) => fields.encode(writer),
            Self::Iso15693LockAfi(fields) => fields.encode(writer),
            Self::Iso15693WriteDsfid(fields) => fields.encode(writer),
            Self::Iso15693LockDsfid(fields) => fields.encode(writer),
            Self::Iso15693GetSystemInformation(fields) => fields.encode(writer),
            Self::Iso15693GetBlockSecurity(fields) => fields.encode(writer),
            Self::Iso15693Transceive(fields) => fields.encode(writer),
            Self::Iso15693TransceiveWithoutCrc(fields) => fields.encode(writer),
            Self::Iso15693NextSlot(fields) => fields.encode(writer),
            Self::MifareLoadKey(fields) => fields.encode(writer),
            Self::MifareLoadStoredKey(fields) => fields.encode(writer),
            Self::MifareAuthenticate(fields) => fields.encode(writer),
            Self::MifareReadBlock(fields) => fields.encode(writer),
            Self::MifareWriteBlock(fields) => fields.encode(writer),
            Self::MifareIncrement(fields) => fields.encode(writer),
            Self::MifareDecrement(fields) => fields.encode(writer),
            Self::MifareRestore(fields) => fields.encode(writer),
            Self::MifareTransfer(fields) => fields.encode(writer),
            Self::MifareOpen(fields) => fields.encode(writer),
            Self::MifareOpenAndRead(fields) => fields.encode(writer),
            Self::MifareOpenAndWrite(fields) => fields.encode(writer),
            Self::MifareIncrementAndTransfer(fields) => fields.encode(writer),
            Self::MifareDecrementAndTransfer(fields) => fields.encode(writer),
            Self::MifareRestoreAndTransfer(fields) => fields.encode(writer),
            Self::MifarePlusWritePerso(fields) => fields.encode(writer),
            Self::MifarePlusCommitPerso(fields) => fields.encode(writer),
            Self::MifarePlusFirstAuthenticate(fields) => fields.encode(writer),
            Self::MifarePlusFollowingAuthenticate(fields) => fields.encode(writer),
            Self::MifarePlusReadBlocks(fields) => fields.encode(writer),
            Self::MifarePlusWriteBlock(fields) => fields.encode(writer),
            Self::MifarePlusProximityCheck(fields) => fields.encode(writer),
            Self::MifarePlusVirtualCardSupport(fields) => fields.encode(writer),
            Self::MifarePlusVirtualCardSupportLast(fields) => fields.encode(writer),
            Self::MifarePlusSelectVirtualCard(fields) => fields.encode(writer),
            Self::MifarePlusDeselectVirtualCard(fields) => fields.encode(writer),
            Self::PollingAutoReadUid(fields) => fields.encode(writer),
            Self::PollingStartContinuous(fields) => fields.encode(writer),
            Self::PollingStopContinuous(fields) => fields.encode(writer),
            Self::PollingSetDelay(fields) => fields.encode(writer),
            Self::PollingGetDelay(fields) => fields.encode(writer),
            Self::Unknown(unknown) => unknown.encode(writer),
        }
    }
}

impl From<config::GetDeviceIdRequest> for AnyRequest<'_> {
    fn from(fields: config::GetDeviceIdRequest) -> Self {
        Self::ConfigGetDeviceId(fields)
    }
}

impl From<config::SetDeviceIdRequest> for AnyRequest<'_> {
    fn from(fields: config::SetDeviceIdRequest) -> Self {
        Self::ConfigSetDeviceId(fields)
    }
}

impl From<config::GetLastResponseRequest> for AnyRequest<'_> {
    fn from(fields: config::GetLastResponseRequest) -> Self {
        Self::ConfigGetLastResponse(fields)
    }
}

impl<'a> From<config::EchoRequest<'a>> for AnyRequest<'a> {
    fn from(fields: config::EchoRequest<'a>) -> Self {
        Self::ConfigEcho(fields)
    }
}

impl From<config::GetVersionRequest> for AnyRequest<'_> {
    fn from(fields: config::GetVersionRequest) -> Self {
        Self::ConfigGetVersion(fields)
    }
}

impl From<config::BeepRequest> for AnyRequest<'_> {
    fn from(fields: config::BeepRequest) -> Self {
        Self::ConfigBeep(fields)
    }
}

impl From<config::LedRequest> for AnyRequest<'_> {
    fn from(fields: config::LedRequest) -> Self {
        Self::ConfigLed(fields)
    }
}

impl From<config::BlinkRequest> for AnyRequest<'_> {
    fn from(fields: config::BlinkRequest) -> Self {
        Self::ConfigBlink(fields)
    }
}

impl From<config::GetKeypadModeRequest> for AnyRequest<'_> {
    fn from(fields: config::GetKeypadModeRequest) -> Self {
        Self::ConfigGetKeypadMode(fields)
    }
}

impl From<config::SetKeypadModeRequest> for AnyRequest<'_> {
    fn from(fields: config::SetKeypadModeRequest) -> Self {
        Self::ConfigSetKeypadMode(fields)
    }
}

impl From<config::GetKeypadCardTypeRequest> for AnyRequest<'_> {
    fn from(fields: config::GetKeypadCardTypeRequest) -> Self {
        Self::ConfigGetKeypadCardType(fields)
    }
}

impl From<config::SetKeypadCardTypeRequest> for AnyRequest<'_> {
    fn from(fields: config::SetKeypadCardTypeRequest) -> Self {
        Self::ConfigSetKeypadCardType(fields)
    }
}

impl From<config::GetKeypadScanTimeRequest> for AnyRequest<'_> {
    fn from(fields: config::GetKeypadScanTimeRequest) -> Self {
        Self::ConfigGetKeypadScanTime(fields)
    }
}

impl From<config::SetKeypadScanTimeRequest> for AnyRequest<'_> {
    fn from(fields: config::SetKeypadScanTimeRequest) -> Self {
        Self::ConfigSetKeypadScanTime(fields)
    }
}

impl From<config::GetKeypadSameCardTimeRequest> for AnyRequest<'_> {
    fn from(fields: config::GetKeypadSameCardTimeRequest) -> Self {
        Self::ConfigGetKeypadSameCardTime(fields)
    }
}

impl From<config::SetKeypadSameCardTimeRequest> for AnyRequest<'_> {
    fn from(fields: config::SetKeypadSameCardTimeRequest) -> Self {
        Self::ConfigSetKeypadSameCardTime(fields)
    }
}

impl From<config::GetKeypadKeyTimeRequest> for AnyRequest<'_> {
    fn from(fields: config::GetKeypadKeyTimeRequest) -> Self {
        Self::ConfigGetKeypadKeyTime(fields)
    }
}

impl From<config::SetKeypadKeyTimeRequest> for AnyRequest<'_> {
    fn from(fields: config::SetKeypadKeyTimeRequest) -> Self {
        Self::ConfigSetKeypadKeyTime(fields)
    }
}

impl From<config::GetKeypadSendTypeRequest> for AnyRequest<'_> {
    fn from(fields: config::GetKeypadSendTypeRequest) -> Self {
        Self::ConfigGetKeypadSendType(fields)
    }
}

impl From<config::SetKeypadSendTypeRequest> for AnyRequest<'_> {
    fn from(fields: config::SetKeypadSendTypeRequest) -> Self {
        Self::ConfigSetKeypadSendType(fields)
    }
}

impl From<config::ResetChipRequest> for AnyRequest<'_> {
    fn from(fields: config::ResetChipRequest) -> Self {
        Self::ConfigResetChip(fields)
    }
}

impl From<config::ResetDeviceRequest> for AnyRequest<'_> {
    fn from(fields: config::ResetDeviceRequest) -> Self {
        Self::ConfigResetDevice(fields)
    }
}

impl From<config::FieldOnRequest> for AnyRequest<'_> {
    fn from(fields: config::FieldOnRequest) -> Self {
        Self::ConfigFieldOn(fields)
    }
}

impl From<config::FieldOffRequest> for AnyRequest<'_> {
    fn from(fields: config::FieldOffRequest) -> Self {
        Self::ConfigFieldOff(fields)
    }
}

impl From<config::SetTimeoutRequest> for AnyRequest<'_> {
    fn from(fields: config::SetTimeoutRequest) -> Self {
        Self::ConfigSetTimeout(fields)
    }
}

impl From<felica::ConfigureRequest> for AnyRequest<'_> {
    fn from(fields: felica::ConfigureRequest) -> Self {
        Self::FelicaConfigure(fields)
    }
}

impl From<felica::SetSpeedRequest> for AnyRequest<'_> {
    fn from(fields: felica::SetSpeedRequest) -> Self {
        Self::FelicaSetSpeed(fields)
    }
}

impl From<felica::GetSpeedRequest> for AnyRequest<'_> {
    fn from(fields: felica::GetSpeedRequest) -> Self {
        Self::FelicaGetSpeed(fields)
    }
}

impl From<felica::PollRequest> for AnyRequest<'_> {
    fn from(fields: felica::PollRequest) -> Self {
        Self::FelicaPoll(fields)
    }
}

impl<'a> From<felica::TransceiveRequest<'a>> for AnyRequest<'a> {
    fn from(fields: felica::TransceiveRequest<'a>) -> Self {
        Self::FelicaTransceive(fields)
    }
}

impl From<iso14443a::ConfigureRequest> for AnyRequest<'_> {
    fn from(fields: iso14443a::ConfigureRequest) -> Self {
        Self::Iso14443aConfigure(fields)
    }
}

impl From<iso14443a::SetSpeedRequest> for AnyRequest<'_> {
    fn from(fields: iso14443a::SetSpeedRequest) -> Self {
        Self::Iso14443aSetSpeed(fields)
    }
}

impl From<iso14443a::GetSpeedRequest> for AnyRequest<'_> {
    fn from(fields: iso14443a::GetSpeedRequest) -> Self {
        Self::Iso14443aGetSpeed(fields)
    }
}

impl From<iso14443a::RequestRequest> for AnyRequest<'_> {
    fn from(fields: iso14443a::RequestRequest) -> Self {
        Self::Iso14443aRequest(fields)
    }
}

impl From<iso14443a::WakeUpRequest> for AnyRequest<'_> {
    fn from(fields: iso14443a::WakeUpRequest) -> Self {
        Self::Iso14443aWakeUp(fields)
    }
}

impl From<iso14443a::AnticollisionRequest> for AnyRequest<'_> {
    fn from(fields: iso14443a::AnticollisionRequest) -> Self {
        Self::Iso14443aAnticollision(fields)
    }
}

impl From<iso14443a::SelectRequest> for AnyRequest<'_> {
    fn from(fields: iso14443a::SelectRequest) -> Self {
        Self::Iso14443aSelect(fields)
    }
}

impl From<iso14443a::HaltRequest> for AnyRequest<'_> {
    fn from(fields: iso14443a::HaltRequest) -> Self {
        Self::Iso14443aHalt(fields)
    }
}

impl From<iso14443a::RatsRequest> for AnyRequest<'_> {
    fn from(fields: iso14443a::RatsRequest) -> Self {
        Self::Iso14443aRats(fields)
    }
}

impl From<iso14443a::PpsRequest> for AnyRequest<'_> {
    fn from(fields: iso14443a::PpsRequest) -> Self {
        Self::Iso14443aPps(fields)
    }
}

impl From<iso14443a::ActivateRequest> for AnyRequest<'_> {
    fn from(fields: iso14443a::ActivateRequest) -> Self {
        Self::Iso14443aActivate(fields)
    }
}

impl<'a> From<iso14443a::TransceiveRequest<'a>> for AnyRequest<'a> {
    fn from(fields: iso14443a::TransceiveRequest<'a>) -> Self {
        Self::Iso14443aTransceive(fields)
    }
}

impl<'a> From<iso14443a::TransceiveWithoutCrcRequest<'a>> for AnyRequest<'a> {
    fn from(fields: iso14443a::TransceiveWithoutCrcRequest<'a>) -> Self {
        Self::Iso14443aTransceiveWithoutCrc(fields)
    }
}

impl From<iso14443b::ConfigureRequest> for AnyRequest<'_> {
    fn from(fields: iso14443b::ConfigureRequest) -> Self {
        Self::Iso14443bConfigure(fields)
    }
}

impl From<iso14443b::SetSpeedRequest> for AnyRequest<'_> {
    fn from(fields: iso14443b::SetSpeedRequest) -> Self {
        Self::Iso14443bSetSpeed(fields)
    }
}

impl From<iso14443b::GetSpeedRequest> for AnyRequest<'_> {
    fn from(fields: iso14443b::GetSpeedRequest) -> Self {
        Self::Iso14443bGetSpeed(fields)
    }
}

impl From<iso14443b::RequestRequest> for AnyRequest<'_> {
    fn from(fields: iso14443b::RequestRequest) -> Self {
        Self::Iso14443bRequest(fields)
    }
}

impl From<iso14443b::WakeUpRequest> for AnyRequest<'_> {
    fn from(fields: iso14443b::WakeUpRequest) -> Self {
        Self::Iso14443bWakeUp(fields)
    }
}

impl<'a> From<iso14443b::AttribRequest<'a>> for AnyRequest<'a> {
    fn from(fields: iso14443b::AttribRequest<'a>) -> Self {
        Self::Iso14443bAttrib(fields)
    }
}

impl From<iso14443b::HaltRequest> for AnyRequest<'_> {
    fn from(fields: iso14443b::HaltRequest) -> Self {
        Self::Iso14443bHalt(fields)
    }
}

impl From<iso14443b::GetGuidRequest> for AnyRequest<'_> {
    fn from(fields: iso14443b::GetGuidRequest) -> Self {
        Self::Iso14443bGetGuid(fields)
    }
}

impl<'a> From<iso14443b::TransceiveRequest<'a>> for AnyRequest<'a> {
    fn from(fields: iso14443b::TransceiveRequest<'a>) -> Self {
        Self::Iso14443bTransceive(fields)
    }
}

impl<'a> From<iso14443b::TransceiveWithoutCrcRequest<'a>> for AnyRequest<'a> {
    fn from(fields: iso14443b::TransceiveWithoutCrcRequest<'a>) -> Self {
        Self::Iso14443bTransceiveWithoutCrc(fields)
    }
}

impl From<iso15693::ConfigureRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::ConfigureRequest) -> Self {
        Self::Iso15693Configure(fields)
    }
}

impl From<iso15693::SetSpeedRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::SetSpeedRequest) -> Self {
        Self::Iso15693SetSpeed(fields)
    }
}

impl From<iso15693::GetSpeedRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::GetSpeedRequest) -> Self {
        Self::Iso15693GetSpeed(fields)
    }
}

impl From<iso15693::InventoryRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::InventoryRequest) -> Self {
        Self::Iso15693Inventory(fields)
    }
}

impl From<iso15693::Inventory16SlotsRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::Inventory16SlotsRequest) -> Self {
        Self::Iso15693Inventory16Slots(fields)
    }
}

impl From<iso15693::StayQuietRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::StayQuietRequest) -> Self {
        Self::Iso15693StayQuiet(fields)
    }
}

impl From<iso15693::ReadBlockRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::ReadBlockRequest) -> Self {
        Self::Iso15693ReadBlock(fields)
    }
}

impl<'a> From<iso15693::WriteBlockRequest<'a>> for AnyRequest<'a> {
    fn from(fields: iso15693::WriteBlockRequest<'a>) -> Self {
        Self::Iso15693WriteBlock(fields)
    }
}

impl From<iso15693::LockBlockRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::LockBlockRequest) -> Self {
        Self::Iso15693LockBlock(fields)
    }
}

impl From<iso15693::ReadBlocksRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::ReadBlocksRequest) -> Self {
        Self::Iso15693ReadBlocks(fields)
    }
}

impl<'a> From<iso15693::WriteBlocksRequest<'a>> for AnyRequest<'a> {
    fn from(fields: iso15693::WriteBlocksRequest<'a>) -> Self {
        Self::Iso15693WriteBlocks(fields)
    }
}

impl From<iso15693::SelectRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::SelectRequest) -> Self {
        Self::Iso15693Select(fields)
    }
}

impl From<iso15693::ResetToReadyRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::ResetToReadyRequest) -> Self {
        Self::Iso15693ResetToReady(fields)
    }
}

impl From<iso15693::WriteAfiRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::WriteAfiRequest) -> Self {
        Self::Iso15693WriteAfi(fields)
    }
}

impl From<iso15693::LockAfiRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::LockAfiRequest) -> Self {
        Self::Iso15693LockAfi(fields)
    }
}

impl From<iso15693::WriteDsfidRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::WriteDsfidRequest) -> Self {
        Self::Iso15693WriteDsfid(fields)
    }
}

impl From<iso15693::LockDsfidRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::LockDsfidRequest) -> Self {
        Self::Iso15693LockDsfid(fields)
    }
}

impl From<iso15693::GetSystemInformationRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::GetSystemInformationRequest) -> Self {
        Self::Iso15693GetSystemInformation(fields)
    }
}

impl From<iso15693::GetBlockSecurityRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::GetBlockSecurityRequest) -> Self {
        Self::Iso15693GetBlockSecurity(fields)
    }
}

impl<'a> From<iso15693::TransceiveRequest<'a>> for AnyRequest<'a> {
    fn from(fields: iso15693::TransceiveRequest<'a>) -> Self {
        Self::Iso15693Transceive(fields)
    }
}

impl<'a> From<iso15693::TransceiveWithoutCrcRequest<'a>> for AnyRequest<'a> {
    fn from(fields: iso15693::TransceiveWithoutCrcRequest<'a>) -> Self {
        Self::Iso15693TransceiveWithoutCrc(fields)
    }
}

impl From<iso15693::NextSlotRequest> for AnyRequest<'_> {
    fn from(fields: iso15693::NextSlotRequest) -> Self {
        Self::Iso15693NextSlot(fields)
    }
}

impl From<mifare::LoadKeyRequest> for AnyRequest<'_> {
    fn from(fields: mifare::LoadKeyRequest) -> Self {
        Self::MifareLoadKey(fields)
    }
}

impl From<mifare::LoadStoredKeyRequest> for AnyRequest<'_> {
    fn from(fields: mifare::LoadStoredKeyRequest) -> Self {
        Self::MifareLoadStoredKey(fields)
    }
}

impl From<mifare::AuthenticateRequest> for AnyRequest<'_> {
    fn from(fields: mifare::AuthenticateRequest) -> Self {
        Self::MifareAuthenticate(fields)
    }
}

impl From<mifare::ReadBlockRequest> for AnyRequest<'_> {
    fn from(fields: mifare::ReadBlockRequest) -> Self {
        Self::MifareReadBlock(fields)
    }
}

impl From<mifare::WriteBlockRequest> for AnyRequest<'_> {
    fn from(fields: mifare::WriteBlockRequest) -> Self {
        Self::MifareWriteBlock(fields)
    }
}

impl From<mifare::IncrementRequest> for AnyRequest<'_> {
    fn from(fields: mifare::IncrementRequest) -> Self {
        Self::MifareIncrement(fields)
    }
}

impl From<mifare::DecrementRequest> for AnyRequest<'_> {
    fn from(fields: mifare::DecrementRequest) -> Self {
        Self::MifareDecrement(fields)
    }
}

impl From<mifare::RestoreRequest> for AnyRequest<'_> {
    fn from(fields: mifare::RestoreRequest) -> Self {
        Self::MifareRestore(fields)
    }
}

impl From<mifare::TransferRequest> for AnyRequest<'_> {
    fn from(fields: mifare::TransferRequest) -> Self {
        Self::MifareTransfer(fields)
    }
}

impl From<mifare::OpenRequest> for AnyRequest<'_> {
    fn from(fields: mifare::OpenRequest) -> Self {
        Self::MifareOpen(fields)
    }
}

impl From<mifare::OpenAndReadRequest> for AnyRequest<'_> {
    fn from(fields: mifare::OpenAndReadRequest) -> Self {
        Self::MifareOpenAndRead(fields)
    }
}

impl From<mifare::OpenAndWriteRequest> for AnyRequest<'_> {
    fn from(fields: mifare::OpenAndWriteRequest) -> Self {
        Self::MifareOpenAndWrite(fields)
    }
}

impl From<mifare::IncrementAndTransferRequest> for AnyRequest<'_> {
    fn from(fields: mifare::IncrementAndTransferRequest) -> Self {
        Self::MifareIncrementAndTransfer(fields)
    }
}

impl From<mifare::DecrementAndTransferRequest> for AnyRequest<'_> {
    fn from(fields: mifare::DecrementAndTransferRequest) -> Self {
        Self::MifareDecrementAndTransfer(fields)
    }
}

impl From<mifare::RestoreAndTransferRequest> for AnyRequest<'_> {
    fn from(fields: mifare::RestoreAndTransferRequest) -> Self {
        Self::MifareRestoreAndTransfer(fields)
    }
}

impl From<mifare_plus::WritePersoRequest> for AnyRequest<'_> {
    fn from(fields: mifare_plus::WritePersoRequest) -> Self {
        Self::MifarePlusWritePerso(fields)
    }
}

impl From<mifare_plus::CommitPersoRequest> for AnyRequest<'_> {
    fn from(fields: mifare_plus::CommitPersoRequest) -> Self {
        Self::MifarePlusCommitPerso(fields)
    }
}

impl<'a> From<mifare_plus::FirstAuthenticateRequest<'a>> for AnyRequest<'a> {
    fn from(fields: mifare_plus::FirstAuthenticateRequest<'a>) -> Self {
        Self::MifarePlusFirstAuthenticate(fields)
    }
}

impl From<mifare_plus::FollowingAuthenticateRequest> for AnyRequest<'_> {
    fn from(fields: mifare_plus::FollowingAuthenticateRequest) -> Self {
        Self::MifarePlusFollowingAuthenticate(fields)
    }
}

impl From<mifare_plus::ReadBlocksRequest> for AnyRequest<'_> {
    fn from(fields: mifare_plus::ReadBlocksRequest) -> Self {
        Self::MifarePlusReadBlocks(fields)
    }
}

impl From<mifare_plus::WriteBlockRequest> for AnyRequest<'_> {
    fn from(fields: mifare_plus::WriteBlockRequest) -> Self {
        Self::MifarePlusWriteBlock(fields)
    }
}

impl From<mifare_plus::ProximityCheckRequest> for AnyRequest<'_> {
    fn from(fields: mifare_plus::ProximityCheckRequest) -> Self {
        Self::MifarePlusProximityCheck(fields)
    }
}

impl From<mifare_plus::VirtualCardSupportRequest> for AnyRequest<'_> {
    fn from(fields: mifare_plus::VirtualCardSupportRequest) -> Self {
        Self::MifarePlusVirtualCardSupport(fields)
    }
}

impl<'a> From<mifare_plus::VirtualCardSupportLastRequest<'a>> for AnyRequest<'a> {
    fn from(fields: mifare_plus::VirtualCardSupportLastRequest<'a>) -> Self {
        Self::MifarePlusVirtualCardSupportLast(fields)
    }
}

impl From<mifare_plus::SelectVirtualCardRequest> for AnyRequest<'_> {
    fn from(fields: mifare_plus::SelectVirtualCardRequest) -> Self {
        Self::MifarePlusSelectVirtualCard(fields)
    }
}

impl From<mifare_plus::DeselectVirtualCardRequest> for AnyRequest<'_> {
    fn from(fields: mifare_plus::DeselectVirtualCardRequest) -> Self {
        Self::MifarePlusDeselectVirtualCard(fields)
    }
}

impl From<polling::AutoReadUidRequest> for AnyRequest<'_> {
    fn from(fields: polling::AutoReadUidRequest) -> Self {
        Self::PollingAutoReadUid(fields)
    }
}

impl From<polling::StartContinuousRequest> for AnyRequest<'_> {
    fn from(fields: polling::StartContinuousRequest) -> Self {
        Self::PollingStartContinuous(fields)
    }
}

impl From<polling::StopContinuousRequest> for AnyRequest<'_> {
    fn from(fields: polling::StopContinuousRequest) -> Self {
        Self::PollingStopContinuous(fields)
    }
}

impl From<polling::SetDelayRequest> for AnyRequest<'_> {
    fn from(fields: polling::SetDelayRequest) -> Self {
        Self::PollingSetDelay(fields)
    }
}

impl From<polling::GetDelayRequest> for AnyRequest<'_> {
    fn from(fields: polling::GetDelayRequest) -> Self {
        Self::PollingGetDelay(fields)
    }
}

impl<'a> From<Unknown<'a>> for AnyRequest<'a> {
    fn from(unknown: Unknown<'a>) -> Self {
        Self::Unknown(unknown)
    }
}

serde_any!(AnyRequest {
    ConfigGetDeviceId = (Some(0x00), 0x00),
    ConfigSetDeviceId = (Some(0x00), 0x01),
    ConfigGetLastResponse = (Some(0x00), 0x02),
    ConfigEcho = (Some(0x00), 0x03),
    ConfigGetVersion = (Some(0x00), 0x04),
    ConfigBeep = (Some(0x00), 0x05),
    ConfigLed = (Some(0x00), 0x06),
    ConfigBlink = (Some(0x00), 0x07),
    ConfigGetKeypadMode = (Some(0x00), 0x10),
    ConfigSetKeypadMode = (Some(0x00), 0x11),
    ConfigGetKeypadCardType = (Some(0x00), 0x12),
    ConfigSetKeypadCardType = (Some(0x00), 0x13),
    ConfigGetKeypadScanTime = (Some(0x00), 0x14),
    ConfigSetKeypadScanTime = (Some(0x00), 0x15),
    ConfigGetKeypadSameCardTime = (Some(0x00), 0x16),
    ConfigSetKeypadSameCardTime = (Some(0x00), 0x17),
    ConfigGetKeypadKeyTime = (Some(0x00), 0x18),
    ConfigSetKeypadKeyTime = (Some(0x00), 0x19),
    ConfigGetKeypadSendType = (Some(0x00), 0x1A),
    ConfigSetKeypadSendType = (Some(0x00), 0x1B),
    ConfigResetChip = (Some(0x00), 0x20),
    ConfigResetDevice = (Some(0x00), 0x21),
    ConfigFieldOn = (Some(0x00), 0x30),
    ConfigFieldOff = (Some(0x00), 0x31),
    ConfigSetTimeout = (Some(0x00), 0x42),
    FelicaConfigure = (Some(0x0C), 0x00),
    FelicaSetSpeed = (Some(0x0C), 0x01),
    FelicaGetSpeed = (Some(0x0C), 0x02),
    FelicaPoll = (Some(0x0C), 0x10),
    FelicaTransceive = (Some(0x0C), 0xC0),
    Iso14443aConfigure = (Some(0x0A), 0x00),
    Iso14443aSetSpeed = (Some(0x0A), 0x01),
    Iso14443aGetSpeed = (Some(0x0A), 0x02),
    Iso14443aRequest = (Some(0x0A), 0x10),
    Iso14443aWakeUp = (Some(0x0A), 0x11),
    Iso14443aAnticollision = (Some(0x0A), 0x12),
    Iso14443aSelect = (Some(0x0A), 0x13),
    Iso14443aHalt = (Some(0x0A), 0x14),
    Iso14443aRats = (Some(0x0A), 0x15),
    Iso14443aPps = (Some(0x0A), 0x16),
    Iso14443aActivate = (Some(0x0A), 0xB0),
    Iso14443aTransceive = (Some(0x0A), 0xC0),
    Iso14443aTransceiveWithoutCrc = (Some(0x0A), 0xC1),
    Iso14443bConfigure = (Some(0x0B), 0x00),
    Iso14443bSetSpeed = (Some(0x0B), 0x01),
    Iso14443bGetSpeed = (Some(0x0B), 0x02),
    Iso14443bRequest = (Some(0x0B), 0x10),
    Iso14443bWakeUp = (Some(0x0B), 0x11),
    Iso14443bAttrib = (Some(0x0B), 0x12),
    Iso14443bHalt = (Some(0x0B), 0x13),
    Iso14443bGetGuid = (Some(0x0B), 0x14),
    Iso14443bTransceive = (Some(0x0B), 0xC0),
    Iso14443bTransceiveWithoutCrc = (Some(0x0B), 0xC1),
    Iso15693Configure = (Some(0x0D), 0x00),
    Iso15693SetSpeed = (Some(0x0D), 0x01),
    Iso15693GetSpeed = (Some(0x0D), 0x02),
    Iso15693Inventory = (Some(0x0D), 0x10),
    Iso15693Inventory16Slots = (Some(0x0D), 0x11),
    Iso15693StayQuiet = (Some(0x0D), 0x12),
    Iso15693ReadBlock = (Some(0x0D), 0x13),
    Iso15693WriteBlock = (Some(0x0D), 0x14),
    Iso15693LockBlock = (Some(0x0D), 0x15),
    Iso15693ReadBlocks = (Some(0x0D), 0x16),
    Iso15693WriteBlocks = (Some(0x0D), 0x17),
    Iso15693Select = (Some(0x0D), 0x18),
    Iso15693ResetToReady = (Some(0x0D), 0x19),
    Iso15693WriteAfi = (Some(0x0D), 0x1A),
    Iso15693LockAfi = (Some(0x0D), 0x1B),
    Iso15693WriteDsfid = (Some(0x0D), 0x1C),
    Iso15693LockDsfid = (Some(0x0D), 0x1D),
    Iso15693GetSystemInformation = (Some(0x0D), 0x1E),
    Iso15693GetBlockSecurity = (Some(0x0D), 0x1F),
    Iso15693Transceive = (Some(0x0D), 0xC0),
    Iso15693TransceiveWithoutCrc = (Some(0x0D), 0xC1),
    Iso15693NextSlot = (Some(0x0D), 0xC2),
    MifareLoadKey = (Some(0x0A), 0x30),
    MifareLoadStoredKey = (Some(0x0A), 0x31),
    MifareAuthenticate = (Some(0x0A), 0x32),
    MifareReadBlock = (Some(0x0A), 0x33),
    MifareWriteBlock = (Some(0x0A), 0x34),
    MifareIncrement = (Some(0x0A), 0x35),
    MifareDecrement = (Some(0x0A), 0x36),
    MifareRestore = (Some(0x0A), 0x37),
    MifareTransfer = (Some(0x0A), 0x38),
    MifareOpen = (Some(0x0A), 0xA0),
    MifareOpenAndRead = (Some(0x0A), 0xA1),
    MifareOpenAndWrite = (Some(0x0A), 0xA2),
    MifareIncrementAndTransfer = (Some(0x0A), 0xA3),
    MifareDecrementAndTransfer = (Some(0x0A), 0xA4),
    MifareRestoreAndTransfer = (Some(0x0A), 0xA5),
    MifarePlusWritePerso = (Some(0x0A), 0x40),
    MifarePlusCommitPerso = (Some(0x0A), 0x41),
    MifarePlusFirstAuthenticate = (Some(0x0A), 0x42),
    MifarePlusFollowingAuthenticate = (Some(0x0A), 0x43),
    MifarePlusReadBlocks = (Some(0x0A), 0x44),
    MifarePlusWriteBlock = (Some(0x0A), 0x45),
    MifarePlusProximityCheck = (Some(0x0A), 0x4A),
    MifarePlusVirtualCardSupport = (Some(0x0A), 0x4B),
    MifarePlusVirtualCardSupportLast = (Some(0x0A), 0x4C),
    MifarePlusSelectVirtualCard = (Some(0x0A), 0x4D),
    MifarePlusDeselectVirtualCard = (Some(0x0A), 0x4E),
    PollingAutoReadUid = (Some(0x00), 0xE5),
    PollingStartContinuous = (Some(0x00), 0xE6),
    PollingStopContinuous = (Some(0x00), 0xE7),
    PollingSetDelay = (Some(0x00), 0xE8),
    PollingGetDelay = (Some(0x00), 0xE9),
});

/// Any response of the RD220.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum AnyResponse<'a> {
    /// Reads the device ID, which is the reader's address on a shared line.
    ConfigGetDeviceId(config::GetDeviceIdResponse),
    /// Changes the reader's address. Every reader also answers requests to address 0.
    ConfigSetDeviceId(config::SetDeviceIdResponse),
    /// Fetches the reply to the previous command, such as one that was sent silently.
    ConfigGetLastResponse(config::GetLastResponseResponse<'a>),
    /// Tests the line: the reader sends the given bytes back.
    ConfigEcho(config::EchoResponse<'a>),
    /// Reads the firmware version.
    ConfigGetVersion(config::GetVersionResponse),
    /// Sounds the buzzer.
    ConfigBeep(config::BeepResponse),
    /// Activates an LED.
    ConfigLed(config::LedResponse),
    /// Blinks the activity LED.
    ConfigBlink(config::BlinkResponse),
    /// Reads the mode in which the reader acts as a USB keyboard that types what it reads.
    ConfigGetKeypadMode(config::GetKeypadModeResponse),
    /// Sets the mode in which the reader acts as a USB keyboard that types what it reads.
    ConfigSetKeypadMode(config::SetKeypadModeResponse),
    /// Reads which type of card the reader looks for as a keyboard.
    ConfigGetKeypadCardType(config::GetKeypadCardTypeResponse),
    /// Sets which type of card the reader looks for as a keyboard.
    ConfigSetKeypadCardType(config::SetKeypadCardTypeResponse),
    /// Reads the time that the reader takes for each scan as a keyboard.
    ConfigGetKeypadScanTime(config::GetKeypadScanTimeResponse),
    /// Sets the time that the reader takes for each scan as a keyboard.
    ConfigSetKeypadScanTime(config::SetKeypadScanTimeResponse),
    /// Reads how long the reader waits before it types the same card again.
    ConfigGetKeypadSameCardTime(config::GetKeypadSameCardTimeResponse),
    /// Sets how long the reader waits before it types the same card again.
    ConfigSetKeypadSameCardTime(config::SetKeypadSameCardTimeResponse),
    /// Reads the time that the reader takes for each keystroke.
    ConfigGetKeypadKeyTime(config::GetKeypadKeyTimeResponse),
    /// Sets the time that the reader takes for each keystroke.
    ConfigSetKeypadKeyTime(config::SetKeypadKeyTimeResponse),
    /// Reads how the reader types a card's UID. The codes are undocumented.
    ConfigGetKeypadSendType(config::GetKeypadSendTypeResponse),
    /// Sets how the reader types a card's UID. The codes are undocumented.
    ConfigSetKeypadSendType(config::SetKeypadSendTypeResponse),
    /// Resets the reader's radio chip. Configure it for a card technology again afterwards.
    ConfigResetChip(config::ResetChipResponse),
    /// Restarts the reader, and may erase all of its settings.
    ConfigResetDevice(config::ResetDeviceResponse),
    /// Switches the RF field on, which powers the cards in it.
    ConfigFieldOn(config::FieldOnResponse),
    /// Switches the RF field off. Cards lose power, and with it any selected, halted or quiet state.
    ConfigFieldOff(config::FieldOffResponse),
    /// Sets how long the reader waits for a card. Send it after a technology's `configure`, which restores
    /// the default.
    ConfigSetTimeout(config::SetTimeoutResponse),
    /// Sets the reader up for FeliCa cards.
    FelicaConfigure(felica::ConfigureResponse),
    /// Sets the reader's bit rates.
    FelicaSetSpeed(felica::SetSpeedResponse),
    /// Reads the reader's bit rates.
    FelicaGetSpeed(felica::GetSpeedResponse),
    /// Finds the cards that hold a system.
    FelicaPoll(felica::PollResponse<'a>),
    /// Sends bytes to the card with a CRC added, and returns its answer.
    FelicaTransceive(felica::TransceiveResponse<'a>),
    /// Sets the reader up for ISO 14443 A cards, and restores the default timeout.
    Iso14443aConfigure(iso14443a::ConfigureResponse),
    /// Sets the reader's bit rates. Agree on them with the card first, through `pps`.
    Iso14443aSetSpeed(iso14443a::SetSpeedResponse),
    /// Reads the reader's bit rates.
    Iso14443aGetSpeed(iso14443a::GetSpeedResponse),
    /// Asks idle cards to answer (REQA). Halted cards stay silent. A card that has just answered, or is
    /// active, misses one such request.
    Iso14443aRequest(iso14443a::RequestResponse),
    /// Asks idle and halted cards to answer (WUPA). A card that has just answered, or is active, misses one
    /// such request.
    Iso14443aWakeUp(iso14443a::WakeUpResponse),
    /// Singles out one of the cards that answered, and reads one level of its UID.
    Iso14443aAnticollision(iso14443a::AnticollisionResponse),
    /// Selects a card at one level of its UID. After the last level, the card is active.
    Iso14443aSelect(iso14443a::SelectResponse),
    /// Halts the active card, which then answers only a wake-up.
    Iso14443aHalt(iso14443a::HaltResponse),
    /// Starts ISO 14443-4 on the active card, and returns its answer to select.
    Iso14443aRats(iso14443a::RatsResponse<'a>),
    /// Asks the card to change its bit rates, straight after `rats`. Follow it with `set_speed`.
    Iso14443aPps(iso14443a::PpsResponse<'a>),
    /// Finds one card and selects it through all levels of its UID.
    Iso14443aActivate(iso14443a::ActivateResponse),
    /// Sends bytes to the card with a CRC added, and returns its answer.
    Iso14443aTransceive(iso14443a::TransceiveResponse<'a>),
    /// Sends bytes to the card exactly as given, and returns its answer.
    Iso14443aTransceiveWithoutCrc(iso14443a::TransceiveWithoutCrcResponse<'a>),
    /// Sets the reader up for ISO 14443 B cards, and restores the default timeout.
    Iso14443bConfigure(iso14443b::ConfigureResponse),
    /// Sets the reader's bit rates. Agree on them with the card first, through `attrib`.
    Iso14443bSetSpeed(iso14443b::SetSpeedResponse),
    /// Reads the reader's bit rates.
    Iso14443bGetSpeed(iso14443b::GetSpeedResponse),
    /// Asks idle cards to answer (REQB), and returns the first whole answer. Halted cards stay silent.
    Iso14443bRequest(iso14443b::RequestResponse),
    /// Asks idle and halted cards to answer (WUPB).
    Iso14443bWakeUp(iso14443b::WakeUpResponse),
    /// Selects a card that has answered, and sets the terms of the link to it.
    Iso14443bAttrib(iso14443b::AttribResponse<'a>),
    /// Halts a card, which then answers only a wake-up.
    Iso14443bHalt(iso14443b::HaltResponse),
    /// Reads the identifier of a Chinese identity card.
    Iso14443bGetGuid(iso14443b::GetGuidResponse),
    /// Sends bytes to the card with a CRC added, and returns its answer.
    Iso14443bTransceive(iso14443b::TransceiveResponse<'a>),
    /// Sends bytes to the card exactly as given, and returns its answer.
    Iso14443bTransceiveWithoutCrc(iso14443b::TransceiveWithoutCrcResponse<'a>),
    /// Sets the reader up for ISO 15693 tags, and restores the default timeout.
    Iso15693Configure(iso15693::ConfigureResponse),
    /// Sets the reader's bit rates.
    Iso15693SetSpeed(iso15693::SetSpeedResponse),
    /// Reads the reader's bit rates.
    Iso15693GetSpeed(iso15693::GetSpeedResponse),
    /// Finds a tag, in one time slot. It fails with `collision` if several answer.
    Iso15693Inventory(iso15693::InventoryResponse),
    /// Finds several tags, in 16 time slots. Where tags collide, ask again with that slot's number added to
    /// the mask as four more bits.
    Iso15693Inventory16Slots(iso15693::Inventory16SlotsResponse<'a>),
    /// Silences a tag. It then answers only commands that carry its UID, until it is selected, reset or
    /// loses power.
    Iso15693StayQuiet(iso15693::StayQuietResponse),
    /// Reads one block.
    Iso15693ReadBlock(iso15693::ReadBlockResponse<'a>),
    /// Writes one block.
    Iso15693WriteBlock(iso15693::WriteBlockResponse),
    /// Makes a block read-only for good.
    Iso15693LockBlock(iso15693::LockBlockResponse),
    /// Reads consecutive blocks.
    Iso15693ReadBlocks(iso15693::ReadBlocksResponse<'a>),
    /// Writes consecutive blocks. Many tags support only `write_block`.
    Iso15693WriteBlocks(iso15693::WriteBlocksResponse),
    /// Selects a tag, so that later commands can reach it without its UID.
    Iso15693Select(iso15693::SelectResponse),
    /// Returns a selected or quiet tag to its power-up state. A quiet tag must be addressed.
    Iso15693ResetToReady(iso15693::ResetToReadyResponse),
    /// Writes the application family identifier, by which an inventory can filter tags.
    Iso15693WriteAfi(iso15693::WriteAfiResponse),
    /// Makes the application family identifier read-only for good.
    Iso15693LockAfi(iso15693::LockAfiResponse),
    /// Writes the data storage format identifier, which says how the tag's memory is organised.
    Iso15693WriteDsfid(iso15693::WriteDsfidResponse),
    /// Makes the data storage format identifier read-only for good.
    Iso15693LockDsfid(iso15693::LockDsfidResponse),
    /// Reads a tag's UID and, as far as it tells them, its identifiers, memory size and chip.
    Iso15693GetSystemInformation(iso15693::GetSystemInformationResponse),
    /// Reads which of some consecutive blocks are locked.
    Iso15693GetBlockSecurity(iso15693::GetBlockSecurityResponse<'a>),
    /// Sends bytes to the tag with a CRC added, and returns its answer.
    Iso15693Transceive(iso15693::TransceiveResponse<'a>),
    /// Sends bytes to the tag exactly as given, and returns its answer.
    Iso15693TransceiveWithoutCrc(iso15693::TransceiveWithoutCrcResponse<'a>),
    /// Starts the next time slot of an inventory that was begun with `transceive`, and returns what answers
    /// in it.
    Iso15693NextSlot(iso15693::NextSlotResponse<'a>),
    /// Gives the reader the key for the next `authenticate`.
    MifareLoadKey(mifare::LoadKeyResponse),
    /// Takes the key for the next `authenticate` from the reader's EEPROM.
    MifareLoadStoredKey(mifare::LoadStoredKeyResponse),
    /// Opens a sector of the active card with the loaded key. After a failure, the card must be selected
    /// again.
    MifareAuthenticate(mifare::AuthenticateResponse),
    /// Reads a block of the open sector.
    MifareReadBlock(mifare::ReadBlockResponse),
    /// Writes a block of the open sector.
    MifareWriteBlock(mifare::WriteBlockResponse),
    /// Adds to a value and leaves the result in the card's buffer, for `transfer` to store.
    MifareIncrement(mifare::IncrementResponse),
    /// Subtracts from a value and leaves the result in the card's buffer, for `transfer` to store.
    MifareDecrement(mifare::DecrementResponse),
    /// Copies a value into the card's buffer, for `transfer` to store.
    MifareRestore(mifare::RestoreResponse),
    /// Stores the value that `increment`, `decrement` or `restore` left in the card's buffer.
    MifareTransfer(mifare::TransferResponse),
    /// Finds and selects a card, and opens one of its sectors.
    MifareOpen(mifare::OpenResponse),
    /// Finds and selects a card, opens a sector and reads one of its blocks.
    MifareOpenAndRead(mifare::OpenAndReadResponse),
    /// Finds and selects a card, opens a sector and writes one of its blocks.
    MifareOpenAndWrite(mifare::OpenAndWriteResponse),
    /// Adds to a value in the open sector, and stores the result.
    MifareIncrementAndTransfer(mifare::IncrementAndTransferResponse),
    /// Subtracts from a value in the open sector, and stores the result.
    MifareDecrementAndTransfer(mifare::DecrementAndTransferResponse),
    /// Copies a value from one block of the open sector to another.
    MifareRestoreAndTransfer(mifare::RestoreAndTransferResponse),
    /// Writes a key or a block of a card that is still at security level 0. Configuration blocks are not
    /// checked: a bad one can ruin the card.
    MifarePlusWritePerso(mifare_plus::WritePersoResponse),
    /// Ends personalisation. The card leaves security level 0 for good, and its keys can then be changed
    /// only with a key.
    MifarePlusCommitPerso(mifare_plus::CommitPersoResponse),
    /// Authenticates with an AES key and starts a session.
    MifarePlusFirstAuthenticate(mifare_plus::FirstAuthenticateResponse),
    /// Authenticates with another key, within the session that `first_authenticate` started.
    MifarePlusFollowingAuthenticate(mifare_plus::FollowingAuthenticateResponse),
    /// Reads consecutive blocks, after authentication.
    MifarePlusReadBlocks(mifare_plus::ReadBlocksResponse<'a>),
    /// Writes a block, after authentication. Keys and configuration blocks are not checked: a bad one can
    /// ruin the card.
    MifarePlusWriteBlock(mifare_plus::WriteBlockResponse),
    /// Times the card's answers, to prove that it is at the reader and not relayed from afar.
    MifarePlusProximityCheck(mifare_plus::ProximityCheckResponse),
    /// Names an installation that the reader serves. Name the last one with `virtual_card_support_last`.
    MifarePlusVirtualCardSupport(mifare_plus::VirtualCardSupportResponse),
    /// Names the last installation that the reader serves, and asks for the virtual card that belongs to
    /// one of them.
    MifarePlusVirtualCardSupportLast(mifare_plus::VirtualCardSupportLastResponse),
    /// Selects a virtual card.
    MifarePlusSelectVirtualCard(mifare_plus::SelectVirtualCardResponse),
    /// Releases the selected virtual card.
    MifarePlusDeselectVirtualCard(mifare_plus::DeselectVirtualCardResponse),
    /// Makes the reader report the UID of a card in the field over and over, until `stop_continuous`.
    PollingAutoReadUid(polling::AutoReadUidResponse<'a>),
    /// Enters continuous mode: the reader runs the next command over and over, and sends a reply each time.
    /// A write or a debit would be repeated too, so follow it only with a read.
    PollingStartContinuous(polling::StartContinuousResponse),
    /// Ends continuous mode or automatic UID reading.
    PollingStopContinuous(polling::StopContinuousResponse),
    /// Sets the pause between two runs of a repeated command. The reader's own default is 50 ms.
    PollingSetDelay(polling::SetDelayResponse),
    /// Reads the pause between two runs of a repeated command.
    PollingGetDelay(polling::GetDelayResponse),
    /// A command that the spec does not have.
    Unknown(Unknown<'a>),
}

impl<'a> AnyMessage<'a> for AnyResponse<'a> {
    fn identify(&self) -> Result<&'static Command, CommandId> {
        match self {
            Self::ConfigGetDeviceId(_) => {
                Ok(<config::GetDeviceIdResponse as Response>::COMMAND)
            }
            Self::ConfigSetDeviceId(_) => {
                Ok(<config::SetDeviceIdResponse as Response>::COMMAND)
            }
            Self::ConfigGetLastResponse(_) => {
                Ok(<config::GetLastResponseResponse as Response>::COMMAND)
            }
            Self::ConfigEcho(_) => Ok(<config::EchoResponse as Response>::COMMAND),
            Self::ConfigGetVersion(_) => {
                Ok(<config::GetVersionResponse as Response>::COMMAND)
            }
            Self::ConfigBeep(_) => Ok(<config::BeepResponse as Response>::COMMAND),
            Self::ConfigLed(_) => Ok(<config::LedResponse as Response>::COMMAND),
            Self::ConfigBlink(_) => Ok(<config::BlinkResponse as Response>::COMMAND),
            Self::ConfigGetKeypadMode(_) => {
                Ok(<config::GetKeypadModeResponse as Response>::COMMAND)
            }
            Self::ConfigSetKeypadMode(_) => {
                Ok(<config::SetKeypadModeResponse as Response>::COMMAND)
            }
            Self::ConfigGetKeypadCardType(_) => {
                Ok(<config::GetKeypadCardTypeResponse as Response>::COMMAND)
            }
            Self::ConfigSetKeypadCardType(_) => {
                Ok(<config::SetKeypadCardTypeResponse as Response>::COMMAND)
            }
            Self::ConfigGetKeypadScanTime(_) => {
                Ok(<config::GetKeypadScanTimeResponse as Response>::COMMAND)
            }
            Self::ConfigSetKeypadScanTime(_) => {
                Ok(<config::SetKeypadScanTimeResponse as Response>::COMMAND)
            }
            Self::ConfigGetKeypadSameCardTime(_) => {
                Ok(<config::GetKeypadSameCardTimeResponse as Response>::COMMAND)
            }
            Self::ConfigSetKeypadSameCardTime(_) => {
                Ok(<config::SetKeypadSameCardTimeResponse as Response>::COMMAND)
            }
            Self::ConfigGetKeypadKeyTime(_) => {
                Ok(<config::GetKeypadKeyTimeResponse as Response>::COMMAND)
            }
            Self::ConfigSetKeypadKeyTime(_) => {
                Ok(<config::SetKeypadKeyTimeResponse as Response>::COMMAND)
            }
            Self::ConfigGetKeypadSendType(_) => {
                Ok(<config::GetKeypadSendTypeResponse as Response>::COMMAND)
            }
            Self::ConfigSetKeypadSendType(_) => {
                Ok(<config::SetKeypadSendTypeResponse as Response>::COMMAND)
            }
            Self::ConfigResetChip(_) => {
                Ok(<config::ResetChipResponse as Response>::COMMAND)
            }
            Self::ConfigResetDevice(_) => {
                Ok(<config::ResetDeviceResponse as Response>::COMMAND)
            }
            Self::ConfigFieldOn(_) => Ok(<config::FieldOnResponse as Response>::COMMAND),
            Self::ConfigFieldOff(_) => {
                Ok(<config::FieldOffResponse as Response>::COMMAND)
            }
            Self::ConfigSetTimeout(_) => {
                Ok(<config::SetTimeoutResponse as Response>::COMMAND)
            }
            Self::FelicaConfigure(_) => {
                Ok(<felica::ConfigureResponse as Response>::COMMAND)
            }
            Self::FelicaSetSpeed(_) => {
                Ok(<felica::SetSpeedResponse as Response>::COMMAND)
            }
            Self::FelicaGetSpeed(_) => {
                Ok(<felica::GetSpeedResponse as Response>::COMMAND)
            }
            Self::FelicaPoll(_) => Ok(<felica::PollResponse as Response>::COMMAND),
            Self::FelicaTransceive(_) => {
                Ok(<felica::TransceiveResponse as Response>::COMMAND)
            }
            Self::Iso14443aConfigure(_) => {
                Ok(<iso14443a::ConfigureResponse as Response>::COMMAND)
            }
            Self::Iso14443aSetSpeed(_) => {
                Ok(<iso14443a::SetSpeedResponse as Response>::COMMAND)
            }
            Self::Iso14443aGetSpeed(_) => {
                Ok(<iso14443a::GetSpeedResponse as Response>::COMMAND)
            }
            Self::Iso14443aRequest(_) => {
                Ok(<iso14443a::RequestResponse as Response>::COMMAND)
            }
            Self::Iso14443aWakeUp(_) => {
                Ok(<iso14443a::WakeUpResponse as Response>::COMMAND)
            }
            Self::Iso14443aAnticollision(_) => {
                Ok(<iso14443a::AnticollisionResponse as Response>::COMMAND)
            }
            Self::Iso14443aSelect(_) => {
                Ok(<iso14443a::SelectResponse as Response>::COMMAND)
            }
            Self::Iso14443aHalt(_) => Ok(<iso14443a::HaltResponse as Response>::COMMAND),
            Self::Iso14443aRats(_) => Ok(<iso14443a::RatsResponse as Response>::COMMAND),
            Self::Iso14443aPps(_) => Ok(<iso14443a::PpsResponse as Response>::COMMAND),
            Self::Iso14443aActivate(_) => {
                Ok(<iso14443a::ActivateResponse as Response>::COMMAND)
            }
            Self::Iso14443aTransceive(_) => {
                Ok(<iso14443a::TransceiveResponse as Response>::COMMAND)
            }
            Self::Iso14443aTransceiveWithoutCrc(_) => {
                Ok(<iso14443a::TransceiveWithoutCrcResponse as Response>::COMMAND)
            }
            Self::Iso14443bConfigure(_) => {
                Ok(<iso14443b::ConfigureResponse as Response>::COMMAND)
            }
            Self::Iso14443bSetSpeed(_) => {
                Ok(<iso14443b::SetSpeedResponse as Response>::COMMAND)
            }
            Self::Iso14443bGetSpeed(_) => {
                Ok(<iso14443b::GetSpeedResponse as Response>::COMMAND)
            }
            Self::Iso14443bRequest(_) => {
                Ok(<iso14443b::RequestResponse as Response>::COMMAND)
            }
            Self::Iso14443bWakeUp(_) => {
                Ok(<iso14443b::WakeUpResponse as Response>::COMMAND)
            }
            Self::Iso14443bAttrib(_) => {
                Ok(<iso14443b::AttribResponse as Response>::COMMAND)
            }
            Self::Iso14443bHalt(_) => Ok(<iso14443b::HaltResponse as Response>::COMMAND),
            Self::Iso14443bGetGuid(_) => {
                Ok(<iso14443b::GetGuidResponse as Response>::COMMAND)
            }
            Self::Iso14443bTransceive(_) => {
                Ok(<iso14443b::TransceiveResponse as Response>::COMMAND)
            }
            Self::Iso14443bTransceiveWithoutCrc(_) => {
                Ok(<iso14443b::TransceiveWithoutCrcResponse as Response>::COMMAND)
            }
            Self::Iso15693Configure(_) => {
                Ok(<iso15693::ConfigureResponse as Response>::COMMAND)
            }
            Self::Iso15693SetSpeed(_) => {
                Ok(<iso15693::SetSpeedResponse as Response>::COMMAND)
            }
            Self::Iso15693GetSpeed(_) => {
                Ok(<iso15693::GetSpeedResponse as Response>::COMMAND)
            }
            Self::Iso15693Inventory(_) => {
                Ok(<iso15693::InventoryResponse as Response>::COMMAND)
            }
            Self::Iso15693Inventory16Slots(_) => {
                Ok(<iso15693::Inventory16SlotsResponse as Response>::COMMAND)
            }
            Self::Iso15693StayQuiet(_) => {
                Ok(<iso15693::StayQuietResponse as Response>::COMMAND)
            }
            Self::Iso15693ReadBlock(_) => {
                Ok(<iso15693::ReadBlockResponse as Response>::COMMAND)
            }
            Self::Iso15693WriteBlock(_) => {
                Ok(<iso15693::WriteBlockResponse as Response>::COMMAND)
            }
            Self::Iso15693LockBlock(_) => {
                Ok(<iso15693::LockBlockResponse as Response>::COMMAND)
            }
            Self::Iso15693ReadBlocks(_) => {
                Ok(<iso15693::ReadBlocksResponse as Response>::COMMAND)
            }
            Self::Iso15693WriteBlocks(_) => {
                Ok(<iso15693::WriteBlocksResponse as Response>::COMMAND)
            }
            Self::Iso15693Select(_) => {
                Ok(<iso15693::SelectResponse as Response>::COMMAND)
            }
            Self::Iso15693ResetToReady(_) => {
                Ok(<iso15693::ResetToReadyResponse as Response>::COMMAND)
            }
            Self::Iso15693WriteAfi(_) => {
                Ok(<iso15693::WriteAfiResponse as Response>::COMMAND)
            }
            Self::Iso15693LockAfi(_) => {
                Ok(<iso15693::LockAfiResponse as Response>::COMMAND)
            }
            Self::Iso15693WriteDsfid(_) => {
                Ok(<iso15693::WriteDsfidResponse as Response>::COMMAND)
            }
            Self::Iso15693LockDsfid(_) => {
                Ok(<iso15693::LockDsfidResponse as Response>::COMMAND)
            }
            Self::Iso15693GetSystemInformation(_) => {
                Ok(<iso15693::GetSystemInformationResponse as Response>::COMMAND)
            }
            Self::Iso15693GetBlockSecurity(_) => {
                Ok(<iso15693::GetBlockSecurityResponse as Response>::COMMAND)
            }
            Self::Iso15693Transceive(_) => {
                Ok(<iso15693::TransceiveResponse as Response>::COMMAND)
            }
            Self::Iso15693TransceiveWithoutCrc(_) => {
                Ok(<iso15693::TransceiveWithoutCrcResponse as Response>::COMMAND)
            }
            Self::Iso15693NextSlot(_) => {
                Ok(<iso15693::NextSlotResponse as Response>::COMMAND)
            }
            Self::MifareLoadKey(_) => Ok(<mifare::LoadKeyResponse as Response>::COMMAND),
            Self::MifareLoadStoredKey(_) => {
                Ok(<mifare::LoadStoredKeyResponse as Response>::COMMAND)
            }
            Self::MifareAuthenticate(_) => {
                Ok(<mifare::AuthenticateResponse as Response>::COMMAND)
            }
            Self::MifareReadBlock(_) => {
                Ok(<mifare::ReadBlockResponse as Response>::COMMAND)
            }
            Self::MifareWriteBlock(_) => {
                Ok(<mifare::WriteBlockResponse as Response>::COMMAND)
            }
            Self::MifareIncrement(_) => {
                Ok(<mifare::IncrementResponse as Response>::COMMAND)
            }
            Self::MifareDecrement(_) => {
                Ok(<mifare::DecrementResponse as Response>::COMMAND)
            }
            Self::MifareRestore(_) => Ok(<mifare::RestoreResponse as Response>::COMMAND),
            Self::MifareTransfer(_) => {
                Ok(<mifare::TransferResponse as Response>::COMMAND)
            }
            Self::MifareOpen(_) => Ok(<mifare::OpenResponse as Response>::COMMAND),
            Self::MifareOpenAndRead(_) => {
                Ok(<mifare::OpenAndReadResponse as Response>::COMMAND)
            }
            Self::MifareOpenAndWrite(_) => {
                Ok(<mifare::OpenAndWriteResponse as Response>::COMMAND)
            }
            Self::MifareIncrementAndTransfer(_) => {
                Ok(<mifare::IncrementAndTransferResponse as Response>::COMMAND)
            }
            Self::MifareDecrementAndTransfer(_) => {
                Ok(<mifare::DecrementAndTransferResponse as Response>::COMMAND)
            }
            Self::MifareRestoreAndTransfer(_) => {
                Ok(<mifare::RestoreAndTransferResponse as Response>::COMMAND)
            }
            Self::MifarePlusWritePerso(_) => {
                Ok(<mifare_plus::WritePersoResponse as Response>::COMMAND)
            }
            Self::MifarePlusCommitPerso(_) => {
                Ok(<mifare_plus::CommitPersoResponse as Response>::COMMAND)
            }
            Self::MifarePlusFirstAuthenticate(_) => {
                Ok(<mifare_plus::FirstAuthenticateResponse as Response>::COMMAND)
            }
            Self::MifarePlusFollowingAuthenticate(_) => {
                Ok(<mifare_plus::FollowingAuthenticateResponse as Response>::COMMAND)
            }
            Self::MifarePlusReadBlocks(_) => {
                Ok(<mifare_plus::ReadBlocksResponse as Response>::COMMAND)
            }
            Self::MifarePlusWriteBlock(_) => {
                Ok(<mifare_plus::WriteBlockResponse as Response>::COMMAND)
            }
            Self::MifarePlusProximityCheck(_) => {
                Ok(<mifare_plus::ProximityCheckResponse as Response>::COMMAND)
            }
            Self::MifarePlusVirtualCardSupport(_) => {
                Ok(<mifare_plus::VirtualCardSupportResponse as Response>::COMMAND)
            }
            Self::MifarePlusVirtualCardSupportLast(_) => {
                Ok(<mifare_plus::VirtualCardSupportLastResponse as Response>::COMMAND)
            }
            Self::MifarePlusSelectVirtualCard(_) => {
                Ok(<mifare_plus::SelectVirtualCardResponse as Response>::COMMAND)
            }
            Self::MifarePlusDeselectVirtualCard(_) => {
                Ok(<mifare_plus::DeselectVirtualCardResponse as Response>::COMMAND)
            }
            Self::PollingAutoReadUid(_) => {
                Ok(<polling::AutoReadUidResponse as Response>::COMMAND)
            }
            Self::PollingStartContinuous(_) => {
                Ok(<polling::StartContinuousResponse as Response>::COMMAND)
            }
            Self::PollingStopContinuous(_) => {
                Ok(<polling::StopContinuousResponse as Response>::COMMAND)
            }
            Self::PollingSetDelay(_) => {
                Ok(<polling::SetDelayResponse as Response>::COMMAND)
            }
            Self::PollingGetDelay(_) => {
                Ok(<polling::GetDelayResponse as Response>::COMMAND)
            }
            Self::Unknown(unknown) => Err(unknown.id),
        }
    }

    fn decode(id: CommandId, cursor: &mut Cursor<'a>) -> Result<Self, DecodeError> {
        match (id.category, id.opcode) {
            (Some(0x00), 0x00) => Decode::decode(cursor).map(Self::ConfigGetDeviceId),
            (Some(0x00), 0x01) => Decode::decode(cursor).map(Self::ConfigSetDeviceId),
            (Some(0x00), 0x02) => Decode::decode(cursor).map(Self::ConfigGetLastResponse),
            (Some(0x00), 0x03) => Decode::decode(cursor).map(Self::ConfigEcho),
            (Some(0x00), 0x04) => Decode::decode(cursor).map(Self::ConfigGetVersion),
            (Some(0x00), 0x05) => Decode::decode(cursor).map(Self::ConfigBeep),
            (Some(0x00), 0x06) => Decode::decode(cursor).map(Self::ConfigLed),
            (Some(0x00), 0x07) => Decode::decode(cursor).map(Self::ConfigBlink),
            (Some(0x00), 0x10) => Decode::decode(cursor).map(Self::ConfigGetKeypadMode),
            (Some(0x00), 0x11) => Decode::decode(cursor).map(Self::ConfigSetKeypadMode),
            (Some(0x00), 0x12) => {
                Decode::decode(cursor).map(Self::ConfigGetKeypadCardType)
            }
            (Some(0x00), 0x13) => {
                Decode::decode(cursor).map(Self::ConfigSetKeypadCardType)
            }
            (Some(0x00), 0x14) => {
                Decode::decode(cursor).map(Self::ConfigGetKeypadScanTime)
            }
            (Some(0x00), 0x15) => {
                Decode::decode(cursor).map(Self::ConfigSetKeypadScanTime)
            }
            (Some(0x00), 0x16) => {
                Decode::decode(cursor).map(Self::ConfigGetKeypadSameCardTime)
            }
            (Some(0x00), 0x17) => {
                Decode::decode(cursor).map(Self::ConfigSetKeypadSameCardTime)
            }
            (Some(0x00), 0x18) => {
                Decode::decode(cursor).map(Self::ConfigGetKeypadKeyTime)
            }
            (Some(0x00), 0x19) => {
                Decode::decode(cursor).map(Self::ConfigSetKeypadKeyTime)
            }
            (Some(0x00), 0x1A) => {
                Decode::decode(cursor).map(Self::ConfigGetKeypadSendType)
            }
            (Some(0x00), 0x1B) => {
                Decode::decode(cursor).map(Self::ConfigSetKeypadSendType)
            }
            (Some(0x00), 0x20) => Decode::decode(cursor).map(Self::ConfigResetChip),
            (Some(0x00), 0x21) => Decode::decode(cursor).map(Self::ConfigResetDevice),
            (Some(0x00), 0x30) => Decode::decode(cursor).map(Self::ConfigFieldOn),
            (Some(0x00), 0x31) => Decode::decode(cursor).map(Self::ConfigFieldOff),
            (Some(0x00), 0x42) => Decode::decode(cursor).map(Self::ConfigSetTimeout),
            (Some(0x0C), 0x00) => Decode::decode(cursor).map(Self::FelicaConfigure),
            (Some(0x0C), 0x01) => Decode::decode(cursor).map(Self::FelicaSetSpeed),
            (Some(0x0C), 0x02) => Decode::decode(cursor).map(Self::FelicaGetSpeed),
            (Some(0x0C), 0x10) => Decode::decode(cursor).map(Self::FelicaPoll),
            (Some(0x0C), 0xC0) => Decode::decode(cursor).map(Self::FelicaTransceive),
            (Some(0x0A), 0x00) => Decode::decode(cursor).map(Self::Iso14443aConfigure),
            (Some(0x0A), 0x01) => Decode::decode(cursor).map(Self::Iso14443aSetSpeed),
            (Some(0x0A), 0x02) => Decode::decode(cursor).map(Self::Iso14443aGetSpeed),
            (Some(0x0A), 0x10) => Decode::decode(cursor).map(Self::Iso14443aRequest),
            (Some(0x0A), 0x11) => Decode::decode(cursor).map(Self::Iso14443aWakeUp),
            (Some(0x0A), 0x12) => {
                Decode::decode(cursor).map(Self::Iso14443aAnticollision)
            }
            (Some(0x0A), 0x13) => Decode::decode(cursor).map(Self::Iso14443aSelect),
            (Some(0x0A), 0x14) => Decode::decode(cursor).map(Self::Iso14443aHalt),
            (Some(0x0A), 0x15) => Decode::decode(cursor).map(Self::Iso14443aRats),
            (Some(0x0A), 0x16) => Decode::decode(cursor).map(Self::Iso14443aPps),
            (Some(0x0A), 0xB0) => Decode::decode(cursor).map(Self::Iso14443aActivate),
            (Some(0x0A), 0xC0) => Decode::decode(cursor).map(Self::Iso14443aTransceive),
            (Some(0x0A), 0xC1) => {
                Decode::decode(cursor).map(Self::Iso14443aTransceiveWithoutCrc)
            }
            (Some(0x0B), 0x00) => Decode::decode(cursor).map(Self::Iso14443bConfigure),
            (Some(0x0B), 0x01) => Decode::decode(cursor).map(Self::Iso14443bSetSpeed),
            (Some(0x0B), 0x02) => Decode::decode(cursor).map(Self::Iso14443bGetSpeed),
            (Some(0x0B), 0x10) => Decode::decode(cursor).map(Self::Iso14443bRequest),
            (Some(0x0B), 0x11) => Decode::decode(cursor).map(Self::Iso14443bWakeUp),
            (Some(0x0B), 0x12) => Decode::decode(cursor).map(Self::Iso14443bAttrib),
            (Some(0x0B), 0x13) => Decode::decode(cursor).map(Self::Iso14443bHalt),
            (Some(0x0B), 0x14) => Decode::decode(cursor).map(Self::Iso14443bGetGuid),
            (Some(0x0B), 0xC0) => Decode::decode(cursor).map(Self::Iso14443bTransceive),
            (Some(0x0B), 0xC1) => {
                Decode::decode(cursor).map(Self::Iso14443bTransceiveWithoutCrc)
            }
            (Some(0x0D), 0x00) => Decode::decode(cursor).map(Self::Iso15693Configure),
            (Some(0x0D), 0x01) => Decode::decode(cursor).map(Self::Iso15693SetSpeed),
            (Some(0x0D), 0x02) => Decode::decode(cursor).map(Self::Iso15693GetSpeed),
            (Some(0x0D), 0x10) => Decode::decode(cursor).map(Self::Iso15693Inventory),
            (Some(0x0D), 0x11) => {
                Decode::decode(cursor).map(Self::Iso15693Inventory16Slots)
            }
            (Some(0x0D), 0x12) => Decode::decode(cursor).map(Self::Iso15693StayQuiet),
            (Some(0x0D), 0x13) => Decode::decode(cursor).map(Self::Iso15693ReadBlock),
            (Some(0x0D), 0x14) => Decode::decode(cursor).map(Self::Iso15693WriteBlock),
            (Some(0x0D), 0x15) => Decode::decode(cursor).map(Self::Iso15693LockBlock),
            (Some(0x0D), 0x16) => Decode::decode(cursor).map(Self::Iso15693ReadBlocks),
            (Some(0x0D), 0x17) => Decode::decode(cursor).map(Self::Iso15693WriteBlocks),
            (Some(0x0D), 0x18) => Decode::decode(cursor).map(Self::Iso15693Select),
            (Some(0x0D), 0x19) => Decode::decode(cursor).map(Self::Iso15693ResetToReady),
            (Some(0x0D), 0x1A) => Decode::decode(cursor).map(Self::Iso15693WriteAfi),
            (Some(0x0D), 0x1B) => Decode::decode(cursor).map(Self::Iso15693LockAfi),
            (Some(0x0D), 0x1C) => Decode::decode(cursor).map(Self::Iso15693WriteDsfid),
            (Some(0x0D), 0x1D) => Decode::decode(cursor).map(Self::Iso15693LockDsfid),
            (Some(0x0D), 0x1E) => {
                Decode::decode(cursor).map(Self::Iso15693GetSystemInformation)
            }
            (Some(0x0D), 0x1F) => {
                Decode::decode(cursor).map(Self::Iso15693GetBlockSecurity)
            }
            (Some(0x0D), 0xC0) => Decode::decode(cursor).map(Self::Iso15693Transceive),
            (Some(0x0D), 0xC1) => {
                Decode::decode(cursor).map(Self::Iso15693TransceiveWithoutCrc)
            }
            (Some(0x0D), 0xC2) => Decode::decode(cursor).map(Self::Iso15693NextSlot),
            (Some(0x0A), 0x30) => Decode::decode(cursor).map(Self::MifareLoadKey),
            (Some(0x0A), 0x31) => Decode::decode(cursor).map(Self::MifareLoadStoredKey),
            (Some(0x0A), 0x32) => Decode::decode(cursor).map(Self::MifareAuthenticate),
            (Some(0x0A), 0x33) => Decode::decode(cursor).map(Self::MifareReadBlock),
            (Some(0x0A), 0x34) => Decode::decode(cursor).map(Self::MifareWriteBlock),
            (Some(0x0A), 0x35) => Decode::decode(cursor).map(Self::MifareIncrement),
            (Some(0x0A), 0x36) => Decode::decode(cursor).map(Self::MifareDecrement),
            (Some(0x0A), 0x37) => Decode::decode(cursor).map(Self::MifareRestore),
            (Some(0x0A), 0x38) => Decode::decode(cursor).map(Self::MifareTransfer),
            (Some(0x0A), 0xA0) => Decode::decode(cursor).map(Self::MifareOpen),
            (Some(0x0A), 0xA1) => Decode::decode(cursor).map(Self::MifareOpenAndRead),
            (Some(0x0A), 0xA2) => Decode::decode(cursor).map(Self::MifareOpenAndWrite),
            (Some(0x0A), 0xA3) => {
                Decode::decode(cursor).map(Self::MifareIncrementAndTransfer)
            }
            (Some(0x0A), 0xA4) => {
                Decode::decode(cursor).map(Self::MifareDecrementAndTransfer)
            }
            (Some(0x0A), 0xA5) => {
                Decode::decode(cursor).map(Self::MifareRestoreAndTransfer)
            }
            (Some(0x0A), 0x40) => Decode::decode(cursor).map(Self::MifarePlusWritePerso),
            (Some(0x0A), 0x41) => Decode::decode(cursor).map(Self::MifarePlusCommitPerso),
            (Some(0x0A), 0x42) => {
                Decode::decode(cursor).map(Self::MifarePlusFirstAuthenticate)
            }
            (Some(0x0A), 0x43) => {
                Decode::decode(cursor).map(Self::MifarePlusFollowingAuthenticate)
            }
            (Some(0x0A), 0x44) => Decode::decode(cursor).map(Self::MifarePlusReadBlocks),
            (Some(0x0A), 0x45) => Decode::decode(cursor).map(Self::MifarePlusWriteBlock),
            (Some(0x0A), 0x4A) => {
                Decode::decode(cursor).map(Self::MifarePlusProximityCheck)
            }
            (Some(0x0A), 0x4B) => {
                Decode::decode(cursor).map(Self::MifarePlusVirtualCardSupport)
            }
            (Some(0x0A), 0x4C) => {
                Decode::decode(cursor).map(Self::MifarePlusVirtualCardSupportLast)
            }
            (Some(0x0A), 0x4D) => {
                Decode::decode(cursor).map(Self::MifarePlusSelectVirtualCard)
            }
            (Some(0x0A), 0x4E) => {
                Decode::decode(cursor).map(Self::MifarePlusDeselectVirtualCard)
            }
            (Some(0x00), 0xE5) => Decode::decode(cursor).map(Self::PollingAutoReadUid),
            (Some(0x00), 0xE6) => {
                Decode::decode(cursor).map(Self::PollingStartContinuous)
            }
            (Some(0x00), 0xE7) => Decode::decode(cursor).map(Self::PollingStopContinuous),
            (Some(0x00), 0xE8) => Decode::decode(cursor).map(Self::PollingSetDelay),
            (Some(0x00), 0xE9) => Decode::decode(cursor).map(Self::PollingGetDelay),
            _ => Ok(Self::Unknown(Unknown::decode(id, cursor))),
        }
    }
}

impl Encode for AnyResponse<'_> {
    fn encode(&self, writer: &mut Writer<'_>) -> Result<(), EncodeError> {
        match self {
            Self::ConfigGetDeviceId(fields) => fields.encode(writer),
            Self::ConfigSetDeviceId(fields) => fields.encode(writer),
            Self::ConfigGetLastResponse(fields) => fields.encode(writer),
            Self::ConfigEcho(fields) => fields.encode(writer),
            Self::ConfigGetVersion(fields) => fields.encode(writer),
            Self::ConfigBeep(fields) => fields.encode(writer),
            Self::ConfigLed(fields) => fields.encode(writer),
            Self::ConfigBlink(fields) => fields.encode(writer),
            Self::ConfigGetKeypadMode(fields) => fields.encode(writer),
            Self::ConfigSetKeypadMode(fields) => fields.encode(writer),
            Self::ConfigGetKeypadCardType(fields) => fields.encode(writer),
            Self::ConfigSetKeypadCardType(fields) => fields.encode(writer),
            Self::ConfigGetKeypadScanTime(fields) => fields.encode(writer),
            Self::ConfigSetKeypadScanTime(fields) => fields.encode(writer),
            Self::ConfigGetKeypadSameCardTime(fields) => fields.encode(writer),
            Self::ConfigSetKeypadSameCardTime(fields) => fields.encode(writer),
            Self::ConfigGetKeypadKeyTime(fields) => fields.encode(writer),
            Self::ConfigSetKeypadKeyTime(fields) => fields.encode(writer),
            Self::ConfigGetKeypadSendType(fields) => fields.encode(writer),
            Self::ConfigSetKeypadSendType(fields) => fields.encode(writer),
            Self::ConfigResetChip(fields) => fields.encode(writer),
            Self::ConfigResetDevice(fields) => fields.encode(writer),
            Self::ConfigFieldOn(fields) => fields.encode(writer),
            Self::ConfigFieldOff(fields) => fields.encode(writer),
            Self::ConfigSetTimeout(fields) => fields.encode(writer),
            Self::FelicaConfigure(fields) => fields.encode(writer),
            Self::FelicaSetSpeed(fields) => fields.encode(writer),
            Self::FelicaGetSpeed(fields) => fields.encode(writer),
            Self::FelicaPoll(fields) => fields.encode(writer),
            Self::FelicaTransceive(fields) => fields.encode(writer),
            Self::Iso14443aConfigure(fields) => fields.encode(writer),
            Self::Iso14443aSetSpeed(fields) => fields.encode(writer),
            Self::Iso14443aGetSpeed(fields) => fields.encode(writer),
            Self::Iso14443aRequest(fields) => fields.encode(writer),
            Self::Iso14443aWakeUp(fields) => fields.encode(writer),
            Self::Iso14443aAnticollision(fields) => fields.encode(writer),
            Self::Iso14443aSelect(fields) => fields.encode(writer),
            Self::Iso14443aHalt(fields) => fields.encode(writer),
            Self::Iso14443aRats(fields) => fields.encode(writer),
            Self::Iso14443aPps(fields) => fields.encode(writer),
            Self::Iso14443aActivate(fields) => fields.encode(writer),
            Self::Iso14443aTransceive(fields) => fields.encode(writer),
            Self::Iso14443aTransceiveWithoutCrc(fields) => fields.encode(writer),
            Self::Iso14443bConfigure(fields) => fields.encode(writer),
            Self::Iso14443bSetSpeed(fields) => fields.encode(writer),
            Self::Iso14443bGetSpeed(fields) => fields.encode(writer),
            Self::Iso14443bRequest(fields) => fields.encode(writer),
            Self::Iso14443bWakeUp(fields) => fields.encode(writer),
            Self::Iso14443bAttrib(fields) => fields.encode(writer),
            Self::Iso14443bHalt(fields) => fields.encode(writer),
            Self::Iso14443bGetGuid(fields) => fields.encode(writer),
            Self::Iso14443bTransceive(fields) => fields.encode(writer),
            Self::Iso14443bTransceiveWithoutCrc(fields) => fields.encode(writer),
            Self::Iso15693Configure(fields) => fields.encode(writer),
            Self::Iso15693SetSpeed(fields) => fields.encode(writer),
            Self::Iso15693GetSpeed(fields) => fields.encode(writer),
            Self::Iso15693Inventory(fields) => fields.encode(writer),
            Self::Iso15693Inventory16Slots(fields) => fields.encode(writer),
            Self::Iso15693StayQuiet(fields) => fields.encode(writer),
            Self::Iso15693ReadBlock(fields) => fields.encode(writer),
            Self::Iso15693WriteBlock(fields) => fields.encode(writer),
            Self::Iso15693LockBlock(fields) => fields.encode(writer),
            Self::Iso15693ReadBlocks(fields) => fields.encode(writer),
            Self::Iso15693WriteBlocks(fields) => fields.encode(writer),
            Self::Iso15693Select(fields) => fields.encode(writer),
            Self::Iso15693ResetToReady(fields) => fields.encode(writer),
            Self::Iso15693WriteAfi(fields) => fields.encode(writer),
            Self::Iso15693LockAfi(fields) => fields.encode(writer),
            Self::Iso15693WriteDsfid(fields) => fields.encode(writer),
            Self::Iso15693LockDsfid(fields) => fields.encode(writer),
            Self::Iso15693GetSystemInformation(fields) => fields.encode(writer),
            Self::Iso15693GetBlockSecurity(fields) => fields.encode(writer),
            Self::Iso15693Transceive(fields) => fields.encode(writer),
            Self::Iso15693TransceiveWithoutCrc(fields) => fields.encode(writer),
            Self::Iso15693NextSlot(fields) => fields.encode(writer),
            Self::MifareLoadKey(fields) => fields.encode(writer),
            Self::MifareLoadStoredKey(fields) => fields.encode(writer),
            Self::MifareAuthenticate(fields) => fields.encode(writer),
            Self::MifareReadBlock(fields) => fields.encode(writer),
            Self::MifareWriteBlock(fields) => fields.encode(writer),
            Self::MifareIncrement(fields) => fields.encode(writer),
            Self::MifareDecrement(fields) => fields.encode(writer),
            Self::MifareRestore(fields) => fields.encode(writer),
            Self::MifareTransfer(fields) => fields.encode(writer),
            Self::MifareOpen(fields) => fields.encode(writer),
            Self::MifareOpenAndRead(fields) => fields.encode(writer),
            Self::MifareOpenAndWrite(fields) => fields.encode(writer),
            Self::MifareIncrementAndTransfer(fields) => fields.encode(writer),
            Self::MifareDecrementAndTransfer(fields) => fields.encode(writer),
            Self::MifareRestoreAndTransfer(fields) => fields.encode(writer),
            Self::MifarePlusWritePerso(fields) => fields.encode(writer),
            Self::MifarePlusCommitPerso(fields) => fields.encode(writer),
            Self::MifarePlusFirstAuthenticate(fields) => fields.encode(writer),
            Self::MifarePlusFollowingAuthenticate(fields) => fields.encode(writer),
            Self::MifarePlusReadBlocks(fields) => fields.encode(writer),
            Self::MifarePlusWriteBlock(fields) => fields.encode(writer),
            Self::MifarePlusProximityCheck(fields) => fields.encode(writer),
            Self::MifarePlusVirtualCardSupport(fields) => fields.encode(writer),
            Self::MifarePlusVirtualCardSupportLast(fields) => fields.encode(writer),
            Self::MifarePlusSelectVirtualCard(fields) => fields.encode(writer),
            Self::MifarePlusDeselectVirtualCard(fields) => fields.encode(writer),
            Self::PollingAutoReadUid(fields) => fields.encode(writer),
            Self::PollingStartContinuous(fields) => fields.encode(writer),
            Self::PollingStopContinuous(fields) => fields.encode(writer),
            Self::PollingSetDelay(fields) => fields.encode(writer),
            Self::PollingGetDelay(fields) => fields.encode(writer),
            Self::Unknown(unknown) => unknown.encode(writer),
        }
    }
}

impl From<config::GetDeviceIdResponse> for AnyResponse<'_> {
    fn from(fields: config::GetDeviceIdResponse) -> Self {
        Self::ConfigGetDeviceId(fields)
    }
}

impl From<config::SetDeviceIdResponse> for AnyResponse<'_> {
    fn from(fields: config::SetDeviceIdResponse) -> Self {
        Self::ConfigSetDeviceId(fields)
    }
}

impl<'a> From<config::GetLastResponseResponse<'a>> for AnyResponse<'a> {
    fn from(fields: config::GetLastResponseResponse<'a>) -> Self {
        Self::ConfigGetLastResponse(fields)
    }
}

impl<'a> From<config::EchoResponse<'a>> for AnyResponse<'a> {
    fn from(fields: config::EchoResponse<'a>) -> Self {
        Self::ConfigEcho(fields)
    }
}

impl From<config::GetVersionResponse> for AnyResponse<'_> {
    fn from(fields: config::GetVersionResponse) -> Self {
        Self::ConfigGetVersion(fields)
    }
}

impl From<config::BeepResponse> for AnyResponse<'_> {
    fn from(fields: config::BeepResponse) -> Self {
        Self::ConfigBeep(fields)
    }
}

impl From<config::LedResponse> for AnyResponse<'_> {
    fn from(fields: config::LedResponse) -> Self {
        Self::ConfigLed(fields)
    }
}

impl From<config::BlinkResponse> for AnyResponse<'_> {
    fn from(fields: config::BlinkResponse) -> Self {
        Self::ConfigBlink(fields)
    }
}

impl From<config::GetKeypadModeResponse> for AnyResponse<'_> {
    fn from(fields: config::GetKeypadModeResponse) -> Self {
        Self::ConfigGetKeypadMode(fields)
    }
}

impl From<config::SetKeypadModeResponse> for AnyResponse<'_> {
    fn from(fields: config::SetKeypadModeResponse) -> Self {
        Self::ConfigSetKeypadMode(fields)
    }
}

impl From<config::GetKeypadCardTypeResponse> for AnyResponse<'_> {
    fn from(fields: config::GetKeypadCardTypeResponse) -> Self {
        Self::ConfigGetKeypadCardType(fields)
    }
}

impl From<config::SetKeypadCardTypeResponse> for AnyResponse<'_> {
    fn from(fields: config::SetKeypadCardTypeResponse) -> Self {
        Self::ConfigSetKeypadCardType(fields)
    }
}

impl From<config::GetKeypadScanTimeResponse> for AnyResponse<'_> {
    fn from(fields: config::GetKeypadScanTimeResponse) -> Self {
        Self::ConfigGetKeypadScanTime(fields)
    }
}

impl From<config::SetKeypadScanTimeResponse> for AnyResponse<'_> {
    fn from(fields: config::SetKeypadScanTimeResponse) -> Self {
        Self::ConfigSetKeypadScanTime(fields)
    }
}

impl From<config::GetKeypadSameCardTimeResponse> for AnyResponse<'_> {
    fn from(fields: config::GetKeypadSameCardTimeResponse) -> Self {
        Self::ConfigGetKeypadSameCardTime(fields)
    }
}

impl From<config::SetKeypadSameCardTimeResponse> for AnyResponse<'_> {
    fn from(fields: config::SetKeypadSameCardTimeResponse) -> Self {
        Self::ConfigSetKeypadSameCardTime(fields)
    }
}

impl From<config::GetKeypadKeyTimeResponse> for AnyResponse<'_> {
    fn from(fields: config::GetKeypadKeyTimeResponse) -> Self {
        Self::ConfigGetKeypadKeyTime(fields)
    }
}

impl From<config::SetKeypadKeyTimeResponse> for AnyResponse<'_> {
    fn from(fields: config::SetKeypadKeyTimeResponse) -> Self {
        Self::ConfigSetKeypadKeyTime(fields)
    }
}

impl From<config::GetKeypadSendTypeResponse> for AnyResponse<'_> {
    fn from(fields: config::GetKeypadSendTypeResponse) -> Self {
        Self::ConfigGetKeypadSendType(fields)
    }
}

impl From<config::SetKeypadSendTypeResponse> for AnyResponse<'_> {
    fn from(fields: config::SetKeypadSendTypeResponse) -> Self {
        Self::ConfigSetKeypadSendType(fields)
    }
}

impl From<config::ResetChipResponse> for AnyResponse<'_> {
    fn from(fields: config::ResetChipResponse) -> Self {
        Self::ConfigResetChip(fields)
    }
}

impl From<config::ResetDeviceResponse> for AnyResponse<'_> {
    fn from(fields: config::ResetDeviceResponse) -> Self {
        Self::ConfigResetDevice(fields)
    }
}

impl From<config::FieldOnResponse> for AnyResponse<'_> {
    fn from(fields: config::FieldOnResponse) -> Self {
        Self::ConfigFieldOn(fields)
    }
}

impl From<config::FieldOffResponse> for AnyResponse<'_> {
    fn from(fields: config::FieldOffResponse) -> Self {
        Self::ConfigFieldOff(fields)
    }
}

impl From<config::SetTimeoutResponse> for AnyResponse<'_> {
    fn from(fields: config::SetTimeoutResponse) -> Self {
        Self::ConfigSetTimeout(fields)
    }
}

impl From<felica::ConfigureResponse> for AnyResponse<'_> {
    fn from(fields: felica::ConfigureResponse) -> Self {
        Self::FelicaConfigure(fields)
    }
}

impl From<felica::SetSpeedResponse> for AnyResponse<'_> {
    fn from(fields: felica::SetSpeedResponse) -> Self {
        Self::FelicaSetSpeed(fields)
    }
}

impl From<felica::GetSpeedResponse> for AnyResponse<'_> {
    fn from(fields: felica::GetSpeedResponse) -> Self {
        Self::FelicaGetSpeed(fields)
    }
}

impl<'a> From<felica::PollResponse<'a>> for AnyResponse<'a> {
    fn from(fields: felica::PollResponse<'a>) -> Self {
        Self::FelicaPoll(fields)
    }
}

impl<'a> From<felica::TransceiveResponse<'a>> for AnyResponse<'a> {
    fn from(fields: felica::TransceiveResponse<'a>) -> Self {
        Self::FelicaTransceive(fields)
    }
}

impl From<iso14443a::ConfigureResponse> for AnyResponse<'_> {
    fn from(fields: iso14443a::ConfigureResponse) -> Self {
        Self::Iso14443aConfigure(fields)
    }
}

impl From<iso14443a::SetSpeedResponse> for AnyResponse<'_> {
    fn from(fields: iso14443a::SetSpeedResponse) -> Self {
        Self::Iso14443aSetSpeed(fields)
    }
}

impl From<iso14443a::GetSpeedResponse> for AnyResponse<'_> {
    fn from(fields: iso14443a::GetSpeedResponse) -> Self {
        Self::Iso14443aGetSpeed(fields)
    }
}

impl From<iso14443a::RequestResponse> for AnyResponse<'_> {
    fn from(fields: iso14443a::RequestResponse) -> Self {
        Self::Iso14443aRequest(fields)
    }
}

impl From<iso14443a::WakeUpResponse> for AnyResponse<'_> {
    fn from(fields: iso14443a::WakeUpResponse) -> Self {
        Self::Iso14443aWakeUp(fields)
    }
}

impl From<iso14443a::AnticollisionResponse> for AnyResponse<'_> {
    fn from(fields: iso14443a::AnticollisionResponse) -> Self {
        Self::Iso14443aAnticollision(fields)
    }
}

impl From<iso14443a::SelectResponse> for AnyResponse<'_> {
    fn from(fields: iso14443a::SelectResponse) -> Self {
        Self::Iso14443aSelect(fields)
    }
}

impl From<iso14443a::HaltResponse> for AnyResponse<'_> {
    fn from(fields: iso14443a::HaltResponse) -> Self {
        Self::Iso14443aHalt(fields)
    }
}

impl<'a> From<iso14443a::RatsResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso14443a::RatsResponse<'a>) -> Self {
        Self::Iso14443aRats(fields)
    }
}

impl<'a> From<iso14443a::PpsResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso14443a::PpsResponse<'a>) -> Self {
        Self::Iso14443aPps(fields)
    }
}

impl From<iso14443a::ActivateResponse> for AnyResponse<'_> {
    fn from(fields: iso14443a::ActivateResponse) -> Self {
        Self::Iso14443aActivate(fields)
    }
}

impl<'a> From<iso14443a::TransceiveResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso14443a::TransceiveResponse<'a>) -> Self {
        Self::Iso14443aTransceive(fields)
    }
}

impl<'a> From<iso14443a::TransceiveWithoutCrcResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso14443a::TransceiveWithoutCrcResponse<'a>) -> Self {
        Self::Iso14443aTransceiveWithoutCrc(fields)
    }
}

impl From<iso14443b::ConfigureResponse> for AnyResponse<'_> {
    fn from(fields: iso14443b::ConfigureResponse) -> Self {
        Self::Iso14443bConfigure(fields)
    }
}

impl From<iso14443b::SetSpeedResponse> for AnyResponse<'_> {
    fn from(fields: iso14443b::SetSpeedResponse) -> Self {
        Self::Iso14443bSetSpeed(fields)
    }
}

impl From<iso14443b::GetSpeedResponse> for AnyResponse<'_> {
    fn from(fields: iso14443b::GetSpeedResponse) -> Self {
        Self::Iso14443bGetSpeed(fields)
    }
}

impl From<iso14443b::RequestResponse> for AnyResponse<'_> {
    fn from(fields: iso14443b::RequestResponse) -> Self {
        Self::Iso14443bRequest(fields)
    }
}

impl From<iso14443b::WakeUpResponse> for AnyResponse<'_> {
    fn from(fields: iso14443b::WakeUpResponse) -> Self {
        Self::Iso14443bWakeUp(fields)
    }
}

impl<'a> From<iso14443b::AttribResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso14443b::AttribResponse<'a>) -> Self {
        Self::Iso14443bAttrib(fields)
    }
}

impl From<iso14443b::HaltResponse> for AnyResponse<'_> {
    fn from(fields: iso14443b::HaltResponse) -> Self {
        Self::Iso14443bHalt(fields)
    }
}

impl From<iso14443b::GetGuidResponse> for AnyResponse<'_> {
    fn from(fields: iso14443b::GetGuidResponse) -> Self {
        Self::Iso14443bGetGuid(fields)
    }
}

impl<'a> From<iso14443b::TransceiveResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso14443b::TransceiveResponse<'a>) -> Self {
        Self::Iso14443bTransceive(fields)
    }
}

impl<'a> From<iso14443b::TransceiveWithoutCrcResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso14443b::TransceiveWithoutCrcResponse<'a>) -> Self {
        Self::Iso14443bTransceiveWithoutCrc(fields)
    }
}

impl From<iso15693::ConfigureResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::ConfigureResponse) -> Self {
        Self::Iso15693Configure(fields)
    }
}

impl From<iso15693::SetSpeedResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::SetSpeedResponse) -> Self {
        Self::Iso15693SetSpeed(fields)
    }
}

impl From<iso15693::GetSpeedResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::GetSpeedResponse) -> Self {
        Self::Iso15693GetSpeed(fields)
    }
}

impl From<iso15693::InventoryResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::InventoryResponse) -> Self {
        Self::Iso15693Inventory(fields)
    }
}

impl<'a> From<iso15693::Inventory16SlotsResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso15693::Inventory16SlotsResponse<'a>) -> Self {
        Self::Iso15693Inventory16Slots(fields)
    }
}

impl From<iso15693::StayQuietResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::StayQuietResponse) -> Self {
        Self::Iso15693StayQuiet(fields)
    }
}

impl<'a> From<iso15693::ReadBlockResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso15693::ReadBlockResponse<'a>) -> Self {
        Self::Iso15693ReadBlock(fields)
    }
}

impl From<iso15693::WriteBlockResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::WriteBlockResponse) -> Self {
        Self::Iso15693WriteBlock(fields)
    }
}

impl From<iso15693::LockBlockResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::LockBlockResponse) -> Self {
        Self::Iso15693LockBlock(fields)
    }
}

impl<'a> From<iso15693::ReadBlocksResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso15693::ReadBlocksResponse<'a>) -> Self {
        Self::Iso15693ReadBlocks(fields)
    }
}

impl From<iso15693::WriteBlocksResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::WriteBlocksResponse) -> Self {
        Self::Iso15693WriteBlocks(fields)
    }
}

impl From<iso15693::SelectResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::SelectResponse) -> Self {
        Self::Iso15693Select(fields)
    }
}

impl From<iso15693::ResetToReadyResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::ResetToReadyResponse) -> Self {
        Self::Iso15693ResetToReady(fields)
    }
}

impl From<iso15693::WriteAfiResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::WriteAfiResponse) -> Self {
        Self::Iso15693WriteAfi(fields)
    }
}

impl From<iso15693::LockAfiResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::LockAfiResponse) -> Self {
        Self::Iso15693LockAfi(fields)
    }
}

impl From<iso15693::WriteDsfidResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::WriteDsfidResponse) -> Self {
        Self::Iso15693WriteDsfid(fields)
    }
}

impl From<iso15693::LockDsfidResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::LockDsfidResponse) -> Self {
        Self::Iso15693LockDsfid(fields)
    }
}

impl From<iso15693::GetSystemInformationResponse> for AnyResponse<'_> {
    fn from(fields: iso15693::GetSystemInformationResponse) -> Self {
        Self::Iso15693GetSystemInformation(fields)
    }
}

impl<'a> From<iso15693::GetBlockSecurityResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso15693::GetBlockSecurityResponse<'a>) -> Self {
        Self::Iso15693GetBlockSecurity(fields)
    }
}

impl<'a> From<iso15693::TransceiveResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso15693::TransceiveResponse<'a>) -> Self {
        Self::Iso15693Transceive(fields)
    }
}

impl<'a> From<iso15693::TransceiveWithoutCrcResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso15693::TransceiveWithoutCrcResponse<'a>) -> Self {
        Self::Iso15693TransceiveWithoutCrc(fields)
    }
}

impl<'a> From<iso15693::NextSlotResponse<'a>> for AnyResponse<'a> {
    fn from(fields: iso15693::NextSlotResponse<'a>) -> Self {
        Self::Iso15693NextSlot(fields)
    }
}

impl From<mifare::LoadKeyResponse> for AnyResponse<'_> {
    fn from(fields: mifare::LoadKeyResponse) -> Self {
        Self::MifareLoadKey(fields)
    }
}

impl From<mifare::LoadStoredKeyResponse> for AnyResponse<'_> {
    fn from(fields: mifare::LoadStoredKeyResponse) -> Self {
        Self::MifareLoadStoredKey(fields)
    }
}

impl From<mifare::AuthenticateResponse> for AnyResponse<'_> {
    fn from(fields: mifare::AuthenticateResponse) -> Self {
        Self::MifareAuthenticate(fields)
    }
}

impl From<mifare::ReadBlockResponse> for AnyResponse<'_> {
    fn from(fields: mifare::ReadBlockResponse) -> Self {
        Self::MifareReadBlock(fields)
    }
}

impl From<mifare::WriteBlockResponse> for AnyResponse<'_> {
    fn from(fields: mifare::WriteBlockResponse) -> Self {
        Self::MifareWriteBlock(fields)
    }
}

impl From<mifare::IncrementResponse> for AnyResponse<'_> {
    fn from(fields: mifare::IncrementResponse) -> Self {
        Self::MifareIncrement(fields)
    }
}

impl From<mifare::DecrementResponse> for AnyResponse<'_> {
    fn from(fields: mifare::DecrementResponse) -> Self {
        Self::MifareDecrement(fields)
    }
}

impl From<mifare::RestoreResponse> for AnyResponse<'_> {
    fn from(fields: mifare::RestoreResponse) -> Self {
        Self::MifareRestore(fields)
    }
}

impl From<mifare::TransferResponse> for AnyResponse<'_> {
    fn from(fields: mifare::TransferResponse) -> Self {
        Self::MifareTransfer(fields)
    }
}

impl From<mifare::OpenResponse> for AnyResponse<'_> {
    fn from(fields: mifare::OpenResponse) -> Self {
        Self::MifareOpen(fields)
    }
}

impl From<mifare::OpenAndReadResponse> for AnyResponse<'_> {
    fn from(fields: mifare::OpenAndReadResponse) -> Self {
        Self::MifareOpenAndRead(fields)
    }
}

impl From<mifare::OpenAndWriteResponse> for AnyResponse<'_> {
    fn from(fields: mifare::OpenAndWriteResponse) -> Self {
        Self::MifareOpenAndWrite(fields)
    }
}

impl From<mifare::IncrementAndTransferResponse> for AnyResponse<'_> {
    fn from(fields: mifare::IncrementAndTransferResponse) -> Self {
        Self::MifareIncrementAndTransfer(fields)
    }
}

impl From<mifare::DecrementAndTransferResponse> for AnyResponse<'_> {
    fn from(fields: mifare::DecrementAndTransferResponse) -> Self {
        Self::MifareDecrementAndTransfer(fields)
    }
}

impl From<mifare::RestoreAndTransferResponse> for AnyResponse<'_> {
    fn from(fields: mifare::RestoreAndTransferResponse) -> Self {
        Self::MifareRestoreAndTransfer(fields)
    }
}

impl From<mifare_plus::WritePersoResponse> for AnyResponse<'_> {
    fn from(fields: mifare_plus::WritePersoResponse) -> Self {
        Self::MifarePlusWritePerso(fields)
    }
}

impl From<mifare_plus::CommitPersoResponse> for AnyResponse<'_> {
    fn from(fields: mifare_plus::CommitPersoResponse) -> Self {
        Self::MifarePlusCommitPerso(fields)
    }
}

impl From<mifare_plus::FirstAuthenticateResponse> for AnyResponse<'_> {
    fn from(fields: mifare_plus::FirstAuthenticateResponse) -> Self {
        Self::MifarePlusFirstAuthenticate(fields)
    }
}

impl From<mifare_plus::FollowingAuthenticateResponse> for AnyResponse<'_> {
    fn from(fields: mifare_plus::FollowingAuthenticateResponse) -> Self {
        Self::MifarePlusFollowingAuthenticate(fields)
    }
}

impl<'a> From<mifare_plus::ReadBlocksResponse<'a>> for AnyResponse<'a> {
    fn from(fields: mifare_plus::ReadBlocksResponse<'a>) -> Self {
        Self::MifarePlusReadBlocks(fields)
    }
}

impl From<mifare_plus::WriteBlockResponse> for AnyResponse<'_> {
    fn from(fields: mifare_plus::WriteBlockResponse) -> Self {
        Self::MifarePlusWriteBlock(fields)
    }
}

impl From<mifare_plus::ProximityCheckResponse> for AnyResponse<'_> {
    fn from(fields: mifare_plus::ProximityCheckResponse) -> Self {
        Self::MifarePlusProximityCheck(fields)
    }
}

impl From<mifare_plus::VirtualCardSupportResponse> for AnyResponse<'_> {
    fn from(fields: mifare_plus::VirtualCardSupportResponse) -> Self {
        Self::MifarePlusVirtualCardSupport(fields)
    }
}

impl From<mifare_plus::VirtualCardSupportLastResponse> for AnyResponse<'_> {
    fn from(fields: mifare_plus::VirtualCardSupportLastResponse) -> Self {
        Self::MifarePlusVirtualCardSupportLast(fields)
    }
}

impl From<mifare_plus::SelectVirtualCardResponse> for AnyResponse<'_> {
    fn from(fields: mifare_plus::SelectVirtualCardResponse) -> Self {
        Self::MifarePlusSelectVirtualCard(fields)
    }
}

impl From<mifare_plus::DeselectVirtualCardResponse> for AnyResponse<'_> {
    fn from(fields: mifare_plus::DeselectVirtualCardResponse) -> Self {
        Self::MifarePlusDeselectVirtualCard(fields)
    }
}

impl<'a> From<polling::AutoReadUidResponse<'a>> for AnyResponse<'a> {
    fn from(fields: polling::AutoReadUidResponse<'a>) -> Self {
        Self::PollingAutoReadUid(fields)
    }
}

impl From<polling::StartContinuousResponse> for AnyResponse<'_> {
    fn from(fields: polling::StartContinuousResponse) -> Self {
        Self::PollingStartContinuous(fields)
    }
}

impl From<polling::StopContinuousResponse> for AnyResponse<'_> {
    fn from(fields: polling::StopContinuousResponse) -> Self {
        Self::PollingStopContinuous(fields)
    }
}

impl From<polling::SetDelayResponse> for AnyResponse<'_> {
    fn from(fields: polling::SetDelayResponse) -> Self {
        Self::PollingSetDelay(fields)
    }
}

impl From<polling::GetDelayResponse> for AnyResponse<'_> {
    fn from(fields: polling::GetDelayResponse) -> Self {
        Self::PollingGetDelay(fields)
    }
}

impl<'a> From<Unknown<'a>> for AnyResponse<'a> {
    fn from(unknown: Unknown<'a>) -> Self {
        Self::Unknown(unknown)
    }
}

serde_any!(AnyResponse {
    ConfigGetDeviceId = (Some(0x00), 0x00),
    ConfigSetDeviceId = (Some(0x00), 0x01),
    ConfigGetLastResponse = (Some(0x00), 0x02),
    ConfigEcho = (Some(0x00), 0x03),
    ConfigGetVersion = (Some(0x00), 0x04),
    ConfigBeep = (Some(0x00), 0x05),
    ConfigLed = (Some(0x00), 0x06),
    ConfigBlink = (Some(0x00), 0x07),
    ConfigGetKeypadMode = (Some(0x00), 0x10),
    ConfigSetKeypadMode = (Some(0x00), 0x11),
    ConfigGetKeypadCardType = (Some(0x00), 0x12),
    ConfigSetKeypadCardType = (Some(0x00), 0x13),
    ConfigGetKeypadScanTime = (Some(0x00), 0x14),
    ConfigSetKeypadScanTime = (Some(0x00), 0x15),
    ConfigGetKeypadSameCardTime = (Some(0x00), 0x16),
    ConfigSetKeypadSameCardTime = (Some(0x00), 0x17),
    ConfigGetKeypadKeyTime = (Some(0x00), 0x18),
    ConfigSetKeypadKeyTime = (Some(0x00), 0x19),
    ConfigGetKeypadSendType = (Some(0x00), 0x1A),
    ConfigSetKeypadSendType = (Some(0x00), 0x1B),
    ConfigResetChip = (Some(0x00), 0x20),
    ConfigResetDevice = (Some(0x00), 0x21),
    ConfigFieldOn = (Some(0x00), 0x30),
    ConfigFieldOff = (Some(0x00), 0x31),
    ConfigSetTimeout = (Some(0x00), 0x42),
    FelicaConfigure = (Some(0x0C), 0x00),
    FelicaSetSpeed = (Some(0x0C), 0x01),
    FelicaGetSpeed = (Some(0x0C), 0x02),
    FelicaPoll = (Some(0x0C), 0x10),
    FelicaTransceive = (Some(0x0C), 0xC0),
    Iso14443aConfigure = (Some(0x0A), 0x00),
    Iso14443aSetSpeed = (Some(0x0A), 0x01),
    Iso14443aGetSpeed = (Some(0x0A), 0x02),
    Iso14443aRequest = (Some(0x0A), 0x10),
    Iso14443aWakeUp = (Some(0x0A), 0x11),
    Iso14443aAnticollision = (Some(0x0A), 0x12),
    Iso14443aSelect = (Some(0x0A), 0x13),
    Iso14443aHalt = (Some(0x0A), 0x14),
    Iso14443aRats = (Some(0x0A), 0x15),
    Iso14443aPps = (Some(0x0A), 0x16),
    Iso14443aActivate = (Some(0x0A), 0xB0),
    Iso14443aTransceive = (Some(0x0A), 0xC0),
    Iso14443aTransceiveWithoutCrc = (Some(0x0A), 0xC1),
    Iso14443bConfigure = (Some(0x0B), 0x00),
    Iso14443bSetSpeed = (Some(0x0B), 0x01),
    Iso14443bGetSpeed = (Some(0x0B), 0x02),
    Iso14443bRequest = (Some(0x0B), 0x10),
    Iso14443bWakeUp = (Some(0x0B), 0x11),
    Iso14443bAttrib = (Some(0x0B), 0x12),
    Iso14443bHalt = (Some(0x0B), 0x13),
    Iso14443bGetGuid = (Some(0x0B), 0x14),
    Iso14443bTransceive = (Some(0x0B), 0xC0),
    Iso14443bTransceiveWithoutCrc = (Some(0x0B), 0xC1),
    Iso15693Configure = (Some(0x0D), 0x00),
    Iso15693SetSpeed = (Some(0x0D), 0x01),
    Iso15693GetSpeed = (Some(0x0D), 0x02),
    Iso15693Inventory = (Some(0x0D), 0x10),
    Iso15693Inventory16Slots = (Some(0x0D), 0x11),
    Iso15693StayQuiet = (Some(0x0D), 0x12),
    Iso15693ReadBlock = (Some(0x0D), 0x13),
    Iso15693WriteBlock = (Some(0x0D), 0x14),
    Iso15693LockBlock = (Some(0x0D), 0x15),
    Iso15693ReadBlocks = (Some(0x0D), 0x16),
    Iso15693WriteBlocks = (Some(0x0D), 0x17),
    Iso15693Select = (Some(0x0D), 0x18),
    Iso15693ResetToReady = (Some(0x0D), 0x19),
    Iso15693WriteAfi = (Some(0x0D), 0x1A),
    Iso15693LockAfi = (Some(0x0D), 0x1B),
    Iso15693WriteDsfid = (Some(0x0D), 0x1C),
    Iso15693LockDsfid = (Some(0x0D), 0x1D),
    Iso15693GetSystemInformation = (Some(0x0D), 0x1E),
    Iso15693GetBlockSecurity = (Some(0x0D), 0x1F),
    Iso15693Transceive = (Some(0x0D), 0xC0),
    Iso15693TransceiveWithoutCrc = (Some(0x0D), 0xC1),
    Iso15693NextSlot = (Some(0x0D), 0xC2),
    MifareLoadKey = (Some(0x0A), 0x30),
    MifareLoadStoredKey = (Some(0x0A), 0x31),
    MifareAuthenticate = (Some(0x0A), 0x32),
    MifareReadBlock = (Some(0x0A), 0x33),
    MifareWriteBlock = (Some(0x0A), 0x34),
    MifareIncrement = (Some(0x0A), 0x35),
    MifareDecrement = (Some(0x0A), 0x36),
    MifareRestore = (Some(0x0A), 0x37),
    MifareTransfer = (Some(0x0A), 0x38),
    MifareOpen = (Some(0x0A), 0xA0),
    MifareOpenAndRead = (Some(0x0A), 0xA1),
    MifareOpenAndWrite = (Some(0x0A), 0xA2),
    MifareIncrementAndTransfer = (Some(0x0A), 0xA3),
    MifareDecrementAndTransfer = (Some(0x0A), 0xA4),
    MifareRestoreAndTransfer = (Some(0x0A), 0xA5),
    MifarePlusWritePerso = (Some(0x0A), 0x40),
    MifarePlusCommitPerso = (Some(0x0A), 0x41),
    MifarePlusFirstAuthenticate = (Some(0x0A), 0x42),
    MifarePlusFollowingAuthenticate = (Some(0x0A), 0x43),
    MifarePlusReadBlocks = (Some(0x0A), 0x44),
    MifarePlusWriteBlock = (Some(0x0A), 0x45),
    MifarePlusProximityCheck = (Some(0x0A), 0x4A),
    MifarePlusVirtualCardSupport = (Some(0x0A), 0x4B),
    MifarePlusVirtualCardSupportLast = (Some(0x0A), 0x4C),
    MifarePlusSelectVirtualCard = (Some(0x0A), 0x4D),
    MifarePlusDeselectVirtualCard = (Some(0x0A), 0x4E),
    PollingAutoReadUid = (Some(0x00), 0xE5),
    PollingStartContinuous = (Some(0x00), 0xE6),
    PollingStopContinuous = (Some(0x00), 0xE7),
    PollingSetDelay = (Some(0x00), 0xE8),
    PollingGetDelay = (Some(0x00), 0xE9),
});
