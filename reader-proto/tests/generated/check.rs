// Generated from the specs by `cargo xtask regen`. Do not edit.

//! Compares frames and values in both directions.

use core::fmt;
use reader_proto::wire;
use reader_proto::wire::{EncodeError, Hex, Request, Response};
use reader_proto::wire::codec::Decode;

extern crate std;

pub(crate) struct Frames {
    decodes: std::vec::Vec<u8>,
    encodes: std::vec::Vec<u8>,
}

pub(crate) fn frame(hex: &str) -> Frames {
    let bytes: std::vec::Vec<u8> = Hex::parse(hex).map(Result::unwrap).collect();
    Frames {
        decodes: bytes.clone(),
        encodes: bytes,
    }
}

impl Frames {
    pub(crate) fn encodes_as(self, hex: &str) -> Self {
        Self {
            encodes: frame(hex).encodes,
            ..self
        }
    }

    #[track_caller]
    fn parse<R: wire::Reader>(&self) -> wire::Frame<'_, R> {
        wire::Frame::parse_in(&self.decodes, self.decodes.clone().leak()).unwrap()
    }

    #[track_caller]
    fn assert_encoded(
        &self,
        encode: impl FnOnce(&mut [u8]) -> Result<&[u8], EncodeError>,
    ) {
        let mut buffer = std::vec![0xEE; self.encodes.len()];
        assert_eq!(encode(&mut buffer).map(Hex), Ok(Hex(&self.encodes)));
    }
}

#[track_caller]
pub(crate) fn request<'a, T: Request + Decode<'a> + PartialEq + fmt::Debug>(
    frames: &'a Frames,
    value: T,
) {
    let raw = frames.parse().request().unwrap();
    assert_eq!(raw.decode::<T>().unwrap(), value);
    frames.assert_encoded(|buffer| value.encode_frame(raw.envelope, buffer));
    frames.assert_encoded(|buffer| {
        raw.envelope.encode_request(&raw.decode_any().unwrap(), buffer)
    });
}

#[track_caller]
pub(crate) fn response<'a, T: Response + Decode<'a> + PartialEq + fmt::Debug>(
    frames: &'a Frames,
    value: T,
) {
    let raw = frames.parse().reply().unwrap();
    assert_eq!(raw.decode::<T>().unwrap().unwrap(), value);
    let any = raw.decode_as(T::COMMAND).unwrap().unwrap();
    let is_usual = raw.status == <T::Reader as wire::Reader>::success(Some(T::COMMAND));
    if !is_usual && <T::Reader as wire::Reader>::is_success(Some(T::COMMAND), raw.status)
    {
        frames.assert_encoded(|buffer| {
            raw.envelope.encode_response_with_status(&any, raw.status, buffer)
        });
    } else {
        frames.assert_encoded(|buffer| value.encode_frame(raw.envelope, buffer));
        frames.assert_encoded(|buffer| raw.envelope.encode_response(&any, buffer));
    }
}

#[track_caller]
pub(crate) fn notice<'a, T: wire::Notice + Decode<'a> + PartialEq + fmt::Debug>(
    frames: &'a Frames,
    value: T,
) {
    let raw = frames.parse().reply().unwrap();
    assert_eq!(raw.decode_notice::<T>().unwrap(), value);
    frames.assert_encoded(|buffer| value.encode_frame(raw.envelope, buffer));
    frames.assert_encoded(|buffer| {
        raw.envelope.encode_response(&raw.decode_any_notice().unwrap(), buffer)
    });
}

#[track_caller]
pub(crate) fn failure<T: Response>(
    frames: &Frames,
    status: <T::Reader as wire::Reader>::Status,
    detail: Option<<T::Reader as wire::Reader>::Detail>,
    extra: &[u8],
) {
    let raw = frames.parse::<T::Reader>().reply().unwrap();
    let failure = raw.outcome(Some(T::COMMAND)).unwrap_err();
    assert_eq!((failure.status, failure.detail, failure.extra), (status, detail, extra));
    frames.assert_encoded(|buffer| {
        failure.encode_frame(Some(T::COMMAND.id), raw.envelope, buffer)
    });
}
