//! Checksums of each kind, as a spec names them and as their definitions work them out.

#[derive(Clone, Copy)]
pub(super) struct Checksum {
    pub keys: &'static str,
    work_out: fn(&[u8]) -> Vec<u8>,
}

const ALL: [Checksum; 10] = [
    Checksum {
        keys: "kind = 'crc', name = 'CRC-16/XMODEM', type = 'u16be'",
        work_out: |bytes| highest_bit_first(bytes, 16, 0x1021, 0).to_be_bytes().into(),
    },
    Checksum { keys: "kind = 'xor'", work_out: |bytes| vec![bytes.iter().fold(0, |all, byte| all ^ byte)] },
    Checksum {
        keys: "kind = 'crc', name = 'crc-8/maxim-dow'",
        work_out: |bytes| vec![lowest_bit_first(bytes, 0x8C, 0) as u8],
    },
    Checksum { keys: "kind = 'negated_sum'", work_out: |bytes| vec![((256 - sum(bytes) % 256) % 256) as u8] },
    Checksum {
        keys: "kind = 'crc', type = 'u8', poly = 0x1D, init = 0xC7, xor_out = 0x55",
        work_out: |bytes| vec![highest_bit_first(bytes, 8, 0x1D, 0xC7) as u8 ^ 0x55],
    },
    Checksum { keys: "kind = 'sum'", work_out: |bytes| vec![(sum(bytes) % 256) as u8] },
    // The CRC_A of ISO 14443, complemented. Its first value is 6363 when it is written lowest bit first.
    Checksum {
        keys: "kind = 'crc', type = 'u16le', poly = 0x1021, init = 0xC6C6, reflected = true, complement = true",
        work_out: |bytes| (!lowest_bit_first(bytes, 0x8408, 0x6363)).to_le_bytes().into(),
    },
    Checksum { keys: "kind = 'sum', type = 'u16be'", work_out: |bytes| (sum(bytes) as u16).to_be_bytes().into() },
    Checksum { keys: "kind = 'sum', complement = true", work_out: |bytes| vec![255 - (sum(bytes) % 256) as u8] },
    Checksum {
        keys: "kind = 'crc', name = 'CRC-16/MODBUS', type = 'u16le'",
        work_out: |bytes| lowest_bit_first(bytes, 0xA001, 0xFFFF).to_le_bytes().into(),
    },
];

impl Checksum {
    pub(super) fn pick(turn: usize) -> Self {
        ALL[turn % ALL.len()]
    }

    pub(super) fn of(&self, bytes: &[u8]) -> Vec<u8> {
        (self.work_out)(bytes)
    }
}

fn sum(bytes: &[u8]) -> u32 {
    bytes.iter().copied().map(u32::from).sum()
}

fn highest_bit_first(bytes: &[u8], width: u32, poly: u32, mut register: u32) -> u16 {
    for &byte in bytes {
        register ^= u32::from(byte) << (width - 8);
        for _ in 0..8 {
            register <<= 1;
            if register >> width != 0 {
                register ^= (1 << width) | poly;
            }
        }
    }
    register as u16
}

fn lowest_bit_first(bytes: &[u8], poly: u16, mut register: u16) -> u16 {
    for &byte in bytes {
        register ^= u16::from(byte);
        for _ in 0..8 {
            register = if register % 2 == 1 { (register >> 1) ^ poly } else { register >> 1 };
        }
    }
    register
}
