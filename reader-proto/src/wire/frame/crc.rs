//! CRCs of 8 and 16 bits, a bit at a time. That outruns any serial line, and takes no table in flash.
//!
//! The register always holds a polynomial with its highest term in bit 15. So a CRC-8 uses its upper byte, and a
//! reflected CRC reverses the bytes that go in and the value that comes out.

#[derive(Debug, Clone, Copy)]
pub(super) struct Crc {
    poly: u16,
    pub(super) init: u16,
    reflected: bool,
    is_one_byte: bool,
}

impl Crc {
    /// `poly` and `init` are as the catalogue of CRCs gives them.
    pub(super) const fn new(is_one_byte: bool, poly: u16, init: u16, reflected: bool) -> Self {
        let shift = if is_one_byte { 8 } else { 0 };
        Self { poly: poly << shift, init: init << shift, reflected, is_one_byte }
    }

    pub(super) fn step(self, register: u16, byte: u8) -> u16 {
        self.absorb(register, self.digit(register, byte))
    }

    pub(super) fn finish(self, register: u16) -> u16 {
        if self.reflected {
            register.reverse_bits()
        } else if self.is_one_byte {
            register >> 8
        } else {
            register
        }
    }

    /// The first half of a step: the byte, mixed with the top of the register.
    pub(super) fn digit(self, register: u16, byte: u8) -> u8 {
        (register >> 8) as u8 ^ self.in_register_order(byte)
    }

    /// The byte that gave this digit.
    pub(super) fn byte(self, register: u16, digit: u8) -> u8 {
        self.in_register_order((register >> 8) as u8 ^ digit)
    }

    /// The second half of a step. After two of these, nothing is left of the earlier register.
    pub(super) fn absorb(self, register: u16, digit: u8) -> u16 {
        let mut register = u16::from_be_bytes([digit, register as u8]);
        for _ in 0..8 {
            register = self.times_x(register);
        }
        register
    }

    /// The register after `count` zero bytes, in logarithmic time: each multiplies it by x⁸.
    pub(super) fn after_zeros(self, mut register: u16, mut count: usize) -> u16 {
        let one = if self.is_one_byte { 0x0100 } else { 0x0001 };
        let mut power = self.step(one, 0);
        while count > 0 {
            if count % 2 == 1 {
                register = self.multiply(register, power);
            }
            power = self.multiply(power, power);
            count /= 2;
        }
        register
    }

    fn multiply(self, left: u16, mut right: u16) -> u16 {
        let bits = if self.is_one_byte { 8 } else { 16 };
        let mut product = 0;
        for _ in 0..bits {
            product = self.times_x(product);
            if right & 0x8000 != 0 {
                product ^= left;
            }
            right <<= 1;
        }
        product
    }

    fn times_x(self, register: u16) -> u16 {
        if register & 0x8000 == 0 { register << 1 } else { (register << 1) ^ self.poly }
    }

    fn in_register_order(self, byte: u8) -> u8 {
        if self.reflected { byte.reverse_bits() } else { byte }
    }
}
