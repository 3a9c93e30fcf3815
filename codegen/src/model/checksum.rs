//! Checksums and CRCs. The generator works them out with the `crc` crate, and the runtime with code of its own, so each
//! example of a spec compares the two.

use super::Int;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Check {
    pub algorithm: Algorithm,
    /// Of one byte or two.
    pub int: Int,
    /// The bits of the result to flip.
    pub xor_out: u16,
    /// Whether it covers the bytes as they travel.
    pub after_coding: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Xor,
    Sum,
    NegatedSum,
    Crc { poly: u16, init: u16, reflected: bool },
}

/// A CRC with a name in Greg Cook's catalogue.
#[derive(Debug, Clone, Copy)]
pub(crate) struct NamedCrc {
    pub name: &'static str,
    /// In bytes.
    pub size: usize,
    pub algorithm: Algorithm,
    pub xor_out: u16,
}

macro_rules! catalogue {
    ($($name:literal = $constant:ident,)*) => {
        &[$(NamedCrc {
            name: $name,
            size: crc::$constant.width as usize / 8,
            algorithm: Algorithm::Crc {
                poly: crc::$constant.poly as u16,
                init: crc::$constant.init as u16,
                reflected: crc::$constant.refin,
            },
            xor_out: crc::$constant.xorout as u16,
        },)*]
    };
}

/// Every CRC of 8 or 16 bits by its name, and then the best known of their other names.
pub(crate) const NAMED_CRCS: &[NamedCrc] = catalogue! {
    "CRC-8/AUTOSAR" = CRC_8_AUTOSAR,
    "CRC-8/BLUETOOTH" = CRC_8_BLUETOOTH,
    "CRC-8/CDMA2000" = CRC_8_CDMA2000,
    "CRC-8/DARC" = CRC_8_DARC,
    "CRC-8/DVB-S2" = CRC_8_DVB_S2,
    "CRC-8/GSM-A" = CRC_8_GSM_A,
    "CRC-8/GSM-B" = CRC_8_GSM_B,
    "CRC-8/HITAG" = CRC_8_HITAG,
    "CRC-8/I-432-1" = CRC_8_I_432_1,
    "CRC-8/I-CODE" = CRC_8_I_CODE,
    "CRC-8/LTE" = CRC_8_LTE,
    "CRC-8/MAXIM-DOW" = CRC_8_MAXIM_DOW,
    "CRC-8/MIFARE-MAD" = CRC_8_MIFARE_MAD,
    "CRC-8/NRSC-5" = CRC_8_NRSC_5,
    "CRC-8/OPENSAFETY" = CRC_8_OPENSAFETY,
    "CRC-8/ROHC" = CRC_8_ROHC,
    "CRC-8/SAE-J1850" = CRC_8_SAE_J1850,
    "CRC-8/SMBUS" = CRC_8_SMBUS,
    "CRC-8/TECH-3250" = CRC_8_TECH_3250,
    "CRC-8/WCDMA" = CRC_8_WCDMA,
    "CRC-16/ARC" = CRC_16_ARC,
    "CRC-16/CDMA2000" = CRC_16_CDMA2000,
    "CRC-16/CMS" = CRC_16_CMS,
    "CRC-16/DDS-110" = CRC_16_DDS_110,
    "CRC-16/DECT-R" = CRC_16_DECT_R,
    "CRC-16/DECT-X" = CRC_16_DECT_X,
    "CRC-16/DNP" = CRC_16_DNP,
    "CRC-16/EN-13757" = CRC_16_EN_13757,
    "CRC-16/GENIBUS" = CRC_16_GENIBUS,
    "CRC-16/GSM" = CRC_16_GSM,
    "CRC-16/IBM-3740" = CRC_16_IBM_3740,
    "CRC-16/IBM-SDLC" = CRC_16_IBM_SDLC,
    "CRC-16/ISO-IEC-14443-3-A" = CRC_16_ISO_IEC_14443_3_A,
    "CRC-16/KERMIT" = CRC_16_KERMIT,
    "CRC-16/LJ1200" = CRC_16_LJ1200,
    "CRC-16/M17" = CRC_16_M17,
    "CRC-16/MAXIM-DOW" = CRC_16_MAXIM_DOW,
    "CRC-16/MCRF4XX" = CRC_16_MCRF4XX,
    "CRC-16/MODBUS" = CRC_16_MODBUS,
    "CRC-16/NRSC-5" = CRC_16_NRSC_5,
    "CRC-16/OPENSAFETY-A" = CRC_16_OPENSAFETY_A,
    "CRC-16/OPENSAFETY-B" = CRC_16_OPENSAFETY_B,
    "CRC-16/PROFIBUS" = CRC_16_PROFIBUS,
    "CRC-16/RIELLO" = CRC_16_RIELLO,
    "CRC-16/SPI-FUJITSU" = CRC_16_SPI_FUJITSU,
    "CRC-16/T10-DIF" = CRC_16_T10_DIF,
    "CRC-16/TELEDISK" = CRC_16_TELEDISK,
    "CRC-16/TMS37157" = CRC_16_TMS37157,
    "CRC-16/UMTS" = CRC_16_UMTS,
    "CRC-16/USB" = CRC_16_USB,
    "CRC-16/XMODEM" = CRC_16_XMODEM,
    "CRC-8/MAXIM" = CRC_8_MAXIM_DOW,
    "CRC-8/ITU" = CRC_8_I_432_1,
    "CRC-16/CCITT-FALSE" = CRC_16_IBM_3740,
    "CRC-16/AUG-CCITT" = CRC_16_SPI_FUJITSU,
    "CRC-16/X-25" = CRC_16_IBM_SDLC,
    "CRC-16/ISO-HDLC" = CRC_16_IBM_SDLC,
    "CRC-16/ISO-IEC-14443-3-B" = CRC_16_IBM_SDLC,
    "CRC-16/MAXIM" = CRC_16_MAXIM_DOW,
    "CRC-16/BUYPASS" = CRC_16_UMTS,
    "CRC-16/EPC" = CRC_16_GENIBUS,
    "CRC-A" = CRC_16_ISO_IEC_14443_3_A,
    "CRC-B" = CRC_16_IBM_SDLC,
};

