//! Telling a MIFARE Plus 2K at security level 1 from a Classic 1K.
//!
//! Both give the same SAK, and the Plus has twice the sectors. Only it answers RATS, though its SAK does not offer
//! that. Asking takes up to five exchanges, which only jobs on the whole memory spend.

use super::backend::{Backend, JobResult};
use super::job::Job;
use super::type_a::{self, ATTEMPTS};
use crate::card::iso_dep::terms::RATS;
use crate::card::{CardKind, Cause};

/// The SAK of both.
pub(super) const SHARED_SAK: u8 = 0x08;

const DESELECT: [u8; 1] = [0xC2];

/// How the historical bytes of a Plus S or X start. A Plus SE, which has the memory of a 1K, gives others.
const PLUS_SIGNATURE: [u8; 4] = [0xC1, 0x05, 0x2F, 0x2F];

impl<B: Backend> Job<'_, B> {
    /// Makes the job's card a Classic 2K if it is a Plus that passed for a 1K. A kind that the user named stays.
    pub(super) async fn look_for_plus_2k(&mut self) -> JobResult<()> {
        let may_be_one = self.card.kind == CardKind::Classic1K && self.card.sak == Some(SHARED_SAK);
        if may_be_one && !self.card.is_named && self.answers_as_a_plus().await? {
            self.card.kind = CardKind::Classic2K;
        }
        Ok(())
    }

    async fn answers_as_a_plus(&mut self) -> JobResult<bool> {
        let mut silences = 0;
        let mut losses = 0;
        // A Classic may say nothing, but so does a Plus that is out of reach for a moment.
        while silences < 2 {
            type_a::confirm(self.reader, &self.card).await?;
            match self.reader.transceive(&RATS).await {
                Ok(Some(nak)) if *nak == [0x00] || *nak == [0x04] => break,
                Ok(Some(ats)) if ats.len() > 1 => {
                    self.deselect().await?;
                    return Ok(ats.windows(PLUS_SIGNATURE.len()).any(|bytes| bytes == PLUS_SIGNATURE));
                }
                Ok(_) => silences += 1,
                Err(Cause::Link(_)) if losses < ATTEMPTS => {
                    losses += 1;
                    self.deselect().await?;
                }
                Err(cause) => return Err(cause),
            }
        }
        Ok(false)
    }

    /// After RATS, a card ignores every Classic command until it has heard this.
    async fn deselect(&mut self) -> JobResult<()> {
        for _ in 0..2 {
            match self.reader.transceive(&DESELECT).await {
                Ok(Some(answer)) if answer.starts_with(&DESELECT) => break,
                Ok(_) | Err(Cause::Link(_)) => {}
                Err(cause) => return Err(cause),
            }
        }
        Ok(())
    }
}
