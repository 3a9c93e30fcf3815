//! A card that obeyed the first try refuses the second, and that refusal proves nothing.

use reader_proto::client::{Cause, Client, Error};
use reader_proto::dl990::mifare::GetUidRequest;
use reader_proto::dl990::{self, Dl990, RequestMode};
use reader_proto::rd220::{self, Rd220};
use reader_proto::sim::{Fate, Model, SimLink, Simulator};
use reader_proto::wire::Request;

const UID: [u8; 4] = [0xA6, 0xA1, 0x16, 0xCB];

struct Desk<R: Model> {
    simulator: Simulator<R>,
    client: Client<R, SimLink<R>>,
}

impl<R: Model> Desk<R> {
    fn with(card: &str) -> Self {
        let simulator = Simulator::new().with_card(format!("{card}:A6A116CB").parse().unwrap());
        Self { client: simulator.client(), simulator }
    }

    fn send(mut self, request: &impl Request<Reader = R>) -> Self {
        self.client.send(request).map(drop).unwrap();
        self
    }

    fn losing_the_first_reply<Q: Request<Reader = R>>(mut self, request: &Q) -> Result<(), Error<R>> {
        let first = self.simulator.request_count() + 1;
        self.simulator.before_request(move |_, it| if it.number() == first { Fate::LoseReply } else { Fate::Answer });
        self.client.send(request).map(drop)
    }

    #[track_caller]
    fn assert_in_doubt(self, request: &impl Request<Reader = R>) {
        let result = self.losing_the_first_reply(request);
        assert!(matches!(result, Err(Error::OutcomeUnknown(Cause::RefusedOnResend { .. }))), "{result:?}");
    }
}

#[test]
fn on_the_dl990() {
    use dl990::iso14443a::{AnticollisionRequest, RequestRequest, SelectRequest};

    let request = RequestRequest { mode: RequestMode::Idle };
    let select = SelectRequest { uid: UID.into() };
    Desk::with("classic-1k").assert_in_doubt(&request);
    Desk::with("classic-1k").send(&request).send(&AnticollisionRequest).assert_in_doubt(&select);
    Desk::with("classic-1k").assert_in_doubt(&GetUidRequest { mode: RequestMode::Idle, halt: true });

    let woken = Desk::with("type4b").send(&dl990::iso14443b::AnticollisionRequest);
    woken.assert_in_doubt(&dl990::iso14443b::AttribRequest { pupi: UID.into() });
}

#[test]
fn on_the_rd220() {
    use rd220::iso14443a::{ActivateRequest, RatsRequest, RequestRequest};

    Desk::<Rd220>::with("classic-1k").assert_in_doubt(&RequestRequest);
    Desk::with("type4").send(&ActivateRequest::default()).assert_in_doubt(&RatsRequest::default());
    let woken = Desk::with("type4b").send(&rd220::iso14443b::WakeUpRequest::default());
    woken.assert_in_doubt(&rd220::iso14443b::HaltRequest { pupi: UID.into() });
}

#[test]
fn a_request_that_finds_the_card_again_needs_no_doubt() {
    let find = GetUidRequest { mode: RequestMode::Idle, halt: false };
    Desk::with("classic-1k").losing_the_first_reply(&find).unwrap();
    Desk::with("classic-1k").losing_the_first_reply(&rd220::iso14443a::ActivateRequest::default()).unwrap();

    let refusal = Desk::with("type4b").losing_the_first_reply(&find).unwrap_err();
    assert_eq!(refusal.status(), Some(dl990::Status::NoCard));
}

#[test]
fn a_first_try_is_refused_for_certain() {
    let select = dl990::iso14443a::SelectRequest { uid: UID.into() };
    let refusal = Simulator::<Dl990>::new().client().send(&select).unwrap_err();
    assert_eq!(refusal.status(), Some(dl990::Status::NoCard));
}
