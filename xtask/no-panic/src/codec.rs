//! Frames, the splitter, and each command's decoders and encoders.

use core::hint::black_box;

use reader_proto::wire::codec::Decode;
use reader_proto::wire::{
    Command, CommandId, Envelope, Failure, Frame, RawReply, RawRequest, Reader, Request, Response, Splitter,
};

type AnySplitter<R> = Splitter<R, &'static mut [u8]>;

pub(crate) fn keep_reader<R: Reader>() {
    keep!(|bytes: &[u8]| Frame::<R>::parse(bytes));
    keep!(|bytes: &[u8], scratch: &mut [u8]| Frame::<R>::parse_in(bytes, scratch));
    keep!(|frame: Frame<'_, R>| (frame.request(), frame.reply()));
    keep!(|raw: RawRequest<'_, R>, out: &mut [u8]| (raw.decode_any(), raw.encode_frame(out)));
    keep!(|raw: RawReply<'_, R>, id: CommandId, out: &mut [u8]| (raw.decode_any(id), raw.encode_frame(out)));
    keep!(|raw: RawReply<'_, R>, asked: &'static Command| {
        (raw.command(Some(asked)), raw.decode_as(asked), raw.more_follow(asked), raw.decode_any_notice())
    });
    keep!(|to: Envelope<R>, request: &R::AnyRequest<'_>, out: &mut [u8]| to.encode_request(request, out));
    keep!(|to: Envelope<R>, response: &R::AnyResponse<'_>, out: &mut [u8]| to.encode_response(response, out));
    keep!(|to: Envelope<R>, failure: Failure<'_, R>, id: Option<CommandId>, out: &mut [u8]| {
        failure.encode_frame(id, to, out)
    });

    keep!(|splitter: &mut AnySplitter<R>, bytes: &[u8]| splitter.feed(bytes, |event| _ = black_box(event)));
    keep!(|splitter: &mut AnySplitter<R>, bytes: &[u8]| splitter.push(bytes));
    keep!(|splitter: &mut AnySplitter<R>| splitter.space());
    keep!(|splitter: &mut AnySplitter<R>, count: usize| splitter.filled(count));
    keep!(|splitter: &mut AnySplitter<R>| (splitter.idle(), splitter.give_up()));
    keep!(|splitter: &mut AnySplitter<R>| splitter.clear());
    keep!(|splitter: &mut AnySplitter<R>| splitter.next_event());
    keep!(|splitter: &AnySplitter<R>| (splitter.pending(), splitter.last_frame(), splitter.unfinished_reply()));
}

pub(crate) fn keep_command<T: Request + Decode<'static>>() {
    keep!(|raw: RawRequest<'static, T::Reader>| raw.decode::<T>());
    keep!(|raw: RawReply<'static, T::Reader>| raw.decode::<T::Response<'static>>());
    keep!(|request: &T, to: Envelope<T::Reader>, out: &mut [u8]| request.encode_frame(to, out));
    keep!(|response: &T::Response<'static>, to: Envelope<T::Reader>, out: &mut [u8]| response.encode_frame(to, out));
}
