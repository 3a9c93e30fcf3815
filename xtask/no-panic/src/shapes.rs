//! The kinds of frame that the DL990 and the RD220 do not have: the example readers', and in `shapes` the rest.

use reader_proto::client::{Dialect, VisitReader};

mod examples {
    include!(concat!(env!("OUT_DIR"), "/specs.rs"));
}

mod made_up {
    include!(concat!(env!("OUT_DIR"), "/shapes.rs"));
}

struct Keep;

impl VisitReader for Keep {
    fn visit<R: Dialect>(&mut self) {
        crate::codec::keep_reader::<R>();
        crate::client::keep_reader::<R>();
    }
}

pub(crate) fn keep_readers() {
    examples::visit_readers(&mut Keep);
    made_up::visit_readers(&mut Keep);
}