impl Check {
    pub(crate) fn of(&self, bytes: &[u8]) -> u16 {
        let sum = || bytes.iter().fold(0_u16, |sum, &byte| sum.wrapping_add(byte.into()));
        let value = match self.algorithm {
            Algorithm::Xor => bytes.iter().fold(0, |total, byte| total ^ byte).into(),
            Algorithm::Sum => sum(),
            Algorithm::NegatedSum => sum().wrapping_neg(),
            Algorithm::Crc { poly, init, reflected } => {
                let width = 8 * self.int.size as u8;
                let refin = reflected;
                let refout = reflected;
                let algorithm = crc::Algorithm { width, poly, init, refin, refout, xorout: 0, check: 0, residue: 0 };
                crc::Crc::<u16, crc::NoTable>::new(kept(algorithm)).checksum(bytes)
            }
        };
        (value ^ self.xor_out) & self.int.max() as u16
    }

    /// Its name in the catalogue, if it has one.
    pub(crate) fn crc_name(&self) -> Option<&'static str> {
        let is_same = |named: &&NamedCrc| {
            named.algorithm == self.algorithm && named.size == self.int.size && named.xor_out == self.xor_out
        };
        NAMED_CRCS.iter().find(is_same).map(|named| named.name)
    }
}

/// The `crc` crate takes only algorithms that last for good. Each is kept once, however often it is asked for.
fn kept(algorithm: crc::Algorithm<u16>) -> &'static crc::Algorithm<u16> {
    static KEPT: std::sync::Mutex<Vec<&crc::Algorithm<u16>>> = std::sync::Mutex::new(Vec::new());
    let mut kept = KEPT.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
    if let Some(found) = kept.iter().find(|earlier| ***earlier == algorithm) {
        return found;
    }
    let algorithm = Box::leak(Box::new(algorithm));
    kept.push(algorithm);
    algorithm
}
