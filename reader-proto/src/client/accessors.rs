//! The methods of both drivers that do no I/O.

macro_rules! accessors {
    () => {
        /// The same with these settings.
        #[must_use]
        pub fn with_settings(mut self, settings: Settings<R>) -> Self {
            self.machine.settings = settings;
            self
        }

        /// The settings. The address follows a command that changes it, unless every reader obeys it.
        pub fn settings(&self) -> &Settings<R> {
            &self.machine.settings
        }

        /// The settings, to change them.
        pub fn settings_mut(&mut self) -> &mut Settings<R> {
            &mut self.machine.settings
        }

        /// Turns to another reader on the bus, for this request and those after it.
        pub fn at(&mut self, address: u8) -> &mut Self {
            self.at_wide(address.into())
        }

        /// Like [`at`](Self::at), for an address of two bytes.
        pub fn at_wide(&mut self, address: u16) -> &mut Self {
            self.machine.settings.set_wide_address(address);
            self
        }

        /// Sets the next request's sequence number, which starts at 1.
        ///
        /// A program that runs often can start at a random one, so that a late reply to its last run is not taken.
        pub fn set_next_sequence(&mut self, sequence: u8) {
            self.machine.set_next_sequence(sequence);
        }

        /// Says that no reader owes a reply, which spares the probes on a new TCP connection.
        pub fn assume_in_step(&mut self) {
            self.machine.assume_in_step();
        }

        /// The frame that ended the last exchange, also if it was a refusal or did not decode.
        pub fn last_frame(&self) -> Option<Frame<'_, R>> {
            self.machine.last_frame()
        }

        /// The response that [`exchange`](Self::exchange) has checked.
        #[allow(dead_code, reason = "only card jobs need it")]
        pub(crate) fn response<Q: Request<Reader = R>>(&self) -> Option<Q::Response<'_>> {
            self.machine.response::<Q>()
        }

        /// Whether the last request went out more than once, so that its reply may be to any of the tries.
        #[cfg(any(feature = "dl990", feature = "rd220"))]
        pub(crate) fn was_resent(&self) -> bool {
            self.machine.was_resent()
        }

        /// Whether the start of a frame has come, and its rest not yet. Before you stop waiting for notices, give such a
        /// frame the `timeout`: by then it is whole, or given up, so that the notices behind it are found.
        pub fn is_amid_frame(&self) -> bool {
            self.machine.is_amid_frame()
        }

        /// The link.
        pub fn link(&self) -> &L {
            &self.link
        }

        /// The link, to change it.
        pub fn link_mut(&mut self) -> &mut L {
            &mut self.link
        }

        /// Gives the link back.
        pub fn into_link(self) -> L {
            self.link
        }
    };
}
